/* Presenting with two monitors. GTK sees only one under Xvfb, so this runs under Wayland. */

#include "ark-driver.h"
#include "ark-settings.h"

static void
assert_presents_at (int width)
{
  load_sample ();
  press ("F5");
  wait_until (gtk_window_is_fullscreen (GTK_WINDOW (window)) &&
              gtk_widget_get_width (GTK_WIDGET (window)) == width);
  press ("Escape");
  wait_until (!gtk_window_is_fullscreen (GTK_WINDOW (window)) &&
              gtk_widget_get_width (GTK_WIDGET (window)) != width);
}

static void
choose (const char *label)
{
  /* A compositor shows a menu only in answer to input. */
  gtk_widget_grab_focus (GTK_WIDGET (window->present_button));
  press ("space");
  wait_until (shows (label));
  gtk_widget_activate (gtk_widget_get_parent (find_widget (GTK_TYPE_LABEL, label)));
  wait_until (!shows (label));
}

static void
test_the_choice_is_remembered (void)
{
  choose ("On Monitor * (1600 × 1000)");
  assert_presents_at (1600);
  choose ("On Monitor * (900 × 700)");
  assert_presents_at (900);

  gtk_window_destroy (GTK_WINDOW (window));
  ark_driver_open_window ();
  assert_presents_at (900);
}

static void
test_an_unplugged_one_is_passed_over (void)
{
  g_settings_set_string (ark_settings_get (), "presentation-monitor", "HDMI-9");
  load_sample ();
  press ("F5");
  wait_until (gtk_window_is_fullscreen (GTK_WINDOW (window)));
  g_assert_true (ark_player_is_presenting (window->player));
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/monitors/an-unplugged-one-is-passed-over",
                  test_an_unplugged_one_is_passed_over);
  ark_driver_add ("/monitors/the-choice-is-remembered", test_the_choice_is_remembered);
  return g_test_run ();
}
