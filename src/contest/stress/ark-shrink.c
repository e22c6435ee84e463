#include "ark-shrink.h"

#include "ark-check.h"

#include <string.h>

/* The poles and the points of the equator, and then those with coordinates 0, 0.6 and 0.8. */
#define N_AXIS_POINTS 6
#define N_PLAIN_POINTS 30
#define PLAIN_POINTS_TRIED 6

#define FEW_AIRPORTS 8

/* Each step makes one change to a copy of the best test, and tries it. Every step makes the test
 * smaller in some way and none undoes another, so shrinking ends. */
typedef struct
{
  ArkCase best, candidate;
  ArkShrinkFunc func;
  gpointer data;
  guint n_kept;
  gboolean stopped;
} Shrinker;

static gboolean
is_legal (const ArkCase *test)
{
  g_autofree char *text = ark_case_to_text (test);
  g_autoptr (GPtrArray) violations = ark_check_text (text, strlen (text), NULL, NULL);

  return violations->len == 0;
}

static gboolean
offer (Shrinker *self)
{
  ArkShrinkReply reply = ARK_SHRINK_REJECT;

  if (!self->stopped && is_legal (&self->candidate))
    reply = self->func (&self->candidate, self->data);
  self->stopped |= reply == ARK_SHRINK_STOP;
  if (reply != ARK_SHRINK_KEEP)
    {
      self->candidate = self->best;
      return FALSE;
    }
  self->best = self->candidate;
  self->n_kept++;
  return TRUE;
}

/* Never removes the start or the destination. Returns whether it removed any airport. */
static gboolean
remove_airports (ArkCase *test, guint first, guint count)
{
  g_autofree guint *numbers = g_new (guint, test->n_airports);
  guint n_before = test->n_airports, next = 0;

  for (guint i = 0; i < test->n_airports; i++)
    if (i < first || i >= first + count || i == test->start || i == test->destination)
      numbers[i] = next++;
    else
      numbers[i] = ARK_NONE;
  ark_case_renumber (test, numbers);
  return next < n_before;
}

static gboolean
remove_routes (ArkCase *test, guint first, guint count)
{
  count = MIN (count, test->n_routes - first);
  test->n_routes -= count;
  memmove (&test->routes[first], &test->routes[first + count],
           (test->n_routes - first) * sizeof (ArkRoute));
  return TRUE;
}

/* Tries to remove runs of items: all, then halves, and so on down to single ones. */
static void
drop_runs (Shrinker *self, const guint *n_items,
           gboolean (*remove) (ArkCase *test, guint first, guint count))
{
  for (guint run = *n_items; run > 0; run = run == 1 ? 0 : (run + 1) / 2)
    for (guint first = 0; first < *n_items && !self->stopped;)
      if (!remove (&self->candidate, first, run) || !offer (self))
        first += run;
}

static gboolean
are_joined (const ArkCase *test, guint a, guint b)
{
  for (const ArkRoute *route = test->routes; route < test->routes + test->n_routes; route++)
    if ((route->from == a && route->to == b) || (route->from == b && route->to == a))
      return TRUE;
  return FALSE;
}

/* Lets @heir take over the routes, fuel and role of @gone. The routes cost @toll more. */
static void
merge_airports (ArkCase *test, guint gone, guint heir, guint toll)
{
  for (ArkRoute *route = test->routes; route < test->routes + test->n_routes; route++)
    {
      guint *near = route->from == gone ? &route->from : &route->to;
      guint far = route->from == gone ? route->to : route->from;

      if (*near != gone || far == heir || are_joined (test, far, heir))
        continue;
      *near = heir;
      route->fuel = MIN (route->fuel + toll, test->tank);
    }
  test->airports[heir].refuel |= test->airports[gone].refuel;
  test->start = test->start == gone ? heir : test->start;
  test->destination = test->destination == gone ? heir : test->destination;
  remove_airports (test, gone, 1);
}

static gboolean
try_merge (Shrinker *self, guint gone, guint heir, guint toll)
{
  merge_airports (&self->candidate, gone, heir, toll);
  if (self->candidate.start != self->candidate.destination)
    return offer (self);

  self->candidate = self->best;
  return FALSE;
}

static void
contract_routes (Shrinker *self)
{
  for (guint i = 0; i < self->best.n_routes && !self->stopped;)
    {
      ArkRoute route = self->best.routes[i];

      if (!try_merge (self, route.to, route.from, route.fuel) &&
          !try_merge (self, route.from, route.to, route.fuel) &&
          !try_merge (self, route.to, route.from, 0) && !try_merge (self, route.from, route.to, 0))
        i++;
    }
}

/* Trying every pair of airports is slow, so it is done only once few are left. */
static void
merge_any_two (Shrinker *self)
{
  for (guint gone = 0; self->best.n_airports <= FEW_AIRPORTS && gone < self->best.n_airports;
       gone++)
    for (guint heir = 0; heir < self->best.n_airports; heir++)
      if (heir != gone && !are_joined (&self->best, gone, heir) && try_merge (self, gone, heir, 0))
        return;
}

static void
drop_fuel (Shrinker *self)
{
  for (guint i = 0; i < self->best.n_airports; i++)
    if (self->best.airports[i].refuel && i != self->best.start)
      {
        self->candidate.airports[i].refuel = FALSE;
        offer (self);
      }
}

