/* year2012, solve and convert, run as people and scripts run them. */

#include "support.h"

#include <json-glib/json-glib.h>
#include <string.h>

#define cli(input, ...) ark_test_run ((input), "arkflight-cli", __VA_ARGS__, NULL)

/* Runs @script with the folder of the programs as $0. */
#define shell(script, ...)                                                                         \
  ark_test_run (NULL, "/bin/sh", "-c", (script), g_getenv ("ARK_PROGRAMS"), __VA_ARGS__, NULL)

static JsonObject *
parse_answer (ArkTestRun run)
{
  JsonNode *root = json_from_string (run.out, NULL);

  g_assert_cmpint (run.status, ==, 0);
  g_test_queue_destroy ((GDestroyNotify) json_node_unref, root);
  return json_node_get_object (root);
}

static const char *
member_text (JsonObject *object, const char *key)
{
  return keep (json_to_string (json_object_get_member (object, key), FALSE));
}

static void
assert_fails (ArkTestRun run, int status, const char *message)
{
  ark_assert_contains (run.err, message);
  g_assert_cmpint (run.status, ==, status);
  g_assert_cmpstr (run.out, ==, "");
}

static void
check_answer (const char *path, const char *expected)
{
  ArkTestRun run = ark_test_run (NULL, "year2012", path, NULL);
  JsonObject *answer = parse_answer (cli (NULL, "solve", path, "--json"));
  gboolean reachable = !g_str_equal (expected, "0");

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (run.out, ==, keep (g_strconcat (expected, "\n", NULL)));
  g_assert_true ((*run.err != '\0') == g_str_has_suffix (path, "with-its-answer.txt"));
  g_assert_true (json_object_get_boolean_member (answer, "reachable") == reachable);
  g_assert_cmpfloat_with_epsilon (json_object_get_double_member (answer, "time"),
                                  g_ascii_strtod (expected, NULL), 1e-10);
  ark_assert_contains (cli (NULL, "solve", path).out, reachable ? expected : "unreachable");
}

/* @expected is “line 8, cause” or a cause alone, whose words may have others between them. */
static void
check_refusal (const char *path, const char *expected)
{
  const ArkTestRun runs[] = { ark_test_run (NULL, "year2012", path, NULL),
                              cli (NULL, "solve", path) };
  g_autofree char *place = g_strconcat (path, ":", NULL);
  char *cause = (char *) expected;
  guint64 line =
      g_str_has_prefix (expected, "line ") ? g_ascii_strtoull (expected + 5, &cause, 10) : 0;
  const char *pattern = replace (cause + strspn (cause, ", "), " ", ".*");

  for (guint i = 0; i < G_N_ELEMENTS (runs); i++)
    {
      assert_fails (runs[i], 1, place);
      g_assert_true (g_regex_match_simple (pattern, runs[i].err, 0, 0));
      if (line > 0)
        g_assert_cmpuint (g_ascii_strtoull (runs[i].err + strlen (place), NULL, 10), ==, line);
    }
}

static void
test_cases (void)
{
  GPtrArray *rows = read_cases ("expected.tsv");

  for (guint i = 0; i < rows->len; i++)
    {
      char **cells = rows->pdata[i];
      const char *path = ark_test_path (keep (g_build_filename ("cases", cells[0], NULL)));

      if (g_str_has_prefix (cells[1], "refused: "))
        check_refusal (path, cells[1] + strlen ("refused: "));
      else
        check_answer (path, cells[1]);
    }
}

static void
test_year2012 (void)
{
  g_assert_cmpstr (ark_test_run (sample_text (), "year2012", NULL).out, ==, "12.5663706144\n");
  g_assert_cmpstr (ark_test_run (sample_text (), "year2012", "--", "-", NULL).out, ==,
                   "12.5663706144\n");
  ark_assert_contains (ark_test_run (NULL, "year2012", "--help", NULL).out, "year2012 [FILE]");
  ark_assert_contains (ark_test_run (NULL, "year2012", "--version", NULL).out, ARK_VERSION);
  assert_fails (ark_test_run (NULL, "year2012", NULL), 1, "<stdin>:1: the file is empty");
  assert_fails (ark_test_run (NULL, "year2012", frozen_path (), NULL), 1, "found JSON");
  assert_fails (ark_test_run (NULL, "year2012", "--fast", NULL), 2, "--help");
  assert_fails (ark_test_run (NULL, "year2012", "a", "b", NULL), 2, "--help");
  assert_fails (shell ("yes 1 2>&- | \"$0/year2012\" \"$1\"", "-"), 1, "limit of 128 MiB");
  assert_fails (shell ("\"$0/year2012\" \"$1\" >/dev/full", ark_test_path ("cases/sample.txt")), 1,
                "cannot write to standard output");
}

static void
test_year2012_links_glib_alone (void)
{
  const char *libraries = shell ("ldd \"$0/$1\"", "year2012").out;

  /* GLib itself may be linked in. */
  ark_assert_contains (libraries, "libc.");
  g_assert_false (g_regex_match_simple ("lib(gio|gobject|json|gtk|cairo)", libraries, 0, 0));
}

static void
test_solve_json (void)
{
  JsonObject *answer = parse_answer (cli (sample_text (), "solve", "-", "--json"));
  JsonObject *leg =
      json_array_get_object_element (json_object_get_array_member (answer, "legs"), 1);

  g_assert_true (g_regex_match_simple ("^\\[1,[24],6,4,3]$", member_text (answer, "path"), 0, 0));
  g_assert_cmpstr (member_text (answer, "minimum_tank"), ==, "9");
  g_assert_cmpfloat_with_epsilon (json_object_get_double_member (answer, "distance"), 10 * G_PI,
                                  1e-12);
  g_assert_cmpstr (member_text (leg, "to"), ==, "6");
  g_assert_cmpint (json_object_get_int_member (leg, "fuel") +
                       json_object_get_int_member (leg, "fuel_left"),
                   ==, 4);

  answer = parse_answer (cli (sample_text (), "solve", "-", "--json", "--to", "1"));
  g_assert_cmpstr (member_text (answer, "path"), ==, "[1]");
}

