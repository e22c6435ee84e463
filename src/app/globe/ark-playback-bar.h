/* The bar under the globe: play and pause, what is happening, and the fuel curve to scrub. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_PLAYBACK_BAR (ark_playback_bar_get_type ())
G_DECLARE_FINAL_TYPE (ArkPlaybackBar, ark_playback_bar, ARK, PLAYBACK_BAR, GtkBox)

void ark_playback_bar_set_workspace (ArkPlaybackBar *self, ArkWorkspace *workspace);
