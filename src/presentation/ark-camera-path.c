/* The whole path of the camera is sampled and smoothed in advance, so it can slow down for what has
 * not happened yet. North stays up, so a camera that crossed a pole would flip: it keeps its
 * distance instead, and spreads the half turn over several seconds. */

#include "ark-camera-path.h"

#include "ark-caption-layout.h"
#include "ark-framing.h"
#include "ark-navigation.h"

#define SAMPLES_PER_SECOND 20

/* How far before and after each moment the smoothing reaches. */
#define GLIDE_SECONDS 1.8
#define ZOOM_SECONDS 1.2
#define SWING_SECONDS 2.8

/* These are angles at zoom 1, and shrink as the zoom grows: a leg, the least distance from a pole,
 * and the sine of the furthest that the aircraft strays from the middle. */
#define LEG_ANGLE 0.8
#define POLE_DISTANCE 0.4
#define STRAY 0.57

#define WIDEST_ZOOM 0.9
#define OVERVIEW_SAMPLES 128

/* A still shot ends when a leg nears the limb or a side, or needs this much more zoom. */
#define CUT_DEPTH 0.2
#define CUT_WIDTH 0.45
#define CUT_ZOOM 8

/* In the editor: how quickly the camera follows, and its fastest spin in radians a second. */
#define FOLLOW_RATE 1.5
#define FOLLOW_SPIN 1.3

/* The shot of the whole flight takes a search, so the last one is kept. */
typedef struct
{
  ArkCamera viewport, shot;
} Overview;

struct _ArkCameraPath
{
  Overview *overview;
  const ArkTimeline *timeline;
  int n_samples;
  double *lat, *lon; /* In radians. The longitude runs on past the date line. */
  double *log_zoom;
};

static double
sample_at (const ArkCameraPath *self, const double *samples, int index)
{
  return samples[CLAMP (index, 0, self->n_samples - 1)];
}

/* A weighted mean of the samples less than @seconds away. */
static double *
smooth (const ArkCameraPath *self, const double *samples, double seconds)
{
  int reach = (int) round (seconds * SAMPLES_PER_SECOND);
  double *smoothed = g_new0 (double, self->n_samples);

  for (int offset = 1 - reach; offset < reach; offset++)
    {
      double weight = (1 + cos (G_PI * offset / reach)) / (2 * reach);

      for (int i = 0; i < self->n_samples; i++)
        smoothed[i] += weight * sample_at (self, samples, i + offset);
    }
  return smoothed;
}

/* Like smooth(), but never below @samples. */
static double *
smooth_above (const ArkCameraPath *self, const double *samples, double seconds)
{
  int reach = (int) round (seconds * SAMPLES_PER_SECOND);
  g_autofree double *highest = g_memdup2 (samples, self->n_samples * sizeof *samples);

  for (int i = 0; i < self->n_samples; i++)
    for (int offset = -reach; offset <= reach; offset++)
      highest[i] = fmax (highest[i], sample_at (self, samples, i + offset));
  return smooth (self, highest, seconds);
}

static double
height_from_middle (const ArkCamera *camera, ArkVec at)
{
  ArkPoint point;

  ark_camera_project (camera, at, &point);
  return fabs (point.y - camera->height / 2);
}

static ArkCamera
frame_flight (const ArkFlight *flight, ArkCamera camera, gboolean still)
{
  const ArkInstance *instance = flight->instance;
  double stage = fmax (camera.height, 1) * ARK_AIRCRAFT_AREA, furthest = stage;

  /* A shot that stands still can use all the room above the captions. */
  if (still)
    {
      ArkCaptionLayout layout = ark_caption_layout_new (&camera);
      ArkCamera above = ark_caption_layout_get_stage (&layout, &camera);

      ark_camera_show_flight (&above, flight);
      return ark_camera_widen (&above, camera.width, camera.height);
    }
  ark_camera_show_flight (&camera, flight);
  furthest = fmax (furthest, height_from_middle (&camera, instance->airports[instance->start].at));
  furthest =
      fmax (furthest, height_from_middle (&camera, instance->airports[instance->destination].at));
  for (int i = 1; flight->n_legs > 0 && i < OVERVIEW_SAMPLES; i++)
    {
      ArkMoment moment = ark_flight_moment (flight, (double) i / OVERVIEW_SAMPLES);

      furthest = fmax (furthest, height_from_middle (&camera, moment.at));
    }
  camera.zoom *= stage / furthest;
  return camera;
}

