#include "ark-waypoints.h"

#include "ark-fuel-rate.h"

/* A point this near to a rim, as a cosine, is left to the exact test of each leg. */
#define RIM_MARGIN 1e-9

static void
list_points (ArkWaypoints *self)
{
  const ArkInstance *instance = self->instance;
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);
  g_autofree guint8 *left_out = g_new0 (guint8, n_entries);

  self->points = g_new (ArkWaypoint, instance->n_airports + n_entries);
  for (guint i = 0; i < instance->n_airports; i++)
    {
      const ArkAirport *airport = &instance->airports[i];
      const ArkCatalogueEntry *entry = ark_catalogue_lookup (airport->code);
      gboolean is_stop = airport->refuel || i == instance->start || i == instance->destination;

      self->points[self->count++] = (ArkWaypoint){ airport->at, entry, is_stop };
      if (entry)
        left_out[entry - entries] = TRUE;
    }
  for (guint i = 0; i < instance->avoided->len; i++)
    {
      const ArkCatalogueEntry *entry =
          ark_catalogue_lookup (g_array_index (instance->avoided, ArkAvoided, i).code);

      if (entry)
        left_out[entry - entries] = TRUE;
    }
  for (guint i = 0; i < n_entries; i++)
    if (!left_out[i])
      self->points[self->count++] = (ArkWaypoint){ entries[i].at, &entries[i], TRUE };
}

static void
mark_points_in_clouds (ArkWaypoints *self)
{
  for (guint i = 0; i < self->instance->n_clouds; i++)
    {
      const ArkCloud *cloud = &self->instance->clouds[i];
      double rim = cos (fmin (cloud->radius / self->instance->radius, G_PI)) + RIM_MARGIN;

      for (ArkWaypoint *point = self->points; point < self->points + self->count; point++)
        point->in_cloud |= ark_vec_dot (point->at, cloud->at) > rim;
    }
}

static ArkPointTree *
index_open_stops (const ArkWaypoints *self)
{
  GArray *stops = g_array_sized_new (FALSE, FALSE, sizeof (ArkTreePoint), self->count);

  for (guint i = 0; i < self->count; i++)
    if (self->points[i].is_stop && !self->points[i].in_cloud)
      g_array_append_vals (stops, &(ArkTreePoint){ self->points[i].at, i }, 1);
  return ark_point_tree_new (stops);
}

static GArray *
list_users_routes (const ArkInstance *instance)
{
  GArray *routes = g_array_new (FALSE, FALSE, sizeof (ArkRoute));

  for (guint i = 0; i < instance->n_routes; i++)
    if (!instance->routes[i].planned)
      g_array_append_val (routes, instance->routes[i]);
  for (guint i = 0; i < instance->avoided->len; i++)
    {
      ArkAvoided item = g_array_index (instance->avoided, ArkAvoided, i);

      if (item.code == NULL)
        g_array_append_vals (routes, &(ArkRoute){ item.from, item.to, ARK_LINK_AVOIDED }, 1);
    }
  return routes;
}

/* A counting sort: each waypoint's share is filled from its end down to its beginning. */
static void
list_links (ArkWaypoints *self)
{
  g_autoptr (GArray) list = list_users_routes (self->instance);
  const ArkRoute *routes = (gconstpointer) list->data;
  guint *first = self->first_link = g_new0 (guint, self->count + 1);

  self->links = g_new (ArkLink, 2 * list->len + 1);
  for (guint i = 0; i < list->len; i++)
    first[routes[i].from]++, first[routes[i].to]++;
  for (guint i = 0; i < self->count; i++)
    first[i + 1] += first[i];
  for (guint i = 0; i < list->len; i++)
    {
      self->links[--first[routes[i].from]] = (ArkLink){ routes[i].to, routes[i].fuel };
      self->links[--first[routes[i].to]] = (ArkLink){ routes[i].from, routes[i].fuel };
    }
}

ArkWaypoints
ark_waypoints_of (const ArkInstance *instance)
{
  ArkWaypoints self = { instance };

  list_points (&self);
  mark_points_in_clouds (&self);
  list_links (&self);
  self.open_stops = index_open_stops (&self);
  return self;
}

void
ark_waypoints_clear (ArkWaypoints *self)
{
  g_clear_pointer (&self->points, g_free);
  g_clear_pointer (&self->links, g_free);
  g_clear_pointer (&self->first_link, g_free);
  g_clear_pointer (&self->open_stops, ark_point_tree_free);
}

double
ark_waypoints_distance (const ArkWaypoints *self, guint a, guint b)
{
  return self->instance->radius * ark_vec_angle (self->points[a].at, self->points[b].at);
}

gboolean
ark_waypoints_can_join (const ArkWaypoints *self, guint a, guint b, guint tank)
{
  for (guint i = self->first_link[a]; i < self->first_link[a + 1]; i++)
    if (self->links[i].to == b)
      return FALSE;
  return a != b && self->points[a].is_stop && self->points[b].is_stop &&
         ark_fuel_for_distance (ark_waypoints_distance (self, a, b), self->instance->rate) <= tank;
}

guint
ark_waypoints_add_airport (const ArkWaypoints *self, guint waypoint, ArkInstance *next,
                           GError **error)
{
  guint airport = waypoint;

  if (waypoint >= self->instance->n_airports)
    {
      airport = ark_instance_add_entry (next, self->points[waypoint].entry, error);
      if (airport != ARK_NONE)
        ark_instance_mark_airport (next, airport, TRUE);
    }
  return airport;
}
