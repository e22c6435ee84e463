/* Costs that follow a move, are edited where they are shown, and are typed along a chain. */

#include "ark-document-edits.h"
#include "ark-driver.h"
#include "ark-fuel-rate.h"

#define TYPED 77

/* Route 0 has a typed cost, and route 1 costs its length. They meet at airport 1. */
static void
load_corner (void)
{
  g_autoptr (ArkInstance) earth = ark_instance_new ();
  ArkRoute route;

  ark_instance_add_airport (earth, (ArkPosition){ 0, -30 }, TRUE);
  ark_instance_add_airport (earth, (ArkPosition){ 0, 10 }, TRUE);
  ark_instance_add_airport (earth, (ArkPosition){ 30, 10 }, TRUE);
  ark_instance_add_route (earth, 0, 1, TYPED);
  route = ark_instance_make_route (earth, 1, 2);
  ark_instance_add_routes (earth, &route, 1);
  ark_instance_add_cloud (earth, (ArkPosition){ -30, -10 }, 500);
  load (earth);
  look_at (0, 0, 1);
}

static void
assert_costs_follow (void)
{
  g_assert_cmpuint (current ()->routes[0].fuel, ==, TYPED);
  g_assert_cmpfloat (current ()->routes[1].fuel, ==,
                     ceil (ark_instance_distance (current (), 1, 2)));
}

static void
test_they_follow_a_move (void)
{
  load_corner ();
  point_at_airport (1);
  drag_to_ground (ark_position_to_vec ((ArkPosition){ -20, 30 }));
  g_assert_cmpfloat (current ()->airports[1].position.lat, <, -19);
  assert_costs_follow ();
  xdotool ("mouseup 1");
  press ("alt+2");
  fill ("Position", "25, 10");
  g_assert_cmpfloat (current ()->airports[1].position.lat, ==, 25);
  assert_costs_follow ();
}

static void
test_locked_positions (void)
{
  load_corner ();
  press ("ctrl+l");
  point_at_airport (1);
  drag_to_ground (ark_position_to_vec ((ArkPosition){ -20, 30 }));
  xdotool ("mouseup 1");
  g_assert_false (ark_document_is_modified (window->document));
  g_assert_true (shows ("Positions are locked*"));
}

/* The driver allows no double clicks, and this allows any time between the two. */
static void
double_click (void)
{
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", G_MAXINT, NULL);
  for (int i = 0; i < 2; i++)
    {
      xdotool ("mousedown 1");
      xdotool ("mouseup 1");
    }
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", 0, NULL);
  wait_until (find_widget (GTK_TYPE_POPOVER, NULL));
  await_frames ();
}

/* Finds the @middle of the cost of route 0, which runs level through @point. A label keeps the
 * place that it had, so its side and its place along the route depend on earlier frames. */
static gboolean
find_label (ArkGlobeView *view, ArkPoint point, ArkPoint *middle)
{
  ArkPoint sum = { 0 };
  guint count = 0;

  for (int y = (int) point.y - 40; y < point.y + 40; y++)
    for (int x = 0; x < gtk_widget_get_width (GTK_WIDGET (view)); x++)
      if (ark_globe_view_find_cost (view, (ArkPoint){ x, y }) == 0)
        sum.x += x, sum.y += y, count++;
  *middle = (ArkPoint){ sum.x / MAX (count, 1), sum.y / MAX (count, 1) };
  return count > 0;
}

static void
test_a_label_is_edited_in_place (void)
{
  ArkVec middle = ark_position_to_vec ((ArkPosition){ 0, -10 });
  ArkGlobeView *view = ark_globe_get_view (window->globe);
  ArkPoint point, label;

  load_corner ();
  ark_camera_project (ark_viewport_get_camera (window->workspace->viewport), middle, &point);
  wait_until (ark_globe_view_find_cost (view, point) == 0);
  point_at_ground (middle);
  double_click ();
  type ("1,200\n");
  g_assert_cmpuint (current ()->routes[0].fuel, ==, 1200);
  g_assert_null (find_widget (GTK_TYPE_POPOVER, NULL));

  /* The label of a selected route stands beside it. */
  wait_until (find_label (view, point, &label) && fabs (label.y - point.y) > 8);
  point_at (view, label.x, label.y);
  double_click ();
  type ("8\n");
  g_assert_cmpuint (current ()->routes[0].fuel, ==, 8);
}

