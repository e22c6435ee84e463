#include "ark-plain-search.h"

#include "ark-cloud.h"

typedef struct
{
  guint to, fuel;
  double time;
} Exit;

static GPtrArray *
list_exits (const ArkInstance *instance)
{
  GPtrArray *exits = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (guint i = 0; i < instance->n_airports; i++)
    g_ptr_array_add (exits, g_array_new (FALSE, FALSE, sizeof (Exit)));
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];
      double time = ark_instance_distance (instance, route.from, route.to) / instance->speed;

      if (ark_cloud_closing (instance, i) != ARK_NONE)
        continue;
      g_array_append_vals (exits->pdata[route.from], &(Exit){ route.to, route.fuel, time }, 1);
      g_array_append_vals (exits->pdata[route.to], &(Exit){ route.from, route.fuel, time }, 1);
    }
  return exits;
}

/* The states that wait are the addresses of their times, in one array. */
static int
compare_states (gconstpointer a, gconstpointer b)
{
  const double *first = a, *second = b;

  if (*first != *second)
    return *first < *second ? -1 : 1;
  return (first > second) - (first < second);
}

static void
improve (GTree *waiting, double *state, double time)
{
  if (time >= *state)
    return;
  if (isfinite (*state))
    g_tree_remove (waiting, state);
  *state = time;
  g_tree_insert (waiting, state, NULL);
}

double *
ark_plain_search_all (const ArkInstance *instance)
{
  gsize width = (gsize) instance->tank + 1;
  g_autoptr (GPtrArray) exits = list_exits (instance);
  g_autoptr (GTree) waiting = g_tree_new (compare_states);
  g_autofree double *states = g_new (double, instance->n_airports *width);
  double *times = g_new (double, instance->n_airports);

  for (gsize i = 0; i < instance->n_airports * width; i++)
    states[i] = times[i / width] = INFINITY;
  improve (waiting, &states[instance->start * width + instance->tank], 0);
  while (g_tree_nnodes (waiting) > 0)
    {
      double *state = g_tree_node_key (g_tree_node_first (waiting));
      guint airport = (state - states) / width, fuel = (state - states) % width;
      const GArray *onward = exits->pdata[airport];

      g_tree_remove (waiting, state);
      times[airport] = MIN (times[airport], *state);
      for (guint i = 0; i < onward->len; i++)
        {
          Exit next = g_array_index (onward, Exit, i);
          guint left = instance->airports[next.to].refuel ? instance->tank : fuel - next.fuel;

          if (next.fuel <= fuel)
            improve (waiting, &states[next.to * width + left], *state + next.time);
        }
    }
  return times;
}

double
ark_plain_search (const ArkInstance *instance)
{
  g_autofree double *times = ark_plain_search_all (instance);

  return times[instance->destination];
}

static void
assert_close (double found, double expected)
{
  g_assert_cmpfloat_with_epsilon (found, expected, 1e-10 * (1 + expected));
}

void
ark_assert_legal_flight (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  guint here = instance->start, fuel = instance->tank;
  double distance = 0;

  g_assert_true (flight->reachable);
  for (const ArkLeg *leg = flight->legs; leg != NULL && leg < flight->legs + flight->n_legs; leg++)
    {
      ArkRoute route = instance->routes[leg->route];

      g_assert_cmpuint (leg->from, ==, here);
      g_assert_cmpuint (MIN (leg->from, leg->to), ==, MIN (route.from, route.to));
      g_assert_cmpuint (MAX (leg->from, leg->to), ==, MAX (route.from, route.to));
      g_assert_cmpuint (ark_cloud_closing (instance, leg->route), ==, ARK_NONE);
      g_assert_cmpuint (leg->fuel, ==, route.fuel);
      g_assert_cmpuint (route.fuel, <=, fuel);
      g_assert_cmpint (leg->fuel_left, ==, fuel - route.fuel);
      assert_close (leg->distance_before, distance);
      assert_close (leg->time * instance->speed, leg->distance);
      distance += ark_instance_distance (instance, here, leg->to);
      here = leg->to;
      fuel = instance->airports[here].refuel ? instance->tank : fuel - route.fuel;
    }
  g_assert_cmpuint (here, ==, instance->destination);
  assert_close (flight->distance, distance);
  assert_close (flight->time, distance / instance->speed);
}

void
ark_assert_flight_takes (const ArkFlight *flight, double time)
{
  g_assert_cmpint (flight->reachable, ==, isfinite (time) != 0);
  if (!flight->reachable)
    return;
  ark_assert_legal_flight (flight);
  assert_close (flight->time, time);
}
