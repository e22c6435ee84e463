/* The fuel in the tank over the length of a flight: a chart that is also the scrubber. */
#pragma once

#include "ark-flight.h"
#include "ark-style.h"

#include <cairo.h>

/* Draws from 0, 0 with no background, and the playhead at @fraction of the distance. A height of
 * 80 suits it. A flight with no legs, or NULL, leaves a bare baseline. */
void ark_fuel_curve_draw (cairo_t *cr, const ArkFlight *flight, double fraction,
                          const ArkStyle *style, double width, double height);

/* The fraction of the distance, from 0 to 1, that is drawn at @x. */
double ark_fuel_curve_fraction_at (double x, double width);
