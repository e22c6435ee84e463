/* The airports in sight: their markers, which shrink as they crowd, and which deserve a label. */
#pragma once

#include "ark-canvas.h"

typedef struct
{
  ArkPoint point;
  guint airport;
  guint8 refuel, named;
  guint8 unreached; /* In an instance whose destination cannot be reached. */
  guint8 isolated;  /* No other is near it in the picture. */
} ArkSpot;

/* It starts out zeroed. */
typedef struct
{
  ArkSpot *spots;
  guint n_spots;
  double bare_size, fuel_size;
  GArray *notable; /* ArkSpot, the most notable first. */

  /*< private >*/
  ArkInstance *instance;
  guint8 *degrees;
} ArkAirportLayer;

void ark_airport_layer_clear (ArkAirportLayer *self);

/* To be called when the instance, the camera or the scale has changed. */
void ark_airport_layer_update (ArkAirportLayer *self, const ArkCanvas *canvas);

ArkMarker ark_airport_layer_marker (const ArkAirportLayer *self, gboolean refuel);

/* Big enough, even in a crowd, to tell which airport a label names. */
ArkMarker ark_airport_layer_notable_marker (const ArkAirportLayer *self, gboolean refuel);

/* Whether the number in the marker of @spot may be hidden by another marker of @self. */
gboolean ark_airport_layer_covers (const ArkAirportLayer *self, const ArkSpot *spot, double scale);

/* The shading of what can be reached. */
void ark_airport_layer_shade (const ArkAirportLayer *self, const ArkCanvas *canvas);
void ark_airport_layer_draw (const ArkAirportLayer *self, const ArkCanvas *canvas);
