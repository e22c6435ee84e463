/* The search over arrivals, in order of the angle flown plus that to go. */
#pragma once

#include "ark-fuel-table.h"
#include "ark-search-event.h"

#include <string.h>

/* A search with no table, whose arrivals crowd at a few airports, gets this part of its budget. */
#define ARK_CROWDED_BUDGET_DIVISOR 8

/* What a search may spend, and who watches it. Neither the budget nor a watcher changes the flight.
 */
typedef struct
{
  gsize max_bytes;
  gsize budget;   /* The arrivals to queue before a better bound is worth making. */
  GArray *events; /* To record the search in, with one more than its limit if it is cut; or NULL. */
  ArkSearchKind kind;    /* All but the first need events, and end when their record is cut. */
  ArkClosures *closures; /* Those of an earlier solve, or NULL. */
} ArkSearchOptions;

typedef enum
{
  ARK_SEARCH_ARRIVED,
  ARK_SEARCH_EXHAUSTED, /* No flight is within the limit. */
  ARK_SEARCH_OVER_BUDGET,
  ARK_SEARCH_FAILED,
} ArkSearchEnd;

typedef struct
{
  ArkSearchEnd end;
  double angle;   /* No flight is shorter. */
  GArray *routes; /* Those flown, if it arrived; to be freed. */
} ArkSearchResult;

/* ARK_NONE, @count times. */
static inline guint *
ark_new_unset_indices (guint count)
{
  return memset (g_new (guint, count + 1), 0xff, (count + 1) * sizeof (guint));
}

/* With @table, drops the arrivals that cannot get there within the angle @limit. */
ArkSearchResult ark_search (const ArkBounds *bounds, const ArkFuelTable *table, double limit,
                            const ArkSearchOptions *options, ArkProgressMeter *meter);
