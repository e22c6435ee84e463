#include "ark-framing.h"

#include "ark-equal-earth.h"
#include "ark-glass-angle.h"

#include <stdlib.h>

#define SMALL_CONTEST_AIRPORTS 24
#define SMALL_CONTEST_ROUTES 64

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
#define FLIGHT_SAMPLES 256

/* The share of the viewport that the whole flat map takes. */
#define MAP_SHARE 0.97

gboolean
ark_instance_is_small_contest (const ArkInstance *instance)
{
  return instance->units == ARK_UNITS_NONE && instance->n_airports <= SMALL_CONTEST_AIRPORTS &&
         instance->n_routes <= SMALL_CONTEST_ROUTES;
}

ArkView
ark_default_view (const ArkInstance *instance)
{
  return ark_instance_is_small_contest (instance) ? ARK_VIEW_GLASS : ARK_VIEW_GLOBE;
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
  ArkProjection projection = ark_projection_new (self, ARK_SIDE_NEAR);
  ArkPoint low = { INFINITY, INFINITY }, high = { -INFINITY, -INFINITY };

  for (guint i = 0; i < n_points; i++)
    {
      ArkPoint point = ark_projection_project (&projection, points[i]);

      if (ark_projection_depth (&projection, points[i]) < 0)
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

/* The zoom at which something of this size at the present one fills its share of the viewport. */
static double
zoom_to_fill (const ArkCamera *self, double width, double height)
{
  double share = fmax (width / fmax (1, self->width * FIT_WIDTH),
                       height / fmax (1, self->height * FIT_HEIGHT));

  return share > 0 ? fmin (self->zoom / share, ARK_MAX_ZOOM) : SINGLE_POINT_ZOOM;
}

static gboolean
are_clear_of_limb (const ArkCamera *self, const ArkVec *points, guint n_points)
{
  ArkVec front = ark_position_to_vec (self->center);

  for (guint i = 0; i < n_points; i++)
    if (ark_vec_dot (front, points[i]) < JUST_SEEN)
      return FALSE;
  return TRUE;
}

static void
fit_globe (ArkCamera *self, const ArkVec *points, guint n_points)
{
  ArkRect bounds;

  self->center = ark_position_from_vec (mean_direction (points, n_points));
  if (!measure_points (self, points, n_points, &bounds))
    self->center = find_best_side (self->center, points, n_points);
  if (!measure_points (self, points, n_points, &bounds))
    return;
  for (int i = 0; i < FIT_ROUNDS; i++)
    if (!center_on_bounds (self, points, n_points, &bounds))
      return;
  if (zoom_to_fill (self, bounds.width, bounds.height) > LEAST_CLOSE_ZOOM)
    self->zoom = zoom_to_fill (self, bounds.width, bounds.height);
}

static int
compare_numbers (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The longitude opposite the middle of the widest stretch that has none of @points. */
static double
find_meridian (const ArkVec *points, guint n_points)
{
  g_autofree double *lons = g_new (double, n_points + 1);
  guint widest = 0;

  for (guint i = 0; i < n_points; i++)
    lons[i] = atan2 (points[i].y, points[i].x) / ARK_DEGREE;
  qsort (lons, n_points, sizeof *lons, compare_numbers);
  lons[n_points] = lons[0] + 360;
  for (guint i = 0; i < n_points; i++)
    if (lons[i + 1] - lons[i] > lons[widest + 1] - lons[widest])
      widest = i;
  return remainder ((lons[widest] + lons[widest + 1]) / 2 + 180, 360);
}

static void
show_whole_map (ArkCamera *self)
{
  self->center.lat = 0;
  self->zoom *= MAP_SHARE / 2 / ark_camera_radius (self) *
                fmin (fmax (1, self->width) / ARK_EQUAL_EARTH_HALF_WIDTH,
                      fmax (1, self->height) / ARK_EQUAL_EARTH_HALF_HEIGHT);
}

static void
fit_map (ArkCamera *self, const ArkVec *points, guint n_points)
{
  ArkRect bounds = { 0 };
  double zoom, height, furthest;

  self->center.lon = find_meridian (points, n_points);
  measure_points (self, points, n_points, &bounds);
  zoom = zoom_to_fill (
      self, 2 * fmax (self->width / 2 - bounds.x, bounds.x + bounds.width - self->width / 2),
      bounds.height);
  if (zoom < LEAST_CLOSE_ZOOM * self->zoom)
    return;
  height = (self->height / 2 - bounds.y - bounds.height / 2) / ark_camera_radius (self);
  self->zoom = zoom;

  /* It stops short of leaving much of the viewport empty beyond a pole. */
  furthest = fmax (
      ARK_EQUAL_EARTH_HALF_HEIGHT - FIT_HEIGHT * self->height / 2 / ark_camera_radius (self), 0);
  self->center.lat = asin (ark_parallel_at (CLAMP (height, -furthest, furthest)).sine) / ARK_DEGREE;
}

gboolean
ark_camera_fit (ArkCamera *self, const ArkVec *points, guint n_points)
{
  self->zoom = 1;
  self->old_share = 0;
  self->shift = (ArkPoint){ 0 };
  if (self->view == ARK_VIEW_FLAT)
    show_whole_map (self);
  if (n_points > 0)
    (self->view == ARK_VIEW_FLAT ? fit_map : fit_globe) (self, points, n_points);
  return self->view != ARK_VIEW_GLOBE || are_clear_of_limb (self, points, n_points);
}

/* Through glass, all of a small instance is worth seeing, and not only its flight. */
static gboolean
is_seen_whole (const ArkCamera *self, const ArkInstance *instance)
{
  return self->view == ARK_VIEW_GLASS && ark_instance_is_small_contest (instance);
}

gboolean
ark_camera_fit_flight (ArkCamera *self, const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree ArkVec *points = g_new (ArkVec, flight->n_legs + FLIGHT_SAMPLES + 2);
  guint count = 0;

  if (is_seen_whole (self, instance))
    return ark_camera_fit_instance (self, instance);
  if (ark_instance_has_trip (instance))
    {
      points[count++] = instance->airports[instance->start].at;
      points[count++] = instance->airports[instance->destination].at;
    }
  for (guint i = 0; i < flight->n_legs; i++)
    points[count++] = instance->airports[flight->legs[i].to].at;
  for (guint i = 0; flight->distance > 0 && i < FLIGHT_SAMPLES; i++)
    points[count++] = ark_flight_moment (flight, (i + 0.5) / FLIGHT_SAMPLES).at;
  return ark_camera_fit (self, points, count);
}

gboolean
ark_camera_fit_instance (ArkCamera *self, const ArkInstance *instance)
{
  g_autofree ArkVec *points = g_new (ArkVec, instance->n_airports);
  gboolean is_whole;

  for (guint i = 0; i < instance->n_airports; i++)
    points[i] = instance->airports[i].at;
  is_whole = ark_camera_fit (self, points, instance->n_airports);
  if (is_seen_whole (self, instance) && !are_clear_of_limb (self, points, instance->n_airports))
    {
      self->center = ark_find_glass_angle (instance);
      self->zoom = 1;
    }
  return is_whole;
}

ArkCamera
ark_camera_widen (const ArkCamera *self, double width, double height)
{
  ArkCamera wide = *self;

  wide.width = width;
  wide.height = height;
  wide.zoom *= ark_camera_radius (self) / ark_camera_radius (&wide);
  wide.shift = (ArkPoint){ (self->width - width) / 2, (self->height - height) / 2 };
  return wide;
}

void
ark_camera_show_points (ArkCamera *self, const ArkInstance *instance, const ArkVec *points,
                        guint n_points)
{
  if (!is_seen_whole (self, instance) && ark_camera_fit (self, points, n_points))
    return;
  self->view = ark_instance_is_small_contest (instance) ? ARK_VIEW_GLASS : ARK_VIEW_FLAT;
  if (self->view == ARK_VIEW_GLASS)
    ark_camera_fit_instance (self, instance);
  else
    ark_camera_fit (self, points, n_points);
}

void
ark_camera_show_flight (ArkCamera *self, const ArkFlight *flight)
{
  if (ark_camera_fit_flight (self, flight))
    return;
  self->view = ark_instance_is_small_contest (flight->instance) ? ARK_VIEW_GLASS : ARK_VIEW_FLAT;
  ark_camera_fit_flight (self, flight);
}
