#include "ark-judge.h"

#include "ark-file.h"
#include "ark-message.h"
#include "ark-stress-report.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strverscmp (*(char *const *) a, *(char *const *) b);
}

GStrv
ark_judge_list_tests (const char *folder, GError **error)
{
  g_autoptr (GDir) entries = g_dir_open (folder, 0, error);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  g_autofree char *shown = g_filename_display_name (folder);

  if (entries == NULL)
    return NULL;
  for (const char *name; (name = g_dir_read_name (entries));)
    if (*name != '.' && g_str_has_suffix (name, ".in"))
      g_ptr_array_add (names, g_strndup (name, strlen (name) - strlen (".in")));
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
  gboolean solved;
} Test;

static void
clear_test (Test *self)
{
  g_free (self->name);
  g_clear_pointer (&self->input, g_bytes_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Test, clear_test)

static char *
find_answer_file (const char *stem)
{
  static const char *const endings[] = { ".out", ".ans", ".sol", ".ok" };

  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    {
      g_autofree char *path = g_strconcat (stem, endings[i], NULL);

      if (g_file_test (path, G_FILE_TEST_EXISTS))
        return g_steal_pointer (&path);
    }
  return NULL;
}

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
load_test (Test *self, const char *stem, const ArkProgress *progress, GError **error)
{
  g_autofree char *path = g_strconcat (stem, ".in", NULL);
  g_autofree char *answer_path = find_answer_file (stem);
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
describe_wrong_answer (const Test *test, const ArkTrial *trial, const ArkProgress *progress)
{
  g_autoptr (ArkFlight) flight = ark_solve_test (test->input, test->name, progress, NULL);
  g_autofree char *answer = ark_format_answer (trial->answer);
  g_autofree char *expected = ark_format_answer (test->expected);
  g_autofree char *ours = flight ? ark_format_answer (flight->time) : NULL;

  if (flight && fabs (flight->time - test->expected) > ARK_CONTEST_TOLERANCE)
    return g_strdup_printf (_ ("It answered %s and the test expects %s, but Arkflight finds %s."),
                            answer, expected, ours);
  return g_strdup_printf (_ ("It answered %s instead of %s."), answer, expected);
}

ArkVerdict *
ark_judge_test (const char *folder, const char *name, const ArkStressOptions *options,
                const ArkProgress *progress, GError **error)
{
  g_autofree char *stem = g_build_filename (folder, name, NULL);
  g_autoptr (ArkTrial) trial = NULL;
  g_auto (Test) test = { 0 };
  ArkStressOptions limited = *options;
  ArkVerdict verdict;

  limited.time_limit = options->time_limit > 0 ? options->time_limit : ARK_CONTEST_TIME_LIMIT;
  limited.memory_limit =
      options->memory_limit > 0 ? options->memory_limit : ARK_CONTEST_MEMORY_LIMIT;
  if (load_test (&test, stem, progress, error))
    trial = ark_trial_run (test.input, test.expected, &limited, progress, error);
  if (trial == NULL)
    return NULL;

  verdict = (ArkVerdict){ trial->ruling, trial->run->seconds, trial->run->most_mebibytes,
                          trial->run->least_mebibytes < trial->run->most_mebibytes, test.solved };
  if (trial->ruling == ARK_RULING_WRONG_ANSWER)
    verdict.remark = describe_wrong_answer (&test, trial, progress);
  else if (trial->ruling != ARK_RULING_PASSED)
    verdict.remark = ark_trial_describe_failure (trial, limited.time_limit, limited.memory_limit);
  return g_memdup2 (&verdict, sizeof verdict);
}

void
ark_verdict_free (ArkVerdict *self)
{
  g_free (self->remark);
  g_free (self);
}
