/* A search of the waypoints, for the shortest way or for the smallest tank. Like the solver's, it
 * keeps a later arrival at an airport with no fuel only if that has burnt less. */
#include "ark-waypoints.h"

#include "ark-cloud.h"
#include "ark-fuel-rate.h"
#include "ark-queue.h"

#include <glib/gi18n.h>

#define STEPS_PER_REPORT 64

/* The smallest tank is sought among ever longer legs, beginning with this angle. */
#define FIRST_REACH 0.04

/* Chords only rule legs out, so they are allowed this share for rounding. */
#define CHORD_SLACK 1e-9

typedef enum
{
  SHORTEST,  /* A way costs its length, and the search is A*. */
  NARROWEST, /* It costs the most that it burns between two stops. */
} Goal;

typedef struct
{
  guint at, before;
  guint burnt; /* Since the tank was last full. */
  double cost;
} Arrival;

typedef struct
{
  double best;       /* The least cost of any arrival, at a stop. */
  double to_go;      /* The straight line to the destination, or negative until it is needed. */
  guint least_burnt; /* Of the arrivals that have been taken. */
  guint linked_to;   /* The last arrival from which one of the user's routes led here. */
} Visit;

typedef struct
{
  const ArkWaypoints *waypoints;
  Goal goal;
  guint tank;
  Visit *visits;
  GArray *arrivals;
  ArkQueue queue;
  guint taken;  /* The arrival being continued, */
  Arrival here; /* and a copy, since the array moves. */
} Search;

static void
search_clear (Search *self)
{
  g_free (self->visits);
  g_array_unref (self->arrivals);
  ark_queue_clear (&self->queue);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Search, search_clear)

/* Among equally narrow ways, the one nearest to the destination goes first. */
static guint64
key_of (Search *self, Arrival arrival)
{
  const ArkInstance *instance = self->waypoints->instance;
  double *to_go = &self->visits[arrival.at].to_go;

  if (*to_go < 0)
    *to_go = ark_waypoints_distance (self->waypoints, arrival.at, instance->destination);
  if (self->goal == SHORTEST)
    return ark_queue_key (arrival.cost + *to_go);
  return (guint64) arrival.cost << 32 | (guint32) (*to_go / instance->radius * 1e9);
}

static void
push (Search *self, Arrival arrival)
{
  if (self->waypoints->points[arrival.at].is_stop)
    self->visits[arrival.at].best = arrival.cost;
  ark_queue_push (&self->queue, key_of (self, arrival), self->arrivals->len);
  g_array_append_val (self->arrivals, arrival);
}

static Search
search_begin (const ArkWaypoints *waypoints, Goal goal, guint tank)
{
  Search self = { waypoints, goal, tank, g_new (Visit, waypoints->count),
                  g_array_new (FALSE, FALSE, sizeof (Arrival)) };
  const ArkInstance *instance = waypoints->instance;

  for (guint i = 0; i < waypoints->count; i++)
    self.visits[i] = (Visit){ INFINITY, -1, G_MAXUINT, ARK_NONE };
  if (!waypoints->points[instance->start].in_cloud &&
      !waypoints->points[instance->destination].in_cloud)
    push (&self, (Arrival){ instance->start, ARK_NONE });
  return self;
}

static double
cost_after (const Search *self, double length, double burnt)
{
  return self->goal == SHORTEST ? self->here.cost + length : MAX (self->here.cost, burnt);
}

static void
fly (Search *self, guint to, double length, guint fuel)
{
  const ArkWaypoints *waypoints = self->waypoints;
  guint64 burnt = (guint64) self->here.burnt + fuel;
  Arrival next = { to, self->taken, waypoints->points[to].is_stop ? 0 : (guint) burnt,
                   cost_after (self, length, (double) burnt) };

  if (burnt > self->tank || next.cost >= self->visits[to].best ||
      next.burnt >= self->visits[to].least_burnt)
    return;
  if (waypoints->instance->n_clouds == 0 ||
      ark_cloud_between (waypoints->instance, waypoints->points[self->here.at].at,
                         waypoints->points[to].at) == ARK_NONE)
    push (self, next);
}

static double
squared_reach (const Search *self)
{
  const ArkInstance *instance = self->waypoints->instance;
  double angle = ark_instance_range (instance, self->tank) / instance->radius;

  /* Costs are capped, so the biggest tank flies any leg. */
  if (angle >= G_PI || self->tank >= ARK_MAX_FUEL)
    return INFINITY;
  return pow (2 * sin (angle / 2) + CHORD_SLACK, 2);
}

