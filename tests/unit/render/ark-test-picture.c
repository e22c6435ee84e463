#include "ark-test-picture.h"

#include "ark-instance-edits.h"
#include "ark-pixels.h"

ArkScene
ark_test_scene (const ArkInstance *instance, double lat, double lon, double zoom)
{
  ArkScene scene = ARK_SCENE_INIT;

  scene.instance = instance;
  scene.camera = (ArkCamera){ { lat, lon }, zoom, 640, 480 };
  scene.style = ark_style_get (TRUE);
  return scene;
}

ArkInstance *
ark_test_pair (ArkPosition from, ArkPosition to)
{
  ArkInstance *instance = ark_instance_new ();

  ark_instance_add_airport (instance, from, TRUE);
  ark_instance_add_airport (instance, to, FALSE);
  ark_instance_add_route (instance, 0, 1, 100);
  return instance;
}

ArkInstance *
ark_test_network (guint32 seed, guint n_airports, guint n_routes)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  ArkInstance *instance = ark_instance_new ();

  for (guint i = 0; i < n_airports; i++)
    ark_instance_add_airport (instance, ark_test_random_position (rand), i % 10 == 0);
  for (guint i = 0; i < n_routes; i++)
    {
      guint from = i + 1 < n_airports ? i : (guint) g_rand_int_range (rand, 0, n_airports);
      guint to = i + 1 < n_airports ? i + 1 : (guint) g_rand_int_range (rand, 0, n_airports);

      ark_instance_add_route (instance, from, to, g_rand_int_range (rand, 1, 400));
    }
  ark_instance_tidy_routes (instance, NULL, NULL);
  instance->start = 0;
  instance->destination = n_airports - 1;
  return instance;
}

static void
draw_onto (cairo_surface_t *surface, const ArkScene *scene)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (cairo_t) cr = cairo_create (surface);

  ark_renderer_draw (renderer, scene, cr);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
}

cairo_surface_t *
ark_test_draw (const ArkScene *scene, int device_scale)
{
  cairo_surface_t *image =
      ark_paint_new_image (scene->camera.width, scene->camera.height, device_scale);

  draw_onto (image, scene);
  return image;
}

cairo_surface_t *
ark_test_draw_paths (const ArkScene *scene)
{
  g_autoptr (cairo_surface_t) recording =
      cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);
  cairo_surface_t *image = ark_paint_new_image (scene->camera.width, scene->camera.height, 1);
  g_autoptr (cairo_t) cr = cairo_create (image);

  draw_onto (recording, scene);
  cairo_set_source_surface (cr, recording, 0, 0);
  cairo_paint (cr);
  return image;
}

ArkPoint
ark_test_locate (const ArkScene *scene, ArkPosition position)
{
  ArkPoint point;

  g_assert_true (ark_camera_project (&scene->camera, ark_position_to_vec (position), &point));
  return point;
}

ArkColor
ark_test_pixel (cairo_surface_t *image, ArkPoint point)
{
  ArkPixels pixels = ark_pixels_open (image);
  guint32 pixel;

  g_assert_true (point.x >= 0 && point.x < pixels.width && point.y >= 0 && point.y < pixels.height);
  pixel = ark_pixels_row (&pixels, (int) point.y)[(int) point.x];
  return (ArkColor){ (pixel >> 16 & 0xff) / 255.0, (pixel >> 8 & 0xff) / 255.0,
                     (pixel & 0xff) / 255.0, (pixel >> 24) / 255.0 };
}

double
ark_test_color_distance (ArkColor a, ArkColor b)
{
  return fmax (fmax (fabs (a.red - b.red), fabs (a.green - b.green)),
               fmax (fabs (a.blue - b.blue), fabs (a.alpha - b.alpha)));
}

guint
ark_test_count_changes_near (cairo_surface_t *a, cairo_surface_t *b, ArkPoint point, int radius)
{
  ArkPixels first = ark_pixels_open (a), second = ark_pixels_open (b);
  int left = MAX (0, (int) point.x - radius), right = MIN (first.width - 1, (int) point.x + radius);
  int top = MAX (0, (int) point.y - radius),
      bottom = MIN (first.height - 1, (int) point.y + radius);
  guint count = 0;

  g_assert_cmpint (first.width, ==, second.width);
  g_assert_cmpint (first.height, ==, second.height);
  for (int y = top; y <= bottom; y++)
    for (int x = left; x <= right; x++)
      count += ark_pixels_row (&first, y)[x] != ark_pixels_row (&second, y)[x];
  return count;
}

guint
ark_test_count_changes (cairo_surface_t *a, cairo_surface_t *b)
{
  return ark_test_count_changes_near (a, b, (ArkPoint){ 0, 0 }, ARK_MAX_PICTURE_SIDE);
}
