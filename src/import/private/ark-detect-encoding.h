/* A second opinion on a legacy code page, from uchardet. It is here, and not with the decoder, so
 * that year2012 needs only GLib. */
#pragma once

#include <glib.h>

/* The code page's name, to be freed; NULL for UTF-8 and where uchardet cannot tell. */
char *ark_detect_encoding (GBytes *bytes);
