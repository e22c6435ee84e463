/* One network, spelt in many ways at random, is the same whether it is imported or pasted. */

#include "ark-paste.h"
#include "support.h"

#include <string.h>

#define N_SPELLINGS 900
#define NETWORK                                                                                    \
  "Alder/QQA@-12.5,-77.25* Birch/QQB@35.5,139.75 Cedar/QQZ@49.25,-123.5* 1-2:7 2-3:8 3-1:9"

static const ArkPosition places[] = { { -12.5, -77.25 }, { 35.5, 139.75 }, { 49.25, -123.5 } };

/* Titles, and then the cells of each of three airports. A bar parts columns. */
typedef const char *const Spelling[4];

static Spelling names[] = {
  { "name", "Alder", "Birch", "Cedar" },
  { "Label:string", "Alder", "Birch", "Cedar" },
  { "site_name_en", "Alder", "Birch", "Cedar" },
  { "label|Ort", "airport|Alder", "airport|Birch", "airport|Cedar" },
};
static Spelling codes[] = {
  { "IATA", "QQA", "QQB", "QQZ" },
  { "faa", "QQA", "QQB", "QQZ" },
  { "ref", "QQA", "QQB", "QQZ" },
  { "iata|icao", "N/A|QQA", "-|QQB", "QQZ|" },
};
static Spelling positions[] = {
  { "lat|lon", "-12.5|-77.25", "35.5|139.75", "49.25|-123.5" },
  { "lat|lon", "-77.25|-12.5", "139.75|35.5", "-123.5|49.25" },
  { "x|y", "-77.25|-12.5", "139.75|35.5", "-123.5|49.25" },
  { "p|q", "-77.25|-12.5", "139.75|35.5", "-123.5|49.25" },
  { "coordinates", "-77.25, -12.5", "139.75, 35.5", "-123.5, 49.25" },
  { "where", "-12.5, -77.25", "35.5, 139.75", "49.25, -123.5" },
  { "the_geom", "POINT(-77.25 -12.5)", "POINT(139.75 35.5)", "POINT(-123.5 49.25)" },
  { "lat:double|NS|lon:double|EW", "12.5|S|77.25|W", "35.5|N|139.75|E", "49.25|N|123.5|W" },
  { "lat_deg|lat_min|lat_dir|lon_deg|lon_min|lon_dir", "12|30|S|77|15|W", "35|30|N|139|45|E",
    "49|15|N|123|30|W" },
};
static Spelling fuels[] = {
  { "fuel", "yes", "no", "yes" },
  { "Fuel Y/N", "Y", "N", "Y" },
  { "jet_fuel:bool", "true", "false", "true" },
  { "Avgas", "x", "", "x" },
  { "refuel|country", "1|NO", "0|NO", "1|NO" },
};
static Spelling ends[] = {
  { "from|to", "QQA|QQB", "QQB|QQZ", "QQZ|QQA" },
  { "source|target", "0|1", "1|2", "2|0" },
  { "Origin|Dest", "1|2", "2|3", "3|1" },
  { "dep_apt|arr_apt", "Alder|Birch", "Birch|Cedar", "Cedar|Alder" },
  { "here|there", "QQA|QQB", "QQB|QQZ", "QQZ|QQA" },
};
static Spelling costs[] = {
  { "fuel", "7", "8", "9" },
  { "fuel_kg", "7", "8", "9" },
  { "Weight", "7.0", "8.0", "9.0" },
  { "Trip cost (L)", "7", "8", "9" },
};

static char *
spell (GRand *rand, const char *const **groups, int count)
{
  GString *text = g_string_new (g_rand_boolean (rand) ? "My network\n" : "");
  int first = g_rand_int_range (rand, 0, count);

  for (guint row = 0; row < 4; row++)
    for (int i = 0; i < count; i++)
      g_string_append_printf (text, "%s%c", groups[(first + i) % count][row],
                              i + 1 < count ? '|' : '\n');
  return g_strdelimit (g_string_free (text, FALSE), "|", PICK (((char[]){ ';', '\t', '|' })));
}

