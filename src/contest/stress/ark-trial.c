#include "ark-trial.h"

#include "ark-contest-limits.h"
#include "ark-format.h"
#include "ark-memory-use.h"
#include "ark-quantities.h"
#include "ark-solver.h"
#include "ark-syntax.h"

#include <string.h>

#define ANSWER_DECIMALS 10

ArkFlight *
ark_solve_test (GBytes *text, const char *name, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkInstance) instance = ark_read (text, name, NULL, NULL, NULL, error);

  return instance ? ark_solve (instance, progress, error) : NULL;
}

double
ark_read_answer (const char *text, gsize length)
{
  g_autofree char *word = g_strndup (length > 0 ? text : "", length);

  if (strlen (word) < length)
    return NAN;
  g_strstrip (word);
  return ark_is_plain_number (word, strlen (word)) ? g_ascii_strtod (word, NULL) : NAN;
}

char *
ark_format_answer (double time)
{
  return ark_format_fixed (time, time == 0 ? 0 : ANSWER_DECIMALS);
}

static ArkRuling
judge (const ArkTrial *self, gboolean limits_memory)
{
  gboolean is_stopped = self->run->ending == ARK_ENDING_TIME_OUT;

  if (self->run->ending == ARK_ENDING_FLOOD)
    return ARK_RULING_UNREADABLE;
  if (self->run->ending == ARK_ENDING_MEMORY ||
      ((limits_memory || is_stopped) && self->run->least_mebibytes > self->memory_limit))
    return ARK_RULING_MEMORY;
  if (is_stopped)
    return ARK_RULING_TIME_OUT;
  if (self->run->ending == ARK_ENDING_SIGNAL || self->run->code != 0)
    return ARK_RULING_CRASH;
  if (isnan (self->answer))
    return ARK_RULING_UNREADABLE;
  if (fabs (self->answer - self->expected) > ARK_CONTEST_TOLERANCE)
    return ARK_RULING_WRONG_ANSWER;
  return ARK_RULING_PASSED;
}

ArkTrial *
ark_trial_run (GBytes *input, double expected, const ArkStressOptions *options,
               const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkTrial) self = g_new0 (ArkTrial, 1);
  guint limit = options->memory_limit > 0 ? options->memory_limit : ARK_CONTEST_MEMORY_LIMIT;

  /* The stack has room to spare, so that a runaway recursion meets the limit and does not crash. */
  ArkRunLimits limits = { options->time_limit,
                          options->memory_limit > 0 ? limit : ark_memory_to_spare (), 2 * limit };

  self->memory_limit = (guint) fmin (limit, limits.mebibytes);
  self->run = ark_process_run (options->argv, options->folder, input, limits, progress, error);
  if (self->run == NULL)
    return NULL;
  self->expected = expected;
  self->answer = ark_read_answer (self->run->output->str, self->run->output->len);
  self->ruling = judge (self, options->memory_limit > 0);
  return g_steal_pointer (&self);
}

ArkTrial *
ark_trial_run_case (const ArkCase *test, const ArkStressOptions *options,
                    const ArkProgress *progress, GError **error)
{
  g_autofree char *text = ark_case_to_text (test);
  g_autoptr (GBytes) input = g_bytes_new_static (text, strlen (text));
  g_autoptr (ArkFlight) flight = ark_solve_test (input, "test", progress, error);
  ArkTrial *self = flight ? ark_trial_run (input, flight->time, options, progress, error) : NULL;

  if (self == NULL)
    return NULL;
  self->test = *test;
  self->text = g_steal_pointer (&text);
  self->flight = g_steal_pointer (&flight);
  return self;
}

void
ark_trial_free (ArkTrial *self)
{
  g_clear_pointer (&self->flight, ark_flight_unref);
  g_clear_pointer (&self->run, ark_run_free);
  g_free (self->text);
  g_free (self);
}
