#include "ark-stress-report.h"

#include "ark-message.h"
#include "ark-number.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

#define ANSWER_DECIMALS 10

static char *
describe_size (guint n_airports, guint n_routes)
{
  g_autofree char *airport_count = ark_format_count (n_airports);
  g_autofree char *route_count = ark_format_count (n_routes);
  g_autofree char *airports =
      g_strdup_printf (ngettext ("%s airport", "%s airports", n_airports), airport_count);

  /* Translators: such as “5 airports and 7 routes” */
  return g_strdup_printf (ngettext ("%s and %s route", "%s and %s routes", n_routes), airports,
                          route_count);
}

char *
ark_stress_status_describe (const ArkStressStatus *status)
{
  g_autofree char *size = describe_size (status->n_airports, status->n_routes);

  if (status->phase == ARK_STRESS_SHRINKING)
    return g_strdup_printf (_ ("Shrinking test %u: %s"), status->round, size);
  return g_strdup_printf (_ ("Test %u of %u: %s, %s"), status->round, status->n_rounds,
                          status->family->name, size);
}

ArkStressResult *
ark_stress_report_pass (const ArkStressRecord *record)
{
  ArkStressResult *result = g_new0 (ArkStressResult, 1);
  guint count = record->status.n_rounds;
  g_autofree char *seconds = ark_format_fixed (record->slowest, 2);

  result->n_passed = count;
  result->headline =
      g_strdup_printf (ngettext ("Passed %u test", "Passed all %u tests", count), count);
  result->summary = g_strdup_printf (
      record->slowest > record->time_limit
          ? _ ("Every answer was right within 1e-4. The slowest run took %s s on a busy machine, "
               "but its processor time kept to the limit.")
          : _ ("Every answer was right within 1e-4. The slowest run took %s s."),
      seconds);
  return result;
}

static char *
write_headline (ArkRuling ruling, guint round)
{
  if (ruling == ARK_RULING_WRONG_ANSWER)
    return g_strdup_printf (_ ("Wrong answer on test %u"), round);
  if (ruling == ARK_RULING_CRASH)
    return g_strdup_printf (_ ("Crash on test %u"), round);
  if (ruling == ARK_RULING_TIME_OUT)
    return g_strdup_printf (_ ("Time-out on test %u"), round);
  return g_strdup_printf (_ ("Unreadable output on test %u"), round);
}

static char *
describe_wrong_answer (const ArkTrial *trial)
{
  g_autofree char *gap =
      ark_format_significant (fabs (trial->answer - ark_trial_expected (trial)), 3);

  if (!trial->flight->reachable)
    return g_strdup (_ ("The destination cannot be reached, so the answer must be 0."));
  if (trial->answer == 0)
    return g_strdup (_ ("The program answered 0, but there is a flight."));
  if (trial->answer > trial->flight->time)
    return g_strdup_printf (_ ("The program's time is too long by %s."), gap);
  return g_strdup_printf (_ ("The program's time is too short by %s."), gap);
}

static char *
describe_failure (const ArkStressRecord *record, const ArkTrial *trial, const char *received)
{
  g_autofree char *limit = ark_number_format (record->time_limit);
  const ArkRun *run = trial->run;

  if (run->ending == ARK_ENDING_TIME_OUT)
    return g_strdup_printf (_ ("The program was still running after %s s."), limit);
  if (run->ending == ARK_ENDING_FLOOD)
    return g_strdup (_ ("The program printed more than 64 KiB; one number was expected."));
  if (run->ending == ARK_ENDING_SIGNAL)
    return g_strdup_printf (_ ("The program was ended by signal %d (%s)."), run->code,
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
  return g_strdup_printf (_ ("The test was shrunk from %s to %s."), before, after);
}

static char *
write_summary (const ArkStressRecord *record, const ArkTrial *trial, const char *received)
{
  g_autofree char *failure = describe_failure (record, trial, received);
  g_autofree char *shrinking = describe_shrinking (record, &trial->test);

  return g_strjoin (
      " ", failure, shrinking,
      record->minimal ? NULL : _ ("Shrinking stopped early, so a smaller one may fail."), NULL);
}

static char *
make_printable (const GString *bytes, gboolean keep_lines)
{
  return g_strstrip (ark_make_printable (g_utf8_make_valid (bytes->str, bytes->len), keep_lines));
}

static char *
write_itinerary (const ArkFlight *flight)
{
  GString *text;

  if (!flight->reachable)
    return g_strdup (_ ("none"));

  text = g_string_new (NULL);
  g_string_printf (text, "%u", flight->instance->start + 1);
  for (guint i = 0; i < flight->n_legs; i++)
    {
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
  g_autofree char *output = make_printable (trial->run->output, FALSE);

  result->ruling = trial->ruling;
  result->n_passed = status->round - 1;
  result->text = g_strdup (trial->text);
  result->flight = ark_flight_ref (trial->flight);
  result->expected =
      ark_format_fixed (ark_trial_expected (trial), trial->flight->reachable ? ANSWER_DECIMALS : 0);
  result->received = ark_excerpt (output, -1);
  result->errors = make_printable (trial->run->errors, TRUE);
  result->itinerary = write_itinerary (trial->flight);
  result->origin = g_strdup_printf (
      "arkflight-cli generate %s --seed %" G_GUINT64_FORMAT " --airports %u --routes %u",
      status->family->name, record->seed, status->n_airports, status->n_routes);
  result->headline = write_headline (trial->ruling, status->round);
  result->summary = write_summary (record, trial, result->received);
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
