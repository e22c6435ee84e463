#include "ark-import-dialog.h"

#include "ark-field-text.h"
#include "ark-file-chooser.h"
#include "ark-form.h"
#include "ark-import-outcome.h"
#include "ark-item-description.h"
#include "ark-job-bar.h"
#include "ark-message.h"
#include "ark-prompts.h"
#include "ark-signal.h"
#include "ark-table-preview.h"

#include <glib/gi18n.h>
#include <string.h>

struct _ArkImportDialog
{
  ArkDialog parent_instance;

  GtkStack *tables;
  ArkTablePreview *airports, *routes;
  ArkImportOutcome *outcome;
  GtkCheckButton *replace, *add_real;
  GtkLabel *doubts, *status;
  GtkWidget *apply;
  ArkJobBar *progress;

  GQueue unread; /* Of Reading, first come first read. */
  ArkKind choosing;
  char *last_path;
  ArkJob *reading, *importing;
  gboolean is_replace_settled, is_add_real_settled; /* So that they are no longer defaults. */
  gboolean updating;
  gboolean is_new;   /* Whether @next is a document of its own. */
  ArkInstance *next; /* What the form now makes; NULL where that is not known. */
};

G_DEFINE_FINAL_TYPE (ArkImportDialog, ark_import_dialog, ARK_TYPE_DIALOG)

typedef struct
{
  ArkInstance *base;
  ArkMapping airports, routes; /* With no table where there is none. */
  ArkImportReport report;
} Import;

static void
free_import (gpointer data)
{
  Import *import = data;

  g_clear_pointer (&import->base, ark_instance_unref);
  g_clear_pointer ((ArkTable **) &import->airports.table, ark_table_unref);
  g_clear_pointer ((ArkTable **) &import->routes.table, ark_table_unref);
  ark_import_report_clear (&import->report);
  g_free (import);
}

static gpointer
run_import (gpointer input, const ArkProgress *progress, GError **error)
{
  Import *import = input;

  if (import->airports.table && import->routes.table)
    ark_mapping_relate (&import->airports, &import->routes);
  return ark_import (import->base, import->airports.table ? &import->airports : NULL,
                     import->routes.table ? &import->routes : NULL, &import->report, progress,
                     error);
}

static gboolean
lacks_roles (const ArkMapping *mapping)
{
  return mapping->table && !ark_mapping_check (mapping, NULL);
}

static void
set_quietly (ArkImportDialog *self, GtkCheckButton *button, gboolean active)
{
  self->updating = TRUE;
  gtk_check_button_set_active (button, active);
  self->updating = FALSE;
}

/* With two tables, the error says which it is about. */
static void
show_failure (ArkImportDialog *self, const Import *import, const GError *error)
{
  gboolean of_routes = !lacks_roles (&import->airports) &&
                       (lacks_roles (&import->routes) || import->report.routes.name);
  g_autofree char *title = NULL;
  g_autoptr (GError) located = g_error_copy (error);

  if (import->airports.table && import->routes.table)
    title = ark_import_source_title (
        ark_table_preview_get_source (of_routes ? self->routes : self->airports));
  ark_locate_error (&located, title, 0);
  ark_status_show (self->status, NULL, located);
}

static void
show_doubts (ArkImportDialog *self, const Import *import)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autofree char *text = NULL;

  if (lacks_roles (&import->airports) || lacks_roles (&import->routes))
    g_ptr_array_add (lines, g_strdup (_ ("Choose what each column holds from the list above it")));
  ark_list_import_doubts (&import->report, lines);
  text = g_strjoinv ("\n", (char **) lines->pdata);
  ark_label_show (self->doubts, *text ? text : NULL);
}

/* Routes that join none of the document's airports are meant for real ones, which a contest
 * instance cannot have. Ticking the option starts the import again. */
static gboolean
try_real_airports (ArkImportDialog *self, const Import *import)
{
  gboolean is_contest = import->base && import->base->units == ARK_UNITS_NONE;

  if (import->report.routes.remarks[ARK_CAUSE_UNKNOWN_END].count == 0 ||
      (is_contest ? self->is_replace_settled
                  : self->is_add_real_settled || !import->routes.keeps_to_base))
    return FALSE;
  gtk_check_button_set_active (is_contest ? self->replace : self->add_real, TRUE);
  return TRUE;
}

