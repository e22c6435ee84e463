#include "ark-narration.h"

#include "ark-airport-names.h"
#include "ark-phrase.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

/* A landing's sentence appears this far along its leg, which leaves time to read it. */
#define LANDING 0.88

static char *
name_of (const ArkInstance *instance, guint airport)
{
  return ark_phrase_part (ark_airport_name (instance, airport));
}

static char *
format_fuel (double fuel)
{
  return ark_format_count ((guint64) round (fmax (fuel, 0)));
}

char *
ark_narrate_title (const ArkInstance *instance)
{
  g_autofree char *start = NULL;
  g_autofree char *destination = NULL;

  if (instance->title || !ark_instance_has_trip (instance))
    return g_strdup (instance->title);

  start = name_of (instance, instance->start);
  destination = name_of (instance, instance->destination);
  return g_strdup_printf (_ ("From %1$s to %2$s"), start, destination);
}

static char *
describe_no_legs (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree char *start = name_of (instance, instance->start);
  g_autofree char *destination = name_of (instance, instance->destination);
  g_autofree char *tank = format_fuel (instance->tank);

  if (flight->reachable)
    return g_strdup_printf (_ ("Already there: %s is both start and destination"), start);
  return g_strdup_printf (_ ("Unreachable: no flight gets from %1$s to %2$s on a tank of %3$s"),
                          start, destination, tank);
}

static char *
describe_opening (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree char *start = name_of (instance, instance->start);
  g_autofree char *destination = name_of (instance, instance->destination);
  g_autofree char *tank = format_fuel (instance->tank);

  return g_strdup_printf (_ ("The fastest way from %1$s to %2$s on a tank of %3$s"), start,
                          destination, tank);
}

static char *
describe_leg (const ArkFlight *flight, guint index)
{
  const ArkLeg *leg = &flight->legs[index];
  g_autofree char *from = name_of (flight->instance, leg->from);
  g_autofree char *to = name_of (flight->instance, leg->to);
  g_autofree char *fuel = format_fuel (leg->fuel);

  if (index == 0)
    return g_strdup_printf (_ ("Leaves %1$s with a full tank for %2$s, burning %3$s"), from, to,
                            fuel);
  if (leg->to == flight->legs[index - 1].from)
    return g_strdup_printf (_ ("Flies back from %1$s to %2$s, burning %3$s"), from, to, fuel);
  return g_strdup_printf (_ ("Flies from %1$s to %2$s, burning %3$s"), from, to, fuel);
}

/* One sentence for all the legs that are flown on the same tank as leg @index. */
static char *
describe_stretch (const ArkFlight *flight, guint index)
{
  guint first = index, last = index, count;
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;
  g_autofree char *fuel = NULL;

  while (first > 0 && !ark_flight_refuels_after (flight, first - 1))
    first--;
  while (last + 1 < flight->n_legs && !ark_flight_refuels_after (flight, last))
    last++;
  if (first == last)
    return describe_leg (flight, index);

  count = last - first + 1;
  from = name_of (flight->instance, flight->legs[first].from);
  to = name_of (flight->instance, flight->legs[last].to);
  fuel = format_fuel ((double) (flight->instance->tank - flight->legs[last].fuel_left));
  return g_strdup_printf (ngettext ("Flies %1$u leg from %2$s to %3$s, burning %4$s",
                                    "Flies %1$u legs from %2$s to %3$s, burning %4$s", count),
                          count, from, to, fuel);
}

static const char *
choose_landing (const ArkFlight *flight, guint index)
{
  gint64 left = flight->legs[index].fuel_left;

  if (index + 1 == flight->n_legs)
    return left > 0 ? ngettext ("Arrives at {airport} with {fuel} left",
                                "Arrives at {airport} with {fuel} left", left)
                    : _ ("Arrives at {airport} with an empty tank");
  if (ark_flight_refuels_after (flight, index))
    return left > 0 ? ngettext ("Lands at {airport} with {fuel} left and fills up",
                                "Lands at {airport} with {fuel} left and fills up", left)
                    : _ ("Lands at {airport} with an empty tank and fills up");
  return left > 0 ? ngettext ("Lands at {airport} with {fuel} left; there is no fuel here",
                              "Lands at {airport} with {fuel} left; there is no fuel here", left)
                  : _ ("Lands at {airport} with an empty tank; there is no fuel here");
}

static char *
describe_landing (const ArkFlight *flight, guint index)
{
  const ArkLeg *leg = &flight->legs[index];

  return ark_phrase (choose_landing (flight, index), "airport",
                     ark_airport_name (flight->instance, leg->to), "fuel",
                     format_fuel ((double) leg->fuel_left), NULL);
}

