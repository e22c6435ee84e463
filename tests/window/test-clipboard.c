/* Cut, copy, paste and duplicate, within the window and with a spreadsheet. */

#include "ark-driver.h"

static void
select_airports (guint a, guint b)
{
  ArkSelection *selection = ark_selection_new ();

  ark_selection_add (selection, (ArkItem){ ARK_KIND_AIRPORT, a });
  ark_selection_add (selection, (ArkItem){ ARK_KIND_AIRPORT, b });
  ark_document_set_selection (window->document, selection);
}

static void
paste (const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (window)), text);
  press ("ctrl+v");
}

static void
test_duplicate_cut_and_paste (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  load (sample);
  select_airports (0, 1);
  press ("ctrl+d");
  g_assert_cmpuint (current ()->n_airports, ==, 8);
  g_assert_cmpuint (ark_instance_find_route (current (), 6, 7), ==, 9);
  g_assert_cmpfloat (ark_instance_distance (current (), 0, 6), >, 0);
  press ("ctrl+x");
  g_assert_true (ark_instance_equal (current (), sample));

  /* A new Earth has the focus in From, which Escape leaves. */
  load (empty);
  press ("Escape ctrl+v");
  g_assert_cmpuint (current ()->n_airports, ==, 2);
  g_assert_cmpuint (current ()->routes[0].fuel, ==, sample->routes[0].fuel);
  press ("ctrl+z");
  g_assert_cmpuint (current ()->n_airports, ==, 0);
}

static void
test_between_windows (void)
{
  ArkWindow *other;

  load_example ("himalayas.json");
  press ("ctrl+a ctrl+c");
  other = ark_window_new (gtk_window_get_application (GTK_WINDOW (window)));
  g_action_group_activate_action (G_ACTION_GROUP (other), "paste", NULL);
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    g_assert_cmpuint (ark_instance_count (ark_document_get_instance (other->document), kind), ==,
                      ark_instance_count (current (), kind));
  gtk_window_destroy (GTK_WINDOW (other));
}

static void
on_text_read (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

static void
test_a_copy_is_a_table (void)
{
  g_autofree char *text = NULL;

  paste ("Sofia\t42.7\t23.4\n=1+1\t60.2\t11.1\n");
  click_text ("Details");
  wait_until (shows ("Added 2 airports.*read as Name, Latitude, Longitude"));
  press ("Escape");
  wait_until (top_window () == GTK_WINDOW (window));
  press ("F6");
  paste ("Sofia\t2\t1500\n");
  wait_until (current ()->n_routes == 1);
  select_airports (0, 1);
  press ("ctrl+c");
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (window)), NULL, on_text_read,
                                 &text);
  wait_until (text);
  ark_assert_contains (text, "\nSofia\t'=1+1\t1500\n");
}

static void
test_edited_rows_come_back_in_one_step (void)
{
  g_autoptr (ArkInstance) before = NULL;

  paste ("SOF VIE 800");
  wait_until (shows ("Added 2 airports, 1 route.*"));
  before = ark_instance_ref (current ());
  paste ("Code\tName\tLatitude\tLongitude\tHas fuel\nSOF\tHome\t42.6967\t23.4114\tno\n\n"
         "From\tTo\tFuel cost\nSOF\tVIE\t900\n");
  wait_until (shows ("Changed 1 airport, 1 route.*"));
  g_assert_cmpstr (current ()->airports[0].name, ==, "Home");
  g_assert_false (current ()->airports[0].refuel);
  g_assert_cmpuint (current ()->routes[0].fuel, ==, 900);
  press ("ctrl+z");
  g_assert_true (ark_instance_equal (current (), before));
}

static void
test_an_unsure_paste_is_previewed (void)
{
  load_sample ();
  paste ("Alder\t5.5\t6.5\n");
  wait_until (shows ("Nothing says which number is the latitude*") && shows ("Pasted text"));
  g_assert_cmpuint (current ()->n_airports, ==, 6);
  click_text ("Import");
  wait_until (shows ("Added 1 airport."));
  g_assert_cmpfloat (current ()->airports[6].position.lat, ==, 5.5);
}

static void
test_a_column_goes_onto_rows_as_listed (void)
{
  load_sample ();
  press ("alt+3");
  click_text ("Fuel cost");
  click_text ("Fuel cost");
  press ("F6 ctrl+a");
  paste ("1\n2\n");
  wait_until (shows ("Nothing was pasted: found 2 costs for 9 selected routes*"));
  paste ("Cost\r\n1,001\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7\r\n8\r\n9\r\n");
  wait_until (ark_document_is_modified (window->document));

  /* It was the costliest, and so came first. */
  g_assert_cmpuint (current ()->routes[5].fuel, ==, 1001);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/clipboard/duplicate-cut-and-paste", test_duplicate_cut_and_paste);
  ark_driver_add ("/clipboard/edited-rows-come-back-in-one-step",
                  test_edited_rows_come_back_in_one_step);
  ark_driver_add ("/clipboard/an-unsure-paste-is-previewed", test_an_unsure_paste_is_previewed);
  ark_driver_add ("/clipboard/between-windows", test_between_windows);
  ark_driver_add ("/clipboard/a-copy-is-a-table", test_a_copy_is_a_table);
  ark_driver_add ("/clipboard/a-column-goes-onto-rows-as-listed",
                  test_a_column_goes_onto_rows_as_listed);
  return g_test_run ();
}
