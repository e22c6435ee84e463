#include "ark-check.h"
#include "ark-format.h"
#include "ark-generate.h"
#include "ark-solver.h"
#include "ark-test.h"

#include <string.h>

typedef void (*AssertTrait) (const ArkFlight *flight);

static ArkInstance *
generate_legal (const ArkFamily *family, guint64 seed, guint n_airports, guint n_routes)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = ark_generate (family, seed, n_airports, n_routes, &error);
  g_autoptr (GPtrArray) violations = NULL;
  g_autoptr (GBytes) bytes = NULL;
  ArkInstance *instance;

  g_assert_no_error (error);
  violations = ark_check_text (text, strlen (text), NULL, NULL);
  if (violations->len > 0)
    g_error ("%s, %u airports, %u routes: %s", family->name, n_airports, n_routes,
             ((ArkViolation *) violations->pdata[0])->message);

  bytes = g_bytes_new_static (text, strlen (text));
  instance = ark_read (bytes, "test", NULL, NULL, NULL, &error);
  g_assert_no_error (error);
  g_assert_true (n_airports == ARK_ANY_SIZE || instance->n_airports == n_airports);
  g_assert_true (n_routes == ARK_ANY_SIZE || instance->n_routes == n_routes);
  g_assert_cmpuint (instance->start, !=, instance->destination);
  return instance;
}

static void
assert_reachable (const ArkFlight *flight)
{
  g_assert_true (flight->reachable);
}

static gboolean
reaches_with (const ArkInstance *instance, guint tank)
{
  g_autoptr (ArkInstance) other = ark_instance_derive (instance);
  g_autoptr (ArkFlight) flight = NULL;

  other->tank = tank;
  flight = ark_solve (other, NULL, NULL);
  return flight->reachable;
}

static void
assert_lands_empty (const ArkFlight *flight)
{
  g_assert_true (flight->reachable);
  g_assert_false (reaches_with (flight->instance, flight->instance->tank - 1));
}

static void
assert_one_unit_short (const ArkFlight *flight)
{
  g_assert_false (flight->reachable);
  g_assert_true (reaches_with (flight->instance, flight->instance->tank + 1));
}

static void
assert_cut_off (const ArkFlight *flight)
{
  g_assert_false (flight->reachable);
  g_assert_true (reaches_with (flight->instance, ARK_MAX_FUEL));
}

static void
assert_revisits (const ArkFlight *flight)
{
  guint n_returns = 0;

  for (guint i = 0; i < flight->n_legs; i++)
    for (guint j = 0; j < i; j++)
      n_returns += flight->legs[i].to == flight->legs[j].from;
  g_assert_cmpuint (n_returns, >, 0);
}

static void
assert_fuel_at_dead_ends (const ArkFlight *flight)
{
  const ArkInstance *instance = flight->instance;
  g_autofree guint *degrees = g_new0 (guint, instance->n_airports);

  g_assert_true (flight->reachable);
  for (guint i = 0; i < instance->n_routes; i++)
    degrees[instance->routes[i].from]++, degrees[instance->routes[i].to]++;
  for (guint i = 0; i < instance->n_airports; i++)
    g_assert_true (!instance->airports[i].refuel || i == instance->start || degrees[i] == 1);
}

static void
assert_has_leg_of (const ArkFlight *flight, double distance, double tolerance)
{
  guint count = 0;

  for (guint i = 0; i < flight->n_legs; i++)
    count += fabs (flight->legs[i].distance - distance) < tolerance;
  g_assert_cmpuint (count, >, 0);
}

static void
assert_crosses_antipodes (const ArkFlight *flight)
{
  assert_has_leg_of (flight, G_PI * flight->instance->radius, 1e-9);
}

static void
assert_has_tiny_leg (const ArkFlight *flight)
{
  assert_has_leg_of (flight, 1.1e-6, 0.11e-6);
}

static void
assert_fits_no_float (const ArkFlight *flight)
{
  g_assert_cmpfloat (fabs ((float) flight->time - flight->time), >, 1.2e-4);
}

typedef struct
{
  const char *name;
  AssertTrait assert_trait; /* NULL where the family promises only to be legal. */
  const char *checksum;     /* Of seed 1 at the default size and seed 2 with 37 airports. */
} Expectation;

static const Expectation expectations[] = {
  { "random", NULL, "6b162906c48524e02b76dd376d06afcf" },
  { "regional", NULL, "9d1ef5bc8e9152bf26a94ed8fe221910" },
  { "tradeoff", NULL, "cdf200613528f36c566e758c04e67232" },
  { "corridor", assert_reachable, "33272df2197a28f842471bdb6a219506" },
  { "detours", assert_fuel_at_dead_ends, "6d3d8eef19f07846ddab6d79ed7dc640" },
  { "cutoff", assert_cut_off, "4df336d41736e9fc1e3eeace992e373f" },
  { "small", NULL, "5affc1f859ec15bba4ef497a70b053b9" },
  { "empty-tank", assert_lands_empty, "9050f5490473ecddc44bf0470ad5d851" },
  { "revisit", assert_revisits, "05e49877efb55ff76211645e8d7d11ba" },
  { "antipodes", assert_crosses_antipodes, "64fc1c1d2893efeb17d46e8f80273140" },
  { "tiny-legs", assert_has_tiny_leg, "7d75e1e0fcba10b41c831af95602c507" },
  { "unreachable", assert_one_unit_short, "8f1d32c3f3fe22fbfdf5d432205ee441" },
  { "long-haul", assert_fits_no_float, "10a47a4ac8ddcf12e96b990cc925aa3d" },
  { "acos", assert_crosses_antipodes, "7fb7c640471a41e69e36991bef9cf2d9" },
};

