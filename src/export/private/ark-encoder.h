/* A running ffmpeg that is fed raw frames. It never raises SIGPIPE, never stalls on what ffmpeg
 * prints, and can be cancelled while it waits. */
#pragma once

#include "ark-error.h"

#include <cairo.h>

typedef struct _ArkEncoder ArkEncoder;

/* Starts an ffmpeg that writes to @path, which must be able to seek. @options are set apart by
 * single spaces. @frame, an ARGB32 image, and @progress must outlive the encoder. */
ArkEncoder *ark_encoder_new (cairo_surface_t *frame, int frame_rate, const char *options,
                             const char *path, const ArkProgress *progress, GError **error);

/* Ends an ffmpeg that is still running, and waits until it has gone. */
void ark_encoder_free (ArkEncoder *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkEncoder, ark_encoder_free)

/* Sends the frame as it is now, and reports @fraction as the progress. */
gboolean ark_encoder_write (ArkEncoder *self, double fraction, GError **error);

/* Returns once ffmpeg has written all of its output. */
gboolean ark_encoder_finish (ArkEncoder *self, GError **error);
