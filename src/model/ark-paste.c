#include "ark-paste.h"

#include "ark-file.h"
#include "ark-format.h"
#include "ark-fuel-rate.h"
#include "ark-import-source.h"
#include "ark-item-table.h"
#include "ark-number.h"
#include "ark-paste-clouds.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_LISTED_ROLES 8

void
ark_paste_free (ArkPaste *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_ptr_array_unref (self->remarks);
  g_free (self);
}

static const char *
skip_line (const char *at)
{
  return strchr (at, '\n') ? strchr (at, '\n') + 1 : at + strlen (at);
}

static char *
copy_line (const char *at)
{
  return g_strstrip (g_strndup (at, strcspn (at, "\n")));
}

static gboolean
is_number_line (const char *at)
{
  g_autofree char *line = copy_line (at);

  return ark_number_scan (line, strlen (line), &(ArkNumber){ 0 });
}

/* Where the numbers of a trimmed column begin, below its title if it has one; or NULL. */
static const char *
find_column (const char *text)
{
  const char *first = is_number_line (text) ? text : skip_line (text);

  return strchr (text, '\t') == NULL && is_number_line (first) ? first : NULL;
}

static guint
count_lines (const char *text)
{
  return ark_line_at (text, strlen (text));
}

static ArkInstance *
paste_costs (const ArkInstance *base, const char *column, const GArray *routes, GError **error)
{
  g_autoptr (ArkInstance) next = ark_instance_derive (base);
  guint n_cells = count_lines (column);

  if (n_cells != 1 && n_cells != routes->len)
    {
      ark_refuse (error, NULL, 0,
                  ngettext ("found %1$u costs for %2$u selected route; select a route for each",
                            "found %1$u costs for %2$u selected routes; select a route for each",
                            routes->len),
                  n_cells, routes->len);
      return NULL;
    }
  for (guint i = 0; i<routes->len; i++, column = n_cells> 1 ? skip_line (column) : column)
    {
      g_autofree char *cell = copy_line (column);
      guint fuel;

      if (!ark_number_parse_typed_whole (cell, 0, ARK_MAX_FUEL, &fuel, error))
        {
          g_prefix_error (error, _ ("cost number %u: "), i + 1);
          return NULL;
        }
      ark_instance_set_cost (next, g_array_index (routes, guint, i), fuel);
    }
  return g_steal_pointer (&next);
}

/* The tables of a copy, each NULL where it has none. Other text is all in the first. */
typedef struct
{
  ArkImportSource *first, *routes, *clouds;
} Tables;

