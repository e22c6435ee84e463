#include "support.h"

#include <json-glib/json-glib.h>

static const char *
frozen (void)
{
  return ark_test_read (frozen_path ());
}

static void
test_version_1_opens (void)
{
  const ArkInstance *instance = read_clean (frozen ());

  g_assert_cmpstr (instance->title, ==, "Frozen: \"version 1\" opens forever");
  g_assert_true (instance->radius == 6371.0088 && instance->units == ARK_UNITS_KM);
  g_assert_true (instance->speed == 850.5 && instance->tank == 4200);
  g_assert_true (instance->start == 0 && instance->destination == 3);
  g_assert_true (instance->n_airports == 6 && instance->n_routes == 5 && instance->n_clouds == 2);
  g_assert_cmpstr (instance->airports[0].name, ==, "София");
  g_assert_cmpstr (instance->airports[0].code, ==, "SOF");
  g_assert_cmpstr (instance->airports[4].name, ==, "A & B <i>\t🛬");
  g_assert_true (instance->airports[0].refuel && !instance->airports[3].refuel);
  g_assert_true (instance->airports[4].position.lat == -90);
  g_assert_true (instance->airports[4].position.lon == 1e-8);
  g_assert_cmpmem (&instance->routes[1], sizeof (ArkRoute), (&(ArkRoute){ 1, 3, 3900 }),
                   sizeof (ArkRoute));
  g_assert_cmpstr (instance->clouds[0].name, ==, "Ararat");
  g_assert_true (instance->clouds[0].position.lon == 44.3 && instance->clouds[0].radius == 300);
}

static void
test_writes_the_same_bytes_and_the_rate (void)
{
  const char *text = write_text (read_clean (frozen ()), ARK_FORMAT_JSON);

  g_assert_cmpstr (replace (replace (text, "  \"rate\": 0.575,\n", ""), ", \"typed\": true", ""),
                   ==, frozen ());
  g_assert_cmpstr (write_text (read_clean (text), ARK_FORMAT_JSON), ==, text);
}

static void
test_unfinished (void)
{
  g_autoptr (ArkInstance) empty = ark_instance_new ();

  g_assert_true (ark_instance_equal (read_clean (write_text (empty, ARK_FORMAT_JSON)), empty));
}

