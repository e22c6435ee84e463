#include "ark-driver.h"

#include "ark-application.h"
#include "ark-settings.h"

#include <gdk/x11/gdkx.h>
#include <glib/gstdio.h>

ArkWindow *window;

static GtkApplication *application;

void
ark_driver_wait (gint64 began, const char *what)
{
  gint64 patience =
      g_getenv ("ARK_PATIENCE") ? g_ascii_strtoll (g_getenv ("ARK_PATIENCE"), NULL, 10) : 120;

  if (g_get_monotonic_time () > began + patience * G_TIME_SPAN_SECOND)
    g_error ("Gave up waiting at %s", what);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (1000);
}

/* While something is animated there is always more to do, so this stops after a moment. */
static void
drain (void)
{
  gint64 end = g_get_monotonic_time () + 5 * G_TIME_SPAN_MILLISECOND;

  gdk_display_sync (gdk_display_get_default ());
  while (g_main_context_iteration (NULL, FALSE) && g_get_monotonic_time () < end)
    continue;
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

static void
await_frame (GtkWidget *toplevel)
{
  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (toplevel));
  gboolean painted = FALSE;
  gulong handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (set_flag), &painted);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_FLUSH_EVENTS |
                                            GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  wait_until (painted || !gtk_widget_get_mapped (toplevel));
  if (g_signal_handler_is_connected (clock, handler))
    g_signal_handler_disconnect (clock, handler);
}

/* GTK holds a motion back until the next frame begins, and its effects are laid out in another. */
void
await_frames (void)
{
  for (int frame = 0; frame < 2; frame++)
    {
      g_autoptr (GtkWindow) top = NULL;

      drain ();
      if (g_set_object (&top, top_window ()))
        await_frame (GTK_WIDGET (top));
    }
  drain ();
}

void
wait_for_seconds (double seconds)
{
  gint64 end = g_get_monotonic_time () + (gint64) (seconds * G_TIME_SPAN_SECOND);

  wait_until (g_get_monotonic_time () > end);
}

static void
on_exited (GObject *process, GAsyncResult *result, gpointer done)
{
  g_assert_true (g_subprocess_wait_check_finish (G_SUBPROCESS (process), result, NULL));
  set_flag (done);
}

static void
run (const char *const *arguments)
{
  g_autoptr (GSubprocess) process =
      g_subprocess_newv (arguments, G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL);
  gboolean done = FALSE;

  g_assert_nonnull (process);
  g_subprocess_wait_check_async (process, NULL, on_exited, &done);
  wait_until (done);
  await_frames ();
}

void
xdotool (const char *format, ...)
{
  g_autoptr (GString) line = g_string_new ("xdotool ");
  g_auto (GStrv) words = NULL;
  va_list arguments;

  va_start (arguments, format);
  g_string_append_vprintf (line, format, arguments);
  va_end (arguments);
  words = g_strsplit (line->str, " ", -1);
  run ((const char *const *) words);
}

/* The window manager takes a moment to hand the keyboard to a new window, or back from one. */
static gboolean
has_keyboard (void)
{
  GtkWindow *top = top_window ();

  return top == NULL || gtk_window_is_active (top) || find_widget (GTK_TYPE_POPOVER, NULL) ||
         (!gtk_window_get_modal (top) && window && gtk_window_is_active (GTK_WINDOW (window)));
}

void
press (const char *keys)
{
  g_auto (GStrv) names = g_strsplit (keys, " ", -1);

  for (char **name = names; *name; name++)
    {
      wait_until (has_keyboard ());
      xdotool ("key %s", *name);
    }
}

void
type (const char *text)
{
  /* To xdotool a line feed is a key of its own, and a carriage return is Enter. */
  g_autofree char *keys = g_strdelimit (g_strdup (text), "\n", '\r');

  wait_until (has_keyboard ());
  run ((const char *[]){ "xdotool", "type", "--delay", "2", "--", keys, NULL });
}

void
point_at (gpointer widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  int scale = gtk_widget_get_scale_factor (widget);
  double left, top;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y);
  gtk_native_get_surface_transform (native, &left, &top);
  xdotool ("mousemove --window %lu %d %d",
           gdk_x11_surface_get_xid (gtk_native_get_surface (native)),
           (int) round ((x + left) * scale), (int) round ((y + top) * scale));
}

static void
click_here (void)
{
  xdotool ("mousedown 1");
  xdotool ("mouseup 1");
}

static graphene_rect_t
locate (GtkWidget *widget)
{
  graphene_rect_t bounds;

  await_frames ();
  g_assert_true (
      gtk_widget_compute_bounds (widget, GTK_WIDGET (gtk_widget_get_native (widget)), &bounds));
  return bounds;
}

/* It aims again if the widget has moved meanwhile. */
void
click (gpointer widget)
{
  graphene_rect_t aimed, bounds = locate (widget);

  do
    {
      aimed = bounds;
      point_at (widget, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0);
      bounds = locate (widget);
    }
  while (!graphene_rect_equal (&aimed, &bounds));
  click_here ();
}

void
click_text (const char *text)
{
  wait_until (find_widget (GTK_TYPE_WIDGET, text) && has_keyboard ());
  await_frames ();
  click (find_widget (GTK_TYPE_WIDGET, text));
}

