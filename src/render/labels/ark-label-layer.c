#include "ark-label-layer.h"

#include "ark-airport-names.h"
#include "ark-labeller.h"
#include "ark-layers.h"
#include "ark-map.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

/* Shaping a text takes time, so only this many of each sort are tried. */
#define MOST_STOPS 60
#define MOST_SELECTED 12
#define MOST_CLOUDS 24
#define MOST_COUNTRIES 40
#define MOST_PRESENTED_COSTS 20

#define LEAST_STOP_SPACING 44
#define SHORTEST_COSTED_LINE 30
#define SMALLEST_CLOUD_WITH_ROOM 40

/* In characters. A longer name gives way to the code, if there is one. */
#define LONGEST_NAME 30

/* A country is named when its border is this many pixels from its middle, and so many more for each
 * letter. */
#define COUNTRY_ROOM 13
#define COUNTRY_ROOM_PER_LETTER 2.2

/* The labels of one side. */
typedef struct
{
  ArkLabeller labeller;
  const ArkCanvas *canvas;
  const ArkInstance *instance;
  const ArkSurroundings *surroundings;
  const ArkAirportLayer *front; /* The airports of the near side. */
  GHashTable *named;            /* Airports that have a label. */
} Job;

static gboolean
show_at (const Job *job, ArkLabelRequest request, guint airport, double radius)
{
  ArkPoint point;

  if (!ark_projection_sees (job->canvas->projection, job->instance->airports[airport].at, 0,
                            &point) ||
      !ark_label_beside (&job->labeller, request, point, radius))
    return FALSE;
  g_hash_table_add (job->named, GUINT_TO_POINTER (airport));
  return TRUE;
}

/* Returns whether the route was long enough to try. */
static gboolean
show_cost (const Job *job, const ArkInstance *instance, guint index, ArkTagKind kind)
{
  ArkRoute route = instance->routes[index];
  ArkLines *lines = job->canvas->lines;
  double length,
      shortest = kind == ARK_TAG_NOTED_COST ? 0 : SHORTEST_COSTED_LINE * job->canvas->scale;

  ark_lines_add_hop (lines, instance, route.from, route.to);
  length = ark_lines_length (lines);
  if (length > shortest)
    {
      g_autofree char *text = ark_format_count (route.fuel);
      ArkPriority priority =
          kind != ARK_TAG_COST || job->canvas->numbered ? ARK_PRIORITY_HIGH : ARK_PRIORITY_LOW;

      ark_label_along (&job->labeller,
                       (ArkLabelRequest){ ARK_ABOUT_ROUTE, index, kind, text, priority }, length);
    }
  ark_lines_empty (lines);
  return length > shortest;
}

static gboolean
is_named (const Job *job, guint airport)
{
  return g_hash_table_contains (job->named, GUINT_TO_POINTER (airport));
}

static void
show_airport (const Job *job, guint airport, ArkTagKind kind, double radius, ArkPriority priority)
{
  g_autofree char *text =
      is_named (job, airport) ? NULL : ark_airport_label (job->instance, airport);

  if (text)
    show_at (job, (ArkLabelRequest){ ARK_ABOUT_AIRPORT, airport, kind, text, priority }, airport,
             radius);
}

static const char *
find_short_name (const Job *job, guint airport)
{
  const char *name = job->instance->airports[airport].name;

  return name && g_utf8_strlen (name, -1) <= LONGEST_NAME ? name : NULL;
}

/* Whether its marker says all that a label would. */
static gboolean
has_only_number (const Job *job, guint airport)
{
  const ArkAirport *place = &job->instance->airports[airport];

  return job->canvas->numbered && !place->name && !place->code;
}

/* By its name where there is room, and otherwise by its code. */
static void
show_stop (const Job *job, guint airport, double radius)
{
  const char *name = find_short_name (job, airport);

  if (has_only_number (job, airport) || is_named (job, airport))
    return;
  if (name)
    show_at (job,
             (ArkLabelRequest){ ARK_ABOUT_NAME, airport, ARK_TAG_STOP, name, ARK_PRIORITY_NORMAL },
             airport, radius);
  show_airport (job, airport, ARK_TAG_STOP, radius, ARK_PRIORITY_HIGH);
}