/* Glass shows all of a small instance from one angle, which is clearer than any moving shot. */
static gboolean
stands_still (const ArkCameraPath *self, ArkView view)
{
  const ArkFlight *flight = self->timeline->flight;

  return flight->n_legs == 0 ||
         (view == ARK_VIEW_GLASS && ark_instance_is_small_contest (flight->instance));
}

static ArkCamera
overview (const ArkCameraPath *self, const ArkCamera *viewport)
{
  ArkCamera bare = {
    .zoom = 1, .width = viewport->width, .height = viewport->height, .view = viewport->view
  };

  if (!ark_camera_equal (&bare, &self->overview->viewport))
    *self->overview = (Overview){ bare, frame_flight (self->timeline->flight, bare,
                                                      stands_still (self, bare.view)) };
  return self->overview->shot;
}

static double
log_zoom_for_leg (const ArkTimeline *timeline, guint leg)
{
  return log (CLAMP (LEG_ANGLE / timeline->slots[leg].shot, WIDEST_ZOOM, ARK_MAX_ZOOM));
}

static double
wanted_log_zoom (const ArkTimeline *timeline, const ArkPlaybackState *state)
{
  guint leg = state->moment.leg;
  const ArkLegTimes *slot = &timeline->slots[leg];
  double wanted = log_zoom_for_leg (timeline, leg);
  double share;

  if (state->phase != ARK_PHASE_DEPARTING || leg == 0)
    return wanted;
  share = state->phase_seconds / (slot->takes_off - slot->departs);
  return log_zoom_for_leg (timeline, leg - 1) * (1 - share) + wanted * share;
}

/* How far the smoothed path is ahead of the aircraft along @axis. It is smoothed as it is seen, in
 * distances times the zoom: a mean of positions would lose a short leg next to a long one. */
static double *
measure_lead (const ArkCameraPath *self, const ArkVec *aircraft, ArkVec axis)
{
  g_autofree double *seen = g_new0 (double, self->n_samples);
  double *lead;

  for (int i = 1; i < self->n_samples; i++)
    seen[i] = seen[i - 1] + ark_vec_dot (ark_vec_mix (aircraft[i], 1, aircraft[i - 1], -1), axis) *
                                exp ((self->log_zoom[i - 1] + self->log_zoom[i]) / 2);
  lead = smooth (self, seen, GLIDE_SECONDS);
  for (int i = 0; i < self->n_samples; i++)
    lead[i] = (lead[i] - seen[i]) / exp (self->log_zoom[i]);
  return lead;
}

static void
glide_after (ArkCameraPath *self, const ArkVec *aircraft)
{
  g_autofree double *x = measure_lead (self, aircraft, (ArkVec){ 1, 0, 0 });
  g_autofree double *y = measure_lead (self, aircraft, (ArkVec){ 0, 1, 0 });
  g_autofree double *z = measure_lead (self, aircraft, (ArkVec){ 0, 0, 1 });
  double lon = 0;

  for (int i = 0; i < self->n_samples; i++)
    {
      ArkVec at = ark_vec_mix (aircraft[i], 1, (ArkVec){ x[i], y[i], z[i] }, 1);

      lon += remainder (atan2 (at.y, at.x) - lon, 2 * G_PI);
      self->lat[i] = atan2 (at.z, hypot (at.x, at.y));
      self->lon[i] = lon;
    }
}

static double
pole_distance_for (double zoom)
{
  return POLE_DISTANCE / fmax (zoom, WIDEST_ZOOM);
}

/* How much further from a pole to stand: @least at the pole, and fading smoothly to nothing. */
static double
push_from_pole (double distance, double least)
{
  double ratio = distance / least;

  return least * sqrt (ratio * ratio + exp (-ratio * ratio / 2)) - distance;
}

static double
keep_off_poles (double lat, double zoom)
{
  double least = pole_distance_for (zoom);

  return lat - push_from_pole (G_PI_2 - lat, least) + push_from_pole (G_PI_2 + lat, least);
}

static void
swing_round_poles (ArkCameraPath *self)
{
  g_autofree double *spin = g_new0 (double, self->n_samples);
  g_autofree double *swing = NULL;

  for (int i = 1; i < self->n_samples; i++)
    {
      double ratio = (G_PI_2 - fabs (self->lat[i])) / pole_distance_for (exp (self->log_zoom[i]));
      double nearness = exp (-ratio * ratio / 4) * pow (sin (self->lat[i]), 2);

      spin[i] = spin[i - 1] + nearness * (self->lon[i] - self->lon[i - 1]);
    }
  swing = smooth (self, spin, SWING_SECONDS);
  for (int i = 0; i < self->n_samples; i++)
    {
      self->lon[i] += swing[i] - spin[i];
      self->lat[i] = keep_off_poles (self->lat[i], exp (self->log_zoom[i]));
    }
}

