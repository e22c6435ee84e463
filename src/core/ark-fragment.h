/* Part of an instance, taken out as an instance of its own and put into another. */
#pragma once

#include "ark-error.h"
#include "ark-selection.h"

/* The selected airports, all the routes among them, and the selected clouds. */
ArkInstance *ark_instance_extract (const ArkInstance *self, const ArkSelection *selection);

typedef struct
{
  gboolean shifted;     /* It would have hidden what was there, and so lies to the east. */
  guint n_codes_in_use; /* These airports arrived without their codes. */
} ArkInsertion;

/* Appends @fragment to an instance that has not been handed on, moved by as many times @step
 * degrees of longitude as it takes to be seen. Changes nothing where it would not fit. */
gboolean ark_instance_insert (ArkInstance *self, const ArkInstance *fragment, double step,
                              ArkInsertion *insertion, GError **error);
