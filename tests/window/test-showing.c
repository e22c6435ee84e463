/* Solving, playing, presenting, explaining and exporting. */

#include "ark-document-edits.h"
#include "ark-driver.h"
#include "ark-generate.h"
#include "ark-scene-builder.h"
#include "ark-solver.h"

#include <glib/gstdio.h>

static const ArkPlayback *
playback (void)
{
  return ark_player_get_playback (window->player);
}

static ArkPlaybackState
state (void)
{
  return ark_playback_state (playback ());
}

static void
test_camera_follows_round_the_back (void)
{
  ArkPoint point;

  load_sample ();
  g_object_set (window->player, "speed", 4.0, NULL);
  press ("ctrl+Return");
  g_assert_true (ark_player_has_aircraft (window->player));
  wait_until (!ark_viewport_is_animating (window->workspace->viewport));
  g_assert_true (ark_playback_is_finished (playback ()));
  g_assert_true (ark_camera_project (ark_viewport_get_camera (window->workspace->viewport),
                                     current ()->airports[2].at, &point));
}

static void
test_scrubbing (void)
{
  GtkWidget *curve = find_widget (GTK_TYPE_DRAWING_AREA, NULL);

  load_sample ();
  point_at (curve, gtk_widget_get_width (curve) * 0.6, 30);
  xdotool ("click 1");
  g_assert_true (shows ("Leg 3 of 4: 6 to 4, burning 4"));
  press ("Right");
  g_assert_cmpfloat_with_epsilon (state ().fraction, 0.75, 1e-9);
}

static void
test_presenting_by_keys (void)
{
  load_example ("himalayas.json");
  press ("F5");
  wait_until (gtk_window_is_fullscreen (GTK_WINDOW (window)) &&
              gtk_widget_get_width (GTK_WIDGET (window->globe)) > 1024);
  g_assert_false (shows ("Solve") || shows ("Airports") || shows ("Select"));
  g_assert_true (playback ()->playing);
  press ("space Home bracketright bracketright l");
  g_assert_false (playback ()->playing);
  g_assert_cmpfloat (playback ()->speed, ==, 4);
  g_assert_true (playback ()->loop);

  /* Its twelve legs are flown two at a time. */
  for (guint leg = 1; leg < 4; leg += 2)
    {
      press (leg == 1 ? "Next" : "Right");
      wait_until (!playback ()->playing);
      g_assert_cmpint (state ().phase, ==, ARK_PHASE_LANDED);
      g_assert_cmpuint (state ().moment.leg, ==, leg);
    }
  press ("Prior");
  g_assert_cmpuint (state ().moment.leg, ==, 1);

  press ("ctrl+a Delete ctrl+n");
  g_assert_cmpuint (current ()->n_airports, >, 0);
  wait_until (gtk_widget_get_cursor (GTK_WIDGET (window->globe)));
  point_at (window->globe, 300, 300);
  wait_until (!gtk_widget_get_cursor (GTK_WIDGET (window->globe)));
  press ("Escape");
  wait_until (!gtk_window_is_fullscreen (GTK_WINDOW (window)) && shows ("Solve"));
}

static gboolean
is_following (void)
{
  gboolean following;

  g_object_get (window->workspace->viewport, "following", &following, NULL);
  return following;
}

static void
test_turning_mid_presentation (void)
{
  load_sample ();
  press ("F5");
  wait_until (gtk_widget_get_width (GTK_WIDGET (window->globe)) > 1024);
  point_at (window->globe, 700, 400);
  xdotool ("mousedown 1 mousemove_relative 80 0");
  xdotool ("mouseup 1");
  g_assert_false (is_following ());
  g_assert_false (ark_document_is_modified (window->document));
  press ("f");
  g_assert_true (is_following ());
}

static void
test_smallest_tank_in_one_click (void)
{
  guint tank;

  load_file (ark_test_path ("cases/one-unit-short.txt"));
  tank = current ()->tank;
  wait_until (ark_build_scene (window->workspace).reached);
  g_assert_true (shows ("Unreachable"));
  click_text ("Use a Tank of *");
  g_assert_cmpuint (current ()->tank, ==, tank + 1);
  g_assert_true (answer ()->reachable);
}

