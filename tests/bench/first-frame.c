/* Preloaded into an unchanged GTK program, this ends it as soon as its first frame is on screen. */

#include <dlfcn.h>
#include <gtk/gtk.h>
#include <unistd.h>

static void
on_painted (GdkFrameClock *clock, gpointer window)
{
  gdk_display_sync (gtk_widget_get_display (window));
  _exit (EXIT_SUCCESS);
}

void
gtk_window_present (GtkWindow *window)
{
  void (*present) (GtkWindow *) = dlsym (RTLD_NEXT, "gtk_window_present");

  present (window);
  g_signal_connect_after (gtk_widget_get_frame_clock (GTK_WIDGET (window)), "paint",
                          G_CALLBACK (on_painted), window);
}
