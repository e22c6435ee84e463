#include "ark-network.h"

#include "ark-queue.h"

#include <glib/gi18n.h>

/* Adding this to an angle and taking it away again leaves a multiple of ARK_ANGLE_STEP. */
#define ROUNDER 64.0

/* Up to this square of a sine, the series below is as good as asin(). */
#define SERIES_RANGE 0.0225

static inline double
arcsine_of_root (double x)
{
  double x2 = x * x;
  double low = 1 + x * (1. / 6) + x2 * (3. / 40 + x * (5. / 112));
  double high = 35. / 1152 + x * (63. / 2816) + x2 * (231. / 13312 + x * (143. / 10240));

  return sqrt (x) * (low + x2 * x2 * high);
}

/* As ark_vec_angle(), but several times quicker, and the same with every C library. */
static inline double
angle_between (ArkVec a, ArkVec b)
{
  ArkVec gap = ark_vec_mix (a, 0.5, b, -0.5);
  double sine_squared = ark_vec_dot (gap, gap), cosine, divisor = 1;

  if (sine_squared <= SERIES_RANGE)
    return 2 * arcsine_of_root (sine_squared);

  /* Four more halvings bring any angle within range. */
  cosine = ark_vec_length (ark_vec_mix (a, 0.5, b, 0.5));
  for (int i = 0; i < 4; i++)
    {
      divisor *= 2 * (1 + cosine);
      cosine = sqrt ((1 + cosine) / 2);
    }
  return 32 * arcsine_of_root (sine_squared / divisor);
}

/* Leaves in first[] where each airport's hops end. */
static void
count_hops (ArkNetwork *self, const guint8 *closed)
{
  const ArkRoute *routes = self->instance->routes;
  guint *first = self->first;

  for (guint i = 0, n_routes = self->instance->n_routes; i < n_routes; i++)
    {
      first[routes[i].from] += !closed[i];
      first[routes[i].to] += !closed[i];
    }
  for (guint i = 0; i < self->n_airports; i++)
    first[i + 1] += first[i];
  self->n_hops = first[self->n_airports];
}

static gboolean
place_hops (ArkNetwork *self, const guint8 *closed, ArkProgressMeter *meter)
{
  const ArkAirport *airports = self->instance->airports;
  guint n_routes = self->instance->n_routes;

  for (guint i = n_routes; i-- > 0;)
    {
      ArkRoute route = self->instance->routes[i];
      double raised = angle_between (airports[route.from].at, airports[route.to].at) + ROUNDER;

      if (i % 1024 == 0 && !ark_progress_meter_step (meter, 1024, n_routes - i, n_routes))
        return FALSE;
      self->angle[i] = raised - ROUNDER;
      if (closed[i])
        continue;
      self->hops[--self->first[route.from]] = (ArkHop){ route.to, route.fuel, i };
      self->hops[--self->first[route.to]] = (ArkHop){ route.from, route.fuel, i };
    }
  return TRUE;
}

static gboolean
find_reserves (ArkNetwork *self, ArkProgressMeter *meter)
{
  const ArkInstance *instance = self->instance;

  self->reserve = g_new (gint64, self->n_airports);
  for (guint i = 0; i < self->n_airports; i++)
    self->reserve[i] = instance->airports[i].refuel ? 0 : ARK_OUT_OF_REACH;
  self->reserve[instance->start] = self->reserve[instance->destination] = 0;
  return ark_network_spread_fuel (self, self->reserve, meter);
}

static gboolean
check_trip (const ArkInstance *instance, GError **error)
{
  if (ark_instance_has_trip (instance))
    return TRUE;

  g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INCOMPLETE,
                       instance->start == ARK_NONE ? _ ("no start is set")
                                                   : _ ("no destination is set"));
  return FALSE;
}

