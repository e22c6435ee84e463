#include "ark-instance-edits.h"
#include "ark-solver.h"
#include "ark-test-picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

static cairo_surface_t *
finish_frame (ArkRenderer *renderer, const ArkScene *scene, int device_scale, guint *n_calls)
{
  cairo_surface_t *frame = NULL;
  gboolean unfinished = TRUE;

  for (*n_calls = 0; unfinished; ++*n_calls)
    {
      cairo_surface_destroy (frame);
      frame = ark_renderer_frame (renderer, scene, device_scale, &unfinished);
      g_assert_cmpuint (*n_calls, <, 500);
    }
  return frame;
}

/* The first frame is drawn whole, the second keeps its base, and the third uses that. */
static void
check_equals_fresh (ArkRenderer *renderer, const ArkScene *scene, int device_scale)
{
  g_autoptr (cairo_surface_t) fresh = ark_test_draw (scene, device_scale);
  guint n_calls;

  for (int i = 0; i < 3; i++)
    {
      g_autoptr (cairo_surface_t) frame = finish_frame (renderer, scene, device_scale, &n_calls);

      g_assert_cmpuint (ark_test_count_changes (frame, fresh), ==, 0);
    }
}

static void
edit_at_random (ArkInstance *instance, GRand *rand, guint kind)
{
  g_autoptr (ArkSelection) doomed = ark_selection_new ();
  guint airport = g_rand_int (rand) % instance->n_airports;
  ArkPosition near = { g_rand_double_range (rand, -40, 40), g_rand_double_range (rand, -40, 40) };

  ark_selection_add (doomed, (ArkItem){ ARK_KIND_AIRPORT, airport });
  if (kind == 0)
    ark_instance_move_airport (instance, airport, near);
  else if (kind == 1)
    ark_instance_add_cloud (instance, near, 700);
  else if (kind == 2)
    instance->tank = g_rand_int_range (rand, 100, 500);
  else if (kind == 3)
    ark_instance_add_airport (instance, near, TRUE);
  else if (kind == 4)
    ark_instance_add_route (instance, 0, instance->n_airports - 1, 9);
  else if (kind == 5)
    instance->radius *= 0.8;
  else
    ark_instance_delete (instance, doomed);
}

