#include "ark-search.h"

#include "ark-queue.h"

#include <glib/gi18n.h>

/* Arrivals queued for each airport reached. An ordinary search has a handful. */
#define CROWD 32

/* One way of being at an airport. */
typedef struct
{
  double angle; /* Flown so far. */
  guint airport;
  gint fuel; /* On landing. */
  guint route;
  guint parent; /* The arrival that it flew on from. */
} Arrival;

/* All that judging an arrival needs of its airport, in one place. */
typedef struct
{
  double to_go;
  gboolean refuel;
  gint best_fuel; /* The fuel and the angle of the earliest arrival queued there so far. */
  double best_angle;
} Stop;

typedef struct
{
  const ArkInstance *instance;
  const ArkNetwork *network;
  const ArkBounds *bounds;
  const ArkFuelTable *table;
  double limit; /* No flight longer than this is wanted. */
  ArkSearchKind kind;

  Arrival *arrivals;
  guint n_arrivals, room;
  ArkQueue frontier;
  Stop *stops;
  guint n_reached;

  /* The least fuel worth landing with at each airport: its reserve, and later more than the last
   * arrival settled there left with, since arrivals at one airport are settled in order of time. */
  gint *worthwhile;

  GArray *events;     /* NULL once there is nothing more to record. */
  GArray *queued_at;  /* The step that queued each arrival. */
  guint *latest_step; /* That which last settled an arrival at each airport. */
  guint settled_step; /* That of the arrival whose routes are being tried. */
} Search;

static gint
fuel_on_leaving (const Search *self, const Arrival *arrival)
{
  return self->stops[arrival->airport].refuel ? (gint) self->bounds->tank : arrival->fuel;
}

static void
record (Search *self, ArkEventKind kind, const Arrival *arrival, gboolean is_taken)
{
  ArkEvent event = {
    .kind = kind,
    .is_taken = is_taken,
    .airport = arrival->airport,
    .previous = arrival->parent == ARK_NONE ? ARK_NONE : self->arrivals[arrival->parent].airport,
    .route = arrival->route,
    .parent = self->settled_step,
    .leaves = ARK_NONE,
    .rival = self->latest_step[arrival->airport],
    .time = arrival->angle * self->instance->radius / self->instance->speed,
    .rank = arrival->angle + self->stops[arrival->airport].to_go,
    .fuel = arrival->fuel,
  };

  if (kind == ARK_EVENT_QUEUED)
    g_array_append_val (self->queued_at, self->events->len);
  else if (kind == ARK_EVENT_SETTLED)
    self->latest_step[arrival->airport] = self->events->len;
  g_array_append_val (self->events, event);
  if (self->events->len > ark_search_max_events (self->kind))
    self->events = NULL;
}

static void
record_leaving (Search *self, ArkEventKind kind, guint index)
{
  ArkEvent *queued =
      &g_array_index (self->events, ArkEvent, g_array_index (self->queued_at, guint, index));

  queued->leaves = self->events->len;
  self->settled_step = queued->parent;
  record (self, kind, &self->arrivals[index], TRUE);
  self->settled_step = self->events ? self->events->len - 1 : ARK_NONE;
}

static void
enqueue (Search *self, const Arrival *arrival, double estimate)
{
  Stop *stop = &self->stops[arrival->airport];

  self->n_reached += stop->best_angle == INFINITY;
  if (arrival->angle <= stop->best_angle)
    {
      stop->best_angle = arrival->angle;
      stop->best_fuel = arrival->fuel;
    }
  if (arrival->airport == self->instance->destination && self->kind == ARK_SEARCH_BOUNDED)
    self->limit = arrival->angle;

  /* The tie rule: more fuel on landing first, and then whichever was queued first. */
  ark_queue_push (&self->frontier, ark_queue_key (estimate),
                  (guint64) (G_MAXINT - arrival->fuel) << 32 | self->n_arrivals);
  self->arrivals[self->n_arrivals++] = *arrival;
}

