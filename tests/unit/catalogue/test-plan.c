/* Planned trips, against a plain search of the catalogue. */

#include "ark-catalogue.h"
#include "ark-format.h"
#include "ark-fuel-rate.h"
#include "ark-plan.h"
#include "ark-solver.h"
#include "ark-test.h"
#include "ark-trip-explanation.h"

#define N_TRIPS 10

static ArkInstance *
new_trip (const ArkCatalogueEntry *from, const ArkCatalogueEntry *to, guint range)
{
  ArkInstance *trip = ark_instance_new ();

  trip->start = ark_instance_add_entry (trip, from, NULL);
  trip->destination = ark_instance_add_entry (trip, to, NULL);
  trip->tank = range;
  trip->planned = TRUE;
  return trip;
}

/* Dijkstra's algorithm over every pair. */
static double
plain_distance (guint from, guint to, double range)
{
  guint count, at = from;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&count);
  g_autofree double *best = g_new0 (double, count);
  g_autofree guint8 *done = g_new0 (guint8, count);
  double least_dot = cos (range / ARK_EARTH_RADIUS_KM);

  for (guint i = 0; i < count; i++)
    best[i] = i == from ? 0 : INFINITY;
  while (at != to && isfinite (best[at]))
    {
      guint next = to;

      done[at] = TRUE;
      for (guint i = 0; i < count; i++)
        if (!done[i] && ark_vec_dot (entries[at].at, entries[i].at) >= least_dot)
          best[i] = fmin (best[i], best[at] + ARK_EARTH_RADIUS_KM *
                                                  ark_vec_angle (entries[at].at, entries[i].at));
      for (guint i = 0; i < count; i++)
        if (!done[i] && best[i] < best[next])
          next = i;
      at = next;
    }
  return best[to];
}

static ArkFlight *
fly (const ArkInstance *trip)
{
  g_autoptr (ArkInstance) planned = ark_plan_trip (trip, NULL, NULL, NULL);
  g_autoptr (ArkInstance) again = ark_plan_trip (planned, NULL, NULL, NULL);

  g_assert_true (again == planned);
  return ark_solve (planned, NULL, NULL);
}

/* The network's own smallest tank, the catalogue's and the quick plan must all agree. */
static double
planned_distance (const ArkInstance *trip, guint *least_tank)
{
  g_autoptr (ArkFlight) flight = fly (trip);
  g_autoptr (ArkFlight) quick = ark_plan_flight (trip, NULL, NULL);
  g_autoptr (ArkExplanation) why = ark_explain_trip (flight, NULL, NULL);
  guint64 own_least;

  *least_tank = (guint) why->minimum_tank;
  g_assert_null (why->scope);
  g_assert_cmpint (quick->reachable, ==, flight->reachable);
  if (!flight->reachable)
    {
      g_assert_true (ark_minimum_tank (flight->instance, &own_least, NULL, NULL));
      g_assert_cmpuint (own_least, ==, *least_tank);
      return INFINITY;
    }
  g_assert_cmpfloat_with_epsilon (quick->distance, flight->distance, 1e-6);
  g_assert_cmpuint (flight->instance->n_airports, <=,
                    trip->n_airports + flight->n_legs + ARK_PLAN_ALTERNATIVES);
  return flight->distance;
}

static ArkInstance *
new_trip_between (const char *from, const char *to, guint range)
{
  return new_trip (ark_catalogue_lookup (from), ark_catalogue_lookup (to), range);
}

static void
assert_explained (const ArkInstance *trip, const char *expected)
{
  g_autoptr (ArkFlight) flight = trip->planned ? fly (trip) : ark_solve (trip, NULL, NULL);
  g_autoptr (ArkExplanation) why = ark_explain_trip (flight, NULL, NULL);
  g_autofree char *text = ark_explanation_describe (why);

  ark_assert_contains (text, expected);
}

