/* A pane under the globe that lists where the document breaks the contest's limits, and offers to
 * fit it to them. */
#pragma once

#include "ark-page.h"

#define ARK_TYPE_CHECK_PANE (ark_check_pane_get_type ())
G_DECLARE_FINAL_TYPE (ArkCheckPane, ark_check_pane, ARK, CHECK_PANE, ArkPage)
