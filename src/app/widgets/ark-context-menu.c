#include "ark-context-menu.h"

#include "ark-gtk-internals.h"
#include "ark-signal.h"

static const char *
choose_menu (const ArkSelection *selection)
{
  static const char *const menus[] = { "airport", "route", "cloud" };

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    if (ark_selection_count (selection, kind) > 0)
      return menus[kind];
  return "ground";
}

/* GTK would pass the focus on to whatever comes next, where the next key could change a name. */
static void
give_focus_back (GtkWidget *before, GtkWidget *popover)
{
  GtkRoot *root = gtk_widget_get_root (popover);
  GtkWidget *focus = root ? gtk_root_get_focus (root) : before;

  g_signal_handlers_disconnect_by_func (popover, give_focus_back, before);
  if (focus == NULL || gtk_widget_is_ancestor (focus, popover))
    gtk_widget_grab_focus (before);
}

/* A popover closes before its item is activated, so it is kept for the next time, not removed. */
static GtkPopoverMenu *
get_popover (GtkWidget *parent)
{
  GtkWidget *popover = gtk_widget_get_last_child (parent);

  if (!GTK_IS_POPOVER_MENU (popover))
    {
      popover =
          g_object_new (GTK_TYPE_POPOVER_MENU, "has-arrow", FALSE, "halign", GTK_ALIGN_START, NULL);
      gtk_widget_set_parent (popover, parent);
      ark_watch (parent, "unrealize", gtk_widget_unparent, popover);
    }
  return GTK_POPOVER_MENU (popover);
}

void
ark_context_menu_show (GtkWidget *parent, const ArkSelection *selection, double x, double y)
{
  g_autoptr (GtkBuilder) menus = gtk_builder_new_from_resource (ARK_UI "context-menus.ui");
  GtkPopoverMenu *popover = get_popover (parent);
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (parent));

  if (focus)
    ark_watch (popover, "closed", give_focus_back, focus);
  gtk_popover_menu_set_menu_model (
      popover, G_MENU_MODEL (gtk_builder_get_object (menus, choose_menu (selection))));
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  ark_popover_menu_name_items (GTK_WIDGET (popover));
  gtk_popover_popup (GTK_POPOVER (popover));
}
