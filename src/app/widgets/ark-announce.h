/* Telling a screen reader of what happens away from the focus. */
#pragma once

#include <gtk/gtk.h>

/* Does nothing before GTK 4.14, so the text must be some widget's accessible name as well. */
void ark_announce (gpointer widget, const char *text);
