#include "ark-coordinates.h"

#include "ark-coordinate-tokens.h"
#include "ark-number.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* One latitude or longitude, as a run of tokens. */
typedef struct
{
  const ArkCoordinateToken *label, *hemisphere;
  const ArkCoordinateToken *numbers;
  guint n_numbers;
} Angle;

static const ArkCoordinateToken *
take (const ArkCoordinateToken **at, const ArkCoordinateToken *end, ArkTokenKind kind)
{
  return *at < end && (*at)->kind == kind ? (*at)++ : NULL;
}

/* Degrees, minutes and seconds in order: a sign only on the first, a fraction only on the last. */
static gboolean
numbers_agree (const Angle *angle)
{
  for (guint i = 0; i < angle->n_numbers; i++)
    {
      const ArkCoordinateToken *number = &angle->numbers[i];

      if (i > ARK_UNIT_SECONDS || (number->unit != ARK_UNIT_UNSAID && number->unit != i) ||
          (i > 0 && (number->sign != 0 || number[-1].fraction)))
        return FALSE;
    }
  return angle->n_numbers > 0;
}

static gboolean
match_angle (const ArkCoordinateToken *at, const ArkCoordinateToken *end, Angle *angle)
{
  angle->label = take (&at, end, ARK_TOKEN_LABEL);
  angle->hemisphere = take (&at, end, ARK_TOKEN_HEMISPHERE);
  angle->numbers = at;
  for (angle->n_numbers = 0; take (&at, end, ARK_TOKEN_NUMBER);)
    angle->n_numbers++;
  if (angle->hemisphere == NULL)
    angle->hemisphere = take (&at, end, ARK_TOKEN_HEMISPHERE);
  if (angle->label == NULL)
    angle->label = take (&at, end, ARK_TOKEN_LABEL);
  return at == end && numbers_agree (angle);
}

static gboolean
may_be (const Angle *angle, ArkAxis axis)
{
  return (angle->label == NULL || angle->label->axis == axis) &&
         (angle->hemisphere == NULL || angle->hemisphere->axis == axis);
}

/* Whether anything but the count of numbers shows where the second angle begins. */
static gboolean
is_set_apart (const Angle pair[2])
{
  return (pair[0].hemisphere && pair[1].hemisphere) || pair[1].label ||
         pair[1].numbers->sign != 0 || pair[1].numbers->unit == ARK_UNIT_DEGREES;
}

/* Whether there is just one way to cut @text into two angles. */
static gboolean
match_pair (const char *text, gboolean decimal_commas, ArkCoordinateTokens *tokens, Angle pair[2])
{
  const ArkCoordinateToken *first = tokens->items;
  guint n_ways = 0;

  if (!ark_coordinate_tokenize (text, decimal_commas, tokens))
    return FALSE;
  for (const ArkCoordinateToken *cut = first + 1, *end = first + tokens->count; cut < end; cut++)
    {
      gboolean separated = cut->kind == ARK_TOKEN_SEPARATOR;
      Angle way[2];

      if (match_angle (first, cut, &way[0]) && match_angle (cut + separated, end, &way[1]) &&
          (separated || way[0].n_numbers == way[1].n_numbers || is_set_apart (way)))
        {
          memcpy (pair, way, sizeof way);
          n_ways++;
        }
    }
  return n_ways == 1;
}

/* Degrees, minutes and seconds, which aviation packs together: 274115N, 08643.8E. */
static void
find_parts (const Angle *angle, double parts[3])
{
  const ArkCoordinateToken *first = angle->numbers;

  for (guint i = 0; i < angle->n_numbers; i++)
    parts[i] = angle->numbers[i].magnitude;
  if (angle->hemisphere == NULL || angle->n_numbers > 1 || first->unit != ARK_UNIT_UNSAID ||
      first->digits < 4 || first->digits > 7 || isinf (first->magnitude))
    return;
  for (guint i = first->digits / 2 - 1; i > 0; i--)
    {
      parts[i] = fmod (parts[0], 100);
      parts[0] = floor (parts[0] / 100);
    }
}

static gboolean
bound (double value, ArkAxis axis, double *degrees, GError **error)
{
  if (axis == ARK_AXIS_LATITUDE && fabs (value) > 90)
    return ark_refuse (error, NULL, 0, _ ("the latitude is over 90°"));
  if (value < -180 || value > 360)
    return ark_refuse (error, NULL, 0, _ ("the longitude is over 180°"));
  *degrees = (value > 180 ? value - 360 : value) + 0.0;
  return TRUE;
}

