/* A widget that shows the scene of a workspace, and runs its clock while anything moves.
 *
 * It emits “decorate” (ArkScene *) before each frame, for whoever has something to add. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_GLOBE_VIEW (ark_globe_view_get_type ())
G_DECLARE_FINAL_TYPE (ArkGlobeView, ark_globe_view, ARK, GLOBE_VIEW, GtkWidget)

void ark_globe_view_set_workspace (ArkGlobeView *self, ArkWorkspace *workspace);

/* One line about the keys, shown during a presentation; or NULL. */
void ark_globe_view_set_hint (ArkGlobeView *self, const char *hint);

/* While it is blank it is black, takes no clicks, and what was moving waits. */
void ark_globe_view_set_blank (ArkGlobeView *self, gboolean blank);
gboolean ark_globe_view_is_blank (ArkGlobeView *self);

/* The route whose cost is shown at @point, or ARK_NONE. */
guint ark_globe_view_find_cost (ArkGlobeView *self, ArkPoint point);
