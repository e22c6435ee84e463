/* Reading and filling the entries and labels of a form. */
#pragma once

#include <gtk/gtk.h>

/* gtk_widget_set_sensitive() for a widget that has entries: one that loses the focus that way is
 * never told, and goes on blinking. */
void ark_form_set_sensitive (gpointer widget, gboolean sensitive);

/* Read an entry of a form. A wrong one is marked, and its error begins with the name of the entry.
 */
gboolean ark_entry_read_whole (GtkEditable *entry, const char *name, guint min, guint max,
                               guint *value, GError **error);
gboolean ark_entry_read_real (GtkEditable *entry, const char *name, double min, double *value,
                              GError **error);
void ark_entry_set_number (GtkEditable *entry, double value);

/* The line under a form: @error if there is one, and else @text, which is freed and may be NULL. */
void ark_status_show (GtkLabel *status, char *text, const GError *error);

/* Shows @text in @label, or hides the label for NULL. */
void ark_label_show (GtkLabel *label, const char *text);

void ark_set_css_class (gpointer widget, const char *name, gboolean is_set);
