/* What a line says of its ends comes first, then the airports that it meets, and only a line with
 * neither stops at each vertex. */

#include "ark-line-stops.h"

#include "ark-cells.h"
#include "ark-row-position.h"

#include <string.h>

#define KM (1 / ARK_EARTH_RADIUS_KM)

/* A line drawn by hand misses its point a little, and a tracker loses a flight before it lands. */
#define LEAST_REACH (2 * KM)
#define LINE_REACH ARK_SAME_PLACE_ANGLE
#define TRACK_REACH (25 * KM)
#define REACH_PER_LENGTH 0.1

/* An arc that only passes over an airport does not turn there. */
#define LEAST_TURN (10 * ARK_DEGREE)

/* Between two straight lines, a longer gap is no cut. */
#define LONGEST_BARE_GAP (1000 * KM)

struct _ArkLineStops
{
  ArkEnds *ends;
  ArkImporter *importer;
  ArkPlaces *added; /* By the lines. */

  /* The line at hand. */
  GArray *vertices, *legs;
  gboolean is_track, is_named;
  guint last_stop;
};

/* An end of a flight. */
typedef struct
{
  guint vertex;
  const char *name;
  guint airport; /* Or ARK_NONE while there is none. */
} End;

ArkLineStops *
ark_line_stops_new (ArkEnds *ends)
{
  ArkLineStops self = { ends, ends->importer, ark_places_new (),
                        g_array_new (FALSE, FALSE, sizeof (ArkVertex)) };

  return g_memdup2 (&self, sizeof self);
}

void
ark_line_stops_free (ArkLineStops *self)
{
  ark_places_free (self->added);
  g_array_unref (self->vertices);
  g_free (self);
}

static const ArkVertex *
get_vertex (const ArkLineStops *self, guint index)
{
  return &g_array_index (self->vertices, ArkVertex, index);
}

static ArkVec
get_vec (const ArkLineStops *self, guint index)
{
  return ark_position_to_vec (get_vertex (self, index)->at);
}

/* The angle from the vertex before @index, or 0 where there is no such step. */
static double
measure_step (const ArkLineStops *self, guint index)
{
  return index > 0 && index < self->vertices->len
             ? ark_vec_angle (get_vec (self, index - 1), get_vec (self, index))
             : 0;
}

static const ArkAirport *
get_airport (const ArkLineStops *self, guint airport)
{
  return &self->importer->instance->airports[airport];
}

static guint
find_known (const ArkLineStops *self, guint vertex, double reach)
{
  return ark_places_find (self->importer->places, get_vec (self, vertex), reach);
}

/* A recording does without its bad fixes, but any vertex of another line may be a stop. */
static gboolean
read_vertices (ArkLineStops *self, const ArkPath *path)
{
  gboolean turned = ark_mapping_turns_paths (self->importer->mapping), starts = FALSE;

  g_array_set_size (self->vertices, 0);
  for (const ArkVertex *at = path->vertices; at < path->vertices + path->n_vertices; at++)
    {
      ArkVertex vertex = { .starts = starts || at->starts };

      if (ark_vertex_read (at->at, turned, &vertex.at))
        g_array_append_val (self->vertices, vertex), starts = FALSE;
      else if (!path->is_track)
        return ark_importer_remark (self->importer, ARK_CAUSE_BAD_POSITION, NULL);
      else
        ark_importer_remark (self->importer, ARK_CAUSE_BAD_VERTEX, NULL), starts = vertex.starts;
    }
  return self->vertices->len > 0 ||
         ark_importer_remark (self->importer, ARK_CAUSE_BAD_POSITION, NULL);
}

/* Whether the vertex is one of the two that a cut at the date line made. */
static gboolean
is_at_cut (const ArkLineStops *self, guint index)
{
  return ark_is_date_line_cut (get_vertex (self, index - 1)->at, get_vertex (self, index)->at) ||
         ark_is_date_line_cut (get_vertex (self, index)->at, get_vertex (self, index + 1)->at);
}

/* A program that cuts an arc between two of its vertices leaves a gap as long as a step. */
static gboolean
is_gap_at_date_line (const ArkLineStops *self, guint index)
{
  double gap = measure_step (self, index);
  gboolean is_arc = (index > 2 && !get_vertex (self, index - 1)->starts &&
                     !get_vertex (self, index - 2)->starts) ||
                    (index + 2 < self->vertices->len && !get_vertex (self, index + 1)->starts &&
                     !get_vertex (self, index + 2)->starts);

  return fabs (get_vertex (self, index)->at.lon - get_vertex (self, index - 1)->at.lon) > 180 &&
         gap <= 2 * MAX (measure_step (self, index - 1), measure_step (self, index + 1)) &&
         (is_arc || gap <= LONGEST_BARE_GAP);
}

