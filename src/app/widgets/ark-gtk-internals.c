#include "ark-gtk-internals.h"

void
ark_column_view_align_last_title (GtkColumnView *view, GtkAlign align)
{
  GtkWidget *title = gtk_widget_get_last_child (gtk_widget_get_first_child (GTK_WIDGET (view)));

  gtk_widget_set_halign (gtk_widget_get_first_child (title), align);
}

typedef struct
{
  guint row;
  gboolean laid_out;
} Scroll;

/* A list that scrolls before its rows have sizes ends up with all but one of them missing. */
static gboolean
scroll_once_laid_out (GtkWidget *list, GdkFrameClock *clock, gpointer data)
{
  Scroll *scroll = data;

  if (!scroll->laid_out)
    {
      scroll->laid_out = TRUE;
      return G_SOURCE_CONTINUE;
    }
  if (gtk_widget_get_height (list) > 0 &&
      scroll->row <
          g_list_model_get_n_items (G_LIST_MODEL (gtk_list_view_get_model (GTK_LIST_VIEW (list)))))
    gtk_widget_activate_action (list, "list.scroll-to-item", "u", scroll->row);
  return G_SOURCE_REMOVE;
}

void
ark_list_scroll_to (GtkColumnView *view, guint row)
{
  /* In GTK 4.8 only the list view inside a column view has the action. */
  GtkWidget *list = gtk_widget_get_last_child (GTK_WIDGET (view));

  gtk_widget_add_tick_callback (list, scroll_once_laid_out,
                                g_memdup2 (&(Scroll){ row }, sizeof (Scroll)), g_free);
}

gboolean
ark_list_select_at (GtkWidget *widget, double x, double y)
{
  GtkWidget *row = gtk_widget_pick (widget, x, y, GTK_PICK_DEFAULT);

  while (row && !GTK_IS_LIST_VIEW (gtk_widget_get_parent (row)))
    row = gtk_widget_get_parent (row);
  if (row == NULL)
    return FALSE;
  gtk_widget_grab_focus (row);
  if (!(gtk_widget_get_state_flags (row) & GTK_STATE_FLAG_SELECTED))
    gtk_widget_activate_action (row, "listitem.select", "(bb)", FALSE, FALSE);
  return TRUE;
}

GtkAccessible *
ark_menu_button_get_toggle (GtkMenuButton *button)
{
  return GTK_ACCESSIBLE (gtk_widget_get_first_child (GTK_WIDGET (button)));
}

GtkWidget *
ark_message_dialog_get_heading (GtkMessageDialog *dialog)
{
  return gtk_widget_get_first_child (gtk_message_dialog_get_message_area (dialog));
}

void
ark_display_set_renderer (GdkDisplay *display, const char *name)
{
  g_object_set_data_full (G_OBJECT (display), "gsk-renderer", g_strdup (name), g_free);
}

static void
name_menu_item (GtkWidget *item, GtkLabel *label)
{
  gtk_accessible_reset_relation (GTK_ACCESSIBLE (item), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property (GTK_ACCESSIBLE (item), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gtk_label_get_text (label), -1);
}

/* An item's first label is its text, and any other is its key. */
void
ark_popover_menu_name_items (GtkWidget *menu)
{
  GQueue unvisited = G_QUEUE_INIT;

  for (GtkWidget *widget = menu; widget; widget = g_queue_pop_head (&unvisited))
    for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
         child = gtk_widget_get_next_sibling (child))
      {
        if (GTK_IS_ACTIONABLE (widget) && GTK_IS_LABEL (child))
          {
            name_menu_item (widget, GTK_LABEL (child));
            break;
          }
        g_queue_push_tail (&unvisited, child);
      }
}
