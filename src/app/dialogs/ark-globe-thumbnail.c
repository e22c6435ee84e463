#include "ark-globe-thumbnail.h"

#include "ark-framing.h"
#include "ark-job.h"
#include "ark-renderer.h"

#define SIDE 280
#define LEAST_SIDE 140

/* Any nearer, and the coasts that show a wrong place would be out of the picture. */
#define MOST_ZOOM 2.5

struct _ArkGlobeThumbnail
{
  GtkDrawingArea parent_instance;

  ArkJob *job;
  cairo_surface_t *picture;
};

G_DEFINE_FINAL_TYPE (ArkGlobeThumbnail, ark_globe_thumbnail, GTK_TYPE_DRAWING_AREA)

typedef struct
{
  ArkInstance *instance;
  guint first_new;
  int scale;
} Request;

static void
free_request (gpointer data)
{
  ark_instance_unref (((Request *) data)->instance);
  g_free (data);
}

static void
frame (ArkCamera *camera, const Request *request)
{
  g_autoptr (ArkInstance) added = ark_instance_new ();

  for (guint i = request->first_new; i > 0 && i < request->instance->n_airports; i++)
    ark_instance_add_airport (added, request->instance->airports[i].position, TRUE);
  ark_camera_fit_instance (camera, added->n_airports > 0 ? added : request->instance);
}

static gpointer
render (gpointer input, const ArkProgress *progress, GError **error)
{
  const Request *request = input;
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  cairo_surface_t *picture = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIDE * request->scale,
                                                         SIDE * request->scale);
  ArkScene scene = ARK_SCENE_INIT;
  cairo_t *cr;

  scene.instance = request->instance;
  scene.style = ark_style_get (TRUE);
  scene.scale = 0.8;
  scene.ground = ARK_GROUND_MAP;
  scene.camera = (ArkCamera){ .zoom = 1, .width = SIDE, .height = SIDE };
  frame (&scene.camera, request);
  scene.camera.zoom = CLAMP (scene.camera.zoom, 1, MOST_ZOOM);

  cairo_surface_set_device_scale (picture, request->scale, request->scale);
  cr = cairo_create (picture);
  ark_renderer_draw (renderer, &scene, cr);
  cairo_destroy (cr);
  return picture;
}

static void
on_rendered (gpointer owner, gpointer input, gpointer picture, const GError *error)
{
  ArkGlobeThumbnail *self = owner;

  self->picture = picture;
  gtk_widget_queue_draw (owner);
}

static const ArkJobKind render_job = { render, on_rendered, free_request,
                                       (GDestroyNotify) cairo_surface_destroy };

void
ark_globe_thumbnail_show (ArkGlobeThumbnail *self, const ArkInstance *instance, guint first_new)
{
  Request request = { instance ? ark_instance_ref (instance) : NULL, first_new,
                      gtk_widget_get_scale_factor (GTK_WIDGET (self)) };

  ark_job_abandon (&self->job);
  g_clear_pointer (&self->picture, cairo_surface_destroy);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (instance)
    ark_job_start (&self->job, &render_job, g_memdup2 (&request, sizeof request), self);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  ArkGlobeThumbnail *self = ARK_GLOBE_THUMBNAIL (area);
  double side = MIN (width, height);

  if (self->picture == NULL)
    return;
  cairo_translate (cr, (width - side) / 2, 0);
  cairo_scale (cr, side / SIDE, side / SIDE);
  cairo_set_source_surface (cr, self->picture, 0, 0);
  cairo_paint (cr);
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* A square, which shrinks in a narrow dialog. */
static void
measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
         int *minimum_baseline, int *natural_baseline)
{
  gboolean is_given = orientation == GTK_ORIENTATION_VERTICAL && for_size >= 0;

  *minimum = LEAST_SIDE;
  *natural = is_given ? CLAMP (for_size, LEAST_SIDE, SIDE) : SIDE;
}

static void
ark_globe_thumbnail_dispose (GObject *object)
{
  ark_globe_thumbnail_show (ARK_GLOBE_THUMBNAIL (object), NULL, 0);
  G_OBJECT_CLASS (ark_globe_thumbnail_parent_class)->dispose (object);
}

static void
ark_globe_thumbnail_class_init (ArkGlobeThumbnailClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ark_globe_thumbnail_dispose;
  GTK_WIDGET_CLASS (klass)->get_request_mode = get_request_mode;
  GTK_WIDGET_CLASS (klass)->measure = measure;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
ark_globe_thumbnail_init (ArkGlobeThumbnail *self)
{
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
}
