#include "ark-rig.h"

#define COAST_SECONDS 0.22 /* For the speed to fall to 1/e. */
#define SLOWEST_COAST 30
#define FASTEST_COAST 2500

static gboolean
is_gliding (const ArkRig *self)
{
  return self->glided < self->glide_seconds;
}

static gboolean
is_coasting (const ArkRig *self)
{
  return hypot (self->velocity.x, self->velocity.y) > SLOWEST_COAST;
}

void
ark_rig_place (ArkRig *self, const ArkCamera *camera)
{
  *self = (ArkRig){ .camera = *camera };
}

void
ark_rig_glide (ArkRig *self, const ArkCamera *to, double seconds)
{
  if (seconds > 0)
    *self = (ArkRig){
      .camera = self->camera, .from = self->camera, .to = *to, .glide_seconds = seconds
    };
  else
    ark_rig_place (self, to);
}

void
ark_rig_coast (ArkRig *self, ArkPoint velocity)
{
  double brake = FASTEST_COAST / fmax (hypot (velocity.x, velocity.y), FASTEST_COAST);

  *self =
      (ArkRig){ .camera = self->camera, .velocity = { velocity.x * brake, velocity.y * brake } };
}

void
ark_rig_resize (ArkRig *self, double width, double height)
{
  self->camera.width = self->from.width = self->to.width = width;
  self->camera.height = self->from.height = self->to.height = height;
}

ArkCamera
ark_rig_get_goal (const ArkRig *self)
{
  return is_gliding (self) ? self->to : self->camera;
}

gboolean
ark_rig_is_moving (const ArkRig *self)
{
  return is_gliding (self) || is_coasting (self);
}

void
ark_rig_advance (ArkRig *self, double seconds)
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
