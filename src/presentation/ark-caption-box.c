#include "ark-caption-box.h"

#include "ark-text-line.h"

/* In multiples of the heading's font size. */
#define PADDING 0.72
#define HEADING_HEIGHT 1.25
#define DETAIL_HEIGHT 0.95
#define MARGINS 0.8

static ArkTextStyle
heading_style (const ArkCaptionBox *self)
{
  return (ArkTextStyle){ self->size, PANGO_WEIGHT_BOLD, self->color, self->align,
                         self->room - 2 * PADDING * self->size };
}

static ArkTextStyle
detail_style (const ArkCaptionBox *self, ArkColor color)
{
  return (ArkTextStyle){ self->size * 2 / 3, PANGO_WEIGHT_NORMAL, color, self->align,
                         self->room - 2 * PADDING * self->size };
}

ArkRect
ark_caption_box_bounds (const ArkCaptionBox *self)
{
  double width = 0, height = 0;

  if (self->heading)
    {
      width = ark_text_line_width (heading_style (self), self->heading);
      height += HEADING_HEIGHT;
    }
  if (self->widest)
    width = fmax (width, ark_text_line_width (heading_style (self), self->widest));
  if (self->detail)
    {
      width = fmax (width, ark_text_line_width (detail_style (self, self->color), self->detail));
      height += DETAIL_HEIGHT;
    }
  if (height == 0)
    return (ArkRect){ 0 };

  width += 2 * PADDING * self->size;
  return (ArkRect){ self->anchor.x - self->align * width, self->anchor.y, width,
                    (height + MARGINS) * self->size };
}

void
ark_caption_box_draw_panel (cairo_t *cr, ArkRect bounds, double radius, const ArkStyle *style)
{
  ark_paint_rounded_rectangle (cr, bounds, radius);
  ark_paint_set_color (cr, style->panel);
  cairo_fill_preserve (cr);
  ark_paint_set_color (cr, ark_color_fade (style->outline, 0.7));
  cairo_set_line_width (cr, radius / 14);
  cairo_stroke (cr);
}

void
ark_caption_box_draw (cairo_t *cr, const ArkCaptionBox *self, const ArkStyle *style)
{
  ArkRect bounds = ark_caption_box_bounds (self);
  double x = self->anchor.x + (1 - 2 * self->align) * PADDING * self->size;

  if (bounds.height == 0)
    return;
  ark_caption_box_draw_panel (cr, bounds, 0.6 * self->size, style);
  if (self->heading)
    ark_text_line_draw (cr, heading_style (self), self->heading, x,
                        bounds.y + (MARGINS + HEADING_HEIGHT) / 2 * self->size);
  if (self->detail)
    ark_text_line_draw (cr, detail_style (self, style->dim_text), self->detail, x,
                        bounds.y + bounds.height - (MARGINS + DETAIL_HEIGHT) / 2 * self->size);
}
