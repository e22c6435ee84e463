#include "ark-captions.h"

#include "ark-lettering.h"
#include "ark-narration.h"
#include "ark-number.h"
#include "ark-plate.h"
#include "ark-words.h"

#include <glib/gi18n.h>
#include <string.h>

/* Lengths are in units that are pixels in a viewport of this size. */
#define DESIGN_WIDTH 1080.0
#define DESIGN_HEIGHT 720.0

#define MARGIN 20
#define CARD_WIDTH 1000
#define CARD_PADDING 28
#define SENTENCE_HEIGHT 62
#define GAUGES_HEIGHT 54
#define BAR_HEIGHT 10
#define FADE_SECONDS 0.5

typedef struct
{
  const ArkStyle *style;
  const ArkInstance *instance;
  ArkCue cue;
  gboolean has_legs;
  double unit;
  double width, height; /* In units. */
  ArkRect card;
} Stage;

/* Small viewports get type that is a little large for them, so that it stays legible. */
static double
unit_for (const ArkCamera *camera)
{
  double unit =
      fmin (fmax (camera->width, 1) / DESIGN_WIDTH, fmax (camera->height, 1) / DESIGN_HEIGHT);

  return unit * CLAMP (pow (unit, -0.25), 1, 1.15);
}

static Stage
set_stage (const ArkScene *scene, const ArkPlayback *playback)
{
  Stage stage = { scene->style, scene->instance, ark_playback_cue (playback) };

  stage.has_legs = stage.cue.flight && stage.cue.flight->n_legs > 0;
  stage.unit = unit_for (&scene->camera);
  stage.width = fmax (scene->camera.width, 1) / stage.unit;
  stage.height = fmax (scene->camera.height, 1) / stage.unit;
  stage.card.width = fmin (stage.width - 2 * MARGIN, CARD_WIDTH);
  stage.card.height = SENTENCE_HEIGHT + (stage.has_legs ? GAUGES_HEIGHT : 4);
  stage.card.x = (stage.width - stage.card.width) / 2;
  stage.card.y = stage.height - MARGIN - stage.card.height;
  return stage;
}

static ArkPlate
title_plate (const Stage *stage, const char *title)
{
  return (ArkPlate){
    .heading = title,
    .color = stage->style->text,
    .size = 24,
    .anchor = { MARGIN, MARGIN },
    .room = stage->width / 2 - MARGIN,
  };
}

/* Returns where the clock is, and draws it unless @cr is NULL. */
static ArkRect
place_clock (cairo_t *cr, const Stage *stage)
{
  const ArkInstance *instance = stage->cue.flight->instance;
  g_autofree char *time = ark_format_time (instance, stage->cue.moment.time);
  g_autofree char *total = ark_format_time (instance, stage->cue.flight->time);
  g_autofree char *detail = g_strdup_printf (
      instance->units == ARK_UNITS_NONE ? _ ("of %s time units") : _ ("of %s"), total);
  ArkPlate plate = {
    .heading = time,
    .detail = detail,
    .widest = instance->units == ARK_UNITS_NONE ? "0.00000" : total,
    .color = stage->style->flight_text,
    .size = 27,
    .anchor = { stage->width - MARGIN, MARGIN },
    .align = ARK_ALIGN_RIGHT,
    .room = stage->width / 3,
  };

  if (cr)
    ark_plate_draw (cr, &plate, stage->style);
  return ark_plate_bounds (&plate);
}

static ArkRect
to_pixels (const Stage *stage, ArkRect rect)
{
  return (ArkRect){ rect.x * stage->unit, rect.y * stage->unit, rect.width * stage->unit,
                    rect.height * stage->unit };
}

void
ark_captions_set_up_scene (ArkScene *scene, const ArkPlayback *playback)
{
  Stage stage = set_stage (scene, playback);
  g_autofree char *title = ark_narrate_title (scene->instance);
  ArkPlate plate = title_plate (&stage, title);
  ArkCamera *camera = &scene->camera;

  scene->flight = stage.cue.flight;
  scene->scale = 1.3 * stage.unit;
  scene->legend = FALSE;
  ark_playback_fill_scene (playback, scene);
  if (playback->director)
    *camera =
        ark_director_camera (playback->director, playback->time, camera->width, camera->height);
  else
    ark_camera_fit_instance (camera, scene->instance);

  memset (scene->keep_out, 0, sizeof scene->keep_out);
  scene->keep_out[0] = to_pixels (&stage, stage.card);
  scene->keep_out[0].height += MARGIN * stage.unit;
  scene->keep_out[1] = to_pixels (&stage, ark_plate_bounds (&plate));
  if (stage.has_legs)
    scene->keep_out[2] = to_pixels (&stage, place_clock (NULL, &stage));
}

