#include "ark-row-position.h"

#include "ark-message.h"
#include "ark-number.h"

#include <glib/gi18n.h>
#include <string.h>

#define DIGITS "0123456789"

/* A pattern for any of @words, with no letter on either side. */
#define WORD(words) "(?<![\\pL'’])(" words ")(?!\\pL)"

/* Maps that cross the date line run on past it. The sum is freed of the noise in its last digits.
 */
static double
wrap_longitude (double degrees)
{
  return fabs (degrees) <= 180 ? degrees : round (remainder (degrees, 360) * 1e11) / 1e11;
}

static gboolean
is_west_of_date_line (double degrees)
{
  return degrees < -180 && degrees >= -360;
}

gboolean
ark_vertex_read (ArkPosition written, gboolean turned, ArkPosition *position)
{
  ArkPosition at = turned ? (ArkPosition){ written.lon, written.lat } : written;

  *position = (ArkPosition){ at.lat + 0.0, wrap_longitude (at.lon) + 0.0 };
  return fabs (at.lat) <= 90 && isfinite (at.lon) && !ark_is_projected (at);
}

gboolean
ark_mapping_turns_paths (const ArkMapping *self)
{
  return self->columns[ARK_ROLE_FROM_LON] == 0;
}

/* Names the real cause where @cell, which was refused, has a whole number of four digits or more.
 */
static gboolean
explain_refusal (const char *cell, GError **error)
{
  const char *number = cell + strcspn (cell, DIGITS);
  const char *end;

  if (g_str_has_prefix (cell, "SRID=") && strchr (cell, ';'))
    number = strchr (cell, ';') + strcspn (strchr (cell, ';'), DIGITS);
  end = number + strspn (number, DIGITS);
  if (error == NULL || end - number < 4 || !strchr (".,; )", *end))
    return FALSE;
  g_clear_error (error);
  return ark_refuse (
      error, NULL, 0,
      _ ("the numbers are those of a projection, not degrees; convert them to WGS 84"));
}

/* A spreadsheet's accounting formats write -23.4 as “(23.4)” or “23.4-”. */
gboolean
ark_degrees_parse (const char *cell, ArkAxis axis, double *degrees, GError **error)
{
  gboolean bracketed = *cell == '(';
  gsize length = strspn (cell + bracketed, "0123456789.,");
  gboolean negative = length > 0 && g_str_equal (cell + bracketed + length, bracketed ? ")" : "-");
  g_autofree char *text =
      negative ? g_strdup_printf ("-%.*s", (int) length, cell + bracketed) : g_strdup (cell);
  ArkNumber number;

  if (axis == ARK_AXIS_LONGITUDE && *text == '-' &&
      ark_number_scan (text, strlen (text), &number) && is_west_of_date_line (number.value))
    {
      *degrees = wrap_longitude (number.value) + 0.0;
      return TRUE;
    }
  return ark_coordinate_parse (text, axis, degrees, error) || explain_refusal (cell, error);
}

/* @pair with any decimal number west of the date line wrapped, to be freed. */
static char *
wrap_pair (const char *pair)
{
  for (const char *at = strchr (pair, '-'); at; at = strchr (at + 1, '-'))
    {
      char *end;
      double degrees = g_ascii_strtod (at, &end);

      if (is_west_of_date_line (degrees) && memchr (at, '.', end - at))
        {
          g_autofree char *wrapped = ark_number_format (wrap_longitude (degrees));

          return g_strdup_printf ("%.*s%s%s", (int) (at - pair), pair, wrapped, end);
        }
    }
  return g_strdup (pair);
}

/* POINT is the one spelling of a position that has the longitude first. */
gboolean
ark_pair_parse (const char *cell, gboolean longitude_first, ArkPosition *position, GError **error)
{
  g_autofree char *bare =
      wrap_pair (g_str_has_prefix (cell, "SRID=4326;") ? strchr (cell, ';') + 1 : cell);
  gboolean reverse = longitude_first && !strpbrk (bare, "NSns");
  g_autofree char *text = g_strconcat (reverse ? "POINT " : "", bare, NULL);

  /* The third number of POINT Z is a height. */
  if (g_str_has_prefix (text, "POINT Z") && strrchr (text, ' ') > text + strlen ("POINT Z"))
    {
      text[strlen ("POINT ")] = ' ';
      *strrchr (text, ' ') = '\0';
    }
  return ark_position_parse (text, position, error) || explain_refusal (cell, error);
}

/* Titles such as “Longitude (°W)” change what bare numbers mean. */
static gboolean
title_matches (const ArkMapping *mapping, ArkRole role, const char *pattern)
{
  return mapping->header != ARK_NONE &&
         g_regex_match_simple (pattern, ark_mapping_cell (mapping, mapping->header, role),
                               G_REGEX_CASELESS, 0);
}

