/* Where fuel lets the aircraft go, however long it takes. */
#pragma once

#include "ark-network.h"

/* As ark_minimum_tank(). */
gboolean ark_reach_minimum_tank (const ArkNetwork *network, guint64 *tank, ArkProgressMeter *meter);

/* A flag for each airport that @tank can reach from the start, to be freed. */
guint8 *ark_reach_airports (const ArkNetwork *network, guint tank, ArkProgressMeter *meter);
