#include "ark-instance.h"

#include "ark-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* Texts are GRefStrings, so that copying an array copies none of them. */

static char *
share_text (char *text)
{
  return text ? g_ref_string_acquire (text) : NULL;
}

static void
set_text (char **slot, const char *text)
{
  char *copy = text && *text ? g_ref_string_new (text) : NULL;

  if (*slot)
    g_ref_string_release (*slot);
  *slot = copy;
}

static void
clear_airport (gpointer data)
{
  ArkAirport *airport = data;

  set_text (&airport->name, NULL);
  set_text (&airport->code, NULL);
}

static void
clear_cloud (gpointer data)
{
  set_text (&((ArkCloud *) data)->name, NULL);
}

static void
clear_avoided (gpointer data)
{
  set_text (&((ArkAvoided *) data)->code, NULL);
}

static const struct
{
  guint size;
  GDestroyNotify clear;
  guint limit;
} kinds[ARK_N_KINDS] = {
  { sizeof (ArkAirport), clear_airport, ARK_MAX_AIRPORTS },
  { sizeof (ArkRoute), NULL, ARK_MAX_ROUTES },
  { sizeof (ArkCloud), clear_cloud, ARK_MAX_CLOUDS },
};

static void
publish_arrays (ArkInstance *self)
{
  self->airports = (gconstpointer) self->arrays[ARK_KIND_AIRPORT]->data;
  self->routes = (gconstpointer) self->arrays[ARK_KIND_ROUTE]->data;
  self->clouds = (gconstpointer) self->arrays[ARK_KIND_CLOUD]->data;
  self->n_airports = self->arrays[ARK_KIND_AIRPORT]->len;
  self->n_routes = self->arrays[ARK_KIND_ROUTE]->len;
  self->n_clouds = self->arrays[ARK_KIND_CLOUD]->len;
}

static GArray *
new_array (ArkKind kind)
{
  GArray *array = g_array_new (FALSE, FALSE, kinds[kind].size);

  g_array_set_clear_func (array, kinds[kind].clear);
  return array;
}

static void
share_texts (GArray *array, ArkKind kind)
{
  for (guint i = 0; kind == ARK_KIND_AIRPORT && i < array->len; i++)
    {
      share_text (g_array_index (array, ArkAirport, i).name);
      share_text (g_array_index (array, ArkAirport, i).code);
    }
  for (guint i = 0; kind == ARK_KIND_CLOUD && i < array->len; i++)
    share_text (g_array_index (array, ArkCloud, i).name);
}

static GArray *
writable_array (ArkInstance *self, ArkKind kind)
{
  if (self->borrowed[kind])
    {
      g_autoptr (GArray) source = self->arrays[kind];

      self->arrays[kind] = g_array_append_vals (new_array (kind), source->data, source->len);
      self->borrowed[kind] = FALSE;
      share_texts (self->arrays[kind], kind);
      publish_arrays (self);
    }
  return self->arrays[kind];
}

static gpointer
writable_item (ArkInstance *self, ArkKind kind, guint index)
{
  return writable_array (self, kind)->data + (gsize) index * kinds[kind].size;
}

static guint
append (ArkInstance *self, ArkKind kind, gconstpointer items, guint count)
{
  GArray *array = g_array_append_vals (writable_array (self, kind), items, count);

  publish_arrays (self);
  return array->len - count;
}

ArkInstance *
ark_instance_new (void)
{
  ArkInstance *self = g_atomic_rc_box_new0 (ArkInstance);

  self->units = ARK_UNITS_KM;
  self->radius = ARK_EARTH_RADIUS_KM;
  self->speed = 850;
  self->tank = 5000;
  self->rate = 1;
  self->start = self->destination = ARK_NONE;
  self->avoided = ark_avoided_list_new ();
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    self->arrays[kind] = new_array (kind);
  return self;
}

ArkInstance *
ark_instance_derive (const ArkInstance *source)
{
  ArkInstance *self = g_atomic_rc_box_dup (sizeof *source, (ArkInstance *) source);

  share_text (self->title);
  g_array_ref (self->avoided);
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    {
      g_array_ref (self->arrays[kind]);
      self->borrowed[kind] = TRUE;
    }
  return self;
}

ArkInstance *
ark_instance_ref (const ArkInstance *self)
{
  return g_atomic_rc_box_acquire ((ArkInstance *) self);
}

static void
clear_instance (gpointer data)
{
  ArkInstance *self = data;

  set_text (&self->title, NULL);
  g_array_unref (self->avoided);
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    g_array_unref (self->arrays[kind]);
}

