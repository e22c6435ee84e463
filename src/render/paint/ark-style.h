/* The colours of the globe and of everything drawn around it, in a dark and a light style. */
#pragma once

#include <glib.h>

typedef struct
{
  double red, green, blue, alpha;
} ArkColor;

typedef struct
{
  ArkColor background;
  ArkColor text, dim_text;
  ArkColor panel;             /* Behind captions and chips; slightly translucent. */
  ArkColor outline;           /* Hairlines, and the empty part of gauges. */
  ArkColor flight, on_flight; /* Amber, and text upon it. */
  ArkColor flight_text;       /* Amber that can be read on the panel. */
  ArkColor fuel, danger, selection;

  ArkColor ocean, land, coast;
  ArkColor deep_sea, shallow_sea;
  ArkColor terrain_lift; /* Terrain is this, and the gain times the colour of the land. */
  double terrain_gain;
  ArkColor shadow, atmosphere;
  ArkColor route, airport, ash;
  ArkColor halo;          /* Sets text and markers off from what is under them. */
  gboolean high_contrast; /* Quiet lines are drawn more strongly. */
} ArkStyle;

const ArkStyle *ark_style_get (gboolean dark);
const ArkStyle *ark_style_get_high_contrast (gboolean dark);

static inline ArkColor
ark_color_fade (ArkColor color, double opacity)
{
  color.alpha *= opacity;
  return color;
}
