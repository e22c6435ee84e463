#include "ark-syntax.h"

#include "ark-number.h"
#include "ark-quantities.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define UTF8_MARK "\xef\xbb\xbf"

/* Bounds the memory used on a file that is not a test at all. */
#define MAX_MISTAKES 100000

typedef enum
{
  MISTAKE_WORDS,
  MISTAKE_DECIMAL_COMMA,
  MISTAKE_SEPARATOR,
  MISTAKE_CHARACTER,
} Mistake;

static const char *
skip_digits (const char *at, const char *end)
{
  while (at < end && g_ascii_isdigit (*at))
    at++;
  return at;
}

static const char *
skip_sign (const char *at, const char *end)
{
  return at < end && (*at == '+' || *at == '-') ? at + 1 : at;
}

gboolean
ark_is_plain_number (const char *text, gsize length)
{
  const char *end = text + length, *digits = skip_sign (text, end);
  const char *at = skip_digits (digits, end);
  gboolean point = at < end && *at == '.';

  if (point)
    at = skip_digits (at + 1, end);
  if (at - digits == point)
    return FALSE;
  if (at == end || g_ascii_tolower (*at) != 'e')
    return at == end;

  digits = skip_sign (at + 1, end);
  return digits < end && skip_digits (digits, end) == end;
}

/* Unlike g_ascii_isspace(), scanf() passes over a vertical tab. */
static gboolean
is_space (char byte)
{
  return g_ascii_isspace (byte) || byte == '\v';
}

/* The first character of @word that looks like ASCII or is invisible, or 0. */
static gunichar
find_lookalike (const char *word, gsize length)
{
  const char *end = NULL;

  g_utf8_validate_len (word, length, &end);
  for (const char *at = word; at < end; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (g_unichar_iscntrl (character) ||
          (character > 0x7f &&
           (ark_is_blank (character) || ark_is_minus (character) || g_unichar_isdigit (character))))
        return character;
    }
  return 0;
}

static Mistake
classify (const char *word, gsize length)
{
  gboolean separated = FALSE;
  ArkNumber number;

  if (find_lookalike (word, length))
    return MISTAKE_CHARACTER;
  for (gsize i = 0; i < length; i++)
    if (word[i] != '\0' && strchr (",;|\"'", word[i]))
      separated = TRUE;
    else if (!g_ascii_isdigit (word[i]) && word[i] != '.' && word[i] != '-')
      return MISTAKE_WORDS;
  if (word[length - 1] != ',' && ark_number_scan (word, length, &number))
    return MISTAKE_DECIMAL_COMMA;
  return separated ? MISTAKE_SEPARATOR : MISTAKE_WORDS;
}

static void
report (GPtrArray *violations, guint line, Mistake mistake, const char *word, gsize length)
{
  g_autofree char *shown = ark_excerpt (word, length);

  if (mistake == MISTAKE_CHARACTER)
    ark_violations_add (violations, line, ARK_BLAME_NOBODY,
                        _ ("found the character U+%04X; expected ASCII digits, signs and spaces"),
                        find_lookalike (word, length));
  else if (mistake == MISTAKE_DECIMAL_COMMA)
    ark_violations_add (violations, line, ARK_BLAME_NOBODY,
                        _ ("found “%s”; expected a decimal point, and no marks between digits"),
                        shown);
  else if (mistake == MISTAKE_SEPARATOR)
    ark_violations_add (violations, line, ARK_BLAME_NOBODY,
                        _ ("found “%s”; expected only white space between numbers"), shown);
  else
    ark_violations_add (violations, line, ARK_BLAME_NOBODY,
                        _ ("found “%s”; expected only numbers, with no titles or comments"), shown);
}

static void
check_words (const char *at, const char *end, GPtrArray *violations)
{
  g_autofree char *most = ark_format_count (MAX_MISTAKES);
  guint line = 1, reported = 0;

  while (at < end && violations->len < MAX_MISTAKES)
    {
      const char *word = at;
      Mistake mistake;

      while (at < end && !is_space (*at))
        at++;
      if (at == word)
        {
          if (*at == '\n' || (*at == '\r' && (at + 1 == end || at[1] != '\n')))
            line++, reported = 0;
          at++;
        }
      else if (!ark_is_plain_number (word, at - word))
        {
          mistake = classify (word, at - word);
          if ((reported & (1U << mistake)) == 0)
            report (violations, line, mistake, word, at - word);
          reported |= 1U << mistake;
        }
    }
  if (at < end)
    ark_violations_add (violations, line, ARK_BLAME_NOBODY,
                        _ ("after %s faults of spelling, no more are listed"), most);
}

/* UTF-16 and UTF-32 show a zero byte or a byte-order mark at once. */
static gboolean
is_wide (const char *text, gsize length)
{
  return length >= 2 && (memchr (text, '\0', 2) || memchr (text, 0xff, 2));
}

void
ark_check_syntax (GBytes *bytes, GPtrArray *violations)
{
  g_autoptr (GBytes) decoded = NULL;
  gsize length = 0;
  const char *text = g_bytes_get_data (bytes, &length);

  if (is_wide (text, length))
    {
      ark_violations_add (violations, 1, ARK_BLAME_NOBODY,
                          _ ("the text is in UTF-16 or UTF-32; expected ASCII"));
      decoded = ark_text_decode (bytes, NULL, NULL, NULL);
      text = decoded ? g_bytes_get_data (decoded, &length) : NULL;
    }
  else if (length >= strlen (UTF8_MARK) && memcmp (text, UTF8_MARK, strlen (UTF8_MARK)) == 0)
    {
      ark_violations_add (violations, 1, ARK_BLAME_NOBODY,
                          _ ("the text begins with a byte-order mark; expected ASCII without one"));
      text += strlen (UTF8_MARK);
      length -= strlen (UTF8_MARK);
    }
  if (text)
    check_words (text, text + length, violations);
}
