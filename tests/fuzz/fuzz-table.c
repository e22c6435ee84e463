/* The input is a table or a map of airports, and after a tilde, perhaps one of routes. */

#include "ark-import.h"
#include "fuzz.h"

#include <string.h>

static void
check_cells (const ArkTable *table)
{
  for (guint row = 0; row < ark_table_n_rows (table); row++)
    {
      g_assert_true (row == 0 || ark_table_is_from_records (table) ||
                     ark_table_line (table, row) > ark_table_line (table, row - 1));
      g_assert_cmpstr (ark_table_cell (table, row, ark_table_row_length (table, row) - 1), !=, "");
      for (guint column = 0; column < ark_table_row_length (table, row); column++)
        g_assert_true (g_utf8_validate (ark_table_cell (table, row, column), -1, NULL));
    }
}

/* Where the guess will not do, this does what a user might in the preview. */
static ArkTable *
read_mapped (const uint8_t *data, size_t size, ArkKind kind, ArkMapping *mapping)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  ArkTable *table = ark_table_read (bytes, "input", NULL, NULL, &error);

  if (table == NULL)
    {
      fuzz_check_message (error->message);
      return NULL;
    }
  check_cells (table);
  *mapping = ark_mapping_guess (table);
  if (kind == ARK_KIND_AIRPORT)
    ark_mapping_relate_to_known (mapping, NULL);
  if (!ark_mapping_check (mapping, NULL))
    mapping->kind = kind;
  if (!ark_mapping_check (mapping, NULL))
    {
      ark_mapping_assign (mapping, 0, kind == ARK_KIND_ROUTE ? ARK_ROLE_FROM : ARK_ROLE_LATITUDE);
      ark_mapping_assign (mapping, 1, kind == ARK_KIND_ROUTE ? ARK_ROLE_TO : ARK_ROLE_LONGITUDE);
    }
  return table;
}

/* Every row is the header, or used, or skipped. One that is used is taken or merged, but a line may
 * make several routes. */
static void
check_accounts (const ArkTableReport *report, const ArkMapping *mapping)
{
  guint n_rows = report->n_used + (mapping->header != ARK_NONE);
  guint n_items = report->n_taken + report->remarks[ARK_CAUSE_SAME_AIRPORT].count +
                  report->remarks[ARK_CAUSE_SAME_ROUTE].count;

  for (ArkCause cause = 0; cause < ARK_CAUSE_SAME_AIRPORT; cause++)
    n_rows += report->remarks[cause].count;
  g_assert_cmpuint (n_rows, ==, ark_table_n_rows (mapping->table));
  g_assert_true (ark_table_has_paths (mapping->table) ? n_items >= report->n_used
                                                      : n_items == report->n_used);
}

static void
check_import (const ArkMapping *airports, const ArkMapping *routes)
{
  g_auto (ArkImportReport) report = { 0 };
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) messages = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (ArkInstance) instance = ark_import (NULL, airports, routes, &report, NULL, &error);
  g_autoptr (ArkInstance) reopened = instance ? fuzz_reopen (instance, ARK_FORMAT_JSON) : NULL;

  ark_import_report_describe (&report, messages);
  ark_import_report_explain (&report, messages);
  g_ptr_array_add (messages,
                   instance ? ark_import_report_summary (&report) : g_strdup (error->message));
  for (guint i = 0; i < messages->len; i++)
    fuzz_check_message (messages->pdata[i]);
  if (instance == NULL)
    return;

  g_assert_true (ark_instance_equal (instance, reopened));
  check_accounts (airports->kind == ARK_KIND_AIRPORT ? &report.airports
                  : routes                           ? &report.legs
                                                     : &report.routes,
                  airports);
  if (routes)
    check_accounts (&report.routes, routes);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  const uint8_t *tilde = size > 0 ? memchr (data, '~', size) : NULL;
  size_t first_size = tilde ? (size_t) (tilde - data) : size;
  ArkMapping airports, routes;
  g_autoptr (ArkTable) first = read_mapped (data, first_size, ARK_KIND_AIRPORT, &airports);
  g_autoptr (ArkTable) second =
      tilde ? read_mapped (tilde + 1, size - first_size - 1, ARK_KIND_ROUTE, &routes) : NULL;

  if (first && second)
    ark_mapping_relate (&airports, &routes);
  if (first)
    check_import (&airports, second ? &routes : NULL);
  return 0;
}
