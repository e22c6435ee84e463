/* What a bigger tank would buy: the least time, as an exact step function of the tank's size. */
#pragma once

#include "ark-error.h"
#include "ark-flight.h"

#define ARK_TANK_CHART_MAX_STEPS 256

/* The best flight for every tank from @tank up to the next step's. Its instance has that @tank. */
typedef struct
{
  guint tank;
  ArkFlight *flight;
} ArkTankStep;

/* Tanks rise and times fall strictly. The first step is the minimum tank, and no tank up to
 * ARK_MAX_FUEL improves on the last; there are no steps where none of them gets there.
 * A chart that is cut lacks steps at one end or both, and keeps those around the instance's tank.
 */
typedef struct
{
  ArkInstance *instance;
  ArkTankStep *steps;
  guint n_steps;
  gboolean cut;
  gboolean sampled; /* Each step is exact at its own tank, but there may be others between. */
  guint last_tank;  /* The last step holds up to this: ARK_MAX_FUEL, unless cut at that end. */
} ArkTankChart;

/* Fails as ark_solve() does. */
ArkTankChart *ark_tank_chart_new (const ArkInstance *instance, const ArkProgress *progress,
                                  GError **error);

/* A chart of @flights, each of which is reachable and the best for some tank. */
ArkTankChart *ark_tank_chart_new_sampled (const ArkInstance *instance, const GPtrArray *flights);

void ark_tank_chart_free (ArkTankChart *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ArkTankChart, ark_tank_chart_free)

/* The step that holds for @tank, or ARK_NONE where that is off the chart. */
guint ark_tank_chart_find (const ArkTankChart *self, guint tank);

/* The largest tank for which @step is known to be the best. */
guint ark_tank_chart_step_end (const ArkTankChart *self, guint step);
