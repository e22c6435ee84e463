#include "ark-sphere.h"

/* Below this sine, two points no longer tell which great circle joins them. */
#define COLLINEAR 1e-12

static void
sincos_degrees (double degrees, double *sine, double *cosine)
{
  int quarter = 0;
  double rest = remquo (degrees, 90, &quarter) * ARK_DEGREE;
  double s = sin (rest), c = cos (rest);
  const double turns[] = { s, c, -s, -c };

  /* Adding 0 clears a negative zero. */
  *sine = turns[quarter & 3] + 0.0;
  *cosine = turns[(quarter + 1) & 3] + 0.0;
}

ArkVec
ark_position_to_vec (ArkPosition position)
{
  double sin_lat, cos_lat, sin_lon, cos_lon;

  sincos_degrees (position.lat, &sin_lat, &cos_lat);
  sincos_degrees (position.lon, &sin_lon, &cos_lon);
  return (ArkVec){ cos_lat * cos_lon + 0.0, cos_lat * sin_lon + 0.0, sin_lat };
}

ArkPosition
ark_position_from_vec (ArkVec at)
{
  return (ArkPosition){
    .lat = atan2 (at.z, hypot (at.x, at.y)) / ARK_DEGREE + 0.0,
    .lon = atan2 (at.y + 0.0, at.x + 0.0) / ARK_DEGREE,
  };
}

/* A point and its antipode give the same result. */
static ArkVec
northward (ArkVec at)
{
  ArkVec east = ark_vec_cross ((ArkVec){ 0, 0, 1 }, at);

  if (ark_vec_length (east) < 1e-9)
    return (ArkVec){ 1, 0, 0 };
  return ark_vec_normalize (ark_vec_cross (at, east));
}

ArkArc
ark_arc_between (ArkVec from, ArkVec to)
{
  ArkVec normal = ark_vec_cross (from, to);
  double sine = ark_vec_length (normal);

  return (ArkArc){
    .from = from,
    .heading =
        sine < COLLINEAR ? northward (from) : ark_vec_normalize (ark_vec_cross (normal, from)),
    .angle = atan2 (sine, ark_vec_dot (from, to)),
  };
}

ArkVec
ark_arc_point (const ArkArc *arc, double fraction)
{
  double angle = arc->angle * fraction;

  return ark_vec_mix (arc->from, cos (angle), arc->heading, sin (angle));
}

ArkVec
ark_arc_heading (const ArkArc *arc, double fraction)
{
  double angle = arc->angle * fraction;

  return ark_vec_mix (arc->from, -sin (angle), arc->heading, cos (angle));
}

double
ark_arc_distance (const ArkArc *arc, ArkVec point)
{
  double x = ark_vec_dot (point, arc->from), y = ark_vec_dot (point, arc->heading);
  double along = atan2 (y, x);

  if (along >= 0 && along <= arc->angle)
    return atan2 (fabs (ark_vec_dot (point, ark_vec_cross (arc->from, arc->heading))),
                  hypot (x, y));
  return fmin (ark_vec_angle (point, arc->from), ark_vec_angle (point, ark_arc_point (arc, 1)));
}
