/* Preloaded into an unchanged GTK program, this counts the frames that reach the X server, prints
 * how many came each second, and ends the program.
 *
 *   ARK_BENCH_SECONDS    how long to count, after a pause for the window to find its size
 *   ARK_BENCH_MAXIMIZE   if set, the window is maximized
 *   ARK_BENCH_DEVICE     a path that the program is told exists */

#include <dlfcn.h>
#include <gtk/gtk.h>
#include <unistd.h>

#define PAUSE (3 * G_TIME_SPAN_SECOND)

static gint64 presented_at, counted_from;
static guint n_frames;

static void
on_painted (GdkFrameClock *clock, gpointer window)
{
  const char *wanted = g_getenv ("ARK_BENCH_SECONDS");
  double seconds;
  gint64 now;

  gdk_display_sync (gtk_widget_get_display (window));
  now = g_get_monotonic_time ();
  if (now < presented_at + PAUSE)
    return;
  if (counted_from == 0)
    counted_from = now;
  seconds = (double) (now - counted_from) / G_USEC_PER_SEC;
  if (seconds >= (wanted ? g_ascii_strtod (wanted, NULL) : 5))
    {
      g_print ("%.2f\n", n_frames / seconds);
      _exit (EXIT_SUCCESS);
    }
  n_frames++;
}

void
gtk_window_present (GtkWindow *window)
{
  void (*present) (GtkWindow *) = dlsym (RTLD_NEXT, "gtk_window_present");

  if (g_getenv ("ARK_BENCH_MAXIMIZE"))
    gtk_window_maximize (window);
  present (window);
  if (presented_at != 0)
    return;
  presented_at = g_get_monotonic_time ();
  g_signal_connect_after (gtk_widget_get_frame_clock (GTK_WIDGET (window)), "paint",
                          G_CALLBACK (on_painted), window);
}

gboolean
g_file_test (const char *filename, GFileTest test)
{
  gboolean (*file_test) (const char *, GFileTest) = dlsym (RTLD_NEXT, "g_file_test");

  return g_strcmp0 (filename, g_getenv ("ARK_BENCH_DEVICE")) == 0 || file_test (filename, test);
}
