/* What must hold in each of the three views. */

#include "ark-framing.h"
#include "ark-lines.h"
#include "ark-navigation.h"
#include "ark-picking.h"
#include "ark-solver.h"
#include "ark-test-picture.h"

#define N_VIEWS 3

static ArkCamera
random_camera (GRand *rand, ArkView view)
{
  return (ArkCamera){ ark_test_random_position (rand), pow (4, g_rand_double_range (rand, -0.5, 1)),
                      640, 480, view };
}

static gboolean
is_picked (const ArkScene *scene, ArkItem item, ArkPoint point)
{
  g_autoptr (GArray) items = ark_pick (scene, point);

  for (guint i = 0; i < items->len; i++)
    if (ark_item_equal (item, g_array_index (items, ArkItem, i)))
      return TRUE;
  return FALSE;
}

static guint
count_labels (const ArkScene *scene, const char *prefix)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();
  const GArray *labels = ark_renderer_labels (renderer);
  gboolean unfinished;
  guint count = 0;

  cairo_surface_destroy (ark_renderer_frame (renderer, scene, 0.25, &unfinished));
  for (guint i = 0; i < labels->len; i++)
    count += g_str_has_prefix (g_array_index (labels, ArkLabel, i).text, prefix);
  return count;
}

/* Equal Earth's own figures: the equator is 2.7066 radii to a side, and a pole is 1.3174 up. */
static void
test_the_map_is_equal_earth (void)
{
  ArkCamera camera = { { 0, 0 }, 1, 640, 480, ARK_VIEW_FLAT };
  double radius = ark_camera_radius (&camera);
  ArkPoint point;

  ark_camera_project (&camera, ark_position_to_vec ((ArkPosition){ 0, 179.9999 }), &point);
  g_assert_cmpfloat_with_epsilon ((point.x - 320) / radius, 2.7066, 1e-3);
  ark_camera_project (&camera, ark_position_to_vec ((ArkPosition){ 90, 0 }), &point);
  g_assert_cmpfloat_with_epsilon ((240 - point.y) / radius, 1.3174, 1e-3);
}

static void
test_unprojecting_undoes_projecting (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 6000; i++)
    {
      ArkCamera camera = random_camera (rand, i % N_VIEWS);
      ArkVec back, at = ark_position_to_vec (ark_test_random_position (rand));
      ArkProjection projection = ark_projection_new (&camera, ARK_SIDE_NEAR);

      if (ark_projection_depth (&projection, at) < 0)
        projection = ark_projection_new (&camera, ARK_SIDE_FAR);
      g_assert_true (
          ark_projection_unproject (&projection, ark_projection_project (&projection, at), &back));
      g_assert_cmpfloat (ark_vec_angle (at, back), <, 1e-6);
    }
}

/* Returns whether the view shows @at. */
static gboolean
check_pick (const ArkScene *scene, ArkItem item, ArkVec at)
{
  ArkPoint point;
  gboolean shown = ark_camera_project (&scene->camera, at, &point);

  if (shown || item.kind == ARK_KIND_AIRPORT)
    g_assert_cmpint (is_picked (scene, item, point), ==, shown);
  return shown;
}

static void
test_what_is_shown_is_picked (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autoptr (ArkInstance) instance = ark_test_network (2, 20, 30);
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  guint shown[N_VIEWS] = { 0 };

  for (guint i = 0; i < 1800; i++)
    {
      guint airport = g_rand_int (rand) % instance->n_airports,
            route = g_rand_int (rand) % instance->n_routes;
      ArkArc arc =
          ark_instance_arc (instance, instance->routes[route].from, instance->routes[route].to);

      scene.camera = random_camera (rand, i % N_VIEWS);
      shown[i % N_VIEWS] += check_pick (&scene, (ArkItem){ ARK_KIND_AIRPORT, airport },
                                        instance->airports[airport].at);
      check_pick (&scene, (ArkItem){ ARK_KIND_ROUTE, route },
                  ark_arc_point (&arc, g_rand_double (rand)));
    }
  g_assert_cmpuint (shown[ARK_VIEW_GLOBE], <, 400);
  g_assert_cmpuint (shown[ARK_VIEW_GLASS], ==, 600);
  g_assert_cmpuint (shown[ARK_VIEW_FLAT], ==, 600);
}

