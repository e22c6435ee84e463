#include "ark-result-card.h"

#include "ark-form.h"
#include "ark-item-description.h"
#include "ark-outcome.h"
#include "ark-planning.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

struct _ArkResultCard
{
  GtkBox parent_instance;

  GtkLabel *heading, *result, *summary, *advice, *avoided;
  GtkWidget *copy, *plan, *planning, *avoiding;
  GtkButton *remedy;
};

G_DEFINE_FINAL_TYPE (ArkResultCard, ark_result_card, GTK_TYPE_BOX)

static void
offer_tank (GtkButton *button, guint tank)
{
  g_autofree char *size = ark_format_count (tank);
  g_autofree char *label = g_strdup_printf (_ ("Use a Tank of %s"), size);

  gtk_button_set_label (button, label);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.use-minimum-tank");
}

void
ark_remedy_button_update (GtkButton *button, const ArkExplanation *explanation)
{
  gboolean needs_tank = explanation && explanation->verdict == ARK_VERDICT_SMALL_TANK &&
                        explanation->minimum_tank <= ARK_MAX_FUEL;
  gboolean needs_routes = explanation && explanation->verdict == ARK_VERDICT_NO_ROUTES;

  gtk_widget_set_visible (GTK_WIDGET (button), needs_tank || needs_routes);
  if (needs_tank)
    offer_tank (button, (guint) explanation->minimum_tank);
  else if (needs_routes && ark_instance_suits_planning (explanation->flight->instance))
    {
      gtk_button_set_label (button, _ ("Find the Way"));
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.plan");
    }
  else if (needs_routes)
    {
      gtk_button_set_label (button, _ ("Connect Airports…"));
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.connect");
    }
}

static void
update_planning (ArkResultCard *self, const ArkInstance *instance, gboolean needs_a_way)
{
  g_autofree char *avoided = ark_describe_avoided (instance);

  gtk_widget_set_visible (self->planning,
                          instance->planned || ark_instance_can_be_planned (instance));
  ark_set_css_class (self->plan, "suggested-action",
                     needs_a_way && !gtk_widget_get_visible (GTK_WIDGET (self->remedy)));
  gtk_widget_set_visible (self->avoiding, avoided != NULL);
  ark_label_show (self->avoided, avoided);
}

void
ark_result_card_update (ArkResultCard *self, ArkWorkspace *workspace)
{
  ArkAnswer *answer = workspace->answer;
  const ArkFlight *flight = ark_answer_get_flight (answer);
  const ArkExplanation *explanation = ark_answer_get_explanation (answer);
  gboolean needs_a_way = ark_workspace_needs_a_way (workspace);
  g_auto (ArkOutcome) outcome = ark_outcome_describe (workspace, flight);

  /* The card keeps its height while solving, so that the legs under it do not jump. */
  gboolean solving = ark_answer_get_state (answer) == ARK_ANSWER_SOLVING;

  gtk_label_set_text (self->heading, outcome.heading);
  ark_label_show (self->result, solving ? "…" : outcome.result);
  ark_label_show (self->summary, solving ? "" : outcome.summary);
  ark_label_show (self->advice, outcome.advice);
  gtk_widget_set_visible (self->copy, flight && flight->reachable);
  ark_remedy_button_update (self->remedy, needs_a_way && explanation &&
                                                  explanation->verdict == ARK_VERDICT_NO_ROUTES
                                              ? NULL
                                              : explanation);
  update_planning (self, ark_document_get_instance (workspace->document), needs_a_way);
  ark_set_css_class (GTK_WIDGET (self), "unreachable", flight && !flight->reachable);
}

static void
ark_result_card_class_init (ArkResultCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "result-card.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, heading);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, result);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, summary);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, advice);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, copy);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, plan);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, planning);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, avoiding);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, avoided);
  gtk_widget_class_bind_template_child (widget_class, ArkResultCard, remedy);
}

static void
ark_result_card_init (ArkResultCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