/* Costs are scaled with the tank if @in_proportion, and otherwise only capped at it. */
static gboolean
try_tank (Shrinker *self, guint tank, gboolean in_proportion)
{
  ArkCase *test = &self->candidate;

  for (ArkRoute *route = test->routes; route < test->routes + test->n_routes; route++)
    {
      if (in_proportion)
        route->fuel = (route->fuel * tank + test->tank / 2) / test->tank;
      route->fuel = CLAMP (route->fuel, 1, tank);
    }
  test->tank = tank;
  return offer (self);
}

/* Tries 1, 2, 3, 4, 6, 8, 11…, and lastly one less than now. */
static guint
next_smaller (guint tried, guint now)
{
  return tried + 1 == now ? now : MIN (tried + 1 + tried / 4, now - 1);
}

static void
reduce_tank (Shrinker *self)
{
  for (guint tank = 1; tank < self->best.tank; tank = next_smaller (tank, self->best.tank))
    if (try_tank (self, tank, TRUE) || try_tank (self, tank, FALSE))
      return;
}

static void
reduce_costs (Shrinker *self)
{
  for (guint i = 0; i < self->best.n_routes && !self->stopped; i++)
    for (guint cut = self->best.routes[i].fuel - 1; cut > 0; cut /= 2)
      if (cut < self->best.routes[i].fuel)
        {
          self->candidate.routes[i].fuel -= cut;
          offer (self);
        }
}

/* Sets @field to the first of @plainest that still fails, stopping at its present value. */
static void
prefer (Shrinker *self, guint *field, const guint *plainest, guint n_plainest)
{
  for (guint i = 0; i < n_plainest && *field != plainest[i]; i++)
    {
      *field = plainest[i];
      if (offer (self))
        return;
    }
}

static void
simplify_scale (Shrinker *self)
{
  static const guint radii[] = { 1, 5, 10, 100 };
  static const guint speeds[] = { 1000, 2000, 1500 };

  prefer (self, &self->candidate.speed, speeds, G_N_ELEMENTS (speeds));
  prefer (self, &self->candidate.radius, radii, G_N_ELEMENTS (radii));
}

static ArkVec
plain_point (guint index)
{
  guint signs = index < N_AXIS_POINTS ? index / 3 : (index - N_AXIS_POINTS) / 6;
  guint axis = index % 3, other = (axis + 1 + index / 3 % 2) % 3;
  double at[3] = { 0 };

  at[axis] = (index < N_AXIS_POINTS ? 1 : 0.8) * (signs & 1 ? -1 : 1);
  at[other] = (index < N_AXIS_POINTS ? 0 : 0.6) * (signs & 2 ? -1 : 1);
  return (ArkVec){ at[0], at[1], at[2] };
}

/* Flags the plain points that airports stand on, and returns that of @airport, if any. */
static guint
flag_occupied (const ArkCase *test, guint airport, gboolean *occupied)
{
  guint own = ARK_NONE;

  for (guint point = 0; point < N_PLAIN_POINTS; point++)
    for (guint i = 0; i < test->n_airports; i++)
      if (ark_chord (plain_point (point), test->airports[i].at) == 0)
        {
          occupied[point] = TRUE;
          own = i == airport ? point : own;
        }
  return own;
}

/* Moves @airport to one of the first @n_points plain points, the nearest first. */
static void
simplify_position (Shrinker *self, guint airport, guint n_points)
{
  gboolean tried[N_PLAIN_POINTS] = { FALSE };
  ArkVec at = self->best.airports[airport].at;

  if (flag_occupied (&self->best, airport, tried) < n_points)
    return;
  for (guint attempt = 0; attempt < PLAIN_POINTS_TRIED; attempt++)
    {
      guint nearest = ARK_NONE;

      for (guint i = 0; i < n_points; i++)
        if (!tried[i] && (nearest == ARK_NONE ||
                          ark_chord (at, plain_point (i)) < ark_chord (at, plain_point (nearest))))
          nearest = i;
      if (nearest == ARK_NONE)
        return;
      tried[nearest] = TRUE;
      self->candidate.airports[airport].at = plain_point (nearest);
      if (offer (self))
        return;
    }
}

/* Past as many airports as there are plain points, nobody will read the test anyway. */
static void
simplify_positions (Shrinker *self)
{
  for (guint i = 0; self->best.n_airports <= N_PLAIN_POINTS && i < self->best.n_airports; i++)
    {
      simplify_position (self, i, N_AXIS_POINTS);
      simplify_position (self, i, N_PLAIN_POINTS);
    }
}

gboolean
ark_shrink (const ArkCase *test, ArkShrinkFunc func, gpointer data)
{
  g_autofree Shrinker *self = g_new0 (Shrinker, 1);
  guint n_kept;

  self->best = self->candidate = *test;
  self->func = func;
  self->data = data;
  do
    {
      n_kept = self->n_kept;
      drop_runs (self, &self->best.n_airports, remove_airports);
      drop_runs (self, &self->best.n_routes, remove_routes);
      contract_routes (self);
      merge_any_two (self);
      drop_fuel (self);
      reduce_tank (self);
      reduce_costs (self);
      simplify_scale (self);
      simplify_positions (self);
    }
  while (self->n_kept > n_kept && !self->stopped);
  return !self->stopped;
}
