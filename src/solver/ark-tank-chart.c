#include "ark-tank-chart.h"

#include "ark-explanation.h"
#include "ark-reach.h"
#include "ark-solver-private.h"

/* A large instance gets fewer solves: as many as go through about this many routes. */
#define ROUTES_TO_SPEND 20000000
#define FEWEST_SOLVES 48

/* The steps are found downward. The best flight for one tank is also the best for every smaller
 * tank that can fly it, so the next solve is for one unit less than that flight needs. */
typedef struct
{
  const ArkNetwork *network;
  ArkProgressMeter *meter;
  guint solves, max_solves;
  GArray *steps; /* Exact for every tank from lowest to highest. */
  guint lowest, highest;
} Survey;

static void
clear_step (gpointer data)
{
  ark_flight_unref (((ArkTankStep *) data)->flight);
}

static GArray *
new_steps (void)
{
  GArray *steps = g_array_new (FALSE, FALSE, sizeof (ArkTankStep));

  g_array_set_clear_func (steps, clear_step);
  return steps;
}

static ArkInstance *
derive_with_tank (const ArkInstance *source, guint tank)
{
  ArkInstance *instance = ark_instance_derive (source);

  instance->tank = tank;
  return instance;
}

static ArkFlight *
solve_for (Survey *self, guint tank)
{
  g_autoptr (ArkInstance) instance = derive_with_tank (self->network->instance, tank);
  ArkSearchOptions options = ark_search_options_for (instance);

  self->solves++;
  ark_progress_meter_phase (self->meter, MIN ((double) self->solves / self->max_solves, 1));
  return ark_solve_on (self->network, instance, &options,
                       &(ArkProgress){ ark_progress_meter_forward, self->meter },
                       self->meter->error);
}

/* The same legs, with the smallest tank that can fly them. */
static ArkTankStep
shrink_tank (const ArkFlight *flight)
{
  g_autofree guint *routes = g_new (guint, flight->n_legs);
  g_autoptr (ArkInstance) instance = NULL;
  guint tank = (guint) ark_flight_tank_needed (flight);

  for (guint i = 0; i < flight->n_legs; i++)
    routes[i] = flight->legs[i].route;
  instance = derive_with_tank (flight->instance, tank);
  return (ArkTankStep){ tank, ark_flight_new (instance, routes, flight->n_legs) };
}

/* Adds to @steps those from just under @lowest down to @floor, and lowers @lowest to match, while
 * fewer than @max_solves are spent. */
static gboolean
walk_down (Survey *self, GArray *steps, guint *lowest, guint floor, guint max_solves)
{
  while (*lowest > floor && self->solves < max_solves)
    {
      g_autoptr (ArkFlight) flight = solve_for (self, *lowest - 1);
      ArkTankStep step;

      if (flight == NULL)
        return FALSE;
      step = shrink_tank (flight);
      g_array_append_val (steps, step);
      *lowest = step.tank;
    }
  return TRUE;
}

/* Takes in ever wider bands of bigger tanks, each of which counts only if it is finished. */
static gboolean
climb (Survey *self, guint first_tank, guint enough)
{
  for (guint width = MAX (first_tank / 64, 1); self->highest < enough; width *= 2)
    {
      g_autoptr (GArray) band = new_steps ();
      guint top = MIN (self->highest + width, enough), lowest = top + 1;

      if (!walk_down (self, band, &lowest, self->highest + 1, self->max_solves))
        return FALSE;
      if (lowest > self->highest + 1)
        return TRUE;
      g_array_append_vals (self->steps, band->data, band->len);
      g_array_set_clear_func (band, NULL);
      self->highest = top;
    }
  self->highest = ARK_MAX_FUEL;
  return TRUE;
}

