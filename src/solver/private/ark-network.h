/* The open routes at each airport, and shortest paths along them. */
#pragma once

#include "ark-closures.h"
#include "ark-flight.h"
#include "ark-progress-meter.h"

/* More than any path burns, and small enough to add to. */
#define ARK_OUT_OF_REACH (G_MAXINT64 / 4)

/* A route as seen from one of its ends. */
typedef struct
{
  guint to;
  guint fuel;
  guint route;
} ArkHop;

typedef struct
{
  const ArkInstance *instance; /* Not owned. Its tank plays no part. */
  guint n_airports, n_hops;
  ArkHop *hops; /* By airport, and then in the order of the routes. */
  guint *first; /* An airport's hops run from its entry here up to the next. */
  double *angle; /* Of each route, as a multiple of 2⁻⁴⁶, so that sums are the same in any order. */

  /* The least fuel that gets from each airport to a haven, which is an airport with fuel, the start
   * or the destination. */
  gint64 *reserve;
} ArkNetwork;

/* Leaves out the routes that clouds close, as @closures finds them if it is given. Fails where the
 * instance has no trip. */
ArkNetwork *ark_network_new (const ArkInstance *instance, ArkClosures *closures,
                             ArkProgressMeter *meter);
void ark_network_free (ArkNetwork *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkNetwork, ark_network_free)

static inline const ArkHop *
ark_network_hops (const ArkNetwork *self, guint airport)
{
  return self->hops + self->first[airport];
}

static inline guint
ark_network_degree (const ArkNetwork *self, guint airport)
{
  return self->first[airport + 1] - self->first[airport];
}

/* Given 0 at some airports and ARK_OUT_OF_REACH at the rest, lowers each entry of @fuel to the
 * least that is burnt between that airport and one of the former. */
gboolean ark_network_spread_fuel (const ArkNetwork *self, gint64 *fuel, ArkProgressMeter *meter);

/* The least tank that can fly a route on the way from one haven to another. */
static inline gint64
ark_tank_for_route (const gint64 *reserve, guint from, guint to, guint fuel)
{
  return reserve[from] + fuel + reserve[to];
}

/* The angle from each airport to the destination along the routes that @tank can fly, or infinity;
 * to be freed. @onward, if given, is set to the route to take from each. */
double *ark_network_measure_to_go (const ArkNetwork *self, gint64 tank, guint *onward,
                                   ArkProgressMeter *meter);
