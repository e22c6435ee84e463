#include "ark-attempt.h"

#include "ark-airport-names.h"
#include "ark-cloud.h"
#include "ark-explanation.h"
#include "ark-quantities.h"
#include "ark-solver.h"
#include "ark-via.h"

#include <glib/gi18n.h>

/* An attempt that is being worked out. It has ended once it has a verdict. */
typedef struct
{
  ArkAttempt *attempt;
  const ArkInstance *instance;
  const guint *clicks;
  guint n_clicks;
  const ArkProgress *progress;
  GError **error;
} Work;

static guint
find_end (const ArkFlight *flight)
{
  return flight->n_legs > 0 ? flight->legs[flight->n_legs - 1].to : flight->instance->start;
}

/* The legs of @flight from @first up to @end, and then @extra unless that is ARK_NONE. */
static ArkFlight *
copy_legs (const ArkInstance *instance, const ArkFlight *flight, guint first, guint end,
           guint extra)
{
  g_autofree guint *routes = g_new0 (guint, end - first + 1);

  for (guint i = first; i < end; i++)
    routes[i - first] = flight->legs[i].route;
  routes[end - first] = extra;
  return ark_flight_new (instance, routes, end - first + (extra != ARK_NONE));
}

static void
set_flown (Work *self, const ArkFlight *flight, guint n_legs, guint extra)
{
  ArkFlight *flown = copy_legs (self->instance, flight, 0, n_legs, extra);

  ark_flight_unref (self->attempt->flown);
  self->attempt->flown = flown;
}

/* The route that @click asks for, or ARK_NONE if it is farther off. */
static guint
find_clicked_route (const Work *self, guint click)
{
  return ark_instance_find_route (self->instance,
                                  click > 0 ? self->clicks[click - 1] : self->instance->start,
                                  self->clicks[click]);
}

static char *
describe_closed (const ArkInstance *instance, guint here, guint there)
{
  g_autofree char *from = ark_airport_name (instance, here);
  g_autofree char *to = ark_airport_name (instance, there);

  return g_strdup_printf (_ ("An ash cloud closes the route from %1$s to %2$s."), from, to);
}

static char *
describe_dry (const ArkInstance *instance, const ArkLeg *leg)
{
  g_autofree char *from = ark_airport_name (instance, leg->from);
  g_autofree char *to = ark_airport_name (instance, leg->to);
  g_autofree char *burnt = ark_format_count (leg->fuel);
  g_autofree char *held = ark_format_count (leg->fuel_left + leg->fuel);

  return g_strdup_printf (
      _ ("You run dry between %1$s and %2$s: the route burns %3$s, and you left with %4$s."), from,
      to, burnt, held);
}

static void
fly_route (Work *self, guint route)
{
  ArkAttempt *attempt = self->attempt;
  guint index = attempt->flown->n_legs;
  const ArkLeg *leg;
  double begins;

  if (ark_cloud_closing (self->instance, route) != ARK_NONE)
    {
      attempt->verdict = describe_closed (self->instance, find_end (attempt->flown),
                                          self->clicks[attempt->n_made]);
      return;
    }
  set_flown (self, attempt->flown, index, route);
  leg = &attempt->flown->legs[index];
  if (leg->fuel_left >= 0)
    {
      attempt->n_made++;
      return;
    }
  begins = ark_flight_leg_fraction (attempt->flown, index);
  attempt->reach = 1 + (1 - begins) * (double) leg->fuel_left / leg->fuel;
  attempt->verdict = describe_dry (self->instance, leg);
}

/* Why the aircraft cannot go on to @airport. */
static char *
describe_no_way (const Work *self, guint airport)
{
  g_autoptr (ArkInstance) trip = ark_instance_derive (self->instance);
  g_autofree char *name = ark_airport_name (trip, airport);
  guint64 tank = ARK_NO_TANK;

  trip->destination = airport;
  if (!ark_minimum_tank (trip, &tank, self->progress, self->error))
    return NULL;
  if (tank == ARK_NO_TANK)
    return g_strdup_printf (_ ("No open routes lead to %s."), name);
  return g_strdup_printf (_ ("Every way on to %s runs dry."), name);
}

/* The best whole flight that lands at the next @count clicks, or else the best that ends there. */
static ArkFlight *
solve_clicks (const Work *self, guint count)
{
  const ArkFlight *flown = self->attempt->flown;
  const guint *via = self->clicks + self->attempt->n_made;
  g_autoptr (ArkFlight) whole = ark_solve_onward (flown, via, count, self->instance->destination,
                                                  self->progress, self->error);

  if (whole == NULL || whole->reachable)
    return g_steal_pointer (&whole);
  return ark_solve_onward (flown, via, count, via[count - 1], self->progress, self->error);
}

