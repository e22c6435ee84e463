/* Works out a rate for an instance that came with costs alone. */
#include "ark-fuel-rate.h"

#include "ark-quantities.h"

#define RATE_SAMPLE 256
#define DEFAULT_RATE 1
#define MEAN_DIGITS 3

/* Costs that would agree by chance more often than this were typed. */
#define MOST_CHANCE 0.01

/* The rates above @low and up to @high, all of which round up to one route's cost. */
typedef struct
{
  double low, high;
} Span;

static guint
sample_spans (const ArkInstance *self, Span spans[RATE_SAMPLE])
{
  guint count = 0;

  for (guint i = 0; i < self->n_routes; i += self->n_routes / RATE_SAMPLE + 1)
    {
      double length = ark_instance_distance (self, self->routes[i].from, self->routes[i].to);
      double fuel = self->routes[i].fuel;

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

/* The rate that the costs agree on, or 0. One that is not the default needs a third of the routes,
 * and more agreement than chance would give. */
static double
find_shared_rate (const ArkInstance *self)
{
  Span spans[RATE_SAMPLE], best = { 0 }, common;
  guint n_spans = sample_spans (self, spans);
  guint n_default = count_holding (spans, n_spans, DEFAULT_RATE, &common), most = n_default;

  for (guint i = 0; i < n_spans && most < n_spans; i++)
    {
      guint count = count_holding (spans, n_spans, spans[i].high, &common);

      if (count > most)
        most = count, best = common;
    }
  if (most > n_default && 3 * most >= n_spans &&
      chance_of_agreeing (spans, n_spans, best.high) < MOST_CHANCE)
    return simplest_rate (best);
  return n_default > 0 ? DEFAULT_RATE : 0;
}

/* One route says too little: its cost may be anything. */
static double
find_mean_rate (const ArkInstance *self)
{
  g_autofree char *text = ark_format_significant (ark_instance_mean_rate (self), MEAN_DIGITS);
  double mean = g_ascii_strtod (text, NULL);

  return self->n_routes > 1 && mean > 0 ? mean : DEFAULT_RATE;
}

void
ark_instance_infer_rate (ArkInstance *self)
{
  double shared = find_shared_rate (self), rate;

  ark_instance_clear_rate (self);
  rate = shared > 0 ? shared : find_mean_rate (self);
  self->rate = CLAMP (rate, ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE);
  self->rate_is_guessed = self->n_routes > 0;
  for (guint i = 0; shared > 0 && i < self->n_routes; i++)
    {
      ArkRoute route = ark_instance_make_route (self, self->routes[i].from, self->routes[i].to);

      if (route.fuel == self->routes[i].fuel)
        ark_instance_set_route (self, i, route);
    }
}
