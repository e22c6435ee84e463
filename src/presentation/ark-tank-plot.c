#include "ark-tank-plot.h"

#include "ark-quantities.h"
#include "ark-text-line.h"

#include <glib/gi18n.h>

#define LEFT_MARGIN 70
#define RIGHT_MARGIN 6
#define TOP_MARGIN 38
#define BOTTOM_MARGIN 20
#define TYPE_SIZE 11.5

/* Between the first and the last step and the edges of the plot. */
#define INSET 9

/* Tanks that differ by more than this factor are put on a logarithmic axis. */
#define LINEAR_RANGE 10

/* Steps get dots while there is this much room for each. */
#define DOT_PITCH 10

typedef struct
{
  const ArkTankChart *chart;
  const ArkStyle *style;
  ArkRect area;
  gboolean logarithmic;
  double low, high; /* The ends of the axis of tanks, as to_axis() gives them. */
} Plot;

static const ArkTankStep *
last_step (const ArkTankChart *chart)
{
  return &chart->steps[chart->n_steps - 1];
}

static double
to_axis (const Plot *plot, double tank)
{
  return plot->logarithmic ? log (tank) : tank;
}

/* The axis stretches to take in the instance's tank, but not so far as to crush the steps. */
static Plot
lay_out (const ArkTankChart *chart, double width, double height)
{
  Plot plot = {
    .chart = chart,
    .area = { LEFT_MARGIN, TOP_MARGIN, width - LEFT_MARGIN - RIGHT_MARGIN,
              round (height) - TOP_MARGIN - BOTTOM_MARGIN },
    .logarithmic = last_step (chart)->tank / chart->steps[0].tank >= LINEAR_RANGE,
  };
  double first = to_axis (&plot, chart->steps[0].tank),
         last = to_axis (&plot, last_step (chart)->tank);
  double own = to_axis (&plot, chart->instance->tank);
  double span = last > first ? last - first : fmax (first / 2, 2);
  double before = plot.logarithmic ? 0.18 * span : fmax (0.18 * span, 1);

  plot.low = first - before;
  plot.high = last + fmax (before, span / chart->n_steps / 2);
  if (own > first - span)
    plot.low = fmin (plot.low, own - before / 2);
  if (own < last + span)
    plot.high = fmax (plot.high, own + before / 2);
  plot.low = fmax (plot.low, to_axis (&plot, 1));
  return plot;
}

static double
x_at (const Plot *plot, double tank)
{
  double share = (to_axis (plot, tank) - plot->low) / (plot->high - plot->low);

  return plot->area.x + plot->area.width * CLAMP (share, 0, 1);
}

static double
step_left (const Plot *plot, guint step)
{
  return x_at (plot, plot->chart->steps[step].tank);
}

static double
step_right (const Plot *plot, guint step)
{
  if (step + 1 < plot->chart->n_steps)
    return step_left (plot, step + 1);
  return x_at (plot, plot->chart->last_tank + 1.0);
}

static double
step_y (const Plot *plot, guint step)
{
  double slowest = plot->chart->steps[0].flight->time;
  double fastest = last_step (plot->chart)->flight->time;
  double time = plot->chart->steps[step].flight->time;
  double share = slowest > fastest ? (slowest - time) / (slowest - fastest) : 0.5;

  return round (plot->area.y + INSET + share * (plot->area.height - 2 * INSET));
}

guint
ark_tank_plot_step_at (const ArkTankChart *chart, double x, double width)
{
  Plot plot;

  if (chart->n_steps == 0)
    return ARK_NONE;
  plot = lay_out (chart, width, 0);
  for (guint step = 0; step < chart->n_steps; step++)
    if (x >= step_left (&plot, step) && x < step_right (&plot, step))
      return step;
  return ARK_NONE;
}

static ArkTextStyle
small_text (ArkColor color, double align, double room)
{
  return (ArkTextStyle){ TYPE_SIZE, PANGO_WEIGHT_NORMAL, color, align, room };
}

static void
fill_rectangle (cairo_t *cr, ArkRect rect, ArkColor color)
{
  cairo_rectangle (cr, rect.x, rect.y, rect.width, rect.height);
  ark_paint_set_color (cr, color);
  cairo_fill (cr);
}

