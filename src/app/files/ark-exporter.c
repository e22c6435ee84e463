#include "ark-exporter.h"

#include "ark-export.h"
#include "ark-file.h"
#include "ark-frame-output.h"
#include "ark-prompts.h"
#include "ark-scene-builder.h"
#include "ark-signal.h"

#include <glib/gi18n.h>

#define COPIED_PICTURE_SCALE 2

struct _ArkExporter
{
  GObject parent_instance;

  ArkWorkspace *workspace;
  ArkNotices *notices;
  ArkJob *writing, *copying;
  const char *path; /* That job's, while it is writing. */
};

G_DEFINE_FINAL_TYPE (ArkExporter, ark_exporter, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  ArkScene *scene;
  char *path;
  int width, height;
  guint chapters;
} Export;

static gboolean
is_picture (const char *path)
{
  return path == NULL || (ark_export_kind (path) != ARK_EXPORT_UNKNOWN &&
                          !ark_export_kind_is_video (ark_export_kind (path)));
}

static Export *
new_export (ArkWorkspace *workspace, const char *path, int width, int height, guint chapters)
{
  Export *export = g_new (Export, 1);
  ArkScene scene = ark_build_scene (workspace);

  /* What is on show may be another tank's flight, or a replay with no flight at all. */
  if (!is_picture (path) || chapters != 0)
    {
      scene.flight = ark_answer_get_flight (workspace->answer);
      scene.camera.view = ark_viewport_get_chosen_view (workspace->viewport);
    }
  if (path)
    scene.ground = ark_export_usual_ground (ark_export_kind (path), scene.ground);
  if (scene.flight_is_stale)
    scene.flight = NULL;
  scene.aircraft = scene.aircraft && scene.flight;
  scene.selection = NULL;
  scene.moving = FALSE;
  *export = (Export){ ark_scene_copy (&scene), g_strdup (path), width, height, chapters };
  return export;
}

static void
free_export (gpointer data)
{
  Export *export = data;

  ark_scene_free (export->scene);
  g_free (export->path);
  g_free (export);
}

static gboolean
write_flight (const Export *export, GError **error)
{
  g_autoptr (GBytes) bytes = NULL;
  ArkFormat format = ARK_FORMAT_JSON;

  if (!ark_format_from_path (export->path, &format, NULL) || !ark_format_holds_flight (format))
    g_set_error_literal (
        error, ARK_ERROR, ARK_ERROR_INVALID,
        _ ("the name does not end in the extension of a format that can be exported"));
  else
    bytes = ark_write_flight (export->scene->flight, format, error);
  return bytes && ark_file_write (export->path, bytes, error);
}

static gpointer
write_export (gpointer input, const ArkProgress *progress, GError **error)
{
  Export *export = input;
  ArkExportKind kind = ark_export_kind (export->path);
  gboolean written = FALSE;

  if (!is_picture (export->path) && export->scene->flight == NULL)
    g_set_error_literal (error, ARK_ERROR, ARK_ERROR_INCOMPLETE,
                         _ ("there is no flight to export"));
  else if (export->chapters != 0)
    written = ark_export_lesson (export->scene, export->chapters, export->path, export->width,
                                 export->height, progress, error);
  else if (kind == ARK_EXPORT_UNKNOWN)
    written = write_flight (export, error);
  else if (ark_export_kind_is_video (kind))
    written = ark_export_video (export->scene, export->path, export->width, export->height,
                                progress, error);
  else
    written = ark_export_picture (export->scene, export->path, export->width, export->height,
                                  progress, error);
  return written ? export : NULL;
}

static void
on_written (gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ArkExporter *self = owner;
  g_autofree char *name = g_filename_display_basename (((Export *) input)->path);

  g_signal_emit (self, changed_signal, 0);
  if (result)
    ark_notices_say (self->notices, _ ("Exported “%s”"), name);
  else if (!ark_error_is_cancelled (error))
    ark_prompt_error (self->notices, _ ("Could Not Export"), error);
}

static const ArkJobKind write_job = { write_export, on_written, free_export };

