#include "ark-lesson.h"

#include "ark-timeline.h"

#include <glib/gi18n.h>

#define MOST_TRIP_PAGES 5
#define MOST_DIRECT_PAGES 4
#define MOST_TANK_PAGES 4

G_STATIC_ASSERT (MOST_TRIP_PAGES + MOST_DIRECT_PAGES + ARK_MOST_SEARCH_PAGES + ARK_MOST_STRETCHES +
                     2 + MOST_TANK_PAGES + 1 <=
                 ARK_MOST_LESSON_PAGES);

/* Fewer steps than this go by unseen. */
#define SHORTEST_LAPSE 12
#define LAPSE_STEPS_PER_SECOND 20.0
#define LONGEST_LAPSE_SECONDS 4.0

const char *const ark_chapter_names[] = { "trip", "direct", "search", "flight", "tank", NULL };

gboolean
ark_chapters_parse (const char *text, guint *chapters, GError **error)
{
  g_auto (GStrv) names = g_strsplit (*text ? text : ",", ",", -1);

  *chapters = 0;
  for (char **name = names; *name; name++)
    {
      guint named = g_str_equal (g_strstrip (*name), "all") ? ARK_ALL_CHAPTERS : 0;

      for (guint chapter = 0; chapter < ARK_N_CHAPTERS; chapter++)
        named |= g_str_equal (*name, ark_chapter_names[chapter]) << chapter;
      if (named == 0)
        {
          g_set_error (
              error, ARK_ERROR, ARK_ERROR_INVALID,
              _ ("found “%s”; expected all, or some of trip, direct, search, flight and tank"),
              *name);
          return FALSE;
        }
      *chapters |= named;
    }
  return TRUE;
}

static gboolean
is_wanted (const ArkLesson *self, ArkChapter chapter)
{
  return chapter == ARK_CHAPTER_RECAP ? self->chapters == ARK_ALL_CHAPTERS
                                      : self->chapters >> chapter & 1;
}

/* These two return how many @kinds there are. */

static guint
list_trip_pages (const ArkLesson *self, ArkPageKind *kinds)
{
  guint count = 0;

  kinds[count++] = ARK_PAGE_ENDS;
  if (self->flight->instance->n_routes > 0)
    kinds[count++] = ARK_PAGE_ROUTE;
  kinds[count++] = ARK_PAGE_FUEL;
  if (self->flight->instance->n_clouds > 0)
    kinds[count++] = ARK_PAGE_CLOUDS;
  kinds[count++] = ARK_PAGE_QUESTION;
  return count;
}

/* The shortest way answers the question that the trip ends on. */
static guint
list_direct_pages (const ArkLesson *self, ArkPageKind *kinds)
{
  const ArkExplanation *why = self->explanation;
  guint count = 0;

  if (why->direct && is_wanted (self, ARK_CHAPTER_TRIP))
    kinds[count++] = ARK_PAGE_SHORTEST;
  if (why->runs_dry)
    kinds[count++] = ARK_PAGE_RUNS_DRY;
  if (why->unhindered)
    kinds[count++] = ARK_PAGE_MEETS_CLOUD;
  if (!why->flight->reachable)
    kinds[count++] = ARK_PAGE_REACH;
  return count;
}

/* One step says nothing new, unless it is the tank that would get there. */
static guint
count_tank_pages (const ArkLesson *self)
{
  return self->chart->n_steps == 1 && self->flight->reachable
             ? 0
             : MIN (self->chart->n_steps, MOST_TANK_PAGES);
}

static gboolean
is_ready (const ArkLesson *self, ArkChapter chapter)
{
  return self->flight && (chapter != ARK_CHAPTER_DIRECT || self->explanation) &&
         (chapter != ARK_CHAPTER_SEARCH || self->searches) &&
         (chapter != ARK_CHAPTER_TANK || self->chart);
}

