/* Tells what decoded text holds from its first lines. */
#pragma once

#include <glib.h>

/* Where JSON begins, after any title or Markdown fence, or NULL where this is not JSON. */
const char *ark_sniff_json (GBytes *text);

/* Fails where @text is plainly something other than contest text, and says what to do with it. */
gboolean ark_sniff_check_foreign (GBytes *text, const char *name, GError **error);
