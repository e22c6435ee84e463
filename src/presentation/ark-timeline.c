#include "ark-timeline.h"

#define OPENING_SECONDS 2.4
#define APPROACH_SECONDS 2.0
#define SUMMARY_SECONDS 3.0
#define LANDED_SECONDS 1.1
#define FILLING_SECONDS 1.9
#define PULSE_SECONDS 1.0

/* The time given to a zoom by a factor of e. */
#define ZOOM_SECONDS 0.45

/* Legs are sped up to fit TARGET_SECONDS, but not past TOP_SPEED (in radians a second) unless the
 * show would otherwise last longer than LONGEST_SECONDS. */
#define TARGET_SECONDS 75
#define LONGEST_SECONDS 600
#define TOP_SPEED 0.8

/* At less than this share of their full time, legs are hurried. */
#define HURRIED_SCALE 0.45

/* The total time for all the fuel stops of a hurried flight. */
#define HURRIED_FILLING_SECONDS 30.0

/* The zoom may change by this factor from one hurried leg to the next. */
#define HURRIED_ZOOM 1.08

/* The least angle in view, about 2 km on Earth, so that a leg of no length has a finite zoom. */
#define SMALLEST_SHOT 3e-4

double
ark_ease (double x)
{
  return x <= 0 ? 0 : x >= 1 ? 1 : (1 - cos (G_PI * x)) / 2;
}

static double
leg_angle (const ArkFlight *flight, guint leg)
{
  return flight->legs[leg].distance / flight->instance->radius;
}

static double
full_flying_seconds (const ArkFlight *flight, guint leg)
{
  return 1.3 + 2.2 * sqrt (leg_angle (flight, leg));
}

static double
full_landed_seconds (const ArkFlight *flight, guint leg)
{
  return ark_flight_refuels_after (flight, leg) ? FILLING_SECONDS : LANDED_SECONDS;
}

static double
find_time_scale (const ArkFlight *flight)
{
  double seconds = 0;

  for (guint leg = 0; leg < flight->n_legs; leg++)
    seconds += full_flying_seconds (flight, leg) + full_landed_seconds (flight, leg);
  return fmin (TARGET_SECONDS / seconds, 1);
}

static void
choose_shots (ArkTimeline *self, double scale)
{
  guint n_legs = self->flight->n_legs;
  ArkLegTimes *slots = self->slots;
  double factor = pow (HURRIED_ZOOM, scale / 0.2);

  for (guint leg = 0; leg < n_legs; leg++)
    slots[leg].shot = fmax (leg_angle (self->flight, leg), SMALLEST_SHOT);
  if (!self->hurried)
    return;

  for (guint leg = 0; leg < n_legs; leg++)
    slots[leg].shot *= HURRIED_SCALE / scale;
  for (guint leg = 1; leg < n_legs; leg++)
    slots[leg].shot = fmax (slots[leg].shot, slots[leg - 1].shot / factor);
  for (guint leg = n_legs - 1; leg > 0; leg--)
    slots[leg - 1].shot = fmax (slots[leg - 1].shot, slots[leg].shot / factor);
}

/* A slight change of zoom needs no time of its own: it is made while flying. */
static double
zooming_seconds (double from_shot, double to_shot)
{
  return ZOOM_SECONDS * fmax (fabs (log (to_shot / from_shot)) - 0.7, 0);
}

/* The time to move between the shot of the whole trip and that of @leg. */
static double
approach_seconds (const ArkTimeline *self, guint leg)
{
  const ArkFlight *flight = self->flight;
  double whole = CLAMP (flight->distance / flight->instance->radius, SMALLEST_SHOT, G_PI);

  /* The longer the trip, the further the camera has to turn as well. */
  return (APPROACH_SECONDS + zooming_seconds (whole, self->slots[leg].shot)) * (1 + 0.2 * whole);
}

static double
departing_seconds (const ArkTimeline *self, guint leg)
{
  if (leg == 0)
    return approach_seconds (self, leg);
  return zooming_seconds (self->slots[leg - 1].shot, self->slots[leg].shot);
}

static double
landed_seconds (const ArkTimeline *self, guint leg, double scale, guint fuel_stops)
{
  const ArkFlight *flight = self->flight;

  if (leg + 1 == flight->n_legs)
    return LANDED_SECONDS;
  if (!self->hurried)
    return full_landed_seconds (flight, leg) * sqrt (scale);
  if (!ark_flight_refuels_after (flight, leg))
    return 0;
  return fmin (FILLING_SECONDS, HURRIED_FILLING_SECONDS / fuel_stops);
}

