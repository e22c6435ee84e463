/* Real airports, routes in bulk, clouds and tables. */

#include "ark-column-role.h"
#include "ark-driver.h"
#include "ark-settings.h"

static void
test_sofia_to_kathmandu (void)
{
  fill ("From", "Sofia");
  fill ("To", "kathmandu");
  fill ("Tank", "1500");
  press ("ctrl+k");
  click_text ("Add All Large Airports");
  click_text ("Connect…");
  wait_until (shows ("This adds * routes."));
  g_assert_cmpuint (current ()->n_routes, ==, 0);
  type ("1400");
  g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (gtk_window_get_focus (top_window ()))), ==,
                   "1400");
  press ("Return");
  wait_until (current ()->n_routes > 1000);
  press ("ctrl+Return");
  g_assert_true (answer ()->reachable);
  for (guint leg = 0; leg < answer ()->n_legs; leg++)
    g_assert_cmpfloat (answer ()->legs[leg].distance, <=, 1500);
  press ("ctrl+z");
  g_assert_cmpuint (current ()->n_routes, ==, 0);
}

static void
test_search_and_chain (void)
{
  press ("ctrl+k");
  type ("sao paulo\n");
  wait_until (current ()->n_airports == 1 &&
              !ark_viewport_is_animating (window->workspace->viewport));
  g_assert_cmpfloat_with_epsilon (ark_viewport_get_camera (window->workspace->viewport)->center.lat,
                                  -23.5, 0.5);

  press ("ctrl+k");
  type ("LAX-ANC-NRT\n");
  wait_until (current ()->n_routes == 2);
  g_assert_cmpstr (current ()->airports[current ()->destination].code, ==, "NRT");
}

static void
test_a_new_trip_by_keyboard (void)
{
  load_example ("detour.json");
  press ("alt+5 ctrl+n");
  wait_until (current ()->n_airports == 0);
  type ("SOF\nJFK\n");
  g_assert_cmpstr (current ()->airports[current ()->start].code, ==, "SOF");
  g_assert_cmpstr (current ()->airports[current ()->destination].code, ==, "JFK");
  g_assert_false (shows ("*is taken as*"));
}

static void
test_a_choice_of_name_is_told (void)
{
  fill ("From", "York");
  g_assert_true (shows ("“York” is taken as Harrisburg (MDT), United States.*"));
  fill ("To", "Florence");
  g_assert_true (shows ("“Florence” is taken as Florence (FLR), Italy. It could also be*"));
  g_assert_true (shows ("“York”*"));
  press ("ctrl+z");
  g_assert_false (shows ("“Florence”*"));

  press ("ctrl+k");
  type ("SOF to Lima");
  wait_until (shows ("“Lima” is taken as Lima (LIM), Peru.*"));
  press ("Return");
  wait_until (current ()->n_routes == 1 && top_window () == GTK_WINDOW (window));
  wait_until (shows ("“Lima” is taken as*"));
}

static void
test_legs_have_names_and_distances (void)
{
  load_example ("slow-but-frugal.json");
  wait_until (shows ("Lima → Antofagasta"));
  g_assert_true (shows ("1,4* km · 1 h * min · burns 130"));
}

static void
test_snapping (void)
{
  press ("a");
  click_text ("Snap to real airports");
  look_at (42, 23, 8);
  click_ground (42.8, 23.5);
  g_assert_cmpstr (current ()->airports[0].code, ==, "SOF");
  g_settings_reset (ark_settings_get (), "snap");
}

static void
test_a_cloud_dragged_over_the_flight (void)
{
  ArkVec over_the_flight, open_sea = ark_position_to_vec ((ArkPosition){ 38, -160 });
  double time;

  load_example ("himalayas.json");
  time = answer ()->time;
  over_the_flight = ark_flight_moment (answer (), 0.2).at;
  look_at (45, -150, 1.2);
  press ("c");
  point_at_ground (open_sea);
  drag_to_ground (ark_position_to_vec ((ArkPosition){ 41, -160 }));
  xdotool ("mouseup 1");
  g_assert_cmpfloat_with_epsilon (current ()->clouds[current ()->n_clouds - 1].radius, 334, 40);
  g_assert_cmpfloat (answer ()->time, ==, time);

  point_at_ground (open_sea);
  drag_to_ground (over_the_flight);
  g_assert_true (!answer ()->reachable || answer ()->time > time);
  xdotool ("mouseup 1");
  g_assert_cmpstr (ark_document_get_undo_name (window->document), ==, "Move Cloud");
  fill ("Radius", "0,001");
  g_assert_cmpfloat (answer ()->time, ==, time);
}

