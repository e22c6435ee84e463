#include "ark-player.h"

#include "ark-signal.h"

#define SLOWEST 0.25
#define FASTEST 4.0

struct _ArkPlayer
{
  GObject parent_instance;

  ArkAnswer *answer;
  ArkPlayback *playback;
  ArkFlight *instead;
  ArkFlight *instead_of; /* The answer that it stands in for. */
  gboolean has_aircraft, plays_when_solved, shows_direct;
};

G_DEFINE_FINAL_TYPE (ArkPlayer, ark_player, G_TYPE_OBJECT)

enum
{
  PROP_SPEED = 1,
  PROP_LOOP,
  PROP_PRESENTING,
  PROP_SHOWS_DIRECT,
};

static guint changed_signal, jumped_signal, started_signal;

const ArkPlayback *
ark_player_get_playback (ArkPlayer *self)
{
  return self->playback;
}

gboolean
ark_player_is_presenting (ArkPlayer *self)
{
  return self->playback->pacing == ARK_PACING_PRESENTATION;
}

const ArkFlight *
ark_player_get_flight (ArkPlayer *self)
{
  return self->playback->timeline ? self->playback->timeline->flight : NULL;
}

gboolean
ark_player_shows_direct (ArkPlayer *self)
{
  return self->shows_direct;
}

gboolean
ark_player_is_stale (ArkPlayer *self)
{
  return ark_player_get_flight (self) && !ark_answer_get_flight (self->answer);
}

gboolean
ark_player_has_aircraft (ArkPlayer *self)
{
  const ArkFlight *flight = ark_player_get_flight (self);

  return self->has_aircraft && flight && flight->n_legs > 0;
}

static void
start (ArkPlayer *self)
{
  self->has_aircraft = TRUE;
  g_signal_emit (self, started_signal, 0);
  g_signal_emit (self, changed_signal, 0);
}

static void
drop_instead (ArkPlayer *self)
{
  g_clear_pointer (&self->instead, ark_flight_unref);
  g_clear_pointer (&self->instead_of, ark_flight_unref);
}

static void
load_flight (ArkPlayer *self)
{
  const ArkFlight *flight;

  if (self->instead_of != ark_answer_get_flight (self->answer))
    drop_instead (self);
  flight = self->instead ? self->instead : ark_answer_get_latest_flight (self->answer);
  if (flight != ark_player_get_flight (self))
    {
      ark_playback_set_flight (self->playback, flight);
      if (!self->playback->playing && !ark_player_is_presenting (self))
        ark_player_stop (self);
    }
  if (self->plays_when_solved)
    ark_player_play_from_start (self);
  g_signal_emit (self, changed_signal, 0);
}

void
ark_player_show_instead (ArkPlayer *self, const ArkFlight *flight)
{
  const ArkFlight *answer = ark_answer_get_flight (self->answer);

  drop_instead (self);
  if (flight && answer)
    {
      self->instead = ark_flight_ref (flight);
      self->instead_of = ark_flight_ref (answer);
    }
  load_flight (self);
}

void
ark_player_play_from_start (ArkPlayer *self)
{
  self->plays_when_solved = ark_answer_get_state (self->answer) == ARK_ANSWER_SOLVING;
  if (self->plays_when_solved)
    return;
  g_signal_emit (self, jumped_signal, 0);
  ark_playback_rewind (self->playback);
  ark_playback_set_playing (self->playback, TRUE);
  start (self);
}

void
ark_player_toggle (ArkPlayer *self)
{
  if (ark_playback_is_finished (self->playback))
    g_signal_emit (self, jumped_signal, 0);
  ark_playback_set_playing (self->playback, !self->playback->playing);
  if (self->playback->playing)
    start (self);
  else
    g_signal_emit (self, changed_signal, 0);
}

void
ark_player_stop (ArkPlayer *self)
{
  g_signal_emit (self, jumped_signal, 0);
  ark_playback_set_playing (self->playback, FALSE);
  ark_playback_rewind (self->playback);
  self->has_aircraft = FALSE;
  if (ark_player_is_presenting (self))
    self->plays_when_solved = FALSE;
  g_signal_emit (self, changed_signal, 0);
}

