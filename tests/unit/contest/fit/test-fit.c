#include "ark-check.h"
#include "ark-fit.h"
#include "ark-format.h"
#include "ark-instance-edits.h"
#include "ark-solver.h"
#include "ark-test.h"

/* Airports ten degrees apart along the equator of the Earth, with no fuel. */
static ArkInstance *
new_row (guint tank, const guint *costs, guint n_costs)
{
  ArkInstance *row = ark_instance_new ();

  row->tank = tank;
  row->start = 0;
  row->destination = n_costs;
  for (guint i = 0; i <= n_costs; i++)
    ark_instance_add_airport (row, (ArkPosition){ 0, 10.0 * i }, FALSE);
  for (guint i = 0; i < n_costs; i++)
    ark_instance_add_route (row, i, i + 1, costs[i]);
  return row;
}

static ArkFitResult *
fit_legally (const ArkInstance *instance)
{
  g_autoptr (GError) error = NULL;
  ArkFitResult *fit = ark_fit_to_contest (instance, NULL, &error);
  g_autoptr (GPtrArray) violations = NULL;

  g_assert_no_error (error);
  violations = ark_check_instance (fit->instance, NULL, NULL);
  g_assert_cmpuint (violations->len, ==, 0);
  return fit;
}

static void
assert_change (const ArkFitResult *fit, const char *sentence)
{
  g_autofree char *all = g_strjoinv ("\n", fit->changes);

  ark_assert_contains (all, sentence);
}

static void
assert_same_answer (const ArkInstance *instance, const ArkFitResult *fit)
{
  g_autoptr (ArkFlight) before = ark_solve (instance, NULL, NULL);
  g_autoptr (ArkFlight) after = ark_solve (fit->instance, NULL, NULL);

  g_assert_cmpint (after->reachable, ==, before->reachable);
  if (before->reachable)
    g_assert_cmpfloat_with_epsilon (after->time, before->time, 1e-4);
  ark_assert_contains (fit->outcome,
                       before->reachable ? "The flight is the same." : "still out of reach");
}

static void
assert_impossible (const ArkInstance *instance, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (ark_fit_to_contest (instance, NULL, &error));
  ark_assert_contains (error->message, cause);
}

static void
test_legal_already (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkFitResult) fit = fit_legally (sample);

  g_assert_true (fit->instance == sample);
  g_assert_null (fit->changes[0]);
}

static void
test_earth (void)
{
  g_autoptr (ArkInstance) row = new_row (5000, (guint[]){ 1200, 3000 }, 2);
  g_autoptr (ArkFitResult) fit = NULL;

  ark_instance_name_airport (row, 0, "Accra", "ACC");
  fit = fit_legally (row);
  assert_same_answer (row, fit);
  assert_change (fit, "Changes the radius from 6371.0088 to ");
  assert_change (fit, "Changes the speed from 850 to ");
  assert_change (fit, "Changes the tank from 5,000 to 1,000");
  assert_change (fit, "Puts fuel at the start, Accra.");
  g_assert_cmpuint (fit->instance->routes[0].fuel, ==, 240);
  g_assert_cmpint (fit->instance->units, ==, ARK_UNITS_NONE);
  g_assert_cmpstr (fit->instance->airports[0].code, ==, "ACC");
  g_assert_false (row->airports[0].refuel);
}

static void
test_himalayas (void)
{
  g_autoptr (ArkInstance) example =
      ark_read_file (ark_test_path ("../data/examples/himalayas.json"), NULL, NULL, NULL, NULL);
  g_autoptr (ArkFitResult) fit = fit_legally (example);

  assert_same_answer (example, fit);
}

static void
test_room_for_short_legs (void)
{
  g_autoptr (ArkInstance) row = new_row (5, (guint[]){ 1 }, 1);
  g_autoptr (ArkFitResult) fit = NULL;

  row->radius = row->speed = 1;
  ark_instance_move_airport (row, 1, (ArkPosition){ 0, 1e-6 });
  fit = fit_legally (row);
  assert_change (fit, "Changes the radius from 1 to 58.");
  assert_same_answer (row, fit);
}

static void
test_changes_no_more_than_it_must (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkInstance) dry = ark_instance_derive (sample);
  g_autoptr (ArkFitResult) fit = NULL;

  ark_instance_set_refuel (dry, 0, FALSE);
  fit = fit_legally (dry);
  g_assert_true (ark_instance_equal (fit->instance, sample));
  g_assert_cmpuint (g_strv_length (fit->changes), ==, 1);
  g_assert_cmpstr (fit->outcome, ==, "The flight is the same. The time is still 12.56637061.");
}

static void
test_rounding (void)
{
  static const struct
  {
    guint tank, costs[3];
  } cases[] = {
    { 10007, { 3335, 3336, 3336 } }, /* Lands empty. */
    { 10007, { 3336, 3336, 3336 } }, /* One unit short. */
    { ARK_MAX_FUEL, { 1, 1, ARK_MAX_FUEL - 2 } },
    { 9, { 0, 9, 0 } },
    { 1000, { 0, 1000, 0 } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ArkInstance) row = new_row (cases[i].tank, cases[i].costs, 3);
      g_autoptr (ArkFitResult) fit = fit_legally (row);

      assert_same_answer (row, fit);
    }
}

