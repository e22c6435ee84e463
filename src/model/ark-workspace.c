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

static void
ark_workspace_finalize (GObject *object)
{
  ArkWorkspace *self = ARK_WORKSPACE (object);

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

  ark_watch (self->player, "started", ark_replay_end, self->replay);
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