static void
show_end (const Job *job, ArkSubject subject, const char *role, guint airport)
{
  double radius = ark_canvas_marker_radius (job->canvas, (ArkMarker){ ARK_MARKER_END, 1 });
  g_autofree char *label = ark_airport_label (job->instance, airport);
  const char *name = find_short_name (job, airport);
  g_autofree char *text =
      g_strdup_printf (ark_canvas_shows_all (job->canvas) ? "%s · %s" : _ ("%s · %s (far side)"),
                       role, name ? name : label);

  if (!show_at (job, (ArkLabelRequest){ subject, 0, ARK_TAG_END, text, ARK_PRIORITY_HIGH }, airport,
                radius))
    show_airport (job, airport, ARK_TAG_STOP, radius, ARK_PRIORITY_HIGH);
}

static void
show_ends (const Job *job)
{
  if (job->instance->start != ARK_NONE)
    show_end (job, ARK_ABOUT_START, _ ("Start"), job->instance->start);
  if (job->instance->destination != ARK_NONE)
    show_end (job, ARK_ABOUT_DESTINATION, _ ("Destination"), job->instance->destination);
}

/* A note that keeps labels off the marker at @at. */
static void
show_note (const Job *job, ArkLabelRequest request, ArkVec at, ArkMarkerKind marker)
{
  double radius = ark_canvas_marker_radius (job->canvas, (ArkMarker){ marker, 1 });
  ArkPoint point;

  if (!ark_projection_sees (job->canvas->projection, at, 0, &point))
    return;
  ark_block_around (job->canvas, job->labeller.placer, point, radius, ARK_OBSTACLE_SOFT);
  ark_label_beside (&job->labeller, request, point, radius);
}

static void
show_arrival (const Job *job, const ArkInstance *instance, const ArkEvent *event)
{
  g_autofree char *time = ark_format_time (instance, event->time);
  g_autofree char *fuel = ark_format_count (ABS (event->fuel));
  g_autofree char *text =
      event->fuel < 0
          ? g_strdup_printf (ngettext ("%s short", "%s short", -event->fuel), fuel)
          : g_strdup_printf (ngettext ("%s · %s left", "%s · %s left", event->fuel), time, fuel);
  ArkTagKind kind = ark_event_is_drop (event) ? ARK_TAG_WARNING : ARK_TAG_NOTE;

  show_note (job,
             (ArkLabelRequest){ ARK_ABOUT_SEARCH, event->airport, kind, text, ARK_PRIORITY_HIGH },
             instance->airports[event->airport].at, ARK_MARKER_SELECTED);
}

static void
show_notes (const Job *job)
{
  const ArkScene *scene = job->canvas->scene;
  ArkVec dry;

  if (scene->band.shown && scene->band.text)
    show_note (
        job,
        (ArkLabelRequest){ ARK_ABOUT_BAND, 0, ARK_TAG_NOTE, scene->band.text, ARK_PRIORITY_HIGH },
        scene->band.to, ARK_MARKER_SELECTED);
  if (scene->trace)
    show_arrival (job, scene->trace->flight->instance, ark_find_search_event (scene));
  if (ark_flight_find_dry_point (scene->direct, &dry) != ARK_NONE)
    show_note (job,
               (ArkLabelRequest){ ARK_ABOUT_DIRECT, 0, ARK_TAG_WARNING,
                                  _ ("Direct flight runs dry"), ARK_PRIORITY_HIGH },
               dry, ARK_MARKER_CROSS);
}

static gboolean
flies (const ArkFlight *flight, const ArkInstance *instance, guint route)
{
  const ArkRoute *ends = &instance->routes[route];

  for (guint i = 0; flight && i < flight->n_legs; i++)
    if (flight->legs[i].route == route && flight->instance->routes[route].from == ends->from &&
        flight->instance->routes[route].to == ends->to)
      return TRUE;
  return FALSE;
}

/* Whether its cost is labelled as that of a leg. */
static gboolean
is_flown (const Job *job, guint route)
{
  return flies (job->canvas->scene->flight, job->instance, route) ||
         flies (job->canvas->scene->direct, job->instance, route);
}

