/* The window on a screen of 1366 × 768, down to 640 × 480 of it. */

#include "ark-document-edits.h"
#include "ark-driver.h"

static const char *const pages[] = { "alt+1", "alt+2", "alt+3", "alt+4", "alt+5" };

static GdkSurface *
surface_of (gpointer toplevel)
{
  return gtk_native_get_surface (toplevel);
}

static gboolean
has_size (int width, int height)
{
  return gdk_surface_get_width (surface_of (window)) == width &&
         gdk_surface_get_height (surface_of (window)) == height;
}

/* In one step and from outside, as tiling does. */
static void
resize (int width, int height)
{
  xdotool ("getactivewindow windowsize %d %d", width, height);
  wait_until (has_size (width, height));
  await_frames ();
}

static gboolean
shows_panel (void)
{
  return gtk_widget_get_mapped (GTK_WIDGET (window->panel));
}

static int
globe_width (void)
{
  return gtk_widget_get_width (GTK_WIDGET (window->globe));
}

static gboolean
sticks_out (GtkWidget *widget, gpointer unused)
{
  graphene_rect_t bounds;
  double left, top;

  gtk_native_get_surface_transform (GTK_NATIVE (window), &left, &top);
  return GTK_IS_BUTTON (widget) && !gtk_widget_get_ancestor (widget, GTK_TYPE_SCROLLED_WINDOW) &&
         gtk_widget_compute_bounds (widget, GTK_WIDGET (window), &bounds) &&
         (left + bounds.origin.x + bounds.size.width >
              gdk_surface_get_width (surface_of (window)) ||
          top + bounds.origin.y + bounds.size.height >
              gdk_surface_get_height (surface_of (window)));
}

static void
test_every_page_fits (void)
{
  load_example ("himalayas.json");
  resize (640, 480);
  g_assert_false (shows_panel () || shows ("Ash Cloud"));
  g_assert_true (shows ("Ash Cloud (C)") && shows ("Solve"));
  ark_notices_ask (window->notices, "test", "Is there room for a question too?");
  for (guint i = 0; i <= G_N_ELEMENTS (pages); i++)
    {
      press (i < G_N_ELEMENTS (pages) ? pages[i] : "F9 F7");
      g_assert_cmpint (shows_panel (), ==, i < G_N_ELEMENTS (pages));
      g_assert_cmpint (gdk_surface_get_width (surface_of (window)), ==, 640);
      g_assert_cmpint (gdk_surface_get_height (surface_of (window)), ==, 480);
      g_assert_cmpint (globe_width (), >, 620);
      g_assert_null (walk_widgets (GTK_WIDGET (window), sticks_out, NULL));
    }
}

static void
test_the_panel_hides_and_is_remembered (void)
{
  int beside = globe_width ();

  press ("alt+1 F9");
  wait_until (!shows_panel () && globe_width () > beside + 300);
  g_assert_true (gtk_widget_has_focus (GTK_WIDGET (ark_globe_get_view (window->globe))));
  load_sample ();
  press ("F5 Escape");
  wait_until (has_size (1024, 640));
  g_assert_false (shows_panel ());

  resize (683, 700);
  click_text ("Side Panel (F9)");
  g_assert_true (shows_panel ());
  gtk_window_close (GTK_WINDOW (window));
  wait_until (window == NULL);
  ark_driver_open_window ();
  g_assert_true (has_size (683, 700) && shows_panel ());
  resize (1024, 640);
  g_assert_false (shows_panel ());
}

static void
test_a_first_flight_in_half_a_screen (void)
{
  resize (683, 700);
  press ("ctrl+n");
  type ("LHR\nJFK\n");
  fill ("Tank", "900");
  click_text ("Find the Way");
  wait_until (!shows_panel () && ark_player_has_aircraft (window->player));
  g_assert_true (answer ()->reachable);

  press ("alt+5");
  gtk_widget_activate_action (GTK_WIDGET (window), "win.begin-your-way", NULL);
  press ("F9");
  g_assert_true (ark_your_way_is_active (window->workspace->your_way));
  press ("F9 Escape Escape");
  g_assert_false (shows_panel ());
}

static void
test_the_menu_has_what_the_header_loses (void)
{
  resize (640, 480);
  g_assert_false (shows ("Save"));
  press ("F10");
  wait_until (shows ("Save") && shows ("Redo") && shows ("Find an Airport…"));
  press ("Escape");
  resize (1024, 640);
  press ("F10");
  wait_until (shows ("Save As…"));
  g_assert_false (shows ("Find an Airport…"));
  press ("Escape");
}

