#include "ark-shading.h"

#include "ark-pixels.h"

/* Where the light is brightest, and how far the glow spreads, in radii from the middle. */
#define LIGHT ((ArkPoint){ -0.26, -0.32 })
#define GLOW_END 1.095

/* The ground melts into the glow from here to the limb, which leaves no edge to antialias. */
#define LIMB_START 0.992

#define GRADIENT_STOPS 48
#define LEVELS_IN_RADIUS 1024
#define BACKGROUND_LEVEL (LEVELS_IN_RADIUS * 11 / 10) /* Just past the glow. */

static ArkColor
blend (ArkColor under, ArkColor over, double opacity)
{
  double share = over.alpha * opacity;

  return (ArkColor){ under.red + (over.red - under.red) * share,
                     under.green + (over.green - under.green) * share,
                     under.blue + (over.blue - under.blue) * share, 1 };
}

static double
square (double x)
{
  return x * x;
}

/* At @radius from the middle, which is at least 1. */
static ArkColor
glow_color (const ArkStyle *style, double radius)
{
  double left = fmax (0, (GLOW_END - radius) / (GLOW_END - 1));

  return blend (style->background, style->atmosphere,
                0.55 * square (left) * left + 0.45 * square (square (square (square (left)))));
}

/* At @way from the brightest point to the limb. */
static ArkColor
sphere_color (const ArkStyle *style, ArkColor ground, double way)
{
  double edge = square (square (square (way)));
  ArkColor color = blend (ground, style->atmosphere, 0.16 * square (1 - square (way)));

  color = blend (color, style->shadow, 0.7 * square (way) * way + 0.3 * edge);
  color = blend (color, style->atmosphere, 0.6 * square (square (edge)));
  return blend (color, glow_color (style, 1), fmax (0, (way - LIMB_START) / (1 - LIMB_START)));
}

static void
add_stop (cairo_pattern_t *gradient, double offset, ArkColor color)
{
  cairo_pattern_add_color_stop_rgb (gradient, offset, color.red, color.green, color.blue);
}

cairo_pattern_t *
ark_shading_new_sphere (const ArkProjection *projection, const ArkStyle *style, ArkColor ground)
{
  cairo_pattern_t *gradient =
      cairo_pattern_create_radial (projection->middle.x + LIGHT.x * projection->radius,
                                   projection->middle.y + LIGHT.y * projection->radius, 0,
                                   projection->middle.x, projection->middle.y, projection->radius);

  for (int i = 0; i <= GRADIENT_STOPS; i++)
    {
      double way = 1 - square (1 - (double) i / GRADIENT_STOPS);

      add_stop (gradient, way, sphere_color (style, ground, way));
    }
  return gradient;
}

cairo_pattern_t *
ark_shading_new_glow (const ArkProjection *projection, const ArkStyle *style)
{
  cairo_pattern_t *gradient = cairo_pattern_create_radial (
      projection->middle.x, projection->middle.y, 0, projection->middle.x, projection->middle.y,
      projection->radius * GLOW_END);

  for (int i = 0; i <= GRADIENT_STOPS; i++)
    {
      double radius = 1 + (GLOW_END - 1) * i / GRADIENT_STOPS;

      add_stop (gradient, radius / GLOW_END, glow_color (style, radius));
    }
  return gradient;
}

/* Levels run from the brightest point to the limb, and on through the glow. */
typedef struct
{
  guint32 ocean[BACKGROUND_LEVEL + 1], land[BACKGROUND_LEVEL + 1];
} Palette;

static void
mix_palette (Palette *palette, const ArkStyle *style)
{
  for (int level = 0; level <= BACKGROUND_LEVEL; level++)
    {
      double way = (level + 0.5) / LEVELS_IN_RADIUS;

      palette->ocean[level] = ark_pixel_from_color (
          way < 1 ? sphere_color (style, style->ocean, way) : glow_color (style, way));
      palette->land[level] = way < 1 ? ark_pixel_from_color (sphere_color (style, style->land, way))
                                     : palette->ocean[level];
    }
}

/* One row of pixels, measured in radii from the middle of the disc. */
typedef struct
{
  int *levels; /* With room for a block more. */
  int width;
  double left, y, step;
} Row;

/* The first pixel whose middle is at or past @x. */
static int
find_pixel (const Row *row, double x)
{
  return (int) CLAMP (ceil ((x - row->left) / row->step), 0, row->width);
}

