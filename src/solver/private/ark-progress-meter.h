/* Lets inner loops count their work, and reports progress now and then. */
#pragma once

#include "ark-error.h"

/* In routes looked at: a few milliseconds, even when each one misses the cache. */
#define ARK_WORK_BETWEEN_REPORTS 32768

/* Begin with { progress, error }. A function that takes a meter puts its error there. */
typedef struct
{
  const ArkProgress *progress;
  GError **error;
  double begins, ends; /* The part of the whole that the current phase takes. */
  double reported;
  gssize credit;
} ArkProgressMeter;

/* Begins a phase that ends at @ends of the whole. */
static inline void
ark_progress_meter_phase (ArkProgressMeter *self, double ends)
{
  self->begins = MAX (self->ends, self->reported);
  self->ends = ends;
}

/* Counts @work, done at @part of the @whole of the phase. FALSE when cancelled. */
static inline gboolean
ark_progress_meter_step (ArkProgressMeter *self, gsize work, double part, double whole)
{
  self->credit -= (gssize) work;
  if (G_LIKELY (self->credit > 0))
    return TRUE;

  self->credit = ARK_WORK_BETWEEN_REPORTS;
  part = part < whole ? part / whole : 1;
  self->reported = MAX (self->reported, self->begins + (self->ends - self->begins) * part);
  return ark_progress_report (self->progress, self->reported, self->error);
}

/* An ArkProgressFunc that makes another function's progress the current phase of a meter. */
static inline gboolean
ark_progress_meter_forward (double fraction, gpointer data)
{
  ArkProgressMeter *self = data;

  self->reported = MAX (self->reported, self->begins + (self->ends - self->begins) * fraction);
  return ark_progress_report (self->progress, self->reported, NULL);
}
