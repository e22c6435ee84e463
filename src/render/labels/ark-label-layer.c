#include "ark-label-layer.h"

#include "ark-airport-names.h"
#include "ark-cost-labels.h"
#include "ark-layers.h"
#include "ark-map.h"
#include "ark-mark-labels.h"

#include <glib/gi18n.h>

#define MOST_COUNTRIES 40

#define CROWD_RADIUS 48
#define SMALLEST_CLOUD_WITH_ROOM 44

/* In characters. A longer name gives way to the code, if there is one. */
#define LONGEST_NAME 30

/* A country is named when its border is this many pixels from its middle, and so many more for each
 * letter. */
#define COUNTRY_ROOM 13
#define COUNTRY_ROOM_PER_LETTER 2.2

static gboolean
show_at (const ArkLabelJob *job, ArkLabelRequest request, guint airport, double radius)
{
  ArkPoint point;

  if (!ark_projection_sees (job->canvas->projection, job->instance->airports[airport].at, 0,
                            &point) ||
      !ark_label_beside (&job->labeller, request, point, radius))
    return FALSE;
  g_hash_table_add (job->named, GUINT_TO_POINTER (airport));
  return TRUE;
}

static gboolean
is_named (const ArkLabelJob *job, guint airport)
{
  return g_hash_table_contains (job->named, GUINT_TO_POINTER (airport));
}

static void
show_airport (const ArkLabelJob *job, guint airport, ArkTagKind kind, double radius,
              ArkPriority priority)
{
  /* An audience hears the name, and would not know the code for the same place. */
  char *(*spell) (const ArkInstance *, guint) =
      job->canvas->scene->least_type > 0 ? ark_airport_short_name : ark_airport_label;
  g_autofree char *text = is_named (job, airport) ? NULL : spell (job->instance, airport);

  if (text)
    show_at (job, (ArkLabelRequest){ ARK_ABOUT_AIRPORT, airport, kind, text, priority }, airport,
             radius);
}

static const char *
find_short_name (const ArkLabelJob *job, guint airport)
{
  const char *name = job->instance->airports[airport].name;

  return name && (job->canvas->scene->least_type > 0 || g_utf8_strlen (name, -1) <= LONGEST_NAME)
             ? name
             : NULL;
}

/* Whether its marker says all that a label would. */
static gboolean
has_only_number (const ArkLabelJob *job, guint airport)
{
  const ArkAirport *place = &job->instance->airports[airport];

  return job->canvas->numbered && !place->name && !place->code;
}

/* By its name where there is room, and otherwise by its code. */
static void
show_stop (const ArkLabelJob *job, guint airport, double radius, ArkPriority priority)
{
  const char *name = find_short_name (job, airport);

  if (has_only_number (job, airport) || is_named (job, airport))
    return;
  if (name)
    show_at (job,
             (ArkLabelRequest){ ARK_ABOUT_NAME, airport, ARK_TAG_STOP, name,
                                MIN (priority, ARK_PRIORITY_NORMAL) },
             airport, radius);
  show_airport (job, airport, ARK_TAG_STOP, radius, priority);
}

static char *
name_end (ArkSubject subject, gboolean is_hidden, const char *name)
{
  if (subject == ARK_ABOUT_START)
    return g_strdup_printf (is_hidden ? _ ("Start · %s (far side)") : _ ("Start · %s"), name);
  return g_strdup_printf (is_hidden ? _ ("Destination · %s (far side)") : _ ("Destination · %s"),
                          name);
}

static void
show_end (const ArkLabelJob *job, ArkSubject subject, guint airport)
{
  double radius = ark_canvas_marker_radius (job->canvas, (ArkMarker){ ARK_MARKER_END, 1 });
  g_autofree char *label = ark_airport_label (job->instance, airport);
  const char *name = find_short_name (job, airport);
  g_autofree char *text =
      name_end (subject, !ark_canvas_shows_all (job->canvas), name ? name : label);
  ArkLabelRequest request = { subject, 0, ARK_TAG_END, text, ARK_PRIORITY_HIGH };

  if (!ark_canvas_shows_all (job->canvas))
    ark_label_off_limb (&job->labeller, request, job->instance->airports[airport].at);
  else if (!show_at (job, request, airport, radius))
    show_airport (job, airport, ARK_TAG_STOP, radius, ARK_PRIORITY_HIGH);
}

static void
show_ends (const ArkLabelJob *job)
{
  if (job->instance->start != ARK_NONE)
    show_end (job, ARK_ABOUT_START, job->instance->start);
  if (job->instance->destination != ARK_NONE)
    show_end (job, ARK_ABOUT_DESTINATION, job->instance->destination);
}

