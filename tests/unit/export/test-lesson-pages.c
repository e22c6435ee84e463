/* What holds for the lesson of any document, at any size. */

#include "ark-export.h"
#include "ark-lesson.h"
#include "ark-solver.h"
#include "ark-test-presentation.h"

static const ArkPoint sizes[] = { { 640, 360 },   { 1024, 768 }, { 1920, 1080 },
                                  { 3840, 2160 }, { 640, 480 },  { 1280, 800 } };

static void
add_airport (ArkInstance *instance, GRand *rand, ArkPosition position)
{
  static const char *const names[] = { "Å",       "Manchester", "Petropavlovsk-Kamchatsky Yelizovo",
                                       "ירושלים", "R & D <b>",  NULL };
  guint airport = ark_instance_add_airport (instance, position, g_rand_int_range (rand, 0, 3) == 0);
  g_autofree char *code = g_strdup_printf ("P%u", airport);

  ark_instance_name_airport (instance, airport,
                             names[g_rand_int_range (rand, 0, G_N_ELEMENTS (names))], code);
}

/* A band of airports, from a town's width to half of the world. Each is joined to some of the next
 * few, at any cost, so that plain Dijkstra often fails and some have no flight. */
static ArkInstance *
make_document (guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  ArkInstance *instance = ark_instance_new ();
  int count = (int) exp (g_rand_double_range (rand, log (3), log (150)));
  double width = exp (g_rand_double_range (rand, 0, log (170)));

  instance->tank = seed % 3 ? 100 : 1000000;
  for (int i = 0; i < count; i++)
    add_airport (instance, rand,
                 (ArkPosition){ g_rand_double_range (rand, -0.2, 0.2) * width, width * i / count });
  for (int from = 0; from < count; from++)
    for (int to = from + 1; to < MIN (count, from + 6); to++)
      if (to == from + 1 || g_rand_boolean (rand))
        ark_instance_add_route (instance, from, to,
                                g_rand_int_range (rand, 1, (gint32) instance->tank * 7 / 10));
  for (guint i = 0; i < seed % 4; i++)
    ark_instance_name_cloud (
        instance,
        ark_instance_add_cloud (
            instance, (ArkPosition){ 0.1 * width, g_rand_double (rand) * width }, 5 * width),
        "Eyjafjallajökull");
  instance->start = 0;
  instance->destination = count - 1;
  return instance;
}

static guint
count_pages (const ArkFlight *flight, guint *kinds)
{
  g_autoptr (ArkExplanation) why = ark_explain (flight, NULL, NULL);
  g_autoptr (ArkTankChart) chart = ark_tank_chart_new (flight->instance, NULL, NULL);
  g_autoptr (ArkSearches) searches = ark_searches_new (flight->instance, NULL, NULL);
  ArkLesson lesson = { ARK_ALL_CHAPTERS, flight, why, chart, searches };

  for (ArkChapter chapter = 0; chapter < ARK_NO_CHAPTER; chapter++)
    for (guint i = 0; i < ark_lesson_count_pages (&lesson, chapter); i++)
      *kinds |= 1U << ark_lesson_get_page (&lesson, chapter, i).kind;
  return ark_lesson_count_pages_before (&lesson, ARK_NO_CHAPTER);
}

static void
test_no_lesson_takes_over_forty_presses (void)
{
  guint kinds = 1U << ARK_PAGE_WORKING | 1U << ARK_PAGE_TIME_LAPSE, longest = 0;

  for (guint32 seed = 0; seed < 300; seed++)
    {
      g_autoptr (ArkInstance) instance = make_document (seed);
      g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
      guint count = count_pages (flight, &kinds);

      longest = MAX (longest, count);
    }
  g_assert_cmpuint (longest, <=, 40);

  /* So the documents were varied enough to have every kind of page. */
  g_assert_cmphex (kinds, ==, (2U << ARK_PAGE_RECAP) - 1);
}

/* Whichever page it is on, what is asked is told by the next. */
static void
test_each_question_is_answered_by_one_press (void)
{
  guint n_asked = 0;

  for (guint32 seed = 0; seed < 300; seed++)
    {
      g_autoptr (ArkInstance) instance = make_document (seed);
      g_autoptr (ArkSearches) searches = ark_searches_new (instance, NULL, NULL);

      for (const ArkLessonPage *page = searches->pages; page < searches->pages + searches->n_pages;
           page++)
        if (page->kind == ARK_PAGE_KEEP_OR_DROP || page->kind == ARK_PAGE_WHICH_NEXT)
          {
            g_assert_true (page[1].trace == page->trace);
            g_assert_cmpuint (page[1].step, ==, page->step + (page->kind == ARK_PAGE_WHICH_NEXT));
            g_assert_true (page->trace->events[page[1].step].is_taken);
            g_assert_true (page->kind == ARK_PAGE_WHICH_NEXT ||
                           page[1].kind == ARK_PAGE_SEARCH_STEP);
            n_asked++;
          }
    }
  g_assert_cmpuint (n_asked, >, 300);
}

/* pdftohtml rounds sizes to whole pixels, so it is asked for a page three times the size. */
static double
find_least_type (const char *path)
{
  const char *xml = ark_test_tool ("pdftohtml", "-xml", "-i", "-zoom", "3", "-stdout", path);
  double least = INFINITY;

  for (xml = strstr (xml, "<fontspec"); xml; xml = strstr (xml + 1, "<fontspec"))
    least = fmin (least, g_ascii_strtod (strstr (xml, "size=") + strlen ("size='"), NULL) / 3);
  g_assert_true (isfinite (least));
  return least;
}

static void
test_pages_can_be_read (void)
{
  const char *path = ark_test_scratch ("lesson.pdf");

  for (guint32 seed = 0; seed < 4 * G_N_ELEMENTS (sizes); seed++)
    {
      g_autoptr (ArkInstance) instance = make_document (seed);
      g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
      guint count = count_pages (flight, &(guint){ 0 });
      ArkPoint size = sizes[seed / 4];
      ArkScene scene = ARK_SCENE_INIT;
      const char *words;

      scene.instance = instance;
      scene.flight = flight;
      scene.style = ark_style_get (TRUE);
      scene.ground = ARK_GROUND_PLAIN;
      scene.camera.view = seed % 5 == 0 ? ARK_VIEW_FLAT : ARK_VIEW_GLOBE;
      g_assert_true (ark_export_lesson (&scene, ARK_ALL_CHAPTERS, path, (int) size.x, (int) size.y,
                                        NULL, NULL));
      words = ark_test_read_words (path, size);
      for (guint page = 1; page <= count; page++)
        {
          g_autofree char *number = g_strdup_printf (" %u / %u ", page, count);

          ark_assert_contains (words, number);
        }
      g_assert_cmpfloat (find_least_type (path), >=, size.y / 45 - 0.5 / 3);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/lesson-pages/no-lesson-takes-over-forty-presses",
                   test_no_lesson_takes_over_forty_presses);
  g_test_add_func ("/lesson-pages/each-question-is-answered-by-one-press",
                   test_each_question_is_answered_by_one_press);
  g_test_add_func ("/lesson-pages/pages-can-be-read", test_pages_can_be_read);
  return g_test_run ();
}
