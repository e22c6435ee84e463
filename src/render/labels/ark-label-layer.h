/* Names, costs and notes on the globe. None overlaps another, or a marker of the flight. */
#pragma once

#include "ark-obstacles.h"
#include "ark-renderer.h"

/* @placer has just begun. Each label drawn is appended to @labels, as an ArkLabel. */
void ark_draw_labels (const ArkCanvas *canvas, ArkPlacer *placer,
                      const ArkSurroundings *surroundings, GArray *labels);
