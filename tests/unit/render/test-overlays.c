#include "ark-explanation.h"
#include "ark-layers.h"
#include "ark-solver.h"
#include "ark-test-picture.h"

static const ArkPosition west = { 0, -30 }, middle = { 0, 0 }, east = { 0, 30 }, north = { 35, 0 };

/* The straight way from west to east costs 200 of a tank of 150, so the flight refuels north. */
static ArkInstance *
new_detour (void)
{
  ArkInstance *instance = ark_test_pair (west, middle);

  ark_instance_add_airport (instance, east, FALSE);
  ark_instance_add_airport (instance, north, TRUE);
  ark_instance_add_routes (instance, (ArkRoute[]){ { 1, 2, 100 }, { 0, 3, 140 }, { 3, 2, 140 } },
                           3);
  instance->tank = 150;
  instance->start = 0;
  instance->destination = 2;
  return instance;
}

static guint
count_changes_at (const ArkScene *before, const ArkScene *after, ArkPosition position, int radius)
{
  g_autoptr (cairo_surface_t) a = ark_test_draw (before, 1);
  g_autoptr (cairo_surface_t) b = ark_test_draw (after, 1);

  return ark_test_count_changes_near (a, b, ark_test_locate (after, position), radius);
}

static void
check_color_at (const ArkScene *scene, ArkPoint point, ArkColor color)
{
  g_autoptr (cairo_surface_t) pixels = ark_test_draw (scene, 1);
  g_autoptr (cairo_surface_t) paths = ark_test_draw_paths (scene);

  color.alpha = 1;
  g_assert_cmpfloat (ark_test_color_distance (ark_test_pixel (pixels, point), color), <, 0.12);
  g_assert_cmpfloat (ark_test_color_distance (ark_test_pixel (paths, point), color), <, 0.12);
}

static void
test_fuel_is_a_ring_and_the_rest_are_dots (void)
{
  g_autoptr (ArkInstance) pair = ark_test_pair (middle, north);

  for (gboolean dark = FALSE; dark <= TRUE; dark++)
    {
      ArkScene scene = ark_test_scene (pair, 0, 0, 1);

      scene.style = ark_style_get (dark);
      check_color_at (&scene, (ArkPoint){ 320, 240 }, scene.style->halo);
      check_color_at (&scene, (ArkPoint){ 324, 240 }, scene.style->fuel);
      check_color_at (&scene, ark_test_locate (&scene, north), scene.style->airport);
    }
}

/* How often the first route, which runs along the equator, starts and stops in 40 pixels. */
static guint
count_breaks (const ArkInstance *instance)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  ArkScene with = ark_test_scene (instance, 0, 0, 1), without = ark_test_scene (empty, 0, 0, 1);
  g_autoptr (cairo_surface_t) a = ark_test_draw (&with, 1);
  g_autoptr (cairo_surface_t) b = ark_test_draw (&without, 1);
  gboolean inked = TRUE;
  guint breaks = 0;

  for (int x = 230; x < 270; x++)
    if (ark_test_count_changes_near (a, b, (ArkPoint){ x, 240 }, 0) != (guint) inked)
      {
        inked = !inked;
        breaks++;
      }
  return breaks;
}

static void
test_unusable_routes_are_dashed (void)
{
  for (guint n_routes = 1; n_routes < 200; n_routes += 100)
    {
      g_autoptr (ArkInstance) instance = ark_test_pair (west, east);
      guint over_tank;

      while (instance->n_routes < n_routes)
        ark_instance_add_route (
            instance, 1, ark_instance_add_airport (instance, (ArkPosition){ 50, 90 }, FALSE), 1);
      g_assert_cmpuint (count_breaks (instance), ==, 0);
      instance->tank = 99;
      over_tank = count_breaks (instance);
      ark_instance_add_cloud (instance, (ArkPosition){ 0, 20 }, 200);
      g_assert_cmpuint (count_breaks (instance), >=, 6);
      g_assert_cmpuint (over_tank, >=, 4);
      g_assert_cmpuint (over_tank, <, count_breaks (instance));
    }
}

