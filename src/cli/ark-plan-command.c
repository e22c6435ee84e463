/* arkflight-cli plan: two places and a range to a document. */

#include "ark-airport-names.h"
#include "ark-airport-search.h"
#include "ark-command-io.h"
#include "ark-command.h"
#include "ark-coordinates.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-plan.h"
#include "ark-quantities.h"
#include "ark-trip-explanation.h"

#include <glib/gi18n.h>
#include <string.h>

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

/* Bare numbers that are out of range are still no airport's name. */
static gboolean
is_position (const char *text)
{
  ArkPosition position;

  return ark_position_parse (text, &position, NULL) ||
         (strchr (text, ',') && text[strspn (text, "0123456789+-., ")] == '\0');
}

static guint
add_place (ArkInstance *instance, ArkPosition position)
{
  g_autofree char *name = ark_format_position (position, 2);
  guint airport = ark_instance_add_airport (instance, position, TRUE);

  ark_instance_name_airport (instance, airport, name, NULL);
  return airport;
}

/* A script cannot be asked which London it means, so it gets the likeliest and is told. */
static guint
add_end (ArkInstance *instance, const char *text, GError **error)
{
  g_autoptr (ArkInstance) empty =
      ark_instance_new (); /* Each end is resolved without regard to the other. */
  g_autofree char *remark = NULL;
  ArkPosition position;
  ArkMatch match;

  if (is_position (text))
    return ark_position_parse (text, &position, error) ? add_place (instance, position) : ARK_NONE;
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
  printf (ngettext ("\n%1$s in %2$u leg, %3$s at %4$s km/h\n",
                    "\n%1$s in %2$u legs, %3$s at %4$s km/h\n", flight->n_legs),
          distance, flight->n_legs, time, speed);
}

static gboolean
refuse_range (const ArkInstance *instance, GError **error)
{
  g_auto (ArkGap) gap = { 0 };
  g_autofree char *have = ark_format_distance (instance, instance->tank), *need = NULL;

  if (!ark_find_gap (instance, &gap, NULL, error))
    return FALSE;
  need = ark_format_distance (instance, gap.tank);
  return ark_refuse (
      error, NULL, 0,
      _ ("a range of %1$s cannot cross the gap from %2$s to %3$s; the least that works is %4$s"),
      have, gap.from, gap.to, need);
}

static ArkFlight *
plan (ArkInstance *ends, GError **error)
{
  g_autoptr (ArkInstance) planned = NULL;
  g_autoptr (ArkFlight) flight = NULL;

  ark_instance_set_planned (ends, TRUE);
  if (!ark_instance_can_be_planned (ends))
    ark_fail (error, ARK_ERROR_INCOMPLETE,
              _ ("the start and the destination must be two different places"));
  else
    planned = ark_plan_trip (ends, NULL, NULL, error);
  if (planned)
    flight = ark_command_solve (planned, output_option, error);
  return flight && (flight->reachable || refuse_range (planned, error)) ? g_steal_pointer (&flight)
                                                                        : NULL;
}

static ArkExit
run (char **arguments)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkInstance) ends = ark_instance_new ();
  g_autoptr (ArkFlight) flight = NULL;

  if (!parse_settings (&ends->tank, &error))
    return ark_command_misuse ("%s", error->message);

  ends->start = add_end (ends, arguments[0], &error);
  if (error == NULL)
    ends->destination = add_end (ends, arguments[1], &error);
  if (error == NULL)
    flight = plan (ends, &error);
  if (flight == NULL || !ark_command_write (flight->instance, output_option, &error))
    return ark_command_fail (error);
  print_summary (flight);
  return ARK_EXIT_DONE;
}

const ArkCommand ark_plan_command = {
  .name = "plan",
  .arguments = "FROM TO --range KM --output OUT",
  .summary = N_ ("Find the way between two places, through real airports"),
  .details =
      N_ ("FROM and TO are codes, names, cities, or positions such as \"52.09, 0.13\". The\n"
          "document holds the best flight through the whole catalogue, and some airports\n"
          "beside it. Every airport has fuel, a route costs its kilometres, rounded up, and\n"
          "the tank is the range. In the window, the trip stays planned as it is changed."),
  .options = options,
  .min_arguments = 2,
  .max_arguments = 2,
  .run = run,
};
