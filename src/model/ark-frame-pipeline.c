#include "ark-frame-pipeline.h"

#include "ark-paint.h"

/* A request with no scene ends the thread. */
typedef struct
{
  ArkScene *scene;
  double device_scale;
  cairo_surface_t *image;
  gboolean unfinished;
  GArray *labels;
} Frame;

struct _ArkFramePipeline
{
  GThread *thread;
  GAsyncQueue *requests, *results;
  gboolean is_ahead; /* A frame has been asked for, and not yet taken. */

  GArray *labels; /* Of the frame on show. Their texts are the thread's, and not to be read. */

  ArkCamera camera; /* Of the latest request. */
  double device_scale;
  guint moves; /* How many requests in a row have had another camera. */
};

static void
load_fonts (void)
{
  g_autoptr (PangoLayout) regular = ark_paint_layout ("0", 12, PANGO_WEIGHT_NORMAL);
  g_autoptr (PangoLayout) bold = ark_paint_layout ("0", 13, PANGO_WEIGHT_BOLD);

  pango_layout_get_baseline (regular);
  pango_layout_get_baseline (bold);
}

static gpointer
draw_frames (gpointer data)
{
  ArkFramePipeline *self = data;
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  Frame *frame;

  /* This thread finds its fonts while the window is still being built. */
  load_fonts ();
  while ((frame = g_async_queue_pop (self->requests))->scene)
    {
      frame->image =
          ark_renderer_frame (renderer, frame->scene, frame->device_scale, &frame->unfinished);
      frame->labels = g_array_copy ((GArray *) ark_renderer_labels (renderer));
      g_async_queue_push (self->results, frame);
    }
  return NULL;
}

static void
free_frame (gpointer data)
{
  Frame *frame = data;

  ark_scene_free (frame->scene);
  cairo_surface_destroy (frame->image);
  g_clear_pointer (&frame->labels, g_array_unref);
  g_free (frame);
}

ArkFramePipeline *
ark_frame_pipeline_new (void)
{
  ArkFramePipeline *self = g_new0 (ArkFramePipeline, 1);

  self->requests = g_async_queue_new ();
  self->results = g_async_queue_new_full (free_frame);
  self->thread = g_thread_new ("frames", draw_frames, self);
  return self;
}

void
ark_frame_pipeline_free (ArkFramePipeline *self)
{
  Frame last = { 0 };

  g_async_queue_push (self->requests, &last);
  g_thread_join (self->thread);
  g_async_queue_unref (self->requests);
  g_async_queue_unref (self->results);
  g_clear_pointer (&self->labels, g_array_unref);
  g_free (self);
}

static void
request (ArkFramePipeline *self, const ArkScene *scene, double device_scale)
{
  Frame frame = { ark_scene_copy (scene), device_scale };

  frame.scene->moving = scene->moving || self->moves > 1;
  g_async_queue_push (self->requests, g_memdup2 (&frame, sizeof frame));
}

static cairo_surface_t *
take (ArkFramePipeline *self, gboolean *unfinished)
{
  Frame *frame = g_async_queue_pop (self->results);
  cairo_surface_t *image = g_steal_pointer (&frame->image);

  g_clear_pointer (&self->labels, g_array_unref);
  self->labels = g_steal_pointer (&frame->labels);
  *unfinished = frame->unfinished;
  free_frame (frame);
  return image;
}

/* One move alone is a jump, which is shown at once. */
static void
count_moves (ArkFramePipeline *self, const ArkCamera *camera, double device_scale)
{
  gboolean has_same_size = camera->width == self->camera.width &&
                           camera->height == self->camera.height &&
                           device_scale == self->device_scale;

  self->moves =
      has_same_size && !ark_camera_equal (camera, &self->camera) ? MIN (self->moves + 1, 2) : 0;
  self->camera = *camera;
  self->device_scale = device_scale;
}

cairo_surface_t *
ark_frame_pipeline_next (ArkFramePipeline *self, const ArkScene *scene, double device_scale,
                         gboolean *unfinished)
{
  cairo_surface_t *image;

  count_moves (self, &scene->camera, device_scale);
  request (self, scene, device_scale);
  if (self->moves > 1 && !self->is_ahead)
    request (self, scene, device_scale);
  else if (self->moves <= 1 && self->is_ahead)
    cairo_surface_destroy (take (self, unfinished));
  self->is_ahead = self->moves > 1;
  image = take (self, unfinished);
  *unfinished = *unfinished || self->is_ahead;
  return image;
}

guint
ark_frame_pipeline_find_cost (ArkFramePipeline *self, ArkPoint point)
{
  for (guint i = 0; self->labels && i < self->labels->len; i++)
    {
      const ArkLabel *label = &g_array_index (self->labels, ArkLabel, i);

      if (ark_rects_meet (label->rect, ark_rect_around (point, 1, 1), 0))
        return label->route;
    }
  return ARK_NONE;
}
