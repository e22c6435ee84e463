#include "ark-field-text.h"

#include "ark-airport-names.h"
#include "ark-coordinates.h"
#include "ark-fuel-rate.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

char *
ark_format_field_position (const ArkInstance *instance, ArkPosition position, int decimals)
{
  ArkVec at = ark_vec_scale (ark_position_to_vec (position), instance->radius);
  gboolean in_space = instance->units == ARK_UNITS_NONE && instance->radius >= 1;
  const double values[] = { in_space ? at.x : position.lat, in_space ? at.y : position.lon, at.z };
  GString *text = g_string_new (NULL);

  for (int i = 0; i < (in_space ? 3 : 2); i++)
    {
      if (i > 0)
        g_string_append (text, ark_decimal_mark () == ',' ? "; " : ", ");
      ark_number_append_rounded (text, values[i], decimals);
    }
  return ark_localize (g_string_free (text, FALSE));
}

static gboolean
parse_point (const char *text, ArkVec *at)
{
  g_autofree char *trimmed = ark_text_trim (text);
  g_auto (GStrv) parts = g_regex_split_simple ("[,;]?\\s+|;", trimmed, 0, 0);
  double *coordinates[] = { &at->x, &at->y, &at->z };

  for (guint i = 0; i < 3; i++)
    if (g_strv_length (parts) != 3 ||
        !ark_number_parse_typed_real (parts[i], -ARK_MAX_MAGNITUDE, ARK_MAX_MAGNITUDE,
                                      coordinates[i], NULL))
      return FALSE;
  return ark_vec_length (*at) > 0;
}

gboolean
ark_parse_field_position (const char *text, ArkPosition *position, GError **error)
{
  ArkVec at;

  if (!parse_point (text, &at))
    return ark_position_parse (text, position, error);
  *position = ark_position_from_vec (at);
  return TRUE;
}

char *
ark_echo_field_position (const char *text)
{
  g_autofree char *degrees = NULL;
  ArkPosition position;
  ArkVec at;

  if (!ark_parse_field_position (text, &position, NULL))
    return NULL;
  degrees = ark_format_position (position, 4);
  return parse_point (text, &at) ? g_strdup_printf (_ ("In the direction of x, y, z: %s"), degrees)
                                 : g_steal_pointer (&degrees);
}

char *
ark_parse_field_name (const char *text, GError **error)
{
  g_autofree char *name = ark_text_trim (text);

  if (strlen (name) <= ARK_MAX_NAME_BYTES)
    return g_steal_pointer (&name);
  ark_fail_limit (error, _ ("over the limit of {limit} bytes"), ARK_MAX_NAME_BYTES);
  return NULL;
}

char *
ark_format_field_magnitude (double value)
{
  return ark_localize (ark_format_significant (value, 8));
}

gboolean
ark_parse_field_magnitude (const char *text, double *value, GError **error)
{
  double number = 1;

  if (ark_number_parse_typed_real (text, -G_MAXDOUBLE, 0, &number, NULL))
    {
      g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INVALID, _ ("expected a number above 0"));
      return FALSE;
    }
  return ark_number_parse_typed_real (text, ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE, value, error);
}

char *
ark_format_field_rounded (double value)
{
  return value >= 1e4 && value < 1e15 ? ark_format_fixed (value, 0)
                                      : ark_localize (ark_format_significant (value, 5));
}

const char *
ark_speed_unit (ArkUnits units)
{
  static const char *const names[] = { NULL, N_ ("km/h"), N_ ("mph"), N_ ("knots") };

  return names[units] ? _ (names[units]) : NULL;
}

char *
ark_format_field_range (const ArkInstance *instance)
{
  double range = ark_instance_range (instance, instance->tank);
  double step = range >= 100 ? 1 : pow (10, floor (log10 (range)) - 2);

  /* The slack keeps 420 / 0.1 from showing as 4199. */
  return ark_format_field_rounded (floor (range / step + 1e-6) * step);
}

gboolean
ark_parse_field_range (const char *text, double *range, GError **error)
{
  guint whole;

  if (!ark_number_parse_typed_whole (text, 1, ARK_MAX_FUEL, &whole, NULL))
    return ark_parse_field_magnitude (text, range, error);
  *range = whole;
  return TRUE;
}

char *
ark_format_field_airport (const ArkInstance *instance, guint airport)
{
  return airport == ARK_NONE ? NULL : ark_airport_title (instance, airport);
}

char *
ark_sentence_case (const char *message)
{
  GString *text = g_string_new (NULL);

  if (*message == '\0' || strcspn (message, ":./") < strcspn (message, " "))
    g_string_append (text, message);
  else
    {
      g_string_append_unichar (text, g_unichar_totitle (g_utf8_get_char (message)));
      g_string_append (text, g_utf8_next_char (message));
    }
  return g_string_free (text, FALSE);
}
