#include "ark-quantities.h"

#include <glib/gi18n.h>
#include <locale.h>

/* Past this, whole numbers are no longer exact, and are written with an exponent. */
#define LARGEST_PLAIN 1e15

#define NARROW_SPACE 0x202f
#define APOSTROPHE 0x2019

static char decimal_mark = '.';
static gunichar group_mark = ',';

/* It keeps to the marks that ark_number_scan() reads back. */
void
ark_marks_follow_locale (void)
{
  g_autofree char *separator =
      g_locale_to_utf8 (localeconv ()->thousands_sep, -1, NULL, NULL, NULL);
  gunichar mark = separator ? g_utf8_get_char (separator) : 0;
  gboolean is_known =
      mark == '.' || mark == ',' || mark == '\'' || mark == APOSTROPHE || g_unichar_isspace (mark);

  decimal_mark = g_str_equal (localeconv ()->decimal_point, ",") ? ',' : '.';
  if (is_known && mark != (gunichar) decimal_mark)
    group_mark = mark;
  else
    group_mark = decimal_mark == '.' ? ',' : NARROW_SPACE;
}

char
ark_decimal_mark (void)
{
  return decimal_mark;
}

char *
ark_localize (char *numbers)
{
  return g_strdelimit (numbers, ".", decimal_mark);
}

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
    g_string_insert_unichar (text, at, group_mark);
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
  return ark_localize (ark_format_significant (value, value < 1 ? 3 : 5));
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
  return g_strdup_printf (_ ("%1$s h %2$02d min"), hours, (int) fmod (minutes, 60));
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
ark_format_position_as_name (ArkPosition position, int decimals)
{
  g_autofree char *lat = ark_format_fixed (fabs (position.lat), decimals);
  g_autofree char *lon = ark_format_fixed (fabs (position.lon), decimals);

  return g_strdup_printf ("%s°%c %s°%c", lat, position.lat < 0 ? 'S' : 'N', lon,
                          position.lon < 0 ? 'W' : 'E');
}

char *
ark_format_position (ArkPosition position, int decimals)
{
  return ark_localize (ark_format_position_as_name (position, decimals));
}
