/* Items as text for a spreadsheet: a table for each kind, with tabs between cells. */
#pragma once

#include "ark-selection.h"

/* How the later tables begin. Titles are not translated, so that they can be pasted back. */
#define ARK_ROUTE_TITLES "From\tTo\tFuel cost"
#define ARK_CLOUD_TITLES "Cloud\tLatitude\tLongitude\tRadius"

/* The selected items, and the routes among the selected airports. An apostrophe comes before each
 * name that a spreadsheet would take for a formula, a number or a date. An airport has its
 * number last, by which it is known again however it is edited. */
char *ark_format_item_tables (const ArkInstance *instance, const ArkSelection *selection);
