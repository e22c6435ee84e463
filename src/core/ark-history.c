#include "ark-history.h"

typedef struct
{
  ArkInstance *instance;
  char *step;  /* What led here. */
  gsize bytes; /* What undoing that step needs. */
  gboolean pending;
  gboolean fenced; /* Whether that step is from before the fence, so that it cannot be undone. */
} State;

struct _ArkHistory
{
  GArray *states;
  guint current;
  gsize max_bytes;
};

static void
clear_state (gpointer data)
{
  State *state = data;

  ark_instance_unref (state->instance);
  g_free (state->step);
}

static const State *
state_at (const ArkHistory *self, guint index)
{
  return &g_array_index (self->states, State, index);
}

ArkHistory *
ark_history_new (const ArkInstance *first, gsize max_bytes)
{
  ArkHistory *self = g_new0 (ArkHistory, 1);
  State state = { ark_instance_ref (first) };

  self->max_bytes = max_bytes;
  self->states = g_array_new (FALSE, FALSE, sizeof (State));
  g_array_set_clear_func (self->states, clear_state);
  g_array_append_val (self->states, state);
  return self;
}

void
ark_history_free (ArkHistory *self)
{
  g_array_unref (self->states);
  g_free (self);
}

const ArkInstance *
ark_history_current (const ArkHistory *self)
{
  return state_at (self, self->current)->instance;
}

static void
forget_oldest (ArkHistory *self)
{
  guint oldest = self->current - 1;
  gsize bytes = state_at (self, self->current)->bytes;

  for (; oldest > 0 && self->current - oldest < ARK_HISTORY_MAX_STEPS; oldest--)
    {
      bytes += state_at (self, oldest)->bytes;
      if (bytes > self->max_bytes)
        break;
    }
  g_array_remove_range (self->states, 0, oldest);
  self->current -= oldest;
}

void
ark_history_push (ArkHistory *self, const ArkInstance *next, const char *step, gboolean pending)
{
  State state = {
    .instance = ark_instance_ref (next),
    .step = g_strdup (step),
    .bytes = ark_instance_unshared_size (ark_history_current (self), next),
    .pending = pending,
  };

  g_array_set_size (self->states, ++self->current);
  g_array_append_val (self->states, state);
  forget_oldest (self);
}

gboolean
ark_history_is_pending (const ArkHistory *self)
{
  return state_at (self, self->current)->pending;
}

void
ark_history_amend (ArkHistory *self, const ArkInstance *next)
{
  State *state = &g_array_index (self->states, State, self->current);
  g_autoptr (ArkInstance) unfinished = state->instance;
  const ArkInstance *before = self->current > 0 ? state[-1].instance : NULL;

  state->instance = ark_instance_ref (next);
  state->bytes = before ? ark_instance_unshared_size (before, next) : 0;
  state->pending = FALSE;
  if (before && self->current + 1 == self->states->len && ark_instance_equal (before, next))
    g_array_set_size (self->states, self->current--);
}

void
ark_history_set_fence (ArkHistory *self, gboolean fenced)
{
  for (guint i = 0; i < self->states->len; i++)
    g_array_index (self->states, State, i).fenced = fenced;
}

static const char *
name_step (const ArkHistory *self, guint index)
{
  return state_at (self, index)->fenced ? NULL : state_at (self, index)->step;
}

const char *
ark_history_undo_name (const ArkHistory *self)
{
  return self->current > 0 ? name_step (self, self->current) : NULL;
}

const char *
ark_history_redo_name (const ArkHistory *self)
{
  return self->current + 1 < self->states->len ? name_step (self, self->current + 1) : NULL;
}

gboolean
ark_history_undo (ArkHistory *self)
{
  if (ark_history_undo_name (self) == NULL)
    return FALSE;
  self->current--;
  return TRUE;
}

gboolean
ark_history_redo (ArkHistory *self)
{
  if (ark_history_redo_name (self) == NULL)
    return FALSE;
  self->current++;
  return TRUE;
}
