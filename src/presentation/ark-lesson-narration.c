#include "ark-lesson-narration.h"

#include "ark-airport-names.h"
#include "ark-cloud.h"
#include "ark-marks.h"
#include "ark-phrase.h"
#include "ark-quantities.h"
#include "ark-search-narration.h"

#include <glib/gi18n.h>

/* In characters. A longer list of names gives way to a count. */
#define LONGEST_LIST 64
#define LEG_SAMPLES 200

const char *
ark_chapter_title (ArkChapter chapter)
{
  static const char *const titles[] = { N_ ("The trip"),     N_ ("Why not direct?"),
                                        N_ ("The search"),   N_ ("The flight"),
                                        N_ ("Another tank"), N_ ("Recap") };

  return _ (titles[chapter]);
}

/* Returns whether @list is still short enough to read out. */
static gboolean
append_name (GString *list, const char *separator, const ArkInstance *instance, guint airport)
{
  g_autofree char *name = ark_phrase_part (ark_airport_short_name (instance, airport));

  g_string_append_printf (list, "%s%s", list->len > 0 ? separator : "", name);
  return g_utf8_strlen (list->str, -1) <= LONGEST_LIST;
}

/* "1 → 4 → 3" for the legs of @flight that are not @shared, or NULL where that is too long. */
static char *
spell_way (const ArkFlight *flight, ArkSharedLegs shared)
{
  g_autoptr (GString) way = g_string_new (NULL);

  append_name (way, "", flight->instance, flight->legs[shared.head].from);
  for (guint i = shared.head; i + shared.tail < flight->n_legs; i++)
    if (!append_name (way, " → ", flight->instance, flight->legs[i].to))
      return NULL;
  return g_strdup (way->str);
}

static char *
describe_ends (const ArkInstance *instance)
{
  return ark_phrase (ngettext ("An aircraft is to fly from {start} to {destination} in the least "
                               "time. There is {count} airport.",
                               "An aircraft is to fly from {start} to {destination} in the least "
                               "time. There are {count} airports.",
                               instance->n_airports),
                     "start", ark_airport_name (instance, instance->start), "destination",
                     ark_airport_name (instance, instance->destination), "count",
                     ark_format_count (instance->n_airports), NULL);
}

static char *
describe_route (const ArkInstance *instance)
{
  ArkRoute route = instance->routes[ark_choose_example_route (instance)];
  gboolean is_reversed = route.to == instance->start;
  double length = ark_instance_distance (instance, route.from, route.to);

  return ark_phrase (
      _ ("A route is a great-circle arc, flown either way. Its time is its length "
         "over the speed, and it has its own cost in fuel: from {from} to {to} takes "
         "{time} and burns {fuel}."),
      "from", ark_airport_name (instance, is_reversed ? route.to : route.from), "to",
      ark_airport_name (instance, is_reversed ? route.from : route.to), "time",
      ark_format_time (instance, length / instance->speed), "fuel", ark_format_count (route.fuel),
      NULL);
}

static char *
describe_fuel (const ArkInstance *instance)
{
  g_autoptr (GString) names = g_string_new (NULL);
  gboolean fits = TRUE;
  guint count = 0;
  const char *text;

  for (guint i = 0; i < instance->n_airports; i++)
    if (instance->airports[i].refuel)
      {
        fits = fits && append_name (names, ", ", instance, i);
        count++;
      }
  if (count == 0)
    text = _ ("The tank holds {tank}, and starts full. No airport has fuel, so that has to last.");
  else if (count == instance->n_airports)
    text = _ ("The tank holds {tank}, and starts full. Every airport here has fuel, and fills it "
              "again in no time.");
  else if (fits)
    text = _ ("The tank holds {tank}, and starts full. It is filled again, in no time, only where "
              "there is a ring: {names}.");
  else
    text = ngettext ("The tank holds {tank}, and starts full. It is filled again, in no time, only "
                     "at the {count} airport with a ring.",
                     "The tank holds {tank}, and starts full. It is filled again, in no time, only "
                     "at the {count} airports with a ring.",
                     count);
  return ark_phrase (text, "tank", ark_format_count (instance->tank), "names",
                     g_strdup (names->str), "count", ark_format_count (count), NULL);
}

static char *
describe_clouds (const ArkInstance *instance)
{
  return ark_phrase (ngettext ("There is {count} ash cloud. Any route that enters it is closed, "
                               "and is drawn in red.",
                               "There are {count} ash clouds. Any route that enters one is closed, "
                               "and is drawn in red.",
                               instance->n_clouds),
                     "count", ark_format_count (instance->n_clouds), NULL);
}

