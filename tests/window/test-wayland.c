/* The window under a Wayland compositor. Its surfaces cannot be aimed at, so nothing is clicked. */

#include "ark-document-edits.h"
#include "ark-driver.h"

static void
activate (const char *action)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), action, NULL);
  await_frames ();
}

static void
test_open_present_and_save (void)
{
  const char *path =
      ark_test_write ("trip.txt", ark_test_read (ark_test_path ("cases/sample.txt")));

  g_assert_cmpstr (G_OBJECT_TYPE_NAME (gdk_display_get_default ()), ==, "GdkWaylandDisplay");
  load_file (path);
  g_assert_true (shows ("Fastest flight: 12.5663706144"));

  activate ("present");
  wait_until (gtk_window_is_fullscreen (GTK_WINDOW (window)) &&
              gtk_widget_get_width (GTK_WIDGET (window->globe)) == 1600);
  wait_until (ark_player_get_playback (window->player)->time > 0.5);
  activate ("end-presentation");
  wait_until (!gtk_window_is_fullscreen (GTK_WINDOW (window)) && shows ("Solve"));

  activate ("export");
  wait_until (shows ("Format"));
  gtk_window_close (top_window ());
  ark_document_set_tank (window->document, 12);
  activate ("save");
  wait_until (!ark_document_is_modified (window->document));
  g_assert_true (g_str_has_prefix (ark_test_read (path), "6 9 2.5 12\n"));
}

static void
on_pasted (GObject *process, GAsyncResult *result, gpointer text)
{
  g_assert_true (
      g_subprocess_communicate_utf8_finish (G_SUBPROCESS (process), result, text, NULL, NULL));
}

static void
test_another_program_gets_a_copy (void)
{
  g_autoptr (GSubprocess) other = NULL;
  g_autofree char *text = NULL;

  load_example ("himalayas.json");
  press ("ctrl+a ctrl+c");
  wait_until (shows ("Copied the selection"));
  other = g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, "wl-paste", NULL);
  g_subprocess_communicate_utf8_async (other, NULL, NULL, on_pasted, &text);
  wait_until (text);
  ark_assert_contains (text, "Utqiaġvik");
  ark_assert_contains (text, "Ashikule");
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/wayland/open-present-and-save", test_open_present_and_save);
  ark_driver_add ("/wayland/another-program-gets-a-copy", test_another_program_gets_a_copy);
  return g_test_run ();
}
