#include "ark-catalogue.h"
#include "ark-gesture-kinds.h"
#include "ark-picking.h"
#include "ark-scene-builder.h"

#define DRAG_THRESHOLD 4
#define VELOCITY_SECONDS 0.04

/* This many airports within this many pixels of the pointer. */
#define CROWD 12
#define CROWD_REACH 24

ArkItem
ark_pick_target (ArkWorkspace *workspace, ArkPoint point)
{
  ArkScene scene = ark_build_scene (workspace);
  g_autoptr (GArray) items = ark_pick (&scene, point);
  const ArkItem *found = (gconstpointer) items->data;

  for (guint i = 0; scene.selection && i < items->len && found[i].kind == found[0].kind; i++)
    if (ark_selection_contains (scene.selection, found[i]))
      return found[i];
  return items->len > 0 ? found[0] : ARK_NO_ITEM;
}

G_DEFINE_ENUM_TYPE (ArkTool, ark_tool, G_DEFINE_ENUM_VALUE (ARK_TOOL_SELECT, "select"),
                    G_DEFINE_ENUM_VALUE (ARK_TOOL_AIRPORT, "airport"),
                    G_DEFINE_ENUM_VALUE (ARK_TOOL_ROUTE, "route"),
                    G_DEFINE_ENUM_VALUE (ARK_TOOL_CLOUD, "cloud"))

static gboolean
is_on (const ArkGesture *self, ArkKind kind)
{
  return self->target.index != ARK_NONE && self->target.kind == kind;
}

/* A real airport is seldom meant to move, and in a crowd there is no bare ground to turn the globe
 * by. So those move only once they are selected. */
static gboolean
stays_put (const ArkGesture *self)
{
  ArkScene scene = ark_build_scene (self->workspace);
  ArkRect around = { self->pressed.x - CROWD_REACH, self->pressed.y - CROWD_REACH, 2 * CROWD_REACH,
                     2 * CROWD_REACH };
  g_autoptr (ArkSelection) neighbours = ark_selection_new ();

  if (ark_selection_contains (ark_document_get_selection (self->document), self->target))
    return FALSE;
  if (ark_catalogue_lookup (scene.instance->airports[self->target.index].code))
    return TRUE;
  ark_pick_rectangle (&scene, around, neighbours);
  return ark_selection_count (neighbours, ARK_KIND_AIRPORT) >= CROWD;
}

static const ArkGestureKind *
choose_for_clouds (ArkGesture *self, const ArkGestureKind *otherwise)
{
  ArkScene scene = ark_build_scene (self->workspace);
  g_autoptr (GArray) items = ark_pick (&scene, self->pressed);
  guint rim = ark_pick_cloud_rim (&scene, self->pressed);

  if (rim != ARK_NONE)
    {
      self->target = (ArkItem){ ARK_KIND_CLOUD, rim };
      return &ark_resize_cloud_gesture;
    }
  for (guint i = 0; i < items->len; i++)
    if (g_array_index (items, ArkItem, i).kind == ARK_KIND_CLOUD)
      {
        self->target = g_array_index (items, ArkItem, i);
        return &ark_move_gesture;
      }
  return otherwise;
}

static const ArkGestureKind *
choose_kind (ArkGesture *self, ArkTool tool)
{
  ArkVec ground;
  gboolean on_globe = ark_camera_unproject (&self->camera, self->pressed, &ground);

  if (ark_your_way_is_active (self->workspace->your_way))
    return is_on (self, ARK_KIND_AIRPORT) ? &ark_way_gesture
                                          : choose_for_clouds (self, &ark_turn_gesture);
  if (self->extends)
    return &ark_marquee_gesture;
  if (tool == ARK_TOOL_CLOUD)
    return choose_for_clouds (self, on_globe ? &ark_add_cloud_gesture : &ark_select_gesture);
  if (is_on (self, ARK_KIND_AIRPORT) && tool == ARK_TOOL_ROUTE)
    return &ark_add_route_gesture;
  if (is_on (self, ARK_KIND_AIRPORT))
    return stays_put (self) ? &ark_select_gesture : &ark_move_gesture;
  if (tool == ARK_TOOL_AIRPORT && on_globe)
    return &ark_add_airport_gesture;
  if (tool == ARK_TOOL_ROUTE && on_globe && !is_on (self, ARK_KIND_ROUTE))
    return &ark_begin_chain_gesture;
  return tool == ARK_TOOL_SELECT ? choose_for_clouds (self, &ark_select_gesture)
                                 : &ark_select_gesture;
}

static gboolean
moves_something (const ArkGesture *self)
{
  return self->kind == &ark_move_gesture || self->kind == &ark_resize_cloud_gesture;
}

static ArkSide
find_side (const ArkGesture *self)
{
  ArkScene scene = ark_build_scene (self->workspace);

  return ark_pick_side (&scene, self->target, self->pressed);
}

/* A plan arrives in its own time, and ends a gesture only if it takes the target away. */
static void
follow_plan (ArkGesture *self, const ArkSelection *dropped)
{
  if (ark_selection_contains (dropped, self->target))
    return;
  self->target = ark_item_after_deleting (self->target, dropped);
  ark_gesture_rebase (self);
}

