/* Items out to a spreadsheet's text, and its rows back in. */

#include "ark-item-table.h"
#include "ark-paste.h"
#include "ark-test.h"

static ArkPaste *
paste (const ArkInstance *base, const char *text, guint n_selected, GError **error)
{
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < n_selected; i++)
    g_array_append_val (routes, i);
  return ark_paste_text (base, text, routes, NULL, error);
}

static void
test_round_trip (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkInstance) source = ark_instance_new ();
  g_autoptr (ArkSelection) all = ark_selection_new ();
  g_autoptr (ArkPaste) pasted = NULL;
  g_autofree char *text = NULL;

  for (guint i = 0; i < 3; i++)
    {
      ark_instance_add_airport (source, (ArkPosition){ 10.125 * i, -20.5 * i }, i == 1);
      ark_selection_add (all, (ArkItem){ ARK_KIND_AIRPORT, i });
    }
  ark_instance_name_airport (source, 0, "=HYPERLINK(1)", NULL);
  ark_instance_name_airport (source, 1, "София, a & b", "1E5");
  ark_instance_add_route (source, 0, 1, 1500);
  ark_instance_add_route (source, 1, 2, 0);
  ark_instance_name_cloud (source, ark_instance_add_cloud (source, (ArkPosition){ 1, 2 }, 30),
                           "@Etna");
  ark_selection_add (all, (ArkItem){ ARK_KIND_CLOUD, 0 });

  text = ark_format_item_tables (source, all);
  ark_assert_contains (text, "\t'=HYPERLINK(1)\t");
  ark_assert_contains (text, "\t'1E5\t");
  pasted = paste (empty, text, 0, NULL);
  g_assert_true (ark_instance_equal (pasted->instance, source));
}

static void
test_instances_are_left_to_be_opened (void)
{
  static const char *const texts[] = {
    "2\t1\t1\t5\n0\t5\t0\t1\n5\t0\t0\t0\n1\t2\t3\n1\t2\n",
    "2\t1\t1\t5\n0\t5\t0\t1\n",
    "{ \"lat\", \"lon\"",
    "hello",
    "",
  };
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (ArkPaste) pasted = paste (sample, texts[i], 2, NULL);

      g_assert_null (pasted->instance);
    }
}

static void
test_columns (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkPaste) one_for_all = paste (sample, "40\n", 2, NULL);
  g_autoptr (GError) error = NULL;

  g_assert_cmpuint (one_for_all->instance->routes[1].fuel, ==, 40);
  g_assert_cmpuint (one_for_all->instance->routes[2].fuel, ==, sample->routes[2].fuel);
  g_assert_null (paste (sample, "1\nn/a\n3\n", 3, &error));
  ark_assert_contains (error->message, "cost number 2: “n/a” is not a number");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/paste/round-trip", test_round_trip);
  g_test_add_func ("/paste/instances-are-left-to-be-opened", test_instances_are_left_to_be_opened);
  g_test_add_func ("/paste/columns", test_columns);
  return g_test_run ();
}
