/* A planned trip through any run of edits, with the real worker. */

#include "ark-airport-names.h"
#include "ark-answer.h"
#include "ark-document-edits.h"
#include "ark-instance-edits.h"
#include "ark-plan.h"
#include "ark-quantities.h"
#include "ark-solver.h"
#include "ark-test.h"
#include "ark-trip-explanation.h"

#define N_RUNS 4
#define N_EDITS 25

static ArkDocument *document;
static ArkAnswer *answer;

static const ArkInstance *
current (void)
{
  return ark_document_get_committed (document);
}

static const ArkFlight *
await_flight (void)
{
  while (ark_answer_get_state (answer) == ARK_ANSWER_SOLVING)
    g_main_context_iteration (NULL, TRUE);
  return ark_answer_get_flight (answer);
}

static guint
add_real (ArkInstance *instance, const char *code)
{
  return ark_instance_add_entry (instance, ark_catalogue_lookup (code), NULL);
}

static void
begin_trip (guint tank)
{
  g_autoptr (ArkInstance) ends = ark_instance_new ();

  document = ark_document_new ();
  answer = ark_answer_new (document);
  ends->start = add_real (ends, "LHR");
  ends->destination = add_real (ends, "JFK");
  ends->tank = tank;
  ark_document_replace (document, ends, NULL, FALSE);
  ark_document_plan (document, "Find the Way");
  await_flight ();
}

static void
end_trip (void)
{
  g_assert_finalize_object (answer);
  g_assert_finalize_object (document);
}

static gboolean
has_users_route (const ArkInstance *instance, guint airport)
{
  for (guint i = 0; i < instance->n_routes; i++)
    if (!instance->routes[i].planned &&
        (instance->routes[i].from == airport || instance->routes[i].to == airport))
      return TRUE;
  for (guint i = 0; i < instance->avoided->len; i++)
    {
      ArkAvoided item = g_array_index (instance->avoided, ArkAvoided, i);

      if (!item.code && (item.from == airport || item.to == airport))
        return TRUE;
    }
  return FALSE;
}

/* The same conditions, with no trace of any plan. */
static ArkInstance *
strip_plan (const ArkInstance *instance)
{
  g_autoptr (ArkSelection) planned = ark_selection_new ();
  ArkInstance *bare = ark_instance_derive (instance);

  for (guint i = 0; i < instance->n_airports; i++)
    if (instance->airports[i].planned && i != instance->start && i != instance->destination &&
        !has_users_route (instance, i))
      ark_selection_add (planned, (ArkItem){ ARK_KIND_AIRPORT, i });
  for (guint i = 0; i < instance->n_routes; i++)
    if (instance->routes[i].planned)
      ark_selection_add (planned, (ArkItem){ ARK_KIND_ROUTE, i });
  ark_instance_delete (bare, planned);
  return bare;
}

static void
assert_as_good_as_fresh (const ArkFlight *flight, const ArkInstance *conditions)
{
  g_autoptr (ArkInstance) bare = strip_plan (conditions);
  g_autoptr (ArkInstance) network = ark_plan_trip (bare, NULL, NULL, NULL);
  g_autoptr (ArkFlight) fresh = ark_solve (network, NULL, NULL);

  g_assert_cmpint (flight->reachable, ==, fresh->reachable);
  if (fresh->reachable)
    g_assert_cmpfloat_with_epsilon (flight->time, fresh->time, 1e-9);
}

static void
select_on_flight (GRand *rand, ArkKind kind)
{
  const ArkFlight *flight = await_flight ();
  const ArkLeg *leg =
      flight->n_legs > 1 ? &flight->legs[g_rand_int_range (rand, 1, (int) flight->n_legs)] : NULL;

  ark_document_select (document,
                       leg ? (ArkItem){ kind, kind == ARK_KIND_ROUTE ? leg->route : leg->from }
                           : ARK_NO_ITEM);
}

