#include "support.h"

#include <string.h>

char *
keep (char *text)
{
  g_test_queue_free (text);
  return text;
}

Outcome
read_text (const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autoptr (GError) error = NULL;
  ArkInstance *instance = ark_read (bytes, "in", NULL, warnings, NULL, &error);

  g_assert_true ((instance == NULL) == (error != NULL));
  if (instance)
    g_test_queue_destroy ((GDestroyNotify) ark_instance_unref, instance);
  return (Outcome){ instance, error ? keep (g_strdup (error->message)) : NULL,
                    keep (g_strjoinv ("\n", (char **) warnings->pdata)) };
}

const ArkInstance *
read_clean (const char *text)
{
  Outcome outcome = read_text (text);

  if (outcome.error || *outcome.warnings)
    g_error ("%s%s, in:\n%.2000s", outcome.error ? outcome.error : "", outcome.warnings, text);
  return outcome.instance;
}

const char *
bytes_to_text (GBytes *taken)
{
  g_autoptr (GBytes) bytes = taken;

  g_assert_nonnull (bytes);
  return keep (g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes)));
}

const char *
write_text (const ArkInstance *instance, ArkFormat format)
{
  return bytes_to_text (ark_write_instance (instance, format, NULL));
}

const char *
replace (const char *text, const char *old, const char *new)
{
  g_auto (GStrv) pieces = g_strsplit (text, old, -1);

  ark_assert_contains (text, old);
  return keep (g_strjoinv (new, pieces));
}

const char *
sample_text (void)
{
  return ark_test_read (ark_test_path ("cases/sample.txt"));
}

const char *
frozen_path (void)
{
  return ark_test_path ("cases/frozen/version-1.json");
}

GPtrArray *
read_cases (const char *name)
{
  g_autofree char *path = g_build_filename ("cases", name, NULL);
  g_auto (GStrv) lines = g_strsplit (ark_test_read (ark_test_path (path)), "\n", -1);
  GPtrArray *rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);

  for (char **line = lines + 1; *line && **line; line++)
    g_ptr_array_add (rows, g_strsplit (*line, "\t", -1));
  g_assert_cmpuint (rows->len, >, 0);
  g_test_queue_destroy ((GDestroyNotify) g_ptr_array_unref, rows);
  return rows;
}
