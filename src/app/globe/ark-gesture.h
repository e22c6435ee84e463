/* What pressing, dragging and releasing on the globe does, with each of the tools. It knows nothing
 * of widgets: the globe view feeds it points, and draws what it adds to the scene. */
#pragma once

#include "ark-workspace.h"

typedef enum
{
  ARK_TOOL_SELECT,
  ARK_TOOL_AIRPORT,
  ARK_TOOL_ROUTE,
  ARK_TOOL_CLOUD,
} ArkTool;

GType ark_tool_get_type (void);

typedef struct _ArkGesture ArkGesture;

/* A kind of gesture. Any step may be NULL. Those that can fail return whether they did not. */
typedef struct
{
  const char *cursor;
  void (*drag) (ArkGesture *gesture);
  gboolean (*drop) (ArkGesture *gesture, GError **error);
  gboolean (*click) (ArkGesture *gesture, GError **error); /* Released without having dragged. */
  void (*decorate) (ArkGesture *gesture, ArkScene *scene);
  gboolean drop_selects;
} ArkGestureKind;

struct _ArkGesture
{
  const ArkGestureKind *kind;
  ArkWorkspace *workspace;
  ArkDocument *document;
  ArkInstance *base; /* The instance that it began on. It is void once that is edited. */
  ArkCamera camera;  /* As it was then. */
  ArkItem target;    /* What it acts on. */
  ArkSide side;      /* Where that is, which in glass may be the far side. */
  gboolean extends;  /* Shift or Ctrl is held. */
  gboolean on_label; /* It began on the cost of its target, and not on the target itself. */

  ArkPoint pressed, pointer;
  ArkPoint velocity;
  gint64 moved_at;
  gboolean dragged;
  gboolean waits;   /* Set by a click that leaves the gesture following the pointer. */
  gboolean chained; /* It goes on from each click to the next. */
  gboolean blocked; /* It would have moved something, but positions are locked. */
  char *text;       /* Whatever decorate() last lent to a scene. */
};

/* With no @tool, the gesture only turns the globe. */
ArkGesture *ark_gesture_begin (ArkWorkspace *workspace, const ArkTool *tool, ArkPoint point,
                               gboolean extends);
/* Makes a gesture that has just begun act on @route, whatever lies under that route's label. */
void ark_gesture_aim_at_label (ArkGesture *self, guint route);

/* Makes a gesture that has just begun turn the globe, if it would have moved something. */
void ark_gesture_forbid_moving (ArkGesture *self);

void ark_gesture_move (ArkGesture *self, ArkPoint point);

/* Ends it, unless that sets @waits. Returns FALSE with an error where its edit was refused. */
gboolean ark_gesture_release (ArkGesture *self, GError **error);

/* Puts back what it has moved, the camera included. */
void ark_gesture_cancel (ArkGesture *self);

void ark_gesture_free (ArkGesture *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkGesture, ark_gesture_free)

gboolean ark_gesture_is_void (const ArkGesture *self);

/* Carries on from the document as it now is. */
void ark_gesture_rebase (ArkGesture *self);

/* What a press at @point would act on: of several there, one that is selected. */
ArkItem ark_pick_target (ArkWorkspace *workspace, ArkPoint point);
