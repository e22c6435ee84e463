#include "ark-answer.h"

#include "ark-signal.h"
#include "ark-solve-request.h"
#include "ark-trip-explanation.h"

#include <glib/gi18n.h>

/* A solve younger than this is left to finish, or a long drag would never show a flight. */
#define PATIENCE (150 * G_TIME_SPAN_MILLISECOND)

struct _ArkAnswer
{
  GObject parent_instance;

  ArkDocument *document;
  gboolean asked, chart_wanted;
  gboolean superseded; /* The running solve was cancelled for an edit, not by the user. */
  guint patience;      /* The timer that will supersede it. */
  ArkJob *solving, *explaining, *charting;
  ArkTask task;          /* Of the running solve. */
  ArkClosures *closures; /* Of the last solve. The next one takes them. */

  ArkFlight *flight;
  ArkInstance
      *answered; /* The instance that was solved. In a drag, the flight's own has more airports. */
  ArkExplanation *explanation;
  ArkTankChart *chart;
  char *problem;
};

G_DEFINE_FINAL_TYPE (ArkAnswer, ark_answer, G_TYPE_OBJECT)

static guint changed_signal, working_signal, worked_signal;

static void start_solving (ArkAnswer *self);

static const ArkInstance *
shown_instance (ArkAnswer *self)
{
  return ark_document_get_instance (self->document);
}

static gpointer
explain (gpointer flight, const ArkProgress *progress, GError **error)
{
  return ark_explain_trip (flight, progress, error);
}

static void
on_explained (gpointer owner, gpointer flight, gpointer explanation, const GError *error)
{
  ARK_ANSWER (owner)->explanation = explanation;
  ark_job_report_failure (owner, _ ("The answer could not be explained"), error);
  g_signal_emit (owner, changed_signal, 0);
}

static const ArkJobKind explain_job = {
  explain,
  on_explained,
  (GDestroyNotify) ark_flight_unref,
  (GDestroyNotify) ark_explanation_free,
};

static gpointer
chart (gpointer instance, const ArkProgress *progress, GError **error)
{
  return ark_chart_trip (instance, progress, error);
}

static void
on_charted (gpointer owner, gpointer instance, gpointer result, const GError *error)
{
  ArkAnswer *self = owner;

  self->chart = result;
  self->chart_wanted = result != NULL;
  ark_job_report_failure (self, _ ("The chart of tanks could not be made"), error);
  g_signal_emit (self, changed_signal, 0);
}

static const ArkJobKind chart_job = {
  chart,
  on_charted,
  (GDestroyNotify) ark_instance_unref,
  (GDestroyNotify) ark_tank_chart_free,
};

/* Explanations wait for a drag to end, and leave both cores to the flight and the globe. */
static void
catch_up (ArkAnswer *self)
{
  if (ark_answer_get_flight (self) && !ark_document_is_previewing (self->document))
    {
      if (!self->explanation && !self->explaining)
        ark_job_start (&self->explaining, &explain_job, ark_flight_ref (self->flight), self);
      if (self->chart_wanted && !self->chart && !self->charting)
        ark_job_start (&self->charting, &chart_job, ark_instance_ref (self->flight->instance),
                       self);
      ark_job_wait_briefly (&self->explaining);
      ark_job_wait_briefly (&self->charting);
    }
  g_signal_emit (self, changed_signal, 0);
}

static gpointer
solve (gpointer request, const ArkProgress *progress, GError **error)
{
  return ark_solve_request_run (request, progress, error);
}

/* Takes @flight. */
static void
set_flight (ArkAnswer *self, ArkFlight *flight, const ArkInstance *answered)
{
  g_clear_pointer (&self->flight, ark_flight_unref);
  g_clear_pointer (&self->answered, ark_instance_unref);
  self->flight = flight;
  self->answered = flight ? ark_instance_ref (answered) : NULL;
}

static void
on_solved (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkAnswer *self = owner;
  ArkSolveRequest *request = input;
  ArkFlight *flight = result;

  self->closures = g_steal_pointer (&request->closures);
  g_clear_handle_id (&self->patience, g_source_remove);
  if (flight || !self->superseded)
    set_flight (self, flight,
                flight && request->task == ARK_TASK_PLAN ? flight->instance : request->instance);

  if (ark_error_is_cancelled (error) && !self->superseded)
    self->asked = FALSE;
  else if (!ark_solve_request_is_current (request, self->document) ||
           ark_error_is_cancelled (error))
    start_solving (self);
  else if (error)
    self->problem = g_strdup (error->message);
  else if (flight && request->task == ARK_TASK_PLAN)
    ark_document_amend (self->document, flight->instance, request->dropped);
  catch_up (self);
  g_signal_emit (self, worked_signal, 0);
}

static const ArkJobKind solve_job = {
  solve,
  on_solved,
  (GDestroyNotify) ark_solve_request_free,
  (GDestroyNotify) ark_flight_unref,
};

static void
start_solving (ArkAnswer *self)
{
  ArkSolveRequest *request =
      ark_solve_request_new (self->document, g_steal_pointer (&self->closures));

  self->superseded = FALSE;
  self->task = request->task;
  ark_job_start (&self->solving, &solve_job, request, self);
  g_signal_emit (self, working_signal, 0);
}

