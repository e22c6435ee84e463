/* A field that opens where a cost is shown, on the globe or in a list, to change it there. */
#pragma once

#include "ark-document.h"

#include <gtk/gtk.h>

/* Opens it for the one selected route at a point of @parent, which must have a layout manager and
 * always be given the same @document. */
void ark_cost_editor_show (GtkWidget *parent, ArkDocument *document, double x, double y);
