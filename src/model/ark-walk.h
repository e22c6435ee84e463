/* Going from airport to airport, and along routes, with the keyboard. */
#pragma once

#include "ark-selection.h"

typedef struct
{
  ArkItem item; /* What is selected, or ARK_NO_ITEM. */
  guint hub;    /* The airport that a route is seen from. It need not be valid. */
} ArkWalk;

/* From an airport, goes to the next or the one before. From a route, goes on to its far end or
 * back to the hub. From anything else, goes to the start. */
ArkWalk ark_walk_along (const ArkInstance *instance, ArkWalk walk, int direction);

/* Goes to the hub's next route or the one before, where it has any. */
ArkWalk ark_walk_turn (const ArkInstance *instance, ArkWalk walk, int direction);

/* Where it is, in words for a screen reader. It must be somewhere. */
char *ark_walk_describe (const ArkInstance *instance, ArkWalk walk);
