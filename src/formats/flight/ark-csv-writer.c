/* RFC 4180: a row for each leg. */

#include "ark-flight-writers.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-text.h"

static gboolean
begins_formula (const char *at)
{
  while (ark_is_blank (g_utf8_get_char (at)) || *at == '"')
    at = g_utf8_next_char (at);
  return *at != '\0' && g_utf8_strchr ("=+-@＝＋－＠", -1, g_utf8_get_char (at)) != NULL;
}

/* A spreadsheet runs a formula even in quotes, and one that splits rows at semicolons or tabs also
 * begins cells inside them. An apostrophe keeps each of those as text. */
static void
append_text (GString *text, const char *string)
{
  g_autofree char *valid = g_utf8_make_valid (string ? string : "", -1);

  g_string_append (text, ",\"");
  for (const char *at = valid; *at; at++)
    {
      gboolean begins_cell = at == valid || at[-1] == ';' || (guchar) at[-1] < ' ';

      if (begins_cell && begins_formula (at))
        g_string_append_c (text, '\'');
      if (*at == '"')
        g_string_append_c (text, '"');
      g_string_append_c (text, *at);
    }
  g_string_append_c (text, '"');
}

static void
append_airport (GString *text, const ArkInstance *instance, guint airport)
{
  g_string_append_printf (text, ",%u", airport + 1);
  append_text (text, instance->airports[airport].code);
  append_text (text, instance->airports[airport].name);
}

static void
append_leg (GString *text, const ArkFlight *flight, guint index)
{
  const ArkLeg *leg = &flight->legs[index];

  g_string_append_printf (text, "%u", index + 1);
  append_airport (text, flight->instance, leg->from);
  append_airport (text, flight->instance, leg->to);
  ark_number_append_after (text, ",", leg->distance);
  ark_number_append_after (text, ",", leg->time);
  g_string_append_printf (text, ",%u,%" G_GINT64_FORMAT ",%d\r\n", leg->fuel, leg->fuel_left,
                          ark_flight_refuels_after (flight, index) ? 1 : 0);
}

void
ark_write_csv (GString *text, const ArkFlight *flight)
{
  const char *units = ark_units_symbol (flight->instance->units);

  g_string_append (text, "leg,from,from_code,from_name,to,to_code,to_name,");
  if (units)
    g_string_append_printf (text, "distance_%s,time_h", units);
  else
    g_string_append (text, "distance,time");
  g_string_append (text, ",fuel,fuel_left,refuels\r\n");
  for (guint i = 0; i < flight->n_legs; i++)
    append_leg (text, flight, i);
}
