/* Arrows and “to” always separate two stops. A dash does unless it is inside a name, and a space or
 * a comma does only between codes. */
#include "ark-finder.h"
#include "ark-instance-edits.h"
#include "ark-message.h"

#include <glib/gi18n.h>
#include <string.h>

#define ARROWS "(?i)^\\s*from\\s|\\sto(?:\\s|$)|[-–—=]*>+|[→⇒⟶➔➜➡↔✈;\\n]"
#define DASHES "[\\p{Pd}−]"
#define SPACES "[\\s,/]"

/* As in “Saint-Denis-de-la-Réunion”. */
#define MAX_PARTS_IN_NAME 6

/* Each stop costs a search. */
#define MAX_TEXT_BYTES 2000

/* More would not be read, and the stops show their countries anyway. */
#define MAX_REMARK_BYTES 400

typedef struct
{
  const ArkFinder *finder;
  GPtrArray *stops; /* The text of each. */
  const ArkProgress *progress;
} Splitter;

/* The pieces that are not blank, trimmed. */
static GStrv
split (const char *pattern, const char *text)
{
  g_auto (GStrv) pieces = g_regex_split_simple (pattern, text, 0, 0);
  g_autoptr (GStrvBuilder) kept = g_strv_builder_new ();

  for (char **piece = pieces; *piece; piece++)
    if (*g_strstrip (*piece))
      g_strv_builder_add (kept, *piece);
  return g_strv_builder_end (kept);
}

static ArkHit
best_hit (const ArkFinder *finder, const char *text)
{
  g_autoptr (GArray) hits = ark_finder_find (finder, text, 1);

  return hits->len > 0 ? g_array_index (hits, ArkHit, 0) : (ArkHit){ .rank = ARK_RANK_NONE };
}

/* A number, a code, or a name that the user made up, such as "A". */
static gboolean
is_exact (const ArkFinder *finder, const char *text)
{
  ArkHit hit = best_hit (finder, text);

  return hit.rank >= ARK_RANK_CODE || hit.rank == ARK_RANK_LATE_CODE ||
         (hit.rank >= ARK_RANK_WHOLE && hit.match.entry == NULL);
}

static gboolean
is_written_as_code (const char *word)
{
  return g_regex_match_simple ("^([A-Z0-9]{3,4}|[0-9]+)$", word, 0, 0);
}

/* "lax anc" and "LAX ANC XXQ" are rows of codes; "san fra" and "LOS ANGELES" are names. */
static gboolean
is_row_of_codes (const ArkFinder *finder, const char *text, GStrv words)
{
  guint n_words = g_strv_length (words), n_known = 0, n_written = 0;

  if (n_words < 2)
    return FALSE;
  for (guint i = 0; i < n_words; i++)
    {
      n_known += is_exact (finder, words[i]);
      n_written += is_written_as_code (words[i]);
    }
  if (n_written == n_words && n_known == n_words)
    return TRUE;
  if (n_written < n_words && n_known < n_words)
    return FALSE;
  return n_known > 0 && best_hit (finder, text).rank < ARK_RANK_START;
}

static void
split_at_spaces (Splitter *self, const char *text)
{
  g_auto (GStrv) words = split (SPACES, text);

  if (is_row_of_codes (self->finder, text, words))
    for (char **word = words; *word; word++)
      g_ptr_array_add (self->stops, g_strdup (*word));
  else
    g_ptr_array_add (self->stops, g_strdup (text));
}

static char *
join_parts (char **parts, guint count)
{
  GString *text = g_string_new (parts[0]);

  for (guint i = 1; i < count; i++)
    g_string_append_printf (text, "-%s", parts[i]);
  return g_string_free (text, FALSE);
}

/* The last name may still be being typed, as "Port-au-Pr" is; "SAN-FRA" is not that. */
static gboolean
is_one_name (const ArkFinder *finder, char **parts, guint count)
{
  g_autofree char *text = join_parts (parts, count);
  ArkRank rank = best_hit (finder, text).rank;

  if (rank >= ARK_RANK_WHOLE)
    return TRUE;
  if (is_exact (finder, parts[0]) && is_exact (finder, parts[count - 1]))
    return FALSE;
  return (rank >= ARK_RANK_START && parts[count] == NULL) || ark_finder_has_phrase (finder, text);
}

