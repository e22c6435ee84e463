#include "ark-explanation.h"
#include "ark-plain-search.h"
#include "ark-shapes.h"
#include "ark-tank-chart.h"
#include "ark-test.h"

static ArkExplanation *
explain (const ArkInstance *instance)
{
  g_autoptr (ArkFlight) flight = ark_shape_solve (instance);
  g_autoptr (GError) error = NULL;
  ArkExplanation *explanation = ark_explain (flight, NULL, &error);

  g_assert_no_error (error);
  return explanation;
}

static ArkTankChart *
make_chart (const ArkInstance *instance)
{
  g_autoptr (GError) error = NULL;
  ArkTankChart *chart = ark_tank_chart_new (instance, NULL, &error);

  g_assert_no_error (error);
  return chart;
}

static void
assert_says (const ArkInstance *instance, const char *expected)
{
  g_autoptr (ArkExplanation) explanation = explain (instance);
  g_autofree char *text = ark_explanation_describe (explanation);

  g_assert_cmpstr (text, ==, expected);
}

static double
time_with_tank (const ArkInstance *source, guint tank)
{
  g_autoptr (ArkInstance) instance = ark_shape_with_tank (source, tank);

  return ark_plain_search (instance);
}

static double
time_ignoring_fuel (const ArkInstance *source)
{
  g_autoptr (ArkInstance) instance = ark_shape_with_tank (source, 1);

  for (guint i = 0; i < source->n_routes; i++)
    ark_instance_set_route (instance, i,
                            (ArkRoute){ source->routes[i].from, source->routes[i].to });
  return ark_plain_search (instance);
}

static ArkInstance *
without_clouds (const ArkInstance *source)
{
  ArkInstance *instance = ark_instance_derive (source);

  ark_instance_drop (instance, ARK_KIND_CLOUD, (const guint8[]){ TRUE, TRUE });
  return instance;
}

static void
test_sample (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkExplanation) explanation = explain (sample);
  g_autoptr (ArkInstance) short_of_one = ark_shape_with_tank (sample, 8);
  g_autoptr (ArkInstance) ample = ark_shape_with_tank (sample, 10);
  g_autoptr (ArkInstance) there = ark_instance_derive (sample);

  g_assert_cmpuint (explanation->minimum_tank, ==, 9);
  g_assert_cmpuint (explanation->dry_leg, ==, 1);
  g_assert_cmpfloat_with_epsilon (ark_position_from_vec (explanation->dry_at).lat, -45, 1e-10);
  assert_says (sample, "The shortest way would take 6.2832, but runs dry between airport 2 and "
                       "airport 3. Fuel adds 6.2832 to the flight.");
  assert_says (short_of_one, "A tank of 8 is too small: the smallest that gets there is 9.");
  assert_says (ample, "Fuel costs no time: this is the shortest way along the open routes.");
  there->destination = there->start;
  assert_says (there, "Already there: the start is the destination.");
}

static void
test_clouds_and_missing_routes (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkInstance) covered = ark_instance_derive (sample);
  g_autoptr (ArkInstance) narrowed = ark_instance_derive (sample);
  g_autoptr (ArkInstance) apart = ark_instance_derive (sample);
  g_autoptr (ArkInstance) hopeless = NULL;

  ark_instance_add_cloud (covered, sample->airports[2].position, 0.1);
  assert_says (covered, "Ash clouds close every way from airport 1 to airport 3, so no tank would "
                        "do. Without the ash clouds, this tank would get there.");
  hopeless = ark_shape_with_tank (covered, 8);
  assert_says (hopeless, "Ash clouds close every way from airport 1 to airport 3, so no tank would "
                         "do. Even without them, this tank would be too small.");
  ark_instance_add_cloud (narrowed, sample->airports[5].position, 0.1);
  assert_says (narrowed,
               "A tank of 9 is too small: the smallest that gets there is 10. Without the "
               "ash clouds, this tank would get there.");
  apart->destination = ark_instance_add_airport (apart, (ArkPosition){ 1, 1 }, TRUE);
  assert_says (apart, "No routes join airport 1 and airport 7, so no tank would do.");
}

