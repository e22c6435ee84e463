#include "ark-slide.h"

#include "ark-captions.h"
#include "ark-lesson-narration.h"
#include "ark-marks.h"
#include "ark-phrase.h"
#include "ark-quantities.h"
#include "ark-slide-board.h"
#include "ark-text-line.h"

#include <glib/gi18n.h>

#define FLYING_SECONDS 3.5
#define PAUSE_SECONDS 0.9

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

/* The flight of the page before is dashed under the new one. */
static void
show_tank_step (const ArkSlide *self, ArkScene *scene)
{
  const ArkTankStep *steps = self->lesson.chart->steps;

  scene->flight = steps[self->page.step].flight;
  if (self->page.step_before == self->page.step)
    return;
  scene->direct = steps[self->page.step_before].flight;
  ark_mark_old_way (scene, scene->flight, scene->direct);
}

static void
show_subject (const ArkSlide *self, ArkScene *scene)
{
  const ArkLessonPage *page = &self->page;
  const ArkExplanation *why = self->lesson.explanation;

  if (page->trace)
    ark_mark_search (scene, page, self->pointed);
  else if (page->chapter == ARK_CHAPTER_TRIP)
    ark_mark_trip (scene, self->lesson.flight->instance, page->kind);
  else if (ark_slide_count_seconds (self) > 0)
    fly_in_vain (self, scene);
  else if (page->kind == ARK_PAGE_SHORTEST)
    scene->flight = why->direct;
  else if (page->kind == ARK_PAGE_REACH && why->flight->instance == scene->instance)
    scene->reached = why->reached;
  else if (page->kind == ARK_PAGE_TANK_STEP)
    show_tank_step (self, scene);
  else if (page->kind == ARK_PAGE_RECAP)
    scene->flight = self->lesson.flight;
}

void
ark_slide_set_up_scene (const ArkSlide *self, ArkScene *scene)
{
  ArkCaptionLayout layout = ark_caption_layout_new (&scene->camera);
  ArkRect board = ark_slide_place_board (self, &layout);
  ArkPageKind kind = self->page.kind;

  if (kind == ARK_PAGE_FLIGHT)
    {
      ark_captions_set_up_scene (scene, self->playback);
      return;
    }
  ark_caption_layout_set_up_scene (&layout, scene);
  scene->keep_out[1] = ark_caption_layout_to_pixels (
      &layout, board.width > 0 ? board : ark_caption_layout_put_title (&layout, NULL, scene));
  scene->dimmed = TRUE;
  scene->legend = kind == ARK_PAGE_FUEL || kind == ARK_PAGE_CLOUDS || kind == ARK_PAGE_REACH;
  scene->presenting = kind != ARK_PAGE_QUESTION && kind != ARK_PAGE_CLOUDS;
  if (kind != ARK_PAGE_WORKING)
    show_subject (self, scene);
}

static void
draw_page (const ArkSlide *self, cairo_t *cr, const ArkScene *scene, const ArkCaptionLayout *layout)
{
  g_autofree char *sentence =
      self->verdict ? g_strdup (self->verdict) : ark_narrate_page (&self->lesson, &self->page);
  gboolean has_gauges = self->way && self->way->n_legs > 0;

  ark_caption_layout_put_card (layout, cr, sentence, has_gauges, scene->style);
  if (ark_slide_place_board (self, layout).width > 0)
    ark_slide_draw_board (self, cr, layout, scene->style);
  else
    ark_caption_layout_put_title (layout, cr, scene);
  if (has_gauges)
    ark_captions_draw_gauges (cr, scene, self->way, self->way_flown, self->way_fuel);
}

/* A total that may yet grow says so. */
static char *
number_page (const ArkSlide *self)
{
  return g_strdup_printf (ark_lesson_is_ready (&self->lesson) ? "%u / %u" : "%u / %u+",
                          ark_lesson_count_pages_before (&self->lesson, self->page.chapter) +
                              self->index + 1,
                          ark_lesson_count_pages_before (&self->lesson, ARK_NO_CHAPTER));
}

/* Each chapter with the key that jumps to it, unless it is @only_current. Draws unless @cr is NULL,
 * and returns where it ends. */
static double
put_chapters (const ArkSlide *self, cairo_t *cr, ArkPoint at, gboolean only_current,
              const ArkStyle *style)
{
  for (ArkChapter chapter = 0; chapter < ARK_NO_CHAPTER; chapter++)
    {
      gboolean is_current = chapter == self->page.chapter;
      ArkTextStyle type = { ARK_LEAST_TYPE, is_current ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL,
                            is_current ? style->flight_text : style->dim_text };
      g_autofree char *text =
          chapter == ARK_CHAPTER_RECAP
              ? g_strdup (ark_chapter_title (chapter))
              : g_strdup_printf ("%u %s", chapter + 1, ark_chapter_title (chapter));

      if (!is_current && (only_current || chapter == ARK_CHAPTER_RECAP ||
                          ark_lesson_count_pages (&self->lesson, chapter) == 0))
        continue;
      at.x +=
          cr ? ark_text_line_draw (cr, type, text, at.x, at.y) : ark_text_line_width (type, text);
      at.x += ARK_CARD_PADDING;
    }
  return at.x;
}

static double
draw_step_number (const ArkSlide *self, cairo_t *cr, ArkPoint at, const ArkStyle *style)
{
  g_autofree char *text =
      ark_phrase (_ ("Step {step} of {count}"), "step", ark_format_count (self->page.step + 1),
                  "count", ark_format_count (ark_search_last_step (self->page.trace) + 1), NULL);

  return ark_text_line_draw (
      cr, (ArkTextStyle){ ARK_LEAST_TYPE, PANGO_WEIGHT_BOLD, style->flight_text, ARK_ALIGN_RIGHT },
      text, at.x, at.y);
}

/* Along the foot of the card. */
static void
draw_strip (const ArkSlide *self, cairo_t *cr, ArkRect card, const ArkStyle *style)
{
  ArkPoint at = { card.x + ARK_CARD_PADDING, card.y + card.height - ARK_STRIP_HEIGHT / 2.0 };
  ArkTextStyle type = { ARK_LEAST_TYPE, PANGO_WEIGHT_NORMAL, style->dim_text, ARK_ALIGN_RIGHT };
  g_autofree char *number = number_page (self);
  double end = card.x + card.width - ARK_CARD_PADDING;

  end -= ark_text_line_draw (cr, type, number, end, at.y) + ARK_CARD_PADDING;
  if (self->every_step)
    end -= draw_step_number (self, cr, (ArkPoint){ end, at.y }, style) + ARK_CARD_PADDING;
  if (self->hint)
    {
      type = (ArkTextStyle){ ARK_LEAST_TYPE, PANGO_WEIGHT_NORMAL, style->text, ARK_ALIGN_LEFT,
                             end - at.x };
      ark_text_line_draw (cr, type, self->hint, at.x, at.y);
      return;
    }
  if (self->note)
    end -= ark_text_line_draw (cr, type, self->note, end, at.y);
  put_chapters (self, cr, at, put_chapters (self, NULL, at, FALSE, style) > end, style);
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
    {
      cairo_tag_begin (cr, "Note", NULL);
      draw_strip (self, cr, layout.card, scene->style);
      cairo_tag_end (cr, "Note");
    }
  cairo_restore (cr);
}
