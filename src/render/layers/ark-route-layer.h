/* The quiet network of all the routes. A big one is summed into masks, a share at a time, and
 * painted with an exposure that suits its density. */
#pragma once

#include "ark-canvas.h"
#include "ark-closures.h"

/* With more routes than this in sight, their costs are not shown. */
#define ARK_MAX_COSTED_ROUTES 40

/* Budgets are counted, not timed, so that pictures repeat. The unit is one pixel of one line. */
#define ARK_UNLIMITED_BUDGET G_MAXSIZE

/* It starts out zeroed. */
typedef struct
{
  guint n_seen; /* Routes found in sight so far, and the first of them. */
  guint seen[ARK_MAX_COSTED_ROUTES];
  gboolean over_tank; /* Whether any route at all costs more than the tank. */

  /*< private >*/
  ArkInstance *instance;
  ArkCamera camera;
  double scale, magnification, tolerance;
  ArkClosures *closures;
  ArkMask open, closed;
  guint n_closed; /* Of those seen, unless it is small. */
  guint sweep, next;
} ArkRouteLayer;

void ark_route_layer_clear (ArkRouteLayer *self);

/* Takes in more routes, after starting again if the picture has changed. Returns whether all are
 * in. Those that are in are always a fair sample. */
gboolean ark_route_layer_advance (ArkRouteLayer *self, const ArkCanvas *canvas, gsize budget);

void ark_route_layer_draw (ArkRouteLayer *self, const ArkCanvas *canvas);
