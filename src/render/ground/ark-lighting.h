/* The light on the sphere and the glow of its atmosphere. Pixels and cairo's gradients both take
 * their colours from here. */
#pragma once

#include "ark-projection.h"
#include "ark-style.h"

#include <cairo.h>

/* Where the light is brightest, and how far the glow spreads, in radii from the middle. */
#define ARK_BRIGHTEST ((ArkPoint){ -0.26, -0.32 })
#define ARK_GLOW_END 1.095F

/* The flat map is lit all over as the sphere is at this share of the way to the limb. */
#define ARK_MAP_LIGHT 0.55F

/* The ground melts into the glow over this share of the way, which leaves no edge to antialias. */
#define ARK_LIMB_WIDTH 0.008F

typedef struct
{
  float red, green, blue;
} ArkRgb;

typedef struct
{
  ArkRgb background, atmosphere, shadow;
  float haze, darkness; /* The opacities of those two. */
} ArkLighting;

static inline ArkRgb
ark_rgb_from_color (ArkColor color)
{
  return (ArkRgb){ (float) color.red, (float) color.green, (float) color.blue };
}

static inline ArkRgb
ark_rgb_mix (ArkRgb a, ArkRgb b, float share)
{
  return (ArkRgb){ a.red + (b.red - a.red) * share, a.green + (b.green - a.green) * share,
                   a.blue + (b.blue - a.blue) * share };
}

/* At @radius from the middle, which is at least 1. */
static inline ArkRgb
ark_lighting_glow (const ArkLighting *self, float radius)
{
  float left = MAX (0, (ARK_GLOW_END - radius) * (1 / (ARK_GLOW_END - 1)));
  float square = left * left, eighth = square * square * square * square;

  return ark_rgb_mix (self->background, self->atmosphere,
                      self->haze * (0.55F * square * left + 0.45F * eighth * eighth));
}

/* The colour of @ground at @way from the brightest point to the limb. */
static inline ArkRgb
ark_lighting_apply (const ArkLighting *self, ArkRgb ground, float way)
{
  float square = way * way, edge = square * square * square * square, rim = edge * edge;
  ArkRgb lit =
      ark_rgb_mix (ground, self->atmosphere, self->haze * 0.16F * (1 - square) * (1 - square));

  lit = ark_rgb_mix (lit, self->shadow, self->darkness * (0.7F * square * way + 0.3F * edge));
  return ark_rgb_mix (lit, self->atmosphere, self->haze * 0.6F * rim * rim);
}

/* How much of the glow there is in the ground at @way. */
static inline float
ark_lighting_melt (float way)
{
  return CLAMP ((way - 1) * (1 / ARK_LIMB_WIDTH) + 1, 0, 1);
}

ArkLighting ark_lighting_new (const ArkStyle *style);

/* The world, were it all of the colour @ground; and what lies round it. */
cairo_pattern_t *ark_lighting_new_world (const ArkProjection *projection, const ArkStyle *style,
                                         ArkColor ground);
cairo_pattern_t *ark_lighting_new_sky (const ArkProjection *projection, const ArkStyle *style);
