/* A real trip in one step: the best flight through the whole catalogue, within the aircraft's
 * range.
 */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

#define ARK_PLAN_ALTERNATIVES 36

/* Whether @instance is on the Earth, and its ends are two different real airports. */
gboolean ark_instance_has_real_trip (const ArkInstance *instance);

/* @instance with the airports of that flight, up to ARK_PLAN_ALTERNATIVES more beside it, and every
 * route within range among them. The way keeps clear of clouds, of airports that have no fuel, and
 * of routes that cost more than the tank.
 *
 * Where the range is too short, the error names the gap, and @least_tank is set to the tank that
 * crosses it. After any other failure that is 0. */
ArkInstance *ark_plan_trip (const ArkInstance *instance, guint *least_tank,
                            const ArkProgress *progress, GError **error);
