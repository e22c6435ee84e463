#include "ark-format.h"
#include "ark-fuel-rate.h"
#include "ark-solver.h"
#include "ark-test.h"
#include "ark-units.h"

static void
test_factors (void)
{
  g_assert_cmpfloat (ark_units_convert (1000, ARK_UNITS_MI, ARK_UNITS_KM), ==, 1609.344);
  g_assert_cmpfloat (ark_units_convert (926, ARK_UNITS_KM, ARK_UNITS_NMI), ==, 500);
  g_assert_cmpfloat (ark_units_convert (2.5, ARK_UNITS_NONE, ARK_UNITS_MI), ==, 2.5);
  g_assert_cmpfloat (ark_units_convert (2.5, ARK_UNITS_NMI, ARK_UNITS_NONE), ==, 2.5);
}

static void
test_round_trips (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < 20000; round++)
    {
      double typed = g_rand_int_range (rand, 1, 100000000) / 1e4;
      double miles = ark_units_convert (typed, ARK_UNITS_KM, ARK_UNITS_MI);
      double nautical = ark_units_convert (miles, ARK_UNITS_MI, ARK_UNITS_NMI);

      g_assert_cmpfloat (ark_units_convert (miles, ARK_UNITS_MI, ARK_UNITS_KM), ==, typed);
      g_assert_cmpfloat (ark_units_convert (nautical, ARK_UNITS_NMI, ARK_UNITS_KM), ==, typed);
    }
}

static void
assert_same_flight (const ArkInstance *a, const ArkInstance *b)
{
  g_autoptr (ArkFlight) first = ark_solve (a, NULL, NULL);
  g_autoptr (ArkFlight) second = ark_solve (b, NULL, NULL);

  g_assert_cmpfloat_with_epsilon (first->time, second->time, 1e-12);
  g_assert_cmpuint (first->n_legs, ==, second->n_legs);
  for (guint i = 0; i < first->n_legs; i++)
    g_assert_cmpuint (first->legs[i].route, ==, second->legs[i].route);
}

static void
assert_units_change_nothing (const ArkInstance *original)
{
  g_autoptr (ArkInstance) changed = ark_instance_derive (original);

  for (ArkUnits units = ARK_UNITS_KM; units <= ARK_UNITS_NMI; units++)
    {
      g_assert_true (ark_instance_change_units (changed, units, NULL));
      g_assert_cmpint (changed->units, ==, units);
      assert_same_flight (original, changed);
    }
  g_assert_cmpfloat_with_epsilon (changed->radius, original->radius / 1.852, 1e-9);
  g_assert_true (ark_instance_change_units (changed, ARK_UNITS_KM, NULL));
  g_assert_true (ark_instance_change_units (changed, original->units, NULL));

  /* A contest instance keeps the rate that it got with its first units. */
  g_assert_cmpfloat (changed->rate, >, 0);
  if (original->rate == 0)
    ark_instance_clear_rate (changed);
  g_assert_true (ark_instance_equal (changed, original));
}

/* The sample has a tie between two flights, and the Himalayas have a cloud that matters. */
static void
test_flight (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkInstance) himalayas =
      ark_read_file (ark_test_path ("../data/examples/himalayas.json"), NULL, NULL, NULL, NULL);

  assert_units_change_nothing (sample);
  assert_units_change_nothing (himalayas);
}

static void
test_the_earth_keeps_its_size_through_none (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  g_assert_true (ark_instance_change_units (instance, ARK_UNITS_MI, NULL));
  g_assert_true (ark_instance_change_units (instance, ARK_UNITS_NONE, NULL));
  g_assert_true (ark_instance_change_units (instance, ARK_UNITS_KM, NULL));
  g_assert_cmpfloat (instance->radius, ==, ARK_EARTH_RADIUS_KM);
  g_assert_cmpfloat (instance->speed, ==, 850);
  g_assert_cmpfloat (instance->rate, ==, 1);
}

static void
test_limits (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (GError) error = NULL;

  instance->speed = ARK_MIN_MAGNITUDE;
  g_assert_false (ark_instance_change_units (instance, ARK_UNITS_MI, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_LIMIT);
  g_assert_cmpint (instance->units, ==, ARK_UNITS_KM);
  g_assert_cmpfloat (instance->radius, ==, ARK_EARTH_RADIUS_KM);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/units/factors", test_factors);
  g_test_add_func ("/units/round-trips", test_round_trips);
  g_test_add_func ("/units/flight", test_flight);
  g_test_add_func ("/units/the-earth-keeps-its-size-through-none",
                   test_the_earth_keeps_its_size_through_none);
  g_test_add_func ("/units/limits", test_limits);
  return g_test_run ();
}