/* Whether the flight goes on into the part that begins at @index. */
static gboolean
goes_on (const ArkLineStops *self, guint index)
{
  double reach = self->is_track ? TRACK_REACH : LEAST_REACH;
  gboolean at_date_line =
      ark_is_date_line_cut (get_vertex (self, index - 1)->at, get_vertex (self, index)->at);

  if (!at_date_line && measure_step (self, index) < ARK_SAME_SPOT_ANGLE)
    return TRUE;
  if (!at_date_line && !self->is_named &&
      (find_known (self, index - 1, reach) != ARK_NONE ||
       find_known (self, index, reach) != ARK_NONE))
    return FALSE;
  if (at_date_line || is_gap_at_date_line (self, index))
    ark_importer_remark (self->importer, ARK_CAUSE_DATE_LINE, NULL);
  else if (self->is_track || self->is_named)
    ark_importer_remark (self->importer, ARK_CAUSE_GAP, NULL);
  else
    return FALSE;
  return TRUE;
}

/* The “start” and the “end” of a line are as often times. */
static gboolean
is_name (const char *cell)
{
  return *cell && strlen (cell) <= ARK_MAX_NAME_BYTES && !ark_cell_is_placeholder (cell) &&
         !(g_ascii_isdigit (*cell) && strpbrk (cell, ":/-"));
}

/* Positions say more than a number that might count the rows. */
static guint
find_named (const ArkLineStops *self, guint side)
{
  ArkIndexEntry entry = ark_ends_find_named (self->ends, side);

  return entry.key > ARK_KEY_NUMBER && !entry.ambiguous ? entry.airport : ARK_NONE;
}

static double
measure_miss (const ArkLineStops *self, guint airport, guint vertex)
{
  return airport == ARK_NONE
             ? 0
             : ark_vec_angle (get_airport (self, airport)->at, get_vec (self, vertex));
}

/* The line may be drawn from its destination. One name far apart is two airports, unless the
 * airport was there before the lines. */
static void
name_ends (const ArkLineStops *self, End ends[2])
{
  guint named[] = { find_named (self, 0), find_named (self, 1) };
  gboolean backwards =
      measure_miss (self, named[0], ends[1].vertex) +
          measure_miss (self, named[1], ends[0].vertex) <
      measure_miss (self, named[0], ends[0].vertex) + measure_miss (self, named[1], ends[1].vertex);

  for (guint side = 0; side < 2; side++)
    {
      End *end = &ends[side ^ backwards];

      end->name = ark_ends_get_name (self->ends, side);
      if (named[side] < self->ends->first_added ||
          measure_miss (self, named[side], end->vertex) <= TRACK_REACH)
        end->airport = named[side];
    }
}

static double
find_reach (const ArkLineStops *self, const End ends[2])
{
  double most = self->is_track ? TRACK_REACH : LINE_REACH, reach = 0;

  for (guint i = ends[0].vertex + 1; i <= ends[1].vertex && reach < most; i++)
    reach += measure_step (self, i) * REACH_PER_LENGTH;
  return CLAMP (reach, LEAST_REACH, most);
}

/* An end with a code of its own is not the next airport along. */
static void
snap_end (const ArkLineStops *self, End *end, double reach)
{
  guint airport = find_known (self, end->vertex, reach);

  if (airport != ARK_NONE && get_airport (self, airport)->code && ark_cell_is_code (end->name))
    airport = find_known (self, end->vertex, LEAST_REACH);
  if (airport != ARK_NONE && find_known (self, end->vertex, ARK_SAME_SPOT_ANGLE) == ARK_NONE)
    ark_importer_remark (self->importer, ARK_CAUSE_NEAR_END, NULL);
  end->airport = airport;
}

static gboolean
is_corner (const ArkLineStops *self, guint index)
{
  ArkVec at = get_vec (self, index);

  return MIN (measure_step (self, index), measure_step (self, index + 1)) >
             LEAST_REACH / REACH_PER_LENGTH &&
         ark_vec_angle (ark_vec_cross (get_vec (self, index - 1), at),
                        ark_vec_cross (at, get_vec (self, index + 1))) > LEAST_TURN;
}

/* The airport that was there before the lines, and that the line stops at on its way. */
static guint
find_stop (const ArkLineStops *self, guint index)
{
  guint near = find_known (self, index, LEAST_REACH);

  return near == ARK_NONE || (!self->is_track && !self->is_named && is_corner (self, index))
             ? near
             : find_known (self, index, ARK_SAME_SPOT_ANGLE);
}

static gboolean
is_bare (const ArkLineStops *self, const End ends[2])
{
  if (self->is_track || self->is_named || ends[0].airport != ARK_NONE ||
      ends[1].airport != ARK_NONE)
    return FALSE;
  for (guint i = ends[0].vertex + 1; i < ends[1].vertex; i++)
    if (find_stop (self, i) != ARK_NONE)
      return FALSE;
  return TRUE;
}

static gboolean
answers_to (const ArkAirport *airport, const char *name)
{
  const char *own = airport->code ? airport->code : airport->name;

  return *name == '\0' || own == NULL || g_str_equal (own, name);
}

