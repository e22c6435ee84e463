/* What is typed into a field: a position, one coordinate, or a number. */

#include "ark-coordinates.h"
#include "ark-number.h"
#include "ark-quantities.h"
#include "fuzz.h"

static void
check_position (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *echo = NULL;
  ArkPosition position, again;

  if (!ark_position_parse (text, &position, &error))
    {
      fuzz_check_message (error->message);
      return;
    }
  g_assert_true (fabs (position.lat) <= 90 && fabs (position.lon) <= 180);
  echo = ark_format_position (position, 9);
  g_assert_true (ark_position_parse (echo, &again, NULL));
  g_assert_cmpfloat_with_epsilon (again.lat, position.lat, 1e-9);
  g_assert_cmpfloat_with_epsilon (again.lon, position.lon, 1e-9);
}

static void
check_number (const char *text)
{
  g_autofree char *written = NULL;
  double value, again;

  if (!ark_number_parse_real (text, -INFINITY, INFINITY, &value, NULL))
    return;
  written = ark_number_format (value);
  g_assert_true (ark_number_parse_real (written, -INFINITY, INFINITY, &again, NULL));
  g_assert_cmpfloat (again, ==, value);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);
  double degrees;

  check_position (text);
  check_number (text);
  if (ark_coordinate_parse (text, ARK_AXIS_LATITUDE, &degrees, NULL))
    g_assert_cmpfloat (fabs (degrees), <=, 90);
  return 0;
}