/* Returns when the last leg ends, with every time multiplied by @squeeze. */
static double
lay_out_legs (ArkTimeline *self, double scale, double squeeze)
{
  guint fuel_stops = ark_flight_count_fuel_stops (self->flight);
  double time = OPENING_SECONDS;

  for (guint leg = 0; leg < self->flight->n_legs; leg++)
    {
      ArkLegTimes *slot = &self->slots[leg];
      double flying = fmax (full_flying_seconds (self->flight, leg) * scale,
                            leg_angle (self->flight, leg) / TOP_SPEED);

      slot->departs = time;
      slot->takes_off = time + departing_seconds (self, leg) * (leg > 0 ? squeeze : 1);
      slot->lands = slot->takes_off + flying * squeeze;
      slot->ends = time = slot->lands + landed_seconds (self, leg, scale, fuel_stops) * squeeze;
    }
  return time;
}

static void
schedule_presentation (ArkTimeline *self)
{
  double scale = find_time_scale (self->flight);
  double seconds;

  self->hurried = scale < HURRIED_SCALE;
  choose_shots (self, scale);
  seconds = lay_out_legs (self, scale, 1);
  if (seconds > LONGEST_SECONDS)
    seconds = lay_out_legs (self, scale, LONGEST_SECONDS / seconds);
  self->closing = approach_seconds (self, self->flight->n_legs - 1);
  self->duration = seconds + self->closing + SUMMARY_SECONDS;
}

static void
schedule_editor (ArkTimeline *self)
{
  self->duration = fmin (4 + 4.5 * sqrt (self->flight->n_legs), 45);
  for (guint leg = 0; leg < self->flight->n_legs; leg++)
    {
      double begins = self->duration * ark_flight_leg_fraction (self->flight, leg);
      double ends = self->duration * ark_flight_leg_fraction (self->flight, leg + 1);

      self->slots[leg] = (ArkLegTimes){ begins, begins, ends, ends };
    }
}

ArkTimeline *
ark_timeline_new (const ArkFlight *flight, ArkPacing pacing)
{
  ArkTimeline *self = g_new0 (ArkTimeline, 1);

  self->flight = ark_flight_ref (flight);
  self->pacing = pacing;
  self->slots = g_new0 (ArkLegTimes, flight->n_legs);
  if (flight->n_legs == 0)
    self->duration = pacing == ARK_PACING_EDITOR ? 0 : OPENING_SECONDS;
  else if (pacing == ARK_PACING_EDITOR)
    schedule_editor (self);
  else
    schedule_presentation (self);
  return self;
}

void
ark_timeline_free (ArkTimeline *self)
{
  ark_flight_unref (self->flight);
  g_free (self->slots);
  g_free (self);
}

