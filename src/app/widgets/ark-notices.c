#include "ark-notices.h"

#include "ark-field-text.h"
#include "ark-job-bar.h"

#define REMARK_ID "remark"
#define REMARK_SECONDS 5

/* In characters. A longer text has its buttons under it. */
#define LONGEST_BESIDE_BUTTONS 40

struct _ArkNotices
{
  GtkBox parent_instance;

  guint remark_timeout;
};

G_DEFINE_FINAL_TYPE (ArkNotices, ark_notices, GTK_TYPE_BOX)

void
ark_notices_withdraw (ArkNotices *self, const char *id)
{
  GtkWidget *card = gtk_widget_get_first_child (GTK_WIDGET (self));

  while (card && !g_str_equal (gtk_widget_get_name (card), id))
    card = gtk_widget_get_next_sibling (card);
  if (card)
    gtk_box_remove (GTK_BOX (self), card);
}

static void
on_button_clicked (GtkWidget *button, const char *action)
{
  GtkWidget *card = gtk_widget_get_ancestor (button, GTK_TYPE_GRID);
  GtkWidget *notices = gtk_widget_get_parent (card);

  /* The card goes first, since the action may put up another in its place. */
  gtk_box_remove (GTK_BOX (notices), card);
  if (action)
    gtk_widget_activate_action_variant (notices, action,
                                        g_object_get_data (G_OBJECT (button), "ark-target"));
}

GtkWidget *
ark_notices_offer (ArkNotices *self, const char *id, const char *text)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (ARK_UI "notice.ui");
  GtkWidget *card = GTK_WIDGET (gtk_builder_get_object (builder, "card"));

  ark_notices_withdraw (self, id);
  gtk_widget_set_name (card, id);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "text")), text);
  g_signal_connect (gtk_builder_get_object (builder, "dismiss"), "clicked",
                    G_CALLBACK (on_button_clicked), NULL);
  gtk_box_append (GTK_BOX (self), card);
  return card;
}

static GtkBox *
ensure_buttons (GtkGrid *card)
{
  const char *text = gtk_label_get_text (GTK_LABEL (gtk_grid_get_child_at (card, 0, 0)));
  gboolean below = g_utf8_strlen (text, -1) > LONGEST_BESIDE_BUTTONS;
  GtkWidget *box = gtk_grid_get_child_at (card, 1, below);

  if (box == NULL)
    {
      box = g_object_new (GTK_TYPE_BOX, "spacing", 8, "halign", GTK_ALIGN_END, "valign",
                          GTK_ALIGN_CENTER, "margin-top", below ? 6 : 0, NULL);
      gtk_grid_attach (card, box, !below, below, below ? 3 : 1, 1);
    }
  return GTK_BOX (box);
}

void
ark_notices_add_button (GtkWidget *card, const char *label, const char *action, GVariant *target)
{
  GtkWidget *button = gtk_button_new_with_mnemonic (label);

  if (target)
    g_object_set_data_full (G_OBJECT (button), "ark-target", g_variant_ref_sink (target),
                            (GDestroyNotify) g_variant_unref);
  g_signal_connect (button, "clicked", G_CALLBACK (on_button_clicked),
                    (gpointer) g_intern_string (action));
  gtk_box_append (ensure_buttons (GTK_GRID (card)), button);
}

static void
end_remark (gpointer data)
{
  ARK_NOTICES (data)->remark_timeout = 0;
  ark_notices_withdraw (data, REMARK_ID);
}

void
ark_notices_say (ArkNotices *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    {
      ark_notices_offer (self, text, text);
      return;
    }
  g_clear_handle_id (&self->remark_timeout, g_source_remove);
  self->remark_timeout = g_timeout_add_once (REMARK_SECONDS * 1000, end_remark, self);
  ark_notices_offer (self, REMARK_ID, text);
}

void
ark_notices_show_error (ArkNotices *self, const char *message)
{
  g_autofree char *sentence = ark_sentence_case (message);

  ark_notices_say (self, "%s", sentence);
}

void
ark_notices_hold (ArkNotices *self, gboolean held)
{
  gtk_widget_set_visible (GTK_WIDGET (self), !held);
}

void
ark_notices_follow (ArkNotices *self, const char *title, ArkJob *job)
{
  GtkWidget *bar = gtk_widget_get_first_child (GTK_WIDGET (self));

  while (bar && !(ARK_IS_JOB_BAR (bar) && ark_job_bar_is_free (ARK_JOB_BAR (bar))))
    bar = gtk_widget_get_next_sibling (bar);
  if (bar == NULL)
    {
      bar = g_object_new (ARK_TYPE_JOB_BAR, "width-request", 280, NULL);
      gtk_widget_add_css_class (bar, "notice");
      gtk_box_prepend (GTK_BOX (self), bar);
    }
  ark_job_bar_follow (ARK_JOB_BAR (bar), title, job);
}

static void
ark_notices_dispose (GObject *object)
{
  g_clear_handle_id (&ARK_NOTICES (object)->remark_timeout, g_source_remove);
  G_OBJECT_CLASS (ark_notices_parent_class)->dispose (object);
}

static void
ark_notices_class_init (ArkNoticesClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ark_notices_dispose;
}

static void
ark_notices_init (ArkNotices *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_box_set_spacing (GTK_BOX (self), 6);
}
