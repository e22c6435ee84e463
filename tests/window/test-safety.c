/* Work that could be lost, and exports that could hold the wrong thing. */

#include "ark-document-edits.h"
#include "ark-driver.h"

#include <glib/gstdio.h>

static const char *
load_copy_in_folder (void)
{
  const char *path;

  g_assert_no_errno (g_mkdir (ark_test_scratch ("folder"), 0700));
  path = ark_test_write ("folder/only.txt", ark_test_read (ark_test_path ("cases/sample.txt")));
  load_file (path);
  return path;
}

static void
assert_is_the_only_copy (void)
{
  wait_until (shows ("“only.txt” is gone*"));
  g_assert_true (ark_document_is_modified (window->document));
  wait_until (count_drafts () == 1);
}

static void
test_a_deleted_file (void)
{
  const char *path = load_copy_in_folder ();

  g_assert_no_errno (g_remove (path));
  assert_is_the_only_copy ();
  press ("ctrl+s");
  wait_until (!ark_document_is_modified (window->document) && !shows ("*is gone*"));
  g_assert_true (g_str_has_prefix (ark_test_read (path), "6 9 2.5 9\n"));
}

static void
test_a_moved_folder (void)
{
  load_copy_in_folder ();
  wait_for_seconds (1);
  g_assert_no_errno (g_rename (ark_test_scratch ("folder"), ark_test_scratch ("trash")));
  assert_is_the_only_copy ();
}

/* A network's file system reports nothing, so closing has to look for itself. */
static void
test_closing_at_once_after_a_deletion (void)
{
  g_assert_no_errno (g_remove (load_copy_in_folder ()));
  gtk_window_close (GTK_WINDOW (window));
  wait_until (shows ("Save Changes?"));
}

static void
leave_a_draft (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkDraft) draft = ark_draft_new (NULL);
  ArkOrigin origin = { (char *) "/lectures/the autumn term/week nine/flights.json" };

  g_assert_true (ark_draft_write (draft, sample, &origin, "A title as long as people write", NULL));
}

static graphene_rect_t
bounds_of (gpointer widget)
{
  graphene_rect_t bounds;

  g_assert_true (gtk_widget_compute_bounds (widget, GTK_WIDGET (window), &bounds));
  return bounds;
}

static void
test_discarding_a_draft_can_be_undone (void)
{
  leave_a_draft ();
  ark_window_offer_drafts (window);
  g_assert_true (shows ("*A title as*flights.json*"));
  click_text ("Discard");
  click (find_widget (GTK_TYPE_LABEL, "Undo"));
  click_text ("Recover");
  wait_until (current ()->n_airports == 6);
}

static void
test_a_discarded_draft_goes_with_the_window (void)
{
  leave_a_draft ();
  ark_window_offer_drafts (window);
  click_text ("Discard");
  g_assert_cmpuint (count_drafts (), ==, 1);
  press ("ctrl+w");
  wait_until (window == NULL && count_drafts () == 0);
}

static void
test_banners_leave_the_tools_clear (void)
{
  static const char *const tools[] = { "Select (S)", "Ash Cloud (C)",  "Snap to*",
                                       "Zoom In*",   "A Solid Globe*", "Terrain, Map*" };
  graphene_rect_t banner;

  leave_a_draft ();
  press ("a");
  ark_window_offer_drafts (window);
  await_frames ();
  banner = bounds_of (gtk_widget_get_parent (find_widget (GTK_TYPE_LABEL, "Unsaved work*")));
  for (guint i = 0; i < G_N_ELEMENTS (tools); i++)
    {
      graphene_rect_t tool = bounds_of (find_widget (GTK_TYPE_WIDGET, tools[i]));

      g_assert_false (graphene_rect_intersection (&banner, &tool, NULL));
    }
  click_text ("Discard");
}

