#include "ark-stress-report.h"

#include "ark-message.h"
#include "ark-number.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define LEGS_AT_EACH_END 6

static char *
describe_size (guint n_airports, guint n_routes)
{
  g_autofree char *airport_count = ark_format_count (n_airports);
  g_autofree char *route_count = ark_format_count (n_routes);
  g_autofree char *airports =
      g_strdup_printf (ngettext ("%s airport", "%s airports", n_airports), airport_count);

  /* Translators: such as “5 airports and 7 routes” */
  return g_strdup_printf (ngettext ("%1$s and %2$s route", "%1$s and %2$s routes", n_routes),
                          airports, route_count);
}

char *
ark_stress_status_describe (const ArkStressStatus *status)
{
  g_autofree char *size = describe_size (status->n_airports, status->n_routes);

  if (status->phase == ARK_STRESS_SHRINKING)
    return g_strdup_printf (_ ("Shrinking test %1$u: %2$s"), status->round, size);
  return g_strdup_printf (_ ("Test %1$u of %2$u: %3$s, %4$s"), status->round, status->n_rounds,
                          status->family->name, size);
}

/* Takes @summary, and adds to it what the judge would say of a program that is let off here. */
static char *
mention_memory (char *summary, const ArkStressRecord *record)
{
  GString *text = g_string_new (summary);
  g_autofree char *size = ark_format_count ((guint64) ceil (record->largest));

  g_free (summary);
  if (record->memory_limit == 0 && record->largest > ARK_CONTEST_MEMORY_LIMIT)
    g_string_append_printf (
        g_string_append_c (text, ' '),
        _ ("On test %1$u it used %2$s MiB of memory, which is over the judge's limit of %3$d MiB."),
        record->largest_round, size, ARK_CONTEST_MEMORY_LIMIT);
  return g_string_free (text, FALSE);
}

ArkStressResult *
ark_stress_report_pass (const ArkStressRecord *record)
{
  ArkStressResult *result = g_new0 (ArkStressResult, 1);
  guint count = record->status.n_rounds;
  g_autofree char *seconds = ark_localize (ark_format_fixed (record->slowest, 2));

  result->n_passed = count;
  result->headline =
      g_strdup_printf (ngettext ("Passed %u test", "Passed all %u tests", count), count);
  result->summary = g_strdup_printf (
      record->slowest > record->time_limit
          ? _ ("Every answer was right within %1$s. The slowest run took %2$s s on a busy machine, "
               "but its processor time kept to the limit.")
          : _ ("Every answer was right within %1$s. The slowest run took %2$s s."),
      G_STRINGIFY (ARK_CONTEST_TOLERANCE), seconds);
  result->summary = mention_memory (result->summary, record);
  return result;
}

const char *
ark_ruling_name (ArkRuling ruling)
{
  static const char *const names[] = {
    [ARK_RULING_PASSED] = N_ ("Passed"),
    [ARK_RULING_WRONG_ANSWER] = N_ ("Wrong answer"),
    [ARK_RULING_CRASH] = N_ ("Crash"),
    [ARK_RULING_TIME_OUT] = N_ ("Time-out"),
    [ARK_RULING_UNREADABLE] = N_ ("Unreadable output"),
    [ARK_RULING_MEMORY] = N_ ("Too much memory"),
  };

  return _ (names[ruling]);
}

static char *
describe_wrong_answer (const ArkTrial *trial)
{
  g_autofree char *gap = ark_format_significant (fabs (trial->answer - trial->expected), 3);

  if (trial->expected == 0)
    return g_strdup (_ ("The destination cannot be reached, so the answer must be 0."));
  if (trial->answer == 0)
    return g_strdup (_ ("The program answered 0, but there is a flight."));
  if (trial->answer > trial->expected)
    return g_strdup_printf (_ ("The program's time is too long by %s."), gap);
  return g_strdup_printf (_ ("The program's time is too short by %s."), gap);
}

static char *
make_printable (const GString *bytes, gboolean keep_lines)
{
  return g_strstrip (ark_make_printable (g_utf8_make_valid (bytes->str, bytes->len), keep_lines));
}

char *
ark_trial_quote_output (const ArkTrial *trial)
{
  g_autofree char *output = make_printable (trial->run->output, FALSE);

  return ark_excerpt (output, -1);
}