static void
test_cached_equals_fresh_after_edits (void)
{
  const guint sizes[][2] = { { 20, 30 }, { 100, 300 }, { 4000, 100 } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();

  for (guint size = 0; size < G_N_ELEMENTS (sizes); size++)
    {
      g_autoptr (ArkInstance) instance = ark_test_network (size, sizes[size][0], sizes[size][1]);

      for (guint i = 0; i < 14; i++)
        {
          g_autoptr (ArkInstance) old = instance;
          g_autoptr (ArkFlight) stale = ark_solve (old, NULL, NULL);
          ArkScene scene = ark_test_scene (instance = ark_instance_derive (old), 0, 0, 1);

          edit_at_random (instance, rand, i % 7);
          scene.flight = stale;
          scene.flight_is_stale = scene.legend = TRUE;
          check_equals_fresh (renderer, &scene, 1);
        }
    }
}

static void
test_cached_equals_fresh_after_changes_of_view (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_test_network (8, 100, 300);
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  guint8 reached[100] = { 0 };

  check_equals_fresh (renderer, &scene, 1);
  scene.ground = ARK_GROUND_PLAIN;
  check_equals_fresh (renderer, &scene, 1);
  scene.reached = reached;
  check_equals_fresh (renderer, &scene, 1);
  memset (reached, TRUE, 50);
  check_equals_fresh (renderer, &scene, 1);
  scene.style = ark_style_get (FALSE);
  check_equals_fresh (renderer, &scene, 1);
  scene.camera.center.lon = 120;
  check_equals_fresh (renderer, &scene, 1);
  scene.scale = 1.6;
  check_equals_fresh (renderer, &scene, 1);
  scene.camera.width = 333;
  check_equals_fresh (renderer, &scene, 2);
}

static void
test_huge_network_converges (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_test_network (9, 5000, 60000);
  ArkScene scene = ark_test_scene (instance, 20, 20, 1);
  g_autoptr (cairo_surface_t) rough = NULL;
  g_autoptr (cairo_surface_t) last = NULL;
  g_autoptr (cairo_surface_t) fresh = NULL;
  gboolean unfinished = FALSE;
  guint n_calls;

  ark_instance_add_cloud (instance, (ArkPosition){ 10, 10 }, 600);
  scene.moving = TRUE;
  rough = ark_renderer_frame (renderer, &scene, 1, &unfinished);
  g_assert_true (unfinished);
  scene.moving = FALSE;
  last = finish_frame (renderer, &scene, 1, &n_calls);
  fresh = ark_test_draw (&scene, 1);
  g_assert_cmpuint (n_calls, >, 1);
  g_assert_cmpuint (ark_test_count_changes (rough, fresh), >, 0);
  g_assert_cmpuint (ark_test_count_changes (last, fresh), ==, 0);
}

static void
test_held_frames_never_change (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  cairo_surface_t *held[6];
  gboolean unfinished;

  for (guint i = 0; i < G_N_ELEMENTS (held); i++)
    {
      ArkScene scene = ark_test_scene (empty, 0, 60 * i, 1);

      held[i] = ark_renderer_frame (renderer, &scene, 1, &unfinished);
    }
  for (guint i = 0; i < G_N_ELEMENTS (held); i++)
    {
      ArkScene scene = ark_test_scene (empty, 0, 60 * i, 1);
      g_autoptr (cairo_surface_t) fresh = ark_test_draw (&scene, 1);

      g_assert_cmpuint (ark_test_count_changes (held[i], fresh), ==, 0);
      cairo_surface_destroy (held[i]);
    }
}

static void
test_sharp_at_scale_2 (void)
{
  g_autoptr (ArkInstance) pair = ark_test_pair ((ArkPosition){ 0, -20 }, (ArkPosition){ 0, 0 });
  ArkScene small = ark_test_scene (pair, 0, 0, 1), big = small;
  g_autoptr (cairo_surface_t) doubled = ark_test_draw (&small, 2);
  g_autoptr (cairo_surface_t) large = NULL;

  big.camera.width *= 2;
  big.camera.height *= 2;
  big.scale = 2;
  large = ark_test_draw (&big, 1);
  g_assert_cmpfloat (ark_test_color_distance (ark_test_pixel (doubled, (ArkPoint){ 644, 480 }),
                                              small.style->airport),
                     <, 0.01);
  g_assert_cmpuint (ark_test_count_changes_near (doubled, large, (ArkPoint){ 640, 480 }, 4), ==, 0);
}

static void
test_radius_changes_nothing (void)
{
  const double radii[] = { 1, ARK_MIN_MAGNITUDE, ARK_MAX_MAGNITUDE };
  g_autoptr (cairo_surface_t) first = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (radii); i++)
    {
      g_autoptr (ArkInstance) sample = ark_test_sample ();
      g_autoptr (ArkFlight) flight = NULL;
      g_autoptr (cairo_surface_t) image = NULL;
      ArkScene scene = ark_test_scene (sample, 20, 30, 1);

      sample->radius = radii[i];
      ark_instance_add_cloud (sample, (ArkPosition){ 30, -20 }, radii[i] / 8);
      flight = ark_solve (sample, NULL, NULL);
      scene.flight = flight;
      scene.aircraft = TRUE;
      image = ark_test_draw (&scene, 1);
      first = first ? first : cairo_surface_reference (image);
      g_assert_cmpuint (ark_test_count_changes (first, image), ==, 0);
    }
}

