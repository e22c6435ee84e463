#include "ark-presenter.h"

#include "ark-signal.h"

/* The searches and the chart of a bigger instance would slow the other chapters' frames, so each
 * waits until its own is reached. */
#define MOST_ROUTES_WORKED_AHEAD 2000

/* What the camera of a page depends on. */
typedef struct
{
  ArkLesson lesson;
  ArkLessonPage page;
  ArkCamera viewport;
} ShotKey;

typedef struct
{
  guint chapters; /* None for no place at all. */
  ArkChapter chapter;
  guint index;         /* Of the page, unless the player or the replay keeps that. */
  gboolean every_step; /* The search shows every step, and not only its key moments. */
} Place;

struct _ArkPresenter
{
  GObject parent_instance;

  ArkDocument *document;
  ArkAnswer *answer;
  ArkPlayer *player;
  ArkReplay *replay;
  ArkViewport *viewport;
  ArkYourWay *your_way;

  Place at, left_at;
  double seconds;
  int direction; /* In which to go on if the chapter turns out to be empty, or 0. */
  guint left_at_step;
  gboolean began_in_replay;
  gboolean is_steered; /* A flight that has only played by itself is not a page to come back to. */
  ShotKey shot_key;
};

G_DEFINE_FINAL_TYPE (ArkPresenter, ark_presenter, G_TYPE_OBJECT)

static guint changed_signal;

static ArkLesson
get_lesson (ArkPresenter *self)
{
  return (ArkLesson){
    .chapters = self->at.chapters,
    .flight = ark_answer_get_latest_flight (self->answer),
    .explanation = ark_answer_get_explanation (self->answer),
    .chart = ark_answer_get_chart (self->answer),
    .searches = ark_replay_get_searches (self->replay),
  };
}

gboolean
ark_presenter_shows_every_step (ArkPresenter *self)
{
  return self->at.every_step && ark_replay_get_trace (self->replay);
}

static guint
get_index (ArkPresenter *self, const ArkLesson *lesson)
{
  if (self->at.chapter == ARK_CHAPTER_FLIGHT)
    return ark_playback_get_rest (ark_player_get_playback (self->player));
  if (ark_presenter_shows_every_step (self))
    return ark_searches_find_page (lesson->searches, ark_replay_get_trace (self->replay)->kind,
                                   ark_replay_get_step (self->replay));
  return MIN (self->at.index, MAX (ark_lesson_count_pages (lesson, self->at.chapter), 1) - 1);
}

ArkSlide
ark_presenter_get_slide (ArkPresenter *self)
{
  const ArkAttempt *attempt = ark_your_way_get_attempt (self->your_way);
  ArkLesson lesson = get_lesson (self);
  guint index = get_index (self, &lesson);
  ArkLessonPage page = ark_presenter_shows_every_step (self)
                           ? ark_replay_get_page (self->replay)
                           : ark_lesson_get_page (&lesson, self->at.chapter, index);

  return (ArkSlide){
    .lesson = lesson,
    .page = ark_page_after (&page, self->seconds),
    .index = index,
    .seconds = self->seconds,
    .playback = ark_player_get_playback (self->player),
    .pointed = ark_replay_get_pointed (self->replay),
    .verdict = attempt ? attempt->verdict : NULL,
    .way = attempt ? attempt->flown : NULL,
    .way_flown = ark_your_way_get_progress (self->your_way),
    .way_fuel = attempt ? ark_your_way_get_moment (self->your_way).fuel : 0,
    .every_step = ark_presenter_shows_every_step (self),
  };
}

static ArkPageKind
get_kind (ArkPresenter *self)
{
  return ark_presenter_get_slide (self).page.kind;
}

static gboolean
have_same_shot (const ShotKey *a, const ShotKey *b)
{
  return a->page.chapter == b->page.chapter && a->page.kind == b->page.kind &&
         a->page.trace == b->page.trace &&
         (a->page.kind == ARK_PAGE_TIME_LAPSE ? a->page.lapse_end == b->page.lapse_end
                                              : a->page.step == b->page.step) &&
         ark_camera_equal (&a->viewport, &b->viewport) && a->lesson.flight == b->lesson.flight &&
         a->lesson.explanation == b->lesson.explanation && a->lesson.chart == b->lesson.chart;
}

