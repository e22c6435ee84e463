/* Tells what decoded text holds from its first lines. */
#pragma once

#include <glib.h>

/* Where JSON begins, after any title or Markdown fence, or NULL where this is not JSON. */
const char *ark_sniff_json (GBytes *text);

/* Fails where @text is plainly something other than contest text, and says what to do with it. */
gboolean ark_sniff_check_foreign (GBytes *text, const char *name, GError **error);

/* Fails with ARK_ERROR_TABLE where @bytes, which are not yet decoded, are KMZ. */
gboolean ark_sniff_check_archive (GBytes *bytes, const char *name, GError **error);

/* The first bracket of text that is JSON or XML from its start, or NULL. */
const char *ark_sniff_records (GBytes *text);

/* Replaces @error with ARK_ERROR_TABLE where the JSON in @text is a map, or lists airports or
 * routes. */
void ark_sniff_offer_import (GBytes *text, const char *name, GError **error);
