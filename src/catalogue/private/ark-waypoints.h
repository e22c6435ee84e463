/* The network in which a trip is planned: the airports of an instance and of the catalogue.
 *
 * The user's routes are flown as they are. Any two stops that none of them joins have a leg at the
 * instance's rate, which is never stored. A stop is an end of the trip, or an airport with fuel. */
#pragma once

#include "ark-catalogue.h"
#include "ark-error.h"
#include "ark-flight.h"
#include "ark-point-tree.h"

/* The fuel of a link that stands for a deleted route. No tank holds as much. */
#define ARK_LINK_AVOIDED G_MAXUINT

typedef struct
{
  ArkVec at;
  const ArkCatalogueEntry *entry; /* NULL for an airport that is not a real one. */
  gboolean is_stop;
  gboolean in_cloud;
} ArkWaypoint;

typedef struct
{
  guint to, fuel;
} ArkLink;

typedef struct
{
  const ArkInstance *instance;
  ArkWaypoint *points; /* The instance's airports, at their own indices, and then the others. */
  guint count;
  ArkLink *links; /* Those of waypoint i are from first_link[i] to before first_link[i + 1]. */
  guint *first_link;
  ArkPointTree *open_stops; /* The stops that are outside the clouds. */
} ArkWaypoints;

/* @instance must outlast it. */
ArkWaypoints ark_waypoints_of (const ArkInstance *instance);
void ark_waypoints_clear (ArkWaypoints *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkWaypoints, ark_waypoints_clear)

double ark_waypoints_distance (const ArkWaypoints *self, guint a, guint b);

/* Whether the planner may add a route between @a and @b that @tank can fly, clouds aside. */
gboolean ark_waypoints_can_join (const ArkWaypoints *self, guint a, guint b, guint tank);

/* The airport for @waypoint in @next, which derives from the instance and has not been handed on.
 * It is added, as the planner's, where it is absent. ARK_NONE on failure. */
guint ark_waypoints_add_airport (const ArkWaypoints *self, guint waypoint, ArkInstance *next,
                                 GError **error);

/* The waypoints of the shortest flight with @tank, from the start on, which are none where there
 * is no flight. NULL when cancelled, or past ARK_MAX_SEARCH_BYTES. */
GArray *ark_waypoints_find_way (const ArkWaypoints *self, guint tank, const ArkProgress *progress,
                                GError **error);

/* Sets @tank to the smallest that gets there, or to 0 where none does. Fails likewise. */
gboolean ark_waypoints_find_least_tank (const ArkWaypoints *self, guint *tank,
                                        const ArkProgress *progress, GError **error);

/* As ark_plan_flight(), with another @tank. */
ArkFlight *ark_waypoints_fly (const ArkWaypoints *self, guint tank, const ArkProgress *progress,
                              GError **error);