/* An airport that an earlier line gave, or else a new one. ARK_NONE at the limit. */
static guint
find_or_add (ArkLineStops *self, guint vertex, const char *name, double reach, GError **error)
{
  ArkImporter *importer = self->importer;
  ArkPosition at = get_vertex (self, vertex)->at;
  guint airport = ark_places_find (self->added, get_vec (self, vertex), reach);

  if (airport != ARK_NONE && answers_to (get_airport (self, airport), name))
    {
      if (measure_miss (self, airport, vertex) > ARK_SAME_SPOT_ANGLE)
        ark_importer_remark (importer, ARK_CAUSE_NEAR_END, NULL);
      return airport;
    }
  if (*name)
    airport = ark_ends_add (self->ends, name, at, error);
  else if (ark_instance_check_room (importer->instance, ARK_KIND_AIRPORT, 1, error))
    {
      airport = ark_instance_add_airport (importer->instance, at, !importer->is_fuel_listed);
      importer->report->n_ends_added++;
      ark_importer_remark (
          importer, importer->is_fuel_listed ? ARK_CAUSE_DRY_VERTEX : ARK_CAUSE_VERTEX, NULL);
    }
  else
    return ARK_NONE;
  ark_places_add (self->added, get_vec (self, vertex), airport);
  return airport;
}

static void
stop_at (ArkLineStops *self, guint airport)
{
  if (self->last_stop != ARK_NONE && self->last_stop != airport)
    g_array_append_vals (self->legs, &(ArkRoute){ self->last_stop, airport }, 1);
  self->last_stop = airport;
}

static gboolean
stop_at_end (ArkLineStops *self, End end, double reach, GError **error)
{
  if (end.airport == ARK_NONE)
    end.airport = find_or_add (self, end.vertex, end.name,
                               self->is_track ? reach : ARK_SAME_SPOT_ANGLE, error);
  if (end.airport != ARK_NONE)
    stop_at (self, end.airport);
  return end.airport != ARK_NONE;
}

static gboolean
pass_vertex (ArkLineStops *self, guint index, gboolean bare, GError **error)
{
  guint airport = bare ? ARK_NONE : find_stop (self, index);

  if (airport != ARK_NONE)
    {
      if (find_known (self, index, ARK_SAME_SPOT_ANGLE) == ARK_NONE)
        ark_importer_remark (self->importer, ARK_CAUSE_NEAR_CORNER, NULL);
      stop_at (self, airport);
    }
  else if (!is_at_cut (self, index))
    {
      if (bare)
        return stop_at_end (self, (End){ index, "", ARK_NONE }, 0, error);
      ark_importer_remark (self->importer, ARK_CAUSE_BEND, NULL);
    }
  else if (!get_vertex (self, index)->starts && !get_vertex (self, index + 1)->starts &&
           ark_is_date_line_cut (get_vertex (self, index)->at, get_vertex (self, index + 1)->at))
    ark_importer_remark (self->importer, ARK_CAUSE_DATE_LINE, NULL);
  return TRUE;
}

static gboolean
follow_flight (ArkLineStops *self, guint first, guint last, GError **error)
{
  End ends[] = { { first, "", ARK_NONE }, { last, "", ARK_NONE } };
  double reach = find_reach (self, ends);
  gboolean bare;

  if (self->is_named)
    name_ends (self, ends);
  for (guint side = 0; side < 2; side++)
    if (ends[side].airport == ARK_NONE)
      snap_end (self, &ends[side], reach);
  bare = is_bare (self, ends);

  self->last_stop = ARK_NONE;
  if (!stop_at_end (self, ends[0], reach, error))
    return FALSE;
  for (guint i = first + 1; i < last; i++)
    if (!pass_vertex (self, i, bare, error))
      return FALSE;
  return stop_at_end (self, ends[1], reach, error);
}

ArkRowResult
ark_line_stops_find (ArkLineStops *self, GArray *legs, GError **error)
{
  const ArkPath *path = ark_table_path (self->importer->mapping->table, self->importer->row);

  self->legs = legs;
  self->is_track = path->is_track;
  self->is_named =
      is_name (ark_ends_get_name (self->ends, 0)) && is_name (ark_ends_get_name (self->ends, 1));
  if (!read_vertices (self, path))
    return ARK_ROW_SKIPPED;

  for (guint first = 0, end = 1; end <= self->vertices->len; end++)
    if (end == self->vertices->len || (get_vertex (self, end)->starts && !goes_on (self, end)))
      {
        if (!follow_flight (self, first, end - 1, error))
          return ARK_ROW_FAILED;
        first = end;
      }
  if (legs->len == 0)
    ark_importer_remark (self->importer, ARK_CAUSE_LOOP, NULL);
  return legs->len > 0 ? ARK_ROW_USED : ARK_ROW_SKIPPED;
}
