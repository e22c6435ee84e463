/* arkflight-cli solve: the quickest flight, for people or for scripts. */

#include "ark-airport-names.h"
#include "ark-command-io.h"
#include "ark-command.h"
#include "ark-explanation.h"
#include "ark-file.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-terminal-progress.h"
#include "ark-trip-explanation.h"
#include "ark-via-option.h"
#include "ark-via.h"

#include <glib/gi18n.h>

#define N_COLUMNS 7
#define N_TEXT_COLUMNS 2

static gboolean as_json;
static char **via_option;

static const GOptionEntry options[] = {
  { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON, for scripts") },
  { "via", 0, 0, G_OPTION_ARG_STRING_ARRAY, &via_option, N_ ("Land at these airports, in order"),
    "A,B" },
  G_OPTION_ENTRY_NULL,
};

static void
append_json_leg (GString *text, const ArkLeg *leg)
{
  g_string_append_printf (text, "{\"from\": %u, \"to\": %u", leg->from + 1, leg->to + 1);
  ark_number_append_after (text, ", \"distance\": ", leg->distance);
  ark_number_append_after (text, ", \"time\": ", leg->time);
  g_string_append_printf (text, ", \"fuel\": %u, \"fuel_left\": %" G_GINT64_FORMAT "}", leg->fuel,
                          leg->fuel_left);
}

static void
append_json (GString *text, const ArkFlight *flight, guint64 minimum_tank)
{
  if (flight->reachable)
    {
      ark_number_append_after (text, "{\"reachable\": true, \"time\": ", flight->time);
      ark_number_append_after (text, ", \"distance\": ", flight->distance);
      g_string_append_printf (text, ",\n \"path\": [%u", flight->instance->start + 1);
    }
  else
    g_string_append (text,
                     "{\"reachable\": false, \"time\": null, \"distance\": null,\n \"path\": [");
  for (guint i = 0; i < flight->n_legs; i++)
    g_string_append_printf (text, ", %u", flight->legs[i].to + 1);

  g_string_append (text, "], \"minimum_tank\": ");
  if (minimum_tank == ARK_NO_TANK)
    g_string_append (text, "null");
  else
    g_string_append_printf (text, "%" G_GUINT64_FORMAT, minimum_tank);

  g_string_append (text, ",\n \"legs\": [");
  for (guint i = 0; i < flight->n_legs; i++)
    {
      g_string_append (text, i > 0 ? ",\n  " : "\n  ");
      append_json_leg (text, &flight->legs[i]);
    }
  g_string_append (text, "]}\n");
}

static guint
display_width (const char *text)
{
  guint width = 0;

  for (const char *at = text; *at; at = g_utf8_next_char (at))
    if (!g_unichar_iszerowidth (g_utf8_get_char (at)))
      width += g_unichar_iswide (g_utf8_get_char (at)) ? 2 : 1;
  return width;
}

static GPtrArray *
list_cells (const ArkFlight *flight)
{
  const char *const headings[N_COLUMNS] = {
    _ ("From"),
    _ ("To"),
    _ ("Distance"),
    C_ ("duration", "Time"),
    _ ("Fuel"),
    C_ ("fuel remaining", "Left"),
    "",
  };
  const ArkInstance *instance = flight->instance;
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < N_COLUMNS; i++)
    g_ptr_array_add (cells, g_strdup (headings[i]));
  for (guint i = 0; i < flight->n_legs; i++)
    {
      const ArkLeg *leg = &flight->legs[i];

      g_ptr_array_add (cells, ark_make_printable (ark_airport_label (instance, leg->from), FALSE));
      g_ptr_array_add (cells, ark_make_printable (ark_airport_label (instance, leg->to), FALSE));
      g_ptr_array_add (cells, ark_format_distance (instance, leg->distance));
      g_ptr_array_add (cells, ark_format_time (instance, leg->time));
      g_ptr_array_add (cells, ark_format_count (leg->fuel));
      g_ptr_array_add (cells, ark_format_count (leg->fuel_left));
      g_ptr_array_add (cells, g_strdup (ark_flight_refuels_after (flight, i) ? _ ("refuel") : ""));
    }
  return cells;
}

static void
append_table (GString *text, const GPtrArray *cells)
{
  guint widths[N_COLUMNS] = { 0 };

  for (guint i = 0; i < cells->len; i++)
    widths[i % N_COLUMNS] = MAX (widths[i % N_COLUMNS], display_width (cells->pdata[i]));
  for (guint i = 0; i < cells->len; i++)
    {
      const char *cell = cells->pdata[i];
      guint column = i % N_COLUMNS;
      int padding = (int) (widths[column] - display_width (cell));

      if (column < N_TEXT_COLUMNS)
        g_string_append_printf (text, "  %s%*s", cell, padding, "");
      else if (column < N_COLUMNS - 1)
        g_string_append_printf (text, "  %*s%s", padding, "", cell);
      else
        g_string_append_printf (text, "%s%s\n", *cell ? "  " : "", cell);
    }
}