static void
change_end (GRand *rand)
{
  static const char *const codes[] = { "SOF", "SYD", "KTM", "NBO", "GRU", "ANC" };
  g_autoptr (ArkInstance) next = ark_document_begin_edit (document);

  next->destination = add_real (next, codes[g_rand_int_range (rand, 0, G_N_ELEMENTS (codes))]);
  ark_document_commit (document, next, "Set Destination");
}

static void
change_rate (GRand *rand)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (document);

  ark_instance_set_rate (next, g_rand_double_range (rand, 0.5, 1.5));
  ark_document_commit (document, next, "Change Rate");
}

static ArkPosition
pick_on_the_way (GRand *rand)
{
  ArkArc arc = ark_instance_arc (current (), current ()->start, current ()->destination);

  return ark_position_from_vec (ark_arc_point (&arc, g_rand_double_range (rand, 0.2, 0.8)));
}

static void
drag_a_cloud (GRand *rand)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (document);
  const ArkInstance *before = current ();

  ark_instance_add_cloud (next, pick_on_the_way (rand), g_rand_double_range (rand, 50, 500));
  ark_document_preview (document, next);
  assert_as_good_as_fresh (await_flight (), next);
  g_assert_true (current () == before);
  ark_document_commit (document, next, "Add Cloud");
}

static void
edit (GRand *rand)
{
  int choice = g_rand_int_range (rand, 0, 9);

  select_on_flight (rand, choice % 2 ? ARK_KIND_ROUTE : ARK_KIND_AIRPORT);
  if (choice <= 1)
    ark_document_delete_selected (document);
  else if (choice == 2)
    ark_document_set_refuel (document, FALSE);
  else if (choice == 3)
    ark_document_set_fuel_cost (document, g_rand_int_range (rand, 1, 4000));
  else if (choice == 4)
    ark_document_set_tank (document, g_rand_int_range (rand, 400, 4000));
  else if (choice == 5)
    ark_document_add_airport (document, pick_on_the_way (rand), NULL);
  else
    (choice == 6 ? change_end : choice == 7 ? change_rate : drag_a_cloud) (rand);
}

static void
assert_keeps_users_work (const ArkInstance *before, const ArkInstance *after)
{
  g_autoptr (ArkInstance) had = strip_plan (before);
  g_autoptr (ArkInstance) has = strip_plan (after);

  g_assert_true (ark_instance_equal (had, has));
}

static void
run_edits (guint seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) states =
      g_ptr_array_new_with_free_func ((GDestroyNotify) ark_instance_unref);

  begin_trip (1500);
  g_ptr_array_add (states, ark_instance_ref (current ()));
  for (guint i = 0; i < N_EDITS; i++)
    {
      g_autoptr (ArkInstance) edited = NULL;

      edit (rand);
      edited = ark_instance_ref (current ());
      assert_as_good_as_fresh (await_flight (), edited);
      g_assert_true (await_flight ()->instance == current ());
      assert_keeps_users_work (edited, current ());
      if (current () != states->pdata[states->len - 1])
        g_ptr_array_add (states, ark_instance_ref (current ()));
    }
  for (guint i = states->len - 1; i-- > 0;)
    {
      ark_document_undo (document);
      g_assert_true (await_flight ()->instance == states->pdata[i]);
    }
  end_trip ();
}

static void
test_seeded_edits (void)
{
  for (guint seed = 0; seed < N_RUNS; seed++)
    run_edits (seed);
}

static void
test_a_step_that_was_hurried_past (void)
{
  begin_trip (900);
  ark_document_set_tank (document, 2000);
  ark_document_set_tank (document, 700);
  g_assert_null (ark_answer_get_flight (answer));
  await_flight ();
  ark_document_undo (document);
  g_assert_cmpuint (current ()->tank, ==, 2000);
  await_flight ();
  assert_as_good_as_fresh (ark_answer_get_flight (answer), current ());
  g_assert_cmpstr (ark_document_get_redo_name (document), ==, "Change Tank");
  end_trip ();
}

