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
