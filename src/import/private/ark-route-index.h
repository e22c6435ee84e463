/* Finds the routes of an instance by their ends, while more are still being added. */
#pragma once

#include "ark-instance.h"

typedef struct
{
  const ArkInstance *instance;
  guint *slots; /* Routes from 1, or 0. */
  guint bits, n_routes;
  guint64 factor;
} ArkRouteIndex;

ArkRouteIndex ark_route_index_begin (const ArkInstance *instance);
void ark_route_index_clear (ArkRouteIndex *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkRouteIndex, ark_route_index_clear)

/* The route between two airports, in either direction, or ARK_NONE. */
guint ark_route_index_find (ArkRouteIndex *self, guint a, guint b);
