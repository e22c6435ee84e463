/* How each family lays out a test. Each keeps to the sizes that the table in ark-generate.c gives
 * it, and is asked for at least its telling number of airports. */
#pragma once

#include "ark-layout.h"

/* Networks that make a solution work hard. */
void ark_lay_random (ArkLayout *layout);
void ark_lay_regional (ArkLayout *layout);
void ark_lay_tradeoff (ArkLayout *layout);
void ark_lay_corridor (ArkLayout *layout);
void ark_lay_detours (ArkLayout *layout);
void ark_lay_cutoff (ArkLayout *layout);

/* How many airports of a "detours" test are dead ends. */
guint ark_count_spurs (guint n_airports);

/* Traps for the usual mistakes. */
void ark_lay_small (ArkLayout *layout);
void ark_lay_empty_tank (ArkLayout *layout);
void ark_lay_revisit (ArkLayout *layout);
void ark_lay_antipodes (ArkLayout *layout);
void ark_lay_tiny_legs (ArkLayout *layout);
void ark_lay_unreachable (ArkLayout *layout);
