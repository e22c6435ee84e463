/* A real trip from two names and a range. */

#include "ark-document-edits.h"
#include "ark-driver.h"
#include "ark-format.h"

static const char *
code_of (guint airport)
{
  return airport == ARK_NONE ? NULL : current ()->airports[airport].code;
}

static void
plan (const char *from, const char *to, const char *tank)
{
  fill ("From", from);
  fill ("To", to);
  fill ("Tank", tank);
  click_text ("Find the Way");
}

static void
assert_ends_come_into_view (void)
{
  const ArkCamera *camera = ark_viewport_get_camera (window->workspace->viewport);
  ArkPoint point;

  answer ();
  wait_until (!ark_viewport_is_animating (window->workspace->viewport));
  for (int end = 0; end < 2; end++)
    {
      guint airport = end == 0 ? current ()->start : current ()->destination;

      g_assert_true (ark_camera_project (camera, current ()->airports[airport].at, &point));
      g_assert_true (point.x > 0 && point.x < camera->width && point.y > 0 &&
                     point.y < camera->height);
    }
}

static void
test_a_new_end_brings_the_whole_trip_into_view (void)
{
  plan ("SOF", "ATH", "900");
  answer ();
  ark_player_stop (window->player);
  fill ("To", "DEL");
  assert_ends_come_into_view ();
  fill ("To", "LIS");
  assert_ends_come_into_view ();
  ark_document_undo (window->document);
  g_assert_cmpstr (code_of (current ()->destination), ==, "DEL");
  assert_ends_come_into_view ();
}

static void
test_london_is_a_choice (void)
{
  click (find_entry ("From"));
  type ("London");
  g_assert_cmpuint (current ()->n_airports, ==, 0);
  wait_until (shows ("London, Canada*"));

  /* GTK overlooks a pointer that lands in a popup without moving there. */
  await_frames ();
  point_at (find_widget (GTK_TYPE_LABEL, "London Gatwick (LGW)"), 1, 1);
  click_text ("London Gatwick (LGW)");
  g_assert_cmpstr (code_of (current ()->start), ==, "LGW");
  g_assert_false (shows ("London, Canada*"));

  type ("new york");
  press ("Down Down Up Return");
  wait_until (current ()->destination != ARK_NONE);
  g_assert_cmpstr (code_of (current ()->destination), ==, "JFK");
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("To")), ==, "New York (JFK)");
}

static void
test_a_contest_instance_offers_no_real_airports (void)
{
  g_autoptr (ArkInstance) contest = ark_instance_new ();

  g_assert_true (shows ("Find Real Airports…"));
  contest->units = ARK_UNITS_NONE;
  load (contest);
  g_assert_true (shows ("Place Airports by Hand"));
  g_assert_false (shows ("Find Real Airports…"));
}

static void
test_one_button_is_one_step (void)
{
  g_assert_false (gtk_widget_is_sensitive (find_widget (GTK_TYPE_BUTTON, "Play*")));
  plan ("LHR", "JFK", "1,500");
  wait_until (current ()->n_routes > 0);
  g_assert_true (answer ()->reachable);
  g_assert_true (shows ("Find the Way"));
  g_assert_true (gtk_switch_get_active (find_widget (GTK_TYPE_SWITCH, NULL)));
  g_assert_true (gtk_widget_is_sensitive (find_widget (GTK_TYPE_BUTTON, "Play*")));
  press ("ctrl+z");
  g_assert_cmpuint (current ()->n_airports, ==, 2);
  g_assert_cmpuint (current ()->tank, ==, 1500);
}

static void
test_a_short_range_names_the_gap (void)
{
  plan ("LHR", "JFK", "500");
  wait_until (shows ("A tank of 500 is too small*gets there is 639*Kulusuk*"));
  click_text ("Use a Tank of 639");
  wait_until (answer ()->reachable);
  g_assert_cmpuint (current ()->tank, ==, 639);
}

static void
plan_the_first_flight (void)
{
  plan ("LHR", "JFK", "900");
  wait_until (current ()->n_routes > 0);
  answer ();
  ark_player_stop (window->player);
}

static void
test_a_new_tank_plans_again (void)
{
  plan_the_first_flight ();
  fill ("Tank", "2000");
  wait_until (shows ("7 h 08 min"));
  g_assert_false (shows ("Add Them"));
  click (ark_globe_get_view (window->globe));
  press ("ctrl+z");
  g_assert_cmpuint (current ()->tank, ==, 900);
  g_assert_cmpfloat (answer ()->time, >, 8);
}

static void
test_a_plain_network_offers_routes (void)
{
  guint n_airports;
  double time;

  plan_the_first_flight ();
  time = answer ()->time;
  n_airports = current ()->n_airports;
  click (find_widget (GTK_TYPE_SWITCH, NULL));
  wait_until (!current ()->planned);
  fill ("Tank", "2000");
  g_assert_cmpfloat (answer ()->time, ==, time);
  click_text ("Add Them");
  wait_until (answer ()->time < time);
  g_assert_cmpuint (current ()->n_airports, ==, n_airports);
}

static void
test_a_deleted_stop_can_be_allowed_again (void)
{
  double time;

  plan_the_first_flight ();
  time = answer ()->time;
  ark_document_select (window->document, (ArkItem){ ARK_KIND_AIRPORT, answer ()->legs[4].from });
  press ("Delete");
  wait_until (answer ()->time > time);
  ark_panel_show (window->panel, "flight");
  wait_until (shows ("Deleted, so not used: *"));
  click_text ("Allow Again");
  wait_until (answer ()->time == time);
  g_assert_false (shows ("Allow Again"));
}

