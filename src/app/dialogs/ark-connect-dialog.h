/* Adds routes in bulk, and says how many before it does. */
#pragma once

#include "ark-dialog.h"

G_DECLARE_FINAL_TYPE (ArkConnectDialog, ark_connect_dialog, ARK, CONNECT_DIALOG, ArkDialog)
