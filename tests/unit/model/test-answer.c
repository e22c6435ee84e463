/* Keeping the answer current. The solver is replaced, through the linker, by one that can be made
 * to run for ever or to fail, and the chart by one that fails. */

#include "ark-answer.h"
#include "ark-closures.h"
#include "ark-document-edits.h"
#include "ark-test.h"

#define ENDLESS_TANK 1000
#define UNSOLVABLE_TANK 1001

ArkFlight *__real_ark_solve_again (const ArkInstance *instance, ArkClosures *closures,
                                   const ArkProgress *progress, GError **error);
ArkFlight *__wrap_ark_solve_again (const ArkInstance *instance, ArkClosures *closures,
                                   const ArkProgress *progress, GError **error);

ArkTankChart *__wrap_ark_tank_chart_new (const ArkInstance *instance, const ArkProgress *progress,
                                         GError **error);

ArkTankChart *
__wrap_ark_tank_chart_new (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_set_error_literal (error, ARK_ERROR, ARK_ERROR_LIMIT, "out of memory");
  return NULL;
}

ArkFlight *
__wrap_ark_solve_again (const ArkInstance *instance, ArkClosures *closures,
                        const ArkProgress *progress, GError **error)
{
  while (instance->tank == ENDLESS_TANK)
    if (ark_progress_report (progress, 0, error))
      g_usleep (100);
    else
      return NULL;
  if (instance->tank != UNSOLVABLE_TANK)
    return __real_ark_solve_again (instance, closures, progress, error);
  g_set_error_literal (error, ARK_ERROR, ARK_ERROR_LIMIT, "out of memory");
  return NULL;
}

#define run_until(condition)                                                                       \
  while (!(condition))                                                                             \
  g_main_context_iteration (NULL, TRUE)

static ArkDocument *document;
static ArkAnswer *answer;

static void
close_sample (gpointer unused)
{
  g_assert_finalize_object (answer);
  g_assert_finalize_object (document);
}

static void
open_sample (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  document = ark_document_new ();
  answer = ark_answer_new (document);
  g_test_queue_destroy (close_sample, answer);
  ark_document_replace (document, sample, NULL, FALSE);
  run_until (ark_answer_get_explanation (answer));
}

static void
test_the_latest_edit_wins (void)
{
  open_sample ();
  g_assert_cmpfloat_with_epsilon (ark_answer_get_flight (answer)->time, ARK_SAMPLE_TIME, 1e-10);
  for (guint tank = 200; tank >= 8; tank--)
    ark_document_set_tank (document, tank);
  run_until (ark_answer_get_explanation (answer));
  g_assert_false (ark_answer_get_flight (answer)->reachable);
  g_assert_cmpuint (ark_answer_get_explanation (answer)->minimum_tank, ==, 9);
}

static void
test_an_early_edit_ends_the_obsolete_solve (void)
{
  open_sample ();
  ark_document_set_tank (document, ENDLESS_TANK);
  ark_document_set_tank (document, 10);
  run_until (ark_answer_get_explanation (answer));
  g_assert_cmpuint (ark_answer_get_flight (answer)->instance->tank, ==, 10);
}

static void
test_cancelling_stops_edits_from_solving (void)
{
  open_sample ();
  ark_document_set_tank (document, ENDLESS_TANK);
  ark_job_cancel (ark_answer_get_job (answer));
  run_until (ark_answer_get_job (answer) == NULL);
  ark_document_set_tank (document, 10);
  g_assert_cmpint (ark_answer_get_state (answer), ==, ARK_ANSWER_UNASKED);
  ark_answer_solve (answer);
  run_until (ark_answer_get_explanation (answer));
}

static void
test_a_failed_solve_keeps_its_cause (void)
{
  open_sample ();
  ark_document_set_tank (document, UNSOLVABLE_TANK);
  run_until (ark_answer_get_state (answer) == ARK_ANSWER_FAILED);
  g_assert_cmpstr (ark_answer_get_problem (answer), ==, "out of memory");
}

static void
keep_message (char **kept, const char *message)
{
  *kept = g_strdup (message);
}

static void
test_a_failed_chart_is_told (void)
{
  g_autofree char *message = NULL;

  open_sample ();
  g_signal_connect_swapped (answer, "failed", G_CALLBACK (keep_message), &message);
  ark_answer_want_chart (answer, TRUE);
  run_until (ark_answer_get_chart_job (answer) == NULL);
  g_assert_cmpstr (message, ==, "The chart of tanks could not be made: out of memory");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/answer/the-latest-edit-wins", test_the_latest_edit_wins);
  g_test_add_func ("/answer/an-early-edit-ends-the-obsolete-solve",
                   test_an_early_edit_ends_the_obsolete_solve);
  g_test_add_func ("/answer/cancelling-stops-edits-from-solving",
                   test_cancelling_stops_edits_from_solving);
  g_test_add_func ("/answer/a-failed-solve-keeps-its-cause", test_a_failed_solve_keeps_its_cause);
  g_test_add_func ("/answer/a-failed-chart-is-told", test_a_failed_chart_is_told);
  return g_test_run ();
}
