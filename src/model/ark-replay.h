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

/* What has a replay recorded again. An edit that it does not follow ends it. */
typedef enum
{
  ARK_FOLLOWS_NOTHING,
  ARK_FOLLOWS_EDITS,
  ARK_FOLLOWS_DRAGS, /* And each move on the way to an edit. */
} ArkFollows;

void ark_replay_set_follows (ArkReplay *self, ArkFollows follows);

/* The recording that is under way, or NULL. */
ArkJob *ark_replay_get_job (ArkReplay *self);

/* That of the chosen search, and all of them. Both are NULL outside a replay. */
const ArkTrace *ark_replay_get_trace (ArkReplay *self);
const ArkSearches *ark_replay_get_searches (ArkReplay *self);

guint ark_replay_get_step (ArkReplay *self);

/* That step as a page. Outside a replay it has no trace. */
ArkLessonPage ark_replay_get_page (ArkReplay *self);

/* Goes to the step nearest to @step, once there is a record, and pauses. */
void ark_replay_seek (ArkReplay *self, gint64 step);

/* Forward if @direction is positive. Returns whether there was a step to go to. */
gboolean ark_replay_step (ArkReplay *self, int direction);

/* The step of an arrival that is pointed at, or ARK_NONE. */
guint ark_replay_get_pointed (ArkReplay *self);
void ark_replay_set_pointed (ArkReplay *self, guint step);

gboolean ark_replay_is_playing (ArkReplay *self);
void ark_replay_set_playing (ArkReplay *self, gboolean playing);
