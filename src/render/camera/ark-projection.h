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
} ArkProjection;

ArkProjection ark_projection_new (const ArkCamera *camera);

/* Positive on the near side. */
static inline double
ark_projection_depth (const ArkProjection *self, ArkVec at)
{
  return ark_vec_dot (at, self->front);
}

/* @at as the camera has it: x to the right, y up, and z towards the eye. */
static inline ArkVec
ark_projection_turn (const ArkProjection *self, ArkVec at)
{
  return (ArkVec){ ark_vec_dot (at, self->east), ark_vec_dot (at, self->north),
                   ark_projection_depth (self, at) };
}

static inline ArkPoint
ark_projection_place (const ArkProjection *self, ArkVec turned)
{
  return (ArkPoint){ self->middle.x + self->radius * turned.x,
                     self->middle.y - self->radius * turned.y };
}

static inline ArkPoint
ark_projection_project (const ArkProjection *self, ArkVec at)
{
  return ark_projection_place (self, ark_projection_turn (self, at));
}

/* Sets @point, and returns whether @at is on the near side and within @margin of the viewport. */
static inline gboolean
ark_projection_sees (const ArkProjection *self, ArkVec at, double margin, ArkPoint *point)
{
  *point = ark_projection_project (self, at);
  return ark_projection_depth (self, at) >= 0 &&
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

/* Sets @point for either side of the globe, and returns whether @at is on the near one. */
gboolean ark_camera_project (const ArkCamera *self, ArkVec at, ArkPoint *point);

/* Returns whether @point is on the disc. Off it, @at is the nearest point of the limb. */
gboolean ark_camera_unproject (const ArkCamera *self, ArkPoint point, ArkVec *at);
