#include "ark-plan.h"

#include "ark-airport-search.h"
#include "ark-connect.h"
#include "ark-fuel-rate.h"
#include "ark-message.h"
#include "ark-quantities.h"
#include "ark-waypoints.h"

#include <glib/gi18n.h>

/* Alternatives keep this share of the flight's length apart, or they would crowd round one city. */
#define SPACING 0.03

/* A large airport counts as this much nearer to the flight than it is. */
#define LARGE_BONUS 0.5

typedef struct
{
  double offset;
  guint waypoint;
} Candidate;

gboolean
ark_instance_has_real_trip (const ArkInstance *instance)
{
  return instance->units != ARK_UNITS_NONE && ark_instance_has_trip (instance) &&
         instance->start != instance->destination &&
         ark_catalogue_lookup (instance->airports[instance->start].code) &&
         ark_catalogue_lookup (instance->airports[instance->destination].code);
}

static double
leg_length (const ArkWaypoints *waypoints, const GArray *way, guint leg)
{
  return ark_waypoints_distance (waypoints, g_array_index (way, guint, leg),
                                 g_array_index (way, guint, leg + 1));
}

static int
compare_candidates (gconstpointer first, gconstpointer second)
{
  double a = ((const Candidate *) first)->offset, b = ((const Candidate *) second)->offset;

  return (a > b) - (a < b);
}

/* All the waypoints, those nearest to @way first. */
static GArray *
rank_candidates (const ArkWaypoints *waypoints, const GArray *way)
{
  GArray *candidates = g_array_sized_new (FALSE, FALSE, sizeof (Candidate), waypoints->count);
  g_autofree ArkArc *legs = g_new (ArkArc, way->len);

  for (guint leg = 0; leg + 1 < way->len; leg++)
    legs[leg] = ark_arc_between (waypoints->points[g_array_index (way, guint, leg)].at,
                                 waypoints->points[g_array_index (way, guint, leg + 1)].at);
  for (guint i = ARK_WAYPOINT_DESTINATION + 1; i < waypoints->count; i++)
    {
      Candidate candidate = { INFINITY, i };

      for (guint leg = 0; leg + 1 < way->len; leg++)
        candidate.offset =
            fmin (candidate.offset, ark_arc_distance (&legs[leg], waypoints->points[i].at));
      if (waypoints->points[i].entry->large)
        candidate.offset *= LARGE_BONUS;
      g_array_append_val (candidates, candidate);
    }
  g_array_sort (candidates, compare_candidates);
  return candidates;
}

/* An alternative is of use only with one route in and another out. */
static gboolean
is_worth_adding (const ArkWaypoints *waypoints, const GArray *chosen, guint waypoint,
                 double spacing, double range)
{
  guint n_in_range = 0;

  for (guint i = 0; i < chosen->len; i++)
    {
      double distance =
          ark_waypoints_distance (waypoints, waypoint, g_array_index (chosen, guint, i));

      if (distance <= spacing)
        return FALSE;
      n_in_range += distance <= range;
    }
  return n_in_range >= 2;
}

/* The stops of @way in the order that they are flown, and then the alternatives. */
static GArray *
choose_airports (const ArkWaypoints *waypoints, const GArray *way, double range)
{
  g_autoptr (GArray) candidates = rank_candidates (waypoints, way);
  GArray *chosen = g_array_new (FALSE, FALSE, sizeof (guint));
  double length = 0;

  for (guint i = way->len; i-- > 0;)
    g_array_append_val (chosen, g_array_index (way, guint, i));
  for (guint leg = 0; leg + 1 < way->len; leg++)
    length += leg_length (waypoints, way, leg);
  for (guint i = 0; i < candidates->len && chosen->len < way->len + ARK_PLAN_ALTERNATIVES; i++)
    {
      guint waypoint = g_array_index (candidates, Candidate, i).waypoint;

      if (is_worth_adding (waypoints, chosen, waypoint, fmin (SPACING * length, range / 2), range))
        g_array_append_val (chosen, waypoint);
    }
  return chosen;
}

