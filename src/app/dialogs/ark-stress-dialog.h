/* Runs the user's solution on generated tests, and opens the smallest that it fails. */
#pragma once

#include "ark-dialog.h"

#define ARK_TYPE_STRESS_DIALOG (ark_stress_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ArkStressDialog, ark_stress_dialog, ARK, STRESS_DIALOG, ArkDialog)
