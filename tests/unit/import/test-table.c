#include "ark-column-mapping.h"
#include "ark-test.h"

#include <string.h>

static ArkTable *
read_text (const char *text, const ArkProgress *progress, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return ark_table_read (bytes, "t.csv", NULL, progress, error);
}

/* "1:a¦b 2:c¦d", for rows on lines 1 and 2. */
static void
assert_cells (const ArkTable *table, const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint row = 0; row < ark_table_n_rows (table); row++)
    {
      g_string_append_printf (found, "%s%u:", row > 0 ? " " : "", ark_table_line (table, row));
      for (guint column = 0; column < ark_table_row_length (table, row); column++)
        g_string_append_printf (found, "%s%s", column > 0 ? "¦" : "",
                                ark_table_cell (table, row, column));
    }
  g_assert_cmpstr (found->str, ==, expected);
}

static void
assert_cases (const char *const (*cases)[2], guint count)
{
  for (guint i = 0; i < count; i++)
    {
      g_autoptr (ArkTable) table = read_text (cases[i][0], NULL, NULL);

      assert_cells (table, cases[i][1]);
    }
}

static void
test_separators (void)
{
  static const char *const cases[][2] = {
    { "a,b\nc,d", "1:a¦b 2:c¦d" },
    { "a\tb, c\n\td\n", "1:a¦b, c 2:¦d" },
    { "a|b\n|d\n", "1:a¦b 2:¦d" },
    { "a;1,5;2,5\nb;3,5;4,5\n", "1:a¦1,5¦2,5 2:b¦3,5¦4,5" },
    { "x, y, z\nx, y, z\nlat;lon\n1,5;2,5\n", "1:x, y, z 2:x, y, z 3:lat¦lon 4:1,5¦2,5" },
    { "sep=:\na:b,c\n", "2:a¦b,c" },
    { "\"sep=,\"\r\na;b,c;d\r\n", "2:a;b¦c;d" },
    { "\n a ,\u00a0b\u00a0\n,,\n  \n\\N,\"\\N\",c,,\n", "2:a¦b 5:¦¦c" },
    { "Here:\n```\n| **a** | b |\n|:--|--:|\n| `c` | d \\| e |\n```\n", "1:Here: 3:a¦b 5:c¦d | e" },
    { " a | b\n---+---\n c | d\n", "1:a¦b 3:c¦d" },
  };

  assert_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_quotes (void)
{
  static const char *const cases[][2] = {
    { "\"a,b\",\"c \"\"d\"\"\",\"\",\"\"\"\"", "1:a,b¦c \"d\"¦¦\"" },
    { "\"a\r\nb\",c\r\nd,e", "1:a b¦c 3:d¦e" },
    { "a, \"b,c\" ,d", "1:a¦b,c¦d" },
    { "\"a \\\"b\\\", c\",d", "1:a \"b\", c¦d" },
    { "\"a \"b\" c\",d", "1:a \"b\" c¦d" },
    { "\"a\" b,c\"d,1°2'3\"", "1:\"a\" b¦c\"d¦1°2'3\"" },
    { "\"a,b\n\"c\",d\n", "1:\"a¦b 2:c¦d" },
    { "\"a,1°2'3\"N\nc,4°5'6\"\n", "1:\"a¦1°2'3\"N 2:c¦4°5'6\"" },
    { "'a','b,c'\n'it''s',d", "1:a¦b,c 2:it's¦d" },
    { "'s-Hertogenbosch,51°41'", "1:'s-Hertogenbosch¦51°41'" },
    { "“a,b”,c", "1:a,b¦c" },
    { "=\"007\",=b", "1:007¦=b" },
    { "a\\,b,c\\d", "1:a,b¦c\\d" },
  };

  assert_cases (cases, G_N_ELEMENTS (cases));
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-16", "UTF-16BE", "WINDOWS-1252" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      gsize size = 0;
      char *text = g_convert ("name;city\rGuarulhos;São Paulo\r", -1, encodings[i], "UTF-8", NULL,
                              &size, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (text, size);
      g_autoptr (ArkTable) table = ark_table_read (bytes, "t.csv", NULL, NULL, NULL);

      assert_cells (table, "1:name¦city 2:Guarulhos¦São Paulo");
    }
}

static char *
repeat (const char *text, guint count)
{
  GString *repeated = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    g_string_append (repeated, text);
  return g_string_free (repeated, FALSE);
}

static void
assert_refused (const char *piece, guint count, const char *message)
{
  g_autofree char *text = repeat (piece, count);
  g_autoptr (GError) error = NULL;

  g_assert_null (read_text (text, NULL, &error));
  g_assert_cmpstr (error->message, ==, message);
}

static gboolean
cancel (double fraction, gpointer data)
{
  return FALSE;
}

static void
test_limits (void)
{
  g_autofree char *long_text = repeat ("é", 100000);
  g_autoptr (ArkTable) table = read_text (long_text, NULL, NULL);

  g_assert_true (g_utf8_validate (ark_table_cell (table, 0, 0), -1, NULL));
  g_assert_true (g_str_has_suffix (ark_table_cell (table, 0, 0), "é…"));
  assert_refused (",,\n", 3, "t.csv: found no rows, and expected a table");
  assert_refused ("\"a,", 1000000, "t.csv:1: over the limit of 1,000 columns");
  assert_refused ("1\n", ARK_MAX_TABLE_ROWS + 1, "t.csv:5000001: over the limit of 5,000,000 rows");
  g_assert_null (read_text ("a,b", &(ArkProgress){ cancel }, NULL));
}

static void
assert_roles (const ArkMapping *mapping, const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint column = 0; column < ark_table_n_columns (mapping->table); column++)
    g_string_append_printf (found, "%s%s", column > 0 ? "," : "",
                            ark_role_label (ark_mapping_role (mapping, column)));
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_titles (void)
{
  static const char *const cases[][2] = {
    { "LNG,Fuel?,Airport Name,Latitude (°),City", "Longitude,Has Fuel,Name,Latitude,Ignored" },
    { "code,iata_code,ICAO,airportName,GPS coordinates", "ID,Code,ICAO Code,Name,Position" },
    { "Airport,Location,lat_deg,lon_deg", "Name,Ignored,Latitude,Longitude" },
    { "Flughafen;Breite;Länge", "Name,Latitude,Longitude" },
    { "Title\nFuel (kg),To,From,Distance", "Fuel Cost,To,From,Ignored" },
    { "Source airport,Source airport ID,Destination airport,Destination airport ID",
      "From,From ID,To,To ID" },
    { "origin,origin_lat,origin_lon,destination", "From,Ignored,Ignored,To" },
    { "position\n\"1,2\"", "Position" },
    { "Sofia,42,23", "Ignored,Ignored,Ignored" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (ArkTable) table = read_text (cases[i][0], NULL, NULL);
      ArkMapping mapping = ark_mapping_guess (table);

      assert_roles (&mapping, cases[i][1]);
    }
}

static void
test_reassign (void)
{
  g_autoptr (ArkTable) table = read_text ("name,lat,lon,\na,1,2,3", NULL, NULL);
  ArkMapping mapping = ark_mapping_guess (table);
  g_autofree char *titled = ark_mapping_title (&mapping, 1);
  g_autofree char *untitled = ark_mapping_title (&mapping, 3);

  g_assert_cmpstr (titled, ==, "lat");
  g_assert_cmpstr (untitled, ==, "Column 4");

  ark_mapping_assign (&mapping, 2, ARK_ROLE_LATITUDE);
  assert_roles (&mapping, "Name,Ignored,Latitude,Ignored");
  g_assert_false (ark_mapping_check (&mapping, NULL));

  ark_mapping_assign (&mapping, 3, ARK_ROLE_POSITION);
  ark_mapping_assign (&mapping, 0, ARK_ROLE_NONE);
  assert_roles (&mapping, "Ignored,Ignored,Ignored,Position");
  g_assert_true (ark_mapping_check (&mapping, NULL));

  mapping.kind = ARK_KIND_ROUTE;
  ark_mapping_assign (&mapping, 3, ARK_ROLE_FROM);
  assert_roles (&mapping, "Ignored,Ignored,Ignored,From");
  g_assert_false (ark_mapping_check (&mapping, NULL));
}

static void
test_role_table (void)
{
  for (ArkRole role = 0; role < ARK_N_ROLES; role++)
    {
      ArkRole of_end = ark_roles[role].of_end;

      g_assert_cmpuint (ark_role_from_name (ark_role_name (role)), ==, role);
      g_assert_nonnull (ark_role_label (role));
      g_assert_true (of_end == ARK_ROLE_NONE || ark_roles[of_end].tells == ark_roles[role].tells);
    }
  g_assert_true (ark_roles_are_rivals (ARK_ROLE_TO_LAT, ARK_ROLE_TO_LONLAT));
  g_assert_true (ark_roles_are_rivals (ARK_ROLE_FROM_ID, ARK_ROLE_FROM));
  g_assert_false (ark_roles_are_rivals (ARK_ROLE_TO_LAT, ARK_ROLE_FROM_POSITION));
  g_assert_false (ark_roles_are_rivals (ARK_ROLE_CODE, ARK_ROLE_ID));
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/table/separators", test_separators);
  g_test_add_func ("/table/quotes", test_quotes);
  g_test_add_func ("/table/encodings", test_encodings);
  g_test_add_func ("/table/limits", test_limits);
  g_test_add_func ("/table/titles", test_titles);
  g_test_add_func ("/table/role-table", test_role_table);
  g_test_add_func ("/table/reassign", test_reassign);
  return g_test_run ();
}
