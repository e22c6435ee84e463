#include "ark-mask.h"

/* Lines are followed in fixed point, with this many bits of a pixel. */
#define FRACTION_BITS 16
#define ONE (1 << FRACTION_BITS)

/* Sums of edges above this have wrapped round from just below zero. */
#define MOST_FILLED (ARK_MASK_FILLED * (ARK_MAX_CLOUDS + 1))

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
    .width = (int) ceil (lines->projection.width * magnification),
    .height = (int) ceil (lines->projection.height * magnification),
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
  double periods; /* Of the dashes, in one pixel; 0 when solid. */
  double phase;   /* In periods, at the start of the segment. */
  guint32 duty;   /* The part of a period that is drawn, out of 2³². */
} Strands;

/* One strand of one segment, as steps along the axis on which it is longer. */
typedef struct
{
  guint16 *column;
  gsize along, across; /* Cells from one pixel to the next. */
  int steps;
  gint64 y, rise;
  guint weight;
  guint32 phase, advance; /* These wrap round once a period. */
} Run;

/* Each step shares the weight between the two nearest pixels. */
static inline void
add_run (Run run, guint32 duty)
{
  for (int i = 0; i < run.steps; i++, run.y += run.rise, run.column += run.along)
    {
      guint16 *cell = run.column + (gsize) (run.y >> FRACTION_BITS) * run.across;
      guint weight = run.phase <= duty ? run.weight : 0;
      guint beyond = ((run.y & (ONE - 1)) * weight) >> FRACTION_BITS;

      add_saturating (cell, weight - beyond);
      add_saturating (cell + run.across, beyond);
      run.phase += run.advance;
    }
}

static inline guint32
wrap_periods (double periods)
{
  return (guint32) (gint64) (periods * 0x1p32);
}

/* From @a to @b, whose x is the longer axis. Returns the steps taken. */
static inline int
add_strands (Run run, ArkPoint a, ArkPoint b, const Strands *strands)
{
  int first = (int) (MIN (a.x, b.x) + 0.5);
  double slope, stretch, lead = first + 0.5 - a.x;

  run.steps = (int) (MAX (a.x, b.x) + 0.5) - first;
  if (run.steps == 0)
    return 0;
  slope = (b.y - a.y) / (b.x - a.x);
  stretch = sqrt (1 + slope * slope);
  run.column += first * run.along;
  run.y = (gint64) ((a.y + lead * slope - strands->count / 2.0) * ONE);
  run.rise = (gint64) (slope * ONE);
  run.weight = (guint) (strands->weight * stretch + 0.5);
  if (strands->periods > 0)
    {
      double advance = copysign (stretch * strands->periods, b.x - a.x);

      run.phase = wrap_periods (strands->phase + lead * advance);
      run.advance = wrap_periods (advance);
    }

  /* With a constant duty, the compiler leaves the dashes out of the loop. */
  for (int i = 0; i < strands->count; i++, run.y += ONE)
    if (strands->periods > 0)
      add_run (run, strands->duty);
    else
      add_run (run, G_MAXUINT32);
  return run.steps * strands->count;
}

gsize
ark_mask_stroke (ArkMask *self, const ArkLines *lines, ArkPen pen, double weight)
{
  double width = pen.width * self->magnification;
  int count = MAX (1, (int) (width + 0.5));
  Strands strands = { count, weight * width / count };
  gsize steps = 0;

  if (pen.gap > 0)
    {
      strands.periods = 1 / ((pen.dash + pen.gap) * self->magnification);
      strands.duty = wrap_periods (pen.dash / (pen.dash + pen.gap));
    }
  for (guint i = 0; i < lines->count; i++)
    {
      ArkPoint a = locate (self, lines->segments[i].from), b = locate (self, lines->segments[i].to);

      if (fabs (b.x - a.x) >= fabs (b.y - a.y))
        steps += add_strands ((Run){ self->cells, 1, self->stride }, a, b, &strands);
      else
        steps += add_strands ((Run){ self->cells, self->stride, 1 }, (ArkPoint){ a.y, a.x },
                              (ArkPoint){ b.y, b.x }, &strands);
      if (pen.gap > 0)
        strands.phase += ark_point_distance (a, b) * strands.periods;
    }
  return steps;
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
