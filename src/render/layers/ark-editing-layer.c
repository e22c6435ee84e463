#include "ark-layers.h"
#include "ark-outline.h"

/* Of more routes than this, an even sample is highlighted. */
#define MOST_ROUTES 4000

/* More than this are a crowd, and are highlighted more lightly. */
#define FEW 40

guint
ark_scene_count_selected (const ArkScene *scene, ArkKind kind)
{
  guint count = scene->selection ? ark_selection_count (scene->selection, kind) : 0;

  while (count > 0 &&
         !ark_scene_has (scene,
                         (ArkItem){ kind, ark_selection_get (scene->selection, kind, count - 1) }))
    count--;
  return count;
}

static void
add_route (const ArkCanvas *canvas, guint index)
{
  const ArkInstance *instance = canvas->scene->instance;

  ark_lines_add_hop (canvas->lines, instance, instance->routes[index].from,
                     instance->routes[index].to);
}

static void
draw_routes_at (const ArkCanvas *canvas, guint airport, gboolean over_tank)
{
  const ArkInstance *instance = canvas->scene->instance;
  ArkPen pen = over_tank ? ARK_PEN_OVER_TANK : ARK_PEN_OPEN;
  guint count = 0;

  for (guint i = 0; i < instance->n_routes && count < MOST_ROUTES; i++)
    if ((instance->routes[i].from == airport || instance->routes[i].to == airport) &&
        (instance->routes[i].fuel > instance->tank) == over_tank)
      {
        add_route (canvas, i);
        count++;
      }
  pen.width = count > FEW ? 1 : 1.4;
  ark_canvas_stroke (canvas, pen, ark_color_fade (canvas->style->selection, 0.6));
}

void
ark_draw_neighbours (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  guint airport = ark_scene_hovered (scene, ARK_KIND_AIRPORT);

  if (airport == ARK_NONE && ark_scene_count_selected (scene, ARK_KIND_AIRPORT) == 1)
    airport = ark_selection_get (scene->selection, ARK_KIND_AIRPORT, 0);
  if (airport == ARK_NONE)
    return;
  draw_routes_at (canvas, airport, FALSE);
  draw_routes_at (canvas, airport, TRUE);
}

void
ark_draw_selected_routes (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  guint count = ark_scene_count_selected (scene, ARK_KIND_ROUTE);
  guint hovered = ark_scene_hovered (scene, ARK_KIND_ROUTE);

  for (guint i = 0; i < count; i += 1 + count / MOST_ROUTES)
    add_route (canvas, ark_selection_get (scene->selection, ARK_KIND_ROUTE, i));
  if (count > FEW)
    ark_canvas_stroke (canvas, (ArkPen){ 1.4 }, ark_color_fade (canvas->style->selection, 0.7));
  else
    ark_canvas_stroke_cased (canvas, (ArkPen){ 3 }, canvas->style->selection);
  if (hovered == ARK_NONE)
    return;
  add_route (canvas, hovered);
  ark_canvas_underlay (canvas, (ArkPen){ 9 }, ark_color_fade (canvas->style->selection, 0.28));
  ark_canvas_stroke (canvas, (ArkPen){ 1.8 }, canvas->style->selection);
}

static void
add_rim (const ArkCanvas *canvas, guint cloud)
{
  ArkCircle rim = ark_circle_of_cloud (canvas->scene->instance, cloud);

  ark_lines_add_circle (canvas->lines, &rim, ARK_OUTLINE_STROKED);
}

static void
draw_selected_clouds (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  guint count = ark_scene_count_selected (scene, ARK_KIND_CLOUD);
  guint hovered = ark_scene_hovered (scene, ARK_KIND_CLOUD);

  if (hovered != ARK_NONE)
    add_rim (canvas, hovered);
  ark_canvas_stroke (canvas, (ArkPen){ 1.6 }, ark_color_fade (canvas->style->selection, 0.8));
  for (guint i = 0; i < count; i++)
    add_rim (canvas, ark_selection_get (scene->selection, ARK_KIND_CLOUD, i));
  ark_canvas_stroke (canvas, (ArkPen){ count > FEW ? 1.2 : 2.4 }, canvas->style->selection);
  for (guint i = 0; count <= FEW && i < count; i++)
    ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_HANDLE, 1 },
                     ark_find_cloud_handle (
                         scene->instance, ark_selection_get (scene->selection, ARK_KIND_CLOUD, i)));
}

