/* The walk over the rows of a table that importing airports and importing routes share. */
#pragma once

#include "ark-airport-index.h"
#include "ark-import.h"

/* Two sources may place one airport at different ends of its runways. */
#define ARK_SAME_PLACE_ANGLE (10 / ARK_EARTH_RADIUS_KM)

typedef struct
{
  ArkInstance *instance;
  ArkAirportIndex *names;  /* By code, name, id and number. */
  ArkAirportIndex *ids;    /* Only the ids that the table of airports gave. */
  ArkAirportIndex *places; /* By position, once a table of routes gives positions. */
  guint n_numbered;        /* The highest number in @names. */
  const ArkProgress *progress;
  gboolean lacks_rate; /* The instance is a new one, so the costs of its tables decide its rate. */

  /* The table at hand. */
  const ArkMapping *mapping;
  ArkTableReport *report;
  guint row;
} ArkImporter;

typedef enum
{
  ARK_ROW_USED,
  ARK_ROW_SKIPPED,
  ARK_ROW_FAILED, /* With an error, which ends the import. */
} ArkRowResult;

typedef ArkRowResult (*ArkRowFunc) (ArkImporter *importer, gpointer data, GError **error);

/* Calls @func for each row of data, and reports the others. Fails unless one at least is used. */
gboolean ark_importer_walk (ArkImporter *self, ArkRowFunc func, gpointer data, GError **error);

/* These are about the row at hand. The remarks return FALSE, so a caller can skip it. */
const char *ark_importer_cell (const ArkImporter *self, ArkRole role);
gboolean ark_importer_remark (ArkImporter *self, ArkCause cause, const char *cell);
gboolean ark_importer_remark_verbatim (ArkImporter *self, ArkCause cause, const char *example);

/* Reports the role of each column of the table at hand, and what was guessed. */
void ark_importer_note_mapping (ArkImporter *self);

/* Finds the airports that the rows of a table of routes name. */
typedef struct
{
  ArkImporter *importer;
  gboolean by_id, from_zero;
  guint first_added;           /* Airports from this one on come from the table's own positions. */
  gboolean by_number, by_code; /* How the row at hand was matched. */
} ArkEnds;

ArkEnds ark_ends_begin (ArkImporter *importer);

/* Sets both ends of @route for the row at hand, or remarks on why not. */
ArkRowResult ark_ends_find (ArkEnds *self, ArkRoute *route, GError **error);

/* Remarks on the guesses behind the ends of a row that is taken. */
void ark_ends_remark (const ArkEnds *self);

/* In ark-import-airports.c and ark-import-routes.c. */
gboolean ark_import_airports (ArkImporter *importer, GError **error);
gboolean ark_import_routes (ArkImporter *importer, GError **error);
