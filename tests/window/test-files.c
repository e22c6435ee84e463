/* Opening, saving, and never losing work. */

#include "ark-document-edits.h"
#include "ark-driver.h"
#include "ark-prompts.h"

#include <glib/gstdio.h>
#include <sys/prctl.h>
#include <sys/resource.h>

static const char *
load_copy_of_sample (const char *name)
{
  const char *path = ark_test_write (name, ark_test_read (ark_test_path ("cases/sample.txt")));

  load_file (path);
  return path;
}

static guint
read_tank (const char *path)
{
  g_autoptr (ArkInstance) instance = ark_read_file (path, NULL, NULL, NULL, NULL);

  return instance ? instance->tank : 0;
}

static void
test_save_from_the_close_prompt (void)
{
  const char *path = ark_test_scratch ("closing.json");
  g_autoptr (ArkInstance) edited = NULL;

  load_example ("himalayas.json");
  click (find_entry ("Tank"));
  press ("ctrl+a");
  type ("777");
  press ("ctrl+w");
  click_text ("Cancel");
  edited = ark_instance_ref (current ());
  g_assert_cmpuint (edited->tank, ==, 777);

  press ("ctrl+w");
  wait_until (shows ("Save Changes?"));
  press ("Return");
  choose_file (path);
  wait_until (window == NULL);

  ark_driver_open_window ();
  click_text ("Open");
  click_text ("*/closing.json");
  wait_until (ark_instance_equal (current (), edited));
}

static void
test_bad_input_leaves_the_document (void)
{
  load_sample ();
  press ("ctrl+o");
  choose_file (ark_test_path ("cases/refused/airport-zero.txt"));
  wait_until (shows ("airport-zero.txt:8: *"));
  g_assert_cmpuint (current ()->n_routes, ==, 9);
}

static void
test_contest_text_warns_of_losses (void)
{
  const char *path = ark_test_scratch ("lossy.txt");

  load_example ("himalayas.json");
  ark_document_set_tank (window->document, 500);
  press ("ctrl+shift+s");
  choose_file (path);
  wait_until (shows ("Contest text cannot hold *names*"));
  g_assert_false (g_file_test (path, G_FILE_TEST_EXISTS));
  click_text ("Save as Text");
  wait_until (shows ("Saved as contest text, without *"));
  g_assert_cmpuint (read_tank (path), ==, 500);
  g_assert_true (ark_document_is_modified (window->document));
}

static void
test_failed_write_loses_nothing (void)
{
  const char *path = load_copy_of_sample ("full-disk.txt");
  struct rlimit before;

  ark_document_set_tank (window->document, 12);
  press ("ctrl+w");
  wait_until (shows ("Save Changes?"));

  getrlimit (RLIMIT_FSIZE, &before);
  setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 32, before.rlim_max });
  gtk_dialog_response (GTK_DIALOG (top_window ()), ARK_REPLY_SAFE);
  wait_until (shows ("Could Not Save"));
  setrlimit (RLIMIT_FSIZE, &before);

  g_assert_cmpuint (read_tank (path), ==, 9);
  g_assert_true (ark_document_is_modified (window->document));
}

static void
test_outside_change_is_noticed (void)
{
  const char *path = load_copy_of_sample ("shared.txt");

  ark_test_write ("shared.txt", ark_test_read (ark_test_path ("cases/antipodes.txt")));
  click_text ("Reload");
  wait_until (current ()->n_airports == 2);

  ark_document_set_tank (window->document, 4);
  ark_opener_reload (window->opener);
  click_text ("Discard and Reload");
  wait_until (current ()->tank == 1);

  ark_document_set_tank (window->document, 5);
  ark_test_write ("shared.txt", ark_test_read (ark_test_path ("cases/sample.txt")));
  press ("ctrl+s");
  wait_until (shows ("The File Has Changed"));
  g_assert_cmpuint (read_tank (path), ==, 9);
  click_text ("Overwrite");
  wait_until (!ark_document_is_modified (window->document));
  g_assert_cmpuint (read_tank (path), ==, 5);
}

