/* Classes of Unicode characters that every reader treats alike. */
#pragma once

#include <glib.h>

/* Any Unicode space, and the invisible marks that come along with copied text. */
static inline gboolean
ark_is_blank (gunichar character)
{
  if (character < 0x80)
    return character == ' ' || (character >= '\t' && character <= '\r');
  return character == 0x85 || g_unichar_isspace (character) ||
         g_unichar_type (character) == G_UNICODE_FORMAT;
}

static inline const char *
ark_skip_blanks (const char *at, const char *end)
{
  while (at < end && ark_is_blank (g_utf8_get_char (at)))
    at = g_utf8_next_char (at);
  return at;
}

/* Whether a spreadsheet would take @text for a formula, a number, a date or a quotation, unless an
 * apostrophe came first. */
static inline gboolean
ark_needs_text_mark (const char *text)
{
  return *text && g_utf8_strchr ("=+-@＝＋－＠\"“'0123456789", -1, g_utf8_get_char (text));
}

static inline gboolean
ark_is_minus (gunichar character)
{
  return character == 0x2212 || character == 0x2d7 || character == 0x2796 ||
         g_unichar_type (character) == G_UNICODE_DASH_PUNCTUATION;
}
