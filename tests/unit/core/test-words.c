#include "ark-airport-names.h"
#include "ark-quantities.h"
#include "ark-test.h"

static void
assert_text (char *text, const char *expected)
{
  g_assert_cmpstr (text, ==, expected);
  g_free (text);
}

static ArkInstance *
new_named_sample (void)
{
  ArkInstance *instance = ark_test_sample ();

  ark_instance_name_airport (instance, 0, "São Paulo", "GRU");
  ark_instance_name_airport (instance, 1, "London Heathrow", "LHR");
  ark_instance_name_airport (instance, 2, "London Gatwick", NULL);
  ark_instance_name_airport (instance, 3, "Gru", "TOS");
  ark_instance_name_airport (instance, 4, "Tromsø", NULL);
  return instance;
}

static void
test_lookup (void)
{
  g_autoptr (ArkInstance) instance = new_named_sample ();
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (ark_airport_lookup (instance, "gru", NULL), ==, 0);
  g_assert_cmpuint (ark_airport_lookup (instance, " SAO paulo ", NULL), ==, 0);
  g_assert_cmpuint (ark_airport_lookup (instance, "gatwick", NULL), ==, 2);
  g_assert_cmpuint (ark_airport_lookup (instance, "tromso", NULL), ==, 4);
  g_assert_cmpuint (ark_airport_lookup (instance, "6", NULL), ==, 5);
  g_assert_cmpuint (ark_airport_lookup (instance, "7", NULL), ==, ARK_NONE);
  g_assert_cmpuint (ark_airport_lookup (instance, "london", &error), ==, ARK_NONE);
  ark_assert_contains (error->message, "number 3, London Gatwick");
}

static void
test_titles_find_their_airport (void)
{
  g_autoptr (ArkInstance) instance = new_named_sample ();

  for (guint i = 0; i < instance->n_airports; i++)
    {
      g_autofree char *title = ark_airport_title (instance, i);

      g_assert_cmpuint (ark_airport_lookup (instance, title, NULL), ==, i);
    }
}

static void
test_quantities (void)
{
  g_autoptr (ArkInstance) earth = ark_instance_new ();
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  assert_text (ark_format_time (earth, 15.55), "15 h 33 min");
  assert_text (ark_format_time (earth, 1.9999), "2 h 00 min");
  assert_text (ark_format_time (earth, 0.001), "4 s");
  assert_text (ark_format_time (sample, ARK_SAMPLE_TIME), "12.566");
  assert_text (ark_format_distance (earth, 13220.6), "13,221 km");
  assert_text (ark_format_count (1000000), "1,000,000");
  assert_text (ark_format_position ((ArkPosition){ -33.5, 70.25 }, 2), "33.50°S 70.25°E");
}

/* Sorting so many accents, as normalising a whole text does, would take hours. */
static void
test_folding_many_accents (void)
{
  g_autoptr (GString) text = g_string_new ("É");

  for (guint i = 0; i < 1000000; i++)
    g_string_append (text, "\u0301\u0316");
  assert_text (ark_fold_text (g_string_append (text, "ﬁß")->str), "efiss");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/words/lookup", test_lookup);
  g_test_add_func ("/words/titles-find-their-airport", test_titles_find_their_airport);
  g_test_add_func ("/words/quantities", test_quantities);
  g_test_add_func ("/words/folding-many-accents", test_folding_many_accents);
  return g_test_run ();
}
