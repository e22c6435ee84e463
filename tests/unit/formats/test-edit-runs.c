/* Long random runs of edits: undo returns exactly, and saving and reopening change nothing. */

#include "ark-fragment.h"
#include "ark-fuel-rate.h"
#include "ark-history.h"
#include "ark-instance-edits.h"
#include "ark-planning.h"
#include "support.h"

#define N_RUNS 12
#define N_STEPS 500

typedef void (*Edit) (ArkInstance *instance, GRand *rand);

static guint
pick (GRand *rand, guint count)
{
  return g_rand_int_range (rand, 0, (gint32) count);
}

static const char *
random_name (GRand *rand)
{
  static const char *const names[] = {
    NULL,
    "",
    " ",
    "NA",
    "A & B <i>",
    "%s%n",
    "\"\\/\b\f\n\r\t",
    "\x1a\x1f\x7f",
    "/* // ```",
    "София 東京 🛬",
    "\ufeff\u2028\xc2\x85",
    "\\u0000",
    "=1+1",
  };

  return names[pick (rand, G_N_ELEMENTS (names))];
}

/* Random doubles alone never have the short forms that trip writers. */
static ArkPosition
random_position (GRand *rand)
{
  static const ArkPosition awkward[] = {
    { 90, 180 }, { -90, -180 }, { -0.0, 1e-8 }, { 51.47, -0.4543 }, { 5e-324, 1e-7 },
  };

  return g_rand_boolean (rand) ? ark_test_random_position (rand)
                               : awkward[pick (rand, G_N_ELEMENTS (awkward))];
}

static double
random_magnitude (GRand *rand)
{
  return pow (10, g_rand_boolean (rand) ? g_rand_double_range (rand, -99, 99)
                                        : g_rand_int_range (rand, -25, 25));
}

static void
add_airport (ArkInstance *instance, GRand *rand)
{
  ArkPosition position = random_position (rand);

  ark_instance_add_airport (instance, position, g_rand_boolean (rand));
}

static void
change_airport (ArkInstance *instance, GRand *rand)
{
  guint airport = pick (rand, instance->n_airports);
  const char *name = random_name (rand);

  ark_instance_move_airport (instance, airport, random_position (rand));
  ark_instance_reprice (instance);
  ark_instance_name_airport (instance, airport, name, random_name (rand));
  ark_instance_set_refuel (instance, airport, g_rand_boolean (rand));
}

static void
add_routes (ArkInstance *instance, GRand *rand)
{
  for (guint i = 0; i < 3; i++)
    {
      guint from = pick (rand, instance->n_airports), to = pick (rand, instance->n_airports);

      ark_instance_add_route (instance, from, to, pick (rand, ARK_MAX_FUEL + 1));
    }
  ark_instance_tidy_routes (instance, NULL, NULL);
}

/* As the planner would leave an airport and a route. */
static void
follow_and_mark (ArkInstance *instance, GRand *rand)
{
  guint index = pick (rand, instance->n_routes + 1);
  ArkRoute route;

  if (index == instance->n_routes)
    return;
  route =
      ark_instance_make_route (instance, instance->routes[index].from, instance->routes[index].to);
  route.planned = instance->planned;
  ark_instance_set_route (instance, index, route);
  ark_instance_mark_airport (instance, route.from, instance->planned);
}

static void
change_cost (ArkInstance *instance, GRand *rand)
{
  guint index = pick (rand, instance->n_routes + 1);

  if (index < instance->n_routes)
    ark_instance_set_route (
        instance, index,
        (ArkRoute){ instance->routes[index].to, instance->routes[index].from, pick (rand, 3) });
}

static void
change_cloud (ArkInstance *instance, GRand *rand)
{
  guint cloud = pick (rand, instance->n_clouds + 1);
  ArkPosition position = random_position (rand);

  if (cloud == instance->n_clouds)
    ark_instance_add_cloud (instance, position, random_magnitude (rand));
  else
    ark_instance_move_cloud (instance, cloud, position, random_magnitude (rand));
  ark_instance_name_cloud (instance, cloud, random_name (rand));
}

