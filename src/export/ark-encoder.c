#include "ark-encoder.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#define CANCEL_CHECK_MILLISECONDS 100

/* How much is kept of the end of what ffmpeg prints, which is where it gives its reason. */
#define QUOTED_BYTES 600

/* Both channels are sockets: unlike a pipe, one can be written to with no risk of SIGPIPE. */
struct _ArkEncoder
{
  GSubprocess *process;
  int frames, messages; /* Each is -1 once closed. */
  GString *log_tail;
  const ArkProgress *progress;
  cairo_surface_t *frame;
  double fraction;
};

static void
close_channel (int *channel)
{
  if (*channel >= 0)
    close (*channel);
  *channel = -1;
}

static gboolean
open_channel (int *ours, GSubprocessLauncher *launcher, void (*take) (GSubprocessLauncher *, int),
              GError **error)
{
  int ends[2];

  if (socketpair (AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
    {
      g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED, _ ("cannot start ffmpeg: %s"),
                   g_strerror (errno));
      return FALSE;
    }
  *ours = ends[0];
  take (launcher, ends[1]);
  return TRUE;
}

static GStrv
build_command (const char *program, cairo_surface_t *frame, int frame_rate, const char *options,
               const char *path)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autofree char *size = g_strdup_printf ("%dx%d", cairo_image_surface_get_width (frame),
                                           cairo_image_surface_get_height (frame));
  g_autofree char *rate = g_strdup_printf ("%d", frame_rate);
  g_autofree char *output = g_strconcat ("file:", path, NULL);
  g_auto (GStrv) words = g_strsplit (options, " ", -1);

  /* Without -xerror, ffmpeg reports success when the disk fills as it ends the file. */
  g_strv_builder_add_many (builder, program, "-nostdin", "-xerror", "-loglevel", "error", NULL);
  g_strv_builder_add_many (builder, "-f", "rawvideo", "-pixel_format",
                           G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgra" : "argb", "-video_size", size,
                           "-framerate", rate, "-i", "pipe:0", NULL);
  g_strv_builder_addv (builder, (const char **) words);
  g_strv_builder_add_many (builder, "-y", output, NULL);
  return g_strv_builder_end (builder);
}

static gboolean
launch (ArkEncoder *self, GStrv command, GError **error)
{
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE);

  if (!open_channel (&self->frames, launcher, g_subprocess_launcher_take_stdin_fd, error) ||
      !open_channel (&self->messages, launcher, g_subprocess_launcher_take_stderr_fd, error))
    return FALSE;

  self->process = g_subprocess_launcher_spawnv (launcher, (const char *const *) command, error);
  return self->process != NULL;
}

ArkEncoder *
ark_encoder_new (cairo_surface_t *frame, int frame_rate, const char *options, const char *path,
                 const ArkProgress *progress, GError **error)
{
  g_autofree char *program = g_find_program_in_path ("ffmpeg");
  g_autoptr (ArkEncoder) self = g_new (ArkEncoder, 1);
  g_auto (GStrv) command = NULL;

  *self = (ArkEncoder){ NULL, -1, -1, g_string_new (NULL), progress, frame };
  if (program == NULL)
    {
      g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED,
                   _ ("video needs ffmpeg, which was not found; install the package “ffmpeg” "
                      "(on Debian or Ubuntu: sudo apt install ffmpeg)"));
      return NULL;
    }
  command = build_command (program, frame, frame_rate, options, path);
  return launch (self, command, error) ? g_steal_pointer (&self) : NULL;
}

void
ark_encoder_free (ArkEncoder *self)
{
  if (self->process)
    {
      g_subprocess_force_exit (self->process);
      g_subprocess_wait (self->process, NULL, NULL);
      g_object_unref (self->process);
    }
  close_channel (&self->frames);
  close_channel (&self->messages);
  g_string_free (self->log_tail, TRUE);
  g_free (self);
}

static void
read_messages (ArkEncoder *self)
{
  char buffer[4096];
  gssize count = read (self->messages, buffer, sizeof buffer);

  if (count > 0)
    g_string_append_len (self->log_tail, buffer, count);
  else if (count == 0 || errno != EINTR)
    close_channel (&self->messages);
  if (self->log_tail->len > QUOTED_BYTES)
    g_string_erase (self->log_tail, 0, (gssize) self->log_tail->len - QUOTED_BYTES);
}

/* Waits a short while for ffmpeg to take frames or to speak. Returns FALSE when cancelled. */
static gboolean
poll_ffmpeg (ArkEncoder *self, GError **error)
{
  struct pollfd channels[] = { { self->frames, POLLOUT }, { self->messages, POLLIN } };

  if (poll (channels, G_N_ELEMENTS (channels), CANCEL_CHECK_MILLISECONDS) > 0 &&
      channels[1].revents != 0)
    read_messages (self);
  return ark_progress_report (self->progress, self->fraction, error);
}

static gboolean
wait_for_exit (ArkEncoder *self, GError **error)
{
  close_channel (&self->frames);
  while (self->messages >= 0)
    if (!poll_ffmpeg (self, error))
      return FALSE;
  return g_subprocess_wait (self->process, NULL, error);
}

static void
quote_failure (const ArkEncoder *self, GError **error)
{
  g_autofree char *log_tail = g_strstrip (g_utf8_make_valid (self->log_tail->str, -1));

  if (*log_tail)
    g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED, _ ("ffmpeg failed: %s"), log_tail);
  else if (g_subprocess_get_if_signaled (self->process))
    g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED, _ ("ffmpeg failed: %s"),
                 g_strsignal (g_subprocess_get_term_sig (self->process)));
  else
    g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED,
                 _ ("ffmpeg stopped with status %d before the video was written"),
                 g_subprocess_get_exit_status (self->process));
}

gboolean
ark_encoder_write (ArkEncoder *self, double fraction, GError **error)
{
  const guint8 *data = cairo_image_surface_get_data (self->frame);
  gsize size = (gsize) cairo_image_surface_get_stride (self->frame) *
               cairo_image_surface_get_height (self->frame);

  self->fraction = fraction;
  for (gsize done = 0; done < size;)
    {
      gssize count;

      if (!poll_ffmpeg (self, error))
        return FALSE;
      count = send (self->frames, data + done, size - done, MSG_NOSIGNAL | MSG_DONTWAIT);
      if (count < 0 && errno != EAGAIN && errno != EINTR)
        {
          if (wait_for_exit (self, error))
            quote_failure (self, error);
          return FALSE;
        }
      done += MAX (count, 0);
    }
  return TRUE;
}

gboolean
ark_encoder_finish (ArkEncoder *self, GError **error)
{
  if (!wait_for_exit (self, error))
    return FALSE;
  if (g_subprocess_get_successful (self->process))
    return TRUE;
  quote_failure (self, error);
  return FALSE;
}
