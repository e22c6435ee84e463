/* Where the flights that the lines of a map draw begin, stop and end. */
#pragma once

#include "ark-route-ends.h"

typedef struct _ArkLineStops ArkLineStops;

ArkLineStops *ark_line_stops_new (ArkEnds *ends);
void ark_line_stops_free (ArkLineStops *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkLineStops, ark_line_stops_free)

/* Appends to @legs an ArkRoute, with no cost, for each leg of the line in the row at hand, and adds
 * the airports that they need; or remarks on why it has none. */
ArkRowResult ark_line_stops_find (ArkLineStops *self, GArray *legs, GError **error);
