/* A title, a progress bar and Cancel, visible only while a job is taking a noticeable time. */
#pragma once

#include "ark-job.h"

#include <gtk/gtk.h>

#define ARK_TYPE_JOB_BAR (ark_job_bar_get_type ())
G_DECLARE_FINAL_TYPE (ArkJobBar, ark_job_bar, ARK, JOB_BAR, GtkBox)

/* Follows @job instead of any before it. A job that takes over from another keeps the bar up. */
void ark_job_bar_follow (ArkJobBar *self, const char *title, ArkJob *job);

/* Whether it has no running job to follow. */
gboolean ark_job_bar_is_free (ArkJobBar *self);
