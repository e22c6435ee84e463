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

/* At most @limit ArkMatch, best first: by number, by a code or any whole name, by the start of a
 * name, by the starts of words in any order ("london canada"), and by any part. Text in capitals or
 * of three small letters is a code before it is a name, and other text is a name first. NULL only
 * when cancelled. */
GArray *ark_search_airports (const ArkInstance *instance, const char *text, guint limit,
                             const ArkProgress *progress, GError **error);

/* The airport that @text means, in @instance or (on the Earth) the catalogue: the first that the
 * search finds, if @text is a code, a name (perhaps with its country), a name's first words, or a
 * part of just one name in
 * @instance. Where there was a choice, @remark (may be NULL) is set to a sentence that says what
 * was taken, with its country, and names a few others with theirs; else to NULL. */
gboolean ark_resolve_airport (const ArkInstance *instance, const char *text, ArkMatch *match,
                              char **remark, GError **error);

/* Likewise, among the airports of @instance alone. A real place that it lacks is refused, and not
 * taken for a code. */
gboolean ark_resolve_own_airport (const ArkInstance *instance, const char *text, ArkMatch *match,
                                  char **remark, GError **error);

/* Likewise, in the catalogue alone, and by a code, a whole name, or two or more of a name's first
 * words. NULL where there is none. */
const ArkCatalogueEntry *ark_resolve_real_airport (const char *text, char **remark);

/* "London (LHR)", to be freed. */
char *ark_match_title (const ArkInstance *instance, ArkMatch match);

/* "London (LHR), United Kingdom", or "Home, number 3" outside the catalogue, to be freed. */
char *ark_match_title_and_country (const ArkInstance *instance, ArkMatch match);

/* "London Heathrow Airport, United Kingdom", or the position of an airport that is not in the
 * catalogue, to be freed. */
char *ark_match_details (const ArkInstance *instance, ArkMatch match);

/* "London, United Kingdom · London Heathrow Airport", or the position likewise. */
char *ark_match_place (const ArkInstance *instance, ArkMatch match);

/* The stops of "LAX-ANC-NRT", "lax anc nrt", "Oslo → Rome" or "Sofia to Kathmandu", as two or more
 * ArkMatch. Empty where @text is no chain, as "Port-au-Prince" is not. NULL when cancelled, or with
 * an error that names the part which no airport answers to. @remarks, which may be NULL, gets a
 * line for each of the first few stops that were a choice. */
GArray *ark_chain_parse (const ArkInstance *instance, const char *text, GString *remarks,
                         const ArkProgress *progress, GError **error);

/* Adds the airports and routes of a chain that an instance not yet handed on lacks, and makes its
 * ends the start and the destination where those are unset. Fills in each stop's airport. After a
 * failure, which only a limit causes, @self is fit only to be dropped. */
gboolean ark_instance_add_chain (ArkInstance *self, GArray *stops, GError **error);
