#include "ark-layers.h"
#include "ark-map.h"
#include "ark-shading.h"

#define GRATICULE_SPACING 76

#define GRATICULE_OPACITY 0.1
#define BORDER_OPACITY 0.15
#define COAST_OPACITY 0.38

static void
fill_sphere (const ArkCanvas *canvas, ArkColor ground)
{
  g_autoptr (cairo_pattern_t) shading =
      ark_shading_new_sphere (canvas->projection, canvas->style, ground);

  ark_lines_trace (canvas->lines, canvas->cr);
  cairo_set_source (canvas->cr, shading);
  cairo_fill (canvas->cr);
  ark_lines_empty (canvas->lines);
}

static void
draw_ocean (const ArkCanvas *canvas)
{
  g_autoptr (cairo_pattern_t) glow = ark_shading_new_glow (canvas->projection, canvas->style);

  cairo_set_source (canvas->cr, glow);
  cairo_rectangle (canvas->cr, 0, 0, canvas->projection->width, canvas->projection->height);
  cairo_fill (canvas->cr);
  ark_lines_add_disc (canvas->lines);
  fill_sphere (canvas, canvas->style->ocean);
}

static void
draw_surface (const ArkCanvas *canvas, const ArkMap *map)
{
  if (!canvas->image)
    draw_ocean (canvas);
  if (map)
    ark_map_add_coasts (map, canvas->lines, ARK_OUTLINE_FILLED);
  if (canvas->image)
    {
      ark_mask_fill (canvas->scratch, canvas->lines);
      ark_shading_fill (canvas->image, canvas->projection, canvas->style, canvas->scratch);
      ark_mask_erase (canvas->scratch);
      ark_lines_empty (canvas->lines);
    }
  else
    fill_sphere (canvas, canvas->style->land);
}

void
ark_draw_ground (const ArkCanvas *canvas)
{
  const ArkMap *map = canvas->scene->plain
                          ? NULL
                          : ark_map_get (canvas->projection->radius * canvas->magnification);
  ArkColor ink = canvas->style->coast;

  /* As thin as the device allows, and the same strength to the eye. */
  ArkPen pen = { fmax (0.7, 1 / (canvas->scale * canvas->magnification)) };

  draw_surface (canvas, map);
  ark_lines_add_graticule (canvas->lines, GRATICULE_SPACING * canvas->scale);
  ark_canvas_sketch (canvas, pen, ark_color_fade (ink, GRATICULE_OPACITY * (map ? 1 : 1.8)));
  if (map)
    {
      ark_map_add_borders (map, canvas->lines);
      ark_canvas_sketch (canvas, pen, ark_color_fade (ink, BORDER_OPACITY));
      ark_map_add_coasts (map, canvas->lines, ARK_OUTLINE_STROKED);
      ark_canvas_sketch (canvas, pen, ark_color_fade (ink, COAST_OPACITY));
    }
  ark_canvas_finish_sketches (canvas, ink);
}
