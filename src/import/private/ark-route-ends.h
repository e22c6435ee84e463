/* Finds the airports that the rows of a table of routes name. */
#pragma once

#include "ark-import-rows.h"

typedef struct
{
  ArkImporter *importer;
  gboolean by_id, from_zero, has_positions;
  ArkAirportIndex *spots;      /* By name and position, where the table gives positions. */
  guint first_added;           /* Airports from this one on come from the table's own positions. */
  guint n_placed, n_real;      /* How many were added at positions, and from the catalogue. */
  gboolean by_number, by_code; /* How the row at hand was matched. */
} ArkEnds;

ArkEnds ark_ends_begin (ArkImporter *importer);
void ark_ends_clear (ArkEnds *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkEnds, ark_ends_clear)

/* Sets both ends for the row at hand, or remarks on why not. */
ArkRowResult ark_ends_find (ArkEnds *self, guint ends[2], GError **error);

/* Remarks on the guesses behind the ends of a row that is taken. */
void ark_ends_remark (const ArkEnds *self);

/* Reports the airports that were added. */
void ark_ends_note (const ArkEnds *self);

/* What the row at hand calls its start, or for @side 1 its end, and the airport of that name. */
const char *ark_ends_get_name (const ArkEnds *self, guint side);
ArkIndexEntry ark_ends_find_named (ArkEnds *self, guint side);

/* Adds an airport with fuel, which is then found by @name. ARK_NONE at the limit. */
guint ark_ends_add (ArkEnds *self, const char *name, ArkPosition position, GError **error);
