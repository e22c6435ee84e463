#include "ark-export-private.h"

#include "ark-codecs.h"
#include "ark-encoder.h"
#include "ark-file.h"
#include "ark-paint.h"
#include "ark-renderer.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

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
  ArkStoryboard *storyboard;
  ArkRenderer *renderer;
  cairo_surface_t *frame;
  const ArkShot *shot; /* These two are of the last frame. */
  ArkCamera camera;
  ArkCamera left_behind; /* At the end of the shot before. */
} Video;

/* The shot at @time, which becomes the seconds into it. */
static const ArkShot *
find_shot (const GArray *shots, double *time)
{
  const ArkShot *shot = (gconstpointer) shots->data, *last = shot + shots->len - 1;

  for (; shot < last && *time >= shot->seconds; shot++)
    *time -= shot->seconds;
  return shot;
}

/* The camera glides from one shot to the next, unless the format cannot afford that. */
static void
move_camera (Video *self, const ArkShot *shot, double seconds, ArkCamera *camera)
{
  const ArkPlayback *playback = self->storyboard->playback;
  gboolean is_first = shot == (gconstpointer) self->storyboard->shots->data;

  if (shot != self->shot)
    self->left_behind = self->camera;
  self->shot = shot;
  if (self->format->cuts && shot->page.kind == ARK_PAGE_FLIGHT && playback->camera_path)
    {
      ark_camera_path_cut (playback->camera_path, playback->time,
                           self->storyboard->scene.camera.view, &self->camera);
      *camera = self->camera;
    }
  else if (!self->format->cuts && !is_first)
    *camera = ark_camera_path_ease (&self->left_behind, camera, seconds);
  self->camera = *camera;
}

/* Returns FALSE for a frame to leave out: where the camera cuts, it needs no time to turn. */
static gboolean
draw_frame (Video *self, double time, gboolean may_skip)
{
  g_autoptr (cairo_t) cr = cairo_create (self->frame);
  const ArkShot *shot = find_shot (self->storyboard->shots, &time);
  ArkScene scene;
  ArkSlide slide = ark_storyboard_set_up (self->storyboard, shot, time, &scene);

  if (may_skip && shot->page.kind == ARK_PAGE_FLIGHT &&
      ark_playback_state (slide.playback).phase == ARK_PHASE_DEPARTING)
    return FALSE;
  move_camera (self, shot, time, &scene.camera);
  ark_renderer_draw (self->renderer, &scene, cr);
  ark_slide_draw (&slide, cr, &scene);
  cairo_surface_flush (self->frame);
  return TRUE;
}

static gboolean
send_frames (Video *self, ArkEncoder *encoder, GError **error)
{
  const VideoFormat *format = self->format;
  double duration = 0;
  int n_frames;

  for (guint i = 0; i < self->storyboard->shots->len; i++)
    duration += g_array_index (self->storyboard->shots, ArkShot, i).seconds;
  n_frames = (int) ceil (duration / format->speed * format->frame_rate);
  for (int i = 0; i < format->palette_frames; i++)
    if (draw_frame (self, duration * i / format->palette_frames, FALSE) &&
        !ark_encoder_write (encoder, 0, error))
      return FALSE;
  for (int i = 0; i < n_frames; i++)
    if (draw_frame (self, duration * i / n_frames, format->cuts) &&
        !ark_encoder_write (encoder, (double) i / n_frames, error))
      return FALSE;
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

gboolean
ark_write_video (ArkStoryboard *storyboard, const char *path, const ArkProgress *progress,
                 GError **error)
{
  const ArkCamera *size = &storyboard->scene.camera;
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (cairo_surface_t) frame =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size->width, (int) size->height);
  Video self = { &formats[ark_export_kind (path)], storyboard, renderer, frame, .camera = *size };

  if (cairo_surface_status (frame) != CAIRO_STATUS_SUCCESS)
    {
      g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED, _ ("cannot draw the video: %s"),
                   cairo_status_to_string (cairo_surface_status (frame)));
      return FALSE;
    }
  return write_video (&self, path, progress, error);
}
