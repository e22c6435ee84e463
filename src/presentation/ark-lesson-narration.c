#include "ark-lesson-narration.h"

#include "ark-airport-names.h"
#include "ark-cloud.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define MOST_STOPS_IN_WAY 9
#define MOST_FUEL_NAMES 5
#define LEG_SAMPLES 200

const char *
ark_chapter_title (ArkChapter chapter)
{
  static const char *const titles[] = { N_ ("The trip"), N_ ("Why not direct?"), N_ ("The search"),
                                        N_ ("The flight"), N_ ("Another tank") };

  return _ (titles[chapter]);
}

/* "1 → 4 → 3", with the middle of a long one left out. */
static char *
describe_way (const ArkFlight *flight)
{
  g_autofree char *start = ark_airport_label (flight->instance, flight->instance->start);
  GString *way = g_string_new (start);

  for (guint i = 0; i < flight->n_legs; i++)
    {
      gboolean is_shown = flight->n_legs < MOST_STOPS_IN_WAY || i < 2 || i + 2 >= flight->n_legs;
      g_autofree char *label =
          is_shown ? ark_airport_label (flight->instance, flight->legs[i].to) : NULL;

      if (is_shown || i == 2)
        g_string_append_printf (way, " → %s", is_shown ? label : "…");
    }
  return g_string_free (way, FALSE);
}

static char *
describe_airports (const ArkInstance *instance)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autofree char *all = ark_format_count (instance->n_airports), *some = NULL;
  guint count = 0;

  for (guint i = 0; i < instance->n_airports; i++)
    if (instance->airports[i].refuel && count++ < MOST_FUEL_NAMES)
      {
        g_autofree char *label = ark_airport_label (instance, i);

        g_string_append_printf (names, "%s%s", count > 1 ? ", " : "", label);
      }
  some = ark_format_count (count);
  if (count == 0)
    return g_strdup_printf (ngettext ("There is %s airport, and no fuel anywhere.",
                                      "There are %s airports, and no fuel anywhere.",
                                      instance->n_airports),
                            all);
  if (count <= MOST_FUEL_NAMES)
    return g_strdup_printf (
        ngettext ("There is %s airport. Only those with a ring have fuel: %s.",
                  "There are %s airports. Only those with a ring have fuel: %s.",
                  instance->n_airports),
        all, names->str);
  return g_strdup_printf (ngettext ("There is %s airport. Only the %s with a ring have fuel.",
                                    "There are %s airports. Only the %s with a ring have fuel.",
                                    instance->n_airports),
                          all, some);
}

static char *
describe_rules (const ArkInstance *instance)
{
  g_autofree char *tank = ark_format_count (instance->tank);

  return g_strdup_printf (
      _ ("A route takes time by its length, and burns the fuel that is marked on it. The tank holds %s, starts full, and is filled wherever there is fuel."),
      tank);
}

static char *
describe_question (const ArkInstance *instance)
{
  g_autofree char *start = ark_airport_name (instance, instance->start);
  g_autofree char *destination = ark_airport_name (instance, instance->destination);

  return g_strdup_printf (_ ("What is the fastest way from %s to %s that never runs dry?"), start,
                          destination);
}

static char *
describe_running_dry (const ArkExplanation *why)
{
  const ArkLeg *leg = &why->direct->legs[why->dry_leg];
  g_autofree char *way = describe_way (why->direct);
  g_autofree char *time = ark_format_time (why->direct->instance, why->direct->time);
  g_autofree char *from = ark_airport_name (why->direct->instance, leg->from);
  g_autofree char *to = ark_airport_name (why->direct->instance, leg->to);
  g_autofree char *has = ark_format_count (leg->fuel_left + leg->fuel),
                  *burns = ark_format_count (leg->fuel);

  return g_strdup_printf (
      _ ("A shortest way, %s, would take %s. But it leaves %s with %s in the tank, and the route to %s burns %s."),
      way, time, from, has, to, burns);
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
  g_autofree char *time = ark_format_time (why->flight->instance, why->unhindered->time);
  guint cloud;

  ark_find_cloud_entry (why, &cloud);
  if (cloud != ARK_NONE && why->flight->instance->clouds[cloud].name)
    return g_strdup_printf (
        _ ("Under a clear sky, the best flight would take %s. But it meets the ash of %s."), time,
        why->flight->instance->clouds[cloud].name);
  return g_strdup_printf (
      _ ("Under a clear sky, the best flight would take %s. But it meets an ash cloud."), time);
}

