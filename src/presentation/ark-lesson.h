/* The lesson that any instance gives: which chapters it has, and the pages of each. The window,
 * video and PDF all walk through it. */
#pragma once

#include "ark-explanation.h"
#include "ark-searches.h"
#include "ark-tank-chart.h"

#define ARK_ALL_CHAPTERS ((1U << ARK_N_CHAPTERS) - 1)

/* What fits a quarter of an hour. The chapters' own limits add up to no more. */
#define ARK_MOST_LESSON_PAGES 40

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
  const ArkSearches *searches;
} ArkLesson;

/* 0 for a chapter that is left out, and 1 for one that is not ready. */
guint ark_lesson_count_pages (const ArkLesson *self, ArkChapter chapter);

/* Those of all the chapters before @chapter, which is all of them for ARK_NO_CHAPTER. */
guint ark_lesson_count_pages_before (const ArkLesson *self, ArkChapter chapter);

/* Whether every chapter is ready, so that the count is final. */
gboolean ark_lesson_is_ready (const ArkLesson *self);

/* An @index past the end gives the last page. */
ArkLessonPage ark_lesson_get_page (const ArkLesson *self, ArkChapter chapter, guint index);

/* The nearest chapter with pages after @chapter, or before it if @direction is negative; or
 * ARK_NO_CHAPTER. */
ArkChapter ark_lesson_find_chapter (const ArkLesson *self, int chapter, int direction);

/* How long the search runs on for before @page, which may be no time at all. */
double ark_page_count_lapse_seconds (const ArkLessonPage *page);

/* What is on show @seconds after @page is turned to: its time-lapse, and then itself. */
ArkLessonPage ark_page_after (const ArkLessonPage *page, double seconds);
