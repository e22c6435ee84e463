#include "ark-labeller.h"

#include "ark-renderer.h"

/* Between a label and what it names. It is more than a label needs to take a place. */
#define GAP 2.6

/* A label that is not beside its owner is tried at each of this many distances, in every direction.
 */
#define N_DISTANCES 4
#define DISTANCE_STEP 17
#define LEADER_OPACITY 0.75

#define HORIZON_SAMPLES 200
#define N_LIMB_PLACES 55

/* Each kind of tag starts at the side that it prefers, so below and above come twice. */
static const ArkPoint sides[] = {
  { 0, 1 },   { 0, -1 },    { 1, 0 },    { -1, 0 },  { 0, 1 },    { 0, -1 },   { 1, -0.6 },
  { 1, 0.6 }, { -1, -0.6 }, { -1, 0.6 }, { 0.6, 1 }, { -0.6, 1 }, { 0.6, -1 }, { -0.6, -1 },
};

static const double fractions[] = { 0.5, 0.38, 0.62, 0.26, 0.74 };

#define N_SIDES G_N_ELEMENTS (sides)

typedef struct
{
  ArkPlace at[N_DISTANCES * N_SIDES];
  guint count;
} Places;

static guint
find_coverable (ArkLabelRequest request)
{
  if (request.priority < ARK_PRIORITY_HIGH)
    return 0;
  if (request.subject == ARK_ABOUT_ROUTE)
    return ARK_OBSTACLE_LINE;
  if (request.subject == ARK_ABOUT_AIRPORT || request.subject == ARK_ABOUT_CLOUD)
    return ARK_OBSTACLE_AIRPORT;
  return ARK_OBSTACLE_LINE | ARK_OBSTACLE_AIRPORT;
}

static void
draw_leader (const ArkCanvas *canvas, ArkSegment leader, ArkTagKind kind)
{
  ArkColor color = kind == ARK_TAG_END ? canvas->style->flight : canvas->style->text;

  cairo_move_to (canvas->cr, leader.from.x, leader.from.y);
  cairo_line_to (canvas->cr, leader.to.x, leader.to.y);
  cairo_set_line_width (canvas->cr, canvas->scale);
  ark_paint_set_color (canvas->cr, ark_color_fade (color, LEADER_OPACITY));
  cairo_stroke (canvas->cr);
}

static gboolean
show (const ArkLabeller *self, ArkLabelRequest request, const Places *places, guint may_cover)
{
  ArkTag *tag = ark_tags_get (self->canvas->tags, request.kind, request.text);
  guint key = ((request.index * ARK_N_SUBJECTS + request.subject) * ARK_N_TAGS + request.kind) * 2 +
              (places->count > 0 && places->at->has_leader);
  const ArkPlace *place =
      ark_placer_place (self->placer, key, places->at, places->count, may_cover);

  if (place == NULL)
    return FALSE;
  ark_canvas_show_tag (self->canvas, tag, (ArkPoint){ place->rect.x, place->rect.y });
  if (place->has_leader)
    draw_leader (self->canvas, place->leader, request.kind);
  g_array_append_vals (self->labels,
                       &(ArkLabel){ tag->text, place->rect, place->has_leader, place->leader,
                                    request.subject == ARK_ABOUT_ROUTE ? request.index : ARK_NONE },
                       1);
  return TRUE;
}

static void
add_place (Places *places, const ArkTag *tag, ArkPoint middle)
{
  places->at[places->count++] = (ArkPlace){ ark_rect_around (middle, tag->width, tag->height) };
}

static void
add_places_round (Places *places, const ArkTag *tag, ArkPoint point, double clear)
{
  for (guint i = tag->kind == ARK_TAG_AIRPORT ? 2 : tag->kind == ARK_TAG_STOP; i < N_SIDES; i++)
    add_place (places, tag,
               (ArkPoint){ point.x + sides[i].x * (clear + tag->width / 2),
                           point.y + sides[i].y * (clear + tag->height / 2) });
}

