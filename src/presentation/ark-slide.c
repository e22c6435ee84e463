#include "ark-slide.h"

#include "ark-caption-box.h"
#include "ark-caption-layout.h"
#include "ark-captions.h"
#include "ark-framing.h"
#include "ark-lesson-narration.h"
#include "ark-search-board.h"
#include "ark-tank-plot.h"
#include "ark-text-line.h"

#include <string.h>

#define FLYING_SECONDS 3.5
#define PAUSE_SECONDS 0.9

/* In the units of the captions. What is on a board is drawn this much larger than in the panel. */
#define BOARD_WIDTH 600
#define BOARD_PADDING 12
#define BOARD_SCALE 1.42
#define PLOT_HEIGHT 250

/* A time-lapse is watched on the globe, so its board is smaller. */
#define SMALL_BOARD_WIDTH 380
#define SMALL_BOARD_SCALE 1.1

#define LEG_SAMPLES 8

static gboolean
has_board (ArkChapter chapter)
{
  return chapter == ARK_CHAPTER_SEARCH || chapter == ARK_CHAPTER_TANK;
}

static gboolean
has_small_board (const ArkSlide *self)
{
  return self->page.trace && ark_search_is_time_lapse (self->lesson.traces[self->lesson.search]);
}

static double
choose_scale (const ArkSlide *self)
{
  return has_small_board (self) ? SMALL_BOARD_SCALE : BOARD_SCALE;
}

static ArkRect
place_board (const ArkSlide *self, const ArkCaptionLayout *layout)
{
  double width =
             fmin (has_small_board (self) ? SMALL_BOARD_WIDTH : BOARD_WIDTH, 0.5 * layout->width),
         room = layout->card.y - 2 * ARK_CAPTION_MARGIN;
  double height =
      self->page.kind == ARK_PAGE_COMPARISON ? ARK_SEARCH_COMPARISON_HEIGHT : PLOT_HEIGHT;

  if (self->page.kind == ARK_PAGE_SEARCH_STEP || self->page.kind == ARK_PAGE_DIJKSTRA)
    height = INFINITY;
  height = fmin (height * choose_scale (self) + 2 * BOARD_PADDING, room);
  return (ArkRect){ layout->width - ARK_CAPTION_MARGIN - width,
                    ARK_CAPTION_MARGIN + (room - height) / 2, width, height };
}

static ArkSearchBoard
make_search_board (const ArkSlide *self, ArkRect board, const ArkStyle *style)
{
  return (ArkSearchBoard){ self->page.trace,
                           self->page.step,
                           self->page.kind == ARK_PAGE_SEARCH_STEP ? self->pointed : ARK_NONE,
                           style,
                           (board.width - 2 * BOARD_PADDING) / choose_scale (self),
                           (board.height - 2 * BOARD_PADDING) / choose_scale (self) };
}

double
ark_slide_count_seconds (const ArkSlide *self)
{
  return self->page.kind == ARK_PAGE_RUNS_DRY || self->page.kind == ARK_PAGE_MEETS_CLOUD
             ? PAUSE_SECONDS + FLYING_SECONDS
             : 0;
}

static double
find_dry_fraction (const ArkExplanation *why)
{
  const ArkLeg *leg = &why->direct->legs[why->dry_leg];
  double share = (double) (leg->fuel_left + leg->fuel) / leg->fuel;

  return (leg->distance_before + share * leg->distance) / fmax (why->direct->distance, G_MINDOUBLE);
}

/* The aircraft flies as far as it gets. */
static void
fly_in_vain (const ArkSlide *self, ArkScene *scene)
{
  const ArkExplanation *why = self->lesson.explanation;
  gboolean runs_dry = self->page.kind == ARK_PAGE_RUNS_DRY;
  double flown = ark_ease ((self->seconds - PAUSE_SECONDS) / FLYING_SECONDS);
  guint cloud;

  scene->flight = runs_dry ? why->direct : why->unhindered;
  scene->aircraft = TRUE;
  scene->progress =
      flown * (runs_dry ? find_dry_fraction (why) : ark_find_cloud_entry (why, &cloud));
  scene->direct = runs_dry && flown >= 1 ? why->direct : NULL;
}

