#include "ark-instance-edits.h"
#include "ark-test.h"

static void
test_derived_shares_until_changed (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkInstance) next = ark_instance_derive (sample);

  g_assert_true (ark_instance_equal (sample, next));
  ark_instance_name_airport (next, 0, "Sofia", "");
  g_assert_true (next->routes == sample->routes);
  g_assert_null (sample->airports[0].name);
  g_assert_cmpstr (next->airports[0].name, ==, "Sofia");
  g_assert_null (next->airports[0].code);
  g_assert_false (ark_instance_equal (sample, next));
}

static void
test_delete_renumbers (void)
{
  g_autoptr (ArkInstance) instance = ark_test_sample ();
  g_autoptr (ArkSelection) selection = ark_selection_new ();
  const ArkRoute left[] = { { 0, 1, 8 }, { 2, 1, 5 }, { 3, 4, 9 }, { 3, 0, 1 }, { 0, 4, 2 } };

  ark_selection_add (selection, (ArkItem){ ARK_KIND_ROUTE, 8 });
  ark_selection_add (selection, (ArkItem){ ARK_KIND_AIRPORT, 0 });
  ark_instance_delete (instance, selection);
  g_assert_cmpuint (instance->n_airports, ==, 5);
  g_assert_cmpmem (instance->routes, instance->n_routes * sizeof (ArkRoute), left, sizeof left);
  g_assert_cmpuint (instance->start, ==, ARK_NONE);
  g_assert_cmpuint (instance->destination, ==, 1);
}

static void
note_dropped (guint dropped, guint kept, gpointer log)
{
  g_string_append_printf (log, "%u:%d ", dropped, (int) kept);
}

static void
test_tidy_routes (void)
{
  g_autoptr (ArkInstance) instance = ark_test_sample ();
  g_autoptr (GString) log = g_string_new (NULL);
  const ArkRoute more[] = { { 1, 0, 2 }, { 3, 3, 1 }, { 0, 1, 7 }, { 0, 2, 1 } };

  ark_instance_add_routes (instance, more, G_N_ELEMENTS (more));
  g_assert_cmpuint (ark_instance_tidy_routes (instance, note_dropped, log), ==, 3);
  g_assert_cmpstr (log->str, ==, "9:0 10:-1 11:0 ");
  g_assert_cmpuint (instance->routes[0].fuel, ==, 2);
  g_assert_cmpuint (ark_instance_find_route (instance, 2, 0), ==, 9);
}

static void
test_suggested_fuel_follows_the_routes (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  g_assert_cmpuint (ark_instance_suggest_fuel (instance, 634.2), ==, 635);
  ark_instance_add_airport (instance, (ArkPosition){ 0, 0 }, TRUE);
  ark_instance_add_airport (instance, (ArkPosition){ 0, 90 }, TRUE);
  ark_instance_add_airport (instance, (ArkPosition){ 90, 0 }, TRUE);

  /* Typed costs leave a rate alone, and give their mean where there is none. */
  ark_instance_add_route (instance, 0, 1, 70);
  ark_instance_add_route (instance, 0, 2, 130);
  g_assert_cmpuint (ark_instance_suggest_fuel (instance, 5000), ==, 5000);
  ark_instance_clear_rate (instance);
  g_assert_cmpuint (ark_instance_suggest_fuel (instance, 5000), ==, 50);
  g_assert_cmpuint (ark_instance_suggest_fuel (instance, 1e30), ==, ARK_MAX_FUEL);
}

static void
test_room (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (GError) error = NULL;

  g_assert_true (ark_instance_check_room (sample, ARK_KIND_AIRPORT, ARK_MAX_AIRPORTS - 6, NULL));
  g_assert_false (ark_instance_check_room (sample, ARK_KIND_AIRPORT, ARK_MAX_AIRPORTS - 5, &error));
  ark_assert_contains (error->message, "100,000 airports");
}

static void
test_selection_is_a_sorted_set (void)
{
  g_autoptr (ArkSelection) selection = ark_selection_new ();
  const guint added[] = { 7, 2, 9, 2, 4 };

  for (guint i = 0; i < G_N_ELEMENTS (added); i++)
    ark_selection_add (selection, (ArkItem){ ARK_KIND_ROUTE, added[i] });
  ark_selection_remove (selection, (ArkItem){ ARK_KIND_ROUTE, 4 });
  ark_selection_truncate (selection, ARK_KIND_ROUTE, 9);
  g_assert_cmpuint (ark_selection_size (selection), ==, 2);
  g_assert_cmpuint (ark_selection_get (selection, ARK_KIND_ROUTE, 1), ==, 7);
  g_assert_false (ark_selection_contains (selection, (ArkItem){ ARK_KIND_AIRPORT, 7 }));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/edit/derived-shares-until-changed", test_derived_shares_until_changed);
  g_test_add_func ("/edit/delete-renumbers", test_delete_renumbers);
  g_test_add_func ("/edit/tidy-routes", test_tidy_routes);
  g_test_add_func ("/edit/suggested-fuel-follows-the-routes",
                   test_suggested_fuel_follows_the_routes);
  g_test_add_func ("/edit/room", test_room);
  g_test_add_func ("/edit/selection-is-a-sorted-set", test_selection_is_a_sorted_set);
  return g_test_run ();
}
