#include "ark-plain-search.h"
#include "ark-shapes.h"
#include "ark-test.h"
#include "ark-trace.h"

#include <string.h>

#define N_EVENT_KINDS (ARK_EVENT_RUNS_DRY + 1)

static ArkTrace *
make_trace (const ArkInstance *instance)
{
  g_autoptr (GError) error = NULL;
  ArkTrace *trace = ark_trace_search (instance, ARK_SEARCH_BOUNDED, NULL, &error);
  g_autoptr (ArkFlight) flight = ark_shape_solve (instance);

  g_assert_no_error (error);
  ark_assert_same_legs (trace->flight, flight);
  return trace;
}

static char *
describe_all (const ArkTrace *trace)
{
  GString *story = g_string_new (NULL);

  for (guint step = 0; step < trace->n_events; step++)
    {
      g_autofree char *sentence = ark_trace_describe (trace, step);

      g_string_append_printf (story, "%s\n", sentence);
    }
  return g_string_free (story, FALSE);
}

static gint64
fuel_on_leaving (const ArkInstance *instance, const ArkEvent *event)
{
  return instance->airports[event->airport].refuel ? instance->tank : event->fuel;
}

static gboolean
has_better_rival (const ArkTrace *trace, guint step)
{
  const ArkInstance *instance = trace->flight->instance;
  const ArkEvent *event = &trace->events[step];

  for (const ArkEvent *rival = trace->events; rival < event; rival++)
    if (rival->kind == ARK_EVENT_QUEUED && rival->leaves != step &&
        rival->airport == event->airport && rival->time <= event->time &&
        fuel_on_leaving (instance, rival) >= fuel_on_leaving (instance, event))
      return TRUE;
  return FALSE;
}

/* The time that is left by the plain search, from the arrival of @event. */
static double
best_time_onward (const ArkInstance *source, const ArkEvent *event)
{
  g_autoptr (ArkInstance) instance = ark_instance_derive (source);

  instance->start =
      ark_instance_add_airport (instance, source->airports[event->airport].position, FALSE);
  ark_instance_add_route (instance, instance->start, event->airport, source->tank - event->fuel);
  return ark_plain_search (instance);
}

static void
assert_reason_is_true (const ArkTrace *trace, guint step)
{
  const ArkFlight *flight = trace->flight;
  const ArkEvent *event = &trace->events[step];

  g_assert_cmpint (event->kind == ARK_EVENT_RUNS_DRY, ==, event->fuel < 0);
  if (event->kind == ARK_EVENT_DOMINATED)
    g_assert_true (has_better_rival (trace, step));
  if (event->kind == ARK_EVENT_STRANDED)
    g_assert_true (isinf (best_time_onward (flight->instance, event)));
  if (event->kind == ARK_EVENT_TOO_SLOW)
    g_assert_cmpfloat (event->time + best_time_onward (flight->instance, event), >, flight->time);
  if (event->kind == ARK_EVENT_ARRIVED)
    g_assert_cmpuint (step, ==, trace->n_events - 1);
}

static void
assert_path_leads_there (const ArkTrace *trace, guint step)
{
  const ArkEvent *event = &trace->events[step];
  g_autoptr (ArkFlight) path = ark_trace_path (trace, step);
  const ArkLeg *last;

  g_assert_cmpfloat_with_epsilon (path->time, event->time, 1e-10);
  g_assert_cmpint (path->n_legs == 0, ==, event->parent == ARK_NONE);
  if (path->n_legs == 0)
    return;
  last = &path->legs[path->n_legs - 1];
  g_assert_cmpuint (event->parent, <, step);
  g_assert_cmpint (trace->events[event->parent].kind, ==, ARK_EVENT_SETTLED);
  g_assert_cmpuint (last->from, ==, event->previous);
  g_assert_cmpuint (last->to, ==, event->airport);
  g_assert_cmpint (last->fuel_left, ==, event->fuel);
  g_assert_cmpuint (trace->route_visited[event->route], <=, step);
  g_assert_cmpuint (trace->airport_visited[event->previous], <, step);
}

static void
assert_leaves_as_it_came (const ArkTrace *trace, guint step)
{
  const ArkEvent *queued = &trace->events[step], *left;

  if (queued->leaves == ARK_NONE)
    return;
  g_assert_cmpint (queued->kind, ==, ARK_EVENT_QUEUED);
  g_assert_cmpuint (queued->leaves, >, step);
  g_assert_cmpuint (queued->leaves, <, trace->n_events);
  left = &trace->events[queued->leaves];
  g_assert_cmpuint (left->route, ==, queued->route);
  g_assert_cmpuint (left->parent, ==, queued->parent);
}

