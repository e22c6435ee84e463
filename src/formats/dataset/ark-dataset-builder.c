#include "ark-coordinates.h"
#include "ark-dataset-store.h"
#include "ark-instance.h"
#include "ark-number.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* Several times longer than any name may be. */
#define LONGEST_VALUE 4000

#define MOST_TITLES 1000
#define MOST_RECORDS 5000000
#define MOST_VERTICES 5000000

/* Room for the most airports that fit, each listed in several routes. */
#define MOST_POINTS 1000000

/* The longest airport is under 40 km from end to end. */
#define WIDEST_AIRPORT (50 / ARK_EARTH_RADIUS_KM)

/* Some programs cut a line just short of the date line. */
#define CUT_DEGREES 0.01

static int
compare_texts (gconstpointer a, gconstpointer b)
{
  return strcmp (a, b);
}

ArkDataset *
ark_dataset_new (const char *name)
{
  ArkDataset *self = g_new0 (ArkDataset, 1);

  self->name = g_strdup (name);
  self->titles = g_ptr_array_new_with_free_func (g_free);
  self->title_numbers = g_tree_new (compare_texts);
  self->texts = g_string_new (NULL);
  self->fields = g_array_new (FALSE, FALSE, sizeof (ArkRecordField));
  self->points = g_array_new (FALSE, FALSE, sizeof (ArkPosition));
  self->vertices = g_array_new (FALSE, FALSE, sizeof (ArkVertex));
  self->rows = g_array_new (FALSE, FALSE, sizeof (ArkRecord));
  self->lines = g_array_new (FALSE, FALSE, sizeof (ArkRecord));
  self->legs = g_array_new (FALSE, FALSE, sizeof (ArkRecord));
  return self;
}

void
ark_dataset_free (ArkDataset *self)
{
  g_free (self->name);
  g_free (self->system);
  g_tree_unref (self->title_numbers);
  g_ptr_array_unref (self->titles);
  g_string_free (self->texts, TRUE);
  g_array_unref (self->fields);
  g_array_unref (self->points);
  g_array_unref (self->vertices);
  g_array_unref (self->rows);
  g_array_unref (self->lines);
  g_array_unref (self->legs);
  g_free (self);
}

gboolean
ark_dataset_check (const ArkDataset *self, GError **error)
{
  return self->excess.message ? ark_fail_limit (error, self->excess.message, self->excess.limit)
                              : ark_dataset_check_count (self->rows->len + self->lines->len, error);
}

gboolean
ark_dataset_check_count (guint count, GError **error)
{
  return count <= MOST_RECORDS ||
         ark_fail_limit (error, _ ("over the limit of {limit} rows"), MOST_RECORDS);
}

void
ark_dataset_name_system (ArkDataset *self, const char *name)
{
  g_free (self->system);
  self->system = ark_excerpt (name, -1);
}

double
ark_dataset_parse_degrees (const char *text, gsize length)
{
  ArkNumber number;

  return ark_number_scan (text, length, &number) && isfinite (number.value) ? number.value : NAN;
}

static gboolean
is_tidy (const char *text)
{
  const char *at = text;

  while (g_ascii_isprint (*at) && at < text + LONGEST_VALUE)
    at++;
  return *at == '\0' && (at == text || (*text != ' ' && at[-1] != ' '));
}

/* @text as one trimmed line, or NULL where it is that already. */
static char *
tidy (const char *text)
{
  g_autofree char *start = is_tidy (text) ? NULL : g_strndup (text, strnlen (text, LONGEST_VALUE));
  g_autofree char *line = start ? ark_make_printable (g_utf8_make_valid (start, -1), FALSE) : NULL;

  return line ? ark_text_trim (line) : NULL;
}

