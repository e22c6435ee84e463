#include "ark-code-page.h"

#include "ark-characters.h"

#include <errno.h>

#define SAMPLE_BYTES 16384
#define REPLACEMENT 0xfffd

/* Czech ň, ě, ů, ř and Č, read as Italian and Danish letters where those never stand. */
#define MISPLACED_LETTERS "eò|[ìù]\\pL|ø[iíe]|È\\pL"

/* The more common code pages come first, and win ties. */
static const char *const code_pages[] = {
  "Windows-1252", "Windows-1250", "Windows-1251", "Windows-1253", "Macintosh", "CP850",
  "CP932",        "GBK",          "Windows-1254", "KOI8-R",       "CP949",
};

/* The letters beyond ASCII of the languages that Latin code pages were made for. */
static const char *const alphabets[] = {
  "àâæçéèêëîïôœùûüÿ",
  "äöüß",
  "áéíñóúüàèòïç",
  "áâãàçéêíóôõúü",
  "àèéìòù",
  "åæøéäö",
  "áðéíóúýþæöø",
  "äöõüšž",
  "çğıöşüâî",
  "áčďéěíňóřšťúůýž",
  "áäčďéíĺľňóôŕšťúýž",
  "ąćęłńóśźż",
  "áéíóöőúüű",
  "čćđšž",
  "ăâîşţșț",
  "ąāčēęėģīįķļņšųūžäõöü",
};

static void
append_converted (GString *result, GIConv converter, const char *text, gsize size)
{
  char *in = (char *) text;

  while (size > 0)
    {
      char buffer[4096], *out = buffer;
      gsize room = sizeof buffer;
      gboolean stuck = g_iconv (converter, &in, &size, &out, &room) == (gsize) -1 && errno != E2BIG;

      g_string_append_len (result, buffer, out - buffer);
      if (stuck)
        {
          g_string_append_unichar (result, REPLACEMENT);
          in++, size--;
        }
    }
}

/* NULL where the system lacks @code_page. */
static GString *
convert (const char *code_page, const char *text, gsize size)
{
  GIConv converter = g_iconv_open ("UTF-8", code_page);
  GString *result;

  if (converter == (GIConv) -1)
    return NULL;
  result = g_string_sized_new (size);
  append_converted (result, converter, text, size);
  g_iconv_close (converter);
  return result;
}

static gboolean
is_latin (gunichar character)
{
  return g_unichar_get_script (character) == G_UNICODE_SCRIPT_LATIN;
}

/* What CP932 makes of most single bytes, and hardly anyone writes. */
static gboolean
is_half_width (gunichar character)
{
  return character >= 0xff61 && character <= 0xff9f;
}

static gboolean
is_common_sign (gunichar character)
{
  return g_unichar_isspace (character) || ark_is_minus (character) ||
         g_utf8_strchr ("°º‘’“”«»…·•€£©、。・ー：（）", -1, character) != NULL;
}

/* How unlike real writing @character is, between its neighbours. It is not ASCII. */
static guint
oddness (gunichar before, gunichar character, gunichar after)
{
  gboolean in_word = g_unichar_isalpha (before) && g_unichar_isalpha (after);
  gboolean in_numbers = g_unichar_isdigit (before) || g_unichar_isdigit (after);

  if (character == REPLACEMENT || !g_unichar_isprint (character))
    return 20;
  if (is_common_sign (character))
    return in_word && character != 0x2019 && !g_unichar_isspace (character) ? 3 : 0;
  if (!g_unichar_isalpha (character) || is_half_width (character))
    return in_word ? 8 : 4;
  if (in_numbers || (g_unichar_isupper (character) && g_unichar_islower (before)))
    return 5;
  /* Turkish İ and ş, read as Icelandic. */
  if ((character == 0xdd && g_unichar_islower (after)) ||
      (character == 0xfe && g_unichar_isalpha (before)))
    return 2;
  if (is_latin (character))
    return before > 0x7f && after > 0x7f ? 3 : 0;
  return is_latin (before) || is_latin (after) ? 6 : g_unichar_iswide (character);
}

static guint
total_oddness (const char *text)
{
  gunichar before = ' ';
  guint total = 0;

  for (const char *at = text; *at; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character > 0x7f)
        total += oddness (before, character, g_utf8_get_char (g_utf8_next_char (at)));
      before = character;
    }
  return total;
}

/* From the start of the first line that is not UTF-8. */
static const char *
find_sample (const char *text, gsize size)
{
  const char *invalid, *sample;

  g_utf8_validate_len (text, size, &invalid);
  for (sample = invalid; sample > text && invalid - sample < 80 && sample[-1] != '\n';)
    sample--;
  return sample;
}

static guint
rate_code_page (const char *code_page, const char *sample, gsize size)
{
  g_autoptr (GString) reading = convert (code_page, sample, MIN (size, SAMPLE_BYTES));

  return reading ? total_oddness (reading->str) : G_MAXUINT;
}

