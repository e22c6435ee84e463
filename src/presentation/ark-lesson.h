/* The lesson that any instance gives: which chapters it has, and the pages of each. The window,
 * video and PDF all walk through it. */
#pragma once

#include "ark-explanation.h"
#include "ark-tank-chart.h"
#include "ark-trace.h"

typedef enum
{
  ARK_CHAPTER_TRIP,
  ARK_CHAPTER_DIRECT,
  ARK_CHAPTER_SEARCH,
  ARK_CHAPTER_FLIGHT, /* It has one page, whose time is kept by an ArkPlayback. */
  ARK_CHAPTER_TANK,
  ARK_N_CHAPTERS,
} ArkChapter;

#define ARK_ALL_CHAPTERS ((1U << ARK_N_CHAPTERS) - 1)

/* "trip", "direct" and so on, and NULL. */
extern const char *const ark_chapter_names[];

/* Reads "all", or names with commas between, as a bit for each chapter. */
gboolean ark_chapters_parse (const char *text, guint *chapters, GError **error);

/* It owns nothing. Whatever is NULL is still being worked out, and the pages that need it say so.
 */
typedef struct
{
  guint chapters; /* Those that were asked for. */
  const ArkFlight *flight;
  const ArkExplanation *explanation;
  const ArkTankChart *chart;
  const ArkTrace *const *traces; /* One for each kind of search. */
  ArkSearchKind search;          /* The one that is followed step by step. */
} ArkLesson;

typedef enum
{
  ARK_PAGE_WORKING,
  ARK_PAGE_AIRPORTS,
  ARK_PAGE_RULES,
  ARK_PAGE_QUESTION,
  ARK_PAGE_RUNS_DRY,
  ARK_PAGE_MEETS_CLOUD,
  ARK_PAGE_REACH,
  ARK_PAGE_SEARCH_STEP,
  ARK_PAGE_DIJKSTRA, /* What plain Dijkstra makes of it. */
  ARK_PAGE_COMPARISON,
  ARK_PAGE_FLIGHT,
  ARK_PAGE_TANK_STEP,
} ArkPageKind;

typedef struct
{
  ArkChapter chapter;
  ArkPageKind kind;
  const ArkTrace *trace; /* On the pages of the search. */
  guint step;            /* Of that, or of the chart. */
} ArkLessonPage;

/* 0 for a chapter that is left out. In the search, each step is a page, and two more follow. */
guint ark_lesson_count_pages (const ArkLesson *self, ArkChapter chapter);

/* An @index past the end gives the last page. */
ArkLessonPage ark_lesson_get_page (const ArkLesson *self, ArkChapter chapter, guint index);

/* The nearest chapter with pages after @chapter, or before it if @direction is negative; or
 * ARK_N_CHAPTERS. -1 is before the first. */
ArkChapter ark_lesson_find_chapter (const ArkLesson *self, int chapter, int direction);

/* A search that goes wrong is followed only as far as its mistake. */
static inline guint
ark_search_last_step (const ArkTrace *trace)
{
  return MIN (trace->mistake, trace->n_events - 1);
}

/* Whether it is too long to step through, and is played quickly instead. */
static inline gboolean
ark_search_is_time_lapse (const ArkTrace *trace)
{
  return ark_search_last_step (trace) > 500;
}

#define ARK_TIME_LAPSE_SECONDS 30

/* The step after @step, or before it if @direction is negative, as far as there are any.
 * @by_arrival skips to one at which an arrival is taken. */
guint ark_search_find_step (const ArkTrace *trace, guint step, int direction, gboolean by_arrival);

/* What a time-lapse shows at @step: the last arrival taken, since the routes go by too fast. */
guint ark_search_round_step (const ArkTrace *trace, guint step);

typedef struct
{
  const ArkTrace *traces[ARK_N_SEARCHES];
} ArkSearches;

/* Records each kind of search. Fails as ark_solve() does. */
ArkSearches *ark_searches_new (const ArkInstance *instance, const ArkProgress *progress,
                               GError **error);
void ark_searches_free (ArkSearches *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkSearches, ark_searches_free)
