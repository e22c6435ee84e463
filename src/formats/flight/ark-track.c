#include "ark-track.h"

#include "ark-file.h"

#define LONGEST_STEP ARK_DEGREE

/* Near a pole a short step spans many meridians, so steps shrink there. Over the pole itself they
 * stop shrinking, and the line runs along the edge of the map. */
#define MOST_LONGITUDE_IN_STEP 2
#define SHORTEST_STEP 1e-9

#define ON_DATE_LINE (180 - 1e-9)
#define BYTES_IN_POINT 48

typedef struct
{
  GPtrArray *lines;
  GArray *line;
  ArkPosition last;
  guint64 n_points;
} Track;

static void
append (Track *self, ArkPosition position)
{
  g_array_append_val (self->line, position);
  self->last = position;
  self->n_points++;
}

static void
end_line (Track *self)
{
  if (self->line->len >= 2)
    g_ptr_array_add (self->lines, g_array_copy (self->line));
  g_array_set_size (self->line, 0);
}

/* The latitude at which the short arc from @a to @b meets the date line. */
static double
find_crossing (ArkPosition a, ArkPosition b)
{
  ArkVec from = ark_position_to_vec (a), to = ark_position_to_vec (b);

  if (from.y == 0)
    return a.lat;
  return ark_position_from_vec (ark_vec_mix (from, fabs (to.y), to, fabs (from.y))).lat;
}

static void
draw_to (Track *self, ArkPosition next)
{
  double side = copysign (180, self->last.lon);

  if (fabs (next.lon) >= ON_DATE_LINE)
    next.lon = side;
  if (fabs (next.lon - self->last.lon) > 180)
    {
      double lat = find_crossing (self->last, next);

      if (self->last.lon != side)
        append (self, (ArkPosition){ lat, side });
      end_line (self);
      append (self, (ArkPosition){ lat, -side });
    }
  append (self, next);
}

static void
draw_leg (Track *self, const ArkInstance *instance, const ArkLeg *leg)
{
  ArkArc arc = ark_instance_arc (instance, leg->from, leg->to);
  double done = 0, step = LONGEST_STEP;

  for (;;)
    {
      gboolean lands = done + step + SHORTEST_STEP >= arc.angle;
      ArkPosition next =
          lands ? instance->airports[leg->to].position
                : ark_position_from_vec (ark_arc_point (&arc, (done + step) / arc.angle));

      if (step > SHORTEST_STEP &&
          fabs (remainder (next.lon - self->last.lon, 360)) > MOST_LONGITUDE_IN_STEP)
        {
          step /= 2;
          continue;
        }
      draw_to (self, next);
      if (lands)
        return;
      done += step;
      step = fmin (2 * step, LONGEST_STEP);
    }
}

GPtrArray *
ark_track_new (const ArkFlight *flight, GError **error)
{
  const ArkInstance *instance = flight->instance;
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GArray) line = g_array_new (FALSE, FALSE, sizeof (ArkPosition));
  Track track = { lines, line };

  append (&track, instance->airports[instance->start].position);
  for (guint i = 0; i < flight->n_legs; i++)
    {
      draw_leg (&track, instance, &flight->legs[i]);
      if (!ark_check_file_size (track.n_points * BYTES_IN_POINT, error))
        return NULL;
    }
  end_line (&track);
  return g_steal_pointer (&lines);
}
