/* The camera of a window: moved by hand, sent to a view, or following the aircraft.
 * It has the properties “following” and “view” (one of ark_view_names), and emits “changed”. */
#pragma once

#include "ark-appearance.h"
#include "ark-player.h"

#define ARK_TYPE_VIEWPORT (ark_viewport_get_type ())
G_DECLARE_FINAL_TYPE (ArkViewport, ark_viewport, ARK, VIEWPORT, GObject)

/* All three must outlive it. */
ArkViewport *ark_viewport_new (ArkDocument *document, ArkAnswer *answer, ArkPlayer *player);

const ArkCamera *ark_viewport_get_camera (ArkViewport *self);
/* The user's, or the document's default. The camera leaves it only to show a whole flight. */
ArkView ark_viewport_get_chosen_view (ArkViewport *self);

gboolean ark_viewport_is_moving (ArkViewport *self);

/* The position in the middle of the view, with no more digits than a person would type. */
ArkPosition ark_viewport_get_middle (ArkViewport *self);

void ark_viewport_resize (ArkViewport *self, double width, double height);

/* Moving the camera by hand. Turning it stops it following the aircraft. */
void ark_viewport_place_camera (ArkViewport *self, const ArkCamera *camera);
void ark_viewport_coast (ArkViewport *self, ArkPoint velocity);
void ark_viewport_turn (ArkViewport *self, double dx, double dy);

/* About @point, or about the middle where that is NULL. */
void ark_viewport_zoom (ArkViewport *self, const ArkPoint *point, double factor);

/* Shows the whole flight, or else all the airports. */
void ark_viewport_fit (ArkViewport *self);

/* The same once the solve that is running, if any, has ended. Following goes on. */
void ark_viewport_fit_when_solved (ArkViewport *self);

/* Shows these points, or one airport from close enough to tell it from its neighbours. */
void ark_viewport_frame (ArkViewport *self, const ArkVec *points, guint n_points);
void ark_viewport_visit (ArkViewport *self, guint airport);

/* In a presentation, goes to @shot in place of the flight's own shots, until that is NULL. */
void ark_viewport_hold_shot (ArkViewport *self, const ArkCamera *shot);

/* Shows all that @trace is about, unless both airports of @step are in sight already. */
void ark_viewport_reveal_step (ArkViewport *self, const ArkTrace *trace, guint step);

/* Turns to @item, unless it is in plain view already and @always is FALSE. */
void ark_viewport_reveal (ArkViewport *self, ArkItem item, gboolean always);

/* Whether ark_viewport_advance() should be called for each frame. */
gboolean ark_viewport_is_animating (ArkViewport *self);
void ark_viewport_advance (ArkViewport *self, double seconds);
