#include "ark-navigation.h"

#include "ark-equal-earth.h"

/* The whole flat map needs more room than the disc. */
#define MIN_MAP_ZOOM 0.3

/* The part of a move during which one view fades into another. */
#define FADE_START 0.15
#define FADE_END 0.75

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

/* The map slides up and down until a quarter of the viewport is past its pole, and its longitudes
 * pass through it from side to side. */
static void
drag_map (ArkCamera *self, ArkPoint from, ArkPoint to)
{
  double radius = ark_camera_radius (self);
  double middle = ark_parallel_of_sine (sin (self->center.lat * ARK_DEGREE)).y;
  double furthest = fmax (ARK_EQUAL_EARTH_HALF_HEIGHT - self->height / 4 / radius, 0);
  ArkParallel grabbed =
      ark_parallel_at (middle + (self->height / 2 + self->shift.y - from.y) / radius);

  middle = CLAMP (middle + (to.y - from.y) / radius, -furthest, furthest);
  self->center.lat = asin (ark_parallel_at (middle).sine) / ARK_DEGREE;
  turn_by_angles (self, 0, (from.x - to.x) / radius / grabbed.stretch);
}

static void
turn_globe (ArkCamera *self, double dx, double dy)
{
  double radius = ark_camera_radius (self);
  double parallel = fmax (cos (self->center.lat * ARK_DEGREE), 1 / (MAX_SPIN / 2 * self->zoom));

  turn_by_angles (self, dy / radius, -dx / radius / fmin (parallel, 1));
}

void
ark_camera_turn (ArkCamera *self, double dx, double dy)
{
  ArkPoint middle = { self->width / 2, self->height / 2 };

  if (self->view == ARK_VIEW_FLAT)
    drag_map (self, middle, (ArkPoint){ middle.x + dx, middle.y + dy });
  else
    turn_globe (self, dx, dy);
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

static void
drag_globe (ArkCamera *self, ArkPoint from, ArkPoint to)
{
  ArkProjection projection = ark_projection_new (self, ARK_SIDE_NEAR);
  double limit = max_spin_for (self, to.x - from.x);
  double parallel, side, before, spin, tilt;
  ArkVec at;

  if (!ark_camera_unproject (self, from, &at))
    {
      turn_globe (self, to.x - from.x, to.y - from.y);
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
ark_camera_drag (ArkCamera *self, ArkPoint from, ArkPoint to)
{
  (self->view == ARK_VIEW_FLAT ? drag_map : drag_globe) (self, from, to);
}

void
ark_camera_zoom_about (ArkCamera *self, ArkPoint point, double factor)
{
  ArkVec at;
  ArkPoint moved;
  gboolean on_world = ark_camera_unproject (self, point, &at);
  double least = self->view == ARK_VIEW_FLAT ? MIN_MAP_ZOOM : ARK_MIN_ZOOM;

  self->zoom = CLAMP (self->zoom * factor, fmin (least, self->zoom), ARK_MAX_ZOOM);
  if (on_world && ark_camera_project (self, at, &moved))
    ark_camera_drag (self, moved, point);
}

static void
fade_view (ArkCamera *self, ArkView from, double fraction)
{
  double left = CLAMP ((FADE_END - fraction) / (FADE_END - FADE_START), 0, 1);

  self->old_view = from;
  self->old_share = left < 1 ? left * left * (3 - 2 * left) : 0;
  if (left == 1)
    self->view = from;
}

ArkCamera
ark_camera_interpolate (const ArkCamera *from, const ArkCamera *to, double fraction)
{
  ArkCamera self = *to;
  double ratio = from->zoom / to->zoom;
  double turned = fabs (ratio - 1) < 1e-6 ? fraction : (pow (ratio, fraction) - 1) / (ratio - 1);

  if (fraction >= 1)
    return self;
  if (from->view != to->view)
    fade_view (&self, from->view, fraction);
  self.shift = ark_point_between (from->shift, to->shift, fraction);
  self.center = from->center;
  self.zoom = from->zoom / pow (ratio, fraction);
  turn_by_angles (&self, (to->center.lat - from->center.lat) * turned * ARK_DEGREE,
                  remainder (to->center.lon - from->center.lon, 360) * turned * ARK_DEGREE);
  return self;
}
