#include "ark-why-page.h"

#include "ark-form.h"
#include "ark-job-bar.h"
#include "ark-outcome.h"
#include "ark-quantities.h"
#include "ark-result-card.h"
#include "ark-search-board.h"
#include "ark-search-view.h"
#include "ark-signal.h"
#include "ark-tank-view.h"
#include "ark-way-card.h"

#include <glib/gi18n.h>

struct _ArkWhyPage
{
  ArkPage parent_instance;

  GtkLabel *question, *reason, *event, *position;
  GtkWidget *direct, *details, *begin, *controls, *reason_card, *tank_card, *search_card;
  ArkWayCard *way_card;
  GtkButton *remedy, *play;
  GtkRange *scrubber;
  ArkJobBar *explaining, *recording;
  ArkTankView *tanks;
  ArkSearchView *board;
  GtkDropDown *search;
};

G_DEFINE_FINAL_TYPE (ArkWhyPage, ark_why_page, ARK_TYPE_PAGE)

static ArkReplay *
get_replay (ArkWhyPage *self)
{
  return ark_page_get_workspace (self)->replay;
}

static void
update (ArkPage *page)
{
  ArkWhyPage *self = ARK_WHY_PAGE (page);
  ArkAnswer *answer = ark_page_get_workspace (self)->answer;
  const ArkFlight *flight = ark_answer_get_flight (answer);
  const ArkExplanation *explanation = ark_answer_get_explanation (answer);
  g_auto (ArkOutcome) outcome = ark_outcome_describe (ark_page_get_workspace (self), flight);
  g_autofree char *reason = explanation ? ark_explanation_describe (explanation) : NULL;

  if (flight)
    gtk_label_set_text (self->question,
                        flight->reachable ? _ ("Why not direct?") : _ ("Why unreachable?"));
  else
    gtk_label_set_text (self->question, outcome.heading);
  ark_label_show (self->reason, reason ? reason : outcome.advice);
  ark_job_bar_follow (self->explaining, _ ("Explaining…"), ark_answer_get_explanation_job (answer));
  ark_remedy_button_update (self->remedy, explanation);
  gtk_widget_set_visible (self->direct,
                          explanation && explanation->direct && explanation->direct != flight);
  gtk_widget_set_visible (self->details, ark_answer_get_latest_flight (answer) != NULL);
}

static char *
describe_position (const ArkTrace *trace, guint step)
{
  g_autofree char *now = ark_format_count (step + 1);
  g_autofree char *all = ark_format_count (ark_search_last_step (trace) + 1);

  if (trace->cut)
    return g_strdup_printf (_ ("Step %1$s of the first %2$s; the recording was cut there"), now,
                            all);
  return g_strdup_printf (_ ("Step %1$s of %2$s"), now, all);
}

static void
show_step (ArkWhyPage *self, const ArkTrace *trace, guint step)
{
  g_autofree char *event = ark_trace_describe (trace, step);
  g_autofree char *position = describe_position (trace, step);

  ark_label_show (self->event, event);
  gtk_label_set_text (self->position, position);
  gtk_range_set_range (self->scrubber, 0, MAX (ark_search_last_step (trace), 1));
  gtk_range_set_value (self->scrubber, step);
  gtk_button_set_icon_name (self->play, ark_replay_is_playing (get_replay (self))
                                            ? "media-playback-pause-symbolic"
                                            : "media-playback-start-symbolic");
}

/* While the globe shows only the search or the user's way, so does this page. */
static void
update_cards (ArkWhyPage *self)
{
  gboolean replaying = ark_replay_get_trace (get_replay (self)) != NULL;
  gboolean flying = ark_your_way_is_active (ark_page_get_workspace (self)->your_way);

  gtk_widget_set_visible (self->reason_card, !replaying && !flying);
  gtk_widget_set_visible (self->tank_card, !replaying && !flying);
  gtk_widget_set_visible (self->search_card, !flying);
  gtk_widget_set_visible (GTK_WIDGET (self->way_card), !replaying);
}

