/* Ash clouds: each is a spherical cap, and closes every route whose arc enters it. */
#pragma once

#include "ark-instance.h"

/* The first cloud that closes @route, or ARK_NONE. An arc that only touches the rim stays open. */
guint ark_cloud_closing (const ArkInstance *instance, guint route);

/* The same for an arc that need not be a route. */
guint ark_cloud_between (const ArkInstance *instance, ArkVec from, ArkVec to);

/* The radius that covers on a sphere of radius @to what @radius does on one of radius @from. */
double ark_scale_cloud (double radius, double from, double to);