char *
ark_trial_describe_failure (const ArkTrial *trial, double time_limit)
{
  const ArkRun *run = trial->run;
  g_autofree char *limit = ark_localize (ark_number_format (time_limit));
  g_autofree char *received = ark_trial_quote_output (trial);

  if (trial->ruling == ARK_RULING_TIME_OUT && run->seconds > 1.5 * time_limit)
    return g_strdup_printf (
        _ ("The program was still running after %s s of processor time, on a busy machine."),
        limit);
  if (trial->ruling == ARK_RULING_TIME_OUT)
    return g_strdup_printf (_ ("The program was still running after %s s."), limit);
  if (run->ending == ARK_ENDING_FLOOD)
    return g_strdup_printf (_ ("The program printed more than %d KiB; one number was expected."),
                            ARK_PROCESS_MAX_OUTPUT >> 10);
  if (trial->ruling == ARK_RULING_MEMORY)
    return g_strdup_printf (_ ("The program used %1$.0f MiB, over the limit of %2$u MiB."),
                            ceil (run->least_mebibytes), trial->memory_limit);
  if (run->ending == ARK_ENDING_SIGNAL)
    return g_strdup_printf (_ ("The program was ended by signal %1$d (%2$s)."), run->code,
                            g_strsignal (run->code));
  if (run->code != 0)
    return g_strdup_printf (_ ("The program exited with status %d."), run->code);
  if (trial->ruling == ARK_RULING_WRONG_ANSWER)
    return describe_wrong_answer (trial);
  if (*received == '\0')
    return g_strdup (_ ("The program printed nothing; one number was expected."));
  return g_strdup (_ ("The program printed something other than one plain number."));
}

static char *
describe_shrinking (const ArkStressRecord *record, const ArkCase *test)
{
  g_autofree char *before = describe_size (record->status.n_airports, record->status.n_routes);
  g_autofree char *after = describe_size (test->n_airports, test->n_routes);

  if (g_str_equal (before, after))
    return g_strdup_printf (_ ("The test has %s."), after);
  return g_strdup_printf (_ ("The test was shrunk from %1$s to %2$s."), before, after);
}

static char *
write_summary (const ArkStressRecord *record, const ArkTrial *trial)
{
  g_autofree char *failure = ark_trial_describe_failure (trial, record->time_limit);
  g_autofree char *shrinking = describe_shrinking (record, &trial->test);

  return g_strjoin (
      " ", failure, shrinking,
      record->minimal ? NULL : _ ("Shrinking stopped early, so a smaller one may fail."), NULL);
}

static char *
write_itinerary (const ArkFlight *flight)
{
  guint n_left_out =
      flight->n_legs > 3 * LEGS_AT_EACH_END ? flight->n_legs - 2 * LEGS_AT_EACH_END : 0;
  GString *text;

  if (!flight->reachable)
    return g_strdup (_ ("none"));

  text = g_string_new (NULL);
  g_string_printf (text, "%u", flight->instance->start + 1);
  for (guint i = 0; i < flight->n_legs; i++)
    {
      if (i == LEGS_AT_EACH_END && n_left_out > 0)
        {
          g_string_append_printf (
              text, ngettext (" → … %u more stop …", " → … %u more stops …", n_left_out),
              n_left_out);
          i += n_left_out;
        }
      g_string_append_printf (text, " → %u", flight->legs[i].to + 1);
      if (ark_flight_refuels_after (flight, i))
        g_string_append_printf (text, " (%s)", _ ("refuel"));
    }
  return g_string_free (text, FALSE);
}

ArkStressResult *
ark_stress_report_failure (const ArkStressRecord *record, const ArkTrial *trial)
{
  ArkStressResult *result = g_new0 (ArkStressResult, 1);
  const ArkStressStatus *status = &record->status;
  result->ruling = trial->ruling;
  result->n_passed = status->round - 1;
  result->text = g_strdup (trial->text);
  result->flight = ark_flight_ref (trial->flight);
  result->expected = ark_format_answer (trial->expected);
  result->received = ark_trial_quote_output (trial);
  result->errors = make_printable (trial->run->errors, TRUE);
  result->itinerary = write_itinerary (trial->flight);
  result->origin = g_strdup_printf (
      "arkflight-cli generate %s --seed %" G_GUINT64_FORMAT " --airports %u --routes %u",
      status->family->name, record->seed, status->n_airports, status->n_routes);
  /* Translators: such as “Wrong answer on test 4” */
  result->headline =
      g_strdup_printf (_ ("%1$s on test %2$u"), ark_ruling_name (trial->ruling), status->round);
  result->summary = mention_memory (write_summary (record, trial), record);
  return result;
}

void
ark_stress_result_free (ArkStressResult *self)
{
  g_clear_pointer (&self->flight, ark_flight_unref);
  g_free (self->headline);
  g_free (self->summary);
  g_free (self->text);
  g_free (self->expected);
  g_free (self->received);
  g_free (self->errors);
  g_free (self->itinerary);
  g_free (self->origin);
  g_free (self);
}
