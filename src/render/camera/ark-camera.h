/* Where the globe is seen from: an orthographic view with north up, as a plain value. */
#pragma once

#include "ark-geometry.h"
#include "ark-sphere.h"

#define ARK_MIN_ZOOM 0.5
#define ARK_MAX_ZOOM 2000.0

typedef struct
{
  ArkPosition center;
  double zoom;          /* At 1 the disc and its glow just fit. */
  double width, height; /* Of the viewport. */
} ArkCamera;

/* The radius of the disc, in pixels. */
double ark_camera_radius (const ArkCamera *self);

gboolean ark_camera_equal (const ArkCamera *a, const ArkCamera *b);
