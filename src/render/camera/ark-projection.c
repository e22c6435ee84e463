#include "ark-projection.h"

#include "ark-equal-earth.h"

/* Room for strokes and markers whose middle is just outside the viewport. */
#define MARGIN 0.05

/* Towards the limb and the map's poles a pixel spans ever more ground. It is taken to span no more
 * than this many times what it does in the middle. */
#define MOST_FORESHORTENING 10

/* The furthest of some points round the viewport, which is all there is to know unless the map's
 * edge is in sight. */
static double
measure_map_reach (const ArkProjection *self)
{
  double reach = 0;

  for (int row = 0; row < 3; row++)
    for (int column = 0; column < 3; column++)
      {
        ArkPoint point = { self->width * (0.5 + (column - 1) * (0.5 + MARGIN)),
                           self->height * (0.5 + (row - 1) * (0.5 + MARGIN)) };
        ArkVec at;

        if (!ark_projection_unproject (self, point, &at))
          return G_PI;
        reach = fmax (reach, ark_vec_angle (at, self->center));
      }
  return fmin (reach * (1 + MARGIN), G_PI);
}

ArkProjection
ark_projection_new (const ArkCamera *camera, ArkSide side)
{
  double facing = side == ARK_SIDE_FAR ? -1 : 1;
  ArkProjection self = {
    .view = camera->view,
    .side = side,
    .east =
        ark_vec_scale (ark_position_to_vec ((ArkPosition){ 0, camera->center.lon + 90 }), facing),
    .center = ark_vec_scale (ark_position_to_vec (camera->center), facing),
    .middle = { camera->width / 2 + camera->shift.x, camera->height / 2 + camera->shift.y },
    .radius = ark_camera_radius (camera),
    .width = camera->width,
    .height = camera->height,
  };

  if (!ark_projection_is_flat (&self))
    {
      self.front = self.center;
      self.north = ark_vec_cross (self.front, self.east);
      self.reach = asin (fmin (1, hypot (self.width / 2 + fabs (camera->shift.x),
                                         self.height / 2 + fabs (camera->shift.y)) *
                                      (1 + MARGIN) / self.radius));
      return self;
    }
  self.north = (ArkVec){ 0, 0, 1 };
  self.front = ark_vec_cross (self.east, self.north);
  self.middle.y += ark_parallel_of_sine (self.center.z).y * self.radius;
  self.reach = measure_map_reach (&self);
  return self;
}

/* Adding 0 makes −0 positive, which puts a pole in the middle of its line. */
ArkPoint
ark_flatten_to_map (ArkVec turned)
{
  ArkParallel parallel = ark_parallel_of_sine (turned.y);

  return (ArkPoint){ atan2 (turned.x, turned.z + 0.0) * parallel.stretch, parallel.y };
}

static gboolean
raise_from_map (ArkPoint point, ArkVec *turned)
{
  ArkParallel parallel = ark_parallel_at (point.y);
  double lon = CLAMP (point.x / parallel.stretch, -G_PI + 1e-9, G_PI - 1e-9);
  double cosine = sqrt (1 - parallel.sine * parallel.sine);

  *turned = (ArkVec){ cosine * sin (lon), parallel.sine, cosine * cos (lon) };
  return fabs (point.y) <= ARK_EQUAL_EARTH_HALF_HEIGHT && fabs (point.x) <= G_PI * parallel.stretch;
}

static gboolean
raise_from_disc (ArkPoint point, ArkVec *turned)
{
  double depth_squared = 1 - point.x * point.x - point.y * point.y;

  *turned = (ArkVec){ point.x, point.y, sqrt (fmax (0, depth_squared)) };
  return depth_squared >= 0;
}

gboolean
ark_projection_unproject (const ArkProjection *self, ArkPoint point, ArkVec *at)
{
  ArkPoint flattened = { (point.x - self->middle.x) /
                             (self->side == ARK_SIDE_FAR ? -self->radius : self->radius),
                         (self->middle.y - point.y) / self->radius };
  ArkVec turned;
  gboolean on_world =
      (ark_projection_is_flat (self) ? raise_from_map : raise_from_disc) (flattened, &turned);

  *at = ark_vec_normalize (ark_vec_mix (ark_vec_mix (self->east, turned.x, self->north, turned.y),
                                        1, self->front, turned.z));
  return on_world;
}

/* Equal Earth keeps areas, so it squeezes north to south as much as it stretches east to west. Near
 * its sides it also shears. */
double
ark_projection_pixel_angle (const ArkProjection *self, ArkVec at)
{
  double squeeze =
      ark_projection_is_flat (self) ? 0.5 * hypot (at.x, at.y) : ark_projection_depth (self, at);

  return 1 / (self->radius * fmax (squeeze, 1.0 / MOST_FORESHORTENING));
}

double
ark_projection_bearing (const ArkProjection *self, ArkVec at, ArkVec heading)
{
  ArkVec behind = ark_projection_turn (self, ark_vec_mix (at, 1, heading, -1e-6));
  ArkVec ahead = ark_projection_turn (self, ark_vec_mix (at, 1, heading, 1e-6));
  ArkVec unused;
  ArkPoint from, to;

  if (ark_projection_is_flat (self) && ark_projection_parts (self, behind, ahead))
    ark_projection_split (self, behind, ahead, &ahead, &unused);
  from = ark_projection_place (self, ark_projection_flatten (self, behind));
  to = ark_projection_place (self, ark_projection_flatten (self, ahead));
  return atan2 (to.y - from.y, to.x - from.x);
}

/* On the cut, the sign of a zero x tells the map's left edge from its right. */
void
ark_projection_split (const ArkProjection *self, ArkVec a, ArkVec b, ArkVec *end, ArkVec *start)
{
  double from = ark_projection_is_flat (self) ? a.x : a.z;
  double to = ark_projection_is_flat (self) ? b.x : b.z;
  double fraction = from == to ? 0 : from / (from - to);

  *end = *start = ark_vec_normalize (ark_vec_mix (a, 1 - fraction, b, fraction));
  if (ark_projection_is_flat (self))
    {
      end->x = copysign (0, a.x);
      start->x = copysign (0, b.x);
    }
}

ArkVec
ark_projection_edge_point (const ArkProjection *self, double angle)
{
  if (ark_projection_is_flat (self))
    return (ArkVec){ copysign (0, cos (angle)), sin (angle), -fabs (cos (angle)) };
  return (ArkVec){ cos (angle), sin (angle), 0 };
}

double
ark_projection_edge_angle (const ArkProjection *self, ArkVec turned)
{
  return atan2 (turned.y, ark_projection_is_flat (self) ? copysign (turned.z, turned.x) : turned.x);
}

gboolean
ark_camera_project (const ArkCamera *self, ArkVec at, ArkPoint *point)
{
  ArkProjection projection = ark_projection_new (self, ARK_SIDE_NEAR);

  *point = ark_projection_project (&projection, at);
  return ark_projection_depth (&projection, at) >= 0 || self->view == ARK_VIEW_GLASS;
}

gboolean
ark_camera_unproject (const ArkCamera *self, ArkPoint point, ArkVec *at)
{
  ArkProjection projection = ark_projection_new (self, ARK_SIDE_NEAR);

  return ark_projection_unproject (&projection, point, at);
}

gboolean
ark_camera_faces (const ArkCamera *self, ArkVec at, double depth, ArkPoint *point)
{
  return ark_camera_project (self, at, point) &&
         (self->view != ARK_VIEW_GLOBE ||
          ark_vec_dot (at, ark_position_to_vec (self->center)) > depth);
}
