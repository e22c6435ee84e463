#include "ark-terminal-progress.h"

#include "ark-via.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

#define QUIET_TIME (500 * G_TIME_SPAN_MILLISECOND)
#define TIME_BETWEEN_LINES (200 * G_TIME_SPAN_MILLISECOND)

typedef struct
{
  gint64 began, next_line;
  gboolean shown;
} Display;

static gboolean
show_progress (double fraction, gpointer data)
{
  Display *self = data;
  gint64 now = g_get_monotonic_time ();

  if (now < self->next_line)
    return TRUE;
  fputs (ARK_ERASE_LINE, stderr);
  fprintf (stderr, _ ("Solving… %1$d%% after %2$d s"), (int) (100 * fraction),
           (int) ((now - self->began) / G_TIME_SPAN_SECOND));
  self->next_line = now + TIME_BETWEEN_LINES;
  self->shown = TRUE;
  return TRUE;
}

ArkFlight *
ark_solve_via_on_terminal (const ArkInstance *instance, const guint *via, guint n_via,
                           GError **error)
{
  gint64 now = g_get_monotonic_time ();
  Display display = { now, now + QUIET_TIME };
  ArkProgress progress = { show_progress, &display };
  ArkFlight *flight =
      ark_solve_via (instance, via, n_via, isatty (STDERR_FILENO) ? &progress : NULL, error);

  if (display.shown)
    fputs (ARK_ERASE_LINE, stderr);
  return flight;
}

ArkFlight *
ark_solve_on_terminal (const ArkInstance *instance, GError **error)
{
  return ark_solve_via_on_terminal (instance, NULL, 0, error);
}
