/* The ground and the sky as pixels, which is most of the work of a frame. */
#pragma once

#include "ark-mask.h"
#include "ark-terrain.h"

/* Sets every pixel of @image, which has the size of @land: land where that mask is filled, and sea
 * elsewhere. The ground is @terrain, which may be NULL, by @strength, and the map's flat colours by
 * the rest. If @hurried, each pair of rows shares its terrain. */
void ark_shading_fill (cairo_surface_t *image, const ArkProjection *projection,
                       const ArkStyle *style, const ArkMask *land, const ArkTerrain *terrain,
                       double strength, gboolean hurried);
