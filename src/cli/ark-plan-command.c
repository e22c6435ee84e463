/* arkflight-cli plan: two real airports and a range to a document. */

#include "ark-airport-names.h"
#include "ark-airport-search.h"
#include "ark-command-io.h"
#include "ark-command.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-plan.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static char *output_option, *range_option;

static const GOptionEntry options[] = {
  { "range", 0, 0, G_OPTION_ARG_STRING, &range_option, N_ ("How far a full tank flies"), "KM" },
  { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output_option, N_ ("The document to write"), "OUT" },
  G_OPTION_ENTRY_NULL,
};

static gboolean
parse_settings (guint *range, GError **error)
{
  ArkFormat format;

  if (range_option == NULL || output_option == NULL)
    return ark_fail (error, ARK_ERROR_INVALID, _ ("expected both --range and --output"));
  if (!ark_number_parse_typed_whole (range_option, 1, ARK_MAX_FUEL, range, error))
    return ark_locate_error (error, "--range", 0);
  return ark_format_from_path (output_option, &format, error);
}

/* A script cannot be asked which London it means, so it gets the likeliest and is told. */
static guint
add_end (ArkInstance *instance, const char *text, GError **error)
{
  g_autoptr (ArkInstance) empty = ark_instance_new (); /* One end has no say in the other. */
  g_autofree char *remark = NULL;
  ArkMatch match;

  if (!ark_resolve_airport (empty, text, &match, &remark, error))
    return ARK_NONE;
  if (remark)
    ark_command_warn ("%s", remark);
  return ark_instance_add_entry (instance, match.entry, error);
}

static void
print_summary (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree char *start = ark_airport_label (instance, instance->start);
  g_autofree char *distance = ark_format_distance (instance, flight->distance);
  g_autofree char *time = ark_format_time (instance, flight->time);
  g_autofree char *speed = ark_number_format (instance->speed);

  printf ("%s", start);
  for (guint i = 0; i < flight->n_legs; i++)
    {
      g_autofree char *stop = ark_airport_label (instance, flight->legs[i].to);

      printf (" → %s", stop);
    }
  printf (ngettext ("\n%s in %u leg, %s at %s km/h\n", "\n%s in %u legs, %s at %s km/h\n",
                    flight->n_legs),
          distance, flight->n_legs, time, speed);
}

static ArkExit
run (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkInstance) ends = ark_instance_new ();
  g_autoptr (ArkInstance) planned = NULL;
  g_autoptr (ArkFlight) flight = NULL;
  guint least_tank;

  if (!parse_settings (&ends->tank, &error))
    return ark_command_misuse ("%s", error->message);

  ends->start = add_end (ends, arguments[0], &error);
  if (error == NULL)
    ends->destination = add_end (ends, arguments[1], &error);
  if (error == NULL)
    planned = ark_plan_trip (ends, &least_tank, NULL, &error);
  if (planned)
    flight = ark_command_solve (planned, output_option, &error);
  if (flight == NULL || !ark_command_write (planned, output_option, &error))
    return ark_command_fail (error);
  print_summary (flight);
  return ARK_EXIT_DONE;
}

const ArkCommand ark_plan_command = {
  .name = "plan",
  .arguments = "FROM TO --range KM --output OUT",
  .summary = N_ ("Find the way between two real airports"),
  .details =
      N_ ("FROM and TO are codes, names or cities. The document holds the best flight through\n"
          "the whole catalogue, and some airports beside it. Every airport has fuel, a route\n"
          "costs its kilometres, rounded up, and the tank is the range."),
  .options = options,
  .min_arguments = 2,
  .max_arguments = 2,
  .run = run,
};
