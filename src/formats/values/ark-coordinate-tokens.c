#include "ark-coordinate-tokens.h"

#include "ark-number.h"
#include "ark-text.h"

#include <string.h>

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyz"

static const struct
{
  const char *words;
  ArkCoordinateToken token;
} keywords[] = {
  { " n north ", { ARK_TOKEN_HEMISPHERE, 1, ARK_AXIS_LATITUDE } },
  { " s south ", { ARK_TOKEN_HEMISPHERE, -1, ARK_AXIS_LATITUDE } },
  { " e east ", { ARK_TOKEN_HEMISPHERE, 1, ARK_AXIS_LONGITUDE } },
  { " w west ", { ARK_TOKEN_HEMISPHERE, -1, ARK_AXIS_LONGITUDE } },
  { " lat latitude ", { ARK_TOKEN_LABEL, 0, ARK_AXIS_LATITUDE } },
  { " lon lng long longitude ", { ARK_TOKEN_LABEL, 0, ARK_AXIS_LONGITUDE } },
};

/* Each spelling comes before those that it begins with. */
static const struct
{
  const char *spelling;
  ArkAngleUnit unit;
} units[] = {
  { "*", ARK_UNIT_DEGREES },       { "degrees", ARK_UNIT_DEGREES }, { "deg", ARK_UNIT_DEGREES },
  { "d", ARK_UNIT_DEGREES },       { "''", ARK_UNIT_SECONDS },      { "\"", ARK_UNIT_SECONDS },
  { "seconds", ARK_UNIT_SECONDS }, { "sec", ARK_UNIT_SECONDS },     { "'", ARK_UNIT_MINUTES },
  { "minutes", ARK_UNIT_MINUTES }, { "min", ARK_UNIT_MINUTES },     { "m", ARK_UNIT_MINUTES },
};

static char
simplify_character (gunichar character)
{
  static const char *const alike[] = { "*°º˚⁰∘", "'′’‘´`ʹʼ", "\"″”“„˝ʺ", ",，、", ";；", ".．" };

  if (ark_is_blank (character))
    return ' ';
  if (ark_is_minus (character))
    return '-';
  if (g_unichar_isdigit (character))
    return (char) ('0' + g_unichar_digit_value (character));
  for (guint i = 0; i < G_N_ELEMENTS (alike); i++)
    if (g_utf8_strchr (alike[i], -1, character))
      return alike[i][0];
  return character < 0x80 ? g_ascii_tolower ((char) character) : '?';
}

char *
ark_coordinate_simplify (const char *text)
{
  char *simple = ark_text_trim (text), *out = simple;

  for (const char *at = simple, *next; *at; at = next)
    {
      next = g_utf8_next_char (at);
      *out++ = simplify_character (g_utf8_get_char (at));
    }
  *out = '\0';
  return simple;
}

/* Only with a sign, since “86e27n” is a position. */
static const char *
skip_exponent (const char *at)
{
  if (at[0] == 'e' && (at[1] == '-' || at[1] == '+') && g_ascii_isdigit (at[2]))
    return at + 2 + strspn (at + 2, DIGITS);
  return at;
}

static const char *
read_unit (const char *at, gboolean after_letter_m, ArkAngleUnit *unit)
{
  const char *word = at + strspn (at, " ");

  /* Anywhere but in “27d41m15s”, an s is south. */
  *unit = ARK_UNIT_SECONDS;
  if (after_letter_m && at[0] == 's' && at[1] != 'o' && !g_str_has_prefix (at, "sec"))
    return at + 1;

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_str_has_prefix (word, units[i].spelling))
      {
        *unit = units[i].unit;
        return word + strlen (units[i].spelling);
      }
  *unit = ARK_UNIT_UNSAID;
  return at;
}

static gboolean
is_comma_and_digit (const char *at)
{
  return at[0] == ',' && g_ascii_isdigit (at[1]);
}

/* Returns what follows the number and its unit, or NULL. */
static const char *
read_number (const char *text, const char *at, gboolean decimal_commas, ArkCoordinateToken *token)
{
  const char *digits = at + (*at == '-' || *at == '+');
  const char *end = digits + strspn (digits, DIGITS), *before = at;
  gboolean decimal_comma;
  ArkNumber number;

  *token = (ArkCoordinateToken){ .sign = (*at == '+') - (*at == '-'), .digits = end - digits };
  decimal_comma = decimal_commas && end > digits && is_comma_and_digit (end);
  token->fraction = *end == '.' || decimal_comma;
  if (token->fraction)
    end += 1 + strspn (end + 1, DIGITS);
  end = skip_exponent (end);

  /* “42,5,23” is ambiguous, since either comma could be the decimal one. */
  if (*end == '.' || (decimal_comma && is_comma_and_digit (end)) ||
      !ark_number_scan (digits, end - digits, &number))
    return NULL;
  token->magnitude = number.value;

  while (before > text && before[-1] == ' ')
    before--;
  end = read_unit (end, before > text && before[-1] == 'm', &token->unit);

  /* In “27-41-15” the dashes are no signs. */
  return end + (!token->fraction && token->sign != 1 && end[0] == '-' && g_ascii_isdigit (end[-1]));
}

static const char *
read_word (const char *at, ArkCoordinateToken *token)
{
  gsize length = strspn (at, LETTERS);
  g_autofree char *word = g_strdup_printf (" %.*s ", (int) MIN (length, 16), at);

  for (guint i = 0; i < G_N_ELEMENTS (keywords); i++)
    if (strstr (keywords[i].words, word))
      {
        *token = keywords[i].token;
        return at + length + (at[length] == '.' && !g_ascii_isdigit (at[length + 1]));
      }
  return NULL;
}

gboolean
ark_coordinate_tokenize (const char *text, gboolean decimal_commas, ArkCoordinateTokens *tokens)
{
  const char *at = text;

  for (tokens->count = 0; at; tokens->count++)
    {
      ArkCoordinateToken *token = &tokens->items[tokens->count];

      at += strspn (at, " ()[]{}<>:=\"'");
      if (at[strspn (at, " )]}>,;/")] == '\0')
        return TRUE;
      if (tokens->count == ARK_MAX_COORDINATE_TOKENS)
        return FALSE;

      *token = (ArkCoordinateToken){ ARK_TOKEN_SEPARATOR };
      if (strchr (",;/|&", *at))
        at++;
      else if (g_ascii_isalpha (*at))
        at = read_word (at, token);
      else
        at = read_number (text, at, decimal_commas, token);
    }
  return FALSE;
}
