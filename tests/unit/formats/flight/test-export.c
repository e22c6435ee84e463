#include "ark-solver.h"
#include "support.h"

#include <json-glib/json-glib.h>

#define AWKWARD_NAME "A & B <i> \"x\", %s\1"

static const ArkPosition sydney = { -33.87, 151.21 }, los_angeles = { 34.05, -118.24 };

static const char *
export_leg (ArkPosition from, ArkPosition to, const char *name, ArkFormat format)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (ArkFlight) flight = NULL;

  instance->start = ark_instance_add_airport (instance, from, TRUE);
  instance->destination = ark_instance_add_airport (instance, to, FALSE);
  ark_instance_name_airport (instance, 0, name, "NA");
  ark_instance_add_route (instance, 0, 1, 400);
  flight = ark_solve (instance, NULL, NULL);
  return bytes_to_text (ark_write_flight (flight, format, NULL));
}

static JsonArray *
parse_features (const char *text)
{
  JsonNode *root = json_from_string (text, NULL);

  g_assert_nonnull (root);
  g_test_queue_destroy ((GDestroyNotify) json_node_unref, root);
  return json_object_get_array_member (json_node_get_object (root), "features");
}

static JsonObject *
get_part (JsonArray *features, guint index, const char *part)
{
  return json_object_get_object_member (json_array_get_object_element (features, index), part);
}

static ArkPosition
get_point (JsonArray *line, guint index)
{
  JsonArray *point = json_array_get_array_element (line, index);

  return (ArkPosition){ json_array_get_double_element (point, 1),
                        json_array_get_double_element (point, 0) };
}

static double
angle_between (ArkPosition a, ArkPosition b)
{
  return ark_vec_angle (ark_position_to_vec (a), ark_position_to_vec (b));
}

/* Drawn straight on a flat map, @line keeps to @arc. It begins at @reached, and moves that on. */
static void
check_line (JsonArray *line, const ArkArc *arc, ArkPosition *reached)
{
  g_assert_cmpuint (json_array_get_length (line), >=, 2);
  g_assert_cmpfloat (angle_between (get_point (line, 0), *reached), <, 1e-8);
  for (guint i = 1; i < json_array_get_length (line); i++)
    {
      ArkPosition a = get_point (line, i - 1), b = get_point (line, i);
      ArkPosition middle = { (a.lat + b.lat) / 2, (a.lon + b.lon) / 2 };

      g_assert_true (fabs (b.lat) <= 90 && fabs (b.lon) <= 180 && fabs (a.lon - b.lon) <= 180);
      g_assert_cmpfloat (ark_arc_distance (arc, ark_position_to_vec (b)), <, 1e-8);
      g_assert_cmpfloat (ark_arc_distance (arc, ark_position_to_vec (middle)), <, 2e-4);
      *reached = b;
    }
}

/* Returns how many lines the leg is cut into. */
static guint
check_leg (ArkPosition from, ArkPosition to)
{
  JsonArray *features = parse_features (export_leg (from, to, NULL, ARK_FORMAT_GEOJSON));
  JsonObject *geometry = get_part (features, 0, "geometry");
  JsonArray *coordinates = json_object_get_array_member (geometry, "coordinates");
  gboolean single = g_str_equal (json_object_get_string_member (geometry, "type"), "LineString");
  guint n_lines = single ? 1 : json_array_get_length (coordinates);
  ArkArc arc = ark_arc_between (ark_position_to_vec (from), ark_position_to_vec (to));

  for (guint i = 0; i < n_lines; i++)
    check_line (single ? coordinates : json_array_get_array_element (coordinates, i), &arc, &from);
  g_assert_cmpfloat (angle_between (from, to), <, 1e-8);
  return n_lines;
}

static void
test_date_line (void)
{
  const char *text = export_leg (sydney, los_angeles, NULL, ARK_FORMAT_GEOJSON);

  ark_assert_contains (text, "[[151.21,-33.87], ");
  ark_assert_contains (text, "[180,");
  ark_assert_contains (text, "[[-180,");
  g_assert_cmpuint (check_leg (sydney, los_angeles), ==, 2);
  g_assert_cmpuint (check_leg (los_angeles, sydney), ==, 2);
  g_assert_cmpuint (check_leg ((ArkPosition){ 0, 180 }, (ArkPosition){ 0, -170 }), ==, 1);
  g_assert_cmpuint (check_leg ((ArkPosition){ 0, -170 }, (ArkPosition){ 0, 180 }), ==, 1);
  g_assert_cmpuint (check_leg ((ArkPosition){ -40, 180 }, (ArkPosition){ 40, -180 }), ==, 1);
}

static void
test_poles_and_antipodes (void)
{
  static const ArkPosition places[] = {
    { 90, 0 }, { 90, 170 }, { -90, -30 },     { 45, 8 },      { -45, -172 },      { 80, -172 },
    { 0, 0 },  { 0, 180 },  { 37.6, -122.4 }, { 25.3, 55.4 }, { 89.99999, -100 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (places); i++)
    for (guint j = 0; j < G_N_ELEMENTS (places); j++)
      g_assert_cmpuint (check_leg (places[i], places[j]), <=, 2);
}

static void
test_random_legs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 200; i++)
    {
      ArkPosition from = ark_test_random_position (rand), to = ark_test_random_position (rand);

      g_assert_cmpuint (check_leg (from, to), ==, fabs (from.lon - to.lon) > 180 ? 2 : 1);
    }
}

