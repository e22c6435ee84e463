#include "ark-captions.h"
#include "ark-fuel-curve.h"
#include "ark-tank-plot.h"
#include "ark-test-presentation.h"

#include <string.h>

#define PLOT_WIDTH 340

static const char *
read_captions (const ArkInstance *instance, const ArkPlayback *playback, ArkPoint size)
{
  cairo_t *cr = ark_test_page_new (size.x, size.y);
  ArkScene scene = ARK_SCENE_INIT;

  scene.instance = instance;
  scene.style = ark_style_get (TRUE);
  scene.camera = (ArkCamera){ .width = size.x, .height = size.y };
  ark_captions_set_up_scene (&scene, playback);
  ark_captions_draw (cr, &scene, playback, "Escape leaves");
  return ark_test_page_read (cr);
}

static void
test_captions (void)
{
  static const ArkPoint size = { 1024, 640 };
  g_autoptr (ArkFlight) flight = ark_test_sample_flight ();
  g_autoptr (ArkPlayback) playback = ark_playback_new (ARK_PACING_PRESENTATION);
  const char *words;

  ark_playback_set_flight (playback, flight);
  ark_playback_seek (playback, 0.375);
  playback->speed = 0.5;
  playback->loop = TRUE;
  words = read_captions (flight->instance, playback, size);
  ark_assert_contains (words, "to airport 6, burning");
  ark_assert_contains (words, "Leg 2 of 4");
  ark_assert_contains (words, "4.7124 of 12.566");
  ark_assert_contains (words, "Paused · 0.5× · Looping");
  ark_assert_contains (words, "Escape leaves");

  playback->time = playback->timeline->duration;
  words = read_captions (flight->instance, playback, size);
  ark_assert_contains (words, "Distance 31.416 Legs 4 Fuel stops 1");
  g_assert_null (strstr (words, "Paused"));
}

static void
test_captions_fit (void)
{
  static const ArkPoint sizes[] = { { 1920, 1080 }, { 640, 400 }, { 400, 900 } };
  g_autoptr (ArkFlight) hop = ARK_TEST_FLIGHT ({ 0, 0 }, { 0, 50 });
  g_autoptr (ArkInstance) instance = ark_instance_derive (hop->instance);
  g_autoptr (ArkPlayback) playback = ark_playback_new (ARK_PACING_PRESENTATION);
  g_autofree char *name = g_strnfill (ARK_MAX_NAME_BYTES, 'W');
  g_autoptr (ArkFlight) flight = NULL;

  ark_instance_name_airport (instance, 0, name, NULL);
  instance->tank = ARK_MAX_FUEL;
  instance->speed = 1e-3;
  flight = ark_flight_new (instance, (guint[]){ 0 }, 1);
  ark_playback_set_flight (playback, flight);
  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      ark_playback_seek (playback, 0.5);
      ark_assert_contains (read_captions (instance, playback, sizes[i]), "burning 30");
      playback->time = playback->timeline->duration;
      ark_assert_contains (read_captions (instance, playback, sizes[i]), "Fuel burnt");
    }
}

static void
test_captions_without_legs (void)
{
  static const ArkPoint size = { 640, 400 };
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkFlight) unreachable = ark_flight_new_unreachable (sample);
  g_autoptr (ArkPlayback) playback = ark_playback_new (ARK_PACING_PRESENTATION);

  ark_assert_contains (read_captions (empty, playback, size), "there are no airports");
  ark_playback_set_flight (playback, unreachable);
  ark_assert_contains (read_captions (sample, playback, size), "Unreachable");
}

static const char *
read_curve (const ArkFlight *flight, double width)
{
  cairo_t *cr = ark_test_page_new (width, 80);

  ark_fuel_curve_draw (cr, flight, 0.4, ark_style_get (FALSE), width, 80);
  return ark_test_page_read (cr);
}

/* Airport 4 has fuel, and is too close to airport 3 for both to be labelled. */
static void
test_curve_labels (void)
{
  g_autoptr (ArkFlight) flight =
      ARK_TEST_FLIGHT ({ 0, 0 }, { 0, 10 }, { 0, 20 }, { 0, 20.1 }, { 0, 40 });

  g_assert_cmpstr (read_curve (flight, 600), ==, "1 5 4 2 ");
  g_assert_cmpstr (read_curve (NULL, 600), ==, "");
  g_assert_cmpstr (read_curve (flight, 20), ==, "");
  g_assert_cmpstr (read_curve (flight, 33), ==, "1 ");
}