/* By its far edge, which is too far from the line to be taken for it. */
static void
test_a_click_on_a_label_selects_its_route (void)
{
  ArkGlobeView *view = ark_globe_get_view (window->globe);
  ArkPoint point;

  load_corner ();
  ark_camera_project (ark_viewport_get_camera (window->workspace->viewport),
                      ark_position_to_vec ((ArkPosition){ 15, 10 }), &point);
  wait_until (ark_globe_view_find_cost (view, point) == 1);
  while (ark_globe_view_find_cost (view, (ArkPoint){ point.x + 3, point.y }) == 1)
    point.x++;
  g_assert_cmpuint (ark_pick_target (window->workspace, point).index, ==, ARK_NONE);
  point_at (view, point.x, point.y);
  xdotool ("mousedown 1");
  xdotool ("mouseup 1");
  type ("64\n");
  g_assert_cmpuint (current ()->routes[1].fuel, ==, 64);
}

static void
test_a_cell_is_edited_in_place (void)
{
  load_corner ();
  press ("alt+3");
  point_at (find_widget (GTK_TYPE_INSCRIPTION, "✎ 77"), 10, 5);
  double_click ();
  type ("9\n");
  g_assert_cmpuint (current ()->routes[0].fuel, ==, 9);

  point_at (find_widget (GTK_TYPE_INSCRIPTION, "3,336"), 10, 5);
  double_click ();
  type ("5");
  press ("Escape");
  g_assert_cmpuint (current ()->routes[1].fuel, ==, 3336);
}

static void
test_a_chain_of_routes (void)
{
  static const char *const views[] = { "globe", "glass", "flat" };
  g_autoptr (ArkInstance) empty = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (views); i++)
    {
      load (empty);
      press ("Escape");
      g_object_set (window->workspace->viewport, "view", views[i], NULL);
      wait_until (!ark_viewport_is_animating (window->workspace->viewport));
      look_at (0, 0, 1);
      press ("r");
      click_ground (0, -30);
      click_ground (25, 0);
      type ("11\n");
      xdotool ("keydown shift");
      click_ground (0, 30);
      xdotool ("keyup shift");
      type ("12");
      click_ground (0, -30);
      g_assert_false (current ()->airports[1].refuel);
      g_assert_true (current ()->airports[2].refuel);
      g_assert_cmpuint (current ()->n_airports, ==, 3);
      g_assert_cmpuint (current ()->routes[0].fuel, ==, 11);
      g_assert_cmpuint (current ()->routes[1].fuel, ==, 12);
      g_assert_cmpuint (ark_instance_find_route (current (), 2, 0), ==, 2);

      press ("1 3 Escape");
      g_assert_cmpuint (current ()->routes[2].fuel, ==, 13);
      click_ground (-25, 0);
      g_assert_cmpuint (current ()->n_airports, ==, 4);
      g_assert_cmpuint (current ()->n_routes, ==, 3);
    }
}

static void
test_tab_reaches_the_cost (void)
{
  load_corner ();
  press ("alt+3 ctrl+t 1 Tab 3 Tab 4 2 Return");
  g_assert_cmpuint (current ()->n_routes, ==, 3);
  g_assert_cmpuint (current ()->routes[2].fuel, ==, 42);
}

static void
test_a_row_has_a_menu_key (void)
{
  load_corner ();
  press ("alt+3");
  click_text ("✎ 77");
  press ("shift+F10");
  wait_until (shows ("Set Fuel Cost"));
  press ("Escape");
}

static void
test_a_cloud_keeps_what_it_covers (void)
{
  load_corner ();
  click_text ("Title, units and radius");
  fill ("Radius", "100");
  g_assert_cmpfloat_with_epsilon (current ()->clouds[0].radius / 100, 500 / ARK_EARTH_RADIUS_KM,
                                  1e-12);
}

static void
assert_fields (const char *tank, const char *rate, const char *range)
{
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("Tank")), ==, tank);
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("Rate")), ==, rate);
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("Range")), ==, range);
}

