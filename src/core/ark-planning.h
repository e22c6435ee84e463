/* What an instance remembers for the planner: whether its trip is planned, and what to avoid.
 * These change an instance that has not been handed on. */
#pragma once

#include "ark-selection.h"

/* Switching off leaves a plain network: all of it is the user's, and nothing is avoided. */
void ark_instance_set_planned (ArkInstance *self, gboolean planned);

/* On a planned trip, remembers that the planner must not bring back the items of @selection, which
 * are about to be deleted. Deleting every airport starts afresh instead. */
void ark_instance_avoid (ArkInstance *self, const ArkSelection *selection);

/* Lets the planner use all that it avoided. */
void ark_instance_allow_all (ArkInstance *self);
