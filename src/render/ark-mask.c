#include "ark-mask.h"

#include "ark-pixels.h"

/* Lines are followed in fixed point, with this many bits of a pixel. */
#define FRACTION_BITS 16
#define ONE (1 << FRACTION_BITS)

/* Sums of edges above this have wrapped round from just below zero. */
#define MOST_FILLED (ARK_MASK_FILLED * (ARK_MAX_CLOUDS + 1))

/* Lines have their full strength from this depth on the near side. */
#define FADE_DEPTH 0.42

/* Every row would take longer to read than it adds to the mean. */
#define ROWS_BETWEEN_SAMPLES 4

static int
whole_blocks (double pixels)
{
  return (int) ceil (pixels / ARK_MASK_BLOCK) * ARK_MASK_BLOCK;
}

static gsize
count_cells (const ArkMask *self)
{
  return self->stride * (gsize) (self->height + 2 * self->border);
}

void
ark_mask_set_up (ArkMask *self, const ArkLines *lines, double magnification)
{
  /* No pen is wider than the margin. */
  ArkMask wanted = {
    .width = (int) ceil (lines->view.width * magnification),
    .height = (int) ceil (lines->view.height * magnification),
    .border = whole_blocks (-2 * lines->low.x * magnification + 3),
  };

  if (wanted.width != self->width || wanted.height != self->height || wanted.border != self->border)
    {
      ark_mask_clear (self);
      *self = wanted;
      self->stride = whole_blocks (self->width) + 2 * self->border;
      self->cells = g_new0 (guint16, count_cells (self));
    }
  self->magnification = magnification;
}

void
ark_mask_clear (ArkMask *self)
{
  g_free (self->cells);

  *self = (ArkMask){ 0 };
}

void
ark_mask_erase (ArkMask *self)
{
  memset (self->cells, 0, count_cells (self) * sizeof *self->cells);
}

/* In cells from the corner of the border, so never negative. */
static inline ArkPoint
locate (const ArkMask *self, ArkPoint point)
{
  return (ArkPoint){ point.x * self->magnification + self->border,
                     point.y * self->magnification + self->border };
}

static inline void
add_saturating (guint16 *cell, guint amount)
{
  guint sum = *cell + amount;

  *cell = (guint16) MIN (sum, G_MAXUINT16);
}

/* A pen as strands one pixel wide, side by side. */
typedef struct
{
  int count;
  double weight;
} Strands;

/* Steps from pixel to pixel in x, which must be the longer way, and shares the weight between the
 * two nearest in y. @along and @across are the cells from one pixel to the next in x and in y. */
static inline int
add_run (guint16 *cells, ArkPoint a, ArkPoint b, gsize along, gsize across, Strands strands)
{
  int first = (int) (MIN (a.x, b.x) + 0.5), steps = (int) (MAX (a.x, b.x) + 0.5) - first;
  double slope, start;
  guint weight;

  if (steps == 0)
    return 0;
  slope = (b.y - a.y) / (b.x - a.x);
  start = a.y + (first + 0.5 - a.x) * slope - strands.count / 2.0;
  weight = (guint) (strands.weight * sqrt (1 + slope * slope) + 0.5);
  for (int strand = 0; strand < strands.count; strand++)
    {
      guint16 *column = cells + first * along;
      int y = (int) ((start + strand) * ONE), rise = (int) (slope * ONE);

      for (int i = 0; i < steps; i++, y += rise, column += along)
        {
          guint16 *cell = column + (gsize) (y >> FRACTION_BITS) * across;
          guint beyond = ((y & (ONE - 1)) * weight) >> FRACTION_BITS;

          add_saturating (cell, weight - beyond);
          add_saturating (cell + across, beyond);
        }
    }
  return steps * strands.count;
}

static inline int
add_line (ArkMask *self, ArkPoint from, ArkPoint to, Strands strands)
{
  ArkPoint a = locate (self, from), b = locate (self, to);

  if (fabs (b.x - a.x) >= fabs (b.y - a.y))
    return add_run (self->cells, a, b, 1, self->stride, strands);
  return add_run (self->cells, (ArkPoint){ a.y, a.x }, (ArkPoint){ b.y, b.x }, self->stride, 1,
                  strands);
}