void
fill (const char *label, const char *text)
{
  click (find_entry (label));
  press ("ctrl+a");
  type (text);
  press ("Return");
}

void
choose_file (const char *path)
{
  wait_until (GTK_IS_FILE_CHOOSER (top_window ()));
  press (gtk_file_chooser_get_action (GTK_FILE_CHOOSER (top_window ())) ==
                 GTK_FILE_CHOOSER_ACTION_SAVE
             ? "ctrl+a"
             : "ctrl+l");

  /* All at once, since the chooser completes a half-typed name whenever a folder has been read,
   * and keys that are on its heels land in the middle of what it adds. */
  wait_until (GTK_IS_EDITABLE (gtk_window_get_focus (top_window ())));
  gtk_editable_set_text (GTK_EDITABLE (gtk_window_get_focus (top_window ())), path);
  await_frames ();

  /* It accepts a name only once it has looked at the folder. */
  wait_until (gtk_widget_is_sensitive (gtk_window_get_default_widget (top_window ())));
  press ("Return");
  wait_until (!GTK_IS_FILE_CHOOSER (top_window ()));
}

void
point_at_ground (ArkVec at)
{
  ArkPoint point;

  g_assert_true (
      ark_camera_project (ark_viewport_get_camera (window->workspace->viewport), at, &point));
  point_at (ark_globe_get_view (window->globe), point.x, point.y);
}

void
click_ground (double lat, double lon)
{
  point_at_ground (ark_position_to_vec ((ArkPosition){ lat, lon }));
  click_here ();
}

void
point_at_airport (guint airport)
{
  point_at_ground (current ()->airports[airport].at);
}

void
drag_to_ground (ArkVec at)
{
  xdotool ("mousedown 1");
  xdotool ("mousemove_relative 6 6");
  point_at_ground (at);
}

void
look_at (double lat, double lon, double zoom)
{
  ArkCamera camera = *ark_viewport_get_camera (window->workspace->viewport);

  camera.center = (ArkPosition){ lat, lon };
  camera.zoom = zoom;
  ark_viewport_place_camera (window->workspace->viewport, &camera);
  await_frames ();
}

const ArkInstance *
current (void)
{
  return ark_document_get_instance (window->document);
}

guint
count_drafts (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "arkflight", "drafts", NULL);
  g_autoptr (GDir) drafts = g_dir_open (folder, 0, NULL);
  const char *name;
  guint count = 0;

  while (drafts && (name = g_dir_read_name (drafts)))
    {
      g_autofree char *note = g_build_filename (folder, name, "note.ini", NULL);

      count += g_file_test (note, G_FILE_TEST_EXISTS);
    }
  return count;
}

const ArkFlight *
answer (void)
{
  wait_until (ark_answer_get_flight (window->workspace->answer));
  return ark_answer_get_flight (window->workspace->answer);
}

static void
await_content (void)
{
  wait_until (!ark_opener_is_busy (window->opener));
  if (ark_instance_has_trip (current ()))
    answer ();
  wait_until (!ark_viewport_is_animating (window->workspace->viewport));
  await_frames ();
}

void
load (const ArkInstance *instance)
{
  ark_document_replace (window->document, instance, NULL, FALSE);
  await_content ();
}

void
load_sample (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  load (sample);
}

void
load_example (const char *name)
{
  ark_opener_open_example (window->opener, name);
  await_content ();
}

void
load_file (const char *path)
{
  ark_opener_open_file (window->opener, path);
  await_content ();
}

void
ark_driver_open_window (void)
{
  g_set_weak_pointer (&window, ark_window_new (application));
  gtk_window_present (GTK_WINDOW (window));
  wait_until (gtk_window_is_active (GTK_WINDOW (window)));

  /* GTK falls back on cairo without a word. */
  if (g_strcmp0 (g_getenv ("GSK_RENDERER"), "opengl") == 0)
    g_assert_false (GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (GTK_NATIVE (window))));
  await_frames ();
}

static void
run_in_window (gconstpointer test)
{
  static ArkDocument *document;

  g_settings_set (ark_settings_get (), "window-size", "(ii)", 1024, 640);
  g_settings_reset (ark_settings_get (), "maximized");
  g_settings_reset (ark_settings_get (), "panel-beside");
  g_settings_reset (ark_settings_get (), "panel-over");
  ark_driver_open_window ();
  g_set_weak_pointer (&document, window->document);
  ((void (*) (void)) test) ();

  while (top_window ())
    gtk_window_destroy (top_window ());
  wait_until (window == NULL && document == NULL);
  await_frames ();
}

void
ark_driver_add (const char *path, void (*test) (void))
{
  g_test_add_data_func (path, test, run_in_window);
}

void
ark_driver_init (int *argc, char ***argv)
{
  ark_test_init (argc, argv);
  g_assert_no_errno (g_chdir (g_get_home_dir ()));
  application = GTK_APPLICATION (ark_application_new ());
  g_application_set_flags (G_APPLICATION (application), G_APPLICATION_NON_UNIQUE);
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));

  /* Tests click faster than people do, and never mean a double click. */
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", 0, NULL);
}