void
ark_slide_set_up_scene (const ArkSlide *self, ArkScene *scene)
{
  const ArkLessonPage *page = &self->page;
  ArkCaptionLayout layout = ark_caption_layout_new (&scene->camera);

  if (page->kind == ARK_PAGE_FLIGHT)
    {
      ark_captions_set_up_scene (scene, self->playback);
      return;
    }
  ark_caption_layout_set_up_scene (&layout, scene);
  scene->keep_out[1] = ark_caption_layout_to_pixels (
      &layout, has_board (page->chapter) ? place_board (self, &layout)
                                         : ark_caption_layout_put_title (&layout, NULL, scene));
  scene->trace = page->trace;
  scene->trace_step = page->step;
  scene->trace_pointed = page->kind == ARK_PAGE_SEARCH_STEP ? self->pointed : ARK_NONE;
  scene->legend = page->chapter == ARK_CHAPTER_TRIP || page->kind == ARK_PAGE_REACH;
  scene->presenting = page->kind != ARK_PAGE_RULES;
  if (ark_slide_count_seconds (self) > 0)
    fly_in_vain (self, scene);
  if (page->kind == ARK_PAGE_REACH && self->lesson.explanation->flight->instance == scene->instance)
    scene->reached = self->lesson.explanation->reached;
  if (page->kind == ARK_PAGE_TANK_STEP)
    scene->flight = self->lesson.chart->steps[page->step].flight;
}

static void
add_flight (GArray *points, const ArkFlight *flight)
{
  for (guint i = 0; flight && i < flight->n_legs; i++)
    {
      ArkArc arc = ark_instance_arc (flight->instance, flight->legs[i].from, flight->legs[i].to);

      for (int j = 0; j < LEG_SAMPLES; j++)
        g_array_append_vals (points, (ArkVec[]){ ark_arc_point (&arc, (double) j / LEG_SAMPLES) },
                             1);
    }
}

/* All that the pages of the chapter are about. */
static GArray *
gather_points (const ArkSlide *self, const ArkInstance *instance)
{
  const ArkLesson *lesson = &self->lesson;
  GArray *points = g_array_new (FALSE, FALSE, sizeof (ArkVec));
  gboolean wants_all =
      self->page.chapter == ARK_CHAPTER_TRIP || !lesson->flight || !lesson->flight->reachable;

  if (ark_instance_has_trip (instance))
    g_array_append_vals (points,
                         (ArkVec[]){ instance->airports[instance->start].at,
                                     instance->airports[instance->destination].at },
                         2);
  for (guint i = 0; wants_all && i < instance->n_airports; i++)
    g_array_append_vals (points, &instance->airports[i].at, 1);
  for (int kind = 0; self->page.trace && kind < ARK_N_SEARCHES; kind++)
    g_array_append_vals (points, lesson->traces[kind]->places->data,
                         lesson->traces[kind]->places->len);
  for (guint i = 0; self->page.kind == ARK_PAGE_TANK_STEP && i < lesson->chart->n_steps; i++)
    add_flight (points, lesson->chart->steps[i].flight);
  if (self->page.chapter == ARK_CHAPTER_DIRECT && lesson->explanation)
    {
      add_flight (points, lesson->explanation->direct);
      add_flight (points, lesson->explanation->unhindered);
    }
  return points;
}

ArkCamera
ark_slide_find_camera (const ArkSlide *self, const ArkInstance *instance, const ArkCamera *viewport)
{
  ArkCaptionLayout layout = ark_caption_layout_new (viewport);
  g_autoptr (GArray) points = gather_points (self, instance);
  ArkCamera stage = ark_caption_layout_get_stage (&layout, viewport);

  if (has_board (self->page.chapter))
    stage.width = place_board (self, &layout).x * layout.unit;
  ark_camera_show_points (&stage, instance, (gconstpointer) points->data, points->len);
  return ark_camera_widen (&stage, viewport->width, viewport->height);
}

static void
draw_board (const ArkSlide *self, cairo_t *cr, ArkRect rect, const ArkStyle *style)
{
  ArkSearchBoard board = make_search_board (self, rect, style);

  ark_caption_box_draw_panel (cr, rect, 14, style);
  cairo_save (cr);
  cairo_translate (cr, rect.x + BOARD_PADDING, rect.y + BOARD_PADDING);
  cairo_scale (cr, choose_scale (self), choose_scale (self));
  if (self->page.kind == ARK_PAGE_TANK_STEP)
    ark_tank_plot_draw (cr, self->lesson.chart, self->page.step, style, board.width, board.height);
  else if (self->page.kind == ARK_PAGE_COMPARISON)
    ark_search_comparison_draw (cr, self->lesson.traces, style, board.width);
  else
    ark_search_board_draw (&board, cr);
  cairo_restore (cr);
}

