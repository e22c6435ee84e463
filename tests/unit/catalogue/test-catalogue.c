#include "ark-catalogue.h"
#include "ark-error.h"
#include "ark-test.h"

static gpointer
look_up_sofia (gpointer unused)
{
  return (gpointer) ark_catalogue_lookup ("SOF");
}

/* First of all the tests, so that the threads race to load it. */
static void
test_threads (void)
{
  GThread *threads[8];

  for (guint i = 0; i < G_N_ELEMENTS (threads); i++)
    threads[i] = g_thread_new (NULL, look_up_sofia, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (threads); i++)
    g_assert_true (g_thread_join (threads[i]) == ark_catalogue_lookup ("LBSF"));
}

static void
test_entries (void)
{
  guint n_entries;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);

  g_assert_cmpuint (n_entries, >, 5000);
  for (const ArkCatalogueEntry *entry = entries; entry < entries + n_entries; entry++)
    {
      g_assert_cmpstr (ark_catalogue_lookup (ark_catalogue_entry_code (entry))->name, ==,
                       entry->name);
      g_assert_true (*entry->name && *entry->short_name && *entry->country);
      g_assert_true (g_utf8_validate (entry->name, -1, NULL));
      g_assert_true (fabs (entry->position.lat) <= 90 && fabs (entry->position.lon) <= 180);
    }
}

static void
test_lookup (void)
{
  const ArkCatalogueEntry *entry = ark_catalogue_lookup ("ktm");

  g_assert_cmpstr (entry->name, ==, "Tribhuvan International Airport");
  g_assert_cmpstr (entry->city, ==, "Kathmandu");
  g_assert_cmpstr (entry->country, ==, "Nepal");
  g_assert_cmpstr (entry->icao, ==, "VNKT");
  g_assert_true (entry->large);
  g_assert_cmpfloat_with_epsilon (entry->position.lat, 27.70, 0.01);
  g_assert_cmpfloat_with_epsilon (entry->position.lon, 85.36, 0.01);
  g_assert_cmpstr (ark_catalogue_lookup ("LHR")->short_name, ==, "London");
  g_assert_cmpstr (ark_catalogue_lookup ("LGW")->short_name, ==, "London Gatwick");
  g_assert_null (ark_catalogue_lookup (""));
  g_assert_null (ark_catalogue_lookup (NULL));
  g_assert_null (ark_catalogue_lookup ("a text far longer than any code"));
}

static void
test_cities (void)
{
  static const char *const cases[][2] = {
    { "LXA", "Lhasa" }, { "IST", "Istanbul" }, { "FLR", "Florence" },   { "GOA", "Genoa" },
    { "MOL", "Molde" }, { "KGS", "Kos" },      { "SUX", "Sioux City" }, { "TYS", "Knoxville" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpstr (ark_catalogue_lookup (cases[i][0])->short_name, ==, cases[i][1]);
  g_assert_cmpstr (ark_catalogue_lookup ("SAW")->short_name, !=, "Istanbul");
}

static void
test_nearest (void)
{
  ArkVec near_sofia = ark_position_to_vec ((ArkPosition){ 42.6, 23.4 });
  ArkVec past_date_line = ark_position_to_vec ((ArkPosition){ -8.5, -179.9 });

  g_assert_cmpstr (ark_catalogue_nearest (near_sofia, 20 / ARK_EARTH_RADIUS_KM)->iata, ==, "SOF");
  g_assert_null (ark_catalogue_nearest (near_sofia, 5 / ARK_EARTH_RADIUS_KM));
  g_assert_cmpstr (ark_catalogue_nearest (past_date_line, G_PI)->iata, ==, "FUN");
}

static void
test_add (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  ark_instance_add_airport (instance, (ArkPosition){ 42, 23 }, FALSE);
  ark_instance_name_airport (instance, 0, "Home", "lbsf");
  g_assert_cmpuint (ark_instance_add_entry (instance, ark_catalogue_lookup ("SOF"), NULL), ==, 0);
  g_assert_cmpuint (ark_instance_add_entry (instance, ark_catalogue_lookup ("KTM"), NULL), ==, 1);
  g_assert_cmpuint (ark_instance_add_entry (instance, ark_catalogue_lookup ("KTM"), NULL), ==, 1);
  g_assert_cmpstr (instance->airports[0].name, ==, "Home");
  g_assert_cmpstr (instance->airports[1].name, ==, "Kathmandu");
  g_assert_cmpstr (instance->airports[1].code, ==, "KTM");
  g_assert_true (instance->airports[1].refuel);
}

static gboolean
is_in_country (const ArkCatalogueEntry *entry, gpointer country)
{
  return g_str_equal (entry->country, country);
}

static void
test_add_large (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  g_assert_true (
      ark_instance_add_large_airports (instance, is_in_country, (gpointer) "Bulgaria", NULL));
  g_assert_cmpuint (instance->n_airports, ==, 3);
  for (guint round = 0; round < 2; round++)
    {
      g_assert_true (ark_instance_add_large_airports (instance, NULL, NULL, NULL));
      g_assert_cmpuint (instance->n_airports, ==, 463);
    }
}

static void
test_full (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (GError) error = NULL;

  while (instance->n_airports < ARK_MAX_AIRPORTS - 1)
    ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, FALSE);
  g_assert_false (ark_instance_add_large_airports (instance, NULL, NULL, NULL));
  g_assert_cmpuint (ark_instance_add_entry (instance, ark_catalogue_lookup ("SOF"), NULL), ==,
                    ARK_MAX_AIRPORTS - 1);
  g_assert_cmpuint (ark_instance_add_entry (instance, ark_catalogue_lookup ("KTM"), &error), ==,
                    ARK_NONE);
  g_assert_error (error, ARK_ERROR, ARK_ERROR_LIMIT);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/catalogue/threads", test_threads);
  g_test_add_func ("/catalogue/entries", test_entries);
  g_test_add_func ("/catalogue/lookup", test_lookup);
  g_test_add_func ("/catalogue/cities", test_cities);
  g_test_add_func ("/catalogue/nearest", test_nearest);
  g_test_add_func ("/catalogue/add", test_add);
  g_test_add_func ("/catalogue/add-large", test_add_large);
  g_test_add_func ("/catalogue/full", test_full);
  return g_test_run ();
}
