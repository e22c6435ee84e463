#include "ark-json-tokens.h"

#include "ark-text.h"

#include <string.h>

#define ESCAPE_BYTES 6 /* \u0041 */

static inline char
peek (const ArkJsonCursor *self, gsize ahead)
{
  return ahead < (gsize) (self->end - self->at) ? self->at[ahead] : '\0';
}

static void
skip_comment (ArkJsonCursor *self)
{
  const char *closer = peek (self, 1) == '*' ? "*/" : "\n";
  const char *end = memmem (self->at + 2, self->end - self->at - 2, closer, strlen (closer));

  for (end = end ? end + strlen (closer) : self->end; self->at < end; self->at++)
    self->line += *self->at == '\n';
}

/* Returns the character that it stops at. */
static inline char
skip_blanks (ArkJsonCursor *self)
{
  for (;;)
    {
      char next = peek (self, 0);

      if (next == ' ' || next == '\n' || next == '\t')
        self->line += *self->at++ == '\n';
      else if (next == '/' && (peek (self, 1) == '/' || peek (self, 1) == '*'))
        skip_comment (self);
      else if ((guchar) next >= 0x80 && ark_is_blank (g_utf8_get_char (self->at)))
        self->at = g_utf8_next_char (self->at);
      else
        return next;
    }
}

/* The value of the \uXXXX at @offset, or 0 where there is none. */
static guint
peek_code_unit (const ArkJsonCursor *self, gsize offset)
{
  guint unit = 0;

  if (peek (self, offset) != '\\' || peek (self, offset + 1) != 'u')
    return 0;
  for (gsize i = offset + 2; i < offset + ESCAPE_BYTES; i++)
    {
      if (!g_ascii_isxdigit (peek (self, i)))
        return 0;
      unit = unit << 4 | g_ascii_xdigit_value (peek (self, i));
    }
  return unit;
}

/* 0 for a faulty escape, for \u0000, which would cut a string short, and for half a pair. */
static gsize
escape_length (const ArkJsonCursor *self)
{
  guint unit = peek_code_unit (self, 0);

  if (unit == 0)
    return peek (self, 1) != '\0' && strchr ("\"\\/bfnrt", peek (self, 1)) ? 2 : 0;
  if ((unit & 0xfc00) == 0xd800)
    return (peek_code_unit (self, ESCAPE_BYTES) & 0xfc00) == 0xdc00 ? 2 * ESCAPE_BYTES : 0;
  return (unit & 0xfc00) == 0xdc00 ? 0 : ESCAPE_BYTES;
}

static ArkJsonType
skip_string (ArkJsonCursor *self)
{
  const char *at = self->at + 1;

  for (gsize length = 1; length > 0 && at < self->end && *at != '"' && *at != '\n'; at += length)
    length = *at == '\\' ? escape_length (&(ArkJsonCursor){ at, self->end }) : 1;
  if (at == self->end || *at == '\n')
    return ARK_JSON_UNCLOSED_STRING;
  self->at = at + (*at == '"');
  return *at == '"' ? ARK_JSON_STRING : ARK_JSON_BAD_ESCAPE;
}

static inline gsize
count_digits (const ArkJsonCursor *self, gsize from)
{
  gsize end = from;

  while (g_ascii_isdigit (peek (self, end)))
    end++;
  return end - from;
}

/* 0 unless JSON allows the number here. json-glib would read 010 as 8, and 0x10 as 16. */
static gsize
number_length (const ArkJsonCursor *self)
{
  gsize length = peek (self, 0) == '-', digits = count_digits (self, length);

  if (digits == 0 || (digits > 1 && peek (self, length) == '0'))
    return 0;
  length += digits;
  if (peek (self, length) == '.' && (digits = count_digits (self, length + 1)) > 0)
    length += 1 + digits;
  if (peek (self, length) == 'e' || peek (self, length) == 'E')
    {
      gsize sign = peek (self, length + 1) == '+' || peek (self, length + 1) == '-';

      digits = count_digits (self, length + 1 + sign);
      length += digits > 0 ? 1 + sign + digits : 0;
    }
  return g_ascii_isalpha (peek (self, length)) || peek (self, length) == '.' ? 0 : length;
}

static gboolean
skip_word (ArkJsonCursor *self, const char *word)
{
  gsize length = strlen (word);

  if ((gsize) (self->end - self->at) < length || memcmp (self->at, word, length) != 0)
    return FALSE;
  self->at += length;
  return TRUE;
}

static ArkJsonType
skip_token (ArkJsonCursor *self, char first)
{
  gsize length;

  if (first == '"')
    return skip_string (self);
  if (first == ',' || first == ':' || first == '[' || first == ']' || first == '{' || first == '}')
    {
      self->at++;
      return (ArkJsonType) first;
    }
  length = number_length (self);
  self->at += length;
  if (length > 0)
    return ARK_JSON_NUMBER;
  if (skip_word (self, "true") || skip_word (self, "false"))
    return ARK_JSON_BOOLEAN;
  return skip_word (self, "null") ? ARK_JSON_NULL : ARK_JSON_OTHER;
}

ArkJsonToken
ark_json_next_token (ArkJsonCursor *self)
{
  char first = skip_blanks (self);
  const char *start = self->at;
  ArkJsonType type = skip_token (self, first);

  return (ArkJsonToken){ type, self->line, start, self->at - start };
}
