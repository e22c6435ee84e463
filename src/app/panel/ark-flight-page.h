/* The page of the trip and the aircraft, the result, and its legs. */
#pragma once

#include "ark-page.h"

G_DECLARE_FINAL_TYPE (ArkFlightPage, ark_flight_page, ARK, FLIGHT_PAGE, ArkPage)
