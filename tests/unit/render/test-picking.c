#include "ark-layers.h"
#include "ark-picking.h"
#include "ark-test-picture.h"

/* Such as "A1 A0 R0 C0". */
static void
check_pick (const ArkScene *scene, ArkPoint point, const char *expected)
{
  g_autoptr (GArray) picked = ark_pick (scene, point);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < picked->len; i++)
    {
      ArkItem item = g_array_index (picked, ArkItem, i);

      g_string_append_printf (text, "%s%c%u", i > 0 ? " " : "", "ARC"[item.kind], item.index);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_only_the_near_side (void)
{
  g_autoptr (ArkInstance) pair = ark_test_pair ((ArkPosition){ 0, 0 }, (ArkPosition){ 0, 180 });
  ArkScene front = ark_test_scene (pair, 0, 0, 1), back = ark_test_scene (pair, 0, 180, 1);

  ark_instance_add_cloud (pair, (ArkPosition){ 0, 180 }, 500);
  check_pick (&front, (ArkPoint){ 320, 240 }, "A0 R0");
  check_pick (&back, (ArkPoint){ 320, 240 }, "A1 R0 C0");
  check_pick (&front, (ArkPoint){ 322, 100 }, "R0");
  check_pick (&front, (ArkPoint){ 320, 380 }, "");
  check_pick (&front, (ArkPoint){ 5, 5 }, "");
}

static void
test_each_of_three_close_airports (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);

  check_pick (&scene, (ArkPoint){ 320, 240 }, "");
  for (int i = 0; i < 3; i++)
    ark_instance_add_airport (instance, (ArkPosition){ 0, 0.36 * i }, FALSE);
  check_pick (&scene, (ArkPoint){ 319, 240 }, "A0 A1 A2");
  check_pick (&scene, (ArkPoint){ 324, 240 }, "A2 A1 A0");
}

static double
distance_to_route (const ArkScene *scene, guint index, ArkPoint point)
{
  ArkRoute route = scene->instance->routes[index];
  g_auto (ArkLines) lines = { 0 };

  ark_lines_set_up (&lines, &scene->camera, ARK_SIDE_NEAR, 1, 1);
  ark_lines_add_hop (&lines, scene->instance, route.from, route.to);
  return ark_lines_distance (&lines, point);
}

static void
check_routes_at (const ArkScene *scene, ArkPoint point)
{
  g_autoptr (GArray) picked = ark_pick (scene, point);
  g_autoptr (ArkSelection) found = ark_selection_new ();

  for (guint i = 0; i < picked->len; i++)
    ark_selection_add (found, g_array_index (picked, ArkItem, i));
  for (guint i = 0; i < scene->instance->n_routes; i++)
    {
      double distance = distance_to_route (scene, i, point);

      if (distance < 4 || distance > 7)
        g_assert_cmpint (ark_selection_contains (found, (ArkItem){ ARK_KIND_ROUTE, i }), ==,
                         distance < 4);
    }
}

static void
test_routes_are_picked_where_they_are_drawn (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);
  g_autoptr (ArkInstance) instance = ark_test_network (4, 60, 150);

  for (guint i = 0; i < 300; i++)
    {
      ArkRoute route = instance->routes[i % instance->n_routes];
      ArkArc arc = ark_instance_arc (instance, route.from, route.to);
      ArkPosition on = ark_position_from_vec (ark_arc_point (&arc, g_rand_double (rand)));
      double zoom = i % 2 ? 1 : pow (ARK_MAX_ZOOM, g_rand_double (rand));
      ArkScene scene =
          ark_test_scene (instance, on.lat * (1 - 0.5 / zoom), on.lon + 45 / zoom, zoom);
      ArkPoint point = ark_test_locate (&scene, on);

      check_routes_at (&scene, (ArkPoint){ point.x + 2, point.y - 2 });
    }
}

static void
test_a_crowd_gives_the_nearest (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  g_autoptr (GArray) picked = NULL;

  for (int i = 100; i >= 0; i--)
    ark_instance_add_airport (instance, (ArkPosition){ 0, 0.01 * i }, FALSE);
  picked = ark_pick (&scene, (ArkPoint){ 320, 240 });
  g_assert_cmpuint (picked->len, ==, ARK_MAX_PICKED);
  for (guint i = 0; i < picked->len; i++)
    g_assert_cmpuint (g_array_index (picked, ArkItem, i).index, ==, 100 - i);
}

static void
test_cloud_rim_and_handle (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  ArkPosition handle;

  ark_instance_add_cloud (instance, (ArkPosition){ 0, 0 }, 20 * ARK_DEGREE * instance->radius);
  ark_instance_add_cloud (instance, (ArkPosition){ 40, 0 }, 60);
  handle = ark_position_from_vec (ark_find_cloud_handle (instance, 0));
  g_assert_cmpuint (ark_pick_cloud_rim (&scene, ark_test_locate (&scene, handle)), ==, 0);
  g_assert_cmpuint (ark_pick_cloud_rim (&scene, ark_test_locate (&scene, (ArkPosition){ -21, 0 })),
                    ==, 0);
  g_assert_cmpuint (ark_pick_cloud_rim (&scene, ark_test_locate (&scene, (ArkPosition){ -15, 0 })),
                    ==, ARK_NONE);
  g_assert_cmpuint (ark_pick_cloud_rim (&scene, ark_test_locate (&scene, (ArkPosition){ 40, 0 })),
                    ==, ARK_NONE);
  check_pick (&scene, ark_test_locate (&scene, (ArkPosition){ 40, 0 }), "C1");
}

static void
test_rectangle_takes_whole_routes (void)
{
  g_autoptr (ArkInstance) pair = ark_test_pair ((ArkPosition){ 30, -50 }, (ArkPosition){ 30, 50 });
  ArkScene scene = ark_test_scene (pair, 0, 0, 1);
  g_autoptr (ArkSelection) low = ark_selection_new ();
  g_autoptr (ArkSelection) high = ark_selection_new ();

  ark_instance_add_airport (pair, (ArkPosition){ 30, 180 }, FALSE);
  ark_pick_rectangle (&scene, (ArkRect){ 100, 120, 440, 30 }, low);
  ark_pick_rectangle (&scene, (ArkRect){ 540, 150, -440, -100 }, high);
  g_assert_cmpuint (ark_selection_count (low, ARK_KIND_AIRPORT), ==, 2);
  g_assert_cmpuint (ark_selection_count (low, ARK_KIND_ROUTE), ==, 0);
  g_assert_cmpuint (ark_selection_count (high, ARK_KIND_AIRPORT), ==, 2);
  g_assert_cmpuint (ark_selection_count (high, ARK_KIND_ROUTE), ==, 1);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/picking/only-the-near-side", test_only_the_near_side);
  g_test_add_func ("/picking/each-of-three-close-airports", test_each_of_three_close_airports);
  g_test_add_func ("/picking/routes-are-picked-where-they-are-drawn",
                   test_routes_are_picked_where_they_are_drawn);
  g_test_add_func ("/picking/a-crowd-gives-the-nearest", test_a_crowd_gives_the_nearest);
  g_test_add_func ("/picking/cloud-rim-and-handle", test_cloud_rim_and_handle);
  g_test_add_func ("/picking/rectangle-takes-whole-routes", test_rectangle_takes_whole_routes);
  return g_test_run ();
}
