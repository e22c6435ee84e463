#include "ark-flight-writers.h"

#include "ark-airport-names.h"
#include "ark-number.h"

guint
ark_writer_stop_airport (const ArkFlight *flight, guint stop)
{
  return stop == 0 ? flight->instance->start : flight->legs[stop - 1].to;
}

const char *
ark_writer_stop_role (const ArkFlight *flight, guint stop)
{
  if (stop == 0 || stop == flight->n_legs)
    return stop == 0 ? "start" : "destination";
  return ark_flight_refuels_after (flight, stop - 1) ? "refuel" : "stop";
}

char *
ark_writer_airport_name (const ArkInstance *instance, guint airport)
{
  const char *name = instance->airports[airport].name;

  return name ? g_strdup (name) : ark_airport_label (instance, airport);
}

char *
ark_writer_flight_name (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree char *from = ark_writer_airport_name (instance, instance->start);
  g_autofree char *to = ark_writer_airport_name (instance, instance->destination);

  return instance->title ? g_strdup (instance->title) : g_strdup_printf ("%s – %s", from, to);
}

void
ark_writer_append_lon_lat (GString *text, ArkPosition position)
{
  ark_number_append_rounded (text, position.lon, ARK_WRITER_DECIMALS);
  g_string_append_c (text, ',');
  ark_number_append_rounded (text, position.lat, ARK_WRITER_DECIMALS);
}

static gboolean
is_legal_in_xml (gunichar character)
{
  if (character < ' ')
    return character == '\t' || character == '\n' || character == '\r';
  return character != 0xfffe && character != 0xffff;
}

void
ark_writer_append_element (GString *text, const char *tag, const char *content)
{
  g_autofree char *valid = g_utf8_make_valid (content, -1);
  g_autoptr (GString) legal = g_string_new (NULL);
  g_autofree char *escaped = NULL;

  for (const char *at = valid; *at; at = g_utf8_next_char (at))
    g_string_append_unichar (legal, is_legal_in_xml (g_utf8_get_char (at)) ? g_utf8_get_char (at)
                                                                           : 0xfffd);
  escaped = g_markup_escape_text (legal->str, -1);
  g_string_append_printf (text, "<%s>%s</%s>", tag, escaped, tag);
}