static char *
describe_question (const ArkInstance *instance)
{
  return ark_phrase (
      _ ("The aircraft must get from {start} to {destination} as fast as it can, and "
         "never run dry. Which way would you fly?"),
      "start", ark_airport_name (instance, instance->start), "destination",
      ark_airport_name (instance, instance->destination), NULL);
}

static char *
describe_shortest (const ArkExplanation *why)
{
  char *way = spell_way (why->direct, (ArkSharedLegs){ 0 });
  const char *text;

  if (why->runs_dry)
    text =
        way ? _ ("The shortest way, {way}, would take {time}. But is a tank of {tank} enough?")
            : _ ("This is the shortest way, and it would take {time}. But is a tank of {tank} enough?");
  else if (why->direct == why->flight)
    text =
        way ? _ ("The shortest open way, {way}, takes {time}, and never runs dry. So here it is "
                 "the fastest flight.")
            : _ ("This is the shortest open way. It takes {time}, and never runs dry, so here it "
                 "is the fastest flight.");
  else
    text = _ ("The direct line would take {time}, and the tank could fly it. But it is not open.");
  return ark_phrase (text, "way", way, "tank", ark_format_count (why->direct->instance->tank),
                     "time", ark_format_time (why->direct->instance, why->direct->time), NULL);
}

static char *
describe_running_dry (const ArkExplanation *why)
{
  const ArkInstance *instance = why->direct->instance;
  const ArkLeg *leg = &why->direct->legs[why->dry_leg];

  return ark_phrase (_ ("The shortest way runs dry. It leaves {from} with {fuel} in the tank, and "
                        "the route to {to} burns {burn}."),
                     "from", ark_airport_name (instance, leg->from), "fuel",
                     ark_format_count (leg->fuel_left + leg->fuel), "to",
                     ark_airport_name (instance, leg->to), "burn", ark_format_count (leg->fuel),
                     NULL);
}

double
ark_find_cloud_entry (const ArkExplanation *why, guint *cloud)
{
  const ArkInstance *instance = why->flight->instance;
  const ArkFlight *flight = why->unhindered;
  const ArkAirport *airports = flight->instance->airports;
  double share = 1;
  guint leg = 0;
  ArkArc arc;

  while ((*cloud = ark_cloud_between (instance, airports[flight->legs[leg].from].at,
                                      airports[flight->legs[leg].to].at)) == ARK_NONE)
    if (++leg == flight->n_legs)
      return 1;
  arc = ark_instance_arc (flight->instance, flight->legs[leg].from, flight->legs[leg].to);
  for (int i = LEG_SAMPLES; i >= 0; i--)
    if (ark_vec_angle (ark_arc_point (&arc, (double) i / LEG_SAMPLES),
                       instance->clouds[*cloud].at) *
            instance->radius <
        instance->clouds[*cloud].radius)
      share = (double) i / LEG_SAMPLES;
  return (flight->legs[leg].distance_before + share * flight->legs[leg].distance) /
         fmax (flight->distance, G_MINDOUBLE);
}

static char *
describe_meeting_cloud (const ArkExplanation *why)
{
  const char *name;
  guint cloud;

  ark_find_cloud_entry (why, &cloud);
  name = cloud == ARK_NONE ? NULL : why->flight->instance->clouds[cloud].name;
  return ark_phrase (
      name ? _ ("Under a clear sky, the best flight would take {time}. But it meets the ash of "
                "{cloud}.")
           : _ ("Under a clear sky, the best flight would take {time}. But it meets an ash cloud."),
      "time", ark_format_time (why->flight->instance, why->unhindered->time), "cloud",
      g_strdup (name), NULL);
}

/* By place, since planned flights number their airports apart. */
static gboolean
is_same_leg (const ArkFlight *a, guint leg_of_a, const ArkFlight *b, guint leg_of_b)
{
  const ArkAirport *ours = a->instance->airports, *theirs = b->instance->airports;
  const ArkLeg *x = &a->legs[leg_of_a], *y = &b->legs[leg_of_b];

  return ark_vec_angle (ours[x->from].at, theirs[y->from].at) == 0 &&
         ark_vec_angle (ours[x->to].at, theirs[y->to].at) == 0;
}

/* Each keeps a leg of its own, even where the other only adds a detour. */
ArkSharedLegs
ark_find_shared_legs (const ArkFlight *a, const ArkFlight *b)
{
  guint most = MIN (a->n_legs, b->n_legs) - 1;
  ArkSharedLegs shared = { 0 };

  while (shared.head < most && is_same_leg (a, shared.head, b, shared.head))
    shared.head++;
  while (shared.head + shared.tail < most &&
         is_same_leg (a, a->n_legs - 1 - shared.tail, b, b->n_legs - 1 - shared.tail))
    shared.tail++;
  return shared;
}

