#include "ark-explanation.h"
#include "ark-file.h"
#include "ark-format.h"
#include "ark-plain-search.h"
#include "ark-shapes.h"
#include "ark-solver-private.h"
#include "ark-solver.h"
#include "ark-tank-chart.h"
#include "ark-test.h"
#include "ark-trace.h"

#include <gio/gio.h>
#include <pty.h>
#include <unistd.h>

/* Cancels at the report after the last one that it allows. */
typedef struct
{
  guint allowed, reports;
  double fraction;
} Watcher;

typedef gboolean (*Job) (const ArkFlight *flight, const ArkProgress *progress, GError **error);

static gboolean
watch (double fraction, gpointer data)
{
  Watcher *self = data;

  g_assert_cmpuint (self->reports, <=, self->allowed);
  g_assert_cmpfloat (fraction, >=, self->fraction);
  g_assert_cmpfloat (fraction, <=, 1);
  self->fraction = fraction;
  return self->reports++ < self->allowed;
}

static gboolean
solve (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFlight) again = ark_solve (flight->instance, progress, error);

  return again != NULL;
}

static gboolean
explain (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkExplanation) explanation = ark_explain (flight, progress, error);

  return explanation != NULL;
}

static gboolean
find_minimum_tank (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  return ark_minimum_tank (flight->instance, &(guint64){ 0 }, progress, error);
}

static gboolean
make_chart (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkTankChart) chart = ark_tank_chart_new (flight->instance, progress, error);

  return chart != NULL;
}

static gboolean
make_trace (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkTrace) trace =
      ark_trace_search (flight->instance, ARK_SEARCH_BOUNDED, progress, error);

  return trace != NULL;
}

/* Returns how many reports the whole job makes. */
static guint
assert_cancels_anywhere (Job job, const ArkInstance *instance)
{
  g_autoptr (ArkFlight) flight = ark_shape_solve (instance);
  Watcher whole = { G_MAXUINT };

  g_assert_true (job (flight, &(ArkProgress){ watch, &whole }, NULL));
  for (guint allowed = 0; allowed < whole.reports; allowed += 1 + allowed / 6)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (job (flight, &(ArkProgress){ watch, &(Watcher){ allowed } }, &error));
      g_assert_error (error, ARK_ERROR, ARK_ERROR_CANCELLED);
    }
  return whole.reports;
}

static void
test_cancellation (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkInstance) band = ark_shape_band (1, 300, 10, 500);
  g_autoptr (ArkInstance) covered = ark_instance_derive (band);

  ark_instance_add_cloud (covered, band->airports[band->destination].position, 0.01);
  g_assert_cmpuint (assert_cancels_anywhere (solve, sample), >, 0);
  g_assert_cmpuint (assert_cancels_anywhere (make_chart, sample), >, 2);
  g_assert_cmpuint (assert_cancels_anywhere (solve, band), >, 20);
  g_assert_cmpuint (assert_cancels_anywhere (make_trace, band), >, 20);
  g_assert_cmpuint (assert_cancels_anywhere (explain, covered), >, 10);
  g_assert_cmpuint (assert_cancels_anywhere (find_minimum_tank, covered), >, 3);
}

static void
test_every_job_needs_a_trip (void)
{
  static const Job jobs[] = { solve, explain, find_minimum_tank, make_chart, make_trace };
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (ArkFlight) flight = ark_flight_new_unreachable (instance);

  for (guint i = 0; i < G_N_ELEMENTS (jobs); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (jobs[i](flight, NULL, &error));
      g_assert_error (error, ARK_ERROR, ARK_ERROR_INCOMPLETE);
    }
}

static ArkFlight *
solve_within (const ArkInstance *instance, gsize max_bytes, GError **error)
{
  ArkSearchOptions options = ark_search_options_for (instance);

  g_assert_cmpuint (options.max_bytes, ==, ARK_MAX_SEARCH_BYTES);
  options.max_bytes = max_bytes;
  return ark_solve_with (instance, &options, NULL, error);
}

