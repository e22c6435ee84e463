#include "ark-trial.h"

#include "ark-format.h"
#include "ark-solver.h"
#include "ark-syntax.h"

#include <string.h>

/* From the text rather than the test, so that the program and the solver see the same numbers. */
static ArkFlight *
solve_text (const char *text, const ArkProgress *progress, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
  g_autoptr (ArkInstance) instance = ark_read (bytes, "test", NULL, NULL, NULL, error);

  return instance ? ark_solve (instance, progress, error) : NULL;
}

/* NAN unless the output is one number. */
static double
read_answer (const GString *output)
{
  g_autofree char *word = g_strstrip (g_strdup (output->str));

  if (strlen (output->str) < output->len || !ark_is_plain_number (word, strlen (word)))
    return NAN;
  return g_ascii_strtod (word, NULL);
}

double
ark_trial_expected (const ArkTrial *self)
{
  return self->flight->reachable ? self->flight->time : 0;
}

static ArkRuling
judge (const ArkTrial *self)
{
  if (self->run->ending == ARK_ENDING_TIME_OUT)
    return ARK_RULING_TIME_OUT;
  if (self->run->ending == ARK_ENDING_FLOOD)
    return ARK_RULING_UNREADABLE;
  if (self->run->ending == ARK_ENDING_SIGNAL || self->run->code != 0)
    return ARK_RULING_CRASH;
  if (isnan (self->answer))
    return ARK_RULING_UNREADABLE;
  if (fabs (self->answer - ark_trial_expected (self)) > ARK_CONTEST_TOLERANCE)
    return ARK_RULING_WRONG_ANSWER;
  return ARK_RULING_PASSED;
}

ArkTrial *
ark_trial_run (const ArkCase *test, const ArkStressOptions *options, double time_limit,
               const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkTrial) self = g_new0 (ArkTrial, 1);

  self->test = *test;
  self->text = ark_case_to_text (test);
  self->flight = solve_text (self->text, progress, error);
  if (self->flight == NULL)
    return NULL;
  self->run =
      ark_process_run (options->argv, options->folder, self->text, time_limit, progress, error);
  if (self->run == NULL)
    return NULL;

  self->answer = read_answer (self->run->output);
  self->ruling = judge (self);
  return g_steal_pointer (&self);
}

void
ark_trial_free (ArkTrial *self)
{
  g_clear_pointer (&self->flight, ark_flight_unref);
  g_clear_pointer (&self->run, ark_run_free);
  g_free (self->text);
  g_free (self);
}