static char *
describe_closing (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree char *destination = name_of (instance, instance->destination);
  g_autofree char *time = ark_format_time (instance, flight->time);

  return g_strdup_printf (_ ("Reaches %1$s in %2$s, and no flight is faster"), destination, time);
}

char *
ark_narrate (const ArkPlaybackState *state)
{
  const ArkFlight *flight = state->flight;

  if (flight->n_legs == 0)
    return describe_no_legs (flight);
  if (state->phase == ARK_PHASE_OPENING)
    return describe_opening (flight);
  if (state->phase == ARK_PHASE_SUMMARY)
    return describe_closing (flight);
  if (state->phase == ARK_PHASE_LANDED || (!state->hurried && state->moment.leg_fraction > LANDING))
    return describe_landing (flight, state->moment.leg);
  return state->hurried ? describe_stretch (flight, state->moment.leg)
                        : describe_leg (flight, state->moment.leg);
}

char *
ark_narrate_leg (const ArkPlaybackState *state)
{
  const ArkFlight *flight = state->flight;
  guint index = state->moment.leg;
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;
  g_autofree char *fuel = NULL;

  if (flight->n_legs == 0)
    return describe_no_legs (flight);

  from = ark_airport_label (flight->instance, flight->legs[index].from);
  to = ark_airport_label (flight->instance, flight->legs[index].to);
  fuel = format_fuel (flight->legs[index].fuel);
  return g_strdup_printf (_ ("Leg %1$u of %2$u: %3$s to %4$s, burning %5$s"), index + 1,
                          flight->n_legs, from, to, fuel);
}

static char *
take_share (char *part, char *whole)
{
  /* Translators: a part and the whole, such as “120 of 420” */
  char *text = g_strdup_printf (_ ("%1$s of %2$s"), part, whole);

  g_free (part);
  g_free (whole);
  return text;
}

char *
ark_narrate_fuel (const ArkPlaybackState *state)
{
  return take_share (format_fuel (state->moment.fuel), format_fuel (state->flight->instance->tank));
}

/* With no units, a bare number would not say what it is. */
static char *
describe_distance (const ArkInstance *instance, double distance)
{
  g_autofree char *text = ark_format_distance (instance, distance);

  if (instance->units == ARK_UNITS_NONE)
    return g_strdup_printf (_ ("Distance %s"), text);
  return g_steal_pointer (&text);
}

char *
ark_narrate_distance (const ArkPlaybackState *state)
{
  const ArkFlight *flight = state->flight;

  return take_share (describe_distance (flight->instance, flight->distance * state->fraction),
                     ark_format_distance (flight->instance, flight->distance));
}

char *
ark_narrate_gauges (const ArkPlaybackState *state)
{
  const ArkFlight *flight = state->flight;
  g_autofree char *fuel = ark_narrate_fuel (state);
  g_autofree char *time = take_share (ark_format_time (flight->instance, state->moment.time),
                                      ark_format_time (flight->instance, flight->time));

  return flight->n_legs > 0 ? g_strdup_printf (_ ("Fuel %1$s · %2$s"), fuel, time) : g_strdup ("");
}

static char *
count_fuel_stops (const ArkFlight *flight)
{
  guint stops = ark_flight_count_fuel_stops (flight);

  if (stops == 0)
    return g_strdup (_ ("no fuel stops"));
  return g_strdup_printf (ngettext ("%u fuel stop", "%u fuel stops", stops), stops);
}

char *
ark_narrate_summary (const ArkFlight *flight)
{
  g_autofree char *distance = describe_distance (flight->instance, flight->distance);
  g_autofree char *stops = count_fuel_stops (flight);

  if (flight->n_legs == 0)
    return describe_no_legs (flight);
  return g_strdup_printf (
      ngettext ("%1$s · %2$u leg · %3$s", "%1$s · %2$u legs · %3$s", flight->n_legs), distance,
      flight->n_legs, stops);
}

char *
ark_narrate_unfinished (const ArkInstance *instance)
{
  if (ark_instance_has_trip (instance))
    return NULL;
  if (instance->n_airports == 0)
    return g_strdup (_ ("No flight yet: there are no airports"));
  if (instance->start != ARK_NONE)
    return g_strdup (_ ("No flight yet: no destination is chosen"));
  if (instance->destination != ARK_NONE)
    return g_strdup (_ ("No flight yet: no start is chosen"));
  return g_strdup (_ ("No flight yet: no start or destination is chosen"));
}
