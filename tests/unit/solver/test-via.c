/* Flights through given airports, and the attempts that clicks make. */

#include "ark-attempt.h"
#include "ark-cloud.h"
#include "ark-explanation.h"
#include "ark-format.h"
#include "ark-plain-search.h"
#include "ark-shapes.h"
#include "ark-test.h"
#include "ark-via.h"

#define N_SEEDS 3000
#define MOST_VIA 4

#define LIST(...) (const guint[]){ __VA_ARGS__ }, G_N_ELEMENTS (((guint[]){ __VA_ARGS__ }))

/* The least time for each stage, airport and fuel on leaving. It shares nothing with the solver. */
typedef struct
{
  const ArkInstance *instance;
  const guint *via;
  guint n_via;
  double *times;
} Table;

static double *
find_cell (const Table *self, guint stage, guint airport, guint fuel)
{
  return &self->times[(stage * self->instance->n_airports + airport) * (self->instance->tank + 1) +
                      fuel];
}

static gboolean
land (const Table *self, guint stage, guint airport, guint fuel, double time)
{
  double *cell;

  while (stage < self->n_via && self->via[stage] == airport)
    stage++;
  cell = find_cell (self, stage, airport,
                    self->instance->airports[airport].refuel ? self->instance->tank : fuel);
  if (time >= *cell)
    return FALSE;
  *cell = time;
  return TRUE;
}

static gboolean
relax (const Table *self, guint from, guint to, guint cost)
{
  double time = ark_instance_distance (self->instance, from, to) / self->instance->speed;
  gboolean changed = FALSE;

  for (guint stage = 0; stage <= self->n_via; stage++)
    for (guint fuel = cost; fuel <= self->instance->tank; fuel++)
      changed |= land (self, stage, to, fuel - cost, *find_cell (self, stage, from, fuel) + time);
  return changed;
}

static gboolean
relax_all (const Table *self)
{
  gboolean changed = FALSE;

  for (guint i = 0; i < self->instance->n_routes; i++)
    {
      ArkRoute route = self->instance->routes[i];

      if (ark_cloud_closing (self->instance, i) != ARK_NONE)
        continue;
      changed |= relax (self, route.from, route.to, route.fuel);
      changed |= relax (self, route.to, route.from, route.fuel);
    }
  return changed;
}

/* The least time from @here with @fuel, by @via, to the destination. */
static double
search_plainly (const ArkInstance *instance, guint here, guint fuel, const guint *via, guint n_via)
{
  guint n_cells = (n_via + 1) * instance->n_airports * (instance->tank + 1);
  g_autofree double *times = g_new0 (double, n_cells);
  Table table = { instance, via, n_via, times };
  double least = INFINITY;

  for (guint i = 0; i < n_cells; i++)
    times[i] = INFINITY;
  land (&table, 0, here, fuel, 0);
  while (relax_all (&table))
    continue;
  for (guint left = 0; left <= instance->tank; left++)
    least = fmin (least, *find_cell (&table, n_via, instance->destination, left));
  return least;
}

static double
time_with_tank (const ArkInstance *source, guint tank, const guint *via, guint n_via)
{
  g_autoptr (ArkInstance) instance = ark_shape_with_tank (source, tank);

  return search_plainly (instance, instance->start, tank, via, n_via);
}

static void
assert_lands_at (const ArkFlight *flight, const guint *via, guint n_via)
{
  guint here = flight->instance->start, leg = 0;

  for (guint i = 0; i < n_via; i++)
    while (here != via[i])
      {
        g_assert_cmpuint (leg, <, flight->n_legs);
        here = flight->legs[leg++].to;
      }
}

static guint
pick_airports (const ArkInstance *instance, guint seed, guint *airports)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);

  for (guint i = 0; i < MOST_VIA; i++)
    airports[i] = g_rand_int_range (rand, 0, (gint32) instance->n_airports);
  return 1 + seed % MOST_VIA;
}

static void
assert_minimum_tank (const ArkInstance *instance, const guint *via, guint n_via, gboolean reachable)
{
  guint64 tank = 0;

  g_assert_true (ark_minimum_tank_via (instance, via, n_via, &tank, NULL, NULL));
  g_assert_cmpint (tank != ARK_NO_TANK && tank <= instance->tank, ==, reachable);
  if (tank == ARK_NO_TANK || tank > 100)
    return;
  g_assert_true (isfinite (time_with_tank (instance, tank, via, n_via)));
  g_assert_true (tank == 1 || isinf (time_with_tank (instance, tank - 1, via, n_via)));
}

