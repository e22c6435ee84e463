#include "ark-codecs.h"

#include "ark-encoder.h"

#include <glib/gi18n.h>

/* Players take the colours of an untagged video to be whatever suits its size. The tags are set on
 * the frames, because ffmpeg 7 lets those override the encoder's options. */
#define COLOR_FILTERS                                                                              \
  "-vf scale=out_color_matrix=bt709:out_range=tv,format=yuv420p,"                                  \
  "setparams=range=tv:colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1"

/* The bit rate for encoders that cannot aim at a quality. Their defaults blur the labels. */
#define BITS_PER_PIXEL 0.15
#define MIN_BIT_RATE 200e3
#define MAX_BIT_RATE 50e6

const char ark_webm_options[] = COLOR_FILTERS
    " -c:v libvpx-vp9 -crf 30 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1 -f webm";

typedef struct
{
  const char *options;
  gboolean needs_bit_rate;
} H264Encoder;

/* Best first. ffmpeg lists the hardware encoders even where there is no such hardware, and some
 * systems ship a stub for OpenH264, so only a trial tells which of them work. */
static const H264Encoder h264_encoders[] = {
  { COLOR_FILTERS " -c:v libx264 -crf 20 -preset veryfast", FALSE },
  { COLOR_FILTERS " -c:v libopenh264", TRUE },
  { COLOR_FILTERS " -c:v h264_nvenc", TRUE },
  { COLOR_FILTERS ",format=nv12,hwupload -init_hw_device vaapi -c:v h264_vaapi", TRUE },
  { COLOR_FILTERS " -c:v h264_qsv", TRUE },
  { COLOR_FILTERS " -c:v h264_amf", TRUE },
  { COLOR_FILTERS " -c:v h264_v4l2m2m", TRUE },
};

static char *
h264_options (const H264Encoder *encoder, cairo_surface_t *frame, int frame_rate)
{
  double bit_rate = BITS_PER_PIXEL * frame_rate * cairo_image_surface_get_width (frame) *
                    cairo_image_surface_get_height (frame);

  if (!encoder->needs_bit_rate)
    return g_strdup (encoder->options);
  return g_strdup_printf ("%s -b:v %d", encoder->options,
                          (int) CLAMP (bit_rate, MIN_BIT_RATE, MAX_BIT_RATE));
}

char *
ark_find_mp4_options (cairo_surface_t *frame, int frame_rate, const ArkProgress *progress,
                      GError **error)
{
  g_autoptr (GError) first_failure = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (h264_encoders); i++)
    {
      g_autofree char *options = h264_options (&h264_encoders[i], frame, frame_rate);
      g_autofree char *trial = g_strconcat (options, " -f null", NULL);
      g_autoptr (ArkEncoder) encoder =
          ark_encoder_new (frame, frame_rate, trial, "/dev/null", progress, error);
      g_autoptr (GError) failure = NULL;

      if (encoder == NULL)
        return NULL;
      if (ark_encoder_write (encoder, 0, &failure) && ark_encoder_finish (encoder, &failure))
        return g_strconcat (options, " -movflags +faststart -f mp4", NULL);
      if (g_error_matches (failure, ARK_ERROR, ARK_ERROR_CANCELLED))
        {
          g_propagate_error (error, g_steal_pointer (&failure));
          return NULL;
        }
      if (first_failure == NULL)
        first_failure = g_steal_pointer (&failure);
    }
  g_set_error (error, ARK_ERROR, ARK_ERROR_FAILED,
               _ ("MP4 needs an H.264 encoder, and this ffmpeg has none that works; export as WebM "
                  "instead (%s)"),
               first_failure->message);
  return NULL;
}
