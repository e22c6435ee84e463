/* Rescales a document, such as one the size of the Earth, into a legal contest test. */
#pragma once

#include "ark-error.h"
#include "ark-instance.h"

typedef struct
{
  ArkInstance *instance; /* Passes ark_check_instance(). The same one, if that already did. */
  char **changes;        /* A sentence for each kind of change; empty if there was none. */
  char *outcome;         /* Sentences on how the time and the flight change. */
} ArkFitResult;

/* Keeps the time and the flight as far as it can. Where no rescaling would do, the error says why
 * and what to change. */
ArkFitResult *ark_fit_to_contest (const ArkInstance *instance, const ArkProgress *progress,
                                  GError **error);
void ark_fit_result_free (ArkFitResult *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkFitResult, ark_fit_result_free)
