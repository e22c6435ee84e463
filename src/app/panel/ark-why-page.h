/* The page that explains the answer: the direct flight, other tanks, and the search itself. */
#pragma once

#include "ark-page.h"

G_DECLARE_FINAL_TYPE (ArkWhyPage, ark_why_page, ARK, WHY_PAGE, ArkPage)
