#include "ark-tags.h"

#define MAX_KEPT 1500
#define HALO_WIDTH 3.0
#define DROP_WIDTH 9.0
#define COUNTRY_OPACITY 0.5
#define COUNTRY_SPACING 1.6

/* More than the widest tag shows, and few enough to shape quickly. */
#define MAX_CHARACTERS 120

#define COLOR(name) G_STRUCT_OFFSET (ArkStyle, name)

/* Colours are offsets in ArkStyle. With no padding, the ground is a halo and not a pill. */
#define NO_GROUND (-1)
static const struct
{
  double size;
  PangoWeight weight;
  glong ink, ground;
  double padding, max_width;
} looks[ARK_N_TAGS] = {
  [ARK_TAG_AIRPORT] = { 11.5, PANGO_WEIGHT_NORMAL, COLOR (dim_text), COLOR (halo), 0, 130 },
  [ARK_TAG_STOP] = { 13.5, PANGO_WEIGHT_BOLD, COLOR (text), COLOR (halo), 0, 280 },
  [ARK_TAG_END] = { 13, PANGO_WEIGHT_BOLD, COLOR (on_flight), COLOR (flight), 10, 330 },
  [ARK_TAG_COUNTRY] = { 10.5, PANGO_WEIGHT_MEDIUM, COLOR (text), NO_GROUND, 0, 300 },
  [ARK_TAG_BARE_NUMBER] = { 13, PANGO_WEIGHT_BOLD, COLOR (halo), NO_GROUND, 0, 40 },
  [ARK_TAG_FUEL_NUMBER] = { 13, PANGO_WEIGHT_BOLD, COLOR (text), NO_GROUND, 0, 40 },
  [ARK_TAG_CLOUD] = { 12, PANGO_WEIGHT_MEDIUM, COLOR (text), COLOR (halo), 0, 170 },
  [ARK_TAG_COST] = { 11, PANGO_WEIGHT_NORMAL, COLOR (dim_text), COLOR (panel), 5, 130 },
  [ARK_TAG_LEG_COST] = { 12, PANGO_WEIGHT_BOLD, COLOR (flight_text), COLOR (panel), 7, 130 },
  [ARK_TAG_NOTED_COST] = { 12.5, PANGO_WEIGHT_BOLD, COLOR (halo), COLOR (selection), 8, 130 },
  [ARK_TAG_NOTE] = { 12.5, PANGO_WEIGHT_BOLD, COLOR (halo), COLOR (selection), 8, 320 },
  [ARK_TAG_WARNING] = { 12.5, PANGO_WEIGHT_BOLD, COLOR (halo), COLOR (danger), 8, 320 },
  [ARK_TAG_PLAIN_SUM] = { 12.5, PANGO_WEIGHT_MEDIUM, COLOR (text), COLOR (panel), 7, 320 },
  [ARK_TAG_CURRENT_SUM] = { 12.5, PANGO_WEIGHT_MEDIUM, COLOR (flight_text), COLOR (panel), 7, 320 },
  [ARK_TAG_RIVAL_SUM] = { 12.5, PANGO_WEIGHT_MEDIUM, COLOR (selection), COLOR (panel), 7, 320 },
  [ARK_TAG_DROPPED_SUM] = { 12.5, PANGO_WEIGHT_MEDIUM, COLOR (danger), COLOR (panel), 7, 320 },
  [ARK_TAG_LEGEND] = { 12, PANGO_WEIGHT_NORMAL, COLOR (dim_text), NO_GROUND, 0, 260 },
};

struct _ArkTags
{
  const ArkStyle *style;
  double scale, least_type, magnification;
  GHashTable *kept;
};

static guint
hash_tag (gconstpointer data)
{
  const ArkTag *tag = data;

  return g_str_hash (tag->text) * ARK_N_TAGS + tag->kind;
}

static gboolean
equal_tags (gconstpointer a, gconstpointer b)
{
  const ArkTag *first = a, *second = b;

  return first->kind == second->kind && g_str_equal (first->text, second->text);
}

static void
free_tag (gpointer data)
{
  ArkTag *tag = data;

  g_free (tag->text);
  g_object_unref (tag->layout);
  cairo_surface_destroy (tag->image);
  g_free (tag);
}

ArkTags *
ark_tags_new (const ArkStyle *style, double scale, double least_type, double magnification)
{
  ArkTags *self = g_new (ArkTags, 1);

  *self = (ArkTags){ style, scale, least_type, magnification,
                     g_hash_table_new_full (hash_tag, equal_tags, free_tag, NULL) };
  return self;
}

void
ark_tags_free (ArkTags *self)
{
  g_hash_table_unref (self->kept);
  g_free (self);
}

/* From the edge of a tag to its text. */
static ArkPoint
find_inset (const ArkTags *self, ArkTagKind kind)
{
  double padding = looks[kind].padding;

  return (ArkPoint){ self->scale * (padding > 0 ? padding : HALO_WIDTH / 2),
                     self->scale * padding / 4 };
}

