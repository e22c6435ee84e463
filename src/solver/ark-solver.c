#include "ark-solver.h"

#include "ark-solver-private.h"

/* Enough for a level to be one unit of fuel in any contest instance. */
#define FIRST_LEVELS 1024
#define REFINEMENT 4

/* The table loses half a unit for each leg, on average. A wider margin lets in more near ties. */
#define FIRST_SLACK_BITS 6

ArkSearchOptions
ark_search_options_for (const ArkInstance *instance)
{
  /* About a fifth of the time that the first table takes. */
  gsize budget = instance->n_routes + 2 * (gsize) instance->n_airports + 1000;

  return (ArkSearchOptions){ .max_bytes = ARK_MAX_SEARCH_BYTES, .budget = budget };
}

/* With no distance to go, arrivals are taken in order of time. The budget runs out only after the
 * record is cut. */
static ArkSearchResult
search_by_time (ArkBounds *bounds, ArkSearchOptions options, ArkProgressMeter *meter)
{
  for (guint i = 0; i < bounds->network->n_airports; i++)
    bounds->to_go[i] = 0;
  options.budget = (gsize) ARK_SEARCH_MAX_EVENTS * ARK_CROWDED_BUDGET_DIVISOR;
  return ark_search (bounds, NULL, INFINITY, &options, meter);
}

/* Just over half, so that a table fits wherever a plain array of doubles for each level would. */
static gboolean
table_fits (const ArkBounds *bounds, guint levels, const ArkSearchOptions *options)
{
  return ark_fuel_table_size (bounds, levels) <= options->max_bytes / 8 * 5;
}

/* Looks for a flight just over the table's bound, and then ever further over it. A search with a
 * limit finds the same flight as one without, or none. */
static ArkSearchResult
search_with_table (const ArkBounds *bounds, guint levels, double at_least, ArkSearchOptions options,
                   ArkProgressMeter *meter)
{
  g_autoptr (ArkFuelTable) table = ark_fuel_table_new (bounds, levels, at_least, meter);
  ArkSearchResult result = { ARK_SEARCH_EXHAUSTED };

  if (table == NULL)
    return (ArkSearchResult){ ARK_SEARCH_FAILED };

  if (table->finest || !table_fits (bounds, levels * REFINEMENT, &options))
    options.budget = G_MAXSIZE;
  options.max_bytes -= table->bytes;
  at_least =
      MAX (at_least, ark_fuel_table_bound (table, bounds->network->instance->start, bounds->tank));
  for (int bits = FIRST_SLACK_BITS; result.end == ARK_SEARCH_EXHAUSTED; bits++)
    result =
        ark_search (bounds, table, at_least + ldexp (table->angle_per_unit, bits), &options, meter);
  return result;
}

/* Most searches end within their budget. One that does not begins again with a fuel table, and then
 * with finer ones, each time with a budget in proportion to the cost of the next. */
static ArkSearchResult
search_in_stages (const ArkBounds *bounds, ArkSearchOptions options, ArkProgressMeter *meter)
{
  ArkSearchResult result;

  if (!table_fits (bounds, FIRST_LEVELS, &options))
    options.budget = G_MAXSIZE;
  result = ark_search (bounds, NULL, INFINITY, &options, meter);
  for (guint levels = FIRST_LEVELS; result.end == ARK_SEARCH_OVER_BUDGET; levels *= REFINEMENT)
    {
      ark_progress_meter_phase (meter, (meter->ends + 2) / 3);
      options.budget *= REFINEMENT;
      result = search_with_table (bounds, levels, result.angle, options, meter);
    }
  return result;
}

static ArkSearchResult
find_routes (const ArkNetwork *network, guint tank, const ArkSearchOptions *options,
             ArkProgressMeter *meter)
{
  g_autofree double *to_go = ark_network_measure_to_go (network, tank, NULL, meter);
  ArkBounds bounds = { network, tank, to_go };

  if (to_go == NULL)
    return (ArkSearchResult){ ARK_SEARCH_FAILED };

  ark_progress_meter_phase (meter, 0.5);
  if (options->kind == ARK_SEARCH_BOUNDED && isfinite (to_go[network->instance->start]))
    return search_in_stages (&bounds, *options, meter);

  /* The bounds alone prove that there is no flight, but whoever watches wants to see each way fail.
   */
  return options->events ? search_by_time (&bounds, *options, meter)
                         : (ArkSearchResult){ ARK_SEARCH_EXHAUSTED };
}

ArkFlight *
ark_solve_on (const ArkNetwork *network, const ArkInstance *instance,
              const ArkSearchOptions *options, const ArkProgress *progress, GError **error)
{
  ArkProgressMeter meter = { progress, error, .ends = 0.25 };
  ArkSearchResult result = find_routes (network, instance->tank, options, &meter);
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
  ArkProgressMeter meter = { progress, error, .ends = 0.3 };
  g_autoptr (ArkNetwork) network = ark_network_new (instance, options->closures, &meter);

  if (network == NULL)
    return NULL;
  ark_progress_meter_phase (&meter, 1);
  return ark_solve_on (network, instance, options,
                       &(ArkProgress){ ark_progress_meter_forward, &meter }, error);
}

ArkFlight *
ark_solve_again (const ArkInstance *instance, ArkClosures *closures, const ArkProgress *progress,
                 GError **error)
{
  ArkSearchOptions options = ark_search_options_for (instance);

  options.closures = closures;
  return ark_solve_with (instance, &options, progress, error);
}

ArkFlight *
ark_solve (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  return ark_solve_again (instance, NULL, progress, error);
}
