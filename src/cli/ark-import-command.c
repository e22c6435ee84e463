/* arkflight-cli import: tables of airports and routes to a document. */

#include "ark-command-io.h"
#include "ark-command.h"
#include "ark-connect.h"
#include "ark-file.h"
#include "ark-fuel-rate.h"
#include "ark-import.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

static char *output_option, *range_option, *tank_option, *fuel_at_option, *encoding_option;
static char **column_options;
static double range;
static guint tank;

static const GOptionEntry options[] = {
  { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output_option, N_ ("The document to write"), "OUT" },
  { "range", 0, 0, G_OPTION_ARG_STRING, &range_option,
    N_ ("Also join every two airports within this distance"), "KM" },
  { "tank", 0, 0, G_OPTION_ARG_STRING, &tank_option, N_ ("The size of the tank, instead of 5,000"),
    "N" },
  { "fuel-at", 0, 0, G_OPTION_ARG_STRING, &fuel_at_option, N_ ("Have fuel at these airports only"),
    "A,B,…" },
  { "column", 0, 0, G_OPTION_ARG_STRING_ARRAY, &column_options,
    N_ ("Give a role to the column with this title or number, or to none"), "ROLE=TITLE" },
  { "encoding", 0, 0, G_OPTION_ARG_STRING, &encoding_option,
    N_ ("The encoding of the files, instead of a guess"), "NAME" },
  G_OPTION_ENTRY_NULL,
};

/* The role in “ROLE=TITLE”, or ARK_ROLE_NONE. */
static ArkRole
parse_role (const char *choice)
{
  g_autofree char *name = g_strndup (choice, strcspn (choice, "="));

  return choice[strlen (name)] && choice[strlen (name) + 1] ? ark_role_from_name (name)
                                                            : ARK_ROLE_NONE;
}

static gboolean
check_columns (GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    if (role != ARK_ROLE_NONE)
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", ark_role_name (role));
  for (char **choice = column_options; choice && *choice; choice++)
    if (parse_role (*choice) == ARK_ROLE_NONE)
      return ark_refuse (error, NULL, 0,
                         _ ("found “%1$s”, expected ROLE=TITLE with one of the roles %2$s"),
                         *choice, names->str);
  return TRUE;
}

static gboolean
parse_settings (GError **error)
{
  ArkFormat format;

  if (range_option && !ark_number_parse_real (range_option, 0, G_MAXDOUBLE, &range, error))
    g_prefix_error (error, "--range: ");
  else if (tank_option && !ark_number_parse_whole (tank_option, 1, ARK_MAX_FUEL, &tank, error))
    g_prefix_error (error, "--tank: ");
  else if (!check_columns (error))
    g_prefix_error (error, "--column: ");
  else if (encoding_option && !ark_encoding_check (encoding_option, error))
    g_prefix_error (error, "--encoding: ");
  else if (output_option == NULL || !ark_format_from_path (output_option, &format, NULL) ||
           format != ARK_FORMAT_JSON)
    g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INVALID,
                         _ ("expected --output with a name that ends in .json; the other formats "
                            "need a start and a destination, which tables do not give"));
  return *error == NULL;
}

static ArkTable *
read_table (const char *path, ArkMapping *mapping, GError **error)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *name = ark_file_display_name (path);
  g_autoptr (GBytes) bytes = ark_file_read (path, error);
  ArkTable *table =
      bytes ? ark_table_read_as (bytes, name, encoding_option, warnings, NULL, error) : NULL;

  ark_command_print_warnings (warnings);
  if (table && ark_table_guessed_encoding (table))
    ark_command_warn (_ ("If the names come out wrong, give the encoding with --encoding NAME."));
  if (table)
    *mapping = ark_mapping_guess (table);
  return table;
}

/* A title that the user names shows which row is the header, where none was found. */
static guint
find_column (ArkMapping *mapping, const char *title)
{
  ArkMapping titled = *mapping;

  if (mapping->header == ARK_NONE && ark_mapping_find_column (mapping, title) == ARK_NONE)
    titled.header = 0;
  if (ark_mapping_find_column (&titled, title) != ARK_NONE)
    mapping->header = titled.header;
  return ark_mapping_find_column (mapping, title);
}

/* The roles of routes are for the second table, or else for a lone table of legs. */
static gboolean
choose_columns (ArkMapping *airports, ArkMapping *routes, GError **error)
{
  for (char **choice = column_options; choice && *choice; choice++)
    {
      ArkRole role = parse_role (*choice);
      ArkKind kind = ark_roles[role].kind;
      ArkMapping *mapping = kind == ARK_KIND_ROUTE && routes ? routes : airports;
      const char *title = strchr (*choice, '=') + 1;
      guint column = g_str_equal (title, "none") ? ARK_NONE : find_column (mapping, title);

      if (column == ARK_NONE && !g_str_equal (title, "none"))
        return ark_refuse (error, ark_table_name (mapping->table), 0,
                           _ ("found no column with the title or number “%1$s”, for --column %2$s"),
                           title, ark_role_name (role));
      mapping->kind = kind;
      ark_mapping_assign (mapping, column, role);
    }
  return TRUE;
}

