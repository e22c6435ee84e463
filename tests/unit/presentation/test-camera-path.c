#include "ark-captions.h"
#include "ark-test-presentation.h"

#define FRAME (1.0 / 60)
#define WIDTH 1920
#define HEIGHT 1080

/* How fast the ground may cross the screen, in its heights and seconds. A jump of three pixels
 * between two frames would be an acceleration of 10. */
#define TOP_SPEED 1.5
#define TOP_ACCELERATION 4.0

typedef struct
{
  double speed, acceleration;
} Motion;

static ArkPoint
project (const ArkCamera *camera, ArkVec at)
{
  ArkPoint point;

  ark_camera_project (camera, at, &point);
  return point;
}

static double
pixels_between (ArkPoint a, ArkPoint b)
{
  return hypot (a.x - b.x, a.y - b.y);
}

/* Watches the ground at five points of the stage through three frames in a row. One view fades
 * into another, so the one that shows most is watched. */
static void
measure_motion (const ArkCamera cameras[3], Motion *most)
{
  static const ArkPoint offsets[] = { { 0, 0 }, { -1, 0 }, { 1, 0 }, { 0, -1 }, { 0, 1 } };
  ArkCamera frames[] = { cameras[0], cameras[1], cameras[2] };

  for (int i = 0; i < 3; i++)
    frames[i].view = cameras[1].old_share > 0.5 ? cameras[1].old_view : cameras[1].view;
  for (guint i = 0; i < G_N_ELEMENTS (offsets); i++)
    {
      ArkPoint now = { WIDTH / 2.0 + offsets[i].x * HEIGHT / 5,
                       HEIGHT / 2.0 + offsets[i].y * HEIGHT / 5 };
      ArkPoint before, after, middle;
      ArkVec ground;

      if (!ark_camera_unproject (&frames[1], now, &ground))
        {
          g_assert_cmpint (frames[1].view, ==, ARK_VIEW_FLAT);
          continue;
        }
      before = project (&frames[0], ground);
      after = project (&frames[2], ground);
      middle = (ArkPoint){ (before.x + after.x) / 2, (before.y + after.y) / 2 };
      most->speed = fmax (most->speed, pixels_between (now, after) / HEIGHT / FRAME);
      most->acceleration =
          fmax (most->acceleration, 2 * pixels_between (now, middle) / HEIGHT / FRAME / FRAME);
    }
}

static void
assert_on_stage (const ArkCamera *camera, ArkVec aircraft)
{
  ArkPoint point;

  g_assert_true (ark_camera_project (camera, aircraft, &point));
  g_assert_cmpfloat (fabs (point.y - HEIGHT / 2.0), <, (ARK_AIRCRAFT_AREA + 0.02) * HEIGHT);
  g_assert_cmpfloat (fabs (point.x - WIDTH / 2.0), <, 0.45 * WIDTH);
}

/* Takes @flight. */
static void
assert_well_shot (ArkFlight *flight)
{
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_PRESENTATION);
  g_autoptr (ArkCameraPath) camera_path = ark_camera_path_new (timeline);
  ArkCamera frames[3];
  Motion most = { 0 };

  frames[1] = frames[2] =
      ark_camera_path_at (camera_path, 0, &(ArkCamera){ .width = WIDTH, .height = HEIGHT });
  for (int frame = 0; frame * FRAME < timeline->duration; frame++)
    {
      ArkPlaybackState state = ark_timeline_state_at (timeline, frame * FRAME);

      frames[0] = frames[1];
      frames[1] = frames[2];
      frames[2] = ark_camera_path_at (camera_path, (frame + 1) * FRAME,
                                      &(ArkCamera){ .width = WIDTH, .height = HEIGHT });
      measure_motion (frames, &most);
      if (frame * FRAME >= timeline->slots[0].takes_off && state.phase != ARK_PHASE_SUMMARY)
        assert_on_stage (&frames[1], state.moment.at);
    }
  g_test_message ("%u legs in %.0f s: speed %.2f, acceleration %.2f", flight->n_legs,
                  timeline->duration, most.speed, most.acceleration);
  g_assert_cmpfloat (most.speed, <, TOP_SPEED);
  g_assert_cmpfloat (most.acceleration, <, TOP_ACCELERATION);
  ark_flight_unref (flight);
}

static void
test_poles (void)
{
  assert_well_shot (ark_test_sample_flight ());
  assert_well_shot (ARK_TEST_FLIGHT ({ 50, 10 }, { 50, -170 }));
  assert_well_shot (ARK_TEST_FLIGHT ({ 37.6, -122.4 }, { 25.3, 55.4 }));
  assert_well_shot (ARK_TEST_FLIGHT ({ -89.9, 0 }, { -89.9, 180 }, { -89.8, 90 }));
  assert_well_shot (ARK_TEST_FLIGHT ({ 90, 0 }, { -90, 0 }));
  assert_well_shot (ARK_TEST_FLIGHT ({ 45, 8 }, { -45, -172 }));
  assert_well_shot (ARK_TEST_FLIGHT ({ 20, 30 }, { 90, 0 }, { 89.99, -150 }, { 20, -150 }));
}

