#include "ark-test.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>

#define CLI "arkflight-cli"

static const char *
solution (void)
{
  return g_test_get_filename (G_TEST_BUILT, "unit", "contest", "wrong-solution", NULL);
}

static void
test_check_text (void)
{
  ArkTestRun legal = ark_test_run (NULL, CLI, "check", ark_test_path ("cases/sample.txt"), NULL);
  ArkTestRun illegal =
      ark_test_run ("2 1 0 5\n5 0 0 1\n0 5 0 0\n1 3 5\n1 2\n", CLI, "check", "-", NULL);

  g_assert_cmpint (legal.status, ==, 0);
  ark_assert_contains (legal.out, "sample.txt: a legal test\n");
  g_assert_cmpint (illegal.status, ==, 1);
  g_assert_cmpstr (
      illegal.err, ==,
      "<stdin>:1: the speed is 0; expected a number from 1 to 1,000\n"
      "<stdin>:4: the route's second airport is 3; expected a whole number from 1 to 2\n"
      "<stdin>: not a legal test: 2 violations\n");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "check", ark_test_scratch ("gone"), NULL), 1,
                         "gone");
}

static void
test_check_cases (gconstpointer folder)
{
  g_autoptr (GDir) cases = g_dir_open (ark_test_path (folder), 0, NULL);

  for (const char *name; (name = g_dir_read_name (cases));)
    {
      g_autofree char *path = g_build_filename (ark_test_path (folder), name, NULL);

      ark_assert_run_failed (ark_test_run (NULL, CLI, "check", path, NULL), 1, "not a legal test");
    }
}

#define DOCUMENT(tank)                                                                             \
  "{\"format\": \"arkflight\", \"version\": 1, \"radius\": 7, \"speed\": 2, \"tank\": " tank ","   \
  "\"start\": 1, \"destination\": 2, \"routes\": [{\"from\": 1, \"to\": 2, \"fuel\": 4}],"         \
  "\"airports\": [{\"lat\": 1, \"lon\": 2, \"refuel\": true}, {\"lat\": 3, \"lon\": 4}]}"

static void
test_check_document (void)
{
  g_assert_cmpint (ark_test_run (DOCUMENT ("4"), CLI, "check", "-", NULL).status, ==, 0);
  ark_assert_run_failed (ark_test_run (DOCUMENT ("3"), CLI, "check", "-", NULL), 1,
                         "<stdin>: the fuel of route 1–2 is 4");
  g_assert_null (strstr (ark_test_run (DOCUMENT ("}"), CLI, "check", "-", NULL).err, "violation"));
}

static void
test_generate (void)
{
  ArkTestRun run = ark_test_run (NULL, CLI, "generate", "revisit", "--seed", "5", "--airports", "9",
                                 "--routes", "12", NULL);

  g_assert_true (g_str_has_prefix (run.out, "9 12 "));
  g_assert_cmpint (ark_test_run (run.out, CLI, "check", "-", NULL).status, ==, 0);
  ark_assert_contains (ark_test_run (NULL, CLI, "generate", "--list", NULL).out, "\ntiny-legs ");
}

static void
test_misuse (void)
{
  ark_assert_run_failed (ark_test_run (NULL, CLI, "generate", NULL), 2, "a family is needed");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "generate", "big", "--seed=1", NULL), 2,
                         "one of random,");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "generate", "small", NULL), 2,
                         "a seed is needed");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "generate", "small", "--seed=-1", NULL), 2,
                         "--seed: ");
  ark_assert_run_failed (
      ark_test_run (NULL, CLI, "generate", "small", "--seed=1", "--airports=0", NULL), 2,
      "--airports: ");
  ark_assert_run_failed (
      ark_test_run (NULL, CLI, "generate", "small", "--seed=1", "--airports=3", "--routes=4", NULL),
      2, "from 1 to 3 routes, not 4");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "stress", NULL), 2, "PROGRAM");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "stress", "--rounds=0", "x", NULL), 2,
                         "--rounds: ");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "stress", "--time-limit=0", "x", NULL), 2,
                         "--time-limit");
}