static void
test_saving_over_what_is_being_opened (void)
{
  const char *path = load_copy_of_sample ("twice.txt");

  ark_document_set_tank (window->document, 30);
  ark_opener_open_file (window->opener, path);
  wait_until (shows ("Save Changes?"));
  press ("Return");
  wait_until (ark_saver_is_all_saved (window->saver));
  g_assert_cmpuint (read_tank (path), ==, 30);
  g_assert_cmpuint (current ()->tank, ==, 30);
}

static void
on_copied (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

static void
test_paste_and_copy (void)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  g_autofree char *copied = NULL;

  gdk_clipboard_set_text (clipboard,
                          ark_test_read (ark_test_path ("cases/ordinary/with-its-answer.txt")));
  press ("ctrl+v");
  wait_until (shows ("Opened with 1 warning"));
  g_assert_cmpfloat_with_epsilon (answer ()->time, ARK_SAMPLE_TIME, 1e-10);
  g_assert_true (ark_document_is_modified (window->document));

  press ("ctrl+shift+c");
  wait_until (shows ("Copied as contest text"));
  gdk_clipboard_read_text_async (clipboard, NULL, on_copied, &copied);
  wait_until (copied);
  g_assert_true (g_str_has_prefix (copied, "6 9 2.5 9\n0 5 0 1\n"));
}

static void
drop (const GValue *value)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (window));
  gboolean taken = FALSE;

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_DROP_TARGET (controller))
        g_signal_emit_by_name (controller, "drop", value, 0.0, 0.0, &taken);
    }
  g_assert_true (taken);
}

/* @second may be NULL. */
static void
drop_files (const char *first, const char *second)
{
  g_autoptr (GFile) one = g_file_new_for_path (ark_test_path (first));
  g_autoptr (GFile) other = second ? g_file_new_for_path (ark_test_path (second)) : NULL;
  g_auto (GValue) value = G_VALUE_INIT;

  g_value_take_boxed (g_value_init (&value, GDK_TYPE_FILE_LIST),
                      gdk_file_list_new_from_array ((GFile *[]){ one, other }, other ? 2 : 1));
  drop (&value);
}

static void
test_drop (void)
{
  g_auto (GValue) text = G_VALUE_INIT;

  drop_files ("cases/sample.txt", NULL);
  wait_until (current ()->n_airports == 6);
  g_value_set_static_string (g_value_init (&text, G_TYPE_STRING),
                             "{\"type\":\"Point\",\"coordinates\":[20,10]}");
  drop (&text);
  wait_until (current ()->n_airports == 7);
}

static void
test_drop_what_is_imported (void)
{
  static const char *const cases[][3] = {
    { "cases/maps/trip.kmz", NULL, "2 airports and 1 route" },
    { "cases/tables/codes.txt", NULL, "3 airports" },
    { "cases/tables/matrix.csv", NULL, "4 airports and 4 routes" },
    { "cases/maps/two-files-lines.geojson", "cases/maps/two-files-points.geojson",
      "4 airports and 1 route" },
    { "cases/tables/edge-list.txt", "cases/tables/edge-list-airports.csv",
      "3 airports and 2 routes" },
    { "cases/tables/edge-list-airports.csv", "cases/tables/edge-list.txt",
      "3 airports and 2 routes" },
  };

  for (guint contest = 0; contest < 2; contest++)
    {
      load_example (contest ? "sample.txt" : "himalayas.json");
      for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
        {
          drop_files (cases[i][0], cases[i][1]);
          wait_until (shows (cases[i][2]) && gtk_window_is_active (top_window ()));
          click_text ("Cancel");
          wait_until (top_window () == GTK_WINDOW (window));
        }
    }
}

static guint
count_orphans (void)
{
  g_auto (GStrv) ids = ark_draft_list_orphans ();

  return g_strv_length (ids);
}

static void
die_with_parent (gpointer unused)
{
  prctl (PR_SET_PDEATHSIG, SIGKILL);
}

static void
set_tank_in (const char *title, guint tank)
{
  xdotool ("search --sync --onlyvisible --name ^%s windowactivate --sync", title);
  xdotool ("key alt+1 Tab Tab Tab Tab");
  xdotool ("type %u\r", tank);
}

