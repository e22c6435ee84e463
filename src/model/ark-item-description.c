#include "ark-item-description.h"

#include "ark-airport-names.h"
#include "ark-catalogue.h"
#include "ark-cloud.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define MOST_AVOIDED_NAMES 3

char *
ark_cloud_title (const ArkInstance *instance, guint cloud)
{
  const char *name = instance->clouds[cloud].name;

  return name ? g_strdup (name) : g_strdup_printf (_ ("Cloud %u"), cloud + 1);
}

static char *
route_title (const ArkInstance *instance, const ArkRoute *route)
{
  g_autofree char *from = ark_airport_label (instance, route->from);
  g_autofree char *to = ark_airport_label (instance, route->to);

  return g_strdup_printf (_ ("Route %1$s – %2$s"), from, to);
}

char *
ark_item_title (const ArkInstance *instance, ArkItem item)
{
  if (item.kind == ARK_KIND_AIRPORT)
    return ark_airport_title (instance, item.index);
  if (item.kind == ARK_KIND_ROUTE)
    return route_title (instance, &instance->routes[item.index]);
  return ark_cloud_title (instance, item.index);
}

char *
ark_route_obstacle (const ArkInstance *instance, guint route)
{
  guint cloud = ark_cloud_closing (instance, route);
  g_autofree char *name = cloud == ARK_NONE ? NULL : ark_cloud_title (instance, cloud);

  if (name)
    return g_strdup_printf (_ ("Closed by %s"), name);
  return instance->routes[route].fuel > instance->tank
             ? g_strdup (_ ("Needs more than a full tank"))
             : NULL;
}

static char *
airport_details (const ArkInstance *instance, const ArkAirport *airport)
{
  g_autofree char *position = ark_format_position (airport->position, 2);

  return g_strdup_printf ("%s · %s", position, airport->refuel ? _ ("Has fuel") : _ ("No fuel"));
}

static char *
route_details (const ArkInstance *instance, guint index)
{
  const ArkRoute *route = &instance->routes[index];
  double distance = ark_instance_distance (instance, route->from, route->to);
  g_autofree char *length = ark_format_distance (instance, distance);
  g_autofree char *time = ark_format_time (instance, distance / instance->speed);
  g_autofree char *fuel = ark_format_count (route->fuel);
  g_autofree char *obstacle = ark_route_obstacle (instance, index);
  g_autofree char *facts =
      g_strdup_printf (_ ("Length %1$s · time %2$s · fuel %3$s"), length, time, fuel);

  return g_strjoin ("\n", facts, obstacle, NULL);
}

static char *
cloud_details (const ArkInstance *instance, const ArkCloud *cloud)
{
  g_autofree char *position = ark_format_position (cloud->position, 2);
  g_autofree char *radius = ark_format_distance (instance, cloud->radius);

  return g_strdup_printf (_ ("%1$s · radius %2$s"), position, radius);
}

char *
ark_item_details (const ArkInstance *instance, ArkItem item)
{
  if (item.kind == ARK_KIND_AIRPORT)
    return airport_details (instance, &instance->airports[item.index]);
  if (item.kind == ARK_KIND_ROUTE)
    return route_details (instance, item.index);
  return cloud_details (instance, &instance->clouds[item.index]);
}

static char *
count_items (ArkKind kind, guint count)
{
  g_autofree char *number = ark_format_count (count);

  if (kind == ARK_KIND_AIRPORT)
    return g_strdup_printf (ngettext ("%s airport", "%s airports", count), number);
  if (kind == ARK_KIND_ROUTE)
    return g_strdup_printf (ngettext ("%s route", "%s routes", count), number);
  return g_strdup_printf (ngettext ("%s cloud", "%s clouds", count), number);
}

static char *
describe_counts (const guint counts[ARK_N_KINDS])
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new_null_terminated (ARK_N_KINDS, g_free, TRUE);

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (counts[kind] > 0)
      g_ptr_array_add (parts, count_items (kind, counts[kind]));
  return parts->len > 0 ? g_strjoinv (", ", (char **) parts->pdata) : NULL;
}

char *
ark_describe_additions (const ArkInstance *before, const ArkInstance *after)
{
  guint counts[ARK_N_KINDS];

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    counts[kind] = ark_instance_count (after, kind) -
                   MIN (ark_instance_count (before, kind), ark_instance_count (after, kind));
  return describe_counts (counts);
}

static gboolean
is_moved (ArkPosition a, ArkPosition b)
{
  return a.lat != b.lat || a.lon != b.lon;
}

static char *
describe_changes (const ArkInstance *before, const ArkInstance *after)
{
  guint counts[ARK_N_KINDS] = { 0 };

  for (guint i = 0; i < MIN (before->n_airports, after->n_airports); i++)
    {
      const ArkAirport *a = &before->airports[i], *b = &after->airports[i];

      counts[ARK_KIND_AIRPORT] += is_moved (a->position, b->position) || a->refuel != b->refuel ||
                                  g_strcmp0 (a->name, b->name) || g_strcmp0 (a->code, b->code);
    }
  for (guint i = 0; i < MIN (before->n_routes, after->n_routes); i++)
    counts[ARK_KIND_ROUTE] += before->routes[i].fuel != after->routes[i].fuel ||
                              before->routes[i].follows != after->routes[i].follows;
  for (guint i = 0; i < MIN (before->n_clouds, after->n_clouds); i++)
    {
      const ArkCloud *a = &before->clouds[i], *b = &after->clouds[i];

      counts[ARK_KIND_CLOUD] += is_moved (a->position, b->position) || a->radius != b->radius ||
                                g_strcmp0 (a->name, b->name);
    }
  return describe_counts (counts);
}

char *
ark_describe_intake (const ArkInstance *before, const ArkInstance *after)
{
  g_autofree char *added = ark_describe_additions (before, after);
  g_autofree char *changed = describe_changes (before, after);

  if (added && changed)
    return g_strdup_printf (_ ("Added %1$s. Changed %2$s."), added, changed);
  if (added || changed)
    return g_strdup_printf (added ? _ ("Added %s.") : _ ("Changed %s."), added ? added : changed);
  return g_strdup (_ ("The document already has all of that."));
}

static char *
name_avoided (const ArkInstance *instance, ArkAvoided item)
{
  const ArkCatalogueEntry *entry = ark_catalogue_lookup (item.code);

  if (item.code == NULL)
    return route_title (instance, &(ArkRoute){ item.from, item.to });
  return g_strdup (entry ? entry->short_name : item.code);
}

char *
ark_describe_avoided (const ArkInstance *instance)
{
  guint count = instance->avoided->len, n_more = count - MIN (count, MOST_AVOIDED_NAMES);
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < count - n_more; i++)
    {
      g_autofree char *name =
          name_avoided (instance, g_array_index (instance->avoided, ArkAvoided, i));

      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", name);
    }
  if (n_more > 0)
    return g_strdup_printf (ngettext ("Deleted, so not used: %1$s and %2$u more",
                                      "Deleted, so not used: %1$s and %2$u more", n_more),
                            names->str, n_more);
  return count > 0 ? g_strdup_printf (_ ("Deleted, so not used: %s"), names->str) : NULL;
}
