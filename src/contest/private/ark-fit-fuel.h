/* Brings the tank and the costs of routes within the contest's limits. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

/* Tries ways of rounding until @wanted, which may be of a sphere of another size, is still the best
 * flight, or else keeps the last way. Every route of @instance can be flown. Returns the best
 * flight of the new instance. */
ArkFlight *ark_fit_fuel (const ArkInstance *instance, const ArkFlight *wanted,
                         const ArkProgress *progress, GError **error);
