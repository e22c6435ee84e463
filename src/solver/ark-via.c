#include "ark-via.h"

#include "ark-explanation.h"
#include "ark-quantities.h"
#include "ark-solver.h"

#include <glib/gi18n.h>

/* The copies together may be this many times the largest instance, which is about half a GiB. */
#define MOST_GROWTH 8

/* A copy of the open routes for each stage of a flight. Neighbouring copies share one airport, the
 * landing between them, so every way from the first to the last makes all the landings in order. */
typedef struct
{
  ArkInstance *instance;
  GArray *open; /* The real route that each of one copy's routes stands for. */
} Stages;

static void
clear_stages (Stages *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_clear_pointer (&self->open, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Stages, clear_stages)

/* Where each stage begins, and then where the last ends. */
static GArray *
list_joints (guint from, const guint *via, guint n_via, guint end)
{
  GArray *joints = g_array_new (FALSE, FALSE, sizeof (guint));

  g_array_append_val (joints, from);
  for (guint i = 0; i <= n_via; i++)
    {
      guint next = i < n_via ? via[i] : end;

      if (next != g_array_index (joints, guint, joints->len - 1))
        g_array_append_val (joints, next);
    }
  return joints;
}

static GArray *
list_open_routes (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autofree guint8 *closed = ark_clouds_close_routes (instance, progress, error);
  GArray *open = closed ? g_array_new (FALSE, FALSE, sizeof (guint)) : NULL;

  for (guint i = 0; open && i < instance->n_routes; i++)
    if (!closed[i])
      g_array_append_val (open, i);
  return open;
}

static gboolean
check_size (const Stages *self, const ArkInstance *real, guint n_stages, GError **error)
{
  guint most = MIN (MOST_GROWTH * ARK_MAX_AIRPORTS / real->n_airports,
                    MOST_GROWTH * ARK_MAX_ROUTES / MAX (self->open->len, 1));

  if (n_stages <= most)
    return TRUE;
  g_set_error (error, ARK_ERROR, ARK_ERROR_LIMIT,
               ngettext ("over the limit of %u landing on the way, for a network of this size",
                         "over the limit of %u landings on the way, for a network of this size",
                         most - 1),
               most - 1);
  return FALSE;
}

/* The copy of @from is the destination so far, and that of @to is the next. */
static void
add_stage (Stages *self, const ArkInstance *real, guint from, guint to)
{
  g_autofree guint *copies = g_new (guint, real->n_airports);

  for (guint i = 0; i < real->n_airports; i++)
    copies[i] = i == from ? self->instance->destination
                          : ark_instance_add_airport (self->instance, real->airports[i].position,
                                                      real->airports[i].refuel);
  for (guint i = 0; i < self->open->len; i++)
    {
      const ArkRoute *route = &real->routes[g_array_index (self->open, guint, i)];

      ark_instance_add_route (self->instance, copies[route->from], copies[route->to], route->fuel);
    }
  self->instance->destination = copies[to];
}

/* A search starts with a full tank, so a route of no length first burns what @begun has. */
static void
add_beginning (Stages *self, const ArkFlight *begun)
{
  const ArkInstance *real = begun->instance;
  const ArkLeg *last = begun->n_legs > 0 ? &begun->legs[begun->n_legs - 1] : NULL;
  const ArkAirport *here = &real->airports[last ? last->to : real->start];
  ArkInstance *staged = self->instance = ark_instance_new ();

  staged->radius = real->radius;
  staged->speed = real->speed;
  staged->tank = real->tank;
  staged->start = ark_instance_add_airport (staged, here->position, FALSE);
  staged->destination = ark_instance_add_airport (staged, here->position, here->refuel);
  ark_instance_add_route (staged, staged->start, staged->destination,
                          last ? real->tank - (guint) last->fuel_left : 0);
}

static gboolean
build_stages (Stages *self, const ArkFlight *begun, const guint *via, guint n_via, guint end,
              const ArkProgress *progress, GError **error)
{
  const ArkInstance *real = begun->instance;
  guint here = begun->n_legs > 0 ? begun->legs[begun->n_legs - 1].to : real->start;
  g_autoptr (GArray) joints = list_joints (here, via, n_via, end);

  self->open = list_open_routes (real, progress, error);
  if (self->open == NULL || !check_size (self, real, joints->len - 1, error))
    return FALSE;
  add_beginning (self, begun);
  for (guint i = 1; i < joints->len; i++)
    {
      if (!ark_progress_report (progress, 0, error))
        return FALSE;
      add_stage (self, real, g_array_index (joints, guint, i - 1),
                 g_array_index (joints, guint, i));
    }
  return TRUE;
}

/* The first leg of @staged is the dummy route of add_beginning(), and is left out. */
static ArkFlight *
map_back (const Stages *self, const ArkFlight *begun, const ArkFlight *staged)
{
  g_autofree guint *routes = g_new (guint, begun->n_legs + staged->n_legs);
  guint count = 0;

  for (guint i = 0; i < begun->n_legs; i++)
    routes[count++] = begun->legs[i].route;
  for (guint i = 1; i < staged->n_legs; i++)
    routes[count++] =
        g_array_index (self->open, guint, (staged->legs[i].route - 1) % self->open->len);
  return ark_flight_new (begun->instance, routes, count);
}

ArkFlight *
ark_solve_onward (const ArkFlight *begun, const guint *via, guint n_via, guint end,
                  const ArkProgress *progress, GError **error)
{
  g_auto (Stages) stages = { 0 };
  g_autoptr (ArkFlight) staged = NULL;

  if (build_stages (&stages, begun, via, n_via, end, progress, error))
    staged = ark_solve (stages.instance, progress, error);
  if (staged == NULL)
    return NULL;
  return staged->reachable ? map_back (&stages, begun, staged)
                           : ark_flight_new_unreachable (begun->instance);
}

ArkFlight *
ark_solve_via (const ArkInstance *instance, const guint *via, guint n_via,
               const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFlight) at_start = ark_flight_new (instance, NULL, 0);

  if (n_via == 0 || !ark_instance_has_trip (instance))
    return ark_solve (instance, progress, error);
  return ark_solve_onward (at_start, via, n_via, instance->destination, progress, error);
}

