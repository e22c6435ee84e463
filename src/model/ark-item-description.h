/* An item described in a few lines, for a pointer that rests on it. */
#pragma once

#include "ark-selection.h"

/* "Ararat", or else "Cloud 2". */
char *ark_cloud_title (const ArkInstance *instance, guint cloud);

char *ark_item_title (const ArkInstance *instance, ArkItem item);
char *ark_item_details (const ArkInstance *instance, ArkItem item);

/* Why @route cannot be flown, or NULL. */
char *ark_route_obstacle (const ArkInstance *instance, guint route);

/* "3 airports, 1 route": what @after has more of than @before, or NULL. */
char *ark_describe_additions (const ArkInstance *before, const ArkInstance *after);

/* "Added 1 route. Changed 2 airports.": what a paste or an import did. */
char *ark_describe_intake (const ArkInstance *before, const ArkInstance *after);

/* "Deleted, so not used: Keflavík, Route GOH – YFB", or NULL where the planner avoids nothing. */
char *ark_describe_avoided (const ArkInstance *instance);
