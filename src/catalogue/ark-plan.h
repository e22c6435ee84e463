/* Planned trips: the best flight through the whole catalogue, and the network that holds it.
 *
 * A plan flies the user's routes at their own costs, and adds routes at the instance's rate between
 * the ends and airports with fuel. It keeps clear of clouds and of all that the user has deleted.
 * The functions take an instance that can be planned, and fail when cancelled, or at a limit. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"
#include "ark-planning.h"

#define ARK_PLAN_ALTERNATIVES 36

/* @instance with the airports of the best flight, up to ARK_PLAN_ALTERNATIVES more beside it, and
 * every route within range among them; or @instance itself where it has just those. Where there is
 * no flight, the network is that of the smallest tank that has one, under a clear sky if need be.
 *
 * What the planner added before and no longer needs is deleted, and listed in @dropped, which may
 * be NULL. The rest keeps its order, and what is new comes last. */
ArkInstance *ark_plan_trip (const ArkInstance *instance, ArkSelection *dropped,
                            const ArkProgress *progress, GError **error);

/* The best flight alone, which is quicker. Its instance is @instance with what that flight lacks
 * added at the end, so the two number their items alike. */
ArkFlight *ark_plan_flight (const ArkInstance *instance, const ArkProgress *progress,
                            GError **error);
