/* Working with no pointer, and with a screen reader. */

#include "ark-driver.h"

static void
test_the_sample_by_keyboard_alone (void)
{
  static const char *const places[] = { "0 5 0", "0 0 -5", "0 -5 0", "0 0 5", "3 4 0", "4 3 0" };
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  g_action_group_activate_action (G_ACTION_GROUP (window), "new", g_variant_new_string ("contest"));
  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    {
      press ("ctrl+t");
      type (places[i]);
      press ("Return");
    }
  press ("Tab space alt+3 ctrl+t");
  type ("1\n2\n5\n2\n3\n8\n1\n4\n5\n4\n3\n5\n1\n5\n1\n5\n6\n9\n5\n2\n1\n2\n6\n2\n6\n4\n4\n");
  press ("alt+1 Tab");
  type ("3\t\t2.5\t9");
  press ("ctrl+Return");
  g_assert_true (ark_instance_equal (current (), sample));
  g_assert_cmpfloat_with_epsilon (answer ()->time, ARK_SAMPLE_TIME, 1e-10);
}

static void
test_ten_costs_in_a_row (void)
{
  load_example ("himalayas.json");
  press ("alt+3 Return");
  for (guint i = 0; i < 10; i++)
    {
      g_autofree char *cost = g_strdup_printf ("%u", 101 + i);

      type (cost);
      press ("Return");
    }
  for (guint i = 0; i < 10; i++)
    g_assert_cmpuint (current ()->routes[i].fuel, ==, 101 + i);
  g_assert_cmpuint (ark_document_get_selected (window->document, ARK_KIND_ROUTE), ==, 10);
}

static void
test_entries_keep_their_keys (void)
{
  load_sample ();
  ark_document_select (window->document, (ArkItem){ ARK_KIND_AIRPORT, 1 });
  press ("Return");
  type ("xcar 1");
  press ("Home Delete End Delete Return Tab ctrl+a");
  g_assert_cmpuint (ark_selection_size (ark_document_get_selection (window->document)), ==, 1);
  g_assert_cmpuint (current ()->n_airports, ==, 6);
  g_assert_cmpstr (current ()->airports[1].name, ==, "car 1");
  g_assert_cmpint (ark_pointer_get_tool (ark_globe_get_pointer (window->globe)), ==,
                   ARK_TOOL_SELECT);
}

static void
test_menu_by_keyboard (void)
{
  load_sample ();
  ark_document_select (window->document, (ArkItem){ ARK_KIND_AIRPORT, 1 });
  press ("shift+F10");
  wait_until (shows ("Set as Start"));
  press ("f");
  wait_until (current ()->airports[1].refuel);
}