/* The costs that explain why it runs dry. */
static void
show_direct (const Job *job)
{
  const ArkFlight *direct = job->canvas->scene->direct;

  for (guint i = 0, count = 0; direct && i < direct->n_legs && count < MOST_STOPS; i++)
    if (!flies (job->canvas->scene->flight, direct->instance, direct->legs[i].route))
      count += show_cost (job, direct->instance, direct->legs[i].route, ARK_TAG_NOTED_COST);
}

static void
show_item (const Job *job, ArkItem item)
{
  if (!ark_scene_has (job->canvas->scene, item))
    return;
  if (item.kind == ARK_KIND_AIRPORT)
    show_stop (job, item.index,
               ark_canvas_marker_radius (job->canvas, (ArkMarker){ ARK_MARKER_SELECTED, 0.85 }));
  else if (item.kind == ARK_KIND_ROUTE && !is_flown (job, item.index))
    show_cost (job, job->instance, item.index, ARK_TAG_NOTED_COST);
}

static void
show_selection (const Job *job)
{
  const ArkScene *scene = job->canvas->scene;

  show_item (job, scene->hover);
  for (ArkKind kind = 0; scene->selection && kind < ARK_N_KINDS; kind++)
    {
      guint count = ark_selection_count (scene->selection, kind);

      for (guint i = 0; count <= MOST_SELECTED && i < count; i++)
        show_item (job, (ArkItem){ kind, ark_selection_get (scene->selection, kind, i) });
    }
}

static gboolean
is_highlighted (const Job *job, ArkItem item)
{
  const ArkScene *scene = job->canvas->scene;

  return ark_item_equal (item, scene->hover) ||
         (scene->selection && ark_selection_count (scene->selection, item.kind) <= MOST_SELECTED &&
          ark_selection_contains (scene->selection, item));
}

/* Where stops are too many to name, those with no fuel are thinned out. */
static void
show_stops_marked (const Job *job, ArkMarkerKind kind)
{
  const GArray *stops = job->surroundings->stops;
  ArkPoint last = { INFINITY, INFINITY };

  for (guint i = 0, count = 0; i < stops->len && count < MOST_STOPS; i++)
    {
      const ArkStop *stop = &g_array_index (stops, ArkStop, i);
      Job of_stop = *job;

      of_stop.instance = stop->instance;
      if (stop->marker.kind != kind ||
          (stop->marker.size < 0.75 &&
           ark_point_distance (stop->point, last) < LEAST_STOP_SPACING * job->canvas->scale))
        continue;
      show_stop (&of_stop, stop->airport,
                 fmax (ark_canvas_marker_radius (job->canvas, stop->marker),
                       ark_flight_clearance (job->canvas) + 2));
      last = stop->point;
      count++;
    }
}

static void
show_stops (const Job *job)
{
  show_stops_marked (job, ARK_MARKER_FUEL_STOP);
  show_stops_marked (job, ARK_MARKER_BARE_STOP);
}

static void
show_leg_costs (const Job *job)
{
  const ArkFlight *flight = job->canvas->scene->flight;

  for (guint i = 0, count = 0; flight && i < flight->n_legs && count < MOST_STOPS; i++)
    count += show_cost (job, flight->instance, flight->legs[i].route, ARK_TAG_LEG_COST);
}

/* A name goes on its cloud where that is big enough, and otherwise at the end of a leader. */
static void
show_clouds (const Job *job)
{
  const ArkProjection *projection = job->canvas->projection;

  for (guint i = 0, count = 0; i < job->instance->n_clouds && count < MOST_CLOUDS; i++)
    {
      const ArkCloud *cloud = &job->instance->clouds[i];
      ArkLabelRequest request = { ARK_ABOUT_CLOUD, i, ARK_TAG_CLOUD, cloud->name,
                                  ARK_PRIORITY_HIGH };
      double size = cloud->radius / job->instance->radius * projection->radius *
                    ark_projection_depth (projection, cloud->at) / job->canvas->scale;
      ArkPoint point;

      if (!cloud->name || !ark_projection_sees (projection, cloud->at, 0, &point))
        continue;
      if (size < SMALLEST_CLOUD_WITH_ROOM || !ark_label_over (&job->labeller, request, point))
        ark_label_beside (&job->labeller, request, point,
                          fmin (size, SMALLEST_CLOUD_WITH_ROOM) / 2);
      count++;
    }
}

