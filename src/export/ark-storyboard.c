#include "ark-storyboard.h"

#include "ark-lesson-narration.h"
#include "ark-trip-explanation.h"

#include <glib/gi18n.h>

#define MOST_SEARCH_PAGES 60
#define TIME_LAPSE_PAGES 16
#define MOST_LEG_PAGES 20

/* In a video. */
#define STILL_SECONDS 2.0
#define GLANCE_SECONDS 1.2
#define LETTERS_PER_SECOND 28.0

static ArkShot *
add_shot (ArkStoryboard *self, ArkLessonPage page, gboolean is_cut)
{
  g_autofree char *sentence =
      page.kind == ARK_PAGE_FLIGHT ? NULL : ark_narrate_page (&self->lesson, &page);
  ArkShot shot = { page, STILL_SECONDS, .last_step = page.step, .is_cut = is_cut };

  if (sentence)
    shot.seconds =
        GLANCE_SECONDS + fmax ((double) g_utf8_strlen (sentence, -1) / LETTERS_PER_SECOND,
                               ark_slide_count_seconds (&(ArkSlide){ .page = page }));
  g_array_append_val (self->shots, shot);
  return &g_array_index (self->shots, ArkShot, self->shots->len - 1);
}

/* Every step if there are few, or else every arrival taken, or else an even sample. */
static void
add_search (ArkStoryboard *self, gboolean is_video)
{
  const ArkTrace *trace = self->lesson.traces[self->lesson.search];
  guint last = ark_search_last_step (trace);
  gboolean is_cut = last >= MOST_SEARCH_PAGES,
           is_sampled = is_cut && trace->taken->len >= MOST_SEARCH_PAGES;

  for (guint step = 0; step < last; step = is_sampled
                                               ? step + last / TIME_LAPSE_PAGES + 1
                                               : ark_search_find_step (trace, step, 1, is_cut))
    {
      ArkShot *shot = add_shot (self, ark_lesson_get_page (&self->lesson, ARK_CHAPTER_SEARCH, step),
                                is_cut && !is_video);

      if (is_sampled && is_video)
        {
          shot->seconds = ARK_TIME_LAPSE_SECONDS;
          shot->last_step = last;
          break;
        }
    }
  for (guint index = last; index < ark_lesson_count_pages (&self->lesson, ARK_CHAPTER_SEARCH);
       index++)
    add_shot (self, ark_lesson_get_page (&self->lesson, ARK_CHAPTER_SEARCH, index), FALSE);
}

/* A PDF shows each landing, and then the summary. */
static void
add_flight (ArkStoryboard *self, gboolean is_video)
{
  const ArkTimeline *timeline = self->playback->timeline;
  ArkLessonPage page = ark_lesson_get_page (&self->lesson, ARK_CHAPTER_FLIGHT, 0);
  guint n_legs = timeline && !is_video ? timeline->flight->n_legs : 0,
        n_pages = MIN (n_legs, MOST_LEG_PAGES);
  ArkShot *whole;

  for (guint i = 1; i <= n_pages; i++)
    add_shot (self, page, n_pages < n_legs)->time = timeline->slots[i * n_legs / n_pages - 1].ends;
  whole = add_shot (self, page, FALSE);
  if (timeline)
    whole->time = whole->seconds = timeline->duration;
}

static gboolean
work_out (ArkStoryboard *self, const ArkProgress *progress, GError **error)
{
  ArkLesson *lesson = &self->lesson;

  if (lesson->chapters >> ARK_CHAPTER_DIRECT & 1 &&
      !(lesson->explanation = self->explanation =
            ark_explain_trip (lesson->flight, progress, error)))
    return FALSE;
  if (lesson->chapters >> ARK_CHAPTER_SEARCH & 1 &&
      !(self->searches = ark_searches_new (lesson->flight->instance, progress, error)))
    return FALSE;
  lesson->traces = self->searches ? self->searches->traces : NULL;
  return !(lesson->chapters >> ARK_CHAPTER_TANK & 1) ||
         (lesson->chart = self->chart = ark_chart_trip (lesson->flight->instance, progress, error));
}

