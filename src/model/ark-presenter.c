#include "ark-presenter.h"

#include "ark-signal.h"

/* The chart of a bigger instance takes so long that it waits until its chapter is reached. */
#define MOST_ROUTES_CHARTED_AHEAD 2000

/* What the camera of a chapter depends on. */
typedef struct
{
  ArkChapter chapter;
  ArkLesson lesson;
  ArkCamera viewport;
} ShotKey;

struct _ArkPresenter
{
  GObject parent_instance;

  ArkDocument *document;
  ArkAnswer *answer;
  ArkPlayer *player;
  ArkReplay *replay;
  ArkViewport *viewport;

  guint chapters; /* None outside a presentation. */
  ArkChapter chapter;
  guint page; /* In the search, 0 for the replay's step and then those that follow it. */
  double seconds;
  int direction; /* In which to go on if the chapter turns out to be empty, or 0. */
  gboolean began_in_replay;
  ShotKey shot_key;
};

G_DEFINE_FINAL_TYPE (ArkPresenter, ark_presenter, G_TYPE_OBJECT)

#define LAST_SEARCH_PAGE 2

static guint changed_signal;

static ArkLesson
get_lesson (ArkPresenter *self)
{
  const ArkTrace *trace = ark_replay_get_trace (self->replay);

  return (ArkLesson){
    .chapters = self->chapters,
    .flight = ark_answer_get_latest_flight (self->answer),
    .explanation = ark_answer_get_explanation (self->answer),
    .chart = ark_answer_get_chart (self->answer),
    .traces = ark_replay_get_traces (self->replay),
    .search = trace ? trace->kind : ARK_SEARCH_BY_TIME,
  };
}

ArkSlide
ark_presenter_get_slide (ArkPresenter *self)
{
  ArkLesson lesson = get_lesson (self);
  guint index = self->page;

  if (self->chapter == ARK_CHAPTER_SEARCH && lesson.traces)
    index = self->page == 0 ? ark_replay_get_step (self->replay)
                            : ark_search_last_step (lesson.traces[lesson.search]) + self->page;
  return (ArkSlide){ lesson, ark_lesson_get_page (&lesson, self->chapter, index), self->seconds,
                     ark_player_get_playback (self->player),
                     ark_replay_get_pointed (self->replay) };
}

static gboolean
have_same_shot (const ShotKey *a, const ShotKey *b)
{
  return a->chapter == b->chapter && ark_camera_equal (&a->viewport, &b->viewport) &&
         a->lesson.flight == b->lesson.flight && a->lesson.explanation == b->lesson.explanation &&
         a->lesson.chart == b->lesson.chart && a->lesson.traces == b->lesson.traces &&
         a->lesson.search == b->lesson.search;
}

static void
aim_camera (ArkPresenter *self)
{
  const ArkCamera *camera = ark_viewport_get_camera (self->viewport);
  ShotKey key = { self->chapter,
                  get_lesson (self),
                  { .width = camera->width,
                    .height = camera->height,
                    .view = ark_viewport_get_chosen_view (self->viewport) } };
  ArkSlide slide;
  ArkCamera shot;

  if (self->chapters == 0 || ark_document_is_previewing (self->document) ||
      have_same_shot (&key, &self->shot_key))
    return;
  self->shot_key = key;
  slide = ark_presenter_get_slide (self);
  if (self->chapter == ARK_CHAPTER_FLIGHT)
    ark_viewport_hold_shot (self->viewport, NULL);
  else if (slide.page.kind != ARK_PAGE_WORKING)
    {
      shot =
          ark_slide_find_camera (&slide, ark_document_get_instance (self->document), &key.viewport);
      ark_viewport_hold_shot (self->viewport, &shot);
    }
}

