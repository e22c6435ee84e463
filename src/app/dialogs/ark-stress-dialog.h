/* Runs the user's solution on generated tests, and opens the smallest that it fails. */
#pragma once

#include "ark-dialog.h"

G_DECLARE_FINAL_TYPE (ArkStressDialog, ark_stress_dialog, ARK, STRESS_DIALOG, ArkDialog)
