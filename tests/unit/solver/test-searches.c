/* The searches that are taught, against one written plainly here, which keeps every arrival in a
 * list and looks through all of it at each step. */

#include "ark-cloud.h"
#include "ark-shapes.h"
#include "ark-test.h"
#include "ark-trace.h"

#define MOST_ARRIVALS 2000

typedef struct
{
  guint airport, step;
  double angle;
  gint64 fuel;
  gboolean waiting;
} Arrival;

typedef struct
{
  const ArkInstance *instance;
  const ArkTrace *trace;
  Arrival arrivals[MOST_ARRIVALS];
  guint count, step;
} Plain;

static gboolean
beats (const Plain *self, const Arrival *a, const Arrival *b)
{
  gboolean fuel_counts = self->trace->kind != ARK_SEARCH_ONE_ARRIVAL;

  if (a == b || a->airport != b->airport || a->angle > b->angle)
    return FALSE;
  if (a->angle < b->angle)
    return !fuel_counts || a->fuel >= b->fuel || self->instance->airports[a->airport].refuel;
  return fuel_counts && a->fuel != b->fuel ? a->fuel > b->fuel : a->step < b->step;
}

static gboolean
is_beaten (const Plain *self, const Arrival *arrival)
{
  for (guint i = 0; i < self->count; i++)
    if (beats (self, &self->arrivals[i], arrival))
      return TRUE;
  return FALSE;
}

static int
compare_turns (gconstpointer first, gconstpointer second)
{
  const Arrival *a = *(Arrival *const *) first, *b = *(Arrival *const *) second;

  if (a->angle != b->angle)
    return a->angle < b->angle ? -1 : 1;
  return a->fuel != b->fuel ? (int) (b->fuel - a->fuel) : (int) a->step - (int) b->step;
}

static GPtrArray *
list_waiting (Plain *self)
{
  GPtrArray *waiting = g_ptr_array_new ();

  for (guint i = 0; i < self->count; i++)
    if (self->arrivals[i].waiting)
      g_ptr_array_add (waiting, &self->arrivals[i]);
  g_ptr_array_sort (waiting, compare_turns);
  return waiting;
}

static void
check_table_row (const Plain *self, guint airport)
{
  g_autoptr (GArray) row = ark_trace_arrivals (self->trace, airport, self->step);
  guint count = 0;

  for (const Arrival *arrival = self->arrivals; arrival < self->arrivals + self->count; arrival++)
    if (arrival->airport == airport)
      {
        g_assert_cmpuint (count, <, row->len);
        g_assert_cmpuint (g_array_index (row, guint, count++), ==, arrival->step);
        g_assert_cmpint (ark_trace_is_beaten (self->trace, arrival->step, self->step), ==,
                         is_beaten (self, arrival));
      }
  g_assert_cmpuint (row->len, ==, count);
}

/* The record must have this event next, and then the same queue and the same table. */
static void
check_step (Plain *self, ArkEventKind kind, const Arrival *arrival)
{
  g_autoptr (GPtrArray) waiting = list_waiting (self);
  g_autoptr (GArray) queue = ark_trace_queue (self->trace, self->step, G_MAXUINT);
  g_autoptr (GArray) top = ark_trace_queue (self->trace, self->step, 2);
  const ArkEvent *event = &self->trace->events[self->step];

  g_assert_cmpuint (self->step, <, self->trace->n_events);
  g_assert_cmpint (event->kind, ==, kind);
  g_assert_cmpuint (event->airport, ==, arrival->airport);
  g_assert_cmpint (event->fuel, ==, arrival->fuel);
  g_assert_cmpfloat_with_epsilon (event->time * self->instance->speed / self->instance->radius,
                                  arrival->angle, 1e-9);
  g_assert_cmpuint (queue->len, ==, waiting->len);
  for (guint i = 0; i < queue->len; i++)
    g_assert_cmpuint (g_array_index (queue, guint, i), ==, ((Arrival *) waiting->pdata[i])->step);
  g_assert_cmpmem (top->data, top->len * sizeof (guint), queue->data,
                   MIN (queue->len, 2) * sizeof (guint));
  for (guint airport = 0; airport < self->instance->n_airports; airport++)
    check_table_row (self, airport);
  self->step++;
}

/* At an airport with fuel, a tie is too late once the first has filled up. */
static gboolean
has_filled_up (const Plain *self, guint airport)
{
  for (guint i = 0; self->instance->airports[airport].refuel && i < self->count; i++)
    if (self->arrivals[i].airport == airport && !self->arrivals[i].waiting)
      return TRUE;
  return FALSE;
}

static void
offer (Plain *self, Arrival arrival)
{
  ArkEventKind kind = ARK_EVENT_QUEUED;

  arrival.step = self->step;
  arrival.waiting = TRUE;
  if (arrival.fuel < 0)
    kind = ARK_EVENT_RUNS_DRY;
  else if (is_beaten (self, &arrival) || has_filled_up (self, arrival.airport))
    kind = ARK_EVENT_DOMINATED;
  g_assert_cmpuint (self->count, <, MOST_ARRIVALS);
  if (kind == ARK_EVENT_QUEUED)
    self->arrivals[self->count++] = arrival;
  check_step (self, kind, &arrival);
}

