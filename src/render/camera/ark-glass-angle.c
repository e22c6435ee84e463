#include "ark-glass-angle.h"

/* The centres that are tried, in degrees. From further north or south the globe looks upset. */
#define STEP 10
#define FURTHEST_LATITUDE 50

/* The room that is wanted round an airport, in radii of the disc. */
#define ROOM_FROM_AIRPORTS 0.4
#define ROOM_FROM_ROUTES 0.19

#define ROUTE_SAMPLES 16

static double
shortfall (double value, double wanted)
{
  return value < wanted ? (1 - value / wanted) * (1 - value / wanted) : 0;
}

/* Two points that are close on the sphere cannot be parted, so they count for less. */
static double
rate_crowding (ArkVec front, ArkVec a, ArkVec b, double room)
{
  ArkVec apart = ark_vec_mix (a, 1, b, -1);
  double chord_squared = ark_vec_dot (apart, apart), depth = ark_vec_dot (apart, front);
  double seen_squared = fmax (chord_squared - depth * depth, 0);

  return seen_squared < room * room
             ? shortfall (sqrt (seen_squared), fmin (room, sqrt (chord_squared)))
             : 0;
}

static double
rate_airport (const ArkInstance *instance, guint airport, ArkVec front)
{
  ArkVec at = instance->airports[airport].at;
  double depth = ark_vec_dot (at, front);
  double faults = 3 * shortfall (fabs (depth), 0.55) + (depth < 0 ? 0.3 : 0);

  if (airport == instance->start && depth < 0)
    faults += 0.5;
  for (guint other = 0; other < airport; other++)
    faults += 4 * rate_crowding (front, at, instance->airports[other].at, ROOM_FROM_AIRPORTS);
  return faults;
}

typedef struct
{
  ArkVec axis;
  ArkVec points[ROUTE_SAMPLES];
} Arc;

static Arc
sample_route (const ArkInstance *instance, ArkRoute route)
{
  ArkArc exact = ark_instance_arc (instance, route.from, route.to);
  Arc arc = { ark_vec_cross (exact.from, exact.heading) };

  for (int i = 0; i < ROUTE_SAMPLES; i++)
    arc.points[i] = ark_arc_point (&exact, (i + 0.5) / ROUTE_SAMPLES);
  return arc;
}

/* An arc that is seen edge on may fold back on itself, and one seen face on lies along the limb. */
static double
rate_route (const ArkInstance *instance, ArkRoute route, const Arc *arc, ArkVec front)
{
  double facing = fabs (ark_vec_dot (arc->axis, front));
  gboolean folds = (ark_vec_dot (arc->points[0], front) < 0) !=
                   (ark_vec_dot (arc->points[ROUTE_SAMPLES - 1], front) < 0);
  double faults = (folds ? 1.5 : 0.1) * shortfall (facing, 0.35) + 2 * shortfall (1 - facing, 0.15);

  for (guint airport = 0; airport < instance->n_airports; airport++)
    for (int i = 0; airport != route.from && airport != route.to && i < ROUTE_SAMPLES; i++)
      faults +=
          rate_crowding (front, instance->airports[airport].at, arc->points[i], ROOM_FROM_ROUTES);
  return faults;
}

static double
rate_center (const ArkInstance *instance, const Arc *arcs, ArkPosition center, double to_beat)
{
  ArkVec front = ark_position_to_vec (center);
  double faults = fabs (center.lat - 20) / 1000;

  for (guint i = 0; i < instance->n_airports; i++)
    faults += rate_airport (instance, i, front);
  for (guint i = 0; i < instance->n_routes && faults < to_beat; i++)
    faults += rate_route (instance, instance->routes[i], &arcs[i], front);
  return faults;
}

ArkPosition
ark_find_glass_angle (const ArkInstance *instance)
{
  g_autofree Arc *arcs = g_new0 (Arc, instance->n_routes + 1);
  ArkPosition best = { 0 };
  double least = INFINITY;

  for (guint i = 0; i < instance->n_routes; i++)
    arcs[i] = sample_route (instance, instance->routes[i]);
  for (int lat = FURTHEST_LATITUDE; lat >= -FURTHEST_LATITUDE; lat -= STEP)
    for (int lon = -180; lon < 180; lon += STEP)
      {
        double faults = rate_center (instance, arcs, (ArkPosition){ lat, lon }, least);

        if (faults < least)
          {
            least = faults;
            best = (ArkPosition){ lat, lon };
          }
      }
  return best;
}
