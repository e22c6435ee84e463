/* Errors and warnings about input, as “FILE:LINE: what was found, and what was expected”.
 *
 * A @line of 0 is left out, and with no @name so is the whole place. Warnings are collected in a
 * GPtrArray that frees its strings, or in NULL where nobody wants them. */
#pragma once

#include "ark-error.h"

/* After this many, one more says that the rest are not shown. */
#define ARK_MAX_WARNINGS 50

/* The name of text that comes from no file, such as a paste. Its places read “Line 2: ”. */
#define ARK_NO_FILE ""

/* @text after its place, to be freed. */
char *ark_locate (const char *name, guint line, const char *text);

/* Sets ARK_ERROR_INVALID and returns FALSE. */
gboolean ark_refuse (GError **error, const char *name, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Puts the place before an error that is already set, and returns FALSE. */
gboolean ark_locate_error (GError **error, const char *name, guint line);

void ark_warn (GPtrArray *warnings, const char *name, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Whether a warning would be kept, for callers whose message is costly to build. */
gboolean ark_warnings_wanted (const GPtrArray *warnings);

/* Replaces control characters, which could drive a terminal, with spaces. Frees @text. */
char *ark_make_printable (char *text, gboolean keep_lines);

/* The start of any bytes as one short line that is safe to show. @length may be -1. */
char *ark_excerpt (const char *text, gssize length);
