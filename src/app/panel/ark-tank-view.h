/* The chart of time against tank size. Choosing a step, by click or key, shows its flight. */
#pragma once

#include "ark-workspace.h"

#include <gtk/gtk.h>

#define ARK_TYPE_TANK_VIEW (ark_tank_view_get_type ())
G_DECLARE_FINAL_TYPE (ArkTankView, ark_tank_view, ARK, TANK_VIEW, GtkBox)

/* @workspace must outlive it. */
void ark_tank_view_set_workspace (ArkTankView *self, ArkWorkspace *workspace);
