#include "ark-table.h"

#include "ark-cell-scanner.h"
#include "ark-column-role.h"
#include "ark-dataset.h"
#include "ark-detect-encoding.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* Where they do equally well, the one less likely to be mere punctuation wins. */
#define SEPARATORS "\t;|,"

/* How far to look for the separator and the header. */
#define SAMPLE_BYTES 65536
#define SAMPLE_ROWS 200

#define LINES_PER_REPORT 4096

/* Records with few keys in common, or many points each, make far more cells than they have bytes.
 */
#define MOST_RECORD_BYTES (256 << 20)

struct _ArkTable
{
  char *name;
  GString *cells;
  GArray *rows;
  guint n_columns;
  gboolean from_records;
  ArkTable *legs;
};

static ArkTable *
table_new (const char *name)
{
  ArkTable *self = g_atomic_rc_box_new0 (ArkTable);

  self->name = g_strdup (name);
  self->cells = g_string_new (NULL);
  self->rows = g_array_new (FALSE, FALSE, sizeof (ArkRow));
  return self;
}

static const ArkRow *
get_row (const ArkTable *self, guint row)
{
  g_assert (row < self->rows->len);
  return &g_array_index (self->rows, ArkRow, row);
}

/* Returns the row's length. */
static guint
add_row (ArkTable *self, ArkCellScanner *scanner)
{
  ArkRow row = ark_cell_scanner_next_row (scanner, self->cells);

  if (row.length > 0)
    g_array_append_val (self->rows, row);
  self->n_columns = MAX (self->n_columns, row.length);
  return row.length;
}

/* 2 for a known title, 1 for one with a known word. Marks each role that it may have. */
static guint
weigh_title (const char *cell, gboolean *roles)
{
  g_autofree char *key = ark_title_key (cell);
  g_auto (GStrv) words = ark_title_words (cell);
  guint weight = 0;

  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    {
      guint fit = ark_role_score (role, key) ? 2 : ark_role_score_words (role, words) > 0;

      weight = MAX (weight, fit);
      roles[role] |= fit > 0;
    }
  return weight;
}

/* One word such as “Airport” may be a caption or a datum, so a header needs two. A row with
 * numbers is data, however many cells say “airport” or “NO”, unless it titles all that is needed.
 */
static guint
count_titles (const ArkTable *self, guint row)
{
  const char *cell = self->cells->str + get_row (self, row)->offset;
  guint total = 0, count = 0;
  gboolean roles[ARK_N_ROLES] = { 0 };
  gboolean has_number = FALSE;

  for (guint i = 0; i < get_row (self, row)->length; i++, cell += strlen (cell) + 1)
    {
      guint weight = *cell ? weigh_title (cell, roles) : 0;

      total += weight;
      count += weight > 0;
      has_number |= g_ascii_isdigit (cell[*cell == '-']) && weight == 0;
    }
  if (has_number && !(roles[ARK_ROLE_LATITUDE] && roles[ARK_ROLE_LONGITUDE]) &&
      !(roles[ARK_ROLE_FROM] && roles[ARK_ROLE_TO]) &&
      !(roles[ARK_ROLE_NAME] && roles[ARK_ROLE_POSITION]))
    return 0;
  return count >= 2 ? total : 0;
}

guint
ark_table_find_header (const ArkTable *self)
{
  guint header = ARK_NONE, most = 0;

  if (self->from_records)
    return 0;

  for (guint row = 0; row < MIN (self->rows->len, SAMPLE_ROWS); row++)
    {
      guint count = get_row (self, row)->offset < SAMPLE_BYTES ? count_titles (self, row) : 0;

      if (count > most)
        header = row, most = count;
    }
  return header;
}

/* The most rows that have the same number of cells, and more than one. */
static guint
count_even_rows (const ArkTable *self)
{
  guint most = 0;

  for (guint row = 0; row < self->rows->len; row++)
    {
      guint width = get_row (self, row)->width, count = 0;

      for (guint other = row; width > 1 && other < self->rows->len; other++)
        count += get_row (self, other)->width == width;
      most = MAX (most, count);
    }
  return most;
}