static gboolean
split_at_dashes (Splitter *self, const char *text, GError **error)
{
  g_auto (GStrv) parts = split (DASHES, text);

  for (char **rest = parts; *rest;)
    {
      guint count = MIN (g_strv_length (rest), MAX_PARTS_IN_NAME);

      if (!ark_progress_report (self->progress, 1, error))
        return FALSE;
      while (count > 1 && !is_one_name (self->finder, rest, count))
        count--;
      if (count > 1)
        g_ptr_array_add (self->stops, join_parts (rest, count));
      else
        split_at_spaces (self, *rest);
      rest += count;
    }
  return TRUE;
}

static GPtrArray *
split_stops (const ArkFinder *finder, const char *text, const ArkProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) stops = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_auto (GStrv) pieces = split (ARROWS, valid);
  Splitter splitter = { finder, stops, progress };

  if (best_hit (finder, valid).rank >= ARK_RANK_WHOLE)
    return g_steal_pointer (&stops);
  for (char **piece = pieces; *piece; piece++)
    if (!split_at_dashes (&splitter, *piece, error))
      return NULL;
  return g_steal_pointer (&stops);
}

/* A mistyped code must not turn into whichever name starts with its letters. */
static gboolean
resolve (const ArkFinder *finder, const ArkInstance *instance, const char *text, GArray *stops,
         GString *remarks, GError **error)
{
  g_autofree char *remark = NULL;
  ArkHit hit = ark_finder_choose (finder, instance, text, &remark);
  g_autofree char *excerpt = ark_excerpt (text, -1);

  g_array_append_val (stops, hit.match);
  if (remarks && remark && remarks->len < MAX_REMARK_BYTES && !strstr (remarks->str, remark))
    g_string_append_printf (remarks, remarks->len > 0 ? "\n%s" : "%s", remark);
  return hit.rank >= (is_written_as_code (text) ? ARK_RANK_WHOLE : ARK_RANK_WORDS) ||
         ark_refuse (error, NULL, 0, _ ("no airport has the number, code or name “%s”"), excerpt);
}

GArray *
ark_chain_parse (const ArkInstance *instance, const char *text, GString *remarks,
                 const ArkProgress *progress, GError **error)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (ArkMatch));
  g_autoptr (ArkFinder) finder = NULL;
  g_autoptr (GPtrArray) texts = NULL;

  if (strlen (text) > MAX_TEXT_BYTES)
    {
      ark_fail_limit (error, _ ("over the limit of {limit} bytes for a chain"), MAX_TEXT_BYTES);
      return NULL;
    }
  finder = ark_finder_new (instance, progress, error);
  texts = finder ? split_stops (finder, text, progress, error) : NULL;
  if (texts == NULL)
    return NULL;

  for (guint i = 0; texts->len > 1 && i < texts->len; i++)
    if (!ark_progress_report (progress, 1, error) ||
        !resolve (finder, instance, texts->pdata[i], stops, remarks, error))
      return NULL;
  return g_steal_pointer (&stops);
}

static gboolean
add_stops (ArkInstance *self, ArkMatch *stops, guint n_stops, GError **error)
{
  for (guint i = 0; i < n_stops; i++)
    {
      if (stops[i].airport == ARK_NONE)
        stops[i].airport = ark_instance_add_entry (self, stops[i].entry, error);
      if (stops[i].airport == ARK_NONE)
        return FALSE;
    }
  return TRUE;
}

static gboolean
add_legs (ArkInstance *self, const ArkMatch *stops, guint n_stops, GError **error)
{
  for (guint i = 1; i < n_stops; i++)
    {
      ArkRoute leg = ark_instance_make_route (self, stops[i - 1].airport, stops[i].airport);

      if (leg.from == leg.to || ark_instance_find_route (self, leg.from, leg.to) != ARK_NONE)
        continue;
      if (!ark_instance_check_room (self, ARK_KIND_ROUTE, 1, error))
        return FALSE;
      ark_instance_add_routes (self, &leg, 1);
    }
  return TRUE;
}

gboolean
ark_instance_add_chain (ArkInstance *self, GArray *stops, GError **error)
{
  ArkMatch *all = (gpointer) stops->data;

  if (stops->len == 0)
    return TRUE;
  if (!add_stops (self, all, stops->len, error) || !add_legs (self, all, stops->len, error))
    return FALSE;
  if (self->start == ARK_NONE)
    self->start = all[0].airport;
  if (self->destination == ARK_NONE)
    self->destination = all[stops->len - 1].airport;
  return TRUE;
}
