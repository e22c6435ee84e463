/* Text that is not Unicode: which legacy code page it is most likely in. */
#pragma once

#include <glib.h>

/* @text as UTF-8, with U+FFFD for what cannot be read. @guess is set to the code page's name.
 * @likely is another detector's opinion, or NULL. */
GString *ark_code_page_decode (const char *text, gsize size, const char *likely,
                               const char **guess);
