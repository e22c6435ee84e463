/* Keeps ArkAppearance up to date with what the desktop prefers, which it tells through the settings
 * portal and through GTK's settings. */
#pragma once

#include <gio/gio.h>

/* @bus is the session's, or NULL where there is none. */
void ark_desktop_follow (GDBusConnection *bus);

/* Sets one of GTK's settings without taking the new value for the desktop's. */
void ark_desktop_override (const char *name, const GValue *value);

/* Whether the desktop has named a font. One that has not leaves the choice to us. */
gboolean ark_desktop_has_font (void);
