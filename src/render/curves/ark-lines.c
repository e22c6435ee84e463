#include "ark-lines.h"

/* In pixels of the device. */
#define TOLERANCE 0.3

/* Far more halvings than the deepest zoom needs. */
#define MAX_HALVINGS 32
#define SHORTEST_CHORD 1e-8

/* On the flat map, an arc whose ends have a smaller dot product may wind about its chord. */
#define LONGEST_SIMPLE_ARC 0.9

void
ark_lines_set_up (ArkLines *self, const ArkCamera *camera, ArkSide side, double scale,
                  double magnification)
{
  double margin = ARK_LINES_MARGIN * scale;

  self->projection = ark_projection_new (camera, side);
  self->low = (ArkPoint){ -margin, -margin };
  self->high = (ArkPoint){ camera->width + margin, camera->height + margin };
  self->tolerance = TOLERANCE / magnification;
  ark_lines_empty (self);
}

void
ark_lines_clear (ArkLines *self)
{
  g_free (self->segments);
  *self = (ArkLines){ 0 };
}

static inline void
append (ArkLines *self, ArkPoint from, ArkPoint to)
{
  if (G_UNLIKELY (self->count == self->capacity))
    {
      self->capacity = MAX (256, 2 * self->capacity);
      self->segments = g_renew (ArkSegment, self->segments, self->capacity);
    }
  self->segments[self->count++] = (ArkSegment){ from, to };
}

static inline gboolean
is_inside (const ArkLines *self, ArkPoint point)
{
  return point.x >= self->low.x && point.x <= self->high.x && point.y >= self->low.y &&
         point.y <= self->high.y;
}

static ArkPoint
press_inside (const ArkLines *self, ArkPoint point)
{
  return (ArkPoint){ CLAMP (point.x, self->low.x, self->high.x),
                     CLAMP (point.y, self->low.y, self->high.y) };
}

/* The fractions of the way from @from to @to at which one coordinate is from @low to @high. */
typedef struct
{
  double enter, leave;
} Stay;

static Stay
find_stay (double from, double to, double low, double high)
{
  double a, b;

  if (from == to)
    return (Stay){ 0, from >= low && from <= high };
  a = (low - from) / (to - from);
  b = (high - from) / (to - from);
  return (Stay){ CLAMP (MIN (a, b), 0, 1), CLAMP (MAX (a, b), 0, 1) };
}

static ArkPoint
pressed_point (const ArkLines *self, ArkPoint from, ArkPoint to, double fraction)
{
  return press_inside (self, fraction < 1 ? ark_point_between (from, to, fraction) : to);
}

static void
add_crossing (ArkLines *self, ArkPoint from, ArkPoint to, gboolean keep_outside)
{
  Stay x = find_stay (from.x, to.x, self->low.x, self->high.x);
  Stay y = find_stay (from.y, to.y, self->low.y, self->high.y);
  double enter = MAX (x.enter, y.enter), leave = MIN (x.leave, y.leave);
  const double bends[] = {
    0, MIN (x.enter, y.enter), MIN (enter, leave), MAX (enter, leave), MAX (x.leave, y.leave), 1,
  };

  for (guint i = 0; i + 1 < G_N_ELEMENTS (bends); i++)
    if (bends[i] < bends[i + 1] && (keep_outside || (bends[i] >= enter && bends[i + 1] <= leave)))
      append (self, pressed_point (self, from, to, bends[i]),
              pressed_point (self, from, to, bends[i + 1]));
}

static inline void
add_segment (ArkLines *self, ArkPoint from, ArkPoint to, gboolean keep_outside)
{
  if (is_inside (self, from) && is_inside (self, to))
    append (self, from, to);
  else
    add_crossing (self, from, to, keep_outside);
}

void
ark_lines_add (ArkLines *self, ArkPoint from, ArkPoint to)
{
  add_segment (self, from, to, FALSE);
}

void
ark_lines_add_edge (ArkLines *self, ArkPoint from, ArkPoint to)
{
  add_segment (self, from, to, TRUE);
}

static inline gboolean
misses (const ArkLines *self, ArkPoint a, ArkPoint b, double bulge)
{
  return MAX (a.x, b.x) + bulge < self->low.x || MIN (a.x, b.x) - bulge > self->high.x ||
         MAX (a.y, b.y) + bulge < self->low.y || MIN (a.y, b.y) - bulge > self->high.y;
}

/* A point of an arc, turned and in pixels. */
typedef struct
{
  ArkVec turned;
  ArkPoint point;
} Vertex;

static inline Vertex
make_vertex (const ArkLines *self, ArkVec turned)
{
  return (Vertex){ turned,
                   ark_projection_place (&self->projection,
                                         ark_projection_flatten (&self->projection, turned)) };
}

/* A pole is a whole line of the flat map, so an arc that meets one never gets straight. */
static inline gboolean
is_a_point (const Vertex *from, const Vertex *to)
{
  ArkVec chord = ark_vec_mix (from->turned, 1, to->turned, -1);

  return ark_vec_dot (chord, chord) < SHORTEST_CHORD * SHORTEST_CHORD;
}

