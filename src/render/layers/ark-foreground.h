/* The order of the layers that are drawn afresh for each frame, under the labels. */
#pragma once

#include "ark-airport-layer.h"

/* Too many are kept in the base instead, under the flight. */
gboolean ark_airports_are_in_foreground (const ArkAirportLayer *airports);

void ark_draw_foreground (const ArkCanvas *canvas, const ArkAirportLayer *airports,
                          const GArray *stops);
