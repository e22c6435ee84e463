/* The page that lists the ash clouds and edits the selected one. */
#pragma once

#include "ark-page.h"

G_DECLARE_FINAL_TYPE (ArkCloudPage, ark_cloud_page, ARK, CLOUD_PAGE, ArkPage)
