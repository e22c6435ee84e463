/* GPX 1.1: the stops as a route, and the arcs between them as a track. */

#include "ark-flight-writers.h"
#include "ark-number.h"

/* The schema stops short of 180, and -180 would draw a line across the whole map. */
#define EASTERNMOST 179.9999999

static void
open_point (GString *text, const char *opening, ArkPosition position)
{
  g_string_append_printf (text, "%s lat=\"", opening);
  ark_number_append_rounded (text, position.lat, ARK_WRITER_DECIMALS);
  g_string_append (text, "\" lon=\"");
  ark_number_append_rounded (text, fmin (position.lon, EASTERNMOST), ARK_WRITER_DECIMALS);
  g_string_append_c (text, '"');
}

static void
append_stop (GString *text, const ArkFlight *flight, guint stop)
{
  guint airport = ark_writer_stop_airport (flight, stop);
  g_autofree char *name = ark_writer_airport_name (flight->instance, airport);

  open_point (text, "    <rtept", flight->instance->airports[airport].position);
  g_string_append_c (text, '>');
  ark_writer_append_element (text, "name", name);
  ark_writer_append_element (text, "type", ark_writer_stop_role (flight, stop));
  g_string_append (text, "</rtept>\n");
}

static void
append_segment (GString *text, const GArray *line)
{
  g_string_append (text, "    <trkseg>\n");
  for (guint i = 0; i < line->len; i++)
    {
      open_point (text, "      <trkpt", g_array_index (line, ArkPosition, i));
      g_string_append (text, "/>\n");
    }
  g_string_append (text, "    </trkseg>\n");
}

void
ark_write_gpx (GString *text, const ArkFlight *flight, const GPtrArray *track)
{
  g_autofree char *name = ark_writer_flight_name (flight);

  g_string_append (text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                         "<gpx version=\"1.1\" creator=\"Arkflight\" "
                         "xmlns=\"http://www.topografix.com/GPX/1/1\">\n"
                         "  <rte>\n    ");
  ark_writer_append_element (text, "name", name);
  g_string_append_c (text, '\n');
  for (guint stop = 0; stop <= flight->n_legs; stop++)
    append_stop (text, flight, stop);

  g_string_append (text, "  </rte>\n  <trk>\n    ");
  ark_writer_append_element (text, "name", name);
  g_string_append_c (text, '\n');
  for (guint i = 0; i < track->len; i++)
    append_segment (text, track->pdata[i]);
  g_string_append (text, "  </trk>\n</gpx>\n");
}
