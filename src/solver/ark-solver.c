#include "ark-solver.h"

#include "ark-solver-private.h"

ArkSearchOptions
ark_search_options_for (const ArkInstance *instance)
{
  return (ArkSearchOptions){ .max_bytes = ARK_MAX_SEARCH_BYTES, .budget = G_MAXSIZE };
}

static void
clear_bounds (ArkBounds *self)
{
  g_free (self->reserve);
  g_free (self->to_go);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (ArkBounds, clear_bounds)

/* The bounds alone prove that there is no flight, but whoever watches wants to see each way fail.
 */
static ArkSearchResult
search_in_vain (ArkBounds *bounds, ArkSearchOptions options, ArkPace *pace)
{
  if (options.events == NULL)
    return (ArkSearchResult){ ARK_SEARCH_EXHAUSTED };

  for (guint i = 0; i < bounds->network->n_airports; i++)
    bounds->to_go[i] = 0;
  options.budget = 2 * (gsize) ARK_TRACE_MAX_EVENTS + bounds->network->n_airports;
  return ark_search (bounds, NULL, INFINITY, &options, pace);
}

static ArkSearchResult
find_routes (const ArkNetwork *network, guint tank, const ArkSearchOptions *options, ArkPace *pace)
{
  g_auto (ArkBounds) bounds = { network, tank };

  ark_pace_phase (pace, 0.15);
  bounds.reserve = ark_network_find_reserves (network, pace);
  if (bounds.reserve == NULL)
    return (ArkSearchResult){ ARK_SEARCH_FAILED };

  ark_pace_phase (pace, 0.3);
  bounds.to_go = ark_network_measure_to_go (network, bounds.reserve, tank, NULL, pace);
  if (bounds.to_go == NULL)
    return (ArkSearchResult){ ARK_SEARCH_FAILED };

  ark_pace_phase (pace, 0.5);
  if (isinf (bounds.to_go[network->instance->start]))
    return search_in_vain (&bounds, *options, pace);
  return ark_search (&bounds, NULL, INFINITY, options, pace);
}

ArkFlight *
ark_solve_on (const ArkNetwork *network, const ArkInstance *instance,
              const ArkSearchOptions *options, const ArkProgress *progress, GError **error)
{
  ArkPace pace = { progress, error };
  ArkSearchResult result = find_routes (network, instance->tank, options, &pace);
  g_autoptr (GArray) routes = result.routes;

  if (result.end == ARK_SEARCH_FAILED)
    return NULL;
  if (result.end != ARK_SEARCH_ARRIVED)
    return ark_flight_new_unreachable (instance);
  return ark_flight_new (instance, (gconstpointer) routes->data, routes->len);
}

ArkFlight *
ark_solve_with (const ArkInstance *instance, const ArkSearchOptions *options,
                const ArkProgress *progress, GError **error)
{
  ArkPace pace = { progress, error, .ends = 0.2 };
  g_autoptr (ArkNetwork) network = ark_network_new (instance, &pace);

  if (network == NULL)
    return NULL;
  ark_pace_phase (&pace, 1);
  return ark_solve_on (network, instance, options, &(ArkProgress){ ark_pace_forward, &pace },
                       error);
}

ArkFlight *
ark_solve (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  ArkSearchOptions options = ark_search_options_for (instance);

  return ark_solve_with (instance, &options, progress, error);
}