void
ark_player_set_rest (ArkPlayer *self, guint rest)
{
  g_signal_emit (self, jumped_signal, 0);
  ark_playback_set_rest (self->playback, rest);
  start (self);
}

void
ark_player_seek (ArkPlayer *self, double fraction)
{
  g_signal_emit (self, jumped_signal, 0);
  ark_playback_set_playing (self->playback, FALSE);
  ark_playback_seek (self->playback, fraction);
  start (self);
}

void
ark_player_step (ArkPlayer *self, int direction)
{
  g_signal_emit (self, jumped_signal, 0);
  if (direction > 0)
    ark_playback_step_forward (self->playback);
  else
    ark_playback_step_back (self->playback);
  start (self);
}

void
ark_player_shift_speed (ArkPlayer *self, int direction)
{
  double speed = self->playback->speed * (direction > 0 ? 2 : 0.5);

  g_object_set (self, "speed", CLAMP (speed, SLOWEST, FASTEST), NULL);
}

void
ark_player_advance (ArkPlayer *self, double seconds)
{
  double before = self->playback->time;

  if (!self->playback->playing)
    return;
  ark_playback_advance (self->playback, seconds);
  if (self->playback->time < before)
    g_signal_emit (self, jumped_signal, 0);
  g_signal_emit (self, changed_signal, 0);
}

static void
set_presenting (ArkPlayer *self, gboolean presenting)
{
  g_autoptr (ArkPlayback) previous = self->playback;

  self->playback = ark_playback_new (presenting ? ARK_PACING_PRESENTATION : ARK_PACING_EDITOR);
  self->playback->speed = previous->speed;
  self->playback->loop = previous->loop;
  self->has_aircraft = self->plays_when_solved = FALSE;
  ark_player_show_instead (self, NULL);
}

static void
ark_player_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkPlayer *self = ARK_PLAYER (object);

  if (id == PROP_SPEED)
    self->playback->speed = g_value_get_double (value);
  else if (id == PROP_LOOP)
    self->playback->loop = g_value_get_boolean (value);
  else if (id == PROP_SHOWS_DIRECT)
    self->shows_direct = g_value_get_boolean (value);
  else
    set_presenting (self, g_value_get_boolean (value));
  g_signal_emit (self, changed_signal, 0);
}

static void
ark_player_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  ArkPlayer *self = ARK_PLAYER (object);

  if (id == PROP_SPEED)
    g_value_set_double (value, self->playback->speed);
  else if (id == PROP_SHOWS_DIRECT)
    g_value_set_boolean (value, self->shows_direct);
  else
    g_value_set_boolean (value,
                         id == PROP_LOOP ? self->playback->loop : ark_player_is_presenting (self));
}

static void
ark_player_finalize (GObject *object)
{
  ArkPlayer *self = ARK_PLAYER (object);

  drop_instead (self);
  ark_playback_free (self->playback);
  g_object_unref (self->answer);
  G_OBJECT_CLASS (ark_player_parent_class)->finalize (object);
}

static void
ark_player_class_init (ArkPlayerClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = ark_player_set_property;
  object_class->get_property = ark_player_get_property;
  object_class->finalize = ark_player_finalize;

  g_object_class_install_property (
      object_class, PROP_SPEED,
      g_param_spec_double ("speed", NULL, NULL, SLOWEST, FASTEST, 1, G_PARAM_READWRITE));
  ark_install_flag (klass, PROP_LOOP, "loop");
  ark_install_flag (klass, PROP_PRESENTING, "presenting");
  ark_install_flag (klass, PROP_SHOWS_DIRECT, "shows-direct");
  changed_signal = ark_signal_new (klass, "changed");
  jumped_signal = ark_signal_new (klass, "jumped");
  started_signal = ark_signal_new (klass, "started");
}

static void
ark_player_init (ArkPlayer *self)
{
  self->playback = ark_playback_new (ARK_PACING_EDITOR);
}

ArkPlayer *
ark_player_new (ArkAnswer *answer)
{
  ArkPlayer *self = g_object_new (ARK_TYPE_PLAYER, NULL);

  self->answer = g_object_ref (answer);
  ark_watch (answer, "changed", load_flight, self);
  return self;
}