void
ark_instance_unref (ArkInstance *self)
{
  g_atomic_rc_box_release_full (self, clear_instance);
}

static gboolean
same_position (ArkPosition a, ArkPosition b)
{
  return a.lat == b.lat && a.lon == b.lon;
}

static gboolean
same_item (const ArkInstance *a, const ArkInstance *b, ArkKind kind, guint i)
{
  if (kind == ARK_KIND_ROUTE)
    return memcmp (&a->routes[i], &b->routes[i], sizeof (ArkRoute)) == 0;
  if (kind == ARK_KIND_CLOUD)
    return same_position (a->clouds[i].position, b->clouds[i].position) &&
           a->clouds[i].radius == b->clouds[i].radius &&
           g_strcmp0 (a->clouds[i].name, b->clouds[i].name) == 0;
  return same_position (a->airports[i].position, b->airports[i].position) &&
         !a->airports[i].refuel == !b->airports[i].refuel &&
         !a->airports[i].planned == !b->airports[i].planned &&
         g_strcmp0 (a->airports[i].name, b->airports[i].name) == 0 &&
         g_strcmp0 (a->airports[i].code, b->airports[i].code) == 0;
}

static gboolean
same_items (const ArkInstance *a, const ArkInstance *b, ArkKind kind)
{
  if (a->arrays[kind] == b->arrays[kind])
    return TRUE;
  if (a->arrays[kind]->len != b->arrays[kind]->len)
    return FALSE;
  for (guint i = 0; i < a->arrays[kind]->len; i++)
    if (!same_item (a, b, kind, i))
      return FALSE;
  return TRUE;
}

static gboolean
same_avoided (const GArray *a, const GArray *b)
{
  for (guint i = 0; a != b && i < MIN (a->len, b->len); i++)
    {
      ArkAvoided first = g_array_index (a, ArkAvoided, i),
                 second = g_array_index (b, ArkAvoided, i);

      if (g_strcmp0 (first.code, second.code) != 0 || first.from != second.from ||
          first.to != second.to)
        return FALSE;
    }
  return a->len == b->len;
}

gboolean
ark_instance_equal (const ArkInstance *a, const ArkInstance *b)
{
  return g_strcmp0 (a->title, b->title) == 0 && a->units == b->units && a->radius == b->radius &&
         a->speed == b->speed && a->tank == b->tank && a->start == b->start &&
         a->destination == b->destination && a->rate == b->rate && !a->planned == !b->planned &&
         same_avoided (a->avoided, b->avoided) && same_items (a, b, ARK_KIND_CLOUD) &&
         same_items (a, b, ARK_KIND_AIRPORT) && same_items (a, b, ARK_KIND_ROUTE);
}

guint
ark_instance_count (const ArkInstance *self, ArkKind kind)
{
  return self->arrays[kind]->len;
}

gsize
ark_instance_unshared_size (const ArkInstance *self, const ArkInstance *other)
{
  gsize size = sizeof *self;

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (other == NULL || self->arrays[kind] != other->arrays[kind])
      size += (gsize) self->arrays[kind]->len * kinds[kind].size;
  return size;
}

gboolean
ark_instance_has_trip (const ArkInstance *self)
{
  return self->start != ARK_NONE && self->destination != ARK_NONE;
}

ArkArc
ark_instance_arc (const ArkInstance *self, guint from, guint to)
{
  return ark_arc_between (self->airports[from].at, self->airports[to].at);
}

double
ark_instance_distance (const ArkInstance *self, guint from, guint to)
{
  return self->radius * ark_vec_angle (self->airports[from].at, self->airports[to].at);
}

guint
ark_instance_find_route (const ArkInstance *self, guint a, guint b)
{
  for (guint i = 0; i < self->n_routes; i++)
    {
      const ArkRoute *route = &self->routes[i];

      if ((route->from == a && route->to == b) || (route->from == b && route->to == a))
        return i;
    }
  return ARK_NONE;
}

gboolean
ark_instance_check_room (const ArkInstance *self, ArkKind kind, gsize more, GError **error)
{
  static const char *const messages[] = {
    [ARK_KIND_AIRPORT] = N_ ("over the limit of {limit} airports"),
    [ARK_KIND_ROUTE] = N_ ("over the limit of {limit} routes"),
    [ARK_KIND_CLOUD] = N_ ("over the limit of {limit} clouds"),
  };
  guint limit = kinds[kind].limit;

  return (more <= limit && self->arrays[kind]->len + more <= limit) ||
         ark_fail_limit (error, _ (messages[kind]), limit);
}

void
ark_instance_set_title (ArkInstance *self, const char *title)
{
  set_text (&self->title, title);
}

