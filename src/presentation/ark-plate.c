#include "ark-plate.h"

#include "ark-lettering.h"

/* In sizes of the heading. */
#define PADDING 0.72
#define HEADING_HEIGHT 1.25
#define DETAIL_HEIGHT 0.95
#define MARGINS 0.8

static ArkLettering
heading_lettering (const ArkPlate *self)
{
  return (ArkLettering){ self->size, PANGO_WEIGHT_BOLD, self->color, self->align,
                         self->room - 2 * PADDING * self->size };
}

static ArkLettering
detail_lettering (const ArkPlate *self, ArkColor color)
{
  return (ArkLettering){ 0.66 * self->size, PANGO_WEIGHT_NORMAL, color, self->align,
                         self->room - 2 * PADDING * self->size };
}

ArkRect
ark_plate_bounds (const ArkPlate *self)
{
  double width = 0, height = 0;

  if (self->heading)
    {
      width = ark_lettering_width (heading_lettering (self), self->heading);
      height += HEADING_HEIGHT;
    }
  if (self->widest)
    width = fmax (width, ark_lettering_width (heading_lettering (self), self->widest));
  if (self->detail)
    {
      width =
          fmax (width, ark_lettering_width (detail_lettering (self, self->color), self->detail));
      height += DETAIL_HEIGHT;
    }
  if (height == 0)
    return (ArkRect){ 0 };

  width += 2 * PADDING * self->size;
  return (ArkRect){ self->anchor.x - self->align * width, self->anchor.y, width,
                    (height + MARGINS) * self->size };
}

void
ark_plate_draw_panel (cairo_t *cr, ArkRect bounds, double radius, const ArkStyle *style)
{
  ark_paint_rounded_rectangle (cr, bounds, radius);
  ark_paint_set_color (cr, style->panel);
  cairo_fill_preserve (cr);
  ark_paint_set_color (cr, ark_color_fade (style->outline, 0.7));
  cairo_set_line_width (cr, radius / 14);
  cairo_stroke (cr);
}

void
ark_plate_draw (cairo_t *cr, const ArkPlate *self, const ArkStyle *style)
{
  ArkRect bounds = ark_plate_bounds (self);
  double x = self->anchor.x + (1 - 2 * self->align) * PADDING * self->size;

  if (bounds.height == 0)
    return;
  ark_plate_draw_panel (cr, bounds, 0.6 * self->size, style);
  if (self->heading)
    ark_lettering_draw (cr, heading_lettering (self), self->heading, x,
                        bounds.y + (MARGINS + HEADING_HEIGHT) / 2 * self->size);
  if (self->detail)
    ark_lettering_draw (cr, detail_lettering (self, style->dim_text), self->detail, x,
                        bounds.y + bounds.height - (MARGINS + DETAIL_HEIGHT) / 2 * self->size);
}
