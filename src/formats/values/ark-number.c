#include "ark-number.h"

#include "ark-quantities.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

/* Room for the largest and the smallest double written in full. */
#define LONGEST_NUMBER 1100
#define DIGITS "0123456789"

/* The ASCII for a character of a number, with ' for all that can only group, and else '?'. */
static char
to_ascii (gunichar character)
{
  if (character < 0x80 && character != ' ')
    return (char) character;
  if (g_unichar_isdigit (character))
    return (char) ('0' + g_unichar_digit_value (character));
  if (ark_is_minus (character))
    return '-';
  if (character == 0xff0b || character == 0xff0e)
    return character == 0xff0b ? '+' : '.';
  if (character == 0x66b)
    return '.';
  return character == 0x2019 || g_unichar_isspace (character) ? '\'' : '?';
}

static gboolean
copy_as_ascii (const char *text, gsize length, char *ascii)
{
  if (length > LONGEST_NUMBER)
    return FALSE;
  for (const char *at = text; at < text + length; at = g_utf8_next_char (at))
    *ascii++ = to_ascii (g_utf8_get_char (at));
  *ascii = '\0';
  return TRUE;
}

/* Whether what follows the digits and marks is nothing, or an exponent. */
static gboolean
is_valid_tail (const char *tail)
{
  if (g_ascii_tolower (*tail) != 'e')
    return *tail == '\0';
  tail += tail[1] == '+' || tail[1] == '-' ? 2 : 1;
  return *tail != '\0' && tail[strspn (tail, DIGITS)] == '\0';
}

/* The last mark, if it is a point or a comma that appears once; else @end. */
static char *
find_decimal_mark (char *start, char *end)
{
  char *last = end;

  while (last > start && g_ascii_isdigit (last[-1]))
    last--;
  if (last == start || last[-1] == '\'' || strchr (start, last[-1]) != last - 1)
    return end;
  return last - 1;
}

/* One to three digits with no leading zero, then threes, each after the same mark. */
static gboolean
is_grouped (const char *start, const char *end)
{
  const char *first = start + strspn (start, DIGITS);

  if (first == start || first - start > 3 || *start == '0')
    return FALSE;
  for (const char *at = first; at < end; at += 4)
    if (*at != *first || strspn (at + 1, DIGITS) != 3)
      return FALSE;
  return TRUE;
}

/* With every mark but @decimal_mark left out. */
static double
evaluate (const char *ascii, const char *decimal_mark)
{
  char plain[LONGEST_NUMBER + 1], *out = plain;

  for (const char *at = ascii; *at; at++)
    if (at == decimal_mark)
      *out++ = '.';
    else if (*at != '.' && *at != ',' && *at != '\'')
      *out++ = *at;
  *out = '\0';
  return g_ascii_strtod (plain, NULL) + 0.0;
}

gboolean
ark_number_scan (const char *text, gsize length, ArkNumber *number)
{
  char ascii[LONGEST_NUMBER + 1] = "", *start = ascii, *end, *mark;

  if (!copy_as_ascii (text, length, ascii))
    return FALSE;
  start += *start == '+' || *start == '-';
  end = start + strspn (start, DIGITS ".,'");
  mark = find_decimal_mark (start, end);
  *number = (ArkNumber){ .mark = mark < end ? *mark : '\0',
                         .decimals = mark < end ? end - mark - 1 : 0,
                         .exponent = *end != '\0',
                         .groups = start + strspn (start, DIGITS) < mark };
  if ((mark == start && number->decimals == 0) || !is_valid_tail (end) ||
      (number->groups && !is_grouped (start, mark)))
    return FALSE;

  number->value = number->grouped = evaluate (ascii, mark < end ? mark : NULL);
  if (number->mark && !number->groups && !number->exponent && is_grouped (start, end))
    number->grouped = evaluate (ascii, NULL);
  return TRUE;
}

/* Grouped, as people read limits. */
static char *
format_bound (double bound)
{
  if (bound >= 0 && bound < 1e15 && bound == floor (bound))
    return ark_format_count ((guint64) bound);
  return ark_localize (ark_number_format (bound));
}

static gboolean
refuse_range (const char *shown, double value, ArkNumberRule rule, GError **error)
{
  g_autofree char *bound = format_bound (value < rule.min ? rule.min : rule.max);

  if (value > rule.max)
    return ark_refuse (error, NULL, 0, _ ("“%1$s” is over the limit of %2$s"), shown, bound);
  if (value <= 0 && rule.min > 0 && rule.min < 1e-6)
    return ark_refuse (error, NULL, 0, _ ("“%s” is too small; it must be more than 0"), shown);
  return ark_refuse (error, NULL, 0, _ ("“%1$s” is too small; the least is %2$s"), shown, bound);
}

static gboolean
refuse_ambiguous (const char *shown, const ArkNumber *number, GError **error)
{
  g_autofree char *grouped = ark_number_format (number->grouped);
  g_autofree char *decimal = ark_number_format (number->value);

  return ark_refuse (error, NULL, 0, _ ("“%1$s” could mean %2$s or %3$s; write it as one of these"),
                     shown, grouped, decimal);
}

