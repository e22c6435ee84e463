#include "ark-lettering.h"

#define MOST_SHRINKING 0.78

static double
width_of (PangoLayout *layout)
{
  int width;

  pango_layout_get_size (layout, &width, NULL);
  return pango_units_to_double (width);
}

static PangoLayout *
lay_out (ArkLettering *lettering, const char *text)
{
  PangoLayout *layout = ark_paint_layout (text, lettering->size, lettering->weight);
  double width = width_of (layout);

  if (lettering->room == 0 || width <= lettering->room)
    return layout;

  g_object_unref (layout);
  lettering->size *= fmax (0.98 * lettering->room / width, MOST_SHRINKING);
  layout = ark_paint_layout (text, lettering->size, lettering->weight);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_width (layout, pango_units_from_double (fmax (lettering->room, 1)));
  pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_MIDDLE);
  return layout;
}

double
ark_lettering_width (ArkLettering lettering, const char *text)
{
  g_autoptr (PangoLayout) layout = lay_out (&lettering, text);

  return width_of (layout);
}

/* Set by the baseline, which stays put when a name brings in a taller font. */
double
ark_lettering_draw (cairo_t *cr, ArkLettering lettering, const char *text, double x, double y)
{
  g_autoptr (PangoLayout) layout = lay_out (&lettering, text);
  double width = width_of (layout);
  double baseline = y + 0.35 * lettering.size;
  ArkPoint corner = { x - lettering.align * width,
                      baseline - pango_units_to_double (pango_layout_get_baseline (layout)) };

  ark_paint_text (cr, layout, corner, lettering.color);
  return width;
}
