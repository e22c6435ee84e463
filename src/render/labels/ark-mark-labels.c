#include "ark-mark-labels.h"

static gboolean
label_place (const ArkLabeller *labeller, ArkLabelRequest request, const ArkMark *mark)
{
  const ArkCanvas *canvas = labeller->canvas;
  ArkPoint point;

  return ark_projection_sees (canvas->projection, mark->at, 0, &point) &&
         ark_label_beside (
             labeller, request, point,
             ark_canvas_marker_radius (canvas, (ArkMarker){ ARK_MARKER_SELECTED, 1 }));
}

/* Among several routes from one airport, a label beside one could be taken for that of the next. */
static gboolean
is_one_of_many (const ArkScene *scene)
{
  guint count = 0;

  for (guint i = 0; i < scene->n_marks; i++)
    count += scene->marks[i].kind == ARK_MARK_ROUTE;
  return count > 2;
}

/* A route that is too short or too crowded for its text gets it at the end of a leader. */
static gboolean
label_route (const ArkLabeller *labeller, ArkLabelRequest request, const ArkMark *mark)
{
  ArkLines *lines = labeller->canvas->lines;
  ArkArc arc = ark_arc_between (mark->at, mark->to);
  ArkPoint middle;
  gboolean fits;

  if (!ark_projection_sees (labeller->canvas->projection, ark_arc_point (&arc, 0.5), 0, &middle))
    return FALSE;
  ark_lines_add_arc (lines, mark->at, mark->to);
  fits = lines->count > 0 && is_one_of_many (labeller->canvas->scene) &&
         ark_label_on_line (labeller, request, ark_lines_length (lines));
  request.priority = ARK_PRIORITY_NORMAL;
  fits =
      fits || (lines->count > 0 && ark_label_along (labeller, request, ark_lines_length (lines)));
  ark_lines_empty (lines);
  request.priority = ARK_PRIORITY_HIGH;
  return fits || ark_label_beside (labeller, request, middle, 2);
}

static ArkTagKind
choose_tag (const ArkMark *mark)
{
  static const ArkTagKind notes[] = { ARK_TAG_PLAIN_SUM, ARK_TAG_END, ARK_TAG_NOTE,
                                      ARK_TAG_WARNING };

  if (mark->kind == ARK_MARK_ROUTE)
    return ARK_TAG_PLAIN_SUM + mark->tone;
  return mark->kind == ARK_MARK_NOTE ? notes[mark->tone] : ARK_TAG_STOP;
}

void
ark_label_marks (const ArkLabeller *labeller, ArkMarkKind kind, guint8 *shown)
{
  const ArkScene *scene = labeller->canvas->scene;

  for (guint i = 0; i < scene->n_marks; i++)
    {
      const ArkMark *mark = &scene->marks[i];
      ArkLabelRequest request = { ARK_ABOUT_MARK, i, choose_tag (mark), mark->text,
                                  ARK_PRIORITY_HIGH };

      if (mark->kind == kind && *mark->text && !shown[i])
        shown[i] = (kind == ARK_MARK_ROUTE ? label_route : label_place) (labeller, request, mark);
    }
}
