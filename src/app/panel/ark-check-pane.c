#include "ark-check-pane.h"

#include "ark-check.h"
#include "ark-file.h"
#include "ark-fit.h"
#include "ark-job-bar.h"
#include "ark-prompts.h"
#include "ark-quantities.h"
#include "ark-rows.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

struct _ArkCheckPane
{
  ArkPage parent_instance;

  GtkListView *list;
  GtkLabel *heading;
  GtkWidget *scroller, *fit;
  ArkJobBar *progress;

  ArkRows *rows;
  ArkJob *checking, *fitting;
  ArkInstance *checked;
  GPtrArray *violations;
  ArkFitResult *proposal;
};

G_DEFINE_FINAL_TYPE (ArkCheckPane, ark_check_pane, ARK_TYPE_PAGE)

typedef struct
{
  ArkInstance *instance;
  char *path; /* Of contest text that holds just this instance, or NULL. */
} Subject;

static void
free_subject (gpointer data)
{
  ark_instance_unref (((Subject *) data)->instance);
  g_free (((Subject *) data)->path);
  g_free (data);
}

/* Checks the file itself, since reading forgives faults such as a route given twice. */
static gpointer
check (gpointer input, const ArkProgress *progress, GError **error)
{
  const Subject *subject = input;
  g_autoptr (GBytes) text = subject->path ? ark_file_read (subject->path, NULL) : NULL;

  if (text)
    return ark_check_text (g_bytes_get_data (text, NULL), g_bytes_get_size (text), progress, error);
  return ark_check_instance (subject->instance, progress, error);
}

static void
on_checked (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkCheckPane *self = owner;
  guint count = ((GPtrArray *) result)->len;
  g_autofree char *number = ark_format_count (count);
  g_autofree char *heading =
      g_strdup_printf (ngettext ("%s violation", "%s violations", count), number);

  g_clear_pointer (&self->violations, g_ptr_array_unref);
  self->violations = result;
  ark_rows_update (self->rows, count);
  gtk_label_set_text (self->heading, count > 0 ? heading : _ ("This is a legal contest test"));
  gtk_widget_set_visible (self->fit, count > 0);
  gtk_widget_set_visible (self->scroller, count > 0);
  gtk_widget_set_tooltip_text (
      GTK_WIDGET (self->heading),
      ((Subject *) input)->path
          ? _ ("The file itself was checked.")
          : _ ("It was checked as the contest text that it would be saved as."));
}

static const ArkJobKind check_job = { check, on_checked, free_subject,
                                      (GDestroyNotify) g_ptr_array_unref };

static void
start_check (ArkCheckPane *self)
{
  ArkDocument *document = ark_page_get_document (self);
  const ArkOrigin *origin = ark_document_get_origin (document);
  Subject *subject = g_new0 (Subject, 1);

  g_clear_pointer (&self->checked, ark_instance_unref);
  self->checked = ark_instance_ref (ark_document_get_committed (document));
  subject->instance = ark_instance_ref (self->checked);
  if (origin->format == ARK_FORMAT_CONTEST && !ark_document_is_modified (document) &&
      !ark_origin_is_outdated (origin))
    subject->path = g_strdup (origin->path);
  ark_job_abandon (&self->fitting);
  g_clear_pointer (&self->proposal, ark_fit_result_free);
  ark_job_start (&self->checking, &check_job, subject, self);
}

static void
update (ArkPage *page)
{
  if (ARK_CHECK_PANE (page)->checked != ark_document_get_committed (ark_page_get_document (page)))
    start_check (ARK_CHECK_PANE (page));
}

/* Saving changes what there is to judge, though the instance stays the same. */
static void
on_status_changed (ArkCheckPane *self)
{
  g_clear_pointer (&self->checked, ark_instance_unref);
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    start_check (self);
}

static GtkWidget *
new_cell (void)
{
  return g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                       PANGO_WRAP_WORD_CHAR, NULL);
}

static void
fill_cell (gpointer data, GtkWidget *cell, guint row, guint column)
{
  const ArkViolation *violation = ARK_CHECK_PANE (data)->violations->pdata[row];
  g_autofree char *text =
      g_strdup_printf (_ ("Line %1$u: %2$s"), violation->line, violation->message);

  gtk_label_set_text (GTK_LABEL (cell), text);
}

