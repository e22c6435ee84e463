/* The families that make a solution work hard. */

#include "ark-families.h"

#define MOST_STOPS (ARK_CONTEST_MAX_FUEL_AIRPORTS - 1)
#define SPUR_FUEL 5

/* Past this many layers a band's steps get cheaper, so that 20 fuel stops are enough. */
#define FULL_PRICE_LAYERS 300.0

/* Scatters airports and fuel, and puts the destination as far away as it can be. */
static void
scatter_world (ArkLayout *layout)
{
  ArkCase *test = layout->test;
  guint n = layout->n_airports;
  double farthest = 0;

  ark_layout_scatter (layout, n);
  ark_layout_scatter_fuel (layout, 1 + (MOST_STOPS - 1) * n / ARK_CONTEST_MAX_AIRPORTS);
  for (guint i = 1; i < n; i++)
    if (ark_chord (test->airports[0].at, test->airports[i].at) > farthest)
      {
        farthest = ark_chord (test->airports[0].at, test->airports[i].at);
        test->destination = i;
      }
}

void
ark_lay_random (ArkLayout *layout)
{
  scatter_world (layout);
  ark_layout_fill_randomly (layout);
  for (guint i = 0; i < layout->n_routes; i++)
    layout->test->routes[i].fuel = ark_random_between (&layout->random, 1, layout->test->tank);
}

/* The fuel for a route that is @share of the longest, given a @chance from 0 to 1. */
typedef double (*PriceFunc) (double share, double chance);

static double
price_by_length (double share, double chance)
{
  return 260 * share * (0.8 + 0.4 * chance);
}

static double
price_against_length (double share, double chance)
{
  return 330 * sqrt (chance) * (1.25 - share) + 250 * share * share * share * share;
}

static void
join_neighbours (ArkLayout *layout, PriceFunc price)
{
  ArkRoute *routes = layout->test->routes;
  double longest = 0;

  ark_layout_span (layout);
  ark_layout_fill_nearest (layout);
  for (guint i = 0; i < layout->n_routes; i++)
    longest = fmax (longest, ark_layout_chord (layout, &routes[i]));
  for (guint i = 0; i < layout->n_routes; i++)
    {
      double chance = ark_random_real (&layout->random, 0, 1);
      double share = ark_layout_chord (layout, &routes[i]) / longest;

      routes[i].fuel = ark_layout_cost (layout, price (share, chance));
    }
}

void
ark_lay_regional (ArkLayout *layout)
{
  scatter_world (layout);
  join_neighbours (layout, price_by_length);
}

void
ark_lay_tradeoff (ArkLayout *layout)
{
  scatter_world (layout);
  join_neighbours (layout, price_against_length);
}

/* Each route to the destination takes a full tank, and begins where there is no fuel. */
void
ark_lay_cutoff (ArkLayout *layout)
{
  ArkCase *test = layout->test;

  scatter_world (layout);
  ark_layout_bar (layout, test->start, test->destination);
  join_neighbours (layout, price_against_length);
  for (ArkRoute *route = test->routes; route < test->routes + test->n_routes; route++)
    if (route->from == test->destination || route->to == test->destination)
      {
        route->fuel = test->tank;
        test->airports[route->from].refuel = test->airports[route->to].refuel = FALSE;
      }
}

/* Layers of airports along the equator, each fully joined to the next. The first airports of the
 * layers make up the guide: a way through, of middling cost, that the fuel always suffices for. */
typedef struct
{
  guint n_airports, width, n_layers;
  double step;                                /* Between layers, in radians. */
  guint guide_fuel[ARK_CONTEST_MAX_AIRPORTS]; /* From the start to each layer. */
} Band;

static void
place_on_meridian (ArkLayout *layout, double lon, double south, double north)
{
  double sin_lat, cos_lat, sin_lon, cos_lon;

  ark_sin_cos (lon, &sin_lon, &cos_lon);
  do
    ark_sin_cos (ark_random_real (&layout->random, south, north), &sin_lat, &cos_lat);
  while (!ark_layout_place (layout, (ArkVec){ cos_lat * cos_lon, cos_lat * sin_lon, sin_lat }));
}

