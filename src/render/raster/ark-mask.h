/* A sum of coverage for each pixel. Thousands of thin lines are added up here and then composited
 * at once, which is many times quicker than stroking them, and shows how dense they are. */
#pragma once

#include "ark-lines.h"
#include "ark-style.h"

#include <string.h>

/* Rows are whole blocks, so that compilers turn loops over one into vector instructions. */
#define ARK_MASK_BLOCK 16

/* What a pixel inside one filled shape sums to. A thousand shapes can overlap. */
#define ARK_MASK_FILLED 64

/* Lengths are logical pixels. With no gap it is solid. */
typedef struct
{
  double width;
  double dash, gap;
} ArkPen;

/* A sum of s is painted with an opacity of s / (knee + softness · s), or 1 if that is less. */
typedef struct
{
  float knee, softness;
} ArkTone;

typedef struct
{
  guint16 *cells; /* With a border that takes what lines have outside the viewport. */
  int width, height, border;
  gsize stride;
  double magnification;

} ArkMask;

/* Gives @self, which starts out zeroed, the size for @lines, and leaves its sums at zero if they
 * were. */
void ark_mask_set_up (ArkMask *self, const ArkLines *lines, double magnification);
void ark_mask_clear (ArkMask *self);

void ark_mask_erase (ArkMask *self);

/* The cell of the first pixel of row @y. */
static inline guint16 *
ark_mask_row (const ArkMask *self, int y)
{
  return self->cells + (gsize) (y + self->border) * self->stride + self->border;
}

/* Whether every cell of @block holds @sum. */
static inline gboolean
ark_mask_block_is (const guint16 *block, guint16 sum)
{
  guint64 words[4], four = sum * G_GUINT64_CONSTANT (0x0001000100010001);

  G_STATIC_ASSERT (sizeof words == ARK_MASK_BLOCK * sizeof *block);
  memcpy (words, block, sizeof words);
  return ((words[0] ^ four) | (words[1] ^ four) | (words[2] ^ four) | (words[3] ^ four)) == 0;
}

/* Adds @weight to the pixels that @pen covers, and returns the pixels of length drawn. */
gsize ark_mask_stroke (ArkMask *self, const ArkLines *lines, ArkPen pen, double weight);

/* Sets an erased mask to the coverage of the shapes whose edges are @lines. */
void ark_mask_fill (ArkMask *self, const ArkLines *lines);

/* The mean sum of the pixels that have one, and the share of the viewport that they make up. */
double ark_mask_mean (const ArkMask *self, double *share);

/* Weakens the sums towards the limb, where lines are seen so obliquely that they pile up. */
void ark_mask_fade_limb (ArkMask *self, const ArkProjection *projection);

/* @image is opaque, and has the size of @self. */
void ark_mask_paint (const ArkMask *self, cairo_surface_t *image, ArkColor color, ArkTone tone);
