/* Moves the camera through a whole presentation, and makes it follow the aircraft in the editor. */
#pragma once

#include "ark-camera.h"
#include "ark-timeline.h"

/* The aircraft stays within this share of the viewport's shorter side from its middle. Captions
 * keep outside. */
#define ARK_AIRCRAFT_AREA 0.27

#define ARK_CAMERA_PATH_EASE_SECONDS 0.9

typedef struct _ArkCameraPath ArkCameraPath;

/* Plans the shots of a presentation. @timeline must outlive the camera path. */
ArkCameraPath *ark_camera_path_new (const ArkTimeline *timeline);
void ark_camera_path_free (ArkCameraPath *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkCameraPath, ark_camera_path_free)

/* A pure and smooth function of the show @time, and of the size and the view of @viewport. The show
 * opens and closes on the whole flight, in another view if it takes that. */
ArkCamera ark_camera_path_at (const ArkCameraPath *self, double time, const ArkCamera *viewport);

/* For video that cannot afford a moving camera: keeps @camera as it is while it shows what happens
 * at @time, and otherwise cuts to a shot that does. */
void ark_camera_path_cut (const ArkCameraPath *self, double time, ArkView view, ArkCamera *camera);

/* Turns @camera towards @aircraft for @seconds, and keeps its zoom. */
void ark_camera_path_follow (ArkCamera *camera, ArkVec aircraft, double seconds);

/* The camera @seconds after it left @from to rejoin @to, which may be moving. It is @to from
 * ARK_CAMERA_PATH_EASE_SECONDS on. For a globe that was turned by hand, or a show that jumped. */
ArkCamera ark_camera_path_ease (const ArkCamera *from, const ArkCamera *to, double seconds);