/* From @clear pixels out of @point. */
static ArkSegment
find_leader (ArkPoint point, double clear, ArkRect rect)
{
  double inset = fmin (rect.height, rect.width) / 2;
  ArkPoint end = { CLAMP (point.x, rect.x + inset, rect.x + rect.width - inset),
                   CLAMP (point.y, rect.y, rect.y + rect.height) };

  if (end.y == point.y)
    end.x = CLAMP (point.x, rect.x, rect.x + rect.width);
  return (ArkSegment){
    ark_point_between (point, end, fmin (1, clear / ark_point_distance (point, end))), end
  };
}

/* A leader that ran under a caption or a control would seem to come from there. */
static gboolean
is_obstructed (const ArkScene *scene, ArkSegment leader)
{
  for (guint i = 0; i < ARK_SCENE_MAX_KEEP_OUT; i++)
    if (scene->keep_out[i].width > 0 && ark_segment_meets_rect (leader, scene->keep_out[i]))
      return TRUE;
  return FALSE;
}

/* A cloud's name stays near it, where it cannot be taken for that of another. */
static void
add_distant_places (Places *places, const ArkCanvas *canvas, const ArkTag *tag, ArkPoint point,
                    double radius)
{
  for (int i = 1; i <= (tag->kind == ARK_TAG_CLOUD ? 1 : N_DISTANCES); i++)
    add_places_round (places, tag, point, (radius + i * DISTANCE_STEP) * canvas->scale);
  for (ArkPlace *place = places->at; place < places->at + places->count; place++)
    {
      place->has_leader = TRUE;
      place->leader = find_leader (point, radius * canvas->scale, place->rect);
      if (tag->kind != ARK_TAG_END && is_obstructed (canvas->scene, place->leader))
        place->rect.x = -place->rect.width;
    }
}

gboolean
ark_label_beside (const ArkLabeller *self, ArkLabelRequest request, ArkPoint point, double radius)
{
  const ArkCanvas *canvas = self->canvas;
  ArkTag *tag = ark_tags_get (canvas->tags, request.kind, request.text);
  guint coverable = find_coverable (request);
  Places close, distant;

  close.count = distant.count = 0;

  /* A cloud has no marker for a name to stand beside. */
  if (request.subject != ARK_ABOUT_CLOUD)
    add_places_round (&close, tag, point, (radius + GAP) * canvas->scale + 0.5);
  if (show (self, request, &close, 0))
    return TRUE;
  if (request.priority > ARK_PRIORITY_LOW)
    add_distant_places (&distant, canvas, tag, point, radius);
  return show (self, request, &distant, 0) ||
         (coverable != 0 &&
          (show (self, request, &close, coverable) || show (self, request, &distant, coverable)));
}

gboolean
ark_label_over (const ArkLabeller *self, ArkLabelRequest request, ArkPoint point)
{
  static const double rows[] = { 0, 1, -1 };
  ArkTag *tag = ark_tags_get (self->canvas->tags, request.kind, request.text);
  Places places;

  places.count = 0;
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    add_place (&places, tag, (ArkPoint){ point.x, point.y + rows[i] * tag->height });
  return show (self, request, &places, find_coverable (request));
}

static void
add_places_on_line (Places *places, const ArkCanvas *canvas, const ArkTag *tag, double length)
{
  for (guint i = 0; i < G_N_ELEMENTS (fractions); i++)
    add_place (places, tag,
               ark_lines_point (canvas->lines, length * fractions[i], &(ArkPoint){ 0 }));
}

gboolean
ark_label_on_line (const ArkLabeller *self, ArkLabelRequest request, double length)
{
  ArkTag *tag = ark_tags_get (self->canvas->tags, request.kind, request.text);
  ArkPoint way;
  Places places;

  places.count = 0;
  ark_lines_point (self->canvas->lines, length / 2, &way);
  if (length > 2.5 * fmin (tag->width / fabs (way.x), tag->height / fabs (way.y)))
    add_places_on_line (&places, self->canvas, tag, length);
  return show (self, request, &places, ARK_OBSTACLE_LINE);
}

