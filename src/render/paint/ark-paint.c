#include "ark-paint.h"

static const char *font_family; /* Atomic. */

cairo_surface_t *
ark_paint_new_image (double width, double height, double magnification)
{
  cairo_surface_t *image = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) ceil (width * magnification), (int) ceil (height * magnification));

  cairo_surface_set_device_scale (image, magnification, magnification);
  return image;
}

void
ark_paint_set_color (cairo_t *cr, ArkColor color)
{
  cairo_set_source_rgba (cr, color.red, color.green, color.blue, color.alpha);
}

void
ark_paint_rounded_rectangle (cairo_t *cr, ArkRect rect, double radius)
{
  double r = fmin (radius, fmin (rect.width, rect.height) / 2);
  double left = rect.x + r, right = rect.x + rect.width - r;
  double top = rect.y + r, bottom = rect.y + rect.height - r;

  cairo_new_sub_path (cr);
  cairo_arc (cr, right, top, r, -G_PI_2, 0);
  cairo_arc (cr, right, bottom, r, 0, G_PI_2);
  cairo_arc (cr, left, bottom, r, G_PI_2, G_PI);
  cairo_arc (cr, left, top, r, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
}

void
ark_paint_circle (cairo_t *cr, ArkPoint center, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, center.x, center.y, radius, 0, 2 * G_PI);
  cairo_close_path (cr);
}

void
ark_paint_set_font_family (const char *family)
{
  g_autofree char *with_fallback = g_strjoin (", ", family ? family : "Sans", "Sans", NULL);

  g_atomic_pointer_set (&font_family, g_intern_string (with_fallback));
}

const char *
ark_paint_get_font_family (void)
{
  const char *family = g_atomic_pointer_get (&font_family);

  return family ? family : g_intern_static_string ("Cantarell, Sans");
}

/* Unhinted, so that a layout is as wide on a screen as in a PDF, at any scale. */
static PangoContext *
new_context (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options (context, options);
  pango_context_set_round_glyph_positions (context, FALSE);
  cairo_font_options_destroy (options);
  return context;
}

PangoLayout *
ark_paint_layout (const char *text, double size, PangoWeight weight)
{
  PangoContext *context = new_context ();
  g_autoptr (PangoFontDescription) font = pango_font_description_new ();
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  PangoLayout *layout = pango_layout_new (context);

  pango_font_description_set_family_static (font, ark_paint_get_font_family ());
  pango_font_description_set_absolute_size (font, fmax (size, 1) * PANGO_SCALE);
  pango_font_description_set_weight (font, weight);
  pango_attr_list_insert (attributes, pango_attr_font_features_new ("tnum"));
  pango_layout_set_font_description (layout, font);
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_single_paragraph_mode (layout, TRUE);
  pango_layout_set_text (layout, text, -1);
  g_object_unref (context);
  return layout;
}

void
ark_paint_text (cairo_t *cr, PangoLayout *layout, ArkPoint corner, ArkColor color)
{
  ark_paint_set_color (cr, color);
  cairo_move_to (cr, corner.x, corner.y);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

void
ark_paint_drop (cairo_t *cr, ArkPoint center, double half_height)
{
  double radius = 2 * half_height / 3;

  cairo_move_to (cr, center.x, center.y - half_height);
  cairo_arc (cr, center.x, center.y + half_height - radius, radius, -G_PI / 6, 7 * G_PI / 6);
  cairo_close_path (cr);
}
