#include "ark-playback.h"
#include "ark-test-presentation.h"

#define FRAME (1.0 / 60)

static ArkPlayback *
take_flight (ArkPacing pacing, ArkFlight *flight)
{
  ArkPlayback *playback = ark_playback_new (pacing);

  ark_playback_set_flight (playback, flight);
  ark_flight_unref (flight);
  return playback;
}

/* Legs of 10°, 30°, nothing and 60°, with fuel after the third. */
static ArkPlayback *
uneven_playback (ArkPacing pacing)
{
  return take_flight (pacing,
                      ARK_TEST_FLIGHT ({ 0, 0 }, { 0, 10 }, { 0, 40 }, { 0, 40 }, { 60, 40 }));
}

static void
play_until_paused (ArkPlayback *playback)
{
  for (int frame = 0; playback->playing; frame++)
    {
      g_assert_cmpint (frame, <, 10000);
      ark_playback_advance (playback, FRAME);
    }
}

static void
assert_landed (const ArkPlayback *playback, guint leg)
{
  ArkPlaybackState state = ark_playback_state (playback);

  g_assert_false (playback->playing);
  g_assert_cmpint (state.phase, ==, ARK_PHASE_LANDED);
  g_assert_cmpuint (state.moment.leg, ==, leg);
}

static void
test_constant_speed (void)
{
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_EDITOR);
  double tenth = playback->timeline->duration / 10;

  ark_playback_advance (playback, tenth);
  g_assert_cmpfloat (playback->time, ==, 0);

  ark_playback_set_playing (playback, TRUE);
  for (int i = 1; i <= 6; i++)
    {
      ark_playback_advance (playback, tenth);
      g_assert_cmpfloat_with_epsilon (ark_playback_state (playback).fraction, i / 10.0, 1e-12);
    }
  playback->speed = 3;
  ark_playback_advance (playback, tenth);
  g_assert_cmpfloat_with_epsilon (ark_playback_state (playback).fraction, 0.9, 1e-12);
}

static void
test_end_and_loop (void)
{
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_EDITOR);

  ark_playback_set_playing (playback, TRUE);
  ark_playback_advance (playback, 1000);
  g_assert_true (ark_playback_is_finished (playback));
  assert_landed (playback, 3);

  playback->loop = TRUE;
  ark_playback_set_playing (playback, TRUE);
  g_assert_cmpfloat (playback->time, ==, 0);
  ark_playback_advance (playback, 2.25 * playback->timeline->duration);
  g_assert_true (playback->playing);
  g_assert_cmpfloat_with_epsilon (ark_playback_state (playback).fraction, 0.25, 1e-12);
}

static void
test_seek (void)
{
  for (ArkPacing pacing = ARK_PACING_EDITOR; pacing <= ARK_PACING_PRESENTATION; pacing++)
    {
      g_autoptr (ArkPlayback) playback = uneven_playback (pacing);

      for (int i = -5; i <= 105; i++)
        {
          ark_playback_seek (playback, i / 100.0);
          g_assert_cmpfloat_with_epsilon (ark_playback_state (playback).fraction,
                                          CLAMP (i / 100.0, 0, 1), 1e-9);
        }
    }
}

static void
test_pulse (void)
{
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_EDITOR);
  ArkScene scene = ARK_SCENE_INIT;

  ark_playback_seek (playback, 0.11);
  ark_playback_fill_scene (playback, &scene);
  g_assert_true (scene.aircraft);
  g_assert_cmpfloat (scene.refuelling, ==, 0);

  ark_playback_seek (playback, 0.43);
  ark_playback_fill_scene (playback, &scene);
  g_assert_cmpfloat_with_epsilon (scene.progress, 0.43, 1e-12);
  g_assert_cmpuint (scene.refuelling_airport, ==, 3);
  g_assert_true (scene.refuelling > 0 && scene.refuelling < 1);

  ark_playback_seek (playback, 0.7);
  ark_playback_fill_scene (playback, &scene);
  g_assert_cmpfloat (scene.refuelling, ==, 0);
}

static void
test_new_flight_keeps_place (void)
{
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_EDITOR);
  g_autoptr (ArkFlight) other = ark_test_corridor (9);

  ark_playback_seek (playback, 0.3);
  ark_playback_set_playing (playback, TRUE);
  ark_playback_set_flight (playback, other);
  g_assert_true (playback->playing);
  g_assert_true (ark_playback_state (playback).flight == other);
  g_assert_cmpfloat_with_epsilon (ark_playback_state (playback).fraction, 0.3, 1e-12);
}

static void
test_editor_steps (void)
{
  static const double stops[] = { 0, 0.1, 0.4, 1 };
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_EDITOR);

  for (int i = 1; i <= 4; i++)
    {
      ark_playback_step_forward (playback);
      g_assert_cmpfloat_with_epsilon (ark_playback_state (playback).fraction, stops[MIN (i, 3)],
                                      1e-9);
    }
  for (int i = 2; i >= -1; i--)
    {
      ark_playback_step_back (playback);
      g_assert_cmpfloat_with_epsilon (ark_playback_state (playback).fraction, stops[MAX (i, 0)],
                                      1e-9);
    }
}

