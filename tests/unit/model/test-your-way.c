/* The clicks of “Your way”, in the task's sample. */

#include "ark-document-edits.h"
#include "ark-scene-builder.h"
#include "ark-test.h"

static ArkWorkspace *workspace;
static ArkYourWay *way;

static void
close_sample (gpointer unused)
{
  g_assert_finalize_object (workspace);
}

static void
open_sample (gboolean animations)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  ark_appearance_set_desktop ((ArkPreferences){ .animations = animations, .text_scale = 1 });
  workspace = ark_workspace_new ();
  way = workspace->your_way;
  ark_document_replace (workspace->document, sample, NULL, FALSE);
  ark_your_way_set_active (way, TRUE);
  g_test_queue_destroy (close_sample, NULL);
}

static const ArkAttempt *
await_attempt (void)
{
  while (ark_your_way_get_job (way))
    g_main_context_iteration (NULL, TRUE);
  return ark_your_way_get_attempt (way);
}

/* Airports are numbered from 1 here, with a digit each. */
static void
click (const char *airports)
{
  for (; *airports; airports++)
    {
      ark_your_way_extend (way, *airports - '1');
      await_attempt ();
    }
}

static void
assert_flown (const char *airports)
{
  const ArkAttempt *attempt = await_attempt ();
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; attempt && i < attempt->flown->n_legs; i++)
    g_string_append_printf (found, "%u", attempt->flown->legs[i].to + 1);
  g_assert_cmpstr (found->str, ==, airports);
}

static void
test_clicks (void)
{
  open_sample (FALSE);
  click ("1");
  g_assert_null (await_attempt ());
  click ("5223");
  assert_flown ("523");
  g_assert_cmpfloat (ark_your_way_get_progress (way), <, 1);
  g_assert_cmpfloat_with_epsilon (ark_your_way_get_moment (way).fuel, 0, 1e-9);

  /* It takes the place of the click that ran dry. */
  click ("6");
  assert_flown ("526");
  g_assert_cmpfloat (ark_your_way_get_progress (way), ==, 1);
  g_assert_true (ark_build_scene (workspace).flight == await_attempt ()->flown);
  g_assert_true (ark_build_scene (workspace).direct == await_attempt ()->rest);

  ark_your_way_take_back (way);
  assert_flown ("52");
  for (int i = 0; i < 3; i++)
    ark_your_way_take_back (way);
  g_assert_null (await_attempt ());
  g_assert_null (ark_build_scene (workspace).flight);
  g_assert_null (ark_document_get_undo_name (workspace->document));
}

static void
test_flies_the_newest_click (void)
{
  open_sample (TRUE);
  click ("2");
  g_assert_cmpfloat (ark_your_way_get_progress (way), ==, 0);
  ark_your_way_advance (way, 2);
  click ("3");
  g_assert_cmpfloat_with_epsilon (ark_your_way_get_progress (way), 0.5, 1e-9);
  g_assert_true (ark_your_way_is_animating (way));
  ark_your_way_advance (way, 2);
  g_assert_cmpfloat_with_epsilon (ark_your_way_get_progress (way), 0.75, 1e-9);
  g_assert_false (ark_your_way_is_animating (way));
}

static void
delete_airport (guint airport)
{
  ark_document_select (workspace->document, (ArkItem){ ARK_KIND_AIRPORT, airport });
  ark_document_delete_selected (workspace->document);
}

static void
test_follows_edits (void)
{
  open_sample (FALSE);
  click ("264");
  ark_document_set_tank (workspace->document, 6);
  assert_flown ("26");
  g_assert_null (await_attempt ()->finish);
  ark_document_undo (workspace->document);
  assert_flown ("264");

  delete_airport (4);
  assert_flown ("254");
  ark_document_undo (workspace->document);
  assert_flown ("264");
  delete_airport (5);
  assert_flown ("2");

  ark_document_set_trip (workspace->document, 3, 2);
  g_assert_null (await_attempt ());
  g_assert_true (ark_your_way_is_active (way));
  delete_airport (2);
  g_assert_false (ark_your_way_is_active (way));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/your-way/clicks", test_clicks);
  g_test_add_func ("/your-way/flies-the-newest-click", test_flies_the_newest_click);
  g_test_add_func ("/your-way/follows-edits", test_follows_edits);
  return g_test_run ();
}
