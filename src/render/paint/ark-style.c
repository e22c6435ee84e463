#include "ark-style.h"

#define RGBA(hex, alpha)                                                                           \
  {                                                                                                \
    ((hex) >> 16) / 255.0, ((hex) >> 8 & 0xff) / 255.0, (0xff & (hex)) / 255.0, (alpha)            \
  }
#define RGB(hex) RGBA (hex, 1)

static const ArkStyle dark_style = {
  .background = RGB (0x07111f),
  .text = RGB (0xf2f6fc),
  .dim_text = RGB (0xb4c3d8),
  .panel = RGBA (0x0c1727, 0.9),
  .outline = RGB (0x33445e),
  .flight = RGB (0xffc247),
  .on_flight = RGB (0x241a02),
  .flight_text = RGB (0xffc247),
  .fuel = RGB (0x4fe3b0),
  .danger = RGB (0xff7b72),
  .selection = RGB (0x62b0ff),

  .ocean = RGB (0x143c6b),
  .land = RGB (0x35606a),
  .coast = RGB (0x9fd4dc),
  .deep_sea = RGB (0x08203f),
  .shallow_sea = RGB (0x1b5486),
  .terrain_lift = RGB (0x11130b),
  .terrain_gain = 0.62,
  .shadow = RGBA (0x030a1a, 0.78),
  .atmosphere = RGBA (0x4a9dff, 0.55),
  .route = RGB (0xbcd8f7),
  .airport = RGB (0xeef4fc),
  .ash = RGB (0xc2b2a6),
  .halo = RGB (0x0a1628),
};

static const ArkStyle light_style = {
  .background = RGB (0xf3f6fa),
  .text = RGB (0x14202f),
  .dim_text = RGB (0x42546b),
  .panel = RGBA (0xffffff, 0.93),
  .outline = RGB (0xc5d0de),
  .flight = RGB (0xf59300),
  .on_flight = RGB (0x241400),
  .flight_text = RGB (0xa35200),
  .fuel = RGB (0x058a62),
  .danger = RGB (0xcf2e2e),
  .selection = RGB (0x1c71d8),

  .ocean = RGB (0xb0d8f7),
  .land = RGB (0xfff9e3),
  .coast = RGB (0x3d6f9e),
  .deep_sea = RGB (0x9cc8ee),
  .shallow_sea = RGB (0xcde9fb),
  .terrain_lift = RGB (0x969a86),
  .terrain_gain = 0.5,
  .shadow = RGBA (0x3a6db5, 0.36),
  .atmosphere = RGBA (0x8cc4ff, 0.6),
  .route = RGB (0x28486f),
  .airport = RGB (0x24364e),
  .ash = RGB (0x5f534d),
  .halo = RGB (0xffffff),
};

const ArkStyle *
ark_style_get (gboolean dark)
{
  return dark ? &dark_style : &light_style;
}

static gpointer
raise_contrast (gpointer usual)
{
  gboolean dark = usual == &dark_style;
  ArkStyle *style = g_memdup2 (usual, sizeof *style);
  ArkColor black = RGB (0x000000), white = RGB (0xffffff);

  style->background = style->panel = style->halo = dark ? black : white;
  style->text = style->dim_text = style->route = style->airport = dark ? white : black;
  style->coast = style->text;
  style->outline = (ArkColor) RGB (0x808080);
  style->on_flight = dark ? black : white;
  style->ocean = dark ? (ArkColor) RGB (0x04162c) : (ArkColor) RGB (0xcfe8fc);
  style->land = dark ? (ArkColor) RGB (0x22343a) : white;
  style->deep_sea = style->shallow_sea = style->ocean;
  style->terrain_lift = dark ? (ArkColor) RGB (0x0c1210) : (ArkColor) RGB (0xc8cac4);
  style->terrain_gain /= 2;
  if (!dark)
    {
      style->flight = style->flight_text = (ArkColor) RGB (0x9a4300);
      style->fuel = (ArkColor) RGB (0x005f42);
      style->shadow.alpha /= 2;
    }
  style->high_contrast = TRUE;
  return style;
}

const ArkStyle *
ark_style_get_high_contrast (gboolean dark)
{
  static GOnce made[] = { G_ONCE_INIT, G_ONCE_INIT };

  return g_once (&made[dark != FALSE], raise_contrast, (gpointer) ark_style_get (dark));
}
