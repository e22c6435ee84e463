#include "ark-replay.h"

#include "ark-signal.h"

#include <glib/gi18n.h>

/* A short search goes slowly enough to read each sentence, and a longer one is a time-lapse. */
#define LONGEST_READ_SEARCH 100
#define PLAY_SECONDS 55.0
#define SLOWEST_STEP_SECONDS 1.2
#define TIME_LAPSE_SECONDS 20.0
#define TICK_MILLISECONDS 16

struct _ArkReplay
{
  GObject parent_instance;

  ArkDocument *document;
  ArkJob *recording;
  ArkSearches *searches;
  ArkSearchKind kind;
  ArkFollows follows;
  gboolean by_arrival;
  guint step, pointed;

  guint timer, played_from;
  gint64 played_at;
};

G_DEFINE_FINAL_TYPE (ArkReplay, ark_replay, G_TYPE_OBJECT)

enum
{
  PROP_SEARCH = 1,
  PROP_BY_ARRIVAL,
};

static guint changed_signal;

static gpointer
record (gpointer instance, const ArkProgress *progress, GError **error)
{
  return ark_searches_new (instance, progress, error);
}

static void
on_recorded (gpointer owner, gpointer instance, gpointer searches, const GError *error)
{
  ArkReplay *self = owner;

  g_clear_pointer (&self->searches, ark_searches_free);
  self->searches = searches;
  self->pointed = ARK_NONE;
  ark_job_report_failure (self, _ ("The search could not be recorded"), error);
  ark_replay_seek (self, self->step);
}

static const ArkJobKind record_job = {
  record,
  on_recorded,
  (GDestroyNotify) ark_instance_unref,
  (GDestroyNotify) ark_searches_free,
};

static void
forget (ArkReplay *self)
{
  ark_job_abandon (&self->recording);
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->searches, ark_searches_free);
  self->step = 0;
  self->pointed = ARK_NONE;
}

static void
start_recording (ArkReplay *self)
{
  ark_job_start (&self->recording, &record_job,
                 ark_instance_ref (ark_document_get_instance (self->document)), self);
}

void
ark_replay_begin (ArkReplay *self)
{
  forget (self);
  start_recording (self);
  g_signal_emit (self, changed_signal, 0);
}

void
ark_replay_end (ArkReplay *self)
{
  if (self->searches == NULL && self->recording == NULL)
    return;
  forget (self);
  g_signal_emit (self, changed_signal, 0);
}

/* Until its plan comes, a trip's network is not the one that it will be flown in. */
static gboolean
is_worth_recording (ArkReplay *self)
{
  if (ark_document_is_previewing (self->document))
    return self->follows == ARK_FOLLOWS_DRAGS &&
           !ark_document_get_instance (self->document)->planned;
  return !ark_document_awaits_plan (self->document);
}

static void
on_document_changed (ArkReplay *self)
{
  if (self->follows == ARK_FOLLOWS_NOTHING)
    ark_replay_end (self);
  else if ((self->searches || self->recording) && is_worth_recording (self))
    {
      start_recording (self);
      if (self->follows == ARK_FOLLOWS_DRAGS)
        ark_job_wait_briefly (&self->recording);
    }
}

void
ark_replay_set_follows (ArkReplay *self, ArkFollows follows)
{
  self->follows = follows;
}

ArkJob *
ark_replay_get_job (ArkReplay *self)
{
  return self->recording;
}

const ArkTrace *
ark_replay_get_trace (ArkReplay *self)
{
  return self->searches ? self->searches->traces[self->kind] : NULL;
}

const ArkSearches *
ark_replay_get_searches (ArkReplay *self)
{
  return self->searches;
}

static gboolean
is_time_lapse (const ArkTrace *trace)
{
  return ark_search_last_step (trace) > LONGEST_READ_SEARCH;
}

ArkLessonPage
ark_replay_get_page (ArkReplay *self)
{
  const ArkTrace *trace = ark_replay_get_trace (self);
  gboolean is_racing = ark_replay_is_playing (self) && is_time_lapse (trace);

  return (ArkLessonPage){ ARK_CHAPTER_SEARCH,
                          is_racing ? ARK_PAGE_TIME_LAPSE : ARK_PAGE_SEARCH_STEP,
                          trace,
                          self->step,
                          self->step,
                          G_MAXUINT - 1 };
}

