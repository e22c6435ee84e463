/* The most that Arkflight takes. Past one of these, the refusal is quick and names the limit. */
#pragma once

#include <glib.h>

#define ARK_MAX_AIRPORTS 100000
#define ARK_MAX_ROUTES 1000000
#define ARK_MAX_CLOUDS 1000
#define ARK_MAX_FUEL 1000000000
#define ARK_MAX_NAME_BYTES 1000
#define ARK_MAX_JSON_DEPTH 32
#define ARK_MAX_PICTURE_SIDE 16384
#define ARK_MAX_FILE_BYTES ((gsize) 128 << 20)
#define ARK_MAX_SEARCH_BYTES ((gsize) 1 << 30)

/* Radius and speed stay within these, so that every distance and time is a finite number. */
#define ARK_MIN_MAGNITUDE 1e-100
#define ARK_MAX_MAGNITUDE 1e100
