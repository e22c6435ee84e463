#include "ark-check.h"
#include "ark-process.h"
#include "ark-stress.h"
#include "ark-test.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* So that a right solution passes on any machine. */
#define AMPLE_TIME 600

typedef struct
{
  const char *mistake;
  ArkRuling ruling;
  guint most_airports;
  const char *summary;
} Row;

static const Row rows[] = {
  { "off-by-one", ARK_RULING_WRONG_ANSWER, 2, "but there is a flight" },
  { "spare-fuel", ARK_RULING_WRONG_ANSWER, 3, "cannot be reached" },
  { "one-way", ARK_RULING_WRONG_ANSWER, 2, "but there is a flight" },
  { "never-revisits", ARK_RULING_WRONG_ANSWER, 4, "but there is a flight" },
  { "chord", ARK_RULING_WRONG_ANSWER, 2, "too short by" },
  { "acos", ARK_RULING_WRONG_ANSWER, 3, "but there is a flight" },
  { "float", ARK_RULING_WRONG_ANSWER, 3, "The program" },
  { "single", ARK_RULING_WRONG_ANSWER, 8, "The program's time" },
  { "single-answer", ARK_RULING_WRONG_ANSWER, 8, "The program's time" },
  { "six-digits", ARK_RULING_WRONG_ANSWER, 3, "The program's time" },
  { "clamped", ARK_RULING_WRONG_ANSWER, 3, "too short by" },
  { "not-quite", ARK_RULING_WRONG_ANSWER, 2, "too long by 0.00011" },
  { "never-reads", ARK_RULING_WRONG_ANSWER, 2, "but there is a flight" },
  { "crash", ARK_RULING_CRASH, 3, "signal 11" },
  { "status", ARK_RULING_CRASH, 3, "status 3" },
  { "endless-loop", ARK_RULING_TIME_OUT, 3, "still running after 2 s" },
  { "garbage", ARK_RULING_UNREADABLE, 3, "other than one plain number" },
  { "nan", ARK_RULING_UNREADABLE, 3, "other than one plain number" },
  { "silent", ARK_RULING_UNREADABLE, 3, "printed nothing" },
  { "flood", ARK_RULING_UNREADABLE, 2, "more than 64 KiB" },
};

static const char *
solution (void)
{
  return g_test_get_filename (G_TEST_BUILT, "unit", "contest", "wrong-solution", NULL);
}

static ArkStressResult *
stress (const char *mistake, ArkStressOptions options)
{
  g_autoptr (GError) error = NULL;
  ArkStressResult *result;

  options.argv = (const char *[]){ solution (), mistake, ark_test_scratch ("pids"), NULL };
  result = ark_stress (&options, &error);
  g_assert_no_error (error);
  return result;
}

static void
test_caught (gconstpointer data)
{
  const Row *row = data;
  g_autoptr (ArkStressResult) result = stress (row->mistake, (ArkStressOptions){ 0 });
  g_autoptr (GPtrArray) violations = NULL;

  g_assert_cmpint (result->ruling, ==, row->ruling);
  ark_assert_contains (result->summary, row->summary);
  g_assert_cmpuint (result->flight->instance->n_airports, <=, row->most_airports);
  g_assert_cmpuint (result->n_passed, <, 50);
  violations = ark_check_text (result->text, strlen (result->text), NULL, NULL);
  g_assert_cmpuint (violations->len, ==, 0);
}

static gboolean
watch_sizes (const ArkStressStatus *status, gpointer data)
{
  GHashTable *largest = data;

  g_assert_cmpint (status->phase, ==, ARK_STRESS_TESTING);
  g_assert_true (status->round > status->n_rounds / 2 || status->n_airports <= 12);
  if (status->n_airports == ARK_CONTEST_MAX_AIRPORTS && status->n_routes == ARK_CONTEST_MAX_ROUTES)
    g_hash_table_add (largest, (gpointer) status->family);
  return TRUE;
}