/* A sampled chart is that of a planned trip, which may use any real airport. */
static char *
describe_first_tank (const ArkTankChart *chart)
{
  const ArkFlight *flight = chart->steps[0].flight;
  const char *text =
      chart->sampled
          ? _ ("The smallest tank that gets there is {tank}. Its fastest flight takes {time}.")
          : _ ("On these routes, the smallest tank that gets there is {tank}. Its fastest flight takes {time}.");

  return ark_phrase (chart->cut ? _ ("With a tank of {tank}, the fastest flight takes {time}.")
                                : text,
                     "tank", ark_format_count (chart->steps[0].tank), "time",
                     ark_format_time (flight->instance, flight->time), NULL);
}

static char *
describe_gain (const ArkTankStep *step, const ArkTankStep *before)
{
  const ArkInstance *instance = step->flight->instance;
  gboolean shows = ark_round_time (instance, step->flight->time) !=
                   ark_round_time (instance, before->flight->time);

  return ark_phrase (shows ? _ ("A tank of {tank} takes {time}, where {old tank} took {old time}.")
                           : _ ("A tank of {tank} gains too little to show in {time}."),
                     "tank", ark_format_count (step->tank), "old tank",
                     ark_format_count (before->tank), "time",
                     ark_format_time (instance, step->flight->time), "old time",
                     ark_format_time (instance, before->flight->time), NULL);
}

static char *
describe_change (const ArkFlight *flight, const ArkFlight *before)
{
  ArkSharedLegs shared = ark_find_shared_legs (flight, before);
  char *way = spell_way (flight, shared), *old_way = spell_way (before, shared);
  const char *text = _ ("From {from} to {to} it flies the solid line, in place of the dashed one.");

  if (way)
    text = old_way ? _ ("It flies {way}, in place of the dashed {old way}.")
                   : _ ("It flies {way}, in place of the dashed way.");
  return ark_phrase (
      text, "way", way, "old way", old_way, "from",
      ark_airport_name (flight->instance, flight->legs[shared.head].from), "to",
      ark_airport_name (flight->instance, flight->legs[flight->n_legs - 1 - shared.tail].to), NULL);
}

static char *
describe_bigger_tank (const ArkTankStep *step, const ArkTankStep *before)
{
  g_autofree char *gain = describe_gain (step, before);
  g_autofree char *change = describe_change (step->flight, before->flight);

  return g_strjoin (" ", gain, change, NULL);
}

static char *
describe_result (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;

  return ark_phrase (
      flight->reachable
          ? _ ("On a tank of {tank}, the fastest flight from {start} to {destination} "
               "takes {time}.")
          : _ ("On a tank of {tank}, no flight gets from {start} to {destination}."),
      "tank", ark_format_count (instance->tank), "start",
      ark_airport_name (instance, instance->start), "destination",
      ark_airport_name (instance, instance->destination), "time",
      flight->reachable ? ark_format_time (instance, flight->time) : NULL, NULL);
}

char *
ark_narrate_page (const ArkLesson *lesson, const ArkLessonPage *page)
{
  if (page->trace)
    return ark_narrate_search_page (lesson->searches, page);
  switch (page->kind)
    {
    case ARK_PAGE_ENDS:
      return describe_ends (lesson->flight->instance);
    case ARK_PAGE_ROUTE:
      return describe_route (lesson->flight->instance);
    case ARK_PAGE_FUEL:
      return describe_fuel (lesson->flight->instance);
    case ARK_PAGE_CLOUDS:
      return describe_clouds (lesson->flight->instance);
    case ARK_PAGE_QUESTION:
      return describe_question (lesson->flight->instance);
    case ARK_PAGE_SHORTEST:
      return describe_shortest (lesson->explanation);
    case ARK_PAGE_RUNS_DRY:
      return describe_running_dry (lesson->explanation);
    case ARK_PAGE_MEETS_CLOUD:
      return describe_meeting_cloud (lesson->explanation);
    case ARK_PAGE_REACH:
      return ark_explanation_describe (lesson->explanation);
    case ARK_PAGE_TANK_STEP:
      return page->step == 0 ? describe_first_tank (lesson->chart)
                             : describe_bigger_tank (&lesson->chart->steps[page->step],
                                                     &lesson->chart->steps[page->step_before]);
    case ARK_PAGE_RECAP:
      return describe_result (lesson->flight);
    default:
      return g_strdup (ark_lesson_count_pages (lesson, page->chapter) > 0
                           ? _ ("Working this out…")
                           : _ ("This chapter has nothing to say of this trip."));
    }
}
