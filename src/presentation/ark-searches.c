#include "ark-searches.h"

#include "ark-quantities.h"

#include <stdlib.h>

#define LAST_STEP_FOR_QUESTION 2000

typedef gboolean (*EventTest) (const ArkTrace *trace, guint step);

static void
add_page (ArkSearches *self, ArkPageKind kind, const ArkTrace *trace, guint step)
{
  const ArkLessonPage *last = self->n_pages > 0 ? &self->pages[self->n_pages - 1] : NULL;

  g_assert (self->n_pages < ARK_MOST_SEARCH_PAGES);
  self->pages[self->n_pages++] =
      (ArkLessonPage){ ARK_CHAPTER_SEARCH, kind, trace, step,
                       last && last->trace == trace ? last->step : step };
}

static void
add_dijkstra (ArkSearches *self)
{
  const ArkTrace *trace = self->traces[ARK_SEARCH_ONE_ARRIVAL];

  if (trace->mistake == ARK_NONE)
    {
      add_page (self, ARK_PAGE_DIJKSTRA_HOLDS, trace, 0);
      return;
    }
  add_page (self, ARK_PAGE_DIJKSTRA, trace, 0);
  add_page (self, ARK_PAGE_KEEP_OR_DROP, trace, trace->mistake);
  add_page (self, ARK_PAGE_SEARCH_STEP, trace, trace->mistake);
}

static gboolean
runs_dry (const ArkTrace *trace, guint step)
{
  return trace->events[step].kind == ARK_EVENT_RUNS_DRY;
}

static gboolean
fills_up (const ArkTrace *trace, guint step)
{
  return trace->events[step].kind == ARK_EVENT_SETTLED &&
         ark_trace_fuel_on_leaving (trace, step) > trace->events[step].fuel;
}

static gboolean
is_dropped (const ArkTrace *trace, guint step)
{
  return trace->events[step].kind == ARK_EVENT_DOMINATED;
}

static gboolean
is_later_but_kept (const ArkTrace *trace, guint step)
{
  return trace->events[step].kind == ARK_EVENT_SETTLED && trace->events[step].rival != ARK_NONE;
}

/* Whether the next step takes one of several, and the times as they are shown tell which. Looking
 * at the queue is slow, so only the first steps are tried. */
static gboolean
leaves_a_choice (const ArkTrace *trace, guint step)
{
  const ArkInstance *instance = trace->flight->instance;
  g_autoptr (GArray) queue = NULL;

  if (step + 1 >= MIN (trace->n_events, LAST_STEP_FOR_QUESTION) ||
      !trace->events[step + 1].is_taken)
    return FALSE;
  queue = ark_trace_queue (trace, step, 2);
  return queue->len == 2 &&
         ark_round_time (instance, trace->events[step + 1].time) <
             ark_round_time (instance, trace->events[g_array_index (queue, guint, 1)].time);
}

static guint
find_first (const ArkTrace *trace, EventTest test)
{
  for (guint step = 0; step < trace->n_events; step++)
    if (test (trace, step))
      return step;
  return ARK_NONE;
}

static int
compare_moments (gconstpointer first, gconstpointer second)
{
  const ArkLessonPage *a = first, *b = second;

  return a->step != b->step ? (a->step > b->step) - (a->step < b->step)
                            : (int) a->kind - (int) b->kind;
}

/* The first arrival in full, the first of each kind of event, and the end. A moment that the search
 * does not have is at a step past its last. */
static void
add_right_search (ArkSearches *self)
{
  const ArkTrace *trace = self->traces[ARK_SEARCH_BY_TIME];
  guint last = trace->n_events - 1, choice = find_first (trace, leaves_a_choice);
  guint drop = find_first (trace, is_dropped), keep = find_first (trace, is_later_but_kept);
  guint last_route = trace->taken->len > 1 ? g_array_index (trace->taken, guint, 1) - 1 : last;
  ArkLessonPage moments[] = {
    { .kind = ARK_PAGE_SEARCH_STEP, .step = 1 },
    { .kind = ARK_PAGE_SEARCH_STEP, .step = 2 },
    { .kind = ARK_PAGE_OTHER_ROUTES,
      .step = last_route > 2 && last_route < last ? last_route : ARK_NONE },
    { .kind = ARK_PAGE_WHICH_NEXT, .step = choice },
    { .kind = ARK_PAGE_SEARCH_STEP, .step = choice + 1 },
    { .kind = ARK_PAGE_SEARCH_STEP, .step = find_first (trace, runs_dry) },
    { .kind = ARK_PAGE_SEARCH_STEP, .step = find_first (trace, fills_up) },
    { .kind = ARK_PAGE_KEEP_OR_DROP, .step = drop },
    { .kind = ARK_PAGE_SEARCH_STEP, .step = drop },
    { .kind = ARK_PAGE_KEEP_OR_DROP, .step = keep },
    { .kind = ARK_PAGE_SEARCH_STEP, .step = keep },
    { .kind = ARK_PAGE_SEARCH_STEP, .step = last },
  };

  qsort (moments, G_N_ELEMENTS (moments), sizeof *moments, compare_moments);
  add_page (self, ARK_PAGE_FIX, trace, 0);
  for (guint i = 0; i < G_N_ELEMENTS (moments) && moments[i].step <= last; i++)
    if (moments[i].step > 0 && (i == 0 || compare_moments (&moments[i - 1], &moments[i]) != 0))
      add_page (self, moments[i].kind, trace, moments[i].step);
  add_page (self, ARK_PAGE_COMPARISON, trace, last);
}

guint
ark_searches_find_page (const ArkSearches *self, ArkSearchKind kind, guint step)
{
  guint found = kind == ARK_SEARCH_BOUNDED ? self->n_pages - 1 : 0;

  for (guint i = 0; i + 1 < self->n_pages; i++)
    if (self->pages[i].trace == self->traces[kind] && self->pages[i].step <= step)
      found = i;
  return found;
}

guint
ark_search_find_step (const ArkTrace *trace, guint step, int direction, gboolean by_arrival)
{
  guint last = ark_search_last_step (trace);

  while (direction > 0 ? step < last : step > 0)
    {
      step += direction > 0 ? 1 : -1;
      if (!by_arrival || trace->events[step].is_taken)
        break;
    }
  return step;
}

guint
ark_search_round_step (const ArkTrace *trace, guint step)
{
  guint n_taken = ark_count_steps_until (trace->taken, step);

  if (n_taken == 0 || step == ark_search_last_step (trace))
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
  add_dijkstra (self);
  add_right_search (self);
  return g_steal_pointer (&self);
}

void
ark_searches_free (ArkSearches *self)
{
  for (int kind = 0; kind < ARK_N_SEARCHES; kind++)
    g_clear_pointer ((ArkTrace **) &self->traces[kind], ark_trace_unref);
  g_free (self);
}
