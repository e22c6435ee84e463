/* Sky, sea, land, borders and graticule, which cover the whole viewport. */
#pragma once

#include "ark-canvas.h"
#include "ark-map.h"
#include "ark-terrain.h"

/* It starts out zeroed. */
typedef struct
{
  const ArkMap *map; /* NULL on a plain globe. */
  const ArkTerrain *terrain;
  double strength;
  gboolean hurried;
  double missing; /* How much of that is held back, so that terrain that comes late fades in. */
} ArkGroundLayer;

/* Takes the terrain that the picture needs, or, unless @wait, what there is of it. Returns whether
 * that looks different from before, and sets @unfinished if the next frame will. */
gboolean ark_ground_layer_update (ArkGroundLayer *self, const ArkCanvas *canvas, gboolean wait,
                                  gboolean *unfinished);

void ark_ground_layer_draw (const ArkGroundLayer *self, const ArkCanvas *canvas);
