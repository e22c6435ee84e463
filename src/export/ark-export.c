#include "ark-export-private.h"

#include "ark-caption-box.h"
#include "ark-file.h"
#include "ark-lesson-narration.h"
#include "ark-narration.h"
#include "ark-quantities.h"
#include "ark-renderer.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <string.h>

#define CAPTION_MARGIN 16
#define CAPTION_FONT_SIZE 21

#define FLIGHT_SAMPLES 200
#define STEP_BACK 0.97
#define MOST_STEPS_BACK 12

/* Where cairo's output goes, and the first thing that went wrong on the way. */
typedef struct
{
  ArkStagedFile *file;
  const ArkProgress *progress;
  double fraction;
  GError *error;
} Sink;

ArkExportKind
ark_export_kind (const char *path)
{
  static const char *const extensions[] = { "", ".png", ".svg", ".pdf", ".gif", ".mp4", ".webm" };
  const char *extension = strrchr (path, '.');

  for (guint kind = 0; extension && kind < G_N_ELEMENTS (extensions); kind++)
    if (g_ascii_strcasecmp (extension, extensions[kind]) == 0)
      return kind;
  return ARK_EXPORT_UNKNOWN;
}

gboolean
ark_export_check_size (gint64 width, gint64 height, GError **error)
{
  if (width < 1 || height < 1)
    g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
                 _ ("a picture needs at least one pixel a side"));
  else if (width > ARK_MAX_PICTURE_SIDE || height > ARK_MAX_PICTURE_SIDE)
    ark_fail_limit (error, _ ("the size is past the limit of {limit} pixels a side"),
                    ARK_MAX_PICTURE_SIDE);
  else
    return TRUE;
  return FALSE;
}

/* The scene at rest and without the pointer's feedback, in a viewport widened to the shape of the
 * picture. Sets @factor to the pixels of the picture for each of the viewport's. */
static ArkScene
frame_scene (const ArkScene *scene, int width, int height, double *factor)
{
  ArkScene framed = *scene;

  *factor = fmin (width / fmax (scene->camera.width, 1), height / fmax (scene->camera.height, 1));
  framed.camera.width = width / *factor;
  framed.camera.height = height / *factor;
  framed.camera.zoom *= ark_camera_radius (&scene->camera) / ark_camera_radius (&framed.camera);
  framed.camera.old_share = 0;
  framed.moving = FALSE;
  framed.hover = ARK_NO_ITEM;
  framed.band.shown = FALSE;
  framed.marquee = (ArkRect){ 0 };
  memset (framed.keep_out, 0, sizeof framed.keep_out);
  return framed;
}

/* NULL where the instance could be solved, but has not been. */
static char *
describe_result (const ArkScene *scene)
{
  const ArkFlight *flight = scene->flight;
  g_autofree char *time = NULL;
  g_autofree char *summary = NULL;

  if (flight == NULL || scene->flight_is_stale)
    return ark_narrate_unfinished (scene->instance);
  if (flight->n_legs == 0)
    return ark_narrate_summary (flight);

  time = ark_format_time (flight->instance, flight->time);
  summary = ark_narrate_summary (flight);
  return g_strdup_printf (_ ("Fastest flight %1$s · %2$s"), time, summary);
}

static ArkCaptionBox
make_title_box (const ArkScene *scene, const char *title, const char *result)
{
  double margin = CAPTION_MARGIN * scene->scale;

  return (ArkCaptionBox){
    .heading = title,
    .detail = result,
    .color = scene->style->text,
    .size = CAPTION_FONT_SIZE * scene->scale,
    .anchor = { margin, margin },
    .room = scene->camera.width - 2 * margin,
  };
}

static gboolean
hides (ArkRect rect, const ArkScene *scene, ArkVec at)
{
  ArkPoint point;

  ark_camera_project (&scene->camera, at, &point);
  return ark_rects_meet (rect, ark_rect_around (point, 0, 0), CAPTION_MARGIN * scene->scale);
}

