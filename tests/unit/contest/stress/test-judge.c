/* Whole sets of tests, and judging on a folder. */

#include "ark-check.h"
#include "ark-contest-set.h"
#include "ark-judge.h"
#include "ark-test.h"

#include <glib/gstdio.h>
#include <string.h>

#define CLI "arkflight-cli"
#define AMPLE_TIME "--time-limit=600"
#define N_SEEDS 20

#define HOP "2 1 1 1\n0 0 1 1\n0 1 0 0\n1 2 1\n1 2\n"

static const char *
solution (void)
{
  return g_test_get_filename (G_TEST_BUILT, "unit", "contest", "wrong-solution", NULL);
}

static gboolean
is_caught (const char *folder, GStrv names, const char *mistake)
{
  ArkStressOptions options = { (const char *[]){ solution (), mistake, NULL }, .time_limit = 600 };

  for (char **name = names; *name; name++)
    {
      g_autoptr (ArkJudgement) judgement = ark_judge_test (folder, *name, &options, NULL, NULL);

      if (judgement->ruling == ARK_RULING_WRONG_ANSWER)
        return TRUE;
      g_assert_cmpint (judgement->ruling, ==, ARK_RULING_PASSED);
    }
  return FALSE;
}

static void
assert_legal_set (const char *folder, GStrv names)
{
  guint n_small = 0;

  for (char **name = names; *name; name++)
    {
      g_autofree char *path = g_build_filename (folder, *name, NULL);
      const char *text = ark_test_read (path);
      g_autoptr (GPtrArray) violations = ark_check_text (text, strlen (text), NULL, NULL);

      g_assert_cmpuint (violations->len, ==, 0);
      n_small += g_ascii_strtoull (text, NULL, 10) <= 8;
    }
  g_assert_cmpuint (g_strv_length (names), >=, 20);
  g_assert_cmpuint (100 * n_small, ==, 40 * g_strv_length (names));
}

static void
test_every_set_catches_every_mistake (void)
{
  static const char *const mistakes[] = {
    "single",         "single-answer",     "float",
    "acos",           "acos-of-radius",    "acos-of-lengths",
    "clamped",        "clamped-of-radius", "clamped-of-lengths",
    "never-revisits", "one-way",           "off-by-one",
    "six-digits",
  };

  for (guint seed = 1; seed <= N_SEEDS; seed++)
    {
      g_autofree char *name = g_strdup_printf ("set-%u", seed);
      const char *folder = ark_test_scratch (name);
      g_auto (GStrv) names = NULL;

      g_assert_true (ark_contest_set_write (folder, seed, NULL));
      names = ark_judge_list_tests (folder, NULL, NULL);
      assert_legal_set (folder, names);
      for (guint i = 0; i < G_N_ELEMENTS (mistakes); i++)
        if (!is_caught (folder, names, mistakes[i]))
          g_error ("Seed %u lets “%s” pass", seed, mistakes[i]);
    }
}

static void
test_a_set_is_written_and_passed (void)
{
  const char *folder = ark_test_scratch ("new/set"), *first = ark_test_scratch ("new/set/01.in");
  ArkTestRun written = ark_test_run (NULL, CLI, "generate", "--set", folder, "--seed=7", NULL);
  const char *text = ark_test_read (first);
  ArkTestRun again = ark_test_run (NULL, CLI, "generate", "--set", folder, "--seed=7", NULL);
  ArkTestRun other = ark_test_run (NULL, CLI, "generate", "--set", folder, "--seed=8", NULL);
  ArkTestRun right = ark_test_run (NULL, CLI, "stress", AMPLE_TIME, "--tests", folder, "--",
                                   solution (), "right", NULL);

  g_assert_cmpint (written.status + again.status, ==, 0);
  g_assert_cmpint (other.status, ==, 1);
  ark_assert_contains (other.err, "01.in: a different file has this name");
  g_assert_cmpstr (ark_test_read (first), ==, text);
  g_assert_cmpstr (ark_test_run (text, "year2012", NULL).out, ==,
                   ark_test_read (ark_test_scratch ("new/set/01.out")));
  g_assert_cmpint (right.status, ==, 0);
  g_assert_true (g_regex_match_simple (
      "^(\\d\\d  Passed +\\d+\\.\\d\\d s +<?\\d+\\.\\d MiB\n){25}Passed 25 of 25 tests\n$",
      right.out, 0, 0));
}

static ArkTestRun
judge_scratch (const char *mistake)
{
  return ark_test_run (NULL, CLI, "stress", AMPLE_TIME, "--tests", ark_test_scratch ("."), "--",
                       solution (), mistake, NULL);
}

static ArkJudgement *
judge_sample (const char *const *argv, guint memory_limit)
{
  g_autofree char *folder = g_path_get_dirname (
      ark_test_write ("a.in", ark_test_read (ark_test_path ("cases/sample.txt"))));

  return ark_judge_test (
      folder, "a.in", &(ArkStressOptions){ argv, .time_limit = 600, .memory_limit = memory_limit },
      NULL, NULL);
}

