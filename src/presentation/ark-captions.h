/* What a presentation draws over the globe, in the window and in video alike. It is sized for a
 * projector, and scales with the viewport. */
#pragma once

#include "ark-playback.h"

#include <cairo.h>

/* Makes @scene show the moment that @playback, which has the presentation's pacing, is at. Set the
 * instance, the style, and the camera's size and view first. This sets the flight, the
 * aircraft, the scale, the rectangles that labels avoid, and the camera path's camera, which the
 * caller may then replace with one that was turned by hand. */
void ark_captions_set_up_scene (ArkScene *scene, const ArkPlayback *playback);

/* Draws the captions of a @scene that was set up for @playback. @reason says why there is no
 * flight, or is NULL. */
void ark_captions_draw (cairo_t *cr, const ArkScene *scene, const ArkPlayback *playback,
                        const char *reason);

/* The gauges and the clock alone, in the units of the captions, for any @flight with legs. */
void ark_captions_draw_gauges (cairo_t *cr, const ArkScene *scene, const ArkFlight *flight,
                               double fraction, double fuel);