static void
test_seeded_trips (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (15);
  guint count, n_gaps = 0;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&count);

  for (guint i = 0; i < N_TRIPS; i++)
    {
      guint from = g_rand_int_range (rand, 0, (int) count), least = 0;
      guint to = g_rand_int_range (rand, 0, (int) count);
      guint range = g_rand_int_range (rand, 200, i % 2 ? 700 : 3000);
      g_autoptr (ArkInstance) trip = new_trip (&entries[from], &entries[to], range);
      double distance = planned_distance (trip, &least);

      if (isinf (distance))
        {
          n_gaps++;
          g_assert_cmpuint (least, >, range);
          g_assert_true (isinf (plain_distance (from, to, least - 1)));
          trip->tank = least;
          distance = planned_distance (trip, &least);
        }
      g_assert_cmpfloat_with_epsilon (distance, plain_distance (from, to, trip->tank), 1e-6);
    }
  g_assert_cmpuint (n_gaps, >, 0);
  g_assert_cmpuint (n_gaps, <, N_TRIPS);
}

static void
test_what_the_document_forbids (void)
{
  g_autoptr (ArkInstance) trip = new_trip_between ("LHR", "SOF", 5000);
  ArkArc arc = ark_instance_arc (trip, 0, 1);
  double direct = ark_instance_distance (trip, 0, 1);
  guint least;

  g_assert_cmpfloat (planned_distance (trip, &least), ==, direct);
  assert_explained (trip, "It is direct: 2,041 km is within the range of 5,000 km.");
  ark_instance_add_cloud (trip, ark_position_from_vec (ark_arc_point (&arc, 0.5)), 300);
  g_assert_cmpfloat (planned_distance (trip, &least), >, direct + 50);
  assert_explained (trip, "The tank could fly the direct 2,041 km, but ash closes that line.");
  ark_instance_add_cloud (trip, trip->airports[0].position, 10);
  g_assert_true (isinf (planned_distance (trip, &least)));
  g_assert_cmpuint (least, ==, ARK_NO_TANK);
  assert_explained (trip, "Ash clouds close every way from London to Sofia, so no tank would do. "
                          "Without the ash clouds, this tank would get there.");
}

static void
test_a_typed_cost_does_not_set_the_range (void)
{
  g_autoptr (ArkInstance) trip = new_trip_between ("LHR", "JFK", 500);
  guint least;

  ark_instance_add_route (trip, 0,
                          ark_instance_add_entry (trip, ark_catalogue_lookup ("CDG"), NULL), 1000);
  g_assert_true (isinf (planned_distance (trip, &least)));
  g_assert_cmpuint (least, ==, 639);
  assert_explained (trip, "The smallest that gets there is 639, for the 638 km from");
  trip->tank = least;
  g_assert_true (isfinite (planned_distance (trip, &least)));
  assert_explained (trip, "The direct line is 5,540 km, and the range is only 639 km.");
}

/* No leg of the catalogue crosses the Atlantic on 500, but two typed routes do. */
static void
test_the_users_routes_are_flown (void)
{
  g_autoptr (ArkInstance) trip = new_trip_between ("LHR", "JFK", 500);
  guint ship = ark_instance_add_airport (trip, (ArkPosition){ 52, -35 }, FALSE), least;

  ark_instance_add_route (trip, 0, ship, 300);
  ark_instance_add_route (trip, ship, 1, 200);
  g_assert_cmpfloat_with_epsilon (
      planned_distance (trip, &least),
      ark_instance_distance (trip, 0, ship) + ark_instance_distance (trip, ship, 1), 1e-6);
  ark_instance_set_cost (trip, 1, 250);
  g_assert_true (isinf (planned_distance (trip, &least)));
  g_assert_cmpuint (least, ==, 550);
  assert_explained (trip, "from London (LHR) to New York (JFK)");
}

static void
test_what_is_left_out_is_said (void)
{
  g_autoptr (ArkInstance) trip = new_trip_between ("LHR", "SOF", 5000);
  g_autoptr (ArkFlight) unplanned = ark_solve (trip, NULL, NULL);
  g_autoptr (ArkExplanation) why = ark_explain_trip (unplanned, NULL, NULL);
  g_autoptr (ArkInstance) plain = ark_instance_derive (trip);

  ark_assert_contains (why->scope, "out of date");
  plain->planned = FALSE;
  assert_explained (plain, "only the document’s own airports and routes");
}

