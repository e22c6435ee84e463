#include "ark-check.h"
#include "ark-format.h"
#include "ark-generate.h"
#include "ark-test.h"

#include <string.h>

/* The parts of a legal test, for a row to keep all but one of. */
#define HEAD "2 1 1 5\n"
#define PLACES "5 0 0 1\n0 5 0 0\n"
#define ROUTE "1 2 5\n"
#define TRIP "1 2\n"
#define BODY PLACES ROUTE TRIP
#define WITH_PLACES(places) HEAD places ROUTE TRIP

typedef struct
{
  const char *name, *text;
  const char *expected; /* The start of each violation as listed, with a bar between them. */
} Row;

static const Row rows[] = {
  { "legal", HEAD BODY, "" },
  { "one-line", "2 1 1 5\t5 0 0 1\v0 5 0 0\f1 2 5 1 2", "" },
  { "field-a-line", "2\n1\n1\n5\n5\n0\n0\n1\n0\n5\n0\n0\n1\n2\n5\n1\n2\n", "" },
  { "uneven-lines", "2 1\n1 5 5 0 0\n1 0 5 0 0 1\n2 5 1 2", "" },
  { "crlf-and-blank-lines", "\r\n2 1 1 5\r\n\r\n" BODY "\r\n \n", "" },
  { "signs-and-zeros", "+2 01 1. 5\n5 -0.0 .0 1\n0 5 0 0\n" ROUTE TRIP, "" },
  { "same-ends", HEAD PLACES ROUTE "1 1\n", "" },
  { "one-airport", "1 0 1 5\n5 0 0 1\n1 1\n",
    "1: the number of airports is 1; expected a whole number from 2 to 1,000|"
    "1: the number of routes is 0; expected a whole number from 1 to 10,000" },
  { "speed/most", "2 1 1000.000 5\n" BODY, "" },
  { "speed/decimals", "2 1 1.001 5\n" BODY, "" },
  { "speed/slow", "2 1 0.999 5\n" BODY, "1 speed: the speed is 0.999; expected a number from 1" },
  { "speed/fast", "2 1 1000.001 5\n" BODY, "1 speed: the speed is 1000.001" },
  { "speed/fine", "2 1 1.0010 5\n" BODY, "1 speed: the speed is 1.0010; expected at most 3 dec" },
  { "speed/exponent", "2 1 1.2345e1 5\n" BODY, "" },
  { "speed/fine-exponent", "2 1 12345e-4 5\n" BODY, "1 speed: the speed is 12345e-4; expected at" },
  { "tank/least", "2 1 1 1\n" PLACES "1 2 1\n" TRIP, "" },
  { "tank/most", "2 1 1 1000\n" PLACES "1 2 1000\n" TRIP, "" },
  { "tank/none", "2 1 1 0\n" BODY, "1 tank: the tank is 0" },
  { "tank/large", "2 1 1 1001\n" BODY, "1 tank: the tank is 1001" },
  { "tank/point", "2 1 1 5.0\n" BODY, "1 tank: the tank is 5.0; expected a whole number written" },
  { "tank/exponent", "2 1 1 1e1\n" BODY, "1 tank: the tank is 1e1" },
  { "bounds/most", WITH_PLACES ("100 0 0 1\n0 -100.000 0 0\n"), "" },
  { "bounds/nines", WITH_PLACES ("99.999999999999999999 0 0 1\n0 1e2 0 0\n"), "" },
  { "bounds/corners", WITH_PLACES ("100 100 50 1\n-100 50 100 0\n"), "" },
  { "bounds/past", WITH_PLACES ("101 0 0 1\n20 99 0 0\n"), "2 airport 1: airport 1 has X = 101;" },
  { "bounds/barely-past", WITH_PLACES ("100 0 0 1\n0 0 -100.000000000000000001 0\n"),
    "3 airport 2: airport 2 has Z = -100.000000000000000001" },
  { "bounds/huge", WITH_PLACES ("5 0 0 1\n1e999 0 0 0\n"), "3 airport 2: airport 2 has X = 1e999" },
  { "decimals/most", WITH_PLACES ("5 0.000000000000000001 0 1\n0 5 1e-18 0\n"), "" },
  { "decimals/past", WITH_PLACES ("5 0.0000000000000000001 0 1\n0 5 6.12e-17 0\n"),
    "2 airport 1: Y of airport 1 is 0.0000000000000000001; expected at most 18|3 airport 2: Z of" },
  { "radius/least", WITH_PLACES ("1 0 0 1\n0 1 0 0\n"), "" },
  { "radius/edge", WITH_PLACES ("5.0000000001 0 0 1\n0 4.9999999999 0 0\n"), "" },
  { "radius/past-edge", WITH_PLACES ("4.99999999989 0 0 1\n0 5 0 0\n"),
    "2 airport 1: airport 1 is 4.99999999989 from the centre; expected the radius, 5," },
  { "radius/two-spheres", WITH_PLACES ("5 0 0 1\n0 6 0 0\n"), "3 airport 2: airport 2 is 6 from" },
  { "radius/fraction", WITH_PLACES ("5.5 0 0 1\n0 5.5 0 0\n"), "2 radius: the radius is 5.5;" },
  { "radius/zero", WITH_PLACES ("0 0 0 1\n0 0 0 0\n"), "2 radius: the radius is 0;" },
  { "radius/hand-typed", WITH_PLACES ("3.536 3.536 0 1\n2.887 2.887 2.887 0\n"),
    "2 airport 1: airport 1 is 5.0006|3 airport 2: airport 2 is 5.0004" },
  { "refuel/two", WITH_PLACES ("5 0 0 1\n0 5 0 2\n"), "3 airport 2: R of airport 2 is 2;" },
  { "refuel/point", WITH_PLACES ("5 0 0 1.0\n0 5 0 0\n"), "2 airport 1: R of airport 1 is 1.0;" },
  { "refuel/not-at-start", WITH_PLACES ("5 0 0 0\n0 5 0 1\n"),
    "5 airport 1 start: the start, airport 1, has no fuel" },
  { "refuel/none", WITH_PLACES ("5 0 0 0\n0 5 0 0\n"), "1: no airport has fuel|5 airport 1 start" },
  { "route/loop", HEAD PLACES "2 2 1\n" TRIP, "4 route 1: the route joins airport 2 to itself" },
  { "route/twice", "2 3 1 5\n" PLACES ROUTE "2 1 4\n" ROUTE TRIP,
    "5 route 2: route 2–1 is also on line 4|6 route 3: route 1–2 is also on line 4" },
  { "route/unknown", HEAD PLACES "0 3 1\n" TRIP,
    "4 route 1: the route's first airport is 0; expected a whole number from 1 to 2|"
    "4 route 1: the route's second airport is 3" },
  { "route/free", HEAD PLACES "1 2 0\n" TRIP, "4 route 1: the fuel of route 1–2 is 0;" },
  { "route/dear", HEAD PLACES "1 2 6\n" TRIP,
    "4 route 1: the fuel of route 1–2 is 6; expected a whole number from 1 to 5" },
  { "route/shortest", WITH_PLACES ("100 0 0 1\n100 0.000001 0 0\n"), "" },
  { "route/short", WITH_PLACES ("100 0 0 1\n100 0.00000099999 0 0\n"),
    "4 route 1: route 1–2 is 9.9999e-07 long" },
  { "route/no-length", WITH_PLACES ("5 0 0 1\n5 0 0 0\n"), "4 route 1: route 1–2 is 0 long" },
  { "coincide-apart", "3 1 1 5\n" PLACES "5 0 0 0\n" ROUTE TRIP, "" },
  { "trip/unknown", HEAD PLACES ROUTE "0 3\n", "5 start: the start is 0|5 destination: the dest" },
  { "form/empty", "", "1: the text ends early; expected N M V C" },
  { "form/no-trip", HEAD PLACES ROUTE, "4: the text ends early; expected the start" },
  { "form/cut-short", HEAD "5 0 0 1\n", "2: the text ends after 1 of 2 airports" },
  { "form/answer", HEAD BODY "7.85\n", "6: found “7.85” after the start and the destination" },
  { "form/miscounted", "2 2 1 5\n" PLACES "1 2 9\n" TRIP,
    "1: the number of routes is given as 2, but the text has 1|4 route 1: the fuel" },
  { "form/short-line", HEAD "5 0 0 1\n0 5 0\n1 2 9\n" TRIP,
    "3 airport 2: the line has 3 fields; expected X Y Z R|4 route 1: the fuel" },
  { "form/huge-header", "4000000000 99999999999999999999 1 5\n" BODY,
    "1: the number of airports is given as|1: the number of airports is 4000000000|"
    "1: the number of routes is 99999999999999999999" },
  { "spelling/mark", "\xef\xbb\xbf" HEAD BODY, "1: the text begins with a byte-order mark" },
  { "spelling/title", "My test\n" HEAD BODY, "1: found “My”; expected only numbers" },
  { "spelling/comment", HEAD PLACES "1 2 5 # dear\n" TRIP, "4: found “#”" },
  { "spelling/comma", "2 1 1,5 5\n" BODY, "1: found “1,5”; expected a decimal point" },
  { "spelling/separator", HEAD PLACES "1;2;5\n" TRIP, "4: found “1;2;5”; expected only white" },
  { "spelling/minus", WITH_PLACES ("−5 0 0 1\n0 5 0 0\n"), "2: found the character U+2212" },
  { "spelling/space", HEAD PLACES ROUTE "1\u00a02\n", "5: found the character U+00A0" },
  { "spelling/nan", "2 1 nan 5\n" PLACES "1 2 6\n" TRIP, "1: found “nan”|4 route 1: the fuel" },
  { "spelling/letters", "2 1 2.5x 5\n" BODY, "1: found “2.5x”" },
  { "spelling/bare-returns", "2 1 1 5\r5 0 0 1\r0 5 0 0\r1 2 6 #\r1 2", "4: found “#”|4 route 1" },
};

