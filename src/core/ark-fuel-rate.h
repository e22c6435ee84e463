/* The costs and the range that follow from an instance's rate, in fuel for each unit of length.
 * Functions that take an instance which is not const change one that has not been handed on. */
#pragma once

#include "ark-instance.h"

/* The cost of @distance at @rate: rounded up, within limits. */
guint ark_fuel_for_distance (double distance, double rate);

/* What the routes cost for each unit of length, on the whole. */
double ark_instance_mean_rate (const ArkInstance *self);

/* The rate; or the mean, in a contest instance, which has none. */
double ark_instance_fuel_rate (const ArkInstance *self);

/* How far a full @tank flies. It is infinite where flying is free. */
double ark_instance_range (const ArkInstance *self, guint tank);

/* The cost of a new route of this length. */
guint ark_instance_suggest_fuel (const ArkInstance *self, double distance);

/* A route to add, at that cost. It follows, unless the instance has no rate. */
ArkRoute ark_instance_make_route (const ArkInstance *self, guint from, guint to);

/* The same at another @rate, which makes its cost a typed one. */
ArkRoute ark_instance_make_route_at (const ArkInstance *self, guint from, guint to, double rate);

/* Whether the cost of @route could follow a rate, and does not. */
gboolean ark_route_is_typed (const ArkInstance *self, guint route);

/* Gives @route a typed cost. */
void ark_instance_set_cost (ArkInstance *self, guint route, guint fuel);

/* Sets a rate above 0, and prices the routes that follow. */
void ark_instance_set_rate (ArkInstance *self, double rate);

/* Prices the routes that follow, after any change to their lengths. */
void ark_instance_reprice (ArkInstance *self);

/* The same, but quicker, where @self is @before with some airports moved. */
void ark_instance_update_costs (ArkInstance *self, const ArkInstance *before);

/* Makes every cost a typed one, as in a contest instance. */
void ark_instance_clear_rate (ArkInstance *self);

/* Gives an instance that came with no rate the one that its costs suggest, and lets those that are
 * at that rate follow. No cost changes. */
void ark_instance_infer_rate (ArkInstance *self);
