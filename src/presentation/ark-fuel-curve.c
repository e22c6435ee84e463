#include "ark-fuel-curve.h"

#include "ark-airport-names.h"
#include "ark-text-line.h"

#include <string.h>

#define SIDE_MARGIN 16
#define TOP_MARGIN 8
#define LABELS_HEIGHT 21
#define LABEL_SIZE 12
#define LABEL_ROOM 110
#define LABEL_GAP 5

/* Markers that would come closer than this to the one before are left out. */
#define MARKER_PITCH 9

typedef struct
{
  const ArkFlight *flight;
  const ArkStyle *style;
  double width;
  double bottom;
} Curve;

static double
x_at (const Curve *curve, double fraction)
{
  return SIDE_MARGIN + fraction * (curve->width - 2 * SIDE_MARGIN);
}

double
ark_fuel_curve_fraction_at (double x, double width)
{
  return CLAMP ((x - SIDE_MARGIN) / fmax (width - 2 * SIDE_MARGIN, 1), 0, 1);
}

/* Stop 0 is the start, and stop n_legs the destination. */
static double
x_of_stop (const Curve *curve, guint stop)
{
  return x_at (curve, ark_flight_leg_fraction (curve->flight, stop));
}

static gboolean
refuels_at_stop (const Curve *curve, guint stop)
{
  return stop > 0 && ark_flight_refuels_after (curve->flight, stop - 1);
}

static double
y_at (const Curve *curve, double fuel)
{
  return curve->bottom -
         fmax (fuel, 0) / curve->flight->instance->tank * (curve->bottom - TOP_MARGIN);
}

static ArkPoint
landing_point (const Curve *curve, guint stop)
{
  return (ArkPoint){ x_of_stop (curve, stop),
                     y_at (curve, (double) curve->flight->legs[stop - 1].fuel_left) };
}

/* However many legs there are, a pixel gets at most one landing and one refuelling. */
static void
trace_curve (cairo_t *cr, const Curve *curve)
{
  double landed = -INFINITY, refuelled = -INFINITY;

  cairo_move_to (cr, SIDE_MARGIN, TOP_MARGIN);
  for (guint stop = 1; stop <= curve->flight->n_legs; stop++)
    {
      ArkPoint point = landing_point (curve, stop);
      gboolean refuels = refuels_at_stop (curve, stop) && point.x >= refuelled + 1;

      if (!refuels && point.x < landed + 1 && stop < curve->flight->n_legs)
        continue;
      cairo_line_to (cr, point.x, point.y);
      landed = point.x;
      if (!refuels)
        continue;
      cairo_line_to (cr, point.x, TOP_MARGIN);
      refuelled = point.x;
    }
}

static void
draw_span (cairo_t *cr, const Curve *curve, double left, double right, double strength)
{
  ArkColor color = curve->style->fuel;
  g_autoptr (cairo_pattern_t) wash = cairo_pattern_create_linear (0, TOP_MARGIN, 0, curve->bottom);

  cairo_pattern_add_color_stop_rgba (wash, 0, color.red, color.green, color.blue, 0.42 * strength);
  cairo_pattern_add_color_stop_rgba (wash, 1, color.red, color.green, color.blue, 0.14 * strength);
  cairo_save (cr);
  cairo_rectangle (cr, left, 0, right - left, curve->bottom + 2);
  cairo_clip (cr);

  trace_curve (cr, curve);
  cairo_line_to (cr, x_at (curve, 1), curve->bottom);
  cairo_line_to (cr, x_at (curve, 0), curve->bottom);
  cairo_set_source (cr, wash);
  cairo_fill (cr);

  trace_curve (cr, curve);
  ark_paint_set_color (cr, ark_color_fade (color, sqrt (strength)));
  cairo_set_line_width (cr, 1.75);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke (cr);
  cairo_restore (cr);
}

static void
draw_marker (cairo_t *cr, ArkPoint center, double radius, ArkColor inside, ArkColor rim)
{
  ark_paint_circle (cr, center, radius);
  ark_paint_set_color (cr, inside);
  cairo_fill_preserve (cr);
  ark_paint_set_color (cr, rim);
  cairo_set_line_width (cr, 2);
  cairo_stroke (cr);
}

