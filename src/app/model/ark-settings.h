/* The settings that all windows share. */
#pragma once

#include "ark-style.h"

#include <gio/gio.h>

/* Finds the schema beside the program, installed under any prefix or not at all. Not to be freed.
 */
GSettings *ark_settings_get (void);

gboolean ark_settings_is_dark (void);
const ArkStyle *ark_settings_get_style (void);
