#include "ark-alternatives.h"

#include "ark-fuel-rate.h"
#include "ark-plan.h"

/* Alternatives keep this share of the flight's length apart, or they would crowd round one city. */
#define SPACING 0.03

/* A large airport, or one that the user placed, counts as this much nearer to the flight than it
 * is. */
#define LARGE_BONUS 0.5

typedef struct
{
  double offset;
  guint waypoint;
} Candidate;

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

/* All the stops, those nearest to @way first. */
static GArray *
rank_candidates (const ArkWaypoints *waypoints, const GArray *way)
{
  GArray *candidates = g_array_sized_new (FALSE, FALSE, sizeof (Candidate), waypoints->count);
  g_autofree ArkArc *legs = g_new (ArkArc, way->len);

  for (guint leg = 0; leg + 1 < way->len; leg++)
    legs[leg] = ark_arc_between (waypoints->points[g_array_index (way, guint, leg)].at,
                                 waypoints->points[g_array_index (way, guint, leg + 1)].at);
  for (guint i = 0; i < waypoints->count; i++)
    {
      Candidate candidate = { INFINITY, i };

      if (!waypoints->points[i].is_stop)
        continue;
      for (guint leg = 0; leg + 1 < way->len; leg++)
        candidate.offset =
            fmin (candidate.offset, ark_arc_distance (&legs[leg], waypoints->points[i].at));
      if (waypoints->points[i].entry == NULL || waypoints->points[i].entry->large)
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

/* A way comes back to an airport with no fuel where it has turned aside to fill up. */
static GArray *
list_once (const ArkWaypoints *waypoints, const GArray *way)
{
  g_autofree guint8 *listed = g_new0 (guint8, waypoints->count);
  GArray *list = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < way->len; i++)
    {
      guint waypoint = g_array_index (way, guint, i);

      if (!listed[waypoint])
        g_array_append_val (list, waypoint);
      listed[waypoint] = TRUE;
    }
  return list;
}

GArray *
ark_choose_airports (const ArkWaypoints *waypoints, const GArray *way, guint tank)
{
  g_autoptr (GArray) candidates = rank_candidates (waypoints, way);
  GArray *chosen = list_once (waypoints, way);
  guint most = chosen->len + ARK_PLAN_ALTERNATIVES;
  double length = 0, range = ark_instance_range (waypoints->instance, tank);

  for (guint leg = 0; leg + 1 < way->len; leg++)
    length += leg_length (waypoints, way, leg);
  for (guint i = 0; i < candidates->len && chosen->len < most; i++)
    {
      guint waypoint = g_array_index (candidates, Candidate, i).waypoint;

      if (is_worth_adding (waypoints, chosen, waypoint, fmin (SPACING * length, range / 2), range))
        g_array_append_val (chosen, waypoint);
    }
  return chosen;
}
