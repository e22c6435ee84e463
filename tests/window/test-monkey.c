/* Seeded random input, for the sanitizers and fatal warnings to judge. ARK_MONKEY_SEED and
 * ARK_MONKEY_STEPS choose another or a longer run. */

#include "ark-driver.h"
#include "ark-scene-builder.h"
#include "ark-stress-dialog.h"

#define USUAL_STEPS 300

static guint
read_setting (const char *name, guint usual)
{
  return g_getenv (name) ? (guint) g_ascii_strtoull (g_getenv (name), NULL, 10) : usual;
}

static const char *
choose (GRand *rand, const char *const *choices, int count)
{
  return choices[g_rand_int_range (rand, 0, count)];
}

static gboolean
collect_control (GtkWidget *widget, gpointer controls)
{
  if (gtk_widget_get_focusable (widget) && gtk_widget_is_sensitive (widget) &&
      !gtk_widget_get_ancestor (widget, GTK_TYPE_WINDOW_CONTROLS) && !GTK_IS_WINDOW (widget))
    g_ptr_array_add (controls, widget);
  return FALSE;
}

static void
click_a_control (GRand *rand)
{
  g_autoptr (GPtrArray) controls = g_ptr_array_new ();
  GtkWidget *menu, *control;

  /* A button that is still held from a drag cannot click. */
  xdotool ("mouseup 1");
  if (top_window () == NULL)
    return;
  menu = find_widget (GTK_TYPE_POPOVER, NULL);
  walk_widgets (menu ? menu : GTK_WIDGET (top_window ()), collect_control, controls);
  if (controls->len == 0)
    return;
  control = controls->pdata[g_rand_int_range (rand, 0, (int) controls->len)];
  point_at (control, gtk_widget_get_width (control) / 2.0, gtk_widget_get_height (control) / 2.0);
  xdotool ("click 1");
}

static void
point_at_the_globe (GRand *rand)
{
  const ArkCamera *camera = ark_viewport_get_camera (window->workspace->viewport);
  ArkPoint point = { g_rand_double (rand) * camera->width, g_rand_double (rand) * camera->height },
           airport;

  if (current ()->n_airports > 0 && g_rand_boolean (rand) &&
      ark_camera_project (
          camera, current ()->airports[g_rand_int_range (rand, 0, (int) current ()->n_airports)].at,
          &airport) &&
      airport.x > 0 && airport.y > 0 && airport.x < camera->width && airport.y < camera->height)
    point = airport;
  point_at (window->globe, point.x, point.y);
}

static void
act (GRand *rand)
{
  static const char *const keys[] = {
    "Escape",      "Escape", "Return", "Tab",    "space",     "Delete",     "Up",
    "Down",        "Left",   "Right",  "Next",   "Prior",     "Home",       "s",
    "a",           "r",      "c",      "f",      "j",         "plus",       "minus",
    "F2",          "F5",     "F6",     "F7",     "shift+F10", "ctrl+z",     "ctrl+z",
    "ctrl+y",      "ctrl+a", "ctrl+k", "ctrl+j", "ctrl+e",    "ctrl+v",     "ctrl+shift+c",
    "ctrl+Return", "alt+1",  "alt+2",  "alt+3",  "alt+4",     "alt+5",      "ctrl+c",
    "ctrl+x",      "ctrl+d", "ctrl+l", "ctrl+t", "F9",        "ctrl+Right", "ctrl+Down",
  };
  static const char *const texts[] = { "1\r",    "3\r",     "420\r",   "0",     "-1\r",
                                       "1e99\r", "10,20\r", "<b>%n\r", "sof\r", "lond" };
  static const char *const buttons[] = { "click 1",
                                         "click 1",
                                         "click 3",
                                         "click 4",
                                         "click 5",
                                         "mousedown 1",
                                         "mouseup 1",
                                         "mouseup 1",

                                         "keydown shift click 1 keyup shift" };
  int kind = g_rand_int_range (rand, 0, 10);

  /* A presentation ignores most input, so it is not stayed in for long. */
  if (kind == 9 && ark_player_is_presenting (window->player))
    xdotool ("key Escape");
  else if (kind < 3)
    xdotool ("key %s", choose (rand, keys, G_N_ELEMENTS (keys)));
  else if (kind < 4)
    xdotool ("type -- %s", choose (rand, texts, G_N_ELEMENTS (texts)));
  else if (kind < 7 || top_window () != GTK_WINDOW (window))
    click_a_control (rand);
  else
    {
      point_at_the_globe (rand);
      if (g_rand_boolean (rand))
        xdotool ("%s", choose (rand, buttons, G_N_ELEMENTS (buttons)));
    }
}

/* Random input must not write files, run programs or follow links. */
static void
close_what_reaches_outside (void)
{
  GtkWindow *top = top_window ();

  if (GTK_IS_FILE_CHOOSER (top))
    gtk_dialog_response (GTK_DIALOG (top), GTK_RESPONSE_CANCEL);
  else if (GTK_IS_ABOUT_DIALOG (top))
    gtk_window_close (top); /* GTK keeps it for the next time, so it must not be destroyed. */
  else if (ARK_IS_STRESS_DIALOG (top) || (ARK_IS_WINDOW (top) && top != GTK_WINDOW (window)))
    gtk_window_destroy (top);
}

/* On a planned trip, the flight of a drag, of another tank or of a clear sky lands at more airports
 * of the catalogue, which come after the document's. */
static void
assert_has_current_airports (const ArkInstance *flown)
{
  if (!current ()->planned)
    g_assert_true (flown->airports == current ()->airports);
  g_assert_cmpuint (flown->start, ==, current ()->start);
  g_assert_cmpuint (flown->destination, ==, current ()->destination);
  g_assert_cmpuint (flown->n_airports, >=, current ()->n_airports);
  for (guint i = 0; i < current ()->n_airports; i++)
    {
      const ArkAirport *own = &current ()->airports[i];

      g_assert_cmpmem (&flown->airports[i].at, sizeof (ArkVec), &own->at, sizeof (ArkVec));
      g_assert_cmpint (flown->airports[i].refuel, ==, own->refuel);
    }
}

static void
assert_consistent (void)
{
  g_autoptr (GBytes) bytes = ark_write_instance (current (), ARK_FORMAT_JSON, NULL);
  g_autoptr (ArkInstance) reread = ark_read (bytes, "monkey", NULL, NULL, NULL, NULL);
  ArkScene scene = ark_build_scene (window->workspace);

  g_assert_true (reread && ark_instance_equal (reread, current ()));
  if (scene.flight && !scene.flight_is_stale)
    assert_has_current_airports (scene.flight->instance);
  g_assert_true (isfinite (scene.camera.center.lat + scene.camera.center.lon + scene.camera.zoom));
}

static void
act_at_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (read_setting ("ARK_MONKEY_SEED", 1));

  for (guint step = read_setting ("ARK_MONKEY_STEPS", USUAL_STEPS); step > 0; step--)
    {
      act (rand);
      close_what_reaches_outside ();
      if (window == NULL || !gtk_widget_get_mapped (GTK_WIDGET (window)))
        ark_driver_open_window ();
      assert_consistent ();
    }
  xdotool ("mouseup 1");
}

static void
test_plain_network (void)
{
  load_example ("himalayas.json");
  act_at_random ();
}

static void
test_planned_trip (void)
{
  load_example ("himalayas.json");
  ark_document_plan (window->document, "Plan");
  g_assert_true (answer ()->instance->planned);
  act_at_random ();
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/monkey/plain-network", test_plain_network);
  ark_driver_add ("/monkey/planned-trip", test_planned_trip);
  return g_test_run ();
}
