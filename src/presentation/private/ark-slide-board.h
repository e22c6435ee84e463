/* The board that stands beside the globe on some pages, in the units of the captions. */
#pragma once

#include "ark-caption-layout.h"
#include "ark-slide.h"

/* Empty on a page that has none. */
ArkRect ark_slide_place_board (const ArkSlide *self, const ArkCaptionLayout *layout);

void ark_slide_draw_board (const ArkSlide *self, cairo_t *cr, const ArkCaptionLayout *layout,
                           const ArkStyle *style);
