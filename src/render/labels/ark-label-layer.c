#include "ark-label-layer.h"

#include "ark-airport-names.h"
#include "ark-layers.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

/* Between a label and what it names. It is more than a label needs to take a place. */
#define GAP 2.6
#define N_CLOSE_SIDES 14

/* Shaping a text takes time, so only this many of each sort are tried. */
#define MOST_STOPS 60
#define MOST_SELECTED 12
#define MOST_CLOUDS 24

#define LEAST_STOP_SPACING 44
#define SHORTEST_COSTED_LINE 30

/* In characters. A longer name gives way to the code, if there is one. */
#define LONGEST_END_NAME 22

typedef struct
{
  const ArkCanvas *canvas;
  const ArkInstance *instance;
  ArkPlacer *placer;
  GArray *labels;
  GHashTable *named; /* Airports that have a label. */
} Job;

/* What a label is about. With the index of that and the kind of its tag, it makes a key. */
typedef enum
{
  ABOUT_AIRPORT,
  ABOUT_ROUTE,
  ABOUT_CLOUD,
  ABOUT_START,
  ABOUT_DESTINATION,
  ABOUT_BAND,
  ABOUT_DIRECT,
  ABOUT_SEARCH,
  N_SUBJECTS,
} Subject;

typedef struct
{
  Subject subject;
  guint index;
  ArkTagKind kind;
  const char *text;
  gboolean important;
} Request;

static gboolean
show (const Job *job, Request request, ArkTag *tag, const ArkRect *places, guint n_places)
{
  guint key = (request.index * N_SUBJECTS + request.subject) * ARK_N_TAGS + request.kind;
  const ArkRect *place = ark_placer_place (job->placer, key, places, n_places, request.important);

  if (!place)
    return FALSE;
  ark_canvas_show_tag (job->canvas, tag, (ArkPoint){ place->x, place->y });
  g_array_append_vals (job->labels, &(ArkLabel){ tag->text, *place }, 1);
  return TRUE;
}

/* Tries each side of @point, clear of a marker of @radius. A pill may stand further off. */
static gboolean
show_beside (const Job *job, Request request, ArkPoint point, double radius)
{
  /* Each kind of tag starts at the side that it prefers, so below and above come twice. */
  static const ArkPoint sides[] = {
    { 0, 1 },    { 0, -1 },    { 1, 0 },     { -1, 0 },   { 0, 1 },   { 0, -1 },
    { 1, -0.6 }, { 1, 0.6 },   { -1, -0.6 }, { -1, 0.6 }, { 0.6, 1 }, { -0.6, 1 },
    { 0.6, -1 }, { -0.6, -1 }, { 0, 1.7 },   { 0, -1.7 }, { 1, 1.7 }, { -1, -1.7 },
  };
  guint first = request.kind == ARK_TAG_AIRPORT ? 2 : request.kind == ARK_TAG_STOP;
  guint end = request.kind == ARK_TAG_AIRPORT || request.kind == ARK_TAG_STOP
                  ? N_CLOSE_SIDES
                  : G_N_ELEMENTS (sides);
  ArkTag *tag = ark_tags_get (job->canvas->tags, request.kind, request.text);
  double clear = (radius + GAP) * job->canvas->scale + 0.5;
  ArkRect places[G_N_ELEMENTS (sides)];

  for (guint i = first; i < end; i++)
    places[i - first] =
        ark_rect_around ((ArkPoint){ point.x + sides[i].x * (clear + tag->width / 2),
                                     point.y + sides[i].y * (clear + tag->height / 2) },
                         tag->width, tag->height);
  return show (job, request, tag, places, end - first);
}

static gboolean
show_at (const Job *job, Request request, ArkVec at, double radius)
{
  ArkPoint point;

  return ark_projection_sees (job->canvas->projection, at, 0, &point) &&
         show_beside (job, request, point, radius);
}

/* Tries a few points of the canvas's lines: on them, or beside them where they are the flight's. */
static void
show_along (const Job *job, Request request, double length)
{
  static const double fractions[] = { 0.5, 0.38, 0.62, 0.26, 0.74 };
  ArkTag *tag = ark_tags_get (job->canvas->tags, request.kind, request.text);
  ArkRect places[2 * G_N_ELEMENTS (fractions)];
  guint count = 0;

  for (guint i = 0; i < G_N_ELEMENTS (fractions); i++)
    {
      ArkPoint way, point = ark_lines_point (job->canvas->lines, length * fractions[i], &way);
      double off = (fabs (way.y) * tag->width + fabs (way.x) * tag->height) / 2 +
                   (GAP + 3.2) * job->canvas->scale;

      if (request.kind == ARK_TAG_COST)
        places[count++] = ark_rect_around (point, tag->width, tag->height);
      for (int side = 1; request.kind != ARK_TAG_COST && side >= -1; side -= 2)
        places[count++] = ark_rect_around (
            (ArkPoint){ point.x - side * way.y * off, point.y + side * way.x * off }, tag->width,
            tag->height);
    }
  show (job, request, tag, places, count);
}

