#include "ark-layers.h"

#include <glib/gi18n.h>

#define MARGIN 12
#define PADDING 8
#define SIGN_WIDTH 30
#define ROW_HEIGHT 21

/* A row shows a line where it has a pen, and otherwise a marker. */
typedef struct
{
  gboolean shown;
  const char *text;
  ArkMarker marker;
  ArkPen pen;
  ArkColor color;
} Row;

#define FAR_PEN ((ArkPen){ 1.5, 1.5, 3 })

static ArkTag *
tag_of (const ArkCanvas *canvas, const Row *row)
{
  return ark_tags_get (canvas->tags, ARK_TAG_LEGEND, row->text);
}

static ArkRect
measure_rows (const ArkCanvas *canvas, const Row *rows, guint n_rows)
{
  ArkRect rect = { MARGIN * canvas->scale, .height = 1.5 * PADDING * canvas->scale };

  for (guint i = 0; i < n_rows; i++)
    if (rows[i].shown)
      {
        rect.width = fmax (rect.width, tag_of (canvas, &rows[i])->width);
        rect.height += ROW_HEIGHT * canvas->scale;
      }
  rect.width += (SIGN_WIDTH + 2 * PADDING) * canvas->scale;
  rect.y = canvas->projection->height - rect.x - rect.height;
  return rect;
}

/* Rising above one rectangle may run into another, but into each only once. */
static ArkRect
rise_clear (const ArkCanvas *canvas, ArkRect rect)
{
  for (guint i = 0; i < ARK_SCENE_MAX_KEEP_OUT * ARK_SCENE_MAX_KEEP_OUT; i++)
    {
      ArkRect other = canvas->scene->keep_out[i % ARK_SCENE_MAX_KEEP_OUT];

      if (other.width > 0 && other.height > 0 && ark_rects_meet (rect, other, 0))
        rect.y = other.y - rect.height - PADDING * canvas->scale;
    }
  return rect;
}

/* @left is the middle of the row's left end. */
static void
draw_row (const ArkCanvas *canvas, const Row *row, ArkPoint left)
{
  ArkTag *tag = tag_of (canvas, row);
  ArkPoint right = { left.x + (SIGN_WIDTH - 7) * canvas->scale, left.y };
  ArkPoint middle = ark_point_between (left, right, 0.5);

  if (row->pen.width > 0)
    {
      ark_lines_add (canvas->lines, left, right);
      ark_canvas_stroke (canvas, row->pen, row->color);
    }
  else
    ark_canvas_mark_points (canvas, row->marker, &middle, 1);
  ark_canvas_show_tag (canvas, tag,
                       (ArkPoint){ left.x + SIGN_WIDTH * canvas->scale, left.y - tag->height / 2 });
}

static ArkRect
draw_rows (const ArkCanvas *canvas, const Row *rows, guint n_rows)
{
  ArkRect rect = rise_clear (canvas, measure_rows (canvas, rows, n_rows));
  ArkPoint left = { rect.x + PADDING * canvas->scale,
                    rect.y + (0.75 * PADDING + ROW_HEIGHT / 2.0) * canvas->scale };

  if (rect.y < 0)
    return (ArkRect){ 0 };
  ark_paint_rounded_rectangle (canvas->cr, rect, 9 * canvas->scale);
  ark_paint_set_color (canvas->cr, canvas->style->panel);
  cairo_fill (canvas->cr);
  for (guint i = 0; i < n_rows; i++)
    if (rows[i].shown)
      {
        draw_row (canvas, &rows[i], left);
        left.y += ROW_HEIGHT * canvas->scale;
      }
  return rect;
}

ArkRect
ark_draw_legend (const ArkCanvas *canvas, gboolean over_tank)
{
  const ArkScene *scene = canvas->scene;
  const ArkStyle *style = canvas->style;
  const Row rows[] = {
    { TRUE, _ ("Fuel available"), { ARK_MARKER_FUEL, 1 } },
    { TRUE, _ ("No fuel"), { ARK_MARKER_BARE, 1 } },
    { canvas->numbered, _ ("Fuel cost"), { ARK_MARKER_DROP, 1 } },
    { scene->camera.view == ARK_VIEW_GLASS, _ ("On the far side"), .pen = FAR_PEN, style->route },
    { over_tank, _ ("Needs a bigger tank"), .pen = ARK_PEN_OVER_TANK, style->route },
    { scene->instance->n_clouds > 0, _ ("Closed by ash"), .pen = ARK_PEN_CLOSED, style->danger },
    { scene->direct != NULL,
      scene->direct_is_finish ? _ ("Best finish") : _ ("Shortest, ignoring fuel"),
      .pen = ARK_PEN_DIRECT, style->text },
    { scene->reached != NULL, _ ("Within reach"), { ARK_MARKER_REACHED, 0.45 } },
    { scene->trace != NULL, C_ ("an arrival in a search", "Taken"), { ARK_MARKER_VISITED, 0.75 } },
    { scene->trace != NULL,
      C_ ("an arrival in a search", "Waiting"),
      { ARK_MARKER_FRONTIER, 0.65 } },
    { scene->trace != NULL, C_ ("an arrival in a search", "Dropped"), { ARK_MARKER_CROSS, 0.75 } },
  };
  ArkCanvas unnumbered = *canvas;

  if (!scene->legend || scene->instance->n_airports == 0)
    return (ArkRect){ 0 };
  unnumbered.numbered = FALSE;
  return draw_rows (&unnumbered, rows, G_N_ELEMENTS (rows));
}