/* Returns whether there is a flight. */
static gboolean
assert_agrees (const ArkInstance *instance, guint seed)
{
  guint via[MOST_VIA], n_via = pick_airports (instance, seed, via);
  g_autoptr (ArkFlight) flight = ark_solve_via (instance, via, n_via, NULL, NULL);
  g_autoptr (ArkInstance) huge = ark_shape_with_huge_tank (instance, TRUE);
  g_autoptr (ArkFlight) scaled = ark_solve_via (huge, via, n_via, NULL, NULL);
  double time = time_with_tank (instance, instance->tank, via, n_via);

  g_assert_true (flight->instance == instance);
  ark_assert_flight_takes (flight, time);
  ark_assert_flight_takes (scaled, time);
  if (flight->reachable)
    assert_lands_at (flight, via, n_via);
  assert_minimum_tank (instance, via, n_via, flight->reachable);
  return flight->reachable;
}

static void
test_agrees_with_a_plain_search (void)
{
  guint n_reachable = 0;

  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (seed);

      n_reachable += assert_agrees (instance, seed);
    }
  g_test_message ("%u have a flight", n_reachable);
  g_assert_cmpuint (n_reachable, >, N_SEEDS / 5);
}

static void
test_agrees_where_fuel_trades_with_time (void)
{
  for (guint seed = 0; seed < 24; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_band (seed, 10, 4, 80);

      assert_agrees (instance, seed);
    }
}

static void
test_too_many_landings (void)
{
  g_autoptr (ArkInstance) instance = ark_test_sample ();
  g_autoptr (ArkFlight) flight = NULL;
  g_autoptr (GError) error = NULL;

  while (instance->n_airports < ARK_MAX_AIRPORTS)
    ark_instance_add_airport (instance, (ArkPosition){ 0 }, FALSE);
  flight = ark_solve_via (instance, LIST (5, 3, 5, 3, 5, 3, 5), NULL, NULL);
  g_assert_true (flight->reachable);
  g_assert_null (ark_solve_via (instance, LIST (5, 3, 5, 3, 5, 3, 5, 3), NULL, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_LIMIT);
  ark_assert_contains (error->message, "7 landings");
}

static ArkTestRun
solve_via (const char *text, const char *via, const char *more)
{
  return ark_test_run (text, "arkflight-cli", "solve", "-", "--via", via, more, NULL);
}

static void
test_command (void)
{
  g_autoptr (ArkInstance) instance = ark_test_sample ();
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *text = NULL;

  ark_instance_name_airport (instance, 4, "Portland, Maine", NULL);
  ark_instance_name_airport (instance, 3, "Portland", NULL);
  bytes = ark_write_instance (instance, ARK_FORMAT_JSON, NULL);
  text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  ark_assert_contains (solve_via (text, "portland, maine, Portland,6", NULL).out,
                       "Airport 1 → Portland, Maine → Portland → Airport 6 → Airport 3: ");
  ark_assert_contains (solve_via (text, "5", "--via=2").out, "Maine → Airport 2 → Airport 3: ");
  ark_assert_contains (solve_via (text, "5", "--json").out, "\"path\": [1, 5, 2, 6, 4, 3]");
  ark_assert_contains (solve_via (text, "4", NULL).out, "no flight is faster");
  ark_assert_contains (solve_via (text, "3,1", "--json").out, "[], \"minimum_tank\": 18,");
  ark_assert_contains (solve_via (text, "3,1", NULL).out, "the smallest that flies it is 18.");
  ark_assert_run_failed (solve_via (text, "5,Atlantis", NULL), 1, "--via: ");
  ark_assert_run_failed (solve_via (text, "5,", NULL), 1, "--via: ");
}

static void
assert_verdict (const ArkInstance *instance, const guint *clicks, guint n_clicks, guint n_made,
                const char *verdict)
{
  g_autoptr (ArkAttempt) attempt = ark_attempt_new (instance, clicks, n_clicks, NULL, NULL);

  g_assert_cmpstr (attempt->verdict, ==, verdict);
  g_assert_cmpuint (attempt->n_made, ==, n_made);
}

static void
test_verdicts (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkInstance) cloudy = ark_instance_derive (sample);

  assert_verdict (sample, LIST (1), 1,
                  "You reach airport 2 after 3.1416 with 4 left. "
                  "The best finish is as fast as any flight.");
  assert_verdict (sample, LIST (4), 1,
                  "You reach airport 5 after 1.287 with 8 left. "
                  "The best finish is 1.287 later than the fastest flight.");
  assert_verdict (sample, LIST (1, 5), 2,
                  "You reach airport 6 after 6.2832 with 2 left, and fill up. "
                  "The best finish is as fast as any flight.");
  assert_verdict (sample, LIST (2), 1,
                  "You reach airport 3 after 12.566 with 0 left. No flight is faster.");
  assert_verdict (sample, LIST (1, 2, 3), 1,
                  "You run dry between airport 2 and airport 3: "
                  "the route burns 8, and you left with 4.");
  assert_verdict (sample, LIST (2, 0), 1, "Every way on to airport 1 runs dry.");

  ark_instance_add_cloud (cloudy, sample->airports[4].position, sample->radius / 100);
  ark_instance_add_airport (cloudy, (ArkPosition){ 10, 10 }, TRUE);
  assert_verdict (cloudy, LIST (4), 0,
                  "An ash cloud closes the route from airport 1 to airport 5.");
  assert_verdict (cloudy, LIST (5, 6), 1, "No open routes lead to airport 7.");
}

