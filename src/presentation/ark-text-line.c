#include "ark-text-line.h"

#define MIN_FONT_SCALE 0.78
#define MOST_KEPT 600

/* About a long word, in multiples of the size of the type. */
#define BALANCE_SLACK 4

static void
make_monospace (PangoLayout *layout)
{
  g_autoptr (PangoFontDescription) font =
      pango_font_description_copy (pango_layout_get_font_description (layout));

  pango_font_description_set_family_static (font, "Monospace");
  pango_layout_set_font_description (layout, font);
}

/* Shaping takes far longer than drawing, and most texts are the same in the next frame. Layouts
 * belong to a thread. With a @height, it is a paragraph. */
static PangoLayout *
get_layout (const char *text, const ArkTextStyle *style, double width, double height)
{
  static GPrivate kept = G_PRIVATE_INIT ((GDestroyNotify) g_hash_table_unref);
  g_autofree char *key =
      g_strdup_printf ("%a %d %d %a %a %a %s\n%s", style->size, style->weight, style->is_code,
                       style->align, width, height, ark_paint_get_font_family (), text);
  PangoLayout *layout;

  if (g_private_get (&kept) == NULL || g_hash_table_size (g_private_get (&kept)) > MOST_KEPT)
    g_private_replace (&kept,
                       g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref));
  layout = g_hash_table_lookup (g_private_get (&kept), key);
  if (layout)
    return layout;
  layout = ark_paint_layout (text, style->size, style->weight);
  pango_layout_set_auto_dir (layout, FALSE);
  if (style->is_code)
    make_monospace (layout);
  if (width > 0)
    {
      pango_layout_set_width (layout, pango_units_from_double (width));
      pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_MIDDLE);
    }
  if (height > 0)
    {
      pango_layout_set_height (layout, pango_units_from_double (height));
      pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
      pango_layout_set_alignment (layout, style->align == ARK_ALIGN_LEFT ? PANGO_ALIGN_LEFT
                                                                         : PANGO_ALIGN_CENTER);
    }
  g_hash_table_insert (g_private_get (&kept), g_steal_pointer (&key), layout);
  return layout;
}

static ArkPoint
size_of (PangoLayout *layout)
{
  int width, height;

  pango_layout_get_size (layout, &width, &height);
  return (ArkPoint){ pango_units_to_double (width), pango_units_to_double (height) };
}

/* It lasts until the next. */
static PangoLayout *
lay_out (ArkTextStyle *style, const char *text)
{
  PangoLayout *layout = get_layout (text, style, 0, 0);
  double width = size_of (layout).x;

  if (style->room == 0 || width <= style->room)
    return layout;
  style->size = fmax (style->size * fmax (0.98 * style->room / width, MIN_FONT_SCALE),
                      fmin (style->size, ARK_LEAST_TYPE));
  return get_layout (text, style, fmax (style->room, 1), 0);
}

double
ark_text_line_width (ArkTextStyle style, const char *text)
{
  return size_of (lay_out (&style, text)).x;
}

/* Placed by its baseline, so that a taller fallback font does not shift the text. */
double
ark_text_line_draw (cairo_t *cr, ArkTextStyle style, const char *text, double x, double y)
{
  PangoLayout *layout = lay_out (&style, text);
  double width = size_of (layout).x;
  double baseline = y + 0.35 * style.size;
  ArkPoint corner = { x - style.align * width,
                      baseline - pango_units_to_double (pango_layout_get_baseline (layout)) };

  ark_paint_text (cr, layout, corner, style.color);
  return width;
}

/* Narrows @box until its lines are of about one length, so that no word is left alone on the last.
 */
static PangoLayout *
balance (const char *text, const ArkTextStyle *style, ArkRect *box)
{
  double height = fmax (box->height, 1), whole = size_of (get_layout (text, style, 0, 0)).x;
  int n_lines =
      pango_layout_get_line_count (get_layout (text, style, fmax (box->width, 1), height));
  double width = whole / n_lines + BALANCE_SLACK * style->size;
  PangoLayout *narrow = get_layout (text, style, width, height);

  if (width >= box->width || pango_layout_is_ellipsized (narrow) ||
      pango_layout_get_line_count (narrow) > n_lines)
    return get_layout (text, style, fmax (box->width, 1), height);
  box->x += (box->width - width) / 2;
  return narrow;
}

void
ark_text_paragraph_draw (cairo_t *cr, ArkTextStyle style, const char *text, ArkRect box)
{
  PangoLayout *layout;

  while (pango_layout_is_ellipsized (
             layout = get_layout (text, &style, fmax (box.width, 1), fmax (box.height, 1))) &&
         style.size > ARK_LEAST_TYPE)
    style.size = fmax (style.size - 1.5, ARK_LEAST_TYPE);
  if (style.align == ARK_ALIGN_CENTER)
    layout = balance (text, &style, &box);
  ark_paint_text (cr, layout, (ArkPoint){ box.x, box.y + (box.height - size_of (layout).y) / 2 },
                  style.color);
}
