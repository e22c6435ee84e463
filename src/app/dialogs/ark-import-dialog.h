/* Imports tables of airports and routes, with a preview in which columns can be reassigned. */
#pragma once

#include "ark-dialog.h"

#define ARK_TYPE_IMPORT_DIALOG (ark_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ArkImportDialog, ark_import_dialog, ARK, IMPORT_DIALOG, ArkDialog)

/* Reads a table, which takes its place as the airports or as the routes by what it holds. */
void ark_import_dialog_add_file (ArkImportDialog *self, const char *path);

/* The same for pasted text, which is to go into the open document. */
void ark_import_dialog_add_text (ArkImportDialog *self, const char *text);
