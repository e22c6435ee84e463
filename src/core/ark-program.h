/* What a program needs to know about where it runs. */
#pragma once

#include <glib.h>

/* A path below the prefix that the running program is installed in, wherever that has moved. */
char *ark_program_find (const char *below_prefix);

/* Adopts the user's locale and translations. Files never depend on them. */
void ark_program_set_up_locale (void);
