/* Where to look at a glass globe from, so that its two sides hide least of each other. */
#pragma once

#include "ark-instance.h"

/* It tries every airport against every route, so @instance must be small. */
ArkPosition ark_find_glass_angle (const ArkInstance *instance);
