#include "ark-airport-search.h"

#include "ark-airport-names.h"
#include "ark-finder.h"
#include "ark-quantities.h"

GArray *
ark_search_airports (const ArkInstance *instance, const char *text, guint limit,
                     const ArkProgress *progress, GError **error)
{
  g_autoptr (ArkFinder) finder = ark_finder_new (instance, progress, error);
  g_autoptr (GArray) hits = NULL;
  GArray *matches;

  if (finder == NULL)
    return NULL;

  hits = ark_finder_find (finder, text, limit);
  matches = g_array_sized_new (FALSE, FALSE, sizeof (ArkMatch), hits->len);
  for (guint i = 0; i < hits->len; i++)
    g_array_append_val (matches, g_array_index (hits, ArkHit, i).match);
  return matches;
}

GArray *
ark_search_named (const ArkInstance *instance, const char *text, guint limit)
{
  g_autoptr (ArkFinder) finder = ark_finder_new (instance, NULL, NULL);
  g_autoptr (GArray) hits = ark_finder_find (finder, text, limit);
  GArray *matches = g_array_new (FALSE, FALSE, sizeof (ArkMatch));
  const ArkHit *all = (gconstpointer) hits->data;

  for (guint i = 0; i < hits->len && all[i].rank == all[0].rank; i++)
    if (all[i].rank >= ARK_RANK_NAME || all[i].rank == ARK_RANK_ALIAS)
      g_array_append_val (matches, all[i].match);
  return matches;
}

char *
ark_matches_list (const ArkInstance *instance, const GArray *matches, guint first)
{
  GString *text = g_string_new (NULL);

  for (guint i = first; i < matches->len; i++)
    {
      g_autofree char *title = ark_match_title (instance, g_array_index (matches, ArkMatch, i));

      g_string_append_printf (text, i > first ? ", %s" : "%s", title);
    }
  return g_string_free (text, FALSE);
}

char *
ark_match_title (const ArkInstance *instance, ArkMatch match)
{
  if (match.airport != ARK_NONE)
    return ark_airport_title (instance, match.airport);
  return g_strdup_printf ("%s (%s)", match.entry->short_name,
                          ark_catalogue_entry_code (match.entry));
}

char *
ark_match_details (const ArkInstance *instance, ArkMatch match)
{
  if (match.entry)
    return g_strdup_printf ("%s, %s", match.entry->name, match.entry->country);
  return ark_format_position (instance->airports[match.airport].position, 2);
}

char *
ark_match_place (const ArkInstance *instance, ArkMatch match)
{
  if (match.entry && *match.entry->city)
    return g_strdup_printf ("%s, %s · %s", match.entry->city, match.entry->country,
                            match.entry->name);
  return ark_match_details (instance, match);
}