static void
add_chapter (ArkStoryboard *self, ArkChapter chapter, gboolean is_video)
{
  guint count = ark_lesson_count_pages (&self->lesson, chapter);
  ArkSlide slide = { self->lesson, ark_lesson_get_page (&self->lesson, chapter, 0) };

  if (count == 0)
    return;
  if (chapter != ARK_CHAPTER_FLIGHT)
    self->cameras[chapter] =
        ark_slide_find_camera (&slide, self->scene.instance, &self->scene.camera);
  if (chapter == ARK_CHAPTER_FLIGHT)
    add_flight (self, is_video);
  else if (slide.page.kind == ARK_PAGE_SEARCH_STEP && self->lesson.traces)
    add_search (self, is_video);
  else
    for (guint index = 0; index < count; index++)
      add_shot (self, ark_lesson_get_page (&self->lesson, chapter, index),
                chapter == ARK_CHAPTER_TANK && count < self->chart->n_steps);
}

ArkStoryboard *
ark_storyboard_new (const ArkScene *scene, guint chapters, gboolean is_video, int width, int height,
                    const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkStoryboard) self = g_new0 (ArkStoryboard, 1);

  self->shots = g_array_new (FALSE, FALSE, sizeof (ArkShot));
  self->lesson = (ArkLesson){ chapters, scene->flight, .search = ARK_SEARCH_BY_TIME };
  self->playback = ark_playback_new (ARK_PACING_PRESENTATION);
  ark_playback_set_flight (self->playback, scene->flight);
  ark_playback_set_playing (self->playback, TRUE);
  self->scene = ARK_SCENE_INIT;
  self->scene.instance = scene->flight ? scene->flight->instance : scene->instance;
  self->scene.style = scene->style;
  self->scene.ground = scene->ground;
  self->scene.camera = (ArkCamera){ .width = width, .height = height, .view = scene->camera.view };

  if (chapters != 0 && scene->flight == NULL)
    ark_fail (error, ARK_ERROR_INCOMPLETE, _ ("a lesson needs a start and a destination"));
  if (chapters != 0 && (scene->flight == NULL || !work_out (self, progress, error)))
    return NULL;
  for (ArkChapter chapter = 0; chapter < ARK_N_CHAPTERS; chapter++)
    add_chapter (self, chapter, is_video);
  if (chapters == 0)
    add_flight (self, is_video);
  if (self->shots->len > 0)
    return g_steal_pointer (&self);
  ark_fail (error, ARK_ERROR_INVALID, _ ("those chapters have nothing to say of this trip"));
  return NULL;
}

void
ark_storyboard_free (ArkStoryboard *self)
{
  g_array_unref (self->shots);
  ark_playback_free (self->playback);
  g_clear_pointer (&self->explanation, ark_explanation_free);
  g_clear_pointer (&self->searches, ark_searches_free);
  g_clear_pointer (&self->chart, ark_tank_chart_free);
  g_free (self);
}

ArkSlide
ark_storyboard_set_up (ArkStoryboard *self, const ArkShot *shot, double seconds, ArkScene *scene)
{
  ArkSlide slide = { self->lesson, shot->page, seconds, self->playback, ARK_NONE };

  slide.page.step +=
      (guint) (fmin (seconds / shot->seconds, 1) * (shot->last_step - shot->page.step));
  if (shot->page.kind == ARK_PAGE_SEARCH_STEP)
    slide.page.step = ark_search_round_step (shot->page.trace, slide.page.step);
  if (shot->is_cut)
    slide.note = _ ("Some steps are left out");
  self->playback->time = fmin (seconds, shot->time);
  *scene = self->scene;
  if (shot->page.kind != ARK_PAGE_FLIGHT)
    scene->camera = self->cameras[shot->page.chapter];
  ark_slide_set_up_scene (&slide, scene);
  return slide;
}
