/* The options that make ffmpeg write MP4 and WebM that browsers play, in the right colours. */
#pragma once

#include "ark-error.h"

#include <cairo.h>

extern const char ark_webm_options[];

/* Tries the H.264 encoders that ffmpeg may have on @frame, and returns the options for the first
 * that works, to be freed. Where none does, the error suggests WebM. */
char *ark_find_mp4_options (cairo_surface_t *frame, int frame_rate, const ArkProgress *progress,
                            GError **error);
