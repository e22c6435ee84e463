/* Turns tables of airports and routes into an instance. docs/importing.md gives the rules.
 *
 * Read each table, guess its mapping, relate it, let the user correct that, and import. */
#pragma once

#include "ark-column-mapping.h"
#include "ark-import-report.h"

/* Of the files that are only ever imported. */
#define ARK_IMPORT_EXTENSIONS "csv tsv dat geojson gpx kml kmz"

/* A new instance: @base, or an empty Earth where that is NULL, with the rows of the tables added.
 * A row for an airport or a route that @base has updates it. Either mapping may be NULL; routes
 * alone join the airports of @base and real ones. @airports may also be a lone table of routes, one
 * of legs with both positions, or a map with lines. Fails where a mapping is incomplete or of the
 * wrong kind, at a limit, and where a table has no row that can be used.
 *
 * A cost that a table gives is a typed one in @base. With no @base, the costs decide the rate.
 *
 * @report starts as { 0 }, and is to be cleared whatever the result. */
ArkInstance *ark_import (const ArkInstance *base, const ArkMapping *airports,
                         const ArkMapping *routes, ArkImportReport *report,
                         const ArkProgress *progress, GError **error);

/* Whether @bytes, which ark_read() would not open because of @refusal, are a table or a map rather
 * than a faulty instance. It reads only their start. @base may be NULL. */
gboolean ark_is_for_import (GBytes *bytes, const GError *refusal, const ArkInstance *base);

/* Gives fuel to the airports in the comma-separated @list and to no others, in an instance that
 * has not been handed on. Changes nothing on failure. */
gboolean ark_instance_set_fuel_at (ArkInstance *self, const char *list, GError **error);