/* A note that keeps labels off the marker at @at. */
static void
show_note (const ArkLabelJob *job, ArkLabelRequest request, ArkVec at, ArkMarkerKind marker)
{
  double radius = fmax (ark_canvas_marker_radius (job->canvas, (ArkMarker){ marker, 1 }),
                        1.6 * ark_flight_clearance (job->canvas));
  ArkPoint point;

  if (!ark_projection_sees (job->canvas->projection, at, 0, &point))
    return;
  ark_block_around (job->canvas, job->labeller.placer, point, radius, ARK_OBSTACLE_HARD);
  ark_label_beside (&job->labeller, request, point, radius);
}

static void
show_notes (const ArkLabelJob *job)
{
  const ArkScene *scene = job->canvas->scene;
  ArkVec dry;

  if (scene->band.shown && scene->band.text)
    show_note (
        job,
        (ArkLabelRequest){ ARK_ABOUT_BAND, 0, ARK_TAG_NOTE, scene->band.text, ARK_PRIORITY_HIGH },
        scene->band.to, ARK_MARKER_SELECTED);
  if (ark_flight_find_dry_point (scene->direct, &dry) != ARK_NONE)
    show_note (job,
               (ArkLabelRequest){ ARK_ABOUT_DIRECT, 0, ARK_TAG_WARNING,
                                  _ ("Direct flight runs dry"), ARK_PRIORITY_HIGH },
               dry, ARK_MARKER_CROSS);
}

/* An airport whose marker or whose role names it needs no more. */
static void
show_marked_names (const ArkLabelJob *job)
{
  const ArkScene *scene = job->canvas->scene;

  for (guint i = 0; i < scene->n_marks; i++)
    if (scene->marks[i].kind == ARK_MARK_NAME && scene->marks[i].index < job->instance->n_airports)
      job->marks_shown[i] |=
          is_named (job, scene->marks[i].index) || has_only_number (job, scene->marks[i].index);
  ark_label_marks (&job->labeller, ARK_MARK_NAME, job->marks_shown);
  for (guint i = 0; i < scene->n_marks; i++)
    if (scene->marks[i].kind == ARK_MARK_NAME && job->marks_shown[i])
      g_hash_table_add (job->named, GUINT_TO_POINTER (scene->marks[i].index));
}

static void
show_marked_figures (const ArkLabelJob *job)
{
  ark_label_marks (&job->labeller, ARK_MARK_NOTE, job->marks_shown);
  ark_label_marks (&job->labeller, ARK_MARK_ROUTE, job->marks_shown);
}

static void
show_item (const ArkLabelJob *job, ArkItem item)
{
  if (!ark_scene_has (job->canvas->scene, item))
    return;
  if (item.kind == ARK_KIND_AIRPORT)
    show_stop (job, item.index,
               ark_canvas_marker_radius (job->canvas, (ArkMarker){ ARK_MARKER_SELECTED, 0.85 }),
               ARK_PRIORITY_HIGH);
  else if (item.kind == ARK_KIND_ROUTE)
    ark_label_highlighted_cost (job, item.index);
}

static void
show_selection (const ArkLabelJob *job)
{
  const ArkScene *scene = job->canvas->scene;

  show_item (job, scene->hover);
  for (ArkKind kind = 0; scene->selection && kind < ARK_N_KINDS; kind++)
    {
      guint count = ark_selection_count (scene->selection, kind);

      for (guint i = 0; count <= ARK_MOST_LABELLED_SELECTED && i < count; i++)
        show_item (job, (ArkItem){ kind, ark_selection_get (scene->selection, kind, i) });
    }
}

/* In a crowd, a leader would be one of many. */
static void
show_stops_ranked (const ArkLabelJob *job, ArkStopRank rank)
{
  const GArray *stops = job->surroundings->stops;

  for (guint i = 0, count = 0; i < stops->len && count < ARK_MOST_LABELLED_LEGS; i++)
    {
      const ArkStop *stop = &g_array_index (stops, ArkStop, i);
      ArkLabelJob of_stop = *job;

      if (stop->rank != rank)
        continue;
      of_stop.instance = stop->instance;
      show_stop (&of_stop, stop->airport,
                 fmax (ark_canvas_marker_radius (job->canvas, stop->marker),
                       ark_flight_clearance (job->canvas) + 2),
                 rank == ARK_STOP_SAMPLED ? ARK_PRIORITY_LOW : ARK_PRIORITY_HIGH);
      count++;
    }
}

/* A stop that is left nameless is not to be named as an ordinary airport either. */
static void
show_stops (const ArkLabelJob *job)
{
  const ArkFlight *flight = job->canvas->scene->flight;

  for (ArkStopRank rank = 0; rank < ARK_STOP_NAMELESS; rank++)
    show_stops_ranked (job, rank);
  for (guint i = 0; flight && flight->instance == job->instance && i < flight->n_legs; i++)
    g_hash_table_add (job->named, GUINT_TO_POINTER (flight->legs[i].to));
}

