#include "ark-test-picture.h"

static cairo_surface_t *
draw_ground (ArkGround ground, ArkView view, ArkPosition center, double zoom)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  ArkScene scene = ark_test_scene (empty, center.lat, center.lon, zoom);

  scene.ground = ground;
  scene.camera.view = view;
  return ark_test_draw (&scene, 1);
}

static ArkColor
color_at (ArkGround ground, double lat, double lon)
{
  g_autoptr (cairo_surface_t) image =
      draw_ground (ground, ARK_VIEW_GLOBE, (ArkPosition){ lat, lon }, 4);

  return ark_test_pixel (image, (ArkPoint){ 320, 240 });
}

/* The mean change between column @x of @a and column @x + @shift of @b, over the middle rows. */
static double
compare_columns (cairo_surface_t *a, cairo_surface_t *b, int x, int shift)
{
  double sum = 0;

  for (int y = 190; y < 290; y++)
    sum += ark_test_color_distance (ark_test_pixel (a, (ArkPoint){ x, y }),
                                    ark_test_pixel (b, (ArkPoint){ x + shift, y }));
  return sum / 100;
}

static double
measure_roughness (ArkGround ground, ArkPosition center, double zoom)
{
  g_autoptr (cairo_surface_t) image = draw_ground (ground, ARK_VIEW_GLOBE, center, zoom);
  double sum = 0;

  for (int x = 270; x < 370; x++)
    sum += compare_columns (image, image, x, 2);
  return sum / 100;
}

static void
test_places_have_their_colors (void)
{
  ArkColor sahara = color_at (ARK_GROUND_TERRAIN, 24, 27),
           amazon = color_at (ARK_GROUND_TERRAIN, -6, -64);
  ArkColor pacific = color_at (ARK_GROUND_TERRAIN, -23, -127),
           greenland = color_at (ARK_GROUND_TERRAIN, 77, -43);

  g_assert_cmpfloat (sahara.red, >, sahara.blue + 0.05);
  g_assert_cmpfloat (amazon.green, >, fmax (amazon.red, amazon.blue) + 0.03);
  g_assert_cmpfloat (pacific.blue, >, 2 * pacific.red);
  g_assert_cmpfloat (greenland.red, >, sahara.red);
}

static void
test_lakes_are_water (void)
{
  static const ArkPosition lakes[] = { { -1.4, 32.9 }, { 47.6, -87 } };

  for (guint i = 0; i < G_N_ELEMENTS (lakes); i++)
    for (ArkGround ground = ARK_GROUND_MAP; ground <= ARK_GROUND_TERRAIN; ground++)
      {
        ArkColor color = color_at (ground, lakes[i].lat, lakes[i].lon);

        g_assert_cmpfloat (color.blue, >, color.green + 0.1);
      }
}

static void
test_the_himalayas_are_there (void)
{
  double mountains = measure_roughness (ARK_GROUND_TERRAIN, (ArkPosition){ 28.5, 85 }, 10);

  g_assert_cmpfloat (mountains, >,
                     3 * measure_roughness (ARK_GROUND_TERRAIN, (ArkPosition){ -6, -64 }, 10));
}

/* The date line runs down the middle, where the graticule has a line of its own. */
static void
test_no_seam_at_the_date_line_or_the_poles (void)
{
  static const ArkPosition places[] = { { -82, 180 }, { 67, 180 }, { -90, 0 }, { 90, 0 } };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (places); i++)
    {
      g_autoptr (cairo_surface_t) image = draw_ground (
          ARK_GROUND_TERRAIN, i % 2 ? ARK_VIEW_FLAT : ARK_VIEW_GLOBE, places[i / 2], 5);
      double usual =
          (compare_columns (image, image, 310, 5) + compare_columns (image, image, 325, 5)) / 2;

      g_assert_cmpfloat (compare_columns (image, image, 317, 5), <, 2 * usual + 0.005);
    }
}

/* A third of a pixel's turn changes no pixel much, as it would if texels were skipped. */
static void
test_nothing_sparkles (void)
{
  g_autoptr (cairo_surface_t) before =
      draw_ground (ARK_GROUND_TERRAIN, ARK_VIEW_GLOBE, (ArkPosition){ 35, 90 }, 1);
  g_autoptr (cairo_surface_t) after =
      draw_ground (ARK_GROUND_TERRAIN, ARK_VIEW_GLOBE, (ArkPosition){ 35, 90.1 }, 1);
  double turned = 0, shifted = 0;

  for (int x = 290; x < 350; x++)
    {
      turned += compare_columns (before, after, x, 0);
      shifted += compare_columns (before, before, x, 1);
    }
  g_assert_cmpfloat (turned, >, 0);
  g_assert_cmpfloat (turned, <, 0.5 * shifted);
}

static void
test_a_close_view_is_the_map (void)
{
  ArkPosition everest = { 28, 86.9 };
  g_autoptr (cairo_surface_t) terrain =
      draw_ground (ARK_GROUND_TERRAIN, ARK_VIEW_GLOBE, everest, 80);
  g_autoptr (cairo_surface_t) map = draw_ground (ARK_GROUND_MAP, ARK_VIEW_GLOBE, everest, 80);

  g_assert_cmpuint (ark_test_count_changes (terrain, map), ==, 0);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/terrain/places-have-their-colors", test_places_have_their_colors);
  g_test_add_func ("/terrain/lakes-are-water", test_lakes_are_water);
  g_test_add_func ("/terrain/the-himalayas-are-there", test_the_himalayas_are_there);
  g_test_add_func ("/terrain/no-seam-at-the-date-line-or-the-poles",
                   test_no_seam_at_the_date_line_or_the_poles);
  g_test_add_func ("/terrain/nothing-sparkles", test_nothing_sparkles);
  g_test_add_func ("/terrain/a-close-view-is-the-map", test_a_close_view_is_the_map);
  return g_test_run ();
}
