/* Finds the columns whose cells are airports that are already known. */
#pragma once

#include "ark-airport-index.h"
#include "ark-column-mapping.h"

typedef struct
{
  ArkAirportIndex *index; /* With their numbers. */
  gboolean has_real;      /* The catalogue's count too. */
} ArkKnown;

/* Makes @routes a table of routes where two of its columns hold different known airports. */
gboolean ark_known_find_ends (const ArkKnown *self, ArkMapping *routes);