/* Queues or drops an arrival that has fuel worth landing with. */
static inline ArkEventKind
offer (Search *self, const Arrival *arrival)
{
  const Stop *stop = &self->stops[arrival->airport];
  double estimate = arrival->angle + stop->to_go;
  gint fuel = fuel_on_leaving (self, arrival);

  if (arrival->angle >= stop->best_angle && arrival->fuel <= stop->best_fuel)
    return ARK_EVENT_DOMINATED;
  if (arrival->angle > stop->best_angle && stop->refuel)
    return ARK_EVENT_DOMINATED;
  if (estimate > self->limit ||
      (self->table &&
       arrival->angle + ark_fuel_table_bound (self->table, arrival->airport, fuel) > self->limit))
    return ARK_EVENT_TOO_SLOW;

  enqueue (self, arrival, estimate);
  return ARK_EVENT_QUEUED;
}

static gint
reserve_at (const Search *self, guint airport)
{
  return self->kind == ARK_SEARCH_BOUNDED ? (gint) MIN (self->network->reserve[airport], G_MAXINT)
                                          : 0;
}

static ArkEventKind
why_not_worthwhile (const Search *self, const Arrival *arrival)
{
  if (arrival->fuel < 0)
    return ARK_EVENT_RUNS_DRY;
  return arrival->fuel < reserve_at (self, arrival->airport) ? ARK_EVENT_STRANDED
                                                             : ARK_EVENT_DOMINATED;
}

/* A search that is taught judges an arrival only as it leaves the queue, as its pseudocode does. */
static void
try_plainly (Search *self, const Arrival *arrival)
{
  if (arrival->fuel >= 0)
    enqueue (self, arrival, arrival->angle);
  if (self->events)
    record (self, arrival->fuel >= 0 ? ARK_EVENT_QUEUED : ARK_EVENT_RUNS_DRY, arrival, FALSE);
}

static void
settle (Search *self, guint index)
{
  const Arrival here = self->arrivals[index];
  const ArkHop *hop = ark_network_hops (self->network, here.airport);
  const ArkHop *end = ark_network_hops (self->network, here.airport + 1);
  gint fuel = fuel_on_leaving (self, &here);

  self->worthwhile[here.airport] = self->kind == ARK_SEARCH_ONE_ARRIVAL ? G_MAXINT : fuel + 1;
  for (; hop < end; hop++)
    {
      gint left = fuel - (gint) hop->fuel;
      gboolean worthwhile = left >= self->worthwhile[hop->to];

      if (worthwhile || G_UNLIKELY (self->events))
        {
          double angle = here.angle + self->network->angle[hop->route];
          Arrival there = { angle, hop->to, left, hop->route, index };
          ArkEventKind kind;

          if (G_UNLIKELY (self->kind != ARK_SEARCH_BOUNDED))
            {
              try_plainly (self, &there);
              continue;
            }
          kind = worthwhile ? offer (self, &there) : why_not_worthwhile (self, &there);
          if (G_UNLIKELY (self->events))
            record (self, kind, &there, FALSE);
        }
    }
}

static gboolean
make_room (Search *self, guint more, gsize max_bytes, GError **error)
{
  gsize wanted = (gsize) self->n_arrivals + more;
  gsize most = max_bytes / (sizeof (Arrival) + sizeof (ArkQueueEntry));

  if (G_LIKELY (wanted <= self->room))
    return TRUE;
  if (wanted > most)
    {
      g_set_error_literal (error, ARK_ERROR, ARK_ERROR_LIMIT,
                           _ ("over the limit of 1 GiB of search memory; coarser fuel units would "
                              "help, such as the tank and every cost divided by 100"));
      return FALSE;
    }
  self->room = MIN (MAX (2 * wanted, 8192), most);
  self->arrivals = g_renew (Arrival, self->arrivals, self->room);
  return TRUE;
}

static GArray *
list_routes (const Search *self, guint last)
{
  GArray *routes = g_array_new (FALSE, FALSE, sizeof (guint));
  guint count = 0;

  for (guint i = last; i != 0; i = self->arrivals[i].parent)
    count++;
  g_array_set_size (routes, count);
  for (guint i = last; i != 0; i = self->arrivals[i].parent)
    g_array_index (routes, guint, --count) = self->arrivals[i].route;
  return routes;
}

