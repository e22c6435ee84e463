#include "ark-export-dialog.h"

#include "ark-export.h"
#include "ark-file-chooser.h"
#include "ark-form.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define SMALLEST_SIDE 16

struct _ArkExportDialog
{
  ArkDialog parent_instance;

  GtkDropDown *kind;
  GtkEditable *width, *height;
  GtkWidget *size, *size_label, *apply;
  GtkLabel *status;
  guint chosen_width, chosen_height;
};

G_DEFINE_FINAL_TYPE (ArkExportDialog, ark_export_dialog, ARK_TYPE_DIALOG)

typedef enum
{
  OF_VIEW,
  OF_PRESENTATION,
  OF_FLIGHT,
  OF_LESSON,
} Subject;

typedef struct
{
  ArkFileFilter filter;
  Subject subject;
  double scale; /* For a picture of the view. */
} Kind;

static const Kind kinds[] = {
  { { N_ ("Picture (PNG)"), "png" }, OF_VIEW, 2 },
  { { N_ ("Vector picture (SVG)"), "svg" }, OF_VIEW, 1 },
  { { N_ ("Vector picture (PDF)"), "pdf" }, OF_VIEW, 1 },
  { { N_ ("Video (MP4)"), "mp4" }, OF_PRESENTATION },
  { { N_ ("Video (WebM)"), "webm" }, OF_PRESENTATION },
  { { N_ ("Animation (GIF)"), "gif" }, OF_PRESENTATION },
  { { N_ ("Flight for maps (GeoJSON)"), "geojson" }, OF_FLIGHT },
  { { N_ ("Flight for maps (GPX)"), "gpx" }, OF_FLIGHT },
  { { N_ ("Flight for maps (KML)"), "kml" }, OF_FLIGHT },
  { { N_ ("Legs for a spreadsheet (CSV)"), "csv" }, OF_FLIGHT },
  { { N_ ("Lesson as pages (PDF)"), "pdf" }, OF_LESSON },
  { { N_ ("Lesson as video (MP4)"), "mp4" }, OF_LESSON },
  { { N_ ("Lesson as video (WebM)"), "webm" }, OF_LESSON },
};

static guint last_kind;

static const Kind *
get_kind (ArkExportDialog *self)
{
  return &kinds[gtk_drop_down_get_selected (self->kind)];
}

static gboolean
check_form (ArkExportDialog *self, GError **error)
{
  const ArkFlight *flight = ark_answer_get_flight (ark_dialog_get_workspace (self)->answer);
  Subject subject = get_kind (self)->subject;

  if (subject != OF_VIEW && (flight == NULL || (!flight->reachable && subject != OF_LESSON)))
    {
      g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INCOMPLETE,
                           _ ("this needs a flight, and there is none yet"));
      return FALSE;
    }
  return subject == OF_FLIGHT ||
         (ark_entry_read_whole (self->width, _ ("Width"), SMALLEST_SIDE, ARK_MAX_PICTURE_SIDE,
                                &self->chosen_width, error) &&
          ark_entry_read_whole (self->height, _ ("Height"), SMALLEST_SIDE, ARK_MAX_PICTURE_SIDE,
                                &self->chosen_height, error));
}

static ArkExportKind
get_export_kind (ArkExportDialog *self)
{
  g_autofree char *name = g_strconcat (".", get_kind (self)->filter.suffixes, NULL);

  return ark_export_kind (name);
}

static gboolean
loses_terrain (ArkExportDialog *self)
{
  ArkGround ground = ark_workspace_get_ground (ark_dialog_get_workspace (self));

  return ark_export_usual_ground (get_export_kind (self), ground) != ground;
}

static void
update (ArkExportDialog *self)
{
  static const char *const subjects[] = {
    N_ ("The globe as it is shown now."),
    N_ ("The whole presentation, with its captions. This needs ffmpeg."),
    N_ ("The fastest flight, leg by leg."),
    N_ ("Every page of the lesson."),
  };
  const char *subject = _ (subjects[get_kind (self)->subject]);
  g_autoptr (GError) error = NULL;

  gtk_widget_set_sensitive (self->apply, check_form (self, &error));
  if (get_kind (self)->subject == OF_VIEW && loses_terrain (self))
    subject = _ ("The globe as it is shown now, with the map in place of terrain.");
  ark_status_show (self->status, g_strdup (subject), error);
}

