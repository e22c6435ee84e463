#include "ark-closures.h"
#include "ark-cloud.h"
#include "ark-test.h"

/* One route along the equator from 0° to 90°E, on a sphere where a degree is one unit long. */
static gboolean
closes_equator (double lat, double lon, double radius)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  instance->radius = 1 / ARK_DEGREE;
  ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, TRUE);
  ark_instance_add_airport (instance, (ArkPosition){ 0, 90 }, TRUE);
  ark_instance_add_route (instance, 0, 1, 1);
  ark_instance_add_cloud (instance, (ArkPosition){ lat, lon }, radius);
  return ark_cloud_closing (instance, 0) == 0;
}

static void
test_rim_is_exact (void)
{
  g_assert_true (closes_equator (5, 33.3, 5 + 1e-9));
  g_assert_false (closes_equator (5, 33.3, 5 - 1e-9));
  g_assert_true (closes_equator (0, 100, 10 + 1e-9));
  g_assert_false (closes_equator (0, 100, 10 - 1e-9));
  g_assert_true (closes_equator (0, 12.345, 1e-9));
}

static void
test_far_side_of_the_circle (void)
{
  g_assert_false (closes_equator (0, -135, 134));
  g_assert_true (closes_equator (0, -135, 136));
}

static void
test_shortcut_agrees_with_geometry (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autofree guint8 *closed = NULL;
  guint n_closed = 0;

  for (guint i = 0; i < 100; i++)
    {
      ark_instance_add_airport (instance, ark_test_random_position (rand), FALSE);
      for (guint j = 0; j < i; j++)
        ark_instance_add_route (instance, i, j, 1);
    }
  ark_instance_add_cloud (instance, (ArkPosition){ 60, 179 }, 1500);
  closed = ark_clouds_close_routes (instance, NULL, NULL);
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkArc arc = ark_instance_arc (instance, instance->routes[i].from, instance->routes[i].to);

      g_assert_cmpint (closed[i], ==,
                       ark_arc_distance (&arc, instance->clouds[0].at) * instance->radius < 1500);
      n_closed += closed[i];
    }
  g_assert_cmpuint (n_closed, >, 100);
}

/* Ends that coincide or are opposite, short routes and long, under clouds of every size. */
static ArkInstance *
new_cloudy_network (GRand *rand)
{
  ArkInstance *instance = ark_instance_new ();

  for (guint i = 0; i < 60; i++)
    {
      ArkPosition at =
          i % 3 == 0 ? ark_test_random_position (rand) : instance->airports[i - 1].position;

      if (i % 3 == 1)
        at.lat *= 1 - (i % 2) * pow (0.7, i);
      else if (i % 3 == 2)
        at = (ArkPosition){ -at.lat, at.lon - copysign (180, at.lon) };
      ark_instance_add_airport (instance, at, FALSE);
      for (guint j = 0; j < i; j++)
        ark_instance_add_route (instance, i, j, 1);
    }
  for (guint i = 0; i < 100; i++)
    ark_instance_add_cloud (instance, ark_test_random_position (rand), 300 * pow (0.9, i));
  return instance;
}

static guint
assert_closures_are_right (ArkClosures *closures, const ArkInstance *instance)
{
  guint n_closed = 0;

  ark_closures_follow (closures, instance);
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkArc arc = ark_instance_arc (instance, instance->routes[i].from, instance->routes[i].to);
      gboolean closed = FALSE;

      for (const ArkCloud *cloud = instance->clouds; cloud < instance->clouds + instance->n_clouds;
           cloud++)
        closed |= ark_arc_distance (&arc, cloud->at) * instance->radius < cloud->radius;
      g_assert_cmpint (ark_closures_has (closures, i), ==, closed);
      n_closed += closed;
    }
  return n_closed;
}

static void
test_closures_follow_any_edit (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (17);
  g_autoptr (ArkInstance) instance = new_cloudy_network (rand);
  g_autoptr (ArkClosures) closures = ark_closures_new ();
  guint n_closed = assert_closures_are_right (closures, instance);

  g_assert_true (n_closed > 100 && n_closed < instance->n_routes - 100);
  for (guint step = 0; step < 60; step++)
    {
      ArkInstance *next = ark_instance_derive (instance);
      ArkPosition at = ark_test_random_position (rand);

      if (step % 10 == 7)
        ark_instance_add_cloud (next, at, 400);
      else if (step % 20 == 9)
        ark_instance_move_airport (next, step, at);
      else
        for (guint i = 0; i <= (step % 20 == 15); i++)
          ark_instance_move_cloud (next, step / 3 % 4 + i, at,
                                   step == 30 ? 19000 : 1500 * g_rand_double (rand));
      ark_instance_unref (instance);
      instance = next;
      assert_closures_are_right (closures, instance);
    }
}

static void
test_a_drag_tests_one_cloud (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (18);
  g_autoptr (ArkInstance) base = new_cloudy_network (rand);
  g_autoptr (ArkClosures) closures = ark_closures_new ();

  assert_closures_are_right (closures, base);
  for (guint step = 0; step < 5; step++)
    {
      g_autoptr (ArkInstance) preview = ark_instance_derive (base);
      guint64 before = ark_closures_get_work (closures);

      ark_instance_move_cloud (preview, 99, (ArkPosition){ 10.0 * step, 20 }, 900);
      assert_closures_are_right (closures, preview);
      g_assert_cmpuint (ark_closures_get_work (closures) - before, <=, base->n_routes);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/cloud/rim-is-exact", test_rim_is_exact);
  g_test_add_func ("/cloud/far-side-of-the-circle", test_far_side_of_the_circle);
  g_test_add_func ("/cloud/shortcut-agrees-with-geometry", test_shortcut_agrees_with_geometry);
  g_test_add_func ("/cloud/closures-follow-any-edit", test_closures_follow_any_edit);
  g_test_add_func ("/cloud/a-drag-tests-one-cloud", test_a_drag_tests_one_cloud);
  return g_test_run ();
}
