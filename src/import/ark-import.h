/* Turns tables of airports and routes into an instance. docs/importing.md gives the rules.
 *
 * Read each table, guess its mapping, let the user correct that, relate the two, and import. */
#pragma once

#include "ark-column-mapping.h"
#include "ark-import-report.h"

/* A new instance: @base, or an empty Earth where that is NULL, with the rows of the tables added.
 * Either mapping may be NULL; routes alone join the airports of @base. @airports may also be
 * a table of legs with both positions, or a map file with lines. Fails where a mapping is
 * incomplete or of the wrong kind, at a limit, and where a table has no row that can be used.
 *
 * A cost that a table gives is a typed one in @base. With no @base, the costs decide the rate.
 *
 * @report starts as { 0 }, and is to be cleared whatever the result. */
ArkInstance *ark_import (const ArkInstance *base, const ArkMapping *airports,
                         const ArkMapping *routes, ArkImportReport *report,
                         const ArkProgress *progress, GError **error);

/* Gives fuel to the airports in the comma-separated @list and to no others, in an instance that
 * has not been handed on. Changes nothing on failure. */
gboolean ark_instance_set_fuel_at (ArkInstance *self, const char *list, GError **error);