static void
on_kind_chosen (ArkExportDialog *self)
{
  const ArkCamera *camera = ark_viewport_get_camera (ark_dialog_get_workspace (self)->viewport);
  const Kind *kind = get_kind (self);
  ArkPoint size =
      kind->subject == OF_VIEW
          ? (ArkPoint){ kind->scale * camera->width, kind->scale * camera->height }
          : ark_export_default_size (get_export_kind (self), kind->subject == OF_LESSON);

  ark_form_set_sensitive (self->size, kind->subject != OF_FLIGHT);
  gtk_widget_set_sensitive (self->size_label, kind->subject != OF_FLIGHT);
  if (kind->subject != OF_FLIGHT)
    {
      ark_entry_set_number (self->width, round (size.x));
      ark_entry_set_number (self->height, round (size.y));
    }
  update (self);
}

/* The extension decides the format, but it may not change what the dialog said would be written. */
static gboolean
check_name (ArkExportDialog *self, const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_basename (path);
  const char *dot = strrchr (name, '.');

  for (guint i = 0; dot && i < G_N_ELEMENTS (kinds); i++)
    if (kinds[i].subject == get_kind (self)->subject &&
        g_ascii_strcasecmp (dot + 1, kinds[i].filter.suffixes) == 0)
      return TRUE;
  g_set_error (
      error, ARK_ERROR, ARK_ERROR_INVALID,
      _ ("“%1$s” names another kind of export, or none. End it in .%2$s, or choose another format."),
      name, get_kind (self)->filter.suffixes);
  return FALSE;
}

static void
on_file_chosen (gpointer data, const char *path)
{
  ArkExportDialog *self = data;
  g_autoptr (GError) error = NULL;

  if (path == NULL)
    return;
  if (!check_name (self, path, &error))
    {
      ark_status_show (self->status, NULL, error);
      return;
    }
  ark_dialog_return (
      self, (ArkDialogResult){
                .action = "export-to",
                g_variant_new ("(^ayuuu)", path, self->chosen_width, self->chosen_height,
                               get_kind (self)->subject == OF_LESSON ? ARK_ALL_CHAPTERS : 0) });

  /* With two dialogs going at once, some window managers would raise another window instead. */
  gtk_window_present (gtk_window_get_transient_for (GTK_WINDOW (self)));
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_apply_clicked (ArkExportDialog *self)
{
  const ArkFileFilter filters[] = { get_kind (self)->filter, { 0 } };
  ArkDocument *document = ark_dialog_get_document (self);
  g_autofree char *name = ark_document_suggest_file_name (document, filters[0].suffixes);

  last_kind = gtk_drop_down_get_selected (self->kind);
  ark_file_chooser_show (
      self,
      &(ArkFileRequest){ _ ("Export"), name, ark_document_get_origin (document)->path, filters },
      on_file_chosen, self);
}

static void
bind (ArkDialog *dialog)
{
  ArkExportDialog *self = ARK_EXPORT_DIALOG (dialog);
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    gtk_string_list_append (names, _ (kinds[i].filter.name));
  gtk_drop_down_set_model (self->kind, G_LIST_MODEL (names));
  gtk_drop_down_set_selected (self->kind, last_kind);
  ark_watch (self->kind, "notify::selected", on_kind_chosen, self);
  ark_watch (ark_dialog_get_workspace (self)->answer, "changed", update, self);
  on_kind_chosen (self);
}

static void
ark_export_dialog_class_init (ArkExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ARK_DIALOG_CLASS (klass)->bind = bind;
  gtk_widget_class_set_template_from_resource (widget_class, ARK_UI "export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, ArkExportDialog, kind);
  gtk_widget_class_bind_template_child (widget_class, ArkExportDialog, width);
  gtk_widget_class_bind_template_child (widget_class, ArkExportDialog, height);
  gtk_widget_class_bind_template_child (widget_class, ArkExportDialog, size);
  gtk_widget_class_bind_template_child (widget_class, ArkExportDialog, size_label);
  gtk_widget_class_bind_template_child (widget_class, ArkExportDialog, apply);
  gtk_widget_class_bind_template_child (widget_class, ArkExportDialog, status);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_apply_clicked);
}

static void
ark_export_dialog_init (ArkExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
