#include "support.h"

#include "ark-file.h"
#include "ark-message.h"

#include <string.h>

char *
describe (const ArkInstance *instance)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < instance->n_airports; i++)
    {
      const ArkAirport *airport = &instance->airports[i];

      g_string_append_printf (text, "%s/%s@%g,%g%s ", airport->name ? airport->name : "",
                              airport->code ? airport->code : "", airport->position.lat,
                              airport->position.lon, airport->refuel ? "*" : "");
    }
  for (guint i = 0; i < instance->n_routes; i++)
    g_string_append_printf (text, "%u-%u:%u ", instance->routes[i].from + 1,
                            instance->routes[i].to + 1, instance->routes[i].fuel);
  return g_strchomp (g_string_free (text, FALSE));
}

static ArkTable *
read_mapped (GBytes *bytes, ArkMapping *mapping, GPtrArray *lines, GError **error)
{
  ArkTable *table = ark_table_read (bytes, "in", lines, NULL, error);

  if (table)
    *mapping = ark_mapping_guess (table);
  return table;
}

ArkInstance *
import_bytes (GBytes *airports, GBytes *routes, char **said)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autoptr (GError) error = NULL;
  g_auto (ArkImportReport) report = { 0 };
  ArkMapping mappings[2];
  g_autoptr (ArkTable) first = read_mapped (airports, &mappings[0], lines, &error);
  g_autoptr (ArkTable) second =
      first && routes ? read_mapped (routes, &mappings[1], lines, &error) : NULL;
  ArkInstance *instance = NULL;

  if (first)
    ark_mapping_relate_to_known (&mappings[0], NULL);
  if (second)
    ark_mapping_relate (&mappings[0], &mappings[1]);
  if (error == NULL)
    instance = ark_import (NULL, &mappings[0], second ? &mappings[1] : NULL, &report, NULL, &error);
  ark_import_report_describe (&report, lines);
  ark_import_report_explain (&report, lines);
  *said = error ? g_strdup (error->message) : g_strjoinv ("\n", (GStrv) lines->pdata);
  return instance;
}

static GBytes *
load (const char *input, const char *folder)
{
  g_autofree char *path = input && folder ? g_build_filename ("cases", folder, input, NULL) : NULL;

  if (path)
    return ark_file_read (ark_test_path (path), NULL);
  return input ? g_bytes_new (input, strlen (input)) : NULL;
}

void
check (const Case *cases, guint count, const char *folder)
{
  for (const Case *at = cases; at < cases + count; at++)
    {
      g_autoptr (GBytes) airports = load (at->airports, folder);
      g_autoptr (GBytes) routes = load (at->routes, folder);
      g_autofree char *said = NULL;
      g_autoptr (ArkInstance) instance = import_bytes (airports, routes, &said);
      g_autofree char *found = instance ? describe (instance) : NULL;
      g_autofree char *shown = ark_excerpt (at->routes ? at->routes : at->airports, -1);

      g_test_message ("%s\n%s", shown, said);
      g_assert_cmpstr (found, ==, at->document);
      ark_assert_contains (said, at->said);
    }
}
