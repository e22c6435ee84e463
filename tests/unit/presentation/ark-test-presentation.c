#include "ark-test-presentation.h"

#include "ark-solver.h"

#include <cairo-pdf.h>

ArkFlight *
ark_test_sample_flight (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  return ark_solve (sample, NULL, NULL);
}

ArkFlight *
ark_test_flight_through (const ArkPosition *stops, guint n_stops)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autofree guint *routes = g_new (guint, n_stops);

  for (guint i = 0; i < n_stops; i++)
    ark_instance_add_airport (instance, stops[i], i % 3 == 0);
  for (guint i = 0; i + 1 < n_stops; i++)
    routes[i] = ark_instance_add_route (instance, i, i + 1, 30);
  instance->tank = 100;
  instance->start = 0;
  instance->destination = n_stops - 1;
  return ark_flight_new (instance, routes, n_stops - 1);
}

ArkFlight *
ark_test_corridor (guint n_legs)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (n_legs);
  g_autofree ArkPosition *stops = g_new (ArkPosition, n_legs + 1);
  double step = 170.0 / n_legs;

  for (guint i = 0; i <= n_legs; i++)
    stops[i] = (ArkPosition){ g_rand_double_range (rand, -step, step), i * step };
  return ark_test_flight_through (stops, n_legs + 1);
}

const char *
ark_test_output_of (ArkTestRun run)
{
  g_assert_cmpstr (run.err, ==, "");
  g_assert_cmpint (run.status, ==, 0);
  return run.out;
}

cairo_t *
ark_test_page_new (double width, double height)
{
  g_autoptr (cairo_surface_t) page =
      cairo_pdf_surface_create (ark_test_scratch ("page.pdf"), width, height);

  return cairo_create (page);
}

static double
fetch_number (const GMatchInfo *match, int group)
{
  g_autofree char *text = g_match_info_fetch (match, group);

  return g_ascii_strtod (text, NULL);
}

/* A word's box is as high as its font's line, so only the middle of that is kept. */
static void
add_word (GArray *boxes, const GMatchInfo *match, ArkPoint page)
{
  double left = fetch_number (match, 1), right = fetch_number (match, 3);
  double top = fetch_number (match, 2), height = fetch_number (match, 4) - top;
  ArkRect box = { left + 0.1, top + 0.2 * height, right - left - 0.2, 0.6 * height };

  g_assert_true (box.x >= 0 && box.x + box.width <= page.x);
  g_assert_true (box.y >= 0 && box.y + box.height <= page.y);
  for (guint i = 0; i < boxes->len; i++)
    {
      ArkRect other = g_array_index (boxes, ArkRect, i);

      g_assert_true (box.x > other.x + other.width || other.x > box.x + box.width ||
                     box.y > other.y + other.height || other.y > box.y + box.height);
    }
  g_array_append_val (boxes, box);
}

const char *
ark_test_page_read (cairo_t *cr)
{
  g_autoptr (GRegex) pattern =
      g_regex_new ("xMin=\"(.*)\" yMin=\"(.*)\" xMax=\"(.*)\" yMax=\"(.*)\">(.*)<", 0, 0, NULL);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (ArkRect));
  g_autoptr (GMatchInfo) match = NULL;
  GString *words = g_string_new (NULL);
  ArkPoint origin, page;
  ArkTestRun run;

  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_clip_extents (cr, &origin.x, &origin.y, &page.x, &page.y);
  cairo_destroy (cr);

  /* Not ark_test_tool(): pdftotext remarks on a page with no words. */
  run = ark_test_run (NULL, "/usr/bin/env", "pdftotext", "-raw", "-bbox",
                      ark_test_scratch ("page.pdf"), "-", NULL);
  g_assert_cmpint (run.status, ==, 0);
  g_regex_match (pattern, run.out, 0, &match);
  for (; g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *word = g_match_info_fetch (match, 5);

      add_word (boxes, match, page);
      g_string_append_printf (words, "%s ", word);
    }
  g_test_queue_free (words->str);
  return g_string_free (words, FALSE);
}

void
ark_test_assert_untouched (const char *path, const char *contents)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *name = g_path_get_basename (path);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);

  g_assert_cmpstr (g_dir_read_name (listing), ==, name);
  g_assert_cmpstr (g_dir_read_name (listing), ==, NULL);
  g_assert_cmpstr (ark_test_read (path), ==, contents);
}