/* Returns whether the route was long enough to try. */
static gboolean
show_cost (const Job *job, const ArkInstance *instance, guint index, ArkTagKind kind)
{
  ArkRoute route = instance->routes[index];
  ArkLines *lines = job->canvas->lines;
  double length, shortest = kind == ARK_TAG_NOTE ? 0 : SHORTEST_COSTED_LINE * job->canvas->scale;

  ark_lines_add_hop (lines, instance, route.from, route.to);
  length = ark_lines_length (lines);
  if (length > shortest)
    {
      g_autofree char *text = ark_format_count (route.fuel);

      show_along (job, (Request){ ABOUT_ROUTE, index, kind, text, kind != ARK_TAG_COST }, length);
    }
  ark_lines_empty (lines);
  return length > shortest;
}

static void
show_airport (const Job *job, guint airport, ArkTagKind kind, double radius, gboolean important)
{
  g_autofree char *text = NULL;

  if (!g_hash_table_add (job->named, GUINT_TO_POINTER (airport)))
    return;
  text = ark_airport_label (job->instance, airport);
  show_at (job, (Request){ ABOUT_AIRPORT, airport, kind, text, important },
           job->instance->airports[airport].at, radius);
}

static void
show_end (const Job *job, Subject subject, const char *role, guint airport)
{
  g_autofree char *label = NULL, *text = NULL;
  const ArkAirport *place;
  double radius = ark_marker_radius ((ArkMarker){ ARK_MARKER_END, 1 });

  if (airport == ARK_NONE)
    return;
  place = &job->instance->airports[airport];
  label = ark_airport_label (job->instance, airport);
  text = g_strconcat (
      role, " · ",
      place->name && g_utf8_strlen (place->name, -1) <= LONGEST_END_NAME ? place->name : label,
      NULL);
  if (show_at (job, (Request){ subject, 0, ARK_TAG_END, text, TRUE }, place->at, radius))
    g_hash_table_add (job->named, GUINT_TO_POINTER (airport));
  else
    show_airport (job, airport, ARK_TAG_STOP, radius, TRUE);
}

/* A note that keeps labels off the marker at @at. */
static void
show_note (const Job *job, Request request, ArkVec at, ArkMarkerKind marker)
{
  double radius = ark_marker_radius ((ArkMarker){ marker, 1 });
  ArkPoint point;

  if (!ark_projection_sees (job->canvas->projection, at, 0, &point))
    return;
  ark_block_around (job->canvas, job->placer, point, radius, ARK_OBSTACLE_SOFT);
  show_beside (job, request, point, radius);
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

  show_note (job, (Request){ ABOUT_SEARCH, event->airport, kind, text, TRUE },
             instance->airports[event->airport].at, ARK_MARKER_SELECTED);
}

static void
show_notes (const Job *job)
{
  const ArkScene *scene = job->canvas->scene;
  ArkVec dry;

  if (scene->band.shown && scene->band.text)
    show_note (job, (Request){ ABOUT_BAND, 0, ARK_TAG_NOTE, scene->band.text, TRUE },
               scene->band.to, ARK_MARKER_SELECTED);
  if (scene->trace)
    show_arrival (job, scene->trace->flight->instance, ark_find_search_event (scene));
  if (ark_flight_find_dry_point (scene->direct, &dry) != ARK_NONE)
    show_note (job,
               (Request){ ABOUT_DIRECT, 0, ARK_TAG_WARNING, _ ("Direct flight runs dry"), TRUE },
               dry, ARK_MARKER_CROSS);
}

/* Where stops are too many to name, those with no fuel are thinned out. */
static void
show_stops (const Job *job, const GArray *stops, ArkMarkerKind kind)
{
  ArkPoint last = { INFINITY, INFINITY };

  for (guint i = 0, count = 0; i < stops->len && count < MOST_STOPS; i++)
    {
      const ArkStop *stop = &g_array_index (stops, ArkStop, i);

      if (stop->marker.kind != kind ||
          (stop->marker.size < 0.75 &&
           ark_point_distance (stop->point, last) < LEAST_STOP_SPACING * job->canvas->scale))
        continue;
      show_airport (job, stop->airport, ARK_TAG_STOP, ark_marker_radius (stop->marker), TRUE);
      last = stop->point;
      count++;
    }
}

