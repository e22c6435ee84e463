#include "ark-notice.h"

#include "ark-prompts.h"
#include "ark-signal.h"

#include <glib/gi18n.h>
#include <string.h>

struct _ArkNotice
{
  GtkGrid parent_instance;

  GtkLabel *line;
  GtkBox *buttons;
  GtkWidget *details;
  char *text;
};

G_DEFINE_FINAL_TYPE (ArkNotice, ark_notice, GTK_TYPE_GRID)

static guint dismissed_signal;

static void
dismiss (ArkNotice *self)
{
  g_signal_emit (self, dismissed_signal, 0);
}

static void
on_button_clicked (GtkWidget *button, const char *action)
{
  GtkWidget *self = gtk_widget_get_ancestor (button, ARK_TYPE_NOTICE);
  GtkWidget *stack = gtk_widget_get_parent (self);

  /* It goes first, since the action may put up another in its place. */
  dismiss (ARK_NOTICE (self));
  gtk_widget_activate_action_variant (stack, action,
                                      g_object_get_data (G_OBJECT (button), "ark-target"));
}

void
ark_notice_add_button (ArkNotice *self, const char *label, const char *action, GVariant *target)
{
  GtkWidget *button = gtk_button_new_with_mnemonic (label);

  if (target)
    g_object_set_data_full (G_OBJECT (button), "ark-target", g_variant_ref_sink (target),
                            (GDestroyNotify) g_variant_unref);
  g_signal_connect (button, "clicked", G_CALLBACK (on_button_clicked),
                    (gpointer) g_intern_string (action));
  gtk_box_append (self->buttons, button);
}

static void
show_details (ArkNotice *self)
{
  ark_prompt_tell (self, _ ("Details"), self->text);
}

static gboolean
offer_details (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  gtk_widget_set_visible (ARK_NOTICE (widget)->details, TRUE);
  return G_SOURCE_REMOVE;
}

/* Whether the line fits is known only once it is laid out, so the button comes a frame later. */
static void
ark_notice_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ArkNotice *self = ARK_NOTICE (widget);

  GTK_WIDGET_CLASS (ark_notice_parent_class)->snapshot (widget, snapshot);
  if (!gtk_widget_get_visible (self->details) &&
      pango_layout_is_ellipsized (gtk_label_get_layout (self->line)))
    gtk_widget_add_tick_callback (widget, offer_details, NULL, NULL);
}

ArkNotice *
ark_notice_new (const char *text, gboolean banner)
{
  ArkNotice *self = g_object_new (ARK_TYPE_NOTICE, NULL);
  g_autofree char *line = g_strndup (text, strcspn (text, "\n"));

  self->text = g_strdup (text);
  gtk_label_set_text (self->line, line);
  gtk_label_set_wrap (self->line, banner);
  gtk_label_set_lines (self->line, banner ? 2 : -1);
  gtk_widget_set_visible (self->details, strchr (text, '\n') != NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), banner ? "banner" : "notice");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, line, -1);
  return self;
}

static void
ark_notice_finalize (GObject *object)
{
  g_free (ARK_NOTICE (object)->text);
  G_OBJECT_CLASS (ark_notice_parent_class)->finalize (object);
}

static void
ark_notice_class_init (ArkNoticeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ark_notice_finalize;
  dismissed_signal = ark_signal_new (klass, "dismissed");
  widget_class->snapshot = ark_notice_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "notice.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkNotice, line);
  gtk_widget_class_bind_template_child (widget_class, ArkNotice, buttons);
  gtk_widget_class_bind_template_child (widget_class, ArkNotice, details);
  gtk_widget_class_bind_template_callback (widget_class, dismiss);
  gtk_widget_class_bind_template_callback (widget_class, show_details);
}

static void
ark_notice_init (ArkNotice *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
