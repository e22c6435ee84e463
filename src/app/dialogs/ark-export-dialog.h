/* Asks what to export, at what size, and where. */
#pragma once

#include "ark-dialog.h"

#define ARK_TYPE_EXPORT_DIALOG (ark_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ArkExportDialog, ark_export_dialog, ARK, EXPORT_DIALOG, ArkDialog)