static gboolean
is_spelt_with (const char *text, const char *alphabet)
{
  for (const char *at = text; *at; at = g_utf8_next_char (at))
    {
      gunichar letter = g_unichar_tolower (g_utf8_get_char (at));

      if (letter > 0x7f && g_unichar_isalpha (letter) && !g_utf8_strchr (alphabet, -1, letter))
        return FALSE;
    }
  return TRUE;
}

/* Whether the reading has the letters of just one language. */
static gboolean
is_one_language (const char *code_page, const char *sample, gsize size)
{
  g_autoptr (GString) reading = convert (code_page, sample, MIN (size, SAMPLE_BYTES));

  if (reading == NULL || g_regex_match_simple (MISPLACED_LETTERS, reading->str, 0, 0))
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (alphabets); i++)
    if (is_spelt_with (reading->str, alphabets[i]))
      return TRUE;
  return FALSE;
}

/* On a few names a detector tells a region's code pages apart badly, so the usual one is tried
 * too. NULL where @code_page is not a Latin one. */
static const char *
find_usual_latin (const char *code_page)
{
  static const char *const regions[][2] = {
    { "^(ISO-8859-(2|16)|WINDOWS-1250)$", "Windows-1250" },
    { "^ISO-8859-3$", "Windows-1254" },
    { "^(ISO-8859-(4|13)|WINDOWS-1257)$", "Windows-1257" },
    { "^(ISO-8859-(1|1[045])|WINDOWS-125[28]|IBM8[56][25]|MAC-CENT.*|VISCII)$", "Windows-1252" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (regions); i++)
    if (g_regex_match_simple (regions[i][0], code_page, G_REGEX_CASELESS, 0))
      return regions[i][1];
  return NULL;
}

/* Most bytes are letters in every Latin code page, and a detector takes names from many countries
 * for any of them. So it wins a tie only by making one language of what was several. */
static const char *
weigh_likely (const char *likely, const char *best, const char *sample, gsize size)
{
  const char *usual = find_usual_latin (likely);
  const char *choices[] = { usual, g_str_equal (likely, "ISO-8859-2") ? likely : usual };
  guint least = rate_code_page (best, sample, size);

  if (usual == NULL)
    return rate_code_page (likely, sample, size) <= least ? likely : best;
  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    {
      guint total = rate_code_page (choices[i], sample, size);

      if (total <= least && is_one_language (choices[i], sample, size) &&
          (total < least || !is_one_language (best, sample, size)))
        return choices[i];
    }
  return best;
}

/* NULL where the system has no converters. */
static const char *
guess_code_page (const char *text, gsize size, const char *likely)
{
  const char *sample = find_sample (text, size), *best = NULL;
  guint least = G_MAXUINT;

  size -= sample - text;
  for (guint i = 0; i < G_N_ELEMENTS (code_pages) && least > 0; i++)
    {
      guint total = rate_code_page (code_pages[i], sample, size);

      if (total < least)
        least = total, best = code_pages[i];
    }
  return best && likely ? weigh_likely (likely, best, sample, size) : best;
}

/* Legacy text is seldom valid UTF-8 by chance, so this is UTF-8 with something pasted in. */
static gboolean
is_mostly_utf8 (const char *text, gsize size)
{
  const char *end = text + MIN (size, find_sample (text, size) - text + (gsize) SAMPLE_BYTES);
  gssize balance = 0;

  for (const char *at = text; at < end;)
    {
      gboolean ascii = (guchar) *at < 0x80;
      gboolean valid = ascii || g_utf8_get_char_validated (at, text + size - at) <= 0x10ffff;

      balance += ascii ? 0 : valid ? 1 : -1;
      at = valid ? g_utf8_next_char (at) : at + 1;
    }
  return balance >= 0;
}

/* Reads what is not UTF-8 as Latin-1, which needs no converter. */
static GString *
patch_utf8 (const char *text, gsize size)
{
  GString *result = g_string_sized_new (size);

  for (const char *at = text, *invalid; at < text + size; at = invalid + 1)
    {
      gboolean valid = g_utf8_validate_len (at, text + size - at, &invalid);

      g_string_append_len (result, at, invalid - at);
      if (valid)
        break;
      g_string_append_unichar (result, (guchar) *invalid < 0xa0 ? REPLACEMENT : (guchar) *invalid);
    }
  return result;
}

GString *
ark_code_page_decode (const char *text, gsize size, const char *likely, const char **guess)
{
  const char *code_page = is_mostly_utf8 (text, size) ? NULL : guess_code_page (text, size, likely);
  GString *result = code_page ? convert (code_page, text, size) : NULL;

  *guess = result ? code_page : "UTF-8 + Latin-1";
  return result ? result : patch_utf8 (text, size);
}
