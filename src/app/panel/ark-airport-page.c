#include "ark-airport-page.h"

#include "ark-document-edits.h"
#include "ark-field-text.h"
#include "ark-field.h"
#include "ark-form.h"
#include "ark-fuel-rate.h"
#include "ark-item-list.h"

#include <glib/gi18n.h>

struct _ArkAirportPage
{
  ArkPage parent_instance;

  ArkItemList *list;
  GMenuModel *more;
  GtkWidget *one;
  ArkField *name, *code, *position;
  GtkCheckButton *refuel;
};

G_DEFINE_FINAL_TYPE (ArkAirportPage, ark_airport_page, ARK_TYPE_PAGE)

static guint
get_selected (ArkAirportPage *self)
{
  return ark_document_get_selected (ark_page_get_document (self), ARK_KIND_AIRPORT);
}

static void
update (ArkPage *page)
{
  ArkAirportPage *self = ARK_AIRPORT_PAGE (page);
  ArkDocument *document = ark_page_get_document (self);
  const ArkInstance *instance = ark_page_get_instance (self);
  const ArkAirport *airport =
      get_selected (self) == ARK_NONE ? NULL : &instance->airports[get_selected (self)];
  guint count = ark_selection_count (ark_document_get_selection (document), ARK_KIND_AIRPORT);
  guint with_fuel = ark_document_count_selected_with_fuel (document);

  ark_item_list_update (self->list);
  ark_field_set_value (self->name, airport ? airport->name : NULL);
  ark_field_set_value (self->code, airport ? airport->code : NULL);
  ark_field_take_value (
      self->position,
      airport ? ark_format_field_position (instance, airport->position, ARK_FIELD_DECIMALS) : NULL);
  gtk_check_button_set_inconsistent (self->refuel, with_fuel > 0 && with_fuel < count);
  ark_form_set_sensitive (self->one, airport != NULL);
}

static void
apply_name_or_code (ArkAirportPage *self, const char *text, GError **error, ArkField *field)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));
  g_autofree char *typed = ark_parse_field_name (text, error);
  guint airport = get_selected (self);

  if (typed == NULL || airport == ARK_NONE ||
      (field == self->code && !ark_instance_check_code (next, airport, typed, error)))
    return;
  ark_instance_name_airport (next, airport,
                             field == self->name ? typed : next->airports[airport].name,
                             field == self->code ? typed : next->airports[airport].code);
  ark_document_commit (ark_page_get_document (self), next, _ ("Rename Airport"));
}

static void
apply_position (ArkAirportPage *self, const char *text, GError **error)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_page_get_document (self));
  guint airport = get_selected (self);
  ArkPosition position;

  if (airport == ARK_NONE || !ark_parse_field_position (text, &position, error))
    return;
  ark_instance_move_airport (next, airport, position);
  ark_instance_update_costs (next, ark_document_get_committed (ark_page_get_document (self)));
  ark_document_commit (ark_page_get_document (self), next,
                       ngettext ("Move Airport", "Move Airports", 1));
  ark_viewport_reveal (ark_page_get_workspace (self)->viewport,
                       (ArkItem){ ARK_KIND_AIRPORT, airport }, FALSE);
}

static void
edit (ArkPage *page)
{
  gtk_widget_grab_focus (GTK_WIDGET (ARK_AIRPORT_PAGE (page)->name));
}

static void
add (ArkPage *page)
{
  ArkAirportPage *self = ARK_AIRPORT_PAGE (page);
  g_autoptr (GError) error = NULL;

  if (ark_document_add_airport (ark_page_get_document (self),
                                ark_viewport_get_middle (ark_page_get_workspace (self)->viewport),
                                &error))
    gtk_widget_grab_focus (GTK_WIDGET (self->position));
  else
    ark_field_set_echo (self->position, error->message);
}

static void
bind (ArkPage *page)
{
  ArkAirportPage *self = ARK_AIRPORT_PAGE (page);

  ark_item_list_bind (self->list, page, ARK_KIND_AIRPORT, self->more);
  ark_field_echo_with (self->position, ark_echo_field_position);
}

static void
ark_airport_page_class_init (ArkAirportPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_PAGE_CLASS (klass)->bind = bind;
  ARK_PAGE_CLASS (klass)->update = update;
  ARK_PAGE_CLASS (klass)->edit = edit;
  ARK_PAGE_CLASS (klass)->add = add;

  g_type_ensure (ARK_TYPE_ITEM_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "airport-page.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkAirportPage, list);
  gtk_widget_class_bind_template_child (widget_class, ArkAirportPage, more);
  gtk_widget_class_bind_template_child (widget_class, ArkAirportPage, one);
  gtk_widget_class_bind_template_child (widget_class, ArkAirportPage, name);
  gtk_widget_class_bind_template_child (widget_class, ArkAirportPage, code);
  gtk_widget_class_bind_template_child (widget_class, ArkAirportPage, position);
  gtk_widget_class_bind_template_child (widget_class, ArkAirportPage, refuel);
  gtk_widget_class_bind_template_callback (widget_class, apply_name_or_code);
  gtk_widget_class_bind_template_callback (widget_class, apply_position);
}

static void
ark_airport_page_init (ArkAirportPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
