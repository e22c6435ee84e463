/* All that leans on how GTK builds its own widgets, for which 4.8 has no API. Check this file first
 * when a new GTK misbehaves. */
#pragma once

#include <gtk/gtk.h>

void ark_column_view_align_last_title (GtkColumnView *view, GtkAlign align);
void ark_list_scroll_to (GtkColumnView *view, guint row);

/* Focuses and selects the row of a list at a point of @widget. FALSE where there is none. */
gboolean ark_list_select_at (GtkWidget *widget, double x, double y);

/* The part that takes the focus, and so is read out. */
GtkAccessible *ark_menu_button_get_toggle (GtkMenuButton *button);

GtkWidget *ark_message_dialog_get_heading (GtkMessageDialog *dialog);

/* As GSK_RENDERER does, which cannot safely be set once there are threads. */
void ark_display_set_renderer (GdkDisplay *display, const char *name);

/* Call when its items are there. GTK 4.18 leaves them nameless for screen readers. */
void ark_popover_menu_name_items (GtkWidget *menu);
