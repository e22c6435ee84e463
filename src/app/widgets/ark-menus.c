#include "ark-menus.h"

#include "ark-gtk-internals.h"

static void
build_popover (GtkMenuButton *button, gpointer menu)
{
  if (gtk_menu_button_get_popover (button))
    return;
  gtk_menu_button_set_menu_model (button, menu);
  gtk_popover_set_has_arrow (gtk_menu_button_get_popover (button), FALSE);
}

void
ark_menu_button_set_menu (GtkMenuButton *button, GMenuModel *menu)
{
  gtk_accessible_update_property (ark_menu_button_get_toggle (button),
                                  GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gtk_widget_get_tooltip_text (GTK_WIDGET (button)), -1);
  gtk_menu_button_set_create_popup_func (button, build_popover, g_object_ref (menu),
                                         g_object_unref);
}
