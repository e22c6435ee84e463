/* A panel over the globe that is just big enough for a heading and a smaller line beneath it. */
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
} ArkCaptionBox;

/* Empty where there is no text. */
ArkRect ark_caption_box_bounds (const ArkCaptionBox *self);
void ark_caption_box_draw (cairo_t *cr, const ArkCaptionBox *self, const ArkStyle *style);

/* The background alone. */
void ark_caption_box_draw_panel (cairo_t *cr, ArkRect bounds, double radius, const ArkStyle *style);
