#include "ark-random-dialog.h"

#include "ark-field-text.h"
#include "ark-form.h"
#include "ark-generate.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

struct _ArkRandomDialog
{
  ArkDialog parent_instance;

  GtkDropDown *family;
  GtkEditable *seed, *airports, *routes;
  GtkLabel *status;
  ArkJob *generating;
};

G_DEFINE_FINAL_TYPE (ArkRandomDialog, ark_random_dialog, ARK_TYPE_DIALOG)

typedef struct
{
  const ArkFamily *family;
  guint seed, n_airports, n_routes;
} Request;

static const ArkFamily *
get_family (ArkRandomDialog *self)
{
  return ark_family_get (gtk_drop_down_get_selected (self->family));
}

static void
on_family_chosen (ArkRandomDialog *self)
{
  ark_entry_set_number (self->airports, get_family (self)->default_airports);
  ark_status_show (self->status, ark_sentence_case (_ (get_family (self)->description)), NULL);
}

static gpointer
generate (gpointer input, const ArkProgress *progress, GError **error)
{
  const Request *request = input;

  return ark_generate (request->family, request->seed, request->n_airports, request->n_routes,
                       error);
}

static void
on_generated (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkRandomDialog *self = owner;
  const Request *request = input;
  g_autofree char *text = result;
  g_autofree char *label =
      g_strdup_printf (_ ("%1$s, seed %2$u"), request->family->name, request->seed);

  if (text == NULL)
    {
      ark_status_show (self->status, NULL, error);
      return;
    }
  ark_dialog_return (
      self, (ArkDialogResult){ .action = "open-text", g_variant_new ("(ss)", text, label) });
  gtk_window_close (GTK_WINDOW (self));
}

static const ArkJobKind generate_job = { generate, on_generated, g_free, g_free };

static gboolean
read_form (ArkRandomDialog *self, Request *request, GError **error)
{
  return ark_entry_read_whole (self->seed, _ ("Seed"), 0, G_MAXUINT, &request->seed, error) &&
         ark_entry_read_whole (self->airports, _ ("Airports"), ARK_CONTEST_MIN_AIRPORTS,
                               ARK_CONTEST_MAX_AIRPORTS, &request->n_airports, error) &&
         (*gtk_editable_get_text (self->routes) == '\0' ||
          ark_entry_read_whole (self->routes, _ ("Routes"), 1, ARK_CONTEST_MAX_ROUTES,
                                &request->n_routes, error));
}

static void
on_apply_clicked (ArkRandomDialog *self)
{
  Request request = { get_family (self), .n_routes = ARK_ANY_SIZE };
  g_autoptr (GError) error = NULL;

  if (read_form (self, &request, &error))
    ark_job_start (&self->generating, &generate_job, g_memdup2 (&request, sizeof request), self);
  else
    ark_status_show (self->status, NULL, error);
}

static void
bind (ArkDialog *dialog)
{
  ArkRandomDialog *self = ARK_RANDOM_DIALOG (dialog);
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  for (guint i = 0; i < ark_family_count (); i++)
    gtk_string_list_append (names, ark_family_get (i)->name);
  gtk_drop_down_set_model (self->family, G_LIST_MODEL (names));
  ark_watch (self->family, "notify::selected", on_family_chosen, self);
  ark_entry_set_number (self->seed, g_random_int_range (1, 1000));
  on_family_chosen (self);
}

static void
ark_random_dialog_dispose (GObject *object)
{
  ArkRandomDialog *self = ARK_RANDOM_DIALOG (object);

  ark_job_abandon (&self->generating);
  G_OBJECT_CLASS (ark_random_dialog_parent_class)->dispose (object);
}

static void
ark_random_dialog_class_init (ArkRandomDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_random_dialog_dispose;
  ARK_DIALOG_CLASS (klass)->bind = bind;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "random-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkRandomDialog, family);
  gtk_widget_class_bind_template_child (widget_class, ArkRandomDialog, seed);
  gtk_widget_class_bind_template_child (widget_class, ArkRandomDialog, airports);
  gtk_widget_class_bind_template_child (widget_class, ArkRandomDialog, routes);
  gtk_widget_class_bind_template_child (widget_class, ArkRandomDialog, status);
  gtk_widget_class_bind_template_callback (widget_class, on_apply_clicked);
}

static void
ark_random_dialog_init (ArkRandomDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
