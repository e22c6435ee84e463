/* A flight as lines that a flat map can draw straight: its arcs in short steps, cut at the date
 * line. */
#pragma once

#include "ark-flight.h"

/* A GArray of two or more ArkPosition for each line; none for a flight with no legs. Fails where
 * there would be too many for a file. */
GPtrArray *ark_track_new (const ArkFlight *flight, GError **error);
