/* The globe with all that floats over it: the tools, hints, details of the hover, and its menu. */
#pragma once

#include "ark-pointer.h"

#define ARK_TYPE_GLOBE (ark_globe_get_type ())
G_DECLARE_FINAL_TYPE (ArkGlobe, ark_globe, ARK, GLOBE, GtkWidget)

void ark_globe_set_workspace (ArkGlobe *self, ArkWorkspace *workspace);

ArkGlobeView *ark_globe_get_view (ArkGlobe *self);
ArkPointer *ark_globe_get_pointer (ArkGlobe *self);

/* In a @narrow window the tools are icons. It is @covered where the panel lies over it. */
void ark_globe_set_room (ArkGlobe *self, gboolean narrow, gboolean covered);
