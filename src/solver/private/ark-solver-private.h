/* Solving with options that ark_solve() does not offer. */
#pragma once

#include "ark-search.h"

/* Those that ark_solve() uses. */
ArkSearchOptions ark_search_options_for (const ArkInstance *instance);

/* @instance is that of @network, or differs from it in the tank alone. */
ArkFlight *ark_solve_on (const ArkNetwork *network, const ArkInstance *instance,
                         const ArkSearchOptions *options, const ArkProgress *progress,
                         GError **error);

ArkFlight *ark_solve_with (const ArkInstance *instance, const ArkSearchOptions *options,
                           const ArkProgress *progress, GError **error);
