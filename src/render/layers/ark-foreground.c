#include "ark-foreground.h"

#include "ark-layers.h"

#define MOST_AIRPORTS 1500

gboolean
ark_airports_are_in_foreground (const ArkAirportLayer *airports)
{
  return airports->n_spots <= MOST_AIRPORTS;
}

/* A dashed way shows only where it parts from the flight, unless that is what runs dry. */
static void
draw_flights (const ArkCanvas *canvas)
{
  gboolean is_beneath = canvas->scene->direct != canvas->scene->flight;

  if (is_beneath)
    ark_draw_direct (canvas);
  ark_draw_flight (canvas);
  if (!is_beneath)
    ark_draw_direct (canvas);
}

static void
draw_receding (const ArkCanvas *canvas, const ArkAirportLayer *airports, double size)
{
  ArkAirportLayer smaller = *airports;

  smaller.bare_size = fmin (smaller.bare_size, size);
  smaller.fuel_size = fmin (smaller.fuel_size, size);
  ark_airport_layer_draw (&smaller, canvas);
}

/* The aircraft passes under markers that hold numbers, and over the others. A flight of short legs
 * goes over the airports, which would otherwise bury it. */
static void
draw_side (const ArkCanvas *canvas, const ArkAirportLayer *airports, const GArray *stops)
{
  const ArkFlight *flight = canvas->scene->flight;
  double size = flight && flight->n_legs > 0 ? ark_flight_size (canvas, flight) : 1;
  gboolean has_dots = !canvas->numbered && ark_airports_are_in_foreground (airports);

  ark_draw_neighbours (canvas);
  ark_draw_search_so_far (canvas, airports->bare_size);
  if (has_dots && size < 1)
    draw_receding (canvas, airports, size);
  draw_flights (canvas);
  ark_draw_marked_lines (canvas);
  ark_draw_selected_routes (canvas);
  ark_draw_gestures (canvas);
  if (has_dots && size == 1)
    ark_airport_layer_draw (airports, canvas);
  ark_draw_stops (canvas, stops);
  ark_draw_aircraft (canvas);
  if (canvas->numbered)
    ark_airport_layer_draw (airports, canvas);
  ark_draw_search_front (canvas, airports->bare_size);
  ark_draw_marked_places (canvas);
  ark_draw_selected_places (canvas, airports->bare_size);
  ark_draw_dry_point (canvas);
}

void
ark_draw_foreground (const ArkCanvas *canvas, const ArkAirportLayer *airports, const GArray *stops)
{
  if (ark_canvas_shows_all (canvas))
    {
      draw_side (canvas, airports, stops);
      return;
    }
  draw_flights (canvas);
  ark_draw_aircraft (canvas);
}
