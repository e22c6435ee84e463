#include "ark-airport-layer.h"

/* Up to this many in sight, airports keep their full size and all may have labels. */
#define UNCROWDED 130.0
#define FEWEST_NOTABLE 22

#define SMALLEST_SIZE 0.19
#define SMALLEST_RING_SIZE 0.28
#define SMALLEST_NOTABLE_SIZE 0.6

/* Crowding is measured on a grid of this many cells each way. */
#define CELLS 32

/* An airport ranks by being out of reach, then by having fuel, and then by its routes up to this.
 */
#define MAX_DEGREE 127
#define RANKS (4 * (MAX_DEGREE + 1))

/* In pixels at scale 1: from an isolated airport to any other, and between readable numbers. */
#define ISOLATION 40
#define NUMBER_SPACING 19

/* Nearer the limb than this, labels would pile up. */
#define LEAST_LABELLED_DEPTH 0.18

void
ark_airport_layer_clear (ArkAirportLayer *self)
{
  g_clear_pointer (&self->spots, g_free);
  g_clear_pointer (&self->notable, g_array_unref);
  g_clear_pointer (&self->instance, ark_instance_unref);
  g_clear_pointer (&self->degrees, g_free);
}

static void
adopt_instance (ArkAirportLayer *self, const ArkInstance *instance)
{
  guint8 *degrees;

  if (self->instance && self->instance->routes == instance->routes &&
      self->instance->n_airports == instance->n_airports)
    return;
  ark_airport_layer_clear (self);
  self->instance = ark_instance_ref (instance);
  self->spots = g_new (ArkSpot, instance->n_airports);
  self->notable = g_array_new (FALSE, FALSE, sizeof (ArkSpot));
  self->degrees = degrees = g_new0 (guint8, instance->n_airports + 1);
  for (guint i = 0; i < instance->n_routes; i++)
    {
      ArkRoute route = instance->routes[i];

      degrees[route.from] += degrees[route.from] < MAX_DEGREE;
      degrees[route.to] += degrees[route.to] < MAX_DEGREE;
    }
}

/* How many spots there are to each cell that has any. */
static double
measure_crowding (const ArkAirportLayer *self, const ArkProjection *projection)
{
  guint8 taken[CELLS * CELLS] = { 0 };
  double per_pixel = CELLS / fmax (projection->width, projection->height);
  guint n_taken = 0;

  for (guint i = 0; i < self->n_spots; i++)
    {
      int x = (int) (self->spots[i].point.x * per_pixel);
      int y = (int) (self->spots[i].point.y * per_pixel);
      guint8 *cell = &taken[CLAMP (y, 0, CELLS - 1) * CELLS + CLAMP (x, 0, CELLS - 1)];

      n_taken += !*cell;
      *cell = TRUE;
    }
  return (double) self->n_spots / MAX (n_taken, 1);
}

static double
size_for (double count)
{
  return fmin (1, pow (UNCROWDED / fmax (count, 1), 0.25));
}

static void
choose_sizes (ArkAirportLayer *self, const ArkProjection *projection)
{
  double crowding = sqrt (measure_crowding (self, projection));
  guint n_fuel = 0;

  for (guint i = 0; i < self->n_spots; i++)
    n_fuel += self->spots[i].refuel;
  self->bare_size = fmax (size_for (self->n_spots * crowding), SMALLEST_SIZE);
  self->fuel_size = fmin (size_for (n_fuel * crowding * 1.5), self->bare_size + 0.25);
  self->fuel_size = fmax (self->fuel_size, SMALLEST_RING_SIZE);
}

static int
rank_of (const ArkAirportLayer *self, const ArkSpot *spot)
{
  return self->degrees[spot->airport] + (spot->refuel + 2 * spot->unreached) * (MAX_DEGREE + 1);
}

static int
compare_ranks (gconstpointer a, gconstpointer b, gpointer self)
{
  const ArkSpot *first = a, *second = b;

  return (second->isolated - first->isolated) * RANKS + rank_of (self, b) - rank_of (self, a);
}

