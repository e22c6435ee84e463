/* Where the world is seen from, with north up, as a plain value. */
#pragma once

#include "ark-geometry.h"
#include "ark-sphere.h"

#define ARK_MIN_ZOOM 0.5
#define ARK_MAX_ZOOM 2000.0

typedef enum
{
  ARK_VIEW_GLOBE, /* Orthographic. */
  ARK_VIEW_GLASS, /* The same, with the far side showing through. */
  ARK_VIEW_FLAT,  /* Equal Earth, cut opposite the centre. */
} ArkView;

/* "globe", "glass" and "flat", in that order, and NULL. */
extern const char *const ark_view_names[];

typedef struct
{
  ArkPosition center;
  double zoom;          /* At 1 the disc and its glow just fit. Every view has the same scale. */
  double width, height; /* Of the viewport. */
  ArkView view;

  /* While the view changes: the one before, and how much of the picture is still that one's. */
  ArkView old_view;
  double old_share;

  ArkPoint shift; /* From the middle of the viewport to the centre, to make room for captions. */
} ArkCamera;

/* The radius of the sphere, in pixels. */
double ark_camera_radius (const ArkCamera *self);

/* Whether both show the same, apart from a view that is fading out. */
gboolean ark_camera_equal (const ArkCamera *a, const ArkCamera *b);
