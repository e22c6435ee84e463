/* The rate that is read back from routes, and the costs that follow a move. */

#include "ark-fuel-rate.h"
#include "ark-test.h"

#define N_SPOKES 5

/* Routes from airport 0 to each of the others, the first of them at a typed cost. */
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

  ark_instance_add_route (star, 0, end,
                          ark_instance_suggest_fuel (star, ark_instance_distance (star, 0, end)));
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
      moved = move_hub (star);
      n_changed += moved->routes != star->routes;
    }
  g_assert_cmpuint (n_changed, ==, 0);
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
  return g_test_run ();
}
