#include "ark-framing.h"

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
  ArkProjection projection = ark_projection_new (self);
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
