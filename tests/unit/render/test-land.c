#include "ark-projection.h"
#include "ark-test-picture.h"

/* Each is at least 150 km from any coast, and off the borders. */
static const ArkPosition land[] = {
  { 26.3, 2.2 },     { -2.4, 23.1 },   { -30.6, 23.4 },  { 47.2, 2.6 },    { 62.4, 101.3 },
  { 66.6, 163.2 },   { 66.4, 176.2 },  { 33.2, 101.6 },  { 22.1, 78.4 },   { 23.3, 46.1 },
  { -24.6, 133.2 },  { 65.3, -152.4 }, { 41.3, -100.6 }, { 57.2, -112.3 }, { 73.4, -41.2 },
  { -8.4, -56.3 },   { -36.3, -66.2 }, { -90, 0 },       { -88.3, 180 },   { -78.2, 52.4 },
  { -80.4, -108.3 }, { -72.3, 128.1 },
};
static const ArkPosition sea[] = {
  { 90, 0 },       { 83.4, 180 },    { 2.3, 180 },      { -62.4, -179.9 }, { 57.3, 179.9 },
  { 33.2, -41.3 }, { -27.4, -12.2 }, { -22.3, 81.4 },   { 36.4, -152.2 },  { -41.2, -121.3 },
  { 34.6, 18.3 },  { 60.3, -86.4 },  { 42.2, 50.4 },    { -58.3, 33.2 },   { 13.3, 87.2 },
  { 24.6, -92.2 }, { -41.3, 161.2 }, { -74.3, -178.2 },
};

/* Land is red, the sea blue, and nothing tints them. */
static const ArkStyle plain_style = { .land = { 1, 0, 0, 1 }, .ocean = { 0, 0, 1, 1 } };

static guint
check_places (const ArkScene *scene, cairo_surface_t *image, const ArkPosition *places,
              guint n_places, gboolean is_land)
{
  ArkProjection projection = ark_projection_new (&scene->camera, ARK_SIDE_NEAR);
  guint checked = 0;
  ArkPoint point;

  for (guint i = 0; i < n_places; i++)
    {
      ArkVec at = ark_position_to_vec (places[i]);
      ArkColor color;

      if (!ark_projection_sees (&projection, at, -1, &point) ||
          ark_projection_depth (&projection, at) < 0.3)
        continue;
      color = ark_test_pixel (image, point);
      if ((color.red > color.blue) != is_land)
        g_error ("%g, %g is wrong from %g, %g at zoom %g", places[i].lat, places[i].lon,
                 scene->camera.center.lat, scene->camera.center.lon, scene->camera.zoom);
      checked++;
    }
  return checked;
}

static guint
check_view (ArkPosition center, double zoom, double side, gboolean as_paths)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  ArkScene scene = ark_test_scene (empty, 0, 0, 1);
  g_autoptr (cairo_surface_t) image = NULL;

  scene.camera = (ArkCamera){ center, zoom, side, side };
  scene.style = &plain_style;
  image = as_paths ? ark_test_draw_paths (&scene) : ark_test_draw (&scene, 1);
  return check_places (&scene, image, land, G_N_ELEMENTS (land), TRUE) +
         check_places (&scene, image, sea, G_N_ELEMENTS (sea), FALSE);
}

static void
check_every_side (int step, double zoom, double side, gboolean as_paths)
{
  guint checked = 0, views = 0;

  for (int lat = -90; lat <= 90; lat += step)
    for (int lon = -180; lon < 180; lon += step, views++)
      checked += check_view ((ArkPosition){ lat, lon }, zoom, side, as_paths);
  g_assert_cmpuint (checked, >, views);
}

static void
test_coarse_map_from_every_side (void)
{
  check_every_side (15, 1, 480, FALSE);
}

static void
test_fine_map_from_every_side (void)
{
  check_every_side (30, 1, 900, FALSE);
  check_every_side (15, 2.2, 420, FALSE);
}

static void
test_paths_from_every_side (void)
{
  check_every_side (45, 1, 400, TRUE);
}

static void
test_zoomed_in_on_each_place (void)
{
  const double zooms[] = { 8, 100, ARK_MAX_ZOOM };

  for (guint i = 0; i < G_N_ELEMENTS (land) + G_N_ELEMENTS (sea); i++)
    for (guint j = 0; j < G_N_ELEMENTS (zooms); j++)
      {
        ArkPosition place = i < G_N_ELEMENTS (land) ? land[i] : sea[i - G_N_ELEMENTS (land)];

        g_assert_cmpuint (check_view (place, zooms[j], 200, (i + j) % 4 == 0), >=, 1);
      }
}

static void
test_plain_globe_has_no_land (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  ArkScene scene = ark_test_scene (empty, 20, 20, 1);
  g_autoptr (cairo_surface_t) image = NULL;

  scene.style = &plain_style;
  scene.ground = ARK_GROUND_PLAIN;
  image = ark_test_draw (&scene, 1);
  g_assert_cmpuint (check_places (&scene, image, land, G_N_ELEMENTS (land), FALSE), >, 4);
}

static void
test_pixels_and_paths_shade_alike (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();

  for (gboolean dark = FALSE; dark <= TRUE; dark++)
    {
      ArkScene scene = ark_test_scene (empty, 20, 20, 1);
      g_autoptr (cairo_surface_t) pixels = NULL;
      g_autoptr (cairo_surface_t) paths = NULL;
      double total = 0;

      scene.style = ark_style_get (dark);
      pixels = ark_test_draw (&scene, 1);
      paths = ark_test_draw_paths (&scene);
      for (int x = 0; x < 640; x++)
        total += ark_test_color_distance (ark_test_pixel (pixels, (ArkPoint){ x, 0.75 * x }),
                                          ark_test_pixel (paths, (ArkPoint){ x, 0.75 * x }));
      g_assert_cmpfloat (total / 640, <, 0.01);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/land/coarse-map-from-every-side", test_coarse_map_from_every_side);
  g_test_add_func ("/land/fine-map-from-every-side", test_fine_map_from_every_side);
  g_test_add_func ("/land/paths-from-every-side", test_paths_from_every_side);
  g_test_add_func ("/land/zoomed-in-on-each-place", test_zoomed_in_on_each_place);
  g_test_add_func ("/land/plain-globe-has-no-land", test_plain_globe_has_no_land);
  g_test_add_func ("/land/pixels-and-paths-shade-alike", test_pixels_and_paths_shade_alike);
  return g_test_run ();
}
