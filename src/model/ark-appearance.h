/* How all windows look and move: what the desktop prefers, and the user's own choice of style.
 * It emits “changed”. */
#pragma once

#include "ark-style.h"

#include <glib-object.h>

typedef struct
{
  gboolean dark, high_contrast, animations;
  double text_scale; /* The size of the desktop's font, over the one that the globe is made for. */
} ArkPreferences;

#define ARK_TYPE_APPEARANCE (ark_appearance_get_type ())
G_DECLARE_FINAL_TYPE (ArkAppearance, ark_appearance, ARK, APPEARANCE, GObject)

/* Not to be freed. */
ArkAppearance *ark_appearance_get (void);

void ark_appearance_set_desktop (ArkPreferences preferences);

/* The desktop's, but dark or light as the settings say where they do. */
ArkPreferences ark_appearance_get_preferences (void);

const ArkStyle *ark_appearance_get_style (void);

/* Whether the desktop allows motion that the user did not ask for. */
gboolean ark_animations_enabled (void);
