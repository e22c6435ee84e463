#include "ark-layers.h"
#include "ark-outline.h"

/* Past these, clouds are drawn as one flat veil, since each billow has its pixels to fill. */
#define MOST_DETAILED 16
#define MOST_DETAILED_VIEWPORTS 2.5

#define BILLOWS 7
#define FLAKES 150
#define GOLDEN_ANGLE 2.399963229728653

#define RIM_PEN ((ArkPen){ 1.3, 2.5, 3 })

ArkVec
ark_find_cloud_handle (const ArkInstance *instance, guint cloud)
{
  ArkCircle rim = ark_circle_of_cloud (instance, cloud);

  return ark_circle_point (&rim, rim.angle, 0);
}

static double
size_in_pixels (const ArkCanvas *canvas, const ArkCircle *rim)
{
  return sin (fmin (rim->angle, G_PI_2)) * canvas->view->radius;
}

/* From 0 to 1 and back several times round a cloud, with a crease at each 0. */
static double
swell (double bearing, int billow, guint cloud)
{
  double phase = billow * GOLDEN_ANGLE + cloud;
  double uneven = bearing + 0.16 * sin (2 * bearing + phase) + 0.09 * sin (3 * bearing - 2 * phase);

  return 0.72 * fabs (sin (uneven * (12 - billow) / 2 + phase)) +
         0.28 * fabs (sin (uneven * (25 - 2 * billow) / 2 - phase));
}

static void
draw_billow (const ArkCanvas *canvas, const ArkCircle *rim, int billow, guint cloud)
{
  int steps = (int) CLAMP (size_in_pixels (canvas, rim) * 1.5, 32, 480);
  ArkCircle outer = *rim;
  ArkOutline outline;

  outer.angle *= 1 - 0.115 * billow;
  for (int i = 0; i < steps; i++)
    {
      double bearing = 2 * G_PI * i / steps;
      double angle = outer.angle - 0.17 * rim->angle * (1 - swell (bearing, billow, cloud));

      if (i == 0)
        outline = ark_outline_begin (canvas->lines, ARK_OUTLINE_FILLED,
                                     ark_circle_point (rim, angle, bearing));
      else
        ark_outline_to (&outline, ark_circle_point (rim, angle, bearing));
    }
  ark_outline_close (&outline, ark_circle_share (&outer, canvas->view));
  ark_canvas_fill (canvas, ark_color_fade (canvas->style->ash, 0.115));
}

static void
draw_flakes (const ArkCanvas *canvas, const ArkCircle *rim)
{
  int count = (int) fmin (FLAKES, pow (size_in_pixels (canvas, rim) / canvas->scale / 6, 2));
  ArkPoint point;

  ark_paint_set_color (canvas->cr, ark_color_fade (canvas->style->ash, 0.6));
  for (int i = 0; i < count; i++)
    {
      double angle = rim->angle * 0.97 * sqrt (fmod (0.5 + i * i * G_SQRT2, 1));
      double side = (0.9 + 0.3 * (i % 4)) * canvas->scale;

      if (ark_view_sees (canvas->view, ark_circle_point (rim, angle, i * GOLDEN_ANGLE), 0, &point))
        cairo_rectangle (canvas->cr, point.x - side / 2, point.y - side / 2, side, side);
    }
  cairo_fill (canvas->cr);
}

static void
draw_ash (const ArkCanvas *canvas, guint cloud)
{
  ArkCircle rim = ark_circle_of_cloud (canvas->scene->instance, cloud);

  if (!ark_circle_is_in_view (&rim, canvas->view))
    return;
  for (int billow = 0; billow < BILLOWS; billow++)
    draw_billow (canvas, &rim, billow, cloud);
  draw_flakes (canvas, &rim);
}

static gboolean
can_afford_detail (const ArkCanvas *canvas)
{
  const ArkInstance *instance = canvas->scene->instance;
  double viewport = canvas->view->width * canvas->view->height, area = 0;
  guint count = 0;

  for (guint i = 0; i < instance->n_clouds; i++)
    {
      ArkCircle rim = ark_circle_of_cloud (instance, i);

      if (!ark_circle_is_in_view (&rim, canvas->view))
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
  gboolean detailed = can_afford_detail (canvas);

  add_rims (canvas, ARK_OUTLINE_FILLED);
  ark_canvas_fill (canvas, ark_color_fade (canvas->style->ash, detailed ? 0.1 : 0.36));
  for (guint i = 0; detailed && i < canvas->scene->instance->n_clouds; i++)
    draw_ash (canvas, i);
  add_rims (canvas, ARK_OUTLINE_STROKED);
  ark_canvas_stroke (canvas, RIM_PEN, ark_color_fade (canvas->style->ash, detailed ? 0.85 : 0.5));
}
