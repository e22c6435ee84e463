#include "ark-import-dialog.h"

#include "ark-file-chooser.h"
#include "ark-file.h"
#include "ark-form.h"
#include "ark-globe-thumbnail.h"
#include "ark-import.h"
#include "ark-job-bar.h"
#include "ark-prompts.h"
#include "ark-signal.h"
#include "ark-table-preview.h"

#include <glib/gi18n.h>

/* Reference-counted. */
typedef struct
{
  char *path;
  GBytes *bytes; /* Kept, so that another encoding or header needs no file. */
  ArkKind kind;  /* What the user said it is, or ARK_N_KINDS. */
  const char *encoding;
  gboolean again,
      new_header; /* Of a table in the preview, whose mapping then starts as @mapping. */
  ArkMapping mapping;
  GPtrArray *warnings;
} Reading;

struct _ArkImportDialog
{
  ArkDialog parent_instance;

  ArkTablePreview *airports, *routes;
  GtkCheckButton *replace;
  GtkLabel *status, *remarks;
  GtkWidget *apply, *choose_airports, *outcome;
  ArkGlobeThumbnail *globe;
  ArkJobBar *progress;

  GQueue unread; /* Of Reading, first come first read. */
  ArkKind choosing;
  char *last_path;
  ArkJob *reading, *importing;
  gboolean is_new;            /* Whether @next is a document of its own. */
  Reading *read[ARK_N_KINDS]; /* What gave each table. */
  ArkInstance *next;          /* What the form now makes; NULL where that is not known. */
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

static void
show_remarks (ArkImportDialog *self, const ArkImportReport *report)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  ArkTablePreview *previews[] = { self->airports, self->routes };
  g_autofree char *text = NULL;

  for (ArkKind kind = 0; kind < G_N_ELEMENTS (previews); kind++)
    if (ark_table_preview_get_mapping (previews[kind]))
      g_ptr_array_extend (lines, self->read[kind]->warnings, (GCopyFunc) (GCallback) g_strdup,
                          NULL);
  ark_import_report_explain (report, lines);
  ark_import_report_describe (report, lines);
  if (self->next && self->is_new)
    g_ptr_array_add (lines, g_strdup (_ ("The tank is 5,000 by default, and the speed 850 km/h.")));
  text = g_strjoinv ("\n\n", (char **) lines->pdata);
  gtk_label_set_text (self->remarks, text);
}

static gboolean
lacks_roles (const ArkMapping *mapping)
{
  return mapping->table && !ark_mapping_check (mapping, NULL);
}

