#include "ark-shapes.h"

#include "ark-instance-edits.h"
#include "ark-solver.h"
#include "ark-test.h"

/* More than the legs that any of these instances flies on one tank. */
#define RAGGED_SLACK 4096

static ArkInstance *
new_contest_instance (guint tank)
{
  ArkInstance *instance = ark_instance_new ();

  instance->units = ARK_UNITS_NONE;
  instance->rate = 0;
  instance->radius = 10;
  instance->speed = 2.5;
  instance->tank = tank;
  instance->start = 0;
  return instance;
}

static ArkPosition
pick_position (GRand *rand, guint style)
{
  int row = g_rand_int_range (rand, -1, 2), column = g_rand_int_range (rand, -1, 3);

  if (style == 0)
    return (ArkPosition){ 90 * row, 90 * column };
  if (style == 1)
    return (ArkPosition){ 0, 5 * (4 * row + column) };
  if (style == 2)
    return (ArkPosition){ g_rand_double (rand) * 20, g_rand_double (rand) * 20 };
  return ark_test_random_position (rand);
}

ArkInstance *
ark_shape_small (guint seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  ArkInstance *instance = new_contest_instance (g_rand_int_range (rand, 1, 25));
  int n_airports = g_rand_int_range (rand, 1, 15);
  int n_routes = g_rand_int_range (rand, 0, 4 * n_airports);
  int dearest = g_rand_int_range (rand, (int) instance->tank / 2, (int) instance->tank + 4);
  double fuel_share = g_rand_double (rand) * 0.6;

  for (int i = 0; i < n_airports; i++)
    ark_instance_add_airport (instance, pick_position (rand, seed % 5),
                              g_rand_double (rand) < fuel_share);
  for (int i = 0; i < n_routes; i++)
    {
      int from = g_rand_int_range (rand, 0, n_airports);
      int to = seed % 2 ? g_rand_int_range (rand, 0, n_airports) : from + 1 + i % 3;

      ark_instance_add_route (instance, from, MIN (to, n_airports - 1),
                              g_rand_int_range (rand, 0, dearest + 1));
    }
  for (guint i = 0; seed % 3 == 0 && i <= seed % 2; i++)
    ark_instance_add_cloud (instance, ark_test_random_position (rand), 4 * g_rand_double (rand));
  ark_instance_tidy_routes (instance, NULL, NULL);
  instance->destination = n_airports - 1;
  return instance;
}

static void
add_spurs (ArkInstance *instance, GRand *rand, guint spacing, double step)
{
  for (guint root = spacing; root < instance->destination; root += spacing)
    {
      ArkPosition position = instance->airports[root].position;

      position.lat += step * g_rand_double_range (rand, 3, 8);
      ark_instance_add_route (instance, root, ark_instance_add_airport (instance, position, TRUE),
                              2);
    }
}

ArkInstance *
ark_shape_band (guint seed, guint layers, guint width, guint tank)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  ArkInstance *instance = new_contest_instance (tank);
  double step = MIN (170.0 / layers, 2), thirst = tank / 1000.0 * MAX (1, 60.0 / layers);
  guint count = layers * width;

  for (guint i = 0; i < count; i++)
    {
      guint layer = i / width;
      ArkPosition position = { g_rand_double_range (rand, -2, 2) * step, layer * step };

      ark_instance_add_airport (instance, position,
                                seed % 2 == 0 && i % (MIN (layers / 3, 33) * width + 1) == 0);
    }
  for (guint from = 0; from < count - width; from++)
    for (guint to = (from / width + 1) * width; to < (from / width + 2) * width; to++)
      {
        double stretch =
            ark_instance_distance (instance, from, to) / (instance->radius * step * ARK_DEGREE);
        double fuel = thirst * (70 - 22 * stretch) + g_rand_double_range (rand, -1, 1);

        ark_instance_add_route (instance, from, to, (guint) MAX (round (fuel), seed % 3 > 0));
      }
  instance->destination = count - 1;
  if (seed % 2 == 1)
    add_spurs (instance, rand, 5 * width + 1, step);
  return instance;
}

ArkInstance *
ark_shape_diamonds (guint links)
{
  ArkInstance *instance = new_contest_instance ((1U << (links - 1)) + 1);
  guint here = ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, FALSE);

  for (guint i = 0; i < links; i++)
    {
      double longer = 0.5 + ldexp (0.5, (int) i - (int) links);
      ArkPosition aside = { sqrt (longer * longer - 0.25), i + 0.5 };
      guint corner = ark_instance_add_airport (instance, aside, FALSE);
      guint next = ark_instance_add_airport (instance, (ArkPosition){ 0, i + 1 }, FALSE);

      ark_instance_add_route (instance, here, next, 1U << i);
      ark_instance_add_route (instance, here, corner, 0);
      ark_instance_add_route (instance, corner, next, 0);
      here = next;
    }
  instance->destination = here;
  return instance;
}

ArkInstance *
ark_shape_even_trades (guint links, guint tank)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (links);
  ArkInstance *instance = new_contest_instance (tank);
  guint here = ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, FALSE);

  for (guint i = 0; i < links; i++)
    {
      double delay = g_rand_double_range (rand, 0.1, 0.9), half = (1 + delay) / 2;
      ArkPosition aside = { sqrt (half * half - 0.25), i + 0.5 };
      guint corner = ark_instance_add_airport (instance, aside, FALSE);
      guint next = ark_instance_add_airport (instance, (ArkPosition){ 0, i + 1 }, FALSE);

      ark_instance_add_route (instance, here, next, 2 + (guint) (4 * delay * tank / links));
      ark_instance_add_route (instance, here, corner, 1);
      ark_instance_add_route (instance, corner, next, 1);
      here = next;
    }
  instance->destination = here;
  return instance;
}

ArkInstance *
ark_shape_with_tank (const ArkInstance *source, guint tank)
{
  ArkInstance *instance = ark_instance_derive (source);

  instance->tank = tank;
  return instance;
}

ArkInstance *
ark_shape_with_huge_tank (const ArkInstance *source, gboolean ragged)
{
  guint factor = ARK_MAX_FUEL / (source->tank + 2);
  ArkInstance *instance = ark_shape_with_tank (source, (source->tank + 1) * factor - 1);

  for (guint i = 0; i < source->n_routes; i++)
    {
      ArkRoute route = source->routes[i];

      route.fuel = MIN (route.fuel, source->tank + 1) * factor;
      route.fuel += ragged ? i * 7919 % (factor / RAGGED_SLACK) : 0;
      ark_instance_set_route (instance, i, route);
    }
  return instance;
}

ArkFlight *
ark_shape_solve (const ArkInstance *instance)
{
  g_autoptr (GError) error = NULL;
  ArkFlight *flight = ark_solve (instance, NULL, &error);

  g_assert_no_error (error);
  return flight;
}

void
ark_assert_same_legs (const ArkFlight *a, const ArkFlight *b)
{
  g_assert_cmpint (a->reachable, ==, b->reachable);
  g_assert_cmpuint (a->n_legs, ==, b->n_legs);
  for (guint i = 0; i < a->n_legs; i++)
    g_assert_cmpuint (a->legs[i].route, ==, b->legs[i].route);
}