static void
update_replay (ArkWhyPage *self)
{
  ArkReplay *replay = get_replay (self);
  const ArkTrace *trace = ark_replay_get_trace (replay);
  gboolean begins = trace && !gtk_widget_get_visible (self->controls);

  ark_job_bar_follow (self->recording, _ ("Recording…"), ark_replay_get_job (replay));
  gtk_widget_set_visible (self->begin, trace == NULL);
  gtk_widget_set_visible (self->controls, trace != NULL);
  update_cards (self);
  if (trace)
    show_step (self, trace, ark_replay_get_step (replay));
  if (begins)
    gtk_widget_grab_focus (GTK_WIDGET (self->scrubber));
}

static void
on_begin_clicked (ArkWhyPage *self)
{
  ark_player_stop (ark_page_get_workspace (self)->player);
  ark_replay_begin (get_replay (self));
}

static gboolean
on_scrubbed (ArkWhyPage *self, GtkScrollType scroll, double value)
{
  ark_replay_seek (get_replay (self), llround (value));
  return GDK_EVENT_STOP;
}

static void
end_replay (ArkWhyPage *self)
{
  ark_replay_end (get_replay (self));
}

/* What this page lays over the globe goes when another page takes its place. A replay or a way
 * goes on while the whole panel is hidden, as it is in a presentation. */
static void
on_mapped_or_not (ArkWhyPage *self)
{
  g_object_set (ark_page_get_workspace (self)->player, "shows-direct",
                gtk_widget_get_mapped (GTK_WIDGET (self)), NULL);
  if (gtk_widget_get_mapped (GTK_WIDGET (self)) ||
      !gtk_widget_get_mapped (gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_STACK)))
    return;
  end_replay (self);
  ark_your_way_set_active (ark_page_get_workspace (self)->your_way, FALSE);
}

static void
bind (ArkPage *page)
{
  ArkWhyPage *self = ARK_WHY_PAGE (page);

  g_autoptr (GtkStringList) searches = gtk_string_list_new (NULL);

  for (int kind = 0; kind < ARK_N_SEARCHES; kind++)
    gtk_string_list_append (searches, ark_search_title (kind));
  gtk_drop_down_set_model (self->search, G_LIST_MODEL (searches));
  g_object_bind_property (get_replay (self), "search", self->search, "selected",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  ark_search_view_set_replay (self->board, get_replay (self));
  ark_tank_view_set_workspace (self->tanks, ark_page_get_workspace (self));
  ark_way_card_set_models (self->way_card, ark_page_get_workspace (self)->your_way,
                           ark_page_get_document (self));
  ark_watch (ark_page_get_workspace (self)->your_way, "changed", update_cards, self);
  ark_watch (get_replay (self), "changed", update_replay, self);
}

static void
ark_why_page_class_init (ArkWhyPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_PAGE_CLASS (klass)->bind = bind;
  ARK_PAGE_CLASS (klass)->update = update;

  g_type_ensure (ARK_TYPE_SEARCH_VIEW);
  g_type_ensure (ARK_TYPE_TANK_VIEW);
  g_type_ensure (ARK_TYPE_WAY_CARD);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "why-page.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, question);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, reason);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, remedy);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, explaining);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, direct);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, details);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, tanks);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, begin);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, recording);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, controls);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, reason_card);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, tank_card);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, search_card);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, way_card);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, event);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, position);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, play);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, scrubber);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, search);
  gtk_widget_class_bind_template_child (widget_class, ArkWhyPage, board);
  gtk_widget_class_bind_template_callback (widget_class, on_begin_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_scrubbed);
  gtk_widget_class_bind_template_callback (widget_class, end_replay);
  gtk_widget_class_bind_template_callback (widget_class, on_mapped_or_not);
}

static void
ark_why_page_init (ArkWhyPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
