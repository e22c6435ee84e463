#include "ark-judge.h"

#include "ark-check.h"
#include "ark-file.h"
#include "ark-message.h"
#include "ark-stress-report.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* In order of preference. */
static const char *const answer_endings[] = { ".out", ".OUT", ".ans", ".ANS", ".sol",
                                              ".SOL", ".ok",  ".OK",  ".a",   NULL };
static const char *const test_endings[] = { ".in", ".IN", NULL };

/* The path of the first file there is that differs from @path only in having one of @endings. */
static char *
find_partner (const char *path, const char *const *endings)
{
  g_autofree char *stem = g_strndup (path, strrchr (path, '.') - path);

  for (; *endings; endings++)
    {
      g_autofree char *partner = g_strconcat (stem, *endings, NULL);

      if (g_file_test (partner, G_FILE_TEST_EXISTS))
        return g_steal_pointer (&partner);
    }
  return NULL;
}

static gboolean
has_ending (const char *name, const char *const *endings)
{
  return *name != '.' && strchr (name, '.') && g_strv_contains (endings, strrchr (name, '.'));
}

static void
warn_if_unused (const char *folder, const char *answer, GPtrArray *warnings)
{
  g_autofree char *path = g_build_filename (folder, answer, NULL);
  g_autofree char *name = ark_file_display_name (path);
  g_autofree char *test = find_partner (path, test_endings);
  g_autofree char *preferred = find_partner (path, answer_endings);

  if (test == NULL)
    ark_warn (warnings, name, 0, _ ("left out this answer, which has no .in file"));
  else if (preferred && g_ascii_strcasecmp (preferred, path) != 0)
    ark_warn (warnings, name, 0, _ ("left out this answer, since its test has another"));
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strverscmp (*(char *const *) a, *(char *const *) b);
}

GStrv
ark_judge_list_tests (const char *folder, GPtrArray *warnings, GError **error)
{
  g_autoptr (GDir) entries = g_dir_open (folder, 0, error);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autofree char *shown = g_filename_display_name (folder);

  if (entries == NULL)
    return NULL;
  for (const char *name; (name = g_dir_read_name (entries));)
    if (has_ending (name, test_endings))
      g_ptr_array_add (names, g_strdup (name));
    else if (has_ending (name, answer_endings))
      warn_if_unused (folder, name, warnings);
  if (names->len == 0)
    {
      ark_refuse (error, shown, 0, _ ("found no tests, expected files such as 01.in and 01.out"));
      return NULL;
    }
  g_ptr_array_sort (names, compare_names);
  return (GStrv) g_ptr_array_free (g_steal_pointer (&names), FALSE);
}

typedef struct
{
  char *name; /* For messages. */
  GBytes *input;
  double expected;
  gboolean solved; /* It has no answer beside it. */
} Test;

static void
clear_test (Test *self)
{
  g_free (self->name);
  g_clear_pointer (&self->input, g_bytes_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Test, clear_test)

static gboolean
read_expected (Test *self, const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = ark_file_read (path, error);
  g_autofree char *name = ark_file_display_name (path);
  g_autoptr (GBytes) text = bytes ? ark_text_decode (bytes, name, NULL, error) : NULL;

  if (text == NULL)
    return FALSE;
  self->expected = ark_read_answer (g_bytes_get_data (text, NULL), g_bytes_get_size (text));
  return !isnan (self->expected) ||
         ark_refuse (error, name, 1, _ ("found no answer, expected one plain number"));
}

static gboolean
load_test (Test *self, const char *path, const ArkProgress *progress, GError **error)
{
  g_autofree char *answer_path = find_partner (path, answer_endings);
  g_autoptr (ArkFlight) flight = NULL;

  self->name = ark_file_display_name (path);
  self->input = ark_file_read (path, error);
  if (self->input == NULL || answer_path)
    return self->input && read_expected (self, answer_path, error);
  flight = ark_solve_test (self->input, self->name, progress, error);
  self->expected = flight ? flight->time : 0;
  self->solved = TRUE;
  return flight != NULL;
}

/* The fault may be in the test, which a second opinion shows. */
static char *
describe_output (const Test *test, const ArkTrial *trial, const ArkProgress *progress)
{
  g_autoptr (ArkFlight) flight = ark_solve_test (test->input, test->name, progress, NULL);
  g_autofree char *answer = ark_trial_quote_output (trial);
  g_autofree char *expected = ark_format_answer (test->expected);
  g_autofree char *ours = flight ? ark_format_answer (flight->time) : NULL;

  if (flight && fabs (flight->time - test->expected) > ARK_CONTEST_TOLERANCE)
    return g_strdup_printf (
        _ ("It printed “%1$s” and the test expects %2$s, but Arkflight finds %3$s."), answer,
        expected, ours);
  return g_strdup_printf (_ ("It printed “%1$s” instead of %2$s."), answer, expected);
}

static char *
write_remark (const Test *test, const ArkTrial *trial, const ArkStressOptions *limits,
              const ArkProgress *progress)
{
  g_autoptr (GPtrArray) sentences = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  gsize size = g_bytes_get_size (test->input);
  g_autoptr (GPtrArray) violations =
      ark_check_text (size > 0 ? g_bytes_get_data (test->input, NULL) : "", size, NULL, NULL);

  if (trial->ruling == ARK_RULING_WRONG_ANSWER || trial->ruling == ARK_RULING_UNREADABLE)
    g_ptr_array_add (sentences, describe_output (test, trial, progress));
  else if (trial->ruling != ARK_RULING_PASSED)
    g_ptr_array_add (sentences, ark_trial_describe_failure (trial, limits->time_limit));
  else if (trial->run->seconds > limits->time_limit)
    g_ptr_array_add (sentences,
                     g_strdup (_ ("The machine was busy; its processor time kept to the limit.")));
  if (test->solved)
    g_ptr_array_add (sentences, g_strdup (_ ("With no .out file, Arkflight's answer was used.")));
  if (violations->len > 0)
    g_ptr_array_add (sentences,
                     g_strdup (_ ("The test is not legal; “arkflight-cli check” says why.")));
  return g_strjoinv (" ", (GStrv) sentences->pdata);
}

ArkJudgement *
ark_judge_test (const char *folder, const char *name, const ArkStressOptions *options,
                const ArkProgress *progress, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (GError) fault = NULL;
  g_autoptr (ArkTrial) trial = NULL;
  g_auto (Test) test = { 0 };
  ArkStressOptions limits = *options;
  ArkJudgement judgement;

  if (!load_test (&test, path, progress, &fault))
    return ark_progress_report (progress, 1, error)
               ? g_memdup2 (&(ArkJudgement){ .remark = g_strdup (fault->message) },
                            sizeof judgement)
               : NULL;
  limits.time_limit = options->time_limit > 0 ? options->time_limit : ARK_CONTEST_TIME_LIMIT;
  limits.memory_limit =
      options->memory_limit > 0 ? options->memory_limit : ARK_CONTEST_MEMORY_LIMIT;
  trial = ark_trial_run (test.input, test.expected, &limits, progress, error);
  if (trial == NULL)
    return NULL;
  judgement = (ArkJudgement){
    .judged = TRUE,
    .ruling = trial->ruling,
    .seconds = trial->run->seconds,
    .mebibytes = trial->run->most_mebibytes,
    .under = trial->run->least_mebibytes < trial->run->most_mebibytes,
    .remark = write_remark (&test, trial, &limits, progress),
  };
  return g_memdup2 (&judgement, sizeof judgement);
}

void
ark_judgement_free (ArkJudgement *self)
{
  g_free (self->remark);
  g_free (self);
}
