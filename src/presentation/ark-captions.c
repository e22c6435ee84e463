#include "ark-captions.h"

#include "ark-caption-box.h"
#include "ark-framing.h"
#include "ark-narration.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-text-line.h"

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
  ArkPlaybackState state;
  gboolean has_legs;
  double unit;
  double width, height; /* In units. */
  ArkRect card;
} Frame;

/* Text shrinks less than the viewport does, so that it stays legible. */
static double
unit_for (const ArkCamera *camera)
{
  double unit =
      fmin (fmax (camera->width, 1) / DESIGN_WIDTH, fmax (camera->height, 1) / DESIGN_HEIGHT);

  return unit * CLAMP (pow (unit, -0.25), 1, 1.15);
}

static Frame
lay_out_frame (const ArkScene *scene, const ArkPlayback *playback)
{
  Frame frame = { scene->style, scene->instance, ark_playback_state (playback) };

  frame.has_legs = frame.state.flight && frame.state.flight->n_legs > 0;
  frame.unit = unit_for (&scene->camera);
  frame.width = fmax (scene->camera.width, 1) / frame.unit;
  frame.height = fmax (scene->camera.height, 1) / frame.unit;
  frame.card.width = fmin (frame.width - 2 * MARGIN, CARD_WIDTH);
  frame.card.height = SENTENCE_HEIGHT + (frame.has_legs ? GAUGES_HEIGHT : 4);
  frame.card.x = (frame.width - frame.card.width) / 2;
  frame.card.y = frame.height - MARGIN - frame.card.height;
  return frame;
}

static ArkCaptionBox
title_box (const Frame *frame, const char *title)
{
  return (ArkCaptionBox){
    .heading = title,
    .color = frame->style->text,
    .size = 24,
    .anchor = { MARGIN, MARGIN },
    .room = frame->width / 2 - MARGIN,
  };
}

/* Returns where the clock is, and draws it unless @cr is NULL. */
static ArkRect
place_clock (cairo_t *cr, const Frame *frame)
{
  const ArkInstance *instance = frame->state.flight->instance;
  g_autofree char *time = ark_format_time (instance, frame->state.moment.time);
  g_autofree char *total = ark_format_time (instance, frame->state.flight->time);
  g_autofree char *detail = g_strdup_printf (
      instance->units == ARK_UNITS_NONE ? _ ("of %s time units") : _ ("of %s"), total);
  ArkCaptionBox box = {
    .heading = time,
    .detail = detail,
    .widest = instance->units == ARK_UNITS_NONE ? "0.00000" : total,
    .color = frame->style->flight_text,
    .size = 27,
    .anchor = { frame->width - MARGIN, MARGIN },
    .align = ARK_ALIGN_RIGHT,
    .room = frame->width / 3,
  };

  if (cr)
    ark_caption_box_draw (cr, &box, frame->style);
  return ark_caption_box_bounds (&box);
}

static ArkRect
to_pixels (const Frame *frame, ArkRect rect)
{
  return (ArkRect){ rect.x * frame->unit, rect.y * frame->unit, rect.width * frame->unit,
                    rect.height * frame->unit };
}

