/* Seeded instances for the solver's tests, and small changes to them. */
#pragma once

#include "ark-flight.h"

/* Up to 14 airports and a tank of up to 24, with ties, airports that coincide, routes that are free
 * or cannot be flown, and clouds. */
ArkInstance *ark_shape_small (guint seed);

/* Joined @layers of @width along the equator, where a longer step burns less, so that nearly every
 * way is a trade of time against fuel. Odd seeds have their fuel on dead-end spurs. */
ArkInstance *ark_shape_band (guint seed, guint layers, guint width, guint tank);

/* A chain of @links diamonds with 2 ^ @links ways along it, none both quicker and thriftier than
 * another. The tank is what half of them need. */
ArkInstance *ark_shape_diamonds (guint links);

/* A chain of diamonds whose detours all trade time for fuel at one rate, up to the rounding of
 * their costs. The tank pays for half of the time that could be saved. */
ArkInstance *ark_shape_even_trades (guint links, guint tank);

ArkInstance *ark_shape_with_tank (const ArkInstance *source, guint tank);

/* The same flights are legal, with a tank near ARK_MAX_FUEL. With @ragged, the costs share no
 * factor. */
ArkInstance *ark_shape_with_huge_tank (const ArkInstance *source, gboolean ragged);

/* Asserts that solving succeeds. */
ArkFlight *ark_shape_solve (const ArkInstance *instance);

void ark_assert_same_legs (const ArkFlight *a, const ArkFlight *b);
