/* A flight in words. Every string returned is plain text on one line, to be freed. */
#pragma once

#include "ark-timeline.h"

/* The document's title, or else "From Los Angeles to Lhasa", or else NULL. */
char *ark_narrate_title (const ArkInstance *instance);

/* "Lands at Anchorage with 20 left and fills up". With no legs, the reason why. */
char *ark_narrate (const ArkPlaybackState *state);

/* "Leg 4 of 8: DYR to GDX, burning 152". With no legs, the reason why. */
char *ark_narrate_leg (const ArkPlaybackState *state);

/* "166 of 420" and "6,340 km of 13,221 km", for a flight with legs. */
char *ark_narrate_fuel (const ArkPlaybackState *state);
char *ark_narrate_distance (const ArkPlaybackState *state);

/* "Fuel 166 of 420 · 7 h 27 min of 15 h 33 min"; empty for a flight with no legs. */
char *ark_narrate_gauges (const ArkPlaybackState *state);

/* "13,221 km · 8 legs · 3 fuel stops". With no legs, the reason why. */
char *ark_narrate_summary (const ArkFlight *flight);

/* "No flight yet: no start is chosen": what an instance lacks to be solved, or NULL. */
char *ark_narrate_unfinished (const ArkInstance *instance);
