/* One run of someone's program, which cannot hang or flood the caller whatever it does. */
#pragma once

#include "ark-error.h"

#define ARK_PROCESS_MAX_OUTPUT 65536
#define ARK_PROCESS_MAX_STDERR 2048

typedef enum
{
  ARK_ENDING_EXIT,
  ARK_ENDING_SIGNAL,
  ARK_ENDING_TIME_OUT,
  ARK_ENDING_MEMORY,
  ARK_ENDING_FLOOD, /* It was stopped for printing more than ARK_PROCESS_MAX_OUTPUT. */
} ArkEnding;

typedef struct
{
  ArkEnding ending;
  int code; /* The exit status or the signal. */
  double seconds;

  /* Its peak memory is between these. They differ where it is less than the caller's own, which the
   * system counts too. */
  double least_mebibytes, most_mebibytes;

  GString *output; /* Any bytes. */
  GString *errors; /* The start of standard error, which may be of any length. */
} ArkRun;

typedef struct
{
  double seconds;
  double mebibytes;      /* Of all its processes together. */
  guint stack_mebibytes; /* At least this, where the system allows it. */
} ArkRunLimits;

/* Runs @argv in @folder, or in ours for NULL, with @input as a file on standard input, in a process
 * group that is killed before this returns. @progress is asked often whether to go on. */
ArkRun *ark_process_run (const char *const *argv, const char *folder, GBytes *input,
                         ArkRunLimits limits, const ArkProgress *progress, GError **error);
void ark_run_free (ArkRun *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkRun, ark_run_free)
