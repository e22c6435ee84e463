#include "ark-fuel-rate.h"
#include "ark-import.h"
#include "ark-test.h"

#include <string.h>

#define TOWNS "name,code,lat,lon\nAlder,AAA,0,0\nBirch,BBB,0,1\nCédar,CCC,1,1\n"

typedef struct
{
  ArkInstance *instance;
  char *summary;
  char *messages; /* The remarks, one a line, or the error. */
} Outcome;

static void
outcome_clear (Outcome *outcome)
{
  g_clear_pointer (&outcome->instance, ark_instance_unref);
  g_free (outcome->summary);
  g_free (outcome->messages);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Outcome, outcome_clear)

static ArkTable *
read_mapped (const char *text, const char *name, ArkMapping *mapping)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  ArkTable *table = ark_table_read (bytes, name, NULL, NULL, NULL);

  *mapping = ark_mapping_guess (table);
  return table;
}

static Outcome
import (const ArkInstance *base, const char *airports, const char *routes)
{
  ArkMapping first, second;
  g_autoptr (ArkTable) airport_table G_GNUC_UNUSED =
      airports ? read_mapped (airports, "a", &first) : NULL;
  g_autoptr (ArkTable) route_table G_GNUC_UNUSED =
      routes ? read_mapped (routes, "r", &second) : NULL;
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_auto (ArkImportReport) report = { 0 };
  ArkInstance *instance =
      ark_import (base, airports ? &first : NULL, routes ? &second : NULL, &report, NULL, &error);

  ark_import_report_explain (&report, remarks);
  g_ptr_array_add (remarks, NULL);
  return (Outcome){ instance, ark_import_report_summary (&report),
                    error ? g_strdup (error->message) : g_strjoinv ("\n", (GStrv) remarks->pdata) };
}

/* "Alder/AAA@0,0* …", with a star for fuel. */
static void
assert_airports (const ArkInstance *instance, const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < instance->n_airports; i++)
    {
      const ArkAirport *airport = &instance->airports[i];

      g_string_append_printf (found, "%s%s/%s@%g,%g%s", i > 0 ? " " : "",
                              airport->name ? airport->name : "",
                              airport->code ? airport->code : "", airport->position.lat,
                              airport->position.lon, airport->refuel ? "*" : "");
    }
  g_assert_cmpstr (found->str, ==, expected);
}

/* "1-2:112 …" */
static void
assert_routes (const ArkInstance *instance, const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < instance->n_routes; i++)
    g_string_append_printf (found, "%s%u-%u:%u", i > 0 ? " " : "", instance->routes[i].from + 1,
                            instance->routes[i].to + 1, instance->routes[i].fuel);
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_openflights (void)
{
  g_auto (Outcome) outcome = import (
      NULL,
      "1,\"Alder, North\",\"Alder\",\"Ruritania\",\"NAN\",\"RUAA\",0,0,5,1,\"U\",\\N,\"airport\"\n"
      "7,\"Birch \"\"B\"\"\",\"\",\"Ruritania\",\\N,\"RUBB\",0,1,5,1,\"U\",\\N,\"airport\"\n"
      "9,\"Pole\",\"Pole\",\"Antarctica\",\\N,\\N,-90,0,9,12,\"U\",\\N,\"airport\"\n",
      "X1,4,NAN,1,BBB,7,,0,E90\nX2,\\N,BBB,7,NAN,1,Y,0,E90\nX1,4,NAN,1,NAN,1,,0,\n"
      "X1,4,NAN,1,ZZZ,8,,0,E90\nX1,4,NAN,\\N,RUBB,7,,0,E90\nX1,4,NAN,1,POL,9,,0,E90\n");

  assert_airports (outcome.instance, "Alder, North/NAN@0,0* Birch \"B\"/RUBB@0,1* Pole/@-90,0*");
  assert_routes (outcome.instance, "1-2:112 1-3:10008");
  g_assert_cmpfloat (outcome.instance->radius, ==, 6371.0088);
  g_assert_cmpfloat (outcome.instance->speed, ==, 850);
  g_assert_cmpuint (outcome.instance->tank, ==, 5000);
  g_assert_cmpstr (outcome.summary, ==, "3 airports and 2 routes; 2 rows skipped; 2 rows merged");
  g_assert_cmpstr (outcome.messages, ==,
                   "r:4: skipped 1 row with an unknown airport (“ZZZ”)\n"
                   "r:3: skipped 1 row joining an airport to itself (“NAN”)\n"
                   "r:2: merged 2 rows repeating a route, at the lowest cost; also line 5\n"
                   "r:5: went by the code in 1 row with an end whose id is empty or unknown");
}

