#include "ark-export.h"

#include "ark-captions.h"
#include "ark-codecs.h"
#include "ark-encoder.h"
#include "ark-file.h"
#include "ark-paint.h"
#include "ark-renderer.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define STILL_SECONDS 2.0
#define COPY_BYTES (1 << 18)

/* A GIF's palette is made from this many frames, sent ahead and spread over the show. Making it
 * from them all would have ffmpeg hold the whole video in memory. */
#define PALETTE_FRAMES 12
#define PALETTE_TEXT G_STRINGIFY (PALETTE_FRAMES)

typedef struct
{
  int frame_rate;
  double speed;
  int palette_frames;
  gboolean cuts; /* A frame of GIF costs about thirty times as much if the camera has moved. */
  const char *options; /* For ffmpeg. NULL for MP4, where they depend on the encoders it has. */
} VideoFormat;

static const VideoFormat formats[] = {
  [ARK_EXPORT_GIF] = { 20, 1.25, PALETTE_FRAMES, TRUE,
                       "-filter_complex split[a][b];"
                       "[a]trim=end_frame=" PALETTE_TEXT ",palettegen[palette];"
                       "[b]trim=start_frame=" PALETTE_TEXT ",setpts=PTS-STARTPTS[show];"
                       "[show][palette]paletteuse=dither=none:diff_mode=rectangle -f gif" },
  [ARK_EXPORT_MP4] = { 30, 1, 0, FALSE, NULL },
  [ARK_EXPORT_WEBM] = { 30, 1, 0, FALSE, ark_webm_options },
};

typedef struct
{
  const VideoFormat *format;
  ArkScene scene;
  ArkView view;
  ArkPlayback *playback;
  ArkRenderer *renderer;
  cairo_surface_t *frame;
} Video;

static void
draw_frame (Video *self)
{
  g_autoptr (cairo_t) cr = cairo_create (self->frame);
  ArkCamera held = self->scene.camera;

  self->scene.camera.view = self->view;
  ark_captions_set_up_scene (&self->scene, self->playback);
  if (self->format->cuts && self->playback->camera_path)
    {
      ark_camera_path_cut (self->playback->camera_path, self->playback->time, self->view, &held);
      self->scene.camera = held;
    }
  ark_renderer_draw (self->renderer, &self->scene, cr);
  ark_captions_draw (cr, &self->scene, self->playback, NULL);
  cairo_surface_flush (self->frame);
}

static gboolean
send_frame (Video *self, ArkEncoder *encoder, double fraction, GError **error)
{
  draw_frame (self);
  return ark_encoder_write (encoder, fraction, error);
}

static gboolean
send_frames (Video *self, ArkEncoder *encoder, GError **error)
{
  const VideoFormat *format = self->format;
  ArkPlayback *playback = self->playback;
  double duration = playback->timeline ? playback->timeline->duration : STILL_SECONDS;
  int n_frames = (int) ceil (duration / format->speed * format->frame_rate);

  for (int i = 0; i < format->palette_frames; i++)
    {
      playback->time = duration * i / format->palette_frames;
      if (!send_frame (self, encoder, 0, error))
        return FALSE;
    }
  for (int i = 0; i < n_frames; i++)
    {
      playback->time = duration * i / n_frames;

      /* A camera that cuts needs no time to get ready. */
      if (format->cuts && ark_playback_state (playback).phase == ARK_PHASE_DEPARTING)
        continue;
      if (!send_frame (self, encoder, (double) i / n_frames, error))
        return FALSE;
    }
  return ark_encoder_finish (encoder, error);
}

static gboolean
encode (Video *self, const char *path, const ArkProgress *progress, GError **error)
{
  const VideoFormat *format = self->format;
  g_autofree char *options =
      format->options ? g_strdup (format->options)
                      : ark_find_mp4_options (self->frame, format->frame_rate, progress, error);
  g_autoptr (ArkEncoder) encoder =
      options ? ark_encoder_new (self->frame, format->frame_rate, options, path, progress, error)
              : NULL;

  return encoder && send_frames (self, encoder, error);
}

static gboolean
copy_into (ArkStagedFile *file, const char *path, const ArkProgress *progress, GError **error)
{
  g_autoptr (GMappedFile) encoded = g_mapped_file_new (path, FALSE, error);
  gsize size = encoded ? g_mapped_file_get_length (encoded) : 0;

  for (gsize done = 0; done < size; done += COPY_BYTES)
    if (!ark_staged_file_append (file, g_mapped_file_get_contents (encoded) + done,
                                 MIN (size - done, COPY_BYTES), error) ||
        !ark_progress_report (progress, 1, error))
      return FALSE;
  return encoded != NULL;
}

/* ffmpeg seeks in its output and opens it twice, which a gvfs mount does not allow. So it writes to
 * the temporary folder, and the finished video is copied. */
static gboolean
write_video (Video *self, const char *path, const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkStagedFile) file = ark_staged_file_begin (path, error);
  g_autofree char *scratch = NULL;
  int fd = file ? g_file_open_tmp ("arkflight-video-XXXXXX", &scratch, error) : -1;
  gboolean done;

  if (fd < 0)
    return FALSE;
  g_close (fd, NULL);
  done = encode (self, scratch, progress, error) && copy_into (file, scratch, progress, error);
  g_unlink (scratch);
  return done && ark_staged_file_commit (file, error);
}

static gboolean
record (const ArkScene *scene, const char *path, int width, int height, const ArkProgress *progress,
        GError **error)
{
  g_autoptr (ArkPlayback) playback = ark_playback_new (ARK_PACING_PRESENTATION);
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (cairo_surface_t) frame =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  Video self = {
    &formats[ark_export_kind (path)], ARK_SCENE_INIT, scene->camera.view, playback, renderer, frame
  };

  if (cairo_surface_status (frame) != CAIRO_STATUS_SUCCESS)
    {
      g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED, _ ("cannot draw the video: %s"),
                   cairo_status_to_string (cairo_surface_status (frame)));
      return FALSE;
    }
  self.scene.instance = scene->flight ? scene->flight->instance : scene->instance;
  self.scene.style = scene->style;
  self.scene.ground = scene->ground;
  self.scene.camera = (ArkCamera){ .width = width, .height = height };
  ark_playback_set_flight (playback, scene->flight);
  ark_playback_set_playing (playback, TRUE);
  return write_video (&self, path, progress, error);
}

gboolean
ark_export_video (const ArkScene *scene, const char *path, int width, int height,
                  const ArkProgress *progress, GError **error)
{
  ArkExportKind kind = ark_export_kind (path);
  g_autofree char *name = ark_file_display_name (path);

  if (!ark_export_kind_is_video (kind))
    {
      g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
                   _ ("%s: not the name of a video; expected .mp4, .webm or .gif"), name);
      return FALSE;
    }
  if (!ark_export_check_size (width, height, error))
    return FALSE;

  /* The only H.264 that every player takes has even sides. */
  if (kind == ARK_EXPORT_MP4)
    return record (scene, path, width + width % 2, height + height % 2, progress, error);
  return record (scene, path, width, height, progress, error);
}
