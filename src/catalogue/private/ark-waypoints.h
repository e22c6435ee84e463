/* The catalogue as a network, in which any two airports are joined unless something forbids it. */
#pragma once

#include "ark-catalogue.h"
#include "ark-error.h"

/* The indices of the trip's ends. */
enum
{
  ARK_WAYPOINT_START,
  ARK_WAYPOINT_DESTINATION,
};

typedef struct
{
  ArkVec at;
  guint airport;                  /* Or ARK_NONE, where the instance lacks it. */
  const ArkCatalogueEntry *entry; /* NULL for the ends. */
} ArkWaypoint;

typedef struct
{
  const ArkInstance *instance;
  ArkWaypoint *points;
  guint count;
  GHashTable *too_costly; /* The routes that the instance has and its tank cannot fly. */
} ArkWaypoints;

/* The ends of the trip and every real airport with fuel. @instance must outlast it. */
ArkWaypoints ark_waypoints_of (const ArkInstance *instance);
void ark_waypoints_clear (ArkWaypoints *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkWaypoints, ark_waypoints_clear)

double ark_waypoints_distance (const ArkWaypoints *self, guint a, guint b);

/* Both searches return the indices along the way from the destination back to the start, which are
 * none where there is no way; or NULL when cancelled. */

/* The shortest way with no leg longer than @range. */
GArray *ark_waypoints_find_shortest (const ArkWaypoints *self, double range,
                                     const ArkProgress *progress, GError **error);

/* A way whose longest leg is as short as can be. */
GArray *ark_waypoints_find_narrowest (const ArkWaypoints *self, const ArkProgress *progress,
                                      GError **error);