static void
test_ghost_and_other_tanks (void)
{
  GtkWidget *plot;

  load_example ("himalayas.json");
  click_text ("Why?");
  wait_until (ark_build_scene (window->workspace).direct && shows ("Click a step*"));
  plot = find_widget (GTK_TYPE_DRAWING_AREA, "Time Against*");
  point_at (plot, gtk_widget_get_width (plot) - 20, 80);
  xdotool ("click 1");
  g_assert_cmpfloat (ark_build_scene (window->workspace).flight->time, <, answer ()->time);
  g_assert_false (ark_document_is_modified (window->document));
  click_text ("Use This Tank");
  g_assert_cmpuint (current ()->tank, >, 420);
  click_text ("Flight");
  g_assert_null (ark_build_scene (window->workspace).direct);
}

static void
test_replaying_the_search (void)
{
  load_sample ();
  click_text ("Why?");
  gtk_widget_grab_focus (gtk_widget_get_parent (find_widget (GTK_TYPE_LABEL, "Replay the Search")));
  press ("Return");
  wait_until (shows ("Step 1 of *"));
  press ("Right Right Right Left");
  g_assert_cmpuint (ark_build_scene (window->workspace).trace_step, ==, 2);
  ark_document_set_tank (window->document, 20);
  g_assert_null (ark_build_scene (window->workspace).trace);
}

static void
test_exporting (void)
{
  const char *path = ark_test_scratch ("view");
  g_autoptr (GdkTexture) picture = NULL;

  load_sample ();
  press ("ctrl+e");
  wait_until (shows ("Format"));
  click_text ("Export…");
  choose_file (path);
  wait_until (shows ("Exported “view.png”"));
  picture = gdk_texture_new_from_filename (ark_test_scratch ("view.png"), NULL);
  g_assert_cmpint (gdk_texture_get_width (picture), ==,
                   2 * gtk_widget_get_width (GTK_WIDGET (window->globe)));

  g_action_group_activate_action (G_ACTION_GROUP (window), "copy-picture", NULL);
  wait_until (gdk_content_formats_contain_mime_type (
      gdk_clipboard_get_formats (gtk_widget_get_clipboard (GTK_WIDGET (window))), "image/png"));
}

static void
test_cancelled_video_leaves_nothing (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "show.mp4", NULL);

  load_example ("himalayas.json");
  ark_exporter_write (window->exporter, path, 1920, 1080, 0);
  click_text ("Cancel");
  wait_until (!shows ("Exporting…"));
  g_assert_no_errno (g_rmdir (folder));
}

static ArkInstance *
new_hard_instance (void)
{
  g_autofree char *text =
      ark_generate (ark_family_find ("detours", NULL), 1, ARK_ANY_SIZE, ARK_ANY_SIZE, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return ark_read (bytes, "detours", NULL, NULL, NULL, NULL);
}

static void
test_latest_edit_wins (void)
{
  g_autoptr (ArkInstance) hard = new_hard_instance ();
  g_autoptr (ArkFlight) expected = NULL;
  ArkAnswer *solver = window->workspace->answer;

  load (hard);
  for (guint tank = 990; tank > 950; tank--)
    {
      ark_document_set_tank (window->document, tank);
      g_assert_true (ark_build_scene (window->workspace).flight_is_stale ||
                     ark_answer_get_flight (solver)->instance->tank == tank);
    }
  expected = ark_solve (current (), NULL, NULL);
  g_assert_cmpfloat (answer ()->time, ==, expected->time);

  /* The window is then closed with this one unfinished. */
  ark_document_set_tank (window->document, 900);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/showing/camera-follows-round-the-back", test_camera_follows_round_the_back);
  ark_driver_add ("/showing/scrubbing", test_scrubbing);
  ark_driver_add ("/showing/presenting-by-keys", test_presenting_by_keys);
  ark_driver_add ("/showing/turning-mid-presentation", test_turning_mid_presentation);
  ark_driver_add ("/showing/smallest-tank-in-one-click", test_smallest_tank_in_one_click);
  ark_driver_add ("/showing/direct-and-other-tanks", test_ghost_and_other_tanks);
  ark_driver_add ("/showing/replaying-the-search", test_replaying_the_search);
  ark_driver_add ("/showing/exporting", test_exporting);
  ark_driver_add ("/showing/cancelled-video-leaves-nothing", test_cancelled_video_leaves_nothing);
  ark_driver_add ("/showing/latest-edit-wins", test_latest_edit_wins);
  return g_test_run ();
}