static void
test_sample (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkTrace) trace = make_trace (sample);
  g_autofree char *story = describe_all (trace);
  g_autoptr (GArray) frontier = ark_trace_frontier (trace, 4);

  g_assert_false (trace->cut);
  g_assert_cmpmem (frontier->data, frontier->len * sizeof (guint), ((guint[]){ 2, 3, 4 }),
                   3 * sizeof (guint));
  g_assert_true (g_str_has_prefix (story, "Starts at airport 1 with a full tank of 9.\n"));
  ark_assert_contains (story, "from airport 1 reaches airport 2 after 3.1416 with 4 left");
  ark_assert_contains (story, "airport 4 to airport 3 cannot be flown: the tank is 1 short");
  ark_assert_contains (story, "airport 1 from airport 5 (2.574, 7 left) is dropped at once");
  ark_assert_contains (story, "airport 6 from airport 4 is dropped. It fills up to 9");
  ark_assert_contains (story, "airport 3, the destination, after 12.566 with 0 left");
}

static void
test_names_stay_text (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkTrace) trace = NULL;
  g_autofree char *sentence = NULL;

  ark_instance_name_airport (sample, 0, "{fuel} %s <i>", NULL);
  trace = make_trace (sample);
  sentence = ark_trace_describe (trace, 0);
  g_assert_cmpstr (sentence, ==, "Starts at {fuel} %s <i> with a full tank of 9.");
}

static void
test_unreachable_is_still_shown (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkInstance) short_of_one = ark_shape_with_tank (sample, 8);
  g_autoptr (ArkTrace) trace = make_trace (short_of_one);

  g_assert_false (trace->flight->reachable);
  g_assert_cmpuint (trace->airport_visited[5], !=, ARK_NONE);
  g_assert_cmpuint (trace->airport_visited[2], ==, ARK_NONE);
}

static void
test_invariants (void)
{
  guint seen[N_EVENT_KINDS] = { 0 };

  for (guint seed = 0; seed < 1500; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (seed);
      g_autoptr (ArkTrace) trace = make_trace (instance);
      g_autoptr (GArray) frontier = ark_trace_frontier (trace, trace->n_events - 1);
      g_autofree char *story = describe_all (trace);

      for (guint step = 0; step < trace->n_events; step++)
        {
          assert_reason_is_true (trace, step);
          assert_path_leads_there (trace, step);
          assert_leaves_as_it_came (trace, step);
          seen[trace->events[step].kind]++;
        }
      g_assert_null (strpbrk (story, "{}"));
      g_assert_true (trace->flight->reachable
                         ? trace->events[trace->n_events - 1].kind == ARK_EVENT_ARRIVED
                         : frontier->len == 0);
    }
  for (guint kind = 0; kind < N_EVENT_KINDS; kind++)
    g_assert_cmpuint (seen[kind], >, 50);
}

static void
test_shows_the_search_that_arrived (void)
{
  g_autoptr (ArkInstance) band = ark_shape_band (2, 100, 10, 1000);
  g_autoptr (ArkTrace) trace = make_trace (band);
  g_autoptr (ArkFlight) path = ark_trace_path (trace, trace->n_events - 1);

  g_assert_false (trace->cut);
  ark_assert_same_legs (path, trace->flight);
}

static void
test_long_search_is_cut (void)
{
  g_autoptr (ArkInstance) band = ark_shape_band (2, 3000, 10, 60);

  for (int reachable = TRUE; reachable >= FALSE; reachable--)
    {
      g_autoptr (ArkInstance) instance = ark_instance_derive (band);
      g_autoptr (ArkTrace) trace = NULL;

      if (!reachable)
        instance->destination = ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, FALSE);
      trace = make_trace (instance);
      g_assert_cmpint (trace->flight->reachable, ==, reachable);
      g_assert_true (trace->cut);
      g_assert_cmpuint (trace->n_events, ==, ARK_SEARCH_MAX_EVENTS);
      for (guint step = 0; step < trace->n_events; step++)
        assert_leaves_as_it_came (trace, step);
      assert_path_leads_there (trace, trace->n_events - 1);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trace/sample", test_sample);
  g_test_add_func ("/trace/names-stay-text", test_names_stay_text);
  g_test_add_func ("/trace/unreachable", test_unreachable_is_still_shown);
  g_test_add_func ("/trace/invariants", test_invariants);
  g_test_add_func ("/trace/search-that-arrived", test_shows_the_search_that_arrived);
  g_test_add_func ("/trace/cut", test_long_search_is_cut);
  return g_test_run ();
}
