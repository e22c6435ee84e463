#include "ark-phrase.h"

#include <string.h>

#define LONGEST_PART 80

#define POP_ISOLATE "\xe2\x81\xa9"
#define ISOLATED(text) "\xe2\x81\xa8" text POP_ISOLATE

/* Unicode keeps these blocks for scripts that run from right to left. */
static gboolean
runs_leftward (const char *text)
{
  for (; *text; text = g_utf8_next_char (text))
    {
      gunichar letter = g_utf8_get_char (text);

      if ((letter >= 0x590 && letter <= 0x8ff) || (letter >= 0xfb1d && letter <= 0xfdff) ||
          (letter >= 0xfe70 && letter <= 0xfefc) || (letter >= 0x10800 && letter <= 0x10fff) ||
          (letter >= 0x1e800 && letter <= 0x1efff))
        return TRUE;
    }
  return FALSE;
}

char *
ark_phrase_part (char *text)
{
  g_autofree char *whole = g_strdelimit (text, "\t\n\r", ' ');
  gboolean is_long = g_utf8_strlen (whole, -1) > LONGEST_PART;
  gboolean isolates = runs_leftward (whole) && !strstr (whole, POP_ISOLATE);

  if (is_long)
    *g_utf8_offset_to_pointer (whole, LONGEST_PART / 2) = '\0';
  return g_strdup_printf (isolates ? ISOLATED ("%s%s") : "%s%s", whole, is_long ? "…" : "");
}

char *
ark_phrase (const char *text, ...)
{
  g_autoptr (GHashTable) parts = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  g_auto (GStrv) pieces = g_strsplit_set (text, "{}", -1);
  GString *phrase = g_string_new (NULL);
  va_list arguments;

  va_start (arguments, text);
  for (char *name; (name = va_arg (arguments, char *));)
    {
      char *value = va_arg (arguments, char *);

      if (value)
        g_hash_table_insert (parts, name, ark_phrase_part (value));
    }
  va_end (arguments);

  for (guint i = 0; pieces[i]; i++)
    {
      const char *part = i % 2 ? g_hash_table_lookup (parts, pieces[i]) : NULL;

      g_string_append (phrase, part ? part : pieces[i]);
    }
  return g_string_free (phrase, FALSE);
}
