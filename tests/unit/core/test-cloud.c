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

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/cloud/rim-is-exact", test_rim_is_exact);
  g_test_add_func ("/cloud/far-side-of-the-circle", test_far_side_of_the_circle);
  g_test_add_func ("/cloud/shortcut-agrees-with-geometry", test_shortcut_agrees_with_geometry);
  return g_test_run ();
}
