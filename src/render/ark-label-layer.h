/* Names, costs and notes on the globe. None overlaps another, or a marker of the flight. */
#pragma once

#include "ark-airport-layer.h"
#include "ark-placer.h"
#include "ark-renderer.h"

/* What is in the picture under the labels. */
typedef struct
{
  const ArkAirportLayer *airports;
  const GArray *stops;
  const guint *costed_routes; /* Those whose costs may be shown. */
  guint n_costed_routes;
  ArkRect legend;
} ArkSurroundings;

/* @placer has just begun. Each label drawn is appended to @labels, as an ArkLabel. */
void ark_draw_labels (const ArkCanvas *canvas, ArkPlacer *placer,
                      const ArkSurroundings *surroundings, GArray *labels);
