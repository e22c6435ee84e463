/* Opens a file in the real window, and prints a JSON line of how the main loop fares while it
 * opens, turns, has an airport dragged, is edited, and rests: frames.c FILE. A planned trip
 * instead fills the screen and has its cloud dragged. */

#include "ark-application.h"
#include "ark-document-edits.h"
#include "ark-window-private.h"

#include <time.h>

#define SECONDS 2.0

static ArkWindow *window;
static guint n_frames, n_plans;
static gint64 beat, longest_stall;

static void
count_frame (void)
{
  gdk_display_sync (gdk_display_get_default ());
  n_frames++;
}

/* A gap between beats is time in which the loop could have served no input either. */
static gboolean
note_beat (gpointer data)
{
  gint64 now = g_get_monotonic_time ();

  longest_stall = MAX (longest_stall, now - beat);
  beat = now;
  return G_SOURCE_CONTINUE;
}

static double
seconds_since (gint64 then)
{
  return (double) (g_get_monotonic_time () - then) / G_USEC_PER_SEC;
}

static gboolean
is_at_rest (void)
{
  return !ark_opener_is_busy (window->opener) &&
         !ark_viewport_is_animating (window->workspace->viewport) &&
         ark_answer_get_explanation (window->workspace->answer);
}

static void
report_stall (const char *phase)
{
  g_print ("\"%s stall\": %.1f, ", phase, (double) longest_stall / G_TIME_SPAN_MILLISECOND);
  longest_stall = 0;
}

static void
await (const char *phase)
{
  gint64 began = g_get_monotonic_time ();

  while (!is_at_rest ())
    g_main_context_iteration (NULL, TRUE);
  g_print ("\"%s seconds\": %.3f, ", phase, seconds_since (began));
  report_stall (phase);
}

static void
turn (void)
{
  ark_viewport_turn (window->workspace->viewport, 6, 0);
}

static void
drag_the_start (void)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (window->document);
  ArkPosition position = next->airports[next->start].position;

  position.lat *= 1 - 0.001 * n_frames;
  ark_instance_move_airport (next, next->start, position);
  ark_document_preview (window->document, next);
}

static void
drag_the_cloud (void)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (window->document);
  ArkPosition position = next->clouds[0].position;

  position.lon += 20 * sin (n_frames / 10.0);
  ark_instance_move_cloud (next, 0, position, next->clouds[0].radius);
  ark_document_preview (window->document, next);
}

static void
count_plan (void)
{
  n_plans++;
}

static void
count_frames (const char *phase, void (*step) (void))
{
  gint64 began = g_get_monotonic_time ();

  for (n_frames = 0; seconds_since (began) < SECONDS;)
    {
      guint before = n_frames;

      step ();
      while (n_frames == before)
        g_main_context_iteration (NULL, TRUE);
    }
  g_print ("\"%s rate\": %.2f, ", phase, n_frames / seconds_since (began));
  report_stall (phase);
}

static void
run_for (guint milliseconds)
{
  g_autoptr (GMainLoop) loop = g_main_loop_new (NULL, FALSE);

  g_timeout_add_once (milliseconds, (GSourceOnceFunc) g_main_loop_quit, loop);
  g_main_loop_run (loop);
}

/* Rest begins once the picture is refined and the draft is written. */
static void
measure_rest (void)
{
  clock_t before;

  do
    {
      n_frames = 0;
      run_for (1500);
    }
  while (n_frames > 0);
  before = clock ();
  run_for (1000);
  g_print ("\"rest load\": %.4f}\n", (double) (clock () - before) / CLOCKS_PER_SEC);
}

static void
measure_planning (void)
{
  gint64 began;

  gtk_window_maximize (GTK_WINDOW (window));
  run_for (2000);
  g_signal_connect (window->workspace->answer, "worked", count_plan, NULL);
  began = g_get_monotonic_time ();
  count_frames ("drag", drag_the_cloud);
  g_print ("\"plan rate\": %.2f}\n", n_plans / seconds_since (began));
}

int
main (int argc, char **argv)
{
  g_autoptr (GApplication) application = G_APPLICATION (ark_application_new ());
  guint pulse;

  if (argc != 2 || !g_application_register (application, NULL, NULL))
    return EXIT_FAILURE;
  window = ark_window_new (GTK_APPLICATION (application));
  gtk_window_present (GTK_WINDOW (window));
  g_signal_connect_after (gtk_widget_get_frame_clock (GTK_WIDGET (window)), "paint", count_frame,
                          NULL);
  run_for (500);

  beat = g_get_monotonic_time ();
  pulse = g_timeout_add (2, note_beat, NULL);
  g_print ("{");
  ark_opener_open_file (window->opener, argv[1]);
  await ("open");
  if (ark_document_get_committed (window->document)->planned)
    {
      measure_planning ();
      return EXIT_SUCCESS;
    }
  count_frames ("turn", turn);
  count_frames ("drag", drag_the_start);
  ark_document_preview (window->document, NULL);
  ark_document_select (window->document, (ArkItem){ ARK_KIND_ROUTE, 0 });
  ark_document_set_fuel_cost (window->document, 1);
  await ("edit");
  ark_document_undo (window->document);
  g_source_remove (pulse);
  measure_rest ();
  return EXIT_SUCCESS;
}
