/* Each example teaches what its title says. */

#include "ark-airport-names.h"
#include "ark-catalogue.h"
#include "ark-format.h"
#include "ark-solver.h"
#include "ark-tank-chart.h"
#include "ark-test.h"
#include "ark-trace.h"

static void
assert_real_airports (const ArkInstance *instance)
{
  for (guint i = 0; i < instance->n_airports; i++)
    g_assert_cmpfloat (ark_vec_angle (ark_catalogue_lookup (instance->airports[i].code)->at,
                                      instance->airports[i].at),
                       <, 1e-9);
}

/* Opening one and saving it again changes no byte. */
static ArkInstance *
open_example (const char *name)
{
  g_autofree char *below_tests = g_strconcat ("../data/examples/", name, NULL);
  const char *path = ark_test_path (below_tests);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  ArkInstance *instance = ark_read_file (path, NULL, warnings, NULL, NULL);
  g_autoptr (GBytes) saved = ark_write_instance (instance, ARK_FORMAT_JSON, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (saved, NULL), g_bytes_get_size (saved));

  g_assert_cmpuint (warnings->len, ==, 0);
  g_assert_cmpstr (text, ==, ark_test_read (path));
  assert_real_airports (instance);
  return instance;
}

static ArkFlight *
solve_with_tank (const ArkInstance *instance, guint tank)
{
  g_autoptr (ArkInstance) changed = ark_instance_derive (instance);

  changed->tank = tank;
  return ark_solve (changed, NULL, NULL);
}

/* Returns the time. */
static double
assert_flight (const ArkInstance *instance, guint tank, const char *stops)
{
  g_autoptr (ArkFlight) flight = solve_with_tank (instance, tank);
  g_autoptr (GString) found = g_string_new (instance->airports[instance->start].code);

  for (guint i = 0; i < flight->n_legs; i++)
    g_string_append_printf (found, " %s", instance->airports[flight->legs[i].to].code);
  g_assert_cmpstr (found->str, ==, stops);
  return flight->time;
}

static void
test_sample (void)
{
  g_autoptr (ArkInstance) instance =
      ark_read_file (ark_test_path ("../data/examples/sample.txt"), NULL, NULL, NULL, NULL);
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);

  g_assert_cmpfloat_with_epsilon (flight->time, ARK_SAMPLE_TIME, 1e-9);
}

static void
test_himalayas (void)
{
  g_autoptr (ArkInstance) instance = open_example ("himalayas.json");
  g_autoptr (ArkTrace) plain = ark_trace_search (instance, ARK_SEARCH_ONE_ARRIVAL, NULL, NULL);
  g_autoptr (ArkTankChart) chart = ark_tank_chart_new (instance, NULL, NULL);
  double time = assert_flight (instance, instance->tank,
                               "LAX SEA YEG YZF YEV ANC ADK PKC CTS ICN XIY CTU LXA");

  g_assert_cmpuint (plain->mistake, !=, ARK_NONE);
  g_assert_cmpfloat (ark_trace_found_time (plain), >, time + 0.5);
  g_assert_cmpuint (chart->n_steps, ==, 7);
  g_assert_cmpuint (ark_tank_chart_find (chart, instance->tank), ==, 1);
  g_assert_cmpfloat (
      assert_flight (instance, ARK_MAX_FUEL, "LAX SEA JNU YEV BRW PWE IKS NSK IKT UBN XNN LXA"), <,
      time - 1);
}

/* Each one alone costs the flight over half an hour. */
static void
test_himalayas_clouds (void)
{
  g_autoptr (ArkInstance) instance = open_example ("himalayas.json");
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);

  g_assert_cmpuint (instance->n_clouds, ==, 4);
  for (guint i = 0; i < 4; i++)
    {
      g_autoptr (ArkInstance) clearer = ark_instance_derive (instance);
      g_autoptr (ArkFlight) faster = NULL;

      ark_instance_drop (clearer, ARK_KIND_CLOUD, (guint8[]){ i == 0, i == 1, i == 2, i == 3 });
      faster = ark_solve (clearer, NULL, NULL);
      g_assert_cmpfloat (instance->clouds[i].radius, >, 450);
      g_assert_cmpfloat (faster->time, <, flight->time - 0.5);
    }
}

static void
test_detour (void)
{
  g_autoptr (ArkInstance) instance = open_example ("detour.json");

  assert_flight (instance, instance->tank, "LIS BCN MUC ATH");
  ark_instance_set_refuel (instance, ark_airport_lookup (instance, "Rome", NULL), TRUE);
  assert_flight (instance, instance->tank, "LIS BCN FCO ATH");
}

static void
test_twice (void)
{
  g_autoptr (ArkInstance) instance = open_example ("twice.json");

  assert_flight (instance, instance->tank, "PER ASP ADL ASP BNE");
  assert_flight (instance, ARK_MAX_FUEL, "PER ASP BNE");
}

static void
test_one_unit_short (void)
{
  g_autoptr (ArkInstance) instance = open_example ("one-unit-short.json");

  assert_flight (instance, instance->tank, "YYT YYR GOH KEF SNN");
  assert_flight (instance, instance->tank + 1, "YYT SNN");
}

/* The quickest way to Asunción is no part of the quickest way beyond it. */
static void
test_slow_but_frugal (void)
{
  g_autoptr (ArkInstance) instance = open_example ("slow-but-frugal.json");

  assert_flight (instance, instance->tank, "LIM ANF ASU GIG");
  instance->destination = ark_airport_lookup (instance, "Asuncion", NULL);
  assert_flight (instance, instance->tank, "LIM LPB ASU");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/examples/sample", test_sample);
  g_test_add_func ("/examples/himalayas", test_himalayas);
  g_test_add_func ("/examples/himalayas-clouds", test_himalayas_clouds);
  g_test_add_func ("/examples/detour", test_detour);
  g_test_add_func ("/examples/twice", test_twice);
  g_test_add_func ("/examples/one-unit-short", test_one_unit_short);
  g_test_add_func ("/examples/slow-but-frugal", test_slow_but_frugal);
  return g_test_run ();
}
