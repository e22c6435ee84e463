/* The cards that float over the globe: passing remarks, offers that wait, and running jobs. */
#pragma once

#include "ark-job.h"

#include <gtk/gtk.h>

#define ARK_TYPE_NOTICES (ark_notices_get_type ())
G_DECLARE_FINAL_TYPE (ArkNotices, ark_notices, ARK, NOTICES, GtkBox)

/* A remark that replaces the one before it, and goes after some seconds. */
void ark_notices_say (ArkNotices *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The same for the message of an error. */
void ark_notices_show_error (ArkNotices *self, const char *message);

/* A card that stays until it is closed, withdrawn, or replaced by another with its @id. */
GtkWidget *ark_notices_offer (ArkNotices *self, const char *id, const char *text);
void ark_notices_withdraw (ArkNotices *self, const char *id);

/* Adds a button, which activates @action with @target (floating, or NULL) and removes @card. */
void ark_notices_add_button (GtkWidget *card, const char *label, const char *action,
                             GVariant *target);

/* Keeps all of them out of sight while @held. A remark that is made then may be an error, so it
 * neither times out nor replaces another. */
void ark_notices_hold (ArkNotices *self, gboolean held);

/* Progress and Cancel for @job, which may be NULL, if it turns out to take a while. */
void ark_notices_follow (ArkNotices *self, const char *title, ArkJob *job);
