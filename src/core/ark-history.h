/* Undo and redo, as a row of instances with a name for each step between them. */
#pragma once

#include "ark-instance.h"

#define ARK_HISTORY_MAX_STEPS 10000

typedef struct _ArkHistory ArkHistory;

/* The oldest steps are forgotten once all hold more than @max_bytes; the latest never is. */
ArkHistory *ark_history_new (const ArkInstance *first, gsize max_bytes);
void ark_history_free (ArkHistory *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkHistory, ark_history_free)

const ArkInstance *ark_history_current (const ArkHistory *self);

/* A step that is @pending has more to come, which ark_history_amend() brings. */
void ark_history_push (ArkHistory *self, const ArkInstance *next, const char *step,
                       gboolean pending);
gboolean ark_history_is_pending (const ArkHistory *self);

/* Makes @next the outcome of the current step. The latest step goes if it then changes nothing. */
void ark_history_amend (ArkHistory *self, const ArkInstance *next);

/* Puts the steps so far out of reach of undo and redo, or back within it. */
void ark_history_set_fence (ArkHistory *self, gboolean fenced);

/* The names of the steps to undo and redo, or NULL where there is none. */
const char *ark_history_undo_name (const ArkHistory *self);
const char *ark_history_redo_name (const ArkHistory *self);

gboolean ark_history_undo (ArkHistory *self);
gboolean ark_history_redo (ArkHistory *self);