static void
test_refused_text_stops_every_command (void)
{
  static const char *const keys[] = { "ctrl+s", "ctrl+Return", "F5", "ctrl+e", "ctrl+w" };

  load_copy_in_folder ();
  fill ("Tank", "lots");
  for (guint i = 0; i <= G_N_ELEMENTS (keys); i++)
    {
      press ("F6");
      if (i < G_N_ELEMENTS (keys))
        press (keys[i]);
      else
        click_text ("Solve");
      g_assert_true (shows ("“Tank” cannot be used*"));
      g_assert_true (top_window () == GTK_WINDOW (window));
      g_assert_false (ark_player_has_aircraft (window->player));
      click_text ("Dismiss");
    }
  click (find_entry ("Tank"));
  press ("Escape ctrl+w");
  wait_until (window == NULL);
}

static void
test_closing_asks_about_an_export (void)
{
  load_example ("himalayas.json");
  ark_exporter_write (window->exporter, ark_test_scratch ("show.webm"), 1920, 1080, 0);
  press ("ctrl+w");
  wait_until (shows ("“show.webm” is still being written*"));
  press ("Escape");
  wait_until (top_window () == GTK_WINDOW (window) && shows ("Exporting…"));
  press ("ctrl+w");
  click_text ("Stop Exporting");
  wait_until (window == NULL);
}

static guint
count_exported_legs (void)
{
  const char *path = ark_test_scratch ("legs.csv");
  g_auto (GStrv) lines = NULL;

  ark_exporter_write (window->exporter, path, 0, 0, 0);
  wait_until (shows ("Exported “legs.csv”") || shows ("Could Not Export"));
  lines = g_strsplit (ark_test_read (path), "\n", -1);
  return g_strv_length (lines) - 2;
}

static void
test_data_is_the_answer_while_another_tank_shows (void)
{
  GtkWidget *plot;

  load_example ("himalayas.json");
  click_text ("Why?");
  wait_until (shows ("Click a step*"));
  plot = find_widget (GTK_TYPE_DRAWING_AREA, "Time Against*");
  point_at (plot, gtk_widget_get_width (plot) - 20, 80);
  xdotool ("click 1");
  g_assert_cmpuint (ark_player_get_flight (window->player)->n_legs, !=, answer ()->n_legs);
  g_assert_cmpuint (count_exported_legs (), ==, answer ()->n_legs);
}

static void
test_exports_are_the_answer_during_a_replay (void)
{
  const char *video = ark_test_scratch ("show.webm");
  ArkTestRun probe;

  load_sample ();
  ark_replay_begin (window->workspace->replay);
  wait_until (ark_replay_get_trace (window->workspace->replay));
  g_assert_cmpuint (count_exported_legs (), ==, 4);

  ark_exporter_write (window->exporter, video, 96, 64, 0);
  wait_until (shows ("Exported “show.webm”"));
  probe = ark_test_run (NULL, "/usr/bin/env", "ffprobe", "-v", "error", "-show_entries",
                        "format=duration", "-of", "csv=p=0", video, NULL);
  g_assert_cmpfloat (g_ascii_strtod (probe.out, NULL), >, 10);
}

static void
test_an_export_is_of_the_kind_in_its_dialog (void)
{
  load_sample ();
  press ("ctrl+e");
  click_text ("Export…");
  choose_file (ark_test_scratch ("picture.csv"));
  wait_until (shows ("“picture.csv” names another kind of export*"));
  g_assert_false (g_file_test (ark_test_scratch ("picture.csv"), G_FILE_TEST_EXISTS));
}

static void
test_a_failed_replay_is_told (void)
{
  ark_replay_begin (window->workspace->replay);
  wait_until (shows ("The search could not be recorded: *"));
}

