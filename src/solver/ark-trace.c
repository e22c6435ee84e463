#include "ark-trace.h"

#include "ark-solver-private.h"
#include "ark-solver.h"

/* The search's times are of rounded angles. */
#define TIME_TOLERANCE 1e-9

static void
index_visits (ArkTrace *self)
{
  self->airport_visited = ark_new_unset_indices (self->flight->instance->n_airports);
  self->route_visited = ark_new_unset_indices (self->flight->instance->n_routes);
  for (guint step = self->n_events; step-- > 0;)
    {
      ArkEvent *event = &self->events[step];

      if (event->leaves >= self->n_events)
        event->leaves = ARK_NONE;
      if (event->kind == ARK_EVENT_SETTLED || event->kind == ARK_EVENT_ARRIVED)
        self->airport_visited[event->airport] = step;
      if (event->route != ARK_NONE)
        self->route_visited[event->route] = step;
    }
}

static void
index_arrivals (ArkTrace *self)
{
  const ArkInstance *instance = self->flight->instance;
  g_autofree guint8 *touched = g_new0 (guint8, instance->n_airports);

  self->queued = g_array_new (FALSE, FALSE, sizeof (guint));
  self->taken = g_array_new (FALSE, FALSE, sizeof (guint));
  self->places = g_array_new (FALSE, FALSE, sizeof (ArkVec));
  for (guint step = 0; step < self->n_events; step++)
    {
      const ArkEvent *event = &self->events[step];

      if (event->is_taken || event->kind == ARK_EVENT_QUEUED)
        g_array_append_val (event->is_taken ? self->taken : self->queued, step);
      if (!touched[event->airport])
        g_array_append_vals (self->places, &instance->airports[event->airport].at, 1);
      touched[event->airport] = TRUE;
    }
  g_array_append_vals (self->places, &instance->airports[instance->destination].at, 1);
}

/* Whether @event is an arrival that can do all that the answer does after @leg, at @time. */
static gboolean
is_as_good (const ArkTrace *self, const ArkEvent *event, const ArkLeg *leg, double time)
{
  return event->airport == leg->to && event->fuel >= 0 &&
         event->time <= time * (1 + TIME_TOLERANCE) &&
         (event->fuel >= leg->fuel_left || self->flight->instance->airports[leg->to].refuel);
}

/* Finds the first stop of the best flight where the search kept no arrival as good, and returns the
 * step at which it dropped one. */
static guint
find_mistake (const ArkTrace *self)
{
  const ArkFlight *best = self->flight;
  double time = 0;

  if (self->cut || !best->reachable ||
      ark_trace_found_time (self) <= best->time * (1 + TIME_TOLERANCE))
    return ARK_NONE;
  for (const ArkLeg *leg = best->legs; leg < best->legs + best->n_legs; leg++)
    {
      guint taken = self->airport_visited[leg->to];

      time += leg->time;
      if (taken != ARK_NONE && is_as_good (self, &self->events[taken], leg, time))
        continue;
      for (guint step = 0; step < self->n_events; step++)
        if (ark_event_is_drop (&self->events[step]) &&
            is_as_good (self, &self->events[step], leg, time))
          return step;
    }
  return ARK_NONE;
}

ArkTrace *
ark_trace_search (const ArkInstance *instance, ArkSearchKind kind, const ArkProgress *progress,
                  GError **error)
{
  g_autoptr (GArray) events = g_array_new (FALSE, FALSE, sizeof (ArkEvent));
  ArkSearchOptions options = ark_search_options_for (instance);
  ArkFlight *flight;
  ArkTrace *self;

  options.events = events;
  options.kind = kind;
  flight = ark_solve_with (instance, &options, progress, error);
  if (flight && kind != ARK_SEARCH_BOUNDED)
    {
      ark_flight_unref (flight);
      flight = ark_solve (instance, progress, error);
    }
  if (flight == NULL)
    return NULL;

  self = g_atomic_rc_box_new0 (ArkTrace);
  self->flight = flight;
  self->kind = kind;
  self->cut = events->len > ark_search_max_events (kind);
  self->n_events = MIN (events->len, ark_search_max_events (kind));
  self->events = g_array_steal (events, NULL);
  index_visits (self);
  index_arrivals (self);
  self->mistake = kind == ARK_SEARCH_ONE_ARRIVAL ? find_mistake (self) : ARK_NONE;
  return self;
}

ArkTrace *
ark_trace_ref (const ArkTrace *self)
{
  return g_atomic_rc_box_acquire ((ArkTrace *) self);
}

static void
clear_trace (gpointer data)
{
  ArkTrace *self = data;

  ark_flight_unref (self->flight);
  g_free (self->events);
  g_array_unref (self->queued);
  g_array_unref (self->taken);
  g_array_unref (self->places);
  g_free (self->airport_visited);
  g_free (self->route_visited);
}

void
ark_trace_unref (ArkTrace *self)
{
  g_atomic_rc_box_release_full (self, clear_trace);
}

guint
ark_count_steps_until (const GArray *steps, guint step)
{
  guint low = 0, high = steps->len;

  while (low < high)
    if (g_array_index (steps, guint, (low + high) / 2) <= step)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  return low;
}

GArray *
ark_trace_frontier (const ArkTrace *self, guint step)
{
  GArray *frontier = g_array_new (FALSE, FALSE, sizeof (guint));
  const guint *queued = (gconstpointer) self->queued->data;

  for (guint i = 0; i < self->queued->len && queued[i] <= step; i++)
    if (self->events[queued[i]].leaves > step)
      g_array_append_val (frontier, queued[i]);
  return frontier;
}

/* The tie rule of the search. @a was queued after @b. */
static gboolean
overtakes (const ArkEvent *a, const ArkEvent *b)
{
  return a->rank < b->rank || (a->rank == b->rank && a->fuel > b->fuel);
}

GArray *
ark_trace_queue (const ArkTrace *self, guint step, guint most)
{
  g_autoptr (GArray) frontier = ark_trace_frontier (self, step);
  GArray *queue = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < frontier->len; i++)
    {
      guint arrival = g_array_index (frontier, guint, i), place = queue->len;

      while (place > 0 && overtakes (&self->events[arrival],
                                     &self->events[g_array_index (queue, guint, place - 1)]))
        place--;
      if (place >= most)
        continue;
      g_array_insert_val (queue, place, arrival);
      g_array_set_size (queue, MIN (queue->len, most));
    }
  return queue;
}

gint64
ark_trace_fuel_on_leaving (const ArkTrace *self, guint step)
{
  const ArkInstance *instance = self->flight->instance;
  const ArkEvent *event = &self->events[step];

  return instance->airports[event->airport].refuel ? instance->tank : event->fuel;
}

double
ark_trace_found_time (const ArkTrace *self)
{
  const ArkEvent *last = &self->events[self->n_events - 1];

  return last->kind == ARK_EVENT_ARRIVED ? last->time : INFINITY;
}

ArkFlight *
ark_trace_path (const ArkTrace *self, guint step)
{
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = step; self->events[i].parent != ARK_NONE; i = self->events[i].parent)
    g_array_prepend_val (routes, self->events[i].route);
  return ark_flight_new (self->flight->instance, (gconstpointer) routes->data, routes->len);
}
