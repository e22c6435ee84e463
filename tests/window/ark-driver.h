/* Drives a real window with real pointer and key events, which xdotool sends through the X server.
 * The window lives in the test's own process, so a test can also look inside it. */
#pragma once

#include "ark-test.h"
#include "ark-widgets.h"
#include "ark-window-private.h"

/* The window of the running test, at 1024 × 640 with an empty document; NULL once it has gone. */
extern ArkWindow *window;

void ark_driver_init (int *argc, char ***argv);

/* Runs @test in a window of its own, and then checks that all of that window is freed. */
void ark_driver_add (const char *path, void (*test) (void));

void ark_driver_open_window (void);

/* It gives up after two minutes, or ARK_PATIENCE seconds: a limit for a test that has gone wrong,
 * not a measure of speed. */
#define wait_until(condition)                                                                      \
  for (gint64 began = g_get_monotonic_time (); !(condition);)                                      \
  ark_driver_wait (began, G_STRLOC ": " #condition)

void ark_driver_wait (gint64 began, const char *what);

/* Lets the window deal with every event sent so far, and draw. */
void await_frames (void);

/* For what has to be seen not to happen, or takes a fixed time. */
void wait_for_seconds (double seconds);

void xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Key names with spaces between, such as "ctrl+k Return". */
void press (const char *keys);
void type (const char *text);

void point_at (gpointer widget, double x, double y);
void click (gpointer widget);

/* Clicks what shows @text, waiting for it to appear. */
void click_text (const char *text);

/* Types @text into the field labelled @label, and presses Enter. */
void fill (const char *label, const char *text);

/* Gives @path to the file chooser that is about to open. */
void choose_file (const char *path);

void point_at_ground (ArkVec at);
void click_ground (double lat, double lon);
void point_at_airport (guint airport);
void drag_to_ground (ArkVec at);
void look_at (double lat, double lon, double zoom);

/* Open content with no prompt, and wait for its answer. */
void load (const ArkInstance *instance);
void load_sample (void);
void load_example (const char *name);
void load_file (const char *path);

const ArkInstance *current (void);

/* Those that have been written in full. */
guint count_drafts (void);

/* Waits for the flight of the current instance. */
const ArkFlight *answer (void);
