/* What a fuzz target defines, for libFuzzer or for driver.c, and what targets check alike. */
#pragma once

#include "ark-format.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);

/* Saves @instance in @format, and opens that again. */
static inline ArkInstance *
fuzz_reopen (const ArkInstance *instance, ArkFormat format)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = ark_write_instance (instance, format, &error);
  ArkInstance *reopened = saved ? ark_read (saved, "saved", NULL, warnings, NULL, &error) : NULL;

  g_assert_no_error (error);
  g_assert_cmpuint (warnings->len, ==, 0);
  return reopened;
}

static inline void
fuzz_check_message (const char *message)
{
  g_assert_true (g_utf8_validate (message, -1, NULL));
  for (const char *at = message; *at; at++)
    g_assert_false (g_ascii_iscntrl (*at));
}

/* Reads any bytes, and checks the messages and that a saved document loses nothing. */
static inline ArkInstance *
fuzz_read (GBytes *bytes, ArkFormat *format)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (ArkInstance) reopened = NULL;
  ArkInstance *instance = ark_read (bytes, "input", format, warnings, NULL, &error);

  g_assert_true ((instance == NULL) == (error != NULL));
  for (guint i = 0; i < warnings->len; i++)
    fuzz_check_message (warnings->pdata[i]);
  if (error)
    {
      g_assert_true (g_str_has_prefix (error->message, "input:"));
      fuzz_check_message (error->message);
      return NULL;
    }
  reopened = fuzz_reopen (instance, ARK_FORMAT_JSON);
  g_assert_true (ark_instance_equal (instance, reopened));
  return instance;
}
