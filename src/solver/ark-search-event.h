/* What a search records as it runs. */
#pragma once

#include <glib.h>

/* The one search, with more or less of its cleverness. */
typedef enum
{
  ARK_SEARCH_BOUNDED,     /* As Solve runs it. */
  ARK_SEARCH_BY_TIME,     /* With no bounds, line for line as ark-pseudocode.h has it. */
  ARK_SEARCH_ONE_ARRIVAL, /* Plain Dijkstra, which keeps only the earliest, and may be wrong. */
  ARK_N_SEARCHES,
} ArkSearchKind;

#define ARK_SEARCH_MAX_EVENTS 50000

/* A search with no bounds needs more to get anywhere. */
static inline guint
ark_search_max_events (ArkSearchKind kind)
{
  return kind == ARK_SEARCH_BOUNDED ? ARK_SEARCH_MAX_EVENTS : 12 * ARK_SEARCH_MAX_EVENTS;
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

static inline gboolean
ark_event_is_drop (const ArkEvent *event)
{
  return event->kind >= ARK_EVENT_DOMINATED;
}
