/* Finds the quickest flight. docs/solver.md says how, why it is exact, and how ties are broken. */
#pragma once

#include "ark-closures.h"
#include "ark-flight.h"

/* Unreachable is an answer. NULL comes with ARK_ERROR_INCOMPLETE where the start or the destination
 * is not set, ARK_ERROR_LIMIT past ARK_MAX_SEARCH_BYTES, or ARK_ERROR_CANCELLED. */
ArkFlight *ark_solve (const ArkInstance *instance, const ArkProgress *progress, GError **error);

/* The same, for one of a series of edits. @closures carries what it can from each to the next. */
ArkFlight *ark_solve_again (const ArkInstance *instance, ArkClosures *closures,
                            const ArkProgress *progress, GError **error);