/* Flies @flight as far as the last of the next @count clicks. */
static void
follow_flight (Work *self, const ArkFlight *flight, guint count)
{
  guint n_legs = self->attempt->flown->n_legs, here = find_end (self->attempt->flown);

  for (; count > 0; count--, self->attempt->n_made++)
    while (here != self->clicks[self->attempt->n_made])
      here = flight->legs[n_legs++].to;
  set_flown (self, flight, n_legs, ARK_NONE);
}

/* Makes as many as it can of the clicks that come before the next one on a neighbour. */
static gboolean
fly_far (Work *self)
{
  ArkAttempt *attempt = self->attempt;
  guint end = attempt->n_made + 1;

  while (end < self->n_clicks && find_clicked_route (self, end) == ARK_NONE)
    end++;
  for (guint count = end - attempt->n_made; count > 0; count--)
    {
      g_autoptr (ArkFlight) flight = solve_clicks (self, count);

      if (flight == NULL)
        return FALSE;
      if (flight->reachable)
        {
          follow_flight (self, flight, count);
          break;
        }
    }
  if (attempt->n_made < end)
    attempt->verdict = describe_no_way (self, self->clicks[attempt->n_made]);
  return attempt->n_made == end || attempt->verdict != NULL;
}

static char *
describe_place (const ArkFlight *flown)
{
  const ArkInstance *instance = flown->instance;
  guint here = find_end (flown);
  g_autofree char *name = ark_airport_name (instance, here);
  g_autofree char *time = ark_format_time (instance, flown->time);
  g_autofree char *fuel = ark_format_count (
      flown->n_legs > 0 ? (guint) flown->legs[flown->n_legs - 1].fuel_left : instance->tank);

  if (flown->n_legs == 0)
    return g_strdup_printf (_ ("You are at %1$s with a full tank of %2$s."), name, fuel);
  if (instance->airports[here].refuel && here != instance->destination)
    return g_strdup_printf (_ ("You reach %1$s after %2$s with %3$s left, and fill up."), name,
                            time, fuel);
  return g_strdup_printf (_ ("You reach %1$s after %2$s with %3$s left."), name, time, fuel);
}

static char *
describe_finish (const Work *self)
{
  const ArkFlight *finish = self->attempt->finish;
  gboolean is_over = self->attempt->rest == NULL;
  g_autoptr (ArkFlight) fastest = ark_solve (self->instance, self->progress, self->error);
  g_autofree char *lost = NULL;

  if (fastest == NULL)
    return NULL;
  if (!ark_flight_is_shorter (fastest, finish))
    return g_strdup (is_over ? _ ("No flight is faster.")
                             : _ ("The best finish is as fast as any flight."));
  lost = ark_format_time (self->instance, finish->time - fastest->time);
  return g_strdup_printf (is_over ? _ ("That is %s later than the fastest flight.")
                                  : _ ("The best finish is %s later than the fastest flight."),
                          lost);
}

static void
set_finish (ArkAttempt *self, const ArkFlight *finish)
{
  g_autoptr (ArkInstance) onward = ark_instance_derive (finish->instance);

  onward->start = find_end (self->flown);
  self->finish = ark_flight_ref (finish);
  if (finish->n_legs > self->flown->n_legs)
    self->rest = copy_legs (onward, finish, self->flown->n_legs, finish->n_legs, ARK_NONE);
}

static gboolean
judge (Work *self)
{
  ArkAttempt *attempt = self->attempt;
  guint destination = self->instance->destination;
  g_autoptr (ArkFlight) finish =
      ark_solve_onward (attempt->flown, NULL, 0, destination, self->progress, self->error);
  g_autofree char *place = describe_place (attempt->flown);
  g_autofree char *outlook = NULL;

  if (finish == NULL)
    return FALSE;
  if (finish->reachable)
    set_finish (attempt, finish);
  outlook = finish->reachable ? describe_finish (self) : describe_no_way (self, destination);
  attempt->verdict = outlook ? g_strjoin (" ", place, outlook, NULL) : NULL;
  return outlook != NULL;
}

ArkAttempt *
ark_attempt_new (const ArkInstance *instance, const guint *clicks, guint n_clicks,
                 const ArkProgress *progress, GError **error)
{
  g_return_val_if_fail (ark_instance_has_trip (instance), NULL);

  g_autoptr (ArkAttempt) self = g_new0 (ArkAttempt, 1);
  Work work = { self, instance, clicks, n_clicks, progress, error };

  self->flown = ark_flight_new (instance, NULL, 0);
  self->reach = 1;
  while (self->n_made < n_clicks && self->verdict == NULL)
    {
      guint route = find_clicked_route (&work, self->n_made);

      if (route != ARK_NONE)
        fly_route (&work, route);
      else if (!fly_far (&work))
        return NULL;
    }
  return self->verdict || judge (&work) ? g_steal_pointer (&self) : NULL;
}

void
ark_attempt_free (ArkAttempt *self)
{
  ark_flight_unref (self->flown);
  g_clear_pointer (&self->finish, ark_flight_unref);
  g_clear_pointer (&self->rest, ark_flight_unref);
  g_free (self->verdict);
  g_free (self);
}