static gboolean
has_name (GtkWidget *widget)
{
  return gtk_test_accessible_has_property (GTK_ACCESSIBLE (widget),
                                           GTK_ACCESSIBLE_PROPERTY_LABEL) ||
         gtk_test_accessible_has_relation (GTK_ACCESSIBLE (widget),
                                           GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

/* The parts of a compound control go by the name of the whole. */
static gboolean
is_nameless_control (GtkWidget *widget, gpointer count)
{
  GtkWidget *parent = gtk_widget_get_parent (widget);
  gboolean is_part =
      GTK_IS_DROP_DOWN (parent) || GTK_IS_EDITABLE (parent) || GTK_IS_COLUMN_VIEW (parent);

  if (!gtk_widget_get_focusable (widget) || GTK_IS_SCROLLED_WINDOW (widget) ||
      GTK_IS_LABEL (widget) || GTK_IS_LIST_VIEW (parent) || GTK_IS_STACK (parent) || parent == NULL)
    return FALSE;
  ++*(guint *) count;
  return !has_name (is_part ? parent : widget);
}

static void
assert_all_named (void)
{
  guint count = 0;
  GtkWidget *nameless = walk_widgets (GTK_WIDGET (top_window ()), is_nameless_control, &count);

  if (nameless)
    g_error ("Control %u, a %s in a %s, has no name", count, G_OBJECT_TYPE_NAME (nameless),
             G_OBJECT_TYPE_NAME (gtk_widget_get_parent (nameless)));
  g_assert_cmpuint (count, >, 0);
}

static void
test_every_control_has_a_name (void)
{
  static const char *const pages[] = { "alt+1", "alt+2", "alt+3", "alt+4", "alt+5", "F7" };
  static const char *const dialogs[] = { "search",     "connect", "fuel-from-distance",
                                         "new-random", "export",  "import",
                                         "stress" };

  load_example ("himalayas.json");
  click_text ("Title, units and radius");
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    {
      press (pages[i]);
      assert_all_named ();
      g_assert_cmpint (gdk_surface_get_width (gtk_native_get_surface (GTK_NATIVE (window))), <=,
                       1024);
      g_assert_cmpint (gdk_surface_get_height (gtk_native_get_surface (GTK_NATIVE (window))), <=,
                       640);
    }
  for (guint i = 0; i < G_N_ELEMENTS (dialogs); i++)
    {
      g_action_group_activate_action (G_ACTION_GROUP (window), dialogs[i], NULL);
      wait_until (top_window () != GTK_WINDOW (window) && gtk_window_is_active (top_window ()));
      assert_all_named ();
      press ("Escape");
      wait_until (top_window () == GTK_WINDOW (window));
    }
}

static gboolean
has_action (const char *name)
{
  gpointer group =
      g_str_has_prefix (name, "app.") ? (gpointer) g_application_get_default () : window;

  return g_str_equal (name, "window.close") ||
         g_action_group_has_action (group, strchr (name, '.') + 1);
}

static void
test_every_action_named_in_the_interface_exists (void)
{
  g_auto (GStrv) files = g_resources_enumerate_children (ARK_UI, 0, NULL);
  g_autoptr (GRegex) pattern = g_regex_new ("\\b(app|win|window)\\.[a-z-]+", 0, 0, NULL);
  guint count = 0;

  for (char **file = files; *file; file++)
    {
      g_autofree char *path = g_strconcat (ARK_UI, *file, NULL);
      g_autoptr (GBytes) text = g_resources_lookup_data (path, 0, NULL);
      g_autoptr (GMatchInfo) match = NULL;

      for (g_regex_match (pattern, g_bytes_get_data (text, NULL), 0, &match);
           g_match_info_matches (match); g_match_info_next (match, NULL), count++)
        {
          g_autofree char *name = g_match_info_fetch (match, 0);

          if (!has_action (name))
            g_error ("%s names %s, which does not exist", *file, name);
        }
    }
  g_assert_cmpuint (count, >, 100);
}

static void
test_help (void)
{
  press ("F1");
  wait_until (shows ("Getting Around"));
  press ("Escape");
  wait_until (top_window () == GTK_WINDOW (window));
  press ("F10");
  click_text ("About Arkflight");
  wait_until (shows ("*Not for navigation*"));
}

static void
test_a_field_that_goes_lets_go_of_the_focus (void)
{
  guint blink = 0;

  press ("ctrl+t");
  g_assert_true (GTK_IS_TEXT (gtk_window_get_focus (GTK_WINDOW (window))));
  press ("ctrl+z");
  g_assert_cmpuint (current ()->n_airports, ==, 0);

  /* GTK warns at the next blink of a cursor that was never told. */
  g_object_get (gtk_settings_get_default (), "gtk-cursor-blink-time", &blink, NULL);
  wait_for_seconds (blink / 1000.0);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/keyboard/the-sample-by-keyboard-alone", test_the_sample_by_keyboard_alone);
  ark_driver_add ("/keyboard/ten-costs-in-a-row", test_ten_costs_in_a_row);
  ark_driver_add ("/keyboard/entries-keep-their-keys", test_entries_keep_their_keys);
  ark_driver_add ("/keyboard/menu-by-keyboard", test_menu_by_keyboard);
  ark_driver_add ("/keyboard/every-control-has-a-name", test_every_control_has_a_name);
  ark_driver_add ("/keyboard/every-action-named-in-the-interface-exists",
                  test_every_action_named_in_the_interface_exists);
  ark_driver_add ("/keyboard/help", test_help);
  ark_driver_add ("/keyboard/a-field-that-goes-lets-go-of-the-focus",
                  test_a_field_that_goes_lets_go_of_the_focus);
  return g_test_run ();
}