static void
aim_camera (ArkPresenter *self)
{
  const ArkCamera *camera = ark_viewport_get_camera (self->viewport);
  ArkSlide slide;
  ArkCamera shot;
  ShotKey key;

  /* What a drag frees may have its address used again. */
  if (self->at.chapters == 0 || ark_document_is_previewing (self->document))
    {
      self->shot_key.page.chapter = ARK_NO_CHAPTER;
      return;
    }
  slide = ark_presenter_get_slide (self);
  key = (ShotKey){ slide.lesson,
                   slide.page,
                   { .width = camera->width,
                     .height = camera->height,
                     .view = ark_viewport_get_chosen_view (self->viewport) } };
  if (have_same_shot (&key, &self->shot_key))
    return;
  self->shot_key = key;
  if (slide.page.kind == ARK_PAGE_FLIGHT)
    ark_viewport_hold_shot (self->viewport, NULL);
  else if (slide.page.kind != ARK_PAGE_WORKING)
    {
      shot =
          ark_slide_find_camera (&slide, ark_document_get_instance (self->document), &key.viewport);
      ark_viewport_hold_shot (self->viewport, &shot);
    }
}

static void
follow_page (ArkPresenter *self)
{
  ark_your_way_set_active (self->your_way, get_kind (self) == ARK_PAGE_QUESTION);
  aim_camera (self);
}

/* A page only moves when it is come to from the one before. */
static void
show_page (ArkPresenter *self, guint index, gboolean moves)
{
  ark_document_select (self->document, ARK_NO_ITEM);
  self->at.index = index;
  self->seconds = moves && ark_animations_enabled () ? 0 : INFINITY;
  g_object_set (self->viewport, "following", TRUE, NULL);
  follow_page (self);
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
needs_now (ArkPresenter *self, ArkChapter chapter)
{
  return self->at.chapters >> chapter & 1 &&
         (self->at.chapter == chapter ||
          ark_document_get_instance (self->document)->n_routes <= MOST_ROUTES_WORKED_AHEAD);
}

/* The total of the pages depends on these. */
static void
work_ahead (ArkPresenter *self)
{
  ark_answer_want_chart (self->answer,
                         needs_now (self, ARK_CHAPTER_TANK) || ark_answer_get_chart (self->answer));
  ark_replay_set_follows (self->replay, self->at.chapter == ARK_CHAPTER_SEARCH ? ARK_FOLLOWS_DRAGS
                                                                               : ARK_FOLLOWS_EDITS);
  if (needs_now (self, ARK_CHAPTER_SEARCH) && !ark_replay_get_searches (self->replay) &&
      !ark_replay_get_job (self->replay))
    ark_replay_begin (self->replay);
}

static void
set_every_step (ArkPresenter *self, gboolean every_step)
{
  self->at.every_step = every_step;
  if (!every_step && ark_replay_is_playing (self->replay))
    ark_replay_set_playing (self->replay, FALSE);
}

/* At the page @index, or the last if there are fewer. */
static void
enter_chapter (ArkPresenter *self, ArkChapter chapter, guint index, int direction)
{
  self->at.chapter = chapter;
  self->at.index = index;
  self->direction = 0;
  set_every_step (self, FALSE);
  ark_player_stop (self->player);
  work_ahead (self);
  if (chapter == ARK_CHAPTER_FLIGHT && index > 0)
    ark_player_set_rest (self->player, index);
  show_page (self, index, direction > 0);
  if (get_kind (self) == ARK_PAGE_WORKING)
    self->direction = direction;
}

static void
leave_chapter (ArkPresenter *self, int direction)
{
  ArkLesson lesson = get_lesson (self);
  ArkChapter next = ark_lesson_find_chapter (&lesson, self->at.chapter, direction);

  if (next != ARK_NO_CHAPTER)
    enter_chapter (self, next, direction > 0 ? 0 : G_MAXUINT, direction);
}

static void
on_lesson_changed (ArkPresenter *self)
{
  ArkLesson lesson = get_lesson (self);
  int direction = self->direction;

  if (self->at.chapters == 0)
    return;
  if (direction != 0 && ark_lesson_count_pages (&lesson, self->at.chapter) == 0)
    {
      self->direction = 0;
      leave_chapter (self, direction);
    }
  else if (get_kind (self) != ARK_PAGE_WORKING)
    self->direction = 0;
  follow_page (self);
}

/* A drag takes the camera, but the edit that it ends in may have moved the page's subject. */
static void
on_edited (ArkPresenter *self)
{
  if (self->at.chapters != 0 && self->at.chapter != ARK_CHAPTER_FLIGHT)
    g_object_set (self->viewport, "following", TRUE, NULL);
  aim_camera (self);
}

/* These return whether the chapter had a step to take. */

static gboolean
step_flight (ArkPresenter *self, int direction)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);

  if (direction > 0 ? ark_playback_is_finished (playback)
                    : playback->time == 0 && !playback->playing)
    return FALSE;
  ark_player_step (self->player, direction);
  return TRUE;
}

