#include "ark-frame-pipeline.h"
#include "ark-paint.h"
#include "ark-test.h"

static ArkScene
scene_from (const ArkInstance *instance, double lon)
{
  ArkScene scene = ARK_SCENE_INIT;

  scene.instance = instance;
  scene.style = ark_style_get (TRUE);
  scene.camera = (ArkCamera){ { 0, lon }, 1, 64, 48 };
  return scene;
}

/* Returns whether the frame is unfinished. */
static gboolean
assert_shows (ArkFramePipeline *pipeline, double asked_lon, double shown_lon)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  ArkScene asked = scene_from (empty, asked_lon), shown = scene_from (empty, shown_lon);
  gboolean unfinished;
  g_autoptr (cairo_surface_t) expected = ark_renderer_frame (renderer, &shown, 1, &unfinished);
  g_autoptr (cairo_surface_t) frame = ark_frame_pipeline_next (pipeline, &asked, 1, &unfinished);

  g_assert_cmpmem (cairo_image_surface_get_data (frame), 64 * 48 * 4,
                   cairo_image_surface_get_data (expected), 64 * 48 * 4);
  return unfinished;
}

static void
test_motion_is_one_frame_behind_and_rest_is_not (void)
{
  g_autoptr (ArkFramePipeline) pipeline = ark_frame_pipeline_new ();

  g_assert_false (assert_shows (pipeline, 0, 0));
  g_assert_false (assert_shows (pipeline, 20, 20));
  g_assert_true (assert_shows (pipeline, 40, 40));
  g_assert_true (assert_shows (pipeline, 60, 40));
  g_assert_true (assert_shows (pipeline, 80, 60));
  g_assert_false (assert_shows (pipeline, 80, 80));
  g_assert_false (assert_shows (pipeline, 100, 100));
  g_assert_true (assert_shows (pipeline, 120, 120));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/frame-pipeline/motion-is-one-frame-behind-and-rest-is-not",
                   test_motion_is_one_frame_behind_and_rest_is_not);
  return g_test_run ();
}
