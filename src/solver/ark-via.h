/* The fastest flight that lands at given airports, in order. docs/solver.md says how the one search
 * finds it. Being at an airport counts as landing there, so the start costs nothing as the first of
 * them, and nor does one that is given twice running. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

/* As ark_solve(). It also fails with ARK_ERROR_LIMIT where @via is too long for the network. */
ArkFlight *ark_solve_via (const ArkInstance *instance, const guint *via, guint n_via,
                          const ArkProgress *progress, GError **error);

/* The same for a flight that begins with the legs of @begun, which does not run dry, and then goes
 * by @via to @end. */
ArkFlight *ark_solve_onward (const ArkFlight *begun, const guint *via, guint n_via, guint end,
                             const ArkProgress *progress, GError **error);

/* As ark_minimum_tank(), for an instance that has a trip. */
gboolean ark_minimum_tank_via (const ArkInstance *instance, const guint *via, guint n_via,
                               guint64 *tank, const ArkProgress *progress, GError **error);

/* A sentence, to be freed, on what the landings cost @flight, which ark_solve_via() gave, or on why
 * they cannot be made. */
char *ark_explain_via (const ArkFlight *flight, const guint *via, guint n_via,
                       const ArkProgress *progress, GError **error);
