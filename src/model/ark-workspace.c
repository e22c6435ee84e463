#include "ark-workspace.h"

#include "ark-settings.h"
#include "ark-signal.h"

G_DEFINE_FINAL_TYPE (ArkWorkspace, ark_workspace, G_TYPE_OBJECT)

static guint changed_signal;

static void
emit_changed (ArkWorkspace *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
is_on_earth (ArkWorkspace *self)
{
  return ark_document_get_instance (self->document)->units != ARK_UNITS_NONE;
}

ArkGround
ark_workspace_get_ground (ArkWorkspace *self)
{
  if (!is_on_earth (self))
    return self->contest_ground;
  if (g_settings_get_boolean (ark_settings_get (), "plain-globe"))
    return ARK_GROUND_PLAIN;
  return g_settings_get_boolean (ark_settings_get (), "terrain") ? ARK_GROUND_TERRAIN
                                                                 : ARK_GROUND_MAP;
}

static void
notify_ground (ArkWorkspace *self)
{
  g_object_notify (G_OBJECT (self), "ground");
}

static void
on_document_replaced (ArkWorkspace *self)
{
  self->contest_ground = ARK_GROUND_PLAIN;
  notify_ground (self);
}

static void
keep_search_in_sight (ArkWorkspace *self)
{
  const ArkTrace *trace = ark_replay_get_trace (self->replay);

  if (trace && !ark_player_is_presenting (self->player))
    ark_viewport_reveal_step (self->viewport, trace, ark_replay_get_step (self->replay));
}

/* A presentation keeps the searches for the pages that it counts. */
static void
on_flight_started (ArkWorkspace *self)
{
  if (ark_player_is_presenting (self->player))
    return;
  ark_replay_end (self->replay);
  ark_your_way_set_active (self->your_way, FALSE);
}

/* A way belongs to the page that asked for it. */
static void
end_your_way (ArkWorkspace *self)
{
  ark_your_way_set_active (self->your_way, FALSE);
}

static void
ark_workspace_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  ArkWorkspace *self = ARK_WORKSPACE (object);
  ArkGround ground = ark_value_get_choice (value, ark_ground_names);

  if (is_on_earth (self))
    {
      g_settings_set_boolean (ark_settings_get (), "terrain", ground == ARK_GROUND_TERRAIN);
      g_settings_set_boolean (ark_settings_get (), "plain-globe", ground == ARK_GROUND_PLAIN);
    }
  else
    self->contest_ground = ground;
  emit_changed (self);
}

static void
ark_workspace_get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  g_value_set_static_string (value,
                             ark_ground_names[ark_workspace_get_ground (ARK_WORKSPACE (object))]);
}

static void
ark_workspace_finalize (GObject *object)
{
  ArkWorkspace *self = ARK_WORKSPACE (object);

  g_object_unref (self->presenter);
  g_object_unref (self->your_way);
  g_object_unref (self->viewport);
  g_object_unref (self->replay);
  g_object_unref (self->player);
  g_object_unref (self->answer);
  g_object_unref (self->document);
  G_OBJECT_CLASS (ark_workspace_parent_class)->finalize (object);
}

static void
ark_workspace_class_init (ArkWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_workspace_finalize;
  G_OBJECT_CLASS (klass)->set_property = ark_workspace_set_property;
  G_OBJECT_CLASS (klass)->get_property = ark_workspace_get_property;
  ark_install_choice (klass, 1, "ground");
  changed_signal = ark_signal_new (klass, "changed");
}

static void
ark_workspace_init (ArkWorkspace *self)
{
  self->document = ark_document_new ();
  self->answer = ark_answer_new (self->document);
  self->player = ark_player_new (self->answer);
  self->replay = ark_replay_new (self->document);
  self->viewport = ark_viewport_new (self->document, self->answer, self->player);
  self->your_way = ark_your_way_new (self->document);
  self->presenter = ark_presenter_new (self->document, self->answer, self->player, self->replay,
                                       self->viewport, self->your_way);
  self->contest_ground = ARK_GROUND_PLAIN;

  ark_watch (self->presenter, "changed", emit_changed, self);
  ark_watch (self->replay, "changed", keep_search_in_sight, self);
  ark_watch (self->document, "replaced", on_document_replaced, self);
  ark_watch (self->document, "changed", notify_ground, self);
  ark_watch (ark_settings_get (), "changed", notify_ground, self);
  ark_watch (self->player, "started", on_flight_started, self);
  ark_watch (self->player, "notify::presenting", end_your_way, self);
  ark_watch (self->your_way, "changed", emit_changed, self);
  ark_watch (self->document, "selection-changed", emit_changed, self);
  ark_watch (self->answer, "changed", emit_changed, self);
  ark_watch (self->player, "changed", emit_changed, self);
  ark_watch (self->replay, "changed", emit_changed, self);
  ark_watch (self->viewport, "changed", emit_changed, self);
  ark_watch (ark_settings_get (), "changed", emit_changed, self);
  ark_watch (ark_appearance_get (), "changed", emit_changed, self);
}

ArkWorkspace *
ark_workspace_new (void)
{
  return g_object_new (ARK_TYPE_WORKSPACE, NULL);
}