static void
draw_selected_airports (const ArkCanvas *canvas, double marker_size)
{
  const ArkScene *scene = canvas->scene;
  guint count = ark_scene_count_selected (scene, ARK_KIND_AIRPORT), n_seen = 0;
  ArkMarker ring = { ARK_MARKER_SELECTED, count > FEW ? 0.8 * marker_size : 1 };
  g_autofree ArkPoint *points = g_new (ArkPoint, count + 1);

  for (guint i = 0; i < count; i++)
    {
      guint airport = ark_selection_get (scene->selection, ARK_KIND_AIRPORT, i);

      n_seen += ark_projection_sees (canvas->projection, scene->instance->airports[airport].at,
                                     ARK_LINES_MARGIN * canvas->scale, &points[n_seen]);
    }
  ark_canvas_mark_points (canvas, ring, points, n_seen);
}

void
ark_draw_selected_places (const ArkCanvas *canvas, double marker_size)
{
  guint hovered = ark_scene_hovered (canvas->scene, ARK_KIND_AIRPORT);

  draw_selected_clouds (canvas);
  if (hovered != ARK_NONE)
    ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_HOVERED, 1 },
                     canvas->scene->instance->airports[hovered].at);
  draw_selected_airports (canvas, marker_size);
}

static void
draw_marquee (const ArkCanvas *canvas, ArkRect rect)
{
  cairo_rectangle (canvas->cr, round (rect.x) + 0.5, round (rect.y) + 0.5, round (rect.width),
                   round (rect.height));
  ark_paint_set_color (canvas->cr, ark_color_fade (canvas->style->selection, 0.14));
  cairo_fill_preserve (canvas->cr);
  ark_paint_set_color (canvas->cr, canvas->style->selection);
  cairo_set_line_width (canvas->cr, 1);
  cairo_stroke (canvas->cr);
}

static void
draw_range (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  const ArkAirport *airport;
  ArkCircle ring;

  if (scene->range <= 0 || scene->range >= G_PI ||
      ark_scene_count_selected (scene, ARK_KIND_AIRPORT) != 1)
    return;
  airport = &scene->instance->airports[ark_selection_get (scene->selection, ARK_KIND_AIRPORT, 0)];
  ring = ark_circle_around (airport->position, scene->range);
  ark_lines_add_circle (canvas->lines, &ring, ARK_OUTLINE_STROKED);
  ark_canvas_stroke_cased (canvas, (ArkPen){ 1.6, 7, 5 }, canvas->style->fuel);
}

static void
draw_places (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;
  g_autofree ArkPoint *points = g_new (ArkPoint, scene->n_places + 1);
  guint n_seen = 0;

  for (guint i = 0; i < scene->n_places; i++)
    n_seen += ark_projection_sees (canvas->projection, scene->places[i], 0, &points[n_seen]);
  ark_canvas_mark_points (canvas, (ArkMarker){ ARK_MARKER_BARE, 0.9, TRUE }, points, n_seen);
}

void
ark_draw_gestures (const ArkCanvas *canvas)
{
  const ArkScene *scene = canvas->scene;

  draw_range (canvas);
  if (scene->n_places > 0 && !ark_canvas_is_far (canvas))
    draw_places (canvas);
  if (scene->band.shown)
    {
      ark_lines_add_arc (canvas->lines, scene->band.from, scene->band.to);
      ark_canvas_stroke_cased (canvas, (ArkPen){ 2.4, 7, 4 }, canvas->style->selection);
      ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_SELECTED, 0.55 }, scene->band.to);
    }
  if (!ark_canvas_is_far (canvas) && (scene->marquee.width != 0 || scene->marquee.height != 0))
    draw_marquee (canvas, scene->marquee);
}
