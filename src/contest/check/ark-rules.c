#include "ark-rules.h"

#include "ark-contest-limits.h"
#include "ark-message.h"
#include "ark-phrase.h"
#include "ark-quantities.h"

#include <float.h>
#include <glib/gi18n.h>

/* What reading and measuring may be off by, for each unit of radius. A test exactly on a limit is
 * legal, whichever way its numbers round. */
#define ROUNDING (16 * DBL_EPSILON)

#define RECORDS_BETWEEN_REPORTS 4096

typedef struct
{
  const ArkRecords *records;
  GPtrArray *violations;
  double radius; /* NAN where no airport has a usable position. */
  guint n_fuel_airports;
  GTree *first_routes; /* By their ends. A tree, so that no input makes it slow. */
} Checker;

/* Says “@what is FIELD; @expected”. */
static void
refuse (Checker *self, const ArkContestField *field, ArkBlame blame, const char *what,
        const char *expected)
{
  g_autofree char *shown = ark_excerpt (field->text, field->length);

  /* Translators: %1$s is a subject, such as “the tank”, and %3$s is a whole clause. */
  ark_violations_add (self->violations, field->line, blame, _ ("%1$s is %2$s; %3$s"), what, shown,
                      expected);
}

static gboolean
is_within (const ArkContestField *field, double least, double most)
{
  return field->value >= least && field->value <= most;
}

static gboolean
breaks_whole (const ArkContestField *field, guint least, guint most)
{
  return !isnan (field->value) && !(field->integer && is_within (field, least, most));
}

static void
check_whole (Checker *self, const ArkContestField *field, ArkBlame blame, const char *what,
             guint least, guint most)
{
  g_autofree char *most_text = NULL;
  g_autofree char *expected = NULL;

  if (!breaks_whole (field, least, most))
    return;

  most_text = ark_format_count (most);
  expected =
      is_within (field, least, most)
          ? g_strdup (_ ("expected a whole number written in digits alone"))
          : g_strdup_printf (_ ("expected a whole number from %1$u to %2$s"), least, most_text);
  refuse (self, field, blame, what, expected);
}

/* The decimals that @field would have without its exponent. */
static double
count_decimals (const ArkContestField *field)
{
  for (guint i = 0; i < field->length; i++)
    if (g_ascii_tolower (field->text[i]) == 'e')
      {
        g_autofree char *exponent = g_strndup (field->text + i + 1, field->length - i - 1);

        return field->decimals - g_ascii_strtod (exponent, NULL);
      }
  return field->decimals;
}

static void
check_decimals (Checker *self, const ArkContestField *field, ArkBlame blame, const char *what,
                guint most)
{
  g_autofree char *expected = NULL;

  if (isnan (field->value) || count_decimals (field) <= most)
    return;

  expected = g_strdup_printf (
      ngettext ("expected at most %u decimal", "expected at most %u decimals", most), most);
  refuse (self, field, blame, what, expected);
}

static void
check_header (Checker *self, const ArkContestField *header)
{
  const ArkContestField *speed = &header[2];
  g_autofree char *speeds = ark_phrase (_ ("expected a number from 1 to {limit}"), "limit",
                                        ark_format_count (ARK_CONTEST_MAX_SPEED), NULL);

  check_whole (self, &header[0], ARK_BLAME_NOBODY, _ ("the number of airports"),
               ARK_CONTEST_MIN_AIRPORTS, ARK_CONTEST_MAX_AIRPORTS);
  check_whole (self, &header[1], ARK_BLAME_NOBODY, _ ("the number of routes"), 1,
               ARK_CONTEST_MAX_ROUTES);
  if (speed->value < 1 || speed->value > ARK_CONTEST_MAX_SPEED)
    refuse (self, speed, ARK_BLAME_SETTING (ARK_SETTING_SPEED), _ ("the speed"), speeds);
  check_decimals (self, speed, ARK_BLAME_SETTING (ARK_SETTING_SPEED), _ ("the speed"),
                  ARK_CONTEST_SPEED_DECIMALS);
  check_whole (self, &header[3], ARK_BLAME_SETTING (ARK_SETTING_TANK), _ ("the tank"), 1,
               ARK_CONTEST_MAX_TANK);
}

