/* The lesson as arkflight-cli render gives it. */

#include "ark-test-presentation.h"

#include <glib/gstdio.h>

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
    "only where there is a ring: 1, 6",
    "Which way would you fly?",
    "It leaves airport 2 with 4 in the tank",
    "if at was taken before: continue",
    "Keep it or drop it?",
    "fuel: 9 (filled up) − 4 = 5",
    "That is a mistake",
    "if fuel <= most[at]: continue",
    "Which is taken next?",
    "time: 0 + 1.287 = 1.287",
    "Wrong: no flight",
    "Lands at airport 6 with 2 left and fills up",
    "A tank of 10 takes 6.2832, where 9 took 12.566",
    "What to remember",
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

  g_assert_cmpuint (count_pages (text), ==, 4);
  g_assert_null (strstr (text, "12.5"));
  g_assert_null (strstr (text, "The search"));
}

static void
test_clouds_and_small_tanks_are_explained (void)
{
  ark_assert_contains (
      read_lesson (ark_test_path ("../data/examples/himalayas.json"), "direct", NULL),
      "Edgecumbe.");
  ark_assert_contains (read_lesson (SAMPLE, "direct,tank", "--tank=8"), "gets there is 9");
}

static void
test_a_chapter_with_nothing_to_say_is_left_out (void)
{
  ArkTestRun run =
      render (NULL, SAMPLE, ark_test_scratch ("a.pdf"), "--chapters=direct", "--tank=20");

  g_assert_cmpint (run.status, ==, 1);
  ark_assert_contains (run.err, "nothing to say");
  g_assert_null (strstr (read_lesson (SAMPLE, "direct,flight", "--tank=20"), "Why not direct?"));
}

static void
test_a_long_search_is_told_by_its_key_moments (void)
{
  const char *big =
      ark_test_output_of (ark_test_run (NULL, "arkflight-cli", "generate", "regional", "--seed=1",
                                        "--airports=150", "--routes=600", NULL));
  const char *text = read_lesson (ark_test_write ("big.txt", big), "search", "--tank=2000");

  ark_assert_contains (text, "the destination, after");
  g_assert_cmpuint (count_pages (text), <=, 18);
}

static void
test_sentences_hold_where_there_is_no_flight (void)
{
  const char *text = read_lesson (SAMPLE, "all", "--tank=4");

  ark_assert_contains (text, "so there is no flight");
  g_assert_null (strstr (text, "the same time"));
}

/* Of the first word that holds @letter, in what pdftotext -bbox gives. */
static double
find_left_edge (const char *words, const char *letter)
{
  const char *found = strstr (words, letter);

  g_assert_nonnull (found);
  return g_ascii_strtod (g_strrstr_len (words, found - words, "xMin=") + strlen ("xMin='"), NULL);
}

static void
test_arrows_point_onward_between_right_to_left_names (void)
{
  const char *path = ark_test_write (
      "names.json",
      "{\"format\":\"arkflight\",\"version\":1,\"units\":\"km\",\"radius\":6371,\"speed\":850,"
      "\"tank\":5,\"start\":1,\"destination\":3,\"airports\":["
      "{\"name\":\"א\",\"lat\":0,\"lon\":0},{\"name\":\"ב\",\"lat\":0,\"lon\":9},"
      "{\"name\":\"ג\",\"lat\":0,\"lon\":18}],"
      "\"routes\":[{\"from\":1,\"to\":2,\"fuel\":3},{\"from\":2,\"to\":3,\"fuel\":3}]}");
  const char *pdf = ark_test_scratch ("a.pdf"), *words;

  ark_test_output_of (render (NULL, path, pdf, "--chapters=trip,direct", "--ground=plain"));
  words = strstr (ark_test_tool ("pdftotext", "-bbox", "-f", "5", "-l", "5", pdf, "-"), ">way,<");
  g_assert_cmpfloat (find_left_edge (words, "א"), <, find_left_edge (words, "ב"));
  g_assert_cmpfloat (find_left_edge (words, "ב"), <, find_left_edge (words, "ג"));
}

static void
test_the_pdf_has_an_outline_and_tags_and_is_small (void)
{
  const char *pdf = ark_test_scratch ("a.pdf"), *outline;
  GStatBuf file;

  ark_test_output_of (
      render (NULL, ark_test_path ("../data/examples/himalayas.json"), pdf, "--chapters=all"));
  outline =
      strstr (ark_test_tool ("pdftohtml", "-xml", "-i", "-l", "1", "-stdout", pdf), "<outline>");
  g_assert_nonnull (outline);
  ark_assert_contains (outline, "<item page=\"1\">The trip</item>");
  ark_assert_contains (outline, "<item page=\"6\">Why not direct?</item>");
  ark_assert_contains (outline, ">Recap</item>");
  ark_assert_contains (ark_test_tool ("pdfinfo", "-struct", pdf), "Document\n  Figure\n  P");
  g_assert_cmpint (g_stat (pdf, &file), ==, 0);
  g_assert_cmpint (file.st_size, <, 5500000);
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
  g_test_add_func ("/lesson/a-long-search-is-told-by-its-key-moments",
                   test_a_long_search_is_told_by_its_key_moments);
  g_test_add_func ("/lesson/sentences-hold-where-there-is-no-flight",
                   test_sentences_hold_where_there_is_no_flight);
  g_test_add_func ("/lesson/arrows-point-onward-between-right-to-left-names",
                   test_arrows_point_onward_between_right_to_left_names);
  g_test_add_func ("/lesson/the-pdf-has-an-outline-and-tags-and-is-small",
                   test_the_pdf_has_an_outline_and_tags_and_is_small);
  g_test_add_func ("/lesson/a-video-has-the-chapters-asked-for",
                   test_a_video_has_the_chapters_asked_for);
  g_test_add_func ("/lesson/misuse-is-named", test_misuse_is_named);
  return g_test_run ();
}