/* "LINE[ CULPRIT][ SETTING]: MESSAGE" */
static char *
describe (const ArkViolation *violation)
{
  static const char *const settings[] = {
    "", " radius", " speed", " tank", " start", " destination"
  };
  g_autofree char *culprit =
      g_strdup_printf (" %s %u", violation->culprit.kind == ARK_KIND_ROUTE ? "route" : "airport",
                       violation->culprit.index + 1);

  return g_strdup_printf ("%u%s%s: %s", violation->line,
                          violation->culprit.index == ARK_NONE ? "" : culprit,
                          settings[violation->setting], violation->message);
}

static void
assert_violations (GPtrArray *owned, const char *expected)
{
  g_autoptr (GPtrArray) violations = owned;
  g_auto (GStrv) starts = g_strsplit (expected, "|", -1);

  for (guint i = 0; i < violations->len; i++)
    {
      g_autofree char *found = describe (violations->pdata[i]);

      if (starts[i] == NULL || !g_str_has_prefix (found, starts[i]))
        g_error ("found “%s”; expected “%s”", found, starts[i] ? starts[i] : "no more");
    }
  g_assert_cmpuint (violations->len, ==, g_strv_length (starts));
}

static void
assert_text (const char *text, const char *expected)
{
  assert_violations (ark_check_text (text, strlen (text), NULL, NULL), expected);
}