gboolean
ark_minimum_tank_via (const ArkInstance *instance, const guint *via, guint n_via, guint64 *tank,
                      const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFlight) at_start = ark_flight_new (instance, NULL, 0);
  g_auto (Stages) stages = { 0 };

  if (n_via == 0)
    return ark_minimum_tank (instance, tank, progress, error);
  return build_stages (&stages, at_start, via, n_via, instance->destination, progress, error) &&
         ark_minimum_tank (stages.instance, tank, progress, error);
}

static char *
describe_cost (const ArkFlight *flight, const ArkFlight *fastest)
{
  g_autofree char *time = ark_format_time (flight->instance, fastest->time);
  g_autofree char *lost =
      ark_format_time (flight->instance, fmax (flight->time - fastest->time, 0));

  if (!ark_flight_is_shorter (fastest, flight))
    return g_strdup (_ ("Landing there costs no time: no flight is faster."));
  return g_strdup_printf (_ ("Landing there adds %1$s to the fastest flight, which takes %2$s."),
                          lost, time);
}

static char *
describe_lack (const ArkInstance *instance, guint64 minimum_tank)
{
  g_autofree char *tank = ark_format_count (instance->tank);
  g_autofree char *minimum = ark_format_count (minimum_tank);
  g_autofree char *limit = ark_format_count (ARK_MAX_FUEL);

  if (minimum_tank == ARK_NO_TANK)
    return g_strdup (_ ("No open routes join all of these airports, so no tank would do."));
  if (minimum_tank > ARK_MAX_FUEL)
    return g_strdup_printf (_ ("A tank of %1$s is too small for this way. It would take %2$s, "
                               "which is over the limit of %3$s."),
                            tank, minimum, limit);
  return g_strdup_printf (
      _ ("A tank of %1$s is too small for this way: the smallest that flies it is %2$s."), tank,
      minimum);
}

char *
ark_explain_via (const ArkFlight *flight, const guint *via, guint n_via,
                 const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFlight) fastest = NULL;
  guint64 tank = ARK_NO_TANK;

  if (!flight->reachable)
    return ark_minimum_tank_via (flight->instance, via, n_via, &tank, progress, error)
               ? describe_lack (flight->instance, tank)
               : NULL;
  fastest = ark_solve (flight->instance, progress, error);
  return fastest ? describe_cost (flight, fastest) : NULL;
}
