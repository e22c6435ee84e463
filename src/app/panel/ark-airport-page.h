/* The page that lists the airports and edits the selected ones. */
#pragma once

#include "ark-page.h"

#define ARK_TYPE_AIRPORT_PAGE (ark_airport_page_get_type ())
G_DECLARE_FINAL_TYPE (ArkAirportPage, ark_airport_page, ARK, AIRPORT_PAGE, ArkPage)
