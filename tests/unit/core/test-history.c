#include "ark-history.h"
#include "ark-test.h"

static void
push_cost (ArkHistory *history, guint fuel, const char *step)
{
  g_autoptr (ArkInstance) next = ark_instance_derive (ark_history_current (history));

  ark_instance_set_route (next, 0, (ArkRoute){ 0, 1, fuel });
  ark_history_push (history, next, step, FALSE);
}

static void
test_steps_have_names (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkHistory) history = ark_history_new (sample, G_MAXSIZE);

  push_cost (history, 1, "One");
  push_cost (history, 2, "Two");
  g_assert_true (ark_history_undo (history));
  g_assert_cmpstr (ark_history_undo_name (history), ==, "One");
  g_assert_cmpstr (ark_history_redo_name (history), ==, "Two");

  push_cost (history, 3, "Three");
  g_assert_false (ark_history_redo (history));
  g_assert_true (ark_history_undo (history) && ark_history_undo (history));
  g_assert_true (ark_history_current (history) == sample);
  g_assert_null (ark_history_undo_name (history));
}

static guint
count_steps_kept (gsize max_bytes, guint pushed)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkHistory) history = ark_history_new (sample, max_bytes);
  guint kept = 0;

  for (guint i = 0; i < pushed; i++)
    push_cost (history, i, "Step");
  while (ark_history_undo (history))
    kept++;
  return kept;
}

static void
test_memory_is_bounded (void)
{
  gsize step = sizeof (ArkInstance) + 9 * sizeof (ArkRoute);

  g_assert_cmpuint (count_steps_kept (5 * step, 50), ==, 5);
  g_assert_cmpuint (count_steps_kept (0, 50), ==, 1);
  g_assert_cmpuint (count_steps_kept (G_MAXSIZE, ARK_HISTORY_MAX_STEPS + 5), ==,
                    ARK_HISTORY_MAX_STEPS);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/history/steps-have-names", test_steps_have_names);
  g_test_add_func ("/history/memory-is-bounded", test_memory_is_bounded);
  return g_test_run ();
}