/* Hatches a range of tanks that has no step, and writes @why up it. */
static void
draw_gap (cairo_t *cr, const Plot *plot, double left, double right, const char *why, ArkColor color)
{
  ArkRect area = { left, plot->area.y, right - left, plot->area.height };

  if (area.width < 1)
    return;
  cairo_save (cr);
  cairo_rectangle (cr, area.x, area.y, area.width, area.height);
  cairo_clip (cr);
  for (int offset = 0; offset < area.width + area.height; offset += 7)
    {
      cairo_move_to (cr, left + offset, area.y);
      cairo_rel_line_to (cr, -area.height, area.height);
    }
  ark_paint_set_color (cr, ark_color_fade (color, 0.17));
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);

  cairo_translate (cr, left + fmin (area.width / 2, 10), area.y + area.height / 2);
  cairo_rotate (cr, -G_PI_2);
  if (area.width > TYPE_SIZE + 2)
    ark_text_line_draw (cr, small_text (color, ARK_ALIGN_CENTER, area.height), why, 0, 0);
  cairo_restore (cr);
}

/* A truncated chart keeps the steps around the instance's tank, so no gap lies just above it. */
static void
draw_gaps (cairo_t *cr, const Plot *plot)
{
  const ArkTankChart *chart = plot->chart;
  gboolean unreachable = !chart->cut || chart->instance->tank < chart->steps[0].tank;

  draw_gap (cr, plot, plot->area.x, step_left (plot, 0),
            unreachable ? _ ("Unreachable") : _ ("Not charted"),
            unreachable ? plot->style->danger : plot->style->dim_text);
  draw_gap (cr, plot, step_right (plot, chart->n_steps - 1), plot->area.x + plot->area.width,
            _ ("Not charted"), plot->style->dim_text);
}

static void
shade_steps (cairo_t *cr, const Plot *plot, guint highlighted)
{
  for (guint step = 0; step < plot->chart->n_steps; step++)
    {
      double left = round (step_left (plot, step)), top = step_y (plot, step);

      fill_rectangle (cr,
                      (ArkRect){ left, top, round (step_right (plot, step)) - left,
                                 plot->area.y + plot->area.height - top },
                      step == highlighted ? ark_color_fade (plot->style->flight, 0.26)
                                          : ark_color_fade (plot->style->selection, 0.16));
    }
}

static void
draw_steps (cairo_t *cr, const Plot *plot, guint first, guint last, ArkColor color)
{
  gboolean dotted = (last - first + 1) * DOT_PITCH < plot->area.width;

  for (guint step = first; step <= last; step++)
    {
      cairo_line_to (cr, step_left (plot, step), step_y (plot, step));
      cairo_line_to (cr, step_right (plot, step), step_y (plot, step));
    }
  ark_paint_set_color (cr, color);
  cairo_set_line_width (cr, 2);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_stroke (cr);
  for (guint step = first; dotted && step <= last; step++)
    ark_paint_circle (cr, (ArkPoint){ step_left (plot, step), step_y (plot, step) }, 3);
  cairo_fill (cr);
}

static void
mark_time (cairo_t *cr, const Plot *plot, guint step)
{
  const ArkTankChart *chart = plot->chart;
  g_autofree char *text = ark_format_time (chart->instance, chart->steps[step].flight->time);

  fill_rectangle (cr, (ArkRect){ plot->area.x, step_y (plot, step), plot->area.width, 1 },
                  ark_color_fade (plot->style->outline, 0.6));
  ark_text_line_draw (cr, small_text (plot->style->dim_text, ARK_ALIGN_RIGHT, LEFT_MARGIN - 6),
                      text, LEFT_MARGIN - 6, step_y (plot, step));
}

/* Labels the tanks at which steps begin, from the left, as far as there is room. */
static void
mark_tanks (cairo_t *cr, const Plot *plot)
{
  ArkTextStyle type = small_text (plot->style->dim_text, ARK_ALIGN_RIGHT, LEFT_MARGIN - 6);
  double bottom = plot->area.y + plot->area.height, edge = plot->area.x + plot->area.width;
  double taken = -INFINITY;

  fill_rectangle (cr, (ArkRect){ plot->area.x, bottom, plot->area.width, 1 }, plot->style->outline);
  ark_text_line_draw (cr, type, _ ("Tank"), LEFT_MARGIN - 6, bottom + 12);
  type = small_text (plot->style->dim_text, ARK_ALIGN_LEFT, 0);
  for (guint step = 0; step < plot->chart->n_steps; step++)
    {
      g_autofree char *text = ark_format_count (plot->chart->steps[step].tank);
      double x = step_left (plot, step);
      double width = x > taken ? ark_text_line_width (type, text) : 0;
      double left = fmax (fmin (x - width / 2, edge + RIGHT_MARGIN - width), plot->area.x - 2);

      if (left <= taken)
        continue;
      taken = left + ark_text_line_draw (cr, type, text, left, bottom + 12) + 9;
      fill_rectangle (cr, (ArkRect){ round (x - 0.5), bottom, 1, 4 }, plot->style->dim_text);
    }
}

