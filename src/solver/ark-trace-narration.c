/* The part of ark-trace.h that puts an event into words. */
#include "ark-trace.h"

#include "ark-airport-names.h"
#include "ark-phrase.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static const char *
choose_keeping (const ArkTrace *self, const ArkEvent *event)
{
  if (event->parent == ARK_NONE)
    return _ ("The only arrival, at {airport}, is taken. It is the first there, so it is kept, and "
              "each route from there is tried.");
  if (self->flight->instance->airports[event->airport].refuel)
    return _ ("Next is {airport}, after {time} with {fuel} left. There is fuel here, so the tank "
              "is filled to {tank}. It is the first arrival there, and is kept.");
  if (event->rival == ARK_NONE)
    return _ ("Next is {airport}, after {time} with {fuel} left. It is the first arrival there, so "
              "it is kept.");
  return _ ("The arrival at {airport} from {previous} is kept. It is not the first, but its {fuel} "
            "is more than the {most} before it, so it may get where the others cannot.");
}

static const char *
choose_dropping (const ArkTrace *self, guint step)
{
  const ArkEvent *event = &self->events[step];

  if (step == self->mistake && isinf (ark_trace_found_time (self)))
    return _ ("Plain Dijkstra drops it, since {airport} was taken before. That is a mistake: the "
              "flight needs its {fuel} of fuel, and without it none is found.");
  if (step == self->mistake)
    return _ ("Plain Dijkstra drops it, since {airport} was taken before. That is a mistake: the "
              "fastest flight needs its {fuel} of fuel, and without it the answer is {found}.");
  if (self->kind == ARK_SEARCH_ONE_ARRIVAL)
    return _ ("The arrival at {airport} from {previous} is dropped, since {airport} was taken "
              "before.");
  if (!event->is_taken)
    return _ ("The arrival at {airport} from {previous} ({time}, {fuel} left) is dropped at once: "
              "another there is no later, and leaves with as much fuel.");
  if (self->flight->instance->airports[event->airport].refuel)
    return _ ("The arrival at {airport} from {previous} is dropped. It fills up to {tank}, but one "
              "before it has already left there full.");
  return _ ("The arrival at {airport} from {previous} is dropped. One before it left there "
            "with {most}, and its own {fuel} is no more than that.");
}

static const char *
choose_sentence (const ArkTrace *self, guint step)
{
  const ArkEvent *event = &self->events[step];
  gboolean at_start = event->parent == ARK_NONE;

  switch (event->kind)
    {
    case ARK_EVENT_QUEUED:
      return at_start ? _ ("Starts at {airport} with a full tank of {fuel}.")
                      : _ ("The route from {previous} reaches {airport} after {time} with {fuel} "
                           "left. That arrival joins the queue.");
    case ARK_EVENT_SETTLED:
      return choose_keeping (self, event);
    case ARK_EVENT_ARRIVED:
      return at_start ? _ ("Already there: {airport} is the destination.")
                      : _ ("Next is {airport}, the destination, after {time} with {fuel} left. "
                           "Nothing that still waits could be quicker, so that is the answer.");
    case ARK_EVENT_DOMINATED:
      return choose_dropping (self, step);
    case ARK_EVENT_STRANDED:
      return _ ("The arrival at {airport} from {previous} ({time}, {fuel} left) is dropped at "
                "once: from there it could reach neither fuel nor the destination.");
    case ARK_EVENT_TOO_SLOW:
      return _ ("The arrival at {airport} from {previous} ({time}, {fuel} left) is dropped at "
                "once: even at best it cannot beat the best flight known.");
    case ARK_EVENT_RUNS_DRY:
    default:
      return _ ("The route from {previous} to {airport} cannot be flown: the tank is {fuel} short "
                "of what it burns.");
    }
}

char *
ark_trace_describe (const ArkTrace *self, guint step)
{
  const ArkInstance *instance = self->flight->instance;
  const ArkEvent *event = &self->events[step];
  double found = ark_trace_found_time (self);
  char *previous =
      event->previous == ARK_NONE ? NULL : ark_airport_name (instance, event->previous);
  char *most = event->rival == ARK_NONE
                   ? NULL
                   : ark_format_count (ark_trace_fuel_on_leaving (self, event->rival));

  return ark_phrase (
      choose_sentence (self, step), "airport", ark_airport_name (instance, event->airport),
      "previous", previous, "time", ark_format_time (instance, event->time), "fuel",
      ark_format_count (ABS (event->fuel)), "most", most, "tank", ark_format_count (instance->tank),
      "found", isinf (found) ? NULL : ark_format_time (instance, found), NULL);
}
