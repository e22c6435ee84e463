/* Draws the step chart of time against the size of the tank. */
#pragma once

#include "ark-style.h"
#include "ark-tank-chart.h"

#include <cairo.h>

/* Draws from 0, 0 with no background, and marks the tank of the chart's instance. A size of
 * 340 × 170 suits it. @highlighted is a step, or ARK_NONE for that tank's. */
void ark_tank_plot_draw (cairo_t *cr, const ArkTankChart *chart, guint highlighted,
                         const ArkStyle *style, double width, double height);

/* The step that is drawn at @x, or ARK_NONE where there is none. */
guint ark_tank_plot_step_at (const ArkTankChart *chart, double x, double width);
