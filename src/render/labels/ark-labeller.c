#include "ark-labeller.h"

#include "ark-renderer.h"

/* Between a label and what it names. It is more than a label needs to take a place. */
#define GAP 2.6

/* A label that is not beside its owner is tried at each of this many distances, in every direction.
 */
#define N_DISTANCES 4
#define DISTANCE_STEP 17
#define LEADER_OPACITY 0.75

/* Each kind of tag starts at the side that it prefers, so below and above come twice. */
static const ArkPoint sides[] = {
  { 0, 1 },   { 0, -1 },    { 1, 0 },    { -1, 0 },  { 0, 1 },    { 0, -1 },   { 1, -0.6 },
  { 1, 0.6 }, { -1, -0.6 }, { -1, 0.6 }, { 0.6, 1 }, { -0.6, 1 }, { 0.6, -1 }, { -0.6, -1 },
};

#define N_SIDES G_N_ELEMENTS (sides)

typedef struct
{
  ArkRect rects[N_DISTANCES * N_SIDES];
  guint count;
  gboolean distant;
} Places;

/* Returns where it went, or NULL. */
static const ArkRect *
show (const ArkLabeller *self, ArkLabelRequest request, const Places *places, gboolean may_cover)
{
  ArkTag *tag = ark_tags_get (self->canvas->tags, request.kind, request.text);
  guint key = ((request.index * ARK_N_SUBJECTS + request.subject) * ARK_N_TAGS + request.kind) * 2 +
              places->distant;
  const ArkRect *place =
      ark_placer_place (self->placer, key, places->rects, places->count, may_cover);

  if (place)
    {
      ark_canvas_show_tag (self->canvas, tag, (ArkPoint){ place->x, place->y });
      g_array_append_vals (
          self->labels,
          &(ArkLabel){ tag->text, *place, places->distant,
                       request.subject == ARK_ABOUT_ROUTE ? request.index : ARK_NONE },
          1);
    }
  return place;
}

static void
add_places_round (Places *places, const ArkTag *tag, ArkPoint point, double clear)
{
  for (guint i = tag->kind == ARK_TAG_AIRPORT ? 2 : tag->kind == ARK_TAG_STOP; i < N_SIDES; i++)
    places->rects[places->count++] =
        ark_rect_around ((ArkPoint){ point.x + sides[i].x * (clear + tag->width / 2),
                                     point.y + sides[i].y * (clear + tag->height / 2) },
                         tag->width, tag->height);
}

/* A leader that ran under a caption or a control would seem to come from there. */
static void
drop_obstructed (Places *places, const ArkScene *scene, ArkPoint point)
{
  for (ArkRect *rect = places->rects; rect < places->rects + places->count; rect++)
    for (guint i = 0; i < ARK_SCENE_MAX_KEEP_OUT; i++)
      {
        ArkPoint middle = { rect->x + rect->width / 2, rect->y + rect->height / 2 };
        ArkRect span = ark_rect_around (ark_point_between (point, middle, 0.5),
                                        fabs (point.x - middle.x), fabs (point.y - middle.y));

        if (scene->keep_out[i].width > 0 && ark_rects_meet (span, scene->keep_out[i], 0))
          rect->x = -rect->width;
      }
}

static void
draw_leader (const ArkCanvas *canvas, ArkPoint point, double radius, ArkRect rect, ArkColor color)
{
  double inset = fmin (rect.height, rect.width) / 2;
  ArkPoint end = { CLAMP (point.x, rect.x + inset, rect.x + rect.width - inset),
                   CLAMP (point.y, rect.y, rect.y + rect.height) };
  ArkPoint start;

  if (end.y == point.y)
    end.x = CLAMP (point.x, rect.x, rect.x + rect.width);
  start = ark_point_between (point, end,
                             fmin (1, radius * canvas->scale / ark_point_distance (point, end)));
  cairo_move_to (canvas->cr, start.x, start.y);
  cairo_line_to (canvas->cr, end.x, end.y);
  cairo_set_line_width (canvas->cr, canvas->scale);
  ark_paint_set_color (canvas->cr, ark_color_fade (color, LEADER_OPACITY));
  cairo_stroke (canvas->cr);
}

