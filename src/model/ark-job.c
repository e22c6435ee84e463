#include "ark-job.h"

#include <gio/gio.h>

/* ThreadSanitizer cannot see GLib's locks, so it is told where a job changes hands. */
#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>
#else
#define __tsan_acquire(job)
#define __tsan_release(job)
#endif

#define BRIEF_WAIT (6 * G_TIME_SPAN_MILLISECOND)
#define FRACTION_STEPS 10000

struct _ArkJob
{
  const ArkJobKind *kind;
  gpointer input, owner;
  ArkJob **slot; /* NULL once delivered or abandoned. */
  GApplication *application;
  gint64 started;

  int cancelled, fraction; /* Atomic. */

  /* The worker's until it sets finished, under the lock. */
  gpointer result;
  GError *error;
  gboolean finished;
  GMutex lock;
  GCond finishing;
};

static gboolean
note_progress (double fraction, gpointer data)
{
  ArkJob *self = data;

  g_atomic_int_set (&self->fraction, (int) (fraction * FRACTION_STEPS));
  return !g_atomic_int_get (&self->cancelled);
}

static void
run_on_worker (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  ArkJob *self = data;

  __tsan_acquire (self);
  self->result = self->kind->run (self->input, &(ArkProgress){ note_progress, self }, &self->error);
  g_mutex_lock (&self->lock);
  g_atomic_int_set (&self->finished, TRUE);
  g_cond_signal (&self->finishing);
  g_mutex_unlock (&self->lock);
  g_task_return_boolean (task, TRUE);
}

static void
leave_slot (ArkJob *self)
{
  *self->slot = NULL;
  self->slot = NULL;
}

static void
deliver (ArkJob *self)
{
  leave_slot (self);
  self->kind->done (self->owner, self->input, g_steal_pointer (&self->result), self->error);
}

static void
on_worker_finished (GObject *source, GAsyncResult *result, gpointer data)
{
  ArkJob *self = data;

  __tsan_acquire (&self->finished);
  if (self->slot)
    deliver (self);
  if (self->result && self->kind->free_result)
    self->kind->free_result (self->result);
  if (self->kind->free_input)
    self->kind->free_input (self->input);
  if (self->application)
    g_application_release (self->application);
  ark_job_unref (self);
}

void
ark_job_start (ArkJob **slot, const ArkJobKind *kind, gpointer input, gpointer owner)
{
  ArkJob *self = g_rc_box_new0 (ArkJob);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_worker_finished, self);

  ark_job_abandon (slot);
  *slot = self;
  self->kind = kind;
  self->input = input;
  self->owner = owner;
  self->slot = slot;
  self->started = g_get_monotonic_time ();
  g_mutex_init (&self->lock);
  g_cond_init (&self->finishing);

  /* Exiting under a worker would leave its half-written files and child processes behind. */
  if (g_set_object (&self->application, g_application_get_default ()))
    g_application_hold (self->application);

  g_task_set_task_data (task, self, NULL);
  __tsan_release (self);
  g_task_run_in_thread (task, run_on_worker);
}

void
ark_job_abandon (ArkJob **slot)
{
  if (*slot == NULL)
    return;
  ark_job_cancel (*slot);
  leave_slot (*slot);
}

void
ark_job_wait_briefly (ArkJob **slot)
{
  ArkJob *self = *slot;

  if (self == NULL)
    return;

  g_mutex_lock (&self->lock);
  while (!g_atomic_int_get (&self->finished) &&
         g_cond_wait_until (&self->finishing, &self->lock, self->started + BRIEF_WAIT))
    continue;
  g_mutex_unlock (&self->lock);
  if (g_atomic_int_get (&self->finished))
    deliver (self);
}

void
ark_job_cancel (ArkJob *self)
{
  g_atomic_int_set (&self->cancelled, TRUE);
}

gboolean
ark_job_is_running (const ArkJob *self)
{
  return self->slot != NULL;
}

double
ark_job_get_fraction (const ArkJob *self)
{
  return (double) g_atomic_int_get (&self->fraction) / FRACTION_STEPS;
}

gint64
ark_job_get_age (const ArkJob *self)
{
  return g_get_monotonic_time () - self->started;
}

ArkJob *
ark_job_ref (ArkJob *self)
{
  return g_rc_box_acquire (self);
}

static void
clear_job (gpointer data)
{
  ArkJob *self = data;

  g_clear_error (&self->error);
  g_clear_object (&self->application);
  g_mutex_clear (&self->lock);
  g_cond_clear (&self->finishing);
}

void
ark_job_unref (ArkJob *self)
{
  g_rc_box_release_full (self, clear_job);
}

void
ark_job_report_failure (gpointer owner, const char *heading, const GError *error)
{
  g_autofree char *message = error ? g_strdup_printf ("%s: %s", heading, error->message) : NULL;

  if (error && !ark_error_is_cancelled (error))
    g_signal_emit_by_name (owner, "failed", message);
}