static void
draw_page (const ArkSlide *self, cairo_t *cr, const ArkScene *scene, const ArkCaptionLayout *layout)
{
  g_autofree char *sentence = ark_narrate_page (&self->lesson, &self->page);
  ArkRect card = layout->card;

  if (!has_board (self->page.chapter))
    ark_caption_layout_put_title (layout, cr, scene);
  else if (self->page.kind != ARK_PAGE_WORKING)
    draw_board (self, cr, place_board (self, layout), scene->style);
  ark_caption_box_draw_panel (cr, card, 14, scene->style);
  ark_text_paragraph_draw (
      cr, (ArkTextStyle){ 19.5, PANGO_WEIGHT_BOLD, scene->style->text }, sentence,
      (ArkRect){ card.x + ARK_CAPTION_MARGIN, card.y + 5, card.width - 2 * ARK_CAPTION_MARGIN,
                 card.height - ARK_STRIP_HEIGHT - 7 });
}

/* Each chapter with the key that jumps to it, along the foot of the card. */
static void
draw_strip (const ArkSlide *self, cairo_t *cr, ArkRect card, const ArkStyle *style)
{
  double x = card.x + ARK_CARD_PADDING, y = card.y + card.height - ARK_STRIP_HEIGHT / 2.0 - 2;
  ArkTextStyle type = { 12.5, PANGO_WEIGHT_NORMAL, style->dim_text, ARK_ALIGN_RIGHT };
  double end = card.x + card.width - ARK_CARD_PADDING;

  if (self->note)
    end -= ark_text_line_draw (cr, type, self->note, end, y) + ARK_CARD_PADDING;
  for (ArkChapter chapter = 0; chapter < ARK_N_CHAPTERS; chapter++)
    {
      gboolean is_current = chapter == self->page.chapter;
      g_autofree char *text = g_strdup_printf ("%u  %s", chapter + 1, ark_chapter_title (chapter));

      type = (ArkTextStyle){ 12.5, is_current ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL,
                             is_current ? style->flight_text : style->dim_text };
      if (is_current || (!self->hint && ark_lesson_count_pages (&self->lesson, chapter) > 0))
        x += ark_text_line_draw (cr, type, text, x, y) + ARK_CARD_PADDING;
    }
  type =
      (ArkTextStyle){ 12.5, PANGO_WEIGHT_NORMAL, style->text, ARK_ALIGN_LEFT, fmax (end - x, 1) };
  if (self->hint)
    ark_text_line_draw (cr, type, self->hint, x, y);
}

void
ark_slide_draw (const ArkSlide *self, cairo_t *cr, const ArkScene *scene)
{
  ArkCaptionLayout layout = ark_caption_layout_new (&scene->camera);

  if (self->page.kind == ARK_PAGE_FLIGHT)
    ark_captions_draw (cr, scene, self->playback, self->reason);
  cairo_save (cr);
  cairo_scale (cr, layout.unit, layout.unit);
  if (self->page.kind != ARK_PAGE_FLIGHT)
    draw_page (self, cr, scene, &layout);
  if (self->lesson.chapters != 0)
    draw_strip (self, cr, layout.card, scene->style);
  cairo_restore (cr);
}

guint
ark_slide_pick (const ArkSlide *self, const ArkCamera *camera, ArkPoint point)
{
  ArkCaptionLayout layout = ark_caption_layout_new (camera);
  ArkRect rect = place_board (self, &layout);
  ArkSearchBoard board = make_search_board (self, rect, ark_style_get (TRUE));

  if (self->page.kind != ARK_PAGE_SEARCH_STEP)
    return ARK_NONE;
  return ark_search_board_pick (
      &board, (ArkPoint){ (point.x / layout.unit - rect.x - BOARD_PADDING) / choose_scale (self),
                          (point.y / layout.unit - rect.y - BOARD_PADDING) / choose_scale (self) });
}