static void
test_minimum_tank_past_the_limit (void)
{
  g_autoptr (ArkInstance) chain = ark_instance_new ();
  g_autoptr (ArkTankChart) chart = NULL;
  guint64 tank = 0;

  chain->start = ark_instance_add_airport (chain, (ArkPosition){ 0, 0 }, FALSE);
  for (guint i = 1; i <= 9; i++)
    {
      chain->destination = ark_instance_add_airport (chain, (ArkPosition){ 0, i }, FALSE);
      ark_instance_add_route (chain, i - 1, i, ARK_MAX_FUEL);
    }
  g_assert_true (ark_minimum_tank (chain, &tank, NULL, NULL));
  g_assert_cmpuint (tank, ==, 9 * (guint64) ARK_MAX_FUEL);
  assert_says (chain,
               "A tank of 5,000 is too small. It would take 9,000,000,000, which is over the "
               "limit of 1,000,000,000.");
  chart = make_chart (chain);
  g_assert_cmpuint (chart->n_steps, ==, 0);
  g_assert_false (chart->cut);
}

static void
assert_direct_is_right (const ArkExplanation *explanation, double time)
{
  const ArkFlight *flight = explanation->flight, *direct = explanation->direct;
  const ArkLeg *dry;
  double flown;

  g_assert_cmpint (direct == NULL, ==, isinf (time) != 0);
  if (direct == NULL)
    return;
  g_assert_cmpfloat_with_epsilon (direct->time, time, 1e-10);
  g_assert_cmpint (explanation->runs_dry, ==, !flight->reachable || flight->time > time + 1e-10);
  g_assert_cmpint (explanation->runs_dry, ==, direct != flight);
  if (flight->reachable)
    g_assert_cmpfloat_with_epsilon (explanation->time_lost, flight->time - time, 1e-10);
  if (!explanation->runs_dry)
    return;

  dry = &direct->legs[explanation->dry_leg];
  flown = direct->instance->radius *
          ark_vec_angle (direct->instance->airports[dry->from].at, explanation->dry_at);
  for (guint i = 0; i <= explanation->dry_leg; i++)
    g_assert_cmpint (direct->legs[i].fuel_left < 0, ==, i == explanation->dry_leg);
  if (dry->distance > 0)
    g_assert_cmpfloat_with_epsilon (dry->fuel * flown / dry->distance, dry->fuel + dry->fuel_left,
                                    1e-6);
}

static void
assert_reach_is_right (const ArkExplanation *explanation)
{
  const ArkInstance *instance = explanation->flight->instance;
  g_autofree double *times = ark_plain_search_all (instance);

  for (guint i = 0; i < instance->n_airports; i++)
    {
      g_assert_cmpint (explanation->reached[i], ==, isfinite (times[i]) != 0);
    }
}

static ArkVerdict
plain_verdict (const ArkInstance *instance, const ArkInstance *clear_sky)
{
  if (isfinite (ark_plain_search (instance)))
    return ARK_VERDICT_REACHABLE;
  if (isfinite (time_ignoring_fuel (instance)))
    return ARK_VERDICT_SMALL_TANK;
  return isfinite (time_ignoring_fuel (clear_sky)) ? ARK_VERDICT_CLOUDS : ARK_VERDICT_NO_ROUTES;
}

static void
test_explanations_agree (void)
{
  guint verdicts[4] = { 0 }, dry = 0;

  for (guint seed = 0; seed < 5000; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (seed);
      g_autoptr (ArkInstance) clear_sky = without_clouds (instance);
      g_autoptr (ArkExplanation) explanation = explain (instance);

      g_assert_cmpint (explanation->verdict, ==, plain_verdict (instance, clear_sky));
      if (explanation->flight->reachable)
        g_assert_cmpfloat_with_epsilon (explanation->time_lost_to_clouds,
                                        explanation->flight->time - ark_plain_search (clear_sky),
                                        1e-9);
      g_assert_cmpint (explanation->reachable_without_clouds, ==,
                       isfinite (ark_plain_search (clear_sky)) != 0);
      assert_direct_is_right (explanation, time_ignoring_fuel (instance));
      assert_reach_is_right (explanation);
      verdicts[explanation->verdict]++;
      dry += explanation->runs_dry && explanation->flight->reachable;
    }
  for (guint i = 0; i < G_N_ELEMENTS (verdicts); i++)
    g_assert_cmpuint (verdicts[i], >, 50);
  g_assert_cmpuint (dry, >, 200);
}

