#include "ark-dataset-builder.h"
#include "ark-instance.h"
#include "ark-number.h"
#include "ark-point-tree.h"
#include "ark-sniff.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* Several times longer than any name may be. */
#define LONGEST_VALUE 4000

/* One more than a table takes, so that it sees the excess. */
#define MOST_TITLES 1001

/* Sparse records of many keys make this many cells long before they fill a file. */
#define MOST_CELLS 500000000

/* A line that is drawn by hand seldom ends on its point exactly. This is 2 km on the Earth. */
#define SNAP_CHORD 3.14e-4

typedef struct
{
  const char *title, *text;
} Field;

typedef struct
{
  guint first_field, n_fields, line;
  guint n_positions; /* 1 for a point and 2 for a leg. */
  ArkPosition at[2];
} Record;

typedef struct
{
  Record record;
  guint first_vertex, n_vertices;
  gboolean is_track;
} Line;

struct _ArkDataset
{
  char *name;
  GStringChunk *strings;
  GArray *fields, *vertices, *lines, *rows, *legs;
  guint first_field, first_row, first_line; /* Of the record at hand. */
};

char *
ark_position_key (ArkPosition position)
{
  ArkVec at = ark_vec_scale (ark_position_to_vec (position), 1e8);

  return g_strdup_printf ("%.0f %.0f %.0f", round (at.x) + 0.0, round (at.y) + 0.0,
                          round (at.z) + 0.0);
}

double
ark_dataset_parse_degrees (const char *text, gsize length)
{
  ArkNumber number;

  return ark_number_scan (text, length, &number) && isfinite (number.value) ? number.value : NAN;
}

static const char *
keep_text (ArkDataset *self, const char *text)
{
  g_autofree char *start = g_strndup (text, strnlen (text, LONGEST_VALUE));
  g_autofree char *line = ark_make_printable (g_utf8_make_valid (start, -1), FALSE);
  g_autofree char *trimmed = ark_text_trim (line);

  return g_string_chunk_insert (self->strings, trimmed);
}

void
ark_dataset_add_field (ArkDataset *self, const char *title, const char *text)
{
  Field field = { keep_text (self, title), keep_text (self, text) };

  if (*field.title && *field.text && self->fields->len - self->first_field < MOST_TITLES)
    g_array_append_val (self->fields, field);
}

static gboolean
is_same_place (ArkPosition a, ArkPosition b)
{
  return ark_vec_angle (ark_position_to_vec (a), ark_position_to_vec (b)) < 1e-8;
}

void
ark_dataset_add_vertex (ArkDataset *self, ArkGeometry geometry, ArkPosition at, gboolean starts)
{
  Record point = { .n_positions = 1, .at = { at } };
  Line line = { .first_vertex = self->vertices->len, .is_track = geometry == ARK_GEOMETRY_TRACK };

  if (geometry == ARK_GEOMETRY_POINT)
    {
      g_array_append_val (self->rows, point);
      return;
    }
  if (self->lines->len == self->first_line ||
      (starts &&
       !is_same_place (at, g_array_index (self->vertices, ArkPosition, self->vertices->len - 1))))
    g_array_append_val (self->lines, line);
  g_array_append_val (self->vertices, at);
  g_array_index (self->lines, Line, self->lines->len - 1).n_vertices++;
}

void
ark_dataset_end_record (ArkDataset *self, guint line)
{
  Record record = { self->first_field, self->fields->len - self->first_field, line };

  if (self->rows->len == self->first_row && self->lines->len == self->first_line &&
      record.n_fields > 0)
    g_array_append_val (self->rows, record);
  for (; self->first_row < self->rows->len; self->first_row++)
    {
      Record *row = &g_array_index (self->rows, Record, self->first_row);

      *row =
          (Record){ record.first_field, record.n_fields, line, row->n_positions, { row->at[0] } };
    }
  for (; self->first_line < self->lines->len; self->first_line++)
    g_array_index (self->lines, Line, self->first_line).record = record;
  self->first_field = self->fields->len;
}