/* Known titles count for more than even rows, which decimal commas can also make. */
static guint
score_dialect (const char *sample, ArkDialect dialect)
{
  g_autoptr (ArkTable) table = table_new (NULL);
  ArkCellScanner scanner = { sample, 1, dialect };
  guint header;

  while (*scanner.at && table->rows->len < SAMPLE_ROWS)
    add_row (table, &scanner);
  header = ark_table_find_header (table);
  return (header == ARK_NONE ? 0 : count_titles (table, header) * (SAMPLE_ROWS + 1)) +
         count_even_rows (table);
}

static ArkDialect
guess_dialect (const char *sample)
{
  ArkDialect best = ark_dialect_guess (sample, ',');
  guint best_score = 0;

  for (const char *separator = SEPARATORS; *separator; separator++)
    {
      ArkDialect dialect = ark_dialect_guess (sample, *separator);
      guint score = score_dialect (sample, dialect);

      if (score > best_score)
        best = dialect, best_score = score;
    }
  return best;
}

/* Excel's first line “sep=;” names the separator, and is no row. */
static ArkCellScanner
start_scanner (const char *text)
{
  g_autofree char *sample = g_utf8_make_valid (text, strnlen (text, SAMPLE_BYTES));

  if (g_regex_match_simple ("^\"?sep=[\\t !#-~]\"?[\\t ,;]*\\n", sample, G_REGEX_CASELESS, 0))
    return (ArkCellScanner){ strchr (text, '\n') + 1, 2,
                             ark_dialect_guess (sample, strchr (text, '=')[1]) };
  return (ArkCellScanner){ text, 1, guess_dialect (sample) };
}

static gboolean
refuse_limit (const ArkTable *self, const char *message, GError **error)
{
  g_set_error_literal (error, ARK_ERROR, ARK_ERROR_LIMIT, message);
  return ark_locate_error (error, self->name, get_row (self, self->rows->len - 1)->line);
}

static gboolean
add_rows (ArkTable *self, GBytes *decoded, const ArkProgress *progress, GError **error)
{
  gsize length = g_bytes_get_size (decoded);
  g_autofree char *text = g_strndup (length > 0 ? g_bytes_get_data (decoded, NULL) : "", length);
  ArkCellScanner scanner = start_scanner (text);

  for (guint i = 0; *scanner.at; i++)
    {
      if (i % LINES_PER_REPORT == 0 &&
          !ark_progress_report (progress, (double) (scanner.at - text) / length, error))
        return FALSE;
      if (add_row (self, &scanner) > ARK_MAX_TABLE_COLUMNS)
        return refuse_limit (self, _ ("over the limit of 1,000 columns"), error);
      if (self->rows->len > ARK_MAX_TABLE_ROWS)
        return refuse_limit (self, _ ("over the limit of 5,000,000 rows"), error);
    }
  if (self->rows->len == 0)
    return ark_refuse (error, self->name, 0, _ ("found no rows, and expected a table"));
  return TRUE;
}

static void
add_cells (ArkTable *self, const char *const *cells, guint count, guint line)
{
  ArkRow row = { self->cells->len, line, 1, count };

  for (guint i = 0; i < count; i++)
    if (cells[i] && *cells[i])
      row.length = i + 1;
  for (guint i = 0; i < row.length; i++)
    {
      const char *cell = cells[i] ? cells[i] : "";

      g_string_append_len (self->cells, cell, (gssize) strlen (cell) + 1);
    }
  g_array_append_val (self->rows, row);
  self->n_columns = MAX (self->n_columns, row.length);
}

static gboolean
add_record (const char *const *cells, guint count, guint line, gpointer data, GError **error)
{
  ArkTable *self = data;

  self->from_records = TRUE;
  add_cells (self, cells, count, line);
  if (count > ARK_MAX_TABLE_COLUMNS)
    return refuse_limit (self, _ ("over the limit of 1,000 columns"), error);
  if (self->rows->len > ARK_MAX_TABLE_ROWS)
    return refuse_limit (self, _ ("over the limit of 5,000,000 rows"), error);
  return self->cells->len <= MOST_RECORD_BYTES ||
         refuse_limit (self, _ ("over the limit of 256 MiB of cells"), error);
}

