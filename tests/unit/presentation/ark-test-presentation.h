/* Flights to show, and a way to read back what was drawn. */
#pragma once

#include "ark-flight.h"
#include "ark-paint.h"
#include "ark-test.h"

/* 1-2-6-4-3 or its twin: four quarter circles, with stops at the poles. */
ArkFlight *ark_test_sample_flight (void);

/* Through each of @stops in turn, on a tank of 100. Legs burn 30, and every third stop has fuel. */
ArkFlight *ark_test_flight_through (const ArkPosition *stops, guint n_stops);

#define ARK_TEST_FLIGHT(...)                                                                       \
  ark_test_flight_through ((ArkPosition[]){ __VA_ARGS__ },                                         \
                           sizeof ((ArkPosition[]){ __VA_ARGS__ }) / sizeof (ArkPosition))

/* Eastwards along the equator, in @n_legs uneven zigzags. */
ArkFlight *ark_test_corridor (guint n_legs);

/* Runs a program that is found on the path, and asserts that it succeeds. */
#define ark_test_tool(name, ...)                                                                   \
  ark_test_output_of (ark_test_run (NULL, "/usr/bin/env", (name), __VA_ARGS__, NULL))
const char *ark_test_output_of (ArkTestRun run);

/* A page of a PDF to draw on. Reading it frees it, asserts that its words are on the page and clear
 * of each other, and returns them with a space after each, until the test ends. */
cairo_t *ark_test_page_new (double width, double height);
const char *ark_test_page_read (cairo_t *cr);

/* The same for all the pages of a PDF, which have that @size. */
const char *ark_test_read_words (const char *path, ArkPoint size);

/* Asserts that the folder of @path holds that file alone, and that it says @contents. */
void ark_test_assert_untouched (const char *path, const char *contents);
