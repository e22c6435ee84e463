#include "ark-framing.h"
#include "ark-navigation.h"
#include "ark-projection.h"
#include "ark-test-picture.h"

static ArkCamera
camera_at (double lat, double lon, double zoom)
{
  return (ArkCamera){ { lat, lon }, zoom, 1000, 700 };
}

static ArkPoint
project (const ArkCamera *camera, ArkVec at)
{
  ArkPoint point;

  g_assert_true (ark_camera_project (camera, at, &point));
  return point;
}

/* In degrees, counting a spin about a pole. */
static double
turn_between (const ArkCamera *a, const ArkCamera *b)
{
  return hypot (a->center.lat - b->center.lat, remainder (a->center.lon - b->center.lon, 360));
}

static void
test_north_is_up_and_east_is_right (void)
{
  ArkCamera camera = camera_at (0, 179, 1);
  ArkPoint point = project (&camera, ark_position_to_vec ((ArkPosition){ 30, -151 }));
  double radius = ark_camera_radius (&camera);

  g_assert_cmpfloat (radius, <, 350);
  g_assert_cmpfloat_with_epsilon (point.x, 500 + radius * sqrt (3) / 4, 1e-9);
  g_assert_cmpfloat_with_epsilon (point.y, 350 - radius / 2, 1e-9);
  g_assert_false (ark_camera_project (&camera, (ArkVec){ 1, 0, 0 }, &point));
}

static void
test_unproject_undoes_project (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  ArkCamera camera = camera_at (0, 0, 1);
  ArkVec back;

  g_assert_false (ark_camera_unproject (&camera, (ArkPoint){ 990, 350 }, &back));
  g_assert_cmpfloat_with_epsilon (back.y, 1, 1e-12);
  for (int i = 0; i < 1000; i++)
    {
      ArkVec at = ark_position_to_vec (ark_test_random_position (rand));
      ArkPoint point;

      camera.center = ark_test_random_position (rand);
      camera.zoom = g_rand_double_range (rand, ARK_MIN_ZOOM, ARK_MAX_ZOOM);
      if (!ark_camera_project (&camera, at, &point))
        continue;
      g_assert_true (ark_camera_unproject (&camera, point, &back));
      g_assert_cmpfloat (ark_vec_angle (at, back), <, 1e-9);
    }
}

static void
test_ground_stays_under_the_pointer (void)
{
  const ArkCamera starts[] = { camera_at (0, 0, 1), camera_at (25, 179, 1), camera_at (-50, 20, 6),
                               camera_at (78, 15, 40), camera_at (89, -90, ARK_MAX_ZOOM) };
  const ArkPoint from = { 450, 380 }, to = { 610, 310 };

  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      ArkCamera camera = starts[i];
      ArkVec grabbed;

      ark_camera_unproject (&camera, from, &grabbed);
      ark_camera_drag (&camera, from, to);
      g_assert_cmpfloat (ark_point_distance (project (&camera, grabbed), to), <, 1e-4);
      ark_camera_zoom_about (&camera, to, 0.8);
      g_assert_cmpfloat_with_epsilon (camera.zoom, starts[i].zoom * 0.8, 1e-9);
      g_assert_cmpfloat (ark_point_distance (project (&camera, grabbed), to), <, 1e-4);
    }
}

/* Out past the limb and back, along a loop, a pixel at a time. */
static void
check_smooth_loop (const ArkCamera *start, ArkPoint from, double bearing)
{
  ArkCamera last = *start;

  for (int i = 1; i <= 2000; i++)
    {
      double out = 600 * sin (G_PI * i / 2000), angle = bearing + 0.0003 * i;
      ArkCamera camera = *start;

      ark_camera_drag (&camera, from,
                       (ArkPoint){ from.x + out * cos (angle), from.y + out * sin (angle) });
      g_assert_cmpfloat (turn_between (&last, &camera), <, 2.5);
      g_assert_cmpfloat (fabs (camera.center.lat), <=, 90);
      last = camera;
    }
  g_assert_cmpfloat (turn_between (&last, start), <, 1e-6);
}

static void
test_drags_never_jump_and_loops_close (void)
{
  const double latitudes[] = { 90, 80, 40, 0, -90 };
  const ArkPoint grabs[] = { { 500, 350 }, { 500, 250 }, { 503, 420 }, { 815, 350 }, { 20, 20 } };

  for (guint i = 0; i < G_N_ELEMENTS (latitudes) * G_N_ELEMENTS (grabs); i++)
    for (int eighth = 0; eighth < 8; eighth++)
      {
        ArkCamera start = camera_at (latitudes[i % G_N_ELEMENTS (latitudes)], 170, 1);

        check_smooth_loop (&start, grabs[i / G_N_ELEMENTS (latitudes)], eighth * G_PI_4);
      }
}