static void
on_row_activated (ArkCheckPane *self, guint row)
{
  ArkItem culprit =
      ark_violation_find_culprit (self->violations->pdata[row], ark_page_get_instance (self));

  ark_document_select (ark_page_get_document (self), culprit);
  if (culprit.index == ARK_NONE)
    {
      gtk_widget_activate_action (GTK_WIDGET (self), "win.show-page", "s", "flight");
      return;
    }
  ark_viewport_reveal (ark_page_get_workspace (self)->viewport, culprit, TRUE);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.show-selection", NULL);
}

static void
on_fit_answered (gpointer data, ArkReply reply)
{
  ArkCheckPane *self = data;
  g_autoptr (ArkFitResult) proposal = g_steal_pointer (&self->proposal);

  if (reply == ARK_REPLY_SAFE && proposal)
    ark_document_commit (ark_page_get_document (self), proposal->instance,
                         _ ("Fit to Contest Limits"));
}

static gpointer
fit (gpointer instance, const ArkProgress *progress, GError **error)
{
  return ark_fit_to_contest (instance, progress, error);
}

static void
propose (ArkCheckPane *self, ArkFitResult *proposal)
{
  g_autofree char *changes = g_strjoinv ("\n", proposal->changes);
  g_autofree char *details = g_strjoin ("\n\n", changes, proposal->outcome, NULL);

  g_clear_pointer (&self->proposal, ark_fit_result_free);
  self->proposal = proposal;
  if (*changes == '\0')
    ark_prompt_tell (
        self, _ ("Nothing to Rescale"),
        _ ("Only the way that the file is written breaks the limits. Save it to write it again as legal text."));
  else
    ark_prompt_ask (self, &(ArkQuestion){ _ ("Fit to Contest Limits?"), details, NULL, _ ("_Fit") },
                    on_fit_answered, self);
}

static void
on_fitted (gpointer owner, gpointer instance, gpointer result, const GError *error)
{
  if (result)
    propose (owner, result);
  else if (!ark_error_is_cancelled (error))
    ark_prompt_error (owner, _ ("Could Not Fit"), error);
}

static const ArkJobKind fit_job = { fit, on_fitted, (GDestroyNotify) ark_instance_unref,
                                    (GDestroyNotify) ark_fit_result_free };

static void
on_fit_clicked (ArkCheckPane *self)
{
  ark_job_start (&self->fitting, &fit_job, ark_instance_ref (ark_page_get_instance (self)), self);
  ark_job_bar_follow (self->progress, _ ("Fitting…"), self->fitting);
}

static void
bind (ArkPage *page)
{
  ArkCheckPane *self = ARK_CHECK_PANE (page);
  ArkRows *rows = ark_rows_new ();
  g_autoptr (GtkListItemFactory) factory =
      ark_rows_new_factory (rows, &(ArkListColumn){ NULL, new_cell }, 0, fill_cell, self);
  g_autoptr (GtkNoSelection) model = gtk_no_selection_new (G_LIST_MODEL (rows));

  self->rows = rows;
  g_object_set (self->list, "factory", factory, "model", model, NULL);
  ark_watch (ark_page_get_document (self), "status-changed", on_status_changed, self);
}

static void
ark_check_pane_dispose (GObject *object)
{
  ArkCheckPane *self = ARK_CHECK_PANE (object);

  ark_job_abandon (&self->checking);
  ark_job_abandon (&self->fitting);
  g_clear_pointer (&self->violations, g_ptr_array_unref);
  g_clear_pointer (&self->proposal, ark_fit_result_free);
  g_clear_pointer (&self->checked, ark_instance_unref);
  G_OBJECT_CLASS (ark_check_pane_parent_class)->dispose (object);
}

static void
ark_check_pane_class_init (ArkCheckPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_check_pane_dispose;
  ARK_PAGE_CLASS (klass)->bind = bind;
  ARK_PAGE_CLASS (klass)->update = update;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "check-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkCheckPane, list);
  gtk_widget_class_bind_template_child (widget_class, ArkCheckPane, heading);
  gtk_widget_class_bind_template_child (widget_class, ArkCheckPane, fit);
  gtk_widget_class_bind_template_child (widget_class, ArkCheckPane, scroller);
  gtk_widget_class_bind_template_child (widget_class, ArkCheckPane, progress);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_fit_clicked);
}

static void
ark_check_pane_init (ArkCheckPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
