/* The pointer on a globe view: it runs gestures with the chosen tool, zooms, and tracks the hover.
 *
 * Properties: “tool”, and “locked”, with which a drag moves no airport or cloud.
 * Signals:
 *   changed                  the hover, the gesture or the pointer's place
 *   clicked                  a click or a gesture that adds has chosen what is selected
 *   refused (const char *)   why an edit could not be made
 *   menu-wanted
 *   cost-wanted              a cost was clicked twice, and its route is selected */
#pragma once

#include "ark-gesture.h"
#include "ark-globe-view.h"

#define ARK_TYPE_POINTER (ark_pointer_get_type ())
G_DECLARE_FINAL_TYPE (ArkPointer, ark_pointer, ARK, POINTER, GObject)

/* @view and @workspace must outlive it. */
ArkPointer *ark_pointer_new (ArkGlobeView *view, ArkWorkspace *workspace);

ArkTool ark_pointer_get_tool (ArkPointer *self);
ArkItem ark_pointer_get_hover (ArkPointer *self);

/* Whether a chain of routes is waiting for its next click. */
gboolean ark_pointer_is_chaining (ArkPointer *self);

/* Returns whether the pointer is over the view. */
gboolean ark_pointer_get_point (ArkPointer *self, ArkPoint *point);

/* Returns whether there was a gesture to cancel. */
gboolean ark_pointer_cancel (ArkPointer *self);

/* The same, but a chain of routes goes on. */
void ark_pointer_cancel_drag (ArkPointer *self);
