#include "ark-stage-private.h"

#include "ark-captions.h"
#include "ark-settings.h"
#include "ark-signal.h"

G_DEFINE_FINAL_TYPE (ArkStage, ark_stage, G_TYPE_OBJECT)

enum
{
  PROP_FOLLOWING = 1,
  PROP_GHOST,
};

static guint changed_signal;

void
ark_stage_emit_changed (ArkStage *self)
{
  g_signal_emit (self, changed_signal, 0);
}

ArkDocument *
ark_stage_get_document (ArkStage *self)
{
  return self->document;
}

ArkAnswer *
ark_stage_get_answer (ArkStage *self)
{
  return self->answer;
}

ArkPlayer *
ark_stage_get_player (ArkStage *self)
{
  return self->player;
}

ArkReplay *
ark_stage_get_replay (ArkStage *self)
{
  return self->replay;
}

static void
add_explanations (ArkStage *self, ArkScene *scene)
{
  const ArkExplanation *explanation = ark_answer_get_explanation (self->answer);

  scene->trace = ark_replay_get_trace (self->replay);
  scene->trace_step = ark_replay_get_step (self->replay);
  if (scene->trace)
    {
      scene->flight = NULL;
      scene->aircraft = FALSE;
    }
  else if (explanation && scene->flight == explanation->flight)
    {
      scene->reached = scene->flight->reachable ? NULL : explanation->reached;
      scene->ghost =
          self->ghost && explanation->direct != explanation->flight ? explanation->direct : NULL;
    }
}

ArkScene
ark_stage_get_scene (ArkStage *self)
{
  const ArkPlayback *playback = ark_player_get_playback (self->player);
  ArkScene scene = ARK_SCENE_INIT;

  scene.instance = ark_document_get_instance (self->document);
  scene.style = ark_appearance_get_style ();
  scene.scale = ark_appearance_get_preferences ().text_scale;
  scene.plain = g_settings_get_boolean (ark_settings_get (), "plain-globe");
  scene.camera = self->rig.camera;
  if (ark_player_is_presenting (self->player))
    {
      ark_captions_set_up_scene (&scene, playback);
      scene.camera = self->rig.camera;
    }
  else
    {
      scene.legend = scene.instance->n_airports > 0;
      scene.selection = ark_document_get_selection (self->document);
      scene.flight = ark_player_get_flight (self->player);
      if (ark_player_has_aircraft (self->player))
        ark_playback_fill_scene (playback, &scene);
    }
  scene.flight_is_stale = ark_player_is_stale (self->player);
  scene.moving = ark_rig_is_moving (&self->rig) || ark_stage_is_chasing (self) ||
                 ark_document_is_previewing (self->document);
  add_explanations (self, &scene);
  return scene;
}

static void
ark_stage_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkStage *self = ARK_STAGE (object);

  *(id == PROP_GHOST ? &self->ghost : &self->following) = g_value_get_boolean (value);
  ark_stage_emit_changed (self);
}

static void
ark_stage_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_boolean (value, id == PROP_GHOST ? ARK_STAGE (object)->ghost
                                               : ARK_STAGE (object)->following);
}

static void
ark_stage_finalize (GObject *object)
{
  ArkStage *self = ARK_STAGE (object);

  g_object_unref (self->replay);
  g_object_unref (self->player);
  g_object_unref (self->answer);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ark_stage_parent_class)->finalize (object);
}

static void
ark_stage_class_init (ArkStageClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->set_property = ark_stage_set_property;
  object_class->get_property = ark_stage_get_property;
  object_class->finalize = ark_stage_finalize;
  ark_install_flag (klass, PROP_FOLLOWING, "following");
  ark_install_flag (klass, PROP_GHOST, "ghost");
  changed_signal = ark_signal_new (klass, "changed");
}

static void
ark_stage_init (ArkStage *self)
{
  self->document = ark_document_new ();
  self->answer = ark_answer_new (self->document);
  self->player = ark_player_new (self->answer);
  self->replay = ark_replay_new (self->document);
  ark_stage_init_camera (self);

  ark_watch (self->document, "selection-changed", ark_stage_emit_changed, self);
  ark_watch (self->answer, "changed", ark_stage_emit_changed, self);
  ark_watch (self->player, "changed", ark_stage_emit_changed, self);
  ark_watch (self->player, "started", ark_replay_end, self->replay);
  ark_watch (self->replay, "changed", ark_stage_emit_changed, self);
  ark_watch (ark_settings_get (), "changed", ark_stage_emit_changed, self);
  ark_watch (ark_appearance_get (), "changed", ark_stage_emit_changed, self);
}

ArkStage *
ark_stage_new (void)
{
  return g_object_new (ARK_TYPE_STAGE, NULL);
}
