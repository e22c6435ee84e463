#include "ark-fit-fuel.h"

#include "ark-contest-limits.h"
#include "ark-fuel-rate.h"
#include "ark-solver.h"

#define TANKS_TRIED 16

static guint
common_divisor (guint a, guint b)
{
  while (b > 0)
    {
      guint rest = a % b;

      a = b;
      b = rest;
    }
  return a;
}

/* The tank as it is if that is legal, or else one that needs no rounding, or else the largest. */
static guint
natural_tank (const ArkInstance *instance)
{
  guint divisor = instance->tank, least;

  if (instance->tank <= ARK_CONTEST_MAX_TANK)
    return instance->tank;
  for (guint i = 0; i < instance->n_routes; i++)
    divisor = common_divisor (divisor, instance->routes[i].fuel);
  least = instance->tank / divisor;
  return ARK_CONTEST_MAX_TANK - (least <= ARK_CONTEST_MAX_TANK ? ARK_CONTEST_MAX_TANK % least : 0);
}

static void
set_cost (ArkInstance *instance, guint index, guint64 fuel)
{
  ark_instance_set_cost (instance, index, (guint) MAX (fuel, 1));
}

/* Rounding up opens no new flight, so the best stays the best if it can still be flown. */
static ArkInstance *
round_up (const ArkInstance *source, guint tank)
{
  ArkInstance *scaled = ark_instance_derive (source);

  scaled->tank = tank;
  for (guint i = 0; i < source->n_routes; i++)
    set_cost (scaled, i,
              ((guint64) source->routes[i].fuel * tank + source->tank - 1) / source->tank);
  return scaled;
}

/* Rounds the legs of @wanted down, with room to spare for those that must go up to 1. */
static void
round_down_legs (ArkInstance *scaled, const ArkInstance *source, const ArkFlight *wanted)
{
  guint room = scaled->tank;

  for (guint i = 0; i < wanted->n_legs && room > scaled->tank / 2; i++)
    room -= (guint64) wanted->legs[i].fuel * (scaled->tank / 2) < source->tank;
  for (guint i = 0; i < wanted->n_legs; i++)
    set_cost (scaled, ark_instance_find_route (source, wanted->legs[i].from, wanted->legs[i].to),
              (guint64) wanted->legs[i].fuel * room / source->tank);
}

static gboolean
is_as_long (const ArkFlight *a, const ArkFlight *b)
{
  if (!a->reachable || !b->reachable)
    return a->reachable == b->reachable;
  return fabs (a->distance / a->instance->radius - b->distance / b->instance->radius) < 1e-10;
}

ArkFlight *
ark_fit_fuel (const ArkInstance *instance, const ArkFlight *wanted, const ArkProgress *progress,
              GError **error)
{
  for (guint attempt = 0;; attempt++)
    {
      g_autoptr (ArkInstance) scaled = round_up (
          instance, attempt == 0 ? natural_tank (instance) : ARK_CONTEST_MAX_TANK + 1 - attempt);
      g_autoptr (ArkFlight) flight = NULL;

      if (attempt > 0)
        round_down_legs (scaled, instance, wanted);
      flight = ark_solve (scaled, progress, error);
      if (flight == NULL || is_as_long (flight, wanted) || attempt == TANKS_TRIED)
        return g_steal_pointer (&flight);
    }
}
