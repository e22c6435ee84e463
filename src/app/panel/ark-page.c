#include "ark-page.h"

#include "ark-field.h"
#include "ark-job-bar.h"
#include "ark-signal.h"

typedef struct
{
  ArkWorkspace *workspace;
} ArkPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (ArkPage, ark_page, GTK_TYPE_BOX)

ArkWorkspace *
ark_page_get_workspace (gpointer self)
{
  return ((ArkPagePrivate *) ark_page_get_instance_private (self))->workspace;
}

ArkDocument *
ark_page_get_document (gpointer self)
{
  return ark_page_get_workspace (self)->document;
}

const ArkInstance *
ark_page_get_instance (gpointer self)
{
  return ark_document_get_instance (ark_page_get_document (self));
}

static void
update (ArkPage *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    ARK_PAGE_GET_CLASS (self)->update (self);
}

void
ark_page_edit (ArkPage *self)
{
  ARK_PAGE_GET_CLASS (self)->edit (self);
}

void
ark_page_add (ArkPage *self)
{
  ARK_PAGE_GET_CLASS (self)->add (self);
}

/* Text that was refused for one item must not stay to be applied to the next. */
static void
on_selection_changed (ArkPage *self)
{
  ark_fields_revert (GTK_WIDGET (self));
  update (self);
}

ArkPage *
ark_page_new (GType type, ArkWorkspace *workspace)
{
  ArkPage *self =
      g_object_new (type, "orientation", GTK_ORIENTATION_VERTICAL, "vexpand", TRUE, NULL);
  ArkPagePrivate *priv = ark_page_get_instance_private (self);

  priv->workspace = g_object_ref (workspace);
  ARK_PAGE_GET_CLASS (self)->bind (self);

  /* The answer changes with every change of the instance. */
  ark_watch (workspace->answer, "changed", update, self);
  ark_watch (workspace->document, "selection-changed", on_selection_changed, self);
  g_signal_connect (self, "map", G_CALLBACK (update), NULL);
  return self;
}

static void
ark_page_finalize (GObject *object)
{
  ArkPagePrivate *priv = ark_page_get_instance_private (ARK_PAGE (object));

  g_clear_object (&priv->workspace);
  G_OBJECT_CLASS (ark_page_parent_class)->finalize (object);
}

static void
ark_page_class_init (ArkPageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_page_finalize;
  g_type_ensure (ARK_TYPE_FIELD);
  g_type_ensure (ARK_TYPE_JOB_BAR);
}

static void
ark_page_init (ArkPage *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "page");
}
