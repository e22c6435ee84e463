#include "ark-paste.h"

#include "ark-airport-names.h"
#include "ark-coordinates.h"
#include "ark-field-text.h"
#include "ark-format.h"
#include "ark-fuel-rate.h"
#include "ark-import.h"
#include "ark-item-table.h"
#include "ark-number.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* The apostrophe that keeps a cell as text in a spreadsheet. */
#define TEXT_MARK "(?m)(?<=^|\t)'(?=[-=+@＝＋－＠\"0-9])"

void
ark_paste_free (ArkPaste *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_ptr_array_unref (self->remarks);
  g_free (self);
}

static gboolean
is_number (const char *text)
{
  return ark_number_scan (text, strlen (text), &(ArkNumber){ 0 });
}

/* The lines of a column of numbers, without its title if it has one; or NULL for other text. */
static GStrv
split_column (const char *text)
{
  g_autofree char *trimmed = ark_text_trim (text);
  g_auto (GStrv) lines = strchr (trimmed, '\t') ? NULL : g_strsplit (trimmed, "\n", -1);
  guint first = lines && lines[0] && !is_number (g_strstrip (lines[0]));

  if (lines == NULL || lines[first] == NULL || !is_number (g_strstrip (lines[first])))
    return NULL;
  return g_strdupv (lines + first);
}

static ArkInstance *
paste_costs (const ArkInstance *base, GStrv cells, const GArray *routes, GError **error)
{
  g_autoptr (ArkInstance) next = ark_instance_derive (base);
  guint n_cells = g_strv_length (cells);

  if (n_cells != 1 && n_cells != routes->len)
    {
      ark_refuse (error, NULL, 0,
                  ngettext ("found %u costs for %u selected route; select a route for each",
                            "found %u costs for %u selected routes; select a route for each",
                            routes->len),
                  n_cells, routes->len);
      return NULL;
    }
  for (guint i = 0; i < routes->len; i++)
    {
      guint fuel;

      if (!ark_number_parse_typed_whole (cells[i % n_cells], 0, ARK_MAX_FUEL, &fuel, error))
        {
          g_prefix_error (error, _ ("cost number %u: "), i + 1);
          return NULL;
        }
      ark_instance_set_cost (next, g_array_index (routes, guint, i), fuel);
    }
  return g_steal_pointer (&next);
}

static gboolean
is_coordinate (const ArkTable *table, guint column, ArkAxis axis)
{
  return ark_coordinate_parse (ark_table_cell (table, 0, column), axis, &(double){ 0 }, NULL);
}

/* Two ends that @base has, and perhaps a cost. */
static gboolean
guess_routes (ArkMapping *mapping, const ArkInstance *base)
{
  static const ArkRole roles[] = { ARK_ROLE_FROM, ARK_ROLE_TO, ARK_ROLE_FUEL };
  guint n_columns = ark_table_n_columns (mapping->table);

  if (n_columns > G_N_ELEMENTS (roles) ||
      ark_airport_lookup (base, ark_table_cell (mapping->table, 0, 0), NULL) == ARK_NONE ||
      ark_airport_lookup (base, ark_table_cell (mapping->table, 0, 1), NULL) == ARK_NONE)
    return FALSE;
  mapping->kind = ARK_KIND_ROUTE;
  for (guint i = 0; i < n_columns; i++)
    ark_mapping_assign (mapping, i, roles[i]);
  return TRUE;
}

/* A number, a code and a name or some of them, a latitude and a longitude, and perhaps fuel. */
static gboolean
guess_airports (ArkMapping *mapping)
{
  const ArkTable *table = mapping->table;
  guint n_columns = ark_table_n_columns (table), lat = 0;

  while (lat + 1 < n_columns && !(is_coordinate (table, lat, ARK_AXIS_LATITUDE) &&
                                  is_coordinate (table, lat + 1, ARK_AXIS_LONGITUDE)))
    lat++;

  /* Longer rows of nothing but numbers are contest text with a fault in it. */
  if (lat + 1 >= n_columns || (lat == 0 && n_columns > 2))
    return FALSE;
  mapping->kind = ARK_KIND_AIRPORT;
  ark_mapping_assign (mapping, lat, ARK_ROLE_LATITUDE);
  ark_mapping_assign (mapping, lat + 1, ARK_ROLE_LONGITUDE);
  if (lat + 2 < n_columns)
    ark_mapping_assign (mapping, lat + 2, ARK_ROLE_REFUEL);
  for (guint i = 0; i < lat; i++)
    {
      const char *cell = ark_table_cell (table, 0, i);
      gboolean is_code = g_regex_match_simple ("^[A-Z0-9]{0,4}$", cell, 0, 0);

      ark_mapping_assign (mapping, i,
                          is_number (cell) ? ARK_ROLE_ID
                          : is_code        ? ARK_ROLE_CODE
                                           : ARK_ROLE_NAME);
    }
  return TRUE;
}