static void
test_stress_passes (void)
{
  const char *output = ark_test_scratch ("failing.txt");
  ArkTestRun run =
      ark_test_run (NULL, CLI, "stress", "--rounds", "10", "--time-limit", "600", "--seed", "4",
                    "--output", output, "--", solution (), "--right", NULL);

  g_assert_cmpint (run.status, ==, 0);
  ark_assert_contains (run.out, "Passed all 10 tests\n");
  ark_assert_contains (run.err, "Test 1 of 10: ");
  g_assert_false (g_file_test (output, G_FILE_TEST_EXISTS));
}

static void
test_stress_fails (void)
{
  const char *output = ark_test_scratch ("failing.txt");
  ArkTestRun saved =
      ark_test_run (NULL, CLI, "stress", "--output", output, "--", solution (), "chord", NULL);
  ArkTestRun printed = ark_test_run (NULL, CLI, "stress", "--", solution (), "chord", NULL);
  ArkTestRun unsaved = ark_test_run (NULL, CLI, "stress", "--output", ark_test_scratch ("no/where"),
                                     "--", solution (), "chord", NULL);

  g_assert_cmpint (saved.status, ==, 1);
  ark_assert_contains (saved.out, "Wrong answer on test ");
  ark_assert_contains (saved.out, "Right answer: 1.5707963268\nIts answer:   1.4142135624\n");
  ark_assert_contains (saved.out, " → ");
  g_assert_cmpint (ark_test_run (NULL, CLI, "check", output, NULL).status, ==, 0);
  ark_assert_contains (printed.out, ark_test_read (output));
  ark_assert_contains (unsaved.out, ark_test_read (output));
  ark_assert_run_failed (unsaved, 1, "no/where");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "stress", "--", "./no such", NULL), 1,
                         "cannot start");
}

static void
test_stress_long_test (void)
{
  ArkTestRun run = ark_test_run (NULL, CLI, "stress", "--rounds=2", "--time-limit=600", "--",
                                 solution (), "small-arrays", NULL);
  g_auto (GStrv) parts = g_regex_split_simple ("Written to: +(.*)", run.out, 0, 0);
  const char *text;

  ark_assert_contains (run.out,
                       "from 1,000 airports and 10,000 routes to 101 airports and 1 route");
  g_assert_cmpuint (g_strv_length (parts), ==, 3);
  text = ark_test_read (parts[1]);
  g_assert_no_errno (g_unlink (parts[1]));
  g_assert_true (g_str_has_prefix (text, "101 1 1 1\n"));
}

static void
test_stress_interrupted (void)
{
  g_autofree char *cli = g_build_filename (g_getenv ("ARK_PROGRAMS"), CLI, NULL);
  const char *pid_file = ark_test_write ("pid", "");
  g_autoptr (GSubprocess) process =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL, cli, "stress", "--time-limit=1000",
                        "--", solution (), "stuck", pid_file, NULL);
  pid_t stuck;

  while ((stuck = (pid_t) g_ascii_strtoll (ark_test_read (pid_file), NULL, 10)) == 0)
    g_usleep (G_USEC_PER_SEC / 100);
  g_subprocess_send_signal (process, SIGINT);
  g_assert_true (g_subprocess_wait (process, NULL, NULL));
  g_assert_cmpint (g_subprocess_get_term_sig (process), ==, SIGINT);
  g_assert_true (kill (stuck, 0) < 0 && errno == ESRCH);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/commands/check/text", test_check_text);
  g_test_add_data_func ("/commands/check/ordinary", "cases/ordinary", test_check_cases);
  g_test_add_data_func ("/commands/check/refused", "cases/refused", test_check_cases);
  g_test_add_func ("/commands/check/document", test_check_document);
  g_test_add_func ("/commands/generate", test_generate);
  g_test_add_func ("/commands/misuse", test_misuse);
  g_test_add_func ("/commands/stress/passes", test_stress_passes);
  g_test_add_func ("/commands/stress/fails", test_stress_fails);
  g_test_add_func ("/commands/stress/long-test", test_stress_long_test);
  g_test_add_func ("/commands/stress/interrupted", test_stress_interrupted);
  return g_test_run ();
}