/* Rings where there is fuel and dots where there is none, as on the globe. */
static void
draw_stops (cairo_t *cr, const Curve *curve)
{
  const ArkStyle *style = curve->style;
  gboolean dotted = curve->flight->n_legs * 2.0 * MARKER_PITCH < curve->width;
  double ringed = -INFINITY;

  for (guint stop = 1; stop <= curve->flight->n_legs; stop++)
    {
      ArkPoint point = landing_point (curve, stop);

      if (!refuels_at_stop (curve, stop) && dotted)
        draw_marker (cr, point, 1.5, style->airport, style->airport);
      if (!refuels_at_stop (curve, stop) || point.x < ringed + MARKER_PITCH)
        continue;
      draw_marker (cr, (ArkPoint){ point.x, TOP_MARGIN }, 4, style->halo, style->fuel);
      ringed = point.x;
    }
}

static gboolean
is_free (const guint8 *taken, double width, double left, double right)
{
  int first = (int) fmax (left - LABEL_GAP, 0), last = (int) fmin (right + LABEL_GAP, width);

  return last >= first && memchr (taken + first, TRUE, last - first + 1) == NULL;
}

/* @taken has a flag for each column of pixels. */
static void
label_stop (cairo_t *cr, const Curve *curve, guint stop, guint8 *taken)
{
  const ArkFlight *flight = curve->flight;
  ArkTextStyle text_style = { LABEL_SIZE, PANGO_WEIGHT_NORMAL, curve->style->dim_text,
                              ARK_ALIGN_LEFT, fmin (LABEL_ROOM, curve->width / 3) };
  double x = x_of_stop (curve, stop), width, left;
  g_autofree char *text = NULL;

  if (!is_free (taken, curve->width, x - LABEL_GAP, x + LABEL_GAP))
    return;
  if (refuels_at_stop (curve, stop))
    {
      text_style.weight = PANGO_WEIGHT_BOLD;
      text_style.color = curve->style->fuel;
    }
  text = ark_airport_label (flight->instance,
                            stop > 0 ? flight->legs[stop - 1].to : flight->legs[0].from);
  width = ark_text_line_width (text_style, text);
  left = fmax (fmin (x - width / 2, curve->width - width), 0);
  if (!is_free (taken, curve->width, left - LABEL_GAP, left + width + LABEL_GAP))
    return;

  memset (taken + (int) left, TRUE, (gsize) fmin (width + 1, curve->width - left));
  ark_text_line_draw (cr, text_style, text, left, curve->bottom + 13);
  cairo_rectangle (cr, round (x - 0.5), curve->bottom, 1, 4);
  cairo_fill (cr);
}

/* The start and the destination are labelled first, and then the fuel stops. */
static void
draw_labels (cairo_t *cr, const Curve *curve)
{
  g_autofree guint8 *taken = g_new0 (guint8, (gsize) curve->width + 1);
  guint n_legs = curve->flight->n_legs;
  guint stride = n_legs / (guint) (curve->width / MARKER_PITCH) + 1;

  label_stop (cr, curve, 0, taken);
  label_stop (cr, curve, n_legs, taken);
  for (guint stop = 1; stop < n_legs; stop++)
    if (refuels_at_stop (curve, stop))
      label_stop (cr, curve, stop, taken);
  for (guint stop = stride; stop < n_legs; stop += stride)
    label_stop (cr, curve, stop, taken);
}

static void
draw_playhead (cairo_t *cr, const Curve *curve, double fraction)
{
  ArkPoint point = { x_at (curve, fraction),
                     y_at (curve, ark_flight_moment (curve->flight, fraction).fuel) };

  ark_paint_rounded_rectangle (cr, (ArkRect){ point.x - 1, 1, 2, curve->bottom + 2 }, 1);
  ark_paint_set_color (cr, curve->style->flight);
  cairo_fill (cr);
  draw_marker (cr, point, 6.5, curve->style->flight, curve->style->halo);
}

void
ark_fuel_curve_draw (cairo_t *cr, const ArkFlight *flight, double fraction, const ArkStyle *style,
                     double width, double height)
{
  Curve curve = { flight, style, width, round (height - LABELS_HEIGHT) };

  if (width <= 2 * SIDE_MARGIN || curve.bottom <= TOP_MARGIN)
    return;

  cairo_save (cr);
  cairo_rectangle (cr, SIDE_MARGIN, curve.bottom, width - 2 * SIDE_MARGIN, 1);
  ark_paint_set_color (cr, style->outline);
  cairo_fill (cr);
  if (flight && flight->n_legs > 0)
    {
      draw_span (cr, &curve, 0, round (x_at (&curve, fraction)), 1);
      draw_span (cr, &curve, round (x_at (&curve, fraction)), width, 0.45);
      draw_stops (cr, &curve);
      draw_labels (cr, &curve);
      draw_playhead (cr, &curve, fraction);
    }
  cairo_restore (cr);
}
