/* Positions as people type and paste them: decimal degrees with a point or a comma, degrees with
 * minutes and seconds, hemisphere letters on either side, packed digits, and geo: URIs. */
#pragma once

#include "ark-sphere.h"

typedef enum
{
  ARK_AXIS_LATITUDE,
  ARK_AXIS_LONGITUDE,
} ArkAxis;

/* Latitude comes first unless letters or labels say otherwise. Longitudes from 180 to 360 are
 * wrapped. Errors are fit to show beside a field, and the result is set only on success. */
gboolean ark_position_parse (const char *text, ArkPosition *position, GError **error);

/* One latitude or longitude alone, such as a table's cell. */
gboolean ark_coordinate_parse (const char *text, ArkAxis axis, double *degrees, GError **error);

/* Whether the numbers are so far beyond any degrees that they must be lengths on a map. */
static inline gboolean
ark_is_projected (ArkPosition position)
{
  return fabs (position.lat) > 1000 || fabs (position.lon) > 1000;
}