static void
test_the_stack_may_use_all_the_memory (void)
{
  const char *const argv[] = { solution (), "deep", NULL };
  g_autoptr (ArkJudgement) roomy = judge_sample (argv, 0);
  g_autoptr (ArkJudgement) tight = judge_sample (argv, 10);

  g_assert_cmpint (roomy->ruling, ==, ARK_RULING_PASSED);
  g_assert_cmpfloat (roomy->mebibytes, >, 30);
  g_assert_cmpint (tight->ruling, !=, ARK_RULING_PASSED);
}

static void
test_a_runaway_is_stopped_even_behind_a_script (void)
{
  g_autoptr (ArkJudgement) bare =
      judge_sample ((const char *[]){ solution (), "runaway", NULL }, 0);
  g_autoptr (ArkJudgement) scripted =
      judge_sample ((const char *[]){ "sh", "-c", "\"$0\" runaway; exit", solution (), NULL }, 0);

  g_assert_cmpint (bare->ruling, ==, ARK_RULING_MEMORY);
  g_assert_cmpint (scripted->ruling, ==, ARK_RULING_MEMORY);
  g_assert_cmpfloat (scripted->mebibytes, >, 128);
  g_assert_false (scripted->under);
}

/* Neither could pass the limit alone, since each stops growing at 400 MiB. */
static void
test_processes_count_together (void)
{
  const char *const argv[] = { "sh",
                               "-c",
                               "\"$0\" runaway <\"$1\" & \"$0\" runaway; wait",
                               solution (),
                               ark_test_path ("cases/sample.txt"),
                               NULL };
  g_autoptr (ArkJudgement) pair = judge_sample (argv, 450);

  g_assert_cmpint (pair->ruling, ==, ARK_RULING_MEMORY);
}

static void
test_verdicts (void)
{
  ArkTestRun run;

  ark_test_write ("t10.in", ark_test_read (ark_test_path ("cases/sample.txt")));
  ark_test_write ("t10.sol", "\ufeff12.5663706144\r\n");
  ark_test_write ("t2.in", HOP);
  ark_test_write ("t3.IN", HOP);
  ark_test_write ("t3.OUT", "2\n");
  ark_test_write ("t3.ans", "3\n");
  ark_test_write ("t4.out", "4\n");
  run = judge_scratch ("greedy");
  g_assert_cmpint (run.status, ==, 1);
  g_assert_true (g_regex_match_simple (
      "^t2   Passed .*Arkflight's answer was used.\nt3   Wrong answer .*expects 2.0+, but Arkflight finds 1.5707963268.\n"
      "t10  Too much memory .*used 1[2-6]\\d MiB, over the limit of 128 MiB.\nPassed 1 of 3 tests\n$",
      run.out, 0, 0));
  ark_assert_contains (run.err, "t3.ans: left out this answer, since its test has another");
  ark_assert_contains (run.err, "t4.out: left out this answer, which has no .in file");
  ark_assert_contains (judge_scratch ("chord").out,
                       "It printed “1.4142135624” instead of 1.5707963268.");
}

static void
test_a_bad_test_does_not_stop_the_rest (void)
{
  ArkTestRun run;

  ark_test_write ("a.in", "2 1 1");
  ark_test_write ("b.in", HOP);
  ark_test_write ("b.out", "");
  ark_test_write ("c.in", "2 1 0.5 1\n0 0 1 1\n0 1 0 0\n1 2 1\n1 2\n");
  run = judge_scratch ("right");
  g_assert_cmpint (run.status, ==, 1);
  g_assert_true (
      g_regex_match_simple ("^a  Not judged .*a.in:1: ends within the header.*\n"
                            "b  Not judged .*b.out:1: found no answer.*\n"
                            "c  Passed .*The test is not legal.*\nPassed 1 of 3 tests\n$",
                            run.out, 0, 0));
}

static void
test_refusals (void)
{
  ark_assert_run_failed (judge_scratch ("right"), 1, "found no tests");
  ark_test_write ("a.in", "2 1 1");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "stress", "--tests=x", "--rounds=2", "y", NULL),
                         2, "takes no --rounds");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "generate", "--set=x", NULL), 2,
                         "a seed is needed");
  ark_assert_run_failed (ark_test_run (NULL, CLI, "generate", "small", "--set=x", "--seed=1", NULL),
                         2, "its own families");
  ark_assert_run_failed (
      ark_test_run (NULL, CLI, "generate", "--set", ark_test_scratch ("a.in"), "--seed=1", NULL), 1,
      "cannot make the folder");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/judge/every-set-catches-every-mistake", test_every_set_catches_every_mistake);
  g_test_add_func ("/judge/a-set-is-written-and-passed", test_a_set_is_written_and_passed);
  g_test_add_func ("/judge/verdicts", test_verdicts);
  g_test_add_func ("/judge/refusals", test_refusals);
  g_test_add_func ("/judge/a-bad-test-does-not-stop-the-rest",
                   test_a_bad_test_does_not_stop_the_rest);
  g_test_add_func ("/judge/the-stack-may-use-all-the-memory",
                   test_the_stack_may_use_all_the_memory);
  g_test_add_func ("/judge/a-runaway-is-stopped-even-behind-a-script",
                   test_a_runaway_is_stopped_even_behind_a_script);
  g_test_add_func ("/judge/processes-count-together", test_processes_count_together);
  return g_test_run ();
}
