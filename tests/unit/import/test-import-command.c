#include "ark-format.h"
#include "ark-test.h"

#include <string.h>

#define AIRPORTS "name,code,lat,lon\nAlder,AAA,0,0\nBirch,BBB,0,1\nCedar,CCC,0,5\nDale,DDD,,\n"

static ArkTestRun
import_with (const char *option, const char *value)
{
  return ark_test_run (AIRPORTS, "arkflight-cli", "import", "-", "--output",
                       ark_test_scratch ("out.json"), option, value, NULL);
}

static void
test_options (void)
{
  const char *output = ark_test_scratch ("out.json");
  ArkTestRun run = ark_test_run (
      AIRPORTS, "arkflight-cli", "import", "-", ark_test_write ("routes.csv", "from;to\nBBB;CCC\n"),
      "--output", output, "--range", "111,5", "--tank", "450", "--fuel-at", "birch, 3", NULL);
  g_autoptr (ArkInstance) instance = ark_read_file (output, NULL, NULL, NULL, NULL);
  const char *routes = ark_test_scratch ("routes.csv");
  g_autofree char *said =
      g_strdup_printf ("<stdin>: read “name” as name, “code” as code, “lat” as lat, “lon” as lon\n"
                       "<stdin>: no column says which airports have fuel, so by default all do\n"
                       "%s: read “from” as from, “to” as to\n"
                       "%s: no column gives costs, so they are kilometres, rounded up\n"
                       "<stdin>:5: skipped 1 row with no position (“Dale”)\n"
                       "The speed is 850 km/h by default.\n",
                       routes, routes);

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (run.out, ==,
                   "Imported 3 airports and 1 route; 1 row skipped.\n"
                   "Added 1 route within range.\n");
  g_assert_cmpstr (run.err, ==, said);
  g_assert_cmpuint (instance->tank, ==, 450);
  g_assert_cmpuint (instance->routes[0].fuel, ==, 445);
  g_assert_cmpuint (instance->routes[1].fuel, ==, 112);
  g_assert_false (instance->airports[0].refuel);
  g_assert_true (instance->airports[1].refuel && instance->airports[2].refuel);

  run = ark_test_run (NULL, "arkflight-cli", "solve", output, "--from", "AAA", "--to", "CCC",
                      "--json", NULL);
  ark_assert_contains (run.out, "\"path\": [1, 2, 3]");
}

static void
test_choices (void)
{
  const char *output = ark_test_scratch ("chosen.json");
  ArkTestRun run = ark_test_run (
      "Ort;fuel;p;q\nM\xfd;no;1.5;2.5\nB;no;3.5;4.5\n", "arkflight-cli", "import", "-",
      ark_test_write ("legs.csv", "from,to,fuel,litres\n1,2,5,7\n"), "-o", output, "--encoding",
      "Windows-1254", "--column", "lat=Q", "--column", "lon=3", "--column", "refuel=none",
      "--column", "name=Ort", "--column", "cost=litres", NULL);
  g_autoptr (ArkInstance) instance = ark_read_file (output, NULL, NULL, NULL, NULL);

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (instance->airports[0].name, ==, "Mı");
  g_assert_cmpfloat (instance->airports[0].position.lat, ==, 2.5);
  g_assert_cmpfloat (instance->airports[0].position.lon, ==, 1.5);
  g_assert_true (instance->airports[0].refuel);
  g_assert_cmpuint (instance->routes[0].fuel, ==, 7);
  ark_assert_contains (run.err, "The tank is 5,000 by default");
}

/* The route that --range adds, from Birch to Cedar, is 444.8 km long. */
static void
test_range_at_the_rate_of_the_table (void)
{
  static const struct
  {
    const char *routes, *said;
    guint fuel;
    gboolean follows;
  } cases[] = {
    { "from,to,fuel\nAAA,BBB,100\nAAA,CCC,100\n", "rate of 0.3 fuel per km", 134, TRUE },
    { "from,to,fuel\nAAA,BBB,278\nAAA,CCC,1390\n", "rate of 2.5 fuel per km", 1112, TRUE },
    { "from,to,fuel\nAAA,BBB,11\n", "1 is kept as typed", 44, FALSE },
  };
  const char *output = ark_test_scratch ("ranged.json");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      ArkTestRun run = ark_test_run (AIRPORTS, "arkflight-cli", "import", "-",
                                     ark_test_write ("costs.csv", cases[i].routes), "-o", output,
                                     "--range", "450", NULL);
      g_autoptr (ArkInstance) instance = ark_read_file (output, NULL, NULL, NULL, NULL);
      ArkRoute added = instance->routes[ark_instance_find_route (instance, 1, 2)];

      ark_assert_contains (run.err, cases[i].said);
      g_assert_cmpuint (added.fuel, ==, cases[i].fuel);
      g_assert_cmpint (added.follows, ==, cases[i].follows);
    }
}

