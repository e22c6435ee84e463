#include "ark-plain-search.h"
#include "ark-shapes.h"
#include "ark-solver-private.h"
#include "ark-solver.h"
#include "ark-test.h"

#define NO_TABLE ((ArkSearchOptions){ ARK_MAX_SEARCH_BYTES, G_MAXSIZE })

static void
assert_path (const ArkFlight *flight, const char *expected)
{
  g_autoptr (GString) path = g_string_new (NULL);

  g_string_printf (path, "%u", flight->instance->start + 1);
  for (guint i = 0; i < flight->n_legs; i++)
    g_string_append_printf (path, "-%u", flight->legs[i].to + 1);
  g_assert_cmpstr (path->str, ==, expected);
}

static ArkFlight *
solve_with (const ArkInstance *instance, ArkSearchOptions options)
{
  g_autoptr (GError) error = NULL;
  ArkFlight *flight = ark_solve_with (instance, &options, NULL, &error);

  g_assert_no_error (error);
  return flight;
}

/* The fuel table, made at once or never, changes not even the choice among ties. */
static void
assert_every_way_takes (const ArkInstance *instance, double time)
{
  /* Room for tables of 1,024 and 4,096 levels, the first of which is made at once. */
  ArkSearchOptions hasty = { .max_bytes = 100000 * (gsize) instance->n_airports, .budget = 0 };
  g_autoptr (ArkFlight) flight = ark_shape_solve (instance);
  g_autoptr (ArkFlight) with_table = solve_with (instance, hasty);
  g_autoptr (ArkFlight) without_table = solve_with (instance, NO_TABLE);

  ark_assert_flight_takes (flight, time);
  ark_assert_same_legs (flight, with_table);
  ark_assert_same_legs (flight, without_table);
}

static double
assert_agrees_at_any_scale (const ArkInstance *instance)
{
  g_autoptr (ArkInstance) huge = ark_shape_with_huge_tank (instance, FALSE);
  g_autoptr (ArkInstance) ragged = ark_shape_with_huge_tank (instance, TRUE);
  double time = ark_plain_search (instance);

  assert_every_way_takes (instance, time);
  assert_every_way_takes (huge, time);
  assert_every_way_takes (ragged, time);
  return time;
}

static void
test_sample (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkFlight) flight = ark_shape_solve (sample);

  ark_assert_flight_takes (flight, ARK_SAMPLE_TIME);
  assert_path (flight, "1-2-6-4-3");
  g_assert_cmpuint (ark_flight_count_fuel_stops (flight), ==, 1);
}

static void
test_ties_go_to_more_fuel_then_the_first_route (void)
{
  static const ArkPosition places[] = { { 0, 0 }, { 10, 10 }, { -10, 10 }, { 0, 20 } };
  static const ArkRoute routes[] = { { 0, 2, 1 }, { 0, 1, 1 }, { 1, 3, 1 }, { 2, 3, 1 } };
  g_autoptr (ArkInstance) even = ark_instance_new ();
  g_autoptr (ArkInstance) uneven = NULL;
  g_autoptr (ArkFlight) first = NULL;
  g_autoptr (ArkFlight) thriftier = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    ark_instance_add_airport (even, places[i], FALSE);
  ark_instance_add_routes (even, routes, G_N_ELEMENTS (routes));
  even->start = 0;
  even->destination = 3;
  uneven = ark_instance_derive (even);
  ark_instance_set_route (uneven, 3, (ArkRoute){ 2, 3, 2 });

  first = ark_shape_solve (even);
  thriftier = ark_shape_solve (uneven);
  assert_path (first, "1-3-4");
  assert_path (thriftier, "1-2-4");
}