static void
assert_steps_are_in_order (const ArkTankChart *chart)
{
  for (guint i = 0; i < chart->n_steps; i++)
    {
      const ArkTankStep *step = &chart->steps[i];

      g_assert_cmpuint (step->flight->instance->tank, ==, step->tank);
      ark_assert_legal_flight (step->flight);
      g_assert_true (i == 0 || step->tank > step[-1].tank);
      g_assert_true (i == 0 || step->flight->time < step[-1].flight->time - 1e-12);
    }
}

/* Returns the number of steps. */
static guint
assert_chart_agrees (const ArkInstance *instance)
{
  g_autoptr (ArkTankChart) chart = make_chart (instance);
  double best = time_ignoring_fuel (instance), time = INFINITY;
  guint64 minimum = G_MAXUINT64;

  g_assert_true (ark_minimum_tank (instance, &minimum, NULL, NULL));
  g_assert_cmpint (minimum == ARK_NO_TANK, ==, isinf (best) != 0);
  g_assert_false (chart->cut);
  assert_steps_are_in_order (chart);
  for (guint tank = 1; time > best + 1e-10; tank++)
    {
      guint step = ark_tank_chart_find (chart, tank);

      time = time_with_tank (instance, tank);
      g_assert_cmpint (tank < minimum, ==, isinf (time) != 0);
      g_assert_cmpint (step == ARK_NONE, ==, isinf (time) != 0);
      if (step != ARK_NONE)
        ark_assert_flight_takes (chart->steps[step].flight, time);
    }
  if (isinf (best))
    g_assert_cmpuint (chart->n_steps, ==, 0);
  else
    ark_assert_flight_takes (chart->steps[ark_tank_chart_find (chart, ARK_MAX_FUEL)].flight, best);
  return chart->n_steps;
}

static void
test_charts_agree (void)
{
  guint n_steps = 0;

  for (guint seed = 0; seed < 3000; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_small (seed);

      n_steps += assert_chart_agrees (instance);
    }
  for (guint seed = 0; seed < 20; seed++)
    {
      g_autoptr (ArkInstance) instance = ark_shape_band (seed, 12, 4, 30 + seed);

      n_steps += assert_chart_agrees (instance);
    }
  g_assert_cmpuint (n_steps, >, 3000);
}

static void
test_cut_chart_keeps_the_tank (void)
{
  g_autoptr (ArkInstance) diamonds = ark_shape_diamonds (10);
  g_autoptr (ArkTankChart) chart = make_chart (diamonds);

  g_assert_true (chart->cut);
  g_assert_cmpuint (chart->n_steps, <=, ARK_TANK_CHART_MAX_STEPS);
  g_assert_cmpuint (chart->steps[0].tank, <, diamonds->tank - 100);
  g_assert_cmpuint (chart->last_tank, >, diamonds->tank + 100);
  g_assert_cmpuint (ark_tank_chart_find (chart, chart->last_tank + 1), ==, ARK_NONE);
  assert_steps_are_in_order (chart);
  for (guint tank = chart->steps[0].tank; tank <= chart->last_tank; tank++)
    ark_assert_flight_takes (chart->steps[ark_tank_chart_find (chart, tank)].flight,
                             time_with_tank (diamonds, tank));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/explanation/sample", test_sample);
  g_test_add_func ("/explanation/clouds-and-missing-routes", test_clouds_and_missing_routes);
  g_test_add_func ("/explanation/minimum-tank-past-the-limit", test_minimum_tank_past_the_limit);
  g_test_add_func ("/explanation/agrees", test_explanations_agree);
  g_test_add_func ("/tank-chart/agrees", test_charts_agree);
  g_test_add_func ("/tank-chart/cut", test_cut_chart_keeps_the_tank);
  return g_test_run ();
}
