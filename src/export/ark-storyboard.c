#include "ark-storyboard.h"

#include "ark-lesson-narration.h"
#include "ark-trip-explanation.h"

#include <glib/gi18n.h>

/* In a video. */
#define STILL_SECONDS 2.0
#define GLANCE_SECONDS 1.2
#define LETTERS_PER_SECOND 28.0

static void
add_shot (ArkStoryboard *self, ArkShot shot)
{
  ArkSlide slide = { self->lesson, shot.is_lapse ? ark_page_after (&shot.page, 0) : shot.page,
                     .pointed = ARK_NONE };

  if (shot.page.kind != ARK_PAGE_FLIGHT)
    shot.camera = ark_slide_find_camera (&slide, self->scene.instance, &self->scene.camera);
  g_array_append_val (self->shots, shot);
}

static void
add_page (ArkStoryboard *self, ArkChapter chapter, guint index, gboolean is_video)
{
  ArkLessonPage page = ark_lesson_get_page (&self->lesson, chapter, index);
  g_autofree char *sentence = ark_narrate_page (&self->lesson, &page);
  double lapse = is_video ? ark_page_count_lapse_seconds (&page) : 0;
  double seconds = fmax ((double) g_utf8_strlen (sentence, -1) / LETTERS_PER_SECOND,
                         ark_slide_count_seconds (&(ArkSlide){ .page = page }));

  if (lapse > 0)
    add_shot (self, (ArkShot){ page, index, .seconds = lapse, .is_lapse = TRUE });
  add_shot (self, (ArkShot){ page, index, .seconds = GLANCE_SECONDS + seconds });
}

/* A video flies it in one shot, and a PDF shows each rest. */
static void
add_flight (ArkStoryboard *self, gboolean is_video)
{
  const ArkTimeline *timeline = self->playback->timeline;
  guint count = timeline ? ark_count_rests (timeline->flight, timeline->pacing) : 1;

  for (guint rest = is_video ? count - 1 : 0; rest < count; rest++)
    {
      double time = timeline ? ark_timeline_rest_time (timeline, rest) : 0;

      add_shot (self, (ArkShot){ ark_lesson_get_page (&self->lesson, ARK_CHAPTER_FLIGHT, rest),
                                 rest, .seconds = timeline ? timeline->duration : STILL_SECONDS,
                                 .time = time });
    }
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
      !(lesson->searches = self->searches =
            ark_searches_new (lesson->flight->instance, progress, error)))
    return FALSE;
  return !(lesson->chapters >> ARK_CHAPTER_TANK & 1) ||
         (lesson->chart = self->chart = ark_chart_trip (lesson->flight->instance, progress, error));
}

static void
add_chapter (ArkStoryboard *self, ArkChapter chapter, gboolean is_video)
{
  guint count = ark_lesson_count_pages (&self->lesson, chapter);

  if (chapter == ARK_CHAPTER_FLIGHT && count > 0)
    add_flight (self, is_video);
  for (guint index = 0; chapter != ARK_CHAPTER_FLIGHT && index < count; index++)
    add_page (self, chapter, index, is_video);
}

ArkStoryboard *
ark_storyboard_new (const ArkScene *scene, guint chapters, gboolean is_video, int width, int height,
                    const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkStoryboard) self = g_new0 (ArkStoryboard, 1);

  self->shots = g_array_new (FALSE, FALSE, sizeof (ArkShot));
  self->lesson = (ArkLesson){ chapters, scene->flight };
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
  for (ArkChapter chapter = 0; chapter < ARK_NO_CHAPTER; chapter++)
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
  ArkSlide slide = { self->lesson, shot->page, shot->index, seconds, self->playback, ARK_NONE };

  *scene = self->scene;
  self->playback->time = fmin (seconds, shot->time);
  if (shot->is_lapse)
    slide.page = ark_page_after (&shot->page, seconds);
  if (shot->page.kind == ARK_PAGE_FLIGHT)
    slide.index = ark_playback_get_rest (self->playback);
  else
    scene->camera = shot->camera;
  ark_slide_set_up_scene (&slide, scene);
  return slide;
}
