#include "ark-layers.h"

#define FLIGHT_WIDTH 3.2
#define STALE_OPACITY 0.45
#define HIDDEN_OPACITY 0.6 /* Behind a solid globe. */

/* Chevrons point the way, this far apart at least. */
#define CHEVRON_SPACING 46
#define MOST_CHEVRONS 120

/* Stops have their full size when legs are this long on average, or twice that if they are many. */
#define ROOMY_LEG 36
#define MANY_LEGS 20
#define SMALLEST_SIZE 0.4

/* A point along a flight. */
typedef struct
{
  guint leg;
  ArkVec at;
} Cut;

static ArkVec
place_of (const ArkFlight *flight, guint airport)
{
  return flight->instance->airports[airport].at;
}

static Cut
start_of (const ArkFlight *flight)
{
  return (Cut){ 0, place_of (flight, flight->legs[0].from) };
}

static Cut
end_of (const ArkFlight *flight)
{
  return (Cut){ flight->n_legs - 1, place_of (flight, flight->legs[flight->n_legs - 1].to) };
}

static void
add_part (const ArkCanvas *canvas, const ArkFlight *flight, Cut from, Cut to)
{
  for (guint i = from.leg; i <= to.leg; i++)
    ark_lines_add_arc (canvas->lines,
                       i == from.leg ? from.at : place_of (flight, flight->legs[i].from),
                       i == to.leg ? to.at : place_of (flight, flight->legs[i].to));
}

double
ark_flight_size (const ArkCanvas *canvas, const ArkFlight *flight)
{
  double leg =
      flight->distance / flight->instance->radius / flight->n_legs * canvas->projection->radius;
  double roomy = flight->n_legs > MANY_LEGS ? 2 * ROOMY_LEG : ROOMY_LEG;

  return flight->n_legs < 8 ? 1 : CLAMP (leg / canvas->scale / roomy, SMALLEST_SIZE, 1);
}

static void
trace_chevron (const ArkCanvas *canvas, double distance, double size)
{
  ArkPoint way, tip = ark_lines_point (canvas->lines, distance, &way);
  double dx = way.x * canvas->scale * size, dy = way.y * canvas->scale * size;

  cairo_move_to (canvas->cr, tip.x + 6.5 * dx, tip.y + 6.5 * dy);
  cairo_line_to (canvas->cr, tip.x - 5 * dx + 5.2 * dy, tip.y - 5 * dy - 5.2 * dx);
  cairo_line_to (canvas->cr, tip.x - 2.6 * dx, tip.y - 2.6 * dy);
  cairo_line_to (canvas->cr, tip.x - 5 * dx - 5.2 * dy, tip.y - 5 * dy + 5.2 * dx);
  cairo_close_path (canvas->cr);
}

/* A little past the middle of a leg, so that one flown both ways has two that do not meet. Short
 * legs take turns. */
static void
draw_chevrons (const ArkCanvas *canvas, const ArkFlight *flight, ArkColor color)
{
  double since = 0, size = 0.3 + ark_flight_size (canvas, flight);

  for (guint i = 0, count = 0; i < flight->n_legs && count < MOST_CHEVRONS; i++)
    {
      double length;

      ark_lines_add_hop (canvas->lines, flight->instance, flight->legs[i].from, flight->legs[i].to);
      length = ark_lines_length (canvas->lines) / canvas->scale;
      since += length;
      if (since >= (length > ROOMY_LEG ? 0 : 2 * CHEVRON_SPACING) && length > 0)
        {
          trace_chevron (canvas, length * (length > CHEVRON_SPACING ? 0.6 : 0.5) * canvas->scale,
                         size);
          since = 0;
          count++;
        }
      ark_lines_empty (canvas->lines);
    }
  ark_paint_set_color (canvas->cr, color);
  cairo_fill (canvas->cr);
}

static void
draw_bright (const ArkCanvas *canvas, const ArkFlight *flight, Cut to, ArkColor color)
{
  add_part (canvas, flight, start_of (flight), to);
  ark_canvas_underlay (canvas, (ArkPen){ 11 * sqrt (ark_flight_size (canvas, flight)) },
                       ark_color_fade (color, 0.15));
  ark_canvas_stroke_cased (canvas, (ArkPen){ FLIGHT_WIDTH }, color);
}

void
ark_draw_flight (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  const ArkFlight *flight = scene->flight;
  ArkColor amber = ark_canvas_is_far (canvas) ? canvas->style->flight_text : canvas->style->flight;
  ArkColor color = ark_color_fade (amber, scene->flight_is_stale ? STALE_OPACITY : 1);
  Cut flown;

  if (!flight || flight->n_legs == 0)
    return;
  flown = end_of (flight);
  if (!ark_canvas_shows_all (canvas))
    color = ark_color_fade (color, HIDDEN_OPACITY);
  if (scene->aircraft)
    {
      ArkMoment moment = ark_flight_moment (flight, scene->progress);

      flown = (Cut){ moment.leg, moment.at };
      add_part (canvas, flight, flown, end_of (flight));
      ark_canvas_stroke_cased (canvas, (ArkPen){ 1.9 }, ark_color_fade (color, 0.78));
    }
  draw_bright (canvas, flight, flown, color);
  if (ark_canvas_shows_all (canvas))
    draw_chevrons (canvas, flight, ark_canvas_adapt_color (canvas, color));
}

static void
draw_direct_part (const ArkCanvas *canvas, Cut from, Cut to, ArkColor color)
{
  add_part (canvas, canvas->scene->direct, from, to);
  ark_canvas_stroke_cased (
      canvas, ARK_PEN_DIRECT,
      ark_color_fade (color, ark_canvas_shows_all (canvas) ? 1 : HIDDEN_OPACITY));
}

void
ark_draw_direct (const ArkCanvas *canvas)
{
  const ArkFlight *direct = canvas->scene->direct;
  Cut dry;

  if (!direct || direct->n_legs == 0)
    return;
  dry.leg = ark_flight_find_dry_point (direct, &dry.at);
  if (dry.leg == ARK_NONE)
    dry = end_of (direct);
  else
    draw_direct_part (canvas, dry, end_of (direct), ark_color_fade (canvas->style->text, 0.5));
  draw_direct_part (canvas, start_of (direct), dry, canvas->style->text);
}

void
ark_draw_dry_point (const ArkCanvas *canvas)
{
  ArkVec at;

  if (ark_flight_find_dry_point (canvas->scene->direct, &at) != ARK_NONE)
    ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_CROSS, 1 }, at);
}
