/* A camera worked out for projecting many points. */
#pragma once

#include "ark-camera.h"

typedef struct
{
  ArkVec east, north, front;
  ArkPoint middle;
  double radius;
  double width, height;
  double reach; /* The angle from the centre beyond which nothing is in the viewport. */
} ArkView;

ArkView ark_view_new (const ArkCamera *camera);

/* Positive on the near side. */
static inline double
ark_view_depth (const ArkView *self, ArkVec at)
{
  return ark_vec_dot (at, self->front);
}

/* @at as the camera has it: x to the right, y up, and z towards the eye. */
static inline ArkVec
ark_view_turn (const ArkView *self, ArkVec at)
{
  return (ArkVec){ ark_vec_dot (at, self->east), ark_vec_dot (at, self->north),
                   ark_view_depth (self, at) };
}

static inline ArkPoint
ark_view_place (const ArkView *self, ArkVec turned)
{
  return (ArkPoint){ self->middle.x + self->radius * turned.x,
                     self->middle.y - self->radius * turned.y };
}

static inline ArkPoint
ark_view_project (const ArkView *self, ArkVec at)
{
  return ark_view_place (self, ark_view_turn (self, at));
}

/* Sets @point, and returns whether @at is on the near side and within @margin of the viewport. */
static inline gboolean
ark_view_sees (const ArkView *self, ArkVec at, double margin, ArkPoint *point)
{
  *point = ark_view_project (self, at);
  return ark_view_depth (self, at) >= 0 &&
         fabs (point->x - self->middle.x) <= self->middle.x + margin &&
         fabs (point->y - self->middle.y) <= self->middle.y + margin;
}

/* Where the arc between two turned points, one on each side, crosses the horizon. */
static inline ArkVec
ark_horizon_crossing (ArkVec a, ArkVec b)
{
  double fraction = a.z / (a.z - b.z);

  return ark_vec_normalize (ark_vec_mix (a, 1 - fraction, b, fraction));
}

static inline double
ark_point_distance (ArkPoint a, ArkPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline ArkPoint
ark_point_between (ArkPoint a, ArkPoint b, double fraction)
{
  return (ArkPoint){ a.x + (b.x - a.x) * fraction, a.y + (b.y - a.y) * fraction };
}

static inline ArkRect
ark_rect_around (ArkPoint center, double width, double height)
{
  return (ArkRect){ center.x - width / 2, center.y - height / 2, width, height };
}

/* Whether @a and @b come closer than @margin. */
static inline gboolean
ark_rects_meet (ArkRect a, ArkRect b, double margin)
{
  return a.x < b.x + b.width + margin && b.x < a.x + a.width + margin &&
         a.y < b.y + b.height + margin && b.y < a.y + a.height + margin;
}
