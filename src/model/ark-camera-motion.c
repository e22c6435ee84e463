#include "ark-camera-motion.h"

#include "ark-navigation.h"

#define COAST_SECONDS 0.22 /* For the speed to fall to 1/e. */
#define SLOWEST_COAST 30
#define FASTEST_COAST 2500

static gboolean
is_gliding (const ArkCameraMotion *self)
{
  return self->glided < self->glide_seconds;
}

static gboolean
is_coasting (const ArkCameraMotion *self)
{
  return hypot (self->velocity.x, self->velocity.y) > SLOWEST_COAST;
}

void
ark_camera_motion_place (ArkCameraMotion *self, const ArkCamera *camera)
{
  *self = (ArkCameraMotion){ .camera = *camera };
}

void
ark_camera_motion_glide (ArkCameraMotion *self, const ArkCamera *to, double seconds)
{
  if (seconds > 0)
    *self = (ArkCameraMotion){
      .camera = self->camera, .from = self->camera, .to = *to, .glide_seconds = seconds
    };
  else
    ark_camera_motion_place (self, to);
}

void
ark_camera_motion_coast (ArkCameraMotion *self, ArkPoint velocity)
{
  double brake = FASTEST_COAST / fmax (hypot (velocity.x, velocity.y), FASTEST_COAST);

  *self = (ArkCameraMotion){ .camera = self->camera,
                             .velocity = { velocity.x * brake, velocity.y * brake } };
}

void
ark_camera_motion_resize (ArkCameraMotion *self, double width, double height)
{
  self->camera.width = self->from.width = self->to.width = width;
  self->camera.height = self->from.height = self->to.height = height;
}

ArkCamera
ark_camera_motion_get_goal (const ArkCameraMotion *self)
{
  return is_gliding (self) ? self->to : self->camera;
}

gboolean
ark_camera_motion_is_moving (const ArkCameraMotion *self)
{
  return is_gliding (self) || is_coasting (self);
}

void
ark_camera_motion_advance (ArkCameraMotion *self, double seconds)
{
  if (is_gliding (self))
    {
      double left;

      self->glided = fmin (self->glided + seconds, self->glide_seconds);
      left = 1 - self->glided / self->glide_seconds;
      self->camera = left > 0
                         ? ark_camera_interpolate (&self->from, &self->to, 1 - left * left * left)
                         : self->to;
    }
  else if (is_coasting (self))
    {
      double kept = exp (-seconds / COAST_SECONDS), travel = COAST_SECONDS * (1 - kept);

      ark_camera_turn (&self->camera, self->velocity.x * travel, self->velocity.y * travel);
      self->velocity = (ArkPoint){ self->velocity.x * kept, self->velocity.y * kept };
    }
}
