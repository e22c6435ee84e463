#include "ark-test-presentation.h"

#include <glib/gstdio.h>

#define SAMPLE ark_test_path ("cases/sample.txt")
#define render(...) ark_test_run (NULL, "arkflight-cli", "render", __VA_ARGS__, NULL)

#define TWO_AIRPORTS                                                                               \
  "{\"format\": \"arkflight\", \"version\": 1, \"title\": \"A & B <i>\", \"radius\": 1,"           \
  "\"speed\": 1, \"tank\": 5, \"routes\": [],"                                                     \
  "\"airports\": [{\"code\": \"NEAR\", \"lat\": 0, \"lon\": 0},"                                   \
  "{\"code\": \"FAR\", \"lat\": 0, \"lon\": 180}]"

static const char *
words_in_picture (const char *document, const char *option)
{
  const char *pdf = ark_test_scratch ("a.pdf");

  ark_test_output_of (ark_test_run (document, "arkflight-cli", "render", "-", pdf, option, NULL));
  return ark_test_tool ("pdftotext", pdf, "-");
}

static void
test_words (void)
{
  ark_assert_contains (words_in_picture (ark_test_read (SAMPLE), NULL),
                       "12.566 · Distance 31.416 · 4 legs · 1 fuel stop");
  ark_assert_contains (words_in_picture (TWO_AIRPORTS "}", NULL), "A & B <i>\nNo flight yet");
  ark_assert_contains (words_in_picture (TWO_AIRPORTS ", \"start\": 1, \"destination\": 2}", NULL),
                       "Unreachable");
  ark_assert_contains (words_in_picture (TWO_AIRPORTS ", \"start\": 1, \"destination\": 1}", NULL),
                       "Already there");
}

static void
test_center (void)
{
  const char *words = words_in_picture (TWO_AIRPORTS "}", "--center=-5,-175");

  ark_assert_contains (words, "FAR");
  g_assert_null (strstr (words, "NEAR"));

  /* The sample ends on the far side from where it starts. */
  ark_assert_contains (words_in_picture (ark_test_read (SAMPLE), "--at=0"), "Start");
  ark_assert_contains (words_in_picture (ark_test_read (SAMPLE), "--at=1"), "Destination");
}

static void
test_both_ends_are_in_the_picture (void)
{
  static const char *const options[] = { NULL, "--view=globe", "--view=glass", "--view=flat" };

  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    {
      const char *words = words_in_picture (ark_test_read (SAMPLE), options[i]);

      ark_assert_contains (words, "Start · 1");
      ark_assert_contains (words, "Destination · 3");
    }
}

static void
test_vectors_have_terrain_only_on_request (void)
{
  const char *earth = ark_test_path ("../data/examples/himalayas.json"),
             *svg = ark_test_scratch ("a.svg");

  ark_test_output_of (render (earth, svg, "--size=320x200"));
  g_assert_null (strstr (ark_test_read (svg), "<image"));
  ark_test_output_of (render (earth, svg, "--size=320x200", "--ground=terrain"));
  g_assert_nonnull (strstr (ark_test_read (svg), "<image"));
}

static cairo_surface_t *
render_png (const char *option)
{
  const char *path = ark_test_scratch ("a.png");

  ark_test_output_of (render (SAMPLE, path, "--size", "321x201", option));
  return cairo_image_surface_create_from_png (path);
}

static void
test_options (void)
{
  g_autoptr (cairo_surface_t) dark = render_png (NULL);
  g_autoptr (cairo_surface_t) light = render_png ("--theme=light");
  g_autoptr (cairo_surface_t) flying = render_png ("--at=0.4");

  g_assert_cmpint (cairo_image_surface_get_width (dark), ==, 321);
  g_assert_cmpint (cairo_image_surface_get_height (dark), ==, 201);
  g_assert_cmpuint (cairo_image_surface_get_data (dark)[1], <, 50);
  g_assert_cmpuint (cairo_image_surface_get_data (light)[1], >, 200);
  g_assert_cmpint (memcmp (cairo_image_surface_get_data (dark),
                           cairo_image_surface_get_data (flying), 321 * 201 * 4),
                   !=, 0);
}