static ArkVec
position_of (const ArkContestField *airport)
{
  if (airport == NULL)
    return (ArkVec){ NAN, NAN, NAN };
  return (ArkVec){ airport[0].value, airport[1].value, airport[2].value };
}

static double
radius_of (const ArkContestField *airport)
{
  ArkVec at = position_of (airport);

  return hypot (hypot (at.x, at.y), at.z);
}

static gboolean
is_on_sphere (double radius, double sphere)
{
  return fabs (radius - sphere) <= ARK_CONTEST_RADIUS_TOLERANCE + sphere * ROUNDING;
}

static double
nearest_legal_radius (double radius)
{
  return fmax (1, round (radius));
}

/* The median radius of all airports, or of those at a legal one. NAN where there is none. */
static double
median_radius (const GPtrArray *airports, gboolean only_legal)
{
  g_autoptr (GArray) radii = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < airports->len; i++)
    {
      double radius = radius_of (airports->pdata[i]);

      if (only_legal ? is_on_sphere (radius, nearest_legal_radius (radius)) : isfinite (radius))
        g_array_append_val (radii, radius);
    }
  g_array_sort (radii, ark_compare_doubles);
  return radii->len > 0 ? g_array_index (radii, double, (radii->len - 1) / 2) : NAN;
}

/* Where all airports agree on a radius that is not legal, that is one violation, not one each. */
static void
find_radius (Checker *self)
{
  const GPtrArray *airports = self->records->airports;
  double legal = median_radius (airports, TRUE), common = median_radius (airports, FALSE);
  g_autofree char *shown = ark_format_significant (common, 14);

  self->radius = isnan (common) ? NAN : nearest_legal_radius (isnan (legal) ? common : legal);
  if (!isnan (legal) || isnan (common))
    return;
  for (guint i = 0; i < airports->len; i++)
    if (!is_on_sphere (radius_of (airports->pdata[i]), common))
      return;

  self->radius = common;
  ark_violations_add (self->violations, ((const ArkContestField *) airports->pdata[0])->line,
                      ARK_BLAME_SETTING (ARK_SETTING_RADIUS),
                      _ ("the radius is %s; expected a whole number, at least 1"), shown);
}

/* A double cannot tell 100 from 100.000000000000000001, which has few enough decimals. */
static gboolean
is_out_of_bounds (const ArkContestField *coordinate)
{
  double excess = fabs (coordinate->value) - ARK_CONTEST_MAX_COORDINATE;
  char first = '\0';
  guint n_figures = 0;

  if (!(fabs (excess) < ARK_CONTEST_RADIUS_TOLERANCE))
    return excess > 0;
  for (guint i = 0; i < coordinate->length && g_ascii_tolower (coordinate->text[i]) != 'e'; i++)
    if (g_ascii_digit_value (coordinate->text[i]) > 0 && n_figures++ == 0)
      first = coordinate->text[i];
  return first == '1' && n_figures > 1;
}

static void
check_bounds (Checker *self, const ArkContestField *airport, guint index)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint axis = 0; axis < 3; axis++)
    if (is_out_of_bounds (&airport[axis]))
      {
        g_autofree char *shown = ark_excerpt (airport[axis].text, airport[axis].length);

        g_string_append_printf (found, "%s%c = %s", found->len ? ", " : "", "XYZ"[axis], shown);
      }
  if (found->len > 0)
    ark_violations_add (self->violations, airport->line, ARK_BLAME_ITEM (ARK_KIND_AIRPORT, index),
                        _ ("airport %1$u has %2$s; expected coordinates within ±100"), index + 1,
                        found->str);
}