static double
measure_drop (const ArkTags *self, ArkTagKind kind)
{
  return kind >= ARK_TAG_COST && kind <= ARK_TAG_NOTED_COST ? DROP_WIDTH * self->scale : 0;
}

static void
space_letters (PangoLayout *layout, double spacing)
{
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes,
                          pango_attr_letter_spacing_new (pango_units_from_double (spacing)));
  pango_layout_set_attributes (layout, attributes);
}

static ArkTag *
new_tag (const ArkTags *self, ArkTagKind kind, const char *text)
{
  g_autofree char *shown =
      g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), MAX_CHARACTERS));
  ArkTag *tag = g_new0 (ArkTag, 1);
  ArkPoint inset = find_inset (self, kind);
  int width, height;

  tag->kind = kind;
  tag->text = g_strdup (text);
  tag->layout = ark_paint_layout (g_strdelimit (shown, "\t\n\r", ' '),
                                  fmax (looks[kind].size * self->scale, self->least_type),
                                  looks[kind].weight);
  if (kind == ARK_TAG_COUNTRY)
    space_letters (tag->layout, COUNTRY_SPACING * self->scale);
  pango_layout_set_auto_dir (tag->layout, FALSE);
  pango_layout_set_width (tag->layout,
                          pango_units_from_double (looks[kind].max_width * self->scale));
  pango_layout_set_ellipsize (tag->layout, PANGO_ELLIPSIZE_END);
  pango_layout_get_size (tag->layout, &width, &height);
  tag->width = ceil (pango_units_to_double (width) + 2 * inset.x + measure_drop (self, kind));
  tag->height = ceil (pango_units_to_double (height) + 2 * inset.y);
  return tag;
}

ArkTag *
ark_tags_get (ArkTags *self, ArkTagKind kind, const char *text)
{
  ArkTag *tag = g_hash_table_lookup (self->kept, &(ArkTag){ kind, (char *) text });

  if (!tag)
    {
      tag = new_tag (self, kind, text);
      g_hash_table_add (self->kept, tag);
    }
  return tag;
}

void
ark_tags_trim (ArkTags *self)
{
  if (g_hash_table_size (self->kept) > MAX_KEPT)
    g_hash_table_remove_all (self->kept);
}

static void
draw_halo (const ArkTags *self, const ArkTag *tag, cairo_t *cr, ArkPoint corner, ArkColor color)
{
  cairo_save (cr);
  cairo_move_to (cr, corner.x, corner.y);
  pango_cairo_layout_path (cr, tag->layout);
  ark_paint_set_color (cr, ark_color_fade (color, 0.82));
  cairo_set_line_width (cr, HALO_WIDTH * self->scale);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_tolerance (cr, 0.4);
  cairo_stroke (cr);
  cairo_restore (cr);
}

static ArkColor
find_color (const ArkTags *self, glong offset, double opacity)
{
  return ark_color_fade (G_STRUCT_MEMBER (ArkColor, self->style, offset), opacity);
}

void
ark_tags_draw (const ArkTags *self, const ArkTag *tag, cairo_t *cr, ArkPoint corner, double opacity)
{
  gboolean faint = tag->kind == ARK_TAG_COUNTRY && !self->style->high_contrast;
  ArkColor ink = find_color (self, looks[tag->kind].ink, opacity * (faint ? COUNTRY_OPACITY : 1));
  ArkPoint inset = find_inset (self, tag->kind);
  double drop = measure_drop (self, tag->kind);
  ArkPoint text = { corner.x + inset.x + drop, corner.y + inset.y };

  if (looks[tag->kind].padding > 0)
    {
      ark_paint_set_color (cr, find_color (self, looks[tag->kind].ground, opacity));
      ark_paint_rounded_rectangle (cr, (ArkRect){ corner.x, corner.y, tag->width, tag->height },
                                   tag->height / 2);
      cairo_fill (cr);
    }
  else if (looks[tag->kind].ground != NO_GROUND)
    draw_halo (self, tag, cr, text, find_color (self, looks[tag->kind].ground, opacity));
  if (drop > 0)
    {
      ark_paint_set_color (cr, ink);
      ark_paint_drop (cr, (ArkPoint){ text.x - 0.65 * drop, corner.y + tag->height / 2 }, drop / 2);
      cairo_fill (cr);
    }
  ark_paint_text (cr, tag->layout, text, ink);
}

static cairo_surface_t *
draw_image (const ArkTags *self, const ArkTag *tag)
{
  cairo_surface_t *image = ark_paint_new_image (tag->width, tag->height, self->magnification);
  g_autoptr (cairo_t) cr = cairo_create (image);

  ark_tags_draw (self, tag, cr, (ArkPoint){ 0, 0 }, 1);
  return image;
}

void
ark_tags_stamp (const ArkTags *self, ArkTag *tag, cairo_t *cr, ArkPoint corner, double opacity)
{
  if (!tag->image)
    tag->image = draw_image (self, tag);
  cairo_set_source_surface (cr, tag->image,
                            round (corner.x * self->magnification) / self->magnification,
                            round (corner.y * self->magnification) / self->magnification);
  cairo_paint_with_alpha (cr, opacity);
}
