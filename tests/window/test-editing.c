/* Editing with the pointer and the panel. */

#include "ark-driver.h"
#include "ark-number.h"

static void
test_build_solve_and_save (void)
{
  const char *path = ark_test_scratch ("built.json");
  g_autoptr (ArkInstance) saved = NULL;
  g_autofree char *time = NULL;
  ArkTestRun run;

  click_text ("Place Airports by Hand");
  click_ground (30, 10);
  click_ground (50, 30);
  click_ground (30, 50);
  click_text ("Route");
  point_at_airport (0);
  drag_to_ground (current ()->airports[2].at);
  xdotool ("mouseup 1");
  type ("6000\n");
  click_ground (30, 10);
  click_ground (50, 30);
  type ("700\n");
  click_ground (50, 30);
  click_ground (30, 50);
  type ("800\n");
  xdotool ("click 3");
  click_text ("Set as Destination");
  click_text ("Solve");
  g_assert_cmpuint (answer ()->n_legs, ==, 2);
  g_assert_true (ark_player_has_aircraft (window->player));
  g_assert_true (shows ("• Untitled"));

  press ("ctrl+s");
  choose_file (path);
  wait_until (shows ("built.json"));
  saved = ark_read_file (path, NULL, NULL, NULL, NULL);
  g_assert_true (ark_instance_equal (saved, current ()));
  g_assert_cmpuint (saved->n_routes, ==, 3);
  g_assert_cmpuint (saved->routes[0].fuel, ==, 6000);
  g_assert_cmpfloat_with_epsilon (saved->airports[1].position.lat, 50, 0.5);

  /* Each leg is 25.04° of a great circle, flown at 850 km/h. */
  g_assert_cmpfloat_with_epsilon (answer ()->time, 6.55, 0.1);
  time = ark_number_format (answer ()->time);
  run = ark_test_run (NULL, "arkflight-cli", "solve", "--json", path, NULL);
  ark_assert_contains (run.out, time);
}

static void
test_delete_and_undo (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  load (sample);
  look_at (0, 40, 1);
  point_at_airport (5);
  xdotool ("click 1");
  press ("Delete");
  g_assert_cmpuint (current ()->n_routes, ==, 6);
  g_assert_false (answer ()->reachable);
  g_assert_true (shows ("No flight: Unreachable"));

  click_text ("Undo Delete Airport");
  g_assert_true (ark_instance_equal (current (), sample));
  g_assert_cmpfloat_with_epsilon (answer ()->time, ARK_SAMPLE_TIME, 1e-10);
  g_assert_true (shows ("Fastest flight: 12.5663706144"));
  g_assert_false (ark_document_is_modified (window->document));
  press ("ctrl+shift+z");
  g_assert_cmpuint (current ()->n_airports, ==, 5);
}

static void
test_a_drag_is_one_step (void)
{
  load_sample ();
  look_at (0, 40, 1);
  point_at_airport (5);
  drag_to_ground (ark_position_to_vec ((ArkPosition){ 20, 20 }));
  point_at_ground (ark_position_to_vec ((ArkPosition){ -20, 10 }));
  g_assert_cmpfloat_with_epsilon (answer ()->instance->airports[5].position.lat, -20, 0.5);
  g_assert_null (ark_document_get_undo_name (window->document));
  xdotool ("mouseup 1");
  g_assert_cmpstr (ark_document_get_undo_name (window->document), ==, "Move Airport");
  press ("ctrl+z");
  g_assert_false (ark_document_is_modified (window->document));
}

static void
test_escape_cancels_gestures (void)
{
  static const char *const tools[] = { "s", "r", "c" };
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  load (sample);
  look_at (0, 60, 1);
  for (guint i = 0; i < G_N_ELEMENTS (tools); i++)
    {
      press (tools[i]);
      point_at_airport (5);
      drag_to_ground (sample->airports[0].at);
      press ("Escape");
      xdotool ("mouseup 1");
      g_assert_true (current () == sample);
    }
}

