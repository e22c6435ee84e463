/* The settings that all windows share. */
#pragma once

#include <gio/gio.h>

/* Not to be freed. The schema is found beside the program, wherever that is installed. */
GSettings *ark_settings_get (void);
