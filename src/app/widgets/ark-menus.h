/* Menus that cost nothing until they are opened. */
#pragma once

#include <gtk/gtk.h>

/* gtk_menu_button_set_menu_model() would build a widget for every item before the first frame. */
void ark_menu_button_set_menu (GtkMenuButton *button, GMenuModel *menu);

/* That does this too. It is needed again after a change of the label or the icon. */
void ark_menu_button_name_by_tooltip (GtkMenuButton *button);
