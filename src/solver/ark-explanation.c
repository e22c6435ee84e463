#include "ark-explanation.h"

#include "ark-airport-names.h"
#include "ark-instance-edits.h"
#include "ark-quantities.h"
#include "ark-reach.h"
#include "ark-solver.h"

#include <glib/gi18n.h>

static gboolean
find_minimum_tank (const ArkInstance *instance, guint64 *tank, ArkProgressMeter *meter)
{
  g_autoptr (ArkNetwork) network = ark_network_new (instance, NULL, meter);

  return network && ark_reach_minimum_tank (network, tank, meter);
}

gboolean
ark_minimum_tank (const ArkInstance *instance, guint64 *tank, const ArkProgress *progress,
                  GError **error)
{
  return find_minimum_tank (instance, tank, &(ArkProgressMeter){ progress, error, .ends = 1 });
}

static ArkFlight *
follow_onward (const ArkInstance *instance, const guint *onward)
{
  g_autofree guint *routes = g_new (guint, instance->n_airports);
  guint n_routes = 0;

  for (guint here = instance->start; here != instance->destination;)
    {
      const ArkRoute *route = &instance->routes[onward[here]];

      routes[n_routes++] = onward[here];
      here = route->from == here ? route->to : route->from;
    }
  return ark_flight_new (instance, routes, n_routes);
}

void
ark_explanation_set_direct (ArkExplanation *self, const ArkFlight *direct)
{
  self->direct = ark_flight_ref (direct);
  self->time_lost = self->flight->reachable ? fmax (self->flight->time - direct->time, 0) : 0;
  self->dry_leg = ark_flight_find_dry_point (direct, &self->dry_at);
  self->runs_dry = self->dry_leg != ARK_NONE;
}

void
ark_explanation_set_unhindered (ArkExplanation *self, const ArkFlight *unhindered)
{
  if (!unhindered->reachable ||
      (self->flight->reachable && !ark_flight_is_shorter (unhindered, self->flight)))
    return;
  self->unhindered = ark_flight_ref (unhindered);
  if (self->flight->reachable)
    self->time_lost_to_clouds = self->flight->time - unhindered->time;
}

static gboolean
explain_direct (ArkExplanation *self, const ArkNetwork *network, ArkProgressMeter *meter)
{
  const ArkFlight *flight = self->flight;
  g_autofree guint *onward = g_new (guint, network->n_airports);
  g_autofree double *to_go = ark_network_measure_to_go (network, G_MAXINT64, onward, meter);
  g_autoptr (ArkFlight) direct = NULL;

  if (to_go == NULL)
    return FALSE;
  if (isinf (to_go[flight->instance->start]))
    return TRUE;

  direct = follow_onward (flight->instance, onward);
  ark_explanation_set_direct (
      self, !flight->reachable || ark_flight_is_shorter (direct, flight) ? direct : flight);
  return TRUE;
}

/* Where the clear sky is past the solver's limit, nothing is said of the clouds. */
static gboolean
explain_clouds (ArkExplanation *self, ArkProgressMeter *meter)
{
  ArkProgress forwarded = { ark_progress_meter_forward, meter };
  g_autoptr (ArkInstance) clear_sky = NULL;
  g_autoptr (ArkFlight) unhindered = NULL;
  g_autoptr (GError) error = NULL;

  if (!self->reachable_without_clouds || self->flight->instance->n_clouds == 0)
    return TRUE;
  clear_sky = ark_instance_under_clear_sky (self->flight->instance);
  unhindered = ark_solve (clear_sky, &forwarded, &error);
  if (g_error_matches (error, ARK_ERROR, ARK_ERROR_CANCELLED))
    {
      g_propagate_error (meter->error, g_steal_pointer (&error));
      return FALSE;
    }
  if (unhindered)
    ark_explanation_set_unhindered (self, unhindered);
  return TRUE;
}

static gboolean
explain_verdict (ArkExplanation *self, ArkProgressMeter *meter)
{
  const ArkInstance *instance = self->flight->instance;
  guint64 clear_sky_tank = self->minimum_tank;

  if (!self->flight->reachable && instance->n_clouds > 0)
    {
      g_autoptr (ArkInstance) clear_sky = ark_instance_under_clear_sky (instance);

      if (!find_minimum_tank (clear_sky, &clear_sky_tank, meter))
        return FALSE;
    }
  self->reachable_without_clouds =
      clear_sky_tank != ARK_NO_TANK && clear_sky_tank <= instance->tank;
  if (self->flight->reachable)
    self->verdict = ARK_VERDICT_REACHABLE;
  else if (self->minimum_tank != ARK_NO_TANK)
    self->verdict = ARK_VERDICT_SMALL_TANK;
  else
    self->verdict = clear_sky_tank == ARK_NO_TANK ? ARK_VERDICT_NO_ROUTES : ARK_VERDICT_CLOUDS;
  return TRUE;
}

