#include "ark-viewport.h"

#include "ark-camera-motion.h"
#include "ark-framing.h"
#include "ark-navigation.h"
#include "ark-signal.h"

#define FIRST_VIEW ((ArkPosition){ 30, 30 })
#define TOOLS_WIDTH 90 /* As far as the tools reach beyond the margin of a fitted view. */
#define STEP_SECONDS 0.2
#define TRAVEL_SECONDS 0.7

/* How long the camera goes on after the aircraft once the show has jumped or stopped. */
#define TRAILING_SECONDS 1.5

/* What lies further than this share of the viewport from its middle is not in plain view. */
#define PLAIN_VIEW 0.38

/* About as many as can all be labelled. */
#define AIRPORTS_IN_VIEW 120.0

struct _ArkViewport
{
  GObject parent_instance;

  ArkDocument *document;
  ArkAnswer *answer;
  ArkPlayer *player;

  ArkCameraMotion motion;
  ArkCamera editor_camera; /* To go back to after a presentation. */
  gboolean following;
  gboolean fit_pending; /* New content has not been framed with its flight yet. */

  ArkCamera left_behind; /* Where the camera was when it set off to rejoin the aircraft. */
  double rejoining;      /* The seconds since then. */
};

G_DEFINE_FINAL_TYPE (ArkViewport, ark_viewport, G_TYPE_OBJECT)

static guint changed_signal;

static void
emit_changed (ArkViewport *self)
{
  g_signal_emit (self, changed_signal, 0);
}

const ArkCamera *
ark_viewport_get_camera (ArkViewport *self)
{
  return &self->motion.camera;
}

ArkPosition
ark_viewport_get_middle (ArkViewport *self)
{
  ArkPosition middle = self->motion.camera.center;

  return (ArkPosition){ round (middle.lat * 1e4) / 1e4, round (middle.lon * 1e4) / 1e4 };
}

static gboolean
is_chasing (ArkViewport *self)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);

  return self->following && (playback->playing || self->rejoining < TRAILING_SECONDS) &&
         (playback->camera_path || ark_player_has_aircraft (self->player));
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
chase (ArkViewport *self, double seconds)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);
  ArkCamera *camera = &self->motion.camera;
  ArkPlaybackState state = ark_playback_state (playback);
  gboolean glides = ark_animations_enabled ();

  if (!glides && self->rejoining > 0 && state.flight->n_legs > 0 &&
      is_in_plain_view (camera, state.moment.at))
    return;
  if (playback->camera_path)
    {
      ArkCamera shot =
          ark_camera_path_at (playback->camera_path, playback->time, camera->width, camera->height);

      *camera = glides ? ark_camera_path_ease (&self->left_behind, &shot, self->rejoining) : shot;
    }
  else if (glides)
    ark_camera_path_follow (camera, state.moment.at, seconds);
  else
    camera->center = ark_position_from_vec (state.moment.at);
}

static void
rejoin (ArkViewport *self)
{
  self->left_behind = self->motion.camera;
  self->rejoining = 0;
}

static void
stop_following (ArkViewport *self)
{
  self->fit_pending = FALSE;
  if (self->following)
    g_object_set (self, "following", FALSE, NULL);
}

gboolean
ark_viewport_is_moving (ArkViewport *self)
{
  return ark_camera_motion_is_moving (&self->motion) || is_chasing (self);
}

gboolean
ark_viewport_is_animating (ArkViewport *self)
{
  return ark_viewport_is_moving (self) || ark_player_get_playback (self->player)->playing;
}

void
ark_viewport_advance (ArkViewport *self, double seconds)
{
  gboolean was_playing = ark_player_get_playback (self->player)->playing;

  ark_camera_motion_advance (&self->motion, seconds);
  ark_player_advance (self->player, seconds);
  if (was_playing && !ark_player_get_playback (self->player)->playing &&
      self->rejoining >= TRAILING_SECONDS)
    self->rejoining = ARK_CAMERA_PATH_EASE_SECONDS;
  if (is_chasing (self))
    chase (self, seconds);
  self->rejoining += seconds;
  emit_changed (self);
}

void
ark_viewport_resize (ArkViewport *self, double width, double height)
{
  ark_camera_motion_resize (&self->motion, width, height);
  if (ark_player_is_presenting (self->player))
    self->rejoining = fmin (self->rejoining, ARK_CAMERA_PATH_EASE_SECONDS);
  emit_changed (self);
}

static void
glide (ArkViewport *self, const ArkCamera *to, double seconds)
{
  ark_camera_motion_glide (&self->motion, to, ark_animations_enabled () ? seconds : 0);
  emit_changed (self);
}

void
ark_viewport_place_camera (ArkViewport *self, const ArkCamera *camera)
{
  stop_following (self);
  glide (self, camera, 0);
}

void
ark_viewport_coast (ArkViewport *self, ArkPoint velocity)
{
  if (ark_animations_enabled ())
    ark_camera_motion_coast (&self->motion, velocity);
  emit_changed (self);
}

void
ark_viewport_turn (ArkViewport *self, double dx, double dy)
{
  ArkCamera goal = ark_camera_motion_get_goal (&self->motion);

  stop_following (self);
  ark_camera_turn (&goal, dx, dy);
  glide (self, &goal, STEP_SECONDS);
}

