/* The searches that are taught, against their pseudocode typed in line for line. */

#include "ark-cloud.h"
#include "ark-pseudocode.h"
#include "ark-shapes.h"
#include "ark-test.h"

typedef struct
{
  guint at;
  double time; /* As an angle. */
  gint64 fuel;
  guint step; /* That queued it. */
} Arrival;

typedef struct
{
  const ArkInstance *instance;
  const ArkTrace *trace;
  GArray *queue;
  gint64 *most;
  guint step;
} Student;

/* That what follows is a transcription of the line that the lesson shows. Returns its role. */
static ArkLineRole
line (const Student *self, guint number, const char *text)
{
  const ArkCodeLine *shown = ark_pseudocode_line (self->trace->kind, number - 1);

  g_assert_cmpstr (shown->text, ==, text);
  return shown->role;
}

/* The pseudocode leaves ties open. The lesson takes the fuller, and then the older. */
static int
compare_turns (gconstpointer first, gconstpointer second)
{
  const Arrival *a = first, *b = second;

  if (a->time != b->time)
    return a->time < b->time ? -1 : 1;
  return a->fuel != b->fuel ? (int) (b->fuel - a->fuel) : (int) a->step - (int) b->step;
}

/* The record must have this event next, with that line lit, and then the same queue. */
static void
check_step (Student *self, ArkLineRole lit, ArkEventKind kind, Arrival arrival)
{
  g_autoptr (GArray) queue = ark_trace_queue (self->trace, self->step, G_MAXUINT);
  g_autoptr (GArray) top = ark_trace_queue (self->trace, self->step, 2);
  const ArkEvent *event = &self->trace->events[self->step];

  g_assert_cmpuint (self->step, <, self->trace->n_events);
  g_assert_cmpint (event->kind, ==, kind);
  g_assert_true (ark_trace_runs_line (self->trace, self->step, lit));
  g_assert_cmpuint (event->airport, ==, arrival.at);
  g_assert_cmpint (event->fuel, ==, arrival.fuel);
  g_assert_cmpfloat_with_epsilon (event->time * self->instance->speed / self->instance->radius,
                                  arrival.time, 1e-9);
  g_assert_cmpuint (queue->len, ==, self->queue->len);
  for (guint i = 0; i < queue->len; i++)
    g_assert_cmpuint (g_array_index (queue, guint, i), ==,
                      g_array_index (self->queue, Arrival, i).step);
  g_assert_cmpmem (top->data, top->len * sizeof (guint), queue->data,
                   MIN (queue->len, 2) * sizeof (guint));
  self->step++;
}

static void
add (Student *self, ArkLineRole lit, Arrival arrival)
{
  arrival.step = self->step;
  g_array_append_val (self->queue, arrival);
  g_array_sort (self->queue, compare_turns);
  check_step (self, lit, ARK_EVENT_QUEUED, arrival);
}

static Arrival
take_the_earliest (Student *self)
{
  Arrival earliest = g_array_index (self->queue, Arrival, 0);

  g_array_remove_index (self->queue, 0);
  return earliest;
}

/* Angles are rounded as docs/solver.md says, so that the same ways tie. */
static void
try_routes (Student *self, guint at, double time, gint64 fuel)
{
  const ArkInstance *instance = self->instance;

  line (self, 9, "  for each route (b, t, burn) from at:");
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];
      double t = ark_vec_angle (instance->airports[route.from].at, instance->airports[route.to].at);
      Arrival next = { route.from + route.to - at, time + ldexp (rint (ldexp (t, 46)), -46),
                       fuel - route.fuel };
      ArkLineRole check = line (self, 10, "    if burn <= fuel:");

      if ((route.from != at && route.to != at) || ark_cloud_closing (instance, i) != ARK_NONE)
        continue;
      if (route.fuel <= fuel)
        add (self, line (self, 11, "      add (b, time + t, fuel - burn)"), next);
      else
        check_step (self, check, ARK_EVENT_RUNS_DRY, next);
    }
}

static gboolean
is_dropped (Student *self, Arrival arrival, gint64 fuel)
{
  gboolean is_plain = self->trace->kind == ARK_SEARCH_ONE_ARRIVAL;
  ArkLineRole lit = line (
      self, 7, is_plain ? "  if at was taken before: continue" : "  if fuel <= most[at]: continue");
  gboolean drops = is_plain ? self->most[arrival.at] != -1 : fuel <= self->most[arrival.at];

  if (drops)
    check_step (self, lit, ARK_EVENT_DOMINATED, arrival);
  return drops;
}

static double
run_pseudocode (Student *self)
{
  const ArkInstance *instance = self->instance;

  add (self, line (self, 1, "queue = [(start, 0, tank)]"),
       (Arrival){ instance->start, 0, instance->tank });
  line (self, 2, "most = -1 for every airport");
  for (guint i = 0; i < instance->n_airports; i++)
    self->most[i] = -1;
  line (self, 3, "while the queue is not empty:");
  while (self->queue->len > 0)
    {
      Arrival arrival = take_the_earliest (self);
      gint64 fuel = arrival.fuel;

      line (self, 4, "  at, time, fuel = take the earliest");
      if (arrival.at == instance->destination)
        {
          check_step (self, line (self, 5, "  if at is the destination: return time"),
                      ARK_EVENT_ARRIVED, arrival);
          return arrival.time;
        }
      line (self, 6, "  if at has fuel: fuel = tank");
      if (instance->airports[arrival.at].refuel)
        fuel = instance->tank;
      if (is_dropped (self, arrival, fuel))
        continue;
      self->most[arrival.at] = fuel;
      check_step (self, line (self, 8, "  most[at] = fuel"), ARK_EVENT_SETTLED, arrival);
      try_routes (self, arrival.at, arrival.time, fuel);
    }
  g_assert_true (
      ark_trace_runs_line (self->trace, self->step - 1, line (self, 12, "return no flight")));
  return INFINITY;
}

static void
test_the_pseudocode_gives_the_steps_that_are_shown (void)
{
  for (guint seed = 0; seed < 1500; seed++)
    for (ArkSearchKind kind = ARK_SEARCH_BY_TIME; kind <= ARK_SEARCH_ONE_ARRIVAL; kind++)
      {
        g_autoptr (ArkInstance) instance =
            seed % 50 ? ark_shape_small (seed) : ark_shape_band (seed, 5, 3, 40);
        g_autoptr (ArkTrace) trace = ark_trace_search (instance, kind, NULL, NULL);
        g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (Arrival));
        g_autofree gint64 *most = g_new (gint64, instance->n_airports);
        Student student = { instance, trace, queue, most };

        g_assert_cmpint (!isinf (run_pseudocode (&student)), ==,
                         !isinf (ark_trace_found_time (trace)));
        g_assert_cmpuint (student.step, ==, trace->n_events);
        g_assert_null (ark_pseudocode_line (kind, 12));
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
      sentence, "since airport 4 was taken before. That is a mistake: the flight needs its 5");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/searches/the-pseudocode-gives-the-steps-that-are-shown",
                   test_the_pseudocode_gives_the_steps_that_are_shown);
  g_test_add_func ("/searches/the-queue-with-bounds-is-taken-in-order",
                   test_the_queue_with_bounds_is_taken_in_order);
  g_test_add_func ("/searches/only-dijkstra-is-ever-wrong-and-says-where",
                   test_only_dijkstra_is_ever_wrong_and_says_where);
  g_test_add_func ("/searches/the-mistake-in-the-sample", test_the_mistake_in_the_sample);
  return g_test_run ();
}
