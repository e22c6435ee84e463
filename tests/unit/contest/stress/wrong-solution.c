/* A contestant's solution, written apart from the solver, with a mistake of your choice.
 *
 * The mistake is named by the first argument, or else by ARK_MISTAKE, or else by the name that the
 * program is run under. Any other name, such as "right", gives a right solution. The modes that
 * linger first write a process's number to the file that the second argument names, if any. */

#include <math.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MAX_AIRPORTS 1000
#define MAX_ROUTES 10000
#define MAX_TANK 1000

typedef struct
{
  int to, fuel, next;
  double length;
} Leg;

typedef struct
{
  double time;
  int airport, fuel;
} State;

static const char *mistake, *pid_file;
static int n_airports, n_routes, tank, start, destination;
static double speed, at[MAX_AIRPORTS + 1][3];
static int refuel[MAX_AIRPORTS + 1], first_leg[MAX_AIRPORTS + 1], n_legs;
static Leg legs[2 * MAX_ROUTES + 1];
static State heap[2 * MAX_ROUTES * (MAX_TANK + 1) + 2];
static int heap_size;

static bool
makes (const char *name)
{
  return strcmp (mistake, name) == 0;
}

static double
read_real (void)
{
  char word[64];

  if (scanf ("%63s", word) != 1)
    exit (EXIT_FAILURE);
  return strtod (word, NULL);
}

static int
read_whole (void)
{
  return (int) read_real ();
}

static double
norm (double x, double y, double z)
{
  return sqrt (x * x + y * y + z * z);
}

/* As a careful solution would do it, but in single precision. */
static float
single_distance (const double *a, const double *b)
{
  float gap = 0, sum = 0, square = 0;

  for (int axis = 0; axis < 3; axis++)
    {
      float p = (float) a[axis], q = (float) b[axis];

      gap += (p - q) * (p - q);
      sum += (p + q) * (p + q);
      square += p * p;
    }
  return 2 * roundf (sqrtf (square)) * atan2f (sqrtf (gap), sqrtf (sum));
}

/* The name may go on with “-of-lengths” or “-of-radius”, for what the product is divided by. */
static double
cosine (const double *a, const double *b)
{
  double dot = a[0] * b[0] + a[1] * b[1] + a[2] * b[2], length = norm (a[0], a[1], a[2]);

  if (strstr (mistake, "-of-lengths"))
    return dot / (length * norm (b[0], b[1], b[2]));
  length = strstr (mistake, "-of-radius") ? round (length) : length;
  return dot / (length * length);
}

static double
distance (const double *a, const double *b)
{
  double radius = norm (a[0], a[1], a[2]);
  double chord = norm (a[0] - b[0], a[1] - b[1], a[2] - b[2]);

  if (makes ("chord"))
    return chord;
  if (makes ("single"))
    return single_distance (a, b);
  if (strncmp (mistake, "acos", strlen ("acos")) == 0)
    return radius * acos (cosine (a, b));
  if (strncmp (mistake, "clamped", strlen ("clamped")) == 0)
    return radius * acos (fmax (-1, fmin (1, cosine (a, b))));
  if (makes ("float"))
    return radius * acosf (fmaxf (-1, fminf (1, (float) cosine (a, b))));
  return 2 * radius * atan2 (chord, norm (a[0] + b[0], a[1] + b[1], a[2] + b[2]));
}

static void
add_leg (int from, int to, int fuel)
{
  legs[++n_legs] = (Leg){ to, fuel, first_leg[from], distance (at[from], at[to]) };
  first_leg[from] = n_legs;
}

static void
read_test (void)
{
  n_airports = read_whole ();
  n_routes = read_whole ();
  speed = read_real ();
  tank = read_whole () + makes ("spare-fuel");
  for (int i = 1; i <= n_airports; i++)
    {
      for (int axis = 0; axis < 3; axis++)
        at[i][axis] = read_real ();
      refuel[i] = read_whole ();
    }
  for (int i = 0; i < n_routes; i++)
    {
      int from = read_whole (), to = read_whole (), fuel = read_whole ();

      add_leg (from, to, fuel);
      if (!makes ("one-way"))
        add_leg (to, from, fuel);
    }
  start = read_whole ();
  destination = read_whole ();
}

static void
push (State state)
{
  int i = ++heap_size;

  for (; i > 1 && heap[i / 2].time > state.time; i /= 2)
    heap[i] = heap[i / 2];
  heap[i] = state;
}

static State
pop (void)
{
  State top = heap[1], last = heap[heap_size--];
  int i = 1;

  for (int child = 2; child <= heap_size; i = child, child *= 2)
    {
      child += child < heap_size && heap[child + 1].time < heap[child].time;
      if (heap[child].time >= last.time)
        break;
      heap[i] = heap[child];
    }
  heap[i] = last;
  return top;
}

/* Keeps the heap small: a state is of no use behind a quicker one with as much fuel. */
static void
offer (State state)
{
  static double quickest[MAX_AIRPORTS + 1][MAX_TANK + 2]; /* 0 until reached. */
  double *times = quickest[state.airport];

  if (times[state.fuel] > 0 && times[state.fuel] <= state.time)
    return;
  for (int fuel = state.fuel; fuel >= 0 && (times[fuel] == 0 || times[fuel] > state.time); fuel--)
    times[fuel] = state.time;
  push (state);
}

