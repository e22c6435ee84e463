/* A camera and the ways that it moves by itself: gliding to a view, and coasting after a drag. */
#pragma once

#include "ark-camera.h"

typedef struct
{
  ArkCamera camera;

  ArkCamera from, to;
  double glided, glide_seconds; /* The glide is over once they are equal. */
  ArkPoint velocity;            /* In pixels a second. */
} ArkCameraMotion;

/* Puts the camera there, and ends any motion. */
void ark_camera_motion_place (ArkCameraMotion *self, const ArkCamera *camera);

void ark_camera_motion_glide (ArkCameraMotion *self, const ArkCamera *to, double seconds);
void ark_camera_motion_coast (ArkCameraMotion *self, ArkPoint velocity);
void ark_camera_motion_resize (ArkCameraMotion *self, double width, double height);

/* Where the camera is heading, so that quick steps add up instead of cutting each other short. */
ArkCamera ark_camera_motion_get_goal (const ArkCameraMotion *self);

gboolean ark_camera_motion_is_moving (const ArkCameraMotion *self);
void ark_camera_motion_advance (ArkCameraMotion *self, double seconds);