static void
test_date_line (void)
{
  assert_well_shot (ARK_TEST_FLIGHT ({ 30, 116 }, { 30, -175 }, { 0, 180 }, { 0, -180 }));
  assert_well_shot (ARK_TEST_FLIGHT ({ 0, 0 }, { 0, 120 }, { 0, -120 }, { 0, -1 }));
}

static void
test_long_flights (void)
{
  assert_well_shot (ark_test_corridor (25));
  assert_well_shot (ark_test_corridor (100));
  assert_well_shot (ark_test_corridor (3000));
}

static void
test_random_flights (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (int round = 0; round < 60; round++)
    {
      ArkPosition stops[7] = { ark_test_random_position (rand) };

      for (guint i = 1; i < G_N_ELEMENTS (stops); i++)
        {
          ArkArc arc = ark_arc_between (ark_position_to_vec (stops[i - 1]),
                                        ark_position_to_vec (ark_test_random_position (rand)));
          double share = pow (g_rand_double (rand), round % 5);

          stops[i] = ark_position_from_vec (ark_arc_point (&arc, share));
        }
      assert_well_shot (ark_test_flight_through (stops, G_N_ELEMENTS (stops)));
    }
}

/* The second leg is 3 km long, between legs of thousands. */
static void
test_short_leg_is_seen (void)
{
  ArkFlight *flight = ARK_TEST_FLIGHT ({ 10, 0 }, { 40, 70 }, { 40.027, 70 }, { -20, 120 });
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_PRESENTATION);
  g_autoptr (ArkCameraPath) camera_path = ark_camera_path_new (timeline);
  const ArkAirport *airports = flight->instance->airports;
  ArkCamera camera = ark_camera_path_at (
      camera_path, (timeline->slots[1].takes_off + timeline->slots[1].lands) / 2,
      &(ArkCamera){ .width = WIDTH, .height = HEIGHT });

  g_assert_cmpfloat (
      pixels_between (project (&camera, airports[1].at), project (&camera, airports[2].at)), >,
      HEIGHT / 5.0);
  assert_on_stage (&camera, airports[1].at);
  assert_on_stage (&camera, airports[2].at);
  assert_well_shot (flight);
}

static void
test_whole_trip_opens_and_closes (void)
{
  g_autoptr (ArkFlight) flight = ARK_TEST_FLIGHT ({ 60, 0 }, { 10, 20 }, { -50, 10 }, { -40, 60 });
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_PRESENTATION);
  g_autoptr (ArkCameraPath) camera_path = ark_camera_path_new (timeline);
  ArkCamera opening =
      ark_camera_path_at (camera_path, 0, &(ArkCamera){ .width = WIDTH, .height = HEIGHT });
  ArkCamera closing = ark_camera_path_at (camera_path, timeline->duration,
                                          &(ArkCamera){ .width = WIDTH, .height = HEIGHT });

  g_assert_true (ark_camera_equal (&opening, &closing));
  for (int i = 0; i <= 100; i++)
    assert_on_stage (&opening, ark_flight_moment (flight, i / 100.0).at);
}

/* In windows of any shape, and from the first frame to the last. */
static void
test_aircraft_clears_captions (void)
{
  static const ArkPoint sizes[] = { { 1920, 1080 }, { 640, 400 }, { 600, 1000 }, { 2560, 720 } };
  g_autoptr (ArkFlight) flight = ARK_TEST_FLIGHT ({ -30, 0 }, { 70, 10 }, { 60, -160 });
  g_autoptr (ArkPlayback) playback = ark_playback_new (ARK_PACING_PRESENTATION);
  ArkScene scene = { .instance = flight->instance, .style = ark_style_get (TRUE) };

  ark_playback_set_flight (playback, flight);
  for (guint size = 0; size < G_N_ELEMENTS (sizes); size++)
    for (ark_playback_set_playing (playback, TRUE); playback->playing;
         ark_playback_advance (playback, 0.1))
      {
        ArkPoint at;

        scene.camera = (ArkCamera){ .width = sizes[size].x, .height = sizes[size].y };
        ark_captions_set_up_scene (&scene, playback);
        at = project (&scene.camera, ark_playback_state (playback).moment.at);
        g_assert_true (at.x > 0 && at.x < sizes[size].x && at.y > 0);
        g_assert_cmpfloat (at.y, <, scene.keep_out[0].y);
        for (int i = 1; i <= 2; i++)
          g_assert_cmpfloat (at.y, >, scene.keep_out[i].y + scene.keep_out[i].height);
      }
}