static ArkInstance *
add_network (const ArkWaypoints *waypoints, const GArray *way, double range, GError **error)
{
  g_autoptr (ArkInstance) next = ark_instance_derive (waypoints->instance);
  g_autoptr (GArray) chosen = choose_airports (waypoints, way, range);
  g_autoptr (ArkSelection) among = ark_selection_new ();
  g_autoptr (GArray) routes = NULL;

  for (guint i = 0; i < chosen->len; i++)
    {
      const ArkWaypoint *point = &waypoints->points[g_array_index (chosen, guint, i)];
      guint airport = point->airport;

      if (airport == ARK_NONE)
        airport = ark_instance_add_entry (next, point->entry, error);
      if (airport == ARK_NONE)
        return NULL;
      ark_selection_add (among, (ArkItem){ ARK_KIND_AIRPORT, airport });
    }
  routes = ark_connect_within (next, among, range, ark_instance_fuel_rate (next), NULL, error);
  if (routes == NULL)
    return NULL;
  ark_instance_add_routes (next, (gconstpointer) routes->data, routes->len);
  return g_steal_pointer (&next);
}

static char *
waypoint_title (const ArkWaypoints *waypoints, const GArray *way, guint nth)
{
  const ArkWaypoint *point = &waypoints->points[g_array_index (way, guint, nth)];

  return ark_match_title (waypoints->instance, (ArkMatch){ point->airport, point->entry });
}

/* Returns the tank that crosses the longest leg of @way, or 0 where the range is not the cause. */
static guint
refuse_gap (const ArkWaypoints *waypoints, const GArray *way, double range, GError **error)
{
  const ArkInstance *instance = waypoints->instance;
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;
  g_autofree char *have = NULL;
  g_autofree char *need = NULL;
  guint gap = 0;

  for (guint leg = 1; leg + 1 < way->len; leg++)
    if (leg_length (waypoints, way, leg) > leg_length (waypoints, way, gap))
      gap = leg;
  if (leg_length (waypoints, way, gap) <= range)
    return ark_refuse (error, NULL, 0,
                       _ ("every way within range takes a route that costs more than the tank"));

  from = waypoint_title (waypoints, way, gap + 1);
  to = waypoint_title (waypoints, way, gap);
  have = ark_format_distance (instance, floor (range));
  need = ark_format_distance (instance, ceil (leg_length (waypoints, way, gap)));
  ark_refuse (error, NULL, 0,
              _ ("a range of %s cannot cross the gap from %s to %s; the least that works is %s"),
              have, from, to, need);
  return ark_instance_suggest_fuel (instance, leg_length (waypoints, way, gap));
}

ArkInstance *
ark_plan_trip (const ArkInstance *instance, guint *least_tank, const ArkProgress *progress,
               GError **error)
{
  g_auto (ArkWaypoints) waypoints = { 0 };
  g_autoptr (GArray) shortest = NULL;
  g_autoptr (GArray) narrowest = NULL;
  double range = ark_instance_range (instance, instance->tank);

  *least_tank = 0;
  if (!ark_instance_has_real_trip (instance))
    {
      ark_fail (error, ARK_ERROR_INCOMPLETE,
                _ ("the start and the destination must be two different real airports"));
      return NULL;
    }
  waypoints = ark_waypoints_of (instance);
  shortest = ark_waypoints_find_shortest (&waypoints, range, progress, error);
  if (shortest == NULL)
    return NULL;
  if (shortest->len > 0)
    return add_network (&waypoints, shortest, range, error);

  narrowest = ark_waypoints_find_narrowest (&waypoints, progress, error);
  if (narrowest && narrowest->len > 0)
    *least_tank = refuse_gap (&waypoints, narrowest, range, error);
  else if (narrowest)
    ark_refuse (error, NULL, 0, _ ("clouds close every way, whatever the range"));
  return NULL;
}
