/* The Earth's colour and relief in memory, each as a pyramid of ever smaller pictures.
 * See tools/derive-terrain.py for what they hold. */
#pragma once

#include <glib.h>

#define ARK_COLOR_LEVELS 4
#define ARK_RELIEF_LEVELS 6

/* The world in equal steps from the date line and the North Pole. A border of one texel repeats its
 * neighbours on the sphere, so that sampling needs no special cases. */
typedef struct
{
  guint8 *texels; /* From the border's corner. */
  int width, height;
} ArkTexture;

/* Each level is half as wide as the one before. */
typedef struct
{
  ArkTexture color[ARK_COLOR_LEVELS];   /* Words of the sea's shallowness, red, green and blue. */
  ArkTexture relief[ARK_RELIEF_LEVELS]; /* Bytes. */
  int finest_relief;                    /* The levels before it are not in memory. */
} ArkTerrain;

/* The texels in one radian of the finest relief. */
#define ARK_TERRAIN_RESOLUTION (10800 / (2 * G_PI))

/* Terrain with the detail for a sphere whose radius is @pixels. It is decoded on another thread
 * when first asked for, and kept. Unless @wait, this returns the best that there is so far, which
 * may be NULL, and sets @pending to whether better is on its way. */
const ArkTerrain *ark_terrain_get (double pixels, gboolean wait, gboolean *pending);
