/* The side panel: tabs over pages, each of which is built when it is first shown. */
#pragma once

#include "ark-page.h"

#define ARK_TYPE_PANEL (ark_panel_get_type ())
G_DECLARE_FINAL_TYPE (ArkPanel, ark_panel, ARK, PANEL, GtkBox)

/* @workspace must outlive it. */
void ark_panel_set_workspace (ArkPanel *self, ArkWorkspace *workspace);

/* The property “open”, which the window shows and hides it by. */
gboolean ark_panel_is_open (ArkPanel *self);

/* Opens it at the page @name: "flight", "why", "airports", "routes" or "clouds". */
ArkPage *ark_panel_show (ArkPanel *self, const char *name);

/* Opens it at the list that it was on, or else at that of the airports. */
ArkPage *ark_panel_show_items (ArkPanel *self);

/* These two leave a closed panel closed. */

/* The flight, unless it is at its explanation already. */
void ark_panel_turn_to_answer (ArkPanel *self);

/* The page of what is selected, or NULL, with no change, where nothing is. */
ArkPage *ark_panel_turn_to_selection (ArkPanel *self);
