/* RFC 7946: the flight as one feature, then a point for each stop. */

#include "ark-flight-writers.h"
#include "ark-json.h"
#include "ark-number.h"
#include "ark-quantities.h"

static void
append_line (GString *text, const GArray *line)
{
  for (guint i = 0; i < line->len; i++)
    {
      g_string_append (text, i > 0 ? ", [" : "[[");
      ark_writer_append_lon_lat (text, g_array_index (line, ArkPosition, i));
      g_string_append_c (text, ']');
    }
  g_string_append_c (text, ']');
}

static void
append_flight (GString *text, const ArkFlight *flight, const GPtrArray *track)
{
  g_autofree char *name = ark_writer_flight_name (flight);
  gboolean split = track->len > 1;

  g_string_append (text, "  {\"type\": \"Feature\", \"properties\": {\"role\": \"flight\"");
  ark_json_append_string (text, ", \"name\": ", name, "");
  ark_number_append_after (text, ", \"time\": ", flight->time);
  ark_number_append_after (text, ", \"distance\": ", flight->distance);
  ark_json_append_string (text, ", \"units\": ", ark_units_symbol (flight->instance->units), "");
  g_string_append_printf (text, "}, \"geometry\": {\"type\": \"%s\", \"coordinates\": %s",
                          split ? "MultiLineString" : "LineString", split ? "[" : "");
  for (guint i = 0; i < track->len; i++)
    {
      g_string_append (text, i > 0 ? ",\n    " : "\n    ");
      append_line (text, track->pdata[i]);
    }
  g_string_append (text, split ? "]}},\n" : "}},\n");
}

static void
append_stop (GString *text, const ArkFlight *flight, guint stop)
{
  const ArkInstance *instance = flight->instance;
  guint airport = ark_writer_stop_airport (flight, stop);
  g_autofree char *name = ark_writer_airport_name (instance, airport);

  g_string_append_printf (text, "  {\"type\": \"Feature\", \"properties\": {\"role\": \"%s\"",
                          ark_writer_stop_role (flight, stop));
  ark_json_append_string (text, ", \"name\": ", name, "");
  ark_json_append_string (text, ", \"code\": ", instance->airports[airport].code, "");
  ark_number_append_after (text, ", \"airport\": ", airport + 1);
  ark_number_append_after (text, ", \"fuel_left\": ",
                           stop == 0 ? instance->tank : (double) flight->legs[stop - 1].fuel_left);
  g_string_append (text, "}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [");
  ark_writer_append_lon_lat (text, instance->airports[airport].position);
  g_string_append (text, stop < flight->n_legs ? "]}},\n" : "]}}\n");
}

void
ark_write_geojson (GString *text, const ArkFlight *flight, const GPtrArray *track)
{
  g_string_append (text, "{\"type\": \"FeatureCollection\", \"features\": [\n");
  if (track->len > 0)
    append_flight (text, flight, track);
  for (guint stop = 0; stop <= flight->n_legs; stop++)
    append_stop (text, flight, stop);
  g_string_append (text, "]}\n");
}