ArkGesture *
ark_gesture_begin (ArkWorkspace *workspace, const ArkTool *tool, ArkPoint point, gboolean extends)
{
  ArkGesture *self = g_new0 (ArkGesture, 1);

  self->workspace = workspace;
  self->document = g_object_ref (workspace->document);
  self->base = ark_instance_ref (ark_document_get_committed (self->document));
  self->camera = *ark_viewport_get_camera (workspace->viewport);
  self->pressed = self->pointer = point;
  self->moved_at = g_get_monotonic_time ();
  self->extends = extends;
  self->target = tool ? ark_pick_target (workspace, point) : ARK_NO_ITEM;
  self->kind = tool ? choose_kind (self, *tool) : &ark_turn_gesture;
  g_signal_connect_swapped (self->document, "amended", G_CALLBACK (follow_plan), self);

  /* Whatever is added goes on the near side. */
  if (moves_something (self))
    self->side = find_side (self);
  return self;
}

void
ark_gesture_aim_at_label (ArkGesture *self, guint route)
{
  if (ark_your_way_is_active (self->workspace->your_way))
    return;
  self->target = (ArkItem){ ARK_KIND_ROUTE, route };
  self->on_label = TRUE;
  if (!self->extends)
    self->kind = &ark_select_gesture;
}

void
ark_gesture_forbid_moving (ArkGesture *self)
{
  self->blocked = moves_something (self);
  if (self->blocked)
    self->kind = &ark_select_gesture;
}

static void
track_velocity (ArkGesture *self, ArkPoint point)
{
  gint64 now = g_get_monotonic_time ();
  double seconds = fmax ((double) (now - self->moved_at) / G_USEC_PER_SEC, 1e-3);
  double weight = 1 - exp (-seconds / VELOCITY_SECONDS);

  self->velocity.x += ((point.x - self->pointer.x) / seconds - self->velocity.x) * weight;
  self->velocity.y += ((point.y - self->pointer.y) / seconds - self->velocity.y) * weight;
  self->moved_at = now;
}

void
ark_gesture_move (ArkGesture *self, ArkPoint point)
{
  if (point.x == self->pointer.x && point.y == self->pointer.y)
    return;
  track_velocity (self, point);
  self->pointer = point;
  if (!self->dragged &&
      hypot (point.x - self->pressed.x, point.y - self->pressed.y) > DRAG_THRESHOLD)
    {
      self->dragged = TRUE;

      /* The ground must hold still under the pointer, whatever the camera was doing. */
      self->camera = *ark_viewport_get_camera (self->workspace->viewport);
      ark_viewport_place_camera (self->workspace->viewport, &self->camera);
    }
  if (self->dragged && self->kind->drag)
    self->kind->drag (self);
}

gboolean
ark_gesture_release (ArkGesture *self, GError **error)
{
  gboolean (*finish) (ArkGesture *, GError **) =
      self->dragged || self->waits ? self->kind->drop : self->kind->click;

  self->waits = FALSE;
  return finish == NULL || finish (self, error);
}

void
ark_gesture_cancel (ArkGesture *self)
{
  ark_document_preview (self->document, NULL);
  if (self->dragged && self->kind->drag == ark_gesture_turn)
    ark_viewport_place_camera (self->workspace->viewport, &self->camera);
}

void
ark_gesture_free (ArkGesture *self)
{
  g_signal_handlers_disconnect_by_data (self->document, self);
  g_object_unref (self->document);
  ark_instance_unref (self->base);
  g_free (self->text);
  g_free (self);
}

gboolean
ark_gesture_is_void (const ArkGesture *self)
{
  return self->base != ark_document_get_committed (self->document);
}

void
ark_gesture_rebase (ArkGesture *self)
{
  ark_instance_unref (self->base);
  self->base = ark_instance_ref (ark_document_get_committed (self->document));
}

static ArkVec
find_ground (const ArkCamera *camera, ArkSide side, ArkPoint point)
{
  ArkProjection projection = ark_projection_new (camera, side);
  ArkVec ground;

  ark_projection_unproject (&projection, point, &ground);
  return ground;
}

ArkVec
ark_gesture_get_ground (const ArkGesture *self)
{
  return find_ground (ark_viewport_get_camera (self->workspace->viewport), self->side,
                      self->pointer);
}

ArkVec
ark_gesture_get_pressed_ground (const ArkGesture *self)
{
  return find_ground (&self->camera, self->side, self->pressed);
}

/* To the largest power of ten that is no more than @precision. */
static double
round_to (double value, double precision)
{
  double digits = -floor (log10 (precision));

  if (digits < 0)
    return round (value / pow (10, -digits)) * pow (10, -digits);
  return round (value * pow (10, digits)) / pow (10, digits) + 0.0;
}

static double
finest_angle (const ArkGesture *self)
{
  return 0.5 / ark_camera_radius (ark_viewport_get_camera (self->workspace->viewport));
}

ArkPosition
ark_gesture_round_position (const ArkGesture *self, ArkVec at)
{
  ArkPosition exact = ark_position_from_vec (at);
  double precision = finest_angle (self) / ARK_DEGREE;

  return (ArkPosition){ round_to (exact.lat, precision), round_to (exact.lon, precision) };
}

double
ark_gesture_round_length (const ArkGesture *self, double angle)
{
  double finest = finest_angle (self);

  return round_to (fmax (angle, DRAG_THRESHOLD * finest) * self->base->radius,
                   finest * self->base->radius);
}
