/* What lies under the pointer. Whatever the view shows can be picked. These use the
 * instance, the camera, the scale and the selection of a scene. */
#pragma once

#include "ark-scene.h"

/* The most items of each kind that one pick returns. */
#define ARK_MAX_PICKED 32

/* The ArkItems at @point: the airports and routes of the near side, then those of the far side, and
 * then clouds. The nearest of each comes first. */
GArray *ark_pick (const ArkScene *scene, ArkPoint point);

/* The side on which @item, which was picked at @point, is there. */
ArkSide ark_pick_side (const ArkScene *scene, ArkItem item, ArkPoint point);

/* The cloud whose rim or resize handle is at @point, or ARK_NONE. */
guint ark_pick_cloud_rim (const ArkScene *scene, ArkPoint point);

/* Adds the airports in @rect to @selection, and the routes that are wholly in it. The width and the
 * height may be negative. */
void ark_pick_rectangle (const ArkScene *scene, ArkRect rect, ArkSelection *selection);
