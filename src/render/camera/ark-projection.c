#include "ark-projection.h"

/* Room for strokes and markers whose middle is just outside the viewport. */
#define MARGIN 0.05

ArkProjection
ark_projection_new (const ArkCamera *camera)
{
  ArkProjection self = {
    .east = ark_position_to_vec ((ArkPosition){ 0, camera->center.lon + 90 }),
    .front = ark_position_to_vec (camera->center),
    .middle = { camera->width / 2, camera->height / 2 },
    .radius = ark_camera_radius (camera),
    .width = camera->width,
    .height = camera->height,
  };

  self.north = ark_vec_cross (self.front, self.east);
  self.reach = asin (fmin (1, hypot (self.middle.x, self.middle.y) * (1 + MARGIN) / self.radius));
  return self;
}

gboolean
ark_camera_project (const ArkCamera *self, ArkVec at, ArkPoint *point)
{
  ArkProjection projection = ark_projection_new (self);

  *point = ark_projection_project (&projection, at);
  return ark_projection_depth (&projection, at) >= 0;
}

gboolean
ark_camera_unproject (const ArkCamera *self, ArkPoint point, ArkVec *at)
{
  ArkProjection projection = ark_projection_new (self);
  double x = (point.x - projection.middle.x) / projection.radius,
         y = (projection.middle.y - point.y) / projection.radius;
  double depth_squared = 1 - x * x - y * y;

  *at = ark_vec_normalize (ark_vec_mix (ark_vec_mix (projection.east, x, projection.north, y), 1,
                                        projection.front, sqrt (fmax (0, depth_squared))));
  return depth_squared >= 0;
}