static void
test_units_keep_the_flight (void)
{
  double time;

  load_example ("himalayas.json");
  time = answer ()->time;
  click_text ("Title, units and radius");
  gtk_drop_down_set_selected (find_widget (GTK_TYPE_DROP_DOWN, NULL), ARK_UNITS_NMI);
  g_assert_cmpfloat_with_epsilon (answer ()->time, time, 1e-9);
  g_assert_true (shows ("knots"));
}

static void
test_fuel_from_distance (void)
{
  load_sample ();
  g_action_group_activate_action (G_ACTION_GROUP (window), "fuel-from-distance", NULL);
  type ("0,5\n");
  wait_until (current ()->routes[0].fuel == 4);
}

static gboolean
is_unused_column (GtkWidget *widget, gpointer data)
{
  return GTK_IS_DROP_DOWN (widget) && GTK_IS_GRID (gtk_widget_get_parent (widget)) &&
         gtk_drop_down_get_selected (GTK_DROP_DOWN (widget)) == 0;
}

static void
test_import_with_a_reassigned_column (void)
{
  GtkWidget *chooser;

  load_file (ark_test_write (
      "towns.csv", "Stadt_xq;Name;Lat;Lon\nSofia;a;42,7;23,4\nOslo;b;60,2;11,1\nNowhere;c;;\n"));
  wait_until (shows ("*skipped 1 row*"));
  chooser = walk_widgets (GTK_WIDGET (top_window ()), is_unused_column, NULL);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (chooser), ARK_ROLE_NAME);
  click_text ("Routes");
  click_text ("Choose Routes…");
  choose_file (ark_test_write ("legs.csv", "from,to\nSofia,Oslo\n"));
  wait_until (shows ("2 airports and 1 route*"));
  click_text ("Import");
  g_assert_cmpstr (current ()->airports[1].name, ==, "Oslo");
  g_assert_cmpuint (current ()->n_routes, ==, 1);
}

static void
test_import_of_a_map (void)
{
  load_file (ark_test_write ("trip.gpx",
                             "<gpx><rte><rtept lat='42.7' lon='23.4'><name>Sofia</name></rtept>"
                             "<rtept lat='60.2' lon='11.1'/></rte></gpx>"));
  wait_until (shows ("2 airports and 1 route*"));
  click_text ("Import");
  g_assert_cmpstr (current ()->airports[0].name, ==, "Sofia");
  g_assert_cmpuint (current ()->n_routes, ==, 1);
}

static gboolean
has_id (GtkWidget *widget, gpointer id)
{
  return gtk_widget_get_mapped (widget) &&
         g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), id) == 0;
}

static void
test_import_with_a_header_and_an_encoding (void)
{
  const guint windows_1251 = 5, second_row = 2;

  load_file (ark_test_write ("towns.csv", "name,lat,lon\nname,lon,lat\nB\xe9,10,20\n"));
  wait_until (shows ("*read as Windows-1252*"));
  gtk_drop_down_set_selected (
      GTK_DROP_DOWN (walk_widgets (GTK_WIDGET (top_window ()), has_id, (char *) "header")),
      second_row);
  wait_until (shows ("*1 row above the header*"));
  gtk_drop_down_set_selected (
      GTK_DROP_DOWN (walk_widgets (GTK_WIDGET (top_window ()), has_id, (char *) "encoding")),
      windows_1251);
  wait_until (shows ("Bй") && shows ("1 airport*"));
  click_text ("Import");
  g_assert_cmpstr (current ()->airports[0].name, ==, "Bй");
  g_assert_cmpfloat (current ()->airports[0].position.lat, ==, 20);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/earth/sofia-to-kathmandu", test_sofia_to_kathmandu);
  ark_driver_add ("/earth/search-and-chain", test_search_and_chain);
  ark_driver_add ("/earth/snapping", test_snapping);
  ark_driver_add ("/earth/a-cloud-dragged-over-the-flight", test_a_cloud_dragged_over_the_flight);
  ark_driver_add ("/earth/units-keep-the-flight", test_units_keep_the_flight);
  ark_driver_add ("/earth/fuel-from-distance", test_fuel_from_distance);
  ark_driver_add ("/earth/import-with-a-reassigned-column", test_import_with_a_reassigned_column);
  ark_driver_add ("/earth/import-of-a-map", test_import_of_a_map);
  ark_driver_add ("/earth/import-with-a-header-and-an-encoding",
                  test_import_with_a_header_and_an_encoding);
  ark_driver_add ("/earth/a-new-trip-by-keyboard", test_a_new_trip_by_keyboard);
  ark_driver_add ("/earth/a-choice-of-name-is-told", test_a_choice_of_name_is_told);
  ark_driver_add ("/earth/legs-have-names-and-distances", test_legs_have_names_and_distances);
  return g_test_run ();
}