static void
zoom_out_to_keep_in_view (ArkCameraPath *self, const ArkVec *aircraft)
{
  g_autofree double *needed = g_new (double, self->n_samples);
  g_autofree double *back = NULL;

  for (int i = 0; i < self->n_samples; i++)
    {
      ArkPosition center = { self->lat[i] / ARK_DEGREE, self->lon[i] / ARK_DEGREE };
      double angle = fmin (ark_vec_angle (ark_position_to_vec (center), aircraft[i]), G_PI_2);

      needed[i] = log (fmax (1, exp (self->log_zoom[i]) * sin (angle) / STRAY));
    }
  back = smooth_above (self, needed, ZOOM_SECONDS);
  for (int i = 0; i < self->n_samples; i++)
    self->log_zoom[i] -= back[i];
}

static void
plan_path (ArkCameraPath *self)
{
  g_autofree ArkVec *aircraft = g_new (ArkVec, self->n_samples);
  g_autofree double *wanted = g_new (double, self->n_samples);

  /* No leg is shown smaller than the whole trip was, on a screen of ordinary shape. */
  double widest = log (overview (self, &(ArkCamera){ .width = 1200, .height = 800 }).zoom);

  for (int i = 0; i < self->n_samples; i++)
    {
      ArkPlaybackState state =
          ark_timeline_state_at (self->timeline, (double) i / SAMPLES_PER_SECOND);

      aircraft[i] = state.moment.at;
      wanted[i] = fmax (wanted_log_zoom (self->timeline, &state), widest);
    }
  self->log_zoom = smooth (self, wanted, ZOOM_SECONDS);
  self->lat = g_new (double, self->n_samples);
  self->lon = g_new (double, self->n_samples);
  glide_after (self, aircraft);
  swing_round_poles (self);
  zoom_out_to_keep_in_view (self, aircraft);
}

ArkCameraPath *
ark_camera_path_new (const ArkTimeline *timeline)
{
  ArkCameraPath *self = g_new0 (ArkCameraPath, 1);

  self->overview = g_new0 (Overview, 1);
  self->timeline = timeline;
  self->n_samples = (int) ceil (timeline->duration * SAMPLES_PER_SECOND) + 1;
  if (timeline->flight->n_legs > 0)
    plan_path (self);
  return self;
}

void
ark_camera_path_free (ArkCameraPath *self)
{
  g_free (self->overview);
  g_free (self->lat);
  g_free (self->lon);
  g_free (self->log_zoom);
  g_free (self);
}

/* A cubic B-spline, whose acceleration is continuous. */
static double
spline_at (const ArkCameraPath *self, const double *samples, double time)
{
  int index = (int) floor (time * SAMPLES_PER_SECOND);
  double t = time * SAMPLES_PER_SECOND - index, s = 1 - t;

  return (sample_at (self, samples, index - 1) * s * s * s +
          sample_at (self, samples, index) * (4 - 3 * t * t * (2 - t)) +
          sample_at (self, samples, index + 1) * (4 - 3 * s * s * (2 - s)) +
          sample_at (self, samples, index + 2) * t * t * t) /
         6;
}

/* Its longitude runs on past the date line. */
static ArkCamera
tracking_shot (const ArkCameraPath *self, double time, const ArkCamera *viewport)
{
  return (ArkCamera){
    .center = { spline_at (self, self->lat, time) / ARK_DEGREE,
                spline_at (self, self->lon, time) / ARK_DEGREE },
    .zoom = exp (spline_at (self, self->log_zoom, time)),
    .width = viewport->width,
    .height = viewport->height,
    .view = viewport->view,
  };
}

/* The camera @share of the way from the overview to the @tracking shot. It aims at that shot as of
 * the time @joins, plus its later drift, since a moving goal could flip the shorter way round. */
static ArkCamera
leave_overview (const ArkCameraPath *self, const ArkCamera *tracking, double joins, double share)
{
  ArkCamera whole = overview (self, tracking);
  ArkCamera goal = tracking_shot (self, joins, tracking);
  ArkCamera camera = ark_camera_interpolate (&whole, &goal, share);

  camera.center.lat += (tracking->center.lat - goal.center.lat) * share;
  camera.center.lat = CLAMP (camera.center.lat, -90, 90);
  camera.center.lon += (tracking->center.lon - goal.center.lon) * share;
  camera.zoom *= pow (tracking->zoom / goal.zoom, share);
  return camera;
}

