/* One message with its buttons. The first line of its text shows, and Details has the rest. */
#pragma once

#include <gtk/gtk.h>

#define ARK_TYPE_NOTICE (ark_notice_get_type ())
G_DECLARE_FINAL_TYPE (ArkNotice, ark_notice, ARK, NOTICE, GtkGrid)

/* It emits “dismissed” when it is answered or closed. A @banner may wrap its line. */
ArkNotice *ark_notice_new (const char *text, gboolean banner);

/* Adds a button, which activates @action with @target (floating, or NULL). */
void ark_notice_add_button (ArkNotice *self, const char *label, const char *action,
                            GVariant *target);