gboolean
ark_label_beside (const ArkLabeller *self, ArkLabelRequest request, ArkPoint point, double radius)
{
  const ArkCanvas *canvas = self->canvas;
  ArkTag *tag = ark_tags_get (canvas->tags, request.kind, request.text);
  Places close, distant;
  const ArkRect *place = NULL;

  close.count = distant.count = 0;
  close.distant = FALSE;
  distant.distant = TRUE;
  add_places_round (&close, tag, point, (radius + GAP) * canvas->scale + 0.5);
  for (int i = 1; request.priority > ARK_PRIORITY_LOW && i <= N_DISTANCES; i++)
    add_places_round (&distant, tag, point, (radius + i * DISTANCE_STEP) * canvas->scale);

  if (request.kind != ARK_TAG_END)
    drop_obstructed (&distant, canvas->scene, point);

  /* A cloud has no marker for a name to stand beside. */
  for (int may_cover = 0; !place && may_cover <= (request.priority == ARK_PRIORITY_HIGH);
       may_cover++)
    if (request.subject != ARK_ABOUT_CLOUD && show (self, request, &close, may_cover))
      return TRUE;
    else
      place = show (self, request, &distant, may_cover);
  if (place)
    draw_leader (canvas, point, request.subject == ARK_ABOUT_CLOUD ? 0 : radius, *place,
                 request.kind == ARK_TAG_END ? canvas->style->flight : canvas->style->text);
  return place != NULL;
}

gboolean
ark_label_over (const ArkLabeller *self, ArkLabelRequest request, ArkPoint point)
{
  static const double rows[] = { 0, 1, -1 };
  ArkTag *tag = ark_tags_get (self->canvas->tags, request.kind, request.text);
  Places places = { .count = G_N_ELEMENTS (rows) };

  for (guint i = 0; i < places.count; i++)
    places.rects[i] = ark_rect_around ((ArkPoint){ point.x, point.y + rows[i] * tag->height },
                                       tag->width, tag->height);
  return show (self, request, &places, request.priority == ARK_PRIORITY_HIGH) != NULL;
}

gboolean
ark_label_along (const ArkLabeller *self, ArkLabelRequest request, double length)
{
  static const double fractions[] = { 0.5, 0.38, 0.62, 0.26, 0.74 };
  const ArkCanvas *canvas = self->canvas;
  ArkTag *tag = ark_tags_get (canvas->tags, request.kind, request.text);
  double clear = (GAP + 1.7 + 1.42 * (ark_flight_clearance (canvas) - 0.45)) * canvas->scale;
  Places places = { 0 };

  for (guint i = 0; request.kind == ARK_TAG_COST && i < G_N_ELEMENTS (fractions); i++)
    places.rects[places.count++] =
        ark_rect_around (ark_lines_point (canvas->lines, length * fractions[i], &(ArkPoint){ 0 }),
                         tag->width, tag->height);
  for (guint i = 0; request.priority > ARK_PRIORITY_LOW && i < G_N_ELEMENTS (fractions); i++)
    {
      ArkPoint way, point = ark_lines_point (canvas->lines, length * fractions[i], &way);
      double off = (fabs (way.y) * tag->width + fabs (way.x) * tag->height) / 2 + clear;

      for (int side = 1; side >= -1; side -= 2)
        places.rects[places.count++] = ark_rect_around (
            (ArkPoint){ point.x - side * way.y * off, point.y + side * way.x * off }, tag->width,
            tag->height);
    }
  return show (self, request, &places, request.priority == ARK_PRIORITY_HIGH) != NULL;
}
