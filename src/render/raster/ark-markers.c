#include "ark-markers.h"

#include "ark-paint.h"
#include "ark-pixels.h"

#define FADED_OPACITY 0.6
#define SMALLEST_WITH_HALO 0.3

#define SIZES 32
#define OFFSETS 4

typedef enum
{
  SHAPE_CIRCLE,
  SHAPE_SQUARE,
  SHAPE_DIAMOND,
  SHAPE_CROSS,
  SHAPE_DROP,
} Shape;

/* One shape, filled where it has no width. */
typedef struct
{
  glong color; /* The offset of a colour in ArkStyle. */
  double opacity;
  double radius, width;
  Shape shape;
} Coat;

#define COLOR(name) G_STRUCT_OFFSET (ArkStyle, name)

/* From the bottom up, and the first reaches furthest. */
static const Coat coats[ARK_N_MARKERS][3] = {
  [ARK_MARKER_BARE] = { { COLOR (halo), 0.6, 4.3 }, { COLOR (airport), 1, 3 } },
  [ARK_MARKER_FUEL] = { { COLOR (halo), 0.85, 6.8 }, { COLOR (fuel), 1, 4.6, 2.2 } },
  [ARK_MARKER_BARE_STOP] = { { COLOR (halo), 1, 6.8 },
                             { COLOR (flight), 1, 5.3 },
                             { COLOR (airport), 1, 3.2 } },
  [ARK_MARKER_FUEL_STOP] = { { COLOR (halo), 1, 8.4 }, { COLOR (fuel), 1, 5.6, 2.8 } },
  [ARK_MARKER_BARE_NUMBER] = { { COLOR (halo), 1, 12.5 }, { COLOR (airport), 1, 11 } },
  [ARK_MARKER_FUEL_NUMBER] = { { COLOR (halo), 1, 13.5 },
                               { COLOR (halo), 1, 11 },
                               { COLOR (fuel), 1, 11, 2.6 } },
  [ARK_MARKER_DROP] = { { COLOR (dim_text), 1, 5.5, 0, SHAPE_DROP } },
  [ARK_MARKER_END] = { { COLOR (flight), 0.22, 12 }, { COLOR (flight), 1, 11, 1.6 } },
  [ARK_MARKER_REACHED] = { { COLOR (fuel), 0.1, 22 },
                           { COLOR (fuel), 0.13, 16 },
                           { COLOR (fuel), 0.16, 10 } },
  [ARK_MARKER_HOVERED] = { { COLOR (selection), 0.25, 12 }, { COLOR (selection), 0.9, 11.3, 1.2 } },
  [ARK_MARKER_SELECTED] = { { COLOR (halo), 0.6, 11, 4.4 }, { COLOR (selection), 1, 11, 2.4 } },
  [ARK_MARKER_HANDLE] = { { COLOR (halo), 1, 7, 0, SHAPE_SQUARE },
                          { COLOR (selection), 1, 5.2, 0, SHAPE_SQUARE } },
  [ARK_MARKER_VISITED] = { { COLOR (selection), 0.5, 10 } },
  [ARK_MARKER_FRONTIER] = { { COLOR (halo), 0.6, 11.5, 2.6, SHAPE_DIAMOND },
                            { COLOR (text), 1, 11.5, 1.3, SHAPE_DIAMOND } },
  [ARK_MARKER_CROSS] = { { COLOR (halo), 1, 7.5, 6, SHAPE_CROSS },
                         { COLOR (danger), 1, 7.5, 3, SHAPE_CROSS } },
};

double
ark_marker_radius (ArkMarker marker)
{
  const Coat *widest = &coats[marker.kind][0];

  return (widest->radius + widest->width / 2) * marker.size;
}

static void
trace_shape (cairo_t *cr, Shape shape, double radius)
{
  double side = radius / G_SQRT2;

  switch (shape)
    {
    case SHAPE_CIRCLE:
      ark_paint_circle (cr, (ArkPoint){ 0, 0 }, radius);
      break;
    case SHAPE_SQUARE:
      ark_paint_rounded_rectangle (cr, (ArkRect){ -radius, -radius, 2 * radius, 2 * radius },
                                   radius - 3.5);
      break;
    case SHAPE_DIAMOND:
      for (int i = 0; i < 4; i++)
        cairo_line_to (cr, radius * cos (i * G_PI_2), radius * sin (i * G_PI_2));
      cairo_close_path (cr);
      break;
    case SHAPE_DROP:
      ark_paint_drop (cr, (ArkPoint){ 0, 0 }, radius);
      break;
    case SHAPE_CROSS:
      cairo_move_to (cr, -side, -side);
      cairo_line_to (cr, side, side);
      cairo_move_to (cr, -side, side);
      cairo_line_to (cr, side, -side);
      break;
    }
}

static void
draw_coat (cairo_t *cr, const Coat *coat, const ArkStyle *style, double opacity)
{
  ark_paint_set_color (
      cr, ark_color_fade (G_STRUCT_MEMBER (ArkColor, style, coat->color), coat->opacity * opacity));
  trace_shape (cr, coat->shape, coat->radius);
  cairo_set_line_width (cr, coat->width);
  if (coat->width > 0)
    cairo_stroke (cr);
  else
    cairo_fill (cr);
}

