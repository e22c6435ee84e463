/* Items out to a spreadsheet's text, and its rows back in. */

#include "ark-fuel-rate.h"
#include "ark-item-description.h"
#include "ark-item-table.h"
#include "ark-paste.h"
#include "ark-test.h"

#include <string.h>

#define N_ROUNDS 300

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
    "6 9 2.5 9\n1 2 5\n2 3 8\n1 4 5\n4 3 5\n1 5 1\n",
    "{\"tank\": 5, \"airports\": [{\"lat\": 1, \"lon\": 2}, 7]}",
    "hello",
    "",
  };
  g_autoptr (ArkInstance) sample = ark_test_sample ();

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (ArkPaste) pasted = paste (sample, texts[i], 2, NULL);

      g_assert_cmpint (pasted->kind, ==, ARK_PASTE_OPEN);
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

static ArkInstance *
new_towns (void)
{
  ArkInstance *towns = ark_instance_new ();
  ArkRoute route;

  for (guint i = 0; i < 3; i++)
    ark_instance_add_airport (towns, (ArkPosition){ 0, i }, TRUE);
  ark_instance_name_airport (towns, 0, "Alder", "QQA");
  ark_instance_name_airport (towns, 1, "Birch", NULL);
  route = ark_instance_make_route (towns, 0, 1);
  ark_instance_add_routes (towns, &route, 1);
  return towns;
}

static char *
describe_paste (const ArkInstance *base, const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkPaste) pasted = paste (base, text, 0, &error);

  if (pasted == NULL)
    return g_strdup (error->message);
  if (pasted->kind != ARK_PASTE_EDIT)
    return g_strdup (pasted->kind == ARK_PASTE_OPEN ? "opened" : "previewed");
  g_ptr_array_insert (pasted->remarks, 0, ark_describe_intake (base, pasted->instance));
  return g_strjoinv ("\n", (GStrv) pasted->remarks->pdata);
}

static void
test_what_is_said (void)
{
  static const char *const cases[][2] = {
    { "QQA\tBirch\t500", "Changed 1 route.\nQQA – Birch now costs 500 instead of 112\n" },
    { "QQA\tBirch\t112", "The document already has all of that." },
    { "from,to\nQQA,Birch", "The document already has all of that." },
    { "QQA\tOak\t0\t0\tno",
      "Changed 1 airport.\nAlder (QQA) is now named “Oak”\nAlder (QQA) now has no fuel" },
    { "code,lat,lon\nQQA,0,-1", "Changed 1 airport, 1 route.\nAlder (QQA) has moved to" },
    { "name,lat,lon\nBirch,9,9", "Added 1 airport." },
    { "code,name,lat,lon\nQQA,Oak,9,9", "Added 1 airport.\nLine 2: kept 1 row with the code of" },
    { "1 2 5\n2 3 7", "Added 1 route. Changed 1 route." },
    { "Birch SOF 7\nSOF XQX 8",
      "Added 1 airport, 1 route.\nLine 2: skipped 1 row with an unknown" },
    { "LHR\nCDG", "Added 2 airports." },
    { "{\"type\":\"LineString\",\"coordinates\":[[1,0],[1.5,1],[2,0]]}", "Added 1 route." },
    { "[{\"from\":\"Birch\",\"to\":3}]", "Added 1 route." },
    { "<gpx><wpt lat='5' lon='5'/></gpx>", "Added 1 airport." },
    { "Cloud\tLatitude\tLongitude\tRadius\nEtna\t1\t2\t30", "Added 1 cloud." },
    { "Oak\t5.5\t6.5", "previewed" },
    { "name;position\nOak;5.5, 6.5", "previewed" },
    { "name,lat,lon,night\nOak,5,6,yes\nElm,6,7,no", "previewed" },
    { "what,else\nOak,tree", "previewed" },
    { "{\"type\":\"Topology\",\"arcs\":[]}", "Line 1: found TopoJSON" },
    { "Code\tName\tLatitude\tLongitude\nX\tOak\t5\t5\n\nFrom\tTo\tFuel cost\nX\tQQA\t5 kg",
      "Line 5: skipped 1 row whose cost has a unit" },
  };
  g_autoptr (ArkInstance) towns = new_towns ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *said = describe_paste (towns, cases[i][0]);
      g_autofree char *start = g_strndup (said, strlen (cases[i][1]));

      g_test_message ("%s\n%s", cases[i][0], said);
      g_assert_cmpstr (start, ==, cases[i][1]);
    }
}

static void
test_what_is_set_aside_is_told (void)
{
  g_autoptr (ArkInstance) towns = new_towns ();
  g_autofree char *matrix = describe_paste (towns, "\tSOF\tVIE\nSOF\t0\t800\nVIE\t900\t0");
  g_autofree char *places = describe_paste (towns, "city,country\nPortland,Maine\nSofia,Bulgaria");

  ark_assert_contains (matrix, "kept the lower cost where 1 row gives a route a second one");
  ark_assert_contains (places, "“Portland” was looked up without “Maine”");
}

