/* Menus that cost nothing until they are opened. */
#pragma once

#include <gtk/gtk.h>

/* gtk_menu_button_set_menu_model() would build a widget for every item before the first frame. */
void ark_menu_button_set_menu (GtkMenuButton *button, GMenuModel *menu);
