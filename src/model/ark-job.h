/* Work on another thread, with progress and cancellation, whose result comes back to the main one.
 *
 * An owner keeps each job in a slot: a pointer that is set while the job runs. Before it goes away
 * it abandons its slots, so no result ever reaches an owner that is gone or has asked again. */
#pragma once

#include "ark-error.h"

typedef struct _ArkJob ArkJob;

typedef struct
{
  /* On the worker. Returns NULL with an error on failure. */
  gpointer (*run) (gpointer input, const ArkProgress *progress, GError **error);

  /* On the main thread, with the slot empty again. Takes @result. */
  void (*done) (gpointer owner, gpointer input, gpointer result, const GError *error);

  GDestroyNotify free_input, free_result; /* Either may be NULL. */
} ArkJobKind;

/* Takes @input, and abandons whatever is in @slot. The application outlives every job. */
void ark_job_start (ArkJob **slot, const ArkJobKind *kind, gpointer input, gpointer owner);

/* Asks the job in @slot, if any, to stop, and forgets it. */
void ark_job_abandon (ArkJob **slot);

/* Gives the job in @slot, if any, part of a frame to finish in, and delivers it at once if it does.
 * Quick results then show in the same frame as their cause, with no flicker of “working”. */
void ark_job_wait_briefly (ArkJob **slot);

/* Asks the job to stop. Its owner still hears how it ended. */
void ark_job_cancel (ArkJob *self);

gboolean ark_job_is_running (const ArkJob *self);
double ark_job_get_fraction (const ArkJob *self);

/* In microseconds. */
gint64 ark_job_get_age (const ArkJob *self);

ArkJob *ark_job_ref (ArkJob *self);
void ark_job_unref (ArkJob *self);

/* Emits “failed” on @owner with @heading and the cause, if @error is set and not a cancellation. */
void ark_job_report_failure (gpointer owner, const char *heading, const GError *error);

static inline gboolean
ark_error_is_cancelled (const GError *error)
{
  return g_error_matches (error, ARK_ERROR, ARK_ERROR_CANCELLED);
}