/* A press in a time-lapse ends it, so that its page is not missed. */
static gboolean
step_pages (ArkPresenter *self, int direction)
{
  ArkSlide slide = ark_presenter_get_slide (self);
  gboolean ends_lapse = slide.page.kind == ARK_PAGE_TIME_LAPSE && direction > 0;
  guint index = ends_lapse ? slide.index : slide.index + direction;

  if (index >= ark_lesson_count_pages (&slide.lesson, self->at.chapter))
    return FALSE;
  show_page (self, index, direction > 0 && !ends_lapse);
  return TRUE;
}

/* Past either end of the replay, the key moments take over. */
static gboolean
step_replay (ArkPresenter *self, int direction)
{
  if (ark_replay_step (self->replay, direction))
    {
      show_page (self, self->at.index, FALSE);
      return TRUE;
    }
  ark_presenter_toggle_every_step (self);
  return direction < 0 || step_pages (self, direction);
}

void
ark_presenter_step (ArkPresenter *self, int direction)
{
  gboolean (*step) (ArkPresenter *, int) = self->at.chapter == ARK_CHAPTER_FLIGHT  ? step_flight
                                           : ark_presenter_shows_every_step (self) ? step_replay
                                                                                   : step_pages;

  g_return_if_fail (direction == 1 || direction == -1);

  self->is_steered = TRUE;
  if (!step (self, direction))
    leave_chapter (self, direction);
}

void
ark_presenter_jump (ArkPresenter *self, ArkChapter chapter)
{
  ArkLesson lesson = get_lesson (self);

  g_return_if_fail (chapter < ARK_NO_CHAPTER);

  self->is_steered = TRUE;
  if (ark_lesson_count_pages (&lesson, chapter) > 0)
    enter_chapter (self, chapter, 0, 1);
}

static void
replay_from (ArkPresenter *self, ArkSearchKind kind, guint step)
{
  g_object_set (self->replay, "search", kind, "by-arrival", FALSE, NULL);
  ark_replay_seek (self->replay, step);
  set_every_step (self, TRUE);
  show_page (self, self->at.index, FALSE);
}

void
ark_presenter_toggle_every_step (ArkPresenter *self)
{
  ArkSlide slide = ark_presenter_get_slide (self);

  if (ark_presenter_shows_every_step (self))
    {
      set_every_step (self, FALSE);
      show_page (self, slide.index, FALSE);
    }
  else if (slide.page.trace)
    replay_from (self, slide.page.trace->kind, slide.page.step);
}

void
ark_presenter_next_search (ArkPresenter *self)
{
  const ArkTrace *trace = ark_presenter_get_slide (self).page.trace;

  if (trace)
    replay_from (self, (trace->kind + 1) % ARK_N_SEARCHES, 0);
}

/* The page of the chart that has the flight on show, or the nearest before it. */
static guint
find_tank_page (const ArkLesson *lesson, const ArkFlight *shown)
{
  guint index = MAX (ark_lesson_count_pages (lesson, ARK_CHAPTER_TANK), 1) - 1;

  while (index > 0 &&
         lesson->chart->steps[ark_lesson_get_page (lesson, ARK_CHAPTER_TANK, index).step].tank >
             shown->instance->tank)
    index--;
  return index;
}

/* The place in the lesson that matches what the editor has on show. */
static Place
match_place (ArkPresenter *self)
{
  const ArkFlight *shown = ark_player_get_flight (self->player);
  ArkLesson lesson = get_lesson (self);
  Place flight = { ARK_ALL_CHAPTERS, ARK_CHAPTER_FLIGHT }, place = flight;

  lesson.chapters = ARK_ALL_CHAPTERS;
  if (lesson.searches)
    place = (Place){ ARK_ALL_CHAPTERS, ARK_CHAPTER_SEARCH, .every_step = TRUE };
  else if (lesson.chart && shown && shown != lesson.flight)
    place = (Place){ ARK_ALL_CHAPTERS, ARK_CHAPTER_TANK, find_tank_page (&lesson, shown) };
  else if (self->left_at.chapters != 0)
    return self->left_at;
  else if (ark_player_shows_direct (self->player))
    place.chapter = ARK_CHAPTER_DIRECT;
  return ark_lesson_count_pages (&lesson, place.chapter) > 0 ? place : flight;
}

