/* Where the globe is seen from: an orthographic view with north up, as a plain value. */
#pragma once

#include "ark-flight.h"

#define ARK_MIN_ZOOM 0.5
#define ARK_MAX_ZOOM 2000.0

/* In logical pixels from the top left of the viewport. */
typedef struct
{
  double x, y;
} ArkPoint;

typedef struct
{
  double x, y, width, height;
} ArkRect;

typedef struct
{
  ArkPosition center;
  double zoom;          /* At 1 the disc and its glow just fit. */
  double width, height; /* Of the viewport. */
} ArkCamera;

/* The radius of the disc, in pixels. */
double ark_camera_radius (const ArkCamera *self);

/* Sets @point for either side of the globe, and returns whether @at is on the near one. */
gboolean ark_camera_project (const ArkCamera *self, ArkVec at, ArkPoint *point);

/* Returns whether @point is on the disc. Off it, @at is the nearest point of the limb. */
gboolean ark_camera_unproject (const ArkCamera *self, ArkPoint point, ArkVec *at);

/* Turns the globe so that the ground at @from comes to lie at @to. Near the limb and the poles,
 * where that would make it spin, the ground slips instead. Call it on a copy of the camera as it
 * was when the drag began: then a drag that comes back leaves the globe as it found it. */
void ark_camera_drag (ArkCamera *self, ArkPoint from, ArkPoint to);

/* Moves the ground in the middle of the view right by @dx and down by @dy pixels. */
void ark_camera_turn (ArkCamera *self, double dx, double dy);

/* Multiplies the zoom by @factor, within its limits, while the ground at @point stays there. */
void ark_camera_zoom_about (ArkCamera *self, ArkPoint point, double factor);

/* These set the centre and the zoom, with a margin for labels. What spans more than a hemisphere
 * is seen at zoom 1 from the side that shows most of it along with the first point, or the start.
 * With nothing to show, the zoom is 1. */
void ark_camera_fit (ArkCamera *self, const ArkVec *points, guint n_points);
void ark_camera_fit_flight (ArkCamera *self, const ArkFlight *flight);
void ark_camera_fit_instance (ArkCamera *self, const ArkInstance *instance);

/* The camera after @fraction of the short way from @from to @to, with the viewport of @to. The
 * zoom changes at a steady ratio, and most of the turning is done while it is furthest out. */
ArkCamera ark_camera_interpolate (const ArkCamera *from, const ArkCamera *to, double fraction);

gboolean ark_camera_equal (const ArkCamera *a, const ArkCamera *b);