static ArkAirport *
touch_airport (ArkInstance *self, guint airport)
{
  ArkAirport *item = writable_item (self, ARK_KIND_AIRPORT, airport);

  item->planned = FALSE;
  return item;
}

guint
ark_instance_add_airport (ArkInstance *self, ArkPosition position, gboolean refuel)
{
  ArkAirport airport = { .at = ark_position_to_vec (position),
                         .position = position,
                         .refuel = refuel };

  return append (self, ARK_KIND_AIRPORT, &airport, 1);
}

void
ark_instance_move_airport (ArkInstance *self, guint airport, ArkPosition position)
{
  g_return_if_fail (airport < self->n_airports);

  ArkAirport *item = touch_airport (self, airport);

  item->position = position;
  item->at = ark_position_to_vec (position);
}

void
ark_instance_name_airport (ArkInstance *self, guint airport, const char *name, const char *code)
{
  g_return_if_fail (airport < self->n_airports);

  ArkAirport *item = touch_airport (self, airport);

  set_text (&item->name, name);
  set_text (&item->code, code);
}

void
ark_instance_set_refuel (ArkInstance *self, guint airport, gboolean refuel)
{
  g_return_if_fail (airport < self->n_airports);

  if (!self->airports[airport].refuel != !refuel)
    touch_airport (self, airport)->refuel = refuel;
}

void
ark_instance_mark_airport (ArkInstance *self, guint airport, gboolean planned)
{
  g_return_if_fail (airport < self->n_airports);

  ((ArkAirport *) writable_item (self, ARK_KIND_AIRPORT, airport))->planned = planned;
}

guint
ark_instance_add_route (ArkInstance *self, guint from, guint to, guint fuel)
{
  return append (self, ARK_KIND_ROUTE, &(ArkRoute){ from, to, fuel }, 1);
}

void
ark_instance_add_routes (ArkInstance *self, const ArkRoute *routes, guint n_routes)
{
  append (self, ARK_KIND_ROUTE, routes, n_routes);
}

void
ark_instance_set_route (ArkInstance *self, guint index, ArkRoute route)
{
  g_return_if_fail (index < self->n_routes);

  *(ArkRoute *) writable_item (self, ARK_KIND_ROUTE, index) = route;
}

guint
ark_instance_add_cloud (ArkInstance *self, ArkPosition position, double radius)
{
  g_return_val_if_fail (radius >= 0, ARK_NONE);

  ArkCloud cloud = { .at = ark_position_to_vec (position), .position = position, .radius = radius };

  return append (self, ARK_KIND_CLOUD, &cloud, 1);
}

void
ark_instance_move_cloud (ArkInstance *self, guint cloud, ArkPosition position, double radius)
{
  g_return_if_fail (cloud < self->n_clouds);

  ArkCloud *item = writable_item (self, ARK_KIND_CLOUD, cloud);

  item->position = position;
  item->at = ark_position_to_vec (position);
  item->radius = radius;
}

void
ark_instance_name_cloud (ArkInstance *self, guint cloud, const char *name)
{
  g_return_if_fail (cloud < self->n_clouds);

  set_text (&((ArkCloud *) writable_item (self, ARK_KIND_CLOUD, cloud))->name, name);
}

GArray *
ark_avoided_list_new (void)
{
  GArray *list = g_array_new (FALSE, FALSE, sizeof (ArkAvoided));

  g_array_set_clear_func (list, clear_avoided);
  return list;
}

void
ark_avoided_list_add (GArray *list, ArkAvoided item)
{
  ArkAvoided copy = { NULL, item.from, item.to };
  guint place = list->len;

  /* Airports go before routes, as they do in a file. */
  while (item.code && place > 0 && g_array_index (list, ArkAvoided, place - 1).code == NULL)
    place--;
  set_text (&copy.code, item.code);
  g_array_insert_val (list, place, copy);
}

void
ark_instance_take_avoided (ArkInstance *self, GArray *list)
{
  g_array_unref (self->avoided);
  self->avoided = list;
}

void
ark_instance_drop (ArkInstance *self, ArkKind kind, const guint8 *dropped)
{
  g_autoptr (GArray) source = self->arrays[kind];
  GArray *kept = new_array (kind);

  for (guint first = 0, end = 0; first < source->len; first = ++end)
    {
      while (end < source->len && !dropped[end])
        end++;
      g_array_append_vals (kept, source->data + (gsize) first * kinds[kind].size, end - first);
    }
  share_texts (kept, kind);
  self->arrays[kind] = kept;
  self->borrowed[kind] = FALSE;
  publish_arrays (self);
}
