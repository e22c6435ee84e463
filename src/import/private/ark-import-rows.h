/* The walk over the rows of a table that importing airports and importing routes share. */
#pragma once

#include "ark-airport-index.h"
#include "ark-import.h"

typedef struct
{
  ArkInstance *instance;
  ArkAirportIndex *names; /* By code, name, id and number. */
  ArkAirportIndex *ids;   /* Only the ids that the table of airports gave. */
  const ArkProgress *progress;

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

/* In ark-import-airports.c and ark-import-routes.c. */
gboolean ark_import_airports (ArkImporter *importer, GError **error);
gboolean ark_import_routes (ArkImporter *importer, GError **error);
