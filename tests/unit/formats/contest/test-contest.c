#include "ark-contest-scanner.h"
#include "ark-solver.h"
#include "support.h"

#include <string.h>

static void
assert_is_sample (const char *text)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  if (!ark_instance_equal (read_clean (text), sample))
    g_error ("misread:\n%s", text);
}

static const char *
wrap (const char *before, const char *text, const char *after)
{
  return keep (g_strconcat (before, text, after, NULL));
}

static void
test_spellings (void)
{
  static const char *const changes[][2] = {
    { "\n", " " },
    { " ", "\n" },
    { "\n", "  \n\n \t" },
    { "\n", "\r" },
    { "\n", "\f\v\n" },
    { " ", "\t" },
    { " ", "\u2003" },
    { " ", "\u202f" },
    { " ", " \u200b" },
    { " ", "\u3000" },
    { " ", "," },
    { " ", ", " },
    { " ", ";" },
    { " ", " | " },
    { " ", "&nbsp;" },
    { "\n", ";;\n" },
    { "\n", "<br>\n" },
    { "\n", " # 1 2\n" },
    { "\n", "// note\n" },
    { "\n", "\n> " },
    { "\n", " (so 1)\n" },
    { "\n", " /* 1\n2 */\n" },
    { "-", "−" },
    { "-", "–" },
    { ".", "," },
    { " 5", " +5" },
    { ".0", ".000" },
    { ".0", "" },
    { ".0", "." },
    { "5.0", "0.5E+01" },
    { "2.5", "25e-1" },
    { "9", "9.0" },
    { "9", "9.000" },
    { "9", "009" },
    { "9", "９" },
    { "0.0", "-0.0" },
    { "5.0", "5.000000000000000000000000000000" },
    { "\n1 2 5", "\n\nRoutes (A B F)\n- - -\n9 routes:\n1 2 5" },
    { "\n1 3", "\nStart and end: 1 3" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    assert_is_sample (replace (sample_text (), changes[i][0], changes[i][1]));
}

static void
test_spreadsheets (void)
{
  const char *german = replace (sample_text (), ".", ",");
  const char *commas = replace (sample_text (), " ", ",");

  assert_is_sample (wrap ("sep=;\nN;M;V;C\n", replace (german, " ", ";"), ";;;\n"));
  assert_is_sample (replace (german, " ", ", "));
  assert_is_sample (replace (german, " ", "\n"));
  assert_is_sample (replace (german, "9", "9,000"));
  assert_is_sample (wrap ("\"", replace (replace (german, " ", "\",\""), "\n", "\"\n\""), "\""));
  assert_is_sample (replace (replace (commas, ".0", ""), "2.5", "\"2,5\""));
  assert_is_sample (replace (commas, "\n", ",,\n"));
  assert_is_sample (replace (commas, "\n", ","));
  assert_is_sample (replace (commas, "\n", " "));
}

static void
test_wrapping (void)
{
  static const char *const wrappers[][2] = {
    { "Test 1\n", "" },
    { "1. The sample\n=====\n2009-09-25\n", "" },
    { "2009 BalkanOI, day 2\nTime limit: 2\nN M V C\n", "Output\n" },
    { "Пример № 1\n", "" },
    { "# {\"seed\": 1}\n", "" },
    { "Why does this give 0?\n\n```text\n", "```\n\nThanks! I expected 12.57\n12:03" },
    { "", "expected 12.57 got 0" },
    { "```", "```" },
    { "~~~\n", "~~~" },
    { "[12:03] Ana: ", "[12:04] Boris: looks fine to me" },
    { "Input: ", "Output: 12.5663706144" },
    { "<pre>", "</pre>" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (wrappers); i++)
    assert_is_sample (wrap (wrappers[i][0], sample_text (), wrappers[i][1]));
}

static void
test_answer_pasted_along (void)
{
  const char *texts[] = {
    wrap ("", sample_text (), "\nOutput\n12.5663706144\n"),
    wrap ("", sample_text (), "0"),
    replace (sample_text (), "\n1 3", "\n1 3 12.57"),
    wrap ("", replace (sample_text (), "\n", " "), "0"),
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      Outcome outcome = read_text (texts[i]);

      g_assert_cmpuint (outcome.instance->destination, ==, 2);
      ark_assert_contains (outcome.warnings, "after the end is ignored");
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "6 9 2.5 9", "0 9 2.5 9", "in:1: number of airports: “0” is too small" },
    { "6 9 2.5 9", "6 1000001 2.5 9", "in:1: over the limit of 1,000,000 routes" },
    { "6 9 2.5 9", "6 9 0 9", "in:1: speed: “0” is too small; it must be more than 0" },
    { "6 9 2.5 9", "6 9 NaN 9", "in:1: speed: “NaN” is not a number" },
    { "6 9 2.5 9", "6 9 2,500 9", "in:1: speed: “2,500” could mean 2500 or 2.5" },
    { "6 9 2.5 9", "6 9 2.5 0", "in:1: tank: “0” is too small" },
    { "6 9 2.5 9", "6 9 2.5 1000000001", "in:1: tank: “1000000001” is over the limit" },
    { "6 9 2.5 9", "6 9 2.5", "in:1: found 3 fields, expected 4 for the header" },
    { "6 9 2.5 9", "six nine 2.5 9", "line 1 was taken for a title" },
    { "6 9 2.5 9", "5 9 2.5 9", "in:7: found 4 fields: more airports than the 5 declared" },
    { "6 9 2.5 9", "7 9 2.5 9", "in:8: found 3 fields, expected 4 for airport 7 of 7" },
    { "6 9 2.5 9", "6 10 2.5 9", "in:17: found 2 fields, expected 3 for route 10 of 10" },
    { "3.0 4.0", "nan 4.0", "in:6: coordinate: “nan” is not a number" },
    { "3.0 4.0", "x y", "in:6: coordinate: “x” is not a number" },
    { "3.0 4.0", "1e999 4.0", "in:6: coordinate: “1e999” is over the limit" },
    { "3.0 4.0", "0 0", "in:6: the airport is 0 from the centre, not on the sphere of radius 5" },
    { "0.0 5.0 0.0 1", "0.0 5.1 0.0 1", "in:2: the airport is 5.1 from the centre" },
    { "0.0 5.0 0.0 1", "0.0 5.0 0.0 2", "in:2: fuel mark R" },
    { "0.0 -5.0 0.0", "0.0 (5.0) 0.0", "in:4: coordinate: “(5.0)” is not a number" },
    { "0.0 -5.0 0.0", "0.0 - 5.0 0.0", "in:4: found 5 fields" },
    { "2 3 8", "2 7 8", "in:9: found airport “7”, but airports are numbered 1 to 6" },
    { "2 3 8", "2 3 -8", "in:9: fuel: “-8” is too small" },
    { "2 3 8", "2 3 8.5", "in:9: fuel: “8.5” is not a whole number" },
    { "2 3 8", "2 3 eight", "in:9: fuel: “eight” is not a number" },
    { "2 3 8", "2 3", "in:9: found 2 fields, expected 3 for route 2 of 9" },
    { "2 6 2", "2 6 2 2", "in:15: found 4 fields, expected 3 for route 8 of 9" },
    { "\n1 3", "\n1 3 4", "in:17: found more routes than the 9 declared" },
    { "\n1 3", "\n1 3\n1 2", "in:18: found more data than" },
    { "\n1 3", "", "in:16: ends before the start and the destination" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    ark_assert_contains (read_text (replace (sample_text (), cases[i][0], cases[i][1])).error,
                         cases[i][2]);
  ark_assert_contains (read_text ("1 0 1 1\n0 0 0 1\n1 1").error, "in:2: the airport is at the");
  ark_assert_contains (read_text ("100000 1000000 1 1").error, "ends after 0 of 100000 airports");
}

static void
test_other_files (void)
{
  ark_assert_contains (read_text ("").error, "in:1: the file is empty");
  ark_assert_contains (read_text ("Dear Ana,\n").error, "no line of numbers");
  ark_assert_contains (read_text ("Lat;Lon\n1;2\n3;4\n").error, "arkflight-cli import");
  ark_assert_contains (read_text ("1,\"Goroka\",-6,145,5,10\n2,\"Madang\",-5,145,2,10\n").error,
                       "arkflight-cli import");
  ark_assert_contains (read_text ("<?xml version=\"1.0\"?>\n<gpx/>").error, "found XML");
}

static void
test_thousands (void)
{
  g_assert_cmpuint (read_clean ("1 0 2.5 1,000\n0 0 1 1\n1 1")->tank, ==, 1000);
  g_assert_cmpuint (read_clean ("1 0 2,5 1.000\n0 0 1 1\n1 1")->tank, ==, 1000);
  g_assert_cmpfloat (read_clean ("1 0 1.234 5\n0 0 1 1\n1 1")->speed, ==, 1.234);
  g_assert_cmpfloat (read_clean ("1 0 1,234 5\n0,0 0 1 1\n1 1")->speed, ==, 1.234);
  ark_assert_contains (read_text ("1 0 2 1.000\n0 0 1 1\n1 1").error, "could mean 1000 or 1");
}

static void
test_repeats_and_loops (void)
{
  Outcome outcome =
      read_text (replace (replace (sample_text (), "2 3 8", "\n2 1 3"), "6 4", "6 6"));

  g_assert_cmpuint (outcome.instance->n_routes, ==, 7);
  g_assert_cmpuint (outcome.instance->routes[0].fuel, ==, 3);
  ark_assert_contains (outcome.warnings,
                       "in:10: the route between 2 and 1 is given twice, first on line 8");
  ark_assert_contains (outcome.warnings, "in:17: the route from airport 6 to itself");
}

static void
test_radius (void)
{
  Outcome typed = read_text ("2 0 1 1\n100 0 0 1\n0 100.5 0 1\n1 2");

  g_assert_cmpfloat (typed.instance->radius, ==, 100.25);
  ark_assert_contains (typed.warnings, "mean sphere, of radius 100.25");
  g_assert_cmpfloat (read_clean ("2 0 1 1\n7.0000000001 0 0 1\n0 7 0 1\n1 2")->radius, ==, 7);
  g_assert_cmpfloat (read_clean ("1 0 1 1\n1e-12 0 0 1\n1 1")->radius, ==, 1e-12);
}

static ArkContestScanner *
scan_all (const char *text, ArkContestField *last)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  ArkContestScanner *scanner = ark_contest_scanner_new (bytes, "in", NULL, NULL);

  g_test_queue_destroy ((GDestroyNotify) ark_contest_scanner_free, scanner);
  while (ark_contest_scanner_next (scanner, last))
    g_assert_cmpuint (last->length, >, 0);
  return scanner;
}

static void
test_scanner (void)
{
  ArkContestField last = { 0 };

  g_assert_cmpuint (ark_contest_scanner_prose_line (scan_all ("1\n2 # two", &last)), ==, 2);
  g_assert_cmpuint (ark_contest_scanner_prose_line (scan_all ("\r\n+1 \t\r\n\r\n-2.50\r\n", &last)),
                    ==, 0);
  g_assert_cmpmem (last.text, last.length, "-2.50", 5);
  g_assert_true (last.line == 4 && last.value == -2.5 && last.decimals == 2 && !last.integer);
}

static void
test_writes_tidy_digits (void)
{
  g_assert_cmpstr (write_text (read_clean (sample_text ()), ARK_FORMAT_CONTEST), ==,
                   replace (sample_text (), ".0", ""));
}

static ArkInstance *
new_scattered (GRand *rand, double radius)
{
  ArkInstance *instance = ark_test_sample ();

  instance->radius = radius;
  instance->speed = g_rand_int_range (rand, 1000, 1000001) / 1000.0;
  for (guint i = 0; i < instance->n_airports; i++)
    ark_instance_move_airport (instance, i, ark_test_random_position (rand));
  ark_instance_move_airport (instance, 4, (ArkPosition){ -1e-15, -180 });
  return instance;
}

static double
time_of (const ArkInstance *instance)
{
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);

  g_assert_true (flight->reachable);
  return flight->time;
}

static void
assert_legal (const char *text, double radius)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  g_assert_true (g_regex_match_simple ("^6 9 \\d+(\\.\\d{1,3})? 9$", lines[0], 0, 0));
  for (guint i = 1; i <= 6; i++)
    {
      char *at = lines[i];
      double square = 0;

      g_assert_true (
          g_regex_match_simple ("^((?!-0 )-?\\d+(\\.\\d{0,17}[1-9])? ){3}[01]$", at, 0, 0));
      for (guint axis = 0; axis < 3; axis++)
        square += pow (g_ascii_strtod (at, &at), 2);
      g_assert_cmpfloat_with_epsilon (sqrt (square), radius, 1e-12);
    }
}

static void
test_writes_legal_text (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint radius = 1; radius <= 100; radius++)
    {
      g_autoptr (ArkInstance) instance = new_scattered (rand, radius);
      const char *text = write_text (instance, ARK_FORMAT_CONTEST);

      assert_legal (text, radius);
      g_assert_cmpfloat (read_clean (text)->radius, ==, radius);
      g_assert_cmpfloat_with_epsilon (time_of (read_clean (text)), time_of (instance), 1e-12);
    }
}

