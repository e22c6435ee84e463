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

/* A limit for a test that has gone wrong, not a measure of speed. */
#define ARK_PATIENCE (120 * G_TIME_SPAN_SECOND)

#define wait_until(condition)                                                                      \
  for (gint64 deadline = g_get_monotonic_time () + ARK_PATIENCE; !(condition);)                    \
  ark_driver_wait (deadline, G_STRLOC ": " #condition)

void ark_driver_wait (gint64 deadline, const char *what);

/* Lets the window deal with every event sent so far, and draw. */
void settle (void);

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

/* Waits for the flight of the current instance. */
const ArkFlight *answer (void);