/* A name goes on its cloud where that is big enough, and otherwise at the end of a leader. */
static void
show_clouds (const ArkLabelJob *job)
{
  const ArkProjection *projection = job->canvas->projection;

  for (guint i = 0, count = 0; i < job->instance->n_clouds && count < ARK_MOST_NAMED_CLOUDS; i++)
    {
      const ArkCloud *cloud = &job->instance->clouds[i];
      ArkLabelRequest request = { ARK_ABOUT_CLOUD, i, ARK_TAG_CLOUD, cloud->name,
                                  ARK_PRIORITY_HIGH };
      double size = ark_cloud_size (job->canvas, i);
      ArkPoint point;

      if (!cloud->name || !ark_projection_sees (projection, cloud->at, 0, &point))
        continue;
      if (size < SMALLEST_CLOUD_WITH_ROOM || !ark_label_over (&job->labeller, request, point))
        {
          /* Over another cloud, it would be taken for the name of that. */
          request.priority = ark_label_job_is_sparse (job) ? ARK_PRIORITY_LOW : ARK_PRIORITY_NORMAL;
          ark_label_beside (&job->labeller, request, point, fmin (size, SMALLEST_CLOUD_WITH_ROOM));
        }
      count++;
    }
}

static gboolean
is_number_covered (const ArkLabelJob *job, const ArkSpot *spot)
{
  return ark_airport_layer_covers (job->surroundings->airports, spot, job->canvas->scale) ||
         ark_airport_layer_covers (job->front, spot, job->canvas->scale);
}

static gboolean
is_beside_crowded_flight (const ArkLabelJob *job, ArkPoint point)
{
  const GArray *stops = job->surroundings->stops;

  for (guint i = 0; i < stops->len; i++)
    {
      const ArkStop *stop = &g_array_index (stops, ArkStop, i);

      if (stop->rank >= ARK_STOP_SAMPLED &&
          ark_point_distance (stop->point, point) < CROWD_RADIUS * job->canvas->scale)
        return TRUE;
    }
  return FALSE;
}

/* Those that are isolated or out of reach come first, and are named even where that takes a leader.
 */
static void
show_airports (const ArkLabelJob *job)
{
  const ArkAirportLayer *airports = job->surroundings->airports;

  for (guint i = 0; i < airports->notable->len && !ark_label_job_is_sparse (job); i++)
    {
      const ArkSpot *spot = &g_array_index (airports->notable, ArkSpot, i);
      ArkMarker marker = ark_airport_layer_notable_marker (airports, spot->refuel);
      gboolean is_wanted = spot->isolated || job->canvas->numbered ||
                           (spot->unreached && i < ARK_MOST_LABELLED_SELECTED);

      if (!is_wanted && is_beside_crowded_flight (job, spot->point))
        continue;
      if (!has_only_number (job, spot->airport) || is_number_covered (job, spot))
        show_airport (job, spot->airport, ARK_TAG_AIRPORT,
                      ark_airport_clearance (job->canvas, marker),
                      is_wanted ? ARK_PRIORITY_HIGH : ARK_PRIORITY_LOW);
    }
}

static void
show_countries (const ArkLabelJob *job)
{
  const ArkCanvas *canvas = job->canvas;
  const ArkCountry *countries;

  if (canvas->scene->ground == ARK_GROUND_PLAIN || canvas->scene->dimmed ||
      ark_canvas_is_far (canvas))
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
  static void (*const steps[]) (const ArkLabelJob *) = {
    show_notes,          show_ends,     show_marked_names,     show_marked_figures,
    show_selection,      show_stops,    show_clouds,           ark_label_leg_costs,
    ark_label_dry_costs, show_airports, ark_label_other_costs, show_countries,
  };
  g_autoptr (GHashTable) named = g_hash_table_new (NULL, NULL);
  const ArkScene *scene = sides->canvas->scene;
  guint8 marks_shown[ARK_MAX_MARKS] = { 0 };

  for (guint i = 0; i < ARK_SCENE_MAX_KEEP_OUT; i++)
    ark_placer_block (placer, scene->keep_out[i], ARK_OBSTACLE_HARD);
  ark_placer_block (placer, legend, ARK_OBSTACLE_HARD);
  for (const ArkSurroundings *side = sides; side < sides + n_sides; side++)
    ark_block_surroundings (placer, side);
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    for (const ArkSurroundings *side = sides; side < sides + n_sides; side++)
      if ((ark_canvas_shows_all (side->canvas) && !scene->is_sketch) || steps[i] == show_ends)
        steps[i](&(ArkLabelJob){ { side->canvas, placer, labels },
                                 side->canvas,
                                 scene->instance,
                                 side,
                                 sides->airports,
                                 named,
                                 marks_shown });
}