ArkNetwork *
ark_network_new (const ArkInstance *instance, ArkClosures *closures, ArkProgressMeter *meter)
{
  g_autoptr (ArkClosures) own = closures ? NULL : (closures = ark_closures_new ());
  g_autoptr (ArkNetwork) self = NULL;
  g_autofree guint8 *closed = NULL;
  double ends = meter->ends;

  meter->ends = (meter->begins + ends) / 2;
  if (!check_trip (instance, meter->error) || !ark_progress_meter_step (meter, 0, 0, 1))
    return NULL;
  ark_closures_follow (closures, instance);
  closed = ark_closures_list (closures, &(ArkProgress){ ark_progress_meter_forward, meter },
                              meter->error);
  if (closed == NULL)
    return NULL;

  self = g_new0 (ArkNetwork, 1);
  self->instance = instance;
  self->n_airports = instance->n_airports;
  self->first = g_new0 (guint, self->n_airports + 1);
  count_hops (self, closed);
  self->hops = g_new0 (ArkHop, self->n_hops + 1);
  self->angle = g_new (double, instance->n_routes);
  if (!place_hops (self, closed, meter))
    return NULL;

  ark_progress_meter_phase (meter, ends);
  return find_reserves (self, meter) ? g_steal_pointer (&self) : NULL;
}

void
ark_network_free (ArkNetwork *self)
{
  g_free (self->hops);
  g_free (self->first);
  g_free (self->angle);
  g_free (self->reserve);
  g_free (self);
}

gboolean
ark_network_spread_fuel (const ArkNetwork *self, gint64 *fuel, ArkProgressMeter *meter)
{
  g_auto (ArkQueue) queue = { 0 };
  guint done = 0;

  for (guint i = 0; i < self->n_airports; i++)
    if (fuel[i] == 0)
      ark_queue_push (&queue, 0, i);
  while (queue.size > 0)
    {
      ArkQueueEntry entry = ark_queue_pop (&queue);
      guint here = entry.item;
      const ArkHop *hop = ark_network_hops (self, here), *end = ark_network_hops (self, here + 1);
      gint64 burnt = fuel[here];

      if (!ark_progress_meter_step (meter, end - hop + 1, done, self->n_airports))
        return FALSE;
      if (entry.key > (guint64) burnt)
        continue;
      done++;
      for (; hop < end; hop++)
        if (burnt + hop->fuel < fuel[hop->to])
          {
            fuel[hop->to] = burnt + hop->fuel;
            ark_queue_push (&queue, fuel[hop->to], hop->to);
          }
    }
  return TRUE;
}

double *
ark_network_measure_to_go (const ArkNetwork *self, gint64 tank, guint *onward,
                           ArkProgressMeter *meter)
{
  g_autofree double *to_go = g_new (double, self->n_airports);
  g_auto (ArkQueue) queue = { 0 };
  guint done = 0;

  for (guint i = 0; i < self->n_airports; i++)
    to_go[i] = INFINITY;
  to_go[self->instance->destination] = 0;
  ark_queue_push (&queue, 0, self->instance->destination);
  while (queue.size > 0)
    {
      ArkQueueEntry entry = ark_queue_pop (&queue);
      guint here = entry.item;
      const ArkHop *hop = ark_network_hops (self, here), *end = ark_network_hops (self, here + 1);

      if (!ark_progress_meter_step (meter, end - hop + 1, done, self->n_airports))
        return NULL;
      if (entry.key > ark_queue_key (to_go[here]))
        continue;
      done++;
      for (; hop < end; hop++)
        {
          double angle = to_go[here] + self->angle[hop->route];

          if (angle >= to_go[hop->to] ||
              ark_tank_for_route (self->reserve, here, hop->to, hop->fuel) > tank)
            continue;
          to_go[hop->to] = angle;
          if (onward)
            onward[hop->to] = hop->route;
          ark_queue_push (&queue, ark_queue_key (angle), hop->to);
        }
    }
  return g_steal_pointer (&to_go);
}
