/* The keys for the rate and the planner, and the documents of release 2, which lack them. */

#include "ark-fuel-rate.h"
#include "ark-solver.h"
#include "support.h"

static const char *
read_case (const char *name)
{
  return ark_test_read (ark_test_path (keep (g_strconcat ("cases/", name, NULL))));
}

static const char *
planned (void)
{
  return read_case ("frozen/planned.json");
}

static void
test_round_trip (void)
{
  const ArkInstance *instance = read_clean (planned ());
  const ArkAvoided *avoided = (gconstpointer) instance->avoided->data;

  g_assert_true (instance->rate == 0.25 && !instance->rate_is_guessed && instance->planned);
  g_assert_true (instance->airports[1].planned && !instance->airports[0].planned);
  g_assert_true (instance->routes[0].follows && instance->routes[0].planned);

  /* This typed cost is the one that the rate would give. */
  g_assert_false (instance->routes[1].follows || instance->routes[1].planned);
  g_assert_cmpuint (instance->avoided->len, ==, 2);
  g_assert_cmpstr (avoided[0].code, ==, "SNN");
  g_assert_true (avoided[1].code == NULL && avoided[1].from == 0 && avoided[1].to == 2);
  g_assert_cmpstr (write_text (instance, ARK_FORMAT_JSON), ==, planned ());
}

static void
test_a_cost_changed_elsewhere_is_typed (void)
{
  ArkRoute route = read_clean (replace (planned (), "474", "500"))->routes[0];

  g_assert_true (route.fuel == 500 && !route.follows && !route.planned);
}

static void
test_a_plain_network_has_no_marks (void)
{
  const char *text =
      write_text (read_clean (replace (planned (), "  \"planned\": true,\n", "")), ARK_FORMAT_JSON);

  g_assert_null (strstr (text, "planned"));
  g_assert_null (strstr (text, "avoided"));
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "0.25", "0", "in:8: \"rate\": “0” is too small" },
    { "0.25", "-1", "in:8: \"rate\": “-1” is too small" },
    { "0.25", "1e101", "in:8: \"rate\": “1e101” is over the limit" },
    { "0.25", "\"0.25\"", "in:8: \"rate\": found \"0.25\", expected a number" },
    { "0.25", "0.25, \"rate\": 1", "in:8: \"rate\" is given twice" },
    { "true,\n  \"start", "1,\n  \"start", "in:9: \"planned\": found 1, expected true or false" },
    { "\"typed\": true", "\"typed\": \"yes\"", "in:19: \"typed\": found \"yes\", expected true" },
    { "{\"code\": \"SNN\"}", "\"SNN\"", "in:22: \"avoided_airports\": found \"SNN\"" },
    { "{\"code\": \"SNN\"}", "{}", "in:22: \"code\" is missing" },
    { "\"SNN\"", "\"\"", "in:22: \"code\" is missing" },
    { "\"SNN\"", "7", "in:22: \"code\": found 7" },
    { "1, \"to\": 3}", "1}", "in:25: \"to\" is missing" },
    { "\"to\": 3}", "\"to\": 4}", "in:25: found airport “4”, but airports are numbered 1 to 3" },
    { "\"to\": 3}", "\"to\": 0}", "in:25: found airport “0”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    ark_assert_contains (read_text (replace (planned (), cases[i][0], cases[i][1])).error,
                         cases[i][2]);
}

static void
test_avoided_routes_before_airports (void)
{
  const char *text = "{\"format\":\"arkflight\",\"version\":1,\"radius\":1,\"speed\":1,\"tank\":9,"
                     "\"rate\":1,\"planned\":true,\"avoided_routes\":[{\"from\":1,\"to\":2}],"
                     "\"routes\":[],\"airports\":[{\"lon\":1,\"lat\":2},{\"lat\":0,\"lon\":0}]}";

  g_assert_cmpuint (read_clean (text)->avoided->len, ==, 1);
  ark_assert_contains (read_text (replace (text, "\"to\":2", "\"to\":3")).error,
                       "found airport “3”");
}

/* Saving adds @rate_line, and changes nothing else but to mark typed costs. */
static const ArkInstance *
open_released (const char *name, const char *rate_line, double time)
{
  const ArkInstance *instance = read_clean (read_case (name));
  g_auto (GStrv) parts =
      g_strsplit (write_text (instance, ARK_FORMAT_JSON), ", \"typed\": true", 0);
  g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);

  g_assert_cmpstr (replace (keep (g_strjoinv ("", parts)), rate_line, ""), ==, read_case (name));
  g_assert_true (instance->rate_is_guessed && !instance->planned);
  g_assert_cmpfloat_with_epsilon (flight->time, time, 1e-9);
  return instance;
}

static void
test_release_2 (void)
{
  const ArkInstance *trip =
      open_released ("released-2/planned.json", "  \"rate\": 1,\n", 8.0646439064461);
  const ArkInstance *quarter =
      open_released ("released-2/quarter-rate.json", "  \"rate\": 0.25,\n", 7.288056134400951);

  g_assert_cmpfloat (ark_instance_range (trip, trip->tank), ==, 900);
  for (guint i = 0; i < trip->n_routes; i++)
    g_assert_true (trip->routes[i].follows);
  for (guint i = 0; i < quarter->n_routes; i++)
    g_assert_cmpint (quarter->routes[i].follows, ==, quarter->routes[i].fuel != 999);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/document-rate/round-trip", test_round_trip);
  g_test_add_func ("/document-rate/a-cost-changed-elsewhere-is-typed",
                   test_a_cost_changed_elsewhere_is_typed);
  g_test_add_func ("/document-rate/a-plain-network-has-no-marks",
                   test_a_plain_network_has_no_marks);
  g_test_add_func ("/document-rate/refusals", test_refusals);
  g_test_add_func ("/document-rate/avoided-routes-before-airports",
                   test_avoided_routes_before_airports);
  g_test_add_func ("/document-rate/release-2", test_release_2);
  return g_test_run ();
}
