/* The page that lists the routes and edits the selected ones. */
#pragma once

#include "ark-page.h"

G_DECLARE_FINAL_TYPE (ArkRoutePage, ark_route_page, ARK, ROUTE_PAGE, ArkPage)

/* Starts a new fuel cost with @text. */
void ark_route_page_type_cost (ArkRoutePage *self, const char *text);

/* The selected routes that are listed, in the order of their rows. */
GArray *ark_route_page_list_selected (ArkRoutePage *self);
