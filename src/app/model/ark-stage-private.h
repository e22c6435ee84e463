/* What the two files that make up the stage share. */
#pragma once

#include "ark-rig.h"
#include "ark-stage.h"

struct _ArkStage
{
  GObject parent_instance;

  ArkDocument *document;
  ArkAnswer *answer;
  ArkPlayer *player;
  ArkReplay *replay;

  ArkRig rig;
  ArkCamera editor_camera; /* To go back to after a presentation. */
  gboolean following, ghost;
  gboolean fit_pending; /* New content has not been framed with its flight yet. */

  ArkCamera left_behind; /* Where the camera was when it set off to rejoin the aircraft. */
  double rejoining;      /* The seconds since then. */
};

void ark_stage_emit_changed (ArkStage *self);
void ark_stage_init_camera (ArkStage *self);

/* Whether the camera is going after the aircraft. */
gboolean ark_stage_is_chasing (ArkStage *self);
