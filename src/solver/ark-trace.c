#include "ark-trace.h"

#include "ark-airport-names.h"
#include "ark-quantities.h"
#include "ark-solver-private.h"

#include <glib/gi18n.h>
#include <string.h>

static guint *
new_unvisited (guint count)
{
  return memset (g_new (guint, count + 1), 0xff, (count + 1) * sizeof (guint));
}

static void
index_visits (ArkTrace *self)
{
  self->airport_visited = new_unvisited (self->flight->instance->n_airports);
  self->route_visited = new_unvisited (self->flight->instance->n_routes);
  for (guint step = self->n_events; step-- > 0;)
    {
      ArkEvent *event = &self->events[step];

      if (event->leaves >= self->n_events)
        event->leaves = ARK_NONE;
      if (event->kind == ARK_EVENT_SETTLED || event->kind == ARK_EVENT_ARRIVED)
        self->airport_visited[event->airport] = step;
      if (event->route != ARK_NONE)
        self->route_visited[event->route] = step;
    }
}

ArkTrace *
ark_trace_search (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (GArray) events = g_array_new (FALSE, FALSE, sizeof (ArkEvent));
  ArkSearchOptions options = ark_search_options_for (instance);
  ArkFlight *flight;
  ArkTrace *self;

  options.events = events;
  flight = ark_solve_with (instance, &options, progress, error);
  if (flight == NULL)
    return NULL;

  self = g_atomic_rc_box_new0 (ArkTrace);
  self->flight = flight;
  self->cut = events->len > ARK_TRACE_MAX_EVENTS;
  self->n_events = MIN (events->len, ARK_TRACE_MAX_EVENTS);
  self->events = g_array_steal (events, NULL);
  index_visits (self);
  return self;
}

ArkTrace *
ark_trace_ref (const ArkTrace *self)
{
  return g_atomic_rc_box_acquire ((ArkTrace *) self);
}

static void
clear_trace (gpointer data)
{
  ArkTrace *self = data;

  ark_flight_unref (self->flight);
  g_free (self->events);
  g_free (self->airport_visited);
  g_free (self->route_visited);
}

void
ark_trace_unref (ArkTrace *self)
{
  g_atomic_rc_box_release_full (self, clear_trace);
}

GArray *
ark_trace_frontier (const ArkTrace *self, guint step)
{
  GArray *frontier = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i <= step; i++)
    if (self->events[i].kind == ARK_EVENT_QUEUED && self->events[i].leaves > step)
      g_array_append_val (frontier, i);
  return frontier;
}

ArkFlight *
ark_trace_path (const ArkTrace *self, guint step)
{
  g_autofree guint *routes = g_new (guint, step + 1);
  guint first = step;

  for (guint i = step; self->events[i].parent != ARK_NONE; i = self->events[i].parent)
    routes[--first] = self->events[i].route;
  return ark_flight_new (self->flight->instance, routes + first, step - first);
}

static gboolean
has_earlier_rival (const ArkTrace *self, guint step)
{
  const ArkEvent *event = &self->events[step];
  gboolean refuel = self->flight->instance->airports[event->airport].refuel;

  for (const ArkEvent *rival = self->events; rival < event; rival++)
    if (rival->kind == ARK_EVENT_QUEUED && rival->airport == event->airport &&
        rival->time < event->time && (refuel || rival->fuel >= event->fuel))
      return TRUE;
  return FALSE;
}

/* Each sentence is whole, for translators, and takes the parts that it needs by name. */
static const char *
choose_sentence (const ArkTrace *self, guint step)
{
  const ArkInstance *instance = self->flight->instance;
  const ArkEvent *event = &self->events[step];
  gboolean at_start = event->parent == ARK_NONE;

  switch (event->kind)
    {
    case ARK_EVENT_QUEUED:
      return at_start ? _ ("Starts at {airport} with a full tank of {fuel}.")
                      : _ ("Reaches {airport} from {previous} after {time} with {fuel} left, and "
                           "waits its turn.");
    case ARK_EVENT_SETTLED:
      if (at_start)
        return _ ("Tries each route from {airport}.");
      return instance->airports[event->airport].refuel
                 ? _ ("The most promising arrival is at {airport}, after {time}: fills up and tries "
                      "each route from there.")
                 : _ ("The most promising arrival is at {airport}, after {time} with {fuel} left: "
                      "tries each route from there.");
    case ARK_EVENT_ARRIVED:
      return at_start ? _ ("Already there: {airport} is the destination.")
                      : _ ("Arrives at {airport} after {time} with {fuel} left. Nothing still "
                           "waiting could be quicker.");
    case ARK_EVENT_DOMINATED:
      return has_earlier_rival (self, step)
                 ? _ ("Drops the leg from {previous} to {airport} ({time}, {fuel} left): later, with no more fuel than another arrival there.")
                 : _ ("Drops the leg from {previous} to {airport} ({time}, {fuel} left): it only ties with another arrival there, with no more fuel.");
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
