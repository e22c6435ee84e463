/* Why a flight is what it is: why it is not the direct one, or why there is none. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

/* In place of a minimum tank, where no tank would do. */
#define ARK_NO_TANK 0

typedef enum
{
  ARK_VERDICT_REACHABLE,
  ARK_VERDICT_NO_ROUTES,  /* No routes join them, clouds or not. */
  ARK_VERDICT_CLOUDS,     /* Routes join them, but clouds close every way. */
  ARK_VERDICT_SMALL_TANK, /* A bigger tank would get there. */
} ArkVerdict;

typedef struct
{
  ArkFlight *flight; /* What is explained. */
  ArkVerdict verdict;
  gboolean reachable_without_clouds; /* With this tank. */

  /* The shortest flight along open routes that ignores fuel, or NULL where there is none. It is
   * @flight itself where fuel costs no time. */
  ArkFlight *direct;
  gboolean runs_dry; /* Whether @direct does; if so, the next two say where. */
  guint dry_leg;
  ArkVec dry_at;
  double time_lost;           /* How much longer than @direct a reachable @flight takes. */
  double time_lost_to_clouds; /* And how much longer than under a clear sky. */

  /* The fastest flight under a clear sky, where that is better than @flight, or NULL. */
  ArkFlight *unhindered;

  guint64 minimum_tank; /* As ark_minimum_tank() gives it. */
  guint8 *reached;      /* A flag for each airport that this tank can reach from the start. */

  char *cause;       /* The verdict in words. */
  const char *scope; /* A sentence on what has been left out of account, or NULL. */
} ArkExplanation;

/* @flight is an answer of ark_solve(), so this fails only when cancelled. */
ArkExplanation *ark_explain (const ArkFlight *flight, const ArkProgress *progress, GError **error);
void ark_explanation_free (ArkExplanation *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkExplanation, ark_explanation_free)

/* For those who explain @flight against more than its own network: an explanation with only
 * @reached worked out, and the means to fill in the rest. */
ArkExplanation *ark_explanation_new (const ArkFlight *flight, const ArkProgress *progress,
                                     GError **error);
void ark_explanation_set_direct (ArkExplanation *self, const ArkFlight *direct);
void ark_explanation_set_unhindered (ArkExplanation *self, const ArkFlight *unhindered);
char *ark_describe_no_way (const ArkInstance *instance, ArkVerdict verdict);

/* A few plain sentences on one line, to be freed. */
char *ark_explanation_describe (const ArkExplanation *self);

/* Sets @tank to the smallest that gets there, which is at least 1 and may be over ARK_MAX_FUEL, or
 * to ARK_NO_TANK. Fails with ARK_ERROR_INCOMPLETE or ARK_ERROR_CANCELLED. */
gboolean ark_minimum_tank (const ArkInstance *instance, guint64 *tank, const ArkProgress *progress,
                           GError **error);