static void
test_airport_tables (void)
{
  static const char *const cases[][2] = {
    { "\"id\",\"ident\",\"type\",\"name\",\"latitude_deg\",\"longitude_deg\",\"continent\","
      "\"municipality\",\"icao_code\",\"iata_code\",\"gps_code\"\n"
      "5,\"00A\",\"heliport\",\"Pad\",40,-75,\"NA\",\"Elm\",,,\"K00A\"\n"
      "6,\"X-1\",\"small_airport\",\"Strip\",41,-75,\"NA\",\"Elm\",\"KELM\",,\n"
      "7,\"X-2\",\"large_airport\",\"Hub\",42,-75,\"NA\",\"Elm\",\"KHUB\",\"NA\",\n",
      "Pad/00A@40,-75* Strip/KELM@41,-75* Hub/NA@42,-75*" },
    { "LON;Name;LAT\n23,411;A & B <i>;42,697\n", "A & B <i>/@42.697,23.411*" },
    { "name,lat,lon\nA,33°30′S,70.25 W\n", "A/@-33.5,-70.25*" },
    { "name,Lat (°S),Lon (°W)\nA,33.5,70.25\nB,1N,2E", "A/@-33.5,-70.25* B/@1,2*" },
    { "name\tposition\nA\t27°41′15″N 86°43′48″E\n", "A/@27.6875,86.73*" },
    { "id;Coordinates (lon, lat)\nA;1, 2\nB;1N 2E", "/A@2,1* /B@1,2*" },
    { "id,name,lat,lon\n1.0,A\tB,(33.5),70.25-", "A B/@-33.5,-70.25*" },
    { "id,lat,lon\n7,1,2\n", "/7@1,2*" },
    { "lat,lon\n1,2\n1,2\n", "/@1,2* /@1,2*" },
    { "lat,lon,fuel\n0,0,Yes\n0,1,no\n0,2,\n0,3,TRUE\n0,4,0\n0,5,✓\n0,6,Sí",
      "/@0,0* /@0,1 /@0,2 /@0,3* /@0,4 /@0,5* /@0,6*" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Outcome) outcome = import (NULL, cases[i][0], NULL);

      g_assert_cmpstr (outcome.messages, ==, "");
      assert_airports (outcome.instance, cases[i][1]);
    }
}

static void
test_airport_remarks (void)
{
  static const char *const cases[][2] = {
    { "My airports\n" TOWNS, "a:1: skipped 1 row above the header (“My airports”)" },
    { TOWNS "name,code,lat,lon\n", "a:5: skipped 1 row repeating the header" },
    { TOWNS "# Dale,DDD,1,2\n", "a:5: skipped 1 row marked as a comment (“# Dale”)" },
    { TOWNS "Dale,DDD,42,69,23,41\n", "a:5: skipped 1 row with more cells than the header" },
    { TOWNS "Total\na\nb,,1\nc\n", "4 rows with no position (“Total”); also lines 6, 7, …" },
    { TOWNS "Dale,DDD,95,0\n", "a:5: skipped 1 row with an unreadable position (" },
    { TOWNS "Again,aaa,0.01,0\n", "a:5: merged 1 row repeating an airport (“aaa”)" },
    { "name,lat,lon\nA,0,0\nA,0,0\nA,0,1\nB,0,0", "a:3: merged 1 row repeating an airport (“A”)" },
    { "code,lat,lon\nA,0,0\nA,5,0\nB,0,0", "a:3: kept 1 row with the code of an airport" },
    { "lat,lon,fuel\n0,0,maybe\n0,0,\n0,0,", "a:2: gave no fuel to 1 row with neither yes nor no" },
    { "lat,lon,LAT\n0,0,1\n0,0,1\n0,0,1", "a:1: used the first of two columns" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Outcome) outcome = import (NULL, cases[i][0], NULL);

      ark_assert_contains (outcome.messages, cases[i][1]);
      g_assert_null (strchr (outcome.messages, '\n'));
      g_assert_cmpuint (outcome.instance->n_airports, ==, 3);
    }
}