static char *
describe_dijkstra (const ArkTrace *trace)
{
  const ArkInstance *instance = trace->flight->instance;
  const ArkEvent *event = &trace->events[ark_search_last_step (trace)];
  g_autofree char *airport = ark_airport_name (instance, event->airport);
  g_autofree char *fuel = ark_format_count (ABS (event->fuel)), *time = NULL, *outcome = NULL;

  if (trace->cut)
    return g_strdup (_ (
        "Plain Dijkstra keeps only the earliest arrival at each airport. Its record here is cut short."));
  if (trace->mistake == ARK_NONE)
    return g_strdup (_ (
        "Plain Dijkstra keeps only the earliest arrival at each airport. Here it happens to be right, since no later arrival with more fuel is needed."));
  if (isfinite (ark_trace_found_time (trace)))
    time = ark_format_time (instance, ark_trace_found_time (trace));
  outcome = time ? g_strdup_printf (_ ("So it ends with a slower one, of %s."), time)
                 : g_strdup (_ ("So it finds no flight at all."));
  return g_strdup_printf (
      _ ("Plain Dijkstra keeps only the earliest arrival at each airport. It drops this later one at %s, though the fastest flight needs its fuel of %s. %s"),
      airport, fuel, outcome);
}

static char *
describe_search_step (const ArkLessonPage *page)
{
  const ArkTrace *trace = page->trace;
  gboolean is_last = page->step == ark_search_last_step (trace);
  g_autofree char *event = NULL;

  if (ark_search_is_time_lapse (trace) && !is_last)
    return g_strdup (_ (
        "The search spreads from the start. Diamonds are arrivals that wait, and the amber line leads to the latest."));
  event = ark_trace_describe (trace, page->step);
  if (page->step == 0 && !is_last)
    return g_strconcat (
        event, " ",
        _ ("An arrival is one way of being at an airport, with a time and some fuel. Diamonds mark those that wait, and crosses those that are dropped."),
        NULL);
  if (is_last && trace->cut)
    return g_strconcat (event, " ", _ ("The record is cut here."), NULL);
  if (is_last && trace->mistake == ARK_NONE && !trace->flight->reachable)
    return g_strconcat (event, " ", _ ("Nothing is left waiting, so there is no flight."), NULL);
  return g_steal_pointer (&event);
}

static char *
describe_tank_step (const ArkTankStep *step)
{
  g_autofree char *tank = ark_format_count (step->tank);
  g_autofree char *time = ark_format_time (step->flight->instance, step->flight->time);
  g_autofree char *way = describe_way (step->flight);

  return g_strdup_printf (_ ("With a tank of %s, the fastest flight takes %s: %s."), tank, time,
                          way);
}

char *
ark_narrate_page (const ArkLesson *lesson, const ArkLessonPage *page)
{
  switch (page->kind)
    {
    case ARK_PAGE_AIRPORTS:
      return describe_airports (lesson->flight->instance);
    case ARK_PAGE_RULES:
      return describe_rules (lesson->flight->instance);
    case ARK_PAGE_QUESTION:
      return describe_question (lesson->flight->instance);
    case ARK_PAGE_RUNS_DRY:
      return describe_running_dry (lesson->explanation);
    case ARK_PAGE_MEETS_CLOUD:
      return describe_meeting_cloud (lesson->explanation);
    case ARK_PAGE_REACH:
      return ark_explanation_describe (lesson->explanation);
    case ARK_PAGE_SEARCH_STEP:
      return describe_search_step (page);
    case ARK_PAGE_DIJKSTRA:
      return describe_dijkstra (page->trace);
    case ARK_PAGE_COMPARISON:
      return g_strdup (_ (
          "Keeping every arrival that no other beats is always right. Bounds on the time and fuel still needed drop more of them, and find the same time."));
    case ARK_PAGE_TANK_STEP:
      return describe_tank_step (&lesson->chart->steps[page->step]);
    default:
      return g_strdup (ark_lesson_count_pages (lesson, page->chapter) > 0
                           ? _ ("Working this out…")
                           : _ ("This chapter has nothing to say of this trip."));
    }
}
