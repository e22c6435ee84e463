/* A way that somebody picks by clicking airports, and how it compares with the fastest flight.
 *
 * A click on a neighbour of the last airport flies that very route. A click farther off asks for
 * the fastest whole flight that lands there. Several of those running are solved together, as
 * ark_solve_via() does, so the later may change the legs of the earlier. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

typedef struct
{
  ArkFlight
      *flown; /* The legs up to the last click. There may be none, and the last may run dry. */
  ArkFlight *finish; /* The best whole flight that begins so, or NULL. */
  ArkFlight *rest;   /* Its other legs, on an instance that starts where @flown ends; or NULL. */
  double reach;      /* The fraction of @flown that the fuel lasts for. */
  guint n_made;      /* The clicks that it landed at. The next, if there was one, ended it. */
  char *verdict;     /* One or two short sentences. */
} ArkAttempt;

/* @instance has a trip. Fails as ark_solve_via() does. */
ArkAttempt *ark_attempt_new (const ArkInstance *instance, const guint *clicks, guint n_clicks,
                             const ArkProgress *progress, GError **error);

void ark_attempt_free (ArkAttempt *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkAttempt, ark_attempt_free)
