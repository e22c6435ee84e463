#include "ark-layers.h"

/* In a bigger network, the routes tried would be a tangle that hides the spreading frontier. */
#define MOST_ROUTES 600

static guint
find_step (const ArkScene *scene)
{
  return MIN (scene->trace_step, scene->trace->n_events - 1);
}

const ArkEvent *
ark_find_search_event (const ArkScene *scene)
{
  return &scene->trace->events[find_step (scene)];
}

static void
draw_tried_routes (const ArkCanvas *canvas, const ArkTrace *trace, guint step)
{
  const ArkInstance *instance = trace->flight->instance;
  guint count = 0;

  for (guint i = 0; i < instance->n_routes && instance->n_routes <= MOST_ROUTES; i++)
    if (trace->route_visited[i] <= step)
      {
        ark_lines_add_hop (canvas->lines, instance, instance->routes[i].from,
                           instance->routes[i].to);
        count++;
      }
  ark_canvas_stroke (canvas, (ArkPen){ count < 200 ? 1.8 : 1 },
                     ark_color_fade (canvas->style->selection, count < 200 ? 0.75 : 0.5));
}

static void
draw_pointed_way (const ArkCanvas *canvas, const ArkTrace *trace, guint step)
{
  g_autoptr (ArkFlight) path = ark_trace_path (trace, step);

  for (guint i = 0; i < path->n_legs; i++)
    ark_lines_add_hop (canvas->lines, path->instance, path->legs[i].from, path->legs[i].to);
  ark_canvas_underlay (canvas, (ArkPen){ 11 }, ark_color_fade (canvas->style->text, 0.22));
  ark_canvas_stroke_cased (canvas, (ArkPen){ 3.4 }, canvas->style->text);
  ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_HOVERED, 1 },
                   path->instance->airports[trace->events[step].airport].at);
}

/* The last leg of an arrival that is dropped is drawn as one not taken. */
static void
draw_path (const ArkCanvas *canvas, const ArkTrace *trace, guint step)
{
  g_autoptr (ArkFlight) path = ark_trace_path (trace, step);
  gboolean dropped = ark_event_is_drop (&trace->events[step]);

  for (guint i = 0; i < path->n_legs; i++)
    {
      if (dropped && i + 1 == path->n_legs)
        ark_canvas_stroke_cased (canvas, (ArkPen){ 3 }, canvas->style->flight);
      ark_lines_add_hop (canvas->lines, path->instance, path->legs[i].from, path->legs[i].to);
    }
  ark_canvas_stroke_cased (canvas, dropped ? ARK_PEN_DIRECT : (ArkPen){ 3 },
                           dropped ? canvas->style->danger : canvas->style->flight);
}

void
ark_draw_search_so_far (const ArkCanvas *canvas, double marker_size)
{
  const ArkTrace *trace = canvas->scene->trace;
  guint step;

  if (!trace)
    return;
  step = find_step (canvas->scene);
  draw_tried_routes (canvas, trace, step);
  for (guint i = 0; i < trace->flight->instance->n_airports; i++)
    if (trace->airport_visited[i] <= step)
      ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_VISITED, marker_size },
                       trace->flight->instance->airports[i].at);
  draw_path (canvas, trace, step);
  if (canvas->scene->trace_pointed < trace->n_events)
    draw_pointed_way (canvas, trace, canvas->scene->trace_pointed);
}

static void
mark_frontier (const ArkCanvas *canvas, const ArkTrace *trace, guint step, double size)
{
  const ArkInstance *instance = trace->flight->instance;
  g_autoptr (GArray) frontier = ark_trace_frontier (trace, step);
  g_autofree guint8 *marked = g_new0 (guint8, instance->n_airports);

  for (guint i = 0; i < frontier->len; i++)
    {
      guint airport = trace->events[g_array_index (frontier, guint, i)].airport;

      if (!marked[airport])
        ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_FRONTIER, size },
                         instance->airports[airport].at);
      marked[airport] = TRUE;
    }
}

/* A cross stands at the shoulder of a marker that holds a number. */
static void
mark_drop (const ArkCanvas *canvas, ArkVec at, double size)
{
  double offset = canvas->numbered ? 13 * canvas->scale : 0;
  ArkPoint point;

  if (ark_projection_sees (canvas->projection, at, 0, &point))
    ark_canvas_mark_points (canvas, (ArkMarker){ ARK_MARKER_CROSS, size },
                            &(ArkPoint){ point.x + offset, point.y - offset }, 1);
}

/* Those from the same airport as the current event, which stands out. */
static void
mark_drops (const ArkCanvas *canvas, const ArkTrace *trace, guint step, double size)
{
  const ArkAirport *airports = trace->flight->instance->airports;
  const ArkEvent *current = &trace->events[step];

  for (guint i = step; i-- > 0 && trace->events[i].parent == current->parent;)
    if (ark_event_is_drop (&trace->events[i]))
      mark_drop (canvas, airports[trace->events[i].airport].at, 0.7 * size);
  if (ark_event_is_drop (current))
    mark_drop (canvas, airports[current->airport].at, 1);
  else
    ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_SELECTED, 1 }, airports[current->airport].at);
}

void
ark_draw_search_front (const ArkCanvas *canvas, double marker_size)
{
  const ArkScene *scene = canvas->scene;

  if (!scene->trace)
    return;
  mark_frontier (canvas, scene->trace, find_step (scene), marker_size);
  mark_drops (canvas, scene->trace, find_step (scene), marker_size);
}
