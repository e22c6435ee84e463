#include "ark-obstacles.h"

#include "ark-layers.h"

/* With more in sight, labels could not avoid them, and they are too small to matter. */
#define MOST_AVOIDED_AIRPORTS 1500
#define MOST_LINE_OBSTACLES 3000
#define LINE_OBSTACLE_SPACING 6
#define AIRCRAFT_CLEARANCE 10
#define LARGEST_AVOIDED_CLOUD 60

void
ark_block_around (const ArkCanvas *canvas, ArkPlacer *placer, ArkPoint point, double radius,
                  ArkObstacle obstacle)
{
  double side = 2 * radius * canvas->scale;

  ark_placer_block (placer, ark_rect_around (point, side, side), obstacle);
}

double
ark_flight_clearance (const ArkCanvas *canvas)
{
  return canvas->scene->aircraft && ark_canvas_shows_all (canvas) ? AIRCRAFT_CLEARANCE : 1.5;
}

/* Empties the lines. */
static void
block_lines (const ArkCanvas *canvas, ArkPlacer *placer)
{
  ArkLines *lines = canvas->lines;
  double spacing = LINE_OBSTACLE_SPACING * canvas->scale, ahead = 0;
  guint count = 0;

  for (guint i = 0; i < lines->count; i++)
    {
      ArkSegment segment = lines->segments[i];
      double length = ark_point_distance (segment.from, segment.to);

      while (ahead < length && count++ < MOST_LINE_OBSTACLES)
        {
          ark_block_around (canvas, placer,
                            ark_point_between (segment.from, segment.to, ahead / length),
                            ark_flight_clearance (canvas), ARK_OBSTACLE_LINE);
          ahead += spacing;
        }
      ahead = fmax (0, ahead - length);
    }
  ark_lines_empty (lines);
}

static void
block_flight_line (const ArkCanvas *canvas, ArkPlacer *placer, const ArkFlight *flight)
{
  for (guint i = 0; flight && i < flight->n_legs; i++)
    ark_lines_add_hop (canvas->lines, flight->instance, flight->legs[i].from, flight->legs[i].to);
  block_lines (canvas, placer);
}

static void
block_marks (const ArkCanvas *canvas, ArkPlacer *placer)
{
  double radius = ark_canvas_marker_radius (canvas, (ArkMarker){ ARK_MARKER_SELECTED, 0.7 });
  ArkPoint point;

  for (guint i = 0; ark_canvas_shows_all (canvas) && i < canvas->scene->n_marks; i++)
    {
      const ArkMark *mark = &canvas->scene->marks[i];

      if (mark->kind == ARK_MARK_ROUTE)
        ark_lines_add_arc (canvas->lines, mark->at, mark->to);
      else if (mark->kind == ARK_MARK_NAME &&
               ark_projection_sees (canvas->projection, mark->at, 0, &point))
        ark_block_around (canvas, placer, point, radius, ARK_OBSTACLE_HARD);
    }
  block_lines (canvas, placer);
}

/* The square that stands for a round marker need not hold its halo. In a replay, any airport may
 * get a bigger marker at the next step. */
double
ark_airport_clearance (const ArkCanvas *canvas, ArkMarker marker)
{
  if (canvas->scene->trace && !canvas->numbered)
    marker.kind = ARK_MARKER_FRONTIER;
  return (canvas->numbered ? 0.95 : 0.75) * ark_canvas_marker_radius (canvas, marker);
}

static void
block_airports (const ArkCanvas *canvas, ArkPlacer *placer, const ArkAirportLayer *airports)
{
  for (guint i = 0; airports->n_spots <= MOST_AVOIDED_AIRPORTS && i < airports->n_spots; i++)
    ark_block_around (canvas, placer, airports->spots[i].point,
                      ark_airport_clearance (
                          canvas, ark_airport_layer_marker (airports, airports->spots[i].refuel)),
                      canvas->numbered ? ARK_OBSTACLE_HARD : ARK_OBSTACLE_AIRPORT);
  for (guint i = 0; i < airports->notable->len; i++)
    {
      const ArkSpot *spot = &g_array_index (airports->notable, ArkSpot, i);

      ark_block_around (
          canvas, placer, spot->point,
          ark_airport_clearance (canvas, ark_airport_layer_notable_marker (airports, spot->refuel)),
          ARK_OBSTACLE_AIRPORT);
    }
}

/* Other labels keep off a cloud as they do off an airport, unless it is big enough to stay in sight
 * under them. */
static void
block_clouds (const ArkCanvas *canvas, ArkPlacer *placer)
{
  const ArkInstance *instance = canvas->scene->instance;
  ArkPoint point;

  for (guint i = 0;
       ark_canvas_shows_all (canvas) && i < MIN (instance->n_clouds, ARK_MOST_NAMED_CLOUDS); i++)
    if (ark_cloud_size (canvas, i) < LARGEST_AVOIDED_CLOUD &&
        ark_projection_sees (canvas->projection, instance->clouds[i].at, 0, &point))
      ark_block_around (canvas, placer, point, 0.75 * ark_cloud_size (canvas, i),
                        ARK_OBSTACLE_AIRPORT);
}

void
ark_block_surroundings (ArkPlacer *placer, const ArkSurroundings *surroundings)
{
  const ArkCanvas *canvas = surroundings->canvas;
  const ArkScene *scene = canvas->scene;

  block_airports (canvas, placer, surroundings->airports);
  block_flight_line (canvas, placer, scene->flight);
  block_flight_line (canvas, placer, scene->direct);
  block_marks (canvas, placer);
  block_clouds (canvas, placer);
  for (guint i = 0; i < surroundings->stops->len; i++)
    {
      const ArkStop *stop = &g_array_index (surroundings->stops, ArkStop, i);

      ark_block_around (canvas, placer, stop->point,
                        ark_canvas_marker_radius (canvas, stop->marker), ARK_OBSTACLE_HARD);
    }
}
