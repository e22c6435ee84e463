#include "ark-narration.h"
#include "ark-test-presentation.h"

static void
assert_says (char *text, const char *expected)
{
  g_assert_cmpstr (text, ==, expected);
  g_free (text);
}

/* Out to a spur for fuel, back, and on with exactly enough. */
static ArkFlight *
detour_flight (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, FALSE);
  ark_instance_add_airport (instance, (ArkPosition){ 0, 30 }, FALSE);
  ark_instance_add_airport (instance, (ArkPosition){ 15, 30 }, TRUE);
  ark_instance_add_airport (instance, (ArkPosition){ 0, 60 }, TRUE);
  ark_instance_name_airport (instance, 0, "A & B <i>", "AB");
  ark_instance_name_airport (instance, 1, NULL, "%s");
  ark_instance_name_airport (instance, 2, "Anchorage", "ANC");
  ark_instance_add_route (instance, 0, 1, 1700);
  ark_instance_add_route (instance, 1, 2, 280);
  ark_instance_add_route (instance, 1, 3, 1720);
  instance->tank = 2000;
  instance->start = 0;
  instance->destination = 3;
  return ark_flight_new (instance, (guint[]){ 0, 1, 1, 2 }, 4);
}

/* Each sentence of a presentation, on a line of its own. Sets the seconds that the briefest has. */
static char *
transcribe (const ArkFlight *flight, double *briefest)
{
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_PRESENTATION);
  GString *script = g_string_new (NULL);
  double began = -INFINITY;

  *briefest = INFINITY;
  for (int frame = 0; frame < timeline->duration * 30; frame++)
    {
      ArkPlaybackState state = ark_timeline_state_at (timeline, frame / 30.0);
      g_autofree char *sentence = ark_narrate (&state);
      g_autofree char *line = g_strconcat (sentence, "\n", NULL);

      if (g_str_has_suffix (script->str, line))
        continue;
      g_string_append (script, line);
      *briefest = fmin (*briefest, frame / 30.0 - began);
      began = frame / 30.0;
    }
  return g_string_free (script, FALSE);
}

static void
test_script (void)
{
  g_autoptr (ArkFlight) flight = detour_flight ();
  double briefest;

  assert_says (transcribe (flight, &briefest),
               "The fastest way from A & B <i> to airport 4 on a tank of 2,000\n"
               "Leaves A & B <i> with a full tank for %s, burning 1,700\n"
               "Lands at %s with 300 left; there is no fuel here\n"
               "Flies from %s to Anchorage, burning 280\n"
               "Lands at Anchorage with 20 left and fills up\n"
               "Flies back from Anchorage to %s, burning 280\n"
               "Lands at %s with 1,720 left; there is no fuel here\n"
               "Flies from %s to airport 4, burning 1,720\n"
               "Arrives at airport 4 with an empty tank\n"
               "Reaches airport 4 in 11 h 46 min, and no flight is faster\n");
  g_assert_cmpfloat (briefest, >, 1.5);
}

static void
test_hurried_script (void)
{
  g_autoptr (ArkFlight) flight = ark_test_corridor (100);
  double briefest;
  g_autofree char *script = transcribe (flight, &briefest);

  ark_assert_contains (script, "Flies 3 legs from airport 4 to airport 7, burning 90\n"
                               "Lands at airport 7 with 10 left and fills up\n");
}

static void
test_captions (void)
{
  g_autoptr (ArkFlight) flight = detour_flight ();
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_EDITOR);
  ArkPlaybackState state = ark_timeline_state_at (timeline, timeline->duration * 37.5 / 90);

  assert_says (ark_narrate_leg (&state), "Leg 2 of 4: %s to ANC, burning 280");
  assert_says (ark_narrate_gauges (&state), "Fuel 160 of 2,000 · 4 h 54 min of 11 h 46 min");
  assert_says (ark_narrate_distance (&state), "4,170 km of 10,008 km");
  assert_says (ark_narrate_title (flight->instance), "From A & B <i> to airport 4");
}

static void
test_summary (void)
{
  g_autoptr (ArkFlight) detour = detour_flight ();
  g_autoptr (ArkFlight) hop = ARK_TEST_FLIGHT ({ 0, 0 }, { 0, 1 });

  assert_says (ark_narrate_summary (detour), "10,008 km · 4 legs · 1 fuel stop");
  assert_says (ark_narrate_summary (hop), "111 km · 1 leg · no fuel stops");
}

static void
assert_only_says (const ArkFlight *flight, const char *expected)
{
  g_autoptr (ArkTimeline) timeline = ark_timeline_new (flight, ARK_PACING_PRESENTATION);
  ArkPlaybackState state = ark_timeline_state_at (timeline, 1);

  assert_says (ark_narrate (&state), expected);
  assert_says (ark_narrate_leg (&state), expected);
  assert_says (ark_narrate_summary (flight), expected);
  assert_says (ark_narrate_gauges (&state), "");
}

static void
test_no_legs (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkFlight) unreachable = ark_flight_new_unreachable (sample);
  g_autoptr (ArkFlight) there = ARK_TEST_FLIGHT ({ 0, 0 });

  assert_only_says (unreachable,
                    "Unreachable: no flight gets from airport 1 to airport 3 on a tank of 9");
  assert_only_says (there, "Already there: airport 1 is both start and destination");
}

static void
test_unfinished (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  assert_says (ark_narrate_title (instance), NULL);
  assert_says (ark_narrate_unfinished (instance), "No flight yet: there are no airports");
  ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, TRUE);
  assert_says (ark_narrate_unfinished (instance),
               "No flight yet: no start or destination is chosen");
  instance->start = 0;
  assert_says (ark_narrate_unfinished (instance), "No flight yet: no destination is chosen");
  instance->destination = 0;
  assert_says (ark_narrate_unfinished (instance), NULL);
  instance->start = ARK_NONE;
  assert_says (ark_narrate_unfinished (instance), "No flight yet: no start is chosen");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/narration/script", test_script);
  g_test_add_func ("/narration/hurried-script", test_hurried_script);
  g_test_add_func ("/narration/captions", test_captions);
  g_test_add_func ("/narration/summary", test_summary);
  g_test_add_func ("/narration/no-legs", test_no_legs);
  g_test_add_func ("/narration/unfinished", test_unfinished);
  return g_test_run ();
}
