#include "ark-connect.h"
#include "ark-fuel-rate.h"
#include "ark-instance-edits.h"
#include "ark-test.h"

#include <stdlib.h>

#define ROUNDS 150

static ArkInstance *
instance_of (const ArkPosition *positions, guint count)
{
  ArkInstance *instance = ark_instance_new ();

  for (guint i = 0; i < count; i++)
    ark_instance_add_airport (instance, positions[i], TRUE);
  return instance;
}

/* Anywhere, round a pole, astride the date line, or on a coarse grid where many coincide. */
static ArkPosition
awkward_position (GRand *rand, guint shape)
{
  ArkPosition position = ark_test_random_position (rand);

  if (shape == 1)
    position.lat = copysign (90 - fabs (position.lat) / 20, position.lat);
  else if (shape == 2)
    position = (ArkPosition){ position.lat / 9, copysign (180, position.lon) - position.lon / 40 };
  else if (shape == 3)
    position = (ArkPosition){ 45 * round (position.lat / 45), 90 * round (position.lon / 90) };
  return position;
}

static ArkInstance *
random_instance (GRand *rand)
{
  ArkInstance *instance = ark_instance_new ();
  guint count = g_rand_int_range (rand, 0, 120), shape = g_rand_int_range (rand, 0, 4);

  for (guint i = 0; i < count; i++)
    {
      ark_instance_add_airport (instance, awkward_position (rand, shape), TRUE);
      if (i > 0)
        ark_instance_add_route (instance, i, g_rand_int_range (rand, 0, i), 1);
    }
  return instance;
}

static gboolean
takes_part (const ArkSelection *among, guint airport)
{
  return among == NULL || ark_selection_contains (among, (ArkItem){ ARK_KIND_AIRPORT, airport });
}

static ArkSelection *
random_selection (GRand *rand, const ArkInstance *instance)
{
  ArkSelection *among = g_rand_boolean (rand) ? ark_selection_new () : NULL;

  for (guint i = 0; among && i < instance->n_airports; i++)
    if (g_rand_boolean (rand))
      ark_selection_add (among, (ArkItem){ ARK_KIND_AIRPORT, i });
  return among;
}

static GArray *
within_by_brute_force (const ArkInstance *instance, const ArkSelection *among, double range)
{
  GArray *routes = g_array_new (FALSE, FALSE, sizeof (ArkRoute));

  for (guint a = 0; a < instance->n_airports; a++)
    for (guint b = a + 1; b < instance->n_airports; b++)
      {
        double distance = ark_instance_distance (instance, a, b);
        ArkRoute route = { a, b, (guint) ceil (distance * 0.5) };

        if (takes_part (among, a) && takes_part (among, b) && distance <= range &&
            ark_instance_find_route (instance, a, b) == ARK_NONE)
          g_array_append_val (routes, route);
      }
  return routes;
}

static void
test_within (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint round = 0; round < ROUNDS; round++)
    {
      g_autoptr (ArkInstance) instance = random_instance (rand);
      g_autoptr (ArkSelection) among = random_selection (rand, instance);
      double exact = instance->n_airports > 2 ? ark_instance_distance (instance, 0, 2) : 1;
      const double ranges[] = { 0, 300, 2500, exact, 30000 };
      double range = ranges[round % G_N_ELEMENTS (ranges)];
      g_autoptr (GArray) found = ark_connect_within (instance, among, range, 0.5, NULL, NULL);
      g_autoptr (GArray) expected = within_by_brute_force (instance, among, range);

      g_assert_cmpmem (found->data, found->len * sizeof (ArkRoute), expected->data,
                       expected->len * sizeof (ArkRoute));
    }
}

/* How many airports are less than @distance from @airport, or joined to it and so near. */
static guint
count_nearer (const ArkInstance *instance, const ArkSelection *among, guint airport,
              double distance, gboolean joined_only)
{
  guint count = 0;

  for (guint i = 0; i < instance->n_airports; i++)
    count += i != airport && takes_part (among, i) &&
             ark_instance_distance (instance, airport, i) < distance &&
             (!joined_only || ark_instance_find_route (instance, airport, i) != ARK_NONE);
  return count;
}