static void
test_right (void)
{
  g_autoptr (GHashTable) largest = g_hash_table_new (NULL, NULL);
  g_autoptr (ArkStressResult) result =
      stress ("right",
              (ArkStressOptions){ .time_limit = AMPLE_TIME, .func = watch_sizes, .data = largest });

  g_assert_cmpstr (result->headline, ==, "Passed all 300 tests");
  g_assert_cmpint (result->ruling, ==, ARK_RULING_PASSED);
  g_assert_cmpuint (result->n_passed, ==, ARK_STRESS_DEFAULT_ROUNDS);
  g_assert_null (result->text);
  g_assert_cmpuint (g_hash_table_size (largest), ==, ark_family_count ());
}

static void
test_passes (gconstpointer mistake)
{
  for (guint rounds = 1; rounds <= 25; rounds *= 5)
    {
      g_autoptr (ArkStressResult) result =
          stress (mistake, (ArkStressOptions){ .rounds = rounds, .time_limit = AMPLE_TIME });

      g_assert_cmpint (result->ruling, ==, ARK_RULING_PASSED);
      g_assert_cmpuint (result->n_passed, ==, rounds);
    }
}

static void
test_plainest_test (void)
{
  g_autoptr (ArkStressResult) result = stress ("never-revisits", (ArkStressOptions){ 0 });
  const ArkInstance *instance = result->flight->instance;

  g_assert_cmpuint (instance->n_routes, ==, 3);
  g_assert_cmpuint (instance->tank, <=, 3);
  g_assert_null (strchr (result->text, '.'));
  g_assert_cmpstr (result->received, ==, "0.0000000000");
  g_assert_cmpfloat_with_epsilon (g_ascii_strtod (result->expected, NULL), result->flight->time,
                                  1e-10);
  g_assert_true (
      g_regex_match_simple ("^. → (.) → . \\(refuel\\) → \\1 → .$", result->itinerary, 0, 0));
}

static void
test_complaints (void)
{
  g_autoptr (ArkStressResult) result = stress ("crash", (ArkStressOptions){ 0 });

  g_assert_cmpstr (result->errors, ==, "the heap is  [1mempty\ufffd");
  g_assert_cmpstr (result->expected, ==, "0");
}

/* Orphans pass to this process, so it can see that each was killed. */
static void
assert_all_killed (void)
{
  g_auto (GStrv) pids = g_strsplit (ark_test_read (ark_test_scratch ("pids")), "\n", -1);

  g_assert_cmpuint (g_strv_length (pids), >, 1);
  for (guint i = 0; pids[i + 1]; i++)
    {
      pid_t pid = (pid_t) g_ascii_strtoll (pids[i], NULL, 10);
      int status = 0;

      if (waitpid (pid, &status, 0) == pid)
        g_assert_cmpint (WTERMSIG (status), ==, SIGKILL);
      g_assert_true (kill (pid, 0) < 0 && errno == ESRCH);
    }
}

static void
test_children (void)
{
  test_passes ("leaves-children");
  assert_all_killed ();
}

static void
test_stuck (gconstpointer mistake)
{
  g_autoptr (ArkStressResult) result = stress (mistake, (ArkStressOptions){ .time_limit = 0.5 });

  g_assert_cmpint (result->ruling, ==, ARK_RULING_TIME_OUT);
  g_assert_cmpuint (result->flight->instance->n_airports, ==, 2);
  assert_all_killed ();
}

/* Stops shrinking once it has gone back to a larger test. */
static gboolean
cancel_at_second_try (const ArkStressStatus *status, gpointer data)
{
  guint *fewest = data;
  gboolean went_back = *fewest > 0 && status->n_airports > *fewest;

  if (status->phase == ARK_STRESS_SHRINKING)
    *fewest = status->n_airports;
  return !went_back;
}