static void
on_imported (gpointer owner, gpointer input, gpointer instance, const GError *error)
{
  ArkImportDialog *self = owner;
  const Import *import = input;

  if (instance == NULL && !ark_error_is_cancelled (error) && try_real_airports (self, import))
    return;
  self->next = instance;
  self->is_new = import->base == NULL;
  gtk_widget_set_sensitive (self->apply, instance != NULL);
  if (instance)
    ark_status_show (self->status, ark_import_report_summary (&import->report), NULL);
  else
    show_failure (self, import, error);
  show_doubts (self, import);
  ark_import_outcome_show (self->outcome, instance, import->base, &import->report,
                           ark_table_preview_get_source (self->airports),
                           ark_table_preview_get_source (self->routes));
  if (import->airports.table)
    ark_table_preview_update (self->airports, &import->airports);
  if (import->routes.table)
    ark_table_preview_update (self->routes, &import->routes);
}

static const ArkJobKind import_job = { run_import, on_imported, free_import,
                                       (GDestroyNotify) ark_instance_unref };

static ArkMapping
borrow_mapping (ArkTablePreview *preview)
{
  const ArkMapping *mapping = ark_table_preview_get_mapping (preview);

  if (mapping == NULL)
    return (ArkMapping){ 0 };
  ark_table_ref (mapping->table);
  return *mapping;
}

/* Airports make a new document, and routes alone join those of the open one. */
static void
apply_options (ArkImportDialog *self, Import *import)
{
  const ArkInstance *open = ark_dialog_get_instance (self);
  gboolean has_places =
      import->airports.table || (import->routes.table && ark_mapping_has_legs (&import->routes));
  gboolean may_add_real;

  if (!self->is_replace_settled)
    set_quietly (self, self->replace, has_places || open->n_airports == 0);
  if (!gtk_check_button_get_active (self->replace))
    import->base = ark_instance_ref (open);
  may_add_real = import->routes.table && !has_places && import->base && open->n_airports > 0 &&
                 open->units != ARK_UNITS_NONE;
  gtk_widget_set_visible (GTK_WIDGET (self->add_real), may_add_real);
  import->routes.keeps_to_base = may_add_real && !gtk_check_button_get_active (self->add_real);
}

static void
try_import (ArkImportDialog *self)
{
  Import import = { .airports = borrow_mapping (self->airports),
                    .routes = borrow_mapping (self->routes) };
  gboolean has_table = import.airports.table || import.routes.table;

  ark_job_abandon (&self->importing);
  g_clear_pointer (&self->next, ark_instance_unref);
  gtk_widget_set_sensitive (self->apply, FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self->outcome), has_table);
  gtk_widget_set_visible (GTK_WIDGET (self->replace),
                          has_table && ark_dialog_get_instance (self)->n_airports > 0);
  ark_import_outcome_show (self->outcome, NULL, NULL, NULL, NULL, NULL);
  ark_label_show (self->doubts, NULL);
  ark_status_show (self->status, NULL, NULL);
  apply_options (self, &import);
  if (!has_table)
    {
      g_clear_pointer (&import.base, ark_instance_unref);
      return;
    }
  ark_job_start (&self->importing, &import_job, g_memdup2 (&import, sizeof import), self);
  ark_job_bar_follow (self->progress, _ ("Importing…"), self->importing);
}

static void
on_option_toggled (ArkImportDialog *self, GtkCheckButton *button)
{
  if (self->updating)
    return;
  self->is_replace_settled |= button == self->replace;
  self->is_add_real_settled |= button == self->add_real;
  try_import (self);
}

static void
on_apply_clicked (ArkImportDialog *self)
{
  g_autofree char *notice =
      self->is_new ? NULL : ark_describe_intake (ark_dialog_get_instance (self), self->next);

  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
  if (self->is_new)
    ark_dialog_return (self, (ArkDialogResult){ self->next });
  else
    ark_dialog_return (self,
                       (ArkDialogResult){ self->next, _ ("Import"), "fit", .notice = notice });
  gtk_window_destroy (GTK_WINDOW (self));
}

