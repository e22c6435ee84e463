#include "ark-airport-names.h"
#include "ark-airport-search.h"
#include "ark-test.h"

static const char *
code_of (const ArkInstance *instance, ArkMatch match)
{
  return match.entry ? ark_catalogue_entry_code (match.entry)
                     : instance->airports[match.airport].name;
}

/* "LAX ANC", or the error. */
static void
assert_matches (const ArkInstance *instance, GArray *matches, const GError *error, const char *text,
                const char *expected)
{
  g_autoptr (GString) found = g_string_new (error ? error->message : "");

  for (guint i = 0; matches && i < matches->len; i++)
    g_string_append_printf (found, "%s%s", i > 0 ? " " : "",
                            code_of (instance, g_array_index (matches, ArkMatch, i)));
  g_test_message ("%s", g_utf8_validate (text, -1, NULL) ? text : "(not UTF-8)");
  g_assert_cmpstr (found->str, ==, expected);
}

static void
assert_search (const ArkInstance *instance, const char *text, guint limit, const char *expected)
{
  g_autoptr (GArray) matches = ark_search_airports (instance, text, limit, NULL, NULL);

  assert_matches (instance, matches, NULL, text, expected);
}

static void
assert_chain (const ArkInstance *instance, const char *text, const char *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) stops = ark_chain_parse (instance, text, NULL, NULL, &error);

  assert_matches (instance, stops, error, text, expected);
}

static void
add_named (ArkInstance *instance, const char *name, const char *code)
{
  guint airport = ark_instance_add_airport (instance, (ArkPosition){ 10, -20 }, FALSE);

  ark_instance_name_airport (instance, airport, name, code);
}

static void
test_catalogue (void)
{
  static const char *const cases[][2] = {
    { "sofia", "SOF" },
    { "kathmandu", "KTM" },
    { "sao paulo", "GRU" },
    { "SÃO  PAULO", "GRU" },
    { "london", "LHR" },
    { "paris", "CDG" },
    { "new york", "JFK" },
    { "tokyo", "HND" },
    { "hong kong", "HKG" },
    { "lax", "LAX" },
    { "egll", "LHR" },
    { "goa", "GOA" },
    { "gatwick", "LGW" },
    { "kathm", "KTM" },
    { "london canada", "YXU" },
    { "mandu", "KTM" },
    { "bombay", "BOM" },
    { "tromso", "TOS" },
    { "xian", "XIY" },
    { "st johns", "YYT" },
    { "port au prince", "PAP" },
    { "Lhasa (LXA)", "LXA" },
    { "zzzzq", "" },
    { " ,. ", "" },
    { "", "" },
    { "\xff", "" },
  };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_search (instance, cases[i][0], 1, cases[i][1]);
  assert_search (instance, "london", 4, "LHR LTN LGW STN");
  assert_search (instance, "london", 0, "");
}

static void
test_document (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (GArray) matches = NULL;

  add_named (instance, "Tribhuvan", "VNKT");
  add_named (instance, "Gatwick", "LGW");
  add_named (instance, "Ärk <1>", NULL);
  add_named (instance, "1", NULL);
  assert_search (instance, "kathmandu", 9, "KTM");
  assert_search (instance, "london", 3, "LHR LTN LGW");
  assert_search (instance, "ark", 2, "ARK Ärk <1>");
  assert_search (instance, "1", 3, "KTM 1 Ärk <1>");

  matches = ark_search_airports (instance, "ktm", 9, NULL, NULL);
  g_assert_cmpuint (g_array_index (matches, ArkMatch, 0).airport, ==, 0);
}

typedef gboolean (*Resolver) (const ArkInstance *, const char *, ArkMatch *, char **, GError **);

/* Asserts the code of what @text means, or a part of the error. Returns the remark or NULL. */
static char *
resolve (Resolver resolver, const ArkInstance *instance, const char *text, const char *expected)
{
  g_autoptr (GError) error = NULL;
  char *remark;
  ArkMatch match;

  g_test_message ("%s", g_utf8_validate (text, -1, NULL) ? text : "(not UTF-8)");
  if (resolver (instance, text, &match, &remark, &error))
    g_assert_cmpstr (code_of (instance, match), ==, expected);
  else
    ark_assert_contains (error->message, expected);
  g_assert_true ((error != NULL) == (strstr (expected, "“") != NULL));
  return remark;
}

static void
assert_means (const ArkInstance *instance, const char *text, const char *expected)
{
  g_free (resolve (ark_resolve_airport, instance, text, expected));
  if (instance->units != ARK_UNITS_NONE && !strstr (expected, "“"))
    assert_search (instance, text, 1, expected);
}

