/* Explanations that are true of what the user is asking. On a planned trip that is a question about
 * every real airport; on any other it is about the document's own network. */
#pragma once

#include "ark-explanation.h"
#include "ark-tank-chart.h"

/* The stretch without fuel that sets the smallest tank of a planned trip. */
typedef struct
{
  guint tank; /* ARK_NO_TANK where none would do, and the rest is then unset. */
  double distance;
  char *from, *to; /* "Kulusuk (KUS)" */
} ArkGap;

gboolean ark_find_gap (const ArkInstance *instance, ArkGap *gap, const ArkProgress *progress,
                       GError **error);
void ark_gap_clear (ArkGap *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkGap, ark_gap_clear)

/* As ark_explain(). On a planned trip, the direct flight is the great circle between the ends. */
ArkExplanation *ark_explain_trip (const ArkFlight *flight, const ArkProgress *progress,
                                  GError **error);

/* As ark_tank_chart_new(). The chart of a planned trip is a sampled one. */
ArkTankChart *ark_chart_trip (const ArkInstance *instance, const ArkProgress *progress,
                              GError **error);

/* The sentence that owns up to leaving the other real airports out. */
const char *ark_describe_own_network (void);

/* That sentence where @instance could be planned and is not, or else NULL. */
const char *ark_describe_scope (const ArkInstance *instance);