static void
check_position (Checker *self, const ArkContestField *airport, guint index)
{
  ArkBlame blame = ARK_BLAME_ITEM (ARK_KIND_AIRPORT, index);
  double radius = radius_of (airport);

  check_bounds (self, airport, index);
  for (guint axis = 0; axis < 3; axis++)
    {
      g_autofree char *what = g_strdup_printf (_ ("%1$c of airport %2$u"), "XYZ"[axis], index + 1);

      check_decimals (self, &airport[axis], blame, what, ARK_CONTEST_COORDINATE_DECIMALS);
    }
  if (isfinite (radius) && !is_on_sphere (radius, self->radius))
    {
      g_autofree char *found = ark_format_significant (radius, 14);
      g_autofree char *expected = ark_format_significant (self->radius, 14);

      ark_violations_add (self->violations, airport->line, blame,
                          _ ("airport %1$u is %2$s from the centre; expected the radius, %3$s, "
                             "within 1e-10"),
                          index + 1, found, expected);
    }
}

static void
check_airport (Checker *self, const ArkContestField *airport, guint index)
{
  ArkBlame blame = ARK_BLAME_ITEM (ARK_KIND_AIRPORT, index);
  const ArkContestField *refuel = &airport[3];

  check_position (self, airport, index);
  if (breaks_whole (refuel, 0, 1))
    {
      g_autofree char *what = g_strdup_printf (_ ("R of airport %u"), index + 1);

      refuse (self, refuel, blame, what, _ ("expected 0, or 1 where there is fuel"));
    }
  if (refuel->value == 1 && ++self->n_fuel_airports > ARK_CONTEST_MAX_FUEL_AIRPORTS)
    ark_violations_add (self->violations, refuel->line, blame,
                        ngettext ("airport %1$u makes %2$u airport with fuel; expected at most 20",
                                  "airport %1$u makes %2$u airports with fuel; expected at most 20",
                                  self->n_fuel_airports),
                        index + 1, self->n_fuel_airports);
}

/* The index of the airport that @field names, or else ARK_NONE. */
static guint
check_airport_number (Checker *self, const ArkContestField *field, ArkBlame blame, const char *what)
{
  guint count = self->records->airports->len;

  check_whole (self, field, blame, what, 1, count);
  if (!is_within (field, 1, count) || field->value != floor (field->value))
    return ARK_NONE;
  return (guint) field->value - 1;
}

static int
compare_ends (gconstpointer first, gconstpointer second)
{
  const ArkContestField *a = first, *b = second;
  double low = fmin (a[0].value, a[1].value) - fmin (b[0].value, b[1].value);
  double high = fmax (a[0].value, a[1].value) - fmax (b[0].value, b[1].value);

  return (int) (low != 0 ? low : high);
}

static void
check_repeat (Checker *self, const ArkContestField *route, ArkBlame blame, guint from, guint to)
{
  const ArkContestField *first = g_tree_lookup (self->first_routes, route);

  if (first == NULL)
    g_tree_insert (self->first_routes, (gpointer) route, (gpointer) route);
  else
    ark_violations_add (self->violations, route->line, blame,
                        _ ("route %1$u–%2$u is also on line %3$u; expected no route twice"),
                        from + 1, to + 1, first->line);
}

static void
check_length (Checker *self, const ArkContestField *route, ArkBlame blame, guint from, guint to)
{
  gpointer *airports = self->records->airports->pdata;
  double angle = ark_vec_angle (ark_vec_normalize (position_of (airports[from])),
                                ark_vec_normalize (position_of (airports[to])));

  if ((angle + ROUNDING) * self->radius < ARK_CONTEST_MIN_LENGTH)
    {
      g_autofree char *shown = ark_format_significant (angle * self->radius, 7);

      ark_violations_add (self->violations, route->line, blame,
                          _ ("route %1$u–%2$u is %3$s long; expected at least 1e-6"), from + 1,
                          to + 1, shown);
    }
}

