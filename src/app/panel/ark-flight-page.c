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
#include "ark-units.h"

#include <glib/gi18n.h>

struct _ArkFlightPage
{
  ArkPage parent_instance;

  ArkField *from, *to, *speed, *tank, *title, *radius;
  GtkDropDown *units;
  ArkResultCard *card;
  ArkLegs *legs;
};

G_DEFINE_FINAL_TYPE (ArkFlightPage, ark_flight_page, ARK_TYPE_PAGE)

static void
update (ArkPage *page)
{
  ArkFlightPage *self = ARK_FLIGHT_PAGE (page);
  const ArkInstance *instance = ark_page_get_instance (self);
  const char *length = ark_units_symbol (instance->units);
  g_autofree char *per_hour = length ? g_strdup_printf (_ ("%s/h"), length) : NULL;

  ark_field_take_value (self->from, ark_format_field_airport (instance, instance->start));
  ark_field_take_value (self->to, ark_format_field_airport (instance, instance->destination));
  ark_field_take_value (self->speed, ark_format_field_magnitude (instance->speed));
  ark_field_take_value (self->tank, ark_number_format (instance->tank));
  ark_field_take_value (self->radius, ark_format_field_magnitude (instance->radius));
  ark_field_take_note (self->tank, ark_format_field_range (instance, instance->tank));
  ark_field_set_value (self->title, instance->title);
  g_object_set (self->speed, "unit", per_hour ? per_hour : "", NULL);
  g_object_set (self->radius, "unit", length, NULL);
  gtk_drop_down_set_selected (self->units, instance->units);
  ark_result_card_update (self->card, ark_page_get_workspace (self));
}

static gboolean
find_end (const ArkInstance *instance, const char *text, ArkMatch *match, GError **error)
{
  return ark_resolve_airport (instance, text, match, NULL, error);
}

static void
set_end (ArkFlightPage *self, ArkMatch match, ArkField *field, GError **error)
{
  ArkDocument *document = ark_page_get_document (self);
  g_autoptr (ArkInstance) next = ark_document_begin_edit (document);

  if (match.airport == ARK_NONE && match.entry)
    match.airport = ark_instance_add_entry (next, match.entry, error);
  if (*error)
    return;
  *(field == self->from ? &next->start : &next->destination) = match.airport;
  ark_document_commit (document, next,
                       field == self->from ? _ ("Set Start") : _ ("Set Destination"));
  if (match.airport != ARK_NONE)
    ark_viewport_reveal (ark_page_get_workspace (self)->viewport,
                         (ArkItem){ ARK_KIND_AIRPORT, match.airport }, FALSE);
}

static void
apply_end (ArkFlightPage *self, const char *text, GError **error, ArkField *field)
{
  g_autofree char *name = ark_text_trim (text);
  ArkMatch match = { ARK_NONE };

  if (*name == '\0' || find_end (ark_page_get_instance (self), name, &match, error))
    set_end (self, match, field, error);
}

static void
on_end_chosen (ArkFlightPage *self, const ArkMatch *match, ArkField *field)
{
  g_autoptr (GError) error = NULL;

  set_end (self, *match, field, &error);
  if (error)
    ark_field_set_echo (field, error->message);
  else if (field == self->from && gtk_widget_get_focus_child (GTK_WIDGET (field)) &&
           ark_document_get_committed (ark_page_get_document (self))->destination == ARK_NONE)
    gtk_widget_grab_focus (GTK_WIDGET (self->to));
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
on_tank_typed (ArkFlightPage *self, const char *text)
{
  g_autofree char *range = NULL;
  guint tank;

  if (text == NULL || !ark_number_parse_typed_whole (text, 1, ARK_MAX_FUEL, &tank, NULL))
    return;
  range = ark_format_field_range (ark_page_get_instance (self), tank);
  ark_field_set_echo (self->tank, range);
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
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));
  g_autoptr (GError) error = NULL;
  ArkUnits units = gtk_drop_down_get_selected (self->units);

  if (units == next->units)
    return;
  if (ark_instance_change_units (next, units, &error))
    ark_document_commit (ark_page_get_document (self), next, _ ("Change Units"));
  else
    {
      update (ARK_PAGE (self));
      ark_field_set_echo (self->radius, error->message);
    }
}

static void
bind (ArkPage *page)
{
  ArkFlightPage *self = ARK_FLIGHT_PAGE (page);
  ArkDocument *document = ark_page_get_document (self);

  ark_legs_set_player (self->legs, ark_page_get_workspace (self)->player);
  ark_watch (ark_suggestions_attach (self->from, document), "chosen", on_end_chosen, self);
  ark_watch (ark_suggestions_attach (self->to, document), "chosen", on_end_chosen, self);
  ark_watch (self->tank, "typed", on_tank_typed, self);
}

static void
ark_flight_page_class_init (ArkFlightPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_PAGE_CLASS (klass)->bind = bind;
  ARK_PAGE_CLASS (klass)->update = update;

  g_type_ensure (ARK_TYPE_LEGS);
  g_type_ensure (ARK_TYPE_RESULT_CARD);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "flight-page.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, from);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, to);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, speed);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, tank);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, title);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, radius);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, units);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, card);
  gtk_widget_class_bind_template_child (widget_class, ArkFlightPage, legs);
  gtk_widget_class_bind_template_callback (widget_class, apply_end);
  gtk_widget_class_bind_template_callback (widget_class, apply_speed);
  gtk_widget_class_bind_template_callback (widget_class, apply_tank);
  gtk_widget_class_bind_template_callback (widget_class, apply_radius);
  gtk_widget_class_bind_template_callback (widget_class, apply_title);
  gtk_widget_class_bind_template_callback (widget_class, on_units_chosen);
}

static void
ark_flight_page_init (ArkFlightPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
