#include "ark-connect-dialog.h"

#include "ark-connect.h"
#include "ark-form.h"
#include "ark-quantities.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define USUAL_NEAREST 4

struct _ArkConnectDialog
{
  ArkDialog parent_instance;

  GtkCheckButton *within, *only_selected;
  GtkEditable *range, *count, *rate;
  GtkLabel *range_unit, *status;
  GtkWidget *apply;

  ArkJob *finding;
  ArkInstance *next; /* With the routes that the form now asks for; NULL where there are none. */
  gboolean applied;  /* Before they were counted. */
};

G_DEFINE_FINAL_TYPE (ArkConnectDialog, ark_connect_dialog, ARK_TYPE_DIALOG)

typedef struct
{
  ArkInstance *instance;
  ArkSelection *among;
  double range, rate;
  guint count; /* 0 to go by the range. */
} Request;

static void
free_request (gpointer data)
{
  Request *request = data;

  ark_instance_unref (request->instance);
  g_clear_pointer (&request->among, ark_selection_free);
  g_free (request);
}

static gpointer
find_routes (gpointer input, const ArkProgress *progress, GError **error)
{
  const Request *request = input;
  g_autoptr (GArray) routes = NULL;
  ArkInstance *next;

  if (request->count > 0)
    routes = ark_connect_nearest (request->instance, request->among, request->count, request->rate,
                                  progress, error);
  else
    routes = ark_connect_within (request->instance, request->among, request->range, request->rate,
                                 progress, error);
  if (routes == NULL)
    return NULL;
  next = ark_instance_derive (request->instance);
  ark_instance_add_routes (next, (gconstpointer) routes->data, routes->len);
  return next;
}

static void
on_apply_clicked (ArkConnectDialog *self)
{
  self->applied = self->finding != NULL;
  if (self->next == NULL)
    return;
  ark_dialog_return (self, (ArkDialogResult){ self->next, _ ("Connect Airports") });
  gtk_window_close (GTK_WINDOW (self));
}

static void
on_found (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkConnectDialog *self = owner;
  g_autoptr (ArkInstance) next = result;
  guint added = next ? next->n_routes - ((Request *) input)->instance->n_routes : 0;
  g_autofree char *count = ark_format_count (added);

  if (added > 0)
    self->next = g_steal_pointer (&next);
  ark_status_show (
      self->status,
      g_strdup_printf (ngettext ("This adds %s route.", "This adds %s routes.", added), count),
      error);
  gtk_widget_set_sensitive (self->apply, added > 0);
  if (self->applied)
    on_apply_clicked (self);
}

static const ArkJobKind find_job = { find_routes, on_found, free_request,
                                     (GDestroyNotify) ark_instance_unref };

static gboolean
read_form (ArkConnectDialog *self, Request *request, GError **error)
{
  gboolean good = gtk_check_button_get_active (self->within)
                      ? ark_entry_read_real (self->range, _ ("Range"), 0, &request->range, error)
                      : ark_entry_read_whole (self->count, _ ("Nearest"), 1, ARK_MAX_NEAREST,
                                              &request->count, error);

  request->rate = ark_dialog_get_instance (self)->rate;
  return good && (request->rate > 0 ||
                  ark_entry_read_real (self->rate, _ ("Fuel"), 0, &request->rate, error));
}

static void
count_routes (ArkConnectDialog *self)
{
  g_autoptr (GError) error = NULL;
  Request request = { 0 };

  ark_job_abandon (&self->finding);
  g_clear_pointer (&self->next, ark_instance_unref);
  if (read_form (self, &request, &error))
    {
      request.instance = ark_instance_ref (ark_dialog_get_instance (self));
      if (gtk_check_button_get_active (self->only_selected))
        request.among =
            ark_selection_copy (ark_document_get_selection (ark_dialog_get_document (self)));
      ark_job_start (&self->finding, &find_job, g_memdup2 (&request, sizeof request), self);
    }
  self->applied = FALSE;
  gtk_widget_set_sensitive (self->apply, error == NULL);
  ark_status_show (self->status, g_strdup (_ ("Counting…")), error);
}

/* What a full tank flies, but no more than suits a first look at a crowded globe. */
static double
suggest_range (const ArkInstance *instance, double rate)
{
  double crowded = 8 * instance->radius / sqrt (MAX (instance->n_airports, 1));
  double range = fmin (rate > 0 ? instance->tank / rate : crowded, crowded);

  return range >= 10 ? floor (range) : range;
}

static void
bind (ArkDialog *dialog)
{
  ArkConnectDialog *self = ARK_CONNECT_DIALOG (dialog);
  const ArkInstance *instance = ark_dialog_get_instance (self);
  const ArkSelection *selection = ark_document_get_selection (ark_dialog_get_document (self));
  gboolean has_group = ark_selection_count (selection, ARK_KIND_AIRPORT) > 1;
  double rate = ark_instance_usual_rate (instance);

  gtk_label_set_text (self->range_unit, instance->units ? ark_units_symbol (instance->units) : "");
  gtk_widget_set_visible (GTK_WIDGET (self->rate), instance->rate == 0);
  gtk_widget_set_visible (GTK_WIDGET (self->only_selected), has_group);
  gtk_check_button_set_active (self->only_selected, has_group);
  ark_entry_set_number (self->range, suggest_range (instance, rate));
  ark_entry_set_number (self->count, USUAL_NEAREST);
  ark_entry_set_number (self->rate, rate);
  gtk_widget_grab_focus (GTK_WIDGET (self->range));
  ark_watch (ark_dialog_get_document (self), "replaced", gtk_window_close, self);
}

static void
ark_connect_dialog_dispose (GObject *object)
{
  ArkConnectDialog *self = ARK_CONNECT_DIALOG (object);

  ark_job_abandon (&self->finding);
  g_clear_pointer (&self->next, ark_instance_unref);
  G_OBJECT_CLASS (ark_connect_dialog_parent_class)->dispose (object);
}

static void
ark_connect_dialog_class_init (ArkConnectDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_connect_dialog_dispose;
  ARK_DIALOG_CLASS (klass)->bind = bind;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "connect-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, within);
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, only_selected);
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, range);
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, count);
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, rate);
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, range_unit);
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, status);
  gtk_widget_class_bind_template_child (widget_class, ArkConnectDialog, apply);
  gtk_widget_class_bind_template_callback (widget_class, count_routes);
  gtk_widget_class_bind_template_callback (widget_class, on_apply_clicked);
}

static void
ark_connect_dialog_init (ArkConnectDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