static void
test_needs_a_trip (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkInstance) aimless = ark_test_sample ();
  g_autoptr (GError) error = NULL;

  g_assert_null (ark_solve (empty, NULL, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_INCOMPLETE);
  ark_assert_contains (error->message, "start");
  g_clear_error (&error);

  aimless->destination = ARK_NONE;
  g_assert_null (ark_solve (aimless, NULL, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_INCOMPLETE);
  ark_assert_contains (error->message, "destination");
}

static void
test_small_instances (void)
{
  guint unreachable = 0, instant = 0;

  for (guint seed = 0; seed < 10000; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (seed);
      double time = assert_agrees_at_any_scale (instance);

      unreachable += isinf (time) != 0;
      instant += time == 0;
    }
  g_assert_cmpuint (unreachable, >, 1000);
  g_assert_cmpuint (instant, >, 100);
  g_assert_cmpuint (unreachable + instant, <, 7000);
}

static void
test_bands (void)
{
  guint reachable = 0;

  for (guint seed = 0; seed < 120; seed++)
    {
      guint tank = seed % 20 < 2 ? 700 + 10 * seed : 30 + 2 * seed;
      g_autoptr (ArkInstance) instance = ark_shape_band (seed, 12 + seed % 37, 3 + seed % 4, tank);

      reachable += isfinite (assert_agrees_at_any_scale (instance)) != 0;
    }
  g_assert_cmpuint (reachable, >, 100);
}

static void
test_contest_size_bands (void)
{
  for (guint seed = 1; seed <= 2; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_band (seed, 100, 10, 1000);
      g_autoptr (ArkFlight) searched = solve_with (instance, NO_TABLE);
      g_autoptr (ArkFlight) flight = ark_shape_solve (instance);

      ark_assert_legal_flight (flight);
      ark_assert_same_legs (flight, searched);
    }
}

/* A bound that is too high would lose the best flight, and one that is too low would only be slow.
 */
static void
test_fuel_table_is_sharp_or_low (void)
{
  for (guint seed = 0; seed < 40; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_band (seed, 20, 6, 50 + 7 * seed);
      g_autoptr (ArkNetwork) network =
          ark_network_new (instance, NULL, &(ArkProgressMeter){ NULL });
      g_autofree double *to_go =
          ark_network_measure_to_go (network, instance->tank, NULL, &(ArkProgressMeter){ NULL });
      ArkBounds bounds = { network, instance->tank, to_go };
      g_autoptr (ArkFuelTable) fine =
          ark_fuel_table_new (&bounds, 1024, 1, &(ArkProgressMeter){ NULL });
      g_autoptr (ArkFuelTable) coarse =
          ark_fuel_table_new (&bounds, 64, 1, &(ArkProgressMeter){ NULL });
      double angle = ark_plain_search (instance) * instance->speed / instance->radius;

      g_assert_true (fine->finest);
      g_assert_cmpint (coarse->finest, ==, instance->tank < 64);
      g_assert_cmpfloat (ark_fuel_table_bound (coarse, 0, instance->tank), <=, angle);
      g_assert_cmpfloat (ark_fuel_table_bound (fine, 0, instance->tank), <=, angle);
      g_assert_cmpfloat (ark_fuel_table_bound (fine, 0, instance->tank), >, angle - 1e-6);
    }
}

/* Far longer than the table's first unit can count, as the shortest way has no length but cannot be
 * flown. */
static void
test_detour_beyond_the_table (void)
{
  static const ArkPosition places[] = { { 0, 0 }, { 0, 0 }, { 0, 170 }, { 0, 0 } };
  static const ArkRoute routes[] = { { 0, 1, 2 }, { 1, 2, 0 }, { 1, 3, 2 } };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    ark_instance_add_airport (instance, places[i], i == 2);
  ark_instance_add_routes (instance, routes, G_N_ELEMENTS (routes));
  instance->tank = 3;
  instance->start = 0;
  instance->destination = 3;
  assert_every_way_takes (instance, 2 * ark_instance_distance (instance, 1, 2) / instance->speed);
}

/* Two routes of no length are one unit too dear together, which a coarse table cannot see. */
static void
test_table_far_under_the_answer (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  ArkSearchOptions one_table = { .max_bytes = 1 << 20, .budget = 0 };
  g_autoptr (ArkFlight) flight = NULL;

  for (guint i = 0; i < 100; i++)
    ark_instance_add_airport (instance, (ArkPosition){ 0, i % 2 * 170 }, FALSE);
  for (guint i = 0; i < 98; i++)
    ark_instance_add_route (instance, i, i + 1, 0);
  ark_instance_add_route (instance, 0, 50, 1);
  ark_instance_add_route (instance, 50, 98, ARK_MAX_FUEL);
  instance->tank = ARK_MAX_FUEL;
  instance->start = 0;
  instance->destination = 98;
  flight = solve_with (instance, one_table);
  ark_assert_flight_takes (flight, 48 * ark_instance_distance (instance, 0, 1) / instance->speed);
}

static void
test_angles_match_the_sphere (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (ArkNetwork) network = NULL;

  instance->start = instance->destination =
      ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, FALSE);
  for (int i = 0; i < 3000; i++)
    {
      ArkPosition position = { i % 2 * pow (0.99, i), 180 * pow (0.99, i) };

      ark_instance_add_route (instance, 0, ark_instance_add_airport (instance, position, FALSE), 1);
    }
  network = ark_network_new (instance, NULL, &(ArkProgressMeter){ NULL });
  for (guint i = 0; i < instance->n_routes; i++)
    g_assert_cmpfloat_with_epsilon (
        network->angle[i], ark_instance_distance (instance, 0, i + 1) / instance->radius, 1e-14);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/solver/sample", test_sample);
  g_test_add_func ("/solver/ties", test_ties_go_to_more_fuel_then_the_first_route);
  g_test_add_func ("/solver/needs-a-trip", test_needs_a_trip);
  g_test_add_func ("/solver/small-instances", test_small_instances);
  g_test_add_func ("/solver/bands", test_bands);
  g_test_add_func ("/solver/contest-size-bands", test_contest_size_bands);
  g_test_add_func ("/solver/fuel-table", test_fuel_table_is_sharp_or_low);
  g_test_add_func ("/solver/detour-beyond-the-table", test_detour_beyond_the_table);
  g_test_add_func ("/solver/table-far-under-the-answer", test_table_far_under_the_answer);
  g_test_add_func ("/solver/angles", test_angles_match_the_sphere);
  return g_test_run ();
}