static void
test_tank_rate_and_range (void)
{
  load_corner ();
  fill ("Rate", "0,25");
  assert_fields ("5000", "0.25", "20000");
  g_assert_true (current ()->routes[0].fuel == TYPED && current ()->routes[1].fuel == 834);
  fill ("Range", "1,001");
  assert_fields ("251", "0.25", "1004");
  fill ("Range", "1e12");
  g_assert_true (shows ("That needs a tank over the limit*"));
  press ("Escape");
  fill ("Rate", "0");
  g_assert_true (shows ("Expected a number above 0"));
  press ("Escape ctrl+z ctrl+z");
  assert_fields ("5000", "1", "5000");

  load_sample ();
  await_frames ();
  g_assert_false (shows ("Rate") || shows ("Range"));
}

static void
test_units_change_no_cost (void)
{
  g_autoptr (ArkInstance) converted = NULL;

  load_corner ();
  fill ("Tank", "1100");
  click_text ("Title, units and radius");
  gtk_drop_down_set_selected (find_widget (GTK_TYPE_DROP_DOWN, NULL), ARK_UNITS_NMI);
  await_frames ();
  assert_fields ("1100", "1.852", "593");
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("Speed")), ==, "458.96");
  g_assert_true (current ()->routes[0].fuel == TYPED && current ()->routes[1].fuel == 3336);

  converted = ark_instance_ref (current ());
  fill ("Speed", "458.96");
  fill ("Range", "593");
  g_assert_true (current () == converted);
}

static void
test_a_typed_cost_is_set_back (void)
{
  load_corner ();
  press ("alt+3");
  click_text ("✎ 77");
  wait_until (shows ("✎ Typed; the rate gives 4,448"));
  click_text ("Follow the Rate");
  g_assert_true (current ()->routes[0].follows && current ()->routes[0].fuel == 4448);
  press ("ctrl+z");
  g_assert_true (!current ()->routes[0].follows && current ()->routes[0].fuel == TYPED);

  ark_document_select (window->document, (ArkItem){ ARK_KIND_ROUTE, 1 });
  fill ("Fuel cost", "5");
  g_action_group_activate_action (G_ACTION_GROUP (window), "select-all", NULL);
  wait_until (shows ("✎ 2 are typed"));
  click_text ("Follow the Rate");
  g_assert_true (current ()->routes[0].follows && current ()->routes[1].follows);
  press ("ctrl+z");
  g_assert_true (current ()->routes[0].fuel == TYPED && current ()->routes[1].fuel == 5);
}

static void
test_the_dialogs_use_the_rate_in_miles (void)
{
  load_corner ();
  g_assert_true (ark_document_set_units (window->document, ARK_UNITS_MI, NULL));
  g_action_group_activate_action (G_ACTION_GROUP (window), "connect", NULL);
  wait_until (shows ("This adds * route*"));
  type ("9000\n");
  wait_until (current ()->n_routes == 3 && top_window () == GTK_WINDOW (window));
  g_assert_true (current ()->routes[2].follows && !current ()->routes[0].follows);

  g_action_group_activate_action (G_ACTION_GROUP (window), "fuel-from-distance", NULL);
  wait_until (shows ("*follow the document's rate."));
  click_text ("Set Costs");
  wait_until (current ()->routes[0].follows);
  g_assert_cmpuint (current ()->routes[0].fuel, ==, 4448);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/costs/they-follow-a-move", test_they_follow_a_move);
  ark_driver_add ("/costs/locked-positions", test_locked_positions);
  ark_driver_add ("/costs/a-label-is-edited-in-place", test_a_label_is_edited_in_place);
  ark_driver_add ("/costs/a-cell-is-edited-in-place", test_a_cell_is_edited_in_place);
  ark_driver_add ("/costs/a-chain-of-routes", test_a_chain_of_routes);
  ark_driver_add ("/costs/tab-reaches-the-cost", test_tab_reaches_the_cost);
  ark_driver_add ("/costs/a-row-has-a-menu-key", test_a_row_has_a_menu_key);
  ark_driver_add ("/costs/a-cloud-keeps-what-it-covers", test_a_cloud_keeps_what_it_covers);
  ark_driver_add ("/costs/a-click-on-a-label-selects-its-route",
                  test_a_click_on_a_label_selects_its_route);
  ark_driver_add ("/costs/tank-rate-and-range", test_tank_rate_and_range);
  ark_driver_add ("/costs/units-change-no-cost", test_units_change_no_cost);
  ark_driver_add ("/costs/a-typed-cost-is-set-back", test_a_typed_cost_is_set_back);
  ark_driver_add ("/costs/the-dialogs-use-the-rate-in-miles",
                  test_the_dialogs_use_the_rate_in_miles);
  return g_test_run ();
}
