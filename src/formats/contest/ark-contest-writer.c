#include "ark-closures.h"
#include "ark-contest-text.h"
#include "ark-number.h"

#include <glib/gi18n.h>

/* Digits of the radius: those that survive conversion to degrees and back, and all a double has. */
#define TIDY_DIGITS 13
#define FULL_DIGITS 17

/* Turning to degrees and back leaves 3 as 3.0000000000000004. The short form is written where it
 * is within that noise; any more rounding could make the shortest legal route too short. */
static void
append_coordinate (GString *text, double value, double radius)
{
  int whole_digits = (int) ceil (log10 (radius));
  gsize start = text->len;

  ark_number_append_rounded (text, value, MAX (TIDY_DIGITS - whole_digits, 0));
  if (fabs (g_ascii_strtod (text->str + start, NULL) - value) > 4 * DBL_EPSILON * radius)
    {
      g_string_truncate (text, start);
      ark_number_append_rounded (text, value, MAX (FULL_DIGITS - whole_digits, 0));
    }
  g_string_append_c (text, ' ');
}

static void
append_airport (GString *text, const ArkAirport *airport, double radius)
{
  append_coordinate (text, airport->at.x * radius, radius);
  append_coordinate (text, airport->at.y * radius, radius);
  append_coordinate (text, airport->at.z * radius, radius);
  g_string_append (text, airport->refuel ? "1\n" : "0\n");
}

static void
append_header (GString *text, const ArkInstance *instance, const guint8 *closed)
{
  guint n_open = 0;

  for (guint i = 0; i < instance->n_routes; i++)
    n_open += !closed[i];
  g_string_append_printf (text, "%u %u ", instance->n_airports, n_open);
  ark_number_append (text, instance->speed);
  g_string_append_printf (text, " %u\n", instance->tank);
}

gboolean
ark_contest_text_write (GString *text, const ArkInstance *instance, GError **error)
{
  g_autofree guint8 *closed = NULL;

  if (!ark_instance_has_trip (instance))
    return ark_fail (error, ARK_ERROR_INCOMPLETE,
                     _ ("contest text needs a start and a destination; set them, or save "
                        "as JSON"));

  closed = ark_clouds_close_routes (instance, NULL, NULL);
  append_header (text, instance, closed);
  for (guint i = 0; i < instance->n_airports; i++)
    append_airport (text, &instance->airports[i], instance->radius);
  for (guint i = 0; i < instance->n_routes; i++)
    if (!closed[i])
      g_string_append_printf (text, "%u %u %u\n", instance->routes[i].from + 1,
                              instance->routes[i].to + 1, instance->routes[i].fuel);
  g_string_append_printf (text, "%u %u\n", instance->start + 1, instance->destination + 1);
  return TRUE;
}