static guint
find_title (ArkDataset *self, const char *title)
{
  guint number = GPOINTER_TO_UINT (g_tree_lookup (self->title_numbers, title));

  if (number > 0)
    return number - 1;
  g_ptr_array_add (self->titles, g_strdup (title));
  g_tree_insert (self->title_numbers, self->titles->pdata[self->titles->len - 1],
                 GUINT_TO_POINTER (self->titles->len));
  return self->titles->len - 1;
}

/* A database's \N is as empty here as it is in a table's cell. */
void
ark_dataset_add_field (ArkDataset *self, const char *title, const char *text)
{
  g_autofree char *tidy_title = tidy (title);
  g_autofree char *tidy_text = tidy (text);
  ArkRecordField field = { .text = self->texts->len };

  title = tidy_title ? tidy_title : title;
  text = tidy_text ? tidy_text : text;
  if (self->excess.message || *title == '\0' || *text == '\0' || g_str_equal (text, "\\N"))
    return;
  field.title = find_title (self, title);
  g_string_append_len (self->texts, text, (gssize) strlen (text) + 1);
  g_array_append_val (self->fields, field);
  if (MAX (self->titles->len, self->fields->len - self->first_field) > MOST_TITLES)
    self->excess = (ArkExcess){ _ ("over the limit of {limit} columns"), MOST_TITLES };
}

const char *
ark_dataset_field_text (const ArkDataset *self, const ArkRecord *record, guint index)
{
  return self->texts->str +
         g_array_index (self->fields, ArkRecordField, record->first_field + index).text;
}

const char *
ark_dataset_field_title (const ArkDataset *self, const ArkRecord *record, guint index)
{
  return self->titles
      ->pdata[g_array_index (self->fields, ArkRecordField, record->first_field + index).title];
}

static void
enclose (ArkBounds *self, ArkPosition at)
{
  if (!isfinite (at.lat + at.lon))
    return;
  if (!self->is_begun)
    *self = (ArkBounds){ at, at, TRUE };
  at.lon = self->low.lon + remainder (at.lon - self->low.lon, 360);
  self->low = (ArkPosition){ MIN (self->low.lat, at.lat), MIN (self->low.lon, at.lon) };
  self->high = (ArkPosition){ MAX (self->high.lat, at.lat), MAX (self->high.lon, at.lon) };
}

void
ark_dataset_add_vertex (ArkDataset *self, ArkGeometry geometry, ArkVertex vertex)
{
  self->n_positions++;
  self->n_projected += ark_is_projected (vertex.at);
  if (geometry == ARK_GEOMETRY_AREA)
    enclose (&self->area, vertex.at);
  else if (self->points->len >= MOST_POINTS && geometry == ARK_GEOMETRY_POINT)
    self->excess = (ArkExcess){ _ ("over the limit of {limit} points"), MOST_POINTS };
  else if (self->vertices->len >= MOST_VERTICES)
    self->excess = (ArkExcess){ _ ("over the limit of {limit} vertices"), MOST_VERTICES };
  else if (geometry == ARK_GEOMETRY_POINT)
    g_array_append_val (self->points, vertex.at);
  else
    {
      self->is_track = geometry == ARK_GEOMETRY_TRACK;
      g_array_append_val (self->vertices, vertex);
    }
}

/* To the seven decimals of OpenStreetMap. */
static double
round_degrees (double degrees)
{
  return round (degrees * 1e7) / 1e7;
}

/* Makes a point of the centre of the record's area, unless it is too wide for an airport. */
static void
take_area (ArkDataset *self)
{
  ArkPosition low = self->area.low, high = self->area.high;
  ArkPosition centre = { round_degrees ((low.lat + high.lat) / 2),
                         round_degrees (remainder ((low.lon + high.lon) / 2, 360)) };
  double width = (high.lon - low.lon) * cos (centre.lat * ARK_DEGREE);

  if (hypot (width, high.lat - low.lat) * ARK_DEGREE > WIDEST_AIRPORT)
    {
      self->n_wide_areas++;
      return;
    }
  self->n_small_areas++;
  g_array_append_val (self->points, centre);
}