/* “Longitude W” makes west positive, unless it also speaks of east or of signs, or every number
 * has a minus of its own. */
static gboolean
is_reversed (const ArkMapping *mapping, ArkAxis axis)
{
  static const char *const sides[][2] = { { WORD ("s|south"), WORD ("n|north") },
                                          { WORD ("w|west"), WORD ("e|east") } };
  const ArkRole *roles = ark_axis_roles[axis];

  if (!title_matches (mapping, roles[0], sides[axis][0]) || ark_mapping_has (mapping, roles[3]) ||
      title_matches (mapping, roles[0], sides[axis][1]) ||
      title_matches (mapping, roles[0], "neg|minus|[-−] ?(=|is|for)|[(=] ?[-−]|" WORD ("d.m.s")))
    return FALSE;
  for (guint row = ark_mapping_first_row (mapping); row < ark_table_n_rows (mapping->table); row++)
    if (g_ascii_isdigit (*ark_mapping_cell (mapping, row, roles[0])))
      return TRUE;
  return FALSE;
}

ArkPositionReader
ark_position_reader (const ArkMapping *mapping)
{
  ArkPositionReader self = { mapping, .in_radians = TRUE, .in_minutes = TRUE, .in_seconds = TRUE };

  for (ArkAxis axis = 0; axis < 2; axis++)
    {
      ArkRole role = ark_axis_roles[axis][0];

      self.reversed[axis] = is_reversed (mapping, axis);
      self.in_radians &= title_matches (mapping, role, WORD ("rad|radians?"));
      self.in_minutes &= title_matches (mapping, role, WORD ("d+[.,]m+s*"));
      self.in_seconds &= title_matches (mapping, role, WORD ("d+[.,]m+s+"));
    }
  return self;
}

/* “42.413” as “42 41.3”, or with @seconds as “42 41 30”. A spreadsheet drops the last zeros. */
static char *
part_minutes (const char *cell, gboolean seconds)
{
  int length = (int) strcspn (cell, ".,");
  g_autofree char *digits = g_strconcat (cell + length + (cell[length] != '\0'), "00000", NULL);

  if (digits[strspn (digits, "0123456789")] != '\0')
    return NULL;
  if (seconds)
    return g_strdup_printf ("%.*s %.2s %.2s.%s", length, cell, digits, digits + 2, digits + 4);
  return g_strdup_printf ("%.*s %.2s.%s", length, cell, digits, digits + 2);
}

static gboolean
read_axis (const ArkPositionReader *self, guint row, ArkAxis axis, double *degrees, GError **error)
{
  const ArkRole *roles = ark_axis_roles[axis];
  const char *whole = ark_mapping_cell (self->mapping, row, roles[0]);
  const char *minutes = ark_mapping_cell (self->mapping, row, roles[1]);
  const char *seconds = ark_mapping_cell (self->mapping, row, roles[2]);
  const char *side = ark_mapping_cell (self->mapping, row, roles[3]);
  g_autofree char *joined = NULL;
  ArkNumber number;

  /* A column of signed degrees may have the letters beside it as well. */
  if (*whole == '-' && *side && strchr ("SsWw", *side))
    whole++;
  if (*minutes || *seconds || *side)
    joined = g_strjoin (" ", whole, *seconds && !*minutes ? "0" : minutes, seconds, side, NULL);
  else if (self->in_minutes)
    joined = part_minutes (whole, self->in_seconds);
  else if (self->in_radians && ark_number_scan (whole, strlen (whole), &number) &&
           fabs (number.value) < 360)
    joined = ark_number_format (number.value / ARK_DEGREE);
  if (!ark_degrees_parse (joined ? joined : whole, axis, degrees, error))
    return FALSE;
  if (self->reversed[axis] && !strpbrk (whole, axis == ARK_AXIS_LATITUDE ? "NSns" : "EWew"))
    *degrees = -*degrees;
  return TRUE;
}

gboolean
ark_position_reader_read (const ArkPositionReader *self, guint row, ArkPosition *position,
                          GError **error)
{
  gboolean lonlat = ark_mapping_has (self->mapping, ARK_ROLE_LONLAT);
  const char *both =
      ark_mapping_cell (self->mapping, row, lonlat ? ARK_ROLE_LONLAT : ARK_ROLE_POSITION);

  if (*both)
    return ark_pair_parse (both, lonlat, position, error);
  return *ark_mapping_cell (self->mapping, row, ARK_ROLE_LATITUDE) &&
         *ark_mapping_cell (self->mapping, row, ARK_ROLE_LONGITUDE) &&
         read_axis (self, row, ARK_AXIS_LATITUDE, &position->lat, error) &&
         read_axis (self, row, ARK_AXIS_LONGITUDE, &position->lon, error);
}
