/* The clock of a show: where it has got to, and whether and how fast it runs. */
#pragma once

#include "ark-camera-path.h"
#include "ark-scene.h"

/* Anyone may set @speed and @loop, and read the rest. */
typedef struct
{
  double speed; /* A positive factor. */
  gboolean loop;

  ArkPacing pacing;
  ArkTimeline *timeline;      /* NULL with no flight. */
  ArkCameraPath *camera_path; /* NULL with no flight, and in the editor. */
  double time;
  gboolean playing;
  double rests_at; /* The time at which a step will pause, or INFINITY. */
} ArkPlayback;

/* Paused at the beginning, with no flight. Every function copes with there being none. */
ArkPlayback *ark_playback_new (ArkPacing pacing);
void ark_playback_free (ArkPlayback *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkPlayback, ark_playback_free)

/* Keeps the share of the show that has passed, and keeps playing if there is anything to play. */
void ark_playback_set_flight (ArkPlayback *self, const ArkFlight *flight);

/* Playing a finished show starts it again. A flight with no legs never plays. */
void ark_playback_set_playing (ArkPlayback *self, gboolean playing);

/* Lets @seconds of the wall clock pass. */
void ark_playback_advance (ArkPlayback *self, double seconds);

/* To the very beginning, and to a @fraction of the distance. Neither plays or pauses. */
void ark_playback_rewind (ArkPlayback *self);
void ark_playback_seek (ArkPlayback *self, double fraction);

/* The rest, of those of ark_count_rests(), that it is at or on its way to. Setting it pauses there,
 * or at the very end if there are fewer. */
guint ark_playback_get_rest (const ArkPlayback *self);
void ark_playback_set_rest (ArkPlayback *self, guint rest);

/* In the editor, jumps to the next stop and pauses. In a presentation, flies there and pauses,
 * after jumping to the end of any step that is under way; the summary is the last step. */
void ark_playback_step_forward (ArkPlayback *self);

/* Jumps to the previous stop, or the opening, and pauses. */
void ark_playback_step_back (ArkPlayback *self);

gboolean ark_playback_is_finished (const ArkPlayback *self);

/* With no flight, the state's is NULL. */
ArkPlaybackState ark_playback_state (const ArkPlayback *self);

/* Sets the aircraft of @scene, its progress and the refuelling pulse. */
void ark_playback_fill_scene (const ArkPlayback *self, ArkScene *scene);