static void
test_rows_without_titles (void)
{
  static const char *const texts[] = { "Sofia\t1\t42.6967\t23.4114",
                                       "Sofia\tBulgaria\t42.6967\t23.4114",
                                       "Sofia\t23.4114\t42.6967" };
  g_autoptr (ArkInstance) empty = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autoptr (ArkPaste) pasted = paste (empty, texts[i], 0, NULL);

      /* The 1 could say that it has fuel. */
      g_assert_cmpint (pasted->kind, ==, i == 0 ? ARK_PASTE_PREVIEW : ARK_PASTE_EDIT);
      g_assert_cmpstr (pasted->instance->airports[0].name, ==, "Sofia");
      g_assert_cmpfloat (pasted->instance->airports[0].position.lat, ==, 42.6967);
      g_assert_cmpfloat (pasted->instance->airports[0].position.lon, ==, 23.4114);
    }
}

static void
test_limits (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (GString) many = g_string_new ("lat\tlon\n");
  g_autofree char *huge = g_strnfill (ARK_MAX_FILE_BYTES + 1, '\n');
  g_autofree char *too_large = describe_paste (empty, huge);
  g_autofree char *too_many = NULL;

  for (guint i = 0; i < ARK_MAX_AIRPORTS + 9; i++)
    g_string_append (many, "1\t120\n");
  too_many = describe_paste (empty, many->str);
  g_assert_cmpstr (too_many, ==, "Line 100002: over the limit of 100,000 airports");
  ark_assert_contains (too_large, "128 MiB");
}

/* Some repeat, and some would be a formula, a number or a quotation to a spreadsheet. */
static const char *
pick_name (GRand *rand)
{
  static const char *const names[] = { NULL,    NULL,       "Alder", "Alder",   "Birch, Upper",
                                       "=1+1",  "007",      "2",     "\"Big\"", "'s-Hertogenbosch",
                                       "София", "#1 Field", "a\\",   "Sofia" };

  return names[g_rand_int_range (rand, 0, G_N_ELEMENTS (names))];
}

/* A new text is none that another airport had, or the routes could mean either. */
static void
rename_at_random (ArkInstance *instance, GRand *rand, guint airport, const char *suffix)
{
  const char *stem = pick_name (rand);
  g_autofree char *name = stem ? g_strconcat (stem, suffix, NULL) : NULL;
  g_autofree char *code = g_strdup_printf ("Q%u%s", airport, suffix);

  ark_instance_name_airport (instance, airport, name, g_rand_boolean (rand) ? code : NULL);
}

static ArkInstance *
new_network (GRand *rand)
{
  ArkInstance *instance = ark_instance_new ();

  for (guint i = 0, count = g_rand_int_range (rand, 2, 9); i < count; i++)
    {
      ark_instance_add_airport (instance, ark_test_random_position (rand), g_rand_boolean (rand));
      rename_at_random (instance, rand, i, "");
      for (guint other = 0; other < i; other++)
        if (g_rand_boolean (rand))
          {
            ArkRoute route =
                ark_instance_make_route_at (instance, i, other, g_rand_int_range (rand, 1, 3));

            ark_instance_add_routes (instance, &route, 1);
          }
    }
  ark_instance_add_cloud (instance, ark_test_random_position (rand), 300);
  return instance;
}

/* Each airport keeps its place or its texts, but every other one may change both. */
static ArkInstance *
edit_at_random (const ArkInstance *before, GRand *rand)
{
  ArkInstance *after = ark_instance_derive (before);

  for (guint i = 0; i < before->n_airports; i++)
    {
      gboolean renamed = g_rand_boolean (rand);

      if (renamed)
        rename_at_random (after, rand, i, "Z");
      if ((i % 2 || (!renamed && before->airports[i].code)) && g_rand_boolean (rand))
        ark_instance_move_airport (after, i, ark_test_random_position (rand));
      ark_instance_set_refuel (after, i, g_rand_boolean (rand));
    }
  for (guint i = 0; i < before->n_routes; i++)
    if (g_rand_boolean (rand))
      ark_instance_set_cost (after, i,
                             before->routes[i].fuel + (g_rand_boolean (rand) ? 1000 : -1));
  ark_instance_move_cloud (after, 0, before->clouds[0].position, g_rand_int_range (rand, 299, 302));
  if (g_rand_boolean (rand))
    ark_instance_add_route (
        after, ark_instance_add_airport (after, ark_test_random_position (rand), FALSE), 0, 5);
  return after;
}

static char *
copy_all (const ArkInstance *instance)
{
  g_autoptr (ArkSelection) all = ark_selection_new ();

  for (ArkKind kind = 0; kind < ARK_N_KINDS; kind++)
    for (guint i = 0; i < ark_instance_count (instance, kind); i++)
      ark_selection_add (all, (ArkItem){ kind, i });
  return ark_format_item_tables (instance, all);
}

