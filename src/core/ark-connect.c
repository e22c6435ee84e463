#include "ark-connect.h"

#include "ark-instance-edits.h"
#include "ark-point-tree.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define AIRPORTS_PER_REPORT 256

/* The tree is asked for this much more than the range, and the true distance then decides. */
#define CHORD_SLACK 1e-14

typedef struct
{
  double chord2;
  guint airport;
} Neighbour;

typedef struct
{
  const ArkInstance *instance;
  const GArray *points; /* Owned by the tree. */
  ArkPointTree *tree;
  GArray *pairs; /* See pair_of(). */
  guint airport; /* The airport whose neighbours are sought. */

  double range, reach;

  Neighbour nearest[ARK_MAX_NEAREST];
  guint count, n_nearest;
} Joiner;

typedef gboolean (*JoinFunc) (Joiner *self, ArkVec at, GError **error);

static void
joiner_clear (Joiner *self)
{
  ark_point_tree_free (self->tree);
  g_array_unref (self->pairs);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Joiner, joiner_clear)

static guint
count_among (const ArkInstance *instance, const ArkSelection *among, ArkKind kind)
{
  return among ? ark_selection_count (among, kind) : ark_instance_count (instance, kind);
}

static Joiner
joiner_for (const ArkInstance *instance, const ArkSelection *among)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (ArkTreePoint));

  for (guint i = 0; i < count_among (instance, among, ARK_KIND_AIRPORT); i++)
    {
      guint airport = among ? ark_selection_get (among, ARK_KIND_AIRPORT, i) : i;
      ArkTreePoint point = { instance->airports[airport].at, airport };

      g_array_append_val (points, point);
    }
  return (Joiner){ instance, points, ark_point_tree_new (points),
                   g_array_new (FALSE, FALSE, sizeof (guint64)) };
}

/* The same number for both directions, which sorts by the lower end and then the higher. */
static guint64
pair_of (guint a, guint b)
{
  return (guint64) MIN (a, b) << 32 | MAX (a, b);
}

static void
add_pair (GArray *pairs, guint a, guint b)
{
  guint64 pair = pair_of (a, b);

  g_array_append_val (pairs, pair);
}

static int
compare_pairs (gconstpointer a, gconstpointer b)
{
  guint64 first = *(const guint64 *) a, second = *(const guint64 *) b;

  return (first > second) - (first < second);
}

static GArray *
sort_existing_pairs (const ArkInstance *instance)
{
  GArray *pairs = g_array_sized_new (FALSE, FALSE, sizeof (guint64), instance->n_routes);

  for (guint i = 0; i < instance->n_routes; i++)
    add_pair (pairs, instance->routes[i].from, instance->routes[i].to);
  g_array_sort (pairs, compare_pairs);
  return pairs;
}

/* The pairs that are not routes yet, once each. */
static GArray *
make_routes (Joiner *self, double rate)
{
  g_autoptr (GArray) existing = sort_existing_pairs (self->instance);
  GArray *routes = g_array_new (FALSE, FALSE, sizeof (ArkRoute));

  g_array_sort (self->pairs, compare_pairs);
  for (guint i = 0; i < self->pairs->len; i++)
    {
      guint64 pair = g_array_index (self->pairs, guint64, i);
      ArkRoute route;

      if ((i > 0 && pair == g_array_index (self->pairs, guint64, i - 1)) ||
          g_array_binary_search (existing, &pair, compare_pairs, NULL))
        continue;
      route = ark_instance_make_route_at (self->instance, pair >> 32, (guint) pair, rate);
      g_array_append_val (routes, route);
    }
  return routes;
}

static GArray *
join_all (Joiner *self, JoinFunc join, double rate, const ArkProgress *progress, GError **error)
{
  g_autoptr (GArray) routes = NULL;
  const ArkTreePoint *points = (gconstpointer) self->points->data;

  for (guint i = 0; i < self->points->len; i++)
    {
      self->airport = points[i].id;
      if (i % AIRPORTS_PER_REPORT == 0 &&
          !ark_progress_report (progress, (double) i / self->points->len, error))
        return NULL;
      if (!join (self, points[i].at, error))
        return NULL;
    }
  routes = make_routes (self, rate);
  if (!ark_instance_check_room (self->instance, ARK_KIND_ROUTE, routes->len, error))
    return NULL;
  return g_steal_pointer (&routes);
}

