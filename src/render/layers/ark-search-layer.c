#include "ark-layers.h"

/* In a bigger network, the routes tried would be a tangle that hides the spreading frontier. */
#define MOST_ROUTES 600

/* More than these grow fainter. */
#define FEW_ROUTES 24

static guint
find_step (const ArkScene *scene)
{
  return MIN (scene->trace_step, scene->trace->n_events - 1);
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
  ark_canvas_stroke (
      canvas, (ArkPen){ count < FEW_ROUTES ? 1.4 : 1 },
      ark_color_fade (canvas->style->text, 0.35 * fmin (1, sqrt (FEW_ROUTES / (count + 1.0)))));
}

static void
draw_way (const ArkCanvas *canvas, const ArkTrace *trace, guint step, ArkColor color)
{
  g_autoptr (ArkFlight) path = step < trace->n_events ? ark_trace_path (trace, step) : NULL;

  for (guint i = 0; path && i < path->n_legs; i++)
    ark_lines_add_hop (canvas->lines, path->instance, path->legs[i].from, path->legs[i].to);
  ark_canvas_stroke_cased (canvas, (ArkPen){ 3 }, color);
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
  draw_way (canvas, trace, canvas->scene->trace_pointed, canvas->style->selection);

  /* The last leg is left to the marks, which know what becomes of it. */
  draw_way (canvas, trace, trace->events[step].parent, canvas->style->flight);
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

void
ark_draw_search_front (const ArkCanvas *canvas, double marker_size)
{
  const ArkScene *scene = canvas->scene;

  if (scene->trace)
    mark_frontier (canvas, scene->trace, find_step (scene), marker_size);
}
