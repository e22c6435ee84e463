#include "ark-renderer.h"

#include "ark-paint.h"

struct _ArkRenderer
{
  cairo_surface_t *frame;
};

ArkRenderer *
ark_renderer_new (void)
{
  return g_new0 (ArkRenderer, 1);
}

void
ark_renderer_free (ArkRenderer *self)
{
  cairo_surface_destroy (self->frame);
  g_free (self);
}

static void
trace_arc (cairo_t *cr, const ArkCamera *camera, ArkArc arc)
{
  ArkPoint point;

  cairo_new_sub_path (cr);
  for (int i = 0; i <= 16; i++)
    if (ark_camera_project (camera, ark_arc_point (&arc, i / 16.0), &point))
      cairo_line_to (cr, point.x, point.y);
}

void
ark_renderer_draw (ArkRenderer *self, const ArkScene *scene, cairo_t *cr)
{
  const ArkInstance *instance = scene->instance;
  const ArkCamera *camera = &scene->camera;
  const ArkFlight *flight = scene->flight;
  ArkPoint point = { camera->width / 2, camera->height / 2 };

  ark_paint_set_color (cr, scene->style->background);
  cairo_rectangle (cr, 0, 0, camera->width, camera->height);
  cairo_fill (cr);
  ark_paint_set_color (cr, scene->style->ocean);
  ark_paint_circle (cr, point, ark_camera_radius (camera));
  cairo_fill (cr);
  ark_paint_set_color (cr, scene->style->flight);
  for (guint i = 0; flight && i < flight->n_legs; i++)
    trace_arc (cr, camera,
               ark_instance_arc (flight->instance, flight->legs[i].from, flight->legs[i].to));
  cairo_stroke (cr);
  ark_paint_set_color (cr, scene->style->airport);
  for (guint i = 0; i < instance->n_airports; i++)
    if (ark_camera_project (camera, instance->airports[i].at, &point))
      ark_paint_circle (cr, point, 3);
  cairo_fill (cr);
}

cairo_surface_t *
ark_renderer_frame (ArkRenderer *self, const ArkScene *scene, int device_scale,
                    gboolean *unfinished)
{
  g_autoptr (cairo_t) cr = NULL;

  cairo_surface_destroy (self->frame);
  self->frame =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) scene->camera.width * device_scale,
                                  (int) scene->camera.height * device_scale);
  cairo_surface_set_device_scale (self->frame, device_scale, device_scale);
  cr = cairo_create (self->frame);
  ark_renderer_draw (self, scene, cr);
  *unfinished = FALSE;
  return cairo_surface_reference (self->frame);
}