static void
test_route_tables (void)
{
  static const char *const cases[][3] = {
    { "to,from\nbbb,AAA\ncedar,Birch", "1-2:112 2-3:112", "" },
    { "from,to,fuel\nAAA,BBB,9\nBBB,AAA,0", "1-2:0", "r:3: merged 1 row repeating a route" },
    { "from,to\n1,3", "1-3:158", "r:2: counted the airports from 1" },
    { "from,to,fuel\nAAA,BBB,", "1-2:112", "r:2: set the cost from the distance" },
    { "from;to;fuel\nAAA;BBB;1,500\nAAA;CCC;950", "1-2:1500 1-3:950", "as thousands in 1 row" },
    { "from;to;fuel\nAAA;BBB;1,500\nAAA;CCC;9,5", "1-2:2 1-3:10", "rounded the cost up in 2 rows" },
    { "from,to,fuel\nAAA,BBB,1 500\nAAA,CCC,-1", "1-2:1500", "r:3: skipped 1 row with a fuel" },
    { "from,to,fuel\nAAA,BBB,1e3\nAAA,CCC,lots", "1-2:1000", "r:3: skipped 1 row with a fuel" },
    { "from,to\nAAA,BBB\nAAA,", "1-2:112", "r:3: skipped 1 row with no airport at one end" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Outcome) outcome = import (NULL, TOWNS, cases[i][0]);

      ark_assert_contains (outcome.messages, cases[i][2]);
      assert_routes (outcome.instance, cases[i][1]);
    }
}

static void
test_ends (void)
{
  g_auto (Outcome) by_id =
      import (NULL, "id,lat,lon\n2,0,0\n0,0,1\n9,0,2", "from,to\n0.0,2.0\n1,2");
  g_auto (Outcome) by_large_id = import (NULL, "id,name,lat,lon\n2000,A,0,0\n3000,B,0,1\n2E3,C,0,2",
                                         "from;to\n2,000;3.0E+03\n2 000;2e3");
  g_auto (Outcome) by_row = import (NULL, "lat,lon\n0,0\n99,0\n0,1\n0,2", "from,to\n1,3\n1,2");
  g_auto (Outcome) twins =
      import (NULL, TOWNS "Alder,DDD,5,5\nBBB,EEE,6,6", "from,to\nAlder,CCC\nAAA,BBB");

  assert_routes (by_id.instance, "2-1:112");
  assert_routes (by_large_id.instance, "1-2:112 1-3:223");
  assert_airports (by_large_id.instance, "A/@0,0* B/@0,1* C/2E3@0,2*");
  assert_routes (by_row.instance, "1-2:112");
  assert_routes (twins.instance, "1-2:112");
  ark_assert_contains (twins.messages, "that several airports answer to (“Alder”)");
}

static ArkInstance *
at_rate (const ArkInstance *base, double rate)
{
  ArkInstance *instance = ark_instance_derive (base);

  ark_instance_set_rate (instance, rate);
  return instance;
}

static void
test_rate (void)
{
  static const char *const costs = "from,to,fuel\nAAA,BBB,2780\nBBB,CCC,2780\nAAA,CCC,9";
  g_auto (Outcome) fresh = import (NULL, TOWNS, costs);
  g_auto (Outcome) made = import (NULL, TOWNS, "from,to\nAAA,BBB");
  g_auto (Outcome) towns = import (NULL, TOWNS, NULL);
  g_autoptr (ArkInstance) base = at_rate (towns.instance, 25);
  g_auto (Outcome) added = import (base, NULL, costs);

  g_assert_true (fresh.instance->rate == 25 && fresh.instance->rate_is_guessed);
  g_assert_true (fresh.instance->routes[0].follows && !fresh.instance->routes[2].follows);
  g_assert_true (made.instance->rate == 1 && !made.instance->rate_is_guessed);
  g_assert_true (made.instance->routes[0].follows);
  g_assert_true (added.instance->rate == 25 && !added.instance->routes[0].follows);
}