static void
try_size (const Expectation *expected, guint64 seed, guint n_airports, guint n_routes)
{
  const ArkFamily *family = ark_family_find (expected->name, NULL);
  g_autoptr (ArkInstance) instance = generate_legal (family, seed, n_airports, n_routes);
  g_autoptr (ArkFlight) flight = NULL;

  if (expected->assert_trait == NULL || n_airports < family->trait_airports)
    return;
  flight = ark_solve (instance, NULL, NULL);
  expected->assert_trait (flight);
}

static void
test_sizes (gconstpointer data)
{
  static const guint larger[] = { 17, 25, 40, 64, 141, 142, 333, 1000 };
  const ArkFamily *family = ark_family_find (((const Expectation *) data)->name, NULL);
  guint64 seed = 0;

  for (guint n = ARK_CONTEST_MIN_AIRPORTS; n <= 12; n++)
    {
      ArkRouteRange range = ark_family_routes (family, n);

      for (guint m = range.least; m <= range.most; m++)
        for (guint repeat = 0; repeat < (n <= 6 ? 10 : 2); repeat++)
          try_size (data, seed++, n, m);
    }
  for (guint i = 0; i < G_N_ELEMENTS (larger); i++)
    {
      ArkRouteRange range = ark_family_routes (family, larger[i]);

      try_size (data, seed++, larger[i], range.least);
      try_size (data, seed++, larger[i], range.usual);
      try_size (data, seed++, larger[i], range.most);
    }
}

static void
test_same_bytes (gconstpointer data)
{
  const Expectation *expected = data;
  const ArkFamily *family = ark_family_find (expected->name, NULL);
  g_autofree char *first = ark_generate (family, 1, ARK_ANY_SIZE, ARK_ANY_SIZE, NULL);
  g_autofree char *second = ark_generate (family, 2, 37, ARK_ANY_SIZE, NULL);
  g_autofree char *other = ark_generate (family, 3, 37, ARK_ANY_SIZE, NULL);
  g_autofree char *both = g_strconcat (first, second, NULL);
  g_autofree char *checksum = g_compute_checksum_for_string (G_CHECKSUM_MD5, both, -1);

  g_assert_cmpstr (checksum, ==, expected->checksum);
  g_assert_cmpstr (second, !=, other);
}

static void
test_networks_default_to_the_maximum (void)
{
  g_assert_cmpuint (ark_family_count (), ==, G_N_ELEMENTS (expectations));
  for (guint i = 0; i < 6; i++)
    {
      const ArkFamily *family = ark_family_get (i);
      g_autoptr (ArkInstance) instance = generate_legal (family, 7, ARK_ANY_SIZE, ARK_ANY_SIZE);
      g_autoptr (ArkFlight) flight = ark_solve (instance, NULL, NULL);

      g_assert_cmpuint (instance->n_airports, ==, ARK_CONTEST_MAX_AIRPORTS);
      g_assert_cmpuint (instance->n_routes, ==, ARK_CONTEST_MAX_ROUTES);
      g_assert_cmpuint (instance->tank, ==, ARK_CONTEST_MAX_TANK);
      g_assert_cmpint (flight->reachable, ==, !g_str_equal (family->name, "cutoff"));
      if (g_str_equal (family->name, "detours"))
        assert_revisits (flight);
    }
}

static void
test_airports_suit_routes (void)
{
  static const guint counts[] = { 1, 2, 3, 50, 998, 10000 };

  for (guint i = 0; i < ark_family_count (); i++)
    for (guint j = 0; j < G_N_ELEMENTS (counts); j++)
      ark_instance_unref (
          generate_legal (ark_family_get (i), G_MAXUINT64, ARK_ANY_SIZE, counts[j]));
}

static void
assert_refused (const char *name, guint n_airports, guint n_routes, const char *cause)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (ark_generate (ark_family_find (name, NULL), 1, n_airports, n_routes, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_INVALID);
  ark_assert_contains (error->message, cause);
}

static void
test_impossible_sizes (void)
{
  assert_refused ("random", 1, ARK_ANY_SIZE, "from 2 to 1,000 airports, not 1");
  assert_refused ("random", 1001, ARK_ANY_SIZE, "not 1001");
  assert_refused ("random", 4, 7, "from 1 to 6 routes, not 7");
  assert_refused ("random", ARK_ANY_SIZE, 10001, "to 10000 routes, not 10001");
  assert_refused ("corridor", 10, 8, "from 9 to 45 routes, not 8");
  assert_refused ("revisit", 5, 8, "from 4 to 7 routes, not 8");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (expectations); i++)
    {
      g_autofree char *sizes = g_strconcat ("/generate/sizes/", expectations[i].name, NULL);
      g_autofree char *bytes = g_strconcat ("/generate/same-bytes/", expectations[i].name, NULL);

      g_test_add_data_func (sizes, &expectations[i], test_sizes);
      g_test_add_data_func (bytes, &expectations[i], test_same_bytes);
    }
  g_test_add_func ("/generate/default-size", test_networks_default_to_the_maximum);
  g_test_add_func ("/generate/airports-suit-routes", test_airports_suit_routes);
  g_test_add_func ("/generate/impossible-sizes", test_impossible_sizes);
  return g_test_run ();
}