ArkCamera
ark_camera_path_at (const ArkCameraPath *self, double time, const ArkCamera *viewport)
{
  const ArkFlight *flight = self->timeline->flight;
  const ArkLegTimes *first, *last;
  ArkCamera camera;

  if (stands_still (self, viewport->view))
    return overview (self, viewport);

  first = &self->timeline->slots[0];
  last = &self->timeline->slots[flight->n_legs - 1];
  camera = tracking_shot (self, time, viewport);
  if (time < first->takes_off)
    camera =
        leave_overview (self, &camera, first->takes_off,
                        ark_ease ((time - first->departs) / (first->takes_off - first->departs)));
  else if (time > last->ends)
    camera = leave_overview (self, &camera, last->ends,
                             1 - ark_ease ((time - last->ends) / self->timeline->closing));
  camera.center.lon = remainder (camera.center.lon, 360);
  return camera;
}

static gboolean
shows_point (const ArkCamera *camera, ArkVec at)
{
  ArkPoint point;

  return ark_camera_faces (camera, at, CUT_DEPTH, &point) &&
         fabs (point.x / camera->width - 0.5) < CUT_WIDTH &&
         fabs (point.y / camera->height - 0.5) < 1.01 * ARK_AIRCRAFT_AREA;
}

static gboolean
shows_leg (const ArkCamera *camera, const ArkPlaybackState *state)
{
  const ArkAirport *airports = state->flight->instance->airports;
  const ArkLeg *leg = &state->flight->legs[state->moment.leg];

  return shows_point (camera, airports[leg->from].at) && shows_point (camera, airports[leg->to].at);
}

void
ark_camera_path_cut (const ArkCameraPath *self, double time, ArkView view, ArkCamera *camera)
{
  ArkPlaybackState state = ark_timeline_state_at (self->timeline, time);
  const ArkLegTimes *slot;
  ArkCamera close_up = { .width = camera->width, .height = camera->height, .view = view };

  if (stands_still (self, view) || state.phase == ARK_PHASE_OPENING ||
      state.phase == ARK_PHASE_SUMMARY)
    {
      *camera = overview (self, &close_up);
      return;
    }
  slot = &self->timeline->slots[state.moment.leg];
  close_up = ark_camera_path_at (self, (slot->takes_off + slot->lands) / 2, &close_up);
  if (close_up.zoom > CUT_ZOOM * camera->zoom ||
      (!shows_leg (camera, &state) && shows_leg (&close_up, &state)))
    *camera = close_up;
  if (!shows_point (camera, state.moment.at))
    camera->center = ark_position_from_vec (state.moment.at);
}

void
ark_camera_path_follow (ArkCamera *camera, ArkVec aircraft, double seconds)
{
  ArkPosition goal = ark_position_from_vec (aircraft);
  double lat = keep_off_poles (goal.lat * ARK_DEGREE, camera->zoom);
  double turn = remainder (goal.lon - camera->center.lon, 360) * ARK_DEGREE;
  double rise = lat - camera->center.lat * ARK_DEGREE;

  /* An aircraft at a pole has no longitude to follow, and one that is getting away is chased. */
  double pull = fmin (cos (goal.lat * ARK_DEGREE) / cos (lat), 1);
  double strayed = hypot (rise, turn * pull * cos (lat)) * camera->zoom / STRAY;
  double urgency = 1 + fmin (strayed * strayed, 1) * (camera->zoom - ARK_MIN_ZOOM);
  double share = -expm1 (-FOLLOW_RATE * fmax (urgency, 1) * seconds);
  double spin = FOLLOW_SPIN * seconds / fmax (fabs (sin (lat)), 0.1);

  if (seconds <= 0)
    return;
  camera->center.lat += rise * share / ARK_DEGREE;
  camera->center.lon =
      remainder (camera->center.lon + spin * tanh (turn * pull * share / spin) / ARK_DEGREE, 360);
}

ArkCamera
ark_camera_path_ease (const ArkCamera *from, const ArkCamera *to, double seconds)
{
  double share = ark_ease (seconds / ARK_CAMERA_PATH_EASE_SECONDS);
  ArkCamera camera = ark_camera_interpolate (from, to, share);
  double apart =
      ark_vec_angle (ark_position_to_vec (from->center), ark_position_to_vec (to->center));

  /* Between close-ups that are far apart, draw back rather than race over the ground. */
  double excess = fmin (apart, 1) - 1 / fmin (from->zoom, to->zoom);

  if (share < 1 && excess > 0)
    camera.zoom = 1 / (1 / camera.zoom + excess * 4 * share * (1 - share));
  return camera;
}