static void
test_onto_instance (void)
{
  g_auto (Outcome) base = import (NULL, TOWNS "Sofia,SOF,0,-1", "from,to,fuel\nAAA,BBB,11");
  g_autoptr (ArkInstance) frugal = at_rate (base.instance, 0.1);
  g_auto (Outcome) routes =
      import (frugal, NULL, "X1,4,AAA,71,LBSF,72,,0,E90\nX1,4,BBB,73,AAA,71,,0,E90\n");
  g_auto (Outcome) both =
      import (base.instance, "code,lat,lon\nAAA,0,0\nEEE,1,0", "from,to,fuel\nEEE,Birch,5");

  g_assert_cmpstr (routes.summary, ==, "1 route; 1 row merged");
  assert_routes (routes.instance, "1-2:11 1-4:12");
  g_assert_true (routes.instance->routes[1].follows);
  g_assert_cmpstr (both.summary, ==, "1 airport and 1 route; 1 row merged");
  assert_routes (both.instance, "1-2:11 5-2:5");
  assert_routes (base.instance, "1-2:11");
}

static void
test_keeping_to_the_document (void)
{
  g_auto (Outcome) base = import (NULL, "code,lat,lon\nSOF,42.7,23.41\nVIE,48.11,16.57", NULL);
  ArkMapping routes;
  g_autoptr (ArkTable) table G_GNUC_UNUSED =
      read_mapped ("from,to,cost\nSOF,VIE,8\nVIE,DUB,9", "r", &routes);

  for (guint keeps = 0; keeps < 2; keeps++)
    {
      g_auto (ArkImportReport) report = { 0 };
      g_autoptr (ArkInstance) next = NULL;

      routes.keeps_to_base = keeps;
      next = ark_import (base.instance, NULL, &routes, &report, NULL, NULL);
      assert_routes (next, keeps ? "1-2:8" : "1-2:8 2-3:9");
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { " 100 959 1 \n 0 \n 17 \n 1 2 30 4 \n", NULL, "a:1: found a single column" },
    { "Sofia,42,23\n", NULL, "a:1: found no columns of positions or routes" },
    { "Title\nname,lat\nA,1", NULL, "a:2: found no column of longitudes" },
    { "name,lon\nA,1", NULL, "a:1: found no column of latitudes" },
    { "name,lat,lon\n", NULL, "a:1: found the end of the table" },
    { "name,lat,lon\nA,123,45\n", NULL, "; no row is left to import" },
    { "from,to\nA,B", NULL, "a: found routes and no airports" },
    { "from,to\nA,B", "from,to\nA,B", "a: found a table of routes, and expected one of airports" },
    { TOWNS, TOWNS, "r: found a table of airports, and expected one of routes" },
    { TOWNS, "from,fuel\nA,1", "r:1: found no column for where a route ends" },
    { TOWNS, "to,fuel\nA,1", "r:1: found no column for where a route starts" },
    { TOWNS, "from,to\nAAA,ZZZ", "r:2: skipped 1 row with an unknown airport (“ZZZ”); no row" },
    { NULL, "from,to\nA,B", "r: found routes and no airports" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (Outcome) outcome = import (NULL, cases[i][0], cases[i][1]);

      g_assert_null (outcome.instance);
      ark_assert_contains (outcome.messages, cases[i][2]);
    }
}

static char *
many_rows (const char *header, guint count)
{
  GString *text = g_string_new (header);

  for (guint i = 0; i < count; i++)
    g_string_append_printf (text, "\n%u,%u", i % 80 + 1, i % 100 + 81);
  return g_string_free (text, FALSE);
}

static ArkInstance *
new_full_of_routes (void)
{
  ArkInstance *instance = ark_instance_new ();

  for (guint a = 0; instance->n_routes < ARK_MAX_ROUTES; a++)
    {
      ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, TRUE);
      for (guint b = 1; b < a && instance->n_routes < ARK_MAX_ROUTES; b++)
        ark_instance_add_route (instance, a, b, 1);
    }
  return instance;
}

