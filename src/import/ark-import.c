#include "ark-import.h"

#include "ark-airport-names.h"
#include "ark-import-rows.h"
#include "ark-message.h"
#include "ark-row-position.h"

#include <glib/gi18n.h>

static gboolean
check_mapping (const ArkMapping *mapping, ArkKind kind, GError **error)
{
  if (mapping == NULL)
    return TRUE;
  if (!ark_mapping_check (mapping, error))
    return FALSE;
  return mapping->kind == kind ||
         ark_refuse (error, ark_table_name (mapping->table), 0, "%s",
                     kind == ARK_KIND_ROUTE
                         ? _ ("found a table of airports, and expected one of routes")
                         : _ ("found a table of routes, and expected one of airports"));
}

static void
number_base (ArkImporter *importer)
{
  importer->has_base_numbers = TRUE;
  importer->n_numbered = importer->base->n_airports;
  for (guint i = 0; i < importer->n_numbered; i++)
    ark_airport_index_add_number (importer->names, i + 1, i);
}

/* When every row was skipped, the most common reason becomes the error. */
static gboolean
refuse_empty (const ArkImporter *importer, const ArkMapping *mapping, const ArkTableReport *report,
              GError **error)
{
  ArkCause worst = ark_table_report_main_cause (report);
  g_autofree char *reason = NULL;

  if (worst == ARK_N_CAUSES)
    return ark_refuse (error, report->name,
                       ark_table_line (mapping->table, ark_table_n_rows (mapping->table) - 1),
                       _ ("found the end of the table, and expected rows below the header"));
  if (worst == ARK_CAUSE_UNKNOWN_END && importer->instance->n_airports == 0)
    return ark_refuse (error, report->name, 0,
                       _ ("found routes and no airports for them to join, and %s is no real "
                          "airport; import the airports too"),
                       report->remarks[worst].example);
  reason = ark_table_report_explain (report, worst);
  return ark_refuse (error, NULL, 0, _ ("%s; no row is left to import"), reason);
}

static gboolean
import_table (ArkImporter *importer, const ArkMapping *mapping, ArkTableReport *report,
              GError **error)
{
  if (mapping == NULL)
    return TRUE;

  importer->mapping = mapping;
  importer->report = report;
  report->name = g_strdup (ark_table_name (mapping->table));
  ark_importer_note_mapping (importer);
  return mapping->kind == ARK_KIND_AIRPORT ? ark_import_airports (importer, error)
                                           : ark_import_routes (importer, error);
}

/* A track that comes back to its start gives just an airport. */
static gboolean
is_used (const ArkMapping *mapping, const ArkTableReport *report)
{
  return mapping &&
         (report->n_used > 0 || (ark_table_has_paths (mapping->table) && report->n_ends_added > 0));
}

/* It is enough for a map that its points or its lines can be used. */
static gboolean
import_tables (ArkImporter *importer, const ArkMapping *airports, const ArkMapping *legs,
               const ArkMapping *routes, ArkImportReport *report, GError **error)
{
  if (!import_table (importer, airports, &report->airports, error))
    return FALSE;
  if (importer->base && (airports == NULL || importer->has_base_numbers))
    number_base (importer);
  if (!import_table (importer, legs, &report->legs, error))
    return FALSE;
  if ((airports || legs) && !is_used (airports, &report->airports) &&
      !is_used (legs, &report->legs))
    return refuse_empty (importer, airports ? airports : legs,
                         airports ? &report->airports : &report->legs, error);
  return import_table (importer, routes, &report->routes, error) &&
         (routes == NULL || is_used (routes, &report->routes) ||
          refuse_empty (importer, routes, &report->routes, error));
}

/* The lines of a map are the same way round as its points. */
static ArkMapping
map_lines (const ArkMapping *points)
{
  ArkMapping lines = ark_mapping_guess (ark_table_lines (points->table));

  if (ark_mapping_turns_paths (&lines) !=
      (points->columns[ARK_ROLE_LONGITUDE] == 0 && points->columns[ARK_ROLE_LATITUDE] == 1))
    ark_mapping_exchange_ends_axes (&lines);
  lines.order = ARK_ORDER_CLEAR;
  return lines;
}

static void
clear_importer (ArkImporter *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_hash_table_unref (self->names);
  g_hash_table_unref (self->ids);
  g_hash_table_unref (self->real);
  ark_places_free (self->places);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkImporter, clear_importer)

static ArkImporter
begin_importer (const ArkInstance *base, const ArkProgress *progress)
{
  ArkImporter self = { base,
                       base ? ark_instance_derive (base) : ark_instance_new (),
                       progress,
                       ark_airport_index_new (),
                       ark_airport_index_new (),
                       ark_places_new (),
                       .real = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };

  for (guint i = 0; i < self.instance->n_airports; i++)
    {
      ark_airport_index_add_airport (self.names, self.instance, i);
      ark_places_add (self.places, self.instance->airports[i].at, i);
    }
  return self;
}

ArkInstance *
ark_import (const ArkInstance *base, const ArkMapping *airports, const ArkMapping *routes,
            ArkImportReport *report, const ArkProgress *progress, GError **error)
{
  g_auto (ArkImporter) importer = begin_importer (base, progress);
  ArkMapping legs = { 0 };

  if (airports && airports->kind == ARK_KIND_ROUTE && routes == NULL)
    routes = airports, airports = NULL;
  else if (airports && ark_mapping_has_legs (airports))
    legs = *airports, airports = NULL;
  else if (airports && ark_table_lines (airports->table))
    legs = map_lines (airports);
  if (!check_mapping (airports, ARK_KIND_AIRPORT, error) ||
      !check_mapping (routes, ARK_KIND_ROUTE, error))
    return NULL;

  importer.adds_real_ends = routes && !routes->keeps_to_base && !airports && !legs.table &&
                            importer.instance->units != ARK_UNITS_NONE;
  return import_tables (&importer, airports, legs.table ? &legs : NULL, routes, report, error)
             ? g_steal_pointer (&importer.instance)
             : NULL;
}

gboolean
ark_instance_set_fuel_at (ArkInstance *self, const char *list, GError **error)
{
  g_auto (GStrv) names = g_strsplit (list, ",", -1);
  g_autofree guint8 *refuel = g_new0 (guint8, self->n_airports + 1);

  for (char **name = names; *name; name++)
    {
      guint airport;

      if (*g_strstrip (*name) == '\0')
        continue;
      airport = ark_airport_lookup (self, *name, error);
      if (airport == ARK_NONE)
        return FALSE;
      refuel[airport] = TRUE;
    }
  for (guint i = 0; i < self->n_airports; i++)
    ark_instance_set_refuel (self, i, refuel[i]);
  return TRUE;
}
