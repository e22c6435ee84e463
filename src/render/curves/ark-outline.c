#include "ark-outline.h"

/* In radians. */
#define EDGE_STEP (2 * ARK_DEGREE)
#define LONGEST_STEP 0.4

static ArkOutline
begin_turned (ArkLines *lines, ArkOutlineUse use, ArkVec turned)
{
  const ArkProjection *projection = &lines->projection;

  /* Any point of the limb will do for a hidden start, since closing corrects the winding. */
  ArkVec origin = ark_projection_hides (projection, turned)
                      ? ark_projection_edge_point (projection, 0)
                      : turned;

  return (ArkOutline){
    lines, use, turned, turned, origin, origin, ark_projection_flatten (projection, origin)
  };
}

ArkOutline
ark_outline_begin (ArkLines *lines, ArkOutlineUse use, ArkVec at)
{
  return begin_turned (lines, use, ark_projection_turn (&lines->projection, at));
}

static inline void
move_to (ArkOutline *self, ArkVec turned)
{
  self->pen = turned;
  self->flattened = ark_projection_flatten (&self->lines->projection, turned);
}

static inline void
draw_to (ArkOutline *self, ArkVec turned)
{
  const ArkProjection *projection = &self->lines->projection;
  ArkPoint before = self->flattened, from, to;

  move_to (self, turned);
  from = ark_projection_place (projection, before);
  to = ark_projection_place (projection, self->flattened);
  self->area += before.x * self->flattened.y - before.y * self->flattened.x;
  if (self->use == ARK_OUTLINE_STROKED)
    ark_lines_add (self->lines, from, to);
  else if (projection->side == ARK_SIDE_NEAR)
    ark_lines_add_edge (self->lines, from, to);
  else /* A mirror turns the winding round. */
    ark_lines_add_edge (self->lines, to, from);
}

/* Every sweep has the same corners, so two that run over each other cancel exactly. */
static void
sweep_edge (ArkOutline *self, double sweep, ArkVec end)
{
  const ArkProjection *projection = &self->lines->projection;
  double from = ark_projection_edge_angle (projection, self->pen) / EDGE_STEP - 0.5;
  int first = (int) floor (from), last = (int) floor (from + sweep / EDGE_STEP);

  for (int i = first + 1; i <= last; i++)
    draw_to (self, ark_projection_edge_point (projection, (i + 0.5) * EDGE_STEP));
  for (int i = first; i > last; i--)
    draw_to (self, ark_projection_edge_point (projection, (i + 0.5) * EDGE_STEP));
  draw_to (self, end);
}

/* From one point of the world's edge to another: a stroke jumps, and a shape follows the edge. */
static void
skip_to (ArkOutline *self, ArkVec end)
{
  const ArkProjection *projection = &self->lines->projection;
  double sweep = ark_projection_edge_angle (projection, end) -
                 ark_projection_edge_angle (projection, self->pen);

  if (self->use == ARK_OUTLINE_FILLED)
    sweep_edge (self, remainder (sweep, 2 * G_PI), end);
  else
    move_to (self, end);
}

static void
cross_edge (ArkOutline *self, ArkVec turned)
{
  const ArkProjection *projection = &self->lines->projection;
  ArkVec end, start;

  ark_projection_split (projection, self->last, turned, &end, &start);
  if (ark_projection_is_flat (projection) && end.z >= 0)
    return;
  if (!ark_projection_hides (projection, self->last))
    draw_to (self, end);
  if (!ark_projection_hides (projection, turned))
    skip_to (self, start);
}

static inline void
go_to (ArkOutline *self, ArkVec turned)
{
  if (ark_projection_parts (&self->lines->projection, self->last, turned))
    cross_edge (self, turned);
  if (!ark_projection_hides (&self->lines->projection, turned))
    draw_to (self, turned);
  self->last = turned;
}

void
ark_outline_to (ArkOutline *self, ArkVec at)
{
  go_to (self, ark_projection_turn (&self->lines->projection, at));
}

static void
add_world (ArkLines *lines, double turns)
{
  ArkOutline outline =
      begin_turned (lines, ARK_OUTLINE_FILLED, ark_projection_edge_point (&lines->projection, 0));

  sweep_edge (&outline, 2 * G_PI * turns, outline.pen);
}

