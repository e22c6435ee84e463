/* How one window looks at its document: the camera, and what is laid over the globe. It also leads
 * to the window's other models, so it is all that a widget needs to be given.
 *
 * Properties: “following” (the camera goes with the aircraft), “ghost” (the direct flight shows).
 * It emits “changed” whenever its scene would look different. */
#pragma once

#include "ark-appearance.h"
#include "ark-player.h"
#include "ark-replay.h"

#define ARK_TYPE_STAGE (ark_stage_get_type ())
G_DECLARE_FINAL_TYPE (ArkStage, ark_stage, ARK, STAGE, GObject)

/* With an empty document. */
ArkStage *ark_stage_new (void);

ArkDocument *ark_stage_get_document (ArkStage *self);
ArkAnswer *ark_stage_get_answer (ArkStage *self);
ArkPlayer *ark_stage_get_player (ArkStage *self);
ArkReplay *ark_stage_get_replay (ArkStage *self);

/* Valid until any model next changes. */
ArkScene ark_stage_get_scene (ArkStage *self);

const ArkCamera *ark_stage_get_camera (ArkStage *self);

/* The position in the middle of the view, with no more digits than a person would type. */
ArkPosition ark_stage_get_middle (ArkStage *self);

void ark_stage_resize (ArkStage *self, double width, double height);

/* Moving the camera by hand. Turning it stops it following the aircraft. */
void ark_stage_place_camera (ArkStage *self, const ArkCamera *camera);
void ark_stage_coast (ArkStage *self, ArkPoint velocity);
void ark_stage_turn (ArkStage *self, double dx, double dy);

/* About @point, or about the middle where that is NULL. */
void ark_stage_zoom (ArkStage *self, const ArkPoint *point, double factor);

/* Shows the whole flight, or else all the airports. */
void ark_stage_fit (ArkStage *self);

/* The same once the solve that is running, if any, has ended. Following goes on. */
void ark_stage_fit_when_solved (ArkStage *self);

/* Shows these points, or one airport from close enough to tell it from its neighbours. */
void ark_stage_frame (ArkStage *self, const ArkVec *points, guint n_points);
void ark_stage_visit (ArkStage *self, guint airport);

/* Turns to @item, unless it is in plain view already and @always is FALSE. */
void ark_stage_reveal (ArkStage *self, ArkItem item, gboolean always);

/* Whether ark_stage_advance() should be called for each frame. */
gboolean ark_stage_is_animating (ArkStage *self);
void ark_stage_advance (ArkStage *self, double seconds);