static void
test_memory_limit (void)
{
  g_autoptr (ArkInstance) diamonds = ark_shape_diamonds (16);
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkFlight) flight = solve_within (diamonds, 64 << 20, NULL);

  ark_assert_legal_flight (flight);
  g_assert_null (solve_within (diamonds, 64 << 10, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_LIMIT);
  ark_assert_contains (error->message, "1 GiB");
  ark_assert_contains (error->message, "coarser fuel units");
}

/* Each tank is just past the levels of one table, and needs only a quarter of the next. */
static void
test_memory_of_a_plain_search_is_enough (void)
{
  for (guint tank = 4097; tank < 20000; tank = 4 * tank - 3)
    {
      g_autoptr (ArkInstance) chain = ark_shape_even_trades (40, tank);
      gsize plain_bytes = (gsize) chain->n_airports * (tank + 1) * sizeof (double);
      g_autoptr (ArkFlight) flight = solve_within (chain, plain_bytes, NULL);

      g_assert_nonnull (flight);
      ark_assert_flight_takes (flight, ark_plain_search (chain));
    }
}

/* The instance is past solving, so the program is ended once it has said how far it is. */
static void
test_progress_on_a_terminal (void)
{
  g_autoptr (ArkInstance) chain = ark_shape_even_trades (150, ARK_MAX_FUEL);
  g_autoptr (GBytes) text = ark_write_instance (chain, ARK_FORMAT_CONTEST, NULL);
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
  g_autofree char *program = g_build_filename (g_getenv ("ARK_PROGRAMS"), "year2012", NULL);
  g_autoptr (GSubprocess) process = NULL;
  int terminal = -1, screen = -1;
  char shown[16] = "";

  g_assert_true (ark_file_write (ark_test_scratch ("chain.txt"), text, NULL));
  g_assert_no_errno (openpty (&screen, &terminal, NULL, NULL, NULL));
  g_subprocess_launcher_take_stderr_fd (launcher, terminal);
  process =
      g_subprocess_launcher_spawn (launcher, NULL, program, ark_test_scratch ("chain.txt"), NULL);
  g_subprocess_launcher_close (launcher);
  for (gsize length = 0; length < sizeof shown - 1; length++)
    g_assert_cmpint (read (screen, shown + length, 1), ==, 1);
  g_subprocess_force_exit (process);
  g_subprocess_wait (process, NULL, NULL);
  close (screen);
  ark_assert_contains (shown, "Solving…");
}

static void
test_memory_does_not_follow_the_tank (void)
{
  g_autoptr (ArkInstance) band = ark_shape_band (2, 100, 10, 1000);
  g_autoptr (ArkInstance) huge = ark_shape_with_huge_tank (band, FALSE);
  g_autoptr (ArkFlight) modest = solve_within (band, 10 << 20, NULL);
  g_autoptr (ArkFlight) flight = solve_within (huge, 10 << 20, NULL);

  ark_assert_same_legs (flight, modest);
}

static void
test_largest_instance (void)
{
  g_autoptr (ArkInstance) band = ark_shape_band (2, ARK_MAX_AIRPORTS / 10, 10, 60);
  g_autoptr (ArkFlight) flight = ark_shape_solve (band);
  g_autoptr (ArkExplanation) explanation = ark_explain (flight, NULL, NULL);

  g_assert_cmpuint (band->n_routes, >, ARK_MAX_ROUTES - 1000);
  ark_assert_legal_flight (flight);
  g_assert_true (explanation->runs_dry);
  g_assert_cmpuint (explanation->minimum_tank, <=, band->tank);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/limits/cancellation", test_cancellation);
  g_test_add_func ("/limits/every-job-needs-a-trip", test_every_job_needs_a_trip);
  g_test_add_func ("/limits/memory", test_memory_limit);
  g_test_add_func ("/limits/memory-does-not-follow-the-tank", test_memory_does_not_follow_the_tank);
  g_test_add_func ("/limits/largest-instance", test_largest_instance);
  g_test_add_func ("/limits/memory-of-a-plain-search-is-enough",
                   test_memory_of_a_plain_search_is_enough);
  g_test_add_func ("/limits/progress-on-a-terminal", test_progress_on_a_terminal);
  return g_test_run ();
}
