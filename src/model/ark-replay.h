/* A replay of the solver's search for a document: the record, and the step on show.
 * An edit ends it. It emits “changed”, and “failed” (const char *) with why it has no record. */
#pragma once

#include "ark-document.h"
#include "ark-job.h"
#include "ark-trace.h"

#define ARK_TYPE_REPLAY (ark_replay_get_type ())
G_DECLARE_FINAL_TYPE (ArkReplay, ark_replay, ARK, REPLAY, GObject)

ArkReplay *ark_replay_new (ArkDocument *document);

void ark_replay_begin (ArkReplay *self);
void ark_replay_end (ArkReplay *self);

/* The recording that is under way, or NULL. */
ArkJob *ark_replay_get_job (ArkReplay *self);

/* NULL outside a replay. */
const ArkTrace *ark_replay_get_trace (ArkReplay *self);

guint ark_replay_get_step (ArkReplay *self);

/* Goes to the step nearest to @step, and pauses. */
void ark_replay_seek (ArkReplay *self, gint64 step);

gboolean ark_replay_is_playing (ArkReplay *self);
void ark_replay_set_playing (ArkReplay *self, gboolean playing);
