/* The lesson as arkflight-cli render gives it. */

#include "ark-test-presentation.h"

#define SAMPLE ark_test_path ("cases/sample.txt")
#define render(input, ...) ark_test_run ((input), "arkflight-cli", "render", __VA_ARGS__, NULL)

static const char *
read_lesson (const char *path, const char *chapters, const char *option)
{
  const char *pdf = ark_test_scratch ("lesson.pdf");

  ark_test_output_of (render (NULL, path, pdf, "--chapters", chapters, "--ground=plain", option));
  return ark_test_tool ("pdftotext", "-raw", pdf, "-");
}

static guint
count_pages (const char *text)
{
  guint count = 0;

  for (; *text; text++)
    count += *text == '\f';
  return count;
}

static void
test_the_sample_has_every_chapter_in_order (void)
{
  static const char *const parts[] = {
    "Only those with a ring have fuel: 1, 6",
    "What is the fastest way from airport 1 to airport 3",
    "But it leaves airport 2 with 4 in the tank",
    "take the earliest waiting arrival",
    "It drops this later one at airport 4",
    "Wrong: no flight",
    "Lands at airport 6 with 2 left and fills up",
    "With a tank of 10, the fastest flight takes 6.2832",
  };
  const char *text = read_lesson (SAMPLE, "all", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      ark_assert_contains (text, parts[i]);
      text = strstr (text, parts[i]);
    }
}

static void
test_the_trip_keeps_the_answer_back (void)
{
  const char *text = read_lesson (SAMPLE, "trip", NULL);

  g_assert_cmpuint (count_pages (text), ==, 3);
  g_assert_null (strstr (text, "12.5"));
  g_assert_null (strstr (text, "The search"));
}

static void
test_clouds_and_small_tanks_are_explained (void)
{
  ark_assert_contains (
      read_lesson (ark_test_path ("../data/examples/himalayas.json"), "direct", NULL),
      "Edgecumbe.");
  ark_assert_contains (read_lesson (SAMPLE, "direct,tank", "--tank=8"), "With a tank of 9");
}

static void
test_a_chapter_with_nothing_to_say_is_left_out (void)
{
  ArkTestRun run =
      render (NULL, SAMPLE, ark_test_scratch ("a.pdf"), "--chapters=direct", "--tank=20");

  g_assert_cmpint (run.status, ==, 1);
  ark_assert_contains (run.err, "nothing to say");
  g_assert_null (strstr (read_lesson (SAMPLE, "all", "--tank=20"), "Why not direct?"));
}

static void
test_a_long_search_is_cut_and_says_so (void)
{
  const char *big =
      ark_test_output_of (ark_test_run (NULL, "arkflight-cli", "generate", "regional", "--seed=1",
                                        "--airports=150", "--routes=600", NULL));
  const char *pdf = ark_test_scratch ("a.pdf");
  ArkTestRun run = render (big, "-", pdf, "--chapters=search");
  const char *text = ark_test_tool ("pdftotext", pdf, "-");

  ark_assert_contains (run.err, "some steps are left out");
  ark_assert_contains (text, "Some steps are left out");
  g_assert_cmpuint (count_pages (text), <=, 64);
}

static double
measure_video (const char *option)
{
  const char *path = ark_test_scratch ("a.mp4");

  ark_test_output_of (render (NULL, SAMPLE, path, "--size=64x36", option));
  return g_ascii_strtod (ark_test_tool ("ffprobe", "-v", "error", "-show_entries",
                                        "format=duration", "-of", "csv=p=0", path),
                         NULL);
}

static void
test_a_video_has_the_chapters_asked_for (void)
{
  double flight = measure_video (NULL);

  g_assert_cmpfloat_with_epsilon (measure_video ("--chapters=flight"), flight, 0.1);
  g_assert_cmpfloat (measure_video ("--chapters=trip,flight"), >, flight + 6);
}

static void
test_misuse_is_named (void)
{
  ArkTestRun unknown = render (NULL, SAMPLE, ark_test_scratch ("a.pdf"), "--chapters=trip,quiz");
  ArkTestRun picture = render (NULL, SAMPLE, ark_test_scratch ("a.png"), "--chapters=all");

  g_assert_cmpint (unknown.status, ==, 2);
  ark_assert_contains (unknown.err, "“quiz”");
  g_assert_cmpint (picture.status, ==, 2);
  ark_assert_contains (picture.err, "expected .pdf");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/lesson/the-sample-has-every-chapter-in-order",
                   test_the_sample_has_every_chapter_in_order);
  g_test_add_func ("/lesson/the-trip-keeps-the-answer-back", test_the_trip_keeps_the_answer_back);
  g_test_add_func ("/lesson/clouds-and-small-tanks-are-explained",
                   test_clouds_and_small_tanks_are_explained);
  g_test_add_func ("/lesson/a-chapter-with-nothing-to-say-is-left-out",
                   test_a_chapter_with_nothing_to_say_is_left_out);
  g_test_add_func ("/lesson/a-long-search-is-cut-and-says-so",
                   test_a_long_search_is_cut_and_says_so);
  g_test_add_func ("/lesson/a-video-has-the-chapters-asked-for",
                   test_a_video_has_the_chapters_asked_for);
  g_test_add_func ("/lesson/misuse-is-named", test_misuse_is_named);
  return g_test_run ();
}
