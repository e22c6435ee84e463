#include "ark-trip-explanation.h"

#include "ark-airport-names.h"
#include "ark-cloud.h"
#include "ark-instance-edits.h"
#include "ark-plan.h"
#include "ark-quantities.h"
#include "ark-waypoints.h"

#include <glib/gi18n.h>

/* The catalogue has thousands of steps, most of which gain seconds. */
#define CHART_SAMPLES 24

const char *
ark_describe_own_network (void)
{
  return _ ("This counts only the document’s own airports and routes.");
}

const char *
ark_describe_scope (const ArkInstance *instance)
{
  return ark_instance_can_be_planned (instance) && !instance->planned ? ark_describe_own_network ()
                                                                      : NULL;
}

static void
name_gap (const ArkFlight *flight, ArkGap *gap)
{
  guint first, last = 0;

  for (guint leg = 1; leg < flight->n_legs; leg++)
    if (flight->legs[leg].fuel_left < flight->legs[last].fuel_left)
      last = leg;
  gap->distance = flight->legs[last].distance;
  for (first = last; first > 0 && !ark_flight_refuels_after (flight, first - 1); first--)
    gap->distance += flight->legs[first - 1].distance;
  gap->from = ark_airport_title (flight->instance, flight->legs[first].from);
  gap->to = ark_airport_title (flight->instance, flight->legs[last].to);
}

gboolean
ark_find_gap (const ArkInstance *instance, ArkGap *gap, const ArkProgress *progress, GError **error)
{
  g_auto (ArkWaypoints) waypoints = ark_waypoints_of (instance);
  g_autoptr (ArkFlight) flight = NULL;

  *gap = (ArkGap){ ARK_NO_TANK };
  if (!ark_waypoints_find_least_tank (&waypoints, &gap->tank, progress, error))
    return FALSE;
  if (gap->tank == ARK_NO_TANK)
    return TRUE;
  flight = ark_waypoints_fly (&waypoints, gap->tank, progress, error);
  if (flight)
    name_gap (flight, gap);
  return flight != NULL;
}

void
ark_gap_clear (ArkGap *self)
{
  g_clear_pointer (&self->from, g_free);
  g_clear_pointer (&self->to, g_free);
}

static ArkFlight *
fly_direct (const ArkFlight *flight)
{
  g_autoptr (ArkInstance) instance = ark_instance_derive (flight->instance);
  ArkRoute line = ark_instance_make_route (instance, instance->start, instance->destination);
  guint route = ark_instance_find_route (instance, line.from, line.to);

  if (flight->n_legs == 1)
    return ark_flight_ref (flight);
  if (route == ARK_NONE)
    {
      route = instance->n_routes;
      ark_instance_add_routes (instance, &line, 1);
    }
  return ark_flight_new (instance, &route, 1);
}

static char *
describe_obstacle (const ArkExplanation *self)
{
  const ArkInstance *instance = self->direct->instance;
  const ArkLeg *leg = self->direct->legs;
  g_autofree char *distance = ark_format_distance (instance, leg->distance);
  g_autofree char *range =
      ark_format_distance (instance, floor (ark_instance_range (instance, instance->tank)));
  g_autofree char *cost = ark_format_count (leg->fuel), *tank = ark_format_count (instance->tank);

  if (!instance->routes[leg->route].follows && (self->runs_dry || self->direct == self->flight))
    return g_strdup_printf (
        _ ("The direct route has a typed cost of %1$s, and the tank holds %2$s."), cost, tank);
  if (self->direct == self->flight)
    return g_strdup_printf (_ ("It is direct: %1$s is within the range of %2$s."), distance, range);
  if (self->runs_dry)
    return g_strdup_printf (_ ("The direct line is %1$s, and the range is only %2$s."), distance,
                            range);
  if (ark_cloud_closing (instance, leg->route) != ARK_NONE)
    return g_strdup_printf (_ ("The tank could fly the direct %s, but ash closes that line."),
                            distance);
  return g_strdup_printf (_ ("The tank could fly the direct %s, but that route was deleted."),
                          distance);
}

/* Whether the user has kept the planner from some airport or route, or from some airport's fuel. */
static gboolean
is_restricted (const ArkInstance *instance)
{
  for (guint i = 0; i < instance->n_airports; i++)
    if (!instance->airports[i].refuel && instance->airports[i].code && i != instance->start &&
        i != instance->destination)
      return TRUE;
  return instance->avoided->len > 0;
}

static char *
describe_detour (const ArkExplanation *self)
{
  g_autofree char *obstacle = describe_obstacle (self);
  g_autofree char *lost = ark_format_time (self->flight->instance, self->time_lost);
  g_autofree char *detour = NULL;

  if (self->direct == self->flight)
    return g_steal_pointer (&obstacle);
  detour = g_strdup_printf (
      is_restricted (self->flight->instance)
          ? _ ("Without what you deleted or left without fuel, the fastest way takes %s longer.")
          : _ ("The fastest way through any real airports takes %s longer."),
      lost);
  return g_strjoin (" ", obstacle, detour, NULL);
}

