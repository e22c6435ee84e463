#include "ark-coordinates.h"
#include "ark-quantities.h"
#include "support.h"

static void
assert_position (const char *text, double lat, double lon)
{
  g_autoptr (GError) error = NULL;
  ArkPosition position = { 0 };

  if (!ark_position_parse (text, &position, &error))
    g_error ("%s: %s", text, error->message);
  if (fabs (position.lat - lat) > 1e-9 || fabs (position.lon - lon) > 1e-9)
    g_error ("%s: read as %g, %g", text, position.lat, position.lon);
}

static void
assert_refused (const char *text, const char *cause)
{
  g_autoptr (GError) error = NULL;
  ArkPosition position = { 1, 2 };

  if (ark_position_parse (text, &position, &error))
    g_error ("%s: read as %g, %g", text, position.lat, position.lon);
  ark_assert_contains (error->message, cause);
  g_assert_true (position.lat == 1 && position.lon == 2);
}

static void
test_cases (void)
{
  GPtrArray *rows = read_cases ("coordinates.tsv");

  for (guint i = 0; i < rows->len; i++)
    {
      char **cells = rows->pdata[i];

      if (g_str_equal (cells[1], "refused"))
        assert_refused (cells[0], cells[2]);
      else
        assert_position (cells[0], g_ascii_strtod (cells[1], NULL),
                         g_ascii_strtod (cells[2], NULL));
    }
}

static void
test_spellings (void)
{
  static const char *const spellings[] = {
    "27.6875,-86.73",
    "27.6875\t-86.73\n",
    "27,6875, -86,73",
    "27,6875,-86,73",
    "+27.6875-086.73/",
    "[27.6875, –86.73]",
    "\"27.6875\", \"-86.73\"",
    "{\"lng\": -86.73, \"lat\": 27.6875}",
    "Lat: 27.6875 Long: -86.73",
    "latitude=27.6875&longitude=-86.73",
    "27.6875° N, 86.73° W",
    "North 27.6875 West 86.73",
    "W86.73 N27.6875",
    "27.6875N86.73W",
    "27.6875, 273.27",
    "2.76875e+01 -8.673e+01",
    "27 41 15 -86 43 48",
    "27 41 15 N 86 43 48 W",
    "27:41:15N 86:43:48W",
    "27-41-15N 086-43-48W",
    "27º 41’ 15” N / 86º 43’ 48” W",
    "27°41'15''N, 86°43'48''W",
    "27d41m15sN 86d43m48sW",
    "27 deg 41 min 15 sec N 86 deg 43 min 48 sec W",
    "N 27° 41,25' W 86° 43,8'",
    "2741.25N 08643.8W",
    "N274115W0864348",
    "GEO:27.6875,-86.73,2845;u=35",
    "geo:0,0?q=27.6875,-86.73(Lukla)",
    "https://example.org/maps/@27.6875,-86.73,15z",
    "POINT (-86.73 27.6875)",
  };

  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    assert_position (spellings[i], 27.6875, -86.73);
  assert_position ("42,23", 42, 23);
  assert_position ("86e27n", 27, 86);
  assert_position ("0°30′S 0°30′W", -0.5, -0.5);
  assert_position ("27d30mS 86d30mE", -27.5, 86.5);
  assert_position ("-90 180", -90, 180);
}

static void
test_refusals (void)
{
  static const char *const shapeless[] = {
    "",           "Sofia",   "42.7",          "42,5,23",    "27 41 15",
    "27.5 86 43", "1, 2, 3", "27.5°30′ 86°",  "41′27° 86°", "27 N 86",
    "1.2.3 4",    "nan, 0",  "42.7, 23.4 km",
  };

  for (guint i = 0; i < G_N_ELEMENTS (shapeless); i++)
    assert_refused (shapeless[i], "expected a position");
  assert_refused ("10, -181", "longitude is over 180");
  assert_refused ("90°0′1″N 0E", "latitude is over 90");
  assert_refused ("1e+999, 0", "latitude is over 90");
  assert_refused ("274160N 0864348E", "seconds are 60 or more");
  assert_refused ("10N 20S", "one latitude");
  assert_refused ("-10S 20E", "minus");
}

static void
test_echo_reads_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 1000; i++)
    {
      ArkPosition position = ark_test_random_position (rand);
      g_autofree char *echo = ark_format_position (position, 10);

      assert_position (echo, position.lat, position.lon);
    }
}

static double
parse_cell (const char *text, ArkAxis axis)
{
  double degrees = NAN;

  ark_coordinate_parse (text, axis, &degrees, NULL);
  return degrees;
}

static void
test_cells (void)
{
  g_assert_cmpfloat (parse_cell ("42,696", ARK_AXIS_LATITUDE), ==, 42.696);
  g_assert_cmpfloat (parse_cell (" −1e-05 ", ARK_AXIS_LATITUDE), ==, -1e-5);
  g_assert_cmpfloat (parse_cell ("27°41′15″S", ARK_AXIS_LATITUDE), ==, -27.6875);
  g_assert_cmpfloat (parse_cell ("0864348W", ARK_AXIS_LONGITUDE), ==, -86.73);
  g_assert_cmpfloat (parse_cell ("350", ARK_AXIS_LONGITUDE), ==, -10);
  g_assert_true (isnan (parse_cell ("91", ARK_AXIS_LATITUDE)));
  g_assert_true (isnan (parse_cell ("10E", ARK_AXIS_LATITUDE)));
  g_assert_true (isnan (parse_cell ("42.696.700", ARK_AXIS_LATITUDE)));
  g_assert_true (isnan (parse_cell ("", ARK_AXIS_LONGITUDE)));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/coordinates/cases", test_cases);
  g_test_add_func ("/coordinates/spellings", test_spellings);
  g_test_add_func ("/coordinates/refusals", test_refusals);
  g_test_add_func ("/coordinates/echo-reads-back", test_echo_reads_back);
  g_test_add_func ("/coordinates/cells", test_cells);
  return g_test_run ();
}