/* Solves for the circle through each pixel, of those that grow from @focus into the limb. It may
 * run on past @end. */
static void
measure_levels (const Row *row, int start, int end, ArkPoint focus)
{
  float narrowing = (float) (1 - square (focus.x) - square (focus.y));
  float focus_x = (float) focus.x, step = (float) row->step;
  float lean_y = (float) ((row->y - focus.y) * focus.y), dy2 = (float) square (row->y - focus.y);
  float unit = LEVELS_IN_RADIUS / narrowing;

  for (int x = start; x < end; x += ARK_MASK_BLOCK)
    {
      float first = (float) (row->left + x * row->step - focus.x);
      int *block = row->levels + x;

      for (int i = 0; i < ARK_MASK_BLOCK; i++)
        {
          float dx = first + (float) i * step, lean = dx * focus_x + lean_y;

          block[i] = (int) ((lean + sqrtf (lean * lean + narrowing * (dx * dx + dy2))) * unit);
        }
    }
}

static inline guint32
mix_pixels (guint32 a, guint32 b, guint share)
{
  guint rest = ARK_MASK_FILLED - share;

  return 0xff000000U |
         (((a & 0xff00ff) * rest + (b & 0xff00ff) * share) / ARK_MASK_FILLED & 0xff00ff) |
         (((a & 0xff00) * rest + (b & 0xff00) * share) / ARK_MASK_FILLED & 0xff00);
}

static void
fill_run (guint32 *pixels, int count, guint32 pixel)
{
  int x = 0;

  for (; x + ARK_MASK_BLOCK <= count; x += ARK_MASK_BLOCK)
    for (int i = 0; i < ARK_MASK_BLOCK; i++)
      pixels[x + i] = pixel;
  for (; x < count; x++)
    pixels[x] = pixel;
}

/* Most blocks are all ocean or all land, and need no mixing. */
static void
shade_run (guint32 *pixels, const int *levels, const guint16 *land, int count,
           const Palette *palette)
{
  for (int x = 0; x < count; x += ARK_MASK_BLOCK)
    if (x + ARK_MASK_BLOCK <= count &&
        (ark_mask_block_is (land + x, 0) || ark_mask_block_is (land + x, ARK_MASK_FILLED)))
      {
        const guint32 *colors = land[x] ? palette->land : palette->ocean;

        for (int i = 0; i < ARK_MASK_BLOCK; i++)
          pixels[x + i] = colors[levels[x + i]];
      }
    else
      for (int i = x; i < MIN (x + ARK_MASK_BLOCK, count); i++)
        pixels[i] = mix_pixels (palette->ocean[levels[i]], palette->land[levels[i]], land[i]);
}

static void
shade_row (guint32 *pixels, const Row *row, const guint16 *land, const Palette *palette)
{
  double disc = sqrt (fmax (0, 1 - square (row->y)));
  double glow = sqrt (fmax (0, square (GLOW_END) - square (row->y)));
  int start = find_pixel (row, -glow), end = find_pixel (row, glow);

  measure_levels (row, start, find_pixel (row, -disc), (ArkPoint){ 0, 0 });
  measure_levels (row, find_pixel (row, -disc), find_pixel (row, disc), LIGHT);
  measure_levels (row, find_pixel (row, disc), end, (ArkPoint){ 0, 0 });
  fill_run (pixels, start, palette->ocean[BACKGROUND_LEVEL]);
  shade_run (pixels + start, row->levels + start, land + start, end - start, palette);
  fill_run (pixels + end, row->width - end, palette->ocean[BACKGROUND_LEVEL]);
}

void
ark_shading_fill (cairo_surface_t *image, const ArkProjection *projection, const ArkStyle *style,
                  const ArkMask *land)
{
  g_autofree int *levels = g_new0 (int, land->width + ARK_MASK_BLOCK);
  double step = 1 / (projection->radius * land->magnification);
  Row row = { levels, land->width, step / 2 - projection->middle.x / projection->radius,
              .step = step };
  ArkPixels pixels = ark_pixels_open (image);
  Palette palette;

  mix_palette (&palette, style);

  for (int y = 0; y < land->height; y++)
    {
      row.y = (y + 0.5) * step - projection->middle.y / projection->radius;
      shade_row (ark_pixels_row (&pixels, y), &row, ark_mask_row (land, y), &palette);
    }
  cairo_surface_mark_dirty (image);
}
