/* From the bytes of a file to a table, whatever the file is. */

#include "ark-detect-encoding.h"
#include "ark-format.h"
#include "ark-kmz.h"
#include "ark-table-store.h"
#include "ark-text.h"

#include <glib/gi18n.h>

#define LINES_PER_REPORT 4096

/* Records with few keys in common, or many points each, make far more cells than they have bytes.
 */
#define MOST_RECORD_BYTES (256 << 20)

static gboolean
refuse_limit (const ArkTable *self, const char *message, guint limit, GError **error)
{
  ark_fail_limit (error, message, limit);
  return ark_locate_error (error, self->name, ark_table_line (self, self->rows->len - 1));
}

static gboolean
add_rows (ArkTable *self, GBytes *decoded, const ArkProgress *progress, GError **error)
{
  gsize length = g_bytes_get_size (decoded);
  g_autofree char *text = g_strndup (length > 0 ? g_bytes_get_data (decoded, NULL) : "", length);
  ArkCellScanner scanner = ark_table_start_scanner (text);

  self->is_spaced = scanner.dialect.separator == ' ';
  for (guint i = 0; *scanner.at; i++)
    {
      if (i % LINES_PER_REPORT == 0 &&
          !ark_progress_report (progress, (double) (scanner.at - text) / length, error))
        return FALSE;
      if (ark_table_scan_row (self, &scanner) > ARK_MAX_TABLE_COLUMNS)
        return refuse_limit (self, _ ("over the limit of {limit} columns"), ARK_MAX_TABLE_COLUMNS,
                             error);
      if (self->rows->len > ARK_MAX_TABLE_ROWS)
        return refuse_limit (self, _ ("over the limit of {limit} rows"), ARK_MAX_TABLE_ROWS, error);
    }
  if (self->rows->len == 0)
    return ark_refuse (error, self->name, 0, _ ("found no rows, and expected a table"));
  return TRUE;
}

static gboolean
add_record (const char *const *cells, guint count, guint line, gpointer data, GError **error)
{
  ArkTable *self = data;

  self->from_records = TRUE;
  ark_table_add_row (self, cells, count, line);
  if (count > ARK_MAX_TABLE_COLUMNS)
    return refuse_limit (self, _ ("over the limit of {limit} columns"), ARK_MAX_TABLE_COLUMNS,
                         error);
  if (self->rows->len > ARK_MAX_TABLE_ROWS)
    return refuse_limit (self, _ ("over the limit of {limit} rows"), ARK_MAX_TABLE_ROWS, error);
  return self->cells->len <= MOST_RECORD_BYTES ||
         refuse_limit (self, _ ("over the limit of {limit} MiB of cells"), MOST_RECORD_BYTES >> 20,
                       error);
}

static gboolean
add_records (ArkTable *self, GBytes *text, GPtrArray *warnings, const ArkProgress *progress,
             GError **error)
{
  g_autoptr (ArkDataset) records = ark_dataset_read (text, self->name, warnings, progress, error);
  ArkTable *lines = self;

  if (records == NULL || (ark_dataset_n_rows (records) > 0 &&
                          !ark_dataset_list_rows (records, add_record, self, error)))
    return FALSE;
  if (ark_dataset_n_lines (records) == 0)
    return TRUE;
  if (ark_dataset_n_rows (records) > 0)
    lines = self->lines = ark_table_new (self->name);
  lines->paths = ark_dataset_share_paths (records, &lines->vertices);
  return ark_dataset_list_lines (records, add_record, lines, error);
}

static GBytes *
decode (ArkTable *self, GBytes *bytes, const char *encoding, GPtrArray *warnings,
        const ArkProgress *progress, GError **error)
{
  g_autoptr (GBytes) plain = ark_bytes_are_kmz (bytes)
                                 ? ark_kmz_unpack (bytes, self->name, warnings, progress, error)
                                 : g_bytes_ref (bytes);
  g_autofree char *likely = plain && encoding == NULL ? ark_detect_encoding (plain) : NULL;

  return plain
             ? ark_text_decode_as (plain, self->name,
                                   (ArkEncodingChoice){ encoding, likely, &self->guessed_encoding },
                                   warnings, error)
             : NULL;
}

ArkTable *
ark_table_read_as (GBytes *bytes, const char *name, const char *encoding, GPtrArray *warnings,
                   const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkTable) self = ark_table_new (name);
  g_autoptr (GBytes) text = decode (self, bytes, encoding, warnings, progress, error);
  ArkTable *unfolded;

  if (text == NULL)
    return NULL;
  if (ark_text_holds_records (text))
    return add_records (self, text, warnings, progress, error) ? g_steal_pointer (&self) : NULL;
  if (!add_rows (self, text, progress, error))
    return NULL;
  unfolded = ark_table_unfold (self, warnings);
  if (unfolded == NULL)
    unfolded = ark_table_unfold_typed_routes (self);
  if (unfolded)
    unfolded->guessed_encoding = self->guessed_encoding;
  return unfolded ? unfolded : g_steal_pointer (&self);
}

ArkTable *
ark_table_read (GBytes *bytes, const char *name, GPtrArray *warnings, const ArkProgress *progress,
                GError **error)
{
  return ark_table_read_as (bytes, name, NULL, warnings, progress, error);
}
