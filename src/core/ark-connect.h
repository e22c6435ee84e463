/* Routes in bulk: finding the ones to add, and setting fuel costs from distance.
 * A rate is fuel for each unit of length. Costs at the instance's own rate follow their routes. */
#pragma once

#include "ark-error.h"
#include "ark-selection.h"

#define ARK_MAX_NEAREST 100

/* Both return the ArkRoute that @instance lacks, in order of their ends, for
 * ark_instance_add_routes(); or NULL, when cancelled or where they would not fit. Only the airports
 * of @among take part, unless it is NULL. */

/* Joins every two airports that are at most @range apart. */
GArray *ark_connect_within (const ArkInstance *instance, const ArkSelection *among, double range,
                            double rate, const ArkProgress *progress, GError **error);

/* Joins each airport to its @count nearest, from 1 to ARK_MAX_NEAREST. */
GArray *ark_connect_nearest (const ArkInstance *instance, const ArkSelection *among, guint count,
                             double rate, const ArkProgress *progress, GError **error);

/* The rate to offer first: the instance's own, or for a contest one of three digits. */
double ark_instance_usual_rate (const ArkInstance *self);

/* Sets the cost of the routes of @selection, or of all where it is NULL, in an instance that has
 * not been handed on. */
void ark_instance_set_fuel_by_distance (ArkInstance *self, const ArkSelection *selection,
                                        double rate);
