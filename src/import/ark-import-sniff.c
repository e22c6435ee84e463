/* Tells what is meant to be imported from what is a faulty instance. */

#include "ark-cells.h"
#include "ark-import.h"
#include "ark-table-store.h"
#include "ark-text.h"

#include <string.h>

#define MOST_CAPTIONS 3
#define WIDEST_EDGE_LIST 3

static GBytes *
take_sample (GBytes *bytes)
{
  gsize size = g_bytes_get_size (bytes);
  const char *start = g_bytes_get_data (bytes, NULL);
  const char *end =
      start && size > ARK_SAMPLE_BYTES ? memrchr (start, '\n', ARK_SAMPLE_BYTES) : NULL;

  /* Wide text must be cut at a whole character. */
  if (end && memchr (start, '\0', end - start) == NULL)
    size = end - start;
  return g_bytes_new_from_bytes (bytes, 0, MIN (size, ARK_SAMPLE_BYTES));
}

/* Its first line is two counts, a speed and a tank. */
static gboolean
is_contest_text (const ArkTable *table)
{
  for (guint row = 0; row < MIN (ark_table_n_rows (table), MOST_CAPTIONS); row++)
    if (ark_table_row_length (table, row) >= 4 &&
        ark_cell_is_number (ark_table_cell (table, row, 2)) &&
        ark_cell_read_whole (ark_table_cell (table, row, 0)) != ARK_NONE &&
        ark_cell_read_whole (ark_table_cell (table, row, 1)) != ARK_NONE &&
        g_ascii_isdigit (*ark_table_cell (table, row, 3)))
      return ark_table_find_header (table) == ARK_NONE;
  return FALSE;
}

static gboolean
is_table (const ArkTable *table, const ArkInstance *base)
{
  ArkMapping mapping = ark_mapping_guess (table);
  guint last = ark_table_n_rows (table) - 1;

  ark_mapping_complete_for_preview (&mapping, base);
  return ark_mapping_check (&mapping, NULL) ||
         (ark_table_row_length (table, last) > 1 &&
          (!ark_cell_is_number (ark_table_cell (table, last, 0)) ||
           ark_table_n_columns (table) <= WIDEST_EDGE_LIST));
}

/* What JSON and XML are for is known by the time that they are refused. */
gboolean
ark_is_for_import (GBytes *bytes, const GError *refusal, const ArkInstance *base)
{
  g_autoptr (GBytes) sample = take_sample (bytes);
  g_autoptr (GBytes) text = ark_text_decode (sample, ARK_NO_FILE, NULL, NULL);
  g_autoptr (ArkTable) table = NULL;

  if (g_error_matches (refusal, ARK_ERROR, ARK_ERROR_TABLE))
    return TRUE;
  if (g_error_matches (refusal, ARK_ERROR, ARK_ERROR_CANCELLED) || text == NULL ||
      ark_text_is_json (text) || ark_text_holds_records (text))
    return FALSE;
  table = ark_table_read (text, ARK_NO_FILE, NULL, NULL, NULL);
  return table && !is_contest_text (table) && is_table (table, base);
}