static void
click_through (ArkPlayback *playback, guint stretch)
{
  guint n_legs = playback->timeline->flight->n_legs;

  playback->loop = TRUE;
  for (guint leg = stretch - 1; leg < n_legs; leg += stretch)
    {
      ark_playback_step_forward (playback);
      g_assert_true (playback->playing);
      play_until_paused (playback);
      assert_landed (playback, leg);
    }
  ark_playback_step_forward (playback);
  play_until_paused (playback);
  g_assert_cmpint (ark_playback_state (playback).phase, ==, ARK_PHASE_SUMMARY);
  g_assert_true (ark_playback_is_finished (playback));

  for (guint flown = n_legs; flown > 0; flown -= stretch)
    {
      ark_playback_step_back (playback);
      assert_landed (playback, flown - 1);
    }
  ark_playback_step_back (playback);
  g_assert_cmpint (ark_playback_state (playback).phase, ==, ARK_PHASE_OPENING);
}

static void
test_clicker (void)
{
  g_autoptr (ArkPlayback) uneven = uneven_playback (ARK_PACING_PRESENTATION);
  g_autoptr (ArkPlayback) hurried = take_flight (ARK_PACING_PRESENTATION, ark_test_corridor (120));

  click_through (uneven, 1);
  click_through (hurried, 20);
}

static void
test_impatient_clicker (void)
{
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_PRESENTATION);

  for (int i = 0; i < 3; i++)
    {
      ark_playback_step_forward (playback);
      ark_playback_advance (playback, FRAME);
    }
  play_until_paused (playback);
  assert_landed (playback, 2);
  g_assert_cmpfloat (ark_playback_state (playback).moment.fuel, ==, 100);

  ark_playback_step_forward (playback);
  ark_playback_advance (playback, 1);
  ark_playback_step_back (playback);
  assert_landed (playback, 2);
}

static void
test_step_brakes (void)
{
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_PRESENTATION);
  double rate = 1;

  ark_playback_step_forward (playback);
  while (playback->playing)
    {
      double before = playback->time;

      ark_playback_advance (playback, FRAME);
      g_assert_cmpfloat_with_epsilon ((playback->time - before) / FRAME, rate, 0.05);
      rate = (playback->time - before) / FRAME;
    }
  g_assert_cmpfloat (rate, <, 0.05);
}

static void
test_presentation_is_continuous (void)
{
  g_autoptr (ArkPlayback) playback = uneven_playback (ARK_PACING_PRESENTATION);
  ArkPlaybackState before = ark_playback_state (playback);
  int frames_in_leg[4] = { 0 };

  ark_playback_set_playing (playback, TRUE);
  while (playback->playing)
    {
      ArkPlaybackState state;

      ark_playback_advance (playback, FRAME);
      state = ark_playback_state (playback);
      frames_in_leg[state.moment.leg] += state.phase == ARK_PHASE_FLYING;
      g_assert_cmpfloat (state.fraction, >=, before.fraction - 1e-15);
      g_assert_cmpfloat (ark_vec_angle (state.moment.at, before.moment.at), <, 0.01);
      g_assert_cmpfloat (fabs (state.moment.fuel - before.moment.fuel), <, 3);
      g_assert_cmpfloat (ark_vec_angle (state.moment.heading, before.moment.heading), <, 0.1);
      before = state;
    }
  for (guint leg = 0; leg < G_N_ELEMENTS (frames_in_leg); leg++)
    g_assert_cmpfloat (frames_in_leg[leg] * FRAME, >, 1.2);
}

static void
test_long_flights_are_bearable (void)
{
  static const guint sizes[] = { 30, 100, 1000, ARK_MAX_AIRPORTS - 1 };

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (ArkFlight) flight = ark_test_corridor (sizes[i]);
      g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_PRESENTATION);

      g_assert_cmpfloat (timeline->duration, <, 180);
    }
}

static void
assert_still (ArkPlayback *playback)
{
  ArkScene scene = ARK_SCENE_INIT;

  ark_playback_set_playing (playback, TRUE);
  ark_playback_step_forward (playback);
  ark_playback_advance (playback, 1);
  g_assert_false (playback->playing);
  ark_playback_step_back (playback);
  ark_playback_seek (playback, 0.5);
  ark_playback_fill_scene (playback, &scene);
  g_assert_false (scene.aircraft);
  g_assert_true (ark_playback_is_finished (playback));
}

static void
test_no_legs (void)
{
  g_autoptr (ArkFlight) there = ARK_TEST_FLIGHT ({ 1, 2 });
  g_autoptr (ArkFlight) unreachable = ark_flight_new_unreachable (there->instance);
  const ArkFlight *flights[] = { there, unreachable, NULL };

  for (ArkPacing pacing = ARK_PACING_EDITOR; pacing <= ARK_PACING_PRESENTATION; pacing++)
    for (guint i = 0; i < G_N_ELEMENTS (flights); i++)
      {
        g_autoptr (ArkPlayback) playback = uneven_playback (pacing);

        ark_playback_set_playing (playback, TRUE);
        ark_playback_set_flight (playback, flights[i]);
        assert_still (playback);
      }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/playback/constant-speed", test_constant_speed);
  g_test_add_func ("/playback/end-and-loop", test_end_and_loop);
  g_test_add_func ("/playback/seek", test_seek);
  g_test_add_func ("/playback/pulse", test_pulse);
  g_test_add_func ("/playback/new-flight-keeps-place", test_new_flight_keeps_place);
  g_test_add_func ("/playback/editor-steps", test_editor_steps);
  g_test_add_func ("/playback/clicker", test_clicker);
  g_test_add_func ("/playback/impatient-clicker", test_impatient_clicker);
  g_test_add_func ("/playback/step-brakes", test_step_brakes);
  g_test_add_func ("/playback/presentation-is-continuous", test_presentation_is_continuous);
  g_test_add_func ("/playback/long-flights-are-bearable", test_long_flights_are_bearable);
  g_test_add_func ("/playback/no-legs", test_no_legs);
  return g_test_run ();
}
