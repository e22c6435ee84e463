/* The window and the lesson in a made-up language that is 40% longer than English. */

#include "ark-driver.h"
#include "ark-export.h"
#include "ark-pseudocode.h"

#include <libintl.h>
#include <locale.h>

/* A unit, the product's name, a key that GTK names, and an example of a command. */
#define UNTRANSLATED "nmi Arkflight Shift solution"

static void
use_pseudo_language (void)
{
  g_autofree char *script =
      g_test_build_filename (G_TEST_DIST, "window", "pseudo-language.py", NULL);
  g_autofree char *source = g_test_build_filename (G_TEST_DIST, "..", NULL);
  g_autofree char *folder = g_build_filename (g_get_user_runtime_dir (), "language-XXXXXX", NULL);
  int status = -1;

  g_assert_nonnull (g_mkdtemp (folder));
  g_spawn_sync (NULL, (char *[]){ script, source, folder, NULL }, NULL, G_SPAWN_DEFAULT, NULL, NULL,
                NULL, NULL, &status, NULL);
  g_assert_cmpint (status, ==, 0);
  g_setenv ("LOCPATH", folder, TRUE);
  g_setenv ("LANGUAGE", "xx", TRUE);
  g_assert_nonnull (setlocale (LC_MESSAGES, "en_US.UTF-8"));
  g_unsetenv ("LOCPATH");
  bindtextdomain (GETTEXT_PACKAGE, folder);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  g_assert_cmpstr (gettext ("Solve"), ==, "Söölvéé");
}

/* The made-up language has no plain vowels. Returns how many words have one and are not @allowed.
 */
static guint
count_english (const char *text, const char *allowed)
{
  g_autoptr (GRegex) pattern = g_regex_new ("\\b(?=[a-zA-Z]*[aeiou])[a-zA-Z]{2,}\\b", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  guint count = 0;

  g_regex_match (pattern, text ? text : "", 0, &match);
  for (; g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *word = g_match_info_fetch (match, 0);

      if (strstr (allowed, word) == NULL && count++ == 0)
        g_test_message ("“%s” is not translated, in “%.200s”", word, text);
    }
  return count;
}

static gboolean
is_cut_off (GtkWidget *widget)
{
  return GTK_IS_LABEL (widget) &&
         pango_layout_is_ellipsized (gtk_label_get_layout (GTK_LABEL (widget)));
}

static gboolean
count_faults (GtkWidget *widget, gpointer count)
{
  const char *text = GTK_IS_EDITABLE (widget) ? NULL : text_of (widget);

  if (gtk_widget_get_ancestor (widget, GTK_TYPE_WINDOW_CONTROLS))
    return FALSE;
  *(guint *) count += count_english (text, UNTRANSLATED) +
                      count_english (gtk_widget_get_tooltip_text (widget), UNTRANSLATED) +
                      is_cut_off (widget);
  if (is_cut_off (widget))
    g_test_message ("“%s” is cut off", text);
  return FALSE;
}

static guint
inspect (gpointer toplevel)
{
  guint count = 0;

  await_frames ();
  walk_widgets (toplevel, count_faults, &count);
  return count;
}

static guint
inspect_pages (void)
{
  static const char *const keys[] = { "alt+1", "alt+2", "Return", "alt+3",    "Return",
                                      "alt+4", "alt+5", "F10",    "Escape F7" };
  guint count = 0;

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      press (keys[i]);
      count += inspect (window);
    }
  press ("F7");
  return count;
}

/* It has no names, which would be in English. */
static void
load_earth (void)
{
  g_autoptr (ArkInstance) earth = ark_test_sample ();

  earth->units = ARK_UNITS_KM;
  earth->radius = ARK_EARTH_RADIUS_KM;
  earth->speed = 850;
  earth->rate = 0.001;
  ark_instance_add_cloud (earth, (ArkPosition){ -30, -100 }, 500);
  load (earth);
}

static void
test_the_window (void)
{
  guint count = inspect (window);

  load_sample ();
  count += inspect_pages ();
  load_earth ();
  count += inspect_pages ();
  g_assert_cmpuint (count, ==, 0);
}

static void
test_the_dialogs (void)
{
  static const char *const dialogs[] = { "search", "connect", "fuel-from-distance",
                                         "export", "import",  "stress" };
  guint count = 0;

  load_earth ();
  for (guint i = 0; i < G_N_ELEMENTS (dialogs); i++)
    {
      g_action_group_activate_action (G_ACTION_GROUP (window), dialogs[i], NULL);
      wait_until (top_window () != GTK_WINDOW (window) && gtk_window_is_active (top_window ()));
      count += inspect (top_window ());
      press ("Escape");
      wait_until (top_window () == GTK_WINDOW (window));
    }
  g_assert_cmpuint (count, ==, 0);
}

static guint
inspect_lesson (int width, int height)
{
  const char *path = ark_test_scratch ("lesson.pdf"), *text;
  g_autoptr (GString) code = g_string_new (UNTRANSLATED);
  ArkScene scene = { .flight = answer (),
                     .instance = current (),
                     .style = ark_style_get (TRUE),
                     .ground = ARK_GROUND_PLAIN };

  for (ArkSearchKind kind = 0; kind < ARK_N_SEARCHES; kind++)
    for (guint i = 0; ark_pseudocode_line (kind, i); i++)
      g_string_append (code, ark_pseudocode_line (kind, i)->text);
  g_assert_true (ark_export_lesson (&scene, ARK_ALL_CHAPTERS, path, width, height, NULL, NULL));
  text = ark_test_run (NULL, "/usr/bin/env", "pdftotext", "-raw", path, "-", NULL).out;
  ark_assert_contains (text, "Réécááp");
  for (const char *cut = strstr (text, "…"); cut; cut = strstr (cut + 1, "…"))
    g_test_message ("cut off before “%.60s”", cut);
  return count_english (text, code->str) + (strstr (text, "…") != NULL);
}

static void
test_the_lesson (void)
{
  guint count;

  load_sample ();
  count = inspect_lesson (1280, 720) + inspect_lesson (1024, 768);
  load_earth ();
  g_assert_cmpuint (count + inspect_lesson (1280, 720), ==, 0);
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  use_pseudo_language ();
  ark_driver_add ("/translation/the-window", test_the_window);
  ark_driver_add ("/translation/the-dialogs", test_the_dialogs);
  ark_driver_add ("/translation/the-lesson", test_the_lesson);
  return g_test_run ();
}
