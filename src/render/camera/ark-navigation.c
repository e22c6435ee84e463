#include "ark-navigation.h"

/* The ground follows a drag exactly until this sine of its angle from the middle. */
#define GRIP 0.92

/* The fastest that a drag spins the globe, in radians for each radius of the unzoomed disc. */
#define MAX_SPIN 4.0

static void
turn_by_angles (ArkCamera *self, double north, double east)
{
  self->center.lat = CLAMP (self->center.lat + north / ARK_DEGREE, -90, 90);
  self->center.lon = remainder (self->center.lon + east / ARK_DEGREE, 360);
}

static double
max_spin_for (const ArkCamera *self, double pixels)
{
  return MAX_SPIN * fabs (pixels) * self->zoom / ark_camera_radius (self);
}

void
ark_camera_turn (ArkCamera *self, double dx, double dy)
{
  double radius = ark_camera_radius (self);
  double parallel = fmax (cos (self->center.lat * ARK_DEGREE), 1 / (MAX_SPIN / 2 * self->zoom));

  turn_by_angles (self, dy / radius, -dx / radius / fmin (parallel, 1));
}

/* The angle at which a point of a circle of @radius is seen at @offset from its axis. Where the
 * grip ends, and beyond the circle, the angle goes on growing gently. */
static double
angle_at_offset (double offset, double radius)
{
  double gripped = CLAMP (offset, -GRIP * radius, GRIP * radius);

  return asin (gripped / radius) + (offset - gripped);
}

/* The latitude of the camera that sees a point at @height above the middle of the disc, given the
 * radius of its parallel, its z, and its angle from the camera's meridian. */
static double
latitude_seeing (double parallel, double z, double angle, double height)
{
  double toward = parallel * cos (fmin (fabs (angle), asin (GRIP)));

  return atan2 (z, toward) - angle_at_offset (height, hypot (toward, z));
}

void
ark_camera_drag (ArkCamera *self, ArkPoint from, ArkPoint to)
{
  ArkProjection projection = ark_projection_new (self);
  double limit = max_spin_for (self, to.x - from.x);
  double parallel, side, before, spin, tilt;
  ArkVec at;

  if (!ark_camera_unproject (self, from, &at))
    {
      ark_camera_turn (self, to.x - from.x, to.y - from.y);
      return;
    }

  /* Ground that is seen across a pole moves against the rest. */
  side = ark_vec_cross (at, projection.east).z < 0 ? -1 : 1;
  parallel = fmax (hypot (at.x, at.y), 1e-12);
  before = angle_at_offset ((from.x - projection.middle.x) / projection.radius, parallel);
  spin = angle_at_offset ((to.x - projection.middle.x) / projection.radius, parallel) - before;
  spin = CLAMP (spin, -limit, limit);
  tilt = latitude_seeing (side * parallel, at.z, before + spin,
                          (projection.middle.y - to.y) / projection.radius) -
         latitude_seeing (side * parallel, at.z, before,
                          (projection.middle.y - from.y) / projection.radius);
  turn_by_angles (self, tilt, -side * spin);
}

void
ark_camera_zoom_about (ArkCamera *self, ArkPoint point, double factor)
{
  ArkVec at;
  ArkPoint moved;
  gboolean on_disc = ark_camera_unproject (self, point, &at);

  self->zoom = CLAMP (self->zoom * factor, ARK_MIN_ZOOM, ARK_MAX_ZOOM);
  if (on_disc && ark_camera_project (self, at, &moved))
    ark_camera_drag (self, moved, point);
}

ArkCamera
ark_camera_interpolate (const ArkCamera *from, const ArkCamera *to, double fraction)
{
  ArkCamera self = *to;
  double ratio = from->zoom / to->zoom;
  double turned = fabs (ratio - 1) < 1e-6 ? fraction : (pow (ratio, fraction) - 1) / (ratio - 1);

  if (fraction >= 1)
    return self;
  self.center = from->center;
  self.zoom = from->zoom / pow (ratio, fraction);
  turn_by_angles (&self, (to->center.lat - from->center.lat) * turned * ARK_DEGREE,
                  remainder (to->center.lon - from->center.lon, 360) * turned * ARK_DEGREE);
  return self;
}
