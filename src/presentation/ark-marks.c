#include "ark-marks.h"

#include "ark-airport-names.h"
#include "ark-cloud.h"
#include "ark-lesson-narration.h"
#include "ark-phrase.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

/* Of a way, counted back from its end. */
#define MARKED_LEGS 2
#define MOST_ROUTES 4
#define MOST_OLD_STOPS 5

/* Takes @text, which may be NULL. */
static void
add_mark (ArkScene *scene, ArkMark mark, char *text)
{
  g_autofree char *whole = text;
  const char *end;

  for (guint i = 0; i < scene->n_marks; i++)
    if (mark.kind != ARK_MARK_NOTE && scene->marks[i].kind == mark.kind &&
        scene->marks[i].index == mark.index)
      return;
  g_strlcpy (mark.text, whole ? whole : "", sizeof mark.text);
  g_utf8_validate (mark.text, -1, &end);
  mark.text[end - mark.text] = '\0';
  if (scene->n_marks < ARK_MAX_MARKS)
    scene->marks[scene->n_marks++] = mark;
}

static void
mark_airport (ArkScene *scene, const ArkInstance *instance, guint airport, ArkMarkTone tone)
{
  add_mark (scene, (ArkMark){ ARK_MARK_NAME, tone, airport, instance->airports[airport].at },
            ark_airport_short_name (instance, airport));
}

static void
mark_route (ArkScene *scene, const ArkInstance *instance, guint index, ArkMarkTone tone)
{
  ArkRoute route = instance->routes[index];
  double time = ark_instance_distance (instance, route.from, route.to) / instance->speed;

  mark_airport (scene, instance, route.from, ARK_TONE_PLAIN);
  mark_airport (scene, instance, route.to, ARK_TONE_PLAIN);
  add_mark (scene,
            (ArkMark){ ARK_MARK_ROUTE, tone, index, instance->airports[route.from].at,
                       instance->airports[route.to].at },
            ark_phrase (_ ("{time} · burns {fuel}"), "time", ark_format_time (instance, time),
                        "fuel", ark_format_count (route.fuel), NULL));
}

static void
mark_arrival (ArkScene *scene, guint step, ArkMarkTone tone, const char *text)
{
  const ArkInstance *instance = scene->trace->flight->instance;
  const ArkEvent *event = &scene->trace->events[step];

  mark_airport (scene, instance, event->airport, tone);
  add_mark (scene,
            (ArkMark){ ARK_MARK_NOTE, tone, event->airport, instance->airports[event->airport].at },
            ark_phrase (event->fuel < 0 ? _ ("{fuel} short") : text, "time",
                        ark_format_time (instance, event->time), "fuel",
                        ark_format_count (ABS (event->fuel)), "leaving",
                        ark_format_count (MAX (ark_trace_fuel_on_leaving (scene->trace, step), 0)),
                        NULL));
}

/* Only the last leg of a way is what is dropped. */
static void
mark_way (ArkScene *scene, guint step, guint n_legs, ArkMarkTone tone)
{
  const ArkEvent *events = scene->trace->events;

  for (guint i = 0; i < n_legs && events[step].parent != ARK_NONE; i++, step = events[step].parent)
    mark_route (scene, scene->trace->flight->instance, events[step].route,
                i > 0 && tone == ARK_TONE_DROPPED ? ARK_TONE_CURRENT : tone);
}

/* Those that are tried from the arrival that @settled takes, in the tone of their outcome if the
 * scene has got that far. */
static void
mark_routes_onward (ArkScene *scene, guint settled)
{
  const ArkTrace *trace = scene->trace;

  for (guint step = settled + 1;
       step <= settled + MOST_ROUTES && step < trace->n_events && !trace->events[step].is_taken;
       step++)
    {
      ArkMarkTone outcome = trace->events[step].fuel < 0 ? ARK_TONE_DROPPED : ARK_TONE_CURRENT;

      mark_route (scene, trace->flight->instance, trace->events[step].route,
                  step > scene->trace_step ? ARK_TONE_PLAIN : outcome);
    }
}

static void
mark_step (ArkScene *scene, gboolean tells_outcome)
{
  guint step = scene->trace_step;
  const ArkEvent *event = &scene->trace->events[step];
  ArkMarkTone tone =
      tells_outcome && ark_event_is_drop (event) ? ARK_TONE_DROPPED : ARK_TONE_CURRENT;
  gboolean has_rival = event->is_taken && event->rival != ARK_NONE;

  mark_arrival (scene, step, tone,
                has_rival ? _ ("now: {time}, fuel {leaving}") : _ ("{time} with {fuel}"));
  mark_way (scene, step, has_rival ? MARKED_LEGS : 1, tone);
  if (has_rival)
    {
      mark_arrival (scene, event->rival, ARK_TONE_RIVAL, _ ("before: {time}, fuel {leaving}"));
      mark_way (scene, event->rival, MARKED_LEGS, ARK_TONE_RIVAL);
      scene->trace_pointed = event->rival;
    }
  if (event->parent == ARK_NONE)
    mark_routes_onward (scene, 1);
}