/* Angles are rounded as docs/solver.md says, so that the same ways tie. */
static void
try_routes (Plain *self, Arrival here)
{
  const ArkInstance *instance = self->instance;
  gint64 fuel = instance->airports[here.airport].refuel ? instance->tank : here.fuel;

  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];
      double angle =
          ark_vec_angle (instance->airports[route.from].at, instance->airports[route.to].at);

      if ((route.from == here.airport || route.to == here.airport) &&
          ark_cloud_closing (instance, i) == ARK_NONE)
        offer (self, (Arrival){ route.from + route.to - here.airport,
                                .angle = here.angle + ldexp (rint (ldexp (angle, 46)), -46),
                                fuel - route.fuel });
    }
}

static void
check_search (const ArkInstance *instance, const ArkTrace *trace)
{
  g_autofree Plain *self = g_new0 (Plain, 1);
  ArkEventKind kind = ARK_EVENT_QUEUED;

  self->instance = instance;
  self->trace = trace;
  offer (self, (Arrival){ instance->start, .fuel = instance->tank });
  while (kind != ARK_EVENT_ARRIVED)
    {
      g_autoptr (GPtrArray) waiting = list_waiting (self);
      Arrival *next = waiting->len > 0 ? waiting->pdata[0] : NULL;

      if (next == NULL)
        break;
      next->waiting = FALSE;
      kind = next->airport == instance->destination ? ARK_EVENT_ARRIVED
             : is_beaten (self, next)               ? ARK_EVENT_DOMINATED
                                                    : ARK_EVENT_SETTLED;
      check_step (self, kind, next);
      if (kind == ARK_EVENT_SETTLED)
        try_routes (self, *next);
    }
  g_assert_cmpuint (self->step, ==, trace->n_events);
}

static void
test_every_step_agrees_with_a_plain_search (void)
{
  for (guint seed = 0; seed < 1500; seed++)
    for (ArkSearchKind kind = ARK_SEARCH_BY_TIME; kind <= ARK_SEARCH_ONE_ARRIVAL; kind++)
      {
        g_autoptr (ArkInstance) instance =
            seed % 50 ? ark_shape_small (seed) : ark_shape_band (seed, 5, 3, 40);
        g_autoptr (ArkTrace) trace = ark_trace_search (instance, kind, NULL, NULL);

        check_search (instance, trace);
      }
}

static void
test_the_queue_with_bounds_is_taken_in_order (void)
{
  for (guint seed = 0; seed < 1000; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (seed);
      g_autoptr (ArkTrace) trace = ark_trace_search (instance, ARK_SEARCH_BOUNDED, NULL, NULL);

      for (guint step = 0; step < trace->n_events; step++)
        {
          g_autoptr (GArray) queue = ark_trace_queue (trace, step, G_MAXUINT);

          for (guint i = 1; i < queue->len; i++)
            g_assert_cmpuint (trace->events[g_array_index (queue, guint, i - 1)].leaves, <=,
                              trace->events[g_array_index (queue, guint, i)].leaves);
        }
    }
}

static double
time_of (const ArkFlight *flight)
{
  return flight->reachable ? flight->time : INFINITY;
}

static void
test_only_dijkstra_is_ever_wrong_and_says_where (void)
{
  guint n_wrong = 0;

  for (guint i = 0; i < 3000 * ARK_N_SEARCHES; i++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (i / ARK_N_SEARCHES);
      g_autoptr (ArkTrace) trace = ark_trace_search (instance, i % ARK_N_SEARCHES, NULL, NULL);
      gboolean is_wrong =
          ark_trace_found_time (trace) > time_of (trace->flight) * (1 + 1e-9) + 1e-12;

      g_assert_cmpint (trace->mistake != ARK_NONE, ==, is_wrong);
      g_assert_true (!is_wrong || (trace->kind == ARK_SEARCH_ONE_ARRIVAL &&
                                   trace->events[trace->mistake].kind == ARK_EVENT_DOMINATED));
      n_wrong += is_wrong;
    }
  g_assert_cmpuint (n_wrong, >, 20);
}

static void
test_the_mistake_in_the_sample (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkTrace) trace = ark_trace_search (sample, ARK_SEARCH_ONE_ARRIVAL, NULL, NULL);
  g_autofree char *sentence = ark_trace_describe (trace, trace->mistake);

  g_assert_true (isinf (ark_trace_found_time (trace)));
  ark_assert_contains (
      sentence, "The mistake: it drops the arrival at airport 4 from airport 6 (9.4248, 5 left)");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/searches/every-step-agrees-with-a-plain-search",
                   test_every_step_agrees_with_a_plain_search);
  g_test_add_func ("/searches/the-queue-with-bounds-is-taken-in-order",
                   test_the_queue_with_bounds_is_taken_in_order);
  g_test_add_func ("/searches/only-dijkstra-is-ever-wrong-and-says-where",
                   test_only_dijkstra_is_ever_wrong_and_says_where);
  g_test_add_func ("/searches/the-mistake-in-the-sample", test_the_mistake_in_the_sample);
  return g_test_run ();
}