static void
assert_instance (const ArkInstance *instance, const char *expected)
{
  assert_violations (ark_check_instance (instance, NULL, NULL), expected);
}

static void
assert_legal_when_rewritten (const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autoptr (ArkInstance) instance = ark_read (bytes, "test", NULL, NULL, NULL, NULL);
  g_autoptr (GBytes) written = ark_write_instance (instance, ARK_FORMAT_CONTEST, NULL);
  g_autofree char *again = g_strndup (g_bytes_get_data (written, NULL), g_bytes_get_size (written));

  assert_text (again, "");
  assert_instance (instance, "");
  g_assert_false (g_regex_match_simple ("-0(\\.0*)?\\s", again, 0, 0));
}

static void
test_row (gconstpointer data)
{
  const Row *row = data;

  assert_text (row->text, row->expected);
  if (*row->expected == '\0')
    assert_legal_when_rewritten (row->text);
}

static void
test_generated_stay_legal (void)
{
  for (guint i = 0; i < ark_family_count (); i++)
    for (guint seed = 0; seed < 20; seed++)
      {
        g_autofree char *text = ark_generate (ark_family_get (i), seed, 30, ARK_ANY_SIZE, NULL);

        assert_legal_when_rewritten (text);
      }
}

static ArkInstance *
new_ring (guint n_airports, guint n_routes, guint n_with_fuel)
{
  ArkInstance *ring = ark_instance_new ();

  ring->radius = ring->speed = ring->tank = 100;
  ring->start = ring->destination = 0;
  for (guint i = 0; i < n_airports; i++)
    ark_instance_add_airport (ring, (ArkPosition){ 10, i * 0.1 }, i < n_with_fuel);
  for (guint i = 0; i < n_routes; i++)
    ark_instance_add_route (ring, i % n_airports, (i + 1 + i / n_airports) % n_airports, 1);
  return ring;
}