static int
compare_steps (gconstpointer a, gconstpointer b)
{
  return (*(const guint *) a > *(const guint *) b) - (*(const guint *) a < *(const guint *) b);
}

GArray *
ark_list_candidates (const ArkTrace *trace, guint step)
{
  GArray *candidates = ark_trace_queue (trace, step, ARK_MOST_CANDIDATES);

  g_array_sort (candidates, compare_steps);
  return candidates;
}

static void
mark_candidates (ArkScene *scene)
{
  g_autoptr (GArray) candidates = ark_list_candidates (scene->trace, scene->trace_step);

  for (guint i = 0; i < candidates->len; i++)
    mark_arrival (scene, g_array_index (candidates, guint, i), ARK_TONE_RIVAL,
                  _ ("{time} with {fuel}"));
  for (guint i = 0; i < candidates->len; i++)
    mark_way (scene, g_array_index (candidates, guint, i), 1, ARK_TONE_RIVAL);
}

void
ark_mark_search (ArkScene *scene, const ArkLessonPage *page, guint pointed)
{
  scene->trace = page->trace;
  scene->trace_step = page->step;
  if (page->kind == ARK_PAGE_WHICH_NEXT)
    mark_candidates (scene);
  else if (page->kind == ARK_PAGE_OTHER_ROUTES)
    mark_routes_onward (scene, 1);
  else if (page->kind != ARK_PAGE_TIME_LAPSE && page->kind != ARK_PAGE_COMPARISON)
    mark_step (scene, page->kind != ARK_PAGE_KEEP_OR_DROP);
  if (pointed != ARK_NONE)
    scene->trace_pointed = pointed;
}

/* The longest open one from the start, if the search for one is quick. */
guint
ark_choose_example_route (const ArkInstance *instance)
{
  guint best = 0, n_tried = 0;
  double longest = -1;

  for (guint i = 0; i < instance->n_routes && n_tried < 100; i++)
    {
      ArkRoute route = instance->routes[i];
      double length;

      if (route.from != instance->start && route.to != instance->start)
        continue;
      n_tried++;
      length = ark_instance_distance (instance, route.from, route.to);
      if (route.fuel <= instance->tank && length > longest &&
          ark_cloud_closing (instance, i) == ARK_NONE)
        best = i, longest = length;
    }
  return best;
}

/* Too many to name are left to their rings. */
static void
mark_fuel (ArkScene *scene, const ArkInstance *instance)
{
  guint count = 0;

  for (guint i = 0; i < instance->n_airports; i++)
    count += !!instance->airports[i].refuel;
  for (guint i = 0; count <= ARK_MAX_MARKS && i < instance->n_airports; i++)
    if (instance->airports[i].refuel)
      mark_airport (scene, instance, i, ARK_TONE_CURRENT);
}

void
ark_mark_trip (ArkScene *scene, const ArkInstance *instance, ArkPageKind kind)
{
  if (kind == ARK_PAGE_ENDS)
    {
      mark_airport (scene, instance, instance->start, ARK_TONE_CURRENT);
      mark_airport (scene, instance, instance->destination, ARK_TONE_CURRENT);
    }
  else if (kind == ARK_PAGE_ROUTE)
    mark_route (scene, instance, ark_choose_example_route (instance), ARK_TONE_CURRENT);
  else if (kind == ARK_PAGE_FUEL)
    mark_fuel (scene, instance);
  for (guint i = 0; kind == ARK_PAGE_CLOUDS && i < MIN (instance->n_clouds, ARK_MAX_MARKS); i++)
    add_mark (scene, (ArkMark){ ARK_MARK_CLOUD, ARK_TONE_DROPPED, i, instance->clouds[i].at },
              NULL);
}

static gboolean
lands_at (const ArkFlight *flight, ArkVec at)
{
  for (guint i = 0; i < flight->n_legs; i++)
    if (ark_vec_angle (flight->instance->airports[flight->legs[i].to].at, at) == 0)
      return TRUE;
  return FALSE;
}

/* A planned flight numbers its airports apart, so its marks stand for none of the scene's. */
void
ark_mark_old_way (ArkScene *scene, const ArkFlight *flight, const ArkFlight *before)
{
  const ArkInstance *instance = before->instance;
  ArkSharedLegs shared = ark_find_shared_legs (flight, before);
  guint end = before->n_legs - shared.tail - 1;

  for (guint i = shared.head; i < end && end - shared.head <= MOST_OLD_STOPS; i++)
    {
      guint airport = before->legs[i].to;

      if (!lands_at (flight, instance->airports[airport].at))
        add_mark (
            scene,
            (ArkMark){ ARK_MARK_NAME, ARK_TONE_PLAIN,
                       instance->airports == scene->instance->airports ? airport : ARK_NONE - i,
                       instance->airports[airport].at },
            ark_airport_short_name (instance, airport));
    }
}
