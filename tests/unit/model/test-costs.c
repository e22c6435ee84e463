/* Seeded runs of edits and changes of unit. Costs that follow stay at the rate, typed ones stay as
 * they are, and undo restores each state. The expected costs are worked out here, in kilometres. */

#include "ark-connect.h"
#include "ark-document-edits.h"
#include "ark-format.h"
#include "ark-fuel-rate.h"
#include "ark-instance-edits.h"
#include "ark-paste.h"
#include "ark-test.h"

#define N_RUNS 30
#define N_STEPS 250
#define MOST_AIRPORTS 12
#define FOLLOWS (-1)

static const double kilometres[] = { [ARK_UNITS_KM] = 1, 1.609344, 1.852 };

typedef struct
{
  ArkDocument *document;
  GRand *rand;
  const ArkInstance *now;
  double rate;                             /* For each kilometre. */
  int costs[MOST_AIRPORTS][MOST_AIRPORTS]; /* Between two airports: the typed cost, or FOLLOWS. */
} Run;

static guint
pick (Run *run, guint count)
{
  return g_rand_int_range (run->rand, 0, (gint32) count);
}

static void
expect (Run *run, guint a, guint b, int cost)
{
  run->costs[a][b] = run->costs[b][a] = cost;
}

static void
add_airport (Run *run)
{
  if (run->now->n_airports < MOST_AIRPORTS)
    ark_document_add_airport (run->document, ark_test_random_position (run->rand), NULL);
}

static void
add_route (Run *run)
{
  guint from = pick (run, run->now->n_airports), to = pick (run, run->now->n_airports);

  if (ark_document_add_route (run->document, from, to, NULL))
    expect (run, from, to, FOLLOWS);
}

static void
connect_airports (Run *run)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (run->document);
  g_autoptr (GArray) found =
      ark_connect_nearest (next, NULL, 1, ark_instance_usual_rate (next), NULL, NULL);
  const ArkRoute *routes = (gconstpointer) found->data;

  for (guint i = 0; i < found->len; i++)
    expect (run, routes[i].from, routes[i].to, FOLLOWS);
  ark_instance_add_routes (next, routes, found->len);
  ark_document_commit (run->document, next, "Connect");
}

static void
move_airport (Run *run)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (run->document);
  guint airport = pick (run, next->n_airports);

  ark_instance_move_airport (next, airport, ark_test_random_position (run->rand));
  ark_instance_update_costs (next, run->now);
  ark_document_commit (run->document, next, "Move");
}

static void
delete_airport (Run *run)
{
  guint gone = pick (run, run->now->n_airports);

  for (guint a = 0; a + 1 < MOST_AIRPORTS; a++)
    for (guint b = 0; b + 1 < MOST_AIRPORTS; b++)
      run->costs[a][b] = run->costs[a + (a >= gone)][b + (b >= gone)];
  ark_document_select (run->document, (ArkItem){ ARK_KIND_AIRPORT, gone });
  ark_document_delete_selected (run->document);
}

static void
change_rate (Run *run)
{
  double rate = (1 + pick (run, 500)) / 100.0;

  run->rate = rate / kilometres[run->now->units];
  ark_document_set_rate (run->document, rate);
}

static void
change_units (Run *run)
{
  const ArkInstance *after;

  g_assert_true (ark_document_set_units (run->document, ARK_UNITS_KM + pick (run, 3), NULL));
  after = ark_document_get_committed (run->document);
  g_assert_cmpmem (after->routes, after->n_routes * sizeof (ArkRoute), run->now->routes,
                   run->now->n_routes * sizeof (ArkRoute));
  g_assert_cmpuint (after->tank, ==, run->now->tank);
}

static void
change_range (Run *run)
{
  double range = 1 + pick (run, 9000), got;
  const ArkInstance *after;

  g_assert_true (ark_document_set_range (run->document, range, NULL));
  after = ark_document_get_committed (run->document);
  got = ark_instance_range (after, after->tank);
  g_assert_true (got > range - 1e-6 && ark_instance_range (after, after->tank - 1) < range);
}

static void
change_radius (Run *run)
{
  g_autoptr (ArkInstance) next = ark_document_begin_edit (run->document);

  ark_instance_set_radius (next, 1000 + pick (run, 9000));
  ark_document_commit (run->document, next, "Radius");
}

