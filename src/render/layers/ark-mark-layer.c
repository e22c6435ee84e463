#include "ark-layers.h"
#include "ark-outline.h"

/* A cross stands at the shoulder of a marker that holds a number. */
#define SHOULDER 13

static ArkColor
color_of (const ArkCanvas *canvas, const ArkMark *mark)
{
  const ArkStyle *style = canvas->style;

  return (ArkColor[]){ style->text, style->flight, style->selection, style->danger }[mark->tone];
}

static void
draw_line (const ArkCanvas *canvas, const ArkMark *mark)
{
  static const ArkPen pens[] = { { 2 }, { 4 }, { 3.2 }, { 3.2, 8, 6 } };
  const ArkInstance *instance = canvas->scene->instance;

  if (mark->kind == ARK_MARK_ROUTE)
    ark_lines_add_arc (canvas->lines, mark->at, mark->to);
  else if (mark->kind == ARK_MARK_CLOUD && mark->index < instance->n_clouds)
    ark_lines_add_circle (canvas->lines,
                          (ArkCircle[]){ ark_circle_of_cloud (instance, mark->index) },
                          ARK_OUTLINE_STROKED);
  else
    return;
  ark_canvas_stroke_cased (canvas,
                           pens[mark->kind == ARK_MARK_CLOUD ? ARK_TONE_CURRENT : mark->tone],
                           color_of (canvas, mark));
}

void
ark_draw_marked_lines (const ArkCanvas *canvas)
{
  for (guint i = canvas->scene->n_marks; i-- > 0;)
    draw_line (canvas, &canvas->scene->marks[i]);
}

static void
cross_out (const ArkCanvas *canvas, ArkVec at)
{
  double offset = canvas->numbered ? SHOULDER * canvas->scale : 0;
  ArkPoint point;

  if (ark_projection_sees (canvas->projection, at, 0, &point))
    ark_canvas_mark_points (canvas, (ArkMarker){ ARK_MARKER_CROSS, 1 },
                            &(ArkPoint){ point.x + offset, point.y - offset }, 1);
}

void
ark_draw_marked_places (const ArkCanvas *canvas)
{
  for (guint i = 0; i < canvas->scene->n_marks; i++)
    {
      const ArkMark *mark = &canvas->scene->marks[i];

      if (mark->kind == ARK_MARK_NAME && mark->tone == ARK_TONE_DROPPED)
        cross_out (canvas, mark->at);
      else if (mark->kind == ARK_MARK_NAME && mark->tone != ARK_TONE_PLAIN)
        ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_SELECTED, 1 }, mark->at);
      else if (mark->kind == ARK_MARK_NAME && mark->index >= canvas->scene->instance->n_airports)
        ark_canvas_mark (canvas, (ArkMarker){ ARK_MARKER_BARE, 1 }, mark->at);
    }
}
