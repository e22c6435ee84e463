#include "ark-viewport-private.h"

#include "ark-framing.h"
#include "ark-navigation.h"
#include "ark-signal.h"

#define FIRST_VIEW ((ArkPosition){ 30, 30 })
#define TOOLS_WIDTH 90 /* As far as the tools reach beyond the margin of a fitted view. */
#define STEP_SECONDS 0.2
#define TRAVEL_SECONDS 0.7

/* Closer than this, changing the view keeps the place. */
#define CLOSE_ZOOM 1.5

G_DEFINE_FINAL_TYPE (ArkViewport, ark_viewport, G_TYPE_OBJECT)

enum
{
  PROP_FOLLOWING = 1,
  PROP_VIEW,
};

static guint changed_signal;

static void
emit_changed (ArkViewport *self)
{
  ArkView view = ark_camera_motion_get_goal (&self->motion).view;

  if (view != self->notified_view)
    {
      self->notified_view = view;
      g_object_notify (G_OBJECT (self), "view");
    }
  g_signal_emit (self, changed_signal, 0);
}

const ArkCamera *
ark_viewport_get_camera (ArkViewport *self)
{
  return &self->motion.camera;
}

ArkView
ark_viewport_get_chosen_view (ArkViewport *self)
{
  return self->chosen_view;
}

ArkPosition
ark_viewport_get_middle (ArkViewport *self)
{
  ArkPosition middle = self->motion.camera.center;

  return (ArkPosition){ round (middle.lat * 1e4) / 1e4, round (middle.lon * 1e4) / 1e4 };
}

static void
rejoin (ArkViewport *self)
{
  self->left_behind = self->motion.camera;
  self->rejoining = 0;
}

void
ark_viewport_hold_shot (ArkViewport *self, const ArkCamera *shot)
{
  if (shot ? self->holds_shot && ark_camera_equal (shot, &self->shot) : !self->holds_shot)
    return;
  self->holds_shot = shot != NULL;
  if (shot)
    self->shot = *shot;
  rejoin (self);
  emit_changed (self);
}

static void
stop_following (ArkViewport *self)
{
  self->fit_pending = self->is_fitted = FALSE;
  if (self->following)
    g_object_set (self, "following", FALSE, NULL);
}

gboolean
ark_viewport_is_moving (ArkViewport *self)
{
  return ark_camera_motion_is_moving (&self->motion) || ark_viewport_is_chasing (self);
}

gboolean
ark_viewport_is_animating (ArkViewport *self)
{
  return ark_viewport_is_moving (self) || ark_player_get_playback (self->player)->playing;
}

static void
glide (ArkViewport *self, const ArkCamera *to, double seconds)
{
  ark_camera_motion_glide (&self->motion, to, ark_animations_enabled () ? seconds : 0);
  emit_changed (self);
}

static void
fit_in_same_view (ArkCamera *camera, const ArkFlight *flight)
{
  ark_camera_fit_flight (camera, flight);
}

/* Returns the camera, and leaves it to the caller to move there. */
static ArkCamera
fitted_camera (ArkViewport *self, void (*fit_flight) (ArkCamera *, const ArkFlight *))
{
  const ArkFlight *flight = ark_player_get_flight (self->player);
  ArkCamera camera = self->motion.camera;
  double radius;

  camera.view = self->chosen_view;
  camera.width = fmax (camera.width - 2 * TOOLS_WIDTH, camera.width / 2);
  if (flight && flight->n_legs > 0)
    fit_flight (&camera, flight);
  else
    ark_camera_fit_instance (&camera, ark_document_get_instance (self->document));

  /* The same scale in the whole viewport, but never less than all of a globe. */
  radius = ark_camera_radius (&camera);
  camera.width = self->motion.camera.width;
  camera.zoom =
      fmax (camera.zoom * radius / ark_camera_radius (&camera), camera.view != ARK_VIEW_FLAT);
  self->is_fitted = TRUE;
  return camera;
}

static void
on_playing_stopped (ArkViewport *self)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);
  ArkCamera whole;

  if (self->following && !playback->camera_path && ark_playback_is_finished (playback))
    {
      whole = fitted_camera (self, ark_camera_show_flight);
      self->rejoining = ARK_TRAILING_SECONDS;
      glide (self, &whole, 2 * TRAVEL_SECONDS);
    }
  else if (self->rejoining >= ARK_TRAILING_SECONDS)
    self->rejoining = ARK_CAMERA_PATH_EASE_SECONDS;
}

void
ark_viewport_advance (ArkViewport *self, double seconds)
{
  gboolean was_playing = ark_player_get_playback (self->player)->playing;

  ark_camera_motion_advance (&self->motion, seconds);
  ark_player_advance (self->player, seconds);
  if (was_playing && !ark_player_get_playback (self->player)->playing)
    on_playing_stopped (self);
  if (ark_viewport_is_chasing (self))
    ark_viewport_chase (self, seconds);
  self->rejoining += seconds;
  emit_changed (self);
}