static void
assert_means_own (const ArkInstance *instance, const char *text, const char *expected)
{
  g_free (resolve (ark_resolve_own_airport, instance, text, expected));
}

static void
add_real (ArkInstance *instance, const char *code)
{
  ark_instance_add_entry (instance, ark_catalogue_lookup (code), NULL);
}

static void
test_places (void)
{
  static const char *const cases[][2] = {
    { "Lima", "LIM" },
    { "lima", "LIM" },
    { "LIMA", "LIMA" },
    { "Goa", "GOI" },
    { "GOA", "GOA" },
    { " goa ", "GOA" },
    { "Leh", "IXL" },
    { "leh", "LEH" },
    { "Palu", "PLW" },
    { "palu", "PLW" },
    { "Kos", "KGS" },
    { "Lhr", "LHR" },
    { "egll", "LHR" },
    { "Bkk", "BKK" },
    { "LONDON", "LHR" },
    { "Florence", "FLR" },
    { "Firenze", "FLR" },
    { "Istanbul", "IST" },
    { "Lhasa", "LXA" },
    { "Valencia", "VLC" },
    { "La Paz", "LPB" },
    { "Bombay", "BOM" },
    { "Milano", "MXP" },
    { "Malmö", "MMX" },
    { "Newcastle", "NCL" },
    { "Saint Louis", "STL" },
    { "Malta", "MLA" },
    { "Heathrow", "LHR" },
    { "Charles de", "CDG" },
    { "Tribhuvan", "KTM" },
    { "Kathm", "no airport has the code or name “Kathm”; try Kathmandu (KTM)" },
    { "zzzzq", "“zzzzq”" },
    { "", "“”" },
    { "\xff", "no airport has the code or name “" },
  };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_means (instance, cases[i][0], cases[i][1]);
}

static void
test_remarks (void)
{
  static const char *const cases[][3] = {
    { "Lima", "LIM",
      "“Lima” is taken as Lima (LIM), Peru. It could also be Torino (LIMA), Italy." },
    { "LIMA", "LIMA",
      "“LIMA” is taken as Torino (LIMA), Italy. It could also be Lima (LIM), Peru." },
    { "London", "LHR",
      "“London” is taken as London (LHR), United Kingdom. It could also be London (YXU), Canada; "
      "London (LOZ), United States; London Luton (LTN), United Kingdom." },
    { "Bombay", "BOM", "“Bombay” is taken as Mumbai (BOM), India." },
    { "Lhasa", "LXA", NULL },
    { "tromso", "TOS", NULL },
    { "IST", "IST", NULL },
    { "Lhr", "LHR", NULL },
  };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *remark = resolve (ark_resolve_airport, instance, cases[i][0], cases[i][1]);

      g_assert_cmpstr (remark, ==, cases[i][2]);
    }
}

static void
test_places_in_document (void)
{
  static const char *const codes[] = { "STN", "ORY", "JFK", "LIMA", "GOI", "FLO" };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (codes); i++)
    add_real (instance, codes[i]);
  assert_means (instance, "London", "LHR");
  assert_means (instance, "Paris", "CDG");
  assert_means (instance, "York", "MDT");
  assert_means (instance, "Lima", "LIM");
  assert_means (instance, "GOA", "GOA");
  assert_means (instance, "Florence", "FLO");
  assert_means (instance, "stanst", "STN");
  assert_means (instance, "New York (JFK)", "JFK");

  assert_means_own (instance, "London", "STN");
  assert_means_own (instance, "York", "JFK");
  assert_means_own (instance, "GOA", "GOI");
  assert_means_own (instance, "LIMA", "LIMA");
  assert_means_own (instance, "Jfk", "JFK");
  assert_means_own (instance, "Lima", "“Lima” means Lima (LIM), Peru, which is not here");
  assert_means_own (instance, "Sofia", "no airport has the number, code or name “Sofia”");
  add_named (instance, "Lima Field", NULL);
  assert_means_own (instance, "Lima", "Lima Field");
  add_real (instance, "LIM");
  assert_means_own (instance, "Lima", "LIM");
  add_real (instance, "LGW");
  assert_means_own (instance, "London", "LGW");
}

