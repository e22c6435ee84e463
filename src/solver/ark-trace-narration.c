/* The part of ark-trace.h that puts an event into words. */
#include "ark-trace.h"

#include "ark-airport-names.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

static gboolean
has_earlier_rival (const ArkTrace *self, guint step)
{
  const ArkEvent *event = &self->events[step];
  gboolean refuel = self->flight->instance->airports[event->airport].refuel;

  for (guint i = event->earlier; i != ARK_NONE; i = self->events[i].earlier)
    if (self->events[i].time < event->time && (refuel || self->events[i].fuel >= event->fuel))
      return TRUE;
  return FALSE;
}

static gboolean
is_later_but_fuller (const ArkTrace *self, const ArkEvent *event)
{
  gboolean is_later = FALSE;

  for (guint i = event->earlier; i != ARK_NONE; i = self->events[i].earlier)
    if (self->events[i].time < event->time)
      {
        if (self->events[i].fuel >= event->fuel)
          return FALSE;
        is_later = TRUE;
      }
  return is_later;
}

static const char *
choose_taking (const ArkTrace *self, const ArkEvent *event)
{
  gboolean refuel = self->flight->instance->airports[event->airport].refuel;

  if (self->kind != ARK_SEARCH_BOUNDED)
    return refuel
               ? _ ("The earliest waiting arrival is at {airport}, after {time}: fills up and tries each route from there.")
               : _ ("The earliest waiting arrival is at {airport}, after {time} with {fuel} left: tries each route from there.");
  return refuel
             ? _ ("The most promising arrival is at {airport}, after {time}: fills up and tries each route from there.")
             : _ ("The most promising arrival is at {airport}, after {time} with {fuel} left: tries each route from there.");
}

static const char *
choose_dropping (const ArkTrace *self, guint step)
{
  if (step == self->mistake)
    return _ (
        "The mistake: it drops the arrival at {airport} from {previous} ({time}, {fuel} left) for not being the earliest there. But that one has more fuel, and the fastest flight needs it.");
  if (self->kind == ARK_SEARCH_ONE_ARRIVAL)
    return _ (
        "Drops the leg from {previous} to {airport} ({time}, {fuel} left): another arrival there is no later.");
  if (!has_earlier_rival (self, step))
    return _ (
        "Drops the leg from {previous} to {airport} ({time}, {fuel} left): it only ties with another arrival there, with no more fuel.");
  if (self->kind == ARK_SEARCH_BY_TIME &&
      self->flight->instance->airports[self->events[step].airport].refuel)
    return _ (
        "Drops the leg from {previous} to {airport} ({time}, {fuel} left): an earlier arrival there fills up, so it has as much fuel.");
  return _ (
      "Drops the leg from {previous} to {airport} ({time}, {fuel} left): later, with no more fuel than another arrival there.");
}

/* Each sentence is whole, for translators, and takes the parts that it needs by name. */
static const char *
choose_sentence (const ArkTrace *self, guint step)
{
  const ArkEvent *event = &self->events[step];
  gboolean at_start = event->parent == ARK_NONE;

  switch (event->kind)
    {
    case ARK_EVENT_QUEUED:
      if (is_later_but_fuller (self, event))
        return _ (
            "Reaches {airport} from {previous} after {time} with {fuel} left. That is later than another arrival there, but with more fuel, so it waits too.");
      return at_start ? _ ("Starts at {airport} with a full tank of {fuel}.")
                      : _ ("Reaches {airport} from {previous} after {time} with {fuel} left, and "
                           "waits its turn.");
    case ARK_EVENT_SETTLED:
      if (at_start)
        return _ ("Tries each route from {airport}.");
      return choose_taking (self, event);
    case ARK_EVENT_ARRIVED:
      return at_start ? _ ("Already there: {airport} is the destination.")
                      : _ ("Arrives at {airport} after {time} with {fuel} left. Nothing still "
                           "waiting could be quicker.");
    case ARK_EVENT_DOMINATED:
      return choose_dropping (self, step);
    case ARK_EVENT_STRANDED:
      return _ (
          "Drops the leg from {previous} to {airport} ({time}, {fuel} left): from there it could reach neither fuel nor the destination.");
    case ARK_EVENT_TOO_SLOW:
      return _ (
          "Drops the leg from {previous} to {airport} ({time}, {fuel} left): even at best it cannot beat the best flight known.");
    case ARK_EVENT_RUNS_DRY:
    default:
      return _ ("Cannot fly from {previous} to {airport}: it is {fuel} short of the fuel that the "
                "route takes.");
    }
}

static char *
spell_part (const ArkInstance *instance, const ArkEvent *event, const char *part)
{
  if (g_str_equal (part, "airport"))
    return ark_airport_name (instance, event->airport);
  if (g_str_equal (part, "previous") && event->previous != ARK_NONE)
    return ark_airport_name (instance, event->previous);
  if (g_str_equal (part, "time"))
    return ark_format_time (instance, event->time);
  if (g_str_equal (part, "fuel"))
    return ark_format_count (ABS (event->fuel));
  return g_strdup (part);
}

char *
ark_trace_describe (const ArkTrace *self, guint step)
{
  const ArkInstance *instance = self->flight->instance;
  const ArkEvent *event = &self->events[step];
  g_auto (GStrv) pieces = g_strsplit_set (choose_sentence (self, step), "{}", -1);

  for (guint i = 1; i < g_strv_length (pieces); i += 2)
    {
      g_autofree char *part = pieces[i];

      pieces[i] = spell_part (instance, event, part);
    }
  return g_strjoinv (NULL, pieces);
}
