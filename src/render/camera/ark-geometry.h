/* Points and rectangles of a picture. */
#pragma once

#include <glib.h>
#include <math.h>

/* In logical pixels from the top left of the viewport. */
typedef struct
{
  double x, y;
} ArkPoint;

typedef struct
{
  double x, y, width, height;
} ArkRect;

typedef struct
{
  ArkPoint from, to;
} ArkSegment;

static inline double
ark_point_distance (ArkPoint a, ArkPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline ArkPoint
ark_point_between (ArkPoint a, ArkPoint b, double fraction)
{
  return (ArkPoint){ a.x + (b.x - a.x) * fraction, a.y + (b.y - a.y) * fraction };
}

static inline ArkRect
ark_rect_around (ArkPoint center, double width, double height)
{
  return (ArkRect){ center.x - width / 2, center.y - height / 2, width, height };
}

/* Whether @a and @b come closer than @margin. */
static inline gboolean
ark_rects_meet (ArkRect a, ArkRect b, double margin)
{
  return a.x < b.x + b.width + margin && b.x < a.x + a.width + margin &&
         a.y < b.y + b.height + margin && b.y < a.y + a.height + margin;
}

/* Positive on one side of the line through @segment, and negative on the other. */
static inline double
ark_segment_side (ArkSegment segment, ArkPoint point)
{
  return (segment.to.x - segment.from.x) * (point.y - segment.from.y) -
         (segment.to.y - segment.from.y) * (point.x - segment.from.x);
}

static inline gboolean
ark_segments_cross (ArkSegment a, ArkSegment b)
{
  return ark_segment_side (a, b.from) * ark_segment_side (a, b.to) < 0 &&
         ark_segment_side (b, a.from) * ark_segment_side (b, a.to) < 0;
}

static inline ArkRect
ark_segment_bounds (ArkSegment segment)
{
  return ark_rect_around (ark_point_between (segment.from, segment.to, 0.5),
                          fabs (segment.to.x - segment.from.x),
                          fabs (segment.to.y - segment.from.y));
}

static inline gboolean
ark_segment_meets_rect (ArkSegment segment, ArkRect rect)
{
  ArkRect bounds = ark_segment_bounds (segment);
  ArkPoint middle = { rect.x + rect.width / 2, rect.y + rect.height / 2 };

  return ark_rects_meet (bounds, rect, 0) &&
         2 * fabs (ark_segment_side (segment, middle)) <
             bounds.width * rect.height + bounds.height * rect.width;
}
