#include "ark-json.h"

#include "ark-limits.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <string.h>

#define ESCAPE_BYTES 6 /* \u0041 */
#define LONGEST_EXACT_INTEGER 15

static inline char
peek (const ArkJsonIter *self, gsize ahead)
{
  return ahead < (gsize) (self->end - self->at) ? self->at[ahead] : '\0';
}

static gboolean
refuse_here (const ArkJsonIter *self, const char *expected)
{
  const char *line_end = memchr (self->at, '\n', self->end - self->at);
  g_autofree char *shown = ark_excerpt (self->at, (line_end ? line_end : self->end) - self->at);

  if (self->at == self->end)
    return ark_refuse (self->error, self->name, self->line, _ ("ends too soon, expected %s"),
                       expected);
  return ark_refuse (self->error, self->name, self->line, _ ("found “%s”, expected %s"), shown,
                     expected);
}

static void
skip_comment (ArkJsonIter *self)
{
  const char *closer = peek (self, 1) == '*' ? "*/" : "\n";
  const char *end = memmem (self->at + 2, self->end - self->at - 2, closer, strlen (closer));

  for (end = end ? end + strlen (closer) : self->end; self->at < end; self->at++)
    self->line += *self->at == '\n';
}

/* Returns the character that it stops at. */
static inline char
skip_blanks (ArkJsonIter *self)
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
peek_code_unit (const ArkJsonIter *self, gsize offset)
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
escape_length (const ArkJsonIter *self)
{
  guint unit = peek_code_unit (self, 0);

  if (unit == 0)
    return peek (self, 1) != '\0' && strchr ("\"\\/bfnrt", peek (self, 1)) ? 2 : 0;
  if ((unit & 0xfc00) == 0xd800)
    return (peek_code_unit (self, ESCAPE_BYTES) & 0xfc00) == 0xdc00 ? 2 * ESCAPE_BYTES : 0;
  return (unit & 0xfc00) == 0xdc00 ? 0 : ESCAPE_BYTES;
}

static gboolean
skip_string (ArkJsonIter *self)
{
  ArkJsonIter start = *self;

  for (self->at++; self->at < self->end && *self->at != '"' && *self->at != '\n';)
    {
      gsize length = *self->at == '\\' ? escape_length (self) : 1;

      if (length == 0)
        return refuse_here (self, _ ("an escape for a whole character other than NUL"));
      self->at += length;
    }
  if (peek (self, 0) != '"')
    return refuse_here (&start, _ ("a string that is closed on its line"));
  self->at++;
  return TRUE;
}

static inline gsize
count_digits (const ArkJsonIter *self, gsize from)
{
  gsize end = from;

  while (g_ascii_isdigit (peek (self, end)))
    end++;
  return end - from;
}

/* 0 where no number of JSON's is here. A leading zero is octal to some, so it is none. */
static gsize
number_length (const ArkJsonIter *self)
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
skip_word (ArkJsonIter *self, const char *word)
{
  gsize length = strlen (word);

  if ((gsize) (self->end - self->at) < length || memcmp (self->at, word, length) != 0)
    return FALSE;
  self->at += length;
  return TRUE;
}

static gboolean
skip_scalar (ArkJsonIter *self)
{
  gsize length;

  if (peek (self, 0) == '"')
    return skip_string (self);
  length = number_length (self);
  self->at += length;
  return length > 0 || skip_word (self, "true") || skip_word (self, "false") ||
         skip_word (self, "null") ||
         refuse_here (self, _ ("a value: a number such as 2.5, or text in double quotes"));
}

static gboolean
read_key (ArkJsonIter *self, ArkJsonValue *key)
{
  *key = (ArkJsonValue){ ARK_JSON_STRING, self->at, .line = self->line };
  if (peek (self, 0) != '"')
    return refuse_here (self, _ ("a key in double quotes"));
  if (!skip_string (self))
    return FALSE;
  key->length = self->at - key->text;
  if (skip_blanks (self) != ':')
    return refuse_here (self, _ ("a colon"));
  self->at++;
  skip_blanks (self);
  return TRUE;
}

/* What is open around the value being skipped, by the bracket that will close each. */
typedef struct
{
  char closers[ARK_MAX_JSON_DEPTH];
  guint depth;
} Nest;

static gboolean
open_or_skip (ArkJsonIter *self, Nest *nest, gboolean *opened)
{
  char next = peek (self, 0);

  *opened = next == '{' || next == '[';
  if (!*opened)
    return skip_scalar (self);
  if (nest->depth == ARK_MAX_JSON_DEPTH)
    {
      g_set_error (self->error, ARK_ERROR, ARK_ERROR_LIMIT,
                   ngettext ("over the limit of %d level of nesting",
                             "over the limit of %d levels of nesting", ARK_MAX_JSON_DEPTH),
                   ARK_MAX_JSON_DEPTH);
      return ark_locate_error (self->error, self->name, self->line);
    }
  nest->closers[nest->depth++] = next == '{' ? '}' : ']';
  self->at++;
  return TRUE;
}