static void
show_page (ArkPresenter *self, guint page, int direction)
{
  ark_document_select (self->document, ARK_NO_ITEM);
  self->page = page;
  self->seconds = direction > 0 && ark_animations_enabled () ? 0 : INFINITY;
  g_object_set (self->viewport, "following", TRUE, NULL);
  aim_camera (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
want_chart (ArkPresenter *self)
{
  gboolean is_quick =
      ark_document_get_instance (self->document)->n_routes <= MOST_ROUTES_CHARTED_AHEAD;

  ark_answer_want_chart (self->answer, self->chapters >> ARK_CHAPTER_TANK & 1 &&
                                           (is_quick || self->chapter == ARK_CHAPTER_TANK));
}

/* At its beginning, or at its end if @direction is negative. */
static void
enter_chapter (ArkPresenter *self, ArkChapter chapter, int direction)
{
  self->chapter = chapter;
  self->direction = 0;
  ark_player_stop (self->player);
  ark_replay_end (self->replay);
  want_chart (self);
  if (chapter == ARK_CHAPTER_SEARCH)
    {
      ark_replay_begin (self->replay);
      ark_replay_seek (self->replay, direction > 0 ? 0 : G_MAXUINT);
    }
  else if (chapter == ARK_CHAPTER_FLIGHT && direction < 0)
    ark_player_skip_to_end (self->player);
  else if (chapter == ARK_CHAPTER_FLIGHT && ark_animations_enabled ())
    ark_player_play_from_start (self->player);
  show_page (self,
             direction > 0                   ? 0
             : chapter == ARK_CHAPTER_SEARCH ? LAST_SEARCH_PAGE
                                             : G_MAXUINT,
             direction);
  if (ark_presenter_get_slide (self).page.kind == ARK_PAGE_WORKING)
    self->direction = direction;
}

/* Returns whether there was another. */
static gboolean
leave_chapter (ArkPresenter *self, int direction)
{
  ArkLesson lesson = get_lesson (self);
  ArkChapter next = ark_lesson_find_chapter (&lesson, self->chapter, direction);

  if (next != ARK_N_CHAPTERS)
    enter_chapter (self, next, direction);
  return next != ARK_N_CHAPTERS;
}

static void
on_lesson_changed (ArkPresenter *self)
{
  ArkLesson lesson = get_lesson (self);
  int direction = self->direction;

  if (self->chapters == 0)
    return;
  if (direction != 0 && ark_lesson_count_pages (&lesson, self->chapter) == 0)
    {
      self->direction = 0;
      leave_chapter (self, direction);
    }
  else if (ark_presenter_get_slide (self).page.kind != ARK_PAGE_WORKING)
    self->direction = 0;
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

/* One press plays a time-lapse, and another ends it. */
static gboolean
step_time_lapse (ArkPresenter *self, const ArkTrace *trace, int direction)
{
  guint step = ark_replay_get_step (self->replay),
        goal = direction > 0 ? ark_search_last_step (trace) : 0;

  if (step == goal && !ark_replay_is_playing (self->replay))
    return FALSE;
  if (direction > 0 && !ark_replay_is_playing (self->replay))
    ark_replay_set_playing (self->replay, TRUE);
  else
    ark_replay_seek (self->replay, goal);
  return TRUE;
}

static gboolean
step_search (ArkPresenter *self, int direction)
{
  const ArkTrace *trace = ark_replay_get_trace (self->replay);
  guint page = self->page;

  if (trace == NULL)
    return FALSE;
  if (page > 0 || !(ark_search_is_time_lapse (trace) ? step_time_lapse (self, trace, direction)
                                                     : ark_replay_step (self->replay, direction)))
    page += direction;
  if (page > LAST_SEARCH_PAGE)
    return FALSE;
  show_page (self, page, direction);
  return TRUE;
}

static gboolean
step_pages (ArkPresenter *self, int direction)
{
  ArkLesson lesson = get_lesson (self);
  guint count = ark_lesson_count_pages (&lesson, self->chapter),
        page = MIN (self->page, count - 1) + direction;

  if (page < count)
    show_page (self, page, direction);
  return page < count;
}

void
ark_presenter_step (ArkPresenter *self, int direction)
{
  gboolean (*step) (ArkPresenter *, int) = self->chapter == ARK_CHAPTER_FLIGHT   ? step_flight
                                           : self->chapter == ARK_CHAPTER_SEARCH ? step_search
                                                                                 : step_pages;

  g_return_if_fail (direction == 1 || direction == -1);

  if (!step (self, direction))
    leave_chapter (self, direction);
}

void
ark_presenter_jump (ArkPresenter *self, ArkChapter chapter)
{
  ArkLesson lesson = get_lesson (self);

  g_return_if_fail (chapter < ARK_N_CHAPTERS);

  if (ark_lesson_count_pages (&lesson, chapter) > 0)
    enter_chapter (self, chapter, 1);
}

/* The page of the chart that has the flight on show, or the nearest before it. */
static guint
find_tank_page (ArkPresenter *self, const ArkFlight *shown)
{
  ArkLesson lesson = get_lesson (self);
  guint page = MAX (ark_lesson_count_pages (&lesson, ARK_CHAPTER_TANK), 1) - 1;

  while (page > 0 &&
         lesson.chart->steps[ark_lesson_get_page (&lesson, ARK_CHAPTER_TANK, page).step].tank >
             shown->instance->tank)
    page--;
  return page;
}

static ArkChapter
match_chapter (ArkPresenter *self)
{
  ArkLesson lesson = get_lesson (self);
  const ArkFlight *shown = ark_player_get_flight (self->player);
  ArkChapter chapter = ARK_CHAPTER_FLIGHT;

  if (self->began_in_replay)
    chapter = ARK_CHAPTER_SEARCH;
  else if (lesson.chart && shown && shown != lesson.flight)
    chapter = ARK_CHAPTER_TANK;
  else if (ark_player_shows_direct (self->player))
    chapter = ARK_CHAPTER_DIRECT;
  return ark_lesson_count_pages (&lesson, chapter) > 0 ? chapter : ARK_CHAPTER_FLIGHT;
}

void
ark_presenter_begin (ArkPresenter *self, guint chapters)
{
  ArkChapter chapter = g_bit_nth_lsf (chapters, -1);
  guint page = 0;

  self->chapters = chapters != 0 ? chapters : ARK_ALL_CHAPTERS;
  self->chapter = ARK_CHAPTER_FLIGHT;
  self->began_in_replay = chapters == 0 && ark_replay_get_trace (self->replay);
  if (chapters == 0)
    chapter = match_chapter (self);
  if (chapters == 0 && chapter == ARK_CHAPTER_TANK)
    page = find_tank_page (self, ark_player_get_flight (self->player));

  /* Undoing must not take back work that is out of sight. */
  ark_document_fence_history (self->document, TRUE);
  g_object_set (self->player, "presenting", TRUE, NULL);
  ark_replay_set_follows_edits (self->replay, TRUE);
  self->shot_key.chapter = ARK_N_CHAPTERS;
  self->chapter = chapter;
  if (chapter != ARK_CHAPTER_SEARCH || !self->began_in_replay)
    enter_chapter (self, chapter, 1);
  want_chart (self);
  show_page (self, page, 1);
}

void
ark_presenter_end (ArkPresenter *self)
{
  self->chapters = 0;
  ark_document_fence_history (self->document, FALSE);
  ark_replay_set_follows_edits (self->replay, FALSE);
  if (!self->began_in_replay)
    ark_replay_end (self->replay);
  ark_answer_want_chart (self->answer, FALSE);
  ark_viewport_hold_shot (self->viewport, NULL);
  g_object_set (self->player, "presenting", FALSE, NULL);
}

gboolean
ark_presenter_is_animating (ArkPresenter *self)
{
  ArkSlide slide;

  if (self->chapters == 0)
    return FALSE;
  slide = ark_presenter_get_slide (self);
  return self->seconds < ark_slide_count_seconds (&slide);
}

void
ark_presenter_advance (ArkPresenter *self, double seconds)
{
  if (!ark_presenter_is_animating (self))
    return;
  self->seconds += seconds;
  g_signal_emit (self, changed_signal, 0);
}

static void
on_search_chosen (ArkPresenter *self)
{
  if (self->chapters != 0 && self->chapter == ARK_CHAPTER_SEARCH)
    show_page (self, 0, 1);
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
                   ArkViewport *viewport)
{
  ArkPresenter *self = g_object_new (ARK_TYPE_PRESENTER, NULL);

  self->document = document;
  self->answer = answer;
  self->player = player;
  self->replay = replay;
  self->viewport = viewport;
  ark_watch (answer, "changed", on_lesson_changed, self);
  ark_watch (replay, "changed", on_lesson_changed, self);
  ark_watch (replay, "notify::search", on_search_chosen, self);
  ark_watch (viewport, "changed", aim_camera, self);
  return self;
}
