/* A flight of many short legs stays in sight, and what is written round it stays clear. */

#include "ark-framing.h"
#include "ark-projection.h"
#include "ark-solver.h"
#include "ark-test-picture.h"

#define N_SEEDS 30
#define SAMPLES 2000

/* Named stops along a wandering line, with another airport beside each. */
static ArkInstance *
make_chain (guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  ArkInstance *instance = ark_instance_new ();
  int count = g_rand_int_range (rand, 25, 200);
  ArkPosition at = { 0, -60 };

  for (int i = 0; i < count; i++)
    {
      g_autofree char *name = g_strdup_printf ("Aerodrome %d", i);
      guint stop = ark_instance_add_airport (instance, at, seed % 3 > 0 || i % 2);

      ark_instance_name_airport (instance, stop, name, name + strlen ("Aerodrome "));
      ark_instance_add_airport (
          instance, (ArkPosition){ at.lat + g_rand_double_range (rand, -4, 4), at.lon }, TRUE);
      ark_instance_add_route (instance, stop, stop + 1, 7);
      if (i > 0)
        ark_instance_add_route (instance, stop - 2, stop, 100);
      instance->destination = stop;
      at.lat += g_rand_double_range (rand, -100, 100) / count;
      at.lon += g_rand_double_range (rand, 40, 200) / count;
    }
  instance->start = 0;
  return instance;
}

static ArkScene
make_scene (const ArkFlight *flight, guint32 seed)
{
  ArkScene scene = ark_test_scene (flight->instance, 0, 0, 1 + seed % 4);

  scene.flight = flight;
  scene.ground = ARK_GROUND_PLAIN;
  scene.style = ark_style_get (seed % 2 == 1);
  scene.camera.width = 1100;
  scene.camera.height = 700;
  return scene;
}

static double
measure_uncovered (const ArkScene *scene, cairo_surface_t *image)
{
  guint n_seen = 0, n_amber = 0;
  ArkPoint point;

  for (int i = 0; i < SAMPLES; i++)
    if (ark_camera_project (&scene->camera,
                            ark_flight_moment (scene->flight, (double) i / SAMPLES).at, &point) &&
        point.x >= 0 && point.x < scene->camera.width && point.y >= 0 &&
        point.y < scene->camera.height)
      {
        n_seen++;
        n_amber +=
            ark_test_color_distance (ark_test_pixel (image, point), scene->style->flight) < 0.1;
      }
  g_assert_cmpuint (n_seen, >, SAMPLES / 10);
  return (double) n_amber / n_seen;
}

static void
test_most_of_the_line_is_uncovered (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (ArkInstance) instance = make_chain (seed);
      g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
      ArkScene scene = make_scene (flight, seed);
      g_autoptr (cairo_surface_t) image = ark_test_draw (&scene, 1);

      g_test_message ("%.2f of %u legs is uncovered", measure_uncovered (&scene, image),
                      flight->n_legs);
      g_assert_cmpfloat (measure_uncovered (&scene, image), >, 0.6);
    }
}

static const GArray *
label (ArkRenderer *renderer, const ArkScene *scene)
{
  cairo_surface_destroy (ark_renderer_frame (renderer, scene, 1, &(gboolean){ FALSE }));
  return ark_renderer_labels (renderer);
}

static void
check_label (const ArkScene *scene, const GArray *labels, const ArkLabel *one)
{
  ArkPoint point;

  for (guint i = 0; one->has_leader && i < labels->len; i++)
    {
      const ArkLabel *other = &g_array_index (labels, ArkLabel, i);

      g_assert_false (other->has_leader && ark_segments_cross (one->leader, other->leader));
      g_assert_false (other != one && ark_segment_meets_rect (one->leader, other->rect));
    }
  for (guint i = 0; one->route != ARK_NONE && i < scene->instance->n_airports; i++)
    if (ark_camera_project (&scene->camera, scene->instance->airports[i].at, &point))
      g_assert_false (ark_rects_meet (one->rect, ark_rect_around (point, 2, 2), 0));
}

static void
test_no_leaders_cross_and_no_cost_covers_an_airport (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  guint n_leaders = 0, n_costs = 0;

  for (guint32 seed = 0; seed < 3 * N_SEEDS; seed++)
    {
      g_autoptr (ArkInstance) instance = make_chain (seed);
      g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
      ArkScene scene = make_scene (flight, seed);
      const GArray *labels;

      scene.aircraft = seed % 3 == 0;
      scene.progress = 0.5;
      labels = label (renderer, &scene);
      for (const ArkLabel *one = (gconstpointer) labels->data;
           one < &g_array_index (labels, ArkLabel, labels->len); one++)
        {
          check_label (&scene, labels, one);
          n_leaders += one->has_leader;
          n_costs += one->route != ARK_NONE;
        }
    }
  g_assert_cmpuint (n_leaders, >, 50);
  g_assert_cmpuint (n_costs, >, 50);
}

static gboolean
names (const GArray *labels, const ArkInstance *instance, guint airport)
{
  for (guint i = 0; i < labels->len; i++)
    if (g_str_has_suffix (g_array_index (labels, ArkLabel, i).text,
                          instance->airports[airport].name))
      return TRUE;
  return FALSE;
}

static void
test_the_ends_and_the_current_leg_are_kept_and_zoom_brings_the_rest (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  g_autoptr (ArkInstance) instance = make_chain (4);
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
  const ArkLeg *leg = &flight->legs[ark_flight_moment (flight, 0.5).leg];
  ArkScene scene = make_scene (flight, 0);
  const GArray *labels = label (renderer, &scene);

  g_assert_false (names (labels, instance, leg->from) && names (labels, instance, leg->to));
  scene.aircraft = TRUE;
  scene.progress = 0.5;
  labels = label (renderer, &scene);
  g_assert_true (names (labels, instance, instance->start) &&
                 names (labels, instance, instance->destination));
  g_assert_true (names (labels, instance, leg->from) && names (labels, instance, leg->to));
  scene.aircraft = FALSE;
  scene.camera.center = instance->airports[leg->to].position;
  scene.camera.zoom = 30;
  labels = label (renderer, &scene);
  g_assert_true (names (labels, instance, leg->from) && names (labels, instance, leg->to));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/long-flights/most-of-the-line-is-uncovered",
                   test_most_of_the_line_is_uncovered);
  g_test_add_func ("/long-flights/no-leaders-cross-and-no-cost-covers-an-airport",
                   test_no_leaders_cross_and_no_cost_covers_an_airport);
  g_test_add_func ("/long-flights/the-ends-and-the-current-leg-are-kept-and-zoom-brings-the-rest",
                   test_the_ends_and_the_current_leg_are_kept_and_zoom_brings_the_rest);
  return g_test_run ();
}
