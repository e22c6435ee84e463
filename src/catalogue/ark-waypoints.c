/* Legs are never stored. The network is dense, so each step of a search scans all the waypoints,
 * and one dot product rules out most of them. */
#include "ark-waypoints.h"

#include "ark-cloud.h"

#define STEPS_PER_REPORT 64

typedef struct
{
  double cost;  /* Of the best way found so far. */
  double ahead; /* No more than what is left from here. */
  guint before;
  gboolean settled;
} Visit;

/* The cost of going on to @to from @from, which was reached at @cost; infinite out of @range. */
typedef double (*CostFunc) (const ArkWaypoints *self, guint from, guint to, double cost,
                            double range);

static gint64
pair_of (guint a, guint b)
{
  return (gint64) MIN (a, b) * ARK_MAX_AIRPORTS + MAX (a, b);
}

static GHashTable *
find_too_costly (const ArkInstance *instance)
{
  GHashTable *pairs = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);

  for (guint i = 0; i < instance->n_routes; i++)
    if (instance->routes[i].fuel > instance->tank)
      {
        gint64 pair = pair_of (instance->routes[i].from, instance->routes[i].to);

        g_hash_table_add (pairs, g_memdup2 (&pair, sizeof pair));
      }
  return pairs;
}

ArkWaypoints
ark_waypoints_of (const ArkInstance *instance)
{
  guint n_entries, ends[] = { instance->start, instance->destination };
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);
  g_autofree guint *number = g_new0 (guint, n_entries); /* From 1, or 0 where it is absent. */
  ArkWaypoints self = { instance, g_new (ArkWaypoint, n_entries + 2), 0,
                        find_too_costly (instance) };

  for (guint i = instance->n_airports; i-- > 0;)
    {
      const ArkCatalogueEntry *entry = ark_catalogue_lookup (instance->airports[i].code);

      if (entry)
        number[entry - entries] = i + 1;
    }
  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    self.points[self.count++] = (ArkWaypoint){ instance->airports[ends[i]].at, ends[i] };
  for (guint i = 0; i < n_entries; i++)
    {
      guint own = number[i] - 1;

      if (own == ARK_NONE)
        self.points[self.count++] = (ArkWaypoint){ entries[i].at, own, &entries[i] };
      else if (own != ends[0] && own != ends[1] && instance->airports[own].refuel)
        self.points[self.count++] = (ArkWaypoint){ instance->airports[own].at, own, &entries[i] };
    }
  return self;
}

void
ark_waypoints_clear (ArkWaypoints *self)
{
  g_clear_pointer (&self->points, g_free);
  g_clear_pointer (&self->too_costly, g_hash_table_unref);
}

double
ark_waypoints_distance (const ArkWaypoints *self, guint a, guint b)
{
  return self->instance->radius * ark_vec_angle (self->points[a].at, self->points[b].at);
}

/* For a way with a bigger tank, only clouds count. */
static gboolean
is_open (const ArkWaypoints *self, const ArkWaypoint *a, const ArkWaypoint *b, gboolean any_tank)
{
  gint64 pair = pair_of (a->airport, b->airport);

  if (!any_tank && a->airport != ARK_NONE && b->airport != ARK_NONE &&
      g_hash_table_contains (self->too_costly, &pair))
    return FALSE;
  return self->instance->n_clouds == 0 ||
         ark_cloud_between (self->instance, a->at, b->at) == ARK_NONE;
}

static double
total_length (const ArkWaypoints *self, guint from, guint to, double cost, double range)
{
  double length = ark_waypoints_distance (self, from, to);

  return length <= range ? cost + length : INFINITY;
}

/* As a squared chord, which orders legs as their lengths do. */
static double
longest_leg (const ArkWaypoints *self, guint from, guint to, double cost, double range)
{
  ArkVec chord = ark_vec_mix (self->points[from].at, 1, self->points[to].at, -1);
  double square = ark_vec_dot (chord, chord);

  return MAX (cost, square);
}

/* Returns the waypoint to settle next, or ARK_NONE. */
static guint
settle (const ArkWaypoints *self, Visit *visits, guint from, CostFunc cost_of, double range)
{
  double least_dot = cos (fmin (range / self->instance->radius, G_PI)) - 1e-12, best = INFINITY;
  const ArkWaypoint *here = &self->points[from];
  guint next = ARK_NONE;

  visits[from].settled = TRUE;
  for (guint to = 0; to < self->count; to++)
    {
      Visit *visit = &visits[to];

      if (visit->settled)
        continue;
      if (ark_vec_dot (here->at, self->points[to].at) >= least_dot)
        {
          double cost = cost_of (self, from, to, visits[from].cost, range);

          if (cost < visit->cost && is_open (self, here, &self->points[to], cost_of == longest_leg))
            *visit = (Visit){ cost, visit->ahead, from };
        }
      if (visit->cost + visit->ahead < best)
        best = visit->cost + visit->ahead, next = to;
    }
  return next;
}

static GArray *
search (const ArkWaypoints *self, CostFunc cost_of, double range, const ArkProgress *progress,
        GError **error)
{
  g_autofree Visit *visits = g_new0 (Visit, self->count);
  guint at = ARK_WAYPOINT_START;
  GArray *way;

  for (guint i = 0; i < self->count; i++)
    visits[i] = (Visit){
      i == at ? 0 : INFINITY,
      cost_of == total_length ? ark_waypoints_distance (self, i, ARK_WAYPOINT_DESTINATION) : 0,
      ARK_NONE,
    };
  for (guint step = 0; at != ARK_NONE && at != ARK_WAYPOINT_DESTINATION; step++)
    {
      if (step % STEPS_PER_REPORT == 0 &&
          !ark_progress_report (progress, (double) step / self->count, error))
        return NULL;
      at = settle (self, visits, at, cost_of, range);
    }
  way = g_array_new (FALSE, FALSE, sizeof (guint));
  for (; at != ARK_NONE; at = visits[at].before)
    g_array_append_val (way, at);
  return way;
}

GArray *
ark_waypoints_find_shortest (const ArkWaypoints *self, double range, const ArkProgress *progress,
                             GError **error)
{
  return search (self, total_length, range, progress, error);
}

GArray *
ark_waypoints_find_narrowest (const ArkWaypoints *self, const ArkProgress *progress, GError **error)
{
  return search (self, longest_leg, INFINITY, progress, error);
}
