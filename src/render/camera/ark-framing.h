/* Pointing a camera at what is to be seen. */
#pragma once

#include "ark-flight.h"
#include "ark-projection.h"

/* These set the centre and the zoom, with a margin for labels. What spans more than a hemisphere
 * is seen at zoom 1 from the side that shows most of it along with the first point, or the start.
 * With nothing to show, the zoom is 1. */
void ark_camera_fit (ArkCamera *self, const ArkVec *points, guint n_points);
void ark_camera_fit_flight (ArkCamera *self, const ArkFlight *flight);
void ark_camera_fit_instance (ArkCamera *self, const ArkInstance *instance);