typedef struct
{
  ArkImportSource *source;
  ArkKind kind;       /* What the user said it is, or ARK_N_KINDS. */
  ArkInstance *known; /* The open document; NULL where the table may follow one of airports. */

  /* Of a table that is in the preview: its mapping there, with the header that the user chose. */
  gboolean again, new_header;
  ArkMapping former;
} Reading;

static void
free_reading (gpointer data)
{
  Reading *reading = data;

  ark_import_source_unref (reading->source);
  g_clear_pointer (&reading->known, ark_instance_unref);
  g_free (reading);
}

/* Another encoding leaves the user's choice of roles as it is. */
static void
map_again (ArkMapping *mapping, const Reading *reading)
{
  const ArkTable *table = mapping->table;
  guint header = reading->former.header;

  if (header != ARK_NONE && header >= ark_table_n_rows (table))
    return;
  if (reading->new_header || !ark_mapping_has_choices (&reading->former))
    *mapping = ark_mapping_guess_below (table, header);
  else
    *mapping = reading->former, mapping->table = table;
  mapping->is_header_chosen |= reading->new_header || reading->former.is_header_chosen;
}

static gpointer
read_table (gpointer input, const ArkProgress *progress, GError **error)
{
  const Reading *reading = input;
  ArkMapping *mapping = &reading->source->mapping;

  if (!ark_import_source_read (reading->source, progress, error))
    return NULL;
  if (reading->again)
    map_again (mapping, reading);
  if (reading->known)
    ark_mapping_complete_for_preview (mapping, reading->known);
  else
    ark_mapping_presume_order (mapping);
  return reading->source;
}

static ArkTablePreview *
get_preview (ArkImportDialog *self, ArkKind kind)
{
  return kind == ARK_KIND_ROUTE ? self->routes : self->airports;
}

/* A table that plainly is of the other kind goes where it belongs, whichever button chose it. One
 * that is neither, and comes with airports, may yet prove to hold their codes. */
static void
place_table (ArkImportDialog *self, const Reading *reading)
{
  ArkMapping *mapping = &reading->source->mapping;
  const ArkMapping *airports = ark_table_preview_get_mapping (self->airports);

  if (reading->again || (reading->kind != ARK_N_KINDS && lacks_roles (mapping)))
    mapping->kind = reading->kind;
  else if (lacks_roles (mapping) &&
           (airports ? !lacks_roles (airports) : !g_queue_is_empty (&self->unread)))
    mapping->kind = ARK_KIND_ROUTE;
  gtk_stack_set_visible_child (self->tables, GTK_WIDGET (get_preview (self, mapping->kind)));
  ark_table_preview_set_source (get_preview (self, mapping->kind), reading->source);
}

static void read_next (ArkImportDialog *self);

static void
on_read (gpointer owner, gpointer input, gpointer source, const GError *error)
{
  ArkImportDialog *self = owner;
  const Reading *reading = input;
  g_autofree char *title = ark_import_source_title (reading->source);
  g_autofree char *heading = g_strdup_printf (_ ("Could Not Read “%s”"), title);
  g_autofree char *cause = error ? ark_sentence_case (error->message) : NULL;

  if (source)
    place_table (self, reading);
  else if (reading->again && ark_table_preview_get_source (get_preview (self, reading->kind)))
    {
      ark_table_preview_restore_choices (get_preview (self, reading->kind));
      try_import (self);
    }
  if (error && !ark_error_is_cancelled (error))
    ark_prompt_tell (self, heading, cause);
  read_next (self);
}

static const ArkJobKind read_job = { read_table, on_read, free_reading };

static void
read_next (ArkImportDialog *self)
{
  Reading *reading = self->reading ? NULL : g_queue_pop_head (&self->unread);

  if (reading == NULL)
    return;
  if (reading->kind == ARK_KIND_AIRPORT || ark_table_preview_get_source (self->airports) == NULL)
    reading->known = ark_instance_ref (ark_dialog_get_instance (self));
  ark_job_start (&self->reading, &read_job, reading, self);
  ark_job_bar_follow (self->progress, _ ("Reading…"), self->reading);
}

