/* The stops of a flight. Where they crowd they are thinned out, so that the line stays in sight. */
#include "ark-layers.h"

/* In pixels at scale 1, along the flight. */
#define MARKER_SPACING 46
#define NAME_SPACING 80

/* On the screen, where the limb foreshortens the flight. */
#define LEAST_GAP 20

/* With no more legs than this, every stop is shown. */
#define MOST_UNTHINNED_LEGS 7

static void
add_stop (GArray *stops, const ArkCanvas *canvas, ArkStop stop)
{
  const ArkAirport *place = &stop.instance->airports[stop.airport];

  if (stop.marker.kind == ARK_MARKER_BARE_STOP && place->refuel)
    stop.marker = (ArkMarker){ ARK_MARKER_FUEL_STOP, fmax (stop.marker.size, 0.7) };
  if (!ark_projection_sees (canvas->projection, place->at, ARK_LINES_MARGIN * canvas->scale,
                            &stop.point))
    return;
  if (stop.rank <= ARK_STOP_NEEDED || stops->len == 0 ||
      ark_point_distance (stop.point, g_array_index (stops, ArkStop, stops->len - 1).point) >
          LEAST_GAP * canvas->scale)
    g_array_append_val (stops, stop);
}

/* A stale flight's stops go with their airports, unless those may have been renumbered. */
static const ArkInstance *
find_owner_of_stops (const ArkScene *scene)
{
  if (scene->flight == NULL || scene->flight->n_legs == 0)
    return NULL;
  if (scene->flight->instance->planned)
    return scene->flight->instance;
  return scene->flight->instance->n_airports == scene->instance->n_airports ? scene->instance
                                                                            : NULL;
}

guint
ark_find_current_leg (const ArkScene *scene)
{
  return scene->aircraft && scene->flight && scene->flight->n_legs > 0
             ? ark_flight_moment (scene->flight, scene->progress).leg
             : ARK_NONE;
}

/* They are spaced along the flight and not on the screen, at a scale that goes in steps, so the
 * same ones stay as the camera moves. */
static void
add_landings (GArray *stops, const ArkCanvas *canvas, const ArkInstance *owner)
{
  const ArkFlight *flight = canvas->scene->flight;
  double pixels = exp2 (round (2 * log2 (canvas->projection->radius / canvas->scale)) / 2) /
                  flight->instance->radius;
  double marked_at = 0, named_at = 0, whole = flight->distance * pixels;
  guint current = ark_find_current_leg (canvas->scene);
  ArkStop stop = { owner, flight->legs[0].from,
                   .marker = { ARK_MARKER_BARE_STOP, ark_flight_size (canvas, flight) },
                   .rank = ARK_STOP_NEEDED };

  add_stop (stops, canvas, stop);
  for (guint i = 0; i < flight->n_legs; i++)
    {
      const ArkLeg *leg = &flight->legs[i];
      double at = (leg->distance_before + leg->distance) * pixels;

      if (i == current || i + 1 == current || i + 1 == flight->n_legs ||
          flight->n_legs <= MOST_UNTHINNED_LEGS)
        stop.rank = ARK_STOP_NEEDED;
      else if (stop.marker.size == 1 && leg->distance * pixels >= LEAST_GAP)
        stop.rank = ARK_STOP_ROOMY;
      else if (fmin (at - marked_at, whole - at) < MARKER_SPACING)
        continue;
      else
        stop.rank = at - named_at < NAME_SPACING ? ARK_STOP_NAMELESS : ARK_STOP_SAMPLED;
      stop.airport = leg->to;
      add_stop (stops, canvas, stop);

      /* The current leg passes through without changing which the others are. */
      if (stop.rank != ARK_STOP_NEEDED || at - marked_at >= MARKER_SPACING)
        {
          marked_at = at;
          named_at = at - named_at < NAME_SPACING ? named_at : at;
        }
    }
}

/* Behind a solid globe, a marker would seem to ring an airport in front. */
GArray *
ark_find_stops (const ArkCanvas *canvas)
{
  const ArkInstance *instance = canvas->scene->instance;
  const ArkInstance *owner = find_owner_of_stops (canvas->scene);
  const guint ends[] = { instance->start, instance->destination };
  GArray *stops = g_array_new (FALSE, FALSE, sizeof (ArkStop));

  if (!ark_canvas_shows_all (canvas))
    return stops;
  if (owner)
    add_landings (stops, canvas, owner);
  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    if (ends[i] != ARK_NONE)
      add_stop (
          stops, canvas,
          (ArkStop){ instance, ends[i], .marker = { ARK_MARKER_END, 1 }, .rank = ARK_STOP_NEEDED });
  return stops;
}

static void
mark_stops (const ArkCanvas *canvas, const GArray *stops, ArkMarkerKind kind)
{
  for (guint i = 0; i < stops->len; i++)
    {
      const ArkStop *stop = &g_array_index (stops, ArkStop, i);

      if (stop->marker.kind == kind)
        ark_canvas_mark_points (canvas, stop->marker, &stop->point, 1);
    }
}

void
ark_draw_stops (const ArkCanvas *canvas, const GArray *stops)
{
  mark_stops (canvas, stops, ARK_MARKER_END);
  if (canvas->numbered)
    return;
  mark_stops (canvas, stops, ARK_MARKER_BARE_STOP);
  mark_stops (canvas, stops, ARK_MARKER_FUEL_STOP);
}