static void
test_made_up_names (void)
{
  static const char *const names[][2] = {
    { "A+" },           { "A-" },        { "+" },  { "ABC" },        { "#1" },         { "Paris" },
    { "Base", "OSLO" }, { NULL, "X-1" }, { NULL }, { "Twin", "T1" }, { "Twin", "T2" },
  };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    add_named (instance, names[i][0], names[i][1]);
  for (guint round = 0; round < 2; round++, instance->units = ARK_UNITS_NONE)
    {
      for (guint i = 0; i < instance->n_airports; i++)
        {
          g_autofree char *title = ark_airport_title (instance, i);
          ArkMatch match;

          g_assert_true (ark_resolve_airport (instance, title, &match, NULL, NULL));
          g_assert_cmpuint (match.airport, ==, i);
        }
      assert_means (instance, "2", "A-");
      assert_means (instance, "Oslo", "Base");
      assert_means (instance, "Twin", "“Twin” could be number 10");
    }
  assert_means (instance, "Sofia", "no airport has the number, code or name “Sofia”");
}

static void
test_commands (void)
{
  const char *path = ark_test_scratch ("peru.json");
  ArkTestRun run = ark_test_run (NULL, "arkflight-cli", "plan", "Lima", "Cusco", "--range", "900",
                                 "-o", path, NULL);

  ark_assert_contains (run.out, "LIM → CUZ");
  ark_assert_contains (run.err, "“Lima” is taken as Lima (LIM), Peru.");
  ark_test_run (NULL, "arkflight-cli", "plan", "LIMA", "LIM", "--range", "9000", "-o", path, NULL);
  run = ark_test_run (NULL, "arkflight-cli", "solve", path, "--from", "Lima", "--to", "LIMA", NULL);
  g_assert_cmpint (run.status, ==, 0);
  ark_assert_contains (run.err, "“Lima” is taken as Lima (LIM), Peru.");
  ark_assert_contains (run.err, "“LIMA” is taken as Torino (LIMA), Italy.");
}

static void
test_words (void)
{
  g_autoptr (ArkInstance) instance = ark_test_sample ();
  ArkMatch real = { ARK_NONE, ark_catalogue_lookup ("LHR") }, own = { 0, NULL };
  g_auto (GStrv) words = g_new0 (char *, 5);

  words[0] = ark_match_title (instance, real);
  words[1] = ark_match_details (instance, real);
  words[2] = ark_match_title (instance, own);
  words[3] = ark_match_details (instance, own);
  g_assert_cmpstrv (words,
                    ((const char *[]){ "London (LHR)", "London Heathrow Airport, United Kingdom",
                                       "Airport 1", "0.00°N 90.00°E", NULL }));
}

static gboolean
cancel_halfway (double fraction, gpointer data)
{
  return fraction < 0.5;
}

static void
test_large (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autoptr (GError) error = NULL;

  while (instance->n_airports < ARK_MAX_AIRPORTS)
    {
      g_autofree char *name = g_strdup_printf ("Piste né %u", instance->n_airports);

      add_named (instance, name, NULL);
    }
  assert_search (instance, "piste ne 99999", 2, "Piste né 99999");
  assert_search (instance, "piste", 2, "Piste né 0 Piste né 1");
  assert_chain (instance, "100000-SOF", "Piste né 99999 SOF");
  g_assert_null (
      ark_search_airports (instance, "piste", 9, &(ArkProgress){ cancel_halfway }, &error));
  g_assert_error (error, ARK_ERROR, ARK_ERROR_CANCELLED);
  g_assert_null (ark_chain_parse (instance, "1-2", NULL, &(ArkProgress){ cancel_halfway }, NULL));
}

static void
test_chains (void)
{
  static const char *const cases[][2] = {
    { "LAX-ANC-NRT", "LAX ANC NRT" },
    { "lax anc nrt", "LAX ANC NRT" },
    { "LAX, ANC, RJAA", "LAX ANC NRT" },
    { " LAX → ANC->NRT – hnl - ", "LAX ANC NRT HNL" },
    { "SAN-FRA", "SAN FRA" },
    { "SAN FRA", "SAN FRA" },
    { "Sofia to Kathmandu", "SOF KTM" },
    { "from São Paulo TO new york", "GRU JFK" },
    { "Lima to Goa to LIMA to goa", "LIM GOI LIMA GOA" },
    { "Leh-Lhasa-Florence", "IXL LXA FLR" },
    { "Sofia-Kathmandu", "SOF KTM" },
    { "Miami-Port-au-Prince-Los Angeles", "MIA PAP LAX" },
    { "London, Canada to Rostov-on-Don", "YXU ROV" },
    { "LAX-XXQ-NRT", "no airport has the number, code or name “XXQ”" },
    { "LAX ANC XXQ", "no airport has the number, code or name “XXQ”" },
    { "LAX-KATH", "no airport has the number, code or name “KATH”" },
    { "Sofia to Atlantiss", "no airport has the number, code or name “Atlantiss”" },
  };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_chain (instance, cases[i][0], cases[i][1]);

  add_named (instance, "A", NULL);
  add_named (instance, "B", NULL);
  add_named (instance, "Road to Nowhere", NULL);
  assert_chain (instance, "A-B-3", "A B Road to Nowhere");
  assert_chain (instance, "road to nowhere", "");
}

