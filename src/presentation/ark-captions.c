#include "ark-captions.h"

#include "ark-caption-box.h"
#include "ark-caption-layout.h"
#include "ark-framing.h"
#include "ark-narration.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-text-line.h"

#include <glib/gi18n.h>

/* In the units of ark-caption-layout.h, from the top of the card. */
#define GAUGES_MIDDLE 61
#define BAR_TOP 74
#define BAR_HEIGHT 7

#define TOTALS_GAP 7
#define FADE_SECONDS 0.5

typedef struct
{
  const ArkStyle *style;
  const ArkInstance *instance;
  ArkPlaybackState state;
  gboolean has_legs;
  ArkCaptionLayout layout;
  ArkRect card;
} Frame;

static Frame
lay_out_frame (const ArkScene *scene, const ArkPlayback *playback)
{
  Frame frame = { scene->style, scene->instance, ark_playback_state (playback) };

  frame.has_legs = frame.state.flight && frame.state.flight->n_legs > 0;
  frame.layout = ark_caption_layout_new (&scene->camera);
  frame.card = frame.layout.card;
  return frame;
}

/* Returns where the clock is, and draws it unless @cr is NULL. */
static ArkRect
place_clock (cairo_t *cr, const Frame *frame)
{
  const ArkInstance *instance = frame->state.flight->instance;
  g_autofree char *time = ark_format_time (instance, frame->state.moment.time);
  g_autofree char *total = ark_format_time (instance, frame->state.flight->time);
  g_autofree char *detail = g_strdup_printf (instance->units == ARK_UNITS_NONE
                                                 ? C_ ("under the clock", "of %s time units")
                                                 : C_ ("under the clock", "of %s"),
                                             total);
  ArkCaptionBox box = {
    .heading = time,
    .detail = detail,
    .widest = instance->units == ARK_UNITS_NONE ? "0.00000" : total,
    .color = frame->style->flight_text,
    .size = 24,
    .anchor = { frame->layout.width - ARK_CAPTION_MARGIN, ARK_CAPTION_MARGIN },
    .align = ARK_ALIGN_RIGHT,
    .room = frame->layout.width / 3,
  };

  if (cr)
    ark_caption_box_draw (cr, &box, frame->style);
  return ark_caption_box_bounds (&box);
}