/* Whether @n_pairs different pairs could fit, if every route that exists were among them. */
static gboolean
check_pairs (const ArkInstance *instance, gsize n_pairs, GError **error)
{
  return ark_instance_check_room (instance, ARK_KIND_ROUTE,
                                  n_pairs - MIN (n_pairs, instance->n_routes), error);
}

static double
keep_in_range (const ArkTreePoint *point, double chord2, gpointer data)
{
  Joiner *self = data;

  if (point->id > self->airport &&
      ark_instance_distance (self->instance, self->airport, point->id) <= self->range)
    add_pair (self->pairs, self->airport, point->id);
  return self->reach;
}

static gboolean
join_in_range (Joiner *self, ArkVec at, GError **error)
{
  ark_point_tree_visit (self->tree, at, self->reach, keep_in_range, self);
  return check_pairs (self->instance, self->pairs->len, error);
}

GArray *
ark_connect_within (const ArkInstance *instance, const ArkSelection *among, double range,
                    double rate, const ArkProgress *progress, GError **error)
{
  g_auto (Joiner) joiner = joiner_for (instance, among);
  double chord = 2 * sin (CLAMP (range / instance->radius, 0, G_PI) / 2) + CHORD_SLACK;

  joiner.range = range;
  joiner.reach = chord * chord;
  return join_all (&joiner, join_in_range, rate, progress, error);
}

static void
insert_neighbour (Joiner *self, Neighbour neighbour)
{
  guint slot;

  self->n_nearest = MIN (self->n_nearest + 1, self->count);
  for (slot = self->n_nearest - 1; slot > 0 && self->nearest[slot - 1].chord2 > neighbour.chord2;
       slot--)
    self->nearest[slot] = self->nearest[slot - 1];
  self->nearest[slot] = neighbour;
}

static double
keep_nearest (const ArkTreePoint *point, double chord2, gpointer data)
{
  Joiner *self = data;

  if (point->id != self->airport)
    insert_neighbour (self, (Neighbour){ chord2, point->id });
  return self->n_nearest < self->count ? INFINITY : self->nearest[self->count - 1].chord2;
}

static gboolean
join_nearest (Joiner *self, ArkVec at, GError **error)
{
  self->n_nearest = 0;
  ark_point_tree_visit (self->tree, at, INFINITY, keep_nearest, self);
  for (guint i = 0; i < self->n_nearest; i++)
    add_pair (self->pairs, self->airport, self->nearest[i].airport);

  /* A pair is found at most twice, once from each end. */
  return check_pairs (self->instance, self->pairs->len / 2, error);
}

GArray *
ark_connect_nearest (const ArkInstance *instance, const ArkSelection *among, guint count,
                     double rate, const ArkProgress *progress, GError **error)
{
  g_auto (Joiner) joiner = joiner_for (instance, among);

  if (count < 1 || count > ARK_MAX_NEAREST)
    {
      g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
                   ngettext ("found %1$u, and expected from 1 to %2$u nearest airport",
                             "found %1$u, and expected from 1 to %2$u nearest airports",
                             ARK_MAX_NEAREST),
                   count, ARK_MAX_NEAREST);
      return NULL;
    }
  joiner.count = count;
  return join_all (&joiner, join_nearest, rate, progress, error);
}

double
ark_instance_usual_rate (const ArkInstance *self)
{
  g_autofree char *rounded = ark_format_significant (ark_instance_fuel_rate (self), 3);

  return self->rate > 0 ? self->rate : g_ascii_strtod (rounded, NULL);
}

void
ark_instance_set_fuel_by_distance (ArkInstance *self, const ArkSelection *selection, double rate)
{
  for (guint i = 0; i < count_among (self, selection, ARK_KIND_ROUTE); i++)
    {
      guint index = selection ? ark_selection_get (selection, ARK_KIND_ROUTE, i) : i;
      ArkRoute route = self->routes[index];
      ArkRoute priced = ark_instance_make_route_at (self, route.from, route.to, rate);

      priced.planned = route.planned && priced.follows;
      ark_instance_set_route (self, index, priced);
    }
}
