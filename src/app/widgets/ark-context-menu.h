/* The menu for whatever is selected, on the globe or in a list. */
#pragma once

#include "ark-selection.h"

#include <gtk/gtk.h>

/* Opens it at a point of @parent, which must have a layout manager. */
void ark_context_menu_show (GtkWidget *parent, const ArkSelection *selection, double x, double y);