void
ark_captions_set_up_scene (ArkScene *scene, const ArkPlayback *playback)
{
  Frame frame = lay_out_frame (scene, playback);
  const ArkCaptionLayout *layout = &frame.layout;

  ark_caption_layout_set_up_scene (layout, scene);
  scene->flight = frame.state.flight;
  ark_playback_fill_scene (playback, scene);
  if (playback->camera_path)
    scene->camera = ark_camera_path_at (playback->camera_path, playback->time, &scene->camera);
  else
    ark_camera_fit_instance (&scene->camera, scene->instance);

  scene->keep_out[1] =
      ark_caption_layout_to_pixels (layout, ark_caption_layout_put_title (layout, NULL, scene));
  if (frame.has_legs)
    scene->keep_out[2] = ark_caption_layout_to_pixels (layout, place_clock (NULL, &frame));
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
  ArkTextStyle left = { ARK_LEAST_TYPE, PANGO_WEIGHT_NORMAL, frame->style->dim_text,
                        ARK_ALIGN_LEFT };
  ArkTextStyle right = { ARK_LEAST_TYPE, PANGO_WEIGHT_BOLD, frame->style->text, ARK_ALIGN_RIGHT };

  right.room =
      bar.width - 12 - ark_text_line_draw (cr, left, name, bar.x, frame->card.y + GAUGES_MIDDLE);
  ark_text_line_draw (cr, right, value, bar.x + bar.width, frame->card.y + GAUGES_MIDDLE);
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
  g_autofree char *name = g_strdup_printf (_ ("Leg %1$u of %2$u"), state->moment.leg + 1, n_legs);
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
  double left = frame->card.x + ARK_CARD_PADDING, width = frame->card.width - 2 * ARK_CARD_PADDING;
  double top = frame->card.y + BAR_TOP;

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
  const char *names[] = { C_ ("duration", "Time"), _ ("Distance"), _ ("Legs"), _ ("Fuel stops"),
                          _ ("Fuel burnt") };
  char *values[] = {
    ark_format_time (flight->instance, flight->time),
    ark_format_distance (flight->instance, flight->distance),
    ark_format_count (flight->n_legs),
    ark_format_count (ark_flight_count_fuel_stops (flight)),
    ark_format_count (total_fuel (flight)),
  };
  guint count = G_N_ELEMENTS (names);
  ArkTextStyle value = { 19, PANGO_WEIGHT_BOLD, frame->style->flight_text, ARK_ALIGN_LEFT, 150 };
  ArkTextStyle name = { ARK_LEAST_TYPE, PANGO_WEIGHT_NORMAL, frame->style->dim_text };
  double room = frame->card.width - 2 * ARK_CARD_PADDING, y = frame->card.y + BAR_TOP - 7, x;
  guint n_shown = 0;

  /* What does not fit is left out. */
  for (double width; n_shown < count; n_shown++, room -= width)
    {
      width = ark_text_line_width (name, names[n_shown]) + TOTALS_GAP +
              ark_text_line_width (value, values[n_shown]);
      if (width + 2 * TOTALS_GAP * n_shown > room)
        break;
    }
  x = frame->card.x + ARK_CARD_PADDING + room / (n_shown + 1);
  for (guint i = 0; i < n_shown; i++)
    {
      x += ark_text_line_draw (cr, name, names[i], x, y + 1) + TOTALS_GAP;
      x += ark_text_line_draw (cr, value, values[i], x, y) + room / (n_shown + 1);
    }
  for (guint i = 0; i < count; i++)
    g_free (values[i]);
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
draw_card (cairo_t *cr, const Frame *frame, const char *reason)
{
  const ArkPlaybackState *state = &frame->state;
  g_autofree char *sentence =
      state->flight ? ark_narrate (state) : ark_narrate_unfinished (frame->instance);
  g_autofree char *text = g_strjoin (". ", sentence, reason, NULL);
  double summary = state->phase == ARK_PHASE_SUMMARY ? state->phase_seconds / FADE_SECONDS : 0;

  if (sentence == NULL)
    return;
  ark_caption_layout_put_card (&frame->layout, cr, text, frame->has_legs, frame->style);
  if (!frame->has_legs)
    return;
  draw_faded (cr, frame, draw_gauges, 1 - 2 * summary);
  draw_faded (cr, frame, draw_totals, 2 * summary - 1);
}

/* Such as “Paused · 2×”, or NULL while playing normally. */
static char *
describe_state (const ArkPlayback *playback)
{
  g_autofree char *number = ark_localize (ark_number_format (playback->speed));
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
draw_clock (cairo_t *cr, const Frame *frame, const ArkPlayback *playback)
{
  g_autofree char *state = describe_state (playback);
  ArkRect clock = place_clock (cr, frame);
  ArkCaptionBox box = {
    .detail = state,
    .size = 24,
    .anchor = { clock.x + clock.width, clock.y + clock.height + 8 },
    .align = ARK_ALIGN_RIGHT,
    .room = frame->card.width,
  };

  ark_caption_box_draw (cr, &box, frame->style);
}

void
ark_captions_draw (cairo_t *cr, const ArkScene *scene, const ArkPlayback *playback,
                   const char *reason)
{
  Frame frame = lay_out_frame (scene, playback);

  cairo_save (cr);
  cairo_scale (cr, frame.layout.unit, frame.layout.unit);
  ark_caption_layout_put_title (&frame.layout, cr, scene);
  draw_card (cr, &frame, reason);
  if (frame.has_legs)
    draw_clock (cr, &frame, playback);
  cairo_restore (cr);
}

void
ark_captions_draw_gauges (cairo_t *cr, const ArkScene *scene, const ArkFlight *flight,
                          double fraction, double fuel)
{
  Frame frame = { scene->style,
                  scene->instance,
                  { flight, ARK_PHASE_LANDED, .fraction = fraction },
                  TRUE,
                  ark_caption_layout_new (&scene->camera) };

  frame.state.moment = ark_flight_moment (flight, fraction);
  frame.state.moment.fuel = fuel;
  frame.card = frame.layout.card;
  draw_gauges (cr, &frame);
  place_clock (cr, &frame);
}