static void
test_limits (void)
{
  g_autofree char *airports = many_rows ("lat,lon", ARK_MAX_AIRPORTS + 1);
  g_autofree char *long_name = g_strdup_printf (TOWNS "%01001d,DDD,0,0", 0);
  g_autoptr (ArkInstance) full = new_full_of_routes ();
  g_auto (Outcome) too_many = import (NULL, airports, NULL);
  g_auto (Outcome) too_long = import (NULL, long_name, NULL);
  g_auto (Outcome) repeated = import (full, NULL, "from,to\n2,3");
  g_auto (Outcome) one_more = import (full, NULL, "from,to\n1,2");

  g_assert_cmpstr (too_many.messages, ==, "a:100002: over the limit of 100,000 airports");
  ark_assert_contains (too_long.messages, "a:5: skipped 1 row with a name or code over the limit");
  g_assert_cmpstr (repeated.summary, ==, "0 routes; 1 row merged");
  g_assert_cmpstr (one_more.messages, ==, "r:2: over the limit of 1,000,000 routes");
}

/* This and the next are so large that quadratic work would outlast the suite's time-out. */
static void
test_short_rows_under_a_wide_header (void)
{
  g_autofree char *gap = g_strnfill (ARK_MAX_TABLE_COLUMNS - 2, ',');
  g_autoptr (GString) text = g_string_new (NULL);
  g_auto (Outcome) outcome = { 0 };

  g_string_printf (text, "x%slat,lon\n", gap);
  for (guint i = 0; i < 2000000; i++)
    g_string_append (text, "x\n");
  outcome = import (NULL, text->str, NULL);
  ark_assert_contains (outcome.messages, "a:2: skipped 2,000,000 rows with no position");
}

/* g_str_hash() is the same for “az” and “c8”, and so for all of these codes. */
static void
append_colliding_code (GString *text, guint number, const char *after)
{
  for (guint bit = 0; bit < 17; bit++)
    g_string_append (text, number >> bit & 1 ? "az" : "c8");
  g_string_append (text, after);
}

static void
test_codes_with_one_hash (void)
{
  g_autoptr (GString) airports = g_string_new ("code,lat,lon\n");
  g_autoptr (GString) routes = g_string_new ("from,to\n");
  g_auto (Outcome) outcome = { 0 };

  for (guint i = 0; i < ARK_MAX_AIRPORTS; i++)
    append_colliding_code (airports, i, ",0,0\n");
  for (guint i = 0; i < 500000; i++)
    {
      append_colliding_code (routes, ARK_MAX_AIRPORTS - 1, ",");
      append_colliding_code (routes, ARK_MAX_AIRPORTS, "\n");
    }
  outcome = import (NULL, airports->str, routes->str);
  ark_assert_contains (outcome.messages, "r:2: skipped 500,000 rows with an unknown airport");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/import/openflights", test_openflights);
  g_test_add_func ("/import/airport-tables", test_airport_tables);
  g_test_add_func ("/import/airport-remarks", test_airport_remarks);
  g_test_add_func ("/import/route-tables", test_route_tables);
  g_test_add_func ("/import/ends", test_ends);
  g_test_add_func ("/import/onto-instance", test_onto_instance);
  g_test_add_func ("/import/refusals", test_refusals);
  g_test_add_func ("/import/limits", test_limits);
  g_test_add_func ("/import/short-rows-under-a-wide-header", test_short_rows_under_a_wide_header);
  g_test_add_func ("/import/codes-with-one-hash", test_codes_with_one_hash);
  g_test_add_func ("/import/keeping-to-the-document", test_keeping_to_the_document);
  g_test_add_func ("/import/rate", test_rate);
  return g_test_run ();
}
