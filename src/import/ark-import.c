#include "ark-import.h"

#include "ark-airport-names.h"
#include "ark-catalogue.h"
#include "ark-import-rows.h"
#include "ark-message.h"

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

/* A real airport answers to both of its codes, though the instance holds only one. */
static void
index_existing (ArkImporter *importer, gboolean with_numbers)
{
  for (guint i = 0; i < importer->instance->n_airports; i++)
    {
      const ArkAirport *airport = &importer->instance->airports[i];
      const ArkCatalogueEntry *entry = ark_catalogue_lookup (airport->code);

      ark_airport_index_add (importer->names, airport->code, ARK_KEY_CODE, i);
      ark_airport_index_add (importer->names, airport->name, ARK_KEY_NAME, i);
      if (entry)
        {
          ark_airport_index_add (importer->names, entry->iata, ARK_KEY_ICAO, i);
          ark_airport_index_add (importer->names, entry->icao, ARK_KEY_ICAO, i);
        }
      if (with_numbers)
        ark_airport_index_add_number (importer->names, i + 1, i);
    }
  importer->n_numbered = with_numbers ? importer->instance->n_airports : 0;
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
  if (mapping->kind == ARK_KIND_AIRPORT)
    return ark_import_airports (importer, error);
  if (importer->instance->n_airports == 0 && !ark_mapping_has_legs (mapping))
    return ark_refuse (error, report->name, 0,
                       _ ("found routes and no airports for them to join; import those first"));
  return ark_import_routes (importer, error);
}

/* The routes that the file of @airports holds, with no table where it has none. */
static ArkMapping
find_legs (const ArkMapping *airports)
{
  if (airports && ark_mapping_has_legs (airports))
    return *airports;
  if (airports && ark_table_legs (airports->table))
    return ark_mapping_guess (ark_table_legs (airports->table));
  return (ArkMapping){ 0 };
}

ArkInstance *
ark_import (const ArkInstance *base, const ArkMapping *airports, const ArkMapping *routes,
            ArkImportReport *report, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkInstance) instance = base ? ark_instance_derive (base) : ark_instance_new ();
  g_autoptr (GHashTable) names = ark_airport_index_new ();
  g_autoptr (GHashTable) ids = ark_airport_index_new ();
  g_autoptr (GHashTable) places = ark_airport_index_new ();
  ArkImporter importer = {
    instance, names, ids, places, .progress = progress, .lacks_rate = !base
  };
  ArkMapping legs = find_legs (airports);

  if (airports && ark_mapping_has_legs (airports))
    airports = NULL;
  if (!check_mapping (airports, ARK_KIND_AIRPORT, error) ||
      !check_mapping (routes, ARK_KIND_ROUTE, error))
    return NULL;

  index_existing (&importer, airports == NULL);
  if (!import_table (&importer, airports, &report->airports, error) ||
      !import_table (&importer, legs.table ? &legs : NULL, &report->legs, error) ||
      !import_table (&importer, routes, &report->routes, error))
    return NULL;
  return g_steal_pointer (&instance);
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
