/* The kinds of gesture, for ark-gesture.c to choose among, and what they share. */
#pragma once

#include "ark-gesture.h"

extern const ArkGestureKind ark_turn_gesture;
extern const ArkGestureKind ark_select_gesture;
extern const ArkGestureKind ark_way_gesture;
extern const ArkGestureKind ark_marquee_gesture;
extern const ArkGestureKind ark_move_gesture;
extern const ArkGestureKind ark_resize_cloud_gesture;
extern const ArkGestureKind ark_add_airport_gesture;
extern const ArkGestureKind ark_add_route_gesture;
extern const ArkGestureKind ark_begin_chain_gesture;
extern const ArkGestureKind ark_add_cloud_gesture;

/* Steps that several kinds have. */
void ark_gesture_turn (ArkGesture *self);
gboolean ark_gesture_coast (ArkGesture *self, GError **error);
gboolean ark_gesture_select (ArkGesture *self, GError **error);

/* The ground under the pointer on the gesture's side, or the nearest point of the world's edge. */
ArkVec ark_gesture_get_ground (const ArkGesture *self);
ArkVec ark_gesture_get_pressed_ground (const ArkGesture *self);

/* A pointer is not precise to sixteen digits, and a file should not say so: these keep as many
 * digits as the zoom can tell apart. */
ArkPosition ark_gesture_round_position (const ArkGesture *self, ArkVec at);
double ark_gesture_round_length (const ArkGesture *self, double angle);