/* States leave the heap in order of time, so only one with more fuel than before is of use. */
static double
solve (void)
{
  static int fuel_needed[MAX_AIRPORTS + 1];
  int reserve = makes ("off-by-one");
  bool once = makes ("never-revisits"), single = makes ("single");

  push ((State){ 0, start, tank });
  while (heap_size > 0)
    {
      State state = pop ();

      if (state.airport == destination)
        return state.time / speed;
      if (state.fuel < fuel_needed[state.airport])
        continue;
      fuel_needed[state.airport] = once ? tank + 1 : state.fuel + 1;
      for (const Leg *leg = &legs[first_leg[state.airport]]; leg > legs; leg = &legs[leg->next])
        {
          int fuel = refuel[leg->to] ? tank : state.fuel - leg->fuel;
          double time = single ? (float) (state.time + leg->length) : state.time + leg->length;

          if (leg->fuel + reserve <= state.fuel && fuel >= fuel_needed[leg->to] &&
              !isnan (leg->length))
            offer ((State){ time, leg->to, fuel });
        }
    }
  return 0;
}

static void
tell_pid (pid_t pid)
{
  FILE *file = pid_file ? fopen (pid_file, "a") : NULL;

  if (file == NULL)
    return;
  fprintf (file, "%d\n", (int) pid);
  fclose (file);
}

/* The alarm ends it even if the program under test fails to. */
static void
linger (void)
{
  alarm (300);
  for (;;)
    pause ();
}

static void
leave_child (void)
{
  pid_t child = fork ();

  if (child == 0)
    linger ();
  tell_pid (child);
}

static void
misbehave_before_reading (void)
{
  if (makes ("never-reads"))
    exit (puts ("0") < 0);
  if (makes ("leaves-children") || makes ("stuck-with-children"))
    leave_child ();
  if (makes ("closes-pipes"))
    {
      close (STDOUT_FILENO);
      close (STDERR_FILENO);
    }
  if (makes ("stuck") || makes ("stuck-with-children") || makes ("closes-pipes"))
    {
      tell_pid (getpid ());
      linger ();
    }
  while (makes ("flood"))
    puts ("1.0");
  for (int i = 0; makes ("chatty") && i < 2000; i++)
    fprintf (stderr, "%0100d\n", i);
}

static void
misbehave_when_unreachable (void)
{
  if (makes ("endless-loop"))
    {
      alarm (300);
      for (volatile unsigned int turns = 0;; turns++)
        continue;
    }
  if (makes ("crash") || makes ("status"))
    fputs ("the heap is \033[1mempty\xff\n", stderr);
  if (makes ("crash"))
    raise (SIGSEGV);
  if (makes ("status"))
    exit (3);
  if (makes ("silent"))
    exit (EXIT_SUCCESS);
  if (makes ("nan"))
    exit (puts ("nan") < 0);
  if (makes ("garbage"))
    fputs ("The answer is ", stdout);
}

/* It holds on for a moment, since a caller that is larger still can only see this by looking. */
static void
hoard_memory (void)
{
  static volatile char hoard[160 << 20];

  for (size_t i = 0; i < sizeof hoard; i += 4096)
    hoard[i] = 1;
  usleep (300000);
}

/* The task's N × C calls, of about 64 bytes each. */
static int
recurse (int depth) /* NOLINT(misc-no-recursion) */
{
  volatile int frame[8] = { depth };

  return depth == 0 ? 0 : recurse (depth - 1) + (frame[0] < 0);
}

/* It gives up growing well past any limit of the tests, in case nothing stops it. */
static void
run_away (void)
{
  static volatile char queue[400 << 20];

  for (size_t i = 0; i < sizeof queue; i += 4096)
    {
      queue[i] = 1;
      if (i % (1 << 20) == 0)
        usleep (1000);
    }
  sleep (300);
}

int
main (int argc, char **argv)
{
  const char *slash = strrchr (argv[0], '/');
  double time;

  mistake = argc > 1 ? argv[1] : getenv ("ARK_MISTAKE");
  if (mistake == NULL)
    mistake = slash ? slash + 1 : argv[0];
  pid_file = argc > 2 ? argv[2] : NULL;

  misbehave_before_reading ();
  read_test ();
  time = solve ();
  if (time == 0)
    misbehave_when_unreachable ();
  if (makes ("small-arrays") && n_airports > 100)
    abort ();
  if (makes ("slow") && n_airports > 2)
    sleep (n_airports > 3 ? 300 : 1);
  if (time > 0 && (makes ("nearly") || makes ("not-quite")))
    time += makes ("nearly") ? 0.9e-4 : 1.1e-4;
  if (makes ("greedy") && n_airports > 3)
    hoard_memory ();
  if (makes ("deep"))
    time += recurse (1000000);
  if (makes ("runaway"))
    run_away ();
  time = makes ("single") || makes ("single-answer") ? (float) time : time;
  printf (makes ("six-digits") ? "%g\n" : "%.10f\n", time);
  return EXIT_SUCCESS;
}
