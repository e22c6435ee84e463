#include "ark-sniff.h"

#include "ark-format.h"
#include "ark-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define SAMPLE_BYTES 4096
#define LONGEST_ENTRY 300
#define FENCE "```json"

static const char *
skip_fence (const char *at, const char *end)
{
  if ((gsize) (end - at) >= strlen (FENCE) && memcmp (at, FENCE, strlen (FENCE)) == 0)
    at += strlen (FENCE);
  while (at < end && *at == '`')
    at++;
  return ark_skip_blanks (at, end);
}

/* A chat line may begin “[12:03]”, and a list of numbers is better tried as contest text. */
static gboolean
opens_json (const char *at, const char *end)
{
  if (*at != '[')
    return *at == '{';
  at = ark_skip_blanks (at + 1, end);
  return at < end && strchr ("{\"]", *at);
}

static gboolean
is_numbers (const char *at, const char *end)
{
  for (const char *letter = at; letter < MIN (end, at + SAMPLE_BYTES); letter++)
    if (g_ascii_isalpha (*letter))
      return FALSE;
  return g_ascii_isdigit (*at);
}

const char *
ark_sniff_json (GBytes *text)
{
  gsize size = g_bytes_get_size (text);
  const char *at = size > 0 ? g_bytes_get_data (text, NULL) : "", *end = at + size;

  while ((at = skip_fence (ark_skip_blanks (at, end), end)) < end)
    {
      const char *line_end = memchr (at, '\n', end - at);

      if (opens_json (at, end))
        return at;
      if (line_end == NULL || is_numbers (at, line_end))
        break;
      at = line_end;
    }
  return NULL;
}

const char *
ark_sniff_records (GBytes *text)
{
  gsize size = g_bytes_get_size (text);
  const char *first = size > 0 ? g_bytes_get_data (text, NULL) : "", *end = first + size;
  const char *at = skip_fence (ark_skip_blanks (first, end), end);
  g_autofree char *sample = g_strndup (at, MIN (end - at, SAMPLE_BYTES));

  if (g_str_has_prefix (sample, "//") || g_str_has_prefix (sample, "/*") ||
      strstr (sample, FENCE) || g_str_has_prefix (sample, "geojson\n"))
    return ark_sniff_json (text);

  /* A table may begin “[Name]”, “{guid}” or “<lat>,”. */
  if (*sample == '\0' || !strchr ("<[{", *sample))
    return NULL;
  return g_regex_match_simple ("^(<[?!]|<(\\w+:)?(gpx|kml|html|svg)\\b|\\{\\s*[\"}/]|\\[\\s*[]{[])",
                               sample, G_REGEX_CASELESS | G_REGEX_RAW, 0)
             ? at
             : NULL;
}

static gboolean
offer_import (const char *message, const char *name, GError **error)
{
  g_clear_error (error);
  g_set_error (error, ARK_ERROR, ARK_ERROR_TABLE,
               _ ("%s, expected contest text or an Arkflight document; "
                  "to import airports, use Import or “arkflight-cli import”"),
               message);
  return ark_locate_error (error, name, 1);
}

/* Whether @at comes soon after the mark that begins a file or its entry in the archive's index. */
static gboolean
is_in_name (const char *data, const char *at)
{
  gsize reach = MIN (at - data, LONGEST_ENTRY);

  return memmem (at - reach, reach, "PK\3\4", 4) || memmem (at - reach, reach, "PK\1\2", 4);
}

gboolean
ark_bytes_are_kmz (GBytes *bytes)
{
  gsize size = 0;
  const char *data = g_bytes_get_data (bytes, &size);

  if (size < 4 || memcmp (data, "PK\3\4", 4) != 0)
    return FALSE;
  for (const char *at = data; (at = memchr (at, '.', data + size - at)); at++)
    if (data + size - at >= 4 && g_ascii_strncasecmp (at, ".kml", 4) == 0 && is_in_name (data, at))
      return TRUE;
  return FALSE;
}

gboolean
ark_sniff_check_archive (GBytes *bytes, const char *name, GError **error)
{
  return !ark_bytes_are_kmz (bytes) || offer_import (_ ("found a KMZ map"), name, error);
}

static gboolean
mentions (GBytes *text, const char *word)
{
  return g_strstr_len (g_bytes_get_data (text, NULL), (gssize) g_bytes_get_size (text), word) !=
         NULL;
}

/* A damaged document keeps its own error. */
void
ark_sniff_offer_import (GBytes *text, const char *name, GError **error)
{
  g_autofree char *sample = g_ascii_strdown (g_bytes_get_data (text, NULL),
                                             MIN (g_bytes_get_size (text), 16 * SAMPLE_BYTES));

  if (error && g_error_matches (*error, ARK_ERROR, ARK_ERROR_INVALID) && ark_sniff_records (text) &&
      !mentions (text, "\"arkflight\"") && !mentions (text, "\"tank\"") &&
      g_regex_match_simple ("\"(([\\w ]*[_ ])?(lat|coord|geometry|position|location)[^\"]{0,20}|"
                            "arcs|from|origin|source|iata|icao|code|city|address)\"\\s*:",
                            sample, G_REGEX_RAW, 0))
    offer_import (_ ("found JSON of another kind, with places"), name, error);
}

/* Names and separators on most lines, or a heading that names both coordinates. */
static gboolean
is_table (const char *sample)
{
  g_auto (GStrv) lines = g_strsplit (sample, "\n", -1);
  guint n_filled = 0, n_rows = 0;

  for (char **line = lines; *line; line++)
    {
      gboolean has_cells = strpbrk (*line, ",;\t|") != NULL;

      if (has_cells && strstr (*line, "lat") && (strstr (*line, "lon") || strstr (*line, "lng")))
        return TRUE;
      n_filled += **line != '\0';
      n_rows += has_cells && strpbrk (*line, "abcdfghijklmnopqrstuvwxyz") && !strchr (*line, '#');
    }
  return n_rows >= 2 && n_rows * 4 > n_filled * 3;
}

gboolean
ark_sniff_check_foreign (GBytes *text, const char *name, GError **error)
{
  gsize size = MIN (g_bytes_get_size (text), SAMPLE_BYTES);
  g_autofree char *sample = g_ascii_strdown (size > 0 ? g_bytes_get_data (text, NULL) : "", size);

  if (size == 0)
    return ark_refuse (error, name, 1,
                       _ ("the file is empty, expected contest text or a document"));
  if (ark_sniff_json (text))
    return ark_refuse (error, name, 1,
                       _ ("found JSON, expected contest text; “arkflight-cli solve” reads both"));
  if (ark_sniff_records (text) && (strstr (sample, "<gpx") || strstr (sample, "<kml")))
    return offer_import (_ ("found XML that is a GPX or KML map"), name, error);
  if (g_str_has_prefix (sample, "<?xml") || g_str_has_prefix (sample, "<!doctype"))
    return ark_refuse (error, name, 1,
                       _ ("found XML or HTML, expected contest text or an Arkflight document"));
  return !is_table (sample) || offer_import (_ ("found a table"), name, error);
}
