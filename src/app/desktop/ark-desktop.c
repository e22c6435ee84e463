#include "ark-desktop.h"

#include "ark-appearance.h"
#include "ark-paint.h"

#include <gtk/gtk.h>

#define PORTAL_NAME "org.freedesktop.portal.Desktop"
#define PORTAL_PATH "/org/freedesktop/portal/desktop"
#define PORTAL_INTERFACE "org.freedesktop.portal.Settings"
#define PORTAL_NAMESPACE "org.freedesktop.appearance"

/* The font that the globe's lettering and markers are in proportion to, in pixels. */
#define DESIGN_FONT_SIZE 14.0

/* The portal's values of color-scheme; and of contrast and reduced-motion. */
enum
{
  SCHEME_DARK = 1,
  SCHEME_LIGHT = 2,
};
#define WANTED 1

/* The last three are those of GTK 4.20 and later. */
static const char *const gtk_names[] = {
  "gtk-theme-name",
  "gtk-font-name",
  "gtk-xft-dpi",
  "gtk-enable-animations",
  "gtk-interface-contrast",
  "gtk-interface-color-scheme",
  "gtk-interface-reduced-motion",
};

static GHashTable *gtk_values; /* From those names to the desktop's values, as text. */
static GHashTable *overrides;  /* The same for the values that we have set. */
static GVariantDict *portal_values;

static const char *
get_text (const char *name)
{
  const char *text = g_hash_table_lookup (gtk_values, name);

  return text ? text : "";
}

static guint
get_portal_value (const char *key)
{
  guint value = 0;

  g_variant_dict_lookup (portal_values, key, "u", &value);
  return value;
}

static const char *
get_theme_name (void)
{
  return g_getenv ("GTK_THEME") ? g_getenv ("GTK_THEME") : get_text ("gtk-theme-name");
}

static gboolean
prefers_dark (void)
{
  guint scheme = get_portal_value ("color-scheme");

  if (scheme == SCHEME_DARK || scheme == SCHEME_LIGHT)
    return scheme == SCHEME_DARK;
  if (g_str_equal (get_text ("gtk-interface-color-scheme"), "dark"))
    return TRUE;

  /* HighContrastInverse is the dark one. */
  return !g_str_equal (get_text ("gtk-interface-color-scheme"), "light") &&
         !g_str_equal (get_theme_name (), "HighContrast");
}

static gboolean
prefers_high_contrast (void)
{
  return get_portal_value ("contrast") == WANTED ||
         g_str_equal (get_text ("gtk-interface-contrast"), "more") ||
         g_regex_match_simple ("^HighContrast|[-:]hc\\b", get_theme_name (), 0, 0);
}

static gboolean
allows_animations (void)
{
  return get_portal_value ("reduced-motion") != WANTED &&
         !g_str_equal (get_text ("gtk-interface-reduced-motion"), "reduce") &&
         !g_str_equal (get_text ("gtk-enable-animations"), "FALSE");
}

gboolean
ark_desktop_has_font (void)
{
  GParamSpec *spec = g_object_class_find_property (G_OBJECT_GET_CLASS (gtk_settings_get_default ()),
                                                   "gtk-font-name");
  g_auto (GValue) value = G_VALUE_INIT;

  return !g_str_equal (get_text (spec->name), G_PARAM_SPEC_STRING (spec)->default_value) ||
         gdk_display_get_setting (gdk_display_get_default (), spec->name,
                                  g_value_init (&value, G_TYPE_STRING));
}

static double
measure_font (const PangoFontDescription *font)
{
  double dpi = g_ascii_strtod (get_text ("gtk-xft-dpi"), NULL) / 1024;
  double size = pango_units_to_double (pango_font_description_get_size (font));

  if (!pango_font_description_get_size_is_absolute (font))
    size *= (dpi > 0 ? dpi : 96) / 72;
  return size > 0 ? size : DESIGN_FONT_SIZE;
}

static void
publish (void)
{
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string (
      ark_desktop_has_font () ? get_text ("gtk-font-name") : "Cantarell 10.5");

  ark_paint_set_font_family (pango_font_description_get_family (font));
  ark_appearance_set_desktop ((ArkPreferences){
      .dark = prefers_dark (),
      .high_contrast = prefers_high_contrast (),
      .animations = allows_animations (),
      .text_scale = CLAMP (measure_font (font) / DESIGN_FONT_SIZE, 0.75, 3),
  });
}

