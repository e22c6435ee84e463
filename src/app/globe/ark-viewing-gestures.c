/* The gestures that edit nothing: turning the globe, selecting, and picking a way. */

#include "ark-gesture-kinds.h"
#include "ark-navigation.h"
#include "ark-picking.h"
#include "ark-scene-builder.h"

/* A pointer that has rested this long before the release was not thrown. */
#define REST_TIME (70 * G_TIME_SPAN_MILLISECOND)

void
ark_gesture_turn (ArkGesture *self)
{
  ArkCamera camera = *ark_viewport_get_camera (self->workspace->viewport);

  camera.center = self->camera.center;
  ark_camera_drag (&camera, self->pressed, self->pointer);
  ark_viewport_place_camera (self->workspace->viewport, &camera);
}

gboolean
ark_gesture_coast (ArkGesture *self, GError **error)
{
  if (g_get_monotonic_time () - self->moved_at < REST_TIME)
    ark_viewport_coast (self->workspace->viewport, self->velocity);
  return TRUE;
}

/* Each click takes the item after the selected one, so all that overlap can be reached. */
static ArkItem
pick_next (ArkGesture *self)
{
  ArkScene scene = ark_build_scene (self->workspace);
  g_autoptr (GArray) items = ark_pick (&scene, self->pressed);
  const ArkItem *found = (gconstpointer) items->data;
  guint count = items->len;

  if (count == 0)
    return self->target.kind == ARK_KIND_CLOUD ? self->target : ARK_NO_ITEM;

  /* Every airport has routes under it, and a second click on one does not mean those. */
  while (found[0].kind == ARK_KIND_AIRPORT && found[count - 1].kind != ARK_KIND_AIRPORT)
    count--;
  for (guint i = 0; ark_selection_size (scene.selection) == 1 && i < count; i++)
    if (ark_selection_contains (scene.selection, found[i]))
      return found[(i + 1) % count];
  return found[0];
}

gboolean
ark_gesture_select (ArkGesture *self, GError **error)
{
  ark_document_select (self->document, self->on_label ? self->target : pick_next (self));
  return TRUE;
}

const ArkGestureKind ark_turn_gesture = { "grabbing", ark_gesture_turn, ark_gesture_coast };

const ArkGestureKind ark_select_gesture = {
  "grabbing",
  ark_gesture_turn,
  ark_gesture_coast,
  ark_gesture_select,
};

static gboolean
extend_way (ArkGesture *self, GError **error)
{
  if (ark_your_way_is_active (self->workspace->your_way))
    ark_your_way_extend (self->workspace->your_way, self->target.index);
  return TRUE;
}

const ArkGestureKind ark_way_gesture = {
  "grabbing",
  ark_gesture_turn,
  ark_gesture_coast,
  extend_way,
};

static ArkRect
marquee_rect (const ArkGesture *self)
{
  return (ArkRect){ self->pressed.x, self->pressed.y, self->pointer.x - self->pressed.x,
                    self->pointer.y - self->pressed.y };
}

static gboolean
select_within (ArkGesture *self, GError **error)
{
  ArkScene scene = ark_build_scene (self->workspace);
  ArkSelection *selection = ark_selection_copy (scene.selection);

  ark_pick_rectangle (&scene, marquee_rect (self), selection);
  ark_document_set_selection (self->document, selection);
  return TRUE;
}

static gboolean
toggle_target (ArkGesture *self, GError **error)
{
  ArkSelection *selection = ark_selection_copy (ark_document_get_selection (self->document));

  if (ark_selection_contains (selection, self->target))
    ark_selection_remove (selection, self->target);
  else
    ark_selection_add (selection, self->target);
  ark_document_set_selection (self->document, selection);
  return TRUE;
}

static void
show_marquee (ArkGesture *self, ArkScene *scene)
{
  if (self->dragged)
    scene->marquee = marquee_rect (self);
}

const ArkGestureKind ark_marquee_gesture = {
  "crosshair", NULL, select_within, toggle_target, show_marquee, TRUE,
};
