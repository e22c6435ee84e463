/* A replay of the searches for a document: their records, and the step on show.
 *
 * Properties: “search” (an ArkSearchKind) and “by-arrival”, which makes a step go on to the next
 * arrival that is taken.
 * It emits “changed”, and “failed” (const char *) with why it has no record. */
#pragma once

#include "ark-document.h"
#include "ark-job.h"
#include "ark-lesson.h"

#define ARK_TYPE_REPLAY (ark_replay_get_type ())
G_DECLARE_FINAL_TYPE (ArkReplay, ark_replay, ARK, REPLAY, GObject)

ArkReplay *ark_replay_new (ArkDocument *document);

void ark_replay_begin (ArkReplay *self);
void ark_replay_end (ArkReplay *self);

/* An edit ends a replay, unless it @follows: then it is recorded again. */
void ark_replay_set_follows_edits (ArkReplay *self, gboolean follows);

/* The recording that is under way, or NULL. */
ArkJob *ark_replay_get_job (ArkReplay *self);

/* That of the chosen search, and one for each kind. Both are NULL outside a replay. */
const ArkTrace *ark_replay_get_trace (ArkReplay *self);
const ArkTrace *const *ark_replay_get_traces (ArkReplay *self);

guint ark_replay_get_step (ArkReplay *self);

/* Goes to the step nearest to @step, once there is a record, and pauses. */
void ark_replay_seek (ArkReplay *self, gint64 step);

/* Forward if @direction is positive. Returns whether there was a step to go to. */
gboolean ark_replay_step (ArkReplay *self, int direction);

/* The step of an arrival that is pointed at, or ARK_NONE. */
guint ark_replay_get_pointed (ArkReplay *self);
void ark_replay_set_pointed (ArkReplay *self, guint step);

gboolean ark_replay_is_playing (ArkReplay *self);
void ark_replay_set_playing (ArkReplay *self, gboolean playing);
