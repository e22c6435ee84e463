/* The light on the sphere and the glow of its atmosphere, as cairo gradients and as pixels. */
#pragma once

#include "ark-mask.h"

/* The sphere, were it all of the colour @ground. */
cairo_pattern_t *ark_shading_new_sphere (const ArkProjection *projection, const ArkStyle *style,
                                         ArkColor ground);

/* The glow, and the background beyond it. */
cairo_pattern_t *ark_shading_new_glow (const ArkProjection *projection, const ArkStyle *style);

/* Sets every pixel of @image, which has the size of @land, to what those gradients would give:
 * land where that mask is filled, and ocean elsewhere.  */
void ark_shading_fill (cairo_surface_t *image, const ArkProjection *projection,
                       const ArkStyle *style, const ArkMask *land);
