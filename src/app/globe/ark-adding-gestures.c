/* The gestures that add an airport, a route or a cloud. */

#include "ark-document-edits.h"
#include "ark-gesture-kinds.h"
#include "ark-instance-edits.h"
#include "ark-picking.h"
#include "ark-quantities.h"
#include "ark-real-airports.h"
#include "ark-scene-builder.h"

#include <glib/gi18n.h>

#define CLICKED_CLOUD_PIXELS 40

static double
pixel_angle (const ArkGesture *self)
{
  return 1 / ark_camera_radius (ark_viewport_get_camera (self->workspace->viewport));
}

static gboolean
add_airport (ArkGesture *self, GError **error)
{
  ArkVec ground = ark_gesture_get_ground (self);
  const ArkCatalogueEntry *real = ark_real_airport_at (self->workspace, self->pointer);

  if (real)
    return ark_document_add_real_airport (self->document, real, error);
  return ark_document_add_airport (self->document, ark_gesture_round_position (self, ground),
                                   error);
}

const ArkGestureKind ark_add_airport_gesture = {
  "grabbing",
  ark_gesture_turn,
  ark_gesture_coast,
  add_airport,
};

/* The airport under the pointer, and the gesture's own only where there is no other. */
static guint
find_far_end (ArkGesture *self)
{
  ArkScene scene = ark_build_scene (self->workspace);
  g_autoptr (GArray) items = ark_pick (&scene, self->pointer);
  guint own = ARK_NONE;

  for (guint i = 0; i < items->len; i++)
    {
      ArkItem item = g_array_index (items, ArkItem, i);

      if (item.kind == ARK_KIND_AIRPORT && item.index != self->target.index)
        return item.index;
      if (item.kind == ARK_KIND_AIRPORT)
        own = item.index;
    }
  return own;
}

/* Waits for the click that gives the far end of a route from @airport. */
static void
chain_from (ArkGesture *self, guint airport)
{
  self->kind = &ark_add_route_gesture;
  self->target = (ArkItem){ ARK_KIND_AIRPORT, airport };
  self->chained = self->waits = TRUE;
  ark_gesture_rebase (self);
}

/* A chain may pass along a route that is there, to get to where it goes on. */
static gboolean
join (ArkGesture *self, guint end, GError **error)
{
  guint route = ark_instance_find_route (self->base, self->target.index, end);

  if (route == ARK_NONE || !self->chained)
    return ark_document_add_route (self->document, self->target.index, end, error);
  ark_document_select (self->document, (ArkItem){ ARK_KIND_ROUTE, route });
  return TRUE;
}

static gboolean
add_route (ArkGesture *self, GError **error)
{
  const ArkCamera *camera = ark_viewport_get_camera (self->workspace->viewport);
  guint from = self->target.index, end = find_far_end (self);
  gboolean good = TRUE;
  ArkVec ground;

  if (end == ARK_NONE)
    {
      if (!ark_camera_unproject (camera, self->pointer, &ground))
        return TRUE;
      end = self->base->n_airports;
      good = ark_document_add_route_to (
          self->document, from, ark_gesture_round_position (self, ground), self->extends, error);
    }
  else if (end != from)
    good = join (self, end, error);
  if (good && self->chained)
    chain_from (self, end);
  return good;
}

static gboolean
await_far_end (ArkGesture *self, GError **error)
{
  chain_from (self, self->target.index);
  return TRUE;
}

static gboolean
begin_chain (ArkGesture *self, GError **error)
{
  ArkPosition position = ark_gesture_round_position (self, ark_gesture_get_ground (self));

  if (!ark_document_add_airport (self->document, position, error))
    return FALSE;
  chain_from (self, self->base->n_airports);
  return TRUE;
}

const ArkGestureKind ark_begin_chain_gesture = {
  "grabbing",
  ark_gesture_turn,
  ark_gesture_coast,
  begin_chain,
};

static void
show_band (ArkGesture *self, ArkScene *scene)
{
  guint end = find_far_end (self);
  ArkVec from = self->base->airports[self->target.index].at;
  ArkVec to = end == ARK_NONE ? ark_gesture_get_ground (self) : self->base->airports[end].at;
  double distance = ark_vec_angle (from, to) * self->base->radius;
  g_autofree char *length = ark_format_distance (self->base, distance);
  g_autofree char *fuel = ark_format_count (ark_instance_suggest_fuel (self->base, distance));

  g_free (self->text);
  self->text = g_strdup_printf (_ ("%1$s · fuel %2$s"), length, fuel);
  scene->hover = end == ARK_NONE ? self->target : (ArkItem){ ARK_KIND_AIRPORT, end };
  scene->band.shown = self->dragged && end != self->target.index;
  scene->band.from = from;
  scene->band.to = to;
  scene->band.text = self->text;
}

const ArkGestureKind ark_add_route_gesture = { "crosshair",   NULL,      add_route,
                                               await_far_end, show_band, TRUE };

static ArkCloud
dragged_cloud (ArkGesture *self)
{
  ArkVec center = ark_gesture_get_pressed_ground (self);
  double angle = self->dragged ? ark_vec_angle (center, ark_gesture_get_ground (self))
                               : CLICKED_CLOUD_PIXELS * pixel_angle (self);

  return (ArkCloud){ .position = ark_gesture_round_position (self, center),
                     .radius = ark_gesture_round_length (self, angle) };
}

static void
grow_cloud (ArkGesture *self)
{
  g_autoptr (ArkInstance) next = ark_instance_derive (self->base);
  ArkCloud cloud = dragged_cloud (self);

  if (!ark_instance_check_room (next, ARK_KIND_CLOUD, 1, NULL))
    return;
  ark_instance_add_cloud (next, cloud.position, cloud.radius);
  ark_document_preview (self->document, next);
}

static gboolean
add_cloud (ArkGesture *self, GError **error)
{
  ArkCloud cloud = dragged_cloud (self);

  return ark_document_add_cloud (self->document, cloud.position, cloud.radius, error);
}

const ArkGestureKind ark_add_cloud_gesture = { "crosshair", grow_cloud, add_cloud,
                                               add_cloud,   NULL,       TRUE };
