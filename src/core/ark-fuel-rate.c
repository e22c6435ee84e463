#include "ark-fuel-rate.h"

/* Enough routes to tell their rate, and few enough to read at every step of a drag. */
#define RATE_SAMPLE 256

#define EARTH_RATE 1

/* Costs that would agree by chance more often than this were typed. */
#define MOST_CHANCE 0.01

/* The rates above @low and up to @high, all of which round up to one route's cost. */
typedef struct
{
  double low, high;
} Span;

guint
ark_fuel_for_distance (double distance, double rate)
{
  return (guint) fmin (ceil (distance * rate), ARK_MAX_FUEL);
}

static double
route_length (const ArkInstance *self, guint route)
{
  return ark_instance_distance (self, self->routes[route].from, self->routes[route].to);
}

static guint
sample_spans (const ArkInstance *self, Span spans[RATE_SAMPLE])
{
  guint count = 0;

  for (guint i = 0; i < self->n_routes; i += self->n_routes / RATE_SAMPLE + 1)
    {
      double length = route_length (self, i), fuel = self->routes[i].fuel;

      if (length > 0 && fuel > 0)
        spans[count++] = (Span){ (fuel - 1) / length, fuel / length };
    }
  return count;
}

/* How many spans hold @rate. Sets @common to what those have in common. */
static guint
count_holding (const Span *spans, guint n_spans, double rate, Span *common)
{
  guint count = 0;

  *common = (Span){ 0, INFINITY };
  for (const Span *span = spans; span < spans + n_spans; span++)
    if (span->low < rate && rate <= span->high)
      {
        *common = (Span){ MAX (common->low, span->low), MIN (common->high, span->high) };
        count++;
      }
  return count;
}

/* The rate with the fewest digits, which is the one that a person chose. */
static double
simplest_rate (Span span)
{
  for (int digits = -9; digits < 15; digits++)
    {
      double rate = floor (span.high * pow (10, digits)) / pow (10, digits);

      if (rate > span.low && rate <= span.high)
        return rate;
    }
  return span.high;
}

/* Roughly how often as many typed costs would agree as do at @rate. Any one fits some rate, and a
 * cost of 5 then fits it one time in five. */
static double
chance_of_agreeing (const Span *spans, guint n_spans, double rate)
{
  double chance = 1, narrowest = 1;
  guint count = 0;

  for (const Span *span = spans; span < spans + n_spans; span++)
    if (span->low < rate && rate <= span->high)
      {
        double width = 1 - span->low / span->high;

        chance *= width * (n_spans - count) / (count + 1);
        narrowest = MIN (narrowest, width);
        count++;
      }
  return chance / narrowest;
}

/* Or 0. A rate other than the default needs a third of the routes, and more than chance. */
static double
find_shared_rate (const ArkInstance *self)
{
  Span spans[RATE_SAMPLE], best = { 0 }, common;
  guint n_spans = self->units == ARK_UNITS_NONE ? 0 : sample_spans (self, spans);
  guint n_default = count_holding (spans, n_spans, EARTH_RATE, &common), most = n_default;

  for (guint i = 0; i < n_spans && most < n_spans; i++)
    {
      guint count = count_holding (spans, n_spans, spans[i].high, &common);

      if (count > most)
        most = count, best = common;
    }
  if (most > n_default && 3 * most >= n_spans &&
      chance_of_agreeing (spans, n_spans, best.high) < MOST_CHANCE)
    return simplest_rate (best);
  return n_default > 0 ? EARTH_RATE : 0;
}

double
ark_instance_fuel_rate (const ArkInstance *self)
{
  double shared = find_shared_rate (self), fuel = 0, length = 0;

  if (shared > 0)
    return shared;
  for (guint i = 0; i < self->n_routes; i += self->n_routes / RATE_SAMPLE + 1)
    {
      fuel += self->routes[i].fuel;
      length += route_length (self, i);
    }
  if (length > 0)
    return fuel / length;

  /* With nothing to go by, a full tank flies a quarter of the way round a contest's sphere. */
  return self->units == ARK_UNITS_NONE ? self->tank / (G_PI_2 * self->radius) : EARTH_RATE;
}

static guint
cost_at (double distance, double rate)
{
  guint fuel = ark_fuel_for_distance (distance, rate);

  return MAX (fuel, 1);
}

guint
ark_instance_suggest_fuel (const ArkInstance *self, double distance)
{
  /* A second route at the rate of the first would make a typed cost look like one that follows. */
  gboolean has_no_rate = self->units != ARK_UNITS_NONE && self->n_routes == 1;

  return cost_at (distance, has_no_rate ? EARTH_RATE : ark_instance_fuel_rate (self));
}

double
ark_instance_range (const ArkInstance *self, guint tank)
{
  double rate = ark_instance_fuel_rate (self);

  return rate > 0 ? tank / rate : INFINITY;
}

void
ark_instance_update_costs (ArkInstance *self, const ArkInstance *before)
{
  double rate = find_shared_rate (before);
  g_autofree guint8 *moved = NULL;

  g_return_if_fail (self->n_airports == before->n_airports && self->n_routes == before->n_routes);
  if (rate == 0 || self->airports == before->airports)
    return;

  moved = g_new0 (guint8, self->n_airports);
  for (guint i = 0; i < self->n_airports; i++)
    moved[i] = self->airports[i].position.lat != before->airports[i].position.lat ||
               self->airports[i].position.lon != before->airports[i].position.lon;
  for (guint i = 0; i < self->n_routes; i++)
    {
      ArkRoute route = self->routes[i];

      if ((moved[route.from] || moved[route.to]) &&
          route.fuel == cost_at (route_length (before, i), rate))
        {
          route.fuel = cost_at (route_length (self, i), rate);
          ark_instance_set_route (self, i, route);
        }
    }
}