static gboolean
add_records (ArkTable *self, GBytes *text, GPtrArray *warnings, const ArkProgress *progress,
             GError **error)
{
  g_autoptr (ArkDataset) records = ark_dataset_read (text, self->name, warnings, progress, error);

  if (records == NULL || !ark_dataset_list_rows (records, add_record, self, error))
    return FALSE;
  if (!ark_dataset_has_legs (records))
    return TRUE;
  self->legs = table_new (self->name);
  return ark_dataset_list_legs (records, add_record, self->legs, error);
}

ArkTable *
ark_table_read_as (GBytes *bytes, const char *name, const char *encoding, GPtrArray *warnings,
                   const ArkProgress *progress, GError **error)
{
  g_autofree char *likely = encoding ? NULL : ark_detect_encoding (bytes);
  g_autoptr (GBytes) text =
      ark_text_decode_as (bytes, name, (ArkEncodingChoice){ encoding, likely }, warnings, error);
  g_autoptr (ArkTable) self = table_new (name);

  if (text == NULL ||
      !(ark_text_holds_records (text) ? add_records (self, text, warnings, progress, error)
                                      : add_rows (self, text, progress, error)))
    return NULL;
  return g_steal_pointer (&self);
}

ArkTable *
ark_table_read (GBytes *bytes, const char *name, GPtrArray *warnings, const ArkProgress *progress,
                GError **error)
{
  return ark_table_read_as (bytes, name, NULL, warnings, progress, error);
}

gboolean
ark_table_is_from_records (const ArkTable *self)
{
  return self->from_records;
}

const ArkTable *
ark_table_legs (const ArkTable *self)
{
  return self->legs;
}

ArkTable *
ark_table_ref (const ArkTable *self)
{
  return g_atomic_rc_box_acquire ((ArkTable *) self);
}

static void
clear_table (gpointer data)
{
  ArkTable *self = data;

  g_free (self->name);
  g_clear_pointer (&self->legs, ark_table_unref);
  g_string_free (self->cells, TRUE);
  g_array_unref (self->rows);
}

void
ark_table_unref (ArkTable *self)
{
  g_atomic_rc_box_release_full (self, clear_table);
}

const char *
ark_table_name (const ArkTable *self)
{
  return self->name;
}

guint
ark_table_n_rows (const ArkTable *self)
{
  return self->rows->len;
}

guint
ark_table_n_columns (const ArkTable *self)
{
  return self->n_columns;
}

const char *
ark_table_cell (const ArkTable *self, guint row, guint column)
{
  const char *cell = self->cells->str + get_row (self, row)->offset;

  if (column >= get_row (self, row)->length)
    return "";
  for (guint i = 0; i < column; i++)
    cell += strlen (cell) + 1;
  return cell;
}

guint
ark_table_line (const ArkTable *self, guint row)
{
  return get_row (self, row)->line;
}

static gsize
row_bytes (const ArkTable *self, guint row)
{
  gsize end = row + 1 < self->rows->len ? get_row (self, row + 1)->offset : self->cells->len;

  return end - get_row (self, row)->offset;
}

gboolean
ark_table_row_repeats (const ArkTable *self, guint row, guint other)
{
  return row_bytes (self, row) >= row_bytes (self, other) &&
         memcmp (self->cells->str + get_row (self, row)->offset,
                 self->cells->str + get_row (self, other)->offset, row_bytes (self, other)) == 0;
}

gboolean
ark_table_row_overhangs (const ArkTable *self, guint row, guint other)
{
  return get_row (self, row)->length > get_row (self, other)->width;
}

guint
ark_table_row_length (const ArkTable *self, guint row)
{
  return get_row (self, row)->length;
}
