/* What an instance remembers for the planner: whether its trip is planned, and what to avoid.
 * Those that change an instance take one that has not been handed on. */
#pragma once

#include "ark-selection.h"

/* Whether @self is on the Earth, and has two different ends. */
gboolean ark_instance_can_be_planned (const ArkInstance *self);

/* Whether it can be, and planning is switched on. */
gboolean ark_instance_is_planned (const ArkInstance *self);

/* Switching off leaves a plain network: all of it is the user's, and nothing is avoided. */
void ark_instance_set_planned (ArkInstance *self, gboolean planned);

/* On a planned trip, remembers that the planner must not bring back the items of @selection, which
 * are about to be deleted. Deleting every airport starts afresh instead. */
void ark_instance_avoid (ArkInstance *self, const ArkSelection *selection);

/* Lets the planner use all that it avoided. */
void ark_instance_allow_all (ArkInstance *self);