static gboolean
hides_flight (ArkRect rect, const ArkScene *scene)
{
  const ArkInstance *instance = scene->instance;

  for (int i = 0; scene->flight->n_legs > 0 && i < FLIGHT_SAMPLES; i++)
    if (hides (rect, scene, ark_flight_moment (scene->flight, (double) i / FLIGHT_SAMPLES).at))
      return TRUE;
  return hides (rect, scene, instance->airports[instance->start].at) ||
         hides (rect, scene, instance->airports[instance->destination].at);
}

void
ark_export_make_room_for_title (ArkScene *scene)
{
  g_autofree char *title = ark_narrate_title (scene->instance);
  g_autofree char *result = describe_result (scene);
  ArkCaptionBox box = make_title_box (scene, title, result);
  ArkRect bounds = ark_caption_box_bounds (&box);

  for (int i = 0; scene->flight && i < MOST_STEPS_BACK && hides_flight (bounds, scene); i++)
    scene->camera.zoom *= STEP_BACK;
}

static void
draw_picture (cairo_t *cr, const ArkScene *scene, int width, int height)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autofree char *title = scene->legend ? ark_narrate_title (scene->instance) : NULL;
  g_autofree char *result = scene->legend ? describe_result (scene) : NULL;
  double factor;
  ArkScene framed = frame_scene (scene, width, height, &factor);
  ArkCaptionBox box = make_title_box (&framed, title, result);

  framed.keep_out[0] = ark_caption_box_bounds (&box);
  cairo_scale (cr, factor, factor);
  ark_renderer_draw (renderer, &framed, cr);
  ark_caption_box_draw (cr, &box, scene->style);
}

static gboolean
check_status (cairo_status_t status, GError **error)
{
  if (status != CAIRO_STATUS_SUCCESS)
    g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED, _ ("cannot draw the picture: %s"),
                 cairo_status_to_string (status));
  return status == CAIRO_STATUS_SUCCESS;
}

static cairo_status_t
draw_on_surface (cairo_surface_t *surface, const ArkScene *scene, int width, int height)
{
  g_autoptr (cairo_t) cr = cairo_create (surface);

  if (cairo_status (cr) == CAIRO_STATUS_SUCCESS)
    draw_picture (cr, scene, width, height);
  return cairo_status (cr);
}

cairo_surface_t *
ark_export_image (const ArkScene *scene, int width, int height, GError **error)
{
  g_autoptr (cairo_surface_t) image = NULL;

  if (!ark_export_check_size (width, height, error))
    return NULL;
  image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  if (!check_status (draw_on_surface (image, scene, width, height), error))
    return NULL;
  cairo_surface_flush (image);
  return g_steal_pointer (&image);
}

static cairo_status_t
write_to_sink (void *data, const unsigned char *bytes, unsigned int size)
{
  Sink *sink = data;

  if (sink->error == NULL && ark_progress_report (sink->progress, sink->fraction, &sink->error))
    ark_staged_file_append (sink->file, bytes, size, &sink->error);
  return sink->error ? CAIRO_STATUS_WRITE_ERROR : CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (ArkExportKind kind, const ArkScene *scene, int width, int height, Sink *sink)
{
  cairo_surface_t *surface;

  if (kind == ARK_EXPORT_PNG)
    return cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  if (kind == ARK_EXPORT_SVG)
    {
      surface = cairo_svg_surface_create_for_stream (write_to_sink, sink, width, height);
      cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
      return surface;
    }
  surface = cairo_pdf_surface_create_for_stream (write_to_sink, sink, width, height);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Arkflight " ARK_VERSION);
  if (scene->instance->title)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, scene->instance->title);
  return surface;
}