static void
test_writes_any_radius (void)
{
  static const double radii[] = {
    ARK_MIN_MAGNITUDE, 1e-9, 0.3, 6371.0088, 3e17, ARK_MAX_MAGNITUDE
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < G_N_ELEMENTS (radii); i++)
    {
      g_autoptr (ArkInstance) instance = new_scattered (rand, radii[i]);
      const ArkInstance *back = read_clean (write_text (instance, ARK_FORMAT_CONTEST));

      g_assert_cmpfloat_with_epsilon (time_of (back) / time_of (instance), 1, 1e-13);
    }
}

static void
test_losses (void)
{
  const ArkInstance *cloudy = read_clean (ark_test_read (frozen_path ()));
  const ArkInstance *back = read_clean (write_text (cloudy, ARK_FORMAT_CONTEST));
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (back->n_routes, ==, cloudy->n_routes - 1);
  g_assert_cmpfloat_with_epsilon (time_of (back), time_of (cloudy), 1e-12);
  ark_assert_contains (keep (ark_describe_contest_losses (cloudy)),
                       "the title, airport names, units and clouds");
  g_assert_cmpstr (keep (ark_describe_contest_losses (empty)), ==, "units");
  g_assert_null (ark_describe_contest_losses (back));

  g_assert_null (ark_write_instance (empty, ARK_FORMAT_CONTEST, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_INCOMPLETE);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/contest/spellings", test_spellings);
  g_test_add_func ("/contest/spreadsheets", test_spreadsheets);
  g_test_add_func ("/contest/wrapping", test_wrapping);
  g_test_add_func ("/contest/answer-pasted-along", test_answer_pasted_along);
  g_test_add_func ("/contest/refusals", test_refusals);
  g_test_add_func ("/contest/other-files", test_other_files);
  g_test_add_func ("/contest/thousands", test_thousands);
  g_test_add_func ("/contest/repeats-and-loops", test_repeats_and_loops);
  g_test_add_func ("/contest/radius", test_radius);
  g_test_add_func ("/contest/scanner", test_scanner);
  g_test_add_func ("/contest/writes-tidy-digits", test_writes_tidy_digits);
  g_test_add_func ("/contest/writes-legal-text", test_writes_legal_text);
  g_test_add_func ("/contest/writes-any-radius", test_writes_any_radius);
  g_test_add_func ("/contest/losses", test_losses);
  return g_test_run ();
}