void
ark_presenter_begin (ArkPresenter *self, guint chapters)
{
  Place place = chapters ? (Place){ chapters, g_bit_nth_lsf (chapters, -1) } : match_place (self);
  gboolean resumes = chapters == 0 && memcmp (&place, &self->left_at, sizeof place) == 0;

  /* Undoing must not take back work that is out of sight. */
  ark_document_fence_history (self->document, TRUE);
  self->began_in_replay = chapters == 0 && ark_replay_get_trace (self->replay);
  g_object_set (self->player, "presenting", TRUE, NULL);
  self->at.chapters = place.chapters;
  self->shot_key.page.chapter = ARK_NO_CHAPTER;
  self->is_steered = resumes || place.chapter != ARK_CHAPTER_FLIGHT;
  enter_chapter (self, place.chapter, place.index, resumes ? 0 : 1);
  if (place.every_step)
    {
      if (resumes)
        ark_replay_seek (self->replay, self->left_at_step);
      set_every_step (self, TRUE);
      show_page (self, place.index, FALSE);
    }
  else if (!self->is_steered && ark_animations_enabled ())
    ark_player_play_from_start (self->player);
}

void
ark_presenter_end (ArkPresenter *self)
{
  gboolean keeps_replay = self->began_in_replay && self->at.every_step;

  self->at.index = ark_presenter_get_slide (self).index;
  self->left_at = self->is_steered && !keeps_replay ? self->at : (Place){ 0 };
  self->left_at_step = ark_replay_get_step (self->replay);
  self->at.chapters = 0;
  self->at.every_step = FALSE;
  ark_document_fence_history (self->document, FALSE);
  ark_replay_set_follows (self->replay, ARK_FOLLOWS_NOTHING);
  if (!keeps_replay)
    ark_replay_end (self->replay);
  ark_answer_want_chart (self->answer, FALSE);
  ark_viewport_hold_shot (self->viewport, NULL);
  g_object_set (self->player, "presenting", FALSE, NULL);
}

/* Another document, or a flight played in the editor, means that the user has moved on. */
static void
forget_place (ArkPresenter *self)
{
  self->left_at.chapters = 0;
}

static void
on_document_replaced (ArkPresenter *self)
{
  self->is_steered = FALSE;
  forget_place (self);
}

gboolean
ark_presenter_is_animating (ArkPresenter *self)
{
  ArkSlide slide;

  if (self->at.chapters == 0 || self->at.every_step)
    return FALSE;
  slide = ark_presenter_get_slide (self);
  return slide.page.kind == ARK_PAGE_TIME_LAPSE || self->seconds < ark_slide_count_seconds (&slide);
}

void
ark_presenter_advance (ArkPresenter *self, double seconds)
{
  if (!ark_presenter_is_animating (self))
    return;
  self->seconds += seconds;

  /* An edit may give the page a longer time-lapse, which is not to begin by itself. */
  if (!ark_presenter_is_animating (self))
    self->seconds = INFINITY;
  aim_camera (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
ark_presenter_class_init (ArkPresenterClass *klass)
{
  changed_signal = ark_signal_new (klass, "changed");
}

static void
ark_presenter_init (ArkPresenter *self)
{
}

ArkPresenter *
ark_presenter_new (ArkDocument *document, ArkAnswer *answer, ArkPlayer *player, ArkReplay *replay,
                   ArkViewport *viewport, ArkYourWay *your_way)
{
  ArkPresenter *self = g_object_new (ARK_TYPE_PRESENTER, NULL);

  self->document = document;
  self->answer = answer;
  self->player = player;
  self->replay = replay;
  self->viewport = viewport;
  self->your_way = your_way;
  ark_watch (answer, "changed", on_lesson_changed, self);
  ark_watch (replay, "changed", on_lesson_changed, self);
  ark_watch (viewport, "changed", aim_camera, self);
  ark_watch (document, "status-changed", on_edited, self);
  ark_watch (player, "started", forget_place, self);
  ark_watch (document, "replaced", on_document_replaced, self);
  return self;
}
