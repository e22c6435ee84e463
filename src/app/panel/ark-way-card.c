#include "ark-way-card.h"

#include "ark-airport-names.h"
#include "ark-job-bar.h"
#include "ark-quantities.h"
#include "ark-rows.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

struct _ArkWayCard
{
  GtkBox parent_instance;

  GtkWidget *begin, *controls, *fuel, *clock, *back;
  GtkLabel *verdict;
  GtkProgressBar *gauge;
  ArkJobBar *working;

  ArkYourWay *way;
  ArkDocument *document;
};

G_DEFINE_FINAL_TYPE (ArkWayCard, ark_way_card, GTK_TYPE_BOX)

static void
show_gauges (ArkWayCard *self, const ArkInstance *instance, ArkMoment moment)
{
  g_autofree char *fuel = ark_format_count (llround (moment.fuel));
  g_autofree char *tank = ark_format_count (instance->tank);
  g_autofree char *time = ark_format_time (instance, moment.time);

  gtk_progress_bar_set_fraction (self->gauge, moment.fuel / instance->tank);
  ark_cell_take_text (self->fuel, g_strdup_printf (_ ("Fuel %1$s of %2$s"), fuel, tank));
  ark_cell_take_text (self->clock, g_strdup_printf (_ ("Time %s"), time));
}

static char *
invite (const ArkInstance *instance)
{
  g_autofree char *from = ark_airport_name (instance, instance->start);

  return g_strdup_printf (_ ("Click a neighbour of %s to fly that route, or an airport farther off "
                             "for the fastest flight that lands there."),
                          from);
}

static void
show_way (ArkWayCard *self)
{
  const ArkAttempt *attempt = ark_your_way_get_attempt (self->way);
  const ArkInstance *instance =
      attempt ? attempt->flown->instance : ark_document_get_instance (self->document);
  g_autofree char *text = attempt ? g_strdup (attempt->verdict) : invite (instance);

  gtk_label_set_text (self->verdict, text);
  gtk_widget_set_sensitive (self->back, attempt != NULL);
  show_gauges (self, instance, ark_your_way_get_moment (self->way));
}

static void
update (ArkWayCard *self)
{
  gboolean active = ark_your_way_is_active (self->way);

  gtk_widget_set_visible (self->begin, !active);
  gtk_widget_set_visible (self->controls, active);
  ark_job_bar_follow (self->working, _ ("Solving…"), ark_your_way_get_job (self->way));
  if (active)
    show_way (self);
}

static void
take_back (ArkWayCard *self)
{
  ark_your_way_take_back (self->way);
}

void
ark_way_card_set_models (ArkWayCard *self, ArkYourWay *way, ArkDocument *document)
{
  self->way = way;
  self->document = document;
  ark_watch (way, "changed", update, self);
  update (self);
}

static void
ark_way_card_class_init (ArkWayCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (ARK_TYPE_JOB_BAR);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "way-card.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, begin);
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, controls);
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, fuel);
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, clock);
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, gauge);
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, verdict);
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, working);
  gtk_widget_class_bind_template_child (widget_class, ArkWayCard, back);
  gtk_widget_class_bind_template_callback (widget_class, take_back);
}

static void
ark_way_card_init (ArkWayCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
