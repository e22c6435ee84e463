/* Changing the units of length of an instance, which changes neither its flight nor its time. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

/* To or from ARK_UNITS_NONE, @length stays as it is. A round trip gives a typed number back. */
double ark_units_convert (double length, ArkUnits from, ArkUnits to);

/* Converts the radius, the speed, the rate and the clouds of an instance that has not been handed
 * on, so no cost changes. A contest instance gets a rate with its first units. Fails, changing
 * nothing, where a number would leave its limits. */
gboolean ark_instance_change_units (ArkInstance *self, ArkUnits units, GError **error);
