/* What the window has to say. One line at a time floats at the bottom edge of the globe: a passing
 * remark, or else a running job, or else the latest offer. Questions wait in a banner. */
#pragma once

#include "ark-job.h"
#include "ark-notice.h"

#define ARK_TYPE_NOTICES (ark_notices_get_type ())
G_DECLARE_FINAL_TYPE (ArkNotices, ark_notices, ARK, NOTICES, GtkWidget)

/* Where questions go. It must live as long as @self. */
void ark_notices_set_banner (ArkNotices *self, GtkStack *banner);

/* A remark that replaces the one before it, and goes after some seconds. */
void ark_notices_say (ArkNotices *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The same for the message of an error. */
void ark_notices_show_error (ArkNotices *self, const char *message);

/* Both stay until they are closed, withdrawn, or replaced by another with their @id. An offer is
 * about the document, and a question is not cleared with it. */
ArkNotice *ark_notices_offer (ArkNotices *self, const char *id, const char *text);
ArkNotice *ark_notices_ask (ArkNotices *self, const char *id, const char *text);
void ark_notices_withdraw (ArkNotices *self, const char *id);

/* The same as a question, but it waits behind the others. */
ArkNotice *ark_notices_ask_last (ArkNotices *self, const char *id, const char *text);

/* Withdraws the remark and the offers. */
void ark_notices_clear (ArkNotices *self);

/* Keeps all of them out of sight while @held. A remark that is made then may be an error, so it
 * neither times out nor replaces another. */
void ark_notices_hold (ArkNotices *self, gboolean held);

/* Progress and Cancel for @job, which may be NULL, if it turns out to take a while. */
void ark_notices_follow (ArkNotices *self, const char *title, ArkJob *job);
