/* How each family lays out a test. Each keeps to the sizes that the table in ark-generate.c gives
 * it, and is asked for at least its trait_airports. */
#pragma once

#include "ark-layout.h"

/* The test that ark_generate() writes, for sizes that @family allows. To be freed with g_free(). */
ArkCase *ark_family_lay_out (const ArkFamily *family, guint64 seed, guint n_airports,
                             guint n_routes);

/* Networks that make a solution work hard. */
void ark_lay_random (ArkLayout *layout);
void ark_lay_regional (ArkLayout *layout);
void ark_lay_tradeoff (ArkLayout *layout);
void ark_lay_corridor (ArkLayout *layout);
void ark_lay_detours (ArkLayout *layout);
void ark_lay_cutoff (ArkLayout *layout);

/* How many airports of a "detours" test are dead ends. */
guint ark_count_spurs (guint n_airports);

/* Edge cases that catch the usual mistakes. */
void ark_lay_small (ArkLayout *layout);
void ark_lay_empty_tank (ArkLayout *layout);
void ark_lay_revisit (ArkLayout *layout);
void ark_lay_antipodes (ArkLayout *layout);
void ark_lay_unreachable (ArkLayout *layout);

/* Chains that catch too little precision. */
void ark_lay_tiny_legs (ArkLayout *layout);
void ark_lay_long_haul (ArkLayout *layout);
void ark_lay_acos (ArkLayout *layout);