void
ark_viewport_zoom (ArkViewport *self, const ArkPoint *point, double factor)
{
  ArkCamera goal = ark_camera_motion_get_goal (&self->motion);
  ArkPoint middle = { goal.width / 2, goal.height / 2 };

  if (ark_player_is_presenting (self->player))
    stop_following (self);
  self->fit_pending = FALSE;
  ark_camera_zoom_about (&goal, point && !is_chasing (self) ? *point : middle, factor);
  glide (self, &goal, is_chasing (self) ? 0 : STEP_SECONDS);
}

static ArkCamera
fitted_camera (ArkViewport *self)
{
  const ArkFlight *flight = ark_player_get_flight (self->player);
  ArkCamera camera = self->motion.camera;
  double radius;

  camera.width = fmax (camera.width - 2 * TOOLS_WIDTH, camera.width / 2);
  if (flight && flight->n_legs > 0)
    ark_camera_fit_flight (&camera, flight);
  else
    ark_camera_fit_instance (&camera, ark_document_get_instance (self->document));

  /* The same disc in the whole viewport, but never less than all of the globe. */
  radius = ark_camera_radius (&camera);
  camera.width = self->motion.camera.width;
  camera.zoom = fmax (camera.zoom * radius / ark_camera_radius (&camera), 1);
  return camera;
}

static void
travel (ArkViewport *self, ArkCamera camera)
{
  stop_following (self);
  glide (self, &camera, TRAVEL_SECONDS);
}

void
ark_viewport_fit (ArkViewport *self)
{
  travel (self, fitted_camera (self));
}

void
ark_viewport_frame (ArkViewport *self, const ArkVec *points, guint n_points)
{
  ArkCamera camera = self->motion.camera;

  ark_camera_fit (&camera, points, n_points);
  travel (self, camera);
}

void
ark_viewport_visit (ArkViewport *self, guint airport)
{
  const ArkInstance *instance = ark_document_get_instance (self->document);
  ArkCamera camera = ark_camera_motion_get_goal (&self->motion);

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
ark_viewport_reveal (ArkViewport *self, ArkItem item, gboolean always)
{
  ArkVec at = locate (ark_document_get_instance (self->document), item);
  ArkCamera camera = ark_camera_motion_get_goal (&self->motion);

  if (!always && is_in_plain_view (&camera, at))
    return;
  camera.center = ark_position_from_vec (at);
  travel (self, camera);
}

static void
on_answer_changed (ArkViewport *self)
{
  if (self->fit_pending && ark_answer_get_state (self->answer) != ARK_ANSWER_SOLVING)
    {
      ArkCamera camera = fitted_camera (self);

      self->fit_pending = FALSE;
      glide (self, &camera, TRAVEL_SECONDS);
    }
}

void
ark_viewport_fit_when_solved (ArkViewport *self)
{
  self->fit_pending = TRUE;
  on_answer_changed (self);
}

static void
on_document_replaced (ArkViewport *self)
{
  ArkCamera camera = fitted_camera (self);

  if (ark_document_get_instance (self->document)->n_airports == 0)
    camera.center = FIRST_VIEW;
  ark_player_stop (self->player);
  self->fit_pending = ark_answer_get_state (self->answer) == ARK_ANSWER_SOLVING;
  glide (self, &camera, 0);
}

static void
resume_following (ArkViewport *self)
{
  if (!self->following)
    g_object_set (self, "following", TRUE, NULL);
}

static void
on_presenting_changed (ArkViewport *self)
{
  ArkCamera *camera = &self->editor_camera;

  if (ark_player_is_presenting (self->player))
    {
      *camera = ark_camera_motion_get_goal (&self->motion);
      g_object_set (self, "following", TRUE, NULL);
      return;
    }
  camera->width = self->motion.camera.width;
  camera->height = self->motion.camera.height;
  glide (self, camera, 0);
}

static void
ark_viewport_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkViewport *self = ARK_VIEWPORT (object);

  self->following = g_value_get_boolean (value);
  if (self->following)
    {
      ark_camera_motion_place (&self->motion, &self->motion.camera);
      rejoin (self);
    }
  emit_changed (self);
}

static void
ark_viewport_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_boolean (value, ARK_VIEWPORT (object)->following);
}

static void
ark_viewport_class_init (ArkViewportClass *klass)
{
  G_OBJECT_CLASS (klass)->set_property = ark_viewport_set_property;
  G_OBJECT_CLASS (klass)->get_property = ark_viewport_get_property;
  ark_install_flag (klass, 1, "following");
  changed_signal = ark_signal_new (klass, "changed");
}

static void
ark_viewport_init (ArkViewport *self)
{
  self->motion.camera =
      (ArkCamera){ .center = FIRST_VIEW, .zoom = 1, .width = 1000, .height = 700 };
  self->following = TRUE;
}

ArkViewport *
ark_viewport_new (ArkDocument *document, ArkAnswer *answer, ArkPlayer *player)
{
  ArkViewport *self = g_object_new (ARK_TYPE_VIEWPORT, NULL);

  self->document = document;
  self->answer = answer;
  self->player = player;
  ark_watch (document, "replaced", on_document_replaced, self);
  ark_watch (answer, "changed", on_answer_changed, self);
  ark_watch (player, "jumped", rejoin, self);
  ark_watch (player, "notify::presenting", on_presenting_changed, self);
  ark_watch (player, "started", resume_following, self);
  return self;
}
