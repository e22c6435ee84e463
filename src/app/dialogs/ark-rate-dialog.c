#include "ark-rate-dialog.h"

#include "ark-connect.h"
#include "ark-field-text.h"
#include "ark-form.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>

struct _ArkRateDialog
{
  ArkDialog parent_instance;

  GtkEditable *rate;
  GtkCheckButton *only_selected;
  GtkLabel *rate_unit, *status;
  GtkWidget *apply;
};

G_DEFINE_FINAL_TYPE (ArkRateDialog, ark_rate_dialog, ARK_TYPE_DIALOG)

static char *
describe_unit (const ArkInstance *instance)
{
  if (instance->units == ARK_UNITS_NONE)
    return g_strdup (_ ("per unit of length"));
  return g_strdup_printf (_ ("per %s"), ark_units_symbol (instance->units));
}

/* NULL for all the routes. */
static const ArkSelection *
get_routes (ArkRateDialog *self)
{
  return gtk_check_button_get_active (self->only_selected)
             ? ark_document_get_selection (ark_dialog_get_document (self))
             : NULL;
}

/* The document's rate is shown rounded, and those digits stand for all of it. */
static gboolean
read_rate (ArkRateDialog *self, double *rate, GError **error)
{
  double own = ark_dialog_get_instance (self)->rate, rounded;
  g_autofree char *shown = ark_format_field_rounded (own);

  if (!ark_entry_read_real (self->rate, _ ("Fuel"), 0, rate, error))
    return FALSE;
  if (ark_parse_field_magnitude (shown, &rounded, NULL) && *rate == rounded)
    *rate = own;
  return TRUE;
}

static const char *
describe_kind (const ArkInstance *instance, double rate)
{
  if (instance->rate == 0)
    return NULL;
  if (rate == instance->rate)
    return _ ("Such costs follow the document's rate.");
  return _ ("Such costs count as typed. To change the range too, set Rate on the Flight page.");
}

static void
update (ArkRateDialog *self)
{
  guint n_routes = get_routes (self) ? ark_selection_count (get_routes (self), ARK_KIND_ROUTE)
                                     : ark_dialog_get_instance (self)->n_routes;
  g_autofree char *count = ark_format_count (n_routes);
  g_autofree char *effect =
      g_strdup_printf (ngettext ("This sets the cost of %s route, rounded up.",
                                 "This sets the costs of %s routes, rounded up.", n_routes),
                       count);
  g_autoptr (GError) error = NULL;
  double rate = 0;

  gtk_widget_set_sensitive (self->apply, read_rate (self, &rate, &error) && n_routes > 0);
  ark_status_show (
      self->status,
      g_strjoin (" ", effect, describe_kind (ark_dialog_get_instance (self), rate), NULL), error);
}

static void
on_apply_clicked (ArkRateDialog *self)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (ark_dialog_get_document (self));
  double rate;

  if (!read_rate (self, &rate, NULL))
    return;
  ark_instance_set_fuel_by_distance (next, get_routes (self), rate);
  ark_dialog_return (self, (ArkDialogResult){ next, _ ("Set Fuel from Distance") });
  gtk_window_close (GTK_WINDOW (self));
}

static void
bind (ArkDialog *dialog)
{
  ArkRateDialog *self = ARK_RATE_DIALOG (dialog);
  gboolean has_routes =
      ark_selection_count (ark_document_get_selection (ark_dialog_get_document (self)),
                           ARK_KIND_ROUTE) > 0;
  g_autofree char *unit = describe_unit (ark_dialog_get_instance (self));
  g_autofree char *rate =
      ark_format_field_rounded (ark_instance_usual_rate (ark_dialog_get_instance (self)));

  gtk_label_set_text (self->rate_unit, unit);
  gtk_widget_set_visible (GTK_WIDGET (self->only_selected), has_routes);
  gtk_check_button_set_active (self->only_selected, has_routes);
  gtk_editable_set_text (self->rate, rate);
}

static void
ark_rate_dialog_class_init (ArkRateDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_DIALOG_CLASS (klass)->bind = bind;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "rate-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkRateDialog, rate);
  gtk_widget_class_bind_template_child (widget_class, ArkRateDialog, only_selected);
  gtk_widget_class_bind_template_child (widget_class, ArkRateDialog, rate_unit);
  gtk_widget_class_bind_template_child (widget_class, ArkRateDialog, status);
  gtk_widget_class_bind_template_child (widget_class, ArkRateDialog, apply);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_apply_clicked);
}

static void
ark_rate_dialog_init (ArkRateDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