static gboolean
can_be_labelled (const ArkAirportLayer *self, const ArkSpot *spot, const ArkProjection *projection)
{
  double x = (spot->point.x - projection->middle.x) / projection->radius;
  double y = (spot->point.y - projection->middle.y) / projection->radius;

  /* In a crowd, a few bare numbers would tell nothing. */
  return (spot->refuel || spot->named || spot->unreached || self->n_spots < 2 * UNCROWDED) &&
         (ark_projection_is_flat (projection) || self->n_spots < FEWEST_NOTABLE ||
          x * x + y * y < 1 - LEAST_LABELLED_DEPTH * LEAST_LABELLED_DEPTH);
}

/* Counts the spots of each rank to find the best without sorting them all. */
static void
choose_notable (ArkAirportLayer *self, const ArkProjection *projection)
{
  double share = fmin (1, UNCROWDED / MAX (self->n_spots, 1));
  guint wanted = MAX (FEWEST_NOTABLE, (guint) (UNCROWDED * share * share));
  guint quota[RANKS] = { 0 };

  for (guint i = 0; i < self->n_spots; i++)
    quota[rank_of (self, &self->spots[i])] +=
        !self->spots[i].isolated && can_be_labelled (self, &self->spots[i], projection);
  for (int rank = RANKS - 1; rank >= 0; rank--)
    {
      /* A few out of very many equals would be a random choice. */
      if (quota[rank] > 8 * FEWEST_NOTABLE && share < 0.5)
        wanted = 0;
      quota[rank] = MIN (quota[rank], wanted);
      wanted -= quota[rank];
    }
  g_array_set_size (self->notable, 0);
  for (const ArkSpot *spot = self->spots; spot && spot < self->spots + self->n_spots; spot++)
    if (spot->isolated)
      g_array_append_vals (self->notable, spot, 1);
    else if (quota[rank_of (self, spot)] > 0 && can_be_labelled (self, spot, projection))
      {
        quota[rank_of (self, spot)]--;
        g_array_append_vals (self->notable, spot, 1);
      }
  g_array_sort_with_data (self->notable, compare_ranks, self);
}

/* The spots, filed in square cells with a border of empty ones. */
typedef struct
{
  double side;
  gsize columns;
  guint *first, *next; /* Counted from 1. */
} Grid;

static gsize
find_cell (const Grid *grid, ArkPoint point)
{
  return (gsize) (point.y / grid->side + 2) * grid->columns + (gsize) (point.x / grid->side + 2);
}

static gboolean
has_neighbour (const ArkAirportLayer *self, const Grid *grid, guint spot)
{
  ArkPoint point = self->spots[spot].point;
  gsize corner = find_cell (grid, point) - grid->columns - 1;

  /* Its own cell comes first, which ends the search at once in a crowd. */
  for (gsize cell = 4; cell < 4 + 9; cell++)
    for (guint i = grid->first[corner + cell % 9 / 3 * grid->columns + cell % 3]; i > 0;
         i = grid->next[i - 1])
      if (i - 1 != spot && ark_point_distance (point, self->spots[i - 1].point) < grid->side)
        return TRUE;
  return FALSE;
}

static void
find_isolated (ArkAirportLayer *self, const ArkCanvas *canvas)
{
  double side = ISOLATION * canvas->scale;
  gsize columns = (gsize) (canvas->projection->width / side) + 5;
  g_autofree guint *first =
      g_new0 (guint, columns * ((gsize) (canvas->projection->height / side) + 5));
  g_autofree guint *next = g_new (guint, self->n_spots + 1);
  Grid grid = { side, columns, first, next };

  for (guint i = 0; i < self->n_spots; i++)
    {
      gsize cell = find_cell (&grid, self->spots[i].point);

      next[i] = first[cell];
      first[cell] = i + 1;
    }
  for (guint i = 0; i < self->n_spots; i++)
    self->spots[i].isolated = !has_neighbour (self, &grid, i);
}

void
ark_airport_layer_update (ArkAirportLayer *self, const ArkCanvas *canvas)
{
  const ArkInstance *instance = canvas->scene->instance;
  double margin = ARK_LINES_MARGIN * canvas->scale;

  adopt_instance (self, instance);
  self->n_spots = 0;
  for (guint i = 0; ark_canvas_shows_all (canvas) && i < instance->n_airports; i++)
    {
      const ArkAirport *airport = &instance->airports[i];
      ArkSpot *spot = &self->spots[self->n_spots];

      *spot = (ArkSpot){ .airport = i,
                         airport->refuel != FALSE,
                         airport->name || airport->code,
                         canvas->scene->reached && !canvas->scene->reached[i] };
      self->n_spots += ark_projection_sees (canvas->projection, airport->at, margin, &spot->point);
    }
  choose_sizes (self, canvas->projection);
  find_isolated (self, canvas);
  choose_notable (self, canvas->projection);
}

