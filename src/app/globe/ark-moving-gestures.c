/* The gestures that change what is there: moving airports and clouds, and resizing a cloud. */

#include "ark-fuel-rate.h"
#include "ark-gesture-kinds.h"

#include <glib/gi18n.h>

/* @point after the turn of the sphere that takes @from to @to by the short way. */
static ArkVec
carry (ArkVec point, ArkVec from, ArkVec to)
{
  ArkArc arc = ark_arc_between (from, to);
  double along = ark_vec_dot (point, arc.from), across = ark_vec_dot (point, arc.heading);
  ArkVec before = ark_vec_mix (arc.from, along, arc.heading, across);
  ArkVec after = ark_vec_mix (ark_arc_point (&arc, 1), along, ark_arc_heading (&arc, 1), across);

  return ark_vec_mix (ark_vec_mix (point, 1, before, -1), 1, after, 1);
}

static const ArkSelection *
select_target (ArkGesture *self)
{
  if (!ark_selection_contains (ark_document_get_selection (self->document), self->target))
    ark_document_select (self->document, self->target);
  return ark_document_get_selection (self->document);
}

static void
move_selection (ArkGesture *self)
{
  g_autoptr (ArkInstance) next = ark_instance_derive (self->base);
  const ArkSelection *selection = select_target (self);
  ArkVec from = ark_gesture_get_pressed_ground (self), to = ark_gesture_get_ground (self);

  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_AIRPORT); i++)
    {
      guint airport = ark_selection_get (selection, ARK_KIND_AIRPORT, i);
      ArkVec at = carry (self->base->airports[airport].at, from, to);

      ark_instance_move_airport (next, airport, ark_gesture_round_position (self, at));
    }
  for (guint i = 0; i < ark_selection_count (selection, ARK_KIND_CLOUD); i++)
    {
      guint cloud = ark_selection_get (selection, ARK_KIND_CLOUD, i);
      ArkVec at = carry (self->base->clouds[cloud].at, from, to);

      ark_instance_move_cloud (next, cloud, ark_gesture_round_position (self, at),
                               next->clouds[cloud].radius);
    }
  ark_instance_update_costs (next, self->base);
  ark_document_preview (self->document, next);
}

static gboolean
commit_move (ArkGesture *self, GError **error)
{
  const ArkSelection *selection = ark_document_get_selection (self->document);
  guint n_airports = ark_selection_count (selection, ARK_KIND_AIRPORT);
  const char *step =
      n_airports > 0 ? ngettext ("Move Airport", "Move Airports", n_airports) : _ ("Move Cloud");

  ark_document_commit (self->document, ark_document_get_instance (self->document), step);
  return TRUE;
}

const ArkGestureKind ark_move_gesture = { "move", move_selection, commit_move, ark_gesture_select };

static void
resize_cloud (ArkGesture *self)
{
  g_autoptr (ArkInstance) next = ark_instance_derive (self->base);
  const ArkCloud *cloud = &self->base->clouds[self->target.index];
  double angle = ark_vec_angle (cloud->at, ark_gesture_get_ground (self));

  select_target (self);
  ark_instance_move_cloud (next, self->target.index, cloud->position,
                           ark_gesture_round_length (self, angle));
  ark_document_preview (self->document, next);
}

static gboolean
commit_resize (ArkGesture *self, GError **error)
{
  ark_document_commit (self->document, ark_document_get_instance (self->document),
                       _ ("Resize Cloud"));
  return TRUE;
}

const ArkGestureKind ark_resize_cloud_gesture = {
  "nwse-resize",
  resize_cloud,
  commit_resize,
  ark_gesture_select,
};