static gboolean
survey (Survey *self, guint minimum)
{
  g_autoptr (ArkFlight) best = solve_for (self, ARK_MAX_FUEL);
  guint enough, middle;

  if (best == NULL)
    return FALSE;
  enough = (guint) ark_flight_tank_needed (best);
  middle = CLAMP (self->network->instance->tank, minimum, enough);
  self->highest = middle;
  self->lowest = middle + 1;
  return walk_down (self, self->steps, &self->lowest, minimum, self->max_solves / 2) &&
         climb (self, middle, enough) &&
         walk_down (self, self->steps, &self->lowest, minimum, self->max_solves);
}

static int
compare_tanks (gconstpointer a, gconstpointer b)
{
  guint first = ((const ArkTankStep *) a)->tank, second = ((const ArkTankStep *) b)->tank;

  return (first > second) - (first < second);
}

/* Leaves out the flights that need a bigger tank only to tie. */
static void
keep_improvements (ArkTankChart *self, GArray *steps)
{
  g_array_sort (steps, compare_tanks);
  self->steps = g_new (ArkTankStep, steps->len);
  for (guint i = 0; i < steps->len; i++)
    {
      const ArkTankStep *step = &g_array_index (steps, ArkTankStep, i);

      if (i == 0 || ark_flight_is_shorter (step->flight, self->steps[self->n_steps - 1].flight))
        self->steps[self->n_steps++] = (ArkTankStep){ step->tank, ark_flight_ref (step->flight) };
    }
}

ArkTankChart *
ark_tank_chart_new (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  ArkProgressMeter meter = { progress, error };
  g_autoptr (ArkNetwork) network = ark_network_new (instance, NULL, &meter);
  g_autoptr (GArray) steps = new_steps ();
  guint affordable = ROUTES_TO_SPEND / (instance->n_routes + 1);
  Survey found = { network, &meter, .steps = steps, .highest = ARK_MAX_FUEL };
  guint64 minimum = ARK_NO_TANK;
  ArkTankChart *self;

  found.max_solves = CLAMP (affordable, FEWEST_SOLVES, ARK_TANK_CHART_MAX_STEPS);
  if (network == NULL || !ark_reach_minimum_tank (network, &minimum, &meter))
    return NULL;
  if (minimum != ARK_NO_TANK && minimum <= ARK_MAX_FUEL && !survey (&found, minimum))
    return NULL;

  self = g_new0 (ArkTankChart, 1);
  self->instance = ark_instance_ref (instance);
  self->cut = found.lowest > minimum || found.highest < ARK_MAX_FUEL;
  self->last_tank = found.highest;
  keep_improvements (self, steps);
  return self;
}

ArkTankChart *
ark_tank_chart_new_sampled (const ArkInstance *instance, const GPtrArray *flights)
{
  ArkTankChart *self = g_new0 (ArkTankChart, 1);
  g_autoptr (GArray) steps = new_steps ();

  for (guint i = 0; i < flights->len; i++)
    g_array_append_vals (steps, (ArkTankStep[]){ shrink_tank (flights->pdata[i]) }, 1);
  self->instance = ark_instance_ref (instance);
  self->sampled = TRUE;
  self->last_tank = ARK_MAX_FUEL;
  keep_improvements (self, steps);
  return self;
}

void
ark_tank_chart_free (ArkTankChart *self)
{
  for (guint i = 0; i < self->n_steps; i++)
    clear_step (&self->steps[i]);
  g_free (self->steps);
  ark_instance_unref (self->instance);
  g_free (self);
}

guint
ark_tank_chart_find (const ArkTankChart *self, guint tank)
{
  for (guint i = self->n_steps; tank <= self->last_tank && i-- > 0;)
    if (self->steps[i].tank <= tank)
      return i;
  return ARK_NONE;
}

guint
ark_tank_chart_step_end (const ArkTankChart *self, guint step)
{
  guint own = self->instance->tank;

  if (step + 1 == self->n_steps)
    return self->last_tank;
  if (!self->sampled)
    return self->steps[step + 1].tank - 1;

  /* The instance's own tank is always among the samples. */
  return ark_tank_chart_find (self, own) == step ? own : self->steps[step].tank;
}
