#include "ark-caption-layout.h"

#include "ark-caption-box.h"
#include "ark-narration.h"
#include "ark-text-line.h"

#include <string.h>

/* Units are pixels in a viewport of this size, and one that is wider has more of them across. */
#define DESIGN_WIDTH 960.0
#define DESIGN_HEIGHT 720.0

#define CARD_WIDTH 1252
#define CARD_HEIGHT 116
#define GAUGES_HEIGHT 36

ArkCaptionLayout
ark_caption_layout_new (const ArkCamera *viewport)
{
  double width = fmax (viewport->width, 1), height = fmax (viewport->height, 1);
  ArkCaptionLayout self = { fmin (width / DESIGN_WIDTH, height / DESIGN_HEIGHT) };

  self.width = width / self.unit;
  self.height = height / self.unit;
  self.card.width = fmin (self.width - 2 * ARK_CAPTION_MARGIN, CARD_WIDTH);
  self.card.height = CARD_HEIGHT;
  self.card.x = (self.width - self.card.width) / 2;
  self.card.y = self.height - ARK_CAPTION_MARGIN / 2.0 - CARD_HEIGHT;
  return self;
}

ArkRect
ark_caption_layout_to_pixels (const ArkCaptionLayout *self, ArkRect rect)
{
  return (ArkRect){ rect.x * self->unit, rect.y * self->unit, rect.width * self->unit,
                    rect.height * self->unit };
}

ArkCamera
ark_caption_layout_get_stage (const ArkCaptionLayout *self, const ArkCamera *viewport)
{
  return (ArkCamera){
    .zoom = 1, .width = viewport->width, .height = self->card.y * self->unit, .view = viewport->view
  };
}

void
ark_caption_layout_set_up_scene (const ArkCaptionLayout *self, ArkScene *scene)
{
  scene->scale = 1.2 * self->unit;
  scene->least_type = ARK_LEAST_TYPE * self->unit;
  scene->legend = FALSE;
  scene->presenting = TRUE;
  memset (scene->keep_out, 0, sizeof scene->keep_out);
  scene->keep_out[0] = ark_caption_layout_to_pixels (self, self->card);
  scene->keep_out[0].height += ARK_CAPTION_MARGIN * self->unit;
}

void
ark_caption_layout_put_card (const ArkCaptionLayout *self, cairo_t *cr, const char *sentence,
                             gboolean has_gauges, const ArkStyle *style)
{
  ArkRect card = self->card;
  double height = card.height - ARK_STRIP_HEIGHT - (has_gauges ? GAUGES_HEIGHT : 0);

  ark_caption_box_draw_panel (cr, card, 14, style);
  cairo_tag_begin (cr, "P", NULL);
  ark_text_paragraph_draw (
      cr, (ArkTextStyle){ 23.5, PANGO_WEIGHT_BOLD, style->text, ARK_ALIGN_CENTER }, sentence,
      (ArkRect){ card.x + ARK_CAPTION_MARGIN, card.y + 3, card.width - 2 * ARK_CAPTION_MARGIN,
                 height });
  cairo_tag_end (cr, "P");
}

ArkRect
ark_caption_layout_put_title (const ArkCaptionLayout *self, cairo_t *cr, const ArkScene *scene)
{
  g_autofree char *title = ark_narrate_title (scene->instance);
  ArkCaptionBox box = {
    .heading = title,
    .color = scene->style->text,
    .size = 21,
    .anchor = { ARK_CAPTION_MARGIN, ARK_CAPTION_MARGIN },
    .room = self->width / 2 - ARK_CAPTION_MARGIN,
  };

  if (cr)
    {
      cairo_tag_begin (cr, "H1", NULL);
      ark_caption_box_draw (cr, &box, scene->style);
      cairo_tag_end (cr, "H1");
    }
  return ark_caption_box_bounds (&box);
}