static void
test_aircraft_leaves_a_trail (void)
{
  g_autoptr (ArkInstance) instance = new_detour ();
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
  ArkScene whole = ark_test_scene (instance, 0, 0, 1), flying, filling;
  ArkPosition behind = ark_position_from_vec (ark_flight_moment (flight, 0.12).at);
  ArkPosition here = ark_position_from_vec (ark_flight_moment (flight, 0.65).at);
  ArkPosition ahead = ark_position_from_vec (ark_flight_moment (flight, 0.9).at);

  whole.flight = flight;
  flying = filling = whole;
  flying.aircraft = TRUE;
  flying.progress = 0.65;
  check_color_at (&flying, ark_test_locate (&flying, behind), flying.style->flight);
  check_color_at (&flying, ark_test_locate (&flying, here), flying.style->text);
  g_assert_cmpuint (count_changes_at (&whole, &flying, ahead, 3), >, 10);
  filling.refuelling_airport = 3;
  filling.refuelling = 0.4;
  g_assert_cmpuint (count_changes_at (&whole, &filling, north, 20), >, 1000);
  g_assert_cmpuint (count_changes_at (&whole, &filling, west, 20), ==, 0);
}

static void
test_stale_and_far_flights_are_faint (void)
{
  g_autoptr (ArkInstance) instance = new_detour ();
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
  ArkScene none = ark_test_scene (empty, 0, 0, 1), fresh = none, stale = none;
  ArkPosition on = ark_position_from_vec (ark_flight_moment (flight, 0.12).at);
  ArkPosition opposite = { on.lat, 180 - on.lon };

  fresh.flight = stale.flight = flight;
  stale.flight_is_stale = TRUE;
  g_assert_cmpuint (count_changes_at (&none, &stale, on, 1), ==, 9);
  g_assert_cmpuint (count_changes_at (&fresh, &stale, on, 1), ==, 9);
  none.camera.center.lon = fresh.camera.center.lon = 180;
  g_assert_cmpuint (count_changes_at (&none, &fresh, opposite, 6), >, 8);
  g_assert_cmpuint (count_changes_at (&none, &fresh, opposite, 6), <, 50);
}

static void
test_ghost_is_crossed_where_it_runs_dry (void)
{
  g_autoptr (ArkInstance) instance = new_detour ();
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);
  g_autoptr (ArkExplanation) why = ark_explain (flight, NULL, NULL);
  ArkScene scene = ark_test_scene (instance, 0, 0, 1);

  scene.direct = why->direct;
  check_color_at (&scene, ark_test_locate (&scene, (ArkPosition){ 0, 15 }), scene.style->danger);
}

static void
test_reach_is_shaded (void)
{
  g_autoptr (ArkInstance) instance = new_detour ();
  ArkScene before = ark_test_scene (instance, 0, 0, 1), after = before;

  after.reached = (guint8[]){ TRUE, TRUE, FALSE, FALSE };
  g_assert_cmpuint (count_changes_at (&before, &after, middle, 14), >, 700);
  g_assert_cmpuint (count_changes_at (&before, &after, north, 14), <, 200);
}

static void
test_replay_marks_every_step (void)
{
  g_autoptr (ArkInstance) instance = new_detour ();
  g_autoptr (ArkTrace) trace = ark_trace_search (instance, ARK_SEARCH_BOUNDED, NULL, NULL);
  ArkScene before = ark_test_scene (instance, 0, 0, 1), after = before;

  after.trace = trace;
  for (; after.trace_step < trace->n_events; after.trace_step++)
    {
      const ArkEvent *event = &trace->events[after.trace_step];
      ArkPosition position = instance->airports[event->airport].position;

      after.marks[0] =
          (ArkMark){ ARK_MARK_NAME, ark_event_is_drop (event) ? ARK_TONE_DROPPED : ARK_TONE_CURRENT,
                     event->airport, instance->airports[event->airport].at };
      after.n_marks = 1;
      if (ark_event_is_drop (event))
        check_color_at (&after, ark_test_locate (&after, position), after.style->danger);
      g_assert_cmpuint (count_changes_at (&before, &after, position, 12), >, 100);
    }
}