static gboolean
lacks_roles (const ArkMapping *mapping)
{
  return ark_table_n_columns (mapping->table) > 1 && !ark_mapping_check (mapping, NULL);
}

static void
suggest_column_option (GError *error)
{
  g_autofree char *cause = error->message;

  error->message = g_strdup_printf (
      _ ("%s\nTo say what a column holds, use --column ROLE=TITLE; “import --help” lists the roles."),
      cause);
}

static void
put_airports_first (ArkMapping *first, ArkMapping *second)
{
  ArkMapping routes = *first;

  if (first->kind == ARK_KIND_ROUTE && second->kind == ARK_KIND_AIRPORT &&
      ark_mapping_check (second, NULL))
    *first = *second, *second = routes;
}

static ArkInstance *
import_files (char **paths, ArkImportReport *report, GError **error)
{
  ArkMapping airports, routes;
  g_autoptr (ArkTable) airport_table = read_table (paths[0], &airports, error);
  g_autoptr (ArkTable) route_table = NULL;
  ArkInstance *instance;

  if (airport_table && paths[1])
    route_table = read_table (paths[1], &routes, error);
  if (airport_table == NULL || (paths[1] && route_table == NULL))
    return NULL;

  ark_mapping_relate_to_known (&airports, NULL);
  if (route_table)
    put_airports_first (&airports, &routes);
  if (!choose_columns (&airports, route_table ? &routes : NULL, error))
    return NULL;

  if (route_table)
    ark_mapping_relate (&airports, &routes);
  instance = ark_import (NULL, &airports, route_table ? &routes : NULL, report, NULL, error);
  if (instance == NULL && (lacks_roles (&airports) || (route_table && lacks_roles (&routes))))
    suggest_column_option (*error);
  return instance;
}

/* Added routes cost the table's own rate, to three digits, even if it has only one route. */
static double
choose_range_rate (const ArkInstance *instance)
{
  gboolean is_shared = !instance->rate_is_guessed;
  g_autofree char *rounded = NULL;

  for (guint i = 0; i < instance->n_routes; i++)
    is_shared |= instance->routes[i].follows;
  rounded =
      ark_format_significant (is_shared ? instance->rate : ark_instance_mean_rate (instance), 3);
  return g_ascii_strtod (rounded, NULL);
}

static gboolean
apply_settings (ArkInstance *instance, GError **error)
{
  g_autoptr (GArray) routes = NULL;

  if (tank_option)
    instance->tank = tank;
  if (fuel_at_option && !ark_instance_set_fuel_at (instance, fuel_at_option, error))
    return ark_locate_error (error, "--fuel-at", 0);
  if (range_option == NULL)
    return TRUE;
  routes = ark_connect_within (instance, NULL, range, choose_range_rate (instance), NULL, error);
  if (routes)
    ark_instance_add_routes (instance, (gconstpointer) routes->data, routes->len);
  return routes != NULL || ark_locate_error (error, "--range", 0);
}

static void
print_summary (const ArkInstance *instance, const ArkImportReport *report)
{
  guint n_joined = instance->n_routes - report->routes.n_taken - report->legs.n_taken;
  g_autofree char *summary = ark_import_report_summary (report);
  g_autofree char *joined = ark_format_count (n_joined);

  printf (_ ("Imported %s.\n"), summary);
  if (range_option)
    printf (
        ngettext ("Added %s route within range.\n", "Added %s routes within range.\n", n_joined),
        joined);
}

static ArkExit
run (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkInstance) instance = NULL;
  g_auto (ArkImportReport) report = { 0 };
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);

  if (!parse_settings (&error))
    return ark_command_misuse ("%s", error->message);

  instance = import_files (arguments, &report, &error);
  if (instance == NULL)
    return ark_command_fail (error);
  ark_import_report_describe (&report, remarks);
  ark_import_report_explain (&report, remarks);
  if (tank_option == NULL)
    g_ptr_array_add (remarks, g_strdup (_ ("The tank is 5,000 by default; --tank sets it.")));
  g_ptr_array_add (remarks, g_strdup (_ ("The speed is 850 km/h by default.")));
  ark_command_print_warnings (remarks);
  if (!apply_settings (instance, &error) || !ark_command_write (instance, output_option, &error))
    return ark_command_fail (error);
  print_summary (instance, &report);
  return ARK_EXIT_DONE;
}

const ArkCommand ark_import_command = {
  .name = "import",
  .arguments = "AIRPORTS [ROUTES] --output OUT",
  .summary = N_ ("Make a document from tables of airports and routes"),
  .details = N_ ("Reads tables, JSON records, GeoJSON, GPX, KML and KMZ, and says what it took\n"
                 "each column for. The main roles for --column are name, code, lat, lon,\n"
                 "position, lonlat, refuel, from, to and cost. Unless a column says otherwise,\n"
                 "every airport has fuel and a route costs its kilometres, rounded up. Airports\n"
                 "that have no position are looked up by their code or city."),
  .options = options,
  .min_arguments = 1,
  .max_arguments = 2,
  .run = run,
};