static void
test_the_near_side_is_picked_first (void)
{
  g_autoptr (ArkInstance) pair = ark_test_pair ((ArkPosition){ 0, 180 }, (ArkPosition){ 1, 0 });
  ArkScene scene = ark_test_scene (pair, 0, 0, 1);
  g_autoptr (GArray) items = NULL;

  scene.camera.view = ARK_VIEW_GLASS;
  items = ark_pick (&scene, (ArkPoint){ 320, 240 });
  g_assert_cmpuint (g_array_index (items, ArkItem, 0).index, ==, 1);
  g_assert_cmpint (ark_pick_side (&scene, (ArkItem){ ARK_KIND_AIRPORT, 0 }, (ArkPoint){ 320, 240 }),
                   ==, ARK_SIDE_FAR);
}

static ArkFlight *
new_random_flight (guint32 seed)
{
  static const guint sizes[] = { 3, 6, 20, 60, 400 };
  guint n_airports = sizes[seed % G_N_ELEMENTS (sizes)];
  g_autoptr (ArkInstance) instance = ark_test_network (seed, n_airports, 2 * n_airports);

  instance->tank = ARK_MAX_FUEL;
  instance->units = seed % 2 ? ARK_UNITS_NONE : ARK_UNITS_KM;
  return ark_solve (instance, NULL, NULL);
}

static void
test_both_ends_are_named (void)
{
  for (guint32 seed = 0; seed < 120; seed++)
    {
      g_autoptr (ArkFlight) flight = new_random_flight (seed);
      ArkScene scene = ark_test_scene (flight->instance, 0, 0, 1);

      scene.flight = flight;
      scene.legend = TRUE;
      scene.camera.view = seed % N_VIEWS;
      ark_camera_fit_flight (&scene.camera, flight);
      g_assert_cmpint (scene.camera.view, ==, seed % N_VIEWS);
      g_assert_cmpuint (count_labels (&scene, "Start · "), ==, 1);
      g_assert_cmpuint (count_labels (&scene, "Destination · "), ==, 1);
    }
}

static void
test_the_whole_flight_is_shown (void)
{
  guint switched = 0;

  for (guint32 seed = 0; seed < 150; seed++)
    {
      g_autoptr (ArkFlight) flight = new_random_flight (seed);
      ArkCamera camera = { .width = 640, .height = 480, .view = seed % N_VIEWS };
      ArkPoint point;

      ark_camera_show_flight (&camera, flight);
      switched += camera.view != seed % N_VIEWS;
      for (int i = 0; i <= 100; i++)
        {
          g_assert_true (
              ark_camera_project (&camera, ark_flight_moment (flight, i / 100.0).at, &point));
          g_assert_true (point.x >= 0 && point.x <= 640 && point.y >= 0 && point.y <= 480);
        }
    }
  g_assert_cmpuint (switched, >, 10);
}

/* Three quarters of the way round, so only a cut between 45°W and 45°E spares it. */
static void
test_the_map_is_cut_off_the_flight (void)
{
  g_autoptr (ArkInstance) instance =
      ark_test_pair ((ArkPosition){ 10, 45 }, (ArkPosition){ 0, 180 });
  g_autoptr (ArkFlight) flight = NULL;
  ArkCamera camera = { .width = 640, .height = 480, .view = ARK_VIEW_FLAT };

  instance->destination = ark_instance_add_airport (instance, (ArkPosition){ -10, -45 }, FALSE);
  instance->start = 0;
  ark_instance_add_route (instance, 1, 2, 1);
  flight = ark_solve (instance, NULL, NULL);
  ark_camera_fit_flight (&camera, flight);
  g_assert_cmpfloat (fabs (camera.center.lon), >, 179);
}

