/* The flight for a document, and its explanations, kept up to date on worker threads. It also
 * brings the document the plans that it awaits.
 *
 * Signals:
 *   changed   anything here
 *   working   a solve has begun: see ark_answer_get_job()
 *   worked    a solve has ended, though another may have begun
 *   failed    (const char *) why there is no explanation or chart */
#pragma once

#include "ark-document.h"
#include "ark-explanation.h"
#include "ark-job.h"
#include "ark-tank-chart.h"

typedef enum
{
  ARK_ANSWER_INCOMPLETE, /* There is no start or no destination. */
  ARK_ANSWER_UNASKED,    /* Never solved, or cancelled: edits do not solve until it is asked for. */
  ARK_ANSWER_SOLVING,
  ARK_ANSWER_FAILED,
  ARK_ANSWER_CURRENT,
} ArkAnswerState;

#define ARK_TYPE_ANSWER (ark_answer_get_type ())
G_DECLARE_FINAL_TYPE (ArkAnswer, ark_answer, ARK, ANSWER, GObject)

ArkAnswer *ark_answer_new (ArkDocument *document);

/* Solves now, and again after each edit. */
void ark_answer_solve (ArkAnswer *self);

ArkAnswerState ark_answer_get_state (ArkAnswer *self);

/* The solve that is running, or NULL. Cancelling it stops edits from solving. */
ArkJob *ark_answer_get_job (ArkAnswer *self);

/* Why it failed. */
const char *ark_answer_get_problem (ArkAnswer *self);

/* The flight of the document as it is shown, or NULL. */
const ArkFlight *ark_answer_get_flight (ArkAnswer *self);

/* The same, or while solving the one before it, which must not be shown as current. */
const ArkFlight *ark_answer_get_latest_flight (ArkAnswer *self);

/* These are of the current flight, and NULL until they are ready. A chart takes many solves, so it
 * is made only while it is wanted. */
const ArkExplanation *ark_answer_get_explanation (ArkAnswer *self);
const ArkTankChart *ark_answer_get_chart (ArkAnswer *self);
void ark_answer_want_chart (ArkAnswer *self, gboolean wanted);

/* What is being worked out, or NULL. Cancelling a chart makes it unwanted. */
ArkJob *ark_answer_get_explanation_job (ArkAnswer *self);
ArkJob *ark_answer_get_chart_job (ArkAnswer *self);