typedef struct
{
  Search *search;
  double reach;
} Outlook;

/* The chord is shorter than the leg, and much quicker to find. */
static double
try_leg (const ArkTreePoint *point, double chord2, gpointer data)
{
  const Outlook *outlook = data;
  Search *self = outlook->search;
  const ArkInstance *instance = self->waypoints->instance;
  const Visit *visit = &self->visits[point->id];
  double least = sqrt (chord2) * instance->radius * (1 - CHORD_SLACK);

  if (visit->least_burnt > 0 && visit->linked_to != self->taken &&
      cost_after (self, least, MIN (least * instance->rate, ARK_MAX_FUEL)) < visit->best)
    {
      double length = ark_waypoints_distance (self->waypoints, self->here.at, point->id);

      fly (self, point->id, length, ark_fuel_for_distance (length, instance->rate));
    }
  return outlook->reach;
}

static void
go_on (Search *self, double reach)
{
  const ArkWaypoints *waypoints = self->waypoints;
  guint from = self->here.at;

  self->visits[from].least_burnt = self->here.burnt;
  for (guint i = waypoints->first_link[from]; i < waypoints->first_link[from + 1]; i++)
    {
      ArkLink link = waypoints->links[i];

      self->visits[link.to].linked_to = self->taken;
      fly (self, link.to, ark_waypoints_distance (waypoints, from, link.to), link.fuel);
    }
  if (waypoints->points[from].is_stop)
    ark_point_tree_visit (waypoints->open_stops, waypoints->points[from].at, reach, try_leg,
                          &(Outlook){ self, reach });
}

static gboolean
may_go_on (const Search *self, guint step, const ArkProgress *progress, GError **error)
{
  if (self->arrivals->len > ARK_MAX_SEARCH_BYTES / 2 / (sizeof (Arrival) + sizeof (ArkQueueEntry)))
    return ark_fail (error, ARK_ERROR_LIMIT,
                     _ ("planning this trip would take more than 1 GiB of memory"));
  return step % STEPS_PER_REPORT != 0 ||
         ark_progress_report (progress, fmin ((double) step / self->waypoints->count, 1), error);
}

/* Leaves the arrival at the destination as the one taken, or ARK_NONE. */
static gboolean
search_run (Search *self, const ArkProgress *progress, GError **error)
{
  double reach = squared_reach (self);

  for (guint step = 0; self->queue.size > 0; step++)
    {
      if (!may_go_on (self, step, progress, error))
        return FALSE;
      self->taken = (guint) ark_queue_pop (&self->queue).item;
      self->here = g_array_index (self->arrivals, Arrival, self->taken);
      if (self->here.at == self->waypoints->instance->destination)
        return TRUE;
      if (self->here.burnt < self->visits[self->here.at].least_burnt)
        go_on (self, reach);
    }
  self->taken = ARK_NONE;
  return TRUE;
}

GArray *
ark_waypoints_find_way (const ArkWaypoints *self, guint tank, const ArkProgress *progress,
                        GError **error)
{
  g_auto (Search) search = search_begin (self, SHORTEST, tank);
  GArray *way;

  if (!search_run (&search, progress, error))
    return NULL;
  way = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = search.taken; i != ARK_NONE;
       i = g_array_index (search.arrivals, Arrival, i).before)
    g_array_prepend_val (way, g_array_index (search.arrivals, Arrival, i).at);
  return way;
}

gboolean
ark_waypoints_find_least_tank (const ArkWaypoints *self, guint *tank, const ArkProgress *progress,
                               GError **error)
{
  guint most = ark_fuel_for_distance (FIRST_REACH * self->instance->radius, self->instance->rate);
  guint any_leg = ark_fuel_for_distance (G_PI * self->instance->radius, self->instance->rate);

  for (*tank = 0;; most = most >= any_leg ? ARK_MAX_FUEL : MIN (2 * most + 1, ARK_MAX_FUEL))
    {
      g_auto (Search) search = search_begin (self, NARROWEST, most);

      if (!search_run (&search, progress, error))
        return FALSE;
      if (search.taken != ARK_NONE)
        *tank = MAX ((guint) search.here.cost, 1);
      if (*tank > 0 || most == ARK_MAX_FUEL)
        return TRUE;
    }
}
