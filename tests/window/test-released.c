/* What release 1 stored. The files in cases/released/ never change. */

#include "ark-driver.h"
#include "ark-scene-builder.h"
#include "ark-settings.h"

static void
install (const char *released, const char *folder, const char *below)
{
  g_autofree char *source =
      g_build_filename (g_getenv ("G_TEST_SRCDIR"), "cases", "released", released, NULL);
  g_autofree char *target = g_build_filename (folder, below, NULL);
  g_autofree char *parent = g_path_get_dirname (target);
  g_autofree char *text = NULL;

  g_assert_no_errno (g_mkdir_with_parents (parent, 0700));
  g_assert_true (g_file_get_contents (source, &text, NULL, NULL));
  g_assert_true (g_file_set_contents (target, text, -1, NULL));
}

static void
test_settings (void)
{
  load_example ("himalayas.json");
  g_assert_true (ark_build_scene (window->workspace).style == ark_style_get (FALSE));
  g_assert_cmpint (ark_build_scene (window->workspace).ground, ==, ARK_GROUND_PLAIN);
  click_text ("Open");
  wait_until (shows ("/home/user/himalayas.json"));
}

#define DRAFT "arkflight/drafts/5f0c1d2e-3a4b-4c5d-8e6f-708192a3b4c5/"

static void
test_draft (void)
{
  install ("draft/document.json", g_get_user_state_dir (), DRAFT "document.json");
  install ("draft/note.ini", g_get_user_state_dir (), DRAFT "note.ini");
  ark_window_offer_drafts (window);
  g_assert_true (shows ("Unsaved work on “Escape to the Himalayas”*"));
  click_text ("Recover");
  wait_until (shows ("• Escape to the Himalayas"));
  g_assert_cmpuint (current ()->tank, ==, 500);
  g_assert_cmpstr (current ()->airports[current ()->destination].code, ==, "LXA");
  g_assert_cmpuint (current ()->n_clouds, ==, 1);
  g_assert_cmpstr (ark_document_get_origin (window->document)->path, ==,
                   "/home/user/himalayas.json");
}

int
main (int argc, char **argv)
{
  g_setenv ("GSETTINGS_BACKEND", "keyfile", TRUE);
  install ("settings.keyfile", g_get_user_config_dir (), "glib-2.0/settings/keyfile");
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/released/settings", test_settings);
  ark_driver_add ("/released/draft", test_draft);
  return g_test_run ();
}
