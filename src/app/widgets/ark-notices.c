#include "ark-notices.h"

#include "ark-announce.h"
#include "ark-field-text.h"
#include "ark-job-bar.h"

#define REMARK_ID "remark"
#define LEAST_REMARK_SECONDS 5
#define CHARACTERS_A_SECOND 25

struct _ArkNotices
{
  GtkWidget parent_instance;

  GtkStack *stack, *banner;
  guint remark_timeout;
};

G_DEFINE_FINAL_TYPE (ArkNotices, ark_notices, GTK_TYPE_WIDGET)

/* Of those of the highest rank, the latest is on show. */
typedef enum
{
  RANK_LAST,
  RANK_USUAL,
  RANK_JOB,
  RANK_REMARK,
} Rank;

static Rank
get_rank (GtkWidget *child)
{
  return GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (child), "ark-rank"));
}

static void
show_foremost (GtkStack *stack)
{
  GtkWidget *foremost = NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (stack)); child;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_visible (child) && (!foremost || get_rank (child) >= get_rank (foremost)))
      foremost = child;
  if (foremost)
    gtk_stack_set_visible_child (stack, foremost);
}

static void
add (GtkStack *stack, gpointer child, const char *id, Rank rank)
{
  g_object_set_data (child, "ark-rank", GUINT_TO_POINTER (rank));
  gtk_stack_add_named (stack, child, id);
  g_signal_connect_object (child, "notify::visible", G_CALLBACK (show_foremost), stack,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  show_foremost (stack);
}

static void
take_out (GtkStack *stack, GtkWidget *child)
{
  if (child == NULL)
    return;
  gtk_stack_remove (stack, child);
  show_foremost (stack);
}

static void
on_dismissed (GtkWidget *notice)
{
  take_out (GTK_STACK (gtk_widget_get_parent (notice)), notice);
}

void
ark_notices_withdraw (ArkNotices *self, const char *id)
{
  take_out (self->stack, gtk_stack_get_child_by_name (self->stack, id));
  take_out (self->banner, gtk_stack_get_child_by_name (self->banner, id));
}

static ArkNotice *
put_up (ArkNotices *self, GtkStack *stack, const char *id, const char *text, Rank rank)
{
  ArkNotice *notice = ark_notice_new (text, stack == self->banner);

  ark_notices_withdraw (self, id);
  g_signal_connect (notice, "dismissed", G_CALLBACK (on_dismissed), NULL);
  add (stack, notice, id, rank);
  ark_announce (notice, text);
  return notice;
}

ArkNotice *
ark_notices_offer (ArkNotices *self, const char *id, const char *text)
{
  ark_notices_withdraw (self, REMARK_ID);
  return put_up (self, self->stack, id, text, RANK_USUAL);
}

ArkNotice *
ark_notices_ask (ArkNotices *self, const char *id, const char *text)
{
  return put_up (self, self->banner, id, text, RANK_USUAL);
}

ArkNotice *
ark_notices_ask_last (ArkNotices *self, const char *id, const char *text)
{
  return put_up (self, self->banner, id, text, RANK_LAST);
}

void
ark_notices_clear (ArkNotices *self)
{
  GtkWidget *next = gtk_widget_get_first_child (GTK_WIDGET (self->stack));

  while (next)
    {
      GtkWidget *child = next;

      next = gtk_widget_get_next_sibling (child);
      if (ARK_IS_NOTICE (child))
        take_out (self->stack, child);
    }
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
  guint seconds;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    {
      ark_notices_offer (self, text, text);
      return;
    }
  seconds = LEAST_REMARK_SECONDS + g_utf8_strlen (text, -1) / CHARACTERS_A_SECOND;
  g_clear_handle_id (&self->remark_timeout, g_source_remove);
  self->remark_timeout = g_timeout_add_once (seconds * 1000, end_remark, self);
  put_up (self, self->stack, REMARK_ID, text, RANK_REMARK);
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
  gtk_widget_set_visible (GTK_WIDGET (self->banner), !held);
}

void
ark_notices_follow (ArkNotices *self, const char *title, ArkJob *job)
{
  GtkWidget *bar = gtk_widget_get_first_child (GTK_WIDGET (self->stack));

  while (bar && !(ARK_IS_JOB_BAR (bar) && ark_job_bar_is_free (ARK_JOB_BAR (bar))))
    bar = gtk_widget_get_next_sibling (bar);
  if (bar == NULL)
    {
      bar = g_object_new (ARK_TYPE_JOB_BAR, "width-request", 280, NULL);
      gtk_widget_add_css_class (bar, "notice");
      add (self->stack, bar, NULL, RANK_JOB);
    }
  ark_job_bar_follow (ARK_JOB_BAR (bar), title, job);
}

void
ark_notices_set_banner (ArkNotices *self, GtkStack *banner)
{
  self->banner = banner;
}

static void
ark_notices_dispose (GObject *object)
{
  ArkNotices *self = ARK_NOTICES (object);

  g_clear_handle_id (&self->remark_timeout, g_source_remove);
  if (self->stack)
    gtk_widget_unparent (GTK_WIDGET (g_steal_pointer (&self->stack)));
  G_OBJECT_CLASS (ark_notices_parent_class)->dispose (object);
}

static void
ark_notices_class_init (ArkNoticesClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = ark_notices_dispose;
  gtk_widget_class_set_layout_manager_type (GTK_WIDGET_CLASS (klass), GTK_TYPE_BIN_LAYOUT);
}

static void
ark_notices_init (ArkNotices *self)
{
  self->stack = g_object_new (GTK_TYPE_STACK, "hhomogeneous", FALSE, "vhomogeneous", FALSE, NULL);
  gtk_widget_set_parent (GTK_WIDGET (self->stack), GTK_WIDGET (self));
}
