/* Choosing a view and a ground, and editing in each view. */

#include "ark-driver.h"
#include "ark-scene-builder.h"
#include "ark-settings.h"

static const ArkCamera *
camera (void)
{
  return ark_viewport_get_camera (window->workspace->viewport);
}

static void
await_view (ArkView view)
{
  wait_until (camera ()->view == view && !ark_viewport_is_animating (window->workspace->viewport));
  g_assert_cmpfloat (camera ()->old_share, ==, 0);
}

static void
test_by_control_and_by_key (void)
{
  load_example ("himalayas.json");
  await_view (ARK_VIEW_GLOBE);
  click_text ("Flat");
  await_view (ARK_VIEW_FLAT);
  press ("ctrl+2");
  await_view (ARK_VIEW_GLASS);
  press ("F6 v");
  await_view (ARK_VIEW_FLAT);
  load_sample ();
  await_view (ARK_VIEW_GLASS);
}

static void
test_each_kind_of_instance_has_its_ground (void)
{
  load_example ("himalayas.json");
  g_assert_cmpint (ark_build_scene (window->workspace).ground, ==, ARK_GROUND_TERRAIN);
  click_text ("Ground");
  click_text ("Map");
  wait_until (ark_build_scene (window->workspace).ground == ARK_GROUND_MAP);
  load_sample ();
  g_assert_cmpint (ark_build_scene (window->workspace).ground, ==, ARK_GROUND_PLAIN);
  load_example ("himalayas.json");
  g_assert_cmpint (ark_build_scene (window->workspace).ground, ==, ARK_GROUND_MAP);
  g_settings_reset (ark_settings_get (), "terrain");
}

static void
load_pair (ArkPosition first, ArkPosition second)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  instance->start = ark_instance_add_airport (instance, first, TRUE);
  instance->destination = ark_instance_add_airport (instance, second, FALSE);
  load (instance);
  look_at (0, 0, 1);
}

static void
assert_drags_to (guint airport, ArkPosition goal)
{
  point_at_airport (airport);
  drag_to_ground (ark_position_to_vec (goal));
  xdotool ("mouseup 1");
  g_assert_cmpfloat (ark_vec_angle (current ()->airports[airport].at, ark_position_to_vec (goal)),
                     <, 0.02);
}

static void
test_the_far_side_is_edited_through_glass (void)
{
  load_pair ((ArkPosition){ -20, 0 }, (ArkPosition){ 20, 160 });
  press ("ctrl+2");
  await_view (ARK_VIEW_GLASS);
  assert_drags_to (1, (ArkPosition){ 5, -150 });
  press ("r");
  point_at_airport (0);
  drag_to_ground (current ()->airports[1].at);
  xdotool ("mouseup 1");
  g_assert_cmpuint (current ()->n_routes, ==, 1);
}

static void
test_the_tools_work_on_the_map (void)
{
  load_pair ((ArkPosition){ -20, -80 }, (ArkPosition){ 20, 80 });
  press ("ctrl+3");
  await_view (ARK_VIEW_FLAT);
  assert_drags_to (1, (ArkPosition){ -10, 100 });
  press ("a");
  click_ground (30, -20);
  g_assert_cmpfloat_with_epsilon (current ()->airports[2].position.lon, -20, 1);
  press ("c");
  click_ground (-30, 30);
  g_assert_cmpfloat_with_epsilon (current ()->clouds[0].position.lat, -30, 1);
}

static void
test_a_long_flight_ends_in_full_view (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < 3; i++)
    ark_instance_add_airport (instance, (ArkPosition){ 10, 120.0 * i - 120 }, TRUE);
  ark_instance_add_routes (instance, (ArkRoute[]){ { 0, 1, 1 }, { 1, 2, 1 } }, 2);
  instance->start = 0;
  instance->destination = 2;
  load (instance);
  await_view (ARK_VIEW_FLAT);
  press ("ctrl+1");
  await_view (ARK_VIEW_GLOBE);
  g_object_set (window->player, "speed", 4.0, NULL);
  press ("F6 space");
  wait_until (ark_playback_is_finished (ark_player_get_playback (window->player)));
  await_view (ARK_VIEW_FLAT);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/views/by-control-and-by-key", test_by_control_and_by_key);
  ark_driver_add ("/views/each-kind-of-instance-has-its-ground",
                  test_each_kind_of_instance_has_its_ground);
  ark_driver_add ("/views/the-far-side-is-edited-through-glass",
                  test_the_far_side_is_edited_through_glass);
  ark_driver_add ("/views/the-tools-work-on-the-map", test_the_tools_work_on_the_map);
  ark_driver_add ("/views/a-long-flight-ends-in-full-view", test_a_long_flight_ends_in_full_view);
  return g_test_run ();
}