static void
check_fuel (Checker *self, const ArkContestField *route, ArkBlame blame)
{
  const ArkContestField *tank = &self->records->header[3];
  guint most = is_within (tank, 1, G_MAXUINT) ? (guint) tank->value : ARK_CONTEST_MAX_TANK;

  if (breaks_whole (&route[2], 1, most))
    {
      g_autofree char *from = ark_excerpt (route[0].text, route[0].length);
      g_autofree char *to = ark_excerpt (route[1].text, route[1].length);
      g_autofree char *what = g_strdup_printf (_ ("the fuel of route %1$s–%2$s"), from, to);

      check_whole (self, &route[2], blame, what, 1, most);
    }
}

static void
check_route (Checker *self, const ArkContestField *route, guint index)
{
  ArkBlame blame = { { ARK_KIND_ROUTE, index }, ARK_SETTING_NONE, ARK_NONE, ARK_NONE };
  guint from = check_airport_number (self, &route[0], blame, _ ("the route's first airport"));
  guint to = check_airport_number (self, &route[1], blame, _ ("the route's second airport"));

  blame.from = from;
  blame.to = to;
  check_fuel (self, route, blame);
  if (from == ARK_NONE || to == ARK_NONE)
    return;
  if (from == to)
    {
      ark_violations_add (self->violations, route->line, blame,
                          _ ("the route joins airport %u to itself; expected two airports"),
                          from + 1);
      return;
    }
  check_repeat (self, route, blame, from, to);
  check_length (self, route, blame, from, to);
}

static void
check_trip (Checker *self, const ArkContestField *trip)
{
  ArkBlame blame = ARK_BLAME_SETTING (ARK_SETTING_START);
  guint start = check_airport_number (self, &trip[0], blame, _ ("the start"));
  const ArkContestField *airport = start == ARK_NONE ? NULL : self->records->airports->pdata[start];

  blame.item.index = start;
  if (airport && airport[3].value == 0)
    ark_violations_add (self->violations, trip->line, blame,
                        _ ("the start, airport %u, has no fuel; expected fuel there"), start + 1);
  check_airport_number (self, &trip[1], ARK_BLAME_SETTING (ARK_SETTING_DESTINATION),
                        _ ("the destination"));
}

static void
check_any_fuel (Checker *self)
{
  const GPtrArray *airports = self->records->airports;

  for (guint i = 0; i < airports->len; i++)
    if (airports->pdata[i] == NULL || ((const ArkContestField *) airports->pdata[i])[3].value != 0)
      return;
  ark_violations_add (self->violations, self->records->header->line, ARK_BLAME_NOBODY,
                      _ ("no airport has fuel; expected from 1 to 20 with fuel"));
}

gboolean
ark_rules_apply (const ArkRecords *records, GPtrArray *violations, const ArkProgress *progress,
                 GError **error)
{
  g_autoptr (GTree) first_routes = g_tree_new (compare_ends);
  Checker self = { .records = records, .violations = violations, .first_routes = first_routes };
  guint n_airports = records->airports->len, total = n_airports + records->routes->len;

  if (records->header == NULL)
    return TRUE;

  check_header (&self, records->header);
  find_radius (&self);
  for (guint i = 0; i < total; i++)
    {
      if (i % RECORDS_BETWEEN_REPORTS == 0 &&
          !ark_progress_report (progress, 0.5 + 0.5 * i / total, error))
        return FALSE;
      if (i < n_airports && records->airports->pdata[i])
        check_airport (&self, records->airports->pdata[i], i);
      else if (i >= n_airports && records->routes->pdata[i - n_airports])
        check_route (&self, records->routes->pdata[i - n_airports], i - n_airports);
    }
  if (records->trip)
    {
      check_any_fuel (&self);
      check_trip (&self, records->trip);
    }
  return TRUE;
}