static int
launch (const char *folder, const char *first, const char *second)
{
  g_autoptr (GVariantDict) options = g_variant_dict_new (NULL);
  g_autoptr (GVariantDict) platform = g_variant_dict_new (NULL);
  g_autoptr (GApplicationCommandLine) line = NULL;
  const char *files[] = { first, second, NULL };
  int status = -1;

  g_variant_dict_insert (options, G_OPTION_REMAINING, "^aay", files);
  g_variant_dict_insert (platform, "cwd", "^ay", folder);
  line = g_object_new (G_TYPE_APPLICATION_COMMAND_LINE, "arguments",
                       g_variant_new_bytestring_array (files, 0), "options",
                       g_variant_dict_end (options), "platform-data", g_variant_dict_end (platform),
                       NULL);
  g_signal_emit_by_name (g_application_get_default (), "command-line", line, &status);
  return status;
}

static guint
count_windows (void)
{
  return g_list_length (
      gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())));
}

static void
test_one_file_has_one_window (void)
{
  const char *path =
      ark_test_write ("real.txt", ark_test_read (ark_test_path ("cases/sample.txt")));

  g_assert_no_errno (symlink (path, ark_test_scratch ("link.txt")));
  g_assert_cmpint (launch (ark_test_scratch (""), "real.txt", "link.txt"), ==, 0);
  g_assert_cmpuint (count_windows (), ==, 2);
  wait_until (shows ("real.txt"));
  launch ("/", ark_test_scratch ("link.txt"), NULL);
  g_assert_cmpuint (count_windows (), ==, 2);

  g_action_group_activate_action (G_ACTION_GROUP (window), "open-file",
                                  g_variant_new_bytestring (ark_test_scratch ("link.txt")));
  g_assert_false (ark_opener_is_busy (window->opener));
  g_assert_cmpuint (current ()->n_airports, ==, 0);
}

static void
test_a_solution_runs_where_its_window_was_launched (void)
{
  ark_test_write ("solution.sh", "echo 12345\n");
  launch (ark_test_scratch (""), NULL, NULL);
  wait_until (top_window () != GTK_WINDOW (window) && gtk_window_is_active (top_window ()));
  g_action_group_activate_action (G_ACTION_GROUP (top_window ()), "stress", NULL);
  wait_until (shows ("Program"));
  fill ("Program", "sh solution.sh");
  wait_until (shows ("* on test 1"));
  g_assert_true (shows ("*Its answer: 12345*"));
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/safety/a-deleted-file", test_a_deleted_file);
  ark_driver_add ("/safety/a-moved-folder", test_a_moved_folder);
  ark_driver_add ("/safety/closing-at-once-after-a-deletion",
                  test_closing_at_once_after_a_deletion);
  ark_driver_add ("/safety/discarding-a-draft-can-be-undone",
                  test_discarding_a_draft_can_be_undone);
  ark_driver_add ("/safety/a-discarded-draft-goes-with-the-window",
                  test_a_discarded_draft_goes_with_the_window);
  ark_driver_add ("/safety/banners-leave-the-tools-clear", test_banners_leave_the_tools_clear);
  ark_driver_add ("/safety/refused-text-stops-every-command",
                  test_refused_text_stops_every_command);
  ark_driver_add ("/safety/closing-asks-about-an-export", test_closing_asks_about_an_export);
  ark_driver_add ("/safety/data-is-the-answer-while-another-tank-shows",
                  test_data_is_the_answer_while_another_tank_shows);
  ark_driver_add ("/safety/exports-are-the-answer-during-a-replay",
                  test_exports_are_the_answer_during_a_replay);
  ark_driver_add ("/safety/an-export-is-of-the-kind-in-its-dialog",
                  test_an_export_is_of_the_kind_in_its_dialog);
  ark_driver_add ("/safety/a-failed-replay-is-told", test_a_failed_replay_is_told);
  ark_driver_add ("/safety/one-file-has-one-window", test_one_file_has_one_window);
  ark_driver_add ("/safety/a-solution-runs-where-its-window-was-launched",
                  test_a_solution_runs_where_its_window_was_launched);
  return g_test_run ();
}