static void
test_several_at_once (void)
{
  load_sample ();
  g_object_set (window->workspace->viewport, "view", "globe", NULL);
  look_at (0, 60, 1);
  point_at_ground (ark_position_to_vec ((ArkPosition){ 10, 25 }));
  xdotool ("keydown shift");
  drag_to_ground (ark_position_to_vec ((ArkPosition){ -10, 100 }));
  xdotool ("mouseup 1 keyup shift");
  g_assert_cmpuint (
      ark_selection_count (ark_document_get_selection (window->document), ARK_KIND_AIRPORT), ==, 3);

  xdotool ("keydown ctrl");
  click_ground (0, 90);
  xdotool ("keyup ctrl");
  click_text ("Has fuel");
  g_assert_true (current ()->airports[4].refuel && current ()->airports[5].refuel);

  press ("F6");
  type ("3\n");
  g_assert_cmpuint (current ()->routes[4].fuel, ==, 3);
  g_assert_cmpuint (current ()->routes[5].fuel, ==, 3);
  press ("Delete");
  g_assert_cmpuint (current ()->n_airports, ==, 4);
}

static void
test_wrong_entries_change_nothing (void)
{
  load_sample ();
  fill ("Speed", "fast");
  g_assert_true (shows ("*fast*"));
  fill ("Tank", "0");
  fill ("To", "77");
  g_assert_true (shows ("No airport has the number, code or name “77”"));
  g_assert_false (ark_document_is_modified (window->document));
  press ("Escape");
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("To")), ==, "Airport 3");

  fill ("Speed", "1,25");
  g_assert_cmpfloat (current ()->speed, ==, 1.25);
  press ("ctrl+z");
  g_assert_cmpfloat (current ()->speed, ==, 2.5);
}

static void
test_position_field (void)
{
  g_autoptr (ArkInstance) earth = ark_instance_new ();

  ark_instance_add_airport (earth, (ArkPosition){ 1.23456789012, 2 }, TRUE);
  load (earth);
  ark_document_select (window->document, (ArkItem){ ARK_KIND_AIRPORT, 0 });
  press ("Return Tab Tab Return Tab");
  g_assert_true (current () == earth);

  click (find_entry ("Position"));
  press ("ctrl+a");
  type ("N27 41.25 E086 43.8");
  g_assert_true (shows ("27.6875°N 86.7300°E"));
  press ("Tab");
  g_assert_cmpfloat (current ()->airports[0].position.lat, ==, 27.6875);
  fill ("Position", "95, 10");
  g_assert_true (shows ("*90*"));
  g_assert_cmpfloat (current ()->airports[0].position.lat, ==, 27.6875);
}

static void
test_names_stay_text (void)
{
  load_sample ();
  ark_document_select (window->document, (ArkItem){ ARK_KIND_AIRPORT, 0 });
  press ("Return");
  type ("A & B <i> %s_\n");
  g_assert_cmpstr (current ()->airports[0].name, ==, "A & B <i> %s_");
  g_assert_true (shows ("A & B <i> %s_"));
  look_at (0, 90, 1);
  point_at_airport (0);
  wait_until (shows ("A & B <i> %s_\n*Has fuel"));
}

static void
test_lists_sort_and_filter (void)
{
  load_sample ();
  press ("alt+3");
  click_text ("Fuel cost");
  click_text ("Fuel cost");
  press ("alt+3 Return");
  g_assert_cmpuint (ark_document_get_selected (window->document, ARK_KIND_ROUTE), ==, 5);

  press ("alt+3");
  type ("6 2");
  wait_until (shows ("1 of 9 shown"));
  press ("Return");
  g_assert_cmpuint (ark_document_get_selected (window->document, ARK_KIND_ROUTE), ==, 7);
}

