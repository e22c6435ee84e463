/* Moving a camera: by hand, and from one place to another. */
#pragma once

#include "ark-projection.h"

/* Turns the globe so that the ground at @from comes to lie at @to. Near the limb and the poles,
 * where that would make it spin, the ground slips instead. Call it on a copy of the camera as it
 * was when the drag began: then a drag that comes back leaves the globe as it found it. */
void ark_camera_drag (ArkCamera *self, ArkPoint from, ArkPoint to);

/* Moves the ground in the middle of the view right by @dx and down by @dy pixels. */
void ark_camera_turn (ArkCamera *self, double dx, double dy);

/* Multiplies the zoom by @factor, within its limits, while the ground at @point stays there. */
void ark_camera_zoom_about (ArkCamera *self, ArkPoint point, double factor);

/* The camera after @fraction of the short way from @from to @to, with the viewport of @to. The
 * zoom changes at a steady ratio, and most of the turning is done while it is furthest out. One
 * view fades into another on the way. */
ArkCamera ark_camera_interpolate (const ArkCamera *from, const ArkCamera *to, double fraction);
