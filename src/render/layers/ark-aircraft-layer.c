#include "ark-layers.h"

#define FAR_OPACITY 0.55
#define PULSE_RINGS 2

/* One side of an airliner that flies along x, from its nose to its tail. */
static const ArkPoint silhouette[] = {
  { 16, 0 },      { 15.2, 1.1 },  { 13.2, 1.9 }, { 10, 2.2 },   { 4.6, 2.2 },
  { -4.6, 15.5 }, { -7.4, 15.8 }, { -4.2, 7 },   { -3.4, 2.2 }, { -9.6, 1.7 },
  { -13.4, 6.4 }, { -15.4, 6.6 }, { -14, 1.1 },  { -15, 0 },
};

static void
trace_aircraft (cairo_t *cr, ArkPoint point, double angle, double scale)
{
  cairo_save (cr);
  cairo_translate (cr, point.x, point.y);
  cairo_rotate (cr, angle);
  cairo_scale (cr, scale, scale);
  for (guint i = 0; i < G_N_ELEMENTS (silhouette); i++)
    cairo_line_to (cr, silhouette[i].x, silhouette[i].y);
  for (guint i = G_N_ELEMENTS (silhouette) - 2; i > 0; i--)
    cairo_line_to (cr, silhouette[i].x, -silhouette[i].y);
  cairo_close_path (cr);
  cairo_restore (cr);
}

static void
draw_plane (const ArkCanvas *canvas, ArkMoment moment)
{
  double angle = ark_projection_bearing (canvas->projection, moment.at, moment.heading);
  double scale = (canvas->numbered ? 1.5 : 1.1) * canvas->scale;
  double opacity = ark_canvas_is_far (canvas) ? FAR_OPACITY : 1;
  cairo_t *cr = canvas->cr;
  ArkPoint point;

  if (!ark_projection_sees (canvas->projection, moment.at, 24 * scale, &point))
    return;
  trace_aircraft (cr, (ArkPoint){ point.x + 3 * scale, point.y + 5 * scale }, angle, scale);
  ark_paint_set_color (cr, ark_color_fade (canvas->style->shadow, 0.5 * opacity));
  cairo_fill (cr);
  trace_aircraft (cr, point, angle, scale);
  ark_paint_set_color (cr, ark_color_fade (canvas->style->halo, opacity));
  cairo_set_line_width (cr, 2.4 * scale);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke_preserve (cr);
  ark_paint_set_color (cr, ark_color_fade (canvas->style->text, opacity));
  cairo_fill (cr);
}

/* @age runs from 0 to 1. */
static void
draw_ripple (const ArkCanvas *canvas, ArkPoint point, double age)
{
  double spread = 1 - (1 - age) * (1 - age);

  ark_paint_circle (canvas->cr, point, (9 + 36 * spread) * canvas->scale);
  ark_paint_set_color (canvas->cr, ark_color_fade (canvas->style->fuel, 0.24 * (1 - age)));
  cairo_fill_preserve (canvas->cr);
  ark_paint_set_color (canvas->cr, ark_color_fade (canvas->style->fuel, 1 - age));
  cairo_set_line_width (canvas->cr, 2.2 * canvas->scale);
  cairo_stroke (canvas->cr);
}

static void
draw_pulse (const ArkCanvas *canvas, ArkVec at, double spread)
{
  ArkPoint point;

  if (!ark_projection_sees (canvas->projection, at, 48 * canvas->scale, &point))
    return;
  for (int i = 0; i < PULSE_RINGS; i++)
    {
      double delay = 0.3 * i, age = (spread - delay) / (1 - delay);

      if (age > 0 && age < 1)
        draw_ripple (canvas, point, age);
    }
}

void
ark_draw_aircraft (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  const ArkFlight *flight = scene->flight;

  if (flight && scene->refuelling_airport < flight->instance->n_airports)
    draw_pulse (canvas, flight->instance->airports[scene->refuelling_airport].at,
                scene->refuelling);
  if (flight && flight->n_legs > 0 && scene->aircraft)
    {
      ArkMoment moment = ark_flight_moment (flight, scene->progress);

      if (ark_vec_length (scene->heading) > 0)
        moment.heading = scene->heading;
      draw_plane (canvas, moment);
    }
}
