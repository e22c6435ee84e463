#include "ark-layout.h"

/* Ten times the shortest legal route on the smallest sphere. */
#define LEAST_CHORD (10 * ARK_CONTEST_MIN_LENGTH)

typedef struct
{
  double chord;
  guint a, b;
} Pair;

static double
chord_between (const ArkLayout *self, guint a, guint b)
{
  return ark_chord (self->test->airports[a].at, self->test->airports[b].at);
}

double
ark_layout_chord (const ArkLayout *self, const ArkRoute *route)
{
  return chord_between (self, route->from, route->to);
}

guint
ark_layout_cost (const ArkLayout *self, double fuel)
{
  return (guint) CLAMP (fuel + 0.5, 1, self->test->tank);
}

gboolean
ark_layout_place (ArkLayout *self, ArkVec at)
{
  ArkCase *test = self->test;

  for (guint i = 0; i < test->n_airports; i++)
    if (ark_chord (at, test->airports[i].at) < LEAST_CHORD)
      return FALSE;
  test->airports[test->n_airports++].at = at;
  return TRUE;
}

void
ark_layout_scatter (ArkLayout *self, guint count)
{
  while (self->test->n_airports < count)
    {
      double x = ark_random_real (&self->random, -1, 1);
      double y = ark_random_real (&self->random, -1, 1);
      double z = ark_random_real (&self->random, -1, 1);
      ArkVec at = { x, y, z };

      /* Points outside the ball would favour the directions of the corners. */
      if (ark_vec_length (at) > 0.1 && ark_vec_length (at) <= 1)
        ark_layout_place (self, ark_vec_normalize (at));
    }
}

void
ark_layout_scatter_fuel (ArkLayout *self, guint count)
{
  while (count > 0)
    {
      guint airport = ark_random_between (&self->random, 1, self->n_airports - 1);

      count -= !self->test->airports[airport].refuel;
      self->test->airports[airport].refuel = TRUE;
    }
}

static gboolean
is_taken (const ArkLayout *self, guint a, guint b)
{
  return a == b || self->taken[a * self->n_airports + b];
}

void
ark_layout_bar (ArkLayout *self, guint a, guint b)
{
  self->taken[a * self->n_airports + b] = self->taken[b * self->n_airports + a] = TRUE;
}

void
ark_layout_join (ArkLayout *self, guint a, guint b, guint fuel)
{
  if (is_taken (self, a, b))
    return;

  g_assert (self->test->n_routes < self->n_routes);
  ark_layout_bar (self, a, b);
  self->test->routes[self->test->n_routes++] = (ArkRoute){ a, b, fuel };
}

/* Prim's algorithm. */
void
ark_layout_span (ArkLayout *self)
{
  g_autofree Pair *outside = g_new (Pair, self->n_airports);
  guint latest = 0;

  for (guint i = 1; i < self->n_airports; i++)
    outside[i - 1] = (Pair){ INFINITY, 0, i };
  for (guint left = self->n_airports - 1; left > 0; left--)
    {
      Pair *nearest = outside;

      for (Pair *pair = outside; pair < outside + left; pair++)
        {
          double chord = chord_between (self, latest, pair->b);

          if (chord < pair->chord && !is_taken (self, latest, pair->b))
            *pair = (Pair){ chord, latest, pair->b };
          if (pair->chord < nearest->chord)
            nearest = pair;
        }
      ark_layout_join (self, nearest->a, nearest->b, 0);
      latest = nearest->b;
      *nearest = outside[left - 1];
    }
}

static int
compare_pairs (gconstpointer first, gconstpointer second)
{
  const Pair *p = first, *q = second;

  if (p->chord != q->chord)
    return p->chord < q->chord ? -1 : 1;
  return p->a != q->a ? (int) p->a - (int) q->a : (int) p->b - (int) q->b;
}

static void
fill_within (ArkLayout *self, double reach)
{
  g_autoptr (GArray) pairs = g_array_new (FALSE, FALSE, sizeof (Pair));

  for (guint a = 0; a < self->n_airports; a++)
    for (guint b = 0; b < a; b++)
      {
        Pair pair = { chord_between (self, a, b), a, b };

        if (pair.chord <= reach && !is_taken (self, a, b))
          g_array_append_val (pairs, pair);
      }
  g_array_sort (pairs, compare_pairs);
  for (guint i = 0; i < pairs->len && self->test->n_routes < self->n_routes; i++)
    ark_layout_join (self, g_array_index (pairs, Pair, i).a, g_array_index (pairs, Pair, i).b, 0);
}

/* Widening the reach step by step spares sorting half a million pairs. */
void
ark_layout_fill_nearest (ArkLayout *self)
{
  for (guint step = 1; self->test->n_routes < self->n_routes; step *= 2)
    fill_within (self, step / 10.0);
}

void
ark_layout_fill_randomly (ArkLayout *self)
{
  while (self->test->n_routes < self->n_routes)
    {
      guint a = ark_random_between (&self->random, 0, self->n_airports - 1);
      guint b = ark_random_between (&self->random, 0, self->n_airports - 1);

      ark_layout_join (self, a, b, 0);
    }
}

/* A route that takes the whole tank can be flown only from the start, and strands the aircraft. */
void
ark_layout_chain (ArkLayout *self)
{
  ArkCase *test = self->test;
  guint last = self->n_airports - 1;

  test->tank = self->n_airports;
  test->speed = ARK_CASE_UNIT_SPEED;
  test->destination = last;
  for (guint i = 0; i < last; i++)
    ark_layout_join (self, i, i + 1, 1);
  ark_layout_bar (self, 0, last);
  ark_layout_fill_randomly (self);
  for (guint i = last; i < test->n_routes; i++)
    test->routes[i].fuel = test->tank;
}

void
ark_layout_shuffle (ArkLayout *self)
{
  g_autofree guint *numbers = g_new0 (guint, self->n_airports);
  ArkRoute *routes = self->test->routes;

  for (guint i = 0; i < self->n_airports; i++)
    {
      guint other = ark_random_between (&self->random, 0, i);

      numbers[i] = numbers[other];
      numbers[other] = i;
    }
  ark_case_renumber (self->test, numbers);

  for (guint i = 0; i < self->n_routes; i++)
    {
      guint other = ark_random_between (&self->random, 0, i);
      gboolean reversed = ark_random_between (&self->random, 0, 1);
      ArkRoute route = routes[i];

      routes[i] = routes[other];
      routes[other] = reversed ? (ArkRoute){ route.to, route.from, route.fuel } : route;
    }
}

void
ark_sin_cos (double angle, double *sine, double *cosine)
{
  double term = 1;

  *sine = *cosine = 0;
  for (guint power = 0; power < 32; power += 2)
    {
      *cosine += term;
      term *= angle / (power + 1);
      *sine += term;
      term *= -angle / (power + 2);
    }
}