static void
test_empty_document_gives_hints (void)
{
  static const char *const keys[] = { "ctrl+Return", "space", "F5" };

  g_assert_true (shows ("Where to?"));
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      press ("Delete");
      g_assert_true (shows ("Select something to delete first"));
      press (keys[i]);
      g_assert_false (shows ("Select something to delete first"));
    }
  press ("ctrl+shift+c");
  wait_until (shows ("Nothing was copied: *"));
  press ("ctrl+e");
  gtk_drop_down_set_selected (find_widget (GTK_TYPE_DROP_DOWN, NULL), 3);
  g_assert_true (shows ("This needs a flight*"));
}

static void
test_a_list_opens_at_the_selection (void)
{
  load_example ("himalayas.json");
  press ("ctrl+k");
  type ("LXA\n");

  /* The list scrolls a frame after it has been laid out. */
  wait_until (find_widget (GTK_TYPE_INSCRIPTION, "Lhasa (LXA)") && !shows ("Los Angeles (LAX)"));
}

static void
test_a_list_deletes_only_its_own (void)
{
  load_sample ();
  press ("ctrl+a alt+3");
  click_text ("Delete the Selection*");
  g_assert_cmpuint (current ()->n_routes, ==, 0);
  g_assert_cmpuint (current ()->n_airports, ==, 6);

  press ("alt+2");
  point_at (find_widget (GTK_TYPE_INSCRIPTION, "Airport 4"), 10, 5);
  xdotool ("click 3");
  click_text ("Set as Start");
  g_assert_cmpuint (current ()->start, ==, 3);
}

static void
test_choosing_several_in_a_list (void)
{
  load_sample ();
  press ("alt+2");
  click_text ("Airport 1");
  xdotool ("keydown ctrl");
  click_text ("Airport 3");
  xdotool ("keyup ctrl");
  g_assert_cmpuint (ark_selection_size (ark_document_get_selection (window->document)), ==, 2);

  xdotool ("click 3");
  wait_until (shows ("Join the Two Selected"));
  press ("Escape");
  wait_until (!shows ("Join the Two Selected"));
  press ("j");
  g_assert_cmpuint (ark_instance_find_route (current (), 0, 2), ==, 9);
}

static void
test_editing_a_leg_stays_with_it (void)
{
  load_sample ();
  click_text ("1 → 2");
  press ("Return");
  type ("9\n");
  g_assert_cmpuint (current ()->routes[0].fuel, ==, 9);
  g_assert_cmpuint (ark_document_get_selected (window->document, ARK_KIND_ROUTE), ==, 0);
}

static void
test_closing_with_a_sorted_list_out_of_date (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();

  load_sample ();
  press ("alt+3");
  click_text ("Length");
  load (empty);
  press ("ctrl+w");
  wait_until (window == NULL);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/editing/build-solve-and-save", test_build_solve_and_save);
  ark_driver_add ("/editing/delete-and-undo", test_delete_and_undo);
  ark_driver_add ("/editing/a-drag-is-one-step", test_a_drag_is_one_step);
  ark_driver_add ("/editing/escape-cancels-gestures", test_escape_cancels_gestures);
  ark_driver_add ("/editing/several-at-once", test_several_at_once);
  ark_driver_add ("/editing/wrong-entries-change-nothing", test_wrong_entries_change_nothing);
  ark_driver_add ("/editing/position-field", test_position_field);
  ark_driver_add ("/editing/names-stay-text", test_names_stay_text);
  ark_driver_add ("/editing/lists-sort-and-filter", test_lists_sort_and_filter);
  ark_driver_add ("/editing/empty-document-gives-hints", test_empty_document_gives_hints);
  ark_driver_add ("/editing/a-list-opens-at-the-selection", test_a_list_opens_at_the_selection);
  ark_driver_add ("/editing/a-list-deletes-only-its-own", test_a_list_deletes_only_its_own);
  ark_driver_add ("/editing/choosing-several-in-a-list", test_choosing_several_in_a_list);
  ark_driver_add ("/editing/editing-a-leg-stays-with-it", test_editing_a_leg_stays_with_it);
  ark_driver_add ("/editing/closing-with-a-sorted-list-out-of-date",
                  test_closing_with_a_sorted_list_out_of_date);
  return g_test_run ();
}