static guint
select_route (Run *run)
{
  guint index = pick (run, run->now->n_routes);

  ark_document_select (run->document, (ArkItem){ ARK_KIND_ROUTE, index });
  return index;
}

/* Half the time it is the very cost that the route has. */
static void
type_cost (Run *run)
{
  ArkRoute route = run->now->routes[select_route (run)];
  guint fuel = pick (run, 2) ? route.fuel : pick (run, 5000);

  expect (run, route.from, route.to, (int) fuel);
  ark_document_set_fuel_cost (run->document, fuel);
}

static void
paste_cost (Run *run)
{
  guint index = select_route (run);
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (ArkPaste) pasted =
      ark_paste_text (run->now, "321\n", g_array_append_val (routes, index), NULL, NULL);

  expect (run, run->now->routes[index].from, run->now->routes[index].to, 321);
  ark_document_commit (run->document, pasted->instance, "Paste");
}

static void
reset_cost (Run *run)
{
  ArkRoute route = run->now->routes[select_route (run)];

  expect (run, route.from, route.to, FOLLOWS);
  ark_document_reset_fuel_cost (run->document);
}

static void
move_end (Run *run)
{
  guint index = select_route (run), to = pick (run, run->now->n_airports);
  ArkRoute route = run->now->routes[index];

  if (ark_document_set_route_ends (run->document, index, route.from, to, NULL))
    expect (run, route.from, to, run->costs[route.from][route.to]);
}

static void
make_edit (Run *run)
{
  static void (*const edits[]) (Run *) = {
    add_airport, add_airport,  add_route,    connect_airports, move_airport,  delete_airport,
    change_rate, change_units, change_units, change_range,     change_radius,
  };
  static void (*const route_edits[]) (Run *) = { type_cost, paste_cost, reset_cost, move_end };

  if (run->now->n_airports < 3)
    add_airport (run);
  else if (run->now->n_routes > 0 && pick (run, 3) == 0)
    route_edits[pick (run, G_N_ELEMENTS (route_edits))](run);
  else
    edits[pick (run, G_N_ELEMENTS (edits))](run);
}

static void
assert_costs (const Run *run)
{
  const ArkInstance *now = run->now;

  g_assert_cmpfloat_with_epsilon (now->rate / kilometres[now->units], run->rate, 1e-12);
  for (const ArkRoute *route = now->routes; route && route < now->routes + now->n_routes; route++)
    {
      int cost = run->costs[route->from][route->to];
      double length = ark_instance_distance (now, route->from, route->to) * kilometres[now->units];

      g_assert_cmpint (route->follows, ==, cost == FOLLOWS);
      g_assert_cmpfloat (route->fuel, ==, cost == FOLLOWS ? ceil (length * run->rate) : cost);
    }
}

static GBytes *
save (ArkDocument *document)
{
  return ark_write_instance (ark_document_get_committed (document), ARK_FORMAT_JSON, NULL);
}

static void
assert_state (ArkDocument *document, GBytes *expected)
{
  g_autoptr (GBytes) saved = save (document);
  g_autoptr (ArkInstance) reopened = ark_read (saved, "saved", NULL, NULL, NULL, NULL);

  g_assert_true (g_bytes_equal (saved, expected));
  g_assert_true (ark_instance_equal (reopened, ark_document_get_committed (document)));
}

static void
run_edits (guint32 seed)
{
  g_autoptr (ArkDocument) document = ark_document_new ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
  g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  Run run = { document, rand, ark_document_get_committed (document), 1 };

  g_ptr_array_add (states, save (document));
  for (guint step = 0; step < N_STEPS; step++)
    {
      g_autoptr (ArkInstance) before = ark_instance_ref (run.now);

      make_edit (&run);
      run.now = ark_document_get_committed (document);
      assert_costs (&run);
      if (!ark_instance_equal (run.now, before))
        g_ptr_array_add (states, save (document));
    }
  for (guint i = states->len; i-- > 1;)
    {
      ark_document_undo (document);
      assert_state (document, states->pdata[i - 1]);
    }
  g_assert_null (ark_document_get_undo_name (document));
}

static void
test_any_order_of_edits (void)
{
  for (guint32 seed = 1; seed <= N_RUNS; seed++)
    run_edits (seed);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/costs/any-order-of-edits", test_any_order_of_edits);
  return g_test_run ();
}
