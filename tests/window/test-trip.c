/* A real trip from two names and a range. */

#include "ark-driver.h"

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
test_london_is_a_choice (void)
{
  fill ("From", "London");
  g_assert_cmpuint (current ()->n_airports, ==, 0);
  g_assert_true (shows ("Several have that name*"));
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
  g_assert_true (shows ("Range 1,500 km, at 1 fuel per km"));
  g_assert_false (shows ("Find the Way"));
  g_assert_true (gtk_widget_is_sensitive (find_widget (GTK_TYPE_BUTTON, "Play*")));
  press ("ctrl+z");
  g_assert_cmpuint (current ()->n_airports, ==, 2);
  g_assert_cmpuint (current ()->tank, ==, 1500);
}

static void
test_a_short_range_names_the_gap (void)
{
  plan ("LHR", "JFK", "500");
  wait_until (shows ("A range of 500 km cannot cross the gap from*Kulusuk*639 km"));
  g_assert_cmpuint (current ()->n_airports, ==, 2);

  /* The notice moves up once the progress bar above it has gone. */
  wait_until (!shows ("Finding the way…"));
  click_text ("Use a Tank of 639");
  wait_until (current ()->n_routes > 0);
  g_assert_true (answer ()->reachable);
}

static void
test_a_bigger_tank_offers_routes (void)
{
  double time;

  plan ("LHR", "JFK", "900");
  wait_until (current ()->n_routes > 0);
  time = answer ()->time;
  fill ("Tank", "2000");
  g_assert_cmpfloat (answer ()->time, ==, time);

  /* The offer moves when the message beside it goes, which could be in mid-click. */
  wait_until (!shows ("Added *"));
  click_text ("Add Them");
  wait_until (answer ()->time < time);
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
  ark_driver_add ("/trip/one-button-is-one-step", test_one_button_is_one_step);
  ark_driver_add ("/trip/a-short-range-names-the-gap", test_a_short_range_names_the_gap);
  ark_driver_add ("/trip/a-bigger-tank-offers-routes", test_a_bigger_tank_offers_routes);
  ark_driver_add ("/trip/real-airports-and-the-range-ring", test_real_airports_and_the_range_ring);
  ark_driver_add ("/trip/new-forgets-the-pointer", test_new_forgets_the_pointer);
  ark_driver_add ("/trip/a-contest-instance-offers-no-real-airports",
                  test_a_contest_instance_offers_no_real_airports);
  return g_test_run ();
}