static void
test_turning_moves_the_ground_by_pixels (void)
{
  ArkCamera camera = camera_at (50, 179.99, 100);
  ArkVec middle = ark_position_to_vec (camera.center);

  ark_camera_turn (&camera, -30, 20);
  g_assert_cmpfloat (ark_point_distance (project (&camera, middle), (ArkPoint){ 470, 370 }), <,
                     0.1);
  g_assert_cmpfloat (camera.center.lon, <, -179);
  ark_camera_turn (&camera, 0, 1e9);
  g_assert_cmpfloat (camera.center.lat, ==, 90);
}

static void
test_deepest_zoom_separates_a_kilometre (void)
{
  ArkCamera camera = camera_at (0, 0, 1);

  ark_camera_zoom_about (&camera, (ArkPoint){ 500, 350 }, 1e9);
  g_assert_cmpfloat (camera.zoom, ==, ARK_MAX_ZOOM);
  g_assert_cmpfloat (ark_camera_radius (&camera) / ARK_EARTH_RADIUS_KM, >, 60);
}

static void
test_fit_fills_the_view_across_the_date_line (void)
{
  g_autoptr (ArkInstance) pair =
      ark_test_pair ((ArkPosition){ 52, 174 }, (ArkPosition){ 51, -176 });
  ArkCamera camera = camera_at (0, 0, 1);
  ArkPoint west, east;

  ark_camera_fit_instance (&camera, pair);
  west = project (&camera, pair->airports[0].at);
  east = project (&camera, pair->airports[1].at);
  g_assert_cmpfloat (west.x, >, 50);
  g_assert_cmpfloat (east.x, <, 950);
  g_assert_cmpfloat (east.x - west.x, >, 600);
}

static void
test_fit_shows_most_of_a_flight_round_the_globe (void)
{
  g_autoptr (ArkInstance) pair = ark_test_pair ((ArkPosition){ 45, 8 }, (ArkPosition){ -45, -172 });
  g_autoptr (ArkFlight) flight = NULL;
  ArkCamera camera = camera_at (0, 0, 50);

  pair->start = 0;
  pair->destination = 1;
  flight = ark_flight_new (pair, (guint[]){ 0 }, 1);
  ark_camera_fit_flight (&camera, flight);
  g_assert_cmpfloat (camera.zoom, ==, 1);
  for (int tenth = 0; tenth < 10; tenth++)
    project (&camera, ark_flight_moment (flight, tenth / 10.0).at);
}

static void
test_fit_takes_nothing_or_one_point (void)
{
  ArkCamera camera = camera_at (10, 20, 50);

  ark_camera_fit (&camera, NULL, 0);
  g_assert_true (ark_camera_equal (&camera, &(ArkCamera){ { 10, 20 }, 1, 1000, 700 }));
  ark_camera_fit (&camera, &(ArkVec){ 0, 0, -1 }, 1);
  g_assert_cmpfloat_with_epsilon (camera.center.lat, -90, 1e-6);
  g_assert_cmpfloat (camera.zoom, <, 10);
}

static void
test_interpolation_takes_the_short_way (void)
{
  ArkCamera from = camera_at (10, 170, 1), to = camera_at (20, -170, 100);
  ArkCamera first = ark_camera_interpolate (&from, &to, 0);
  ArkCamera half = ark_camera_interpolate (&from, &to, 0.5);
  ArkCamera last = ark_camera_interpolate (&from, &to, 1);

  g_assert_true (ark_camera_equal (&first, &from));
  g_assert_true (ark_camera_equal (&last, &to));
  g_assert_cmpfloat_with_epsilon (half.zoom, 10, 1e-9);
  g_assert_cmpfloat (fabs (half.center.lon), >, 170);
  g_assert_cmpfloat (turn_between (&half, &to), <, turn_between (&half, &from));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/camera/north-is-up-and-east-is-right", test_north_is_up_and_east_is_right);
  g_test_add_func ("/camera/unproject-undoes-project", test_unproject_undoes_project);
  g_test_add_func ("/camera/ground-stays-under-the-pointer", test_ground_stays_under_the_pointer);
  g_test_add_func ("/camera/drags-never-jump-and-loops-close",
                   test_drags_never_jump_and_loops_close);
  g_test_add_func ("/camera/turning-moves-the-ground-by-pixels",
                   test_turning_moves_the_ground_by_pixels);
  g_test_add_func ("/camera/deepest-zoom-separates-a-kilometre",
                   test_deepest_zoom_separates_a_kilometre);
  g_test_add_func ("/camera/fit-fills-the-view-across-the-date-line",
                   test_fit_fills_the_view_across_the_date_line);
  g_test_add_func ("/camera/fit-shows-most-of-a-flight-round-the-globe",
                   test_fit_shows_most_of_a_flight_round_the_globe);
  g_test_add_func ("/camera/fit-takes-nothing-or-one-point", test_fit_takes_nothing_or_one_point);
  g_test_add_func ("/camera/interpolation-takes-the-short-way",
                   test_interpolation_takes_the_short_way);
  return g_test_run ();
}
