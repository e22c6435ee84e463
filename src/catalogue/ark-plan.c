#include "ark-plan.h"

#include "ark-alternatives.h"
#include "ark-instance-edits.h"
#include "ark-solver.h"

/* An instance on its way to a new plan. Nothing in it is renumbered until the end. */
typedef struct
{
  const ArkWaypoints *waypoints;
  ArkInstance *next;
  GHashTable *spare; /* The ends of the routes of the last plan that this one has not asked for. */
} Draft;

static gint64
pair_of (guint a, guint b)
{
  return (gint64) MIN (a, b) * ARK_MAX_AIRPORTS + MAX (a, b);
}

static Draft
draft_begin (const ArkWaypoints *waypoints)
{
  const ArkInstance *instance = waypoints->instance;
  Draft self = { waypoints, ark_instance_derive (instance),
                 g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL) };

  for (guint i = 0; i < instance->n_routes; i++)
    if (instance->routes[i].planned)
      {
        gint64 pair = pair_of (instance->routes[i].from, instance->routes[i].to);

        g_hash_table_add (self.spare, g_memdup2 (&pair, sizeof pair));
      }
  return self;
}

static void
draft_clear (Draft *self)
{
  ark_instance_unref (self->next);
  g_hash_table_unref (self->spare);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Draft, draft_clear)

static gboolean
join (Draft *self, guint from, guint to, GError **error)
{
  gint64 pair = pair_of (from, to);
  ArkRoute route = ark_instance_make_route (self->next, MIN (from, to), MAX (from, to));

  if (g_hash_table_remove (self->spare, &pair))
    return TRUE;
  if (!ark_instance_check_room (self->next, ARK_KIND_ROUTE, 1, error))
    return FALSE;
  route.planned = TRUE;
  ark_instance_add_routes (self->next, &route, 1);
  return TRUE;
}

/* Adds the waypoints of @chosen, and joins each to the @span before it that @tank can reach. */
static gboolean
add_network (Draft *self, const GArray *chosen, guint span, guint tank, GError **error)
{
  const guint *waypoints = (gconstpointer) chosen->data;
  g_autofree guint *airports = g_new (guint, chosen->len + 1);

  for (guint i = 0; i < chosen->len; i++)
    {
      airports[i] = ark_waypoints_add_airport (self->waypoints, waypoints[i], self->next, error);
      if (airports[i] == ARK_NONE)
        return FALSE;
      for (guint j = i - MIN (i, span); j < i; j++)
        if (ark_waypoints_can_join (self->waypoints, waypoints[j], waypoints[i], tank) &&
            !join (self, airports[j], airports[i], error))
          return FALSE;
    }
  return TRUE;
}

ArkFlight *
ark_waypoints_fly (const ArkWaypoints *self, guint tank, const ArkProgress *progress,
                   GError **error)
{
  g_autoptr (GArray) way = ark_waypoints_find_way (self, tank, progress, error);
  g_auto (Draft) draft = draft_begin (self);

  draft.next->tank = tank;
  if (way == NULL || !add_network (&draft, way, 1, tank, error))
    return NULL;
  return way->len > 0 ? ark_solve (draft.next, progress, error)
                      : ark_flight_new_unreachable (draft.next);
}

ArkFlight *
ark_plan_flight (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_auto (ArkWaypoints) waypoints = { 0 };

  g_return_val_if_fail (ark_instance_can_be_planned (instance), NULL);
  waypoints = ark_waypoints_of (instance);
  return ark_waypoints_fly (&waypoints, instance->tank, progress, error);
}

/* The way for @tank. If there is none, @tank becomes the smallest that has one. */
static GArray *
find_way_with_any_tank (const ArkWaypoints *waypoints, guint *tank, const ArkProgress *progress,
                        GError **error)
{
  g_autoptr (GArray) way = ark_waypoints_find_way (waypoints, *tank, progress, error);
  guint least;

  if (way == NULL || way->len > 0)
    return g_steal_pointer (&way);
  if (!ark_waypoints_find_least_tank (waypoints, &least, progress, error))
    return NULL;
  if (least == 0)
    return g_steal_pointer (&way);
  *tank = least;
  return ark_waypoints_find_way (waypoints, least, progress, error);
}

