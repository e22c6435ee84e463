/* The families aimed at the usual mistakes. Each has its trait by construction, at every size.
 *
 * They rely on one fact: a route that takes the whole tank can be flown only from an airport with
 * fuel, and strands the aircraft unless it ends at another. Barring the few pairs where it would
 * help makes such a route harmless anywhere else. */

#include "ark-families.h"

#define LEAST_TANK 8

/* Numbers that a person can follow. The tank grows with the test. */
static void
choose_small_numbers (ArkLayout *layout)
{
  layout->test->radius = ark_random_between (&layout->random, 1, ARK_CONTEST_MAX_COORDINATE);
  layout->test->tank = ark_random_between (
      &layout->random, LEAST_TANK, MIN (LEAST_TANK + 2 * layout->n_airports, ARK_CONTEST_MAX_TANK));
}

void
ark_lay_small (ArkLayout *layout)
{
  ArkCase *test = layout->test;
  guint most_stops = MIN (layout->n_airports / 3, ARK_CONTEST_MAX_FUEL_AIRPORTS - 1);
  guint max_fuel;

  choose_small_numbers (layout);
  if (ark_random_between (&layout->random, 1, 8) == 1)
    test->speed = ark_random_between (&layout->random, ARK_CASE_UNIT_SPEED,
                                      ARK_CONTEST_MAX_SPEED * ARK_CASE_UNIT_SPEED);
  ark_layout_scatter (layout, layout->n_airports);
  ark_layout_scatter_fuel (layout, ark_random_between (&layout->random, 0, most_stops));
  test->destination = 1;

  /* A direct route is always the answer, so there is one only where there is no room otherwise. */
  if (layout->n_routes < layout->n_airports * (layout->n_airports - 1) / 2)
    ark_layout_bar (layout, test->start, test->destination);
  ark_layout_fill_randomly (layout);
  max_fuel = ark_random_between (&layout->random, test->tank / 2, test->tank);
  for (guint i = 0; i < test->n_routes; i++)
    test->routes[i].fuel = ark_random_between (&layout->random, 1, max_fuel);
}

/* Each airport stands at a height, and a route costs at least the difference between its ends, or
 * else the whole tank. So no flight climbs more than a tank's worth between fuel stops. */
typedef struct
{
  ArkLayout *layout;
  guint n_airports;
  guint heights[ARK_CONTEST_MAX_AIRPORTS];
  guint spur; /* An airport that stands at no height, or ARK_NONE. */
} Ladder;

static Ladder
start_ladder (ArkLayout *layout)
{
  choose_small_numbers (layout);
  ark_layout_scatter (layout, layout->n_airports);
  return (Ladder){ .layout = layout, .n_airports = 1, .spur = ARK_NONE };
}

/* Adds an airport that takes exactly @fuel to reach from @below, and returns it. */
static guint
climb (Ladder *ladder, guint below, guint fuel)
{
  ladder->heights[ladder->n_airports] = ladder->heights[below] + fuel;
  ark_layout_join (ladder->layout, below, ladder->n_airports, fuel);
  return ladder->n_airports++;
}

/* Climbs by @fuel in two legs, each of less than a tank. */
static guint
climb_twice (Ladder *ladder, guint below, guint fuel)
{
  guint first = ark_random_between (&ladder->layout->random, 2, fuel - 2);

  return climb (ladder, climb (ladder, below, first), fuel - first);
}

/* Climbs to a fuel stop that is reached on an empty tank, in half of the tests that have room for
 * it and @needed more airports. Returns the last airport with fuel. */
static guint
climb_to_stop (Ladder *ladder, guint needed)
{
  ArkLayout *layout = ladder->layout;
  guint stop;

  if (layout->n_airports < 3 + needed || ark_random_between (&layout->random, 0, 1) == 0)
    return 0;
  stop = climb_twice (ladder, 0, layout->test->tank);
  layout->test->airports[stop].refuel = TRUE;
  return stop;
}