static void
queue_reading (ArkImportDialog *self, Reading reading)
{
  g_queue_push_tail (&self->unread, g_memdup2 (&reading, sizeof reading));
  read_next (self);
}

static void
queue_file (ArkImportDialog *self, const char *path, ArkKind kind)
{
  g_free (self->last_path);
  self->last_path = g_strdup (path);
  queue_reading (self, (Reading){ ark_import_source_new (path, NULL), kind });
}

static ArkKind
get_kind (ArkImportDialog *self, ArkTablePreview *preview)
{
  return preview == self->routes ? ARK_KIND_ROUTE : ARK_KIND_AIRPORT;
}

static void
on_reread (ArkImportDialog *self, ArkTablePreview *preview)
{
  const ArkImportSource *former = ark_table_preview_get_source (preview);
  Reading reading = { ark_import_source_new (former->path, former->bytes), get_kind (self, preview),
                      .again = TRUE, .former = *ark_table_preview_get_mapping (preview) };

  reading.source->encoding = ark_table_preview_get_encoding (preview);
  reading.new_header = reading.former.header != ark_table_preview_get_header (preview);
  reading.former.header = ark_table_preview_get_header (preview);

  /* What was imported so far is no longer what the form shows. */
  ark_job_abandon (&self->importing);
  gtk_widget_set_sensitive (self->apply, FALSE);
  queue_reading (self, reading);
}

void
ark_import_dialog_add_file (ArkImportDialog *self, const char *path)
{
  queue_file (self, path, ARK_N_KINDS);
}

void
ark_import_dialog_add_text (ArkImportDialog *self, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  self->is_replace_settled = self->is_add_real_settled = TRUE;
  set_quietly (self, self->replace, FALSE);
  set_quietly (self, self->add_real, TRUE);
  queue_reading (self, (Reading){ ark_import_source_new (NULL, bytes), ARK_N_KINDS });
}

static void
on_file_chosen (gpointer data, const char *path)
{
  if (path)
    queue_file (data, path, ARK_IMPORT_DIALOG (data)->choosing);
}

static void
on_choose (ArkImportDialog *self, ArkTablePreview *preview)
{
  self->choosing = get_kind (self, preview);
  ark_file_chooser_show (self, &(ArkFileRequest){ _ ("Choose a Table"), .beside = self->last_path },
                         on_file_chosen, self);
}

static void
bind (ArkDialog *dialog)
{
  ArkImportDialog *self = ARK_IMPORT_DIALOG (dialog);

  ark_watch (ark_dialog_get_document (self), "replaced", try_import, self);
  try_import (self);
}

static void
ark_import_dialog_dispose (GObject *object)
{
  ArkImportDialog *self = ARK_IMPORT_DIALOG (object);

  ark_job_abandon (&self->reading);
  ark_job_abandon (&self->importing);
  g_queue_clear_full (&self->unread, free_reading);
  g_clear_pointer (&self->next, ark_instance_unref);
  g_clear_pointer (&self->last_path, g_free);
  G_OBJECT_CLASS (ark_import_dialog_parent_class)->dispose (object);
}

static void
ark_import_dialog_class_init (ArkImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_import_dialog_dispose;
  ARK_DIALOG_CLASS (klass)->bind = bind;
  g_type_ensure (ARK_TYPE_IMPORT_OUTCOME);
  g_type_ensure (ARK_TYPE_TABLE_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, tables);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, airports);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, routes);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, replace);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, status);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, doubts);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, apply);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, add_real);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, outcome);
  gtk_widget_class_bind_template_callback (widget_class, on_reread);
  gtk_widget_class_bind_template_callback (widget_class, try_import);
  gtk_widget_class_bind_template_callback (widget_class, on_apply_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_choose);
  gtk_widget_class_bind_template_callback (widget_class, on_option_toggled);
}

static void
ark_import_dialog_init (ArkImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ark_table_preview_set_kind (self->airports, ARK_KIND_AIRPORT);
  ark_table_preview_set_kind (self->routes, ARK_KIND_ROUTE);
  gtk_header_bar_pack_start (GTK_HEADER_BAR (gtk_window_get_titlebar (GTK_WINDOW (self))),
                             g_object_new (GTK_TYPE_STACK_SWITCHER, "stack", self->tables, NULL));
}
