/* The part of ark-slide.h that points the camera at what a page is about. */
#include "ark-slide-board.h"

#include "ark-framing.h"
#include "ark-lesson-narration.h"

#define ARC_SAMPLES 8

/* The question is asked over all of a network of no more, and over the part of a larger one that
 * holds the answer. */
#define FEW_AIRPORTS 20

static void
add_arc (GArray *points, ArkVec from, ArkVec to)
{
  ArkArc arc = ark_arc_between (from, to);

  for (int i = 0; i <= ARC_SAMPLES; i++)
    g_array_append_vals (points, (ArkVec[]){ ark_arc_point (&arc, (double) i / ARC_SAMPLES) }, 1);
}

static void
add_flight (GArray *points, const ArkFlight *flight, ArkSharedLegs shared)
{
  for (guint i = shared.head; flight && i + shared.tail < flight->n_legs; i++)
    add_arc (points, flight->instance->airports[flight->legs[i].from].at,
             flight->instance->airports[flight->legs[i].to].at);
}

static void
add_marks (GArray *points, const ArkScene *scene)
{
  for (const ArkMark *mark = scene->marks; mark < scene->marks + scene->n_marks; mark++)
    add_arc (points, mark->at, mark->kind == ARK_MARK_ROUTE ? mark->to : mark->at);
}

static void
add_change (GArray *points, const ArkTankChart *chart, const ArkLessonPage *page)
{
  const ArkFlight *now = chart->steps[page->step].flight;
  const ArkFlight *before = chart->steps[page->step_before].flight;
  ArkSharedLegs shared = now == before ? (ArkSharedLegs){ 0 } : ark_find_shared_legs (now, before);

  add_flight (points, now, shared);
  add_flight (points, before, shared);
}

static void
add_overview (GArray *points, const ArkSlide *self, const ArkScene *scene)
{
  const ArkInstance *instance = scene->instance;
  const ArkExplanation *why = self->lesson.explanation;
  ArkPageKind kind = self->page.kind;
  gboolean wants_all =
      kind == ARK_PAGE_ENDS || kind == ARK_PAGE_FUEL || !self->lesson.flight->reachable ||
      (self->page.chapter == ARK_CHAPTER_TRIP && instance->n_airports <= FEW_AIRPORTS);

  if (ark_instance_has_trip (instance))
    g_array_append_vals (points,
                         (ArkVec[]){ instance->airports[instance->start].at,
                                     instance->airports[instance->destination].at },
                         2);
  for (guint i = 0; wants_all && i < instance->n_airports; i++)
    g_array_append_vals (points, &instance->airports[i].at, 1);
  add_flight (points, scene->flight ? scene->flight : self->lesson.flight, (ArkSharedLegs){ 0 });
  add_marks (points, scene);
  if (self->page.chapter == ARK_CHAPTER_DIRECT)
    {
      add_flight (points, why->direct, (ArkSharedLegs){ 0 });
      add_flight (points, why->unhindered, (ArkSharedLegs){ 0 });
    }
}

static void
add_visited (GArray *points, const ArkTrace *trace, guint step)
{
  const ArkInstance *instance = trace->flight->instance;

  g_array_append_vals (
      points, &instance->airports[trace->events[MIN (step, trace->n_events - 1)].airport].at, 1);
  for (guint i = 0; i < instance->n_airports; i++)
    if (trace->airport_visited[i] <= step)
      g_array_append_vals (points, &instance->airports[i].at, 1);
}

static GArray *
gather_points (const ArkSlide *self, const ArkScene *scene)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (ArkVec));
  const ArkTrace *trace = self->page.trace;

  if (scene->n_marks > 0 && (trace || self->page.kind == ARK_PAGE_ROUTE))
    add_marks (points, scene);
  else if (trace && self->page.kind == ARK_PAGE_TIME_LAPSE)
    add_visited (points, trace, self->page.lapse_end);
  else if (trace)
    g_array_append_vals (points, trace->places->data, trace->places->len);
  else if (self->page.kind == ARK_PAGE_TANK_STEP)
    add_change (points, self->lesson.chart, &self->page);
  else
    add_overview (points, self, scene);
  return points;
}

ArkCamera
ark_slide_find_camera (const ArkSlide *self, const ArkInstance *instance, const ArkCamera *viewport)
{
  ArkCaptionLayout layout = ark_caption_layout_new (viewport);
  ArkCamera stage = ark_caption_layout_get_stage (&layout, viewport);
  ArkRect board = ark_slide_place_board (self, &layout);
  ArkScene scene = ARK_SCENE_INIT;
  g_autoptr (GArray) points = NULL;

  scene.instance = instance;
  scene.style = ark_style_get (TRUE);
  scene.camera = *viewport;
  ark_slide_set_up_scene (self, &scene);
  points = gather_points (self, &scene);
  if (board.width > 0)
    stage.width = board.x * layout.unit;
  ark_camera_show_points (&stage, instance, (gconstpointer) points->data, points->len);
  return ark_camera_widen (&stage, viewport->width, viewport->height);
}
