#include "ark-flight-page.h"

#include "ark-airport-names.h"
#include "ark-airport-search.h"
#include "ark-document-edits.h"
#include "ark-field-text.h"
#include "ark-field.h"
#include "ark-instance-edits.h"
#include "ark-legs.h"
#include "ark-message.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-result-card.h"
#include "ark-signal.h"
#include "ark-suggestions.h"
#include "ark-text.h"

#include <glib/gi18n.h>

/* What was said of a typed name. It stands for as long as that airport is the end. */
typedef struct
{
  char *title, *text;
} Remark;

struct _ArkFlightPage
{
  ArkPage parent_instance;

  ArkField *from, *to, *speed, *tank, *rate, *range, *title, *radius;
  GtkDropDown *units;
  ArkResultCard *card;
  ArkLegs *legs;
  Remark remarks[2]; /* For From and To. */
};

G_DEFINE_FINAL_TYPE (ArkFlightPage, ark_flight_page, ARK_TYPE_PAGE)

static void
clear_remark (Remark *remark)
{
  g_clear_pointer (&remark->title, g_free);
  g_clear_pointer (&remark->text, g_free);
}

static void
clear_remarks (ArkFlightPage *self)
{
  clear_remark (&self->remarks[0]);
  clear_remark (&self->remarks[1]);
}

static void
show_end (ArkFlightPage *self, ArkField *field, guint airport)
{
  const Remark *remark = &self->remarks[field == self->to];
  char *title = ark_format_field_airport (ark_page_get_instance (self), airport);

  ark_field_take_note (field,
                       g_strcmp0 (title, remark->title) == 0 ? g_strdup (remark->text) : NULL);
  ark_field_take_value (field, title);
}

static void
show_rate (ArkFlightPage *self, const ArkInstance *instance)
{
  const char *length = ark_units_symbol (instance->units);
  g_autofree char *per_length = length ? g_strdup_printf (_ ("per %s"), length) : NULL;

  gtk_widget_set_visible (GTK_WIDGET (self->rate), instance->rate > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->range), instance->rate > 0);
  if (instance->rate == 0)
    return;
  ark_field_take_value (self->rate, ark_format_field_rounded (instance->rate));
  ark_field_take_value (self->range, ark_format_field_range (instance));
  ark_field_take_note (self->rate, instance->rate_is_guessed
                                       ? g_strdup (_ ("Guessed from the costs of the routes"))
                                       : NULL);
  g_object_set (self->rate, "unit", per_length, NULL);
  g_object_set (self->range, "unit", length, NULL);
}

static void
update (ArkPage *page)
{
  ArkFlightPage *self = ARK_FLIGHT_PAGE (page);
  const ArkInstance *instance = ark_page_get_instance (self);
  const char *speed_unit = ark_speed_unit (instance->units);

  show_end (self, self->from, instance->start);
  show_end (self, self->to, instance->destination);
  show_rate (self, instance);
  ark_field_take_value (self->speed, speed_unit ? ark_format_field_rounded (instance->speed)
                                                : ark_format_field_magnitude (instance->speed));
  ark_field_take_value (self->tank, ark_number_format (instance->tank));
  ark_field_take_value (self->radius, ark_format_field_magnitude (instance->radius));
  ark_field_set_value (self->title, instance->title);
  g_object_set (self->speed, "unit", speed_unit ? speed_unit : "", NULL);
  g_object_set (self->radius, "unit", ark_units_symbol (instance->units), NULL);
  gtk_drop_down_set_selected (self->units, instance->units);
  ark_result_card_update (self->card, ark_page_get_workspace (self));
}

static void
set_end (ArkFlightPage *self, ArkMatch match, const char *remark, ArkField *field, GError **error)
{
  ArkDocument *document = ark_page_get_document (self);
  g_autoptr (ArkInstance) next = ark_document_begin_edit (document);
  Remark *kept = &self->remarks[field == self->to];

  if (match.airport == ARK_NONE && match.entry)
    match.airport = ark_instance_add_entry (next, match.entry, error);
  if (*error)
    return;
  clear_remark (kept);
  *kept = (Remark){ ark_format_field_airport (next, match.airport), g_strdup (remark) };
  *(field == self->from ? &next->start : &next->destination) = match.airport;
  ark_document_commit (document, next,
                       field == self->from ? _ ("Set Start") : _ ("Set Destination"));

  /* The remark may be new though the airport is not. */
  update (ARK_PAGE (self));

  /* A planned trip is shown whole once its plan has come. */
  if (match.airport != ARK_NONE && !next->planned)
    ark_viewport_reveal (ark_page_get_workspace (self)->viewport,
                         (ArkItem){ ARK_KIND_AIRPORT, match.airport }, FALSE);
}

