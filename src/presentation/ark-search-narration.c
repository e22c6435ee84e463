#include "ark-search-narration.h"

#include "ark-airport-names.h"
#include "ark-phrase.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static char *
ask_keep_or_drop (const ArkTrace *trace, guint step)
{
  const ArkInstance *instance = trace->flight->instance;
  const ArkEvent *event = &trace->events[step];
  const char *text =
      instance->airports[event->airport].refuel
          ? _ ("Next is {airport} from {previous}, after {time}, and it fills up to {fuel}. An "
               "arrival before it left there with {most}. Keep it or drop it?")
          : _ ("Next is {airport} from {previous}, after {time} with {fuel} left. An arrival before "
               "it left there with {most}. Keep it or drop it?");

  return ark_phrase (text, "airport", ark_airport_name (instance, event->airport), "previous",
                     ark_airport_name (instance, event->previous), "time",
                     ark_format_time (instance, event->time), "fuel",
                     ark_format_count (ark_trace_fuel_on_leaving (trace, step)), "most",
                     ark_format_count (ark_trace_fuel_on_leaving (trace, event->rival)), NULL);
}

static char *
describe_step (const ArkTrace *trace, guint step)
{
  g_autofree char *event = ark_trace_describe (trace, step);

  if (step + 1 < trace->n_events || trace->events[step].kind == ARK_EVENT_ARRIVED ||
      step == trace->mistake)
    return g_steal_pointer (&event);
  return g_strjoin (" ", event,
                    trace->cut ? _ ("The search goes on, but its record ends here.")
                               : _ ("The queue is now empty, so there is no flight."),
                    NULL);
}

static char *
describe_other_routes (const ArkTrace *trace, guint step)
{
  const ArkInstance *instance = trace->flight->instance;
  guint count = ark_count_steps_until (trace->queued, step) - 1;

  return ark_phrase (
      ngettext (
          "Every route from {start} is tried in the same way. That leaves {count} arrival in the queue, marked by a diamond.",
          "Every route from {start} is tried in the same way. That leaves {count} arrivals in the queue, marked by diamonds.",
          count),
      "start", ark_airport_name (instance, instance->start), "count", ark_format_count (count),
      NULL);
}

static const char *
describe_dijkstra_holding (const ArkTrace *trace)
{
  if (trace->cut)
    return _ (
        "An arrival is an airport, a time and the fuel left. Plain Dijkstra keeps only the first at each airport. Here it runs past the end of its record.");
  if (!trace->flight->reachable)
    return _ (
        "An arrival is an airport, a time and the fuel left. Plain Dijkstra keeps only the first at each airport. It finds no flight, and here there really is none.");
  return _ (
      "An arrival is an airport, a time and the fuel left. Plain Dijkstra keeps only the first at each airport. Here that is right, since no later one is needed.");
}

static const char *
describe_fix (const ArkTrace *plain)
{
  if (plain->mistake == ARK_NONE)
    return _ (
        "On other trips a later arrival with more fuel is the one that is needed. A new line 7 "
        "makes it always right: drop an arrival only if one before it left with as much fuel.");
  return _ ("One line fixes it. Remember the most fuel that has left each airport, and drop an "
            "arrival only if it has no more than that. The search begins again.");
}

static const char *
describe_comparison (const ArkTrace *right)
{
  if (!right->flight->reachable)
    return _ ("There is no flight, so each search ends only when its queue is empty.");
  return _ (
      "Keeping each arrival with more fuel is always right. Bounds on the time and fuel still needed drop those that cannot win, and find the same time.");
}

char *
ark_narrate_search_page (const ArkSearches *searches, const ArkLessonPage *page)
{
  switch (page->kind)
    {
    case ARK_PAGE_DIJKSTRA:
      return g_strdup (
          _ ("An arrival is an airport, a time and the fuel left. Plain Dijkstra takes "
             "arrivals from a queue in order of time, and keeps only the first at "
             "each airport."));
    case ARK_PAGE_DIJKSTRA_HOLDS:
      return g_strdup (describe_dijkstra_holding (page->trace));
    case ARK_PAGE_FIX:
      return g_strdup (describe_fix (searches->traces[ARK_SEARCH_ONE_ARRIVAL]));
    case ARK_PAGE_KEEP_OR_DROP:
      return ask_keep_or_drop (page->trace, page->step);
    case ARK_PAGE_OTHER_ROUTES:
      return describe_other_routes (page->trace, page->step);
    case ARK_PAGE_WHICH_NEXT:
      return g_strdup (_ ("Several arrivals wait in the queue. Which is taken next?"));
    case ARK_PAGE_TIME_LAPSE:
      return g_strdup (_ ("The search runs on in the same way. Diamonds are arrivals that wait."));
    case ARK_PAGE_COMPARISON:
      return g_strdup (describe_comparison (page->trace));
    default:
      return describe_step (page->trace, page->step);
    }
}
