#include "ark-import-rows.h"

#include "ark-cells.h"
#include "ark-message.h"

#include <glib/gi18n.h>

#define ROWS_PER_REPORT 4096

const char *
ark_importer_cell (const ArkImporter *self, ArkRole role)
{
  return ark_mapping_cell (self->mapping, self->row, role);
}

gboolean
ark_importer_remark_verbatim (ArkImporter *self, ArkCause cause, const char *example)
{
  ark_table_report_add (self->report, cause, ark_table_line (self->mapping->table, self->row),
                        example);
  return FALSE;
}

gboolean
ark_importer_remark (ArkImporter *self, ArkCause cause, const char *cell)
{
  g_autofree char *excerpt = NULL;
  g_autofree char *example = NULL;

  if (cell && *cell && self->report->remarks[cause].count == 0)
    {
      excerpt = ark_excerpt (cell, -1);
      example = g_strdup_printf (_ ("“%s”"), excerpt);
    }
  return ark_importer_remark_verbatim (self, cause, example);
}

static void
check_titles (ArkImporter *self)
{
  const ArkMapping *mapping = self->mapping;

  for (guint column = 0; column < ark_table_row_length (mapping->table, self->row); column++)
    {
      const char *title = ark_table_cell (mapping->table, self->row, column);

      for (guint earlier = 0; *title && earlier < column; earlier++)
        if (ark_mapping_role (mapping, earlier) != ARK_ROLE_NONE &&
            ark_mapping_role (mapping, column) == ARK_ROLE_NONE &&
            g_ascii_strcasecmp (title, ark_table_cell (mapping->table, self->row, earlier)) == 0)
          {
            ark_importer_remark (self, ARK_CAUSE_SAME_TITLE, title);
            return;
          }
    }
}

/* An edge list may begin with how many airports and routes it has. */
static gboolean
is_count_of_rows (const ArkImporter *self)
{
  const ArkTable *table = self->mapping->table;

  return self->row == 0 && self->mapping->kind == ARK_KIND_ROUTE && ark_table_n_rows (table) > 1 &&
         ark_table_row_length (table, 0) == 2 && ark_table_row_length (table, 1) > 2 &&
         ark_cell_read_whole (ark_table_cell (table, 0, 1)) == ark_table_n_rows (table) - 1;
}

/* A row that overhangs the header has a separator in a cell, which puts the rest in the wrong
 * columns: “42,69,23,41” must not become 42° N 69° E. */
static gboolean
holds_data (ArkImporter *self)
{
  const ArkMapping *mapping = self->mapping;
  const char *first = ark_table_cell (mapping->table, self->row, 0);

  if (self->row == mapping->header)
    {
      check_titles (self);
      return FALSE;
    }
  if (self->row < ark_mapping_first_row (mapping))
    return ark_importer_remark (self, ARK_CAUSE_ABOVE_HEADER, first);
  if (ark_table_is_from_records (mapping->table))
    return TRUE;
  if (first[0] == '#' && first[1] && !g_ascii_isdigit (first[1]))
    return ark_importer_remark (self, ARK_CAUSE_COMMENT, first);
  if (mapping->header == ARK_NONE)
    return !is_count_of_rows (self) || ark_importer_remark (self, ARK_CAUSE_COUNTS, NULL);
  if (ark_table_row_repeats (mapping->table, self->row, mapping->header))
    return ark_importer_remark (self, ARK_CAUSE_HEADER_AGAIN, NULL);
  if (ark_table_row_overhangs (mapping->table, self->row, mapping->header))
    return ark_importer_remark (self, ARK_CAUSE_EXTRA_CELLS, first);
  return TRUE;
}

gboolean
ark_importer_walk (ArkImporter *self, ArkRowFunc func, gpointer data, GError **error)
{
  const ArkTable *table = self->mapping->table;

  for (guint row = 0; row < ark_table_n_rows (table); row++)
    {
      ArkRowResult result;

      self->row = row;
      if (row % ROWS_PER_REPORT == 0 &&
          !ark_progress_report (self->progress, (double) row / ark_table_n_rows (table), error))
        return FALSE;
      result = holds_data (self) ? func (self, data, error) : ARK_ROW_SKIPPED;
      if (result == ARK_ROW_FAILED)
        return ark_locate_error (error, ark_table_name (table), ark_table_line (table, row));
      self->report->n_used += result == ARK_ROW_USED;
    }
  return TRUE;
}
