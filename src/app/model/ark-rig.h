/* A camera and the ways that it moves by itself: gliding to a view, and coasting after a drag. */
#pragma once

#include "ark-camera.h"

typedef struct
{
  ArkCamera camera;

  ArkCamera from, to;
  double glided, glide_seconds; /* The glide is over once they are equal. */
  ArkPoint velocity;            /* In pixels a second. */
} ArkRig;

/* Puts the camera there, and ends any motion. */
void ark_rig_place (ArkRig *self, const ArkCamera *camera);

void ark_rig_glide (ArkRig *self, const ArkCamera *to, double seconds);
void ark_rig_coast (ArkRig *self, ArkPoint velocity);
void ark_rig_resize (ArkRig *self, double width, double height);

/* Where the camera is heading, so that quick steps add up instead of cutting each other short. */
ArkCamera ark_rig_get_goal (const ArkRig *self);

gboolean ark_rig_is_moving (const ArkRig *self);
void ark_rig_advance (ArkRig *self, double seconds);
