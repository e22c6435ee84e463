#include "ark-number.h"
#include "support.h"

static const ArkNumberRule any_real = { -INFINITY, INFINITY };
static const ArkNumberRule tank = { 1, ARK_MAX_FUEL, .whole = TRUE };

/* The number in its shortest form, or the error. */
static const char *
parse (const char *text, ArkNumberRule rule)
{
  g_autoptr (GError) error = NULL;
  double value = 7;

  if (ark_number_parse (text, rule, &value, &error))
    return keep (ark_number_format (value));
  g_assert_cmpfloat (value, ==, 7);
  return keep (g_strdup (error->message));
}

static void
test_reals (void)
{
  static const char *const cases[][2] = {
    { "2.5", "2.5" },
    { " 2,5\u00a0", "2.5" },
    { "+.5", "0.5" },
    { "5.", "5" },
    { "−5", "-5" },
    { "–5,25", "-5.25" },
    { "-0", "0" },
    { "010", "10" },
    { "2,5E+01", "25" },
    { "1e−3", "0.001" },
    { "２．５", "2.5" },
    { "1.500", "1.5" },
    { "0,500", "0.5" },
    { "1234,567", "1234.567" },
    { "1,234.5", "1234.5" },
    { "1.234,5", "1234.5" },
    { "1 500", "1500" },
    { "1’500.25", "1500.25" },
    { "1,000,000", "1000000" },
    { "\u200e12", "12" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpstr (parse (cases[i][0], any_real), ==, cases[i][1]);
}

static void
test_not_numbers (void)
{
  static const char *const cases[] = {
    "abc",    "2.5kts",      "nan", "inf",   "0x10",  "1e",     "e5",  ".",
    "-",      "--5",         "5-",  "(5)",   "1.2.3", "1,23,4", "1 5", "1,5.2",
    "1.000.", "1,000.000,5", "5%",  "1e5.5", "½",     "\xff",
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    ark_assert_contains (parse (cases[i], any_real), "is not a number");
  g_assert_cmpstr (parse (" ", any_real), ==, "a number is needed");
  ark_assert_contains (parse ("1e999", any_real), "over the limit");
}

static void
test_whole (void)
{
  guint value = 0;

  g_assert_true (ark_number_parse_whole ("5.0", 0, 9, &value, NULL));
  g_assert_cmpuint (value, ==, 5);
  g_assert_cmpstr (parse ("1e3", tank), ==, "1000");
  g_assert_cmpstr (parse ("5.5", tank), ==, "“5.5” is not a whole number");
  g_assert_cmpstr (parse ("0", tank), ==, "“0” is too small; the least is 1");
  g_assert_cmpstr (parse ("4294967297", tank), ==,
                   "“4294967297” is over the limit of 1,000,000,000");
}

static void
test_two_readings (void)
{
  ark_assert_contains (parse ("1,500", tank), "could mean 1500 or 1.5");
  ark_assert_contains (parse ("5.000", tank), "could mean 5000 or 5");
  ark_assert_contains (parse ("1,500", any_real), "could mean 1500 or 1.5");
  g_assert_cmpstr (parse ("42,696", (ArkNumberRule){ -90, 90 }), ==, "42.696");
  g_assert_cmpstr (parse ("1,500", (ArkNumberRule){ 0, 1e9, FALSE, ',' }), ==, "1.5");
  g_assert_cmpstr (parse ("1,500", (ArkNumberRule){ 0, 1e9, TRUE, '.' }), ==, "1500");
  ark_assert_contains (parse ("1.500", (ArkNumberRule){ 0, 1e9, FALSE, ',' }), "could mean");
}

static void
test_shortest (void)
{
  static const char *const cases[] = {
    "0",
    "51.47",
    "1e-8",
    "0.000001",
    "-0.0123",
    "850",
    "6371.0088",
    "0.30000000000000004",
    "1e21",
    "1.5e300",
    "100000000000000000000",
    "1.7976931348623157e308",
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpstr (keep (ark_number_format (g_ascii_strtod (cases[i], NULL))), ==, cases[i]);
}

static void
test_reads_back (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int i = 0; i < 20000; i++)
    {
      double value = ldexp (g_rand_double_range (rand, -1, 1),
                            i % 2 ? g_rand_int_range (rand, -1074, 1024) : i % 100 - 30);
      g_autofree char *text = ark_number_format (value);
      double back = NAN;

      g_assert_true (ark_number_parse_real (text, -INFINITY, INFINITY, &back, NULL));
      g_assert_cmpfloat (back, ==, value);
    }
}

static void
test_rounded (void)
{
  static const double values[] = { 100, -1e-9, 2.50004, -0.126 };
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (values); i++)
    ark_number_append_rounded (g_string_append_c (text, ' '), values[i], 2);
  ark_number_append_rounded (g_string_append_c (text, ' '), 100, 0);
  g_assert_cmpstr (text->str, ==, " 100 0 2.5 -0.13 100");
}

int
main (int argc, char **argv)
{
  ark_test_init (&argc, &argv);
  g_test_add_func ("/number/reals", test_reals);
  g_test_add_func ("/number/not-numbers", test_not_numbers);
  g_test_add_func ("/number/whole", test_whole);
  g_test_add_func ("/number/two-readings", test_two_readings);
  g_test_add_func ("/number/shortest", test_shortest);
  g_test_add_func ("/number/reads-back", test_reads_back);
  g_test_add_func ("/number/rounded", test_rounded);
  return g_test_run ();
}