static void
clear_tables (Tables *self)
{
  g_clear_pointer (&self->first, ark_import_source_unref);
  g_clear_pointer (&self->routes, ark_import_source_unref);
  g_clear_pointer (&self->clouds, ark_import_source_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Tables, clear_tables)

/* The part of @text from @start to @length. Empty lines stand in for what is above it, so that its
 * rows keep their numbers. */
static ArkImportSource *
take_part (const char *text, gsize start, gsize length)
{
  g_autofree char *above = g_strnfill (ark_line_at (text, start) - 1, '\n');
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (
      g_string_append_len (g_string_new (above), text + start, (gssize) (length - start)));

  return ark_import_source_new (NULL, bytes);
}

/* Takes the table that begins with @titles off the first @length bytes of @text. */
static ArkImportSource *
cut_table (const char *text, gsize *length, const char *titles)
{
  g_autofree char *line = g_strconcat ("\n", titles, NULL);
  const char *start = g_str_has_prefix (text, titles) ? text : strstr (text, line);
  gsize end = *length;

  if (start == NULL || start >= text + end)
    return NULL;
  *length = start - text;
  return take_part (text, *length, end);
}

static Tables
cut_tables (const char *text)
{
  gsize length = strlen (text);
  Tables self = { 0 };

  self.clouds = cut_table (text, &length, ARK_CLOUD_TITLES);
  self.routes = cut_table (text, &length, ARK_ROUTE_TITLES);
  if (strspn (text, " \t\r\n") < length)
    self.first = take_part (text, 0, length);
  return self;
}

/* Nobody has seen the roles, so those that no title gave are told. */
static void
tell_roles (const ArkMapping *mapping, GPtrArray *remarks)
{
  g_autoptr (GString) roles = g_string_new (NULL);
  guint n_columns = ark_table_n_columns (mapping->table);

  for (guint i = 0; i < n_columns; i++)
    if (mapping->header != ARK_NONE)
      {
        ArkRole role = ark_mapping_role (mapping, i);
        g_autofree char *title = ark_mapping_quote (mapping, i);

        if (role != ARK_ROLE_NONE && mapping->guessed[role])
          g_ptr_array_add (remarks, g_strdup_printf (_ ("The column %1$s was read as %2$s"), title,
                                                     ark_role_label (role)));
      }
    else if (i <= MOST_LISTED_ROLES)
      g_string_append_printf (roles, i > 0 ? ", %s" : "%s",
                              i < MOST_LISTED_ROLES ? ark_role_label (ark_mapping_role (mapping, i))
                                                    : "…");
  if (mapping->header == ARK_NONE)
    g_ptr_array_add (
        remarks, g_strdup_printf (_ ("The rows have no titles, and were read as %s"), roles->str));
}

static void
tell_table (const ArkImportSource *source, const ArkTableReport *report, GPtrArray *remarks)
{
  if (report->name == NULL)
    return;
  ark_list_import_remarks (report, source ? source->warnings : NULL, FALSE, remarks);
  if (source)
    tell_roles (&source->mapping, remarks);
  ark_list_import_notes (report, ARK_NOTE_UNUSED, remarks);
}

/* The preview takes one table, so the doubts about a copy's several are only told. */
static gboolean
import_tables (ArkPaste *self, const ArkInstance *base, const Tables *tables,
               const ArkProgress *progress, GError **error)
{
  g_auto (ArkImportReport) report = { 0 };
  gboolean is_lone = tables->routes == NULL && tables->clouds == NULL;
  ArkMapping *first = tables->first ? &tables->first->mapping : NULL;

  if (first)
    ark_mapping_relate_to_known (first, base);
  if (is_lone && !ark_mapping_check (first, NULL))
    {
      self->kind = ARK_PASTE_PREVIEW;
      return TRUE;
    }
  self->instance = ark_import (base, first, tables->routes ? &tables->routes->mapping : NULL,
                               &report, progress, error);
  self->kind =
      is_lone && ark_import_report_has_doubts (&report) ? ARK_PASTE_PREVIEW : ARK_PASTE_EDIT;
  tell_table (tables->first, &report.airports, self->remarks);
  tell_table (report.airports.name ? NULL : tables->first, &report.legs, self->remarks);
  tell_table (tables->routes ? tables->routes : tables->first, &report.routes, self->remarks);
  ark_list_import_doubts (&report, self->remarks);
  self->n_skipped = ark_import_report_count_skipped (&report);
  return self->instance &&
         (tables->clouds == NULL ||
          ark_paste_clouds (self->instance, tables->clouds->mapping.table, error));
}

static gboolean
read_tables (const Tables *tables, const ArkProgress *progress, GError **error)
{
  ArkImportSource *sources[] = { tables->first, tables->routes, tables->clouds };

  for (guint i = 0; i < G_N_ELEMENTS (sources); i++)
    if (sources[i] && !ark_import_source_read (sources[i], progress, error))
      return FALSE;
  return TRUE;
}

static gboolean
paste_text (ArkPaste *self, const ArkInstance *base, const char *text, const GArray *routes,
            const ArkProgress *progress, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autofree char *trimmed = routes->len > 0 ? ark_text_trim (text) : NULL;
  const char *column = trimmed ? find_column (trimmed) : NULL;
  g_autoptr (ArkInstance) whole = NULL;
  g_autoptr (GError) refusal = NULL;
  g_auto (Tables) tables = { 0 };

  if (column == NULL || count_lines (column) != routes->len)
    whole = ark_read (bytes, ARK_NO_FILE, NULL, NULL, progress, &refusal);
  if (whole)
    return TRUE;
  if (column)
    {
      self->kind = ARK_PASTE_EDIT;
      return (self->instance = paste_costs (base, column, routes, error)) != NULL;
    }
  if (!ark_is_for_import (bytes, refusal, base))
    return ark_progress_report (progress, 1, error);
  tables = cut_tables (text);
  return read_tables (&tables, progress, error) &&
         import_tables (self, base, &tables, progress, error);
}

ArkPaste *
ark_paste_text (const ArkInstance *base, const char *text, const GArray *routes,
                const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkPaste) self = g_new0 (ArkPaste, 1);

  self->remarks = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  return ark_check_file_size (strlen (text), error) &&
                 paste_text (self, base, text, routes, progress, error)
             ? g_steal_pointer (&self)
             : NULL;
}