static char *
describe_gap (const ArkInstance *instance, const ArkGap *gap)
{
  g_autofree char *tank = ark_format_count (instance->tank), *least = ark_format_count (gap->tank);
  g_autofree char *distance = ark_format_distance (instance, gap->distance);

  return g_strdup_printf (
      is_restricted (instance)
          ? _ ("A tank of %1$s is too small without what you deleted or left without fuel. The "
               "smallest that gets there is %2$s, for the %3$s from %4$s to %5$s.")
          : _ ("A tank of %1$s is too small, whichever real airports it uses. The "
               "smallest that gets there is %2$s, for the %3$s from %4$s to %5$s."),
      tank, least, distance, gap->from, gap->to);
}

static gboolean
explain_cause (ArkExplanation *self, const ArkProgress *progress, GError **error)
{
  const ArkInstance *instance = self->flight->instance;
  g_auto (ArkGap) gap = { 0 };

  if (!ark_find_gap (instance, &gap, progress, error))
    return FALSE;
  self->minimum_tank = gap.tank;
  if (self->flight->reachable)
    self->cause = describe_detour (self);
  else if (gap.tank != ARK_NO_TANK)
    {
      self->verdict = ARK_VERDICT_SMALL_TANK;
      self->cause = describe_gap (instance, &gap);
    }
  else
    {
      self->verdict = instance->n_clouds > 0 ? ARK_VERDICT_CLOUDS : ARK_VERDICT_NO_ROUTES;
      self->cause = ark_describe_no_way (instance, self->verdict);
    }
  return TRUE;
}

static gboolean
explain_clouds (ArkExplanation *self, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkInstance) clear_sky = ark_instance_under_clear_sky (self->flight->instance);
  g_autoptr (ArkFlight) unhindered = self->flight->instance->n_clouds > 0
                                         ? ark_plan_flight (clear_sky, progress, error)
                                         : ark_flight_ref (self->flight);

  if (unhindered == NULL)
    return FALSE;
  self->reachable_without_clouds = unhindered->reachable;
  ark_explanation_set_unhindered (self, unhindered);
  return TRUE;
}

static ArkExplanation *
explain_plan (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkExplanation) self = ark_explanation_new (flight, progress, error);
  g_autoptr (ArkFlight) direct = fly_direct (flight);

  if (self == NULL)
    return NULL;
  ark_explanation_set_direct (self, direct);
  return explain_cause (self, progress, error) && explain_clouds (self, progress, error)
             ? g_steal_pointer (&self)
             : NULL;
}

/* A file can claim to be planned and hold a network that is not, until its first edit. */
static gboolean
check_plan (const ArkFlight *flight, gboolean *holds, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFlight) best = ark_plan_flight (flight->instance, progress, error);

  *holds = best && best->reachable == flight->reachable &&
           (!best->reachable || !ark_flight_is_shorter (best, flight));
  return best != NULL;
}

ArkExplanation *
ark_explain_trip (const ArkFlight *flight, const ArkProgress *progress, GError **error)
{
  gboolean holds = FALSE;
  ArkExplanation *self;

  if (ark_instance_is_planned (flight->instance) && !check_plan (flight, &holds, progress, error))
    return NULL;
  if (holds)
    return explain_plan (flight, progress, error);
  self = ark_explain (flight, progress, error);
  if (self)
    self->scope = ark_instance_is_planned (flight->instance)
                      ? _ ("The plan is out of date: Find the Way has a better flight.")
                      : ark_describe_scope (flight->instance);
  return self;
}

static gboolean
add_sample (GPtrArray *flights, const ArkWaypoints *waypoints, guint tank,
            const ArkProgress *progress, GError **error)
{
  ArkFlight *flight = ark_waypoints_fly (waypoints, tank, progress, error);

  if (flight)
    g_ptr_array_add (flights, flight);
  return flight != NULL;
}

/* Tanks in equal ratios, from the smallest to the one beyond which nothing is gained. */
static gboolean
sample_tanks (GPtrArray *flights, const ArkWaypoints *waypoints, guint least,
              const ArkProgress *progress, GError **error)
{
  guint own = MAX (waypoints->instance->tank, least);
  double ratio;

  if (!add_sample (flights, waypoints, ARK_MAX_FUEL, progress, error))
    return FALSE;
  ratio = (double) ark_flight_tank_needed (flights->pdata[0]) / least;
  for (int i = 0; i < CHART_SAMPLES; i++)
    if (!add_sample (flights, waypoints, (guint) (least * pow (ratio, (double) i / CHART_SAMPLES)),
                     progress, error))
      return FALSE;
  return add_sample (flights, waypoints, own, progress, error);
}

ArkTankChart *
ark_chart_trip (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) flights =
      g_ptr_array_new_with_free_func ((GDestroyNotify) ark_flight_unref);
  g_auto (ArkWaypoints) waypoints = { 0 };
  guint least;

  if (!ark_instance_is_planned (instance))
    return ark_tank_chart_new (instance, progress, error);
  waypoints = ark_waypoints_of (instance);
  if (!ark_waypoints_find_least_tank (&waypoints, &least, progress, error) ||
      (least != ARK_NO_TANK && !sample_tanks (flights, &waypoints, least, progress, error)))
    return NULL;
  return ark_tank_chart_new_sampled (instance, flights);
}
