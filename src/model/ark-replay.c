#include "ark-replay.h"

#include "ark-signal.h"

#include <glib/gi18n.h>

/* A short search goes slowly enough to read each sentence; a long one is over in about a minute. */
#define PLAY_MILLISECONDS 60000
#define SLOWEST_STEP 1200
#define QUICKEST_STEP 50

struct _ArkReplay
{
  GObject parent_instance;

  ArkDocument *document;
  ArkJob *recording;
  ArkTrace *trace;
  guint step;
  guint timer;
};

G_DEFINE_FINAL_TYPE (ArkReplay, ark_replay, G_TYPE_OBJECT)

static guint changed_signal;

static gpointer
record (gpointer instance, const ArkProgress *progress, GError **error)
{
  return ark_trace_search (instance, progress, error);
}

static void
on_recorded (gpointer owner, gpointer instance, gpointer trace, const GError *error)
{
  ARK_REPLAY (owner)->trace = trace;
  ark_job_report_failure (owner, _ ("The search could not be recorded"), error);
  g_signal_emit (owner, changed_signal, 0);
}

static const ArkJobKind record_job = {
  record,
  on_recorded,
  (GDestroyNotify) ark_instance_unref,
  (GDestroyNotify) ark_trace_unref,
};

static void
forget (ArkReplay *self)
{
  ark_job_abandon (&self->recording);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->trace, ark_trace_unref);
  self->step = 0;
}

void
ark_replay_begin (ArkReplay *self)
{
  forget (self);
  ark_job_start (&self->recording, &record_job,
                 ark_instance_ref (ark_document_get_instance (self->document)), self);
  g_signal_emit (self, changed_signal, 0);
}

void
ark_replay_end (ArkReplay *self)
{
  if (self->trace == NULL && self->recording == NULL)
    return;
  forget (self);
  g_signal_emit (self, changed_signal, 0);
}

ArkJob *
ark_replay_get_job (ArkReplay *self)
{
  return self->recording;
}

const ArkTrace *
ark_replay_get_trace (ArkReplay *self)
{
  return self->trace;
}

guint
ark_replay_get_step (ArkReplay *self)
{
  return self->step;
}

void
ark_replay_seek (ArkReplay *self, gint64 step)
{
  if (self->trace == NULL)
    return;
  self->step = (guint) CLAMP (step, 0, (gint64) self->trace->n_events - 1);
  ark_replay_set_playing (self, FALSE);
}

gboolean
ark_replay_is_playing (ArkReplay *self)
{
  return self->timer != 0;
}

static gboolean
play_on (gpointer data)
{
  ArkReplay *self = data;
  guint last = self->trace->n_events - 1;

  self->step = MIN (self->step + 1 + last / (PLAY_MILLISECONDS / QUICKEST_STEP), last);
  if (self->step == last)
    g_clear_handle_id (&self->timer, g_source_remove);
  g_signal_emit (self, changed_signal, 0);
  return G_SOURCE_CONTINUE;
}

void
ark_replay_set_playing (ArkReplay *self, gboolean playing)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  if (playing && self->trace)
    {
      guint interval = PLAY_MILLISECONDS / self->trace->n_events;

      if (self->step + 1 == self->trace->n_events)
        self->step = 0;
      self->timer = g_timeout_add (CLAMP (interval, QUICKEST_STEP, SLOWEST_STEP), play_on, self);
    }
  g_signal_emit (self, changed_signal, 0);
}

static void
ark_replay_finalize (GObject *object)
{
  forget (ARK_REPLAY (object));
  g_object_unref (ARK_REPLAY (object)->document);
  G_OBJECT_CLASS (ark_replay_parent_class)->finalize (object);
}

static void
ark_replay_class_init (ArkReplayClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_replay_finalize;
  changed_signal = ark_signal_new (klass, "changed");
  ark_message_signal_new (klass, "failed");
}

static void
ark_replay_init (ArkReplay *self)
{
}

ArkReplay *
ark_replay_new (ArkDocument *document)
{
  ArkReplay *self = g_object_new (ARK_TYPE_REPLAY, NULL);

  self->document = g_object_ref (document);
  ark_watch (document, "changed", ark_replay_end, self);
  return self;
}
