/* A labelled entry for one value, which explains a wrong entry beside itself.
 *
 * Only text that the user has changed is ever applied, so visiting a field cannot alter its value.
 * It is applied on Enter and when the focus leaves; Escape takes it back.
 *
 * Signals:
 *   apply (const char *text, GError **error)   take the value, or set the error
 *   typed (const char *text)                   the user changed it; NULL once that has been dealt
 * with entered                                    Enter was pressed, and the text was not refused
 */
#pragma once

#include <gtk/gtk.h>

#define ARK_TYPE_FIELD (ark_field_get_type ())
G_DECLARE_FINAL_TYPE (ArkField, ark_field, ARK, FIELD, GtkWidget)

/* What the field shows whenever the user is not changing it. NULL is empty. */
void ark_field_set_value (ArkField *self, const char *text);

/* The same, freeing @text. */
void ark_field_take_value (ArkField *self, char *text);

/* A quiet line under the entry, until its text next changes. */
void ark_field_set_echo (ArkField *self, const char *text);

/* What stands under the entry while there is nothing else to say, cut to two lines and whole in a
 * tooltip. Frees @text, which may be NULL. */
void ark_field_take_note (ArkField *self, char *text);

/* Echoes what @func, which returns a string to free or NULL, makes of the text as it is typed. */
void ark_field_echo_with (ArkField *self, char *(*func) (const char *text));

/* Takes the focus, and starts the user's text with @text. */
void ark_field_type (ArkField *self, const char *text);

/* Drops what was typed in the fields within @widget, as when they turn to another item. */
void ark_fields_revert (GtkWidget *widget);

/* Applies what was typed in the fields within @widget. One that refuses it takes the focus. */
gboolean ark_fields_apply (GtkWidget *widget, GError **error);
