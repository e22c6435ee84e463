/* The side panel: tabs over pages, each of which is built when it is first shown. */
#pragma once

#include "ark-page.h"

#define ARK_TYPE_PANEL (ark_panel_get_type ())
G_DECLARE_FINAL_TYPE (ArkPanel, ark_panel, ARK, PANEL, GtkBox)

/* @workspace must outlive it. */
void ark_panel_set_workspace (ArkPanel *self, ArkWorkspace *workspace);

/* @name is "flight", "why", "airports", "routes" or "clouds". */
ArkPage *ark_panel_show (ArkPanel *self, const char *name);

/* The flight, unless its explanation is already on show. */
void ark_panel_show_answer (ArkPanel *self);

/* The list that is on show, or else that of the airports. */
ArkPage *ark_panel_show_items (ArkPanel *self);

/* The page of what is selected, or NULL, with no change, where nothing is. */
ArkPage *ark_panel_show_selection (ArkPanel *self);
