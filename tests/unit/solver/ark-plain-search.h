/* What to check the solver against: Dijkstra's algorithm over every pair of an airport and the fuel
 * left, which shares no code with src/solver. Its memory is airports × tank. */
#pragma once

#include "ark-flight.h"

/* The least time from the start to each airport, or infinity; to be freed. Honours clouds. */
double *ark_plain_search_all (const ArkInstance *instance);

/* The least time to the destination, or infinity. */
double ark_plain_search (const ArkInstance *instance);

/* Flies a reachable @flight again, and aborts unless it is legal and all its figures are right. */
void ark_assert_legal_flight (const ArkFlight *flight);

/* Aborts unless @flight is legal and takes @time, or is unreachable where @time is infinite. */
void ark_assert_flight_takes (const ArkFlight *flight, double time);
