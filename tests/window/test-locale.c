/* The window follows the locale's marks, and reads back what it prints. Files do not change. */

#include "ark-driver.h"
#include "ark-field-text.h"
#include "ark-item-table.h"
#include "ark-quantities.h"

#include <locale.h>

static void
use_locale (const char *name)
{
  g_autofree char *full = g_strconcat (name, ".UTF-8", NULL);
  const char *path = ark_test_scratch (full);
  g_autofree char *folder = g_path_get_dirname (path);

  g_assert_cmpint (
      ark_test_run (NULL, "/usr/bin/localedef", "-i", name, "-f", "UTF-8", path, NULL).status, ==,
      0);
  g_setenv ("LOCPATH", folder, TRUE);
  g_assert_nonnull (setlocale (LC_NUMERIC, full));
  g_unsetenv ("LOCPATH");
  ark_marks_follow_locale ();
}

static const char *
text_in (const char *label)
{
  return gtk_editable_get_text (find_entry (label));
}

static void
test_german (void)
{
  g_autoptr (GError) error = NULL;

  use_locale ("de_DE");
  load_example ("himalayas.json");
  g_assert_true (shows ("15.872 km · 12 legs*"));
  g_assert_cmpstr (text_in ("Rate"), ==, "0,1");
  fill ("Rate", "1,125");
  g_assert_cmpfloat (current ()->rate, ==, 1.125);
  fill ("Speed", "1.200");
  g_assert_cmpfloat (current ()->speed, ==, 1200);
  fill ("Speed", "850.5");
  g_assert_cmpstr (text_in ("Speed"), ==, "850,5");
  fill ("Tank", "6.855");
  g_assert_cmpuint (current ()->tank, ==, 6855);
  g_assert_false (ark_instance_check_room (current (), ARK_KIND_CLOUD, 1000, &error));
  g_assert_cmpstr (error->message, ==, "over the limit of 1.000 clouds");

  press ("alt+2 Return");
  wait_until (shows ("33,9°N 118,4°W"));
  g_assert_true (g_pattern_match_simple ("33,94*; -118,4*", text_in ("Position")));
}

static void
on_text_read (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

static void
test_files_and_copies_stay (void)
{
  const char *path =
      ark_test_write ("german.txt", ark_test_read (ark_test_path ("cases/sample.txt")));
  g_autofree char *copied = NULL;

  use_locale ("de_DE");
  load_file (path);
  g_assert_true (shows ("12,5663706144"));
  click_text ("Copy the Result");
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (window)), NULL, on_text_read,
                                 &copied);
  wait_until (copied);
  g_assert_cmpstr (copied, ==, "12.5663706144");

  fill ("Speed", "3,5");
  press ("ctrl+s");
  wait_until (!ark_document_is_modified (window->document));
  g_assert_true (g_str_has_prefix (ark_test_read (path), "6 9 3.5 9\n"));

  ark_window_paste_text (window, ARK_CLOUD_TITLES "\nAsh\t10\t20\t1.125\n");
  wait_until (current ()->n_clouds == 1);
  g_assert_cmpfloat (current ()->clouds[0].radius, ==, 1.125);
}

static void
assert_number (char *text, double value)
{
  g_autoptr (GError) error = NULL;
  double read = 0;

  ark_parse_field_magnitude (text, &read, &error);
  g_assert_no_error (error);
  g_assert_cmpfloat_with_epsilon (read / value, 1, 0.005);
  g_free (text);
}

static void
assert_position (char *text, ArkPosition position)
{
  g_autoptr (GError) error = NULL;
  ArkPosition read = { 0 };

  ark_parse_field_position (text, &read, &error);
  g_assert_no_error (error);
  g_assert_cmpfloat (ark_vec_angle (ark_position_to_vec (read), ark_position_to_vec (position)), <,
                     0.01);
  g_free (text);
}

static void
assert_reads_back (GRand *random)
{
  g_autoptr (ArkInstance) earth = ark_instance_new ();
  g_autoptr (ArkInstance) contest = ark_test_sample ();
  double value = round (pow (10, g_rand_double_range (random, 1, 12))) / 1000;
  ArkPosition at = { g_rand_double_range (random, -90, 90),
                     g_rand_double_range (random, -180, 180) };
  int decimals = g_rand_int_range (random, 2, 7);

  assert_number (ark_format_count ((guint64) ceil (value)), ceil (value));
  assert_number (ark_format_distance (contest, value), value);
  assert_number (ark_format_field_magnitude (value), value);
  assert_number (ark_format_field_rounded (value), value);
  assert_position (ark_format_position (at, decimals), at);
  assert_position (ark_format_field_position (earth, at, decimals), at);
  assert_position (ark_format_field_position (contest, at, decimals), at);
}

static void
test_reads_back (void)
{
  static const char *const cases[][2] = {
    { "en_US", "1,234,567" },           { "de_DE", "1.234.567" },
    { "de_CH", "1’234’567" },           { "fr_FR", "1\u202f234\u202f567" },
    { "pt_PT", "1\u202f234\u202f567" },
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (22);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *count = NULL;

      use_locale (cases[i][0]);
      count = ark_format_count (1234567);
      g_assert_cmpstr (count, ==, cases[i][1]);
      for (int round = 0; round < 1000; round++)
        assert_reads_back (random);
    }
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/locale/german", test_german);
  ark_driver_add ("/locale/files-and-copies-stay", test_files_and_copies_stay);
  g_test_add_func ("/locale/reads-back", test_reads_back);
  return g_test_run ();
}
