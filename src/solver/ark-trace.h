/* The solver's own search, recorded for a replay, as an immutable, reference-counted value.
 * A step is the index of an event, and shows the search just after that event. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

#define ARK_TRACE_MAX_EVENTS 50000

/* What happens to an arrival: one way of being at an airport, at a time and with some fuel. */
typedef enum
{
  ARK_EVENT_QUEUED,  /* It joins the frontier. */
  ARK_EVENT_SETTLED, /* It leaves the frontier, and the routes onward are tried. */
  ARK_EVENT_ARRIVED, /* It leaves the frontier at the destination, which ends the search. */

  /* It is dropped, either as it is found or as it leaves the frontier. */
  ARK_EVENT_DOMINATED, /* It is no earlier than another there, with no more fuel. */
  ARK_EVENT_STRANDED,  /* It could reach neither the destination nor fuel that leads there. */
  ARK_EVENT_TOO_SLOW,  /* It cannot beat the best flight known. */
  ARK_EVENT_RUNS_DRY,  /* There is too little fuel for the route. */
} ArkEventKind;

typedef struct
{
  ArkEventKind kind;
  guint airport;
  guint previous, route; /* Where it came from, and how; ARK_NONE at the start. */
  guint parent;          /* The step that settled the arrival at @previous, or ARK_NONE. */
  guint leaves;          /* If queued, the step that takes it off the frontier, or ARK_NONE. */
  double time;
  gint64 fuel; /* On landing, before any refuelling. Negative where it runs dry. */
} ArkEvent;

typedef struct
{
  ArkFlight *flight; /* The answer, as ark_solve() gives it, even when the record is cut. */
  ArkEvent *events;  /* At least one. */
  guint n_events;
  gboolean cut; /* The search went on past ARK_TRACE_MAX_EVENTS. */

  /* The first step that settles each airport and that tries each route, or ARK_NONE, so an item
   * has been visited by a step when its number here is no greater. */
  guint *airport_visited, *route_visited;
} ArkTrace;

/* Fails as ark_solve() does. */
ArkTrace *ark_trace_search (const ArkInstance *instance, const ArkProgress *progress,
                            GError **error);

ArkTrace *ark_trace_ref (const ArkTrace *self);
void ark_trace_unref (ArkTrace *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkTrace, ark_trace_unref)

static inline gboolean
ark_event_is_drop (const ArkEvent *event)
{
  return event->kind >= ARK_EVENT_DOMINATED;
}

/* The steps (guint), in order, that queued the arrivals still on the frontier at @step. */
GArray *ark_trace_frontier (const ArkTrace *self, guint step);

/* The legs that lead to the arrival of @step. The last runs dry if that arrival does. */
ArkFlight *ark_trace_path (const ArkTrace *self, guint step);

/* One plain sentence, to be freed. */
char *ark_trace_describe (const ArkTrace *self, guint step);