static char *
describe_reachable (const ArkExplanation *self)
{
  const ArkInstance *instance = self->flight->instance;
  g_autofree char *time = NULL, *lost = NULL, *from = NULL, *to = NULL;

  if (self->flight->n_legs == 0)
    return g_strdup (_ ("Already there: the start is the destination."));
  if (!self->runs_dry)
    return g_strdup (_ ("Fuel costs no time: this is the shortest way along the open routes."));

  time = ark_format_time (instance, self->direct->time);
  lost = ark_format_time (instance, self->time_lost);
  from = ark_airport_name (instance, self->direct->legs[self->dry_leg].from);
  to = ark_airport_name (instance, self->direct->legs[self->dry_leg].to);
  return g_strdup_printf (
      _ ("The shortest way would take %1$s, but runs dry between %2$s and %3$s. "
         "Fuel adds %4$s to the flight."),
      time, from, to, lost);
}

static char *
describe_small_tank (const ArkExplanation *self)
{
  g_autofree char *tank = ark_format_count (self->flight->instance->tank);
  g_autofree char *minimum = ark_format_count (self->minimum_tank);
  g_autofree char *limit = ark_format_count (ARK_MAX_FUEL);

  if (self->minimum_tank > ARK_MAX_FUEL)
    return g_strdup_printf (_ ("A tank of %1$s is too small. It would take %2$s, which is over the "
                               "limit of %3$s."),
                            tank, minimum, limit);
  return g_strdup_printf (_ ("A tank of %1$s is too small: the smallest that gets there is %2$s."),
                          tank, minimum);
}

char *
ark_describe_no_way (const ArkInstance *instance, ArkVerdict verdict)
{
  g_autofree char *from = ark_airport_name (instance, instance->start);
  g_autofree char *to = ark_airport_name (instance, instance->destination);

  if (verdict == ARK_VERDICT_NO_ROUTES)
    return g_strdup_printf (_ ("No routes join %1$s and %2$s, so no tank would do."), from, to);
  return g_strdup_printf (_ ("Ash clouds close every way from %1$s to %2$s, so no tank would do."),
                          from, to);
}

static char *
describe_cause (const ArkExplanation *self)
{
  if (self->verdict == ARK_VERDICT_REACHABLE)
    return describe_reachable (self);
  if (self->verdict == ARK_VERDICT_SMALL_TANK)
    return describe_small_tank (self);
  return ark_describe_no_way (self->flight->instance, self->verdict);
}

static ArkExplanation *
begin_explaining (const ArkFlight *flight, const ArkNetwork *network, ArkProgressMeter *meter)
{
  g_autoptr (ArkExplanation) self = g_new0 (ArkExplanation, 1);

  self->flight = ark_flight_ref (flight);
  self->reached = network ? ark_reach_airports (network, flight->instance->tank, meter) : NULL;
  return self->reached ? g_steal_pointer (&self) : NULL;
}

ArkExplanation *
ark_explanation_new (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  ArkProgressMeter meter = { progress, error };
  g_autoptr (ArkNetwork) network = ark_network_new (flight->instance, NULL, &meter);

  return begin_explaining (flight, network, &meter);
}

ArkExplanation *
ark_explain (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  ArkProgressMeter meter = { progress, error, .ends = 0.2 };
  g_autoptr (ArkNetwork) network = ark_network_new (flight->instance, NULL, &meter);
  g_autoptr (ArkExplanation) self = NULL;

  ark_progress_meter_phase (&meter, 0.5);
  self = begin_explaining (flight, network, &meter);
  if (self == NULL)
    return NULL;

  ark_progress_meter_phase (&meter, 0.65);
  if (!explain_direct (self, network, &meter))
    return NULL;

  ark_progress_meter_phase (&meter, 0.85);
  if (!ark_reach_minimum_tank (network, &self->minimum_tank, &meter))
    return NULL;

  ark_progress_meter_phase (&meter, 0.9);
  if (!explain_verdict (self, &meter))
    return NULL;

  ark_progress_meter_phase (&meter, 1);
  self->cause = describe_cause (self);
  return explain_clouds (self, &meter) ? g_steal_pointer (&self) : NULL;
}

void
ark_explanation_free (ArkExplanation *self)
{
  ark_flight_unref (self->flight);
  g_clear_pointer (&self->direct, ark_flight_unref);
  g_clear_pointer (&self->unhindered, ark_flight_unref);
  g_free (self->reached);
  g_free (self->cause);
  g_free (self);
}

static char *
describe_clouds (const ArkExplanation *self)
{
  g_autofree char *lost = ark_format_time (self->flight->instance, self->time_lost_to_clouds);

  if (self->time_lost_to_clouds > 0)
    return g_strdup_printf (_ ("Without the ash clouds it would take %s less."), lost);
  if (self->verdict != ARK_VERDICT_REACHABLE && self->reachable_without_clouds)
    return g_strdup (_ ("Without the ash clouds, this tank would get there."));
  if (self->verdict == ARK_VERDICT_CLOUDS)
    return g_strdup (_ ("Even without them, this tank would be too small."));
  return NULL;
}

char *
ark_explanation_describe (const ArkExplanation *self)
{
  g_autofree char *clouds = describe_clouds (self);

  return g_strjoin (" ", self->cause, clouds ? clouds : self->scope, clouds ? self->scope : NULL,
                    NULL);
}
