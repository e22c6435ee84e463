/* What the files of the viewport share. */
#pragma once

#include "ark-camera-motion.h"
#include "ark-viewport.h"

/* How long the camera goes on after the aircraft once the show has jumped or stopped. */
#define ARK_TRAILING_SECONDS 1.5

struct _ArkViewport
{
  GObject parent_instance;

  ArkDocument *document;
  ArkAnswer *answer;
  ArkPlayer *player;

  ArkCameraMotion motion;
  ArkCamera editor_camera;   /* To go back to after a presentation. */
  gboolean view_was_changed; /* During it. */
  ArkView chosen_view, notified_view;
  gboolean following;
  gboolean is_fitted;   /* It has not been moved since. */
  gboolean fit_pending; /* New content has not been framed with its flight yet. */

  gboolean holds_shot;
  ArkCamera shot;

  ArkCamera left_behind; /* Where the camera was when it set off to rejoin the aircraft. */
  double rejoining;      /* The seconds since then. */
};

/* Glides to @camera, and stops following the aircraft. */
void ark_viewport_travel (ArkViewport *self, ArkCamera camera);

gboolean ark_viewport_is_chasing (ArkViewport *self);

/* Without motion the camera cuts, and only when the aircraft would otherwise be lost. */
void ark_viewport_chase (ArkViewport *self, double seconds);

gboolean ark_is_in_plain_view (const ArkCamera *camera, ArkVec at);