/* A route that is on both sides of a glass globe is asked for twice. */
static gboolean
has_cost (const ArkLabeller *self, guint route)
{
  for (guint i = 0; i < self->labels->len; i++)
    if (g_array_index (self->labels, ArkLabel, i).route == route)
      return TRUE;
  return FALSE;
}

gboolean
ark_label_along (const ArkLabeller *self, ArkLabelRequest request, double length)
{
  const ArkCanvas *canvas = self->canvas;
  ArkTag *tag = ark_tags_get (canvas->tags, request.kind, request.text);
  double clear = (GAP + 1.7 + 1.42 * (ark_flight_clearance (canvas) - 0.45)) * canvas->scale;
  Places places;

  places.count = 0;
  if (request.kind == ARK_TAG_COST)
    add_places_on_line (&places, canvas, tag, length);
  for (guint i = 0; request.priority > ARK_PRIORITY_LOW && i < G_N_ELEMENTS (fractions); i++)
    {
      ArkPoint way, point = ark_lines_point (canvas->lines, length * fractions[i], &way);
      double off = (fabs (way.y) * tag->width + fabs (way.x) * tag->height) / 2 + clear;

      for (int side = 1; side >= -1; side -= 2)
        add_place (&places, tag,
                   (ArkPoint){ point.x - side * way.y * off, point.y + side * way.x * off });
    }
  return show (self, request, &places, find_coverable (request)) ||
         (request.priority == ARK_PRIORITY_HIGH && !has_cost (self, request.index) &&
          ark_label_beside (self, request,
                            ark_lines_point (canvas->lines, length / 2, &(ArkPoint){ 0 }), 2));
}

/* The last point of the flight that is hidden on the way from the end at @at, or else that itself.
 */
static ArkVec
find_horizon (const ArkCanvas *canvas, ArkVec at)
{
  const ArkFlight *flight = canvas->scene->flight;
  ArkVec hidden = at;
  gboolean is_start;

  if (flight == NULL || flight->n_legs == 0)
    return at;
  is_start = ark_vec_angle (at, ark_flight_moment (flight, 0).at) <
             ark_vec_angle (at, ark_flight_moment (flight, 1).at);
  for (int i = 0; i <= HORIZON_SAMPLES; i++)
    {
      double share = (double) i / HORIZON_SAMPLES;
      ArkVec next = ark_flight_moment (flight, is_start ? share : 1 - share).at;

      if (ark_projection_depth (canvas->projection, next) <= 0)
        return hidden;
      hidden = next;
    }
  return at;
}

gboolean
ark_label_off_limb (const ArkLabeller *self, ArkLabelRequest request, ArkVec at)
{
  const ArkProjection *projection = self->canvas->projection;
  ArkTag *tag = ark_tags_get (self->canvas->tags, request.kind, request.text);
  ArkPoint point;
  Places places;

  if (ark_projection_depth (projection, at) <= 0)
    return FALSE;
  ark_camera_project (&self->canvas->scene->camera, find_horizon (self->canvas, at), &point);
  places.count = 0;

  /* Further and further round the limb, to either side. */
  for (int i = 0; i < N_LIMB_PLACES; i++)
    {
      double turn = (i % 2 ? i + 1 : -i) / (N_LIMB_PLACES - 1.0);
      double bearing = atan2 (point.y - projection->middle.y, point.x - projection->middle.x) +
                       G_PI * turn * sqrt (fabs (turn));
      double out = projection->radius + DISTANCE_STEP * self->canvas->scale / 2;

      add_place (&places, tag,
                 (ArkPoint){ projection->middle.x + cos (bearing) * out +
                                 CLAMP (3 * cos (bearing), -1, 1) * tag->width / 2,
                             projection->middle.y + sin (bearing) * out +
                                 CLAMP (3 * sin (bearing), -1, 1) * tag->height / 2 });
    }
  return show (self, request, &places, find_coverable (request));
}
