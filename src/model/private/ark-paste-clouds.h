/* The table of clouds in a copy. Importing knows only airports and routes. */
#pragma once

#include "ark-table.h"

/* A row with the name or the position of one of the clouds of @next updates it, and any other adds
 * one. @next has not been handed on. */
gboolean ark_paste_clouds (ArkInstance *next, const ArkTable *rows, GError **error);