static guint
count_legs_ended_before (const ArkTimeline *self, double time)
{
  guint low = 0, high = self->flight->n_legs;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (self->slots[middle].ends < time)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

/* Not ark_flight_moment(): a fraction of the distance cannot point into a leg of no length. */
static void
place_on_leg (ArkPlaybackState *state, guint index, double along)
{
  const ArkFlight *flight = state->flight;
  const ArkLeg *leg = &flight->legs[index];
  ArkArc arc = ark_instance_arc (flight->instance, leg->from, leg->to);

  state->fraction = ark_flight_leg_fraction (flight, index) * (1 - along) +
                    ark_flight_leg_fraction (flight, index + 1) * along;
  state->moment = (ArkMoment){
    .leg = index,
    .leg_fraction = along,
    .at = ark_arc_point (&arc, along),
    .heading = ark_arc_heading (&arc, along),
    .time = flight->time * state->fraction,
    .fuel = (double) leg->fuel_left + leg->fuel * (1 - along),
  };
}

static void
turn_to_next_leg (ArkPlaybackState *state, double share)
{
  const ArkLeg *next = &state->flight->legs[state->moment.leg + 1];
  ArkVec wanted = ark_instance_arc (state->flight->instance, next->from, next->to).heading;
  ArkVec ahead = state->moment.heading, left = ark_vec_cross (state->moment.at, ahead);
  double turn = share * atan2 (ark_vec_dot (wanted, left), ark_vec_dot (wanted, ahead));

  state->moment.heading = ark_vec_mix (ahead, cos (turn), left, sin (turn));
}

static void
wait_at_stop (ArkPlaybackState *state, double progress)
{
  const ArkFlight *flight = state->flight;
  guint leg = state->moment.leg;

  if (leg + 1 < flight->n_legs)
    turn_to_next_leg (state, ark_ease (progress));
  if (!ark_flight_refuels_after (flight, leg))
    return;

  state->refuelling = flight->legs[leg].to;
  state->refuelled = progress;
  state->moment.fuel +=
      (flight->instance->tank - state->moment.fuel) * ark_ease (1.6 * progress - 0.5);
}

static double
progress_between (double time, double begins, double ends)
{
  return time >= ends ? 1 : time <= begins ? 0 : (time - begins) / (ends - begins);
}

static gboolean
eases_legs (const ArkTimeline *self)
{
  return self->pacing == ARK_PACING_PRESENTATION && !self->hurried;
}

static void
enter_phase (ArkPlaybackState *state, ArkPhase phase, double seconds)
{
  state->phase = phase;
  state->phase_seconds = seconds;
}

static void
cue_presentation (const ArkTimeline *self, double time, ArkPlaybackState *state)
{
  guint leg = MIN (count_legs_ended_before (self, time), self->flight->n_legs - 1);
  const ArkLegTimes *slot = &self->slots[leg];
  double flown = progress_between (time, slot->takes_off, slot->lands);

  place_on_leg (state, leg, eases_legs (self) ? ark_ease (flown) : flown);
  if (time > slot->ends)
    enter_phase (state, ARK_PHASE_SUMMARY, time - slot->ends);
  else if (time >= slot->lands)
    enter_phase (state, ARK_PHASE_LANDED, time - slot->lands);
  else if (time > slot->takes_off)
    enter_phase (state, ARK_PHASE_FLYING, time - slot->takes_off);
  else if (time > slot->departs)
    enter_phase (state, ARK_PHASE_DEPARTING, time - slot->departs);

  if (state->phase == ARK_PHASE_LANDED)
    wait_at_stop (state, progress_between (time, slot->lands, slot->ends));
}

/* In the editor the aircraft does not stop, so the last fuel stop pulses after it has left. */
static void
cue_editor (const ArkTimeline *self, double time, ArkPlaybackState *state)
{
  guint n_legs = self->flight->n_legs;
  guint leg = time >= self->duration ? n_legs - 1 : count_legs_ended_before (self, time);
  const ArkLegTimes *slot = &self->slots[leg];

  place_on_leg (state, leg, progress_between (time, slot->takes_off, slot->lands));
  enter_phase (state, time < slot->lands ? ARK_PHASE_FLYING : ARK_PHASE_LANDED, 0);
  while (time < self->duration && leg-- > 0 && time - self->slots[leg].lands < PULSE_SECONDS)
    if (ark_flight_refuels_after (self->flight, leg))
      {
        state->refuelling = self->flight->legs[leg].to;
        state->refuelled = (time - self->slots[leg].lands) / PULSE_SECONDS;
        return;
      }
}

ArkPlaybackState
ark_timeline_state_at (const ArkTimeline *self, double time)
{
  ArkPlaybackState state = {
    .flight = self->flight,
    .phase = ARK_PHASE_OPENING,
    .phase_seconds = time,
    .hurried = self->hurried,
    .refuelling = ARK_NONE,
  };

  if (self->flight->n_legs > 0 && self->pacing == ARK_PACING_EDITOR)
    cue_editor (self, time, &state);
  else if (self->flight->n_legs > 0)
    cue_presentation (self, time, &state);
  return state;
}

double
ark_timeline_time_at (const ArkTimeline *self, double fraction)
{
  ArkMoment moment;
  const ArkLegTimes *slot;
  double flown;

  if (self->flight->n_legs == 0)
    return 0;

  moment = ark_flight_moment (self->flight, fraction);
  slot = &self->slots[moment.leg];
  flown = eases_legs (self) ? acos (1 - 2 * moment.leg_fraction) / G_PI : moment.leg_fraction;
  return slot->takes_off * (1 - flown) + slot->lands * flown;
}

guint
ark_count_rests (const ArkFlight *flight, ArkPacing pacing)
{
  if (flight->n_legs == 0)
    return 1;
  return 2 +
         (pacing == ARK_PACING_EDITOR ? flight->n_legs : MIN (flight->n_legs, ARK_MOST_STRETCHES));
}

double
ark_timeline_rest_time (const ArkTimeline *self, guint rest)
{
  guint n_rests = ark_count_rests (self->flight, self->pacing);

  if (rest == 0)
    return 0;
  if (rest + 1 >= n_rests)
    return self->duration;
  return self->slots[(guint64) rest * self->flight->n_legs / (n_rests - 2) - 1].ends;
}

guint
ark_timeline_find_rest (const ArkTimeline *self, double time)
{
  guint low = 0, high = ark_count_rests (self->flight, self->pacing) - 1;

  while (low < high)
    if (ark_timeline_rest_time (self, (low + high) / 2) < time)
      low = (low + high) / 2 + 1;
    else
      high = (low + high) / 2;
  return low;
}

double
ark_timeline_previous_stop (const ArkTimeline *self, double time)
{
  return ark_timeline_rest_time (self, MAX (ark_timeline_find_rest (self, time), 1) - 1);
}

double
ark_timeline_next_stop (const ArkTimeline *self, double time)
{
  return ark_timeline_rest_time (self, ark_timeline_find_rest (self, nextafter (time, INFINITY)));
}