static void
test_lines_before_points (void)
{
  ArkTestRun run = ark_test_run (NULL, "arkflight-cli", "import",
                                 ark_test_path ("cases/maps/two-files-lines.geojson"),
                                 ark_test_path ("cases/maps/two-files-points.geojson"), "-o",
                                 ark_test_scratch ("pair.json"), NULL);

  g_assert_cmpstr (run.out, ==, "Imported 4 airports and 1 route.\n");
}

static void
test_only_a_guessed_encoding_is_warned_of (void)
{
  static const char *const files[] = { "cases/maps/declared-encoding.gpx", "cases/maps/trip.kmz",
                                       "cases/tables/czech-1250.csv" };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      ArkTestRun run = ark_test_run (NULL, "arkflight-cli", "import", ark_test_path (files[i]),
                                     "-o", ark_test_scratch ("coded.json"), NULL);

      g_assert_cmpint (run.status, ==, 0);
      g_assert_cmpint (strstr (run.err, "UTF-8") != NULL, ==, i == 2);
      g_assert_cmpint (strstr (run.err, "--encoding") != NULL, ==, i == 2);
    }
}

static void
assert_fails (ArkTestRun run, int status, const char *message)
{
  g_assert_cmpint (run.status, ==, status);
  g_assert_cmpstr (run.out, ==, "");
  ark_assert_contains (run.err, message);
  g_assert_false (g_file_test (ark_test_scratch ("out.json"), G_FILE_TEST_EXISTS));
}

static void
test_misuse (void)
{
  assert_fails (import_with ("--tank", "0"), 2, "--tank: ");
  assert_fails (import_with ("--column", "height=3"), 2, "--column: found “height=3”");
  assert_fails (import_with ("--column", "lat"), 2, "ROLE=TITLE");
  assert_fails (import_with ("--encoding", "Klingon"), 2, "--encoding: found “Klingon”");
  assert_fails (import_with ("--range", "far"), 2, "--range: ");
  assert_fails (ark_test_run (AIRPORTS, "arkflight-cli", "import", "-", NULL), 2, "--output");
  assert_fails (ark_test_run (AIRPORTS, "arkflight-cli", "import", "-", "-o", "a.gpx", NULL), 2,
                ".json");
}

static void
test_failures (void)
{
  assert_fails (import_with ("--column", "lat=9"), 1, "no column with the title or number “9”");
  assert_fails (import_with ("--encoding", "UTF-32"), 1, "not UTF-32 text");
  assert_fails (import_with ("--fuel-at", "AAA,ZZZ"), 1, "--fuel-at: no airport has");
  assert_fails (import_with (ark_test_scratch ("absent.csv"), NULL), 1, "absent.csv: ");
  assert_fails (import_with (ark_test_path ("../data/examples/sample.txt"), NULL), 1,
                "sample.txt:1: found a single column");
  assert_fails (import_with (ark_test_path ("../data/examples/twice.json"), NULL), 1,
                "twice.json:");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/import-command/options", test_options);
  g_test_add_func ("/import-command/choices", test_choices);
  g_test_add_func ("/import-command/lines-before-points", test_lines_before_points);
  g_test_add_func ("/import-command/only-a-guessed-encoding-is-warned-of",
                   test_only_a_guessed_encoding_is_warned_of);
  g_test_add_func ("/import-command/misuse", test_misuse);
  g_test_add_func ("/import-command/failures", test_failures);
  g_test_add_func ("/import-command/range-at-the-rate-of-the-table",
                   test_range_at_the_rate_of_the_table);
  return g_test_run ();
}
