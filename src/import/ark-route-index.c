#include "ark-route-index.h"

/* A random factor, so that no table can make its routes collide. */
ArkRouteIndex
ark_route_index_begin (const ArkInstance *instance)
{
  return (ArkRouteIndex){ instance,
                          .factor = (guint64) g_random_int () << 32 | g_random_int () | 1 };
}

void
ark_route_index_clear (ArkRouteIndex *self)
{
  g_clear_pointer (&self->slots, g_free);
}

static guint64
make_key (guint a, guint b)
{
  return (guint64) MIN (a, b) << 32 | MAX (a, b);
}

static guint64
key_of_route (const ArkRouteIndex *self, guint route)
{
  return make_key (self->instance->routes[route].from, self->instance->routes[route].to);
}

/* The slot of the route with @key, or the empty one where it belongs. */
static guint *
find_slot (const ArkRouteIndex *self, guint64 key)
{
  guint64 hash = key * self->factor;
  guint slot = (guint) ((hash ^ hash >> 32) * self->factor >> (64 - self->bits));

  while (self->slots[slot] != 0 && key_of_route (self, self->slots[slot] - 1) != key)
    slot = (slot + 1) & ((1U << self->bits) - 1);
  return &self->slots[slot];
}

guint
ark_route_index_find (ArkRouteIndex *self, guint a, guint b)
{
  guint bits = g_bit_storage (self->instance->n_routes) + 1;

  if (self->slots == NULL || bits > self->bits)
    {
      g_free (self->slots);
      self->slots = g_new0 (guint, (gsize) 1 << bits);
      self->bits = bits;
      self->n_routes = 0;
    }
  for (; self->n_routes < self->instance->n_routes; self->n_routes++)
    *find_slot (self, key_of_route (self, self->n_routes)) = self->n_routes + 1;
  return *find_slot (self, make_key (a, b)) - 1;
}
