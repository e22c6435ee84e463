#include "ark-dialog.h"

#include "ark-job-bar.h"

/* For the bars of the desktop. */
#define SCREEN_MARGIN 40

typedef struct
{
  ArkWorkspace *workspace;
  ArkDialogResultFunc func;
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

static void
keep_within_monitor (GtkWindow *self, GtkWindow *parent)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (parent));
  GdkMonitor *monitor =
      surface ? gdk_display_get_monitor_at_surface (gdk_surface_get_display (surface), surface)
              : NULL;
  GdkRectangle area;
  int width, height;

  if (monitor == NULL)
    return;
  gdk_monitor_get_geometry (monitor, &area);
  gtk_window_get_default_size (self, &width, &height);
  gtk_window_set_default_size (self, MIN (width, area.width - SCREEN_MARGIN),
                               MIN (height, area.height - SCREEN_MARGIN));
}

gpointer
ark_dialog_present (GType type, GtkWindow *parent, ArkWorkspace *workspace,
                    ArkDialogResultFunc func)
{
  gpointer self = find_open (type, parent);

  if (self == NULL)
    {
      self = g_object_new (type, "transient-for", parent, "destroy-with-parent", TRUE, NULL);
      *(ArkDialogPrivate *) ark_dialog_get_instance_private (self) =
          (ArkDialogPrivate){ g_object_ref (workspace), func };
      ARK_DIALOG_GET_CLASS (self)->bind (self);
      keep_within_monitor (self, parent);
    }
  gtk_window_present (self);
  return self;
}

ArkWorkspace *
ark_dialog_get_workspace (gpointer self)
{
  return ((ArkDialogPrivate *) ark_dialog_get_instance_private (self))->workspace;
}

ArkDocument *
ark_dialog_get_document (gpointer self)
{
  return ark_dialog_get_workspace (self)->document;
}

const ArkInstance *
ark_dialog_get_instance (gpointer self)
{
  return ark_document_get_committed (ark_dialog_get_document (self));
}

void
ark_dialog_return (gpointer self, ArkDialogResult result)
{
  ArkDialogPrivate *priv = ark_dialog_get_instance_private (self);

  priv->func (gtk_window_get_transient_for (self), &result);
}

static void
ark_dialog_finalize (GObject *object)
{
  ArkDialogPrivate *priv = ark_dialog_get_instance_private (ARK_DIALOG (object));

  g_clear_object (&priv->workspace);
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
