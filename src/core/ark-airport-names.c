#include "ark-airport-names.h"

#include "ark-error.h"
#include "ark-quantities.h"

#include <glib/gi18n.h>
#include <string.h>

/* Takes @numbered, which serves unless each plan renumbers the airport. */
static char *
call_nameless (const ArkInstance *instance, guint airport, char *numbered)
{
  if (!instance->planned)
    return numbered;
  g_free (numbered);
  return ark_format_position_as_name (instance->airports[airport].position, 2);
}

char *
ark_airport_label (const ArkInstance *instance, guint airport)
{
  const ArkAirport *item = &instance->airports[airport];

  if (item->code || item->name)
    return g_strdup (item->code ? item->code : item->name);
  return call_nameless (instance, airport, g_strdup_printf ("%u", airport + 1));
}

char *
ark_airport_name (const ArkInstance *instance, guint airport)
{
  const ArkAirport *item = &instance->airports[airport];

  if (item->code || item->name)
    return g_strdup (item->name ? item->name : item->code);
  return call_nameless (instance, airport, g_strdup_printf (_ ("airport %u"), airport + 1));
}

char *
ark_airport_short_name (const ArkInstance *instance, guint airport)
{
  const char *name = instance->airports[airport].name;

  return name ? g_strdup (name) : ark_airport_label (instance, airport);
}

char *
ark_airport_title (const ArkInstance *instance, guint airport)
{
  const ArkAirport *item = &instance->airports[airport];

  if (item->code && item->name)
    return g_strdup_printf ("%s (%s)", item->name, item->code);
  if (item->code || item->name)
    return ark_airport_name (instance, airport);
  return call_nameless (instance, airport, g_strdup_printf (_ ("Airport %u"), airport + 1));
}

/* Letters that people type without their stroke, though Unicode does not take them apart. */
static const char *
plain_spelling (gunichar letter)
{
  static const struct
  {
    gunichar letter;
    const char *plain;
  } spellings[] = {
    { 0xe6, "ae" }, { 0xf0, "d" },  { 0xf8, "o" },  { 0xfe, "th" },  { 0x111, "d" },
    { 0x127, "h" }, { 0x131, "i" }, { 0x142, "l" }, { 0x153, "oe" }, { 0x2019, "'" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (spellings); i++)
    if (spellings[i].letter == letter)
      return spellings[i].plain;
  return NULL;
}

/* NFKD, but for the order of accents: g_utf8_normalize() takes quadratic time to sort them. */
static char *
decompose (const char *text)
{
  GString *apart = g_string_new (NULL);

  for (const char *at = text; *at; at = g_utf8_next_char (at))
    {
      gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
      gsize count =
          g_unichar_fully_decompose (g_utf8_get_char (at), TRUE, parts, G_N_ELEMENTS (parts));

      for (gsize i = 0; i < count; i++)
        g_string_append_unichar (apart, parts[i]);
    }
  return g_string_free (apart, FALSE);
}

static char *
fold_unicode (const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *apart = decompose (valid);
  g_autofree char *lower = g_utf8_casefold (apart, -1);
  GString *folded = g_string_new (NULL);

  for (const char *at = lower; *at; at = g_utf8_next_char (at))
    {
      gunichar letter = g_utf8_get_char (at);

      if (plain_spelling (letter))
        g_string_append (folded, plain_spelling (letter));
      else if (!g_unichar_ismark (letter))
        g_string_append_unichar (folded, letter);
    }
  return g_string_free (folded, FALSE);
}

char *
ark_fold_text (const char *text)
{
  return g_str_is_ascii (text) ? g_ascii_strdown (text, -1) : fold_unicode (text);
}

typedef enum
{
  MATCH_NONE,
  MATCH_PART,
  MATCH_NAME,
  MATCH_CODE,
} Match;

static Match
match_airport (const ArkInstance *instance, guint airport, const char *wanted)
{
  const ArkAirport *item = &instance->airports[airport];
  g_autofree char *title = ark_airport_title (instance, airport);
  g_autofree char *folded_title = ark_fold_text (title);
  g_autofree char *code = NULL;
  g_autofree char *name = NULL;

  if (strstr (folded_title, wanted) == NULL)
    return MATCH_NONE;

  code = ark_fold_text (item->code ? item->code : "");
  name = ark_fold_text (item->name ? item->name : "");
  if (g_str_equal (code, wanted))
    return MATCH_CODE;
  if (g_str_equal (name, wanted) || g_str_equal (folded_title, wanted))
    return MATCH_NAME;
  return strstr (name, wanted) ? MATCH_PART : MATCH_NONE;
}

static void
refuse_ambiguous (const ArkInstance *instance, const char *text, guint a, guint b, GError **error)
{
  g_autofree char *first = ark_airport_title (instance, a);
  g_autofree char *second = ark_airport_title (instance, b);

  g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
               _ ("“%1$s” could be number %2$u, %3$s, or number %4$u, %5$s; give the number"), text,
               a + 1, first, b + 1, second);
}

static guint
lookup_text (const ArkInstance *instance, const char *text, GError **error)
{
  g_autofree char *wanted = ark_fold_text (text);
  guint found = ARK_NONE, rival = ARK_NONE;
  Match best = MATCH_NONE;

  for (guint i = 0; *wanted && i < instance->n_airports; i++)
    {
      Match match = match_airport (instance, i, wanted);

      if (match > best)
        best = match, found = i, rival = ARK_NONE;
      else if (match == best && match != MATCH_NONE && rival == ARK_NONE)
        rival = i;
    }
  if (found == ARK_NONE)
    g_set_error (error, ARK_ERROR, ARK_ERROR_INVALID,
                 _ ("no airport has the number, code or name “%s”"), text);
  else if (rival != ARK_NONE)
    refuse_ambiguous (instance, text, found, rival, error);
  return rival == ARK_NONE ? found : ARK_NONE;
}

guint
ark_airport_from_number (const char *text, guint n_airports)
{
  guint64 number = 0;

  if (n_airports > 0 && g_ascii_string_to_unsigned (text, 10, 1, n_airports, &number, NULL))
    return (guint) number - 1;
  return ARK_NONE;
}

guint
ark_airport_lookup (const ArkInstance *instance, const char *text, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_utf8_make_valid (text, -1));
  guint airport = ark_airport_from_number (trimmed, instance->n_airports);

  return airport != ARK_NONE ? airport : lookup_text (instance, trimmed, error);
}