gboolean
ark_is_date_line_cut (ArkPosition a, ArkPosition b)
{
  return a.lon * b.lon < 0 && fabs (fabs (a.lon) - 180) <= CUT_DEGREES &&
         fabs (fabs (b.lon) - 180) <= CUT_DEGREES && fabs (a.lat - b.lat) <= CUT_DEGREES;
}

/* The two halves of a cut line may come in either order. */
static void
order_halves (ArkVertex *vertices, guint count)
{
  g_autofree ArkVertex *first_half = NULL;
  guint half = count - 1;

  while (half > 0 && !vertices[half].starts)
    half--;
  if (half == 0 || !ark_is_date_line_cut (vertices[count - 1].at, vertices[0].at) ||
      ark_is_date_line_cut (vertices[half - 1].at, vertices[half].at))
    return;
  first_half = g_memdup2 (vertices, half * sizeof *vertices);
  memmove (vertices, vertices + half, (count - half) * sizeof *vertices);
  memcpy (vertices + count - half, first_half, half * sizeof *vertices);
}

/* Whether the two say the same, but for their ids. */
static gboolean
have_same_fields (const ArkDataset *self, const ArkRecord *a, const ArkRecord *b)
{
  for (guint i = 0; a->n_fields == b->n_fields && i < a->n_fields; i++)
    if (!g_str_equal (ark_dataset_field_title (self, a, i), "id") &&
        !g_str_equal (ark_dataset_field_text (self, a, i), ark_dataset_field_text (self, b, i)))
      return FALSE;
  return a->n_fields == b->n_fields;
}

/* Some programs make a feature of each half of a cut line. */
static void
take_line (ArkDataset *self, ArkRecord line)
{
  ArkVertex *vertices = &g_array_index (self->vertices, ArkVertex, self->first_vertex);
  ArkRecord *last =
      self->lines->len > 0 ? &g_array_index (self->lines, ArkRecord, self->lines->len - 1) : NULL;

  line.first = self->first_vertex;
  line.count = self->vertices->len - self->first_vertex;
  line.is_track = self->is_track;
  vertices->starts = TRUE;
  order_halves (vertices, line.count);
  if (last && last->first + last->count == line.first &&
      ark_is_date_line_cut (vertices[-1].at, vertices->at) && have_same_fields (self, last, &line))
    last->count += line.count;
  else
    g_array_append_val (self->lines, line);
}

/* An area beside a point of its own is the outline of that point. */
void
ark_dataset_end_record (ArkDataset *self, guint line)
{
  ArkRecord record = { self->first_field, self->fields->len - self->first_field, line };
  gboolean has_line = self->vertices->len > self->first_vertex;

  if (self->points->len == self->first_point && self->area.is_begun)
    take_area (self);
  else if (self->points->len == self->first_point && !has_line && record.n_fields > 0)
    g_array_append_val (self->rows, record);
  if (has_line)
    take_line (self, record);
  for (record.first = self->first_point, record.count = 1; record.first < self->points->len;
       record.first++)
    g_array_append_val (self->rows, record);
  self->first_field = self->fields->len;
  self->first_point = self->points->len;
  self->first_vertex = self->vertices->len;
  self->area.is_begun = FALSE;
}

void
ark_dataset_join (ArkDataset *self, guint first)
{
  const ArkRecord *rows = (ArkRecord *) self->rows->data;

  for (guint i = first + 1; i < self->rows->len; i++)
    if (rows[i - 1].count > 0 && rows[i].count > 0)
      {
        ArkRecord leg = { .line = rows[i].line, .first = self->vertices->len, .count = 2 };
        ArkVertex ends[] = { { g_array_index (self->points, ArkPosition, rows[i - 1].first), TRUE },
                             { g_array_index (self->points, ArkPosition, rows[i].first) } };

        g_array_append_vals (self->vertices, ends, 2);
        g_array_append_val (self->legs, leg);
      }
  self->first_vertex = self->vertices->len;
}