static void
test_the_chart_is_the_catalogues (void)
{
  g_autoptr (ArkInstance) trip = new_trip_between ("LHR", "JFK", 900);
  g_autoptr (ArkFlight) flight = fly (trip);
  g_autoptr (ArkTankChart) chart = ark_chart_trip (flight->instance, NULL, NULL);
  guint least;

  g_assert_cmpuint (chart->steps[0].tank, ==, 639);
  g_assert_cmpuint (chart->steps[chart->n_steps - 1].flight->n_legs, ==, 1);
  g_assert_cmpfloat (chart->steps[ark_tank_chart_find (chart, 900)].flight->time, ==, flight->time);
  g_assert_cmpuint (ark_tank_chart_step_end (chart, ark_tank_chart_find (chart, 900)), ==, 900);
  g_assert_cmpuint (ark_tank_chart_step_end (chart, 0), ==, 639);
  for (guint i = 0; i < chart->n_steps; i += 3)
    {
      g_autoptr (ArkInstance) other = new_trip_between ("LHR", "JFK", chart->steps[i].tank);

      g_assert_cmpfloat_with_epsilon (chart->steps[i].flight->distance,
                                      planned_distance (other, &least), 1e-6);
    }
}

static void
test_positions_as_ends (void)
{
  const char *path = ark_test_scratch ("field.json");
  ArkTestRun run = ark_test_run (NULL, "arkflight-cli", "plan", "52.09, 0.13", "-33.9,18.4",
                                 "--range", "3000", "-o", path, NULL);
  g_autoptr (ArkInstance) saved = ark_read_file (path, NULL, NULL, NULL, NULL);

  g_assert_cmpint (run.status, ==, 0);
  g_assert_true (saved->planned);
  g_assert_cmpfloat (saved->airports[saved->start].position.lat, ==, 52.09);
  g_assert_cmpfloat (saved->airports[saved->destination].position.lat, ==, -33.9);

  run = ark_test_run (NULL, "arkflight-cli", "solve", path, "--tank", "9000", NULL);
  ark_assert_contains (run.err, "only the airports and routes that it holds");
  run = ark_test_run (NULL, "arkflight-cli", "plan", "95, 0", "JFK", "--range", "900", "-o", path,
                      NULL);
  g_assert_cmpint (run.status, ==, 1);
  ark_assert_contains (run.err, "latitude");
}

static void
test_command (void)
{
  const char *path = ark_test_scratch ("trip.json");
  ArkTestRun run = ark_test_run (NULL, "arkflight-cli", "plan", "LHR", "JFK", "--range", "300",
                                 "--output", path, NULL);
  g_autoptr (ArkInstance) saved = NULL;

  g_assert_cmpint (run.status, ==, 1);
  ark_assert_contains (run.err, "the least that works is");
  g_assert_false (g_file_test (path, G_FILE_TEST_EXISTS));

  run = ark_test_run (NULL, "arkflight-cli", "plan", "London", "JFK", "--range", "1,500", "-o",
                      path, NULL);
  ark_assert_contains (run.err, "“London” is taken as London (LHR)");
  saved = ark_read_file (path, NULL, NULL, NULL, NULL);
  g_assert_cmpuint (saved->tank, ==, 1500);
  g_assert_cmpuint (saved->n_airports, >, ARK_PLAN_ALTERNATIVES);

  run = ark_test_run (NULL, "arkflight-cli", "plan", "Kathm", "JFK", "--range", "9", "-o", path,
                      NULL);
  ark_assert_contains (run.err, "try Kathmandu (KTM)");
  g_assert_cmpint (ark_test_run (NULL, "arkflight-cli", "plan", "LHR", "JFK", NULL).status, ==, 2);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/plan/seeded-trips", test_seeded_trips);
  g_test_add_func ("/plan/what-the-document-forbids", test_what_the_document_forbids);
  g_test_add_func ("/plan/a-typed-cost-does-not-set-the-range",
                   test_a_typed_cost_does_not_set_the_range);
  g_test_add_func ("/plan/the-users-routes-are-flown", test_the_users_routes_are_flown);
  g_test_add_func ("/plan/what-is-left-out-is-said", test_what_is_left_out_is_said);
  g_test_add_func ("/plan/the-chart-is-the-catalogues", test_the_chart_is_the_catalogues);
  g_test_add_func ("/plan/positions-as-ends", test_positions_as_ends);
  g_test_add_func ("/plan/command", test_command);
  return g_test_run ();
}
