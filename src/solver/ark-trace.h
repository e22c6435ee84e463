/* The solver's own search, recorded for a replay, as an immutable, reference-counted value.
 * A step is the index of an event, and shows the search just after that event. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

/* The one search, with more or less of its cleverness. */
typedef enum
{
  ARK_SEARCH_BOUNDED,     /* As Solve runs it. */
  ARK_SEARCH_BY_TIME,     /* With no bounds, line for line as ark-pseudocode.h has it. */
  ARK_SEARCH_ONE_ARRIVAL, /* Plain Dijkstra, which keeps only the earliest, and may be wrong. */
  ARK_N_SEARCHES,
} ArkSearchKind;

#define ARK_TRACE_MAX_EVENTS 50000

/* A search with no bounds needs more to get anywhere. */
static inline guint
ark_trace_max_events (ArkSearchKind kind)
{
  return kind == ARK_SEARCH_BOUNDED ? ARK_TRACE_MAX_EVENTS : 12 * ARK_TRACE_MAX_EVENTS;
}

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
  gboolean is_taken; /* It leaves the frontier, rather than being found at the end of a route. */
  guint airport;
  guint previous, route; /* Where it came from, and how; ARK_NONE at the start. */
  guint parent;          /* The step that settled the arrival at @previous, or ARK_NONE. */
  guint leaves;          /* If queued, the step that takes it off the frontier, or ARK_NONE. */
  guint rival; /* The step that last settled an arrival at @airport before, or ARK_NONE. */
  double time;
  double rank; /* The queue is in order of this. */
  gint64 fuel; /* On landing, before any refuelling. Negative where it runs dry. */
} ArkEvent;

typedef struct
{
  ArkFlight *flight; /* The answer, as ark_solve() gives it, even when the record is cut. */
  ArkEvent *events;  /* At least one. */
  guint n_events;
  ArkSearchKind kind;
  gboolean cut; /* The search went on past its limit of events. */

  /* Where this search misses the answer, the step that drops an arrival that the answer needs, and
   * otherwise ARK_NONE. */
  guint mistake;

  GArray *queued, *taken; /* The steps (guint) that do those. */
  GArray *places;         /* The ArkVec of each airport that an event is about, and of both ends. */

  /* The first step that settles each airport and that tries each route, or ARK_NONE, so an item
   * has been visited by a step when its number here is no greater. */
  guint *airport_visited, *route_visited;
} ArkTrace;

/* Fails as ark_solve() does. */
ArkTrace *ark_trace_search (const ArkInstance *instance, ArkSearchKind kind,
                            const ArkProgress *progress, GError **error);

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

/* The first @most of those, in the order in which they will be taken. */
GArray *ark_trace_queue (const ArkTrace *self, guint step, guint most);

/* What the arrival of @step has in its tank once it has taken on any fuel there. */
gint64 ark_trace_fuel_on_leaving (const ArkTrace *self, guint step);

/* How many of @steps, which are in order, are no later than @step. */
guint ark_count_steps_until (const GArray *steps, guint step);

/* The time of the flight that this search finds, or infinity. */
double ark_trace_found_time (const ArkTrace *self);

/* The legs that lead to the arrival of @step. The last runs dry if that arrival does. */
ArkFlight *ark_trace_path (const ArkTrace *self, guint step);

/* A sentence or two, to be freed. */
char *ark_trace_describe (const ArkTrace *self, guint step);