static int
compare_distances (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* Ties may fall either way, so this checks distances, to a millimetre. */
static void
assert_joined_to_nearest (const ArkInstance *instance, const ArkSelection *among, guint airport,
                          guint count)
{
  g_autofree double *distances = g_new (double, instance->n_airports);
  guint n_others = 0;

  for (guint i = 0; i < instance->n_airports; i++)
    if (i != airport && takes_part (among, i))
      distances[n_others++] = ark_instance_distance (instance, airport, i);
  qsort (distances, n_others, sizeof *distances, compare_distances);
  for (guint i = 0; i < MIN (count, n_others); i++)
    g_assert_cmpuint (count_nearer (instance, among, airport, distances[i] + 1e-6, TRUE), >, i);
}

static void
assert_needed (const ArkInstance *instance, const ArkSelection *among, ArkRoute route, guint count)
{
  double distance = ark_instance_distance (instance, route.from, route.to) - 1e-6;

  g_assert_true (takes_part (among, route.from) && takes_part (among, route.to));
  g_assert_true (count_nearer (instance, among, route.from, distance, FALSE) < count ||
                 count_nearer (instance, among, route.to, distance, FALSE) < count);
}

static void
test_nearest (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (guint round = 0; round < ROUNDS; round++)
    {
      g_autoptr (ArkInstance) instance = random_instance (rand);
      g_autoptr (ArkSelection) among = random_selection (rand, instance);
      guint count = 1 + round % 5;
      g_autoptr (GArray) found = ark_connect_nearest (instance, among, count, 1, NULL, NULL);

      ark_instance_add_routes (instance, (gconstpointer) found->data, found->len);
      g_assert_cmpuint (ark_instance_tidy_routes (instance, NULL, NULL), ==, 0);
      for (guint i = 0; i < found->len; i++)
        assert_needed (instance, among, g_array_index (found, ArkRoute, i), count);
      for (guint i = 0; i < instance->n_airports; i++)
        if (takes_part (among, i))
          assert_joined_to_nearest (instance, among, i, count);
    }
}

static void
test_date_line (void)
{
  const ArkPosition positions[] = { { 52.71, 174.11 }, { 51.88, -176.65 }, { 52.71, 160 } };
  g_autoptr (ArkInstance) instance = instance_of (positions, G_N_ELEMENTS (positions));
  g_autoptr (GArray) found = ark_connect_within (instance, NULL, 700, 1, NULL, NULL);

  g_assert_cmpuint (found->len, ==, 1);
  g_assert_cmpuint (g_array_index (found, ArkRoute, 0).to, ==, 1);
  g_assert_cmpfloat_with_epsilon (g_array_index (found, ArkRoute, 0).fuel, 635, 1.5);
}

static gboolean
cancel (double fraction, gpointer data)
{
  return FALSE;
}

/* Work in proportion to the five billion pairs would not end within the suite's time limit. */
static void
test_limits (void)
{
  g_autofree ArkPosition *positions = g_new0 (ArkPosition, ARK_MAX_AIRPORTS);
  g_autoptr (ArkInstance) instance = instance_of (positions, ARK_MAX_AIRPORTS);
  g_autoptr (GArray) found = ark_connect_nearest (instance, NULL, 2, 1, NULL, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (found->len, >=, ARK_MAX_AIRPORTS);
  g_assert_null (ark_connect_within (instance, NULL, 0, 1, NULL, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_LIMIT);
  ark_assert_contains (error->message, "1,000,000 routes");
  g_assert_null (ark_connect_nearest (instance, NULL, ARK_MAX_NEAREST, 1, NULL, NULL));
  g_assert_null (ark_connect_nearest (instance, NULL, ARK_MAX_NEAREST + 1, 1, NULL, NULL));
  g_assert_null (ark_connect_nearest (instance, NULL, 0, 1, NULL, NULL));
  g_assert_null (ark_connect_nearest (instance, NULL, 1, 1, &(ArkProgress){ cancel }, NULL));
}

static void
test_costs (void)
{
  const ArkPosition positions[] = { { 0, 0 }, { 0, 90 }, { 0, 180 } };
  g_autoptr (ArkInstance) instance = instance_of (positions, G_N_ELEMENTS (positions));
  g_autoptr (ArkSelection) second = ark_selection_new ();

  g_assert_cmpfloat (ark_instance_usual_rate (instance), ==, 1);
  ark_instance_add_route (instance, 0, 1, 0);
  ark_instance_add_route (instance, 0, 2, 0);
  ark_selection_add (second, (ArkItem){ ARK_KIND_ROUTE, 1 });
  g_assert_cmpfloat (ark_instance_usual_rate (instance), ==, 1);

  ark_instance_set_fuel_by_distance (instance, NULL, 1);
  g_assert_true (instance->routes[1].follows);
  ark_instance_set_fuel_by_distance (instance, NULL, 0.1);
  g_assert_cmpuint (instance->routes[1].fuel, ==, 2002);
  g_assert_false (instance->routes[1].follows);
  ark_instance_clear_rate (instance);
  g_assert_cmpfloat (ark_instance_usual_rate (instance), ==, 0.1);

  ark_instance_set_fuel_by_distance (instance, second, 1e9);
  g_assert_cmpuint (instance->routes[0].fuel, ==, 1001);
  g_assert_cmpuint (instance->routes[1].fuel, ==, ARK_MAX_FUEL);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/connect/within", test_within);
  g_test_add_func ("/connect/nearest", test_nearest);
  g_test_add_func ("/connect/date-line", test_date_line);
  g_test_add_func ("/connect/limits", test_limits);
  g_test_add_func ("/connect/costs", test_costs);
  return g_test_run ();
}
