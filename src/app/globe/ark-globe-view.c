#include "ark-globe-view.h"

#include "ark-frame-output.h"
#include "ark-frame-pipeline.h"
#include "ark-paint.h"
#include "ark-quantities.h"
#include "ark-scene-builder.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

/* After a stall the show carries on from where it was, rather than leaping ahead. */
#define LONGEST_FRAME 0.1

struct _ArkGlobeView
{
  GtkWidget parent_instance;

  ArkWorkspace *workspace;
  ArkFramePipeline *pipeline;
  char *hint;
  gboolean has_drawn, unfinished, blank;
  guint tick;
  gint64 ticked_at;
};

G_DEFINE_FINAL_TYPE (ArkGlobeView, ark_globe_view, GTK_TYPE_WIDGET)

static guint decorate_signal;

static gboolean
needs_frames (ArkGlobeView *self)
{
  if (self->blank)
    return FALSE;
  return self->unfinished || ark_viewport_is_animating (self->workspace->viewport) ||
         ark_presenter_is_animating (self->workspace->presenter) ||
         ark_your_way_is_animating (self->workspace->your_way);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  ArkGlobeView *self = ARK_GLOBE_VIEW (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);
  double seconds = self->ticked_at ? (double) (now - self->ticked_at) / G_USEC_PER_SEC : 0;

  if (!needs_frames (self))
    {
      self->tick = 0;
      return G_SOURCE_REMOVE;
    }
  self->ticked_at = now;
  ark_viewport_advance (self->workspace->viewport, fmin (seconds, LONGEST_FRAME));
  ark_presenter_advance (self->workspace->presenter, fmin (seconds, LONGEST_FRAME));
  ark_your_way_advance (self->workspace->your_way, fmin (seconds, LONGEST_FRAME));
  return G_SOURCE_CONTINUE;
}

static void
keep_ticking (ArkGlobeView *self)
{
  if (self->tick != 0 || !needs_frames (self))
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
draw_captions (ArkGlobeView *self, const ArkScene *scene, cairo_surface_t *frame)
{
  g_autoptr (cairo_t) cr = cairo_create (frame);
  ArkSlide slide = ark_presenter_get_slide (self->workspace->presenter);
  const ArkExplanation *why = slide.page.kind == ARK_PAGE_FLIGHT ? slide.lesson.explanation : NULL;
  g_autofree char *reason = why && !why->flight->reachable ? ark_explanation_describe (why) : NULL;
  g_autofree char *tank = ark_format_count (scene->instance->tank);
  g_autofree char *note = g_strdup_printf (_ ("Tank %s"), tank);

  slide.reason = reason;
  slide.hint = self->hint;
  slide.note = note;
  ark_slide_draw (&slide, cr, scene);
}

static void
snapshot_scene (ArkGlobeView *self, GtkSnapshot *snapshot)
{
  GtkWidget *widget = GTK_WIDGET (self);
  ArkScene scene = ark_build_scene (self->workspace);
  g_autoptr (cairo_surface_t) frame = NULL;

  g_signal_emit (self, decorate_signal, 0, &scene);

  /* The first frame is a quick one, so that the window appears sooner. */
  scene.moving = scene.moving || !self->has_drawn;
  scene.is_sketch = !self->has_drawn;
  frame = ark_frame_pipeline_next (self->pipeline, &scene, ark_get_device_scale (widget),
                                   &self->unfinished);
  self->unfinished = self->unfinished || !self->has_drawn;
  self->has_drawn = TRUE;
  if (ark_player_is_presenting (self->workspace->player))
    draw_captions (self, &scene, frame);
  ark_snapshot_append_frame (snapshot, widget, frame);
  keep_ticking (self);
}

static void
ark_globe_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  graphene_rect_t all =
      GRAPHENE_RECT_INIT (0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget));

  if (ARK_GLOBE_VIEW (widget)->blank)
    gtk_snapshot_append_color (snapshot, &(GdkRGBA){ .alpha = 1 }, &all);
  else
    snapshot_scene (ARK_GLOBE_VIEW (widget), snapshot);
}

static void
ark_globe_view_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  ark_viewport_resize (ARK_GLOBE_VIEW (widget)->workspace->viewport, MAX (width, 1),
                       MAX (height, 1));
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

void
ark_globe_view_set_blank (ArkGlobeView *self, gboolean blank)
{
  self->blank = blank;
  gtk_widget_set_can_target (GTK_WIDGET (self), !blank);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

gboolean
ark_globe_view_is_blank (ArkGlobeView *self)
{
  return self->blank;
}

guint
ark_globe_view_find_cost (ArkGlobeView *self, ArkPoint point)
{
  return ark_frame_pipeline_find_cost (self->pipeline, point);
}

static void
ark_globe_view_finalize (GObject *object)
{
  ArkGlobeView *self = ARK_GLOBE_VIEW (object);

  g_clear_object (&self->workspace);
  ark_frame_pipeline_free (self->pipeline);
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
  self->pipeline = ark_frame_pipeline_new ();
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
}