/* Rows are often copied without their titles, and are then known by their shape. */
static gboolean
guess_mapping (ArkMapping *mapping, const ArkInstance *base, GPtrArray *remarks)
{
  g_autoptr (GString) roles = g_string_new (NULL);

  if (ark_mapping_check (mapping, NULL))
    return TRUE;
  mapping->header = ARK_NONE;
  for (guint i = 0; i < ARK_N_ROLES; i++)
    mapping->columns[i] = ARK_NONE;
  if (!guess_routes (mapping, base) && !guess_airports (mapping))
    return FALSE;
  for (guint i = 0; i < ark_table_n_columns (mapping->table); i++)
    g_string_append_printf (roles, i > 0 ? ", %s" : "%s",
                            ark_role_label (ark_mapping_role (mapping, i)));
  ark_warn (remarks, NULL, 0, _ ("The rows have no titles, and were read as %s"), roles->str);
  return TRUE;
}

/* Cuts @text short at the line that begins with @titles, and returns a copy of the rest. */
static char *
cut_table (char *text, const char *titles)
{
  g_autofree char *line = g_strconcat ("\n", titles, NULL);
  char *start = g_str_has_prefix (text, titles) ? text : strstr (text, line);
  char *rest = start ? g_strdup (start + (*start == '\n')) : NULL;

  if (start)
    *start = '\0';
  return rest;
}

static ArkTable *
read_table (const char *text, const ArkProgress *progress)
{
  g_autoptr (GBytes) bytes = text ? g_bytes_new (text, strlen (text)) : NULL;

  return bytes ? ark_table_read (bytes, ARK_NO_FILE, NULL, progress, NULL) : NULL;
}

/* @rows are those of a copy's table of clouds. Importing knows only airports and routes. */
static gboolean
add_clouds (ArkInstance *next, const ArkTable *rows, GError **error)
{
  if (!ark_instance_check_room (next, ARK_KIND_CLOUD, ark_table_n_rows (rows) - 1, error))
    return FALSE;
  for (guint row = 1; row < ark_table_n_rows (rows); row++)
    {
      g_autofree char *name = ark_parse_field_name (ark_table_cell (rows, row, 0), error);
      ArkPosition at;
      double radius;

      if (name == NULL ||
          !ark_coordinate_parse (ark_table_cell (rows, row, 1), ARK_AXIS_LATITUDE, &at.lat,
                                 error) ||
          !ark_coordinate_parse (ark_table_cell (rows, row, 2), ARK_AXIS_LONGITUDE, &at.lon,
                                 error) ||
          !ark_number_parse_real (ark_table_cell (rows, row, 3), ARK_MIN_MAGNITUDE,
                                  ARK_MAX_MAGNITUDE, &radius, error))
        {
          g_prefix_error (error, _ ("cloud number %u: "), row);
          return FALSE;
        }
      ark_instance_name_cloud (next, ark_instance_add_cloud (next, at, radius), name);
    }
  return TRUE;
}

/* Leaves @self without an instance where @text holds no table that can be understood. */
static gboolean
paste_rows (ArkPaste *self, const ArkInstance *base, char *text, const ArkProgress *progress,
            GError **error)
{
  g_autofree char *cloud_text = cut_table (text, ARK_CLOUD_TITLES);
  g_autofree char *route_text = cut_table (text, ARK_ROUTE_TITLES);
  g_autoptr (ArkTable) first = read_table (text, progress);
  g_autoptr (ArkTable) second = read_table (route_text, progress);
  g_autoptr (ArkTable) clouds = read_table (cloud_text, progress);
  g_auto (ArkImportReport) report = { 0 };
  const ArkTable *tables[] = { first, second };
  ArkMapping mappings[G_N_ELEMENTS (tables)];
  const ArkMapping *by_kind[ARK_N_KINDS] = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    if (tables[i])
      {
        mappings[i] = ark_mapping_guess (tables[i]);
        if (!guess_mapping (&mappings[i], base, self->remarks) || by_kind[mappings[i].kind])
          return TRUE;
        by_kind[mappings[i].kind] = &mappings[i];
      }
  if (first == NULL && second == NULL && clouds == NULL)
    return TRUE;
  self->instance = first || second ? ark_import (base, by_kind[ARK_KIND_AIRPORT],
                                                 by_kind[ARK_KIND_ROUTE], &report, progress, error)
                                   : ark_instance_derive (base);
  ark_import_report_explain (&report, self->remarks);
  return self->instance && (clouds == NULL || add_clouds (self->instance, clouds, error));
}

static gboolean
is_whole_instance (const char *text, const ArkProgress *progress)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autoptr (ArkInstance) instance = ark_read (bytes, "", NULL, NULL, progress, NULL);

  return instance != NULL;
}

ArkPaste *
ark_paste_text (const ArkInstance *base, const char *text, const GArray *routes,
                const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkPaste) self = g_new0 (ArkPaste, 1);
  g_autoptr (GRegex) marks = g_regex_new (TEXT_MARK, 0, 0, NULL);
  g_auto (GStrv) column = routes->len > 0 ? split_column (text) : NULL;
  g_autofree char *rows = NULL;

  self->remarks = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  if (text[strspn (text, " \t\r\n")] == '{' ||
      (!(column && g_strv_length (column) == routes->len) && is_whole_instance (text, progress)))
    return g_steal_pointer (&self);
  if (column)
    {
      self->instance = paste_costs (base, column, routes, error);
      return self->instance ? g_steal_pointer (&self) : NULL;
    }
  rows = g_regex_replace_literal (marks, text, -1, 0, "", 0, error);
  if (rows == NULL || !paste_rows (self, base, rows, progress, error) ||
      (self->instance == NULL && !ark_progress_report (progress, 1, error)))
    return NULL;
  return g_steal_pointer (&self);
}
