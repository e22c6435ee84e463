#include "ark-mask.h"

#include "ark-paint.h"

#include <string.h>

/* Lines are followed in fixed point, with this many bits of a pixel. */
#define FRACTION_BITS 16
#define ONE (1 << FRACTION_BITS)

/* Sums of edges above this have wrapped round from just below zero. */
#define MOST_FILLED (ARK_MASK_FILLED * (ARK_MAX_CLOUDS + 1))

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
  cairo_surface_destroy (self->alpha);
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

static void
sum_row (guint16 *row, gsize length)
{
  guint16 sum = 0;

  for (guint16 *block = row; block < row + length; block += ARK_MASK_BLOCK)
    if (!ark_mask_block_is_empty (block))
      for (int i = 0; i < ARK_MASK_BLOCK; i++)
        {
          sum += block[i];
          block[i] = coverage_of (sum);
        }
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

static inline void
tone_block (guint8 *restrict alpha, const guint16 *restrict block, ArkTone tone)
{
  for (int i = 0; i < ARK_MASK_BLOCK; i++)
    {
      int level = (int) (255.0F * block[i] / (tone.knee + tone.softness * block[i]));

      alpha[i] = (guint8) MIN (level, 255);
    }
}

static void
tone_row (guint8 *alpha, const guint16 *row, int width, ArkTone tone)
{
  for (int x = 0; x < width; x += ARK_MASK_BLOCK)
    if (ark_mask_block_is_empty (row + x))
      memset (alpha + x, 0, ARK_MASK_BLOCK);
    else
      tone_block (alpha + x, row + x, tone);
}

void
ark_mask_paint (ArkMask *self, cairo_t *cr, ArkColor color, ArkTone tone)
{
  guint8 *alpha;
  gsize stride;

  if (!self->alpha)
    self->alpha =
        cairo_image_surface_create (CAIRO_FORMAT_A8, whole_blocks (self->width), self->height);
  cairo_surface_flush (self->alpha);
  alpha = cairo_image_surface_get_data (self->alpha);
  stride = cairo_image_surface_get_stride (self->alpha);
  for (int y = 0; y < self->height; y++)
    tone_row (alpha + y * stride, ark_mask_row (self, y), self->width, tone);
  cairo_surface_mark_dirty (self->alpha);
  cairo_surface_set_device_scale (self->alpha, self->magnification, self->magnification);
  ark_paint_set_color (cr, color);
  cairo_mask_surface (cr, self->alpha, 0, 0);
}
