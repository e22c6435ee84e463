/* The walk over the rows of a table that importing airports and importing routes share.
 * Private to this folder. */
#pragma once

#include "ark-directory.h"
#include "ark-import.h"

typedef struct
{
  ArkInstance *instance;
  ArkDirectory *names; /* Every way to call an airport. */
  ArkDirectory *ids;   /* Only the ids that the table of airports gave. */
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
} ArkRowFate;

typedef ArkRowFate (*ArkRowFunc) (ArkImporter *importer, gpointer data, GError **error);

/* Calls @func for each row of data, and reports the others. Fails unless one at least is used. */
gboolean ark_importer_walk (ArkImporter *self, ArkRowFunc func, gpointer data, GError **error);

/* These are about the row at hand. The remarks return FALSE, for a caller that gives it up. */
const char *ark_importer_cell (const ArkImporter *self, ArkRole role);
gboolean ark_importer_remark (ArkImporter *self, ArkCause cause, const char *cell);
gboolean ark_importer_remark_error (ArkImporter *self, ArkCause cause, const GError *error);

/* In ark-import-airports.c and ark-import-routes.c. */
gboolean ark_import_airports (ArkImporter *importer, GError **error);
gboolean ark_import_routes (ArkImporter *importer, GError **error);
