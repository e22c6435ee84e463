#include "ark-fuel-rate.h"

/* Enough routes to tell their mean, and few enough to read at every step of a drag. */
#define MEAN_SAMPLE 256

/* Changing units moves a product in its last digits, which must not add a unit of fuel. */
#define ROUNDING_NOISE 1e-13

guint
ark_fuel_for_distance (double distance, double rate)
{
  return (guint) fmin (ceil (distance * rate * (1 - ROUNDING_NOISE)), ARK_MAX_FUEL);
}

double
ark_instance_mean_rate (const ArkInstance *self)
{
  double fuel = 0, length = 0;

  for (guint i = 0; i < self->n_routes; i += self->n_routes / MEAN_SAMPLE + 1)
    {
      fuel += self->routes[i].fuel;
      length += ark_instance_distance (self, self->routes[i].from, self->routes[i].to);
    }

  /* With nothing to go by, a full tank flies a quarter of the way round. */
  return length > 0 ? fuel / length : self->tank / (G_PI_2 * self->radius);
}

double
ark_instance_fuel_rate (const ArkInstance *self)
{
  return self->rate > 0 ? self->rate : ark_instance_mean_rate (self);
}

double
ark_instance_range (const ArkInstance *self, guint tank)
{
  double rate = ark_instance_fuel_rate (self);

  return rate > 0 ? tank / rate : INFINITY;
}

guint
ark_instance_suggest_fuel (const ArkInstance *self, double distance)
{
  guint fuel = ark_fuel_for_distance (distance, ark_instance_fuel_rate (self));

  /* The contest allows no free route. */
  return self->rate > 0 ? fuel : MAX (fuel, 1);
}

ArkRoute
ark_instance_make_route (const ArkInstance *self, guint from, guint to)
{
  guint fuel = ark_instance_suggest_fuel (self, ark_instance_distance (self, from, to));

  return (ArkRoute){ from, to, fuel, .follows = self->rate > 0 };
}

ArkRoute
ark_instance_make_route_at (const ArkInstance *self, guint from, guint to, double rate)
{
  guint fuel = ark_fuel_for_distance (ark_instance_distance (self, from, to), rate);

  return (ArkRoute){ from, to, fuel, .follows = rate > 0 && rate == self->rate };
}

gboolean
ark_route_is_typed (const ArkInstance *self, guint route)
{
  return self->rate > 0 && !self->routes[route].follows;
}

void
ark_instance_set_cost (ArkInstance *self, guint route, guint fuel)
{
  ark_instance_set_route (self, route,
                          (ArkRoute){ self->routes[route].from, self->routes[route].to, fuel });
}

static void
price_route (ArkInstance *self, guint index)
{
  ArkRoute route = self->routes[index];

  if (!route.follows)
    return;
  route.fuel = ark_instance_make_route (self, route.from, route.to).fuel;
  if (route.fuel != self->routes[index].fuel)
    ark_instance_set_route (self, index, route);
}

void
ark_instance_reprice (ArkInstance *self)
{
  for (guint i = 0; i < self->n_routes; i++)
    price_route (self, i);
}

void
ark_instance_set_rate (ArkInstance *self, double rate)
{
  g_return_if_fail (rate > 0);

  self->rate = rate;
  self->rate_is_guessed = FALSE;
  ark_instance_reprice (self);
}

void
ark_instance_update_costs (ArkInstance *self, const ArkInstance *before)
{
  g_autofree guint8 *moved = NULL;

  g_return_if_fail (self->n_airports == before->n_airports);
  if (self->rate == 0 || self->airports == before->airports)
    return;

  moved = g_new0 (guint8, self->n_airports);
  for (guint i = 0; i < self->n_airports; i++)
    moved[i] = self->airports[i].position.lat != before->airports[i].position.lat ||
               self->airports[i].position.lon != before->airports[i].position.lon;
  for (guint i = 0; i < self->n_routes; i++)
    if (moved[self->routes[i].from] || moved[self->routes[i].to])
      price_route (self, i);
}

void
ark_instance_clear_rate (ArkInstance *self)
{
  self->rate = 0;
  self->rate_is_guessed = FALSE;
  for (guint i = 0; i < self->n_routes; i++)
    if (self->routes[i].follows)
      ark_instance_set_cost (self, i, self->routes[i].fuel);
}
