/* Geometry on the unit sphere, where z points north and x at longitude 0. */
#pragma once

#include <glib.h>
#include <math.h>

#define ARK_DEGREE (G_PI / 180)

typedef struct
{
  double x, y, z;
} ArkVec;

/* In degrees. */
typedef struct
{
  double lat, lon;
} ArkPosition;

/* The shorter great-circle arc: from · cos t + heading · sin t, for t from 0 to angle. */
typedef struct
{
  ArkVec from;
  ArkVec heading;
  double angle;
} ArkArc;

static inline double
ark_vec_dot (ArkVec a, ArkVec b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline ArkVec
ark_vec_cross (ArkVec a, ArkVec b)
{
  return (ArkVec){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

static inline ArkVec
ark_vec_scale (ArkVec a, double factor)
{
  return (ArkVec){ a.x * factor, a.y * factor, a.z * factor };
}

/* a · s + b · t */
static inline ArkVec
ark_vec_mix (ArkVec a, double s, ArkVec b, double t)
{
  return (ArkVec){ a.x * s + b.x * t, a.y * s + b.y * t, a.z * s + b.z * t };
}

static inline double
ark_vec_length (ArkVec a)
{
  return sqrt (ark_vec_dot (a, a));
}

static inline ArkVec
ark_vec_normalize (ArkVec a)
{
  return ark_vec_scale (a, 1 / ark_vec_length (a));
}

/* acos() of the dot product would give 0 or NaN for near neighbours. */
static inline double
ark_vec_angle (ArkVec a, ArkVec b)
{
  return atan2 (ark_vec_length (ark_vec_cross (a, b)), ark_vec_dot (a, b));
}

/* Exact at multiples of 90°. */
ArkVec ark_position_to_vec (ArkPosition position);

/* @at may have any length but 0. */
ArkPosition ark_position_from_vec (ArkVec at);

/* Antipodes are joined over the North Pole, and the poles along longitude 0, in both directions. */
ArkArc ark_arc_between (ArkVec from, ArkVec to);
ArkVec ark_arc_point (const ArkArc *arc, double fraction);
ArkVec ark_arc_heading (const ArkArc *arc, double fraction);

/* The angle from @point to the nearest point of @arc. */
double ark_arc_distance (const ArkArc *arc, ArkVec point);
