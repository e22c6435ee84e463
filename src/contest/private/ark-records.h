/* The fields of contest text, grouped into the header, airports, routes and trip.
 *
 * Where the fields do not add up to what the header declares, the lines tell what was meant, so
 * that one slip is one violation and the rest can still be judged. */
#pragma once

#include "ark-contest-scanner.h"
#include "ark-violations.h"

/* Each record is its first field, which the others follow, or NULL where it is not whole. */
typedef struct
{
  const ArkContestField *header;
  GPtrArray *airports, *routes;
  const ArkContestField *trip;

  /*< private >*/
  GArray *fields;
} ArkRecords;

/* Adds a violation for all that is missing or left over. The fields last as long as @scanner. */
ArkRecords *ark_records_read (ArkContestScanner *scanner, GPtrArray *violations,
                              const ArkProgress *progress, GError **error);
void ark_records_free (ArkRecords *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkRecords, ark_records_free)
