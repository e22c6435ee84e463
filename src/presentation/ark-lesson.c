#include "ark-lesson.h"

#include <glib/gi18n.h>

#define MOST_TANK_PAGES 10
#define MOST_FIXED_PAGES 3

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

/* Returns how many @kinds there are. */
static guint
list_direct_pages (const ArkExplanation *why, ArkPageKind *kinds)
{
  guint count = 0;

  if (why->runs_dry)
    kinds[count++] = ARK_PAGE_RUNS_DRY;
  if (why->unhindered)
    kinds[count++] = ARK_PAGE_MEETS_CLOUD;
  if (!why->flight->reachable)
    kinds[count++] = ARK_PAGE_REACH;
  return count;
}

static guint
count_search_pages (const ArkLesson *self)
{
  return ark_search_last_step (self->traces[self->search]) + 1 + 2;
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
         (chapter != ARK_CHAPTER_SEARCH || self->traces) &&
         (chapter != ARK_CHAPTER_TANK || self->chart);
}

guint
ark_lesson_count_pages (const ArkLesson *self, ArkChapter chapter)
{
  gboolean is_already_there = self->flight && self->flight->reachable && self->flight->n_legs == 0;
  ArkPageKind kinds[MOST_FIXED_PAGES];

  if (!(self->chapters >> chapter & 1) || (is_already_there && chapter != ARK_CHAPTER_FLIGHT))
    return 0;
  if (chapter == ARK_CHAPTER_FLIGHT || !is_ready (self, chapter))
    return 1;
  if (chapter == ARK_CHAPTER_TRIP)
    return MOST_FIXED_PAGES;
  if (chapter == ARK_CHAPTER_DIRECT)
    return list_direct_pages (self->explanation, kinds);
  return chapter == ARK_CHAPTER_SEARCH ? count_search_pages (self) : count_tank_pages (self);
}

static ArkLessonPage
get_search_page (const ArkLesson *self, guint index)
{
  const ArkTrace *followed = self->traces[self->search],
                 *plain = self->traces[ARK_SEARCH_ONE_ARRIVAL];
  guint last = ark_search_last_step (followed);

  if (index <= last)
    return (ArkLessonPage){ ARK_CHAPTER_SEARCH, ARK_PAGE_SEARCH_STEP, followed, index };
  if (index == last + 1)
    return (ArkLessonPage){ ARK_CHAPTER_SEARCH, ARK_PAGE_DIJKSTRA, plain,
                            ark_search_last_step (plain) };
  return (ArkLessonPage){ ARK_CHAPTER_SEARCH, ARK_PAGE_COMPARISON, followed, last };
}

ArkLessonPage
ark_lesson_get_page (const ArkLesson *self, ArkChapter chapter, guint index)
{
  ArkPageKind kinds[MOST_FIXED_PAGES] = { ARK_PAGE_AIRPORTS, ARK_PAGE_RULES, ARK_PAGE_QUESTION };
  guint count = ark_lesson_count_pages (self, chapter);

  if (chapter == ARK_CHAPTER_FLIGHT)
    return (ArkLessonPage){ chapter, ARK_PAGE_FLIGHT };
  if (count == 0 || !is_ready (self, chapter))
    return (ArkLessonPage){ chapter, ARK_PAGE_WORKING };
  index = MIN (index, count - 1);
  if (chapter == ARK_CHAPTER_SEARCH)
    return get_search_page (self, index);
  if (chapter == ARK_CHAPTER_TANK)
    return (ArkLessonPage){ chapter, ARK_PAGE_TANK_STEP, NULL,
                            index * (self->chart->n_steps - 1) / MAX (count - 1, 1) };
  if (chapter == ARK_CHAPTER_DIRECT)
    list_direct_pages (self->explanation, kinds);
  return (ArkLessonPage){ chapter, kinds[index] };
}

ArkChapter
ark_lesson_find_chapter (const ArkLesson *self, int chapter, int direction)
{
  for (chapter += direction; chapter >= 0 && chapter < ARK_N_CHAPTERS; chapter += direction)
    if (ark_lesson_count_pages (self, chapter) > 0)
      return chapter;
  return ARK_N_CHAPTERS;
}

guint
ark_search_find_step (const ArkTrace *trace, guint step, int direction, gboolean by_arrival)
{
  guint last = ark_search_last_step (trace);

  while (direction > 0 ? step < last : step > 0)
    {
      step += direction > 0 ? 1 : -1;
      if (!by_arrival || trace->events[step].kind == ARK_EVENT_SETTLED)
        break;
    }
  return step;
}

guint
ark_search_round_step (const ArkTrace *trace, guint step)
{
  guint n_taken = ark_count_steps_until (trace->taken, step);

  if (!ark_search_is_time_lapse (trace) || n_taken == 0 || step == ark_search_last_step (trace))
    return step;
  return g_array_index (trace->taken, guint, n_taken - 1);
}

ArkSearches *
ark_searches_new (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkSearches) self = g_new0 (ArkSearches, 1);

  for (int kind = 0; kind < ARK_N_SEARCHES; kind++)
    {
      self->traces[kind] = ark_trace_search (instance, kind, progress, error);
      if (self->traces[kind] == NULL)
        return NULL;
    }
  return g_steal_pointer (&self);
}

void
ark_searches_free (ArkSearches *self)
{
  for (int kind = 0; kind < ARK_N_SEARCHES; kind++)
    g_clear_pointer ((ArkTrace **) &self->traces[kind], ark_trace_unref);
  g_free (self);
}
