#include "ark-globe-view.h"

#include "ark-scene-builder.h"
#include "ark-captions.h"
#include "ark-paint.h"
#include "ark-renderer.h"
#include "ark-signal.h"

/* After a stall the show carries on from where it was, rather than leaping ahead. */
#define LONGEST_FRAME 0.1

struct _ArkGlobeView
{
  GtkWidget parent_instance;

  ArkWorkspace *workspace;
  ArkRenderer *renderer;
  char *hint;
  gboolean has_drawn, unfinished;
  guint tick;
  gint64 ticked_at;
};

G_DEFINE_FINAL_TYPE (ArkGlobeView, ark_globe_view, GTK_TYPE_WIDGET)

static guint decorate_signal;

GdkTexture *
ark_texture_new_take (cairo_surface_t *image)
{
  int height = cairo_image_surface_get_height (image);
  gsize stride = cairo_image_surface_get_stride (image);
  g_autoptr (GBytes) pixels =
      g_bytes_new_with_free_func (cairo_image_surface_get_data (image), stride * height,
                                  (GDestroyNotify) cairo_surface_destroy, image);

  cairo_surface_flush (image);
  return gdk_memory_texture_new (cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT,
                                 pixels, stride);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  ArkGlobeView *self = ARK_GLOBE_VIEW (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);
  double seconds = self->ticked_at ? (double) (now - self->ticked_at) / G_USEC_PER_SEC : 0;

  if (!self->unfinished && !ark_viewport_is_animating (self->workspace->viewport))
    {
      self->tick = 0;
      return G_SOURCE_REMOVE;
    }
  self->ticked_at = now;
  ark_viewport_advance (self->workspace->viewport, fmin (seconds, LONGEST_FRAME));
  return G_SOURCE_CONTINUE;
}

static void
keep_ticking (ArkGlobeView *self)
{
  if (self->tick != 0 || (!self->unfinished && !ark_viewport_is_animating (self->workspace->viewport)))
    return;
  self->ticked_at = 0;
  self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}

static void
on_workspace_changed (ArkGlobeView *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  keep_ticking (self);
}

static void
append_as_texture (GtkSnapshot *snapshot, cairo_surface_t *frame, const graphene_rect_t *bounds)
{
  g_autoptr (GdkTexture) texture = ark_texture_new_take (cairo_surface_reference (frame));

  gtk_snapshot_append_texture (snapshot, texture, bounds);
}

/* With no GPU, GTK converts a texture pixel by pixel, which takes as long as drawing the globe. */
static void
append_as_drawing (GtkSnapshot *snapshot, cairo_surface_t *frame, const graphene_rect_t *bounds)
{
  g_autoptr (cairo_t) cr = gtk_snapshot_append_cairo (snapshot, bounds);

  cairo_set_source_surface (cr, frame, bounds->origin.x, bounds->origin.y);
  cairo_paint (cr);

  /* The recording takes its own copy now, and the renderer may use the frame again. */
  cairo_surface_flush (frame);
}

/* From GTK 4.12 a surface may have a fractional scale, which the scale factor rounds up. */
static double
get_device_scale (GtkWidget *widget)
{
  GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (widget));
  double scale = gtk_widget_get_scale_factor (widget);

  if (g_object_class_find_property (G_OBJECT_GET_CLASS (surface), "scale"))
    g_object_get (surface, "scale", &scale, NULL);
  return scale;
}

/* Where each pixel of @frame falls on one of the device, and so stays sharp. */
static graphene_rect_t
align_frame (GtkWidget *widget, cairo_surface_t *frame, double scale)
{
  GtkNative *native = gtk_widget_get_native (widget);
  double x = 0, y = 0, left, top;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), 0, 0, &x, &y);
  gtk_native_get_surface_transform (native, &left, &top);
  return GRAPHENE_RECT_INIT ((float) -remainder (x + left, 1 / scale),
                             (float) -remainder (y + top, 1 / scale),
                             (float) (cairo_image_surface_get_width (frame) / scale),
                             (float) (cairo_image_surface_get_height (frame) / scale));
}

static void
ark_globe_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ArkGlobeView *self = ARK_GLOBE_VIEW (widget);
  ArkPlayer *player = self->workspace->player;
  ArkScene scene = ark_build_scene (self->workspace);
  double scale = get_device_scale (widget);
  graphene_rect_t bounds;
  cairo_surface_t *frame;

  g_signal_emit (self, decorate_signal, 0, &scene);

  /* The first frame is a quick one, so that the window appears sooner. */
  scene.moving = scene.moving || !self->has_drawn;
  frame = ark_renderer_frame (self->renderer, &scene, scale, &self->unfinished);
  bounds = align_frame (widget, frame, scale);
  self->unfinished = self->unfinished || !self->has_drawn;
  self->has_drawn = TRUE;
  if (GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget))))
    append_as_drawing (snapshot, frame, &bounds);
  else
    append_as_texture (snapshot, frame, &bounds);
  cairo_surface_destroy (frame);
  if (ark_player_is_presenting (player))
    {
      g_autoptr (cairo_t) cr = gtk_snapshot_append_cairo (snapshot, &bounds);
      const ArkExplanation *why = ark_answer_get_explanation (self->workspace->answer);
      g_autofree char *reason =
          why && !why->flight->reachable ? ark_explanation_describe (why) : NULL;

      ark_captions_draw (cr, &scene, ark_player_get_playback (player),
                         reason ? reason : self->hint);
    }
  keep_ticking (self);
}

static void
ark_globe_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  ark_viewport_resize (ARK_GLOBE_VIEW (widget)->workspace->viewport, MAX (width, 1), MAX (height, 1));
}

void
ark_globe_view_set_workspace (ArkGlobeView *self, ArkWorkspace *workspace)
{
  self->workspace = g_object_ref (workspace);
  ark_watch (workspace, "changed", on_workspace_changed, self);
}

void
ark_globe_view_set_hint (ArkGlobeView *self, const char *hint)
{
  g_free (self->hint);
  self->hint = g_strdup (hint);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
ark_globe_view_finalize (GObject *object)
{
  ArkGlobeView *self = ARK_GLOBE_VIEW (object);

  g_clear_object (&self->workspace);
  ark_renderer_free (self->renderer);
  g_free (self->hint);
  G_OBJECT_CLASS (ark_globe_view_parent_class)->finalize (object);
}

static void
ark_globe_view_class_init (ArkGlobeViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ark_globe_view_finalize;
  widget_class->snapshot = ark_globe_view_snapshot;
  widget_class->size_allocate = ark_globe_view_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "globeview");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  decorate_signal = g_signal_new ("decorate", ARK_TYPE_GLOBE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
}

static void
ark_globe_view_init (ArkGlobeView *self)
{
  self->renderer = ark_renderer_new ();
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
}
