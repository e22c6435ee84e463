/* KMZ, which is KML in a zip archive. It is read here so that year2012 needs only GLib. */
#pragma once

#include "ark-error.h"

/* The main KML file, within the limit on any file's size. @warnings and @progress may be NULL. */
GBytes *ark_kmz_unpack (GBytes *bytes, const char *name, GPtrArray *warnings,
                        const ArkProgress *progress, GError **error);
