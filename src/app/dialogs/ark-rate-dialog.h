/* Sets fuel costs from distance, at a chosen rate. */
#pragma once

#include "ark-dialog.h"

G_DECLARE_FINAL_TYPE (ArkRateDialog, ark_rate_dialog, ARK, RATE_DIALOG, ArkDialog)
