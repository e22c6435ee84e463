/* The solver's own search, recorded for a replay, as an immutable, reference-counted value.
 * A step is the index of an event, and shows the search just after that event. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"
#include "ark-search-event.h"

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
