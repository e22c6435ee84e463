#include "ark-ground-layer.h"

#include "ark-lighting.h"
#include "ark-shading.h"

#define GRATICULE_SPACING 76

#define GRATICULE_OPACITY 0.1
#define BORDER_OPACITY 0.15
#define COAST_OPACITY 0.38

/* Terrain fades into the map while a texel of its relief grows from this many pixels to that. */
#define LARGEST_CLEAR_TEXEL 3.0
#define LARGEST_TEXEL 7.0

#define FADE_IN_FRAMES 8

/* On a screen this fine, moving terrain is read for every other row. */
#define HURRIED_MAGNIFICATION 1.5

/* The most pixels that terrain gets in a picture that is otherwise paths. */
#define MOST_EMBEDDED_PIXELS 16e6

static double
choose_strength (const ArkCanvas *canvas)
{
  double texel = canvas->projection->radius / ARK_TERRAIN_RESOLUTION;

  if (canvas->scene->ground != ARK_GROUND_TERRAIN)
    return 0;
  return CLAMP (log (LARGEST_TEXEL / texel) / log (LARGEST_TEXEL / LARGEST_CLEAR_TEXEL), 0, 1);
}

gboolean
ark_ground_layer_update (ArkGroundLayer *self, const ArkCanvas *canvas, gboolean wait,
                         gboolean *unfinished)
{
  ArkGroundLayer before = *self;
  double strength = choose_strength (canvas);
  gboolean pending = strength > 0 && canvas->scene->is_sketch, map_is_pending = FALSE;

  self->map =
      canvas->scene->ground == ARK_GROUND_PLAIN
          ? NULL
          : ark_map_get (canvas->projection->radius * canvas->magnification, wait, &map_is_pending);
  self->terrain =
      strength > 0 && !pending
          ? ark_terrain_get (canvas->projection->radius * canvas->magnification, wait, &pending)
          : NULL;
  if (pending && self->terrain == NULL)
    self->missing = 1;
  else
    self->missing = wait ? 0 : fmax (self->missing - 1.0 / FADE_IN_FRAMES, 0);
  self->strength = strength * (1 - self->missing);
  self->hurried = strength > 0 && !wait && canvas->scene->moving &&
                  canvas->magnification >= HURRIED_MAGNIFICATION;
  *unfinished = pending || map_is_pending || self->missing > 0;
  return self->hurried < before.hurried || self->terrain != before.terrain ||
         self->map != before.map || self->strength != before.strength;
}

static void
fill_world (const ArkCanvas *canvas, ArkColor ground)
{
  g_autoptr (cairo_pattern_t) light =
      ark_lighting_new_world (canvas->projection, canvas->style, ground);

  ark_lines_trace (canvas->lines, canvas->cr);
  cairo_set_source (canvas->cr, light);
  cairo_fill (canvas->cr);
  ark_lines_empty (canvas->lines);
}

static void
draw_as_paths (const ArkCanvas *canvas, const ArkMap *map)
{
  g_autoptr (cairo_pattern_t) sky = ark_lighting_new_sky (canvas->projection, canvas->style);

  cairo_set_source (canvas->cr, sky);
  cairo_rectangle (canvas->cr, 0, 0, canvas->projection->width, canvas->projection->height);
  cairo_fill (canvas->cr);
  ark_lines_add_world (canvas->lines);
  fill_world (canvas, canvas->style->ocean);
  if (map)
    ark_map_add_coasts (map, canvas->lines, ARK_OUTLINE_FILLED);
  fill_world (canvas, canvas->style->land);
}

static void
draw_as_pixels (const ArkGroundLayer *self, const ArkCanvas *canvas, const ArkMap *map,
                cairo_surface_t *image, ArkMask *land)
{
  if (map)
    ark_map_add_coasts (map, canvas->lines, ARK_OUTLINE_FILLED);
  ark_mask_fill (land, canvas->lines);
  ark_shading_fill (image, canvas->projection, canvas->style, land, self->terrain, self->strength,
                    self->hurried);
  ark_mask_erase (land);
  ark_lines_empty (canvas->lines);
}

static void
draw_embedded (const ArkGroundLayer *self, const ArkCanvas *canvas, const ArkMap *map)
{
  double width = canvas->projection->width, height = canvas->projection->height;
  double magnification =
      fmin (canvas->magnification, sqrt (MOST_EMBEDDED_PIXELS / (width * height)));
  g_autoptr (cairo_surface_t) image = ark_paint_new_image (width, height, magnification);
  ArkMask land = { 0 };

  ark_mask_set_up (&land, canvas->lines, magnification);
  draw_as_pixels (self, canvas, map, image, &land);
  ark_mask_clear (&land);
  cairo_set_source_surface (canvas->cr, image, 0, 0);
  cairo_pattern_set_extend (cairo_get_source (canvas->cr), CAIRO_EXTEND_PAD);
  cairo_paint (canvas->cr);
}

/* Terrain has a texture of its own, so it needs stronger borders and can do with less of the rest.
 */
static void
draw_lines (const ArkGroundLayer *self, const ArkCanvas *canvas, const ArkMap *map)
{
  ArkColor ink = canvas->style->coast;

  /* As thin as the device allows, and the same strength to the eye. */
  ArkPen pen = { fmax (0.7, 1 / (canvas->scale * canvas->magnification)) };

  ark_lines_add_graticule (canvas->lines, GRATICULE_SPACING * canvas->scale);
  ark_canvas_sketch (
      canvas, pen,
      ark_color_fade (ink, GRATICULE_OPACITY * (map ? 1 - 0.5 * self->strength : 1.8)));
  if (map)
    {
      ark_map_add_borders (map, canvas->lines);
      ark_canvas_sketch (canvas, pen, ark_color_fade (ink, BORDER_OPACITY * (1 + self->strength)));
    }

  /* Dimmed, they would hardly be seen, and they are nearly half of a page of PDF. */
  if (map && !canvas->scene->dimmed)
    {
      ark_map_add_coasts (map, canvas->lines, ARK_OUTLINE_STROKED);
      ark_canvas_sketch (canvas, pen,
                         ark_color_fade (ink, COAST_OPACITY * (1 - 0.45 * self->strength)));
    }
  ark_canvas_finish_sketches (canvas, ink);
}

void
ark_ground_layer_draw (const ArkGroundLayer *self, const ArkCanvas *canvas)
{
  const ArkMap *map = self->map;

  if (canvas->image)
    draw_as_pixels (self, canvas, map, canvas->image, canvas->scratch);
  else if (self->strength > 0)
    draw_embedded (self, canvas, map);
  else
    draw_as_paths (canvas, map);
  draw_lines (self, canvas, map);
}