static void
assert_best_finish (const ArkAttempt *attempt)
{
  const ArkFlight *flown = attempt->flown, *finish = attempt->finish;
  const ArkInstance *instance = flown->instance;
  ArkLeg last = flown->n_legs > 0 ? flown->legs[flown->n_legs - 1]
                                  : (ArkLeg){ .to = instance->start, .fuel_left = instance->tank };
  double time = flown->time + search_plainly (instance, last.to, last.fuel_left, NULL, 0);

  g_assert_cmpint (finish != NULL, ==, isfinite (time) != 0);
  if (finish == NULL)
    return;
  ark_assert_flight_takes (finish, time);
  g_assert_cmpuint (flown->n_legs + (attempt->rest ? attempt->rest->n_legs : 0), ==,
                    finish->n_legs);
  for (guint i = 0; i < finish->n_legs; i++)
    {
      const ArkLeg *leg =
          i < flown->n_legs ? &flown->legs[i] : &attempt->rest->legs[i - flown->n_legs];

      g_assert_cmpuint (leg->to, ==, finish->legs[i].to);
    }
}

static gboolean
are_all_far (const ArkInstance *instance, const guint *clicks, guint n_clicks)
{
  for (guint i = 0; i < n_clicks; i++)
    if (ark_instance_find_route (instance, i > 0 ? clicks[i - 1] : instance->start, clicks[i]) !=
        ARK_NONE)
      return FALSE;
  return TRUE;
}

static void
test_attempts_agree (void)
{
  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (seed);
      guint clicks[MOST_VIA], n_clicks = pick_airports (instance, seed, clicks);
      g_autoptr (ArkAttempt) attempt = ark_attempt_new (instance, clicks, n_clicks, NULL, NULL);
      double time = time_with_tank (instance, instance->tank, clicks, n_clicks);
      ArkVec dry;

      g_assert_cmpint (g_utf8_strlen (attempt->verdict, -1), <, 170);
      assert_lands_at (attempt->flown, clicks, attempt->n_made);
      if (attempt->n_made == n_clicks)
        assert_best_finish (attempt);
      else
        g_assert_null (attempt->finish);
      if (ark_flight_find_dry_point (attempt->flown, &dry) != ARK_NONE)
        g_assert_cmpfloat (
            ark_vec_angle (ark_flight_moment (attempt->flown, attempt->reach).at, dry), <, 1e-6);
      if (are_all_far (instance, clicks, n_clicks) && isfinite (time))
        ark_assert_flight_takes (attempt->finish, time);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/via/agrees-with-a-plain-search", test_agrees_with_a_plain_search);
  g_test_add_func ("/via/agrees-where-fuel-trades-with-time",
                   test_agrees_where_fuel_trades_with_time);
  g_test_add_func ("/via/too-many-landings", test_too_many_landings);
  g_test_add_func ("/via/command", test_command);
  g_test_add_func ("/attempt/verdicts", test_verdicts);
  g_test_add_func ("/attempt/agrees", test_attempts_agree);
  return g_test_run ();
}
