#include "ark-quantities.h"

#include <glib/gi18n.h>

/* Past this, whole numbers are no longer exact, and are written with an exponent. */
#define LARGEST_PLAIN 1e15

const char *
ark_units_symbol (ArkUnits units)
{
  static const char *const symbols[] = { NULL, "km", "mi", "nmi" };

  return symbols[units];
}

char *
ark_format_count (guint64 count)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%" G_GUINT64_FORMAT, count);
  for (gssize at = (gssize) text->len - 3; at > 0; at -= 3)
    g_string_insert_c (text, at, ',');
  return g_string_free (text, FALSE);
}

char *
ark_format_fixed (double value, int decimals)
{
  char format[16], text[400];

  g_snprintf (format, sizeof format, "%%.%df", decimals);
  return g_strdup (g_ascii_formatd (text, sizeof text, format, value));
}

char *
ark_format_significant (double value, int digits)
{
  char format[16], text[G_ASCII_DTOSTR_BUF_SIZE];

  g_snprintf (format, sizeof format, "%%.%dg", digits);
  return g_strdup (g_ascii_formatd (text, sizeof text, format, value));
}

static char *
format_roughly (double value)
{
  if (value >= 1000 && value < LARGEST_PLAIN)
    return ark_format_count ((guint64) round (value));
  return ark_format_significant (value, value < 1 ? 3 : 5);
}

char *
ark_format_time (const ArkInstance *instance, double time)
{
  g_autofree char *hours = NULL;
  double minutes = round (time * 60);

  if (instance->units == ARK_UNITS_NONE)
    return format_roughly (time);
  if (time > 0 && minutes == 0)
    return g_strdup_printf (_ ("%d s"), (int) ceil (time * 3600));
  if (minutes < 60)
    return g_strdup_printf (_ ("%d min"), (int) minutes);

  hours = format_roughly (floor (minutes / 60));
  return g_strdup_printf (_ ("%s h %02d min"), hours, (int) fmod (minutes, 60));
}

double
ark_round_time (const ArkInstance *instance, double time)
{
  g_autofree char *digits = ark_format_significant (time, time < 1 ? 3 : 5);

  if (instance->units == ARK_UNITS_NONE)
    return time >= 1000 ? round (time) : g_ascii_strtod (digits, NULL);
  return round (time * 60) == 0 ? ceil (time * 3600) / 3600 : round (time * 60) / 60;
}

char *
ark_format_distance (const ArkInstance *instance, double distance)
{
  g_autofree char *number = NULL;

  if (instance->units == ARK_UNITS_NONE)
    return format_roughly (distance);

  number = format_roughly (distance >= 10 ? round (distance) : round (distance * 100) / 100);
  return g_strdup_printf ("%s %s", number, ark_units_symbol (instance->units));
}

char *
ark_format_position (ArkPosition position, int decimals)
{
  g_autofree char *lat = ark_format_fixed (fabs (position.lat), decimals);
  g_autofree char *lon = ark_format_fixed (fabs (position.lon), decimals);

  return g_strdup_printf ("%s°%c %s°%c", lat, position.lat < 0 ? 'S' : 'N', lon,
                          position.lon < 0 ? 'W' : 'E');
}
