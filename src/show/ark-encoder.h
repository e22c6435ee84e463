/* A running ffmpeg that is fed raw frames. It never raises SIGPIPE, never stalls on what ffmpeg
 * prints, and can be cancelled while it waits. */
#pragma once

#include "ark-error.h"

typedef struct _ArkEncoder ArkEncoder;

/* Starts ffmpeg with @arguments, which end in NULL and read “pipe:0”. @progress must outlive it. */
ArkEncoder *ark_encoder_new (const char *const *arguments, const ArkProgress *progress,
                             GError **error);

/* Ends an ffmpeg that is still running, and waits until it has gone. */
void ark_encoder_free (ArkEncoder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkEncoder, ark_encoder_free)

/* Reports @fraction as the progress. */
gboolean ark_encoder_write (ArkEncoder *self, const guint8 *data, gsize size, double fraction,
                            GError **error);

/* Returns once ffmpeg has written all of its output. */
gboolean ark_encoder_finish (ArkEncoder *self, GError **error);
