/* Chooses the names, costs and notes on the globe. None overlaps another, or a marker of the
 * flight. */
#pragma once

#include "ark-obstacles.h"

/* @sides has the near side first, and @placer has just begun. Each label drawn is appended to
 * @labels, as an ArkLabel. */
void ark_draw_labels (const ArkSurroundings *sides, guint n_sides, ArkRect legend,
                      ArkPlacer *placer, GArray *labels);