ArkMarker
ark_airport_layer_marker (const ArkAirportLayer *self, gboolean refuel)
{
  return refuel ? (ArkMarker){ ARK_MARKER_FUEL, self->fuel_size }
                : (ArkMarker){ ARK_MARKER_BARE, self->bare_size };
}

ArkMarker
ark_airport_layer_notable_marker (const ArkAirportLayer *self, gboolean refuel)
{
  ArkMarker marker = ark_airport_layer_marker (self, refuel);

  marker.size = fmax (marker.size, SMALLEST_NOTABLE_SIZE);
  return marker;
}

static void
mark_notable (const ArkAirportLayer *self, const ArkCanvas *canvas)
{
  for (guint i = 0; i < self->notable->len; i++)
    {
      const ArkSpot *spot = &g_array_index (self->notable, ArkSpot, i);
      ArkMarker marker = ark_airport_layer_notable_marker (self, spot->refuel);

      if (marker.size > ark_airport_layer_marker (self, spot->refuel).size)
        ark_canvas_mark_points (canvas, marker, &spot->point, 1);
    }
}

static void
mark_matching (const ArkAirportLayer *self, const ArkCanvas *canvas, ArkMarker marker)
{
  g_autofree ArkPoint *points = g_new (ArkPoint, self->n_spots + 1);
  guint count = 0;

  for (guint i = 0; i < self->n_spots; i++)
    {
      const ArkSpot *spot = &self->spots[i];

      points[count] = spot->point;
      count += marker.kind == ARK_MARKER_REACHED ? !spot->unreached
                                                 : spot->refuel == (marker.kind == ARK_MARKER_FUEL);
    }
  ark_canvas_mark_points (canvas, marker, points, count);
}

static void
mark_with_number (const ArkAirportLayer *self, const ArkCanvas *canvas, const ArkSpot *spot)
{
  g_autofree char *number = g_strdup_printf ("%u", spot->airport + 1);
  ArkTag *tag =
      ark_tags_get (canvas->tags, spot->refuel ? ARK_TAG_FUEL_NUMBER : ARK_TAG_BARE_NUMBER, number);

  ark_canvas_mark_points (canvas, ark_airport_layer_marker (self, spot->refuel), &spot->point, 1);
  ark_canvas_show_tag (
      canvas, tag, (ArkPoint){ spot->point.x - tag->width / 2, spot->point.y - tag->height / 2 });
}

gboolean
ark_airport_layer_covers (const ArkAirportLayer *self, const ArkSpot *spot, double scale)
{
  for (guint i = 0; i < self->n_spots; i++)
    if (self->spots[i].airport != spot->airport &&
        ark_point_distance (self->spots[i].point, spot->point) < NUMBER_SPACING * scale)
      return TRUE;
  return FALSE;
}

void
ark_airport_layer_shade (const ArkAirportLayer *self, const ArkCanvas *canvas)
{
  if (canvas->scene->reached)
    mark_matching (self, canvas, (ArkMarker){ ARK_MARKER_REACHED, self->bare_size });
}

void
ark_airport_layer_draw (const ArkAirportLayer *self, const ArkCanvas *canvas)
{
  const ArkInstance *instance = canvas->scene->instance;

  /* The ends go on top, since their labels name them. */
  for (int ends = FALSE; canvas->numbered && ends <= TRUE; ends++)
    for (const ArkSpot *spot = self->spots; spot && spot < self->spots + self->n_spots; spot++)
      if (ends == (spot->airport == instance->start || spot->airport == instance->destination))
        mark_with_number (self, canvas, spot);
  if (canvas->numbered)
    return;
  mark_matching (self, canvas, ark_airport_layer_marker (self, FALSE));
  mark_matching (self, canvas, ark_airport_layer_marker (self, TRUE));
  mark_notable (self, canvas);
}
