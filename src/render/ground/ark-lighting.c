#include "ark-lighting.h"

#define GRADIENT_STOPS 48

ArkLighting
ark_lighting_new (const ArkStyle *style)
{
  return (ArkLighting){ ark_rgb_from_color (style->background),
                        ark_rgb_from_color (style->atmosphere), ark_rgb_from_color (style->shadow),
                        (float) style->atmosphere.alpha, (float) style->shadow.alpha };
}

static cairo_pattern_t *
new_solid (ArkRgb color)
{
  return cairo_pattern_create_rgb (color.red, color.green, color.blue);
}

static void
add_stop (cairo_pattern_t *gradient, float offset, ArkRgb color)
{
  cairo_pattern_add_color_stop_rgb (gradient, offset, color.red, color.green, color.blue);
}

cairo_pattern_t *
ark_lighting_new_world (const ArkProjection *projection, const ArkStyle *style, ArkColor ground)
{
  ArkLighting self = ark_lighting_new (style);
  ArkPoint middle = projection->middle;
  cairo_pattern_t *gradient;

  if (ark_projection_is_flat (projection))
    return new_solid (ark_lighting_apply (&self, ark_rgb_from_color (ground), ARK_MAP_LIGHT));
  gradient = cairo_pattern_create_radial (middle.x + ARK_BRIGHTEST.x * projection->radius,
                                          middle.y + ARK_BRIGHTEST.y * projection->radius, 0,
                                          middle.x, middle.y, projection->radius);
  for (int i = GRADIENT_STOPS; i >= 0; i--)
    {
      float way = 1 - (float) (i * i) / (GRADIENT_STOPS * GRADIENT_STOPS);

      add_stop (gradient, way,
                ark_rgb_mix (ark_lighting_apply (&self, ark_rgb_from_color (ground), way),
                             ark_lighting_glow (&self, 1), ark_lighting_melt (way)));
    }
  return gradient;
}

cairo_pattern_t *
ark_lighting_new_sky (const ArkProjection *projection, const ArkStyle *style)
{
  ArkLighting self = ark_lighting_new (style);
  ArkPoint middle = projection->middle;
  cairo_pattern_t *gradient;

  if (ark_projection_is_flat (projection))
    return new_solid (self.background);
  gradient = cairo_pattern_create_radial (middle.x, middle.y, 0, middle.x, middle.y,
                                          projection->radius * ARK_GLOW_END);
  for (int i = 0; i <= GRADIENT_STOPS; i++)
    {
      float radius = 1 + (ARK_GLOW_END - 1) * (float) i / GRADIENT_STOPS;

      add_stop (gradient, radius / ARK_GLOW_END, ark_lighting_glow (&self, radius));
    }
  return gradient;
}
