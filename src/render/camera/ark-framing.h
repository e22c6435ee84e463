/* Pointing a camera at what is to be seen. */
#pragma once

#include "ark-flight.h"
#include "ark-projection.h"

/* Whether @instance is one from the contest with so few airports that each is known by its number.
 */
gboolean ark_instance_is_small_contest (const ArkInstance *instance);

ArkView ark_default_view (const ArkInstance *instance);

/* These set the centre and the zoom, with a margin for labels, and return whether all is in sight.
 * A globe shows what spans more than a hemisphere at zoom 1, from the side that has most of it
 * along with the first point, or the start. The flat map is cut where the points are not. */
gboolean ark_camera_fit (ArkCamera *self, const ArkVec *points, guint n_points);
gboolean ark_camera_fit_flight (ArkCamera *self, const ArkFlight *flight);
gboolean ark_camera_fit_instance (ArkCamera *self, const ArkInstance *instance);

/* @self, whose viewport is the top left part of a bigger one, as a camera of that. */
ArkCamera ark_camera_widen (const ArkCamera *self, double width, double height);

/* These fit, in another view if that of @self cannot show it all. The points are of @instance. */
void ark_camera_show_points (ArkCamera *self, const ArkInstance *instance, const ArkVec *points,
                             guint n_points);
void ark_camera_show_flight (ArkCamera *self, const ArkFlight *flight);