static void
mark_own_tank (cairo_t *cr, const Plot *plot)
{
  static const double dashes[] = { 3, 3 };
  guint tank = plot->chart->instance->tank;
  gboolean below = to_axis (plot, tank)<plot->low, above = to_axis (plot, tank)> plot->high;
  double x = round (x_at (plot, tank) - 0.5) + 0.5, width;
  ArkTextStyle type = small_text (plot->style->text, ARK_ALIGN_LEFT, 0);
  g_autofree char *number = ark_format_count (tank);
  g_autofree char *text = g_strdup_printf (below   ? _ ("← Now %s")
                                           : above ? _ ("Now %s →")
                                                   : _ ("Now %s"),
                                           number);

  width = ark_text_line_width (type, text);
  ark_text_line_draw (cr, type, text, fmin (x - width / 2, plot->area.x + plot->area.width - width),
                      plot->area.y - 9);
  if (below || above)
    return;
  cairo_move_to (cr, x, plot->area.y - 1);
  cairo_rel_line_to (cr, 0, plot->area.height + 1);
  cairo_set_line_width (cr, 1);
  cairo_set_dash (cr, dashes, G_N_ELEMENTS (dashes), 0);
  cairo_stroke (cr);
}

static char *
describe_step (const ArkTankChart *chart, guint step)
{
  guint most = ark_tank_chart_step_end (chart, step);
  g_autofree char *from = ark_format_count (chart->steps[step].tank);
  g_autofree char *to = ark_format_count (most);
  g_autofree char *time = ark_format_time (chart->instance, chart->steps[step].flight->time);

  if (most == ARK_MAX_FUEL)
    return g_strdup_printf (_ ("Tank %1$s or more: %2$s"), from, time);
  if (most == chart->steps[step].tank)
    return g_strdup_printf (_ ("Tank %1$s: %2$s"), from, time);
  return g_strdup_printf (_ ("Tank %1$s to %2$s: %3$s"), from, to, time);
}

static void
draw_heading (cairo_t *cr, const Plot *plot, guint step, double width)
{
  const ArkStyle *style = plot->style;
  ArkTextStyle type = { 13, PANGO_WEIGHT_BOLD, style->flight_text, ARK_ALIGN_LEFT, width };
  g_autofree char *text = step == ARK_NONE ? g_strdup (_ ("This tank is too small"))
                                           : describe_step (plot->chart, step);

  if (step == ARK_NONE)
    type.color = style->danger;
  if (plot->chart->cut)
    type.room -= 8 + ark_text_line_draw (cr, small_text (style->dim_text, ARK_ALIGN_RIGHT, 0),
                                         _ ("Chart cut short"), width - RIGHT_MARGIN, 9);
  ark_text_line_draw (cr, type, text, 0, 9);
}

static void
draw_plot (cairo_t *cr, const Plot *plot, guint highlighted)
{
  guint last = plot->chart->n_steps - 1;

  mark_time (cr, plot, 0);
  if (last > 0)
    mark_time (cr, plot, last);
  draw_gaps (cr, plot);
  shade_steps (cr, plot, highlighted);
  draw_steps (cr, plot, 0, last, plot->style->selection);
  if (highlighted != ARK_NONE)
    draw_steps (cr, plot, highlighted, highlighted, plot->style->flight);
  mark_tanks (cr, plot);
  mark_own_tank (cr, plot);
}

void
ark_tank_plot_draw (cairo_t *cr, const ArkTankChart *chart, guint highlighted,
                    const ArkStyle *style, double width, double height)
{
  Plot plot;

  if (width <= LEFT_MARGIN + RIGHT_MARGIN || height <= TOP_MARGIN + BOTTOM_MARGIN + 2 * INSET)
    return;
  cairo_save (cr);
  if (chart->n_steps == 0)
    ark_text_line_draw (cr, small_text (style->dim_text, ARK_ALIGN_CENTER, width),
                        _ ("No tank gets there"), width / 2, height / 2);
  else
    {
      plot = lay_out (chart, width, height);
      plot.style = style;
      if (highlighted >= chart->n_steps)
        highlighted = ark_tank_chart_find (chart, chart->instance->tank);
      draw_heading (cr, &plot, highlighted, width);
      draw_plot (cr, &plot, highlighted);
    }
  cairo_restore (cr);
}