/* How far an arc may be from its chord. On a globe, no point is further than the middle is. */
static inline double
measure_bulge (const ArkLines *self, const Vertex *from, const Vertex *middle, const Vertex *to)
{
  double bulge =
      ark_point_distance (middle->point, ark_point_between (from->point, to->point, 0.5));

  if (!ark_projection_is_flat (&self->projection))
    return bulge;
  if (is_a_point (from, to))
    return 0;
  return ark_vec_dot (from->turned, to->turned) < LONGEST_SIMPLE_ARC ? INFINITY : 1.5 * bulge;
}

/* Halves the arc between two turned points until each piece is straight enough or out of sight. */
static void
halve_arc (ArkLines *self, ArkVec start, ArkVec end)
{
  Vertex ends[MAX_HALVINGS], from = make_vertex (self, start), to = make_vertex (self, end);
  guint pending = 0;

  for (;;)
    {
      Vertex middle =
          make_vertex (self, ark_vec_normalize (ark_vec_mix (from.turned, 1, to.turned, 1)));
      double bulge = measure_bulge (self, &from, &middle, &to);
      gboolean seen = !misses (self, from.point, to.point, bulge);

      if (seen && bulge > self->tolerance && pending < MAX_HALVINGS)
        {
          ends[pending++] = to;
          to = middle;
          continue;
        }
      if (seen)
        add_segment (self, from.point, to.point, FALSE);
      if (pending == 0)
        return;
      from = to;
      to = ends[--pending];
    }
}

/* An arc shorter than a half circle crosses the edge of the world at most once. */
static void
add_short_arc (ArkLines *self, ArkVec from, ArkVec to)
{
  const ArkProjection *projection = &self->projection;
  ArkVec a = ark_projection_turn (projection, from), b = ark_projection_turn (projection, to);
  gboolean parted = ark_projection_parts (projection, a, b);
  ArkVec end = b, start = b;

  if (parted)
    ark_projection_split (projection, a, b, &end, &start);
  if (!ark_projection_hides (projection, a))
    halve_arc (self, a, end);
  if (parted && !ark_projection_hides (projection, b))
    halve_arc (self, start, b);
}

void
ark_lines_add_arc (ArkLines *self, ArkVec from, ArkVec to)
{
  /* The sum of near antipodes does not tell where their arc runs. */
  if (ark_vec_dot (from, to) < -0.999)
    {
      ArkArc arc = ark_arc_between (from, to);
      ArkVec middle = ark_arc_point (&arc, 0.5);

      add_short_arc (self, from, middle);
      from = middle;
    }
  add_short_arc (self, from, to);
}

void
ark_lines_add_hop (ArkLines *self, const ArkInstance *instance, guint from, guint to)
{
  ark_lines_add_arc (self, instance->airports[from].at, instance->airports[to].at);
}

double
ark_lines_length (const ArkLines *self)
{
  double length = 0;

  for (guint i = 0; i < self->count; i++)
    length += ark_point_distance (self->segments[i].from, self->segments[i].to);
  return length;
}

static double
distance_to_segment (ArkSegment segment, ArkPoint point)
{
  double dx = segment.to.x - segment.from.x, dy = segment.to.y - segment.from.y;
  double along = ((point.x - segment.from.x) * dx + (point.y - segment.from.y) * dy) /
                 MAX (dx * dx + dy * dy, G_MINDOUBLE);

  return ark_point_distance (ark_point_between (segment.from, segment.to, CLAMP (along, 0, 1)),
                             point);
}

double
ark_lines_distance (const ArkLines *self, ArkPoint point)
{
  double least = INFINITY;

  for (guint i = 0; i < self->count; i++)
    least = fmin (least, distance_to_segment (self->segments[i], point));
  return least;
}

ArkPoint
ark_lines_point (const ArkLines *self, double distance, ArkPoint *direction)
{
  const ArkSegment *segment = self->segments, *last = segment + self->count - 1;
  double length = ark_point_distance (segment->from, segment->to);

  while (distance >= length && segment < last)
    {
      distance -= length;
      segment++;
      length = ark_point_distance (segment->from, segment->to);
    }
  length = MAX (length, G_MINDOUBLE);
  *direction = (ArkPoint){ (segment->to.x - segment->from.x) / length,
                           (segment->to.y - segment->from.y) / length };
  return ark_point_between (segment->from, segment->to, MIN (distance / length, 1));
}

static gboolean
continues (const ArkLines *self, guint index)
{
  return index > 0 && index < self->count &&
         self->segments[index].from.x == self->segments[index - 1].to.x &&
         self->segments[index].from.y == self->segments[index - 1].to.y;
}

void
ark_lines_trace (const ArkLines *self, cairo_t *cr)
{
  ArkPoint pen = { 0 };

  for (guint i = 0; i < self->count; i++)
    {
      ArkSegment segment = self->segments[i];

      if (!continues (self, i))
        {
          pen = segment.from;
          cairo_move_to (cr, pen.x, pen.y);
        }

      /* Steps too small to see would only slow cairo down and swell files. */
      if (!continues (self, i + 1) || ark_point_distance (pen, segment.to) > 4 * self->tolerance)
        {
          pen = segment.to;
          cairo_line_to (cr, pen.x, pen.y);
        }
    }
}