static void
test_counts (void)
{
  g_autoptr (ArkInstance) largest = new_ring (1000, 10000, 20);
  g_autoptr (ArkInstance) too_large = new_ring (1001, 10001, 22);

  assert_instance (largest, "");
  assert_instance (too_large, "1: the number of airports is 1001|1: the number of routes is 10001|"
                              "22 airport 21: airport 21 makes 21 airports with fuel|"
                              "23 airport 22");
}

static void
test_closed_routes (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  /* The South Pole is airport 2, and routes 1, 2, 7 and 8 end there. */
  ark_instance_add_cloud (sample, (ArkPosition){ -90, 0 }, 0.1);
  ark_instance_set_route (sample, 1, (ArkRoute){ 1, 2, 50 });
  ark_instance_set_route (sample, 8, (ArkRoute){ 5, 3, 50 });
  assert_instance (sample, "12 route 9: the fuel of route 6–4 is 50");
}

static void
test_unfinished (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  assert_instance (empty, "1: the number of airports is 0|1: the number of routes is 0|"
                          "1 tank: the tank is 5000|1: no airport has fuel|"
                          "2 start: no start is set|2 destination: no destination is set");
  sample->start = ARK_NONE;
  ark_instance_set_refuel (sample, 0, FALSE);
  assert_instance (sample, "17 start: no start is set");
}

static void
test_earth (void)
{
  g_autoptr (ArkInstance) earth = new_ring (2, 1, 1);

  earth->radius = ARK_EARTH_RADIUS_KM;
  earth->speed = 850.0625;
  assert_instance (earth, "1 speed: the speed is 850.0625|2 radius: the radius is 6371.0088;|"
                          "2 airport 1: airport 1 has X = |3 airport 2: airport 2 has X = ");
}

static void
test_other_encodings (void)
{
  static const char picture[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1";
  gsize length = 0;
  g_autofree char *wide =
      g_convert ("2 1 1 4\n" BODY, -1, "UTF-16LE", "UTF-8", NULL, &length, NULL);

  assert_violations (ark_check_text (wide, length, NULL, NULL),
                     "1: the text is in UTF-16|4 route 1: the fuel");
  assert_violations (ark_check_text (picture, sizeof picture, NULL, NULL), "1: ");
}

static gboolean
cancel (double fraction, gpointer data)
{
  return FALSE;
}

static void
test_cancel (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (GError) error = NULL;

  g_assert_null (ark_check_instance (sample, &(ArkProgress){ cancel }, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_CANCELLED);
}

/* Whatever the check calls legal, the reader takes as it stands. */
static void
test_damaged (void)
{
  static const char bytes[] = "0123456789 \n\r.,;-+e#x\xc2\xa0\xff";
  const char *sample = ark_test_read (ark_test_path ("cases/sample.txt"));
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  guint n_legal = 0;

  for (guint round = 0; round < 5000; round++)
    {
      g_autofree char *text = g_strdup (sample);
      g_autoptr (GPtrArray) violations = NULL;

      for (guint i = 0; i <= round % 3; i++)
        {
          int place = g_rand_int_range (rand, 0, (int) strlen (sample));

          text[place] = bytes[g_rand_int_range (rand, 0, sizeof bytes)];
        }
      violations = ark_check_text (text, strlen (text), NULL, NULL);
      if (violations->len == 0)
        assert_legal_when_rewritten (text);
      n_legal += violations->len == 0;
    }
  g_assert_cmpuint (n_legal, >, 100);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autofree char *path = g_strconcat ("/check/text/", rows[i].name, NULL);

      g_test_add_data_func (path, &rows[i], test_row);
    }
  g_test_add_func ("/check/generated-stay-legal", test_generated_stay_legal);
  g_test_add_func ("/check/counts", test_counts);
  g_test_add_func ("/check/closed-routes", test_closed_routes);
  g_test_add_func ("/check/unfinished", test_unfinished);
  g_test_add_func ("/check/earth", test_earth);
  g_test_add_func ("/check/other-encodings", test_other_encodings);
  g_test_add_func ("/check/cancel", test_cancel);
  g_test_add_func ("/check/damaged", test_damaged);
  return g_test_run ();
}
