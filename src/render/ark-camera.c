#include "ark-camera.h"

#include "ark-view.h"

/* The share of the viewport's shorter side that the disc takes at zoom 1. */
#define DISC_SHARE 0.91

/* The ground follows a drag exactly until this sine of its angle from the middle. */
#define GRIP 0.92

/* The fastest that a drag spins the globe, in radians for each radius of the unzoomed disc. */
#define MAX_SPIN 4.0

/* The share of the viewport that fitted points may fill. */
#define FIT_WIDTH 0.72
#define FIT_HEIGHT 0.70
#define FIT_ROUNDS 4
#define SINGLE_POINT_ZOOM 4.0

/* A closer view than zoom 1 is not worth cropping the disc for until it is this much closer. */
#define LEAST_CLOSE_ZOOM 1.25

/* The sides tried for what does not fit, and the depth from which a point counts as well seen. */
#define SIDE_STEP 12
#define SIDE_SAMPLES 200
#define WELL_SEEN 0.35
#define JUST_SEEN 0.1
#define FLIGHT_SAMPLES 64

double
ark_camera_radius (const ArkCamera *self)
{
  return fmax (1, fmin (self->width, self->height)) / 2 * DISC_SHARE * self->zoom;
}

gboolean
ark_camera_project (const ArkCamera *self, ArkVec at, ArkPoint *point)
{
  ArkView view = ark_view_new (self);

  *point = ark_view_project (&view, at);
  return ark_view_depth (&view, at) >= 0;
}

gboolean
ark_camera_unproject (const ArkCamera *self, ArkPoint point, ArkVec *at)
{
  ArkView view = ark_view_new (self);
  double x = (point.x - view.middle.x) / view.radius, y = (view.middle.y - point.y) / view.radius;
  double depth_squared = 1 - x * x - y * y;

  *at = ark_vec_normalize (ark_vec_mix (ark_vec_mix (view.east, x, view.north, y), 1, view.front,
                                        sqrt (fmax (0, depth_squared))));
  return depth_squared >= 0;
}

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
  ArkView view = ark_view_new (self);
  double limit = max_spin_for (self, to.x - from.x);
  double parallel, side, before, spin, tilt;
  ArkVec at;

  if (!ark_camera_unproject (self, from, &at))
    {
      ark_camera_turn (self, to.x - from.x, to.y - from.y);
      return;
    }

  /* Ground that is seen across a pole moves against the rest. */
  side = ark_vec_cross (at, view.east).z < 0 ? -1 : 1;
  parallel = fmax (hypot (at.x, at.y), 1e-12);
  before = angle_at_offset ((from.x - view.middle.x) / view.radius, parallel);
  spin = angle_at_offset ((to.x - view.middle.x) / view.radius, parallel) - before;
  spin = CLAMP (spin, -limit, limit);
  tilt =
      latitude_seeing (side * parallel, at.z, before + spin, (view.middle.y - to.y) / view.radius) -
      latitude_seeing (side * parallel, at.z, before, (view.middle.y - from.y) / view.radius);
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

static ArkVec
mean_direction (const ArkVec *points, guint n_points)
{
  /* The first point decides where the others cancel out. */
  ArkVec sum = ark_vec_scale (points[0], 1e-6);

  for (guint i = 0; i < n_points; i++)
    sum = ark_vec_mix (sum, 1, points[i], 1);
  return sum;
}

/* Returns FALSE when some of @points are on the far side. */
static gboolean
measure_points (const ArkCamera *self, const ArkVec *points, guint n_points, ArkRect *bounds)
{
  ArkView view = ark_view_new (self);
  ArkPoint low = { INFINITY, INFINITY }, high = { -INFINITY, -INFINITY };

  for (guint i = 0; i < n_points; i++)
    {
      ArkPoint point = ark_view_project (&view, points[i]);

      if (ark_view_depth (&view, points[i]) < 0)
        return FALSE;
      low = (ArkPoint){ MIN (low.x, point.x), MIN (low.y, point.y) };
      high = (ArkPoint){ MAX (high.x, point.x), MAX (high.y, point.y) };
    }
  *bounds = (ArkRect){ low.x, low.y, high.x - low.x, high.y - low.y };
  return TRUE;
}

