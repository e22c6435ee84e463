/* arkflight-cli import: tables of airports and routes to a document. */

#include "ark-command-io.h"
#include "ark-command.h"
#include "ark-connect.h"
#include "ark-import.h"
#include "ark-number.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static char *output_option, *range_option, *tank_option, *fuel_at_option;

static const GOptionEntry options[] = {
  { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output_option, N_ ("The document to write"), "OUT" },
  { "range", 0, 0, G_OPTION_ARG_STRING, &range_option,
    N_ ("Also join every two airports within this distance"), "KM" },
  { "tank", 0, 0, G_OPTION_ARG_STRING, &tank_option, N_ ("The size of the tank, instead of 5,000"),
    "N" },
  { "fuel-at", 0, 0, G_OPTION_ARG_STRING, &fuel_at_option, N_ ("Have fuel at these airports only"),
    "A,B,…" },
  G_OPTION_ENTRY_NULL,
};

typedef struct
{
  double range;
  guint tank;
} Settings;

static gboolean
parse_settings (Settings *settings, GError **error)
{
  ArkFormat format;

  if (range_option &&
      !ark_number_parse_real (range_option, 0, G_MAXDOUBLE, &settings->range, error))
    g_prefix_error (error, "--range: ");
  else if (tank_option &&
           !ark_number_parse_whole (tank_option, 1, ARK_MAX_FUEL, &settings->tank, error))
    g_prefix_error (error, "--tank: ");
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
  ArkTable *table = ark_table_read_file (path, warnings, NULL, error);

  ark_command_print_warnings (warnings);
  if (table)
    *mapping = ark_mapping_guess (table);
  return table;
}

static void
print_remarks (const ArkImportReport *report)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);

  ark_import_report_explain (report, warnings);
  ark_command_print_warnings (warnings);
}

/* @rate is what a route beyond the table's should cost: as those do, or 1 for each kilometre. */
static ArkInstance *
import_files (char **paths, ArkImportReport *report, double *rate, GError **error)
{
  ArkMapping airports, routes;
  g_autoptr (ArkTable) airport_table = read_table (paths[0], &airports, error);
  g_autoptr (ArkTable) route_table = NULL;
  ArkInstance *instance;

  if (airport_table && paths[1])
    route_table = read_table (paths[1], &routes, error);
  if (airport_table == NULL || (paths[1] && route_table == NULL))
    return NULL;

  instance = ark_import (NULL, &airports, route_table ? &routes : NULL, report, NULL, error);
  if (instance && route_table && ark_mapping_has (&routes, ARK_ROLE_FUEL))
    *rate = ark_instance_usual_rate (instance);
  return instance;
}

static gboolean
apply_settings (ArkInstance *instance, const Settings *settings, double rate, GError **error)
{
  g_autoptr (GArray) routes = NULL;

  if (tank_option)
    instance->tank = settings->tank;
  if (fuel_at_option && !ark_instance_set_fuel_at (instance, fuel_at_option, error))
    {
      g_prefix_error (error, "--fuel-at: ");
      return FALSE;
    }
  if (range_option == NULL)
    return TRUE;

  routes = ark_connect_within (instance, NULL, settings->range, rate, NULL, error);
  if (routes)
    ark_instance_add_routes (instance, (gconstpointer) routes->data, routes->len);
  else
    g_prefix_error (error, "--range: ");
  return routes != NULL;
}

static void
print_summary (const ArkInstance *instance, const ArkImportReport *report)
{
  guint n_joined = instance->n_routes - report->routes.n_taken;
  g_autofree char *summary = ark_import_report_summary (report);
  g_autofree char *joined = ark_format_count (n_joined);

  ark_command_print (_ ("Imported %s.\n"), summary);
  if (range_option)
    ark_command_print (
        ngettext ("Added %s route within range.\n", "Added %s routes within range.\n", n_joined),
        joined);
}

static ArkExit
run (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkInstance) instance = NULL;
  g_auto (ArkImportReport) report = { 0 };
  Settings settings = { 0 };
  double rate = 1;

  if (!parse_settings (&settings, &error))
    return ark_command_misuse ("%s", error->message);

  instance = import_files (arguments, &report, &rate, &error);
  if (instance == NULL)
    return ark_command_fail (error);
  print_remarks (&report);
  if (!apply_settings (instance, &settings, rate, &error) ||
      !ark_command_write (instance, output_option, &error))
    return ark_command_fail (error);
  print_summary (instance, &report);
  return ARK_EXIT_DONE;
}

const ArkCommand ark_import_command = {
  .name = "import",
  .arguments = "AIRPORTS [ROUTES] --output OUT",
  .summary = N_ ("Make a document from tables of airports and routes"),
  .details = N_ ("Reads the files of OpenFlights and OurAirports, and any table whose header has\n"
                 "“lat” and “lon”, or “from” and “to”. Unless a column says otherwise, every\n"
                 "airport has fuel and a route costs its kilometres, rounded up."),
  .options = options,
  .min_arguments = 1,
  .max_arguments = 2,
  .run = run,
};
