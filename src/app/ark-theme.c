#include "ark-theme.h"

#include "ark-settings.h"
#include "ark-signal.h"

#include <gtk/gtk.h>

static void
apply_style (GtkCssProvider *provider)
{
  gboolean dark = ark_settings_is_dark (), was_dark = FALSE;
  g_autofree char *theme = NULL;

  g_object_get (gtk_settings_get_default (), "gtk-theme-name", &theme,
                "gtk-application-prefer-dark-theme", &was_dark, NULL);

  /* Our sheets only recolour GTK's own theme, and would make a patchwork of any other. Setting
   * either property parses a whole theme again, even where its value stays the same. */
  if (g_strcmp0 (theme, "Default") != 0 && g_strcmp0 (theme, "Adwaita") != 0)
    g_object_set (gtk_settings_get_default (), "gtk-theme-name", "Default", NULL);
  if (dark != was_dark)
    g_object_set (gtk_settings_get_default (), "gtk-application-prefer-dark-theme", dark, NULL);
  gtk_css_provider_load_from_resource (provider,
                                       dark ? ARK_RESOURCES "dark.css" : ARK_RESOURCES "light.css");
}

void
ark_theme_install (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  g_object_set (gtk_settings_get_default (), "gtk-dialogs-use-header", TRUE, NULL);
  ark_watch (ark_settings_get (), "changed::style", apply_style, provider);
  apply_style (provider);
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}
