/* What is known of the rest of a flight before the search begins. */
#pragma once

#include "ark-network.h"

typedef struct
{
  const ArkNetwork *network;
  guint tank;
  double *to_go; /* From ark_network_measure_to_go(): finite at the start if there is a flight. */
} ArkBounds;