static void
show_flight (const Job *job, const GArray *stops)
{
  const ArkFlight *flight = job->canvas->scene->flight;

  show_stops (job, stops, ARK_MARKER_FUEL_STOP);
  show_stops (job, stops, ARK_MARKER_BARE_STOP);
  for (guint i = 0, count = 0; flight && i < flight->n_legs && count < MOST_STOPS; i++)
    count += show_cost (job, flight->instance, flight->legs[i].route, ARK_TAG_LEG_COST);
}

static gboolean
flies (const Job *job, const ArkFlight *flight, guint route)
{
  for (guint i = 0;
       flight && flight->instance->routes == job->instance->routes && i < flight->n_legs; i++)
    if (flight->legs[i].route == route)
      return TRUE;
  return FALSE;
}

/* Whether its cost is labelled as that of a leg. */
static gboolean
is_flown (const Job *job, guint route)
{
  return flies (job, job->canvas->scene->flight, route) ||
         flies (job, job->canvas->scene->direct, route);
}

/* The costs that explain why it runs dry. */
static void
show_direct (const Job *job)
{
  const ArkFlight *direct = job->canvas->scene->direct;

  for (guint i = 0, count = 0; direct && i < direct->n_legs && count < MOST_STOPS; i++)
    if (!flies (job, job->canvas->scene->flight, direct->legs[i].route))
      count += show_cost (job, direct->instance, direct->legs[i].route, ARK_TAG_NOTE);
}

static void
show_item (const Job *job, ArkItem item)
{
  if (!ark_scene_has (job->canvas->scene, item))
    return;
  if (item.kind == ARK_KIND_AIRPORT)
    show_airport (job, item.index, ARK_TAG_STOP, 11, TRUE);
  else if (item.kind == ARK_KIND_ROUTE && !is_flown (job, item.index))
    show_cost (job, job->instance, item.index, ARK_TAG_NOTE);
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

/* A name goes on its cloud where that is big enough, and otherwise beside it. */
static void
show_clouds (const Job *job)
{
  for (guint i = 0, count = 0; i < job->instance->n_clouds && count < MOST_CLOUDS; i++)
    {
      const ArkCloud *cloud = &job->instance->clouds[i];
      double size = cloud->radius / job->instance->radius * job->canvas->projection->radius;
      ArkPoint point;

      if (!cloud->name || !ark_projection_sees (job->canvas->projection, cloud->at, 0, &point))
        continue;
      show_beside (job, (Request){ ABOUT_CLOUD, i, ARK_TAG_CLOUD, cloud->name, TRUE }, point,
                   size < 40 * job->canvas->scale ? size / job->canvas->scale : 0);
      count++;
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

static void
show_network (const Job *job, const ArkSurroundings *surroundings)
{
  const GArray *notable = surroundings->airports->notable;

  for (guint i = 0; i < notable->len; i++)
    {
      const ArkSpot *spot = &g_array_index (notable, ArkSpot, i);

      show_airport (job, spot->airport, ARK_TAG_AIRPORT,
                    ark_airport_clearance (job->canvas, ark_airport_layer_notable_marker (
                                                            surroundings->airports, spot->refuel)),
                    FALSE);
    }
  for (guint i = 0; i < surroundings->n_costed_routes; i++)
    {
      guint route = surroundings->costed_routes[i];

      if (!is_flown (job, route) && !is_highlighted (job, (ArkItem){ ARK_KIND_ROUTE, route }))
        show_cost (job, job->instance, route, ARK_TAG_COST);
    }
}

void
ark_draw_labels (const ArkCanvas *canvas, ArkPlacer *placer, const ArkSurroundings *surroundings,
                 GArray *labels)
{
  g_autoptr (GHashTable) named = g_hash_table_new (NULL, NULL);
  Job job = { canvas, canvas->scene->instance, placer, labels, named };

  ark_block_surroundings (canvas, placer, surroundings);
  show_notes (&job);
  show_end (&job, ABOUT_START, _ ("Start"), job.instance->start);
  show_end (&job, ABOUT_DESTINATION, _ ("Destination"), job.instance->destination);
  show_flight (&job, surroundings->stops);
  show_direct (&job);
  show_selection (&job);
  show_clouds (&job);
  show_network (&job, surroundings);
}
