#include "ark-solve-request.h"

#include "ark-plan.h"
#include "ark-solver.h"

static ArkTask
choose_task (ArkDocument *document)
{
  if (ark_document_awaits_plan (document))
    return ARK_TASK_PLAN;
  return ark_document_is_previewing (document) &&
                 ark_instance_is_planned (ark_document_get_instance (document))
             ? ARK_TASK_PREVIEW
             : ARK_TASK_SOLVE;
}

ArkSolveRequest *
ark_solve_request_new (ArkDocument *document, ArkClosures *closures)
{
  ArkSolveRequest self = { ark_instance_ref (ark_document_get_instance (document)),
                           choose_task (document), closures ? closures : ark_closures_new (),
                           ark_selection_new () };

  return g_memdup2 (&self, sizeof self);
}

void
ark_solve_request_free (ArkSolveRequest *self)
{
  ark_instance_unref (self->instance);
  g_clear_pointer (&self->closures, ark_closures_free);
  ark_selection_free (self->dropped);
  g_free (self);
}

gboolean
ark_solve_request_is_current (const ArkSolveRequest *self, ArkDocument *document)
{
  return self->instance == ark_document_get_instance (document) &&
         self->task == choose_task (document);
}

ArkFlight *
ark_solve_request_run (ArkSolveRequest *self, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkInstance) network = NULL;

  if (self->task == ARK_TASK_PREVIEW)
    return ark_plan_flight (self->instance, progress, error);
  network = self->task == ARK_TASK_PLAN
                ? ark_plan_trip (self->instance, self->dropped, progress, error)
                : ark_instance_ref (self->instance);
  return network ? ark_solve_again (network, self->closures, progress, error) : NULL;
}
