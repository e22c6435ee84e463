#include "ark-dataset-store.h"
#include "ark-instance.h"
#include "ark-number.h"
#include "ark-sniff.h"
#include "ark-text.h"

#include <glib/gi18n.h>

/* Sparse records of many keys make this many cells long before they fill a file. */
#define MOST_CELLS 500000000

#define MOST_AXES 4

static gboolean
has_role (const ArkDataset *self, guint row, const char *role)
{
  const ArkRecord *record = &g_array_index (self->rows, ArkRecord, row);

  for (guint i = 0; i < record->n_fields; i++)
    if (g_str_equal (ark_dataset_field_text (self, record, i), role))
      return TRUE;
  return FALSE;
}

/* An exported flight lists its stops in order, and its line may pass over one without landing. */
static void
prefer_listed_stops (ArkDataset *self, GPtrArray *warnings)
{
  if (self->lines->len > 0 && self->legs->len > 0)
    ark_warn (warnings, self->name, 0, _ ("followed the file's routes, and left out its tracks"));
  else if (self->lines->len > 0 && self->rows->len > 1 && has_role (self, 0, "start") &&
           has_role (self, self->rows->len - 1, "destination"))
    ark_dataset_join (self, 0);
  if (self->legs->len > 0)
    g_array_append_vals (g_array_set_size (self->lines, 0), self->legs->data, self->legs->len);
}

static void
warn_of_areas (const ArkDataset *self, GPtrArray *warnings)
{
  if (self->n_small_areas > 0)
    ark_warn (warnings, self->name, 0,
              ngettext ("took %u area as an airport at its centre",
                        "took %u areas as airports at their centres", self->n_small_areas),
              self->n_small_areas);
  if (self->n_wide_areas > 0)
    ark_warn (warnings, self->name, 0,
              ngettext ("left out %u area that is over 50 km across, and so no airport",
                        "left out %u areas that are over 50 km across, and so no airports",
                        self->n_wide_areas),
              self->n_wide_areas);
}

/* The numbers decide, since files in degrees often keep the name of a projection. */
static gboolean
check_degrees (const ArkDataset *self, GError **error)
{
  if (self->n_projected <= self->n_positions / 2)
    return TRUE;
  if (self->system)
    return ark_refuse (error, self->name, 0,
                       _ ("found coordinates in the projection “%s”, expected degrees; save the "
                          "map in WGS 84 (EPSG:4326)"),
                       self->system);
  return ark_refuse (error, self->name, 0,
                     _ ("found the coordinates of a projection, expected degrees; save the map in "
                        "WGS 84 (EPSG:4326)"));
}

static gboolean
check_not_empty (const ArkDataset *self, gboolean is_xml, GError **error)
{
  if (self->rows->len + self->lines->len > 0)
    return TRUE;
  if (self->n_wide_areas > 0)
    return ark_refuse (error, self->name, 0,
                       _ ("found only areas that are over 50 km across, expected airports"));
  return ark_refuse (error, self->name, 0, "%s",
                     is_xml ? _ ("found a map with no points or lines")
                            : _ ("found JSON of another kind, expected GeoJSON with points or "
                                 "lines, or a list or map of records"));
}

gboolean
ark_text_holds_records (GBytes *text)
{
  return ark_sniff_records (text) != NULL;
}

gboolean
ark_text_is_json (GBytes *text)
{
  return ark_sniff_json (text) != NULL;
}

ArkDataset *
ark_dataset_read (GBytes *text, const char *name, GPtrArray *warnings, const ArkProgress *progress,
                  GError **error)
{
  g_autoptr (ArkDataset) self = ark_dataset_new (name);
  const char *first = g_bytes_get_data (text, NULL);
  ArkDatasetSource source = {
    first, ark_sniff_records (text), first + g_bytes_get_size (text), name, warnings, progress
  };
  gboolean is_xml;

  g_return_val_if_fail (source.start != NULL, NULL);

  is_xml = *source.start == '<';
  if (!(is_xml ? ark_xml_dataset_read : ark_json_dataset_read) (self, &source, error) ||
      !check_degrees (self, error) || !check_not_empty (self, is_xml, error))
    return NULL;
  warn_of_areas (self, warnings);
  prefer_listed_stops (self, warnings);
  return g_steal_pointer (&self);
}

typedef struct
{
  const ArkDataset *dataset;
  const GArray *records;
  const char *const *axes;
  guint n_axes;

  GPtrArray *titles;
  guint *columns; /* For each of the dataset's titles; or ARK_NONE. */
} Listing;

static const ArkRecordField *
get_field (const Listing *self, const ArkRecord *record, guint index)
{
  return &g_array_index (self->dataset->fields, ArkRecordField, record->first_field + index);
}

