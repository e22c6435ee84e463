#include "ark-layers.h"
#include "ark-outline.h"

/* Past these, clouds are drawn as one flat veil, since each billow has its pixels to fill. */
#define MOST_DETAILED 10
#define MOST_DETAILED_VIEWPORTS 2.5

#define BILLOWS 17
#define FLAKES 150
#define GOLDEN_ANGLE 2.399963229728653

/* Smoke is the same in either style: darker and paler than any ground, side by side. */
#define SOOT ((ArkColor){ 0.13, 0.11, 0.11, 1 })
#define SMOKE ((ArkColor){ 0.86, 0.82, 0.78, 1 })
#define EMBER ((ArkColor){ 1, 0.55, 0.3, 1 })

#define RIM_PEN ((ArkPen){ 2 })
#define GLOW_PEN ((ArkPen){ 8 })

ArkVec
ark_find_cloud_handle (const ArkInstance *instance, guint cloud)
{
  ArkCircle rim = ark_circle_of_cloud (instance, cloud);

  return ark_circle_point (&rim, rim.angle, 0);
}

static double
size_in_pixels (const ArkCanvas *canvas, const ArkCircle *rim)
{
  return sin (fmin (rim->angle, G_PI_2)) * canvas->projection->radius;
}

double
ark_cloud_size (const ArkCanvas *canvas, guint cloud)
{
  ArkCircle rim = ark_circle_of_cloud (canvas->scene->instance, cloud);

  return size_in_pixels (canvas, &rim) * ark_projection_depth (canvas->projection, rim.center) /
         canvas->scale;
}

/* From 0 to 1 and back a few uneven times round a billow, with a crease at each 0. */
static double
swell (double bearing, double phase)
{
  double uneven = bearing + 0.22 * sin (2 * bearing + phase) + 0.1 * sin (3 * bearing - 2 * phase);

  return fabs (sin (3.5 * uneven + phase));
}

/* Billows spiral inwards from the rim, which they never cross. */
static ArkCircle
place_billow (const ArkCircle *rim, int billow, double phase)
{
  double out = 0.6 * sqrt (1 - (billow + 0.5) / BILLOWS);
  ArkVec center = ark_circle_point (rim, out * rim->angle, phase);
  ArkVec across = ark_vec_mix (rim->across, -sin (phase), rim->up, cos (phase));

  return (ArkCircle){ center, across, ark_vec_cross (center, across),
                      fmin (1 - out, 0.5) * rim->angle };
}

static void
draw_billow (const ArkCanvas *canvas, const ArkCircle *rim, int billow, guint cloud)
{
  double phase = billow * GOLDEN_ANGLE + cloud;
  ArkCircle puff = place_billow (rim, billow, phase);
  int steps = (int) CLAMP (size_in_pixels (canvas, &puff) * 1.5, 14, 200);
  ArkOutline outline;

  for (int i = 0; i < steps; i++)
    {
      double bearing = 2 * G_PI * i / steps;
      ArkVec at =
          ark_circle_point (&puff, puff.angle * (0.84 + 0.16 * swell (bearing, phase)), bearing);

      if (i == 0)
        outline = ark_outline_begin (canvas->lines, ARK_OUTLINE_FILLED, at);
      else
        ark_outline_to (&outline, at);
    }
  ark_outline_close (&outline, ark_circle_share (&puff, canvas->projection));
  ark_canvas_fill (canvas,
                   billow % 3 == 1 ? ark_color_fade (SOOT, 0.38) : ark_color_fade (SMOKE, 0.2));
}

static void
draw_flakes (const ArkCanvas *canvas, const ArkCircle *rim)
{
  int count = (int) fmin (FLAKES, pow (size_in_pixels (canvas, rim) / canvas->scale / 6, 2));
  ArkPoint point;

  ark_paint_set_color (canvas->cr, ark_color_fade (EMBER, 0.8));
  for (int i = 0; i < count; i++)
    {
      double angle = rim->angle * 0.97 * sqrt (fmod (0.5 + i * i * G_SQRT2, 1));
      double side = (0.9 + 0.3 * (i % 4)) * canvas->scale;

      if (ark_projection_sees (canvas->projection, ark_circle_point (rim, angle, i * GOLDEN_ANGLE),
                               0, &point))
        cairo_rectangle (canvas->cr, point.x - side / 2, point.y - side / 2, side, side);
    }
  cairo_fill (canvas->cr);
}

static void
draw_ash (const ArkCanvas *canvas, guint cloud)
{
  ArkCircle rim = ark_circle_of_cloud (canvas->scene->instance, cloud);

  if (!ark_circle_is_in_view (&rim, canvas->projection))
    return;
  for (int billow = 0; billow < BILLOWS; billow++)
    draw_billow (canvas, &rim, billow, cloud);
  draw_flakes (canvas, &rim);
}

static gboolean
can_afford_detail (const ArkCanvas *canvas)
{
  const ArkInstance *instance = canvas->scene->instance;
  double viewport = canvas->projection->width * canvas->projection->height, area = 0;
  guint count = 0;

  for (guint i = 0; i < instance->n_clouds; i++)
    {
      ArkCircle rim = ark_circle_of_cloud (instance, i);

      if (!ark_circle_is_in_view (&rim, canvas->projection))
        continue;
      area += fmin (viewport, G_PI * pow (size_in_pixels (canvas, &rim), 2));
      count++;
    }
  return count <= MOST_DETAILED && area <= MOST_DETAILED_VIEWPORTS * viewport;
}

static void
add_rims (const ArkCanvas *canvas, ArkOutlineUse use)
{
  for (guint i = 0; i < canvas->scene->instance->n_clouds; i++)
    {
      ArkCircle rim = ark_circle_of_cloud (canvas->scene->instance, i);

      ark_lines_add_circle (canvas->lines, &rim, use);
    }
}

void
ark_draw_clouds (const ArkCanvas *canvas)
{
  gboolean quiet = ark_canvas_is_far (canvas),
           detailed = !quiet && !canvas->scene->is_sketch && can_afford_detail (canvas);

  add_rims (canvas, ARK_OUTLINE_FILLED);
  ark_canvas_fill (canvas, detailed ? ark_color_fade (SOOT, 0.72)
                                    : ark_color_fade (canvas->style->ash, quiet ? 0.16 : 0.45));
  for (guint i = 0; detailed && i < canvas->scene->instance->n_clouds; i++)
    draw_ash (canvas, i);
  add_rims (canvas, ARK_OUTLINE_STROKED);
  if (detailed)
    ark_canvas_underlay (canvas, GLOW_PEN, ark_color_fade (canvas->style->danger, 0.25));
  ark_canvas_stroke (canvas, detailed ? RIM_PEN : (ArkPen){ 1.2 },
                     ark_color_fade (canvas->style->danger, detailed ? 1 : 0.6));
}
