/* Takes the camera to something that is to be looked at. */

#include "ark-framing.h"
#include "ark-viewport-private.h"

/* What lies further than this share of the viewport from its middle is not in plain view. */
#define PLAIN_VIEW 0.38

/* About as many as can all be labelled. */
#define AIRPORTS_IN_VIEW 120.0

gboolean
ark_is_in_plain_view (const ArkCamera *camera, ArkVec at)
{
  ArkPoint point;

  return ark_camera_faces (camera, at, 0.4, &point) &&
         fabs (point.x / camera->width - 0.5) < PLAIN_VIEW &&
         fabs (point.y / camera->height - 0.5) < PLAIN_VIEW;
}

void
ark_viewport_frame (ArkViewport *self, const ArkVec *points, guint n_points)
{
  ArkCamera camera = self->motion.camera;

  ark_camera_fit (&camera, points, n_points);
  ark_viewport_travel (self, camera);
}

void
ark_viewport_visit (ArkViewport *self, guint airport)
{
  const ArkInstance *instance = ark_document_get_instance (self->document);
  ArkCamera camera = ark_camera_motion_get_goal (&self->motion);

  camera.center = instance->airports[airport].position;
  camera.zoom = fmax (camera.zoom, sqrt (instance->n_airports / AIRPORTS_IN_VIEW));
  ark_viewport_travel (self, camera);
}

static ArkVec
locate (const ArkInstance *instance, ArkItem item)
{
  ArkArc arc;

  if (item.kind == ARK_KIND_AIRPORT)
    return instance->airports[item.index].at;
  if (item.kind == ARK_KIND_CLOUD)
    return instance->clouds[item.index].at;
  arc = ark_instance_arc (instance, instance->routes[item.index].from,
                          instance->routes[item.index].to);
  return ark_arc_point (&arc, 0.5);
}

void
ark_viewport_reveal (ArkViewport *self, ArkItem item, gboolean always)
{
  ArkVec at = locate (ark_document_get_instance (self->document), item);
  ArkCamera camera = ark_camera_motion_get_goal (&self->motion);

  if (!always && ark_is_in_plain_view (&camera, at))
    return;
  camera.center = ark_position_from_vec (at);
  ark_viewport_travel (self, camera);
}

static gboolean
is_in_sight (const ArkCamera *camera, const ArkInstance *instance, guint airport)
{
  ArkPoint point;

  return airport == ARK_NONE ||
         (ark_camera_faces (camera, instance->airports[airport].at, 0.05, &point) &&
          ark_rects_meet ((ArkRect){ 0, 0, camera->width, camera->height },
                          ark_rect_around (point, 0, 0), 0));
}

void
ark_viewport_reveal_step (ArkViewport *self, const ArkTrace *trace, guint step)
{
  const ArkInstance *instance = trace->flight->instance;
  ArkCamera camera = ark_camera_motion_get_goal (&self->motion);

  if (is_in_sight (&camera, instance, trace->events[step].airport) &&
      is_in_sight (&camera, instance, trace->events[step].previous))
    return;
  camera.view = self->chosen_view;
  ark_camera_show_points (&camera, instance, (gconstpointer) trace->places->data,
                          trace->places->len);
  ark_viewport_travel (self, camera);
}