/* A spreadsheet pads the rows and has its own line ends. */
static char *
pass_through_spreadsheet (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  return g_strjoinv ("\t\t\r\n", lines);
}

/* The routes may still call the airports what they were called before. */
static char *
copy_with_old_ends (const ArkInstance *edited, const ArkInstance *before)
{
  g_autoptr (ArkInstance) stale = ark_instance_derive (edited);
  g_autofree char *airports = copy_all (edited);
  g_autofree char *rest = NULL;

  for (guint i = 0; i < before->n_airports; i++)
    ark_instance_name_airport (stale, i, before->airports[i].name, before->airports[i].code);
  rest = copy_all (stale);
  *strstr (airports, "\n\n") = '\0';
  return g_strconcat (airports, strstr (rest, "\n\n"), NULL);
}

static void
assert_pastes_as (const ArkInstance *base, const char *copy, const ArkInstance *expected)
{
  g_autofree char *text = pass_through_spreadsheet (copy);
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkPaste) pasted = paste (base, text, 0, &error);
  g_autofree char *found = NULL;
  g_autofree char *wanted = copy_all (expected);

  g_test_message ("%s", copy);
  g_assert_no_error (error);
  found = copy_all (pasted->instance);
  g_assert_cmpstr (found, ==, wanted);
  g_assert_true (ark_instance_equal (pasted->instance, expected));
}

/* The copy of the edited instance is what the user makes of the original's in a spreadsheet. There
 * the costs stay as they were when an airport moves; here those that follow are priced again. */
static void
test_copy_edit_and_paste_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2012);

  for (guint round = 0; round < N_ROUNDS; round++)
    {
      g_autoptr (ArkInstance) before = new_network (rand);
      g_autoptr (ArkInstance) edited = edit_at_random (before, rand);
      g_autoptr (ArkInstance) after = ark_instance_derive (edited);
      g_autofree char *untouched = copy_all (before);
      g_autofree char *copy = round % 2 ? copy_all (edited) : copy_with_old_ends (edited, before);

      ark_instance_reprice (after);
      assert_pastes_as (before, untouched, before);
      assert_pastes_as (before, copy, after);
    }
}

/* Its routes begin beyond what is sampled to find a table's separator. */
static void
test_a_large_copy_comes_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  g_autoptr (ArkInstance) before = ark_instance_new ();
  g_autoptr (ArkInstance) after = NULL;
  g_autofree char *copy = NULL;
  g_autoptr (ArkPaste) pasted = NULL;

  for (guint i = 0; i < 70000; i++)
    ark_instance_add_airport (before, ark_test_random_position (rand), TRUE);
  ark_instance_add_route (before, 0, 69999, 5);
  after = ark_instance_derive (before);
  ark_instance_set_cost (after, 0, 6);
  copy = copy_all (after);
  pasted = paste (before, copy, 0, NULL);
  g_assert_nonnull (pasted);
  g_assert_true (ark_instance_equal (pasted->instance, after));
}

/* The new row comes first, and has the number of the one that it was made from. */
static void
test_a_duplicated_row_is_a_new_airport (void)
{
  g_autoptr (ArkInstance) towns = new_towns ();
  g_autofree char *said =
      describe_paste (towns, "QQZ\tOak\t5\t5\tno\t1\nQQA\tAlder\t0\t0\tyes\t1\n");

  g_assert_true (g_str_has_prefix (said, "Added 1 airport.\n"));
}

static void
test_numbers_of_another_document (void)
{
  g_autoptr (ArkInstance) towns = new_towns ();
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autofree char *copy = NULL;
  g_autofree char *said = NULL;

  for (guint i = 0; i < sample->n_airports; i++)
    ark_instance_move_airport (sample, i, ark_test_random_position (rand));
  copy = copy_all (sample);
  said = describe_paste (towns, copy);
  g_assert_cmpstr (said, ==, "Added 6 airports, 9 routes.");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/paste/round-trip", test_round_trip);
  g_test_add_func ("/paste/instances-are-left-to-be-opened", test_instances_are_left_to_be_opened);
  g_test_add_func ("/paste/columns", test_columns);
  g_test_add_func ("/paste/what-is-said", test_what_is_said);
  g_test_add_func ("/paste/rows-without-titles", test_rows_without_titles);
  g_test_add_func ("/paste/a-large-copy-comes-back", test_a_large_copy_comes_back);
  g_test_add_func ("/paste/limits", test_limits);
  g_test_add_func ("/paste/copy-edit-and-paste-back", test_copy_edit_and_paste_back);
  g_test_add_func ("/paste/a-duplicated-row-is-a-new-airport",
                   test_a_duplicated_row_is_a_new_airport);
  g_test_add_func ("/paste/numbers-of-another-document", test_numbers_of_another_document);
  g_test_add_func ("/paste/what-is-set-aside-is-told", test_what_is_set_aside_is_told);
  return g_test_run ();
}