/* Poles, antipodes and arcs along the cut, each of which has two places on the map or more. */
static void
test_the_map_draws_every_arc_between_round_places (void)
{
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (ArkVec));
  g_auto (ArkLines) lines = { 0 };

  for (int i = 0; i < 27; i++)
    {
      ArkVec at = { floor (i / 9.0) - 1, floor (i % 9 / 3.0) - 1, i % 3 - 1 };

      if (ark_vec_length (at) > 0)
        g_array_append_vals (places, (ArkVec[]){ ark_vec_normalize (at) }, 1);
    }
  for (guint i = 0; i < 8 * places->len * places->len; i++)
    {
      ArkCamera camera = { { 0, 45.0 * (i % 8) - 180 }, 0.4, 640, 480, ARK_VIEW_FLAT };
      ArkVec from = g_array_index (places, ArkVec, i / 8 % places->len),
             to = g_array_index (places, ArkVec, i / 8 / places->len);

      ark_lines_set_up (&lines, &camera, ARK_SIDE_NEAR, 1, 1);
      ark_lines_add_arc (&lines, from, to);
      g_assert_cmpuint (lines.count, <, 300);
      g_assert_cmpfloat (
          ark_lines_distance (&lines, ark_projection_project (&lines.projection, from)), <, 1);
      g_assert_cmpfloat (
          ark_lines_distance (&lines, ark_projection_project (&lines.projection, to)), <, 1);
    }
}

static void
test_glass_keeps_the_sample_apart (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  ArkCamera camera = { .width = 640, .height = 480, .view = ark_default_view (sample) };
  ArkPoint points[6];

  ark_camera_fit_instance (&camera, sample);
  for (guint i = 0; i < G_N_ELEMENTS (points); i++)
    {
      g_assert_true (ark_camera_project (&camera, sample->airports[i].at, &points[i]));
      for (guint j = 0; j < i; j++)
        g_assert_cmpfloat (ark_point_distance (points[i], points[j]), >, 45);
    }
}

/* Its numbers are in the markers, so the only labels that are bare numbers are its nine costs. */
static void
test_a_small_contest_labels_only_costs (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  ArkScene scene = ark_test_scene (sample, 0, 0, 1);

  scene.ground = ark_default_ground (sample);
  scene.camera = (ArkCamera){ .width = 1280, .height = 800, .view = ARK_VIEW_GLASS };
  ark_camera_fit_instance (&scene.camera, sample);
  g_assert_cmpuint (count_labels (&scene, ""), ==, sample->n_routes + 2);
}

static void
test_changing_view_dissolves (void)
{
  g_autoptr (ArkInstance) instance = ark_test_network (3, 30, 40);
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);
  ArkCamera globe = scene.camera, flat = { { 0, 0 }, 1, 640, 480, ARK_VIEW_FLAT };
  ArkPoint corner = { 20, 200 };
  g_autoptr (cairo_surface_t) before = ark_test_draw (&scene, 1);
  ArkColor last = ark_test_pixel (before, corner);
  double total = 0;

  for (int i = 1; i <= 20; i++)
    {
      g_autoptr (cairo_surface_t) frame = NULL;
      double step;

      scene.camera = ark_camera_interpolate (&globe, &flat, i / 20.0);
      frame = ark_test_draw (&scene, 1);
      step = ark_test_color_distance (last, ark_test_pixel (frame, corner));
      g_assert_cmpfloat (step, <, 0.06);
      total += step;
      last = ark_test_pixel (frame, corner);
    }
  g_assert_cmpfloat (total, >, 0.15);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/views/the-map-is-equal-earth", test_the_map_is_equal_earth);
  g_test_add_func ("/views/unprojecting-undoes-projecting", test_unprojecting_undoes_projecting);
  g_test_add_func ("/views/what-is-shown-is-picked", test_what_is_shown_is_picked);
  g_test_add_func ("/views/the-near-side-is-picked-first", test_the_near_side_is_picked_first);
  g_test_add_func ("/views/both-ends-are-named", test_both_ends_are_named);
  g_test_add_func ("/views/the-whole-flight-is-shown", test_the_whole_flight_is_shown);
  g_test_add_func ("/views/the-map-is-cut-off-the-flight", test_the_map_is_cut_off_the_flight);
  g_test_add_func ("/views/glass-keeps-the-sample-apart", test_glass_keeps_the_sample_apart);
  g_test_add_func ("/views/a-small-contest-labels-only-costs",
                   test_a_small_contest_labels_only_costs);
  g_test_add_func ("/views/changing-view-dissolves", test_changing_view_dissolves);
  g_test_add_func ("/views/the-map-draws-every-arc-between-round-places",
                   test_the_map_draws_every_arc_between_round_places);
  return g_test_run ();
}
