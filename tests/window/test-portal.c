/* The window on a desktop whose file chooser and session are in another process. */

#include "ark-document-edits.h"
#include "ark-driver.h"
#include "ark-portal.h"

static void
open_chooser (const char *keys)
{
  press (keys);
  wait_until (portal_count_choosers () == 1);
  await_frames ();
}

static void
test_the_dialog_waits_for_its_chooser (void)
{
  load_sample ();
  press ("ctrl+e");
  click_text ("Export…");
  wait_until (portal_count_choosers () == 1);
  click_text ("Cancel");
  portal_choose (ark_test_scratch ("view.png"), "");
  wait_until (shows ("Exported “view.png”"));
}

static void
test_closing_a_dialog_takes_its_chooser (void)
{
  load_sample ();
  press ("ctrl+e");
  click_text ("Export…");
  wait_until (portal_count_choosers () == 1);
  await_frames ();
  gtk_window_close (top_window ());
  wait_until (portal_count_choosers () == 0);
  open_chooser ("ctrl+o");
}

static void
test_quitting_takes_the_chooser (void)
{
  open_chooser ("ctrl+o");
  g_action_group_activate_action (G_ACTION_GROUP (g_application_get_default ()), "quit", NULL);
  wait_until (portal_count_choosers () == 0 && window == NULL);
}

static void
test_save_as_saves_what_it_was_asked_to (void)
{
  const char *path = ark_test_scratch ("kept.json");
  g_autoptr (ArkInstance) saved = NULL;

  load_sample ();
  open_chooser ("ctrl+shift+s");
  press ("ctrl+n ctrl+w");
  portal_choose (path, "");
  wait_until (shows ("kept.json"));
  saved = ark_read_file (path, NULL, NULL, NULL, NULL);
  g_assert_cmpuint (saved->n_airports, ==, 6);
}

static void
test_other_content_ends_save_as (void)
{
  load_sample ();
  open_chooser ("ctrl+shift+s");
  load_example ("twice.json");
  wait_until (portal_count_choosers () == 0);
}

static void
test_the_chosen_kind_is_written (void)
{
  load_sample ();
  ark_test_write ("trip.txt", "precious");
  press ("ctrl+shift+s");
  portal_choose (ark_test_scratch ("trip.json"), "Contest text");
  wait_until (shows ("Saved as “trip 2.txt”"));
  g_assert_true (g_str_has_prefix (ark_test_read (ark_test_scratch ("trip 2.txt")), "6 9 2.5 9\n"));
  g_assert_cmpstr (ark_test_read (ark_test_scratch ("trip.txt")), ==, "precious");
  g_assert_false (g_file_test (ark_test_scratch ("trip.json"), G_FILE_TEST_EXISTS));
}

static void
test_a_place_with_no_path_is_explained (void)
{
  load_sample ();
  press ("ctrl+shift+s");
  portal_choose ("trash:///trip.json", "");
  wait_until (shows ("“trash:///trip.json” is not *"));
}

static void
test_unsaved_work_holds_back_logout (void)
{
  load_sample ();
  g_assert_false (portal_holds_back_logout ());
  ark_document_set_tank (window->document, 12);
  wait_until (portal_holds_back_logout ());
  press ("ctrl+z");
  wait_until (!portal_holds_back_logout ());

  ark_exporter_write (window->exporter, ark_test_scratch ("show.webm"), 1920, 1080, 0);
  wait_until (portal_holds_back_logout ());
  click_text ("Cancel");
  wait_until (!portal_holds_back_logout ());

  press ("ctrl+y ctrl+w");
  click_text ("Discard");
  wait_until (window == NULL && !portal_holds_back_logout ());
}

int
main (int argc, char **argv)
{
  portal_start ();
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/portal/the-dialog-waits-for-its-chooser",
                  test_the_dialog_waits_for_its_chooser);
  ark_driver_add ("/portal/closing-a-dialog-takes-its-chooser",
                  test_closing_a_dialog_takes_its_chooser);
  ark_driver_add ("/portal/quitting-takes-the-chooser", test_quitting_takes_the_chooser);
  ark_driver_add ("/portal/save-as-saves-what-it-was-asked-to",
                  test_save_as_saves_what_it_was_asked_to);
  ark_driver_add ("/portal/other-content-ends-save-as", test_other_content_ends_save_as);
  ark_driver_add ("/portal/the-chosen-kind-is-written", test_the_chosen_kind_is_written);
  ark_driver_add ("/portal/a-place-with-no-path-is-explained",
                  test_a_place_with_no_path_is_explained);
  ark_driver_add ("/portal/unsaved-work-holds-back-logout", test_unsaved_work_holds_back_logout);
  return g_test_run ();
}
