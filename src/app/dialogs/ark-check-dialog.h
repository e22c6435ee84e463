/* Lists where the document breaks the contest's limits, and offers to fit it to them. */
#pragma once

#include "ark-dialog.h"

#define ARK_TYPE_CHECK_DIALOG (ark_check_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ArkCheckDialog, ark_check_dialog, ARK, CHECK_DIALOG, ArkDialog)