guint
ark_dataset_count (const ArkDataset *self)
{
  return self->rows->len;
}

static void
add_leg (ArkDataset *self, ArkPosition from, ArkPosition to, guint line)
{
  Record leg = { .line = line, .n_positions = 2, .at = { from, to } };

  if (!is_same_place (from, to))
    g_array_append_val (self->legs, leg);
}

void
ark_dataset_join (ArkDataset *self, guint first)
{
  const Record *rows = (Record *) self->rows->data;

  for (guint i = first + 1; i < self->rows->len; i++)
    if (rows[i - 1].n_positions > 0 && rows[i].n_positions > 0)
      add_leg (self, rows[i - 1].at[0], rows[i].at[0], rows[i].line);
}

static gboolean
has_role (const ArkDataset *self, guint row, const char *role)
{
  const Record *record = &g_array_index (self->rows, Record, row);

  for (guint i = 0; i < record->n_fields; i++)
    if (g_str_equal (g_array_index (self->fields, Field, record->first_field + i).text, role))
      return TRUE;
  return FALSE;
}

static gboolean
has_place (GTree *places, ArkPosition at)
{
  g_autofree char *key = ark_position_key (at);

  return g_tree_lookup_node (places, key) != NULL;
}

/* A line stops at its ends and at the file's points. One that meets no point is all stops.
 * Returns how many vertices were mere bends. */
static guint
follow_line (ArkDataset *self, const Line *line, GTree *points, GTree *stops)
{
  const ArkPosition *at = &g_array_index (self->vertices, ArkPosition, line->first_vertex);
  gboolean all_stops = !line->is_track;
  guint last = 0, first_leg = self->legs->len, n_bends = 0;

  for (guint i = 0; all_stops && i < line->n_vertices; i++)
    all_stops = !has_place (points, at[i]);
  for (guint i = 0; i < line->n_vertices; i++)
    {
      Record stop = { .line = line->record.line, .n_positions = 1, .at = { at[i] } };
      gboolean known = has_place (points, at[i]);

      if (!known && !all_stops && i > 0 && i + 1 < line->n_vertices)
        {
          n_bends++;
          continue;
        }
      if (!known && !has_place (stops, at[i]))
        {
          g_array_append_val (self->rows, stop);
          g_tree_insert (stops, ark_position_key (at[i]), NULL);
        }
      if (i > 0)
        add_leg (self, at[last], at[i], line->record.line);
      last = i;
    }

  /* A line's properties, such as a cost, are a leg's only where it has just one. */
  if (self->legs->len == first_leg + 1)
    {
      g_array_index (self->legs, Record, first_leg).first_field = line->record.first_field;
      g_array_index (self->legs, Record, first_leg).n_fields = line->record.n_fields;
    }
  return n_bends;
}

static int
compare_keys (gconstpointer a, gconstpointer b, gpointer data)
{
  return strcmp (a, b);
}

static double
note_nearest (const ArkTreePoint *point, double chord2, gpointer nearest)
{
  *(guint *) nearest = point->id;
  return chord2;
}

/* Returns whether it moved @end. */
static gboolean
snap_to_point (const ArkDataset *self, const ArkPointTree *points, ArkPosition *end)
{
  ArkPosition was = *end;
  guint nearest = ARK_NONE;

  if (isfinite (end->lat + end->lon))
    ark_point_tree_visit (points, ark_position_to_vec (*end), SNAP_CHORD * SNAP_CHORD, note_nearest,
                          &nearest);
  if (nearest == ARK_NONE)
    return FALSE;
  *end = g_array_index (self->rows, Record, nearest).at[0];
  return !is_same_place (was, *end);
}

