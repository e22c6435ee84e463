#include "ark-text-line.h"

#define MIN_FONT_SCALE 0.78

static double
width_of (PangoLayout *layout)
{
  int width;

  pango_layout_get_size (layout, &width, NULL);
  return pango_units_to_double (width);
}

static PangoLayout *
lay_out (ArkTextStyle *style, const char *text)
{
  PangoLayout *layout = ark_paint_layout (text, style->size, style->weight);
  double width = width_of (layout);

  if (style->room == 0 || width <= style->room)
    return layout;

  g_object_unref (layout);
  style->size *= fmax (0.98 * style->room / width, MIN_FONT_SCALE);
  layout = ark_paint_layout (text, style->size, style->weight);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_width (layout, pango_units_from_double (fmax (style->room, 1)));
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_MIDDLE);
  return layout;
}

double
ark_text_line_width (ArkTextStyle style, const char *text)
{
  g_autoptr (PangoLayout) layout = lay_out (&style, text);

  return width_of (layout);
}

/* Placed by its baseline, so that a taller fallback font does not shift the text. */
double
ark_text_line_draw (cairo_t *cr, ArkTextStyle style, const char *text, double x, double y)
{
  g_autoptr (PangoLayout) layout = lay_out (&style, text);
  double width = width_of (layout);
  double baseline = y + 0.35 * style.size;
  ArkPoint corner = { x - style.align * width,
                      baseline - pango_units_to_double (pango_layout_get_baseline (layout)) };

  ark_paint_text (cr, layout, corner, style.color);
  return width;
}