static void
test_saving_waits_for_the_plan (void)
{
  const char *path = ark_test_scratch ("trip.json");
  g_autoptr (ArkInstance) saved = NULL;

  plan_the_first_flight ();
  press ("ctrl+s");
  choose_file (path);
  wait_until (!ark_document_is_modified (window->document));
  ark_document_set_tank (window->document, 2000);
  g_action_group_activate_action (G_ACTION_GROUP (window), "save", NULL);
  wait_until (!ark_document_is_modified (window->document));
  saved = ark_read_file (path, NULL, NULL, NULL, NULL);
  g_assert_true (ark_instance_equal (saved, answer ()->instance));
}

static void
test_presenting_plans_and_guards_earlier_work (void)
{
  double time;

  plan_the_first_flight ();
  time = answer ()->time;
  press ("F5");
  wait_until (ark_player_is_presenting (window->player));
  ark_document_set_tank (window->document, 2000);
  g_assert_cmpfloat (answer ()->time, <, time - 0.5);
  press ("ctrl+z ctrl+z ctrl+z");
  g_assert_cmpuint (current ()->tank, ==, 900);
  g_assert_cmpfloat (answer ()->time, ==, time);
  press ("Escape");
  wait_until (!ark_player_is_presenting (window->player));
  g_assert_cmpstr (ark_document_get_undo_name (window->document), ==, "Find the Way");
}

static void
test_a_real_airport_moves_once_selected (void)
{
  ArkVec away = ark_position_to_vec ((ArkPosition){ 45, -20 });
  ArkPosition home;

  fill ("From", "LHR");
  home = current ()->airports[0].position;
  look_at (50, -5, 2);
  point_at_airport (0);
  drag_to_ground (away);
  xdotool ("mouseup 1");
  g_assert_cmpfloat (current ()->airports[0].position.lon, ==, home.lon);
  look_at (50, -5, 2);
  click_ground (home.lat, home.lon);
  drag_to_ground (away);
  xdotool ("mouseup 1");
  g_assert_cmpfloat_with_epsilon (current ()->airports[0].position.lon, -20, 1);
}

static void
test_new_forgets_the_pointer (void)
{
  g_autofree char *position = NULL;

  look_at (0, 0, 1);
  point_at_ground (ark_position_to_vec ((ArkPosition){ 40, -40 }));
  position = g_strdup (text_of (find_widget (GTK_TYPE_LABEL, "*°N *°W")));
  press ("ctrl+n");
  wait_until (!shows (position));
}

static void
note_scene (ArkScene *seen, const ArkScene *scene)
{
  seen->range = scene->range;
  seen->n_places = scene->n_places;
}

static void
test_real_airports_and_the_range_ring (void)
{
  static ArkScene seen;

  g_signal_connect_swapped (ark_globe_get_view (window->globe), "decorate", G_CALLBACK (note_scene),
                            &seen);
  press ("a");
  look_at (42, 23, 1);
  g_assert_cmpuint (seen.n_places, ==, 0);
  look_at (42, 23, 5);
  g_assert_cmpuint (seen.n_places, >, 0);
  click_ground (42.75, 23.45);
  g_assert_cmpstr (code_of (0), ==, "SOF");
  wait_until (seen.range > 0);
  g_assert_cmpfloat_with_epsilon (seen.range * current ()->radius, current ()->tank, 1e-6);
  click_ground (36, 18.5);
  g_assert_null (code_of (1));

  fill ("Code", "sof");
  g_assert_true (shows ("Number 1, Sofia (SOF), already has that code"));
  g_assert_null (code_of (1));
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/trip/london-is-a-choice", test_london_is_a_choice);
  ark_driver_add ("/trip/a-new-end-brings-the-whole-trip-into-view",
                  test_a_new_end_brings_the_whole_trip_into_view);
  ark_driver_add ("/trip/one-button-is-one-step", test_one_button_is_one_step);
  ark_driver_add ("/trip/a-short-range-names-the-gap", test_a_short_range_names_the_gap);
  ark_driver_add ("/trip/a-new-tank-plans-again", test_a_new_tank_plans_again);
  ark_driver_add ("/trip/a-plain-network-offers-routes", test_a_plain_network_offers_routes);
  ark_driver_add ("/trip/a-deleted-stop-can-be-allowed-again",
                  test_a_deleted_stop_can_be_allowed_again);
  ark_driver_add ("/trip/saving-waits-for-the-plan", test_saving_waits_for_the_plan);
  ark_driver_add ("/trip/presenting-plans-and-guards-earlier-work",
                  test_presenting_plans_and_guards_earlier_work);
  ark_driver_add ("/trip/a-real-airport-moves-once-selected",
                  test_a_real_airport_moves_once_selected);
  ark_driver_add ("/trip/real-airports-and-the-range-ring", test_real_airports_and_the_range_ring);
  ark_driver_add ("/trip/new-forgets-the-pointer", test_new_forgets_the_pointer);
  ark_driver_add ("/trip/a-contest-instance-offers-no-real-airports",
                  test_a_contest_instance_offers_no_real_airports);
  return g_test_run ();
}
