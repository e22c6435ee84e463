/* Where the captions of a presentation go, in units that scale with the viewport. */
#pragma once

#include "ark-scene.h"

#include <cairo.h>

#define ARK_CAPTION_MARGIN 14
#define ARK_CARD_PADDING 24
#define ARK_STRIP_HEIGHT 32 /* At the foot of the card, for the chapters. */

typedef struct
{
  double unit;          /* In pixels. */
  double width, height; /* Of the viewport. */
  ArkRect card;
} ArkCaptionLayout;

ArkCaptionLayout ark_caption_layout_new (const ArkCamera *viewport);
ArkRect ark_caption_layout_to_pixels (const ArkCaptionLayout *self, ArkRect rect);

/* The part of @viewport above the card, for ark_camera_widen(). */
ArkCamera ark_caption_layout_get_stage (const ArkCaptionLayout *self, const ArkCamera *viewport);

/* Scales @scene for a projector, and keeps its labels off the card alone. */
void ark_caption_layout_set_up_scene (const ArkCaptionLayout *self, ArkScene *scene);

/* Draws the card with @sentence, above the strip and above the gauges if it @has_gauges. */
void ark_caption_layout_put_card (const ArkCaptionLayout *self, cairo_t *cr, const char *sentence,
                                  gboolean has_gauges, const ArkStyle *style);

/* Returns where the title is, and draws it unless @cr is NULL. */
ArkRect ark_caption_layout_put_title (const ArkCaptionLayout *self, cairo_t *cr,
                                      const ArkScene *scene);