void
ark_captions_set_up_scene (ArkScene *scene, const ArkPlayback *playback)
{
  Frame frame = lay_out_frame (scene, playback);
  g_autofree char *title = ark_narrate_title (scene->instance);
  ArkCaptionBox box = title_box (&frame, title);
  ArkCamera *camera = &scene->camera;

  scene->flight = frame.state.flight;
  scene->scale = 1.3 * frame.unit;
  scene->legend = FALSE;
  scene->presenting = TRUE;
  ark_playback_fill_scene (playback, scene);
  if (playback->camera_path)
    *camera = ark_camera_path_at (playback->camera_path, playback->time, camera);
  else
    ark_camera_fit_instance (camera, scene->instance);

  memset (scene->keep_out, 0, sizeof scene->keep_out);
  scene->keep_out[0] = to_pixels (&frame, frame.card);
  scene->keep_out[0].height += MARGIN * frame.unit;
  scene->keep_out[1] = to_pixels (&frame, ark_caption_box_bounds (&box));
  if (frame.has_legs)
    scene->keep_out[2] = to_pixels (&frame, place_clock (NULL, &frame));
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
label_bar (cairo_t *cr, const Frame *frame, ArkRect bar, const char *name, const char *value)
{
  ArkTextStyle left = { 17, PANGO_WEIGHT_NORMAL, frame->style->dim_text, ARK_ALIGN_LEFT };
  ArkTextStyle right = { 17, PANGO_WEIGHT_BOLD, frame->style->text, ARK_ALIGN_RIGHT };

  right.room = bar.width - 12 - ark_text_line_draw (cr, left, name, bar.x, bar.y - 16);
  ark_text_line_draw (cr, right, value, bar.x + bar.width, bar.y - 16);
}

/* The fuel that this leg will still burn is paler, to show what will be left on landing. */
static void
draw_fuel_gauge (cairo_t *cr, const Frame *frame, ArkRect bar)
{
  const ArkPlaybackState *state = &frame->state;
  double tank = state->flight->instance->tank;
  double fuel = state->moment.fuel / tank;
  double kept = (double) state->flight->legs[state->moment.leg].fuel_left / tank;
  g_autofree char *value = ark_narrate_fuel (state);

  if (state->hurried || (state->phase != ARK_PHASE_FLYING && state->phase != ARK_PHASE_DEPARTING))
    kept = fuel;
  label_bar (cr, frame, bar, _ ("Fuel"), value);
  fill_bar (cr, bar, 0, 1, frame->style->outline);
  fill_bar (cr, bar, 0, fuel, ark_color_fade (frame->style->fuel, 0.5));
  fill_bar (cr, bar, 0, kept, frame->style->fuel);
}

/* Each leg has an equal part of the bar, so that short ones show, unless there are too many. */
static void
draw_progress (cairo_t *cr, const Frame *frame, ArkRect bar)
{
  const ArkPlaybackState *state = &frame->state;
  guint n_legs = state->flight->n_legs, n_parts = bar.width / n_legs >= 16 ? n_legs : 1;
  double flown = (state->moment.leg + state->moment.leg_fraction) / n_legs * n_parts;
  double gap = 4, pitch = (bar.width + gap) / n_parts;
  g_autofree char *name = g_strdup_printf (_ ("Leg %u of %u"), state->moment.leg + 1, n_legs);
  g_autofree char *value = ark_narrate_distance (state);

  label_bar (cr, frame, bar, name, value);
  for (guint i = 0; i < n_parts; i++)
    {
      ArkRect part = { bar.x + i * pitch, bar.y, pitch - gap, bar.height };

      fill_bar (cr, part, 0, 1, frame->style->outline);
      if (flown > i)
        fill_bar (cr, part, 0, fmin (flown - i, 1), frame->style->flight);
    }
}

static void
draw_gauges (cairo_t *cr, const Frame *frame)
{
  double left = frame->card.x + CARD_PADDING, width = frame->card.width - 2 * CARD_PADDING;
  double top = frame->card.y + frame->card.height - 19 - BAR_HEIGHT;

  draw_fuel_gauge (cr, frame, (ArkRect){ left, top, 0.32 * width, BAR_HEIGHT });
  draw_progress (cr, frame, (ArkRect){ left + 0.36 * width, top, 0.64 * width, BAR_HEIGHT });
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
draw_totals (cairo_t *cr, const Frame *frame)
{
  const ArkFlight *flight = frame->state.flight;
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
  double pitch = (frame->card.width - 2 * CARD_PADDING) / count;
  ArkTextStyle value = { 24, PANGO_WEIGHT_BOLD, frame->style->flight_text, ARK_ALIGN_CENTER,
                         pitch };
  ArkTextStyle name = { 15, PANGO_WEIGHT_NORMAL, frame->style->dim_text, ARK_ALIGN_CENTER, pitch };

  for (guint i = 0; i < count; i++)
    {
      double x = frame->card.x + CARD_PADDING + (i + 0.5) * pitch;

      ark_text_line_draw (cr, value, values[i], x, frame->card.y + SENTENCE_HEIGHT + 10);
      ark_text_line_draw (cr, name, names[i], x, frame->card.y + SENTENCE_HEIGHT + 35);
      g_free (values[i]);
    }
}

static void
draw_faded (cairo_t *cr, const Frame *frame, void (*draw) (cairo_t *, const Frame *),
            double opacity)
{
  if (opacity >= 1)
    draw (cr, frame);
  if (opacity >= 1 || opacity <= 0)
    return;

  cairo_save (cr);
  cairo_rectangle (cr, frame->card.x, frame->card.y, frame->card.width, frame->card.height);
  cairo_clip (cr);
  cairo_push_group (cr);
  draw (cr, frame);
  cairo_pop_group_to_source (cr);
  cairo_paint_with_alpha (cr, opacity);
  cairo_restore (cr);
}

static void
draw_card (cairo_t *cr, const Frame *frame)
{
  const ArkPlaybackState *state = &frame->state;
  g_autofree char *sentence =
      state->flight ? ark_narrate (state) : ark_narrate_unfinished (frame->instance);
  double summary = state->phase == ARK_PHASE_SUMMARY ? state->phase_seconds / FADE_SECONDS : 0;
  ArkTextStyle text_style = { 28, PANGO_WEIGHT_BOLD, frame->style->text, ARK_ALIGN_CENTER,
                              frame->card.width - 2 * CARD_PADDING };

  if (sentence == NULL)
    return;
  if (state->flight && !state->flight->reachable)
    text_style.color = frame->style->danger;
  ark_caption_box_draw_panel (cr, frame->card, 16, frame->style);
  ark_text_line_draw (cr, text_style, sentence, frame->width / 2, frame->card.y + 32);
  if (!frame->has_legs)
    return;
  draw_faded (cr, frame, draw_gauges, 1 - 2 * summary);
  draw_faded (cr, frame, draw_totals, 2 * summary - 1);
}

/* Such as “Paused · 2×”, or NULL while playing normally. */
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
draw_note (cairo_t *cr, const Frame *frame, const char *text, ArkPoint anchor, double align)
{
  ArkCaptionBox box = {
    .detail = text,
    .size = 22,
    .anchor = anchor,
    .align = align,
    .room = frame->card.width,
  };

  ark_caption_box_draw (cr, &box, frame->style);
}

void
ark_captions_draw (cairo_t *cr, const ArkScene *scene, const ArkPlayback *playback,
                   const char *hint)
{
  Frame frame = lay_out_frame (scene, playback);
  g_autofree char *title = ark_narrate_title (scene->instance);
  g_autofree char *state = describe_state (playback);
  ArkCaptionBox box = title_box (&frame, title);

  cairo_save (cr);
  cairo_scale (cr, frame.unit, frame.unit);
  ark_caption_box_draw (cr, &box, frame.style);
  draw_card (cr, &frame);
  draw_note (cr, &frame, hint, (ArkPoint){ frame.width / 2, frame.card.y - 48 }, ARK_ALIGN_CENTER);
  if (frame.has_legs)
    {
      ArkRect clock = place_clock (cr, &frame);

      draw_note (cr, &frame, state, (ArkPoint){ clock.x + clock.width, clock.y + clock.height + 8 },
                 ARK_ALIGN_RIGHT);
    }
  cairo_restore (cr);
}