static void
test_drops_routes (void)
{
  g_autoptr (ArkInstance) row = new_row (900, (guint[]){ 1, 1 }, 2);
  guint north = ark_instance_add_airport (row, (ArkPosition){ 60, 0 }, FALSE);
  guint twin = ark_instance_add_airport (row, (ArkPosition){ 60, 0 }, FALSE);
  guint south = ark_instance_add_airport (row, (ArkPosition){ -60, 0 }, FALSE);
  g_autoptr (ArkFitResult) fit = NULL;

  ark_instance_add_route (row, 0, north, 901);
  ark_instance_add_route (row, north, twin, 1);
  ark_instance_add_route (row, 0, south, 1);
  ark_instance_add_cloud (row, (ArkPosition){ -30, 0 }, 100);
  fit = fit_legally (row);
  assert_same_answer (row, fit);
  assert_change (fit, "and 1 route that they close");
  assert_change (fit, "1 route that needs more than a full tank");
  assert_change (fit, "1 route shorter than 1e-6");
  g_assert_cmpuint (fit->instance->n_routes, ==, 2);
  g_assert_cmpuint (fit->instance->n_clouds, ==, 0);
}

static void
test_time_cannot_be_kept (void)
{
  g_autoptr (ArkInstance) row = new_row (10, (guint[]){ 1 }, 1);
  g_autoptr (ArkFitResult) fit = NULL;

  row->speed = 5;
  fit = fit_legally (row);
  g_assert_cmpstr (fit->outcome, ==,
                   "The flight is the same. The time goes from 222.3901605 to 17.45329252.");
}

/* The straight way takes one unit too many, and is made of legs that the flight uses: 1, 2, the
 * fuel at 4, 2 again, and 3. Those must be rounded down, which lets the straight way through. */
static void
test_flight_cannot_be_kept (void)
{
  g_autoptr (ArkInstance) row = new_row (1000003, (guint[]){ 500002, 500002 }, 2);
  g_autoptr (ArkFitResult) fit = NULL;
  guint aside = ark_instance_add_airport (row, (ArkPosition){ 5, 10 }, TRUE);

  ark_instance_add_route (row, 1, aside, 500001);
  fit = fit_legally (row);
  ark_assert_contains (fit->outcome, "The best flight is now another. The time goes from 3.92");
}

static void
test_random_worlds (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint round = 0; round < 100; round++)
    {
      g_autoptr (ArkInstance) world = ark_instance_new ();
      g_autoptr (ArkFitResult) fit = NULL;

      world->tank = g_rand_int_range (rand, 5000, 12000);
      world->start = 0;
      world->destination = 1;
      for (guint i = 0; i < 60; i++)
        {
          ark_instance_add_airport (world, ark_test_random_position (rand), i % 4 == 3);
          for (guint j = 0; j < i; j++)
            if (ark_instance_distance (world, i, j) < 6000)
              ark_instance_add_route (
                  world, i, j, ark_fuel_for_distance (ark_instance_distance (world, i, j), 1));
        }
      fit = fit_legally (world);
      assert_same_answer (world, fit);
    }
}

static void
test_impossible (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkInstance) grounded = new_row (5, (guint[]){ 6 }, 1);
  g_autoptr (ArkInstance) touching = new_row (5, (guint[]){ 1 }, 1);

  assert_impossible (empty, "needs a start and a destination");
  assert_impossible (grounded, "no route can be flown");
  ark_instance_move_airport (touching, 1, (ArkPosition){ 0, 1e-9 });
  assert_impossible (touching, "the leg from airport 1 to airport 2 would be shorter");
}

static void
test_too_many (void)
{
  static const struct
  {
    guint n_airports, n_with_fuel, n_joined;
    const char *cause;
  } cases[] = {
    { 1001, 0, 0, "there are 1,001 airports, and the contest allows 1,000; delete" },
    { 150, 0, 150, "there are 11,175 routes" },
    { 30, 20, 0, "there are 21 airports with fuel, counting the start" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ArkInstance) world = new_row (5, (guint[]){ 1 }, 1);

      for (guint a = 2; a < cases[i].n_airports; a++)
        ark_instance_add_airport (world, (ArkPosition){ 5, a * 0.1 }, a < 2 + cases[i].n_with_fuel);
      for (guint a = 2; a < cases[i].n_joined; a++)
        for (guint b = 0; b < a; b++)
          ark_instance_add_route (world, a, b, 1);
      assert_impossible (world, cases[i].cause);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/fit/legal-already", test_legal_already);
  g_test_add_func ("/fit/earth", test_earth);
  g_test_add_func ("/fit/changes-no-more-than-it-must", test_changes_no_more_than_it_must);
  g_test_add_func ("/fit/himalayas", test_himalayas);
  g_test_add_func ("/fit/room-for-short-legs", test_room_for_short_legs);
  g_test_add_func ("/fit/rounding", test_rounding);
  g_test_add_func ("/fit/drops-routes", test_drops_routes);
  g_test_add_func ("/fit/time-cannot-be-kept", test_time_cannot_be_kept);
  g_test_add_func ("/fit/flight-cannot-be-kept", test_flight_cannot_be_kept);
  g_test_add_func ("/fit/random-worlds", test_random_worlds);
  g_test_add_func ("/fit/impossible", test_impossible);
  g_test_add_func ("/fit/too-many", test_too_many);
  return g_test_run ();
}
