/* A contest test as the generators build it and the shrinker cuts it down. Unlike an instance it is
 * changed in place, and becomes text with no trigonometry, whose rounding differs by machine. */
#pragma once

#include "ark-contest-limits.h"
#include "ark-instance.h"

/* Speed is counted in thousandths, the finest that the contest allows. */
#define ARK_CASE_UNIT_SPEED 1000

typedef struct
{
  ArkVec at; /* On the unit sphere. */
  gboolean refuel;
} ArkCaseAirport;

/* Holds no pointers, so that assignment copies it. */
typedef struct
{
  guint radius, speed, tank;
  guint start, destination;
  guint n_airports, n_routes;
  ArkCaseAirport airports[ARK_CONTEST_MAX_AIRPORTS];
  ArkRoute routes[ARK_CONTEST_MAX_ROUTES];
} ArkCase;

char *ark_case_to_text (const ArkCase *self);

/* Gives each airport its index in @numbers, or drops it and its routes for ARK_NONE. The indices
 * used run from 0 with no gap, and the trip keeps both ends. */
void ark_case_renumber (ArkCase *self, const guint *numbers);

/* The straight distance between two points of the unit sphere. */
static inline double
ark_chord (ArkVec a, ArkVec b)
{
  return ark_vec_length (ark_vec_mix (a, 1, b, -1));
}
