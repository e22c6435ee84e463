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