static void
test_selection_hover_and_gestures_show (void)
{
  const ArkPosition places[ARK_N_KINDS] = { middle, { 0, 8 }, { -40, 0 } };
  g_autoptr (ArkInstance) instance = new_detour ();
  ArkScene before = ark_test_scene (instance, 0, 0, 1), after;

  ark_instance_add_cloud (instance, (ArkPosition){ 80, 0 }, 100);
  ark_instance_add_cloud (instance, (ArkPosition){ -30, 0 }, 10 * ARK_DEGREE * instance->radius);
  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    {
      g_autoptr (ArkSelection) selection = ark_selection_new ();

      after = before;
      after.hover = (ArkItem){ kind, 1 };
      g_assert_cmpuint (count_changes_at (&before, &after, places[kind], 12), >, 30);
      ark_selection_add (selection, after.hover);
      after.hover.index = 99;
      ark_selection_add (selection, after.hover);
      after.selection = selection;
      g_assert_cmpuint (count_changes_at (&before, &after, places[kind], 12), >, 30);
    }
  after = before;
  after.marquee = (ArkRect){ 340, 260, -40, -40 };
  after.band.shown = TRUE;
  after.band.from = ark_position_to_vec (west);
  after.band.to = ark_position_to_vec ((ArkPosition){ -40, -30 });
  g_assert_cmpuint (count_changes_at (&before, &after, middle, 15), >, 900);
  g_assert_cmpuint (count_changes_at (&before, &after, (ArkPosition){ -20, -30 }, 5), >, 20);
}

static void
test_a_thousand_clouds_are_one_veil (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  ArkScene clear = ark_test_scene (empty, 0, 0, 1), veiled = ark_test_scene (instance, 0, 0, 1);

  for (int i = 0; i < ARK_MAX_CLOUDS; i++)
    ark_instance_add_cloud (instance, (ArkPosition){ 0, i / 200.0 }, 2000);
  g_assert_cmpuint (count_changes_at (&clear, &veiled, middle, 10), ==, 21 * 21);
  g_assert_cmpuint (count_changes_at (&clear, &veiled, (ArkPosition){ 0, 45 }, 10), ==, 0);
}

static void
test_a_dragged_cloud_leaves_no_trail (void)
{
  g_autoptr (ArkRenderer) renderer = ark_renderer_new ();

  for (int frame = 0; frame < 8; frame++)
    {
      g_autoptr (ArkInstance) instance = new_detour ();
      ArkScene scene = ark_test_scene (instance, 0, frame < 4 ? 0 : 20, 1);
      g_autoptr (cairo_surface_t) kept = NULL;
      g_autoptr (cairo_surface_t) fresh = NULL;

      ark_instance_add_cloud (instance, (ArkPosition){ -30, 5 * frame }, 900);
      scene.moving = TRUE;
      kept = ark_renderer_frame (renderer, &scene, 1, &(gboolean){ FALSE });
      fresh = ark_test_draw (&scene, 1);
      g_assert_cmpuint (ark_test_count_changes (kept, fresh), ==, 0);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/overlays/fuel-is-a-ring-and-the-rest-are-dots",
                   test_fuel_is_a_ring_and_the_rest_are_dots);
  g_test_add_func ("/overlays/unusable-routes-are-dashed", test_unusable_routes_are_dashed);
  g_test_add_func ("/overlays/aircraft-leaves-a-trail", test_aircraft_leaves_a_trail);
  g_test_add_func ("/overlays/stale-and-far-flights-are-faint",
                   test_stale_and_far_flights_are_faint);
  g_test_add_func ("/overlays/direct-is-crossed-where-it-runs-dry",
                   test_ghost_is_crossed_where_it_runs_dry);
  g_test_add_func ("/overlays/reach-is-shaded", test_reach_is_shaded);
  g_test_add_func ("/overlays/replay-marks-every-step", test_replay_marks_every_step);
  g_test_add_func ("/overlays/selection-hover-and-gestures-show",
                   test_selection_hover_and_gestures_show);
  g_test_add_func ("/overlays/a-thousand-clouds-are-one-veil", test_a_thousand_clouds_are_one_veil);
  g_test_add_func ("/overlays/a-dragged-cloud-leaves-no-trail",
                   test_a_dragged_cloud_leaves_no_trail);
  return g_test_run ();
}