static void
test_not_chains (void)
{
  static const char *const texts[] = {
    "",          "LAX",         "LAX-",     "Sofia to",     "Port-au-Pr", "Dallas-Fort Worth",
    "san fra",   "LOS ANGELES", "SAN JOSE", "no such town", "-",          "Seattle-Tacoma",
    "sofia sof", "\xff",
  };
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  guint n_entries, n_hyphenated = 0;
  const ArkCatalogueEntry *entries = ark_catalogue_entries (&n_entries);

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    assert_chain (instance, texts[i], "");
  for (guint i = 0; i < n_entries; i++)
    if (strchr (entries[i].name, '-') && n_hyphenated++ % 4 == 0)
      assert_chain (instance, entries[i].name, "");
  g_assert_cmpuint (n_hyphenated, >, 100);
}

static void
apply_chain (ArkInstance *instance, const char *text)
{
  g_autoptr (GArray) stops = ark_chain_parse (instance, text, NULL, NULL, NULL);

  g_assert_true (ark_instance_add_chain (instance, stops, NULL));
}

static void
test_add_chain (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  apply_chain (instance, "LAX");
  g_assert_false (ark_instance_has_trip (instance));

  apply_chain (instance, "LAX-ANC-ANC-LAX-ANC-NRT");
  g_assert_cmpuint (instance->n_airports, ==, 3);
  g_assert_cmpuint (instance->n_routes, ==, 2);
  g_assert_cmpfloat (instance->routes[1].fuel, ==, ceil (ark_instance_distance (instance, 1, 2)));

  apply_chain (instance, "NRT-ANC-HNL");
  g_assert_cmpuint (instance->n_airports, ==, 4);
  g_assert_cmpuint (instance->n_routes, ==, 3);
  g_assert_cmpuint (instance->start, ==, 0);
  g_assert_cmpuint (instance->destination, ==, 2);
}

static void
test_countries (void)
{
  static const char *const cases[][2] = {
    { "Florence, Italy", "FLR" },
    { "florence italy", "FLR" },
    { "Florence, USA", "FLO" },
    { "London, UK", "LHR" },
    { "London, Canada", "YXU" },
    { "Bombay, India", "BOM" },
    { "San Jose, Costa Rica", "SJO" },
    { "Lae, Papua New Guinea", "LAE" },
    { "Florence, Peru", "no airport has the code or name “Florence, Peru”" },
  };
  g_autoptr (ArkInstance) instance = ark_instance_new ();

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_means (instance, cases[i][0], cases[i][1]);
  assert_chain (instance, "Florence, Italy to London, Canada", "FLR YXU");
}

static void
test_york_is_not_silent (void)
{
  g_autoptr (ArkInstance) instance = ark_instance_new ();
  g_autofree char *remark = resolve (ark_resolve_airport, instance, "York", "MDT");
  g_autoptr (GString) remarks = g_string_new (NULL);
  g_autoptr (GArray) stops = ark_chain_parse (instance, "SOF to York", remarks, NULL, NULL);

  ark_assert_contains (remark, "“York” is taken as Harrisburg (MDT), United States.");
  g_assert_cmpuint (stops->len, ==, 2);
  g_assert_cmpstr (remarks->str, ==, remark);
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/search/catalogue", test_catalogue);
  g_test_add_func ("/search/document", test_document);
  g_test_add_func ("/search/places", test_places);
  g_test_add_func ("/search/remarks", test_remarks);
  g_test_add_func ("/search/places-in-document", test_places_in_document);
  g_test_add_func ("/search/made-up-names", test_made_up_names);
  g_test_add_func ("/search/commands", test_commands);
  g_test_add_func ("/search/words", test_words);
  g_test_add_func ("/search/large", test_large);
  g_test_add_func ("/search/chains", test_chains);
  g_test_add_func ("/search/not-chains", test_not_chains);
  g_test_add_func ("/search/add-chain", test_add_chain);
  g_test_add_func ("/search/countries", test_countries);
  g_test_add_func ("/search/york-is-not-silent", test_york_is_not_silent);
  return g_test_run ();
}