static void
forget_details (ArkAnswer *self)
{
  ark_job_abandon (&self->explaining);
  ark_job_abandon (&self->charting);
  g_clear_pointer (&self->explanation, ark_explanation_free);
  g_clear_pointer (&self->chart, ark_tank_chart_free);
  g_clear_pointer (&self->problem, g_free);
}

static void
forget_everything (ArkAnswer *self)
{
  forget_details (self);
  ark_job_abandon (&self->solving);
  g_clear_handle_id (&self->patience, g_source_remove);
  set_flight (self, NULL, NULL);
  g_clear_pointer (&self->closures, ark_closures_free);
}

static void
supersede (gpointer data)
{
  ArkAnswer *self = data;

  self->patience = 0;
  self->superseded = TRUE;
  ark_job_cancel (self->solving);
}

static void
supersede_in_time (ArkAnswer *self)
{
  gint64 left = (PATIENCE - ark_job_get_age (self->solving)) / G_TIME_SPAN_MILLISECOND;

  g_clear_handle_id (&self->patience, g_source_remove);
  if (left > 0)
    self->patience = g_timeout_add_once ((guint) left, supersede, self);
  else
    supersede (self);
}

/* One solve runs at a time, and each takes the latest instance, so they never queue up. */
static void
on_document_changed (ArkAnswer *self)
{
  forget_details (self);
  if (!self->asked || !ark_instance_has_trip (shown_instance (self)))
    forget_everything (self);
  else if (self->solving)
    supersede_in_time (self);
  else if (!ark_answer_get_flight (self))
    start_solving (self);

  /* A plan renumbers items, so it must not arrive while the edit that asked for it goes on. That of
   * a drag takes too long to hold a frame for. */
  if (self->task == ARK_TASK_SOLVE)
    ark_job_wait_briefly (&self->solving);
  g_signal_emit (self, changed_signal, 0);
}

/* The end of a drag leaves the instance as it is shown, but still needs a whole plan. */
static void
on_status_changed (ArkAnswer *self)
{
  if (ark_document_awaits_plan (self->document) && !self->solving && !self->problem)
    on_document_changed (self);
  catch_up (self);
}

static void
on_document_replaced (ArkAnswer *self)
{
  self->asked = ark_instance_has_trip (shown_instance (self));
  if (ark_answer_get_flight (self))
    return;
  forget_everything (self);
  on_document_changed (self);
}

void
ark_answer_solve (ArkAnswer *self)
{
  self->asked = TRUE;
  if (!ark_answer_get_flight (self) && !self->solving)
    on_document_changed (self);
}

ArkAnswerState
ark_answer_get_state (ArkAnswer *self)
{
  if (!ark_instance_has_trip (shown_instance (self)))
    return ARK_ANSWER_INCOMPLETE;
  if (ark_answer_get_flight (self))
    return ARK_ANSWER_CURRENT;
  if (self->solving)
    return ARK_ANSWER_SOLVING;
  return self->problem ? ARK_ANSWER_FAILED : ARK_ANSWER_UNASKED;
}

ArkJob *
ark_answer_get_job (ArkAnswer *self)
{
  return self->solving;
}

const char *
ark_answer_get_problem (ArkAnswer *self)
{
  return self->problem;
}

const ArkFlight *
ark_answer_get_flight (ArkAnswer *self)
{
  return self->answered == shown_instance (self) && !ark_document_awaits_plan (self->document)
             ? self->flight
             : NULL;
}

const ArkFlight *
ark_answer_get_latest_flight (ArkAnswer *self)
{
  return self->flight;
}

const ArkExplanation *
ark_answer_get_explanation (ArkAnswer *self)
{
  return self->explanation;
}

const ArkTankChart *
ark_answer_get_chart (ArkAnswer *self)
{
  return self->chart;
}

void
ark_answer_want_chart (ArkAnswer *self, gboolean wanted)
{
  self->chart_wanted = wanted;
  if (!wanted)
    ark_job_abandon (&self->charting);
  catch_up (self);
}

ArkJob *
ark_answer_get_explanation_job (ArkAnswer *self)
{
  return self->explaining;
}

ArkJob *
ark_answer_get_chart_job (ArkAnswer *self)
{
  return self->charting;
}

static void
ark_answer_finalize (GObject *object)
{
  ArkAnswer *self = ARK_ANSWER (object);

  forget_everything (self);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ark_answer_parent_class)->finalize (object);
}

static void
ark_answer_class_init (ArkAnswerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_answer_finalize;
  changed_signal = ark_signal_new (klass, "changed");
  working_signal = ark_signal_new (klass, "working");
  worked_signal = ark_signal_new (klass, "worked");
  ark_message_signal_new (klass, "failed");
}

static void
ark_answer_init (ArkAnswer *self)
{
}

ArkAnswer *
ark_answer_new (ArkDocument *document)
{
  ArkAnswer *self = g_object_new (ARK_TYPE_ANSWER, NULL);

  self->document = g_object_ref (document);
  ark_watch (document, "changed", on_document_changed, self);
  ark_watch (document, "replaced", on_document_replaced, self);
  ark_watch (document, "status-changed", on_status_changed, self);
  return self;
}