static void
test_every_dialog_fits (void)
{
  static const char *const dialogs[] = { "search",     "connect",  "fuel-from-distance",
                                         "new-random", "export",   "import",
                                         "stress",     "shortcuts" };

  load_example ("himalayas.json");
  for (guint i = 0; i < G_N_ELEMENTS (dialogs); i++)
    {
      GtkRequisition least;

      g_action_group_activate_action (G_ACTION_GROUP (window), dialogs[i], NULL);
      wait_until (top_window () != GTK_WINDOW (window) && gtk_window_is_active (top_window ()));
      g_assert_cmpint (gdk_surface_get_width (surface_of (top_window ())), <=, 1366);
      g_assert_cmpint (gdk_surface_get_height (surface_of (top_window ())), <=, 728);
      gtk_widget_get_preferred_size (GTK_WIDGET (top_window ()), &least, NULL);
      g_assert_cmpint (least.width, <=, 640);
      press ("Escape");
      wait_until (top_window () == GTK_WINDOW (window));
    }
}

static void
test_a_full_import_preview_fits (void)
{
  GtkRequisition least;

  load_example ("himalayas.json");
  gtk_widget_activate_action (GTK_WIDGET (window), "win.import-file", "^ay",
                              ark_test_write ("a.csv", "name;position\nA;1.5, 2.5\nB;3.5, 4.5\n"));
  gtk_widget_activate_action (GTK_WIDGET (window), "win.import-file", "^ay",
                              ark_test_write ("r.csv", "from,to\nA,B\n"));
  wait_until (shows ("2 airports and 1 route") && shows ("The latitude is read first*"));
  g_assert_false (shows ("*lonlat*") || shows ("*.csv:*"));
  gtk_widget_get_preferred_size (GTK_WIDGET (top_window ()), &least, NULL);
  g_assert_cmpint (least.width, <=, 600);
  g_assert_cmpint (least.height, <=, 440);
  g_assert_cmpint (gdk_surface_get_height (surface_of (top_window ())), <=, 728);
}

static void
test_names_are_whole (void)
{
  GtkWidget *cell;
  g_autoptr (PangoLayout) layout = NULL;
  int width;

  load_example ("himalayas.json");
  press ("alt+2");
  type ("Petrop");
  wait_until (shows ("1 of 48 shown"));
  await_frames ();
  cell = find_widget (GTK_TYPE_INSCRIPTION, "Petropavlovsk (PKC)");
  layout = gtk_widget_create_pango_layout (cell, text_of (cell));
  pango_layout_get_pixel_size (layout, &width, NULL);
  g_assert_cmpint (width, <=, gtk_widget_get_width (cell));
}

static gboolean
note_main_action (GtkWidget *widget, gpointer labels)
{
  if (gtk_widget_has_css_class (widget, "suggested-action"))
    g_string_append (labels, gtk_button_get_label (GTK_BUTTON (widget)));
  return FALSE;
}

static void
assert_main_action (const char *label)
{
  g_autoptr (GString) labels = g_string_new (NULL);

  wait_until (shows (label));
  await_frames ();
  walk_widgets (GTK_WIDGET (window), note_main_action, labels);
  g_assert_cmpstr (labels->str, ==, label);
}

static void
test_one_main_action (void)
{
  assert_main_action ("Find Real Airports…");
  fill ("From", "LHR");
  fill ("To", "JFK");
  assert_main_action ("Find the Way");
  load_sample ();
  assert_main_action ("Solve");
  ark_document_set_tank (window->document, 8);
  assert_main_action ("Use a Tank of 9");
  press ("alt+5");
  assert_main_action ("Use a Tank of 9");
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/layout/every-page-fits", test_every_page_fits);
  ark_driver_add ("/layout/the-panel-hides-and-is-remembered",
                  test_the_panel_hides_and_is_remembered);
  ark_driver_add ("/layout/a-first-flight-in-half-a-screen", test_a_first_flight_in_half_a_screen);
  ark_driver_add ("/layout/the-menu-has-what-the-header-loses",
                  test_the_menu_has_what_the_header_loses);
  ark_driver_add ("/layout/every-dialog-fits", test_every_dialog_fits);
  ark_driver_add ("/layout/a-full-import-preview-fits", test_a_full_import_preview_fits);
  ark_driver_add ("/layout/names-are-whole", test_names_are_whole);
  ark_driver_add ("/layout/one-main-action", test_one_main_action);
  return g_test_run ();
}
