/* One ranked search over the airports of an instance and of the catalogue, and chains of airports
 * typed in one line. Case, accents and punctuation are ignored. */
#pragma once

#include "ark-catalogue.h"
#include "ark-error.h"

/* At least one of the two is set; both are for a real airport that the instance already has. */
typedef struct
{
  guint airport;                  /* Or ARK_NONE. */
  const ArkCatalogueEntry *entry; /* Or NULL. */
} ArkMatch;

/* At most @limit ArkMatch, best first: by number or code, by a whole name or city, by the start of
 * one, by the starts of words in any order ("london canada"), and by any part. Among equals the
 * instance's own come first. NULL only when cancelled. */
GArray *ark_search_airports (const ArkInstance *instance, const char *text, guint limit,
                             const ArkProgress *progress, GError **error);

/* The ArkMatch, at most @limit, whose number, code, name or city is @text in full. There are
 * several for a city such as London. Another name, such as Bombay, counts where nothing else does.
 */
GArray *ark_search_named (const ArkInstance *instance, const char *text, guint limit);

/* "London Gatwick (LGW), London Luton (LTN)": the titles of @matches from @first on, to be freed.
 */
char *ark_matches_list (const ArkInstance *instance, const GArray *matches, guint first);

/* "London (LHR)", to be freed. */
char *ark_match_title (const ArkInstance *instance, ArkMatch match);

/* "London Heathrow Airport, United Kingdom", or the position of an airport that is not in the
 * catalogue, to be freed. */
char *ark_match_details (const ArkInstance *instance, ArkMatch match);

/* "London, United Kingdom · London Heathrow Airport", or the position likewise. */
char *ark_match_place (const ArkInstance *instance, ArkMatch match);

/* The stops of "LAX-ANC-NRT", "lax anc nrt", "Oslo → Rome" or "Sofia to Kathmandu", as two or more
 * ArkMatch. Empty where @text is no chain, as "Port-au-Prince" is not. NULL when cancelled, or with
 * an error that names the part which no airport answers to. */
GArray *ark_chain_parse (const ArkInstance *instance, const char *text, const ArkProgress *progress,
                         GError **error);

/* Adds the airports and routes of a chain that an instance not yet handed on lacks, and makes its
 * ends the start and the destination where those are unset. Fills in each stop's airport. After a
 * failure, which only a limit causes, @self is fit only to be dropped. */
gboolean ark_instance_add_chain (ArkInstance *self, GArray *stops, GError **error);
