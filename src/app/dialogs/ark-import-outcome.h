/* What an import comes to: its airports on a globe, and all that is said of each table. */
#pragma once

#include "ark-import-source.h"

#include <gtk/gtk.h>

#define ARK_TYPE_IMPORT_OUTCOME (ark_import_outcome_get_type ())
G_DECLARE_FINAL_TYPE (ArkImportOutcome, ark_import_outcome, ARK, IMPORT_OUTCOME, GtkBox)

/* Any of the pointers may be NULL. @base is what @instance adds to, unless it is a new document. */
void ark_import_outcome_show (ArkImportOutcome *self, const ArkInstance *instance,
                              const ArkInstance *base, const ArkImportReport *report,
                              const ArkImportSource *airports, const ArkImportSource *routes);
