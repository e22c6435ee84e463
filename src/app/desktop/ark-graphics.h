/* Which of GTK's renderers shows the windows. */
#pragma once

#include <gtk/gtk.h>

/* Call before there is a window. Leaves the choice to GTK where a GPU really draws for @display,
 * and otherwise takes cairo, which is quicker than emulated OpenGL. GSK_RENDERER overrules it. */
void ark_graphics_choose_renderer (GdkDisplay *display);
