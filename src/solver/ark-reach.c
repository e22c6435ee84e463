#include "ark-reach.h"

#include "ark-explanation.h"
#include "ark-queue.h"

/* For each airport, the smallest tank that reaches the haven nearest to it. A path needs the
 * largest ark_tank_for_route() along it, and the best path is taken. */
static gint64 *
find_bottlenecks (const ArkNetwork *network, const gint64 *reserve, ArkProgressMeter *meter)
{
  g_autofree gint64 *least = g_new (gint64, network->n_airports);
  g_auto (ArkQueue) queue = { 0 };
  guint done = 0;

  for (guint i = 0; i < network->n_airports; i++)
    least[i] = ARK_OUT_OF_REACH;
  least[network->instance->start] = 0;
  ark_queue_push (&queue, 0, network->instance->start);
  while (queue.size > 0)
    {
      ArkQueueEntry entry = ark_queue_pop (&queue);
      guint here = entry.item, degree = ark_network_degree (network, here);
      const ArkHop *hops = ark_network_hops (network, here);

      if (!ark_progress_meter_step (meter, degree + 1, done, network->n_airports))
        return NULL;
      if (entry.key > (guint64) least[here])
        continue;
      done++;
      for (const ArkHop *hop = hops; hop < hops + degree; hop++)
        {
          gint64 tank = MAX (least[here], ark_tank_for_route (reserve, here, hop->to, hop->fuel));

          if (tank < least[hop->to])
            {
              least[hop->to] = tank;
              ark_queue_push (&queue, tank, hop->to);
            }
        }
    }
  return g_steal_pointer (&least);
}

gboolean
ark_reach_minimum_tank (const ArkNetwork *network, guint64 *tank, ArkProgressMeter *meter)
{
  guint destination = network->instance->destination;
  g_autofree gint64 *least = find_bottlenecks (network, network->reserve, meter);

  if (least == NULL)
    return FALSE;
  *tank = least[destination] == ARK_OUT_OF_REACH ? ARK_NO_TANK : MAX (least[destination], 1);
  return TRUE;
}

guint8 *
ark_reach_airports (const ArkNetwork *network, guint tank, ArkProgressMeter *meter)
{
  const ArkInstance *instance = network->instance;
  g_autofree gint64 *fuel = g_new (gint64, network->n_airports);
  g_autofree gint64 *least = NULL;
  guint8 *reached;

  /* The destination is no haven here: what lies beyond it must not count on fuel there. */
  for (guint i = 0; i < network->n_airports; i++)
    fuel[i] = instance->airports[i].refuel || i == instance->start ? 0 : ARK_OUT_OF_REACH;
  if (ark_network_spread_fuel (network, fuel, meter))
    least = find_bottlenecks (network, fuel, meter);
  if (least == NULL)
    return NULL;

  /* From the havens that it gets to, the aircraft can set out with no thought of coming back. */
  for (guint i = 0; i < network->n_airports; i++)
    fuel[i] = fuel[i] == 0 && least[i] <= tank ? 0 : ARK_OUT_OF_REACH;
  if (!ark_network_spread_fuel (network, fuel, meter))
    return NULL;

  reached = g_new (guint8, network->n_airports);
  for (guint i = 0; i < network->n_airports; i++)
    reached[i] = fuel[i] <= tank;
  return reached;
}
