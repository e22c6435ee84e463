/* Planned trips, against a plain search of the catalogue. */

#include "ark-catalogue.h"
#include "ark-format.h"
#include "ark-plan.h"
#include "ark-solver.h"
#include "ark-test.h"

#define N_TRIPS 10

static ArkInstance *
new_trip (const ArkCatalogueEntry *from, const ArkCatalogueEntry *to, guint range)
{
  ArkInstance *trip = ark_instance_new ();

  trip->start = ark_instance_add_entry (trip, from, NULL);
  trip->destination = ark_instance_add_entry (trip, to, NULL);
  trip->tank = range;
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

static double
planned_distance (const ArkInstance *trip, guint *least_tank)
{
  g_autoptr (ArkInstance) planned = ark_plan_trip (trip, least_tank, NULL, NULL);
  g_autoptr (ArkFlight) flight = planned ? ark_solve (planned, NULL, NULL) : NULL;

  if (planned == NULL)
    return INFINITY;
  g_assert_true (flight->reachable);
  g_assert_cmpuint (planned->n_airports, <=,
                    trip->n_airports + flight->n_legs + ARK_PLAN_ALTERNATIVES);
  return flight->distance;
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
  g_autoptr (ArkInstance) trip =
      new_trip (ark_catalogue_lookup ("LHR"), ark_catalogue_lookup ("SOF"), 5000);
  g_autoptr (GError) error = NULL;
  ArkArc arc = ark_instance_arc (trip, 0, 1);
  double direct = ark_instance_distance (trip, 0, 1);
  guint least;

  g_assert_cmpfloat (planned_distance (trip, &least), ==, direct);
  ark_instance_add_cloud (trip, ark_position_from_vec (ark_arc_point (&arc, 0.5)), 300);
  g_assert_cmpfloat (planned_distance (trip, &least), >, direct + 50);
  ark_instance_add_cloud (trip, trip->airports[0].position, 10);
  g_assert_null (ark_plan_trip (trip, &least, NULL, &error));
  ark_assert_contains (error->message, "clouds close every way");
  g_assert_cmpuint (least, ==, 0);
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
  g_test_add_func ("/plan/command", test_command);
  return g_test_run ();
}