static void
test_spellings (void)
{
  static const char *const changes[][2] = {
    { "\n", "" },
    { "\n", "\r\n" },
    { "  ", "\u00a0\t" },
    { "\n", " // it's [\n" },
    { "\n", " /* \" {\n */" },
    { "}\n  ]", ",},\n  ]" },
    { "4200", "4.2E+3" },
    { "\"from\": 1", "\"fr\\u006fm\": 1.0" },
    { "🛬", "\\ud83d\\uDEEC" },
    { "\\u0009", "\\t" },
    { "\\u0009", "\t" },
    { "90.9119", "90.9119, \"refuel\": false" },
    { "{\"lat\": 0,", "{\"name\": null, \"code\": \"\", \"lat\": -0," },
    { "-20.5", "339.5" },
    { "{\n", "\ufeffHere it is:\n```json\n{\n" },
    { "\n}\n", "\n}\n```\nThanks" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    g_assert_true (ark_instance_equal (
        read_clean (replace (frozen (), changes[i][0], changes[i][1])), read_clean (frozen ())));
}

static void
test_keys_in_any_order (void)
{
  const ArkInstance *instance = read_clean (
      "{\"start\":2,\"routes\":[{\"fuel\":7,\"to\":1,\"from\":2}],\"tank\":9,\"speed\":1,"
      "\"airports\":[{\"lon\":1,\"lat\":2},{\"lat\":0,\"lon\":0}],"
      "\"radius\":99999999999999999999,\"version\":1,\"format\":\"arkflight\"}");

  g_assert_true (instance->start == 1 && instance->routes[0].fuel == 7 && instance->radius == 1e20);
  g_assert_true (instance->units == ARK_UNITS_NONE && instance->destination == ARK_NONE);
}

static void
test_routes_before_airports (void)
{
  static const char *const cases[][2] = {
    { "3", "in:2: found airport “3”, but airports are numbered 1 to 2" },
    { "1.5", "in:2: found airport “1.5”" },
    { "0", "in:2: found airport “0”" },
    { "2", "in:3: found airport “9”" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf (
          "{\"format\":\"arkflight\",\"version\":1,\"radius\":1,\"speed\":1,\"tank\":9,\n"
          "\"routes\":[{\"from\":1,\"to\":%s,\"fuel\":1},\n"
          "{\"from\":9,\"to\":1,\"fuel\":-1}],\n"
          "\"airports\":[{\"lon\":1,\"lat\":2},{\"lat\":0,\"lon\":0}]}",
          cases[i][0]);
      g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));
      g_autoptr (GError) error = NULL;

      g_assert_null (ark_read (bytes, "in", NULL, NULL, NULL, &error));
      ark_assert_contains (error->message, cases[i][1]);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "\"format\"", "\"type\"", "in:1: found JSON of another kind" },
    { "\"arkflight\"", "\"other\"", "in:2: \"format\": found \"other\"" },
    { "\"version\": 1", "\"tank\": [], \"version\": 2", "in:3: found version 2, from a newer" },
    { "\"version\": 1", "\"version\": 0", "in:3: \"version\": found 0, expected 1" },
    { "\"version\": 1,", "", "in:1: \"version\" is missing" },
    { "\"km\"", "\"m\"", "in:6: \"units\": found \"m\", expected \"km\"" },
    { "850.5", "1e999", "in:7: \"speed\": “1e999” is over the limit" },
    { "850.5", "-1", "in:7: \"speed\": “-1” is too small" },
    { "850.5", "850,5", "in:7: found “5,”, expected a key" },
    { "850.5", "NaN", "in:7: found “NaN,”, expected a value" },
    { "850.5", "null", "in:7: \"speed\": found null, expected a number" },
    { "4200", "99999999999999999999", "in:8: \"tank\": “99999999999999999999” is over the limit" },
    { "4200", "010", "in:8: found “010,”" },
    { "4200", "0x10", "in:8: found “0x10,”" },
    { "4200", "\"12\"", "in:8: \"tank\": found \"12\", expected a number" },
    { "4200", "4.200", "in:8: \"tank\": “4.200” is not a whole number" },
    { "4200", "4200, \"tank\": 1", "in:8: \"tank\" is given twice" },
    { "4200,", "4200", "in:9: found “\"start\": 1,”, expected a comma" },
    { "\"start\": 1", "\"start\": 7", "in:9: found airport “7”, but airports are numbered 1 to 6" },
    { "\"Baku\"", "'Baku'", "expected a value" },
    { "Baku", "Ba\\u0000ku", "in:13: found “\\u0000" },
    { "Baku", "Ba\\ud800ku", "in:13: found “\\ud800" },
    { "Baku", "Ba\\udc00ku", "in:13: found “\\udc00" },
    { "Baku", "Ba\\101ku", "in:13: found “\\101" },
    { "Baku", "Ba\nku", "in:13: found “\"Ba”, expected a string that is closed" },
    { "40.4675", "\n91", "in:14: \"lat\": “91” is over the limit of 90" },
    { "\"lat\": 40.4675, ", "", "in:13: \"lat\" is missing" },
    { "true", "1", "in:12: \"refuel\": found 1, expected true or false" },
    { "{\"from\": 5, \"to\": 6, \"fuel\": 0}", "[5, 6, 0]", "in:24: \"routes\": found [5, 6, 0]" },
    { "\"from\": 5", "\"from\": 0", "in:24: found airport “0”" },
    { "\"fuel\": 0", "\"fuel\": -1", "in:24: \"fuel\": “-1” is too small" },
    { "0.25", "-1", "in:28: \"radius\": “-1” is too small" },
    { "\n}\n", "\n}\n{}", "in:31: found “{}”, expected the end" },
    { "\n}\n", "\n]\n", "in:30: found “]”, expected a comma or }" },
    { "\n}\n", "", "in:29: ends too soon" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    ark_assert_contains (read_text (replace (frozen (), cases[i][0], cases[i][1])).error,
                         cases[i][2]);
  ark_assert_contains (read_text ("[{}]").error, "JSON of another kind");
}

static void
test_warnings (void)
{
  const char *text = replace (frozen (), "\"code\": \"GYD\"", "\"%s\": {\"a\": [1, {}]}");
  Outcome outcome = read_text (replace (text, "\"from\": 5, \"to\": 6", "\"from\": 2, \"to\": 1"));

  g_assert_cmpuint (outcome.instance->routes[0].fuel, ==, 0);
  ark_assert_contains (outcome.warnings, "in:13: the unknown key \"%s\" is ignored");
  ark_assert_contains (outcome.warnings,
                       "in:24: the route between 2 and 1 is given twice, first on line 20");
}

/* json-glib is not given the keys of such members, so their values are decoded separately. */
static void
test_keys_after_many_unknown (void)
{
  g_autoptr (GString) unknown = g_string_new ("{");
  const char *text;

  for (guint i = 0; i < 20; i++)
    g_string_append_printf (unknown, "\"x%u\": [%u, {\"lat\": {\"lat\": 1}}], ", i, i);
  text = replace (frozen (), "{", unknown->str);
  g_assert_true (ark_instance_equal (read_text (text).instance, read_clean (frozen ())));
}

static void
test_cause_after_a_faulty_item (void)
{
  const char *text = replace (frozen (), "\"from\": 5", "\"via\": 1, \"from\": 0");
  const char *unversioned = replace (text, "\"version\": 1,", "");
  Outcome newer = read_text (replace (unversioned, "\n}\n", ", \"version\": 2}"));

  ark_assert_contains (newer.error, "in:29: found version 2");
  g_assert_cmpstr (newer.warnings, ==, "");
  ark_assert_contains (read_text (replace (text, "\n}\n", "")).error, "in:29: ends too soon");
}

/* json-glib's own parser is the independent reader. */
static void
test_every_character_survives (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (GString) title = g_string_new ("\ufeff\u2028\u2029\uffff🛬\\u0000\\");
  g_autoptr (JsonNode) root = NULL;
  const char *text;

  for (gunichar character = 1; character < 0x180; character++)
    g_string_append_unichar (title, character);
  ark_instance_set_title (instance, title->str);
  text = write_text (instance, ARK_FORMAT_JSON);
  root = json_from_string (text, NULL);

  g_assert_cmpstr (read_clean (text)->title, ==, title->str);
  g_assert_cmpstr (json_object_get_string_member (json_node_get_object (root), "title"), ==,
                   title->str);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/document/version-1-opens", test_version_1_opens);
  g_test_add_func ("/document/writes-the-same-bytes-and-the-rate",
                   test_writes_the_same_bytes_and_the_rate);
  g_test_add_func ("/document/unfinished", test_unfinished);
  g_test_add_func ("/document/spellings", test_spellings);
  g_test_add_func ("/document/keys-in-any-order", test_keys_in_any_order);
  g_test_add_func ("/document/routes-before-airports", test_routes_before_airports);
  g_test_add_func ("/document/refusals", test_refusals);
  g_test_add_func ("/document/warnings", test_warnings);
  g_test_add_func ("/document/keys-after-many-unknown", test_keys_after_many_unknown);
  g_test_add_func ("/document/cause-after-a-faulty-item", test_cause_after_a_faulty_item);
  g_test_add_func ("/document/every-character-survives", test_every_character_survives);
  return g_test_run ();
}