static void
test_geojson_stops (void)
{
  JsonArray *features =
      parse_features (export_leg (sydney, los_angeles, AWKWARD_NAME, ARK_FORMAT_GEOJSON));
  JsonObject *start = get_part (features, 1, "properties"),
             *end = get_part (features, 2, "properties");

  g_assert_cmpuint (json_array_get_length (features), ==, 3);
  g_assert_cmpstr (json_object_get_string_member (start, "name"), ==, AWKWARD_NAME);
  g_assert_cmpstr (json_object_get_string_member (end, "role"), ==, "destination");
  g_assert_cmpint (json_object_get_int_member (end, "fuel_left"), ==, 4600);
}

static void
note_element (GMarkupParseContext *context, const char *element, const char **names,
              const char **values, gpointer outline, GError **error)
{
  g_string_append_printf (outline, "|%s", element);
  for (guint i = 0; names[i]; i++)
    g_string_append_printf (outline, " %s=%s", names[i], values[i]);
}

static void
note_text (GMarkupParseContext *context, const char *text, gsize length, gpointer outline,
           GError **error)
{
  if (length > 0 && *text != '\n')
    g_string_append_len (g_string_append_c (outline, ':'), text, length);
}

/* “|element attribute=value:text|…”, as GMarkup reads it. */
static const char *
outline_xml (const char *text)
{
  static const GMarkupParser parser = { note_element, NULL, note_text };
  GString *outline = g_string_new (NULL);
  g_autoptr (GMarkupParseContext) context = g_markup_parse_context_new (&parser, 0, outline, NULL);

  g_assert_true (g_markup_parse_context_parse (context, text, -1, NULL));
  g_assert_true (g_markup_parse_context_end_parse (context, NULL));
  return keep (g_string_free (outline, FALSE));
}

static void
test_gpx (void)
{
  const char *outline =
      outline_xml (export_leg (sydney, los_angeles, AWKWARD_NAME, ARK_FORMAT_GPX));

  ark_assert_contains (outline,
                       "|rtept lat=-33.87 lon=151.21|name:A & B <i> \"x\", %s\ufffd|type:start");
  ark_assert_contains (outline, "|trkseg|trkpt lat=-33.87 lon=151.21|");
  ark_assert_contains (outline, " lon=179.9999999|trkseg|");
  g_assert_true (g_str_has_suffix (outline, "|trkpt lat=34.05 lon=-118.24"));
}

static void
test_kml (void)
{
  const char *outline =
      outline_xml (export_leg (sydney, los_angeles, AWKWARD_NAME, ARK_FORMAT_KML));

  ark_assert_contains (outline, "|LineString|tessellate:1|coordinates:151.21,-33.87 ");
  ark_assert_contains (outline, "|LineString|tessellate:1|coordinates:-180,");
  ark_assert_contains (outline, "|name:A & B <i> \"x\", %s\ufffd|description:start|Point|"
                                "coordinates:151.21,-33.87|");
}

static void
test_csv (void)
{
  static const char *const cells[][2] = {
    { "A & B <i>", "\"A & B <i>\"" },
    { "a, \"b\"", "\"a, \"\"b\"\"\"" },
    { "=1+1", "\"'=1+1\"" },
    { "+1", "\"'+1\"" },
    { "-1", "\"'-1\"" },
    { " @SUM(A1)", "\"' @SUM(A1)\"" },
    { "a;=1", "\"a;'=1\"" },
    { "Baden-Baden", "\"Baden-Baden\"" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      g_autofree char *expected = g_strconcat (
          "leg,from,from_code,from_name,to,to_code,to_name,distance_km,time_h,fuel,fuel_left,"
          "refuels\r\n1,1,\"NA\",",
          cells[i][1], ",2,\"\",\"\",0,0,400,4600,0\r\n", NULL);

      g_assert_cmpstr (export_leg (sydney, sydney, cells[i][0], ARK_FORMAT_CSV), ==, expected);
    }
}

static void
test_flights_with_no_legs (void)
{
  g_autoptr (ArkInstance) sample = ark_test_sample ();
  g_autoptr (ArkFlight) there = ark_flight_new (sample, NULL, 0);
  g_autoptr (ArkFlight) unreachable = ark_flight_new_unreachable (sample);
  g_autoptr (GError) error = NULL;
  JsonArray *features =
      parse_features (bytes_to_text (ark_write_flight (there, ARK_FORMAT_GEOJSON, NULL)));

  g_assert_cmpuint (json_array_get_length (features), ==, 1);
  g_assert_null (ark_write_flight (unreachable, ARK_FORMAT_CSV, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_INCOMPLETE);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/export/date-line", test_date_line);
  g_test_add_func ("/export/poles-and-antipodes", test_poles_and_antipodes);
  g_test_add_func ("/export/random-legs", test_random_legs);
  g_test_add_func ("/export/geojson-stops", test_geojson_stops);
  g_test_add_func ("/export/gpx", test_gpx);
  g_test_add_func ("/export/kml", test_kml);
  g_test_add_func ("/export/csv", test_csv);
  g_test_add_func ("/export/flights-with-no-legs", test_flights_with_no_legs);
  return g_test_run ();
}
