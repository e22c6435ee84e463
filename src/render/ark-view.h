/* A camera worked out for projecting many points, and the arcs and circles that it sees. */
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

/* The view of @camera with @magnification pixels for each logical one. */
ArkView ark_view_new (const ArkCamera *camera, double magnification);

/* Positive on the near side. */
static inline double
ark_view_depth (const ArkView *self, ArkVec at)
{
  return ark_vec_dot (at, self->front);
}

static inline ArkPoint
ark_view_project (const ArkView *self, ArkVec at)
{
  return (ArkPoint){ self->middle.x + self->radius * ark_vec_dot (at, self->east),
                     self->middle.y - self->radius * ark_vec_dot (at, self->north) };
}
