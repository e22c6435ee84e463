/* The one decoding layer: whatever bytes a file holds, to UTF-8 with \n line ends and no NUL. */
#pragma once

#include "ark-characters.h"
#include "ark-message.h"

/* Takes UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and legacy code pages, with a
 * warning that names the guess. What is not text is refused, and its kind is named.
 *
 * Text that needs no change is returned as @bytes itself, so no NUL follows the result. */
GBytes *ark_text_decode (GBytes *bytes, const char *name, GPtrArray *warnings, GError **error);

typedef struct
{
  const char *given;  /* The user's encoding, which is used as it is; or NULL. */
  const char *likely; /* A code page to prefer unless another reads better; or NULL. */
  gboolean *guessed;  /* Set where a code page had to be guessed; or NULL. */
} ArkEncodingChoice;

GBytes *ark_text_decode_as (GBytes *bytes, const char *name, ArkEncodingChoice choice,
                            GPtrArray *warnings, GError **error);

/* Whether this system can read @encoding. */
gboolean ark_encoding_check (const char *encoding, GError **error);

/* The line, counted from 1, of the byte at @offset. */
guint ark_line_at (const char *text, gsize offset);

/* A copy of @text, made valid, with no blanks at either end. */
char *ark_text_trim (const char *text);
