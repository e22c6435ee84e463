#include "ark-outcome.h"

#include "ark-catalogue.h"
#include "ark-narration.h"
#include "ark-planning.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

const char *
ark_advise_next_step (const ArkInstance *instance)
{
  if (instance->n_airports == 0)
    return instance->units == ARK_UNITS_NONE
               ? _ ("Place some airports on the globe.")
               : _ ("Type two real places in “From” and “To”, or place airports on the globe.");
  if (instance->start == ARK_NONE)
    return _ ("Choose a start: type it in “From”, or right-click an airport.");
  if (instance->destination == ARK_NONE)
    return _ ("Choose a destination: type it in “To”, or right-click an airport.");
  return NULL;
}

char *
ark_format_result (const ArkFlight *flight)
{
  if (!flight->reachable)
    return g_strdup (_ ("Unreachable"));
  if (flight->instance->units == ARK_UNITS_NONE)
    return ark_format_fixed (flight->time, 10);
  return ark_format_time (flight->instance, flight->time);
}

static ArkOutcome
describe_flight (ArkAnswer *answer, const ArkFlight *flight)
{
  const ArkExplanation *explanation = ark_answer_get_explanation (answer);
  g_autofree char *tank = ark_format_count (flight->instance->tank);
  ArkOutcome outcome = { .result = ark_format_result (flight) };

  if (flight->reachable && flight->instance->units == ARK_UNITS_NONE)
    ark_localize (outcome.result);

  if (flight != ark_answer_get_flight (answer))
    outcome.heading = g_strdup_printf (_ ("With a tank of %s"), tank);
  else if (flight->n_legs > 0 && !flight->instance->planned &&
           ark_instance_suits_planning (flight->instance))
    outcome.heading = g_strdup (_ ("Fastest flight on these routes"));
  else if (flight->n_legs > 0)
    outcome.heading = g_strdup (_ ("Fastest flight"));
  else
    outcome.heading = g_strdup (flight->reachable ? _ ("Already there") : _ ("No flight"));

  if (flight->n_legs > 0)
    outcome.summary = ark_narrate_summary (flight);
  else if (flight->reachable)
    outcome.advice = g_strdup (_ ("The start is the destination."));
  else if (explanation)
    outcome.advice = ark_explanation_describe (explanation);
  return outcome;
}

static ArkOutcome
describe_absence (const char *heading, const char *advice)
{
  return (ArkOutcome){ .heading = g_strdup (heading), .advice = g_strdup (advice) };
}

gboolean
ark_instance_suits_planning (const ArkInstance *instance)
{
  return ark_instance_can_be_planned (instance) &&
         (instance->n_airports == 2 ||
          ark_catalogue_lookup (instance->airports[instance->start].code) ||
          ark_catalogue_lookup (instance->airports[instance->destination].code));
}

gboolean
ark_workspace_needs_a_way (ArkWorkspace *workspace)
{
  const ArkInstance *instance = ark_document_get_instance (workspace->document);
  const ArkFlight *flight = ark_answer_get_flight (workspace->answer);

  return (flight ? !flight->reachable : instance->n_routes == 0) && !instance->planned &&
         ark_instance_suits_planning (instance);
}

gboolean
ark_workspace_is_ready_to_fly (ArkWorkspace *workspace)
{
  const ArkFlight *flight = ark_answer_get_flight (workspace->answer);

  return ark_instance_has_trip (ark_document_get_instance (workspace->document)) &&
         !ark_workspace_needs_a_way (workspace) && (flight == NULL || flight->reachable);
}

ArkOutcome
ark_outcome_describe (ArkWorkspace *workspace, const ArkFlight *flight)
{
  ArkAnswer *answer = workspace->answer;
  ArkAnswerState state = ark_answer_get_state (answer);

  if (state == ARK_ANSWER_CURRENT && flight)
    return describe_flight (answer, flight);
  if (state == ARK_ANSWER_INCOMPLETE)
    return describe_absence (_ ("No flight yet"), ark_advise_next_step (ark_document_get_instance (
                                                      workspace->document)));
  if (state == ARK_ANSWER_UNASKED && ark_workspace_needs_a_way (workspace))
    return describe_absence (_ ("No flight yet"),
                             _ ("Set the tank, and real airports in range will be found for you."));
  if (state == ARK_ANSWER_UNASKED)
    return describe_absence (_ ("Not solved yet"),
                             _ ("Press Solve, or Ctrl+Enter, to find the fastest flight."));
  if (state == ARK_ANSWER_FAILED)
    return describe_absence (_ ("Could not solve"), ark_answer_get_problem (answer));
  return describe_absence (ark_document_awaits_plan (workspace->document) ? _ ("Finding the way…")
                                                                          : _ ("Solving…"),
                           NULL);
}

char *
ark_outcome_read_out (ArkWorkspace *workspace)
{
  g_auto (ArkOutcome) outcome =
      ark_outcome_describe (workspace, ark_answer_get_flight (workspace->answer));
  const char *parts[] = { outcome.result, outcome.summary, outcome.advice };
  GString *text = g_string_new (outcome.heading);

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    if (parts[i])
      g_string_append_printf (text, "\n%s", parts[i]);
  return g_string_free (text, FALSE);
}

void
ark_outcome_clear (ArkOutcome *self)
{
  g_clear_pointer (&self->heading, g_free);
  g_clear_pointer (&self->result, g_free);
  g_clear_pointer (&self->summary, g_free);
  g_clear_pointer (&self->advice, g_free);
}
