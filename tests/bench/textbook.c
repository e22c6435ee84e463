/* Baseline: Dijkstra over every (airport, fuel left) state with a binary heap.
 * Reads the contest format on standard input and prints the minimum time, or 0.
 * Deliberately plain and independent of the product; it trusts its input. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct
{
  double length;
  long state;
} Entry;
typedef struct
{
  int to, fuel, next;
  double length;
} Arc;

static Entry *heap;
static long heap_size, heap_room;

static void
push (Entry entry)
{
  if (heap_size == heap_room)
    heap = realloc (heap, (heap_room = 2 * heap_room + 64) * sizeof *heap);
  long i = heap_size++;
  for (; i && heap[(i - 1) / 2].length > entry.length; i = (i - 1) / 2)
    heap[i] = heap[(i - 1) / 2];
  heap[i] = entry;
}

static Entry
pop (void)
{
  Entry top = heap[0], last = heap[--heap_size];
  long i = 0;
  for (long c; (c = 2 * i + 1) < heap_size; i = c)
    {
      if (c + 1 < heap_size && heap[c + 1].length < heap[c].length)
        c++;
      if (heap[c].length >= last.length)
        break;
      heap[i] = heap[c];
    }
  heap[i] = last;
  return top;
}

static double
arc_length (const long double *a, const long double *b)
{
  long double x = a[1] * b[2] - a[2] * b[1], y = a[2] * b[0] - a[0] * b[2],
              z = a[0] * b[1] - a[1] * b[0];
  long double radius = sqrtl (a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);
  return (double) (radius *
                   atan2l (sqrtl (x * x + y * y + z * z), a[0] * b[0] + a[1] * b[1] + a[2] * b[2]));
}

int
main (void)
{
  int n, m, tank, start, goal;
  double speed;
  if (scanf ("%d %d %lf %d", &n, &m, &speed, &tank) != 4)
    return 2;
  long double (*at)[3] = malloc (n * sizeof *at);
  int *refuels = calloc (n, sizeof *refuels), *first = calloc (n, sizeof *first);
  Arc *arcs = calloc (2L * m + 1, sizeof *arcs);
  for (int i = 0; i < n; i++)
    {
      if (scanf ("%Lf %Lf %Lf %d", &at[i][0], &at[i][1], &at[i][2], &refuels[i]) != 4)
        return 2;
      first[i] = -1;
    }
  for (int k = 0, a, b, fuel; k < m; k++)
    {
      if (scanf ("%d %d %d", &a, &b, &fuel) != 3)
        return 2;
      a--, b--;
      double length = arc_length (at[a], at[b]);
      arcs[2 * k] = (Arc){ b, fuel, first[a], length };
      first[a] = 2 * k;
      arcs[2 * k + 1] = (Arc){ a, fuel, first[b], length };
      first[b] = 2 * k + 1;
    }
  if (scanf ("%d %d", &start, &goal) != 2)
    return 2;

  long width = tank + 1L;
  double *best = malloc (n * width * sizeof *best);
  for (long s = 0; s < n * width; s++)
    best[s] = INFINITY;
  best[(start - 1) * width + tank] = 0;
  push ((Entry){ 0, (start - 1) * width + tank });
  while (heap_size)
    {
      Entry here = pop ();
      if (here.length > best[here.state])
        continue;
      int airport = here.state / width, left = here.state % width;
      if (airport == goal - 1)
        return printf ("%.10f\n", here.length / speed) < 0;
      for (int e = first[airport]; e >= 0; e = arcs[e].next)
        {
          if (arcs[e].fuel > left)
            continue;
          long state = arcs[e].to * width + (refuels[arcs[e].to] ? tank : left - arcs[e].fuel);
          if (here.length + arcs[e].length < best[state])
            push ((Entry){ best[state] = here.length + arcs[e].length, state });
        }
    }
  puts ("0");
}