static char *
spell_airports (GRand *rand)
{
  const char *const *groups[4];

  groups[0] = PICK (names);
  groups[1] = PICK (codes);
  groups[2] = PICK (positions);
  groups[3] = PICK (fuels);
  return spell (rand, groups, G_N_ELEMENTS (groups));
}

static char *
spell_table (GRand *rand)
{
  const char *const *groups[2];

  groups[0] = PICK (ends);
  groups[1] = PICK (costs);
  return spell (rand, groups, G_N_ELEMENTS (groups));
}

static const char *const labels[][3] = { { "QQA", "QQB", "QQZ" },
                                         { "Alder", "Birch", "Cedar" },
                                         { "1", "2", "3" } };

static char *
spell_edge_list (GRand *rand)
{
  GString *text = g_string_new (
      PICK (((const char *[]){ "", "", "# My routes\n", "from to cost\n", "3 3\n" })));
  const char *const *label = PICK (labels);
  const char *gap = PICK (((const char *[]){ " ", "   " }));

  for (guint i = 0; i < 3; i++)
    g_string_append_printf (text, "%s%s%s%s%u\n", label[i], gap, label[(i + 1) % 3], gap, 7 + i);
  return g_string_free (text, FALSE);
}

/* Whole, or with each route in one direction only. */
static char *
spell_matrix (GRand *rand)
{
  static const char *const prices[3][3] = { { NULL, "7", "9" },
                                            { "7", NULL, "8" },
                                            { "9", "8", NULL } };
  const char *const *label = PICK (labels);
  char separator = PICK (((char[]){ ',', ';', '\t', ' ' }));
  const char *none = PICK (((const char *[]){ "0", "-", "inf", separator == ' ' ? "∞" : "" }));
  gboolean whole = g_rand_boolean (rand);
  GString *text = g_string_new (PICK (((const char *[]){ "", "km" })));

  for (guint i = 0; i < 3; i++)
    g_string_append_printf (text, "%c%s", separator, label[i]);
  for (guint row = 0; row < 3; row++)
    {
      g_string_append_printf (text, "\n%s", label[row]);
      for (guint i = 0; i < 3; i++)
        g_string_append_printf (text, "%c%s", separator,
                                i != row && (whole || i == (row + 1) % 3) ? prices[row][i] : none);
    }
  return g_string_free (text, FALSE);
}

/* An arc that runs past the date line, or is cut there, or leaves a gap. It may stop short. */
static void
append_arc (GString *text, GRand *rand, guint from, guint to, const char *const marks[3])
{
  ArkArc arc =
      ark_arc_between (ark_position_to_vec (places[from]), ark_position_to_vec (places[to]));
  guint n_steps = g_rand_int_range (rand, 8, 40), crossing = g_rand_int_range (rand, 0, 3);
  double share = g_rand_boolean (rand) ? 1 : 1 - 5 / ARK_EARTH_RADIUS_KM / arc.angle;
  ArkPosition last = places[from];

  for (guint i = 0; i <= n_steps; i++)
    {
      ArkPosition at = ark_position_from_vec (ark_arc_point (&arc, share * i / n_steps));
      gboolean crosses = fabs (at.lon - last.lon) > 180;

      if (crosses && crossing == 0)
        at.lon += copysign (360, last.lon);
      else if (crosses && crossing == 1)
        g_string_append_printf (text, "%s%.0f,%f%s%.0f,%f", marks[0], copysign (180, last.lon),
                                at.lat, marks[1], copysign (180, at.lon), at.lat);
      g_string_append_printf (text, "%s%f,%f", i == 0 ? "" : marks[crosses && crossing == 2],
                              at.lon, at.lat);
      last = at;
    }
  g_string_append (text, marks[2]);
}