void
ark_exporter_write (ArkExporter *self, const char *path, int width, int height, guint chapters)
{
  Export *export;

  if (self->writing)
    {
      ark_notices_say (self->notices,
                       _ ("Another export is still running; wait for it, or cancel it"));
      return;
    }
  export = new_export (self->workspace, path, width, height, chapters);
  self->path = export->path;
  ark_job_start (&self->writing, &write_job, export, self);
  ark_notices_follow (self->notices, _ ("Exporting…"), self->writing);
  g_signal_emit (self, changed_signal, 0);
}

const char *
ark_exporter_get_path (ArkExporter *self)
{
  return self->writing ? self->path : NULL;
}

static GdkClipboard *
get_clipboard (ArkExporter *self)
{
  return gtk_widget_get_clipboard (GTK_WIDGET (self->notices));
}

static gboolean
report_copy (ArkExporter *self, const GError *error)
{
  if (error)
    ark_notices_say (self->notices, _ ("Nothing was copied: %s"), error->message);
  return error == NULL;
}

static gpointer
draw_picture (gpointer input, const ArkProgress *progress, GError **error)
{
  const Export *export = input;

  return ark_export_image (export->scene, export->width, export->height, error);
}

static void
on_picture_drawn (gpointer owner, gpointer input, gpointer image, const GError *error)
{
  ArkExporter *self = owner;
  g_autoptr (GdkTexture) texture = image ? ark_texture_new_take (image) : NULL;

  if (!report_copy (self, error))
    return;
  gdk_clipboard_set_texture (get_clipboard (self), texture);
  ark_notices_say (self->notices, _ ("Copied the picture"));
}

static const ArkJobKind picture_job = {
  draw_picture,
  on_picture_drawn,
  free_export,
  (GDestroyNotify) cairo_surface_destroy,
};

void
ark_exporter_copy_picture (ArkExporter *self)
{
  const ArkCamera *camera = ark_viewport_get_camera (self->workspace->viewport);
  Export *export = new_export (self->workspace, NULL, (int) camera->width * COPIED_PICTURE_SCALE,
                               (int) camera->height * COPIED_PICTURE_SCALE, 0);

  ark_job_start (&self->copying, &picture_job, export, self);
}

static gpointer
write_text (gpointer instance, const ArkProgress *progress, GError **error)
{
  g_autoptr (GBytes) bytes = ark_write_instance (instance, ARK_FORMAT_CONTEST, error);

  return bytes ? g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes)) : NULL;
}

static void
on_text_written (gpointer owner, gpointer instance, gpointer result, const GError *error)
{
  ArkExporter *self = owner;
  g_autofree char *text = result;
  g_autofree char *losses = ark_describe_contest_losses (instance);

  if (!report_copy (self, error))
    return;
  gdk_clipboard_set_text (get_clipboard (self), text);
  if (losses)
    ark_notices_say (self->notices, _ ("Copied as contest text, without %s"), losses);
  else
    ark_notices_say (self->notices, _ ("Copied as contest text"));
}

static const ArkJobKind text_job = { write_text, on_text_written,
                                     (GDestroyNotify) ark_instance_unref, g_free };

void
ark_exporter_copy_contest_text (ArkExporter *self)
{
  const ArkInstance *instance = ark_document_get_committed (self->workspace->document);

  ark_job_start (&self->copying, &text_job, ark_instance_ref (instance), self);
}

ArkExporter *
ark_exporter_new (ArkWorkspace *workspace, ArkNotices *notices)
{
  ArkExporter *self = g_object_new (ARK_TYPE_EXPORTER, NULL);

  self->workspace = workspace;
  self->notices = notices;
  return self;
}

static void
ark_exporter_finalize (GObject *object)
{
  ark_job_abandon (&ARK_EXPORTER (object)->writing);
  ark_job_abandon (&ARK_EXPORTER (object)->copying);
  G_OBJECT_CLASS (ark_exporter_parent_class)->finalize (object);
}

static void
ark_exporter_class_init (ArkExporterClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ark_exporter_finalize;
  changed_signal = ark_signal_new (klass, "changed");
}

static void
ark_exporter_init (ArkExporter *self)
{
}
