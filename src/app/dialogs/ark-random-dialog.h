/* Opens a generated contest test. */
#pragma once

#include "ark-dialog.h"

G_DECLARE_FINAL_TYPE (ArkRandomDialog, ark_random_dialog, ARK, RANDOM_DIALOG, ArkDialog)