static void
add_title (Listing *self, guint title)
{
  char *text = self->dataset->titles->pdata[title];

  for (guint i = 0; i < self->n_axes; i++)
    if (g_str_equal (text, self->axes[i]))
      self->columns[title] = i;
  if (self->columns[title] != ARK_NONE)
    return;
  self->columns[title] = self->titles->len;
  g_ptr_array_add (self->titles, text);
}

/* Positions take the first columns. The points of one record share its fields. */
static void
find_columns (Listing *self)
{
  const ArkRecord *records = (ArkRecord *) self->records->data;

  for (guint i = 0; i < self->dataset->titles->len; i++)
    self->columns[i] = ARK_NONE;
  for (guint i = 0; i < self->n_axes; i++)
    g_ptr_array_add (self->titles, (char *) self->axes[i]);
  for (guint row = 0; row < self->records->len; row++)
    if (row == 0 || records[row].first_field != records[row - 1].first_field ||
        records[row].n_fields != records[row - 1].n_fields)
      for (guint i = 0; i < records[row].n_fields; i++)
        if (self->columns[get_field (self, &records[row], i)->title] == ARK_NONE)
          add_title (self, get_field (self, &records[row], i)->title);
}

static double
get_degrees (const Listing *self, const ArkRecord *record, guint axis)
{
  guint index = axis < 2 ? record->first : record->first + record->count - 1;
  ArkPosition at = self->records == self->dataset->rows
                       ? g_array_index (self->dataset->points, ArkPosition, index)
                       : g_array_index (self->dataset->vertices, ArkVertex, index).at;

  return axis % 2 ? at.lon : at.lat;
}

/* No field of the same title displaces a position. */
static gboolean
list_record (const Listing *self, const ArkRecord *record, ArkCellsFunc func, gpointer data,
             GError **error)
{
  g_autofree const char **cells = g_new0 (const char *, self->titles->len + MOST_AXES);
  char *numbers[MOST_AXES] = { NULL };
  gboolean going;

  for (guint i = record->n_fields; i-- > 0;)
    cells[self->columns[get_field (self, record, i)->title]] =
        ark_dataset_field_text (self->dataset, record, i);
  for (guint i = 0; record->count > 0 && i < self->n_axes; i++)
    {
      double degrees = get_degrees (self, record, i);

      cells[i] = numbers[i] = isfinite (degrees) ? ark_number_format (degrees) : g_strdup ("?");
    }
  going = func (cells, self->titles->len, record->line, data, error);
  for (guint i = 0; i < MOST_AXES; i++)
    g_free (numbers[i]);
  return going;
}

static gboolean
list (Listing self, ArkCellsFunc func, gpointer data, GError **error)
{
  g_autoptr (GPtrArray) titles = g_ptr_array_new ();
  g_autofree guint *columns = g_new (guint, self.dataset->titles->len + 1);
  gboolean going;

  self.titles = titles;
  self.columns = columns;
  find_columns (&self);
  if ((guint64) titles->len * self.records->len > MOST_CELLS)
    return ark_fail_limit (error, _ ("over the limit of {limit} cells"), MOST_CELLS) ||
           ark_locate_error (error, self.dataset->name, 0);

  going = func ((const char **) titles->pdata, titles->len, 1, data, error);
  for (guint i = 0; going && i < self.records->len; i++)
    going = list_record (&self, &g_array_index (self.records, ArkRecord, i), func, data, error);
  return going;
}

guint
ark_dataset_n_rows (const ArkDataset *self)
{
  return self->rows->len;
}

gboolean
ark_dataset_list_rows (const ArkDataset *self, ArkCellsFunc func, gpointer data, GError **error)
{
  static const char *const axes[] = { "latitude", "longitude" };

  return list ((Listing){ self, self->rows, axes, self->n_positions > 0 ? G_N_ELEMENTS (axes) : 0 },
               func, data, error);
}

guint
ark_dataset_n_lines (const ArkDataset *self)
{
  return self->lines->len;
}

gboolean
ark_dataset_list_lines (const ArkDataset *self, ArkCellsFunc func, gpointer data, GError **error)
{
  static const char *const axes[MOST_AXES] = { "start latitude", "start longitude", "end latitude",
                                               "end longitude" };

  return list ((Listing){ self, self->lines, axes, MOST_AXES }, func, data, error);
}

GArray *
ark_dataset_share_paths (const ArkDataset *self, GArray **vertices)
{
  GArray *paths = g_array_sized_new (FALSE, FALSE, sizeof (ArkPath), self->lines->len);

  *vertices = g_array_ref (self->vertices);
  for (guint i = 0; i < self->lines->len; i++)
    {
      const ArkRecord *line = &g_array_index (self->lines, ArkRecord, i);
      ArkPath path = { &g_array_index (self->vertices, ArkVertex, line->first), line->count,
                       line->is_track };

      g_array_append_val (paths, path);
    }
  return paths;
}
