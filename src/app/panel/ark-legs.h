/* The legs of the flight on show, with the one being flown selected. Choosing one goes to it,
 * and activating one edits its route. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_LEGS (ark_legs_get_type ())
G_DECLARE_FINAL_TYPE (ArkLegs, ark_legs, ARK, LEGS, GtkBox)

void ark_legs_set_workspace (ArkLegs *self, ArkWorkspace *workspace);