/* Fills the part of @bar between two shares of its width. */
static void
fill_bar (cairo_t *cr, ArkRect bar, double from, double to, ArkColor color)
{
  cairo_save (cr);
  ark_paint_rounded_rectangle (cr, bar, bar.height / 2);
  cairo_clip (cr);
  cairo_rectangle (cr, bar.x + bar.width * from, bar.y, bar.width * (to - from), bar.height);
  ark_paint_set_color (cr, color);
  cairo_fill (cr);
  cairo_restore (cr);
}

static void
label_bar (cairo_t *cr, const Stage *stage, ArkRect bar, const char *name, const char *value)
{
  ArkLettering left = { 17, PANGO_WEIGHT_NORMAL, stage->style->dim_text, ARK_ALIGN_LEFT };
  ArkLettering right = { 17, PANGO_WEIGHT_BOLD, stage->style->text, ARK_ALIGN_RIGHT };

  right.room = bar.width - 12 - ark_lettering_draw (cr, left, name, bar.x, bar.y - 16);
  ark_lettering_draw (cr, right, value, bar.x + bar.width, bar.y - 16);
}

/* What the leg has yet to burn is paler, so the audience sees beforehand how close it will be. */
static void
draw_fuel_gauge (cairo_t *cr, const Stage *stage, ArkRect bar)
{
  const ArkCue *cue = &stage->cue;
  double tank = cue->flight->instance->tank;
  double fuel = cue->moment.fuel / tank;
  double kept = (double) cue->flight->legs[cue->moment.leg].fuel_left / tank;
  g_autofree char *value = ark_narrate_fuel (cue);

  if (cue->hurried || (cue->phase != ARK_PHASE_FLYING && cue->phase != ARK_PHASE_DEPARTING))
    kept = fuel;
  label_bar (cr, stage, bar, _ ("Fuel"), value);
  fill_bar (cr, bar, 0, 1, stage->style->outline);
  fill_bar (cr, bar, 0, fuel, ark_color_fade (stage->style->fuel, 0.5));
  fill_bar (cr, bar, 0, kept, stage->style->fuel);
}

/* Each leg has an equal part, so that short ones count too, unless there are too many to tell. */
static void
draw_progress (cairo_t *cr, const Stage *stage, ArkRect bar)
{
  const ArkCue *cue = &stage->cue;
  guint n_legs = cue->flight->n_legs, n_parts = bar.width / n_legs >= 16 ? n_legs : 1;
  double flown = (cue->moment.leg + cue->moment.leg_fraction) / n_legs * n_parts;
  double gap = 4, pitch = (bar.width + gap) / n_parts;
  g_autofree char *name = g_strdup_printf (_ ("Leg %u of %u"), cue->moment.leg + 1, n_legs);
  g_autofree char *value = ark_narrate_distance (cue);

  label_bar (cr, stage, bar, name, value);
  for (guint i = 0; i < n_parts; i++)
    {
      ArkRect part = { bar.x + i * pitch, bar.y, pitch - gap, bar.height };

      fill_bar (cr, part, 0, 1, stage->style->outline);
      if (flown > i)
        fill_bar (cr, part, 0, fmin (flown - i, 1), stage->style->flight);
    }
}

static void
draw_gauges (cairo_t *cr, const Stage *stage)
{
  double left = stage->card.x + CARD_PADDING, width = stage->card.width - 2 * CARD_PADDING;
  double top = stage->card.y + stage->card.height - 19 - BAR_HEIGHT;

  draw_fuel_gauge (cr, stage, (ArkRect){ left, top, 0.32 * width, BAR_HEIGHT });
  draw_progress (cr, stage, (ArkRect){ left + 0.36 * width, top, 0.64 * width, BAR_HEIGHT });
}

static guint64
total_fuel (const ArkFlight *flight)
{
  guint64 fuel = 0;

  for (guint leg = 0; leg < flight->n_legs; leg++)
    fuel += flight->legs[leg].fuel;
  return fuel;
}

