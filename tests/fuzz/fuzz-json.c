#include "ark-solver.h"
#include "fuzz.h"

#include <json-glib/json-glib.h>

static void
check_is_json (GBytes *bytes)
{
  g_autoptr (JsonParser) parser = json_parser_new ();

  g_assert_true (json_parser_load_from_data (parser, g_bytes_get_data (bytes, NULL),
                                             g_bytes_get_size (bytes), NULL));
}

static void
check_is_xml (GBytes *bytes)
{
  static const GMarkupParser no_callbacks = { 0 };
  g_autoptr (GMarkupParseContext) parser =
      g_markup_parse_context_new (&no_callbacks, 0, NULL, NULL);

  g_assert_true (g_markup_parse_context_parse (parser, g_bytes_get_data (bytes, NULL),
                                               g_bytes_get_size (bytes), NULL));
  g_assert_true (g_markup_parse_context_end_parse (parser, NULL));
}

static void
check_exports (const ArkFlight *flight)
{
  g_autoptr (GBytes) geojson = ark_write_flight (flight, ARK_FORMAT_GEOJSON, NULL);
  g_autoptr (GBytes) kml = ark_write_flight (flight, ARK_FORMAT_KML, NULL);
  g_autoptr (GBytes) csv = ark_write_flight (flight, ARK_FORMAT_CSV, NULL);

  check_is_json (geojson);
  check_is_xml (kml);
  g_assert_true (g_utf8_validate_len (g_bytes_get_data (csv, NULL), g_bytes_get_size (csv), NULL));
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (ArkInstance) instance = fuzz_read (bytes, NULL);
  g_autoptr (ArkFlight) flight = instance ? ark_solve (instance, NULL, NULL) : NULL;

  if (flight && flight->reachable)
    check_exports (flight);
  return 0;
}