static ArkEventKind
judge_leaving (const Search *self, const Arrival *arrival)
{
  if (arrival->airport == self->instance->destination)
    return ARK_EVENT_ARRIVED;
  return arrival->fuel < self->worthwhile[arrival->airport] ? ARK_EVENT_DOMINATED
                                                            : ARK_EVENT_SETTLED;
}

/* Many arrivals for each airport show early that the budget will run out. */
static gboolean
is_over_budget (const Search *self, gsize budget)
{
  gboolean crowded = self->table == NULL && self->n_arrivals > CROWD * self->n_reached;

  if (self->kind != ARK_SEARCH_BOUNDED)
    return self->events == NULL;
  return self->n_arrivals > (crowded ? budget / ARK_CROWDED_BUDGET_DIVISOR : budget);
}

static ArkSearchResult
run (Search *self, const ArkSearchOptions *options, ArkProgressMeter *meter)
{
  const double *to_go = self->bounds->to_go;
  double whole = to_go[self->instance->start];

  while (self->frontier.size > 0)
    {
      guint index = (guint) ark_queue_pop (&self->frontier).item;
      const Arrival arrival = self->arrivals[index];
      ArkEventKind kind = judge_leaving (self, &arrival);
      guint work =
          kind == ARK_EVENT_SETTLED ? ark_network_degree (self->network, arrival.airport) : 0;

      if (G_UNLIKELY (self->events))
        record_leaving (self, kind, index);
      if (kind == ARK_EVENT_ARRIVED)
        return (ArkSearchResult){ ARK_SEARCH_ARRIVED, arrival.angle, list_routes (self, index) };
      if (!ark_progress_meter_step (meter, work + 4, whole - to_go[arrival.airport], whole) ||
          !make_room (self, work, options->max_bytes, meter->error))
        return (ArkSearchResult){ ARK_SEARCH_FAILED };
      if (kind != ARK_EVENT_SETTLED)
        continue;
      if (is_over_budget (self, options->budget))
        return (ArkSearchResult){ ARK_SEARCH_OVER_BUDGET, arrival.angle + to_go[arrival.airport] };
      settle (self, index);
    }
  return (ArkSearchResult){ ARK_SEARCH_EXHAUSTED, self->limit };
}

static void
clear_search (Search *self)
{
  g_free (self->arrivals);
  ark_queue_clear (&self->frontier);
  g_free (self->stops);
  g_free (self->worthwhile);
  g_free (self->latest_step);
  g_clear_pointer (&self->queued_at, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, clear_search)

ArkSearchResult
ark_search (const ArkBounds *bounds, const ArkFuelTable *table, double limit,
            const ArkSearchOptions *options, ArkProgressMeter *meter)
{
  const ArkInstance *instance = bounds->network->instance;
  const Arrival first = { 0, instance->start, (gint) bounds->tank, ARK_NONE, ARK_NONE };
  g_auto (Search) self = {
    .instance = instance,
    .network = bounds->network,
    .bounds = bounds,
    .table = table,
    .limit = limit,
    .kind = options->kind,
    .stops = g_new0 (Stop, instance->n_airports),
    .worthwhile = g_new (gint, instance->n_airports),
    .events = options->events,
    .settled_step = ARK_NONE,
  };

  for (guint i = 0; i < instance->n_airports; i++)
    {
      self.stops[i] = (Stop){ bounds->to_go[i], instance->airports[i].refuel, 0, INFINITY };
      self.worthwhile[i] = reserve_at (&self, i);
    }
  if (!make_room (&self, 1, options->max_bytes, meter->error))
    return (ArkSearchResult){ ARK_SEARCH_FAILED };

  enqueue (&self, &first, 0);
  if (self.events)
    {
      self.queued_at = g_array_new (FALSE, FALSE, sizeof (guint));
      self.latest_step = ark_new_unset_indices (instance->n_airports);
      g_array_set_size (self.events, 0);
      record (&self, ARK_EVENT_QUEUED, &first, FALSE);
    }
  return run (&self, options, meter);
}
