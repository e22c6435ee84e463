/* A panel over the globe that is just big enough for a heading and a quieter line beneath it. */
#pragma once

#include "ark-paint.h"

typedef struct
{
  const char *heading, *detail; /* Either may be NULL. */
  const char *widest;           /* Keeps the width steady while the heading changes, or NULL. */
  ArkColor color;               /* Of the heading. */
  double size;                  /* Of the heading, which all else is in proportion to. */
  ArkPoint anchor;              /* On the top edge. */
  double align;
  double room;
} ArkPlate;

/* Empty where there is no text. */
ArkRect ark_plate_bounds (const ArkPlate *self);
void ark_plate_draw (cairo_t *cr, const ArkPlate *self, const ArkStyle *style);

/* The bare panel. */
void ark_plate_draw_panel (cairo_t *cr, ArkRect bounds, double radius, const ArkStyle *style);
