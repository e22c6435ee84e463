#include "ark-export.h"
#include "ark-test-presentation.h"
#include "ark-timeline.h"

#include <string.h>

/* One short leg, to keep videos brief. It lasts until the test ends. */
static ArkScene
hop_scene (void)
{
  ArkFlight *flight = ARK_TEST_FLIGHT ({ 42, 23 }, { 45, 33 });
  ArkScene scene = ARK_SCENE_INIT;

  g_test_queue_destroy ((GDestroyNotify) ark_flight_unref, flight);
  scene.instance = flight->instance;
  scene.flight = flight;
  scene.style = ark_style_get (TRUE);
  scene.camera = (ArkCamera){ { 30, 20 }, 1, 640, 400 };
  scene.legend = TRUE;
  return scene;
}

static const char *
export_hop (const char *name, int width, int height)
{
  g_autoptr (GError) error = NULL;
  const char *path = ark_test_scratch (name);
  ArkScene scene = hop_scene ();

  if (ark_export_kind_is_video (ark_export_kind (name)))
    ark_export_video (&scene, path, width, height, NULL, &error);
  else
    ark_export_picture (&scene, path, width, height, NULL, &error);
  g_assert_no_error (error);
  return path;
}

static const char *
probe (const char *path, const char *entries)
{
  return ark_test_tool ("ffprobe", "-v", "error", "-count_frames", "-show_entries", entries, "-of",
                        "csv=p=0", path);
}

/* The first frame of @path, as ffmpeg reads it, shrunk to 32 × 20. */
static guint8 *
read_thumbnail (const char *path)
{
  const char *raw = ark_test_scratch ("thumbnail.rgb");
  char *pixels = NULL;

  ark_test_tool ("ffmpeg", "-v", "error", "-i", path, "-frames:v", "1", "-vf",
                 "format=rgb24,scale=32:20:flags=area", "-f", "rawvideo", "-y", raw);
  g_assert_true (g_file_get_contents (raw, &pixels, NULL, NULL));
  return (guint8 *) pixels;
}

/* The mean difference of a colour channel, out of 255. */
static double
difference (const char *path, const char *other_path)
{
  g_autofree guint8 *pixels = read_thumbnail (path);
  g_autofree guint8 *other = read_thumbnail (other_path);
  int count = 32 * 20 * 3;
  double sum = 0;

  for (int i = 0; i < count; i++)
    sum += abs (pixels[i] - other[i]);
  return sum / count;
}

static void
test_png (void)
{
  const char *small = export_hop ("small.png", 320, 200);
  const char *large = export_hop ("LARGE.PNG", 1601, 1001);

  g_assert_cmpstr (probe (large, "stream=codec_name,width,height"), ==, "png,1601,1001\n");
  g_assert_cmpfloat (difference (small, large), <, 2);
  g_assert_cmpfloat (difference (small, export_hop ("tall.png", 200, 320)), >, 8);
  g_assert_cmpstr (probe (export_hop ("dot.png", 1, 1), "stream=width,height"), ==, "1,1\n");
  g_assert_cmpstr (probe (export_hop ("strip.png", ARK_MAX_PICTURE_SIDE, 2), "stream=width"), ==,
                   "16384\n");
}

static void
test_image (void)
{
  ArkScene scene = hop_scene ();
  g_autoptr (cairo_surface_t) image = ark_export_image (&scene, 320, 200, NULL);

  cairo_surface_write_to_png (image, ark_test_scratch ("image.png"));
  g_assert_cmpfloat (difference (ark_test_scratch ("image.png"), export_hop ("a.png", 320, 200)), <,
                     0.1);
}

static void
test_svg (void)
{
  const char *svg = export_hop ("a.svg", 800, 500);
  const char *drawn = ark_test_scratch ("drawn.png");

  g_assert_cmpstr (ark_test_tool ("xmllint", "--xpath", "count(//*[local-name()='image'])", svg),
                   ==, "0\n");
  ark_test_tool ("rsvg-convert", "--output", drawn, svg);
  g_assert_cmpstr (probe (drawn, "stream=width,height"), ==, "800,500\n");
  g_assert_cmpfloat (difference (drawn, export_hop ("a.png", 800, 500)), <, 3);
}

static void
test_pdf (void)
{
  const char *pdf = export_hop ("a.pdf", 800, 500);

  ark_assert_contains (ark_test_tool ("pdfinfo", pdf), "800 x 500 pts");
  ark_assert_contains (ark_test_tool ("pdftotext", pdf, "-"), "From airport 1 to airport 2");
  g_assert_true (g_str_has_suffix (ark_test_tool ("pdfimages", "-list", pdf), "----\n"));
  ark_test_tool ("pdftoppm", "-r", "72", "-png", "-singlefile", pdf, ark_test_scratch ("drawn"));
  g_assert_cmpfloat (difference (ark_test_scratch ("drawn.png"), export_hop ("a.png", 800, 500)), <,
                     3);
}

