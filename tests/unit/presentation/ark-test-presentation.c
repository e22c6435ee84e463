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

/* Returns whether it had room. A word's box is as high as its font's line, so only the middle of
 * that is kept. */
static gboolean
add_word (GArray *boxes, const GMatchInfo *match, ArkPoint page)
{
  double left = fetch_number (match, 1), right = fetch_number (match, 3);
  double top = fetch_number (match, 2), height = fetch_number (match, 4) - top;
  ArkRect box = { left + 0.1, top + 0.2 * height, right - left - 0.2, 0.6 * height };

  for (guint i = 0; i < boxes->len; i++)
    if (ark_rects_meet (box, g_array_index (boxes, ArkRect, i), 0))
      return FALSE;
  g_array_append_val (boxes, box);
  return box.x >= 0 && box.x + box.width <= page.x && box.y >= 0 && box.y + box.height <= page.y;
}

const char *
ark_test_read_words (const char *path, ArkPoint size)
{
  g_autoptr (GRegex) pattern = g_regex_new (
      "xMin=\"(.*)\" yMin=\"(.*)\" xMax=\"(.*)\" yMax=\"(.*)\">(.*)<|</page>", 0, 0, NULL);
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (ArkRect));
  g_autoptr (GMatchInfo) match = NULL;
  GString *words = g_string_new (NULL);

  /* Not ark_test_tool(): pdftotext remarks on a page with no words. */
  ArkTestRun run =
      ark_test_run (NULL, "/usr/bin/env", "pdftotext", "-raw", "-bbox", path, "-", NULL);

  g_assert_cmpint (run.status, ==, 0);
  g_regex_match (pattern, run.out, 0, &match);
  for (; g_match_info_matches (match); g_match_info_next (match, NULL))
    {
      g_autofree char *word = g_match_info_fetch (match, 5);

      if (g_match_info_get_match_count (match) == 1)
        g_array_set_size (boxes, 0);
      else if (add_word (boxes, match, size))
        g_string_append_printf (words, "%s ", word);
      else
        g_error ("“%s” is off the page or over another word, after “%s”", word,
                 words->str + words->len - MIN (words->len, 400));
    }
  g_test_queue_free (words->str);
  return g_string_free (words, FALSE);
}

const char *
ark_test_page_read (cairo_t *cr)
{
  ArkPoint origin, size;

  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_clip_extents (cr, &origin.x, &origin.y, &size.x, &size.y);
  cairo_destroy (cr);
  return ark_test_read_words (ark_test_scratch ("page.pdf"), size);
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
