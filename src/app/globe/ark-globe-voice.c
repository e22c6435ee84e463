#include "ark-globe-voice.h"

#include "ark-announce.h"
#include "ark-lesson-narration.h"
#include "ark-narration.h"
#include "ark-outcome.h"
#include "ark-signal.h"
#include "ark-walk.h"

#include <glib/gi18n.h>

struct _ArkGlobeVoice
{
  GObject parent_instance;

  GtkWidget *view;
  ArkWorkspace *workspace;
  char *situation; /* As it was last described. */
  guint hub;
};

G_DEFINE_FINAL_TYPE (ArkGlobeVoice, ark_globe_voice, G_TYPE_OBJECT)

static void
say (ArkGlobeVoice *self, const char *text)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->view), GTK_ACCESSIBLE_PROPERTY_LABEL, text,
                                  -1);
}

static char *
describe_slide (ArkWorkspace *workspace)
{
  ArkSlide slide = ark_presenter_get_slide (workspace->presenter);
  const ArkExplanation *why = slide.lesson.explanation;
  ArkPlaybackState state;

  if (slide.page.kind != ARK_PAGE_FLIGHT)
    return slide.verdict ? g_strdup (slide.verdict) : ark_narrate_page (&slide.lesson, &slide.page);
  if (why && !why->flight->reachable)
    return ark_explanation_describe (why);
  state = ark_playback_state (slide.playback);
  return state.flight ? ark_narrate (&state) : NULL;
}

/* NULL while there is nothing settled to say. */
static char *
describe_situation (ArkWorkspace *workspace)
{
  const ArkTrace *trace = ark_replay_get_trace (workspace->replay);
  const ArkAttempt *attempt = ark_your_way_get_attempt (workspace->your_way);
  g_autofree char *outcome = NULL;

  if (ark_player_is_presenting (workspace->player))
    return describe_slide (workspace);
  if (attempt)
    return g_strdup (attempt->verdict);
  if (ark_replay_is_playing (workspace->replay) ||
      ark_answer_get_state (workspace->answer) == ARK_ANSWER_SOLVING)
    return NULL;
  if (trace)
    return ark_trace_describe (trace, ark_replay_get_step (workspace->replay));
  outcome = ark_outcome_read_out (workspace);
  return g_strjoin ("\n", _ ("Globe"), outcome, NULL);
}

static void
on_situation_changed (ArkGlobeVoice *self)
{
  g_autofree char *text = describe_situation (self->workspace);

  if (text == NULL || g_strcmp0 (text, self->situation) == 0)
    return;
  g_free (self->situation);
  self->situation = g_steal_pointer (&text);
  say (self, self->situation);
  if (!gtk_widget_has_focus (self->view))
    ark_announce (self->view, self->situation);
}

static ArkWalk
get_walk (ArkGlobeVoice *self)
{
  const ArkSelection *selection = ark_document_get_selection (self->workspace->document);

  for (ArkKind kind = 0; kind < ARK_N_KINDS && ark_selection_size (selection) == 1; kind++)
    if (ark_selection_count (selection, kind) == 1)
      return (ArkWalk){ { kind, ark_selection_get (selection, kind, 0) }, self->hub };
  return (ArkWalk){ ARK_NO_ITEM, self->hub };
}

static void
on_selection_changed (ArkGlobeVoice *self)
{
  const ArkInstance *instance = ark_document_get_instance (self->workspace->document);
  ArkWalk walk = get_walk (self);
  g_autofree char *text = walk.item.index == ARK_NONE ? NULL : ark_walk_describe (instance, walk);

  say (self, text ? text : self->situation);
}

void
ark_globe_voice_walk (ArkGlobeVoice *self, int along, int turn)
{
  const ArkInstance *instance = ark_document_get_instance (self->workspace->document);
  ArkWalk walk = get_walk (self);

  walk = along != 0 ? ark_walk_along (instance, walk, along) : ark_walk_turn (instance, walk, turn);
  self->hub = walk.hub;
  ark_document_select (self->workspace->document, walk.item);
  if (walk.item.index != ARK_NONE)
    ark_viewport_reveal (self->workspace->viewport, walk.item, FALSE);
}

ArkGlobeVoice *
ark_globe_voice_new (GtkWidget *view, ArkWorkspace *workspace)
{
  ArkGlobeVoice *self = g_object_new (ARK_TYPE_GLOBE_VOICE, NULL);

  self->view = view;
  self->workspace = workspace;
  ark_watch (workspace, "changed", on_situation_changed, self);
  ark_watch (workspace->document, "selection-changed", on_selection_changed, self);
  on_situation_changed (self);
  return self;
}

static void
ark_globe_voice_finalize (GObject *object)
{
  g_free (ARK_GLOBE_VOICE (object)->situation);
  G_OBJECT_CLASS (ark_globe_voice_parent_class)->finalize (object);
}

static void
ark_globe_voice_class_init (ArkGlobeVoiceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_globe_voice_finalize;
}

static void
ark_globe_voice_init (ArkGlobeVoice *self)
{
}
