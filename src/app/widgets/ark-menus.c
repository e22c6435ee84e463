#include "ark-menus.h"

#include "ark-gtk-internals.h"

static void
build_popover (GtkMenuButton *button, gpointer menu)
{
  if (gtk_menu_button_get_popover (button))
    return;
  gtk_menu_button_set_menu_model (button, menu);
  gtk_popover_set_has_arrow (gtk_menu_button_get_popover (button), FALSE);
  g_signal_connect (gtk_menu_button_get_popover (button), "map",
                    G_CALLBACK (ark_popover_menu_name_items), NULL);
}

void
ark_menu_button_name_by_tooltip (GtkMenuButton *button)
{
  GtkAccessible *parts[] = { GTK_ACCESSIBLE (button), ark_menu_button_get_toggle (button) };

  /* GTK 4.8 would read out both the name and what the part is labelled by. */
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      gtk_accessible_reset_relation (parts[i], GTK_ACCESSIBLE_RELATION_LABELLED_BY);
      gtk_accessible_update_property (parts[i], GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      gtk_widget_get_tooltip_text (GTK_WIDGET (button)), -1);
    }
}

void
ark_menu_button_set_menu (GtkMenuButton *button, GMenuModel *menu)
{
  ark_menu_button_name_by_tooltip (button);
  gtk_menu_button_set_create_popup_func (button, build_popover, g_object_ref (menu),
                                         g_object_unref);
}