static void
test_misuse (void)
{
  static const struct
  {
    const char *name, *option, *complaint;
  } cases[] = {
    { "a.jpg", NULL, "expected .png" },
    { "a.png", "--size=big", "“big”" },
    { "a.png", "--size=0x10", "“0x10”" },
    { "a.png", "--size=10x10x10", "--size" },
    { "a.png", "--size=16385x10", "16,384" },
    { "a.mp4", "--size=10x99999999999999999999", "16,384" },
    { "a.png", "--center=91,0", "--center" },
    { "a.png", "--at=1.5", "--at" },
    { "a.png", "--at=nan", "--at" },
    { "a.png", "--theme=blue", "“blue”" },
    { "a.png", "--view=cube", "globe, glass or flat" },
    { "a.png", "--ground=moon", "terrain, map or plain" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      ArkTestRun run = render (SAMPLE, ark_test_scratch (cases[i].name), cases[i].option);

      g_assert_cmpint (run.status, ==, 2);
      ark_assert_contains (run.err, cases[i].complaint);
      g_assert_false (g_file_test (ark_test_scratch (cases[i].name), G_FILE_TEST_EXISTS));
    }
}

static void
test_failures (void)
{
  ArkTestRun unread = render (ark_test_scratch ("absent.txt"), ark_test_scratch ("a.png"));
  ArkTestRun unwritten = render (SAMPLE, ark_test_scratch ("absent/a.png"));

  g_assert_cmpint (unread.status, ==, 1);
  ark_assert_contains (unread.err, "absent.txt");
  g_assert_cmpint (unwritten.status, ==, 1);
  ark_assert_contains (unwritten.err, "absent/a.png");
}

/* Runs a shell @script in a folder that holds only the file @name, where “render” is the command
 * and reads the sample, and asserts that the folder is left as it was. */
static ArkTestRun
fail_to_replace (const char *name, const char *script)
{
  g_autofree char *inner = g_build_filename ("out", name, NULL);
  g_autofree char *whole =
      g_strconcat ("cd \"$1\"; sample=$2; render() { /usr/bin/env --default-signal=INT "
                   "\"$ARK_PROGRAMS/arkflight-cli\" render \"$sample\" \"$@\"; }; ",
                   script, "; exit $?", NULL);
  const char *path;
  ArkTestRun run;

  g_assert_no_errno (g_mkdir_with_parents (ark_test_scratch ("out"), 0700));
  path = ark_test_write (inner, "earlier work");
  run = ark_test_run (NULL, "/bin/sh", "-c", whole, "sh", ark_test_scratch ("out"), SAMPLE, NULL);
  ark_test_assert_untouched (path, "earlier work");
  g_assert_no_errno (g_remove (path));
  return run;
}

static void
assert_fails (ArkTestRun run, const char *complaint)
{
  g_assert_cmpint (run.status, ==, 1);
  ark_assert_contains (run.err, complaint);
}

static void
test_full_disk (void)
{
  assert_fails (fail_to_replace ("a.png", "ulimit -f 4; render a.png"), "a.png");
  assert_fails (fail_to_replace ("a.pdf", "ulimit -f 4; render a.pdf"), "a.pdf");
  assert_fails (fail_to_replace ("a.mp4", "ulimit -f 4; render a.mp4 --size 32x20"), "ffmpeg");
  assert_fails (fail_to_replace ("a.gif", "ulimit -f 4; render a.gif --size 32x20"), "ffmpeg");
  assert_fails (fail_to_replace ("a.webm", "ulimit -f 4; render a.webm --size 32x20"), "ffmpeg");
}

static void
test_missing_ffmpeg (void)
{
  assert_fails (fail_to_replace ("a.mp4", "PATH=/nowhere; render a.mp4"), "apt install ffmpeg");
}

/* The mock first writes a little of its output, as the real one would. */
static ArkTestRun
run_with_mock (const char *behaviour)
{
  g_autofree char *script = g_strconcat (
      "#!/bin/sh\nfor last; do :; done; echo part > \"${last#file:}\"\n", behaviour, "\n", NULL);

  g_assert_no_errno (g_chmod (ark_test_write ("ffmpeg", script), 0700));
  return fail_to_replace ("a.mp4", "PATH=${PWD%/out}:$PATH; render a.mp4 --size 32x20");
}

static void
test_failing_ffmpeg (void)
{
  assert_fails (run_with_mock ("echo 'Unknown encoder' >&2; exit 1"), "Unknown encoder");
  assert_fails (run_with_mock ("exit 0"), "before the video was written");
  assert_fails (run_with_mock ("kill -KILL $$"), "Killed");
  assert_fails (run_with_mock ("seq 200000 >&2; cat; printf 'No space \\377' >&2; exit 1"),
                "200000\nNo space");
}

static void
test_interrupt (void)
{
  g_assert_cmpint (run_with_mock ("kill -INT $PPID; exec sleep 1000").status, ==, 128 + SIGINT);
  g_assert_cmpint (run_with_mock ("kill -TERM $PPID; exec sleep 1000").status, ==, 128 + SIGTERM);
}

/* Renders a still video to out/@name, with a temporary folder of its own that must be left empty.
 * The ffmpeg on the path runs the shell script @prelude, and then hands over to the real one. */
static ArkTestRun
render_with_wrapper (const char *name, const char *prelude)
{
  g_autofree char *real = g_find_program_in_path ("ffmpeg");
  g_autofree char *script = g_strdup_printf ("#!/bin/bash\n%s\nexec '%s' \"$@\"\n", prelude, real);
  ArkTestRun run;

  g_assert_no_errno (g_chmod (ark_test_write ("ffmpeg", script), 0700));
  run = ark_test_run (TWO_AIRPORTS "}", "/bin/sh", "-c",
                      "cd \"$1\" && mkdir -p out tmp && TMPDIR=$PWD/tmp PATH=$PWD:$PATH "
                      "\"$ARK_PROGRAMS/arkflight-cli\" render - \"out/$2\" --size 32x20",
                      "sh", ark_test_scratch (""), name, NULL);
  g_assert_no_errno (g_rmdir (ark_test_scratch ("tmp")));
  return run;
}

static const char *
codec_of (const char *name)
{
  return ark_test_tool ("ffprobe", "-v", "error", "-show_entries", "stream=codec_name", "-of",
                        "csv=p=0", ark_test_scratch (name));
}

/* Left to choose, an ffmpeg without libx264 takes MPEG-4 Part 2. */
#define WITHOUT_LIBX264                                                                            \
  "[[ $* == *libx264* ]] && { echo \"Unknown encoder 'libx264'\" >&2; exit 1; }\n"                 \
  "[[ $* == *-c:v* ]] || set -- \"${@:1:$#-1}\" -c:v mpeg4 \"${@: -1}\"\n"

static void
test_another_h264_encoder (void)
{
  /* OpenH264 is there but broken, and the real libx264 plays the part of the one that works. */
  ark_test_output_of (render_with_wrapper (
      "a.mp4", WITHOUT_LIBX264 "[[ $* == *libopenh264* ]] && { cat >/dev/null; exit 1; }\n"
                               "set -- \"${@/h264_nvenc/libx264}\""));
  g_assert_cmpstr (codec_of ("out/a.mp4"), ==, "h264\n");
}

static void
test_no_h264_encoder (void)
{
  const char *prelude = WITHOUT_LIBX264 "[[ $* == *h264* ]] && { wc -c >>sent; exit 1; }";
  ArkTestRun run = render_with_wrapper ("a.mp4", prelude);

  assert_fails (run, "WebM");
  assert_fails (run, "Unknown encoder 'libx264'");
  g_assert_no_errno (g_rmdir (ark_test_scratch ("out")));

  /* No encoder was sent more than one frame of 32 × 20 × 4 bytes. */
  g_assert_cmpstr (ark_test_tool ("sort", "-u", ark_test_scratch ("sent")), ==, "2560\n");

  ark_test_output_of (render_with_wrapper ("a.webm", prelude));
  g_assert_cmpstr (codec_of ("out/a.webm"), ==, "vp9\n");
}

/* On a gvfs mount, ffmpeg can neither seek nor open a file that is being written. */
static void
test_folder_that_cannot_seek (void)
{
  const char *prelude = "[[ ${@: -1} == file:$PWD/out/* ]] && { echo 'Illegal seek' >&2; exit 1; }";

  ark_test_output_of (render_with_wrapper ("a.mp4", prelude));
  ark_test_output_of (render_with_wrapper ("a.webm", prelude));
  g_assert_cmpstr (codec_of ("out/a.mp4"), ==, "h264\n");
  g_assert_cmpstr (codec_of ("out/a.webm"), ==, "vp9\n");
}

static void
test_awkward_names (void)
{
  static const char *const names[] = { "-x.mp4", "a:b.gif" };
  g_autofree char *program = g_build_filename (g_getenv ("ARK_PROGRAMS"), "arkflight-cli", NULL);
  const char *unfinished = ark_test_write ("unfinished.json", TWO_AIRPORTS "}");

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      ark_test_tool ("-C", ark_test_scratch (""), program, "render", "--size=32x20", "--",
                     unfinished, names[i]);
      ark_test_tool ("ffmpeg", "-v", "error", "-i", ark_test_scratch (names[i]), "-f", "null", "-");
    }
}

