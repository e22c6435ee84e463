/* Reading the terrain for a span of pixels. Every loop here has a fixed length and no branch, so
 * that the compiler turns it into vector instructions. */
#pragma once

#include "ark-terrain.h"

#include <math.h>
#include <string.h>

#define ARK_SPAN 32

/* Where each pixel is on a texture, from 0 to 1. */
typedef struct
{
  float u[ARK_SPAN], v[ARK_SPAN];
} ArkSpanPlaces;

/* In turns, from −0.5 to 0.5. It is right to a fiftieth of a texel of the finest relief. */
static inline float
ark_fast_atan2 (float y, float x)
{
  float across = fabsf (x), up = fabsf (y);
  float ratio = MIN (across, up) / (MAX (across, up) + 1e-30F), square = ratio * ratio;
  float turns =
      ratio * (0.15913361F +
               square * (-0.05256880F +
                         square * (0.02867033F + square * (-0.01354934F + square * 0.00331601F))));

  turns = up > across ? 0.25F - turns : turns;
  turns = x < 0 ? 0.5F - turns : turns;
  return copysignf (turns, y);
}

/* The texel above and left of each place, and the way to the next out of 256. */
typedef struct
{
  guint32 index[ARK_SPAN], right[ARK_SPAN], down[ARK_SPAN];
} ArkSpanTexels;

static inline void
ark_find_texels (const ArkTexture *texture, const ArkSpanPlaces *places, ArkSpanTexels *texels)
{
  float width = 256.0F * (float) texture->width, height = 256.0F * (float) texture->height;
  int stride = texture->width + 2;

  for (int i = 0; i < ARK_SPAN; i++)
    {
      int x = (int) (places->u[i] * width) + 128, y = (int) (places->v[i] * height) + 128;

      texels->index[i] = (y >> 8) * stride + (x >> 8);
      texels->right[i] = x & 255;
      texels->down[i] = y & 255;
    }
}

/* Mixes all four bytes of two words, two at a time. */
static inline guint32
ark_mix_words (guint32 a, guint32 b, guint32 share)
{
  guint32 rest = 256 - share;

  return (((a & 0xff00ff) * rest + (b & 0xff00ff) * share + 0x800080) >> 8 & 0xff00ff) |
         (((a >> 8 & 0xff00ff) * rest + (b >> 8 & 0xff00ff) * share + 0x800080) & 0xff00ff00);
}

static inline void
ark_sample_words (const ArkTexture *texture, const ArkSpanPlaces *places, guint32 *words)
{
  const guint32 *upper_row = (gconstpointer) texture->texels,
                *lower_row = upper_row + texture->width + 2;
  guint32 upper[2 * ARK_SPAN], lower[2 * ARK_SPAN];
  ArkSpanTexels texels;

  ark_find_texels (texture, places, &texels);
  for (gsize i = 0; i < ARK_SPAN; i++)
    {
      memcpy (upper + 2 * i, upper_row + texels.index[i], 8);
      memcpy (lower + 2 * i, lower_row + texels.index[i], 8);
    }
  for (gsize i = 0; i < ARK_SPAN; i++)
    words[i] = ark_mix_words (ark_mix_words (upper[2 * i], upper[2 * i + 1], texels.right[i]),
                              ark_mix_words (lower[2 * i], lower[2 * i + 1], texels.right[i]),
                              texels.down[i]);
}

/* Adds @weight times each byte to @sums. */
static inline void
ark_sample_bytes (const ArkTexture *texture, const ArkSpanPlaces *places, float weight, float *sums)
{
  const guint8 *upper_row = texture->texels, *lower_row = upper_row + texture->width + 2;
  guint16 upper[ARK_SPAN], lower[ARK_SPAN];
  ArkSpanTexels texels;

  ark_find_texels (texture, places, &texels);
  for (int i = 0; i < ARK_SPAN; i++)
    {
      memcpy (&upper[i], upper_row + texels.index[i], 2);
      memcpy (&lower[i], lower_row + texels.index[i], 2);
    }
  for (int i = 0; i < ARK_SPAN; i++)
    {
      guint32 rows = GUINT16_FROM_LE (upper[i]) | (guint32) GUINT16_FROM_LE (lower[i]) << 16;
      guint32 both =
          (rows & 0xff00ff) * (256 - texels.right[i]) + (rows >> 8 & 0xff00ff) * texels.right[i];
      int sum = (int) ((both & 0xffff) * (256 - texels.down[i]) + (both >> 16) * texels.down[i]);

      sums[i] += (float) sum * (weight / 65536);
    }
}

/* How much of the next level to mix in. Over most of the way between two, one is enough. */
static inline float
ark_share_of_coarser (float level)
{
  return CLAMP ((level - (float) (int) level - 0.3F) / 0.35F, 0, 1);
}

/* These pass smoothly from each level to the next, which keeps detail from sparkling or popping.
 * Level 0 is the finest relief. */

static inline void
ark_sample_color (const ArkTerrain *terrain, const ArkSpanPlaces *places, float level,
                  guint32 *words)
{
  float own = CLAMP (level - (ARK_RELIEF_LEVELS - ARK_COLOR_LEVELS), 0, ARK_COLOR_LEVELS - 1);
  guint32 coarser[ARK_SPAN], share = (int) (256 * ark_share_of_coarser (own));

  ark_sample_words (&terrain->color[(int) own + share / 256], places, words);
  if (share % 256 == 0)
    return;
  ark_sample_words (&terrain->color[(int) own + 1], places, coarser);
  for (int i = 0; i < ARK_SPAN; i++)
    words[i] = ark_mix_words (words[i], coarser[i], share);
}

/* Sets @light to 1 for level ground. */
static inline void
ark_sample_relief (const ArkTerrain *terrain, const ArkSpanPlaces *places, float level,
                   float *light)
{
  float own = CLAMP (level, (float) terrain->finest_relief, ARK_RELIEF_LEVELS - 1);
  float share = ark_share_of_coarser (own);

  memset (light, 0, ARK_SPAN * sizeof *light);
  if (share < 1)
    ark_sample_bytes (&terrain->relief[(int) own], places, (1 - share) / 128, light);
  if (share > 0)
    ark_sample_bytes (&terrain->relief[(int) own + 1], places, share / 128, light);
}
