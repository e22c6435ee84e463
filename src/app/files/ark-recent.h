/* The files that were last opened or saved. */
#pragma once

#include <gio/gio.h>

void ark_recent_add (const char *path);

/* Keeps @menu filled with an item for each. */
void ark_recent_bind_menu (GMenu *menu);