static void
test_gif_is_small (void)
{
  const char *gif = ark_test_scratch ("a.gif");
  GStatBuf status;

  ark_test_output_of (render (ark_test_path ("../data/examples/himalayas.json"), gif));
  g_assert_no_errno (g_stat (gif, &status));
  g_assert_cmpint (status.st_size, <, 2000000);
  ark_assert_contains (ark_test_tool ("ffprobe", "-v", "error", "-show_streams", gif),
                       "width=640\nheight=400");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/render/words", test_words);
  g_test_add_func ("/render/center", test_center);
  g_test_add_func ("/render/options", test_options);
  g_test_add_func ("/render/misuse", test_misuse);
  g_test_add_func ("/render/failures", test_failures);
  g_test_add_func ("/render/full-disk", test_full_disk);
  g_test_add_func ("/render/missing-ffmpeg", test_missing_ffmpeg);
  g_test_add_func ("/render/failing-ffmpeg", test_failing_ffmpeg);
  g_test_add_func ("/render/interrupt", test_interrupt);
  g_test_add_func ("/render/another-h264-encoder", test_another_h264_encoder);
  g_test_add_func ("/render/no-h264-encoder", test_no_h264_encoder);
  g_test_add_func ("/render/folder-that-cannot-seek", test_folder_that_cannot_seek);
  g_test_add_func ("/render/awkward-names", test_awkward_names);
  g_test_add_func ("/render/gif-is-small", test_gif_is_small);
  g_test_add_func ("/render/both-ends-are-in-the-picture", test_both_ends_are_in_the_picture);
  g_test_add_func ("/render/vectors-have-terrain-only-on-request",
                   test_vectors_have_terrain_only_on_request);
  return g_test_run ();
}
