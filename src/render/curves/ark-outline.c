#include "ark-outline.h"

/* In radians. */
#define LIMB_STEP 0.05
#define LONGEST_STEP 0.4

static ArkVec
limb_point (double angle)
{
  return (ArkVec){ cos (angle), sin (angle), 0 };
}

ArkOutline
ark_outline_begin (ArkLines *lines, ArkOutlineUse use, ArkVec at)
{
  ArkVec turned = ark_projection_turn (&lines->projection, at);

  /* Any point of the limb will do for a hidden start, since closing corrects the winding. */
  ArkVec origin = turned.z < 0 ? limb_point (0) : turned;

  return (ArkOutline){ lines, use, turned, turned, origin, origin };
}

static inline void
draw_to (ArkOutline *self, ArkVec turned)
{
  ArkPoint from = ark_projection_place (&self->lines->projection, self->pen);
  ArkPoint to = ark_projection_place (&self->lines->projection, turned);

  if (self->use == ARK_OUTLINE_FILLED)
    ark_lines_add_edge (self->lines, from, to);
  else
    ark_lines_add (self->lines, from, to);
  self->area += self->pen.x * turned.y - self->pen.y * turned.x;
  self->pen = turned;
}

static void
sweep_limb (ArkOutline *self, double sweep, ArkVec end)
{
  double start = atan2 (self->pen.y, self->pen.x);
  int steps = (int) ceil (fabs (sweep) / LIMB_STEP);

  for (int i = 1; i < steps; i++)
    draw_to (self, limb_point (start + sweep * i / steps));
  draw_to (self, end);
}

/* What is hidden is left out of a stroke, and is replaced by the limb in a shape. */
static void
skip_to (ArkOutline *self, ArkVec end)
{
  if (self->use == ARK_OUTLINE_FILLED)
    sweep_limb (self, atan2 (ark_vec_cross (self->pen, end).z, ark_vec_dot (self->pen, end)), end);
  self->pen = end;
}

static inline void
go_to (ArkOutline *self, ArkVec turned)
{
  if (self->last.z < 0 && turned.z >= 0)
    skip_to (self, ark_horizon_crossing (self->last, turned));
  if (turned.z >= 0)
    draw_to (self, turned);
  else if (self->last.z >= 0)
    draw_to (self, ark_horizon_crossing (self->last, turned));
  self->last = turned;
}

void
ark_outline_to (ArkOutline *self, ArkVec at)
{
  go_to (self, ark_projection_turn (&self->lines->projection, at));
}

void
ark_outline_close (ArkOutline *self, double share)
{
  double missing_discs;

  go_to (self, self->first);
  if (self->use == ARK_OUTLINE_STROKED)
    return;
  if (self->first.z < 0 && (self->pen.x != self->origin.x || self->pen.y != self->origin.y))
    skip_to (self, self->origin);

  /* Taking the short way along the limb may have wound the whole disc in or out. */
  missing_discs = round (share - self->area / (2 * G_PI));
  if (missing_discs != 0)
    {
      self->pen = limb_point (0);
      sweep_limb (self, 2 * G_PI * missing_discs, self->pen);
    }
}

ArkCircle
ark_circle_of_cloud (const ArkInstance *instance, guint cloud)
{
  const ArkCloud *source = &instance->clouds[cloud];
  ArkVec east = ark_position_to_vec ((ArkPosition){ 0, source->position.lon + 90 });

  return (ArkCircle){ source->at, east, ark_vec_cross (source->at, east),
                      fmin (source->radius / instance->radius, G_PI) };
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

  return self->angle > (holds_middle ? 1 : G_PI - 1) ? 0.65 : 0.35;
}

gboolean
ark_circle_is_in_view (const ArkCircle *self, const ArkProjection *projection)
{
  return ark_vec_angle (projection->front, self->center) <= self->angle + projection->reach;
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
  double depth_inside = circle->angle - ark_vec_angle (projection->front, circle->center);
  ArkOutline outline;

  if (fabs (depth_inside) <= projection->reach)
    {
      outline = walk_circle (lines, circle, use, 0, 2 * G_PI);
      ark_outline_close (&outline, ark_circle_share (circle, projection));
    }
  else if (depth_inside > 0 && use == ARK_OUTLINE_FILLED)
    ark_lines_add_disc (lines);
}

void
ark_lines_add_disc (ArkLines *lines)
{
  ArkOutline outline = { lines, ARK_OUTLINE_FILLED, .pen = limb_point (0) };

  sweep_limb (&outline, 2 * G_PI, outline.pen);
}