static gboolean
is_number_covered (const Job *job, const ArkSpot *spot)
{
  return ark_airport_layer_covers (job->surroundings->airports, spot, job->canvas->scale) ||
         ark_airport_layer_covers (job->front, spot, job->canvas->scale);
}

/* Those that are isolated or out of reach come first, and are named even where that takes a leader.
 */
static void
show_airports (const Job *job)
{
  const ArkAirportLayer *airports = job->surroundings->airports;

  for (guint i = 0; i < airports->notable->len; i++)
    {
      const ArkSpot *spot = &g_array_index (airports->notable, ArkSpot, i);
      ArkMarker marker = ark_airport_layer_notable_marker (airports, spot->refuel);
      gboolean is_wanted =
          spot->isolated || job->canvas->numbered || (spot->unreached && i < MOST_SELECTED);

      if (!has_only_number (job, spot->airport) || is_number_covered (job, spot))
        show_airport (job, spot->airport, ARK_TAG_AIRPORT,
                      ark_airport_clearance (job->canvas, marker),
                      is_wanted ? ARK_PRIORITY_HIGH : ARK_PRIORITY_LOW);
    }
}

static void
show_costs (const Job *job)
{
  /* In all but a small network, an audience has enough to read in the flight's own costs. */
  if (job->canvas->scene->presenting && !job->canvas->numbered &&
      job->instance->n_routes > MOST_PRESENTED_COSTS)
    return;
  for (guint i = 0; i < job->surroundings->n_costed_routes; i++)
    {
      guint route = job->surroundings->costed_routes[i];

      if (!is_flown (job, route) && !is_highlighted (job, (ArkItem){ ARK_KIND_ROUTE, route }))
        show_cost (job, job->instance, route, ARK_TAG_COST);
    }
}

static void
show_countries (const Job *job)
{
  const ArkCanvas *canvas = job->canvas;
  const ArkCountry *countries;

  if (canvas->scene->ground == ARK_GROUND_PLAIN || ark_canvas_is_far (canvas))
    return;
  countries = ark_map_get_countries ();
  for (guint i = 0, count = 0; countries[i].name && count < MOST_COUNTRIES; i++)
    {
      const ArkCountry *country = &countries[i];
      double room = country->room * canvas->projection->radius *
                    ark_projection_depth (canvas->projection, country->at) / canvas->scale;
      ArkPoint point;

      if (room > COUNTRY_ROOM + COUNTRY_ROOM_PER_LETTER * (double) strlen (country->name) &&
          ark_projection_sees (canvas->projection, country->at, 0, &point))
        count += ark_label_over (
            &job->labeller,
            (ArkLabelRequest){ ARK_ABOUT_COUNTRY, i, ARK_TAG_COUNTRY, country->name }, point);
    }
}

void
ark_draw_labels (const ArkSurroundings *sides, guint n_sides, ArkRect legend, ArkPlacer *placer,
                 GArray *labels)
{
  /* The most important first, as the room goes to whichever asks first. */
  static void (*const steps[]) (const Job *) = {
    show_notes,     show_ends,   show_stops,    show_leg_costs, show_direct,
    show_selection, show_clouds, show_airports, show_costs,     show_countries,
  };
  g_autoptr (GHashTable) named = g_hash_table_new (NULL, NULL);
  const ArkScene *scene = sides->canvas->scene;

  for (guint i = 0; i < ARK_SCENE_MAX_KEEP_OUT; i++)
    ark_placer_block (placer, scene->keep_out[i], ARK_OBSTACLE_HARD);
  ark_placer_block (placer, legend, ARK_OBSTACLE_HARD);
  for (const ArkSurroundings *side = sides; side < sides + n_sides; side++)
    ark_block_surroundings (placer, side);
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    for (const ArkSurroundings *side = sides; side < sides + n_sides; side++)
      if (ark_canvas_shows_all (side->canvas) || steps[i] == show_ends)
        steps[i](&(Job){ { side->canvas, placer, labels },
                         side->canvas,
                         scene->instance,
                         side,
                         sides->airports,
                         named });
}
