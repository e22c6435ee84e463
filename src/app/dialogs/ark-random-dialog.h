/* Opens a generated contest test. */
#pragma once

#include "ark-dialog.h"

#define ARK_TYPE_RANDOM_DIALOG (ark_random_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ArkRandomDialog, ark_random_dialog, ARK, RANDOM_DIALOG, ArkDialog)