static char *
spell_lines (GRand *rand)
{
  static const char *const json[] = { "],[", "]],[[", "]]]}}" };
  static const char *const kml[] = { " ", "</coordinates></LineString><LineString><coordinates>",
                                     "</coordinates></LineString></MultiGeometry></Placemark>\n" };
  gboolean is_kml = g_rand_boolean (rand), is_named = g_rand_boolean (rand);
  const char *const *label = labels[g_rand_boolean (rand)];
  GString *text =
      g_string_new (is_kml ? "<kml>" : "{\"type\":\"FeatureCollection\",\"features\":[");

  for (guint i = 0, next = 1; i < 3; i++, next = (i + 1) % 3)
    {
      gboolean backwards = g_rand_boolean (rand);

      if (is_kml)
        g_string_append_printf (
            text,
            "<Placemark><ExtendedData><Data name='fuel'><value>%u</value></Data>"
            "</ExtendedData><MultiGeometry><LineString><coordinates>",
            7 + i);
      else
        g_string_append_printf (text,
                                "%s{\"properties\":{\"cost\":%u,\"origin\":\"%s\",\"dest\":\"%s\"},"
                                "\"geometry\":{\"type\":\"MultiLineString\",\"coordinates\":[[[",
                                i > 0 ? "," : "", 7 + i, is_named ? label[i] : "",
                                is_named ? label[next] : "");
      append_arc (text, rand, backwards ? next : i, backwards ? i : next, is_kml ? kml : json);
    }
  return g_string_free (g_string_append (text, is_kml ? "</kml>" : "]}"), FALSE);
}

/* Routes go both ways, and are listed in any order. */
static void
assert_is_network (const ArkInstance *instance)
{
  g_autoptr (ArkInstance) sorted = NULL;
  g_autofree char *found = NULL;

  g_assert_nonnull (instance);
  g_assert_cmpuint (instance->n_routes, ==, 3);
  sorted = ark_instance_derive (instance);
  for (guint i = 0; i < 3; i++)
    {
      guint route = ark_instance_find_route (instance, i, (i + 1) % 3);

      g_assert_cmpuint (route, !=, ARK_NONE);
      ark_instance_set_route (sorted, i,
                              (ArkRoute){ i, (i + 1) % 3, instance->routes[route].fuel });
    }
  found = describe (sorted);
  g_assert_cmpstr (found, ==, NETWORK);
}

static ArkInstance *
paste (const ArkInstance *base, const char *text)
{
  g_autoptr (GArray) none = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkPaste) pasted = ark_paste_text (base, text, none, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpint (pasted->kind, ==, ARK_PASTE_EDIT);
  return g_steal_pointer (&pasted->instance);
}

static void
check_spelling (const char *airports, const char *routes)
{
  g_autoptr (GBytes) first = g_bytes_new_static (airports, strlen (airports));
  g_autoptr (GBytes) second = g_bytes_new_static (routes, strlen (routes));
  g_autofree char *said = NULL;
  g_autoptr (ArkInstance) imported = import_bytes (first, second, &said);
  g_autoptr (ArkInstance) empty = ark_instance_new ();
  g_autoptr (ArkInstance) towns = NULL;
  g_autoptr (ArkInstance) pasted = NULL;

  g_test_message ("%s%s\n%s", airports, routes, said);
  assert_is_network (imported);
  towns = paste (empty, airports);
  pasted = paste (towns, routes);
  assert_is_network (pasted);
}

static void
test_spellings (void)
{
  static char *(*const spellers[]) (GRand *) = { spell_table,     spell_table,  spell_table,
                                                 spell_edge_list, spell_matrix, spell_lines };
  g_autoptr (GRand) rand = g_rand_new_with_seed (2012);

  for (guint i = 0; i < N_SPELLINGS; i++)
    {
      g_autofree char *airports = spell_airports (rand);
      g_autofree char *routes = spellers[i % G_N_ELEMENTS (spellers)](rand);

      check_spelling (airports, routes);
    }
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/spellings/network", test_spellings);
  return g_test_run ();
}
