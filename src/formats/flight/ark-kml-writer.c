/* KML 2.2: a placemark for the flight, then one for each stop. */

#include "ark-flight-writers.h"

static void
append_line (GString *text, const GArray *line)
{
  g_string_append (text, "      <LineString><tessellate>1</tessellate><coordinates>");
  for (guint i = 0; i < line->len; i++)
    {
      g_string_append (text, i > 0 ? " " : "");
      ark_writer_append_lon_lat (text, g_array_index (line, ArkPosition, i));
    }
  g_string_append (text, "</coordinates></LineString>\n");
}

static void
append_flight (GString *text, const char *name, const GPtrArray *track)
{
  g_string_append (text, "  <Placemark>\n    ");
  ark_writer_append_element (text, "name", name);
  g_string_append (text, "\n    <Style><LineStyle><color>ff20b0ff</color><width>3</width>"
                         "</LineStyle></Style>\n    <MultiGeometry>\n");
  for (guint i = 0; i < track->len; i++)
    append_line (text, track->pdata[i]);
  g_string_append (text, "    </MultiGeometry>\n  </Placemark>\n");
}

static void
append_stop (GString *text, const ArkFlight *flight, guint stop)
{
  guint airport = ark_writer_stop_airport (flight, stop);
  g_autofree char *name = ark_writer_airport_name (flight->instance, airport);

  g_string_append (text, "  <Placemark>");
  ark_writer_append_element (text, "name", name);
  ark_writer_append_element (text, "description", ark_writer_stop_role (flight, stop));
  g_string_append (text, "<Point><coordinates>");
  ark_writer_append_lon_lat (text, flight->instance->airports[airport].position);
  g_string_append (text, "</coordinates></Point></Placemark>\n");
}

void
ark_write_kml (GString *text, const ArkFlight *flight, const GPtrArray *track)
{
  g_autofree char *name = ark_writer_flight_name (flight);

  g_string_append (text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                         "<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n  ");
  ark_writer_append_element (text, "name", name);
  g_string_append_c (text, '\n');
  if (track->len > 0)
    append_flight (text, name, track);
  for (guint stop = 0; stop <= flight->n_legs; stop++)
    append_stop (text, flight, stop);
  g_string_append (text, "</Document>\n</kml>\n");
}
