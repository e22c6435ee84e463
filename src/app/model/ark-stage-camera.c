/* The camera of a stage: moved by hand, sent to a view, or following the aircraft. */

#include "ark-stage-private.h"

#include "ark-signal.h"

#define FIRST_VIEW ((ArkPosition){ 30, 30 })
#define TOOLS_WIDTH 90 /* As far as the tools reach beyond the margin of a fitted view. */
#define STEP_SECONDS 0.2
#define TRAVEL_SECONDS 0.7

/* How long the camera goes on after the aircraft once the show has jumped or stopped. */
#define SETTLE_SECONDS 1.5

/* What lies further than this share of the viewport from its middle is not in plain view. */
#define PLAIN_VIEW 0.38

/* About as many as can all be labelled. */
#define AIRPORTS_IN_VIEW 120.0

const ArkCamera *
ark_stage_get_camera (ArkStage *self)
{
  return &self->rig.camera;
}

ArkPosition
ark_stage_get_middle (ArkStage *self)
{
  ArkPosition middle = self->rig.camera.center;

  return (ArkPosition){ round (middle.lat * 1e4) / 1e4, round (middle.lon * 1e4) / 1e4 };
}

gboolean
ark_stage_is_chasing (ArkStage *self)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);

  return self->following && (playback->playing || self->rejoining < SETTLE_SECONDS) &&
         (playback->director || ark_player_has_aircraft (self->player));
}

static gboolean
is_in_plain_view (const ArkCamera *camera, ArkVec at)
{
  ArkPoint point;

  return ark_camera_project (camera, at, &point) &&
         ark_vec_dot (at, ark_position_to_vec (camera->center)) > 0.4 &&
         fabs (point.x / camera->width - 0.5) < PLAIN_VIEW &&
         fabs (point.y / camera->height - 0.5) < PLAIN_VIEW;
}

/* Without motion the camera cuts, and only when the aircraft would otherwise be lost. */
static void
chase (ArkStage *self, double seconds)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);
  ArkCamera *camera = &self->rig.camera;
  ArkCue cue = ark_playback_cue (playback);
  gboolean glides = ark_animations_enabled ();

  if (!glides && self->rejoining > 0 && cue.flight->n_legs > 0 &&
      is_in_plain_view (camera, cue.moment.at))
    return;
  if (playback->director)
    {
      ArkCamera shot =
          ark_director_camera (playback->director, playback->time, camera->width, camera->height);

      *camera = glides ? ark_director_ease (&self->left_behind, &shot, self->rejoining) : shot;
    }
  else if (glides)
    ark_director_follow (camera, cue.moment.at, seconds);
  else
    camera->center = ark_position_from_vec (cue.moment.at);
}

static void
rejoin (ArkStage *self)
{
  self->left_behind = self->rig.camera;
  self->rejoining = 0;
}

static void
stop_following (ArkStage *self)
{
  self->fit_pending = FALSE;
  if (self->following)
    g_object_set (self, "following", FALSE, NULL);
}

gboolean
ark_stage_is_animating (ArkStage *self)
{
  return ark_rig_is_moving (&self->rig) || ark_stage_is_chasing (self) ||
         ark_player_get_playback (self->player)->playing;
}

void
ark_stage_advance (ArkStage *self, double seconds)
{
  gboolean was_playing = ark_player_get_playback (self->player)->playing;

  ark_rig_advance (&self->rig, seconds);
  ark_player_advance (self->player, seconds);
  if (was_playing && !ark_player_get_playback (self->player)->playing &&
      self->rejoining >= SETTLE_SECONDS)
    self->rejoining = ARK_DIRECTOR_EASE_SECONDS;
  if (ark_stage_is_chasing (self))
    chase (self, seconds);
  self->rejoining += seconds;
  ark_stage_emit_changed (self);
}

void
ark_stage_resize (ArkStage *self, double width, double height)
{
  ark_rig_resize (&self->rig, width, height);
  if (ark_player_is_presenting (self->player))
    self->rejoining = fmin (self->rejoining, ARK_DIRECTOR_EASE_SECONDS);
  ark_stage_emit_changed (self);
}

static void
glide (ArkStage *self, const ArkCamera *to, double seconds)
{
  ark_rig_glide (&self->rig, to, ark_animations_enabled () ? seconds : 0);
  ark_stage_emit_changed (self);
}

void
ark_stage_place_camera (ArkStage *self, const ArkCamera *camera)
{
  stop_following (self);
  glide (self, camera, 0);
}

void
ark_stage_coast (ArkStage *self, ArkPoint velocity)
{
  if (ark_animations_enabled ())
    ark_rig_coast (&self->rig, velocity);
  ark_stage_emit_changed (self);
}

void
ark_stage_turn (ArkStage *self, double dx, double dy)
{
  ArkCamera goal = ark_rig_get_goal (&self->rig);

  stop_following (self);
  ark_camera_turn (&goal, dx, dy);
  glide (self, &goal, STEP_SECONDS);
}