static void
test_opening_changes_nothing (void)
{
  g_autoptr (ArkInstance) file = NULL;

  begin_trip (900);
  file = ark_document_begin_edit (document);
  file->tank = 2000;
  ark_document_replace (document, file, NULL, FALSE);
  g_assert_true (await_flight ()->instance == file);
  g_assert_false (ark_document_is_modified (document));

  ark_document_plan (document, "Find the Way");
  assert_as_good_as_fresh (await_flight (), file);
  ark_document_mark_saved (document, current (), ark_document_get_origin (document));
  ark_document_plan (document, "Again");
  await_flight ();
  g_assert_cmpstr (ark_document_get_undo_name (document), ==, "Find the Way");
  g_assert_false (ark_document_is_modified (document));
  end_trip ();
}

static gboolean
has_airport (const char *code)
{
  for (guint i = 0; i < current ()->n_airports; i++)
    if (g_strcmp0 (current ()->airports[i].code, code) == 0)
      return TRUE;
  return FALSE;
}

static void
test_a_deleted_airport_stays_away (void)
{
  g_autoptr (ArkExplanation) why = NULL;
  g_autofree char *code = NULL;
  guint stop;

  begin_trip (900);
  stop = await_flight ()->legs[3].from;
  code = g_strdup (current ()->airports[stop].code);
  ark_document_select (document, (ArkItem){ ARK_KIND_AIRPORT, stop });
  ark_document_delete_selected (document);
  for (guint tank = 700; tank <= 1100; tank += 100)
    {
      ark_document_set_tank (document, tank);
      await_flight ();
      g_assert_false (has_airport (code));
    }
  why = ark_explain_trip (await_flight (), NULL, NULL);
  ark_assert_contains (why->cause, "Without what you deleted");
  end_trip ();
}

/* Its number changes with every plan. */
static void
test_a_nameless_airport_is_called_by_its_position (void)
{
  g_autoptr (ArkInstance) next = NULL;

  begin_trip (900);
  next = ark_document_begin_edit (document);
  next->destination = ark_instance_add_airport (next, (ArkPosition){ 44.5, 7.25 }, FALSE);
  ark_document_commit (document, next, "Set Destination");
  for (guint tank = 300; tank <= 900; tank += 300)
    {
      g_autofree char *title = NULL;
      g_autofree char *position = ark_format_position ((ArkPosition){ 44.5, 7.25 }, 2);

      ark_document_set_tank (document, tank);
      await_flight ();
      title = ark_airport_title (current (), current ()->destination);
      g_assert_cmpstr (title, ==, position);
    }
  end_trip ();
}

static void
test_the_selection_follows (void)
{
  g_autoptr (ArkInstance) next = NULL;
  guint sofia;

  begin_trip (900);
  next = ark_document_begin_edit (document);
  next->destination = sofia = add_real (next, "SOF");
  ark_document_commit (document, next, "Set Destination");
  ark_document_select (document, (ArkItem){ ARK_KIND_AIRPORT, sofia });
  await_flight ();
  g_assert_cmpuint (current ()->destination, <, sofia);
  g_assert_cmpuint (ark_document_get_selected (document, ARK_KIND_AIRPORT), ==,
                    current ()->destination);
  end_trip ();
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/planning/seeded-edits", test_seeded_edits);
  g_test_add_func ("/planning/a-step-that-was-hurried-past", test_a_step_that_was_hurried_past);
  g_test_add_func ("/planning/opening-changes-nothing", test_opening_changes_nothing);
  g_test_add_func ("/planning/a-deleted-airport-stays-away", test_a_deleted_airport_stays_away);
  g_test_add_func ("/planning/a-nameless-airport-is-called-by-its-position",
                   test_a_nameless_airport_is_called_by_its_position);
  g_test_add_func ("/planning/the-selection-follows", test_the_selection_follows);
  return g_test_run ();
}