static void
test_crowded_curve (void)
{
  g_autoptr (ArkFlight) many = ark_test_corridor (100);
  g_autoptr (ArkFlight) most = ark_test_corridor (ARK_MAX_AIRPORTS - 1);

  g_assert_true (g_str_has_prefix (read_curve (many, 300), "1 101 "));
  g_assert_true (g_str_has_prefix (read_curve (most, 900), "1 100000 "));
}

/* Just below the curve, the playhead is all that is more red than green. */
static void
test_playhead_is_under_pointer (void)
{
  g_autoptr (ArkFlight) flight = ark_test_corridor (5);

  for (int x = 20; x < 480; x += 57)
    {
      g_autoptr (cairo_surface_t) image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 500, 80);
      g_autoptr (cairo_t) cr = cairo_create (image);
      const guint32 *row = (guint32 *) cairo_image_surface_get_data (image) + 60 * 500;

      ark_fuel_curve_draw (cr, flight, ark_fuel_curve_fraction_at (x, 500), ark_style_get (TRUE),
                           500, 80);
      cairo_surface_flush (image);
      g_assert_cmpuint (row[x] >> 16 & 0xff, >, row[x] >> 8 & 0xff);
    }
  g_assert_cmpfloat (ark_fuel_curve_fraction_at (-9, 500), ==, 0);
  g_assert_cmpfloat (ark_fuel_curve_fraction_at (900, 500), ==, 1);
}

/* There are @n_ways, which need tanks of 100, 110 and so on, and each is shorter than the last. */
static ArkTankChart *
chart_of_ways (guint n_ways, guint tank)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  instance->start = ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, TRUE);
  instance->destination = ark_instance_add_airport (instance, (ArkPosition){ 0, 40 }, FALSE);
  instance->tank = tank;
  for (guint i = 0; i < n_ways; i++)
    {
      guint via = ark_instance_add_airport (
          instance, (ArkPosition){ 60.0 * (n_ways - i) / n_ways, 20 }, FALSE);

      ark_instance_add_route (instance, instance->start, via, 50);
      ark_instance_add_route (instance, via, instance->destination, 50 + 10 * i);
    }
  return ark_tank_chart_new (instance, NULL, NULL);
}

static const char *
read_plot (guint n_ways, guint tank, guint highlighted)
{
  g_autoptr (ArkTankChart) chart = chart_of_ways (n_ways, tank);
  cairo_t *cr = ark_test_page_new (PLOT_WIDTH, 170);

  ark_tank_plot_draw (cr, chart, highlighted, ark_style_get (TRUE), PLOT_WIDTH, 170);
  return ark_test_page_read (cr);
}

static void
test_plot (void)
{
  ark_assert_contains (read_plot (0, 100, ARK_NONE), "No tank gets there");
  ark_assert_contains (read_plot (1, 100, ARK_NONE), "Tank 100 or more");
  ark_assert_contains (read_plot (4, 115, ARK_NONE), "Tank 110 to 119");
  ark_assert_contains (read_plot (4, 115, 2), "Tank 120 to 129");
  ark_assert_contains (read_plot (4, 115, 2), "Now 115");
  ark_assert_contains (read_plot (4, 115, 2), "Unreachable");
  ark_assert_contains (read_plot (4, 1, ARK_NONE), "This tank is too small");
  ark_assert_contains (read_plot (200, ARK_MAX_FUEL, 7), "Now 1,000,000,000");
  ark_assert_contains (read_plot (600, 3000, ARK_NONE), "Chart cut short");
}

static void
test_every_step_can_be_picked (void)
{
  for (guint n_ways = 0; n_ways < 100; n_ways += 1 + n_ways)
    {
      g_autoptr (ArkTankChart) chart = chart_of_ways (n_ways, 5000);
      guint met = 0;

      for (int x = 0; x < PLOT_WIDTH; x++)
        {
          guint step = ark_tank_plot_step_at (chart, x, PLOT_WIDTH);

          met += step == met;
          g_assert_true (step == ARK_NONE || step == met - 1);
        }
      g_assert_cmpuint (met, ==, n_ways);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/captions/words", test_captions);
  g_test_add_func ("/captions/fit", test_captions_fit);
  g_test_add_func ("/captions/without-legs", test_captions_without_legs);
  g_test_add_func ("/fuel-curve/labels", test_curve_labels);
  g_test_add_func ("/fuel-curve/crowded", test_crowded_curve);
  g_test_add_func ("/fuel-curve/playhead-is-under-pointer", test_playhead_is_under_pointer);
  g_test_add_func ("/tank-plot/words", test_plot);
  g_test_add_func ("/tank-plot/every-step-can-be-picked", test_every_step_can_be_picked);
  return g_test_run ();
}