static gboolean
evaluate (const Angle *angle, ArkAxis axis, double *degrees, GError **error)
{
  gboolean minus = angle->numbers->sign < 0;
  gboolean south_or_west = angle->hemisphere && angle->hemisphere->sign < 0;
  double parts[3] = { 0 }, value;

  find_parts (angle, parts);
  if (parts[1] >= 60)
    return ark_refuse (error, NULL, 0, _ ("the minutes are 60 or more"));
  if (parts[2] >= 60)
    return ark_refuse (error, NULL, 0, _ ("the seconds are 60 or more"));
  if (minus && south_or_west)
    return ark_refuse (error, NULL, 0,
                       _ ("a minus with S or W could mean either side; keep one of them"));

  value = parts[1] + parts[2] > 0 ? (parts[0] * 3600 + parts[1] * 60 + parts[2]) / 3600 : parts[0];
  return bound (minus || south_or_west ? -value : value, axis, degrees, error);
}

/* Keeps the two numbers that begin @text, and drops an altitude, a zoom or parameters. */
static char *
keep_two_numbers (char *text)
{
  char *comma = strchr (text, ',');

  if (comma)
    comma[1 + strcspn (comma + 1, ",;?/&(")] = '\0';
  return text;
}

/* The part of simplified @text that holds the position. */
static char *
unwrap (char *text)
{
  g_auto (GStrv) pieces = g_strsplit (text, ",", 5);
  char *pin = strstr (text, "/@");

  /* A search, as in geo:0,0?q=…, has its position there and not in front. */
  if (g_str_has_prefix (text, "geo:") || g_str_has_prefix (text, "http"))
    {
      char *query = strstr (text, "?q=");

      return keep_two_numbers (query ? query + 3 : pin ? pin + 2 : text + strlen ("geo:"));
    }

  /* Quotes around the numbers are not seconds. */
  if (*text == '"' && strchr (text, '*') == NULL)
    g_strdelimit (text, "\"", ' ');

  /* Of the three commas in “42,7,23,4”, the middle one parts the angles. */
  if (g_strv_length (pieces) == 4 && text[strspn (text, "0123456789,+-")] == '\0')
    text[strlen (pieces[0]) + 1 + strlen (pieces[1])] = ';';
  return text;
}

static gboolean
refuse_form (const char *text, gboolean pair, GError **error)
{
  g_autofree char *trimmed = ark_text_trim (text);
  g_autofree char *shown = ark_excerpt (trimmed, -1);

  if (g_regex_match_simple ("^O ?\\d|\\d[^\\pL\\d]{0,3}O$", trimmed, 0, 0))
    return ark_refuse (
        error, NULL, 0,
        _ ("found “%s”, whose O is east in some languages and west in others; expected E or W"),
        shown);
  return ark_refuse (
      error, NULL, 0,
      pair ? _ ("found “%s”, expected a position such as 42.7, 23.4 or 42°42′N 23°24′E")
           : _ ("found “%s”, expected degrees such as 42.7 or 42°42′"),
      shown);
}

gboolean
ark_position_parse (const char *text, ArkPosition *position, GError **error)
{
  g_autofree char *simple = ark_coordinate_simplify (text);
  gboolean well_known_text = g_str_has_prefix (simple, "point");
  const char *inner = well_known_text ? simple + strlen ("point") : unwrap (simple);
  ArkCoordinateTokens tokens;
  ArkPosition result = { 0 };
  Angle pair[2];
  guint lat;

  if (!match_pair (inner, TRUE, &tokens, pair) && !match_pair (inner, FALSE, &tokens, pair))
    return refuse_form (text, TRUE, error);

  lat = well_known_text || !may_be (&pair[0], ARK_AXIS_LATITUDE) ||
        !may_be (&pair[1], ARK_AXIS_LONGITUDE);
  if (!may_be (&pair[lat], ARK_AXIS_LATITUDE) || !may_be (&pair[!lat], ARK_AXIS_LONGITUDE))
    return ark_refuse (error, NULL, 0,
                       _ ("expected one latitude (N or S) and one longitude (E or W)"));
  if (!evaluate (&pair[lat], ARK_AXIS_LATITUDE, &result.lat, error) ||
      !evaluate (&pair[!lat], ARK_AXIS_LONGITUDE, &result.lon, error))
    return FALSE;
  *position = result;
  return TRUE;
}

gboolean
ark_coordinate_parse (const char *text, ArkAxis axis, double *degrees, GError **error)
{
  g_autofree char *simple = NULL;
  ArkCoordinateTokens tokens;
  ArkNumber number;
  Angle angle;

  if (g_str_is_ascii (text) && ark_number_scan (text, strlen (text), &number) && !number.groups)
    return bound (number.value, axis, degrees, error);

  simple = ark_coordinate_simplify (text);
  if (!ark_coordinate_tokenize (simple, TRUE, &tokens) ||
      !match_angle (tokens.items, tokens.items + tokens.count, &angle))
    return refuse_form (text, FALSE, error);
  if (!may_be (&angle, axis))
    return ark_refuse (error, NULL, 0,
                       axis == ARK_AXIS_LATITUDE ? _ ("found a longitude, expected a latitude")
                                                 : _ ("found a latitude, expected a longitude"));
  return evaluate (&angle, axis, degrees, error);
}
