/* The airports that a plan shows beside its flight, so that there is a choice to see. */
#pragma once

#include "ark-waypoints.h"

/* The waypoints of @way, each once, and then up to ARK_PLAN_ALTERNATIVES stops near it that @tank
 * can fly to and on from. */
GArray *ark_choose_airports (const ArkWaypoints *waypoints, const GArray *way, guint tank);
