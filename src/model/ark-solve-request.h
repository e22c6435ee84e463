/* One turn of the worker: the flight for an instance, which is planned first where it needs that.
 */
#pragma once

#include "ark-closures.h"
#include "ark-document.h"
#include "ark-flight.h"

typedef enum
{
  ARK_TASK_SOLVE,   /* In the instance's own network. */
  ARK_TASK_PREVIEW, /* Through the catalogue, for a drag. The document stays as it is. */
  ARK_TASK_PLAN,    /* The same, and the flight's instance is what the document should become. */
} ArkTask;

typedef struct
{
  ArkInstance *instance;
  ArkTask task;
  ArkClosures *closures; /* To carry on to the next request. */
  ArkSelection *dropped; /* By the plan. */
} ArkSolveRequest;

/* For @document as it is shown. Takes @closures, which may be NULL. */
ArkSolveRequest *ark_solve_request_new (ArkDocument *document, ArkClosures *closures);
void ark_solve_request_free (ArkSolveRequest *self);

/* Whether a new request would be the same. */
gboolean ark_solve_request_is_current (const ArkSolveRequest *self, ArkDocument *document);

ArkFlight *ark_solve_request_run (ArkSolveRequest *self, const ArkProgress *progress,
                                  GError **error);
