/* The page that lists the airports and edits the selected ones. */
#pragma once

#include "ark-page.h"

G_DECLARE_FINAL_TYPE (ArkAirportPage, ark_airport_page, ARK, AIRPORT_PAGE, ArkPage)
