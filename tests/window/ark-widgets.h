/* Finding widgets as a user does: by what they show. Only what is on screen is found. */
#pragma once

#include <gtk/gtk.h>

/* The visible window that was opened last, or NULL. */
GtkWindow *top_window (void);

/* The first widget of @type, in the topmost window that has one, whose text or tooltip is @text.
 * NULL stands for any text, and a star in @text for any run of characters. */
gpointer find_widget (GType type, const char *text);

#define shows(text) (find_widget (GTK_TYPE_WIDGET, (text)) != NULL)

/* The text or else the tooltip of @widget, or NULL. */
const char *text_of (GtkWidget *widget);

/* The entry that the label @label stands for. */
GtkEditable *find_entry (const char *label);

/* Calls @func for each widget on screen within @widget, until one returns TRUE; returns that one.
 */
GtkWidget *walk_widgets (GtkWidget *widget, gboolean (*func) (GtkWidget *, gpointer),
                         gpointer data);