void
ark_stage_zoom (ArkStage *self, const ArkPoint *point, double factor)
{
  ArkCamera goal = ark_rig_get_goal (&self->rig);
  ArkPoint middle = { goal.width / 2, goal.height / 2 };

  if (ark_player_is_presenting (self->player))
    stop_following (self);
  self->fit_pending = FALSE;
  ark_camera_zoom_about (&goal, point && !ark_stage_is_chasing (self) ? *point : middle, factor);
  glide (self, &goal, ark_stage_is_chasing (self) ? 0 : STEP_SECONDS);
}

static ArkCamera
fitted_camera (ArkStage *self)
{
  const ArkFlight *flight = ark_player_get_flight (self->player);
  ArkCamera camera = self->rig.camera;
  double radius;

  camera.width = fmax (camera.width - 2 * TOOLS_WIDTH, camera.width / 2);
  if (flight && flight->n_legs > 0)
    ark_camera_fit_flight (&camera, flight);
  else
    ark_camera_fit_instance (&camera, ark_document_get_instance (self->document));

  /* The same disc in the whole viewport, but never less than all of the globe. */
  radius = ark_camera_radius (&camera);
  camera.width = self->rig.camera.width;
  camera.zoom = fmax (camera.zoom * radius / ark_camera_radius (&camera), 1);
  return camera;
}

static void
travel (ArkStage *self, ArkCamera camera)
{
  stop_following (self);
  glide (self, &camera, TRAVEL_SECONDS);
}

void
ark_stage_fit (ArkStage *self)
{
  travel (self, fitted_camera (self));
}

void
ark_stage_frame (ArkStage *self, const ArkVec *points, guint n_points)
{
  ArkCamera camera = self->rig.camera;

  ark_camera_fit (&camera, points, n_points);
  travel (self, camera);
}

void
ark_stage_visit (ArkStage *self, guint airport)
{
  const ArkInstance *instance = ark_document_get_instance (self->document);
  ArkCamera camera = ark_rig_get_goal (&self->rig);

  camera.center = instance->airports[airport].position;
  camera.zoom = fmax (camera.zoom, sqrt (instance->n_airports / AIRPORTS_IN_VIEW));
  travel (self, camera);
}

static ArkVec
locate (const ArkInstance *instance, ArkItem item)
{
  ArkArc arc;

  if (item.kind == ARK_KIND_AIRPORT)
    return instance->airports[item.index].at;
  if (item.kind == ARK_KIND_CLOUD)
    return instance->clouds[item.index].at;
  arc = ark_instance_arc (instance, instance->routes[item.index].from,
                          instance->routes[item.index].to);
  return ark_arc_point (&arc, 0.5);
}

void
ark_stage_reveal (ArkStage *self, ArkItem item, gboolean always)
{
  ArkVec at = locate (ark_document_get_instance (self->document), item);
  ArkCamera camera = ark_rig_get_goal (&self->rig);

  if (!always && is_in_plain_view (&camera, at))
    return;
  camera.center = ark_position_from_vec (at);
  travel (self, camera);
}

static void
on_answer_changed (ArkStage *self)
{
  if (self->fit_pending && ark_answer_get_state (self->answer) != ARK_ANSWER_SOLVING)
    {
      ArkCamera camera = fitted_camera (self);

      self->fit_pending = FALSE;
      glide (self, &camera, TRAVEL_SECONDS);
    }
}

void
ark_stage_fit_when_solved (ArkStage *self)
{
  self->fit_pending = TRUE;
  on_answer_changed (self);
}

static void
on_document_replaced (ArkStage *self)
{
  ArkCamera camera = fitted_camera (self);

  if (ark_document_get_instance (self->document)->n_airports == 0)
    camera.center = FIRST_VIEW;
  ark_player_stop (self->player);
  self->fit_pending = ark_answer_get_state (self->answer) == ARK_ANSWER_SOLVING;
  glide (self, &camera, 0);
}

static void
resume_following (ArkStage *self)
{
  if (!self->following)
    g_object_set (self, "following", TRUE, NULL);
}

static void
on_presenting_changed (ArkStage *self)
{
  ArkCamera *camera = &self->editor_camera;

  if (ark_player_is_presenting (self->player))
    {
      *camera = ark_rig_get_goal (&self->rig);
      g_object_set (self, "following", TRUE, NULL);
      return;
    }
  camera->width = self->rig.camera.width;
  camera->height = self->rig.camera.height;
  glide (self, camera, 0);
}

static void
on_following_changed (ArkStage *self)
{
  if (!self->following)
    return;
  ark_rig_place (&self->rig, &self->rig.camera);
  rejoin (self);
  ark_stage_emit_changed (self);
}

void
ark_stage_init_camera (ArkStage *self)
{
  self->rig.camera = (ArkCamera){ .center = FIRST_VIEW, .zoom = 1, .width = 1000, .height = 700 };
  self->following = TRUE;

  g_signal_connect (self, "notify::following", G_CALLBACK (on_following_changed), NULL);
  ark_watch (self->document, "replaced", on_document_replaced, self);
  ark_watch (self->answer, "changed", on_answer_changed, self);
  ark_watch (self->player, "jumped", rejoin, self);
  ark_watch (self->player, "notify::presenting", on_presenting_changed, self);
  ark_watch (self->player, "started", resume_following, self);
}