/* Moves the centre to the middle of @bounds, unless that hides any of @points. */
static gboolean
center_on_bounds (ArkCamera *self, const ArkVec *points, guint n_points, ArkRect *bounds)
{
  ArkCamera moved = *self;
  ArkVec middle;

  ark_camera_unproject (
      self, (ArkPoint){ bounds->x + bounds->width / 2, bounds->y + bounds->height / 2 }, &middle);
  moved.center = ark_position_from_vec (middle);
  if (!measure_points (&moved, points, n_points, bounds))
    return FALSE;
  *self = moved;
  return TRUE;
}

/* Any side that shows the first point beats every side that does not. */
static double
rate_side (ArkVec front, const ArkVec *points, guint n_points)
{
  double rating = ark_vec_dot (front, points[0]) > JUST_SEEN ? 2 * SIDE_SAMPLES : 0;

  for (guint i = 0; i < n_points; i += 1 + n_points / SIDE_SAMPLES)
    {
      double depth = ark_vec_dot (front, points[i]);

      rating += CLAMP (depth, 0, WELL_SEEN) + 0.02 * depth + (depth > 0.05 ? WELL_SEEN : 0);
    }
  return rating;
}

static ArkPosition
find_best_side (ArkPosition best, const ArkVec *points, guint n_points)
{
  double best_rating = rate_side (ark_position_to_vec (best), points, n_points);

  for (int lat = 84; lat > -90; lat -= SIDE_STEP)
    for (int lon = -180; lon < 180; lon += SIDE_STEP)
      {
        ArkPosition side = { lat, lon };
        double rating = rate_side (ark_position_to_vec (side), points, n_points);

        if (rating > best_rating + 1e-9)
          {
            best = side;
            best_rating = rating;
          }
      }
  return best;
}

void
ark_camera_fit (ArkCamera *self, const ArkVec *points, guint n_points)
{
  ArkRect bounds;
  double share;

  self->zoom = 1;
  if (n_points == 0)
    return;
  self->center = ark_position_from_vec (mean_direction (points, n_points));
  if (!measure_points (self, points, n_points, &bounds))
    self->center = find_best_side (self->center, points, n_points);
  if (!measure_points (self, points, n_points, &bounds))
    return;
  for (int i = 0; i < FIT_ROUNDS; i++)
    if (!center_on_bounds (self, points, n_points, &bounds))
      return;
  share = fmax (bounds.width / fmax (1, self->width * FIT_WIDTH),
                bounds.height / fmax (1, self->height * FIT_HEIGHT));
  if (share < 1 / LEAST_CLOSE_ZOOM)
    self->zoom = share > 0 ? fmin (1 / share, ARK_MAX_ZOOM) : SINGLE_POINT_ZOOM;
}

void
ark_camera_fit_flight (ArkCamera *self, const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree ArkVec *points = g_new (ArkVec, flight->n_legs + FLIGHT_SAMPLES + 2);
  guint count = 0;

  if (ark_instance_has_trip (instance))
    {
      points[count++] = instance->airports[instance->start].at;
      points[count++] = instance->airports[instance->destination].at;
    }
  for (guint i = 0; i < flight->n_legs; i++)
    points[count++] = instance->airports[flight->legs[i].to].at;
  for (guint i = 0; flight->distance > 0 && i < FLIGHT_SAMPLES; i++)
    points[count++] = ark_flight_moment (flight, (i + 0.5) / FLIGHT_SAMPLES).at;
  ark_camera_fit (self, points, count);
}

void
ark_camera_fit_instance (ArkCamera *self, const ArkInstance *instance)
{
  g_autofree ArkVec *points = g_new (ArkVec, instance->n_airports);

  for (guint i = 0; i < instance->n_airports; i++)
    points[i] = instance->airports[i].at;
  ark_camera_fit (self, points, instance->n_airports);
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

gboolean
ark_camera_equal (const ArkCamera *a, const ArkCamera *b)
{
  return a->center.lat == b->center.lat && a->center.lon == b->center.lon && a->zoom == b->zoom &&
         a->width == b->width && a->height == b->height;
}
