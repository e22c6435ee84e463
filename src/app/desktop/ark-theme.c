#include "ark-theme.h"

#include "ark-appearance.h"
#include "ark-desktop.h"
#include "ark-signal.h"

#include <gtk/gtk.h>

/* Setting one of these parses a whole theme again, even where its value stays the same. */
static void
override (const char *name, const char *text)
{
  GObject *settings = G_OBJECT (gtk_settings_get_default ());
  GParamSpec *spec = g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name);
  g_autoptr (GtkBuilder) parser = gtk_builder_new ();
  g_auto (GValue) wanted = G_VALUE_INIT;
  g_auto (GValue) present = G_VALUE_INIT;

  if (spec == NULL || !gtk_builder_value_from_string (parser, spec, text, &wanted, NULL))
    return;
  g_object_get_property (settings, name, &present);
  if (g_param_values_cmp (spec, &wanted, &present) != 0)
    ark_desktop_override (name, &wanted);
}

/* Our sheets only recolour GTK's own theme, and would make a patchwork of any other. */
static void
choose_base_theme (gboolean dark)
{
  GObject *settings = G_OBJECT (gtk_settings_get_default ());
  g_autofree char *theme = NULL;

  g_object_get (settings, "gtk-theme-name", &theme, NULL);
  if (g_strcmp0 (theme, "Adwaita") != 0)
    override ("gtk-theme-name", "Default");
  if (g_object_class_find_property (G_OBJECT_GET_CLASS (settings), "gtk-interface-color-scheme"))
    override ("gtk-interface-color-scheme", dark ? "dark" : "light");
  else
    override ("gtk-application-prefer-dark-theme", dark ? "true" : "false");
}

static void
apply (GtkCssProvider *provider)
{
  ArkPreferences preferences = ark_appearance_get_preferences ();
  char *sheet = g_strdup_printf (
      "@import url(\"resource://" ARK_RESOURCES "%s%s.css\");%s",
      preferences.dark ? "dark" : "light", preferences.high_contrast ? "-hc" : "",
      ark_desktop_has_font () ? "" : "window, tooltip { font: 10.5pt Cantarell, sans-serif; }");

  choose_base_theme (preferences.dark);
  if (g_strcmp0 (sheet, g_object_get_data (G_OBJECT (provider), "ark-sheet")) != 0)
    gtk_css_provider_load_from_data (provider, sheet, -1);
  g_object_set_data_full (G_OBJECT (provider), "ark-sheet", sheet, g_free);
}

void
ark_theme_install (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  g_object_set (gtk_settings_get_default (), "gtk-dialogs-use-header", TRUE, NULL);
  ark_watch (ark_appearance_get (), "changed", apply, provider);
  apply (provider);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}
