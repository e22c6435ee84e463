/* Rows that stand for airports which the document already has, and what they change. */
#pragma once

#include "ark-import-rows.h"

typedef struct
{
  guint row;
  ArkPosition position;
  const char *name, *code;
  guint number;     /* The airport that the row says it was copied from, or ARK_NONE. */
  gboolean is_real; /* The catalogue gave it, and the row only named it. */
} ArkCandidate;

/* For each airport of the base, the row of the one of @candidates that stands for it, or ARK_NONE.
 * To be freed. Sets whether their numbers are the base's. */
guint *ark_match_candidates (ArkImporter *importer, const GArray *candidates);

/* Makes @airport what @candidate says, and reports each change. Returns whether there was any. */
gboolean ark_update_airport (ArkImporter *importer, guint airport, const ArkCandidate *candidate,
                             gboolean refuel);
