#include "ark-view.h"

/* Room for strokes and markers whose middle is just outside the viewport. */
#define MARGIN 0.05

ArkView
ark_view_new (const ArkCamera *camera)
{
  ArkView self = {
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
