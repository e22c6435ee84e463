#include "ark-appearance.h"

#include "ark-settings.h"
#include "ark-signal.h"

struct _ArkAppearance
{
  GObject parent_instance;

  ArkPreferences desktop, chosen;
};

G_DEFINE_FINAL_TYPE (ArkAppearance, ark_appearance, G_TYPE_OBJECT)

static guint changed_signal;

static void
update (ArkAppearance *self)
{
  g_autofree char *style = g_settings_get_string (ark_settings_get (), "style");

  self->chosen = self->desktop;
  if (!g_str_equal (style, "system"))
    self->chosen.dark = g_str_equal (style, "dark");
  g_signal_emit (self, changed_signal, 0);
}

static void
ark_appearance_class_init (ArkAppearanceClass *klass)
{
  changed_signal = ark_signal_new (klass, "changed");
}

static void
ark_appearance_init (ArkAppearance *self)
{
  self->desktop = (ArkPreferences){ .dark = TRUE, .animations = TRUE, .text_scale = 1 };
  ark_watch (ark_settings_get (), "changed::style", update, self);
  update (self);
}

ArkAppearance *
ark_appearance_get (void)
{
  static ArkAppearance *self;

  if (self == NULL)
    self = g_object_new (ARK_TYPE_APPEARANCE, NULL);
  return self;
}

void
ark_appearance_set_desktop (ArkPreferences preferences)
{
  ark_appearance_get ()->desktop = preferences;
  update (ark_appearance_get ());
}

ArkPreferences
ark_appearance_get_preferences (void)
{
  return ark_appearance_get ()->chosen;
}

const ArkStyle *
ark_appearance_get_style (void)
{
  ArkPreferences chosen = ark_appearance_get_preferences ();

  return (chosen.high_contrast ? ark_style_get_high_contrast : ark_style_get) (chosen.dark);
}

gboolean
ark_animations_enabled (void)
{
  return ark_appearance_get_preferences ().animations;
}