/* With 3 airports it is slow enough to be presumed stuck, yet within the limit. */
static void
test_slow_is_not_stuck (void)
{
  g_autoptr (ArkStressResult) result =
      stress ("slow", (ArkStressOptions){ .func = cancel_at_second_try, .data = &(guint){ 0 } });

  g_assert_cmpint (result->ruling, ==, ARK_RULING_TIME_OUT);
  g_assert_cmpuint (result->flight->instance->n_airports, ==, 4);
}

static void
test_unread_input (void)
{
  g_autoptr (GBytes) input = g_bytes_new_take (g_strnfill (1 << 20, '1'), 1 << 20);
  g_autoptr (ArkRun) run = ark_process_run ((const char *[]){ solution (), "never-reads", NULL },
                                            NULL, input, (ArkRunLimits){ 60, 128 }, NULL, NULL);

  g_assert_cmpint (run->ending, ==, ARK_ENDING_EXIT);
  g_assert_cmpstr (run->output->str, ==, "0\n");
}

static gboolean
cancel_once_stuck (const ArkStressStatus *status, gpointer path)
{
  GStatBuf file;

  return g_stat (path, &file) < 0 || file.st_size == 0;
}

static gpointer
stress_until_cancelled (gpointer path)
{
  ArkStressOptions options = { (const char *[]){ solution (), "stuck", path, NULL },
                               .time_limit = 1000, .func = cancel_once_stuck, .data = path };
  GError *error = NULL;

  g_assert_null (ark_stress (&options, &error));
  return error;
}

static void
test_cancel_on_a_thread (void)
{
  g_autoptr (GError) error = g_thread_join (
      g_thread_new ("stress", stress_until_cancelled, (gpointer) ark_test_scratch ("pids")));

  g_assert_error (error, ARK_ERROR, ARK_ERROR_CANCELLED);
  assert_all_killed ();
}

static gboolean
cancel_shrinking (const ArkStressStatus *status, gpointer data)
{
  return status->phase == ARK_STRESS_TESTING;
}

static void
test_cancel_shrinking (void)
{
  g_autoptr (ArkStressResult) result =
      stress ("chord", (ArkStressOptions){ .func = cancel_shrinking });
  g_auto (GStrv) words = g_strsplit (result->origin, " ", -1);
  ArkTestRun again = ark_test_run (NULL, words[0], words[1], words[2], words[3], words[4], words[5],
                                   words[6], words[7], words[8], NULL);

  ark_assert_contains (result->summary, "stopped early");
  g_assert_cmpstr (again.out, ==, result->text);
}

static void
test_long_flight_is_shortened (void)
{
  g_autoptr (ArkStressResult) result = stress (
      "clamped-of-lengths",
      (ArkStressOptions){ .rounds = 25, .time_limit = AMPLE_TIME, .func = cancel_shrinking });

  g_assert_cmpint (result->ruling, ==, ARK_RULING_WRONG_ANSWER);
  ark_assert_contains (result->itinerary, " → … 987 more stops … → ");
  g_assert_cmpuint (strlen (result->itinerary), <, 160);
}

static void
test_memory (void)
{
  ArkStressOptions options = { .rounds = 3, .time_limit = AMPLE_TIME, .func = cancel_shrinking };
  g_autoptr (ArkStressResult) modest = stress ("right", options);
  g_autoptr (ArkStressResult) let_off = stress ("greedy", options);
  g_autoptr (ArkStressResult) failed = NULL;

  g_assert_null (strstr (modest->summary, "MiB"));
  g_assert_cmpint (let_off->ruling, ==, ARK_RULING_PASSED);
  ark_assert_contains (let_off->summary, "over the judge's limit of 128 MiB");
  options.memory_limit = 100;
  failed = stress ("greedy", options);
  ark_assert_contains (failed->headline, "Too much memory on test ");
  ark_assert_contains (failed->summary, "over the limit of 100 MiB");
}

