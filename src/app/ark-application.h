/* The application: its command line, its windows, and what they share. */
#pragma once

#include <gtk/gtk.h>

#define ARK_TYPE_APPLICATION (ark_application_get_type ())
G_DECLARE_FINAL_TYPE (ArkApplication, ark_application, ARK, APPLICATION, GtkApplication)

ArkApplication *ark_application_new (void);
