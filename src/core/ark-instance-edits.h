/* Edits that must keep several parts of an instance consistent. Like the setters of
 * ark-instance.h, they change an instance that has not been handed on. */
#pragma once

#include "ark-fuel-rate.h"
#include "ark-selection.h"

/* Deletes the selected items and the routes of the selected airports, and renumbers the rest. */
void ark_instance_delete (ArkInstance *self, const ArkSelection *selection);

/* A copy of @source under a clear sky. */
ArkInstance *ark_instance_under_clear_sky (const ArkInstance *source);

/* Told of each route to be dropped, in order, with the indices that held before any was. @kept is
 * the earlier route that it repeats, or ARK_NONE for a loop. */
typedef void (*ArkDroppedFunc) (guint dropped, guint kept, gpointer data);

/* Drops loops, and merges routes with the same ends into the first, at the least of their costs.
 * Returns how many were dropped. @func may be NULL. */
guint ark_instance_tidy_routes (ArkInstance *self, ArkDroppedFunc func, gpointer data);

/* Scales the clouds with the sphere, so that each covers what it did, and prices the routes that
 * follow. */
void ark_instance_set_radius (ArkInstance *self, double radius);