static char *
describe_result (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree char *distance = ark_format_distance (instance, flight->distance);
  g_autofree char *time = instance->units == ARK_UNITS_NONE
                              ? ark_format_fixed (flight->time, 10)
                              : ark_format_time (instance, flight->time);

  if (!flight->reachable)
    return g_strdup (_ ("unreachable"));
  if (flight->n_legs == 0)
    return g_strdup_printf (_ ("time %s, already there"), time);
  return g_strdup_printf (ngettext ("time %1$s, distance %2$s, %3$u leg",
                                    "time %1$s, distance %2$s, %3$u legs", flight->n_legs),
                          time, distance, flight->n_legs);
}

static void
append_stop (GString *text, const ArkInstance *instance, guint airport, const char *after)
{
  g_autofree char *title = ark_make_printable (ark_airport_title (instance, airport), FALSE);

  g_string_append_printf (text, "%s%s", title, after);
}

static char *
explain (const ArkFlight *flight, const guint *via, guint n_via, GError **error)
{
  g_autoptr (ArkExplanation) explanation = NULL;

  if (n_via > 0)
    return ark_explain_via (flight, via, n_via, NULL, error);
  explanation = ark_explain (flight, NULL, NULL);
  return ark_make_printable (ark_explanation_describe (explanation), FALSE);
}

static gboolean
append_report (GString *text, const ArkFlight *flight, const guint *via, guint n_via,
               GError **error)
{
  const ArkInstance *instance = flight->instance;
  g_autoptr (GPtrArray) cells = list_cells (flight);
  g_autofree char *why = explain (flight, via, n_via, error);
  g_autofree char *result = describe_result (flight);

  if (why == NULL)
    return FALSE;
  append_stop (text, instance, instance->start, " → ");
  for (guint i = 0; i < n_via; i++)
    append_stop (text, instance, via[i], " → ");
  append_stop (text, instance, instance->destination, ": ");
  g_string_append_printf (text, "%s\n", result);
  if (flight->n_legs > 0)
    {
      g_string_append_c (text, '\n');
      append_table (text, cells);
    }
  if (flight->n_legs > 0 || !flight->reachable)
    g_string_append_printf (text, "\n%s\n", why);
  if (instance->planned)
    g_string_append_printf (text, "%s\n", ark_describe_own_network ());
  return TRUE;
}

static gboolean
print_flight (const ArkInstance *instance, const guint *via, guint n_via, GError **error)
{
  g_autoptr (ArkFlight) flight = ark_solve_via_on_terminal (instance, via, n_via, error);
  g_autoptr (GString) text = g_string_new (NULL);
  guint64 minimum_tank = ARK_NO_TANK;

  if (flight == NULL ||
      !(as_json ? ark_minimum_tank_via (instance, via, n_via, &minimum_tank, NULL, error)
                : append_report (text, flight, via, n_via, error)))
    return FALSE;
  if (as_json)
    append_json (text, flight, minimum_tank);
  printf ("%s", text->str);
  return TRUE;
}

static gboolean
check_trip (const ArkInstance *instance, const char *path, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);

  if (instance->start == ARK_NONE && instance->destination == ARK_NONE)
    return ark_refuse (error, name, 0, _ ("the flight lacks both its ends; give --from and --to"));
  return ark_instance_has_trip (instance) ||
         ark_refuse (error, name, 0, _ ("the flight lacks one of its ends; give %s"),
                     instance->start == ARK_NONE ? "--from" : "--to");
}

static gboolean
solve (const ArkInstance *instance, const char *path, GError **error)
{
  g_autofree char *name = ark_file_display_name (path);
  g_autoptr (GArray) via = ark_via_option_resolve (instance, via_option, error);

  return (via && print_flight (instance, (gconstpointer) via->data, via->len, error)) ||
         ark_locate_error (error, name, 0);
}

static ArkExit
run (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkInstance) instance = ark_command_read_trip (arguments[0], &error);

  if (instance && check_trip (instance, arguments[0], &error) &&
      solve (instance, arguments[0], &error))
    return ARK_EXIT_DONE;
  return ark_command_fail (error);
}

const ArkCommand ark_solve_command = {
  .name = "solve",
  .arguments = "FILE",
  .summary = N_ ("Print the quickest flight, or why there is none"),
  .details = N_ ("FILE is a document or contest text, or - for standard input.\n"
                 "An airport is given by its number, its code or its name.\n"),
  .options = options,
  .shared_options = ark_trip_options,
  .min_arguments = 1,
  .max_arguments = 1,
  .run = run,
};
