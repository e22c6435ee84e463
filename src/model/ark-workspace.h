/* The models of one window, which is all that a widget needs to be given.
 * It emits “changed” whenever their scene would look different. */
#pragma once

#include "ark-presenter.h"

#define ARK_TYPE_WORKSPACE (ark_workspace_get_type ())
G_DECLARE_FINAL_TYPE (ArkWorkspace, ark_workspace, ARK, WORKSPACE, GObject)

/* They stay the same for as long as it lives. */
struct _ArkWorkspace
{
  GObject parent_instance;

  ArkDocument *document;
  ArkAnswer *answer;
  ArkPlayer *player;
  ArkReplay *replay;
  ArkViewport *viewport;
  ArkYourWay *your_way;
  ArkPresenter *presenter;

  /*< private >*/
  ArkGround contest_ground;
};

/* With an empty document. */
ArkWorkspace *ark_workspace_new (void);

/* The property “ground” has its name. On the Earth it is a setting. A contest instance starts plain
 * each time that it is opened. */
ArkGround ark_workspace_get_ground (ArkWorkspace *self);
