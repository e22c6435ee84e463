/* What the tests of drawing share: scenes to draw, and ways to look at the pixels. */
#pragma once

#include "ark-paint.h"
#include "ark-renderer.h"
#include "ark-test.h"

/* Dark, in a viewport of 640 × 480. */
ArkScene ark_test_scene (const ArkInstance *instance, double lat, double lon, double zoom);

/* Two airports with fuel at the first, and a route of cost 100 between them. */
ArkInstance *ark_test_pair (ArkPosition from, ArkPosition to);

/* Scattered airports, a tenth with fuel, each joined to the next. Further routes are random. */
ArkInstance *ark_test_network (guint32 seed, guint n_airports, guint n_routes);

/* The complete picture, from a new renderer. */
cairo_surface_t *ark_test_draw (const ArkScene *scene, int device_scale);

/* The same through the calls that a vector surface gets. */
cairo_surface_t *ark_test_draw_paths (const ArkScene *scene);

/* Where a position on the near side is. */
ArkPoint ark_test_locate (const ArkScene *scene, ArkPosition position);

ArkColor ark_test_pixel (cairo_surface_t *image, ArkPoint point);

/* The largest difference of any channel, from 0 to 1. */
double ark_test_color_distance (ArkColor a, ArkColor b);

/* How many pixels differ between two images of one size: in all, and within @radius of @point. */
guint ark_test_count_changes (cairo_surface_t *a, cairo_surface_t *b);
guint ark_test_count_changes_near (cairo_surface_t *a, cairo_surface_t *b, ArkPoint point,
                                   int radius);
