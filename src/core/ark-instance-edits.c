#include "ark-instance-edits.h"

#include "ark-cloud.h"

#include <string.h>

static guint8 *
flag_selected (const ArkInstance *self, const ArkSelection *selection, ArkKind kind)
{
  guint8 *flags = g_new0 (guint8, ark_instance_count (self, kind) + 1);

  for (guint i = 0; i < ark_selection_count (selection, kind); i++)
    flags[ark_selection_get (selection, kind, i)] = TRUE;
  return flags;
}

static void
delete_selected (ArkInstance *self, const ArkSelection *selection, ArkKind kind)
{
  g_autofree guint8 *dropped = flag_selected (self, selection, kind);

  if (ark_selection_count (selection, kind) > 0)
    ark_instance_drop (self, kind, dropped);
}

static void
renumber_avoided (ArkInstance *self, const guint *number)
{
  GArray *list = ark_avoided_list_new ();

  for (guint i = 0; i < self->avoided->len; i++)
    {
      ArkAvoided item = g_array_index (self->avoided, ArkAvoided, i);

      if (item.code)
        ark_avoided_list_add (list, item);
      else if (number[item.from] != ARK_NONE && number[item.to] != ARK_NONE)
        ark_avoided_list_add (list, (ArkAvoided){ NULL, number[item.from], number[item.to] });
    }
  ark_instance_take_avoided (self, list);
}

/* Lets routes and the trip follow their airports to the numbers left once @gone are deleted. */
static void
renumber_airports (ArkInstance *self, const guint8 *gone)
{
  g_autofree guint *number = g_new (guint, self->n_airports);
  g_autofree guint8 *stranded = g_new0 (guint8, self->n_routes + 1);

  for (guint i = 0, next = 0; i < self->n_airports; i++)
    number[i] = gone[i] ? ARK_NONE : next++;
  for (guint i = 0; i < self->n_routes; i++)
    {
      ArkRoute route = self->routes[i];

      stranded[i] = gone[route.from] || gone[route.to];
      route.from = number[route.from];
      route.to = number[route.to];
      ark_instance_set_route (self, i, route);
    }
  renumber_avoided (self, number);
  ark_instance_drop (self, ARK_KIND_ROUTE, stranded);
  self->start = self->start == ARK_NONE ? ARK_NONE : number[self->start];
  self->destination = self->destination == ARK_NONE ? ARK_NONE : number[self->destination];
}

void
ark_instance_delete (ArkInstance *self, const ArkSelection *selection)
{
  g_autofree guint8 *gone = flag_selected (self, selection, ARK_KIND_AIRPORT);

  delete_selected (self, selection, ARK_KIND_CLOUD);
  delete_selected (self, selection, ARK_KIND_ROUTE);
  if (ark_selection_count (selection, ARK_KIND_AIRPORT) == 0)
    return;
  renumber_airports (self, gone);
  ark_instance_drop (self, ARK_KIND_AIRPORT, gone);
}

ArkInstance *
ark_instance_under_clear_sky (const ArkInstance *source)
{
  ArkInstance *self = ark_instance_derive (source);
  g_autofree guint8 *all = memset (g_malloc (source->n_clouds + 1), TRUE, source->n_clouds);

  ark_instance_drop (self, ARK_KIND_CLOUD, all);
  return self;
}

static guint *
new_empty_indices (guint count)
{
  return memset (g_new (guint, count + 1), 0xff, (count + 1) * sizeof (guint));
}

/* For each route, the first with the same ends. Routes are chained by their lower end rather than
 * hashed, so that no input makes this slower than linear. */
static guint *
find_first_twins (const ArkInstance *self)
{
  g_autofree guint *head = new_empty_indices (self->n_airports);
  g_autofree guint *latest_to = new_empty_indices (self->n_airports);
  guint *links = g_new (guint, self->n_routes + 1);
  const ArkRoute *routes = self->routes;

  for (guint i = self->n_routes; i-- > 0;)
    {
      links[i] = head[MIN (routes[i].from, routes[i].to)];
      head[MIN (routes[i].from, routes[i].to)] = i;
    }
  for (guint low = 0; low < self->n_airports; low++)
    for (guint i = head[low], next; i != ARK_NONE; i = next)
      {
        guint *twin = &latest_to[MAX (routes[i].from, routes[i].to)];

        if (*twin == ARK_NONE || MIN (routes[*twin].from, routes[*twin].to) != low)
          *twin = i;
        next = links[i];
        links[i] = *twin;
      }
  return links;
}

guint
ark_instance_tidy_routes (ArkInstance *self, ArkDroppedFunc func, gpointer data)
{
  g_autofree guint *first = find_first_twins (self);
  g_autofree guint8 *dropped = g_new0 (guint8, self->n_routes + 1);
  guint n_dropped = 0;

  for (guint i = 0; i < self->n_routes; i++)
    {
      ArkRoute route = self->routes[i], kept = self->routes[first[i]];

      if (route.from != route.to && first[i] == i)
        continue;
      if (func)
        func (i, route.from == route.to ? ARK_NONE : first[i], data);
      if (route.fuel < kept.fuel)
        ark_instance_set_route (self, first[i],
                                (ArkRoute){ kept.from, kept.to, route.fuel, route.follows });
      dropped[i] = TRUE;
      n_dropped++;
    }
  if (n_dropped > 0)
    ark_instance_drop (self, ARK_KIND_ROUTE, dropped);
  return n_dropped;
}

void
ark_instance_set_radius (ArkInstance *self, double radius)
{
  for (guint i = 0; radius != self->radius && i < self->n_clouds; i++)
    ark_instance_move_cloud (self, i, self->clouds[i].position,
                             ark_scale_cloud (self->clouds[i].radius, self->radius, radius));
  self->radius = radius;
  ark_instance_reprice (self);
}