static void
change_flight (ArkInstance *instance, GRand *rand)
{
  ark_instance_set_title (instance, random_name (rand));
  instance->units = pick (rand, ARK_UNITS_NMI + 1);
  instance->radius = random_magnitude (rand);
  if (instance->units == ARK_UNITS_NONE)
    ark_instance_clear_rate (instance);
  else
    ark_instance_set_rate (instance, g_rand_double_range (rand, 1, 10) / instance->radius);
  ark_instance_set_planned (instance, instance->rate > 0 && pick (rand, 4) > 0);
  instance->speed = random_magnitude (rand);
  instance->tank = 1 + pick (rand, ARK_MAX_FUEL);
  instance->start = pick (rand, instance->n_airports);
  instance->destination = pick (rand, instance->n_airports);
}

static ArkSelection *
select_some (const ArkInstance *instance, GRand *rand, guint one_in)
{
  ArkSelection *selection = ark_selection_new ();

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    for (guint i = 0; i < ark_instance_count (instance, kind); i++)
      if (pick (rand, one_in) == 0)
        ark_selection_add (selection, (ArkItem){ kind, i });
  return selection;
}

static void
delete_some (ArkInstance *instance, GRand *rand)
{
  g_autoptr (ArkSelection) selection = select_some (instance, rand, 10);

  ark_instance_avoid (instance, selection);
  ark_instance_delete (instance, selection);
}

static void
duplicate_some (ArkInstance *instance, GRand *rand)
{
  g_autoptr (ArkSelection) selection = select_some (instance, rand, 2 + instance->n_airports / 4);
  g_autoptr (ArkInstance) fragment = ark_instance_extract (instance, selection);

  g_assert_true (ark_instance_insert (instance, fragment, g_rand_double_range (rand, 0, 90),
                                      &(ArkInsertion){ 0 }, NULL));
}

static void
move_with_costs (ArkInstance *instance, GRand *rand)
{
  g_autoptr (ArkInstance) before = ark_instance_derive (instance);
  guint airport = pick (rand, instance->n_airports);

  ark_instance_move_airport (instance, airport, random_position (rand));
  ark_instance_update_costs (instance, before);
}

static void
resize_sphere (ArkInstance *instance, GRand *rand)
{
  ark_instance_set_radius (instance, random_magnitude (rand));
}

static GBytes *
save (const ArkInstance *instance)
{
  return ark_write_instance (instance, ARK_FORMAT_JSON, NULL);
}

/* Returns what was saved. */
static GBytes *
make_edit (ArkHistory *history, GRand *rand)
{
  static const Edit edits[] = {
    add_airport,   add_airport, change_airport, add_routes,      change_cost,   change_cloud,
    change_flight, delete_some, duplicate_some, move_with_costs, resize_sphere, follow_and_mark,
  };
  g_autoptr (ArkInstance) next = ark_instance_derive (ark_history_current (history));
  g_autoptr (ArkInstance) reopened = NULL;
  GBytes *saved;

  edits[next->n_airports > 0 ? pick (rand, G_N_ELEMENTS (edits)) : 0](next, rand);
  ark_history_push (history, next, "Edit", FALSE);
  saved = save (next);
  reopened = ark_read (saved, "saved", NULL, NULL, NULL, NULL);
  g_assert_nonnull (reopened);
  g_assert_true (ark_instance_equal (reopened, next));
  return saved;
}

/* Against bytes and not an instance, which would share any fault of sharing. */
static void
assert_current (const ArkHistory *history, GBytes *expected)
{
  g_autoptr (GBytes) now = save (ark_history_current (history));

  g_assert_true (g_bytes_equal (now, expected));
}

static void
run_edits (guint32 seed)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (ArkInstance) first = seed % 2 ? ark_instance_new () : ark_test_sample ();
  g_autoptr (ArkHistory) history = ark_history_new (first, G_MAXSIZE);
  g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  guint now = 0;

  g_ptr_array_add (states, save (first));
  for (guint step = 0; step < N_STEPS; step++)
    {
      guint choice = pick (rand, 10);

      if (choice < 2)
        now -= ark_history_undo (history);
      else if (choice < 3)
        now += ark_history_redo (history);
      else
        {
          g_ptr_array_set_size (states, (int) ++now);
          g_ptr_array_add (states, make_edit (history, rand));
        }
      assert_current (history, states->pdata[now]);
    }
  while (ark_history_undo (history))
    assert_current (history, states->pdata[--now]);
  g_assert_cmpuint (now, ==, 0);
}

static void
test_runs (void)
{
  for (guint32 seed = 1; seed <= N_RUNS; seed++)
    run_edits (seed);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/edit-runs/undo-and-reopen", test_runs);
  return g_test_run ();
}
