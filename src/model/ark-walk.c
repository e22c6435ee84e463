#include "ark-walk.h"

#include "ark-airport-names.h"
#include "ark-item-description.h"

#include <glib/gi18n.h>

static gboolean
is_on (ArkWalk walk, ArkKind kind)
{
  return walk.item.index != ARK_NONE && walk.item.kind == kind;
}

static gboolean
touches (const ArkRoute *route, guint airport)
{
  return route->from == airport || route->to == airport;
}

/* A route may have been selected by other means than walking. */
static guint
find_hub (const ArkInstance *instance, ArkWalk walk)
{
  if (is_on (walk, ARK_KIND_AIRPORT))
    return walk.item.index;
  if (!is_on (walk, ARK_KIND_ROUTE))
    return instance->start == ARK_NONE ? 0 : instance->start;
  return touches (&instance->routes[walk.item.index], walk.hub)
             ? walk.hub
             : instance->routes[walk.item.index].from;
}

static guint
find_far_end (const ArkInstance *instance, ArkWalk walk)
{
  const ArkRoute *route = &instance->routes[walk.item.index];

  return route->from == find_hub (instance, walk) ? route->to : route->from;
}

static guint
shift (guint index, int direction, guint count)
{
  return (index + (direction > 0 ? 1 : count - 1)) % count;
}

ArkWalk
ark_walk_along (const ArkInstance *instance, ArkWalk walk, int direction)
{
  guint airport = find_hub (instance, walk);

  if (instance->n_airports == 0)
    return walk;
  if (is_on (walk, ARK_KIND_AIRPORT))
    airport = shift (airport, direction, instance->n_airports);
  else if (is_on (walk, ARK_KIND_ROUTE) && direction > 0)
    airport = find_far_end (instance, walk);
  return (ArkWalk){ { ARK_KIND_AIRPORT, airport }, airport };
}

ArkWalk
ark_walk_turn (const ArkInstance *instance, ArkWalk walk, int direction)
{
  guint hub = find_hub (instance, walk), route = direction > 0 ? instance->n_routes - 1 : 0;

  if (is_on (walk, ARK_KIND_ROUTE))
    route = walk.item.index;
  for (guint i = 0; i < instance->n_routes; i++)
    {
      route = shift (route, direction, instance->n_routes);
      if (touches (&instance->routes[route], hub))
        return (ArkWalk){ { ARK_KIND_ROUTE, route }, hub };
    }
  return walk;
}

static guint
count_routes (const ArkInstance *instance, guint airport, guint before)
{
  guint count = 0;

  for (guint i = 0; i < before; i++)
    count += touches (&instance->routes[i], airport);
  return count;
}

static char *
describe_airport (const ArkInstance *instance, guint airport)
{
  g_autofree char *title = ark_airport_title (instance, airport);
  guint count = count_routes (instance, airport, instance->n_routes);
  GString *text = g_string_new (NULL);

  g_string_printf (text, ngettext ("%1$s, with %2$u route", "%1$s, with %2$u routes", count), title,
                   count);
  if (airport == instance->start)
    g_string_append_printf (text, "\n%s", _ ("Start"));
  if (airport == instance->destination)
    g_string_append_printf (text, "\n%s", _ ("Destination"));
  return g_string_free (text, FALSE);
}

static char *
describe_route (const ArkInstance *instance, ArkWalk walk)
{
  guint hub = find_hub (instance, walk);
  g_autofree char *from = ark_airport_name (instance, hub);
  g_autofree char *to = ark_airport_name (instance, find_far_end (instance, walk));

  return g_strdup_printf (_ ("To %1$s, route %2$u of %3$u from %4$s"), to,
                          count_routes (instance, hub, walk.item.index) + 1,
                          count_routes (instance, hub, instance->n_routes), from);
}

char *
ark_walk_describe (const ArkInstance *instance, ArkWalk walk)
{
  g_autofree char *details = ark_item_details (instance, walk.item);
  g_autofree char *title = NULL;

  if (is_on (walk, ARK_KIND_AIRPORT))
    title = describe_airport (instance, walk.item.index);
  else if (is_on (walk, ARK_KIND_ROUTE))
    title = describe_route (instance, walk);
  else
    title = ark_item_title (instance, walk.item);
  return g_strjoin ("\n", title, details, NULL);
}
