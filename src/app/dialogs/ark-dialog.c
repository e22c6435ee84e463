#include "ark-dialog.h"

#include "ark-job-bar.h"
#include "ark-number.h"
#include "ark-prompts.h"

typedef struct
{
  ArkStage *stage;
} ArkDialogPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (ArkDialog, ark_dialog, GTK_TYPE_WINDOW)

static gpointer
find_open (GType type, GtkWindow *parent)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWindow) window = g_list_model_get_item (windows, i);

      if (G_OBJECT_TYPE (window) == type && gtk_window_get_transient_for (window) == parent)
        return window;
    }
  return NULL;
}

gpointer
ark_dialog_present (GType type, GtkWindow *parent, ArkStage *stage)
{
  gpointer self = find_open (type, parent);

  if (self == NULL)
    {
      self = g_object_new (type, "transient-for", parent, "destroy-with-parent", TRUE, NULL);
      ((ArkDialogPrivate *) ark_dialog_get_instance_private (self))->stage = g_object_ref (stage);
      ARK_DIALOG_GET_CLASS (self)->bind (self);
    }
  gtk_window_present (self);
  return self;
}

ArkStage *
ark_dialog_get_stage (gpointer self)
{
  return ((ArkDialogPrivate *) ark_dialog_get_instance_private (self))->stage;
}

ArkDocument *
ark_dialog_get_document (gpointer self)
{
  return ark_stage_get_document (ark_dialog_get_stage (self));
}

const ArkInstance *
ark_dialog_get_instance (gpointer self)
{
  return ark_document_get_committed (ark_dialog_get_document (self));
}

void
ark_dialog_activate (gpointer self, const char *action, GVariant *target)
{
  g_action_group_activate_action (G_ACTION_GROUP (gtk_window_get_transient_for (self)), action,
                                  target);
}

static gboolean
mark (GtkEditable *entry, const char *name, gboolean good, GError **error)
{
  if (good)
    gtk_widget_remove_css_class (GTK_WIDGET (entry), "error");
  else
    {
      gtk_widget_add_css_class (GTK_WIDGET (entry), "error");
      g_prefix_error (error, "%s: ", name);
    }
  return good;
}

gboolean
ark_entry_read_whole (GtkEditable *entry, const char *name, guint min, guint max, guint *value,
                      GError **error)
{
  return mark (entry, name,
               ark_number_parse_whole (gtk_editable_get_text (entry), min, max, value, error),
               error);
}

gboolean
ark_entry_read_real (GtkEditable *entry, const char *name, double min, double *value,
                     GError **error)
{
  return mark (
      entry, name,
      ark_number_parse_real (gtk_editable_get_text (entry), min, ARK_MAX_MAGNITUDE, value, error),
      error);
}

void
ark_entry_set_number (GtkEditable *entry, double value)
{
  g_autofree char *text = ark_number_format (value);

  gtk_editable_set_text (entry, text);
}

void
ark_status_show (GtkLabel *status, char *text, const GError *error)
{
  g_autofree char *sentence = error ? ark_sentence_case (error->message) : g_steal_pointer (&text);

  gtk_label_set_text (status, sentence ? sentence : "");
  gtk_widget_set_css_classes (GTK_WIDGET (status),
                              (const char *[]){ error ? "problem" : "dim-label", NULL });
  g_free (text);
}

static void
ark_dialog_finalize (GObject *object)
{
  ArkDialogPrivate *priv = ark_dialog_get_instance_private (ARK_DIALOG (object));

  g_clear_object (&priv->stage);
  G_OBJECT_CLASS (ark_dialog_parent_class)->finalize (object);
}

static void
ark_dialog_class_init (ArkDialogClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_dialog_finalize;
  g_type_ensure (ARK_TYPE_JOB_BAR);
  gtk_widget_class_add_binding_action (GTK_WIDGET_CLASS (klass), GDK_KEY_Escape, 0, "window.close",
                                       NULL);
}

static void
ark_dialog_init (ArkDialog *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "form");
  gtk_window_set_titlebar (GTK_WINDOW (self),
                           g_object_new (GTK_TYPE_HEADER_BAR, "decoration-layout", ":close", NULL));
}