/* A network with no flight still shows what stands in the way of one. */
static GArray *
find_way_to_show (const ArkWaypoints *waypoints, guint *tank, const ArkProgress *progress,
                  GError **error)
{
  g_autoptr (GArray) way = find_way_with_any_tank (waypoints, tank, progress, error);
  g_autoptr (ArkInstance) clear_sky = NULL;
  g_auto (ArkWaypoints) unhindered = { 0 };

  if (way == NULL || way->len > 0)
    return g_steal_pointer (&way);
  clear_sky = ark_instance_under_clear_sky (waypoints->instance);
  unhindered = ark_waypoints_of (clear_sky);
  return find_way_with_any_tank (&unhindered, tank, progress, error);
}

static void
list_unneeded (const Draft *self, const GArray *chosen, ArkSelection *dropped)
{
  const ArkWaypoints *waypoints = self->waypoints;
  const ArkInstance *instance = waypoints->instance;
  g_autofree guint8 *needed = g_new0 (guint8, waypoints->count);

  needed[instance->start] = needed[instance->destination] = TRUE;
  for (guint i = 0; i < chosen->len; i++)
    needed[g_array_index (chosen, guint, i)] = TRUE;
  for (guint i = 0; i < instance->n_airports; i++)
    if (instance->airports[i].planned && !needed[i] &&
        waypoints->first_link[i] == waypoints->first_link[i + 1])
      ark_selection_add (dropped, (ArkItem){ ARK_KIND_AIRPORT, i });
  for (guint i = 0; i < instance->n_routes; i++)
    if (g_hash_table_contains (
            self->spare, &(gint64){ pair_of (instance->routes[i].from, instance->routes[i].to) }))
      ark_selection_add (dropped, (ArkItem){ ARK_KIND_ROUTE, i });
}

static gboolean
is_still_avoided (const ArkWaypoints *waypoints, ArkAvoided item)
{
  const ArkCatalogueEntry *entry = ark_catalogue_lookup (item.code);

  if (item.code == NULL)
    return ark_instance_find_route (waypoints->instance, item.from, item.to) == ARK_NONE;
  for (guint i = 0; entry && i < waypoints->instance->n_airports; i++)
    if (waypoints->points[i].entry == entry)
      return FALSE;
  return entry != NULL;
}

/* Forgets what the user has put back, and what the planner could never have chosen. */
static void
tidy_avoided (Draft *self)
{
  const GArray *before = self->waypoints->instance->avoided;
  GArray *list = ark_avoided_list_new ();

  for (guint i = 0; i < before->len; i++)
    if (is_still_avoided (self->waypoints, g_array_index (before, ArkAvoided, i)))
      ark_avoided_list_add (list, g_array_index (before, ArkAvoided, i));
  ark_instance_take_avoided (self->next, list);
}

static ArkInstance *
build_network (const ArkWaypoints *waypoints, const GArray *way, guint tank, ArkSelection *dropped,
               GError **error)
{
  g_autoptr (GArray) chosen = ark_choose_airports (waypoints, way, tank);
  g_auto (Draft) draft = draft_begin (waypoints);

  if (!add_network (&draft, chosen, G_MAXUINT, tank, error))
    return NULL;
  tidy_avoided (&draft);
  list_unneeded (&draft, chosen, dropped);
  ark_instance_delete (draft.next, dropped);
  return ark_instance_ref (
      ark_instance_equal (draft.next, waypoints->instance) ? waypoints->instance : draft.next);
}

ArkInstance *
ark_plan_trip (const ArkInstance *instance, ArkSelection *dropped, const ArkProgress *progress,
               GError **error)
{
  g_autoptr (ArkSelection) unwanted = ark_selection_new ();
  g_auto (ArkWaypoints) waypoints = { 0 };
  g_autoptr (GArray) way = NULL;
  guint tank = instance->tank;

  g_return_val_if_fail (ark_instance_can_be_planned (instance), NULL);
  waypoints = ark_waypoints_of (instance);
  way = find_way_to_show (&waypoints, &tank, progress, error);
  return way ? build_network (&waypoints, way, tank, dropped ? dropped : unwanted, error) : NULL;
}