static gsize
add_dashes (ArkMask *self, const ArkLines *lines, ArkPen pen, Strands strands)
{
  double period = pen.dash + pen.gap, phase = 0;
  gsize touched = 0;

  for (guint i = 0; i < lines->count; i++)
    {
      ArkSegment segment = lines->segments[i];
      double length = ark_point_distance (segment.from, segment.to);

      for (int n = 0; length > 0 && n * period - phase < length; n++)
        {
          double start = MAX (n * period - phase, 0);
          double end = MIN (n * period - phase + pen.dash, length);

          if (start < end)
            touched +=
                8 + add_line (self, ark_point_between (segment.from, segment.to, start / length),
                              ark_point_between (segment.from, segment.to, end / length), strands);
        }
      phase = fmod (phase + length, period);
    }
  return touched;
}

gsize
ark_mask_stroke (ArkMask *self, const ArkLines *lines, ArkPen pen, double weight)
{
  double width = pen.width * self->magnification;
  int count = MAX (1, (int) (width + 0.5));
  Strands strands = { count, weight * width / count };
  gsize touched = 0;

  if (pen.gap > 0)
    return add_dashes (self, lines, pen, strands);
  for (guint i = 0; i < lines->count; i++)
    touched += add_line (self, lines->segments[i].from, lines->segments[i].to, strands);
  return touched;
}

/* Notes how coverage changes along @row where an edge falls by @drop between two x. The parts are
 * whole numbers that add up exactly, so nothing leaks along the row. */
static inline void
add_edge_in_row (guint16 *row, double left, double right, int drop)
{
  double x = left;
  int given = 0;

  for (int cell = (int) left; given != drop; cell++)
    {
      double end = MIN (cell + 1, right);
      int part = (end < right ? (int) (drop * (end - left) / (right - left)) : drop) - given;
      int later = (int) (part * ((x + end) / 2 - cell));

      row[cell] += part - later;
      row[cell + 1] += later;
      given += part;
      x = end;
    }
}

static void
add_edge (ArkMask *self, ArkPoint from, ArkPoint to)
{
  ArkPoint top = from.y < to.y ? from : to, bottom = from.y < to.y ? to : from;
  int y = (int) (top.y * ARK_MASK_FILLED), last = (int) (bottom.y * ARK_MASK_FILLED);
  double x = top.x, slope = (bottom.x - top.x) / MAX (last - y, 1);

  while (y < last)
    {
      int row = y / ARK_MASK_FILLED, drop = MIN ((row + 1) * ARK_MASK_FILLED, last) - y;
      double next = x + slope * drop;

      add_edge_in_row (self->cells + row * self->stride, MIN (x, next), MAX (x, next),
                       from.y < to.y ? drop : -drop);
      x = next;
      y += drop;
    }
}

static inline guint16
coverage_of (guint16 sum)
{
  return sum > MOST_FILLED ? 0 : MIN (sum, ARK_MASK_FILLED);
}

/* Returns the sum at the end of the block. */
static inline guint16
sum_block (guint16 *block, guint16 sum)
{
  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    block[i] = sum += block[i];
  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    block[i] = coverage_of (block[i]);
  return sum;
}

static void
sum_row (guint16 *row, gsize length)
{
  guint16 sum = 0;

  for (guint16 *block = row; block < row + length; block += ARK_MASK_BLOCK)
    if (!ark_mask_block_is (block, 0))
      sum = sum_block (block, sum);
    else if (sum != 0)
      for (int i = 0; i < ARK_MASK_BLOCK; i++)
        block[i] = coverage_of (sum);
}

void
ark_mask_fill (ArkMask *self, const ArkLines *lines)
{
  for (guint i = 0; i < lines->count; i++)
    add_edge (self, locate (self, lines->segments[i].from), locate (self, lines->segments[i].to));
  for (int y = 0; y < self->height; y++)
    sum_row (ark_mask_row (self, y) - self->border, self->stride);
}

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
ark_mask_fade_limb (ArkMask *self, const ArkView *view)
{
  double step = 1 / (view->radius * self->magnification);

  for (int row = 0; cos (view->reach) < FADE_DEPTH && row < self->height; row++)
    {
      double y = row * step - view->middle.y / view->radius;
      double clear = sqrt (fmax (0, 1 - FADE_DEPTH * FADE_DEPTH - y * y));

      for (int column = 0; column < self->width; column += ARK_MASK_BLOCK)
        {
          double x = column * step - view->middle.x / view->radius;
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

static void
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

void
ark_mask_paint (const ArkMask *self, cairo_surface_t *image, ArkColor color, ArkTone tone)
{
  ArkPixels target = ark_pixels_open (image);
  Ink ink = { .most = (int) (256 * color.alpha), .tone = tone };

  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    ink.color.pixels[i] = ark_pixel_from_color (color);
  for (int y = 0; y < self->height; y++)
    paint_row (ark_pixels_row (&target, y), ark_mask_row (self, y), self->width, &ink);
  cairo_surface_mark_dirty (image);
}