static void
snap_line_ends (ArkDataset *self, GPtrArray *warnings)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (ArkTreePoint));
  ArkPosition *vertices = (ArkPosition *) self->vertices->data;
  ArkPointTree *tree;
  guint n_moved = 0;

  for (guint i = 0; i < self->rows->len; i++)
    {
      const Record *row = &g_array_index (self->rows, Record, i);

      if (row->n_positions > 0 && isfinite (row->at->lat + row->at->lon))
        g_array_append_vals (points, &(ArkTreePoint){ ark_position_to_vec (row->at[0]), i }, 1);
    }
  tree = ark_point_tree_new (points);
  for (guint i = 0; i < self->lines->len; i++)
    {
      const Line *line = &g_array_index (self->lines, Line, i);

      n_moved += snap_to_point (self, tree, &vertices[line->first_vertex]);
      n_moved += snap_to_point (self, tree, &vertices[line->first_vertex + line->n_vertices - 1]);
    }
  ark_point_tree_free (tree);
  if (n_moved > 0)
    ark_warn (warnings, self->name, 0,
              ngettext ("joined %u end of a line to a point within 2 km of it",
                        "joined %u ends of lines to points within 2 km of them", n_moved),
              n_moved);
}

static void
follow_lines (ArkDataset *self, GPtrArray *warnings)
{
  g_autoptr (GTree) points = g_tree_new_full (compare_keys, NULL, g_free, NULL);
  g_autoptr (GTree) stops = g_tree_new_full (compare_keys, NULL, g_free, NULL);
  guint n_bends = 0;

  for (guint i = 0; i < self->rows->len; i++)
    if (g_array_index (self->rows, Record, i).n_positions > 0)
      g_tree_insert (points, ark_position_key (g_array_index (self->rows, Record, i).at[0]), NULL);
  snap_line_ends (self, warnings);
  for (guint i = 0; i < self->lines->len; i++)
    n_bends += follow_line (self, &g_array_index (self->lines, Line, i), points, stops);
  if (g_tree_nnodes (stops) > 0)
    ark_warn (warnings, self->name, 0,
              ngettext ("took %d vertex of a line as an airport",
                        "took %d vertices of lines as airports", g_tree_nnodes (stops)),
              g_tree_nnodes (stops));
  if (n_bends > 0)
    ark_warn (warnings, self->name, 0,
              ngettext ("took %u vertex between stops as a bend, not an airport",
                        "took %u vertices between stops as bends, not airports", n_bends),
              n_bends);
}

/* An exported flight lists its stops in order, and its line may pass over one without landing. */
static void
find_legs (ArkDataset *self, GPtrArray *warnings)
{
  if (self->lines->len == 0)
    return;
  if (self->legs->len > 0)
    ark_warn (warnings, self->name, 0, _ ("followed the file's routes, and left out its tracks"));
  else if (self->rows->len > 1 && has_role (self, 0, "start") &&
           has_role (self, self->rows->len - 1, "destination"))
    ark_dataset_join (self, 0);
  else
    follow_lines (self, warnings);
}

gboolean
ark_text_holds_records (GBytes *text)
{
  return ark_sniff_records (text) != NULL;
}

ArkDataset *
ark_dataset_read (GBytes *text, const char *name, GPtrArray *warnings, const ArkProgress *progress,
                  GError **error)
{
  g_autoptr (ArkDataset) self = g_new0 (ArkDataset, 1);
  const char *first = g_bytes_get_data (text, NULL);
  ArkDatasetSource source = {
    first, ark_sniff_records (text), first + g_bytes_get_size (text), name, warnings, progress
  };

  *self = (ArkDataset){ g_strdup (name),
                        g_string_chunk_new (4096),
                        g_array_new (FALSE, FALSE, sizeof (Field)),
                        g_array_new (FALSE, FALSE, sizeof (ArkPosition)),
                        g_array_new (FALSE, FALSE, sizeof (Line)),
                        g_array_new (FALSE, FALSE, sizeof (Record)),
                        g_array_new (FALSE, FALSE, sizeof (Record)) };
  g_return_val_if_fail (source.start != NULL, NULL);

  if (!(*source.start == '<' ? ark_xml_dataset_read : ark_json_dataset_read) (self, &source, error))
    return NULL;
  find_legs (self, warnings);
  if (self->rows->len > 0)
    return g_steal_pointer (&self);
  ark_refuse (
      error, name, 0, "%s",
      *source.start == '<'
          ? _ ("found a map with no points or lines")
          : _ ("found JSON of another kind, expected GeoJSON with points or lines, or a list or map of records"));
  return NULL;
}

