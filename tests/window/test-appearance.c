/* Following the desktop's style, contrast, font and motion. */

#include "ark-document-edits.h"
#include "ark-driver.h"
#include "ark-portal.h"
#include "ark-scene-builder.h"
#include "ark-settings.h"

static double
luminance (double red, double green, double blue)
{
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

static double
luminance_of (ArkColor color)
{
  return luminance (color.red, color.green, color.blue);
}

static double
text_luminance (gpointer widget)
{
  GdkRGBA color;

  gtk_style_context_get_color (gtk_widget_get_style_context (widget), &color);
  return luminance (color.red, color.green, color.blue);
}

static const ArkStyle *
globe_style (void)
{
  return ark_build_scene (window->workspace).style;
}

static void
await_style (gboolean dark)
{
  wait_until ((luminance_of (globe_style ()->background) < 0.5) == dark &&
              (text_luminance (window) > 0.5) == dark);
}

/* The portal said so before the application started. */
static void
test_the_style_follows_the_desktop (void)
{
  await_style (FALSE);
  portal_prefer ("color-scheme", 1);
  await_style (TRUE);
  g_settings_set_string (ark_settings_get (), "style", "light");
  await_style (FALSE);
  g_settings_reset (ark_settings_get (), "style");
  portal_prefer ("color-scheme", 2);
  await_style (FALSE);
  portal_prefer ("color-scheme", 0);
  await_style (TRUE);
}

static double
dim_contrast (void)
{
  return fabs (luminance_of (globe_style ()->dim_text) - luminance_of (globe_style ()->background));
}

static void
test_high_contrast (void)
{
  GtkWidget *dim = find_widget (GTK_TYPE_LABEL, "Type two real places in From*");
  double usual = dim_contrast (), usual_label = text_luminance (dim);

  portal_prefer ("contrast", 1);
  wait_until (dim_contrast () > usual + 0.1 && text_luminance (dim) > usual_label + 0.1);
  portal_prefer ("contrast", 0);
  wait_until (dim_contrast () == usual);

  g_object_set (gtk_settings_get_default (), "gtk-theme-name", "HighContrast", NULL);
  await_style (FALSE);
  g_assert_cmpfloat (dim_contrast (), >, usual + 0.1);
  g_object_set (gtk_settings_get_default (), "gtk-theme-name", "Adwaita", NULL);
  wait_until (dim_contrast () == usual);
}

/* GTK_THEME puts a theme under ours that we cannot replace, and it may be of the other style. */
static void
test_a_highlighted_menu_item_can_be_read (void)
{
  g_autoptr (GtkCssProvider) theme = gtk_css_provider_new ();
  GtkWidget *item;

  gtk_css_provider_load_named (theme, "Default", "dark");
  gtk_style_context_add_provider_for_display (
      gdk_display_get_default (), GTK_STYLE_PROVIDER (theme), GTK_STYLE_PROVIDER_PRIORITY_SETTINGS);
  g_settings_set_string (ark_settings_get (), "style", "light");
  press ("F10 Down");
  item = gtk_window_get_focus (GTK_WINDOW (window));
  wait_until (gtk_widget_get_state_flags (item) & GTK_STATE_FLAG_SELECTED);
  g_assert_cmpfloat (text_luminance (item), <, 0.3);
  press ("Escape");
  g_settings_reset (ark_settings_get (), "style");
  gtk_style_context_remove_provider_for_display (gdk_display_get_default (),
                                                 GTK_STYLE_PROVIDER (theme));
}

static gboolean
is_cut_short (GtkWidget *widget, gpointer n_seen)
{
  g_autoptr (PangoLayout) layout = NULL;
  int width, height;

  if (GTK_IS_LABEL (widget))
    return pango_layout_is_ellipsized (gtk_label_get_layout (GTK_LABEL (widget)));
  if (!GTK_IS_INSCRIPTION (widget) || !gtk_widget_has_css_class (widget, "numeric"))
    return FALSE;
  layout =
      gtk_widget_create_pango_layout (widget, gtk_inscription_get_text (GTK_INSCRIPTION (widget)));
  pango_layout_get_pixel_size (layout, &width, &height);
  ++*(guint *) n_seen;
  return width > gtk_widget_get_width (widget) || height > gtk_widget_get_height (widget);
}

static void
test_a_large_font (void)
{
  static const char *const pages[] = { "alt+1", "alt+2", "alt+3", "alt+4", "alt+5" };
  guint n_seen = 0;
  int usual = gtk_widget_get_height (find_widget (GTK_TYPE_LABEL, "Solve"));

  load_example ("himalayas.json");
  g_object_set (gtk_settings_get_default (), "gtk-font-name", "DejaVu Sans 18", NULL);
  gtk_window_maximize (GTK_WINDOW (window));
  wait_until (gtk_widget_get_width (GTK_WIDGET (window)) > 1500);
  g_assert_cmpint (gtk_widget_get_height (find_widget (GTK_TYPE_LABEL, "Solve")), >, usual);
  g_assert_cmpfloat_with_epsilon (ark_build_scene (window->workspace).scale, 18 / 10.5, 1e-6);
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    {
      GtkWidget *cut;

      press (pages[i]);
      cut = walk_widgets (GTK_WIDGET (window), is_cut_short, &n_seen);
      g_assert_cmpstr (cut ? text_of (cut) : NULL, ==, NULL);
    }
  g_assert_cmpuint (n_seen, >, 50);
  gtk_settings_reset_property (gtk_settings_get_default (), "gtk-font-name");
}

static gboolean
is_cell_cut_short (GtkWidget *widget, gpointer view)
{
  g_autoptr (PangoLayout) layout = NULL;
  graphene_rect_t bounds;
  int width;

  if (!GTK_IS_INSCRIPTION (widget) && !GTK_IS_LABEL (widget))
    return FALSE;
  g_assert_true (gtk_widget_compute_bounds (widget, view, &bounds));
  layout = GTK_IS_LABEL (widget) ? g_object_ref (gtk_label_get_layout (GTK_LABEL (widget)))
                                 : gtk_widget_create_pango_layout (widget, text_of (widget));
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width > bounds.size.width ||
         bounds.origin.x + bounds.size.width > gtk_widget_get_width (view);
}

static void
test_the_legs_are_whole (void)
{
  static const guint tanks[] = { 0, 88888, 888888 };

  load_example ("himalayas.json");
  gtk_window_maximize (GTK_WINDOW (window));
  wait_until (gtk_window_is_maximized (GTK_WINDOW (window)));
  for (guint i = 0; i < G_N_ELEMENTS (tanks); i++)
    {
      GtkWidget *view, *cut;

      if (tanks[i] > 0)
        ark_document_set_tank (window->document, tanks[i]);
      answer ();
      ark_player_seek (window->player, 0.5);
      await_frames ();
      view = find_widget (GTK_TYPE_COLUMN_VIEW, NULL);
      cut = walk_widgets (view, is_cell_cut_short, view);
      g_assert_cmpstr (cut ? text_of (cut) : NULL, ==, NULL);
    }
}

static void
test_reduced_motion (void)
{
  load_sample ();
  portal_prefer ("reduced-motion", 1);
  portal_prefer ("color-scheme", 2);
  await_style (FALSE);
  press ("ctrl+Return");
  g_assert_false (ark_player_get_playback (window->player)->playing);
}

int
main (int argc, char **argv)
{
  portal_start ();
  portal_prefer ("color-scheme", 2);
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/appearance/the-style-follows-the-desktop", test_the_style_follows_the_desktop);
  ark_driver_add ("/appearance/high-contrast", test_high_contrast);
  ark_driver_add ("/appearance/a-highlighted-menu-item-can-be-read",
                  test_a_highlighted_menu_item_can_be_read);
  ark_driver_add ("/appearance/a-large-font", test_a_large_font);
  ark_driver_add ("/appearance/the-legs-are-whole", test_the_legs_are_whole);
  ark_driver_add ("/appearance/reduced-motion", test_reduced_motion);
  return g_test_run ();
}