void
ark_marker_draw (ArkMarker marker, cairo_t *cr, ArkPoint point, const ArkStyle *style, double scale)
{
  /* The smallest are so many that at full strength they would hide the map. */
  double opacity = (marker.faded ? FADED_OPACITY : 1) * CLAMP (4 * marker.size - 0.5, 0.25, 1);
  gboolean has_halo = marker.kind > ARK_MARKER_FUEL || marker.size >= SMALLEST_WITH_HALO;

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_translate (cr, point.x, point.y);
  cairo_scale (cr, marker.size * scale, marker.size * scale);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  for (guint i = has_halo ? 0 : 1; i < G_N_ELEMENTS (coats[0]) && coats[marker.kind][i].radius > 0;
       i++)
    draw_coat (cr, &coats[marker.kind][i], style, opacity);
  cairo_restore (cr);
}

/* One marker, drawn when first needed at each offset within a pixel. */
typedef struct
{
  ArkMarker marker;
  int reach, side;
  guint32 *pixels[OFFSETS * OFFSETS];
} Stamp;

struct _ArkStamps
{
  const ArkStyle *style;
  double scale, magnification;
  GHashTable *stamps;
};

static void
free_stamp (gpointer data)
{
  Stamp *stamp = data;

  for (guint i = 0; i < G_N_ELEMENTS (stamp->pixels); i++)
    g_free (stamp->pixels[i]);
  g_free (stamp);
}

ArkStamps *
ark_stamps_new (const ArkStyle *style, double scale, double magnification)
{
  ArkStamps *self = g_new (ArkStamps, 1);

  *self = (ArkStamps){ style, scale, magnification,
                       g_hash_table_new_full (NULL, NULL, NULL, free_stamp) };
  return self;
}

void
ark_stamps_free (ArkStamps *self)
{
  g_hash_table_unref (self->stamps);
  g_free (self);
}

static Stamp *
find_stamp (ArkStamps *self, ArkMarker marker)
{
  int size = (int) ceil (marker.size * SIZES);
  gpointer key = GINT_TO_POINTER ((size * ARK_N_MARKERS + marker.kind) * 2 + !!marker.faded);
  Stamp *stamp = g_hash_table_lookup (self->stamps, key);

  if (stamp)
    return stamp;
  stamp = g_new0 (Stamp, 1);
  stamp->marker = (ArkMarker){ marker.kind, (double) size / SIZES, marker.faded };
  stamp->reach = (int) ceil (ark_marker_radius (stamp->marker) * self->scale * self->magnification);
  stamp->side = 2 * stamp->reach + 1;
  g_hash_table_insert (self->stamps, key, stamp);
  return stamp;
}

static guint32 *
draw_pixels (const ArkStamps *self, const Stamp *stamp, int right, int down)
{
  guint32 *pixels = g_new0 (guint32, (gsize) stamp->side * stamp->side);
  g_autoptr (cairo_surface_t) image = cairo_image_surface_create_for_data (
      (guchar *) pixels, CAIRO_FORMAT_ARGB32, stamp->side, stamp->side, stamp->side * 4);
  g_autoptr (cairo_t) cr = cairo_create (image);
  ArkPoint middle = { stamp->reach + (right + 0.5) / OFFSETS,
                      stamp->reach + (down + 0.5) / OFFSETS };

  ark_marker_draw (stamp->marker, cr, middle, self->style, self->scale * self->magnification);
  return pixels;
}

static inline guint32
pixel_over (guint32 over, guint32 under)
{
  guint32 rest = 256 - (over >> 24) - (over >> 31);

  return 0xff000000U | (over + (((under & 0xff00ff) * rest >> 8) & 0xff00ff) +
                        (((under & 0xff00) * rest >> 8) & 0xff00));
}

static void
press (const ArkPixels *target, const guint32 *pixels, int side, int left, int top)
{
  int first = MAX (0, -left), end = MIN (side, target->width - left);

  for (int y = MAX (0, -top); y < MIN (side, target->height - top); y++)
    {
      guint32 *row = ark_pixels_row (target, top + y);

      for (int x = first; x < end; x++)
        row[left + x] = pixel_over (pixels[y * side + x], row[left + x]);
    }
}

void
ark_stamps_draw (ArkStamps *self, ArkMarker marker, cairo_surface_t *image, const ArkPoint *points,
                 guint n_points)
{
  Stamp *stamp = find_stamp (self, marker);
  ArkPixels target = ark_pixels_open (image);

  for (guint i = 0; i < n_points; i++)
    {
      int x = (int) floor (points[i].x * self->magnification * OFFSETS);
      int y = (int) floor (points[i].y * self->magnification * OFFSETS);
      int right = x & (OFFSETS - 1), down = y & (OFFSETS - 1);
      guint32 **pixels = &stamp->pixels[down * OFFSETS + right];

      if (!*pixels)
        *pixels = draw_pixels (self, stamp, right, down);
      press (&target, *pixels, stamp->side, (x - right) / OFFSETS - stamp->reach,
             (y - down) / OFFSETS - stamp->reach);
    }
  cairo_surface_mark_dirty (image);
}
