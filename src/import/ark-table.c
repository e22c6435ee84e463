#include "ark-column-role.h"
#include "ark-table-store.h"

#include <string.h>

ArkTable *
ark_table_new (const char *name)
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

guint
ark_table_scan_row (ArkTable *self, ArkCellScanner *scanner)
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
guint
ark_table_count_titles (const ArkTable *self, guint row)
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

  for (guint row = 0; row < MIN (self->rows->len, ARK_SAMPLE_ROWS); row++)
    {
      guint count =
          get_row (self, row)->offset < ARK_SAMPLE_BYTES ? ark_table_count_titles (self, row) : 0;

      if (count > most)
        header = row, most = count;
    }
  return header;
}

void
ark_table_add_row (ArkTable *self, const char *const *cells, guint count, guint line)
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

gboolean
ark_table_guessed_encoding (const ArkTable *self)
{
  return self->guessed_encoding;
}

gboolean
ark_table_is_from_records (const ArkTable *self)
{
  return self->from_records;
}

const ArkTable *
ark_table_lines (const ArkTable *self)
{
  return self->lines;
}

gboolean
ark_table_has_paths (const ArkTable *self)
{
  return self->paths != NULL;
}

const ArkPath *
ark_table_path (const ArkTable *self, guint row)
{
  g_assert (row > 0 && row <= self->paths->len);
  return &g_array_index (self->paths, ArkPath, row - 1);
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
  g_clear_pointer (&self->lines, ark_table_unref);
  g_clear_pointer (&self->paths, g_array_unref);
  g_clear_pointer (&self->vertices, g_array_unref);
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

char *
ark_table_join_row (const ArkTable *self, guint row)
{
  char *line = g_memdup2 (self->cells->str + get_row (self, row)->offset, row_bytes (self, row));

  for (gsize i = 0; i + 1 < row_bytes (self, row); i++)
    if (line[i] == '\0')
      line[i] = ' ';
  return line;
}

guint
ark_table_row_width (const ArkTable *self, guint row)
{
  return get_row (self, row)->width;
}

guint
ark_table_row_length (const ArkTable *self, guint row)
{
  return get_row (self, row)->length;
}
