/* The answer to an instance: the legs flown, as an immutable, reference-counted value. */
#pragma once

#include "ark-instance.h"

/* The solver measures routes in multiples of this angle, so that their sums are exact. */
#define ARK_ANGLE_STEP 0x1p-46

typedef struct
{
  guint from, to;
  guint route;
  double distance, time;
  double distance_before; /* Flown before this leg. */
  guint fuel;             /* Burnt on this leg. */
  gint64 fuel_left; /* On landing, before any refuelling. Negative only if fuel was ignored. */
} ArkLeg;

/* With no legs, a reachable flight is already there. */
typedef struct
{
  ArkInstance *instance; /* What was solved. */
  gboolean reachable;
  double distance, time;
  ArkLeg *legs;
  guint n_legs;
} ArkFlight;

/* The flight from the start of @instance along @routes. */
ArkFlight *ark_flight_new (const ArkInstance *instance, const guint *routes, guint n_routes);
ArkFlight *ark_flight_new_unreachable (const ArkInstance *instance);

ArkFlight *ark_flight_ref (const ArkFlight *self);
void ark_flight_unref (ArkFlight *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkFlight, ark_flight_unref)

/* Whether the aircraft fills up after @leg. At the destination it does not. */
gboolean ark_flight_refuels_after (const ArkFlight *self, guint leg);
guint ark_flight_count_fuel_stops (const ArkFlight *self);

/* The smallest tank that can fly these legs, which is at least 1. */
guint64 ark_flight_tank_needed (const ArkFlight *self);

/* Whether @a is shorter than @b by more than the rounding of their legs. Both are reachable. */
gboolean ark_flight_is_shorter (const ArkFlight *a, const ArkFlight *b);

/* Where a flight that ignores fuel runs out of it. Returns the leg; or ARK_NONE where it never
 * does, or @self is NULL. */
guint ark_flight_find_dry_point (const ArkFlight *self, ArkVec *at);

/* Where the aircraft is at one point of a flight. */
typedef struct
{
  guint leg;
  double leg_fraction;
  ArkVec at, heading;
  double time;
  double fuel;
} ArkMoment;

/* The moment after @fraction of the distance of a flight that has legs. A stop belongs to the leg
 * that leaves it. */
ArkMoment ark_flight_moment (const ArkFlight *self, double fraction);

/* The fraction of the distance at which @leg begins; 1 for n_legs. */
double ark_flight_leg_fraction (const ArkFlight *self, guint leg);