static void
draw_totals (cairo_t *cr, const Stage *stage)
{
  const ArkFlight *flight = stage->cue.flight;
  const char *names[] = { _ ("Time"), _ ("Distance"), _ ("Legs"), _ ("Fuel stops"),
                          _ ("Fuel burnt") };
  char *values[] = {
    ark_format_time (flight->instance, flight->time),
    ark_format_distance (flight->instance, flight->distance),
    ark_format_count (flight->n_legs),
    ark_format_count (ark_flight_count_fuel_stops (flight)),
    ark_format_count (total_fuel (flight)),
  };
  guint count = G_N_ELEMENTS (names);
  double pitch = (stage->card.width - 2 * CARD_PADDING) / count;
  ArkLettering value = { 24, PANGO_WEIGHT_BOLD, stage->style->flight_text, ARK_ALIGN_CENTER,
                         pitch };
  ArkLettering name = { 15, PANGO_WEIGHT_NORMAL, stage->style->dim_text, ARK_ALIGN_CENTER, pitch };

  for (guint i = 0; i < count; i++)
    {
      double x = stage->card.x + CARD_PADDING + (i + 0.5) * pitch;

      ark_lettering_draw (cr, value, values[i], x, stage->card.y + SENTENCE_HEIGHT + 10);
      ark_lettering_draw (cr, name, names[i], x, stage->card.y + SENTENCE_HEIGHT + 35);
      g_free (values[i]);
    }
}

static void
draw_faded (cairo_t *cr, const Stage *stage, void (*draw) (cairo_t *, const Stage *),
            double opacity)
{
  if (opacity >= 1)
    draw (cr, stage);
  if (opacity >= 1 || opacity <= 0)
    return;

  cairo_save (cr);
  cairo_rectangle (cr, stage->card.x, stage->card.y, stage->card.width, stage->card.height);
  cairo_clip (cr);
  cairo_push_group (cr);
  draw (cr, stage);
  cairo_pop_group_to_source (cr);
  cairo_paint_with_alpha (cr, opacity);
  cairo_restore (cr);
}

static void
draw_card (cairo_t *cr, const Stage *stage)
{
  const ArkCue *cue = &stage->cue;
  g_autofree char *sentence =
      cue->flight ? ark_narrate (cue) : ark_narrate_unfinished (stage->instance);
  double summary = cue->phase == ARK_PHASE_SUMMARY ? cue->phase_seconds / FADE_SECONDS : 0;
  ArkLettering lettering = { 28, PANGO_WEIGHT_BOLD, stage->style->text, ARK_ALIGN_CENTER,
                             stage->card.width - 2 * CARD_PADDING };

  if (sentence == NULL)
    return;
  if (cue->flight && !cue->flight->reachable)
    lettering.color = stage->style->danger;
  ark_plate_draw_panel (cr, stage->card, 16, stage->style);
  ark_lettering_draw (cr, lettering, sentence, stage->width / 2, stage->card.y + 32);
  if (!stage->has_legs)
    return;
  draw_faded (cr, stage, draw_gauges, 1 - 2 * summary);
  draw_faded (cr, stage, draw_totals, 2 * summary - 1);
}

/* NULL where there is nothing to remark on. */
static char *
describe_state (const ArkPlayback *playback)
{
  g_autofree char *number = ark_number_format (playback->speed);
  g_autofree char *speed = g_strconcat (number, "×", NULL);
  const char *parts[4] = { NULL };
  guint count = 0;

  if (!playback->playing && !ark_playback_is_finished (playback))
    parts[count++] = _ ("Paused");
  if (playback->speed != 1)
    parts[count++] = speed;
  if (playback->loop)
    parts[count++] = _ ("Looping");
  return count > 0 ? g_strjoinv (" · ", (char **) parts) : NULL;
}

static void
draw_note (cairo_t *cr, const Stage *stage, const char *text, ArkPoint anchor, double align)
{
  ArkPlate plate = {
    .detail = text,
    .size = 22,
    .anchor = anchor,
    .align = align,
    .room = stage->card.width,
  };

  ark_plate_draw (cr, &plate, stage->style);
}

void
ark_captions_draw (cairo_t *cr, const ArkScene *scene, const ArkPlayback *playback,
                   const char *hint)
{
  Stage stage = set_stage (scene, playback);
  g_autofree char *title = ark_narrate_title (scene->instance);
  g_autofree char *state = describe_state (playback);
  ArkPlate plate = title_plate (&stage, title);

  cairo_save (cr);
  cairo_scale (cr, stage.unit, stage.unit);
  ark_plate_draw (cr, &plate, stage.style);
  draw_card (cr, &stage);
  draw_note (cr, &stage, hint, (ArkPoint){ stage.width / 2, stage.card.y - 48 }, ARK_ALIGN_CENTER);
  if (stage.has_legs)
    {
      ArkRect clock = place_clock (cr, &stage);

      draw_note (cr, &stage, state, (ArkPoint){ clock.x + clock.width, clock.y + clock.height + 8 },
                 ARK_ALIGN_RIGHT);
    }
  cairo_restore (cr);
}