static void
on_imported (gpointer owner, gpointer input, gpointer instance, const GError *error)
{
  ArkImportDialog *self = owner;
  const Import *import = input;

  self->next = instance;
  self->is_new = import->base == NULL;
  gtk_widget_set_sensitive (self->apply, instance != NULL);
  ark_status_show (self->status, instance ? ark_import_report_summary (&import->report) : NULL,
                   error);
  show_remarks (self, &import->report);
  ark_globe_thumbnail_show (self->globe, instance);
  if (import->airports.table)
    ark_table_preview_update (self->airports, &import->airports);
  if (import->routes.table)
    ark_table_preview_update (self->routes, &import->routes);
  if (lacks_roles (&import->airports) || lacks_roles (&import->routes))
    gtk_label_set_text (self->remarks, _ ("Choose what each column holds from the list above it."));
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

static void
try_import (ArkImportDialog *self)
{
  Import import = { .airports = borrow_mapping (self->airports),
                    .routes = borrow_mapping (self->routes) };
  gboolean has_table = import.airports.table || import.routes.table;
  gboolean has_airports =
      import.airports.table || (has_table && ark_mapping_has_legs (&import.routes));

  ark_job_abandon (&self->importing);
  g_clear_pointer (&self->next, ark_instance_unref);
  gtk_widget_set_sensitive (self->apply, FALSE);
  gtk_widget_set_sensitive (GTK_WIDGET (self->replace), has_airports);
  gtk_widget_set_visible (self->outcome, has_table);
  ark_globe_thumbnail_show (self->globe, NULL);
  gtk_label_set_text (self->remarks, "");
  ark_status_show (
      self->status,
      has_table
          ? NULL
          : g_strdup (_ (
                "Choose a table of airports, of routes, or both: CSV, JSON, GeoJSON, GPX or KML.")),
      NULL);
  if (!has_table)
    return;
  if (!has_airports || !gtk_check_button_get_active (self->replace))
    import.base = ark_instance_ref (ark_dialog_get_instance (self));
  ark_job_start (&self->importing, &import_job, g_memdup2 (&import, sizeof import), self);
  ark_job_bar_follow (self->progress, _ ("Importing…"), self->importing);
}

static void
on_apply_clicked (ArkImportDialog *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
  if (self->is_new)
    ark_dialog_return (self, (ArkDialogResult){ self->next });
  else
    ark_dialog_return (self,
                       (ArkDialogResult){ self->next, _ ("Import"), "fit",
                                          .notice = _ ("Added the tables to this document") });
  gtk_window_destroy (GTK_WINDOW (self));
}

static void read_next (ArkImportDialog *self);

static Reading *
new_reading (const char *path, ArkKind kind)
{
  Reading reading = { g_strdup (path), .kind = kind,
                      .warnings = g_ptr_array_new_with_free_func (g_free) };

  return g_atomic_rc_box_dup (sizeof reading, &reading);
}

static void
clear_reading (gpointer data)
{
  Reading *reading = data;

  g_free (reading->path);
  g_clear_pointer (&reading->bytes, g_bytes_unref);
  g_ptr_array_unref (reading->warnings);
}

static void
free_reading (gpointer data)
{
  g_atomic_rc_box_release_full (data, clear_reading);
}

/* Another encoding leaves the user's choice of roles as it is. */
static ArkMapping
map_table (const ArkTable *table, const Reading *reading)
{
  ArkMapping mapping = reading->mapping;

  if (!reading->again || (mapping.header != ARK_NONE && mapping.header >= ark_table_n_rows (table)))
    return ark_mapping_guess (table);
  if (reading->new_header || !ark_mapping_has_choices (&mapping))
    return ark_mapping_guess_below (table, mapping.header);
  mapping.table = table;
  return mapping;
}

static gpointer
read_table (gpointer input, const ArkProgress *progress, GError **error)
{
  Reading *reading = input;
  g_autofree char *name = g_filename_display_basename (reading->path);
  ArkTable *table = NULL;

  if (reading->bytes == NULL)
    reading->bytes = ark_file_read (reading->path, error);
  if (reading->bytes)
    table = ark_table_read_as (reading->bytes, name, reading->encoding, reading->warnings, progress,
                               error);
  if (table)
    reading->mapping = map_table (table, reading);
  return table;
}

static ArkTablePreview *
get_preview (ArkImportDialog *self, ArkKind kind)
{
  return kind == ARK_KIND_ROUTE ? self->routes : self->airports;
}

/* A table that plainly is of the other kind goes where it belongs, whichever button chose it. One
 * that is neither, and follows the airports, may yet prove to hold their codes. */
static void
place_table (ArkImportDialog *self, Reading *reading)
{
  ArkMapping mapping = reading->mapping;
  const ArkMapping *airports = ark_table_preview_get_mapping (self->airports);

  if (reading->again || (reading->kind != ARK_N_KINDS && lacks_roles (&mapping)))
    mapping.kind = reading->kind;
  else if (lacks_roles (&mapping) && airports && !lacks_roles (airports))
    mapping.kind = ARK_KIND_ROUTE;
  g_clear_pointer (&self->read[mapping.kind], free_reading);
  self->read[mapping.kind] = g_atomic_rc_box_acquire (reading);
  ark_table_preview_set_encoding (get_preview (self, mapping.kind), reading->encoding);
  ark_table_preview_set_mapping (get_preview (self, mapping.kind), &mapping);
}

static void
on_read (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkImportDialog *self = owner;
  Reading *reading = input;
  g_autoptr (ArkTable) table = result;

  if (table == NULL && reading->again)
    {
      ark_table_preview_set_encoding (get_preview (self, reading->kind),
                                      self->read[reading->kind]->encoding);
      try_import (self);
    }
  if (table)
    place_table (self, reading);
  else if (!ark_error_is_cancelled (error))
    ark_prompt_tell (owner, _ ("Could Not Read the Table"), error->message);
  read_next (owner);
}

static const ArkJobKind read_job = { read_table, on_read, free_reading,
                                     (GDestroyNotify) ark_table_unref };

static void
read_next (ArkImportDialog *self)
{
  if (self->reading || g_queue_is_empty (&self->unread))
    return;
  ark_job_start (&self->reading, &read_job, g_queue_pop_head (&self->unread), self);
  ark_job_bar_follow (self->progress, _ ("Reading…"), self->reading);
}

static void
queue_file (ArkImportDialog *self, const char *path, ArkKind kind)
{
  g_free (self->last_path);
  self->last_path = g_strdup (path);
  g_queue_push_tail (&self->unread, new_reading (path, kind));
  read_next (self);
}

static void
on_reread (ArkImportDialog *self, ArkTablePreview *preview)
{
  ArkKind kind = preview == self->routes ? ARK_KIND_ROUTE : ARK_KIND_AIRPORT;
  Reading *reading = new_reading (self->read[kind]->path, kind);

  reading->bytes = g_bytes_ref (self->read[kind]->bytes);
  reading->encoding = ark_table_preview_get_encoding (preview);
  reading->again = TRUE;
  reading->mapping = *ark_table_preview_get_mapping (preview);
  reading->new_header = reading->mapping.header != ark_table_preview_get_header (preview);
  reading->mapping.header = ark_table_preview_get_header (preview);

  /* What was imported so far is no longer what the form shows. */
  ark_job_abandon (&self->importing);
  gtk_widget_set_sensitive (self->apply, FALSE);
  g_queue_push_tail (&self->unread, reading);
  read_next (self);
}

void
ark_import_dialog_add_file (ArkImportDialog *self, const char *path)
{
  queue_file (self, path, ARK_N_KINDS);
}

static void
on_file_chosen (gpointer data, const char *path)
{
  if (path)
    queue_file (data, path, ARK_IMPORT_DIALOG (data)->choosing);
}

static void
on_choose_clicked (ArkImportDialog *self, GtkWidget *button)
{
  self->choosing = button == self->choose_airports ? ARK_KIND_AIRPORT : ARK_KIND_ROUTE;
  ark_file_chooser_show (self, &(ArkFileRequest){ _ ("Choose a Table"), .beside = self->last_path },
                         on_file_chosen, self);
}

static void
bind (ArkDialog *dialog)
{
  ArkImportDialog *self = ARK_IMPORT_DIALOG (dialog);

  gtk_widget_set_visible (GTK_WIDGET (self->replace),
                          ark_dialog_get_instance (self)->n_airports > 0);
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
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    g_clear_pointer (&self->read[kind], free_reading);
  G_OBJECT_CLASS (ark_import_dialog_parent_class)->dispose (object);
}

static void
ark_import_dialog_class_init (ArkImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ark_import_dialog_dispose;
  ARK_DIALOG_CLASS (klass)->bind = bind;
  g_type_ensure (ARK_TYPE_GLOBE_THUMBNAIL);
  g_type_ensure (ARK_TYPE_TABLE_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "import-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, airports);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, routes);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, replace);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, status);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, remarks);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, apply);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, choose_airports);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, progress);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, outcome);
  gtk_widget_class_bind_template_child (widget_class, ArkImportDialog, globe);
  gtk_widget_class_bind_template_callback (widget_class, on_reread);
  gtk_widget_class_bind_template_callback (widget_class, try_import);
  gtk_widget_class_bind_template_callback (widget_class, on_apply_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_choose_clicked);
}

static void
ark_import_dialog_init (ArkImportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