/* Takes @flight. */
static guint
count_cuts (ArkFlight *flight)
{
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_PRESENTATION);
  g_autoptr (ArkCameraPath) camera_path = ark_camera_path_new (timeline);
  ArkCamera camera =
      ark_camera_path_at (camera_path, 0, &(ArkCamera){ .width = WIDTH, .height = HEIGHT });
  guint cuts = 0;

  for (int frame = 0; frame < timeline->duration * 10; frame++)
    {
      ArkPlaybackState state = ark_timeline_state_at (timeline, frame / 10.0);
      ArkCamera before = camera;

      ark_camera_path_cut (camera_path, frame / 10.0, ARK_VIEW_GLOBE, &camera);
      cuts += !ark_camera_equal (&camera, &before);
      if (state.phase == ARK_PHASE_FLYING || state.phase == ARK_PHASE_LANDED)
        assert_on_stage (&camera, state.moment.at);
    }
  ark_flight_unref (flight);
  return cuts;
}

static void
test_cuts (void)
{
  g_assert_cmpuint (count_cuts (ARK_TEST_FLIGHT ({ 0, 0 }, { 20, 30 }, { 10, 60 })), ==, 0);
  g_assert_cmpuint (count_cuts (ARK_TEST_FLIGHT ({ 0, 0 }, { 20, 30 }, { 20, 30.1 })), ==, 2);
  g_assert_cmpuint (count_cuts (ark_test_sample_flight ()), <, 12);
  g_assert_cmpuint (count_cuts (ARK_TEST_FLIGHT ({ 45, 8 }, { -45, -172 })), <, 12);
  g_assert_cmpuint (count_cuts (ark_test_corridor (100)), <, 20);
}

/* Takes @flight. */
static void
assert_followed (ArkFlight *flight, double zoom)
{
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_EDITOR);
  ArkCamera camera = { flight->instance->airports[0].position, zoom, WIDTH, HEIGHT };

  for (int frame = 0; frame * FRAME < timeline->duration; frame++)
    {
      ArkVec aircraft = ark_timeline_state_at (timeline, frame * FRAME).moment.at;
      ArkCamera before = camera;
      ArkPoint point;
      double turn;

      ark_camera_path_follow (&camera, aircraft, FRAME);
      turn = remainder (camera.center.lon - before.center.lon, 360);
      g_assert_cmpfloat (fabs (turn * sin (camera.center.lat * ARK_DEGREE)) / FRAME, <, 90);
      g_assert_true (ark_camera_project (&camera, aircraft, &point));
      g_assert_true (point.x > 0 && point.x < WIDTH && point.y > 0 && point.y < HEIGHT);
    }
  g_assert_cmpfloat (camera.zoom, ==, zoom);
  ark_flight_unref (flight);
}

static void
test_follow (void)
{
  assert_followed (ark_test_sample_flight (), 1);
  assert_followed (ARK_TEST_FLIGHT ({ 70, 10 }, { 70, -170 }), 3);
  assert_followed (ARK_TEST_FLIGHT ({ 30, 116 }, { 30, -175 }), 1);
  assert_followed (ARK_TEST_FLIGHT ({ 30, 116 }, { 30, -175 }), 40);
}

static void
test_ease (void)
{
  ArkCamera from = { { 10, 170 }, 300, WIDTH, HEIGHT }, to = { { 40, -150 }, 200, WIDTH, HEIGHT };
  ArkCamera first = ark_camera_path_ease (&from, &to, 0);
  ArkCamera middle = ark_camera_path_ease (&from, &to, ARK_CAMERA_PATH_EASE_SECONDS / 2);
  ArkCamera last = ark_camera_path_ease (&from, &to, ARK_CAMERA_PATH_EASE_SECONDS);

  g_assert_cmpfloat_with_epsilon (first.zoom, from.zoom, 1e-9);
  g_assert_cmpfloat_with_epsilon (first.center.lon, from.center.lon, 1e-9);
  g_assert_cmpfloat (fabs (middle.center.lon), >, 150);
  g_assert_cmpfloat (middle.zoom, <, 3);
  g_assert_true (ark_camera_equal (&last, &to));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/camera-path/poles", test_poles);
  g_test_add_func ("/camera-path/date-line", test_date_line);
  g_test_add_func ("/camera-path/long-flights", test_long_flights);
  g_test_add_func ("/camera-path/random-flights", test_random_flights);
  g_test_add_func ("/camera-path/short-leg-is-seen", test_short_leg_is_seen);
  g_test_add_func ("/camera-path/whole-trip-opens-and-closes", test_whole_trip_opens_and_closes);
  g_test_add_func ("/camera-path/aircraft-clears-captions", test_aircraft_clears_captions);
  g_test_add_func ("/camera-path/cuts", test_cuts);
  g_test_add_func ("/camera-path/follow", test_follow);
  g_test_add_func ("/camera-path/ease", test_ease);
  return g_test_run ();
}