/* No limit was set, but it has to be stopped, and a judge would stop it for its memory. */
static void
test_a_runaway_is_no_time_out (void)
{
  g_autoptr (ArkStressResult) result =
      stress ("runaway", (ArkStressOptions){ .rounds = 1, .time_limit = 5 });

  g_assert_cmpint (result->ruling, ==, ARK_RULING_MEMORY);
  ark_assert_contains (result->summary, "over the limit of 128 MiB");
  g_assert_cmpuint (result->flight->instance->n_airports, ==, 2);
}

/* The system counts a parent's memory as its child's, and the window's alone is over the limit. */
static void
test_own_memory_is_not_blamed (void)
{
  g_autofree char *ballast = g_strnfill (200 << 20, 'x');
  g_autoptr (ArkStressResult) result = stress (
      "right", (ArkStressOptions){ .rounds = 1, .time_limit = AMPLE_TIME, .memory_limit = 128 });

  g_assert_cmpint (result->ruling, ==, ARK_RULING_PASSED);
  g_assert_cmpuint (strlen (ballast), ==, 200 << 20);
}

static void
test_named_by_file (void)
{
  const char *link = ark_test_scratch ("chord");
  g_autofree char *target = g_canonicalize_filename (solution (), NULL);
  g_autoptr (ArkStressResult) result = NULL;

  g_assert_no_errno (symlink (target, link));
  result = ark_stress (&(ArkStressOptions){ (const char *[]){ link, NULL } }, NULL);
  ark_assert_contains (result->summary, "too short by");
}

static void
assert_cannot_start (const char *program, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (ark_stress (&(ArkStressOptions){ (const char *[]){ program, NULL } }, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_FAILED);
  ark_assert_contains (error->message, cause);
}

static void
test_cannot_start (void)
{
  const char *source = ark_test_write ("solution.c", "echo 0\n");
  const char *script = ark_test_write ("solution.py", "#!/no/such/python\n");

  assert_cannot_start ("no-such-solution", "cannot start “no-such-solution”: no such program");
  assert_cannot_start (ark_test_scratch ("missing"), "No such file");
  assert_cannot_start (ark_test_scratch ("."), "it is a folder");
  assert_cannot_start (source, "it is not executable");

  g_assert_no_errno (g_chmod (source, 0700));
  g_assert_no_errno (g_chmod (script, 0700));
  assert_cannot_start (source, "it is not executable");
  assert_cannot_start (script, "interpreter");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  prctl (PR_SET_CHILD_SUBREAPER, 1);
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      g_autofree char *path = g_strconcat ("/stress/caught/", rows[i].mistake, NULL);

      g_test_add_data_func (path, &rows[i], test_caught);
    }
  g_test_add_func ("/stress/right", test_right);
  g_test_add_data_func ("/stress/within-tolerance", "nearly", test_passes);
  g_test_add_data_func ("/stress/chatty", "chatty", test_passes);
  g_test_add_func ("/stress/plainest-test", test_plainest_test);
  g_test_add_func ("/stress/errors", test_complaints);
  g_test_add_func ("/stress/children", test_children);
  g_test_add_data_func ("/stress/stuck-with-children", "stuck-with-children", test_stuck);
  g_test_add_data_func ("/stress/closes-pipes", "closes-pipes", test_stuck);
  g_test_add_func ("/stress/slow-is-not-stuck", test_slow_is_not_stuck);
  g_test_add_func ("/stress/unread-input", test_unread_input);
  g_test_add_func ("/stress/cancel-on-a-thread", test_cancel_on_a_thread);
  g_test_add_func ("/stress/cancel-shrinking", test_cancel_shrinking);
  g_test_add_func ("/stress/named-by-file", test_named_by_file);
  g_test_add_func ("/stress/cannot-start", test_cannot_start);
  g_test_add_func ("/stress/long-flight-is-shortened", test_long_flight_is_shortened);
  g_test_add_func ("/stress/memory", test_memory);
  g_test_add_func ("/stress/a-runaway-is-no-time-out", test_a_runaway_is_no_time_out);
  g_test_add_func ("/stress/own-memory-is-not-blamed", test_own_memory_is_not_blamed);
  return g_test_run ();
}
