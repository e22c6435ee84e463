/* The globe for those who cannot see it. Its accessible name is whatever last changed on it: the
 * selected item, the result, or a caption. A screen reader speaks that while it has the focus. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_GLOBE_VOICE (ark_globe_voice_get_type ())
G_DECLARE_FINAL_TYPE (ArkGlobeVoice, ark_globe_voice, ARK, GLOBE_VOICE, GObject)

/* Both must outlive it. */
ArkGlobeVoice *ark_globe_voice_new (GtkWidget *view, ArkWorkspace *workspace);

/* Moves the selection as in ark-walk.h. One of the two directions is 0. */
void ark_globe_voice_walk (ArkGlobeVoice *self, int along, int turn);
