/* Finds an airport in the document or in the catalogue, or adds a whole chain of them. */
#pragma once

#include "ark-dialog.h"

G_DECLARE_FINAL_TYPE (ArkSearchDialog, ark_search_dialog, ARK, SEARCH_DIALOG, ArkDialog)
