/* What releases 1 and 2 stored. The files in cases/released/ and released-2/ never change. */

#include "ark-driver.h"
#include "ark-scene-builder.h"
#include "ark-settings.h"

static void
install (const char *released, const char *folder, const char *below)
{
  g_autofree char *source = g_build_filename (g_getenv ("G_TEST_SRCDIR"), "cases", released, NULL);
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
  install ("released/draft/document.json", g_get_user_state_dir (), DRAFT "document.json");
  install ("released/draft/note.ini", g_get_user_state_dir (), DRAFT "note.ini");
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

static void
test_settings_2 (void)
{
  g_autofree char *style = g_settings_get_string (ark_settings_get (), "style");

  load_example ("himalayas.json");
  g_assert_cmpstr (style, ==, "system");
  g_assert_cmpint (ark_build_scene (window->workspace).ground, ==, ARK_GROUND_MAP);
}

static void
test_documents_2 (void)
{
  load_file (ark_test_path ("cases/released-2/quarter-rate.json"));
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("Rate")), ==, "0.25");
  g_assert_true (shows ("Guessed from the costs of the routes"));

  load_file (ark_test_path ("cases/released-2/planned.json"));
  g_assert_true (answer ()->reachable);
  g_assert_cmpstr (gtk_editable_get_text (find_entry ("Range")), ==, "900");
  g_assert_false (ark_document_is_modified (window->document));
  fill ("Rate", "0.5");
  g_assert_false (shows ("Guessed from*"));
}

/* A process reads its settings once, so each release has a run of its own. */
int
main (int argc, char **argv)
{
  gboolean is_second = g_strcmp0 (g_getenv ("ARK_RELEASE"), "2") == 0;

  g_setenv ("GSETTINGS_BACKEND", "keyfile", TRUE);
  install (is_second ? "released-2/settings.keyfile" : "released/settings.keyfile",
           g_get_user_config_dir (), "glib-2.0/settings/keyfile");
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/released/settings", is_second ? test_settings_2 : test_settings);
  ark_driver_add ("/released/documents", is_second ? test_documents_2 : test_draft);
  return g_test_run ();
}
