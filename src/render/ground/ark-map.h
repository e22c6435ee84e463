/* Coasts, lakes, borders and countries from Natural Earth, and the graticule. */
#pragma once

#include "ark-outline.h"

typedef struct _ArkMap ArkMap;

/* The map that suits a disc whose radius is @pixels of the device. Each level of detail is loaded
 * when first asked for, on any thread, and kept. Unless it is to @wait, the finest is loaded on a
 * thread of its own, and is @pending while the next stands in. */
const ArkMap *ark_map_get (double pixels, gboolean wait, gboolean *pending);

void ark_map_add_coasts (const ArkMap *self, ArkLines *lines, ArkOutlineUse use);
void ark_map_add_borders (const ArkMap *self, ArkLines *lines);

typedef struct
{
  const char *name; /* In capitals. */
  ArkVec at;
  double room; /* The angle from there to its border. */
} ArkCountry;

/* The roomiest first, and then one with no name. */
const ArkCountry *ark_map_get_countries (void);

/* Meridians and parallels at a round number of degrees, at least @spacing pixels apart. */
void ark_lines_add_graticule (ArkLines *lines, double spacing);