static void
apply_end (ArkFlightPage *self, const char *text, GError **error, ArkField *field)
{
  const ArkInstance *instance = ark_document_get_committed (ark_page_get_document (self));
  g_autofree char *name = ark_text_trim (text);
  g_autofree char *remark = NULL;
  ArkMatch match = { ARK_NONE };

  if (*name == '\0' || ark_resolve_airport (instance, name, &match, &remark, error))
    set_end (self, match, remark, field, error);
}

static void
on_start_entered (ArkFlightPage *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->to));
}

static void
on_end_chosen (ArkFlightPage *self, const ArkMatch *match, ArkField *field)
{
  g_autoptr (GError) error = NULL;

  set_end (self, *match, NULL, field, &error);
  if (error)
    ark_field_set_echo (field, error->message);
  else if (field == self->from && gtk_widget_get_focus_child (GTK_WIDGET (field)))
    on_start_entered (self);
}

static void
apply_speed (ArkFlightPage *self, const char *text, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));

  if (ark_parse_field_magnitude (text, &next->speed, error))
    ark_document_commit (ark_page_get_document (self), next, _ ("Change Speed"));
}

static void
apply_tank (ArkFlightPage *self, const char *text, GError **error)
{
  guint tank;

  if (ark_number_parse_typed_whole (text, 1, ARK_MAX_FUEL, &tank, error))
    ark_document_set_tank (ark_page_get_document (self), tank);
}

static void
apply_rate (ArkFlightPage *self, const char *text, GError **error)
{
  double rate;

  if (ark_parse_field_magnitude (text, &rate, error))
    ark_document_set_rate (ark_page_get_document (self), rate);
}

static void
apply_range (ArkFlightPage *self, const char *text, GError **error)
{
  double range;

  if (ark_parse_field_range (text, &range, error))
    ark_document_set_range (ark_page_get_document (self), range, error);
}

static void
apply_radius (ArkFlightPage *self, const char *text, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));
  double radius;

  if (!ark_parse_field_magnitude (text, &radius, error))
    return;
  ark_instance_set_radius (next, radius);
  ark_document_commit (ark_page_get_document (self), next, _ ("Change Radius"));
}

static void
apply_title (ArkFlightPage *self, const char *text, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));
  g_autofree char *title = ark_parse_field_name (text, error);

  if (title == NULL)
    return;
  ark_instance_set_title (next, title);
  ark_document_commit (ark_page_get_document (self), next, _ ("Change Title"));
}

static void
on_units_chosen (ArkFlightPage *self)
{
  g_autoptr (GError) error = NULL;

  if (ark_document_set_units (ark_page_get_document (self),
                              gtk_drop_down_get_selected (self->units), &error))
    return;
  update (ARK_PAGE (self));
  ark_field_set_echo (self->radius, error->message);
}

static void
edit (ArkPage *page)
{
  gtk_widget_grab_focus (GTK_WIDGET (ARK_FLIGHT_PAGE (page)->from));
}

static void
on_document_replaced (ArkFlightPage *self)
{
  clear_remarks (self);
  ark_field_take_note (self->from, NULL);
  ark_field_take_note (self->to, NULL);
}

static void
bind (ArkPage *page)
{
  ArkFlightPage *self = ARK_FLIGHT_PAGE (page);
  ArkDocument *document = ark_page_get_document (self);

  ark_legs_set_workspace (self->legs, ark_page_get_workspace (self));
  ark_watch (ark_suggestions_attach (self->from, document), "chosen", on_end_chosen, self);
  ark_watch (ark_suggestions_attach (self->to, document), "chosen", on_end_chosen, self);
  ark_watch (document, "replaced", on_document_replaced, self);
}

static void
ark_flight_page_finalize (GObject *object)
{
  clear_remarks (ARK_FLIGHT_PAGE (object));
  G_OBJECT_CLASS (ark_flight_page_parent_class)->finalize (object);
}

static void
ark_flight_page_class_init (ArkFlightPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ark_flight_page_finalize;
  ARK_PAGE_CLASS (klass)->edit = edit;
  ARK_PAGE_CLASS (klass)->bind = bind;
  ARK_PAGE_CLASS (klass)->update = update;

  g_type_ensure (ARK_TYPE_LEGS);
  g_type_ensure (ARK_TYPE_RESULT_CARD);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "flight-page.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, from);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, to);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, speed);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, tank);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, rate);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, range);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, title);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, radius);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, units);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, card);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, legs);
  gtk_widget_class_bind_template_callback (widget_class, apply_end);
  gtk_widget_class_bind_template_callback (widget_class, apply_speed);
  gtk_widget_class_bind_template_callback (widget_class, apply_tank);
  gtk_widget_class_bind_template_callback (widget_class, apply_rate);
  gtk_widget_class_bind_template_callback (widget_class, apply_range);
  gtk_widget_class_bind_template_callback (widget_class, on_start_entered);
  gtk_widget_class_bind_template_callback (widget_class, apply_radius);
  gtk_widget_class_bind_template_callback (widget_class, apply_title);
  gtk_widget_class_bind_template_callback (widget_class, on_units_chosen);
}

static void
ark_flight_page_init (ArkFlightPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
