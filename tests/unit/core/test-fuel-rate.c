/* The stored rate, the costs that follow it, and guessing it where there is none. */

#include "ark-connect.h"
#include "ark-fuel-rate.h"
#include "ark-test.h"
#include "ark-units.h"

#define N_SPOKES 5

/* Routes from airport 0 to each of the others, the first of them at a typed cost. The rate is
 * guessed, as in a file that has none. */
static ArkInstance *
new_star (double rate, guint n_spokes)
{
  ArkInstance *star = ark_instance_new ();

  for (guint i = 0; i <= n_spokes; i++)
    ark_instance_add_airport (star, (ArkPosition){ 7.0 * i, 11.0 * i }, TRUE);
  for (guint i = 1; i <= n_spokes; i++)
    ark_instance_add_route (
        star, 0, i,
        i == 1 ? 77777 : ark_fuel_for_distance (ark_instance_distance (star, 0, i), rate));
  ark_instance_infer_rate (star);
  return star;
}

static ArkInstance *
move_hub (const ArkInstance *star)
{
  ArkInstance *moved = ark_instance_derive (star);

  ark_instance_move_airport (moved, 0, (ArkPosition){ -30, -40 });
  ark_instance_update_costs (moved, star);
  return moved;
}

static void
test_only_costs_at_the_rate_follow (void)
{
  static const double rates[] = { 1, 0.1, 2.5, 37 };

  for (const double *rate = rates; rate < rates + G_N_ELEMENTS (rates); rate++)
    {
      g_autoptr (ArkInstance) star = new_star (*rate, N_SPOKES);
      g_autoptr (ArkInstance) moved = move_hub (star);

      g_assert_cmpfloat (ark_instance_fuel_rate (star), ==, *rate);
      g_assert_cmpfloat (ark_instance_range (moved, 900), ==, 900 / *rate);
      g_assert_cmpuint (moved->routes[0].fuel, ==, 77777);
      for (guint i = 1; i < N_SPOKES; i++)
        g_assert_cmpuint (moved->routes[i].fuel, ==,
                          (guint) ceil (ark_instance_distance (moved, 0, i + 1) * *rate));
    }
}

static void
test_costs_that_stay (void)
{
  g_autoptr (ArkInstance) lone = new_star (1, 1);
  g_autoptr (ArkInstance) contest = new_star (1, N_SPOKES);
  const ArkInstance *cases[] = { lone, contest };

  contest->units = ARK_UNITS_NONE;
  ark_instance_clear_rate (contest);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ArkInstance) moved = move_hub (cases[i]);

      g_assert_true (moved->routes == cases[i]->routes);
    }
}

static void
test_a_typed_first_cost_sets_no_rate (void)
{
  g_autoptr (ArkInstance) star = new_star (1, 1);
  g_autoptr (ArkInstance) moved = NULL;
  guint end = ark_instance_add_airport (star, (ArkPosition){ 40, -20 }, TRUE);
  ArkRoute route = ark_instance_make_route (star, 0, end);

  ark_instance_add_routes (star, &route, 1);
  moved = move_hub (star);
  g_assert_cmpuint (moved->routes[0].fuel, ==, 77777);
  g_assert_cmpfloat (moved->routes[1].fuel, ==, ceil (ark_instance_distance (moved, 0, end)));
}

/* A small cost fits a wide span of rates, so several of them often share one. */
static void
test_small_typed_costs_stay (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (15);
  guint n_changed = 0;

  for (guint round = 0; round < 500; round++)
    {
      g_autoptr (ArkInstance) star = new_star (1, 2 + round % 11);
      g_autoptr (ArkInstance) moved = NULL;

      for (guint i = 0; i < star->n_routes; i++)
        ark_instance_set_route (star, i, (ArkRoute){ 0, i + 1, g_rand_int_range (rand, 1, 21) });
      ark_instance_infer_rate (star);
      moved = move_hub (star);
      n_changed += moved->routes != star->routes;
    }
  g_assert_cmpuint (n_changed, ==, 0);
}

static void
test_units_keep_the_range (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();

  g_assert_true (ark_instance_change_units (empty, ARK_UNITS_NMI, NULL));
  g_assert_cmpfloat_with_epsilon (ark_instance_range (empty, 1100) * 1.852, 1100, 1e-9);
}

static void
test_one_typed_cost_keeps_the_range (void)
{
  g_autoptr (ArkInstance) lone = new_star (1, 1);

  ark_instance_set_cost (lone, 0, 1000);
  g_assert_cmpfloat (ark_instance_range (lone, 639), ==, 639);
}

static void
test_connecting_in_miles (void)
{
  g_autoptr (ArkInstance) star = new_star (1, N_SPOKES);
  g_autoptr (ArkInstance) moved = NULL;
  g_autoptr (GArray) routes = NULL;

  g_assert_true (ark_instance_change_units (star, ARK_UNITS_MI, NULL));
  routes = ark_connect_within (star, NULL, 1e5, ark_instance_usual_rate (star), NULL, NULL);
  g_assert_cmpuint (routes->len, ==, 10);
  ark_instance_add_routes (star, (gconstpointer) routes->data, routes->len);
  moved = move_hub (star);
  for (const ArkRoute *route = moved->routes + 1; route < moved->routes + moved->n_routes; route++)
    {
      g_assert_true (route->follows);
      g_assert_cmpfloat (route->fuel, ==,
                         ceil (ark_instance_distance (moved, route->from, route->to) * 1.609344));
    }
}

static void
test_the_next_route_in_any_units (void)
{
  g_autoptr (ArkInstance) lone = new_star (1, 1);
  guint end = ark_instance_add_airport (lone, (ArkPosition){ 40, -20 }, TRUE);
  guint fuel = (guint) ceil (ark_instance_distance (lone, 0, end));

  for (ArkUnits units = ARK_UNITS_KM; units <= ARK_UNITS_NMI; units++)
    {
      g_assert_true (ark_instance_change_units (lone, units, NULL));
      g_assert_cmpuint (ark_instance_make_route (lone, 0, end).fuel, ==, fuel);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/fuel-rate/only-costs-at-the-rate-follow", test_only_costs_at_the_rate_follow);
  g_test_add_func ("/fuel-rate/costs-that-stay", test_costs_that_stay);
  g_test_add_func ("/fuel-rate/a-typed-first-cost-sets-no-rate",
                   test_a_typed_first_cost_sets_no_rate);
  g_test_add_func ("/fuel-rate/small-typed-costs-stay", test_small_typed_costs_stay);
  g_test_add_func ("/fuel-rate/units-keep-the-range", test_units_keep_the_range);
  g_test_add_func ("/fuel-rate/one-typed-cost-keeps-the-range",
                   test_one_typed_cost_keeps_the_range);
  g_test_add_func ("/fuel-rate/connecting-in-miles", test_connecting_in_miles);
  g_test_add_func ("/fuel-rate/the-next-route-in-any-units", test_the_next_route_in_any_units);
  return g_test_run ();
}