/* Passes closing brackets, a comma and a key, up to the next value or the end of the outermost. */
static gboolean
find_next_value (ArkJsonIter *self, Nest *nest, gboolean opened)
{
  ArkJsonValue key;

  for (gboolean parted = opened; nest->depth > 0; self->at++)
    {
      char next = skip_blanks (self), closer = nest->closers[nest->depth - 1];

      if (next == closer)
        nest->depth--, parted = FALSE;
      else if (parted)
        return closer == ']' || read_key (self, &key);
      else if (next == ',')
        parted = TRUE;
      else
        return refuse_here (self, closer == ']' ? _ ("a comma or ]") : _ ("a comma or }"));
    }
  return TRUE;
}

static ArkJsonType
type_of (char first)
{
  switch (first)
    {
    case '{':
      return ARK_JSON_OBJECT;
    case '[':
      return ARK_JSON_ARRAY;
    case '"':
      return ARK_JSON_STRING;
    case 'n':
      return ARK_JSON_NULL;
    default:
      return g_ascii_isalpha (first) ? ARK_JSON_BOOLEAN : ARK_JSON_NUMBER;
    }
}

static gboolean
read_value (ArkJsonIter *self, ArkJsonValue *value)
{
  Nest nest = { 0 };
  gboolean opened;

  *value = (ArkJsonValue){ type_of (peek (self, 0)), self->at, .line = self->line };
  do
    {
      value->n_children += nest.depth == 1;
      if (!open_or_skip (self, &nest, &opened) || !find_next_value (self, &nest, opened))
        return FALSE;
    }
  while (nest.depth > 0);
  value->length = self->at - value->text;
  return TRUE;
}

gboolean
ark_json_parse (GBytes *text, const char *start, const char *name, ArkJsonValue *root,
                GError **error)
{
  const char *first = g_bytes_get_data (text, NULL);
  ArkJsonIter iter = { start, first + g_bytes_get_size (text), 1, .name = name, .error = error };
  char next;

  for (const char *at = first; at < start; at++)
    iter.line += *at == '\n';
  if (!read_value (&iter, root))
    return FALSE;
  next = skip_blanks (&iter);
  return next == '\0' || next == '`' || refuse_here (&iter, _ ("the end of the document"));
}

ArkJsonIter
ark_json_iterate (const ArkJsonValue *container)
{
  return (ArkJsonIter){ container->text + 1, container->text + container->length, container->line,
                        .in_object = container->type == ARK_JSON_OBJECT };
}

gboolean
ark_json_iter_next (ArkJsonIter *iter, ArkJsonValue *key, ArkJsonValue *value)
{
  iter->at += skip_blanks (iter) == ',';
  skip_blanks (iter);
  return iter->at + 1 < iter->end && (!iter->in_object || read_key (iter, key)) &&
         read_value (iter, value);
}

double
ark_json_get_number (const ArkJsonValue *value)
{
  double whole = 0;

  for (gsize i = 0; i < value->length; i++)
    {
      if (!g_ascii_isdigit (value->text[i]) || i == LONGEST_EXACT_INTEGER)
        return g_ascii_strtod (value->text, NULL) + 0.0;
      whole = whole * 10 + (value->text[i] - '0');
    }
  return whole;
}

static gboolean
has_escapes (const ArkJsonValue *value)
{
  return memchr (value->text, '\\', value->length) != NULL;
}

static char *
unescape (const ArkJsonValue *value)
{
  g_autofree char *quoted = g_strndup (value->text, value->length);
  g_autoptr (JsonNode) node = json_from_string (quoted, NULL);

  g_return_val_if_fail (node != NULL, NULL);
  return json_node_dup_string (node);
}

char *
ark_json_get_string (const ArkJsonValue *value, gsize max_bytes)
{
  g_autofree char *string = NULL;

  if (value->length - 2 > max_bytes * ESCAPE_BYTES)
    return NULL;
  string = has_escapes (value) ? unescape (value) : g_strndup (value->text + 1, value->length - 2);
  return string && strlen (string) <= max_bytes ? g_steal_pointer (&string) : NULL;
}

gboolean
ark_json_is_word (const ArkJsonValue *value, const char *word)
{
  ArkJsonIter iter;

  if (value->type != ARK_JSON_STRING)
    return FALSE;
  iter = (ArkJsonIter){ value->text + 1, value->text + value->length - 1 };
  for (; *word; word++)
    if (peek (&iter, 0) == *word)
      iter.at++;
    else if (peek_code_unit (&iter, 0) == (guint) *word)
      iter.at += ESCAPE_BYTES;
    else
      return FALSE;
  return iter.at == iter.end;
}

void
ark_json_append_string (GString *text, const char *string)
{
  g_autofree char *valid = g_utf8_make_valid (string, -1);

  g_string_append_c (text, '"');
  for (const char *at = valid; *at; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character == '"' || character == '\\')
        g_string_append_c (text, '\\');
      if (g_unichar_iscntrl (character) || character == 0x2028 || character == 0x2029)
        g_string_append_printf (text, "\\u%04x", character);
      else
        g_string_append_unichar (text, character);
    }
  g_string_append_c (text, '"');
}
