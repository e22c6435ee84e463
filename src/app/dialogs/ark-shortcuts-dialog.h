/* The list of keys. */
#pragma once

#include "ark-dialog.h"

G_DECLARE_FINAL_TYPE (ArkShortcutsDialog, ark_shortcuts_dialog, ARK, SHORTCUTS_DIALOG, ArkDialog)