void
ark_viewport_resize (ArkViewport *self, double width, double height)
{
  ArkCamera goal = ark_camera_motion_get_goal (&self->motion);

  /* A globe keeps its share of the shorter side, but the map must keep its share of both. */
  ark_camera_motion_resize (&self->motion, width, height);
  if (self->is_fitted && goal.view == ARK_VIEW_FLAT && !ark_player_is_presenting (self->player))
    {
      goal = fitted_camera (self, ark_camera_show_flight);
      ark_camera_motion_place (&self->motion, &goal);
    }
  if (ark_player_is_presenting (self->player))
    self->rejoining = fmin (self->rejoining, ARK_CAMERA_PATH_EASE_SECONDS);
  emit_changed (self);
}

void
ark_viewport_place_camera (ArkViewport *self, const ArkCamera *camera)
{
  ArkCamera placed = *camera;

  placed.view = ark_camera_motion_get_goal (&self->motion).view;
  placed.old_share = 0;
  stop_following (self);
  glide (self, &placed, 0);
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
  self->fit_pending = self->is_fitted = FALSE;
  ark_camera_zoom_about (&goal, point && !ark_viewport_is_chasing (self) ? *point : middle, factor);
  glide (self, &goal, ark_viewport_is_chasing (self) ? 0 : STEP_SECONDS);
}

void
ark_viewport_travel (ArkViewport *self, ArkCamera camera)
{
  stop_following (self);
  glide (self, &camera, TRAVEL_SECONDS);
}

void
ark_viewport_fit (ArkViewport *self)
{
  ArkCamera camera;

  stop_following (self);
  camera = fitted_camera (self, ark_camera_show_flight);
  glide (self, &camera, TRAVEL_SECONDS);
}

static void
on_answer_changed (ArkViewport *self)
{
  if (self->fit_pending && ark_answer_get_state (self->answer) != ARK_ANSWER_SOLVING)
    {
      /* A flight that is being played is shown whole once it ends. */
      gboolean playing = ark_player_get_playback (self->player)->playing;
      ArkCamera camera = fitted_camera (self, playing ? fit_in_same_view : ark_camera_show_flight);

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
  ArkCamera camera;

  self->chosen_view = ark_default_view (ark_document_get_instance (self->document));
  camera = fitted_camera (self, ark_camera_show_flight);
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
      self->view_was_changed = FALSE;
      g_object_set (self, "following", TRUE, NULL);
      return;
    }
  camera->width = self->motion.camera.width;
  camera->height = self->motion.camera.height;
  if (self->view_was_changed)
    *camera = fitted_camera (self, fit_in_same_view);
  glide (self, camera, 0);
}

/* A close-up keeps its place, and so does a globe that turns to glass or back. */
static void
choose_view (ArkViewport *self, ArkView view)
{
  ArkCamera goal = ark_camera_motion_get_goal (&self->motion);
  gboolean reshapes = (view == ARK_VIEW_FLAT) != (goal.view == ARK_VIEW_FLAT);

  self->chosen_view = goal.view = view;
  self->view_was_changed = TRUE;
  if (self->following && ark_player_is_presenting (self->player))
    {
      rejoin (self);
      return;
    }
  if (reshapes && (self->is_fitted || goal.zoom < CLOSE_ZOOM))
    goal = fitted_camera (self, fit_in_same_view);
  self->is_fitted = self->fit_pending = FALSE;
  glide (self, &goal, TRAVEL_SECONDS);
}

static void
ark_viewport_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkViewport *self = ARK_VIEWPORT (object);
  ArkCamera here = self->motion.camera;

  if (id == PROP_VIEW)
    choose_view (self, ark_value_get_choice (value, ark_view_names));
  else
    self->following = g_value_get_boolean (value);
  if (id == PROP_FOLLOWING && self->following)
    {
      here.view = ark_camera_motion_get_goal (&self->motion).view;
      here.old_share = 0;
      ark_camera_motion_place (&self->motion, &here);
      rejoin (self);
    }
  emit_changed (self);
}

static void
ark_viewport_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  ArkViewport *self = ARK_VIEWPORT (object);

  if (id == PROP_VIEW)
    g_value_set_static_string (value,
                               ark_view_names[ark_camera_motion_get_goal (&self->motion).view]);
  else
    g_value_set_boolean (value, self->following);
}

static void
ark_viewport_class_init (ArkViewportClass *klass)
{
  G_OBJECT_CLASS (klass)->set_property = ark_viewport_set_property;
  G_OBJECT_CLASS (klass)->get_property = ark_viewport_get_property;
  ark_install_flag (klass, PROP_FOLLOWING, "following");
  ark_install_choice (klass, PROP_VIEW, "view");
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