static gboolean
finish_surface (cairo_surface_t *surface, cairo_status_t status, Sink *sink, GError **error)
{
  cairo_surface_finish (surface);
  if (sink->error == NULL)
    return check_status (status, error) && check_status (cairo_surface_status (surface), error);

  g_propagate_error (error, sink->error);
  return FALSE;
}

static gboolean
write_picture (ArkExportKind kind, const ArkScene *scene, int width, int height, Sink *sink,
               GError **error)
{
  g_autoptr (cairo_surface_t) surface = create_surface (kind, scene, width, height, sink);
  cairo_status_t status = draw_on_surface (surface, scene, width, height);

  if (status == CAIRO_STATUS_SUCCESS && kind == ARK_EXPORT_PNG)
    status = cairo_surface_write_to_png_stream (surface, write_to_sink, sink);
  return finish_surface (surface, status, sink, error);
}

static void
add_outline (cairo_surface_t *surface, const GArray *shots)
{
  const ArkShot *shot = (gconstpointer) shots->data;

  for (guint i = 0; i < shots->len; i++)
    {
      g_autofree char *link = g_strdup_printf ("page=%u", i + 1);

      if (shot[i].index == 0)
        cairo_pdf_surface_add_outline (surface, CAIRO_PDF_OUTLINE_ROOT,
                                       ark_chapter_title (shot[i].page.chapter), link, 0);
    }
}

static gboolean
draw_pages (ArkStoryboard *storyboard, Sink *sink, GError **error)
{
  ArkScene scene = storyboard->scene;
  g_autoptr (cairo_surface_t) surface = create_surface (
      ARK_EXPORT_PDF, &scene, (int) scene.camera.width, (int) scene.camera.height, sink);
  g_autoptr (cairo_t) cr = cairo_create (surface);
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();

  cairo_tag_begin (cr, "Document", NULL);
  for (guint i = 0; i < storyboard->shots->len && sink->error == NULL; i++)
    {
      ArkSlide slide = ark_storyboard_set_up (
          storyboard, &g_array_index (storyboard->shots, ArkShot, i), INFINITY, &scene);

      sink->fraction = (double) i / storyboard->shots->len;
      cairo_tag_begin (cr, "Figure", NULL);
      ark_renderer_draw (renderer, &scene, cr);
      cairo_tag_end (cr, "Figure");
      ark_slide_draw (&slide, cr, &scene);
      if (i + 1 == storyboard->shots->len)
        cairo_tag_end (cr, "Document");
      cairo_show_page (cr);
    }
  if (sink->error == NULL)
    add_outline (surface, storyboard->shots);
  return finish_surface (surface, cairo_status (cr), sink, error);
}

gboolean
ark_write_pages (ArkStoryboard *storyboard, const char *path, const ArkProgress *progress,
                 GError **error)
{
  g_autoptr (ArkStagedFile) file = ark_staged_file_begin (path, error);

  return file && draw_pages (storyboard, &(Sink){ file, progress }, error) &&
         ark_progress_report (progress, 1, error) && ark_staged_file_commit (file, error);
}

gboolean
ark_export_picture (const ArkScene *scene, const char *path, int width, int height,
                    const ArkProgress *progress, GError **error)
{
  ArkExportKind kind = ark_export_kind (path);
  g_autofree char *name = ark_file_display_name (path);
  g_autoptr (ArkStagedFile) file = NULL;

  if (kind == ARK_EXPORT_UNKNOWN || ark_export_kind_is_video (kind))
    {
      g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
                   _ ("%s: not the name of a picture; expected .png, .svg or .pdf"), name);
      return FALSE;
    }
  if (!ark_export_check_size (width, height, error) || !ark_progress_report (progress, 0, error))
    return FALSE;

  file = ark_staged_file_begin (path, error);
  return file &&
         write_picture (kind, scene, width, height, &(Sink){ file, progress, 0.5 }, error) &&
         ark_progress_report (progress, 1, error) && ark_staged_file_commit (file, error);
}
