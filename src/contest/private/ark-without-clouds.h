/* Removes ash clouds, which the contest format cannot hold. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

/* A copy of @instance without its clouds and the routes that they close. @open_routes, which may
 * be NULL, gets the index that each remaining route had. */
ArkInstance *ark_instance_without_clouds (const ArkInstance *instance, GArray *open_routes,
                                          const ArkProgress *progress, GError **error);