static void
test_work_survives_a_kill (void)
{
  const char *sample = ark_test_read (ark_test_path ("cases/sample.txt"));
  const char *first = ark_test_write ("first.txt", sample),
             *second = ark_test_write ("second.txt", sample);
  g_autofree char *program =
      g_build_filename (g_getenv ("ARK_PROGRAMS"), "..", "app", "arkflight", NULL);
  g_autoptr (GSubprocessLauncher) launcher = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_NONE);
  g_autoptr (GSubprocess) process = NULL;
  guint tanks = 0;

  g_subprocess_launcher_set_child_setup (launcher, die_with_parent, NULL, NULL);
  process = g_subprocess_launcher_spawn (launcher, NULL, program, first, second, NULL);
  set_tank_in ("first.txt", 100);
  set_tank_in ("second.txt", 23);
  wait_until (count_drafts () == 2);
  g_assert_cmpuint (count_orphans (), ==, 0);
  g_subprocess_force_exit (process);
  g_subprocess_wait (process, NULL, NULL);

  ark_window_offer_drafts (window);
  click_text ("Recover");
  wait_until (shows ("• *.txt"));
  tanks += current ()->tank;
  click_text ("Recover");
  wait_until (top_window () != GTK_WINDOW (window) &&
              ark_document_is_modified (ARK_WINDOW (top_window ())->document));
  tanks += ark_document_get_instance (ARK_WINDOW (top_window ())->document)->tank;
  g_assert_cmpuint (tanks, ==, 123);

  press ("ctrl+s");
  wait_until (count_drafts () == 1);
  g_assert_cmpuint (read_tank (first) + read_tank (second), ==, 123 + 9 - current ()->tank);
}

static void
test_bad_draft_is_set_aside (void)
{
  ArkDraft *draft = ark_draft_new (NULL);
  g_autofree char *path = ark_draft_dup_path (draft);

  g_assert_true (g_file_set_contents (path, "{\"format\": \"arkf", -1, NULL));
  ark_draft_free (draft);
  ark_window_offer_drafts (window);
  click_text ("Recover");
  wait_until (shows ("*The draft has been kept as *"));
  wait_until (count_orphans () == 0);
}

static void
test_size_is_remembered (void)
{
  int width, height;

  gtk_window_set_default_size (GTK_WINDOW (window), 1100, 700);
  wait_until (gtk_widget_get_width (GTK_WIDGET (window)) > 1050);
  press ("ctrl+w");
  wait_until (window == NULL);
  ark_driver_open_window ();
  gtk_window_get_default_size (GTK_WINDOW (window), &width, &height);
  g_assert_cmpint (width, ==, 1100);
  g_assert_cmpint (height, ==, 700);
}

static void
test_discarding (void)
{
  press ("a");
  click_ground (30, 10);
  click_ground (50, 30);
  wait_until (count_drafts () == 1);
  press ("ctrl+w");
  click_text ("Discard");
  wait_until (window == NULL && count_drafts () == 0);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/files/save-from-the-close-prompt", test_save_from_the_close_prompt);
  ark_driver_add ("/files/bad-input-leaves-the-document", test_bad_input_leaves_the_document);
  ark_driver_add ("/files/contest-text-warns-of-losses", test_contest_text_warns_of_losses);
  ark_driver_add ("/files/failed-write-loses-nothing", test_failed_write_loses_nothing);
  ark_driver_add ("/files/outside-change-is-noticed", test_outside_change_is_noticed);
  ark_driver_add ("/files/saving-over-what-is-being-opened", test_saving_over_what_is_being_opened);
  ark_driver_add ("/files/paste-and-copy", test_paste_and_copy);
  ark_driver_add ("/files/drop", test_drop);
  ark_driver_add ("/files/drop-what-is-imported", test_drop_what_is_imported);
  ark_driver_add ("/files/work-survives-a-kill", test_work_survives_a_kill);
  ark_driver_add ("/files/bad-draft-is-set-aside", test_bad_draft_is_set_aside);
  ark_driver_add ("/files/size-is-remembered", test_size_is_remembered);
  ark_driver_add ("/files/discarding", test_discarding);
  return g_test_run ();
}
