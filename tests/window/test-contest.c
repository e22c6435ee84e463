/* The tools for the contest task. */

#include "ark-check.h"
#include "ark-driver.h"

static void
test_check_selects_the_culprit (void)
{
  load_file (ark_test_write ("illegal.txt",
                             "3 3 1 5\n1 0 0 1\n0 1 0 0\n0 0 1 0\n1 2 1\n2 1 1\n2 3 9\n1 3\n"));
  press ("F7");
  wait_until (shows ("2 violations"));
  click_text ("Line 7: *");
  g_assert_cmpuint (ark_document_get_selected (window->document, ARK_KIND_ROUTE), ==, 1);
}

static void
test_fit (void)
{
  load_example ("himalayas.json");
  press ("F7");
  wait_until (shows ("* violations"));
  click_text ("Fit to Contest Limits…");
  click_text ("Fit");
  wait_until (shows ("This is a legal contest test"));
  g_assert_cmpfloat (current ()->radius, <=, 100);
}

static void
test_random (void)
{
  g_autoptr (GPtrArray) violations = NULL;

  click_text ("New");
  click_text ("Random…");
  wait_until (shows ("Seed"));
  fill ("Airports", "40");
  wait_until (current ()->n_airports == 40);
  violations = ark_check_instance (current (), NULL, NULL);
  g_assert_cmpuint (violations->len, ==, 0);
}

static void
test_counterexample_opens (void)
{
  g_autofree char *program =
      g_test_build_filename (G_TEST_BUILT, "unit", "contest", "wrong-solution", NULL);

  g_setenv ("ARK_MISTAKE", "one-way", TRUE);
  g_action_group_activate_action (G_ACTION_GROUP (window), "stress", NULL);
  click_text ("Choose…");
  choose_file (program);
  click_text ("Run");
  wait_until (shows ("Wrong answer*") && current ()->n_airports > 0);
  g_assert_cmpuint (current ()->n_airports, <=, 3);
  g_assert_true (answer ()->reachable);
}

static void
test_a_command_with_arguments (void)
{
  g_autofree char *program =
      g_test_build_filename (G_TEST_BUILT, "unit", "contest", "wrong-solution", NULL);
  g_autofree char *command = g_strdup_printf ("'%s' chord", program);

  g_action_group_activate_action (G_ACTION_GROUP (window), "stress", NULL);
  wait_until (shows ("Program"));
  fill ("Program", command);
  wait_until (shows ("Wrong answer*") && shows ("Failing test"));
  g_assert_false (ark_document_is_modified (window->document));
}

int
main (int argc, char **argv)
{
  ark_driver_init (&argc, &argv);
  ark_driver_add ("/contest/check-selects-the-culprit", test_check_selects_the_culprit);
  ark_driver_add ("/contest/fit", test_fit);
  ark_driver_add ("/contest/random", test_random);
  ark_driver_add ("/contest/counterexample-opens", test_counterexample_opens);
  ark_driver_add ("/contest/a-command-with-arguments", test_a_command_with_arguments);
  return g_test_run ();
}
