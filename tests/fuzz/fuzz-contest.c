#include "ark-contest-scanner.h"
#include "fuzz.h"

#include <string.h>

/* The scanner's quick way must agree with the careful one. */
static void
check_fields (GBytes *bytes)
{
  g_autoptr (ArkContestScanner) scanner = ark_contest_scanner_new (bytes, "input", NULL, NULL);
  ArkContestField field;
  ArkNumber number;

  for (guint line = 1; scanner && ark_contest_scanner_next (scanner, &field); line = field.line)
    {
      g_assert_cmpuint (field.line, >=, line);
      g_assert_true (ark_number_scan (field.text, field.length, &number) == !isnan (field.value));
      if (!isfinite (field.value))
        continue;
      g_assert_cmpfloat (fabs (field.value - number.value), <=, 1e-15 * fabs (number.value));
      g_assert_cmpuint (field.decimals, ==, number.decimals);
    }
}

static void
check_same_test (const ArkInstance *a, const ArkInstance *b)
{
  g_assert_true (a->speed == b->speed && a->tank == b->tank && a->start == b->start &&
                 a->destination == b->destination && a->n_airports == b->n_airports);
  g_assert_cmpfloat (fabs (a->radius - b->radius), <=, 2e-9 * a->radius);
  g_assert_cmpmem (a->routes, a->n_routes * sizeof (ArkRoute), b->routes,
                   b->n_routes * sizeof (ArkRoute));
  for (guint i = 0; i < a->n_airports; i++)
    {
      g_assert_cmpfloat (ark_vec_angle (a->airports[i].at, b->airports[i].at), <, 1e-14);
      g_assert_true (a->airports[i].refuel == b->airports[i].refuel);
    }
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  ArkFormat format = ARK_FORMAT_JSON;
  g_autoptr (ArkInstance) instance = fuzz_read (bytes, &format);
  g_autoptr (ArkInstance) reopened = NULL;

  check_fields (bytes);
  if (instance && format == ARK_FORMAT_CONTEST)
    {
      reopened = fuzz_reopen (instance, ARK_FORMAT_CONTEST);
      check_same_test (instance, reopened);
    }
  return 0;
}