static void
test_solve_unreachable (void)
{
  JsonObject *answer = parse_answer (cli (sample_text (), "solve", "-", "--json", "--tank", "8"));

  g_assert_true (json_object_get_null_member (answer, "time"));
  g_assert_true (json_object_get_null_member (answer, "distance"));
  g_assert_cmpstr (member_text (answer, "path"), ==, "[]");
  g_assert_cmpstr (member_text (answer, "legs"), ==, "[]");
  g_assert_cmpstr (member_text (answer, "minimum_tank"), ==, "9");
  ark_assert_contains (cli (sample_text (), "solve", "-", "--tank", "8").out, "9");

  answer = parse_answer (cli (NULL, "solve", frozen_path (), "--json", "--to", "6"));
  g_assert_true (json_object_get_null_member (answer, "minimum_tank"));
}

static void
test_solve_options (void)
{
  const char *unfinished = replace (ark_test_read (frozen_path ()), "\"start\": 1,", "");
  ArkTestRun run = cli (unfinished, "solve", "-", "--from", "lhasa", "--to", "SOF");

  /* The cloud closes the shorter way, by Baku. */
  ark_assert_contains (run.out, "Lhasa (LXA) → София (SOF): time 8 h ");
  ark_assert_contains (run.out, "  LXA   DXB  ");
  ark_assert_contains (cli (unfinished, "solve", "-", "--from", "5").out, "A & B <i> 🛬 → ");
  assert_fails (cli (unfinished, "solve", "-"), 1, "--from");
  assert_fails (cli (unfinished, "solve", "-", "--from", "Atlantis"), 1, "Atlantis");
  assert_fails (cli (unfinished, "solve", "-", "--tank", "0"), 2, "--tank");
  assert_fails (cli (NULL, "solve"), 2, "FILE");
}

static void
test_convert (void)
{
  const char *json = ark_test_scratch ("sample.JSON"), *text = ark_test_scratch ("sample.in");
  ArkTestRun lossy = cli (NULL, "convert", frozen_path (), text);

  g_assert_cmpint (lossy.status, ==, 0);
  ark_assert_contains (lossy.err, "sample.in: contest text cannot hold the title");
  g_assert_cmpstr (cli (sample_text (), "convert", "-", json).err, ==, "");
  g_assert_cmpstr (cli (NULL, "convert", json, text).err, ==, "");
  g_assert_cmpstr (ark_test_read (text), ==, replace (sample_text (), ".0", ""));
}

static void
test_convert_failures (void)
{
  const char *old = ark_test_write ("old.gpx", "old");

  assert_fails (cli (sample_text (), "convert", "-", "out.doc"), 2, ".geojson");
  assert_fails (cli ("6 9", "convert", "-", old), 1, "<stdin>:1: ");
  assert_fails (cli (NULL, "convert", ark_test_path ("cases/one-unit-short.txt"), old), 1,
                "unreachable");
  assert_fails (
      shell ("ulimit -f 1; \"$0/arkflight-cli\" convert \"$1\" \"$2\"", frozen_path (), old), 1,
      "old.gpx: cannot write: File too large");
  g_assert_cmpstr (ark_test_read (old), ==, "old");
  g_assert_cmpstr (shell ("ls -A \"$1\"", ark_test_scratch (".")).out, ==, ".input\nold.gpx\n");
}

static const char *
all_output (void)
{
  ArkTestRun run =
      shell ("set -e; cd \"$3\"; \"$0/year2012\" \"$1\"\n"
             "\"$0/arkflight-cli\" solve \"$1\" --json\n"
             "\"$0/arkflight-cli\" solve \"$2\"\n"
             "for kind in json txt geojson gpx kml csv; do\n"
             "  \"$0/arkflight-cli\" convert \"$2\" out.$kind; cat out.$kind\n"
             "done",
             ark_test_path ("cases/sample.txt"), frozen_path (), ark_test_scratch ("."));

  g_assert_cmpint (run.status, ==, 0);
  return run.out;
}

static void
test_german_locale (void)
{
  const char *expected = all_output ();

  g_assert_cmpint (
      shell ("localedef -i de_DE -f UTF-8 \"$1\"", ark_test_scratch ("de_DE.UTF-8")).status, ==, 0);
  g_setenv ("LOCPATH", ark_test_scratch ("."), TRUE);
  g_setenv ("LC_ALL", "de_DE.UTF-8", TRUE);
  g_assert_cmpstr (shell ("locale \"$1\"", "decimal_point").out, ==, ",\n");
  g_assert_cmpstr (all_output (), ==, expected);
  g_setenv ("LC_ALL", "C.UTF-8", TRUE);
  g_unsetenv ("LOCPATH");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/programs/cases", test_cases);
  g_test_add_func ("/programs/year2012", test_year2012);
  g_test_add_func ("/programs/year2012-links-glib-alone", test_year2012_links_glib_alone);
  g_test_add_func ("/programs/solve-json", test_solve_json);
  g_test_add_func ("/programs/solve-unreachable", test_solve_unreachable);
  g_test_add_func ("/programs/solve-options", test_solve_options);
  g_test_add_func ("/programs/convert", test_convert);
  g_test_add_func ("/programs/convert-failures", test_convert_failures);
  g_test_add_func ("/programs/german-locale", test_german_locale);
  return g_test_run ();
}