void
ark_dataset_free (ArkDataset *self)
{
  g_free (self->name);
  g_string_chunk_free (self->strings);
  g_array_unref (self->fields);
  g_array_unref (self->vertices);
  g_array_unref (self->lines);
  g_array_unref (self->rows);
  g_array_unref (self->legs);
  g_free (self);
}

static guint
find_title (GPtrArray *titles, GTree *columns, const char *title)
{
  guint column = GPOINTER_TO_UINT (g_tree_lookup (columns, title));

  if (column > 0)
    return column - 1;
  if (titles->len < MOST_TITLES)
    {
      g_ptr_array_add (titles, (char *) title);
      g_tree_insert (columns, (char *) title, GUINT_TO_POINTER (titles->len));
    }
  return titles->len - 1;
}

/* Positions take the first columns, and no field of the same title displaces them. */
static gboolean
list (const ArkDataset *self, const GArray *records, const char *const *axes, ArkCellsFunc func,
      gpointer data, GError **error)
{
  g_autoptr (GPtrArray) titles = g_ptr_array_new ();
  g_autoptr (GTree) columns = g_tree_new_full (compare_keys, NULL, NULL, NULL);
  const Record *rows = (Record *) records->data;
  const Field *fields = (Field *) self->fields->data;
  gboolean going;

  for (guint row = 0; row < records->len; row++)
    for (guint i = 0; i < 2 * rows[row].n_positions; i++)
      find_title (titles, columns, axes[i]);
  for (guint row = 0; row < records->len; row++)
    if (row == 0 || rows[row].first_field != rows[row - 1].first_field ||
        rows[row].n_fields != rows[row - 1].n_fields)
      for (guint i = 0; i < rows[row].n_fields; i++)
        find_title (titles, columns, fields[rows[row].first_field + i].title);
  if ((guint64) titles->len * records->len > MOST_CELLS)
    return ark_refuse (error, self->name, 0, _ ("over the limit of 500,000,000 cells"));

  going = func ((const char **) titles->pdata, titles->len, 1, data, error);
  for (guint row = 0; going && row < records->len; row++)
    {
      g_autofree const char **cells = g_new0 (const char *, titles->len + 4);
      char *numbers[4] = { NULL };

      for (guint i = rows[row].n_fields; i-- > 0;)
        cells[find_title (titles, columns, fields[rows[row].first_field + i].title)] =
            fields[rows[row].first_field + i].text;
      for (guint i = 0; i < 2 * rows[row].n_positions; i++)
        {
          double degrees = i % 2 ? rows[row].at[i / 2].lon : rows[row].at[i / 2].lat;

          cells[i] = numbers[i] = isfinite (degrees) ? ark_number_format (degrees) : g_strdup ("?");
        }
      going = func (cells, titles->len, rows[row].line, data, error);
      for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
        g_free (numbers[i]);
    }
  return going;
}

gboolean
ark_dataset_list_rows (const ArkDataset *self, ArkCellsFunc func, gpointer data, GError **error)
{
  static const char *const axes[4] = { "latitude", "longitude" };

  return list (self, self->rows, axes, func, data, error);
}

gboolean
ark_dataset_has_legs (const ArkDataset *self)
{
  return self->legs->len > 0;
}

gboolean
ark_dataset_list_legs (const ArkDataset *self, ArkCellsFunc func, gpointer data, GError **error)
{
  static const char *const axes[4] = { "start latitude", "start longitude", "end latitude",
                                       "end longitude" };

  return list (self, self->legs, axes, func, data, error);
}