static char *
value_to_text (const GValue *value)
{
  g_auto (GValue) text = G_VALUE_INIT;

  if (G_VALUE_HOLDS_ENUM (value))
    {
      GEnumValue *known =
          g_enum_get_value (g_type_class_peek (G_VALUE_TYPE (value)), g_value_get_enum (value));

      return g_strdup (known ? known->value_nick : NULL);
    }
  g_value_transform (value, g_value_init (&text, G_TYPE_STRING));
  return g_value_dup_string (&text);
}

/* Once we have set a setting, GTK keeps our value, and only the display tells of the desktop's. */
static gboolean
read_gtk_value (const char *name, gboolean from_display)
{
  GObject *settings = G_OBJECT (gtk_settings_get_default ());
  GParamSpec *spec = g_object_class_find_property (G_OBJECT_GET_CLASS (settings), name);
  g_auto (GValue) value = G_VALUE_INIT;
  g_autofree char *text = NULL;

  if (spec == NULL || !g_hash_table_contains (gtk_values, name))
    return FALSE;
  g_value_init (&value, spec->value_type);
  if (!from_display)
    g_object_get_property (settings, name, &value);
  else if (!gdk_display_get_setting (gdk_display_get_default (), name, &value))
    return FALSE;
  text = value_to_text (&value);
  if (!from_display && g_strcmp0 (text, g_hash_table_lookup (overrides, name)) == 0)
    return FALSE;
  g_hash_table_insert (gtk_values, (gpointer) spec->name, g_steal_pointer (&text));
  return TRUE;
}

static void
on_gtk_setting_changed (GtkSettings *settings, GParamSpec *spec)
{
  if (read_gtk_value (spec->name, FALSE))
    publish ();
}

static void
on_display_setting_changed (GdkDisplay *display, const char *name)
{
  if (read_gtk_value (name, TRUE))
    publish ();
}

void
ark_desktop_override (const char *name, const GValue *value)
{
  g_hash_table_insert (overrides, (gpointer) name, value_to_text (value));
  g_object_set_property (G_OBJECT (gtk_settings_get_default ()), name, value);
}

static void
on_portal_setting_changed (GDBusConnection *bus, const char *sender, const char *path,
                           const char *interface, const char *signal, GVariant *change,
                           gpointer unused)
{
  g_autoptr (GVariant) value = NULL;
  const char *key;

  if (!g_variant_is_of_type (change, G_VARIANT_TYPE ("(ssv)")))
    return;
  g_variant_get (change, "(&s&sv)", NULL, &key, &value);
  g_variant_dict_insert_value (portal_values, key, value);
  publish ();
}

/* A desktop with no portal has no preferences there. */
static void
on_portal_read (GObject *bus, GAsyncResult *result, gpointer unused)
{
  g_autoptr (GVariant) reply =
      g_dbus_connection_call_finish (G_DBUS_CONNECTION (bus), result, NULL);
  g_autoptr (GVariant) all = reply ? g_variant_get_child_value (reply, 0) : NULL;
  g_autoptr (GVariant) ours =
      all ? g_variant_lookup_value (all, PORTAL_NAMESPACE, G_VARIANT_TYPE_VARDICT) : NULL;

  if (ours == NULL)
    return;
  g_variant_dict_unref (portal_values);
  portal_values = g_variant_dict_new (ours);
  publish ();
}

static void
follow_portal (GDBusConnection *bus)
{
  g_dbus_connection_signal_subscribe (bus, PORTAL_NAME, PORTAL_INTERFACE, "SettingChanged",
                                      PORTAL_PATH, PORTAL_NAMESPACE, G_DBUS_SIGNAL_FLAGS_NONE,
                                      on_portal_setting_changed, NULL, NULL);
  g_dbus_connection_call (bus, PORTAL_NAME, PORTAL_PATH, PORTAL_INTERFACE, "ReadAll",
                          g_variant_new_parsed ("([%s],)", PORTAL_NAMESPACE),
                          G_VARIANT_TYPE ("(a{sa{sv}})"), G_DBUS_CALL_FLAGS_NONE, -1, NULL,
                          on_portal_read, NULL);
}

void
ark_desktop_follow (GDBusConnection *bus)
{
  gtk_values = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  overrides = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  portal_values = g_variant_dict_new (NULL);
  for (guint i = 0; i < G_N_ELEMENTS (gtk_names); i++)
    {
      g_hash_table_insert (gtk_values, (gpointer) gtk_names[i], NULL);
      read_gtk_value (gtk_names[i], FALSE);
    }
  g_signal_connect (gtk_settings_get_default (), "notify", G_CALLBACK (on_gtk_setting_changed),
                    NULL);
  g_signal_connect (gdk_display_get_default (), "setting-changed",
                    G_CALLBACK (on_display_setting_changed), NULL);
  if (bus)
    follow_portal (bus);
  publish ();
}
