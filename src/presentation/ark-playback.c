#include "ark-playback.h"

/* A step slows to rest over this much show time, so that the camera does not stop dead. */
#define BRAKING_SECONDS 0.25

ArkPlayback *
ark_playback_new (ArkPacing pacing)
{
  ArkPlayback *self = g_new (ArkPlayback, 1);

  *self = (ArkPlayback){ .speed = 1, .pacing = pacing, .rests_at = INFINITY };
  return self;
}

void
ark_playback_free (ArkPlayback *self)
{
  ark_playback_set_flight (self, NULL);
  g_free (self);
}

static gboolean
has_legs (const ArkPlayback *self)
{
  return self->timeline && self->timeline->flight->n_legs > 0;
}

static void
rest_at (ArkPlayback *self, double time)
{
  self->time = time;
  self->playing = FALSE;
  self->rests_at = INFINITY;
}

void
ark_playback_set_flight (ArkPlayback *self, const ArkFlight *flight)
{
  g_autoptr (ArkTimeline) before = self->timeline;
  double share = has_legs (self) ? self->time / before->duration : 0;

  g_clear_pointer (&self->camera_path, ark_camera_path_free);
  self->timeline = flight ? ark_timeline_new (flight, self->pacing) : NULL;
  if (flight && self->pacing == ARK_PACING_PRESENTATION)
    self->camera_path = ark_camera_path_new (self->timeline);
  if (flight == NULL || flight->n_legs == 0)
    {
      rest_at (self, 0);
      return;
    }

  if (before == NULL || before->duration != self->timeline->duration)
    self->time = share * self->timeline->duration;
  if (isfinite (self->rests_at))
    self->rests_at = ark_timeline_next_stop (self->timeline, self->time);
}

gboolean
ark_playback_is_finished (const ArkPlayback *self)
{
  return !has_legs (self) || self->time >= self->timeline->duration;
}

void
ark_playback_set_playing (ArkPlayback *self, gboolean playing)
{
  if (playing && ark_playback_is_finished (self))
    self->time = 0;
  self->playing = playing && has_legs (self);
  self->rests_at = INFINITY;
}

/* Braking evenly doubles the time that the last stretch takes, whatever the frame rate. */
static void
advance_step (ArkPlayback *self, double seconds)
{
  double left = self->rests_at - self->time;
  double needed =
      left > BRAKING_SECONDS ? left + BRAKING_SECONDS : 2 * sqrt (left * BRAKING_SECONDS);

  needed -= seconds;
  if (needed <= 0)
    rest_at (self, self->rests_at);
  else if (needed < 2 * BRAKING_SECONDS)
    self->time = self->rests_at - needed * needed / (4 * BRAKING_SECONDS);
  else
    self->time += seconds;
}

void
ark_playback_advance (ArkPlayback *self, double seconds)
{
  double time = self->time + seconds * self->speed;

  if (!self->playing)
    return;
  if (isfinite (self->rests_at))
    advance_step (self, seconds * self->speed);
  else if (time < self->timeline->duration)
    self->time = time;
  else if (self->loop)
    self->time = fmod (time, self->timeline->duration);
  else
    rest_at (self, self->timeline->duration);
}

void
ark_playback_rewind (ArkPlayback *self)
{
  self->time = 0;
  self->rests_at = INFINITY;
}

guint
ark_playback_get_rest (const ArkPlayback *self)
{
  if (!has_legs (self))
    return 0;
  return ark_timeline_find_rest (self->timeline,
                                 isfinite (self->rests_at) ? self->rests_at : self->time);
}

void
ark_playback_set_rest (ArkPlayback *self, guint rest)
{
  guint last = has_legs (self) ? ark_count_rests (self->timeline->flight, self->pacing) - 1 : 0;

  rest_at (self, last > 0 ? ark_timeline_rest_time (self->timeline, MIN (rest, last)) : 0);
}

void
ark_playback_seek (ArkPlayback *self, double fraction)
{
  ark_playback_rewind (self);
  if (self->timeline)
    self->time = ark_timeline_time_at (self->timeline, fraction);
}

/* Skips whatever is left of the opening or of a landing: a click asks for the next leg now. */
static void
start_step (ArkPlayback *self)
{
  const ArkTimeline *timeline = self->timeline;
  ArkPlaybackState state = ark_playback_state (self);

  if (isfinite (self->rests_at))
    self->time = self->rests_at;
  else if (state.phase == ARK_PHASE_LANDED)
    self->time = timeline->slots[state.moment.leg].ends;
  self->time = fmax (self->time, timeline->slots[0].departs);
  self->rests_at = ark_timeline_next_stop (timeline, self->time);
  self->playing = TRUE;
}

void
ark_playback_step_forward (ArkPlayback *self)
{
  if (ark_playback_is_finished (self))
    return;
  if (self->pacing == ARK_PACING_EDITOR)
    rest_at (self, ark_timeline_next_stop (self->timeline, self->time));
  else
    start_step (self);
}

void
ark_playback_step_back (ArkPlayback *self)
{
  if (self->timeline)
    rest_at (self, ark_timeline_previous_stop (self->timeline, self->time));
}

ArkPlaybackState
ark_playback_state (const ArkPlayback *self)
{
  if (self->timeline == NULL)
    return (ArkPlaybackState){ .refuelling = ARK_NONE };
  return ark_timeline_state_at (self->timeline, self->time);
}

void
ark_playback_fill_scene (const ArkPlayback *self, ArkScene *scene)
{
  ArkPlaybackState state = ark_playback_state (self);
  gboolean pulsing = state.refuelling != ARK_NONE && state.refuelled < 1;

  scene->aircraft = has_legs (self);
  scene->progress = state.fraction;
  scene->heading = state.moment.heading;
  scene->refuelling = pulsing ? state.refuelled : 0;
  scene->refuelling_airport = pulsing ? state.refuelling : ARK_NONE;
}
