/* Work on another thread: who hears of it, and what is freed. */

#include "ark-job.h"
#include "ark-test.h"

typedef struct
{
  ArkJob *slot;
  int n_done, sum;
  gboolean was_cancelled;
} Owner;

static int n_inputs_freed, n_results_freed;

/* A negative input runs until it is cancelled, and still has a result. */
static gpointer
square (gpointer input, const ArkProgress *progress, GError **error)
{
  int number = *(int *) input;

  while (number < 0 && ark_progress_report (progress, 0.5, error))
    g_usleep (100);
  return g_memdup2 (&(int){ number * number }, sizeof (int));
}

static void
on_done (gpointer data, gpointer input, gpointer result, const GError *error)
{
  Owner *owner = data;

  g_assert_null (owner->slot);
  owner->n_done++;
  owner->sum += *(int *) result;
  owner->was_cancelled = ark_error_is_cancelled (error);
  g_free (result);
}

static void
free_input (gpointer input)
{
  n_inputs_freed++;
  g_free (input);
}

static void
free_result (gpointer result)
{
  n_results_freed++;
  g_free (result);
}

static void
start (Owner *owner, int number)
{
  static const ArkJobKind kind = { square, on_done, free_input, free_result };

  ark_job_start (&owner->slot, &kind, g_memdup2 (&number, sizeof number), owner);
}

static void
await_jobs (int count)
{
  while (n_inputs_freed < count)
    g_main_context_iteration (NULL, TRUE);
  n_inputs_freed = 0;
}

static void
test_only_the_latest_is_delivered (void)
{
  Owner owner = { 0 };

  n_results_freed = 0;
  for (int number = -20; number <= 20; number++)
    start (&owner, number);
  await_jobs (41);
  g_assert_cmpint (owner.n_done, ==, 1);
  g_assert_cmpint (owner.sum, ==, 400);
  g_assert_cmpint (n_results_freed, ==, 40);
}

static void
test_the_owner_hears_of_a_cancellation (void)
{
  Owner owner = { 0 };

  start (&owner, -1);
  while (ark_job_get_fraction (owner.slot) != 0.5)
    g_usleep (100);
  ark_job_cancel (owner.slot);
  await_jobs (1);
  g_assert_cmpint (owner.n_done, ==, 1);
  g_assert_true (owner.was_cancelled);
}

static void
test_an_abandoned_job_is_not_delivered (void)
{
  Owner owner = { 0 };

  start (&owner, -1);
  ark_job_abandon (&owner.slot);
  g_assert_null (owner.slot);
  await_jobs (1);
  g_assert_cmpint (owner.n_done, ==, 0);
}

static void
test_waiting_delivers_once (void)
{
  Owner owner = { 0 };

  start (&owner, 3);
  while (owner.slot)
    ark_job_wait_briefly (&owner.slot);
  g_assert_cmpint (owner.sum, ==, 9);
  await_jobs (1);
  g_assert_cmpint (owner.n_done, ==, 1);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/job/only-the-latest-is-delivered", test_only_the_latest_is_delivered);
  g_test_add_func ("/job/the-owner-hears-of-a-cancellation",
                   test_the_owner_hears_of_a_cancellation);
  g_test_add_func ("/job/an-abandoned-job-is-not-delivered",
                   test_an_abandoned_job_is_not_delivered);
  g_test_add_func ("/job/waiting-delivers-once", test_waiting_delivers_once);
  return g_test_run ();
}
