/* What labels keep clear of. */
#pragma once

#include "ark-airport-layer.h"
#include "ark-placer.h"

/* What one side has in the picture, under the labels. */
typedef struct
{
  const ArkCanvas *canvas;
  const ArkAirportLayer *airports;
  GArray *stops;
  const guint *costed_routes; /* Those whose costs may be shown. */
  guint n_costed_routes;
} ArkSurroundings;

#define ARK_MOST_NAMED_CLOUDS 24

void ark_block_surroundings (ArkPlacer *placer, const ArkSurroundings *surroundings);

/* @radius is at scale 1. */
void ark_block_around (const ArkCanvas *canvas, ArkPlacer *placer, ArkPoint point, double radius,
                       ArkObstacle obstacle);

/* The radius that is blocked round an ordinary airport with @marker. */
double ark_airport_clearance (const ArkCanvas *canvas, ArkMarker marker);

/* How far labels stay from the line of the flight, which is further while an aircraft needs room.
 */
double ark_flight_clearance (const ArkCanvas *canvas);