void
ark_outline_close (ArkOutline *self, double share)
{
  const ArkProjection *projection = &self->lines->projection;
  double world = ark_projection_is_flat (projection) ? 4 * G_PI : G_PI, missing_worlds;

  go_to (self, self->first);
  if (self->use == ARK_OUTLINE_STROKED)
    return;
  if (ark_projection_hides (projection, self->first) &&
      (self->pen.x != self->origin.x || self->pen.y != self->origin.y))
    skip_to (self, self->origin);

  /* Taking the short way along the edge may have wound the whole world in or out. */
  missing_worlds = round (share - self->area / (2 * world));
  if (missing_worlds != 0)
    add_world (self->lines, missing_worlds);
}

ArkCircle
ark_circle_around (ArkPosition center, double angle)
{
  ArkVec at = ark_position_to_vec (center);
  ArkVec east = ark_position_to_vec ((ArkPosition){ 0, center.lon + 90 });

  return (ArkCircle){ at, east, ark_vec_cross (at, east), fmin (angle, G_PI) };
}

ArkCircle
ark_circle_of_cloud (const ArkInstance *instance, guint cloud)
{
  return ark_circle_around (instance->clouds[cloud].position,
                            instance->clouds[cloud].radius / instance->radius);
}

ArkVec
ark_circle_point (const ArkCircle *self, double angle, double bearing)
{
  return ark_vec_mix (self->center, cos (angle),
                      ark_vec_mix (self->across, cos (bearing), self->up, sin (bearing)),
                      sin (angle));
}

/* A cap of one radian covers at most 0.71 of the disc, and at least 0.3 if it holds the middle. */
double
ark_circle_share (const ArkCircle *self, const ArkProjection *projection)
{
  gboolean holds_middle = ark_projection_depth (projection, self->center) > cos (self->angle);

  if (ark_projection_is_flat (projection))
    return (1 - cos (self->angle)) / 2;
  return self->angle > (holds_middle ? 1 : G_PI - 1) ? 0.65 : 0.35;
}

gboolean
ark_circle_is_in_view (const ArkCircle *self, const ArkProjection *projection)
{
  return ark_vec_angle (projection->center, self->center) <= self->angle + projection->reach;
}

static ArkOutline
walk_circle (ArkLines *lines, const ArkCircle *circle, ArkOutlineUse use, double from, double to)
{
  double size = sin (circle->angle);
  double longest =
      fmin (LONGEST_STEP, sqrt (8 * lines->tolerance / (size * lines->projection.radius)));
  int steps = (int) ceil ((to - from) / longest);
  double cos_step = cos ((to - from) / steps), sin_step = sin ((to - from) / steps);
  ArkVec middle = ark_vec_scale (circle->center, cos (circle->angle));
  ArkVec spoke = ark_vec_mix (circle->across, cos (from), circle->up, sin (from));
  ArkOutline outline = ark_outline_begin (lines, use, ark_vec_mix (middle, 1, spoke, size));

  for (int i = 0; i < steps; i++)
    {
      spoke = ark_vec_mix (spoke, cos_step, ark_vec_cross (circle->center, spoke), sin_step);
      ark_outline_to (&outline, ark_vec_mix (middle, 1, spoke, size));
    }
  return outline;
}

void
ark_lines_add_curve (ArkLines *lines, const ArkCircle *circle, double from, double to)
{
  walk_circle (lines, circle, ARK_OUTLINE_STROKED, from, to);
}

void
ark_lines_add_circle (ArkLines *lines, const ArkCircle *circle, ArkOutlineUse use)
{
  const ArkProjection *projection = &lines->projection;
  double depth_inside = circle->angle - ark_vec_angle (projection->center, circle->center);
  ArkOutline outline;

  if (fabs (depth_inside) <= projection->reach)
    {
      outline = walk_circle (lines, circle, use, 0, 2 * G_PI);
      ark_outline_close (&outline, ark_circle_share (circle, projection));
    }
  else if (depth_inside > 0 && use == ARK_OUTLINE_FILLED)
    ark_lines_add_world (lines);
}

void
ark_lines_add_world (ArkLines *lines)
{
  add_world (lines, 1);
}