static guint
price_climb (Ladder *ladder, const ArkRoute *route)
{
  int rise = (int) ladder->heights[route->to] - (int) ladder->heights[route->from];
  guint waste = ark_random_between (&ladder->layout->random, 0, 3) / 2;

  if (route->from == ladder->spur || route->to == ladder->spur)
    return ladder->layout->test->tank;
  return ark_layout_cost (ladder->layout, ABS (rise) + waste);
}

/* Hangs the remaining airports below the destination, and adds the remaining routes. */
static void
finish_ladder (Ladder *ladder, guint destination)
{
  ArkLayout *layout = ladder->layout;
  ArkCase *test = layout->test;

  test->destination = destination;
  for (guint i = ladder->n_airports; i < layout->n_airports; i++)
    {
      ladder->heights[i] =
          ark_random_between (&layout->random, 1, ladder->heights[destination] - 1);
      ark_layout_join (layout, i, ark_random_between (&layout->random, 0, i - 1), 0);
    }
  ark_layout_fill_randomly (layout);
  for (ArkRoute *route = test->routes; route < test->routes + test->n_routes; route++)
    if (route->fuel == 0)
      route->fuel = price_climb (ladder, route);
}

void
ark_lay_empty_tank (ArkLayout *layout)
{
  Ladder ladder = start_ladder (layout);
  guint stop = climb_to_stop (&ladder, 2), tank = layout->test->tank;

  finish_ladder (&ladder, layout->n_airports > 2 ? climb_twice (&ladder, stop, tank)
                                                 : climb (&ladder, stop, tank));
}

void
ark_lay_unreachable (ArkLayout *layout)
{
  Ladder ladder = start_ladder (layout);
  gboolean full = layout->n_routes + 1 == layout->n_airports * (layout->n_airports - 1) / 2;
  guint stop = full ? 0 : climb_to_stop (&ladder, 2);
  guint destination = climb_twice (&ladder, stop, layout->test->tank + 1);

  ark_layout_bar (layout, 0, destination);
  ark_layout_bar (layout, stop, destination);
  finish_ladder (&ladder, destination);
}

/* The destination is more than a tank away, and the only fuel is on a spur off the way. */
void
ark_lay_revisit (ArkLayout *layout)
{
  Ladder ladder = start_ladder (layout);
  guint tank = layout->test->tank;
  guint aside = ark_random_between (&layout->random, 1, tank / 4);
  guint before = ark_random_between (&layout->random, tank / 2 + 1, tank - aside);
  guint after = ark_random_between (&layout->random, tank / 2 + 1, tank - aside);
  guint junction = climb (&ladder, 0, before);
  guint destination = climb (&ladder, junction, after);

  ladder.spur = climb (&ladder, junction, aside);
  layout->test->airports[ladder.spur].refuel = TRUE;
  ark_layout_bar (layout, 0, destination);
  ark_layout_bar (layout, 0, ladder.spur);
  ark_layout_bar (layout, ladder.spur, destination);
  finish_ladder (&ladder, destination);
}

/* Each odd airport is opposite the one before it, and such a pair is the only way over from the
 * even airports to the odd. */
void
ark_lay_antipodes (ArkLayout *layout)
{
  ArkCase *test = layout->test;

  choose_small_numbers (layout);
  ark_layout_scatter (layout, 1);
  for (guint i = 1; i < layout->n_airports; i++)
    {
      /* The airports so far are symmetric about the centre, so there is room opposite the last. */
      if (i % 2 == 1)
        test->airports[test->n_airports++].at = ark_vec_scale (test->airports[i - 1].at, -1);
      ark_layout_scatter (layout, i + 1);
      ark_layout_join (layout, i,
                       i % 2 == 1 ? i - 1 : 2 * ark_random_between (&layout->random, 0, i / 2 - 1),
                       0);
    }
  test->destination = layout->n_airports < 4 ? 1 : 3;
  ark_layout_bar (layout, 0, test->destination);
  ark_layout_fill_randomly (layout);
  for (ArkRoute *route = test->routes; route < test->routes + test->n_routes; route++)
    if (route->from % 2 == route->to % 2 || route->from / 2 == route->to / 2)
      route->fuel = ark_random_between (&layout->random, 1, test->tank / 3);
    else
      route->fuel = test->tank;
}