guint
ark_replay_get_step (ArkReplay *self)
{
  return self->step;
}

void
ark_replay_seek (ArkReplay *self, gint64 step)
{
  gint64 last = self->searches ? ark_search_last_step (ark_replay_get_trace (self)) : G_MAXUINT;

  self->step = (guint) CLAMP (step, 0, last);
  self->pointed = ARK_NONE;
  ark_replay_set_playing (self, FALSE);
}

gboolean
ark_replay_step (ArkReplay *self, int direction)
{
  const ArkTrace *trace = ark_replay_get_trace (self);
  guint before = self->step;

  if (trace)
    ark_replay_seek (self, ark_search_find_step (trace, before, direction, self->by_arrival));
  return self->step != before;
}

guint
ark_replay_get_pointed (ArkReplay *self)
{
  return self->pointed;
}

void
ark_replay_set_pointed (ArkReplay *self, guint step)
{
  if (step == self->pointed)
    return;
  self->pointed = step;
  g_signal_emit (self, changed_signal, 0);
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
  const ArkTrace *trace = ark_replay_get_trace (self);
  guint last = ark_search_last_step (trace);
  double whole =
      is_time_lapse (trace) ? TIME_LAPSE_SECONDS : fmin (PLAY_SECONDS, last * SLOWEST_STEP_SECONDS);
  double seconds = (double) (g_get_monotonic_time () - self->played_at) / G_USEC_PER_SEC;
  guint step = (guint) fmin (self->played_from + seconds / fmax (whole, 1) * last, last);

  if (is_time_lapse (trace))
    step = ark_search_round_step (trace, step);
  if (step == last)
    ark_replay_seek (self, last);
  else if (step > self->step)
    {
      self->step = step;
      g_signal_emit (self, changed_signal, 0);
    }
  return G_SOURCE_CONTINUE;
}

void
ark_replay_set_playing (ArkReplay *self, gboolean playing)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  if (playing && self->searches)
    {
      if (self->step == ark_search_last_step (ark_replay_get_trace (self)))
        self->step = 0;
      self->played_from = self->step;
      self->played_at = g_get_monotonic_time ();
      self->timer = g_timeout_add (TICK_MILLISECONDS, play_on, self);
    }
  g_signal_emit (self, changed_signal, 0);
}

static void
ark_replay_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkReplay *self = ARK_REPLAY (object);

  if (id == PROP_BY_ARRIVAL)
    self->by_arrival = g_value_get_boolean (value);
  else if (g_value_get_uint (value) != self->kind)
    {
      self->kind = g_value_get_uint (value);
      ark_replay_seek (self, 0);
    }
}

static void
ark_replay_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  if (id == PROP_BY_ARRIVAL)
    g_value_set_boolean (value, ARK_REPLAY (object)->by_arrival);
  else
    g_value_set_uint (value, ARK_REPLAY (object)->kind);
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
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = ark_replay_set_property;
  object_class->get_property = ark_replay_get_property;
  object_class->finalize = ark_replay_finalize;
  g_object_class_install_property (object_class, PROP_SEARCH,
                                   g_param_spec_uint ("search", NULL, NULL, 0, ARK_N_SEARCHES - 1,
                                                      ARK_SEARCH_BY_TIME, G_PARAM_READWRITE));
  ark_install_flag (klass, PROP_BY_ARRIVAL, "by-arrival");
  changed_signal = ark_signal_new (klass, "changed");
  ark_message_signal_new (klass, "failed");
}

static void
ark_replay_init (ArkReplay *self)
{
  self->kind = ARK_SEARCH_BY_TIME;
  self->pointed = ARK_NONE;
}

ArkReplay *
ark_replay_new (ArkDocument *document)
{
  ArkReplay *self = g_object_new (ARK_TYPE_REPLAY, NULL);

  self->document = g_object_ref (document);
  ark_watch (document, "changed", on_document_changed, self);
  return self;
}
