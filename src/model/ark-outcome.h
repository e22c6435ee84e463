/* The state of the answer in words, for the panel and for the bar under the globe. */
#pragma once

#include "ark-workspace.h"

typedef struct
{
  char *heading; /* "Fastest flight" */
  char *result;  /* "15 h 33 min", "Unreachable", or NULL where there is no current answer. */
  char *summary; /* "13,221 km · 8 legs · 3 fuel stops", or NULL. */
  char *advice;  /* What to do next, or why it is unreachable; or NULL. */
} ArkOutcome;

/* Of @flight, which is the answer of @workspace or stands in for it, if that answer is current. */
ArkOutcome ark_outcome_describe (ArkWorkspace *workspace, const ArkFlight *flight);

/* The result to copy: a contest's has a point in every locale, as its judge expects. */
char *ark_format_result (const ArkFlight *flight);

/* All the parts for the answer of @workspace, one on each line, for a screen reader. */
char *ark_outcome_read_out (ArkWorkspace *workspace);

void ark_outcome_clear (ArkOutcome *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkOutcome, ark_outcome_clear)

/* The next thing that @instance needs before it can be solved, or NULL. */
const char *ark_advise_next_step (const ArkInstance *instance);

/* Whether real airports are the likely cure for a lack of routes. In a network that was placed by
 * hand, connecting its own airports is. */
gboolean ark_instance_suits_planning (const ArkInstance *instance);

/* Whether such a trip has neither a plan nor a flight. */
gboolean ark_workspace_needs_a_way (ArkWorkspace *workspace);

/* Whether Solve is the main action: the trip has its ends, and is not known to need a remedy. */
gboolean ark_workspace_is_ready_to_fly (ArkWorkspace *workspace);
