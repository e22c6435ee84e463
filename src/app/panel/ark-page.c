#include "ark-page.h"

#include "ark-field.h"
#include "ark-job-bar.h"
#include "ark-signal.h"

typedef struct
{
  ArkStage *stage;
} ArkPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE (ArkPage, ark_page, GTK_TYPE_BOX)

ArkStage *
ark_page_get_stage (gpointer self)
{
  return ((ArkPagePrivate *) ark_page_get_instance_private (self))->stage;
}

ArkDocument *
ark_page_get_document (gpointer self)
{
  return ark_stage_get_document (ark_page_get_stage (self));
}

ArkAnswer *
ark_page_get_answer (gpointer self)
{
  return ark_stage_get_answer (ark_page_get_stage (self));
}

const ArkInstance *
ark_page_get_instance (gpointer self)
{
  return ark_document_get_instance (ark_page_get_document (self));
}

/* So that no line ends in the middle of “1 h 41 min”. */
static char *
keep_times_whole (const char *text)
{
  g_autoptr (GRegex) gaps = g_regex_new ("(?<=\\d) (?=(h|min)\\b)|(?<=\\d h) (?=\\d)", 0, 0, NULL);

  return g_regex_replace_literal (gaps, text, -1, 0, "\u00a0", 0, NULL);
}

void
ark_label_show (GtkLabel *label, const char *text)
{
  g_autofree char *unbroken = text && gtk_label_get_wrap (label) ? keep_times_whole (text) : NULL;

  gtk_label_set_text (label, unbroken ? unbroken : text ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL);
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
ark_page_new (GType type, ArkStage *stage)
{
  ArkPage *self =
      g_object_new (type, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);
  ArkPagePrivate *priv = ark_page_get_instance_private (self);

  priv->stage = g_object_ref (stage);
  ARK_PAGE_GET_CLASS (self)->bind (self);

  /* The answer changes with every change of the instance. */
  ark_watch (ark_stage_get_answer (stage), "changed", update, self);
  ark_watch (ark_stage_get_document (stage), "selection-changed", on_selection_changed, self);
  g_signal_connect (self, "map", G_CALLBACK (update), NULL);
  return self;
}

static void
ark_page_finalize (GObject *object)
{
  ArkPagePrivate *priv = ark_page_get_instance_private (ARK_PAGE (object));

  g_clear_object (&priv->stage);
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