/* Leaves @n_spurs airports and as many routes to the caller. */
static Band
place_band (ArkLayout *layout, guint n_spurs)
{
  Band band = { .n_airports = layout->n_airports - n_spurs };

  band.width = MAX (1, MIN ((layout->n_routes - n_spurs) / band.n_airports, band.n_airports / 4));
  band.n_layers = (band.n_airports + band.width - 1) / band.width;
  band.step = fmin (3.0 / band.n_layers, 0.25);
  for (guint i = 0; i < band.n_airports; i++)
    {
      guint layer = i / band.width;

      place_on_meridian (layout, layer * band.step, -2 * band.step, 2 * band.step);
      for (guint j = 0; layer > 0 && j < band.width; j++)
        ark_layout_join (layout, (layer - 1) * band.width + j, i, 0);
    }
  layout->test->destination = (band.n_layers - 1) * band.width;
  return band;
}

/* The more direct a step, the more it burns. Leaping over layers saves nothing. */
static guint
price_step (ArkLayout *layout, const Band *band, const ArkRoute *route)
{
  int leap = (int) (route->to / band->width) - (int) (route->from / band->width);
  double steps = MAX (1, ABS (leap));
  double stretch = ark_layout_chord (layout, route) / (steps * band->step);
  double fuel = 70 * steps - 22 * stretch + ark_random_real (&layout->random, -1, 1);

  return ark_layout_cost (layout, fuel * fmin (1, FULL_PRICE_LAYERS / band->n_layers));
}

static void
fill_band (ArkLayout *layout, Band *band)
{
  ArkCase *test = layout->test;

  ark_layout_fill_nearest (layout);
  for (ArkRoute *route = test->routes; route < test->routes + test->n_routes; route++)
    {
      guint layer = route->to / band->width;

      if (route->fuel > 0)
        continue;
      route->fuel = price_step (layout, band, route);
      if (route->to % band->width == 0 && route->from + band->width == route->to)
        band->guide_fuel[layer] = band->guide_fuel[layer - 1] + route->fuel;
    }
}

/* Makes the tank too small to fly the guide without refuelling, but at least @least. */
static void
size_tank (ArkLayout *layout, const Band *band, guint least)
{
  ArkCase *test = layout->test;

  test->tank = ark_layout_cost (layout, fmax (least, 0.4 * band->guide_fuel[band->n_layers - 1]));
  for (guint i = 0; i < test->n_routes; i++)
    test->routes[i].fuel = MIN (test->routes[i].fuel, test->tank);
}

void
ark_lay_corridor (ArkLayout *layout)
{
  Band band = place_band (layout, 0);
  guint filled = 0;

  fill_band (layout, &band);
  size_tank (layout, &band, 50);
  for (guint layer = 1; layer < band.n_layers; layer++)
    if (band.guide_fuel[layer] - band.guide_fuel[filled] > layout->test->tank)
      {
        filled = layer - 1;
        layout->test->airports[filled * band.width].refuel = TRUE;
      }
}

guint
ark_count_spurs (guint n_airports)
{
  return CLAMP (n_airports / 6, 1, MOST_STOPS);
}

static void
add_spur (ArkLayout *layout, const Band *band, guint layer)
{
  guint spur = layout->test->n_airports;

  place_on_meridian (layout, layer * band->step, 2 * band->step + 0.15, 2 * band->step + 0.35);
  layout->test->airports[spur].refuel = TRUE;
  ark_layout_join (layout, layer * band->width, spur, SPUR_FUEL);
  for (guint i = 0; i < spur; i++)
    ark_layout_bar (layout, i, spur);
}

void
ark_lay_detours (ArkLayout *layout)
{
  guint n_spurs = ark_count_spurs (layout->n_airports), widest_gap = 0;
  Band band = place_band (layout, n_spurs);
  guint last = band.n_layers - 1;

  for (guint i = 1; i <= n_spurs; i++)
    add_spur (layout, &band, i * last / (n_spurs + 1));
  fill_band (layout, &band);
  for (guint i = 0; i <= n_spurs; i++)
    widest_gap = MAX (widest_gap, band.guide_fuel[(i + 1) * last / (n_spurs + 1)] -
                                      band.guide_fuel[i * last / (n_spurs + 1)]);
  size_tank (layout, &band, widest_gap + 2 * SPUR_FUEL);
}