/* Chooses between the two readings of a number such as “1,500”, where @rule can. */
static gboolean
choose_reading (ArkNumber *number, ArkNumberRule rule)
{
  if (number->grouped == number->value || number->mark == rule.mark)
    return TRUE;
  if ((rule.whole || rule.mark_is_certain) && rule.mark)
    {
      number->value = number->grouped;
      return TRUE;
    }
  if (!rule.whole && !rule.mark && number->mark == '.')
    return TRUE;
  return number->grouped < rule.min || number->grouped > rule.max;
}

gboolean
ark_number_parse (const char *text, ArkNumberRule rule, double *value, GError **error)
{
  g_autofree char *trimmed = ark_text_trim (text);
  g_autofree char *shown = ark_excerpt (trimmed, -1);
  ArkNumber number;

  rule.min = fmax (rule.min, -DBL_MAX);
  rule.max = fmin (rule.max, DBL_MAX);
  if (*trimmed == '\0')
    return ark_refuse (error, NULL, 0, _ ("a number is needed"));
  if (!ark_number_scan (trimmed, strlen (trimmed), &number))
    return ark_refuse (error, NULL, 0, _ ("“%s” is not a number"), shown);
  if (!choose_reading (&number, rule))
    return refuse_ambiguous (shown, &number, error);
  if (number.value < rule.min || number.value > rule.max)
    return refuse_range (shown, number.value, rule, error);
  if (rule.whole && number.value != floor (number.value))
    return ark_refuse (error, NULL, 0, _ ("“%s” is not a whole number"), shown);
  *value = number.value;
  return TRUE;
}

gboolean
ark_number_parse_real (const char *text, double min, double max, double *value, GError **error)
{
  return ark_number_parse (text, (ArkNumberRule){ min, max }, value, error);
}

gboolean
ark_number_parse_typed_real (const char *text, double min, double max, double *value,
                             GError **error)
{
  ArkNumberRule rule = { min, max, .mark = ark_decimal_mark (), .mark_is_certain = TRUE };

  return ark_number_parse (text, rule, value, error);
}

static gboolean
parse_whole (const char *text, ArkNumberRule rule, guint *value, GError **error)
{
  double real = 0;

  if (!ark_number_parse (text, rule, &real, error))
    return FALSE;
  *value = (guint) real;
  return TRUE;
}

gboolean
ark_number_parse_whole (const char *text, guint min, guint max, guint *value, GError **error)
{
  return parse_whole (text, (ArkNumberRule){ min, max, .whole = TRUE }, value, error);
}

gboolean
ark_number_parse_typed_whole (const char *text, guint min, guint max, guint *value, GError **error)
{
  char decimal_mark = strchr (text, ',') ? '.' : ',';

  return parse_whole (text, (ArkNumberRule){ min, max, TRUE, decimal_mark }, value, error);
}

/* Sets @digits to those of positive @value, and returns the power of ten of the first. */
static int
find_shortest_digits (double value, char digits[G_ASCII_DTOSTR_BUF_SIZE])
{
  static const char *const formats[] = { "%.14e", "%.15e", "%.16e" };
  char *end;
  int exponent;

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (digits, G_ASCII_DTOSTR_BUF_SIZE, formats[i], value),
                        NULL) == value)
      break;
  end = strchr (digits, 'e');
  exponent = (int) g_ascii_strtoll (end + 1, NULL, 10);
  while (end[-1] == '0')
    end--;
  *end = '\0';
  memmove (digits + 1, digits + 2, end - digits - 1);
  return exponent;
}

/* Pads with zeros on whichever side the point needs. */
static void
append_with_point (GString *text, const char *digits, int before_point)
{
  int count = (int) strlen (digits);

  for (int i = MIN (before_point - 1, 0); i < MAX (count, before_point); i++)
    {
      if (i == before_point)
        g_string_append_c (text, '.');
      g_string_append_c (text, i >= 0 && i < count ? digits[i] : '0');
    }
}

void
ark_number_append (GString *text, double value)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE] = "0";
  int exponent = value == 0 ? 0 : find_shortest_digits (fabs (value), digits);
  gboolean plain = exponent >= -6 && exponent < 21;

  if (value < 0)
    g_string_append_c (text, '-');
  append_with_point (text, digits, plain ? exponent + 1 : 1);
  if (!plain)
    g_string_append_printf (text, "e%d", exponent);
}

void
ark_number_append_after (GString *text, const char *before, double value)
{
  ark_number_append (g_string_append (text, before), value);
}

char *
ark_number_format (double value)
{
  GString *text = g_string_new (NULL);

  ark_number_append (text, value);
  return g_string_free (text, FALSE);
}

void
ark_number_append_rounded (GString *text, double value, int decimals)
{
  g_autofree char *fixed = ark_format_fixed (value, decimals);
  char *end = fixed + strlen (fixed);

  while (decimals > 0 && end[-1] == '0')
    end--;
  end[end[-1] == '.' ? -1 : 0] = '\0';
  g_string_append (text, g_str_equal (fixed, "-0") ? "0" : fixed);
}
