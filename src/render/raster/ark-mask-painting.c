/* The half of ark-mask.h that turns sums into colour. */
#include "ark-mask.h"

#include "ark-parallel.h"
#include "ark-pixels.h"
#include "ark-vectorized.h"

/* Lines have their full strength from this depth on the near side. */
#define FADE_DEPTH 0.42

/* Every row would take longer to read than it adds to the mean. */
#define ROWS_BETWEEN_SAMPLES 4

double
ark_mask_mean (const ArkMask *self, double *share)
{
  guint64 total = 0, inked = 0, seen = 0;

  for (int y = 0; y < self->height; y += ROWS_BETWEEN_SAMPLES)
    for (int x = 0; x < self->width; x += ARK_MASK_BLOCK, seen += ARK_MASK_BLOCK)
      {
        const guint16 *block = ark_mask_row (self, y) + x;
        guint sum = 0, count = 0;

        if (ark_mask_block_is (block, 0))
          continue;
        for (int i = 0; i < ARK_MASK_BLOCK; i++)
          {
            sum += block[i];
            count += block[i] > 0;
          }
        total += sum;
        inked += count;
      }
  *share = (double) inked / MAX (seen, 1);
  return (double) total / MAX (inked, 1);
}

/* @x and @y are where the block begins, in radii from the middle, and @step is a pixel. */
static inline void
fade_block (guint16 *block, float x, float y, float step)
{
  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    {
      float across = x + (float) i * step;
      int kept = (int) ((1 - across * across - y * y) * (float) (256 / FADE_DEPTH / FADE_DEPTH));

      block[i] = (guint16) (block[i] * CLAMP (kept, 0, 256) >> 8);
    }
}

void
ark_mask_fade_limb (ArkMask *self, const ArkProjection *projection)
{
  double step = 1 / (projection->radius * self->magnification);

  if (ark_projection_is_flat (projection))
    return;
  for (int row = 0; cos (projection->reach) < FADE_DEPTH && row < self->height; row++)
    {
      double y = row * step - projection->middle.y / projection->radius;
      double clear = sqrt (fmax (0, 1 - FADE_DEPTH * FADE_DEPTH - y * y));

      for (int column = 0; column < self->width; column += ARK_MASK_BLOCK)
        {
          double x = column * step - projection->middle.x / projection->radius;
          guint16 *block = ark_mask_row (self, row) + column;

          if ((x < -clear || x + ARK_MASK_BLOCK * step > clear) && !ark_mask_block_is (block, 0))
            fade_block (block, (float) x, (float) y, (float) step);
        }
    }
}

/* A block of pixels as pairs of channels, which can be mixed sixteen bits at a time. */
typedef union
{
  guint32 pixels[ARK_MASK_BLOCK];
  guint16 pairs[2 * ARK_MASK_BLOCK];
} Pixels;

typedef struct
{
  Pixels color;
  int most; /* The opacity of the colour, out of 256. */
  ArkTone tone;
  const ArkMask *mask;
  ArkPixels target;
} Ink;

static inline void
paint_block (Pixels *restrict under, const guint16 *restrict block, const Ink *restrict ink)
{
  Pixels shares;

  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    {
      float sum = block[i];
      int share = (int) ((float) ink->most * sum / (ink->tone.knee + ink->tone.softness * sum));

      share = MIN (share, ink->most);
      shares.pixels[i] = share << 16 | share;
    }
  for (int i = 0; i < 2 * ARK_MASK_BLOCK; i++)
    {
      guint16 share = shares.pairs[i], rest = 256 - share, over = ink->color.pairs[i];
      guint16 low = (under->pairs[i] & 0xff) * rest + (over & 0xff) * share + 128;
      guint16 high = (under->pairs[i] >> 8) * rest + (over >> 8) * share + 128;

      under->pairs[i] = (high & 0xff00) | low >> 8;
    }
}

static inline void
paint_row (guint32 *pixels, const guint16 *row, int width, const Ink *ink)
{
  int whole = width - width % ARK_MASK_BLOCK;
  Pixels last = { 0 };

  for (int x = 0; x < whole; x += ARK_MASK_BLOCK)
    if (!ark_mask_block_is (row + x, 0))
      paint_block ((Pixels *) (pixels + x), row + x, ink);
  if (whole == width || ark_mask_block_is (row + whole, 0))
    return;
  memcpy (&last, pixels + whole, (width - whole) * sizeof *pixels);
  paint_block (&last, row + whole, ink);
  memcpy (pixels + whole, &last, (width - whole) * sizeof *pixels);
}

ARK_VECTORIZED static void
paint_rows (gconstpointer data, int first, int end)
{
  const Ink *ink = data;

  for (int y = first; y < end; y++)
    paint_row (ark_pixels_row (&ink->target, y), ark_mask_row (ink->mask, y), ink->mask->width,
               ink);
}

void
ark_mask_paint (const ArkMask *self, cairo_surface_t *image, ArkColor color, ArkTone tone)
{
  Ink ink = { .most = (int) (256 * color.alpha), tone, self, ark_pixels_open (image) };

  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    ink.color.pixels[i] = ark_pixel_from_color (color);
  ark_parallel_rows (self->height, paint_rows, &ink);
  cairo_surface_mark_dirty (image);
}