static void
assert_lasts (const char *path, double seconds)
{
  g_assert_cmpfloat_with_epsilon (g_ascii_strtod (probe (path, "format=duration"), NULL), seconds,
                                  0.15);
}

static void
test_videos (void)
{
  g_autoptr (ArkTimeline) timeline =
      ark_timeline_new (hop_scene ().flight, ARK_PACING_PRESENTATION);
  double approach = timeline->slots[0].takes_off - timeline->slots[0].departs;
  const char *mp4 = export_hop ("-a:b %d.mp4", 97, 61);
  const char *webm = export_hop ("a.webm", 97, 61);
  const char *gif = export_hop ("a.gif", 97, 61);

  g_assert_cmpstr (probe (mp4, "stream=width,height,pix_fmt"), ==, "98,62,yuv420p\n");
  g_assert_cmpstr (probe (webm, "stream=codec_name,width,height"), ==, "vp9,97,61\n");
  g_assert_cmpstr (probe (gif, "stream=codec_name,width,height"), ==, "gif,97,61\n");
  assert_lasts (mp4, timeline->duration);
  assert_lasts (webm, timeline->duration);
  assert_lasts (gif, (timeline->duration - approach) / 1.25);
  g_assert_cmpfloat (difference (mp4, export_hop ("even.gif", 98, 62)), <, 4);
  g_assert_cmpfloat (difference (webm, gif), <, 4);
}

static void
test_color_tags (void)
{
  const char *entries = "stream=color_range,color_space,color_transfer,color_primaries";

  g_assert_cmpstr (probe (export_hop ("a.mp4", 32, 20), entries), ==,
                   "tv,bt709,iec61966-2-1,bt709\n");
  g_assert_cmpstr (probe (export_hop ("a.webm", 32, 20), entries), ==,
                   "tv,bt709,iec61966-2-1,bt709\n");
}

static gboolean
stop_at (double fraction, gpointer data)
{
  return fraction < *(double *) data;
}

static void
test_cancel (void)
{
  static const char *const names[] = { "a.png", "a.svg", "a.pdf", "a.gif", "a.mp4" };
  ArkScene scene = hop_scene ();

  for (guint i = 0; i < 2 * G_N_ELEMENTS (names); i++)
    {
      const char *path = ark_test_write (names[i / 2], "earlier work");
      double fraction = i % 2 ? 1 : 0.1;
      g_autoptr (GError) error = NULL;

      g_assert_false ((ark_export_kind_is_video (ark_export_kind (path)) ? ark_export_video
                                                                         : ark_export_picture) (
          &scene, path, 32, 20, &(ArkProgress){ stop_at, &fraction }, &error));
      g_assert_error (error, ARK_ERROR, ARK_ERROR_CANCELLED);
      ark_test_assert_untouched (path, "earlier work");
      g_assert_no_errno (remove (path));
    }
}

static void
test_refusals (void)
{
  ArkScene scene = hop_scene ();
  g_autoptr (GError) error = NULL;

  g_assert_null (ark_export_image (&scene, ARK_MAX_PICTURE_SIDE + 1, 10, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_LIMIT);
  g_clear_error (&error);
  g_assert_false (ark_export_video (&scene, ark_test_scratch ("a.gif"), 10, 0, NULL, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_INVALID);
  g_clear_error (&error);
  g_assert_false (ark_export_video (&scene, ark_test_scratch ("a.png"), 10, 10, NULL, &error));
  ark_assert_contains (error->message, "expected .mp4");
  g_clear_error (&error);
  g_assert_false (ark_export_picture (&scene, ark_test_scratch ("a.png/b"), 10, 10, NULL, &error));
  ark_assert_contains (error->message, "expected .png");
}

static gpointer
draw_image (gpointer scene)
{
  return ark_export_image (scene, 320, 200, NULL);
}

static void
test_threads (void)
{
  ArkScene scene = hop_scene ();
  GThread *threads[] = { g_thread_new (NULL, draw_image, &scene),
                         g_thread_new (NULL, draw_image, &scene) };
  g_autoptr (cairo_surface_t) ours = draw_image (&scene);

  for (guint i = 0; i < G_N_ELEMENTS (threads); i++)
    {
      g_autoptr (cairo_surface_t) theirs = g_thread_join (threads[i]);

      g_assert_cmpmem (cairo_image_surface_get_data (theirs), 320 * 200 * 4,
                       cairo_image_surface_get_data (ours), 320 * 200 * 4);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/export/png", test_png);
  g_test_add_func ("/export/image", test_image);
  g_test_add_func ("/export/svg", test_svg);
  g_test_add_func ("/export/pdf", test_pdf);
  g_test_add_func ("/export/videos", test_videos);
  g_test_add_func ("/export/color-tags", test_color_tags);
  g_test_add_func ("/export/cancel", test_cancel);
  g_test_add_func ("/export/refusals", test_refusals);
  g_test_add_func ("/export/threads", test_threads);
  return g_test_run ();
}
