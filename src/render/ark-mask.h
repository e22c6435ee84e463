/* A sum of coverage for each pixel. Thousands of thin lines are added up here and then composited
 * at once, which is many times quicker than stroking them, and shows how dense they are. */
#pragma once

#include "ark-lines.h"
#include "ark-style.h"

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
  cairo_surface_t *alpha;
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

static inline gboolean
ark_mask_block_is_empty (const guint16 *block)
{
  guint16 any = 0;

  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    any |= block[i];
  return any == 0;
}

/* Adds @weight to the pixels that @pen covers, and returns how many pairs of them it touched. */
gsize ark_mask_stroke (ArkMask *self, const ArkLines *lines, ArkPen pen, double weight);

/* Sets an erased mask to the coverage of the shapes whose edges are @lines. */
void ark_mask_fill (ArkMask *self, const ArkLines *lines);

/* The mean sum of the pixels that have one, and the share of the viewport that they make up. */
double ark_mask_mean (const ArkMask *self, double *share);

void ark_mask_paint (ArkMask *self, cairo_t *cr, ArkColor color, ArkTone tone);
