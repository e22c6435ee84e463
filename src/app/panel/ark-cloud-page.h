/* The page that lists the ash clouds and edits the selected one. */
#pragma once

#include "ark-page.h"

#define ARK_TYPE_CLOUD_PAGE (ark_cloud_page_get_type ())
G_DECLARE_FINAL_TYPE (ArkCloudPage, ark_cloud_page, ARK, CLOUD_PAGE, ArkPage)
