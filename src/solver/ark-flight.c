#include "ark-flight.h"

ArkFlight *
ark_flight_new_unreachable (const ArkInstance *instance)
{
  ArkFlight *self = g_atomic_rc_box_new0 (ArkFlight);

  self->instance = ark_instance_ref (instance);
  return self;
}

ArkFlight *
ark_flight_new (const ArkInstance *instance, const guint *routes, guint n_routes)
{
  ArkFlight *self = ark_flight_new_unreachable (instance);
  guint here = instance->start;
  gint64 fuel = instance->tank;

  self->reachable = TRUE;
  self->legs = g_new (ArkLeg, n_routes);
  self->n_legs = n_routes;
  for (guint i = 0; i < n_routes; i++)
    {
      const ArkRoute *route = &instance->routes[routes[i]];
      guint there = route->from == here ? route->to : route->from;
      double distance = ark_instance_distance (instance, here, there);

      self->legs[i] = (ArkLeg){
        .from = here,
        .to = there,
        .route = routes[i],
        .distance = distance,
        .time = distance / instance->speed,
        .distance_before = self->distance,
        .fuel = route->fuel,
        .fuel_left = fuel - route->fuel,
      };
      self->distance += distance;
      fuel = instance->airports[there].refuel ? instance->tank : fuel - route->fuel;
      here = there;
    }
  self->time = self->distance / instance->speed;
  return self;
}

ArkFlight *
ark_flight_ref (const ArkFlight *self)
{
  return g_atomic_rc_box_acquire ((ArkFlight *) self);
}

static void
clear_flight (gpointer data)
{
  ArkFlight *self = data;

  ark_instance_unref (self->instance);
  g_free (self->legs);
}

void
ark_flight_unref (ArkFlight *self)
{
  g_atomic_rc_box_release_full (self, clear_flight);
}

gboolean
ark_flight_refuels_after (const ArkFlight *self, guint leg)
{
  return leg + 1 < self->n_legs && self->instance->airports[self->legs[leg].to].refuel;
}

guint
ark_flight_count_fuel_stops (const ArkFlight *self)
{
  guint stops = 0;

  for (guint leg = 0; leg < self->n_legs; leg++)
    stops += ark_flight_refuels_after (self, leg);
  return stops;
}

double
ark_flight_leg_fraction (const ArkFlight *self, guint leg)
{
  if (leg >= self->n_legs)
    return 1;
  if (self->distance == 0)
    return (double) leg / self->n_legs;
  return self->legs[leg].distance_before / self->distance;
}

static guint
find_leg (const ArkFlight *self, double fraction)
{
  guint low = 0, high = self->n_legs - 1;

  while (low < high)
    {
      guint middle = high - (high - low) / 2;

      if (ark_flight_leg_fraction (self, middle) <= fraction)
        low = middle;
      else
        high = middle - 1;
    }
  return low;
}

ArkMoment
ark_flight_moment (const ArkFlight *self, double fraction)
{
  guint index = find_leg (self, fraction);
  const ArkLeg *leg = &self->legs[index];
  ArkArc arc = ark_instance_arc (self->instance, leg->from, leg->to);
  double begins = ark_flight_leg_fraction (self, index);
  double ends = ark_flight_leg_fraction (self, index + 1);
  double along = ends > begins ? CLAMP ((fraction - begins) / (ends - begins), 0, 1) : 1;

  return (ArkMoment){
    .leg = index,
    .leg_fraction = along,
    .at = ark_arc_point (&arc, along),
    .heading = ark_arc_heading (&arc, along),
    .time = self->time * CLAMP (fraction, 0, 1),
    .fuel = (double) leg->fuel_left + leg->fuel * (1 - along),
  };
}

guint
ark_flight_find_dry_point (const ArkFlight *self, ArkVec *at)
{
  for (guint i = 0; self && i < self->n_legs; i++)
    {
      const ArkLeg *leg = &self->legs[i];

      if (leg->fuel_left < 0)
        {
          ArkArc arc = ark_instance_arc (self->instance, leg->from, leg->to);

          *at = ark_arc_point (&arc, 1 + (double) leg->fuel_left / leg->fuel);
          return i;
        }
    }
  return ARK_NONE;
}

guint64
ark_flight_tank_needed (const ArkFlight *self)
{
  gint64 tank = 1;

  for (guint i = 0; i < self->n_legs; i++)
    tank = MAX (tank, self->instance->tank - self->legs[i].fuel_left);
  return tank;
}

gboolean
ark_flight_is_shorter (const ArkFlight *a, const ArkFlight *b)
{
  double rounding = ARK_ANGLE_STEP * (a->instance->radius + a->distance) * (a->n_legs + b->n_legs);

  return a->distance + rounding < b->distance;
}
