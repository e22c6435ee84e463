/* The walk over the rows of a table that importing airports and importing routes share. */
#pragma once

#include "ark-airport-index.h"
#include "ark-catalogue.h"
#include "ark-import.h"
#include "ark-places.h"

/* Two sources may place one airport at different ends of its runways. */
#define ARK_SAME_PLACE_ANGLE (10 / ARK_EARTH_RADIUS_KM)

typedef struct
{
  const ArkInstance *base; /* NULL for a new instance, whose rate the costs of its tables decide. */
  ArkInstance *instance;
  const ArkProgress *progress;

  ArkAirportIndex *names;    /* By code, name, id and number. */
  ArkAirportIndex *ids;      /* Only the ids that the table of airports gave. */
  ArkPlaces *places;         /* Where the base and the table of airports put them. */
  guint n_numbered;          /* The highest number in @names. */
  gboolean has_base_numbers; /* Those numbers are the ones that the user sees in the base. */
  gboolean is_copy;          /* The table of airports gives numbers, which then go before names. */
  gboolean is_fuel_listed;   /* The table of airports says which have fuel. */

  gboolean adds_real_ends; /* A route's end that no airport answers to is looked up. */
  GHashTable *real;        /* Each text that was looked up, with its entry or NULL. */
  guint n_unreal;          /* The names among them that were searched for in vain. */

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

/* Calls @func for each row of data, and reports the others. */
gboolean ark_importer_walk (ArkImporter *self, ArkRowFunc func, gpointer data, GError **error);

/* These are about the row at hand. The remarks return FALSE, so a caller can skip it. */
const char *ark_importer_cell (const ArkImporter *self, ArkRole role);
gboolean ark_importer_remark (ArkImporter *self, ArkCause cause, const char *cell);
gboolean ark_importer_remark_verbatim (ArkImporter *self, ArkCause cause, const char *example);

/* Reports the role of each column of the table at hand, and what was guessed. */
void ark_importer_note_mapping (ArkImporter *self);

/* Sets @entry to the real airport with the code, city or name @text, or to NULL, and reports any
 * choice. @country may be empty. Fails where too many names have had none. */
gboolean ark_importer_look_up (ArkImporter *self, const char *text, const char *country,
                               const ArkCatalogueEntry **entry, GError **error);

/* The airport that has a code of @entry, or ARK_NONE. */
guint ark_importer_find_entry (const ArkImporter *self, const ArkCatalogueEntry *entry);

/* In ark-import-airports.c and ark-import-routes.c. */
gboolean ark_import_airports (ArkImporter *importer, GError **error);
gboolean ark_import_routes (ArkImporter *importer, GError **error);
