#include "ark-fit.h"

#include "ark-airport-names.h"
#include "ark-check.h"
#include "ark-contest-limits.h"
#include "ark-fit-fuel.h"
#include "ark-fuel-rate.h"
#include "ark-message.h"
#include "ark-planning.h"
#include "ark-quantities.h"
#include "ark-solver.h"
#include "ark-without-clouds.h"

#include <glib/gi18n.h>

/* Speeds have three decimals. */
#define SPEED_STEPS 1000.0

/* Ratios of radius to speed that differ by less than this are the same. */
#define SAME_RATIO 1e-12

typedef struct
{
  const ArkInstance *source;
  ArkInstance *fitted; /* Immutable once solved, so it is derived again to be changed. */
  GPtrArray *changes;
  const ArkProgress *progress;
} Fitter;

G_GNUC_PRINTF (2, 3)
static void
note (Fitter *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (self->changes, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

static void
replace_fitted (Fitter *self, const ArkInstance *source)
{
  ArkInstance *derived = ark_instance_derive (source);

  ark_instance_unref (self->fitted);
  self->fitted = derived;
}

static void
note_clouds (Fitter *self)
{
  guint n_closed = self->source->n_routes - self->fitted->n_routes;

  if (self->source->n_clouds > 0)
    note (self,
          ngettext ("Removes the ash clouds, and %u route that they close.",
                    "Removes the ash clouds, and %u routes that they close.", n_closed),
          n_closed);
}

/* Returns how many routes @is_dropped picked. */
static guint
drop_routes (ArkInstance *instance, gboolean (*is_dropped) (const ArkInstance *, const ArkRoute *))
{
  g_autofree guint8 *dropped = g_new0 (guint8, instance->n_routes + 1);
  guint n_before = instance->n_routes;

  for (guint i = 0; i < instance->n_routes; i++)
    dropped[i] = is_dropped (instance, &instance->routes[i]);
  ark_instance_drop (instance, ARK_KIND_ROUTE, dropped);
  return n_before - instance->n_routes;
}

static gboolean
is_too_costly (const ArkInstance *instance, const ArkRoute *route)
{
  return route->fuel > instance->tank;
}

static gboolean
is_too_short (const ArkInstance *instance, const ArkRoute *route)
{
  return ark_instance_distance (instance, route->from, route->to) < ARK_CONTEST_MIN_LENGTH;
}

static void
drop_costly_routes (Fitter *self)
{
  guint count = drop_routes (self->fitted, is_too_costly);

  if (count > 0)
    note (self,
          ngettext ("Removes %u route that needs more than a full tank.",
                    "Removes %u routes that need more than a full tank.", count),
          count);
}

/* Harmless, since the tank starts full and no best flight comes back to the start. */
static void
fuel_the_start (Fitter *self)
{
  g_autofree char *name = ark_airport_name (self->fitted, self->fitted->start);

  if (self->fitted->airports[self->fitted->start].refuel)
    return;
  ark_instance_set_refuel (self->fitted, self->fitted->start, TRUE);
  note (self, _ ("Puts fuel at the start, %s."), name);
}

static gboolean
check_fuel_airports (const ArkInstance *instance, GError **error)
{
  guint count = 0;
  g_autofree char *text = NULL;

  for (guint i = 0; i < instance->n_airports; i++)
    count += instance->airports[i].refuel ? 1 : 0;
  text = ark_format_count (count);
  return count <= ARK_CONTEST_MAX_FUEL_AIRPORTS ||
         ark_refuse (error, NULL, 0,
                     ngettext ("there is %s airport with fuel, counting the start, and the contest "
                               "allows 20; take the fuel from those where the flight does not stop",
                               "there are %s airports with fuel, counting the start, and the "
                               "contest allows 20; take the fuel from those where the flight does "
                               "not stop",
                               count),
                     text);
}

static gboolean
check_counts (const ArkInstance *instance, GError **error)
{
  g_autofree char *airports = ark_format_count (instance->n_airports);
  g_autofree char *routes = ark_format_count (instance->n_routes);
  g_autofree char *most_airports = ark_format_count (ARK_CONTEST_MAX_AIRPORTS);
  g_autofree char *most_routes = ark_format_count (ARK_CONTEST_MAX_ROUTES);

  if (instance->n_routes == 0)
    return ark_refuse (error, NULL, 0,
                       _ ("no route can be flown, and the contest needs one; add a route, "
                          "enlarge the tank or clear a cloud"));
  if (instance->n_airports > ARK_CONTEST_MAX_AIRPORTS)
    return ark_refuse (error, NULL, 0,
                       ngettext ("there is %1$s airport, and the contest allows %2$s; delete those "
                                 "far from the flight",
                                 "there are %1$s airports, and the contest allows %2$s; delete "
                                 "those far from the flight",
                                 instance->n_airports),
                       airports, most_airports);
  if (instance->n_routes > ARK_CONTEST_MAX_ROUTES)
    return ark_refuse (error, NULL, 0,
                       ngettext ("there is %1$s route that can be flown, and the contest allows "
                                 "%2$s; delete some, or connect airports within a shorter range",
                                 "there are %1$s routes that can be flown, and the contest allows "
                                 "%2$s; delete some, or connect airports within a shorter range",
                                 instance->n_routes),
                       routes, most_routes);
  return check_fuel_airports (instance, error);
}

/* The legal speed that comes nearest to keeping every time on a sphere of @radius. */
static double
speed_for (const ArkInstance *source, double radius)
{
  double speed = round (source->speed / source->radius * radius * SPEED_STEPS) / SPEED_STEPS;

  return CLAMP (speed, 1, ARK_CONTEST_MAX_SPEED);
}

static double
time_error (const ArkInstance *source, double radius)
{
  return fabs (log (radius / speed_for (source, radius) * source->speed / source->radius));
}

/* The smallest sphere on which every leg is long enough, or else the largest allowed. */
static double
least_radius (const ArkFlight *flight)
{
  double least = 1;

  for (guint i = 0; i < flight->n_legs; i++)
    least =
        fmax (least, ARK_CONTEST_MIN_LENGTH * flight->instance->radius / flight->legs[i].distance);
  return fmin (ceil (least), ARK_CONTEST_MAX_COORDINATE);
}

/* The radius that keeps times best: the present one if it will do, or else the largest. */
static double
choose_radius (const ArkInstance *source, double least)
{
  double best = CLAMP (round (source->radius), least, ARK_CONTEST_MAX_COORDINATE);

  for (guint radius = ARK_CONTEST_MAX_COORDINATE; radius >= least; radius--)
    if (time_error (source, radius) < time_error (source, best) - SAME_RATIO)
      best = radius;
  return best;
}

static void
note_rescaled (Fitter *self, gboolean is_radius, double before, double after)
{
  g_autofree char *from = ark_localize (ark_format_significant (before, 10));
  g_autofree char *to = ark_localize (ark_format_significant (after, 10));

  if (!g_str_equal (from, to))
    note (self,
          is_radius ? _ ("Changes the radius from %1$s to %2$s.")
                    : _ ("Changes the speed from %1$s to %2$s."),
          from, to);
}

static void
rescale_sphere (Fitter *self, const ArkFlight *flight)
{
  const ArkInstance *source = self->source;

  self->fitted->radius = choose_radius (source, least_radius (flight));
  self->fitted->speed = speed_for (source, self->fitted->radius);
  self->fitted->units = ARK_UNITS_NONE;
  ark_instance_clear_rate (self->fitted);
  ark_instance_set_planned (self->fitted, FALSE);
  if (source->units != ARK_UNITS_NONE)
    note (self, _ ("Drops the units (%s)."), ark_units_symbol (source->units));
  note_rescaled (self, TRUE, source->radius, self->fitted->radius);
  note_rescaled (self, FALSE, source->speed, self->fitted->speed);
}

static gboolean
drop_short_routes (Fitter *self, const ArkFlight *flight, GError **error)
{
  guint count;

  for (const ArkLeg *leg = flight->legs; leg && leg < flight->legs + flight->n_legs; leg++)
    if (is_too_short (self->fitted, &(ArkRoute){ leg->from, leg->to }))
      {
        g_autofree char *from = ark_airport_name (self->fitted, leg->from);
        g_autofree char *to = ark_airport_name (self->fitted, leg->to);

        return ark_refuse (
            error, NULL, 0,
            _ ("the leg from %1$s to %2$s would be shorter than the contest's 1e-6; move "
               "them apart, or make them one airport"),
            from, to);
      }

  count = drop_routes (self->fitted, is_too_short);
  if (count > 0)
    note (self,
          ngettext ("Removes %u route shorter than 1e-6.", "Removes %u routes shorter than 1e-6.",
                    count),
          count);
  return check_counts (self->fitted, error);
}

static void
note_fuel (Fitter *self, const ArkInstance *after)
{
  g_autofree char *from = ark_format_count (self->fitted->tank);
  g_autofree char *to = ark_format_count (after->tank);
  guint n_free = 0;

  for (guint i = 0; i < self->fitted->n_routes; i++)
    n_free += self->fitted->routes[i].fuel == 0;
  if (after->tank != self->fitted->tank)
    note (self, _ ("Changes the tank from %1$s to %2$s, and the fuel of each route in proportion."),
          from, to);
  if (n_free > 0)
    note (self,
          ngettext ("Gives a cost of 1 to %u route that takes no fuel.",
                    "Gives a cost of 1 to %u routes that take no fuel.", n_free),
          n_free);
}

static gboolean
is_same_flight (const ArkFlight *a, const ArkFlight *b)
{
  for (guint i = 0; a->n_legs == b->n_legs && i < a->n_legs; i++)
    if (a->legs[i].to != b->legs[i].to)
      return FALSE;
  return a->n_legs == b->n_legs;
}

static char *
describe_outcome (const ArkFlight *before, const ArkFlight *after)
{
  g_autofree char *was = ark_localize (ark_format_significant (before->time, 10));
  g_autofree char *is = ark_localize (ark_format_significant (after->time, 10));
  g_autofree char *time = NULL;

  if (!before->reachable && !after->reachable)
    return g_strdup (_ ("The destination is still out of reach."));
  if (!before->reachable)
    return g_strdup_printf (_ ("The destination was out of reach, and now takes %s."), is);
  if (!after->reachable)
    return g_strdup_printf (_ ("The destination took %s, and is now out of reach."), was);

  time = g_str_equal (was, is) ? g_strdup_printf (_ ("The time is still %s."), is)
                               : g_strdup_printf (_ ("The time goes from %1$s to %2$s."), was, is);
  return g_strjoin (" ",
                    is_same_flight (before, after) ? _ ("The flight is the same.")
                                                   : _ ("The best flight is now another."),
                    time, NULL);
}

/* Returns the outcome. */
static char *
fit (Fitter *self, GError **error)
{
  g_autoptr (ArkFlight) before = NULL;
  g_autoptr (ArkFlight) after = NULL;

  note_clouds (self);
  drop_costly_routes (self);
  fuel_the_start (self);
  if (!check_counts (self->fitted, error))
    return NULL;

  before = ark_solve (self->fitted, self->progress, error);
  if (before == NULL)
    return NULL;
  replace_fitted (self, self->fitted);
  rescale_sphere (self, before);
  if (!drop_short_routes (self, before, error))
    return NULL;

  after = ark_fit_fuel (self->fitted, before, self->progress, error);
  if (after == NULL)
    return NULL;
  note_fuel (self, after->instance);
  replace_fitted (self, after->instance);
  return describe_outcome (before, after);
}

ArkFitResult *
ark_fit_to_contest (const ArkInstance *instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) changes = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autoptr (GPtrArray) violations = NULL;
  g_autoptr (ArkFitResult) result = g_new0 (ArkFitResult, 1);
  Fitter self = { instance, NULL, changes, progress };

  if (!ark_instance_has_trip (instance))
    {
      g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INCOMPLETE,
                           _ ("a test needs a start and a destination; choose them first"));
      return NULL;
    }
  violations = ark_check_instance (instance, progress, error);
  if (violations == NULL)
    return NULL;

  if (violations->len == 0)
    {
      self.fitted = ark_instance_ref (instance);
      result->outcome = g_strdup (_ ("It is a legal test already."));
    }
  else
    {
      self.fitted = ark_instance_without_clouds (instance, NULL, progress, error);
      result->outcome = self.fitted ? fit (&self, error) : NULL;
    }
  result->instance = self.fitted;
  result->changes = (char **) g_ptr_array_free (g_steal_pointer (&changes), FALSE);
  return result->outcome ? g_steal_pointer (&result) : NULL;
}

void
ark_fit_result_free (ArkFitResult *self)
{
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_strfreev (self->changes);
  g_free (self->outcome);
  g_free (self);
}
