#include "ark-job-bar.h"

#define POLL_MILLISECONDS 100
#define NOTICEABLE (250 * G_TIME_SPAN_MILLISECOND)

struct _ArkJobBar
{
  GtkBox parent_instance;

  GtkLabel *title;
  GtkProgressBar *bar;
  ArkJob *job;
  guint poll;
};

G_DEFINE_FINAL_TYPE (ArkJobBar, ark_job_bar, GTK_TYPE_BOX)

static void
stop_following (ArkJobBar *self)
{
  g_clear_handle_id (&self->poll, g_source_remove);
  g_clear_pointer (&self->job, ark_job_unref);
}

static gboolean
poll_job (gpointer data)
{
  ArkJobBar *self = data;

  if (!ark_job_is_running (self->job))
    {
      stop_following (self);
      gtk_widget_set_visible (data, FALSE);
      return G_SOURCE_REMOVE;
    }

  if (ark_job_get_age (self->job) > NOTICEABLE)
    gtk_widget_set_visible (data, TRUE);
  if (ark_job_get_fraction (self->job) > 0)
    gtk_progress_bar_set_fraction (self->bar, ark_job_get_fraction (self->job));
  else
    gtk_progress_bar_pulse (self->bar);
  return G_SOURCE_CONTINUE;
}

void
ark_job_bar_follow (ArkJobBar *self, const char *title, ArkJob *job)
{
  gtk_label_set_text (self->title, title);
  if (job == NULL || job == self->job)
    return;
  g_clear_pointer (&self->job, ark_job_unref);
  self->job = ark_job_ref (job);
  if (self->poll == 0)
    self->poll = g_timeout_add (POLL_MILLISECONDS, poll_job, self);
}

gboolean
ark_job_bar_is_free (ArkJobBar *self)
{
  return self->job == NULL || !ark_job_is_running (self->job);
}

static void
on_cancel_clicked (ArkJobBar *self)
{
  if (self->job)
    ark_job_cancel (self->job);
}

static void
ark_job_bar_dispose (GObject *object)
{
  stop_following (ARK_JOB_BAR (object));
  G_OBJECT_CLASS (ark_job_bar_parent_class)->dispose (object);
}

static void
ark_job_bar_class_init (ArkJobBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_job_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "job-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkJobBar, title);
  gtk_widget_class_bind_template_child (widget_class, ArkJobBar, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel_clicked);
}

static void
ark_job_bar_init (ArkJobBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
