/* A document stores costs and no rate. Its rate, in fuel for each unit of length, is read back from
 * its routes, and gives the costs of new and moved routes and the aircraft's range. */
#pragma once

#include "ark-instance.h"

/* The cost of @distance at @rate: rounded up, within limits. */
guint ark_fuel_for_distance (double distance, double rate);

/* On the Earth, the rate that the routes share, whatever has been typed for some. Otherwise their
 * mean, or a guess where there are none. */
double ark_instance_fuel_rate (const ArkInstance *self);

/* A cost for a new route. */
guint ark_instance_suggest_fuel (const ArkInstance *self, double distance);

/* How far a full @tank flies. It is infinite where flying is free. */
double ark_instance_range (const ArkInstance *self, guint tank);

/* @self, not yet handed on, is @before with airports moved. On the Earth, each cost that was the
 * shared rate times its route's length becomes so again. */
void ark_instance_update_costs (ArkInstance *self, const ArkInstance *before);