guint
ark_lesson_count_pages (const ArkLesson *self, ArkChapter chapter)
{
  gboolean is_already_there = self->flight && self->flight->reachable && self->flight->n_legs == 0;
  ArkPageKind kinds[MOST_TRIP_PAGES];

  if (!is_wanted (self, chapter) || (is_already_there && chapter != ARK_CHAPTER_FLIGHT))
    return 0;
  if (chapter == ARK_CHAPTER_RECAP || !is_ready (self, chapter))
    return 1;
  if (chapter == ARK_CHAPTER_TRIP)
    return list_trip_pages (self, kinds);
  if (chapter == ARK_CHAPTER_DIRECT)
    return list_direct_pages (self, kinds);
  if (chapter == ARK_CHAPTER_FLIGHT)
    return ark_count_rests (self->flight, ARK_PACING_PRESENTATION);
  return chapter == ARK_CHAPTER_SEARCH ? self->searches->n_pages : count_tank_pages (self);
}

guint
ark_lesson_count_pages_before (const ArkLesson *self, ArkChapter chapter)
{
  guint count = 0;

  for (ArkChapter other = 0; other < chapter; other++)
    count += ark_lesson_count_pages (self, other);
  return count;
}

gboolean
ark_lesson_is_ready (const ArkLesson *self)
{
  for (ArkChapter chapter = 0; chapter < ARK_NO_CHAPTER; chapter++)
    if (ark_lesson_count_pages (self, chapter) > 0 && !is_ready (self, chapter))
      return FALSE;
  return TRUE;
}

static double
find_gain (const ArkTankChart *chart, guint step)
{
  return chart->steps[step - 1].flight->time - chart->steps[step].flight->time;
}

/* The first and the last, and between them those that gain most over the step before. */
static guint
choose_tank_step (const ArkLesson *self, guint index)
{
  guint last = self->chart->n_steps - 1, count = count_tank_pages (self), step = 0;

  while (index > 0 && ++step < last)
    {
      guint n_better = 0;

      for (guint other = 1; other < last; other++)
        n_better += other < step ? find_gain (self->chart, other) >= find_gain (self->chart, step)
                                 : find_gain (self->chart, other) > find_gain (self->chart, step);
      index -= n_better + 2 < count;
    }
  return step;
}

ArkLessonPage
ark_lesson_get_page (const ArkLesson *self, ArkChapter chapter, guint index)
{
  guint count = ark_lesson_count_pages (self, chapter);
  ArkPageKind kinds[MOST_TRIP_PAGES] = { ARK_PAGE_RECAP };

  index = MIN (index, MAX (count, 1) - 1);
  if (chapter == ARK_CHAPTER_FLIGHT)
    return (ArkLessonPage){ chapter, ARK_PAGE_FLIGHT, NULL, index, index };
  if (count == 0 || !is_ready (self, chapter))
    return (ArkLessonPage){ chapter, ARK_PAGE_WORKING };
  if (chapter == ARK_CHAPTER_SEARCH)
    return self->searches->pages[index];
  if (chapter == ARK_CHAPTER_TANK)
    return (ArkLessonPage){ chapter, ARK_PAGE_TANK_STEP, NULL, choose_tank_step (self, index),
                            choose_tank_step (self, MAX (index, 1) - 1) };
  if (chapter != ARK_CHAPTER_RECAP)
    (chapter == ARK_CHAPTER_TRIP ? list_trip_pages : list_direct_pages) (self, kinds);
  return (ArkLessonPage){ chapter, kinds[index] };
}

ArkChapter
ark_lesson_find_chapter (const ArkLesson *self, int chapter, int direction)
{
  for (chapter += direction; chapter >= 0 && chapter < ARK_NO_CHAPTER; chapter += direction)
    if (ark_lesson_count_pages (self, chapter) > 0)
      return chapter;
  return ARK_NO_CHAPTER;
}

double
ark_page_count_lapse_seconds (const ArkLessonPage *page)
{
  guint steps = page->step - page->step_before;

  if (page->trace == NULL || page->kind == ARK_PAGE_OTHER_ROUTES || steps < SHORTEST_LAPSE)
    return 0;
  return fmin (1 + steps / LAPSE_STEPS_PER_SECOND, LONGEST_LAPSE_SECONDS);
}

ArkLessonPage
ark_page_after (const ArkLessonPage *page, double seconds)
{
  double lapse = ark_page_count_lapse_seconds (page);
  guint step;

  if (seconds >= lapse)
    return *page;
  step = page->step_before + (guint) (seconds / lapse * (page->step - page->step_before));
  step = MAX (ark_search_round_step (page->trace, step), page->step_before);
  return (ArkLessonPage){ page->chapter, ARK_PAGE_TIME_LAPSE, page->trace, step, step, page->step };
}
