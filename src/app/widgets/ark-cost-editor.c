#include "ark-cost-editor.h"

#include "ark-document-edits.h"
#include "ark-field.h"
#include "ark-number.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define WIDTH 220

static void
apply (ArkDocument *document, const char *text, GError **error)
{
  guint fuel;

  if (ark_number_parse_typed_whole (text, 0, ARK_MAX_FUEL, &fuel, error))
    ark_document_set_fuel_cost (document, fuel);
}

/* What was typed is dropped, and not applied as it would be on leaving the field. */
static void
abandon (GtkPopover *popover)
{
  if (!gtk_widget_get_visible (GTK_WIDGET (popover)))
    return;
  ark_fields_revert (gtk_popover_get_child (popover));
  gtk_popover_popdown (popover);
}

static gboolean
on_key_pressed (GtkPopover *popover, guint key)
{
  if (key == GDK_KEY_Escape)
    abandon (popover);
  return key == GDK_KEY_Escape;
}

static void
on_closed (GtkWidget *popover)
{
  gtk_widget_activate_action (gtk_widget_get_parent (popover), "win.focus-globe", NULL);
}

/* It is kept for the next time, as the first child: the context menu is the last. */
static GtkPopover *
get_popover (GtkWidget *parent, ArkDocument *document)
{
  GtkWidget *popover = gtk_widget_get_first_child (parent), *field;
  GtkEventController *keys;

  if (GTK_IS_POPOVER (popover))
    return GTK_POPOVER (popover);
  field = g_object_new (ARK_TYPE_FIELD, "label", _ ("Fuel cost"), "width-request", WIDTH, NULL);
  popover = g_object_new (GTK_TYPE_POPOVER, "child", field, "has-arrow", FALSE, NULL);
  keys = gtk_event_controller_key_new ();
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (popover, keys);
  gtk_widget_insert_after (popover, parent, NULL);

  ark_watch (keys, "key-pressed", on_key_pressed, popover);
  ark_watch (field, "apply", apply, document);
  ark_watch (field, "entered", gtk_popover_popdown, popover);
  ark_watch (document, "selection-changed", abandon, popover);
  ark_watch (parent, "unrealize", gtk_widget_unparent, popover);
  g_signal_connect (popover, "closed", G_CALLBACK (on_closed), NULL);
  return GTK_POPOVER (popover);
}

void
ark_cost_editor_show (GtkWidget *parent, ArkDocument *document, double x, double y)
{
  guint route = ark_document_get_selected (document, ARK_KIND_ROUTE);
  GtkPopover *popover = get_popover (parent, document);
  GtkWidget *field = gtk_popover_get_child (popover);

  g_return_if_fail (route != ARK_NONE);
  ark_field_take_value (
      ARK_FIELD (field),
      ark_number_format (ark_document_get_instance (document)->routes[route].fuel));
  gtk_popover_set_pointing_to (popover, &(GdkRectangle){ (int) x, (int) y - 10, 1, 20 });
  gtk_popover_popup (popover);
  gtk_widget_grab_focus (field);
}