static void
test_odd_viewports_and_clouds_stay_opaque (void)
{
  const ArkCamera cameras[] = {
    { { 0, 0 }, 1, 1, 1 },
    { { 90, 0 }, ARK_MAX_ZOOM, 17, 900 },
    { { 5, 5 }, ARK_MIN_ZOOM, 900, 3 },
    { { 0, 0 }, ARK_MAX_ZOOM, 301, 203 },
    { { -90, 0 }, 1, 301, 203 },
  };
  const double sizes[] = { 0, 1e-300, 1e-3, 9000, 20015, 1e300 };
  g_autoptr (ArkInstance) instance = ark_test_pair ((ArkPosition){ 0, 0 }, (ArkPosition){ 0, 0 });
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);

  scene.legend = TRUE;
  ark_instance_add_cloud (instance, (ArkPosition){ 0, 0 }, 1);
  for (guint i = 0; i < G_N_ELEMENTS (cameras) * G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (cairo_surface_t) image = NULL;

      ark_instance_move_cloud (instance, 0, (ArkPosition){ 0, 0 }, sizes[i % G_N_ELEMENTS (sizes)]);
      scene.camera = cameras[i / G_N_ELEMENTS (sizes)];
      image = ark_test_draw (&scene, 1);
      g_assert_cmpfloat (ark_test_pixel (image, (ArkPoint){ scene.camera.width - 1, 0 }).alpha, ==,
                         1);
    }
}

static void
test_empty_viewport (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  ArkScene scene = ark_test_scene (sample, 0, 0, 1);
  g_autoptr (cairo_surface_t) frame = NULL;
  guint n_calls;

  scene.camera.width = 0;
  frame = finish_frame (renderer, &scene, 1, &n_calls);
  g_assert_cmpint (cairo_image_surface_get_width (frame), ==, 0);
}

static cairo_status_t
append_bytes (void *text, const unsigned char *data, unsigned int length)
{
  g_string_append_len (text, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static void
test_vector_surfaces_get_no_bitmaps (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = ark_test_network (10, 100, 400);
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);

  ark_instance_add_cloud (instance, (ArkPosition){ 10, 10 }, 900);
  scene.flight = flight;
  scene.aircraft = scene.legend = TRUE;
  for (gboolean pdf = FALSE; pdf <= TRUE; pdf++)
    {
      g_autoptr (GString) file = g_string_new (NULL);
      g_autoptr (cairo_surface_t) surface =
          pdf ? cairo_pdf_surface_create_for_stream (append_bytes, file, 640, 480)
              : cairo_svg_surface_create_for_stream (append_bytes, file, 640, 480);
      g_autoptr (cairo_t) cr = cairo_create (surface);

      check_equals_fresh (renderer, &scene, 1);
      ark_renderer_draw (renderer, &scene, cr);
      cairo_surface_finish (surface);
      g_assert_cmpuint (file->len, >, 50000);
      g_assert_null (memmem (file->str, file->len, pdf ? "/Image" : "<image", 6));
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/frames/cached-equals-fresh-after-edits", test_cached_equals_fresh_after_edits);
  g_test_add_func ("/frames/cached-equals-fresh-after-changes-of-view",
                   test_cached_equals_fresh_after_changes_of_view);
  g_test_add_func ("/frames/huge-network-converges", test_huge_network_converges);
  g_test_add_func ("/frames/held-frames-never-change", test_held_frames_never_change);
  g_test_add_func ("/frames/sharp-at-scale-2", test_sharp_at_scale_2);
  g_test_add_func ("/frames/radius-changes-nothing", test_radius_changes_nothing);
  g_test_add_func ("/frames/odd-viewports-and-clouds-stay-opaque",
                   test_odd_viewports_and_clouds_stay_opaque);
  g_test_add_func ("/frames/empty-viewport", test_empty_viewport);
  g_test_add_func ("/frames/vector-surfaces-get-no-bitmaps", test_vector_surfaces_get_no_bitmaps);
  return g_test_run ();
}
